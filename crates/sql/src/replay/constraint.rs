//! The constraints that say something of a column: primary keys, and checks that list its values.

use oa_api::Json;

use crate::Table;
use crate::cursor::Cursor;
use crate::lexer::TokenKind;

pub(super) fn starts_constraint(mut at: Cursor) -> bool {
    if at.eat_any(&["key", "index", "fulltext", "spatial", "exclude"]) {
        // PostgreSQL and SQLite let a column have these names, and then no list of columns follows.
        at.until(&["(", "check", "default", "references", "as"]);
        let first = if at.at("(") { at.group().and_then(Cursor::peek) } else { None };
        return first.is_some_and(|first| first.kind != TokenKind::Number && first.kind != TokenKind::String);
    }
    at.eat_any(&["constraint", "primary key", "foreign key", "unique", "check (", "period for"])
}

pub(super) fn apply_constraint(mut at: Cursor, table: &mut Table) -> Option<()> {
    if at.eat("constraint") && !at.at_any(&["primary", "check"]) {
        at.skip();
    }
    if at.eat("primary key") {
        at.until(&["("]);
        table.set_primary_key(&at.names()?);
    } else if at.eat("check") {
        let (name, values) = allowed_values(at.group()?)?;
        table.column_mut(&name)?.values = values;
    }
    Some(())
}

/// Reads `name IN (...)`, and `(name)::text = ANY ((ARRAY[...])::text[])`, which is how PostgreSQL dumps it.
pub(super) fn allowed_values(mut at: Cursor) -> Option<(String, Vec<Json>)> {
    if at.0.iter().any(|token| token.is_any(&["or", "and", "not"])) {
        return None;
    }
    while at.eat("(") {}
    let name = at.name()?;
    while at.eat(")") {}
    if at.eat("::") {
        at.until(&["=", "in"]);
    }
    if at.eat("= any") {
        while at.eat("(") {}
        at.eat("array").then_some(())?;
    } else {
        at.eat("in").then_some(())?;
    }
    let values: Option<Vec<_>> = at.group()?.items().map(Cursor::constant).collect();
    Some((name, values?.into_iter().filter(|value| !value.is_null()).collect()))
}
