//! `ALTER TABLE`, `VIEW` and `TYPE`.

use oa_api::Json;

use super::constraint::{apply_constraint, starts_constraint};
use super::definition::{Definition, set_default};
use super::{Outcome, Replay, comment_text, expect_name, expect_table_name, expected};
use crate::cursor::Cursor;
use crate::{Column, ColumnType};

/// What `DROP`, `RENAME` and `ALTER` may name besides a column.
const NOT_COLUMNS: [&str; 7] = ["index", "key", "constraint", "foreign", "check", "partition", "system"];

impl Replay<'_> {
    pub(super) fn alter_table(&mut self, mut at: Cursor) -> Outcome {
        let may_be_missing = at.eat("if exists");
        at.eat("only");
        let mut name = expect_table_name(&mut at)?;
        if may_be_missing && self.database.table(&name).is_none() {
            return Ok(());
        }
        for action in at.items() {
            if let Err(message) = self.alter(&mut name, action) {
                self.report(action.line(), message);
            }
        }
        self.changed.push(name);
        Ok(())
    }

    fn alter(&mut self, table: &mut String, mut at: Cursor) -> Outcome {
        let Some(verb) = at.name().map(|verb| verb.to_ascii_lowercase()) else { return Ok(()) };
        let names_column = at.eat("column");
        let is_optional = at.eat_any(&["if exists", "if not exists"]);
        match verb.as_str() {
            "add" if !names_column && (starts_constraint(at) || at.at("partition")) => {
                self.database.table_mut(table).and_then(|table| apply_constraint(at, table));
            }
            "add" => {
                for item in at.group().unwrap_or(at).items() {
                    let definition = self.definition(item)?;
                    if !is_optional || self.table(table)?.column(&definition.column.name).is_none() {
                        self.define(table, None, &definition)?;
                    }
                }
            }
            "modify" | "change" => {
                let old_name = if verb == "change" { expect_name(&mut at)? } else { expect_name(&mut { at })? };
                if !is_optional || self.table(table)?.column(&old_name).is_some() {
                    self.define(table, Some(&old_name), &self.definition(at)?)?;
                }
            }
            "drop" if at.at("primary key") => self.table(table)?.set_primary_key(&[""; 0]),
            "drop" if at.eat_any(&["constraint if exists", "constraint"]) => self.drop_check(table, at),
            "drop" | "rename" | "alter" if !names_column && at.at_any(&NOT_COLUMNS) && at.0.len() > 1 => {}
            "drop" => _ = self.table(table)?.drop_column(&expect_name(&mut at)?),
            "rename" if !names_column && (at.eat_any(&["to", "as"]) || !at.0.iter().any(|token| token.is("to"))) => {
                let new_name = expect_table_name(&mut at)?;
                self.rename_table(table, &new_name)?;
                *table = new_name;
            }
            "rename" => {
                let from = expect_name(&mut at)?;
                at.eat("to");
                let to = expect_name(&mut at)?;
                self.column(table, &from)?;
                self.table(table)?.rename_column(&from, &to);
            }
            "alter" => self.alter_column(table, at)?,
            "comment" => self.table(table)?.comment = comment_text(&mut at),
            _ => {}
        }
        Ok(())
    }

    fn column(&mut self, table: &str, name: &str) -> Outcome<&mut Column> {
        self.table(table)?.column_mut(name).ok_or_else(|| format!("the table `{table}` has no column `{name}`"))
    }

    /// A changed column that was not known is added, since the statement says all there is to it.
    fn define(&mut self, table: &str, old_name: Option<&str>, definition: &Definition) -> Outcome {
        let (table, column) = (self.table(table)?, &definition.column);
        if !old_name.is_some_and(|old_name| table.change_column(old_name, column.clone())) {
            table.add_column(column.clone());
        }
        if let Some(position) = definition.position() {
            table.move_column(&column.name, position);
        }
        Ok(())
    }

    /// PostgreSQL names a column's check `TABLE_COLUMN_check`.
    fn drop_check(&mut self, table: &str, mut at: Cursor) {
        let (Some(constraint), Some(table)) = (at.name(), self.database.table_mut(table)) else { return };
        let prefix = format!("{}_", table.name.rsplit('.').next().unwrap_or_default());
        let name = constraint.strip_prefix(&prefix).and_then(|rest| rest.strip_suffix("_check"));
        if let Some(column) = name.and_then(|name| table.column_mut(name)) {
            column.values.clear();
        }
    }

    fn alter_column(&mut self, table: &str, mut at: Cursor) -> Outcome {
        let name = expect_name(&mut at)?;
        let new_type = at.eat_any(&["type", "set data type"]).then(|| self.database.data_type(&mut at));
        let column = self.column(table, &name)?;
        if let Some(new_type) = new_type {
            column.set_type(&new_type);
        } else if at.eat("set default") {
            set_default(&mut at, column);
        } else if at.eat("drop default") {
            column.default = None;
        } else if at.at("set not null") || at.at("drop not null") {
            column.nullable = at.at("drop");
        } else if at.at("add generated") || at.at("drop identity") {
            column.auto_increment = at.at("add");
        } else if at.eat("drop expression") {
            column.generated = false;
        }
        Ok(())
    }

    pub(super) fn alter_view(&mut self, at: Cursor) -> Outcome {
        let mut ahead = at;
        ahead.until(&["as"]);
        if ahead.is_empty() { self.alter_table(at) } else { self.create_view(at) }
    }

    /// The columns of an enum type are those with just its members.
    pub(super) fn alter_type(&mut self, mut at: Cursor) -> Outcome {
        let key = expect_table_name(&mut at)?.to_ascii_lowercase();
        let types = &mut self.database.types;
        if at.eat("rename to") {
            let new_key = expect_table_name(&mut at)?.to_ascii_lowercase();
            let renamed = types.shift_remove(&key);
            types.extend(renamed.map(|column| (new_key, column)));
            return Ok(());
        }
        let Some(old_values) = types.get(&key).map(|column| column.values.clone()) else { return Ok(()) };
        let mut values = old_values.clone();
        let index_of = |value: &Json| old_values.iter().position(|known| known == value);
        let member = |at: &mut Cursor| at.string().map(Json::from).ok_or_else(|| expected("a member in quotes", *at));
        if at.eat_any(&["add value if not exists", "add value"]) {
            let value = member(&mut at)?;
            let is_after = at.at("after");
            let neighbour = if at.eat_any(&["before", "after"]) { index_of(&member(&mut at)?) } else { None };
            if index_of(&value).is_none() {
                values.insert(neighbour.map_or(values.len(), |index| index + usize::from(is_after)), value);
            }
        } else if at.eat("rename value")
            && let Some(index) = index_of(&member(&mut at)?)
        {
            at.eat("to");
            values[index] = member(&mut at)?;
        }
        let columns = self.database.tables.values_mut().flat_map(|table| &mut table.columns);
        let of_this_type = |column: &&mut Column| {
            matches!(column.ty, ColumnType::Enum | ColumnType::Array(_)) && column.values == old_values
        };
        for column in columns.filter(of_this_type).chain(types.get_mut(&key)) {
            column.values.clone_from(&values);
        }
        Ok(())
    }
}
