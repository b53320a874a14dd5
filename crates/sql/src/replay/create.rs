//! `CREATE TABLE`, `VIEW`, `TYPE` and `DOMAIN`.

use oa_api::Json;

use super::constraint::{apply_constraint, starts_constraint};
use super::{Outcome, Replay, comment_text, expect_table_name, expected, no_table};
use crate::cursor::Cursor;
use crate::query::{View, is_query};
use crate::{Column, ColumnType, Table};

impl Replay<'_> {
    pub(super) fn create(&mut self, mut at: Cursor) -> Outcome {
        // The words after those that matter here end the search in a statement of some other kind.
        at.until(&["table", "view", "type", "domain", "index", "for", "on", "as", "with", "("]);
        if at.eat("table") {
            self.create_table(at)
        } else if at.eat("view") {
            self.create_view(at)
        } else if at.eat_any(&["type", "domain"]) {
            self.create_type(at)
        } else {
            Ok(())
        }
    }

    fn create_table(&mut self, mut at: Cursor) -> Outcome {
        let origin = Some(self.location(at.line()));
        let keeps_existing = at.eat("if not exists");
        let mut table = Table { origin, ..Table::new(expect_table_name(&mut at)?) };
        if keeps_existing && self.database.tables.contains_key(&table.name.to_ascii_lowercase()) {
            return Ok(());
        }
        if at.eat_any(&["like", "partition of"]) {
            self.copy_columns(&expect_table_name(&mut at)?, &mut table)?;
        } else if at.eat("using") {
            self.add_virtual_columns(at, &mut table);
        } else if at.at("(") && !is_query(at) {
            let unclosed = || format!("the `(` after the table `{}` has no `)`", table.name);
            self.add_definitions(at.group().ok_or_else(unclosed)?, &mut table);
        } else if !at.0.iter().any(|token| token.is_any(&["as", "select"])) {
            return Err(format!("the table `{}` has no columns", table.name));
        }
        self.apply_options(at, &mut table)?;
        self.changed.push(table.name.clone());
        self.database.create_table(table);
        Ok(())
    }

    fn add_definitions(&mut self, list: Cursor, table: &mut Table) {
        let (constraints, columns): (Vec<_>, Vec<_>) = list.items().partition(|item| starts_constraint(*item));
        for mut item in columns {
            let line = item.line();
            let outcome = if item.eat("like") {
                expect_table_name(&mut item).and_then(|source| self.copy_columns(&source, table))
            } else {
                self.definition(item).map(|definition| _ = table.add_column(definition.column))
            };
            if let Err(message) = outcome {
                table.is_partial = true;
                self.report(line, message);
            }
        }
        for constraint in constraints {
            apply_constraint(constraint, table);
        }
    }

    /// SQLite's `USING fts5(title, body, tokenize = 'porter')`.
    fn add_virtual_columns(&self, mut at: Cursor, table: &mut Table) {
        let is_text = at.name().is_some_and(|module| module.to_ascii_lowercase().starts_with("fts"));
        table.is_partial = !is_text;
        for mut item in at.group().filter(|_| is_text).into_iter().flat_map(Cursor::items) {
            if let Some(name) = item.name().filter(|_| !item.at("=")) {
                table.add_column(Column {
                    nullable: true,
                    origin: table.origin,
                    ..Column::new(name, ColumnType::Text)
                });
            }
        }
    }

    fn apply_options(&mut self, mut at: Cursor, table: &mut Table) -> Outcome {
        while !at.is_empty() {
            if at.eat("comment") {
                table.comment = comment_text(&mut at);
            } else if at.eat("inherits") {
                let own = std::mem::take(&mut table.columns);
                for mut parent in at.group().into_iter().flat_map(Cursor::items) {
                    self.copy_columns(&expect_table_name(&mut parent)?, table)?;
                }
                own.into_iter().for_each(|column| _ = table.add_column(column));
            } else if at.eat("as") || at.at("select") || at.at("(") && is_query(at) {
                let selected = self.database.select(at).ok_or_else(|| expected("a query", at))?;
                table.is_partial |= selected.is_partial;
                for column in selected.columns {
                    if table.column(&column.name).is_none_or(|declared| declared.ty == ColumnType::Unknown) {
                        table.add_column(Column { origin: column.origin.or(table.origin), ..column });
                    }
                }
                break;
            } else {
                at.skip();
            }
        }
        Ok(())
    }

    fn copy_columns(&self, source: &str, table: &mut Table) -> Outcome {
        let source = self.database.table(source).ok_or_else(|| no_table(source))?;
        table.is_partial |= source.is_partial;
        for column in &source.columns {
            table.add_column(column.clone());
        }
        Ok(())
    }

    pub(super) fn create_view(&mut self, mut at: Cursor) -> Outcome {
        let origin = self.location(at.line());
        let keeps_existing = at.eat("if not exists");
        let name = expect_table_name(&mut at)?;
        if keeps_existing && self.database.table(&name).is_some() {
            return Ok(());
        }
        let column_names = at.names().unwrap_or_default();
        at.until(&["as"]);
        at.skip();
        let (Some(first), Some(last)) = (at.0.first(), at.0.last()) else { return Err(expected("a query", at)) };
        let sql = self.text[first.start..last.start + last.text.len()].to_owned();
        let view = View { sql, dialect: self.dialect, column_names, origin, sources: Vec::new() };
        self.changed.push(name.clone());
        self.database.create_view(&name, view, at).ok_or_else(|| expected("a query", at))
    }

    fn create_type(&mut self, mut at: Cursor) -> Outcome {
        let name = expect_table_name(&mut at)?;
        at.eat("as");
        let mut column = Column { nullable: true, ..Column::new("value", ColumnType::Enum) };
        if at.eat("enum") {
            let members = at.group().ok_or_else(|| expected("the members in brackets", at))?;
            column.values = members.items().filter_map(|mut member| member.string()).map(Json::from).collect();
        } else {
            column = self.described(column.name, at).column;
        }
        self.database.types.insert(name.to_ascii_lowercase(), column);
        Ok(())
    }
}
