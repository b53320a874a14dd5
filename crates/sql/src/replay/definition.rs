//! A column's definition.

use super::constraint::allowed_values;
use super::{Outcome, Replay, comment_text, expect_name};
use crate::cursor::Cursor;
use crate::{Column, ColumnType, DefaultValue, Position};

/// The words that end a default value. In SQLite, where a column needs no type, they may follow its name.
const CLAUSES: [&str; 21] = [
    "not",
    "null",
    "default",
    "primary",
    "unique",
    "check",
    "references",
    "constraint",
    "collate",
    "generated",
    "as",
    "auto_increment",
    "autoincrement",
    "comment",
    "on",
    "first",
    "after",
    "invisible",
    "visible",
    "charset",
    "storage",
];

pub(super) struct Definition {
    pub column: Column,
    is_first: bool,
    after: Option<String>,
}

impl Definition {
    pub fn position(&self) -> Option<Position<'_>> {
        self.after.as_deref().map(Position::After).or(self.is_first.then_some(Position::First))
    }
}

impl Replay<'_> {
    pub(super) fn definition(&self, mut at: Cursor) -> Outcome<Definition> {
        let origin = Some(self.location(at.line()));
        let mut definition = self.described(expect_name(&mut at)?, at);
        definition.column.origin = origin;
        Ok(definition)
    }

    /// Reads what follows the name.
    pub(super) fn described(&self, name: String, mut at: Cursor) -> Definition {
        let typed = if at.at_any(&CLAUSES) {
            Column { nullable: true, ..Column::default() }
        } else {
            self.database.data_type(&mut at)
        };
        let mut definition = Definition { column: Column { name, ..typed }, is_first: false, after: None };
        while !at.is_empty() {
            if at.eat("first") {
                definition.is_first = true;
            } else if at.eat("after") {
                definition.after = at.name();
            } else {
                apply_clause(&mut at, &mut definition.column);
            }
        }
        let column = &mut definition.column;
        column.nullable &= !column.primary_key && !column.auto_increment;
        definition
    }
}

fn apply_clause(at: &mut Cursor, column: &mut Column) {
    if at.eat("not null") {
        column.nullable = false;
    } else if at.eat("primary key") {
        column.primary_key = true;
    } else if at.eat_any(&["auto_increment", "autoincrement", "identity", "as identity"]) {
        column.auto_increment = true;
    } else if at.eat("as") {
        column.generated = true;
    } else if at.eat("default") {
        set_default(at, column);
    } else if at.eat("comment") {
        column.comment = comment_text(at);
    } else if at.eat("check") {
        if let Some(condition) = at.group() {
            // MariaDB's JSON is text with this check.
            if condition.at("json_valid (") && column.ty == ColumnType::Text {
                column.ty = ColumnType::Json;
            } else if let Some((_, values)) = allowed_values(condition).filter(|(name, _)| column.is_named(name)) {
                column.values = values;
            }
        }
    } else if at.eat_any(&["references", "constraint", "collate", "character set", "charset"]) {
        at.path();
    } else if !at.eat_any(&["by default", "set default"]) {
        at.skip();
    }
}

/// Reads what follows `DEFAULT`.
pub(super) fn set_default(at: &mut Cursor, column: &mut Column) {
    let start = at.0;
    at.skip();
    at.until(&CLAUSES);
    let value = Cursor(&start[..start.len() - at.0.len()]);
    column.default = match value.constant() {
        Some(literal) => (!literal.is_null()).then_some(DefaultValue::Literal(literal)),
        None if value.at("nextval (") => {
            column.auto_increment = true;
            None
        }
        None => Some(DefaultValue::Expression),
    };
}
