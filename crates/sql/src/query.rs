//! The columns that a `SELECT` gives.

mod expression;
mod sources;
mod view;

pub use view::View;

use self::expression::merged;
use self::sources::Source;
use crate::cursor::Cursor;
use crate::lexer::{Dialect, Lexer, Token, TokenKind};
use crate::{Column, Database, QUERY_DEPTH, Table};

const SET_OPERATORS: [&str; 3] = ["union", "intersect", "except"];
const LATER_CLAUSES: [&str; 8] = ["where", "group", "having", "window", "order", "limit", "with", "fetch"];

pub fn is_query(mut at: Cursor) -> bool {
    while at.eat("(") {}
    at.at_any(&["select", "with", "values"])
}

impl Database {
    /// The columns that a query gives, as a table without a name. `None` if it is no `SELECT`.
    pub fn query(&self, sql: &str) -> Option<Table> {
        let tokens: Vec<_> = Lexer::new(sql.trim_end().trim_end_matches(';'), Dialect::of(sql), 1).collect();
        self.select(Cursor(&tokens))
    }

    /// A table without a name.
    pub(crate) fn select(&self, at: Cursor) -> Option<Table> {
        Query::new(self).rows(at)
    }
}

struct Query<'d> {
    database: &'d Database,
    /// Those of `WITH`, innermost last.
    common_tables: Vec<Table>,
    /// The tables of each enclosing `FROM`, innermost last.
    scopes: Vec<Vec<Source>>,
    /// The names looked up in the database, found or not.
    sources: Vec<String>,
    depth: usize,
}

impl<'d> Query<'d> {
    fn new(database: &'d Database) -> Self {
        Self { database, common_tables: Vec::new(), scopes: Vec::new(), sources: Vec::new(), depth: 0 }
    }

    fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        if self.depth >= QUERY_DEPTH {
            return None;
        }
        self.depth += 1;
        let result = read(self);
        self.depth -= 1;
        result
    }

    fn rows(&mut self, at: Cursor) -> Option<Table> {
        self.named_rows(at, None)
    }

    /// `own` is the name and the list of columns that `WITH` gives the query.
    fn named_rows(&mut self, at: Cursor, own: Option<(&str, &[String])>) -> Option<Table> {
        let outer = self.common_tables.len();
        let rows = self.nested(|this| this.compound(at, own));
        self.common_tables.truncate(outer);
        rows
    }

    fn compound(&mut self, mut at: Cursor, own: Option<(&str, &[String])>) -> Option<Table> {
        let mut has_more = at.eat_any(&["with recursive", "with"]);
        while has_more {
            let (name, column_names) = (at.name()?, at.names().unwrap_or_default());
            at.eat_any(&["as not materialized", "as materialized", "as"]);
            let rows = self.named_rows(at.group()?, Some((&name, &column_names))).unwrap_or_else(unknown_table);
            self.common_tables.push(Table { name, ..renamed(rows, &column_names) });
            has_more = at.eat(",");
        }
        let mut rows = self.simple(at.until(&SET_OPERATORS))?;
        while !at.is_empty() {
            let adds_rows = at.at("union");
            at.skip();
            at.eat_any(&["all", "distinct"]);
            // The later branches of a recursive query read the rows of the first.
            self.common_tables
                .extend(own.map(|(name, names)| Table { name: name.to_owned(), ..renamed(rows.clone(), names) }));
            let Some(other) = self.simple(at.until(&SET_OPERATORS)).filter(|_| adds_rows) else { continue };
            for (index, column) in rows.columns.iter_mut().enumerate() {
                let other = other.columns.get(index).filter(|_| !other.is_partial);
                *column = merged(column.clone(), other.unwrap_or(&expression::unknown()));
            }
        }
        Some(rows)
    }

    fn simple(&mut self, mut at: Cursor) -> Option<Table> {
        if let Some(inner) = at.group() {
            return self.rows(inner);
        }
        if at.eat_any(&["values", "table"]) {
            return Some(at.table_name().map_or_else(unknown_table, |name| self.table(&name)));
        }
        at.eat("select").then_some(())?;
        if at.eat("distinct on") {
            at.skip();
        }
        while at.eat_any(&["distinct", "all", "straight_join", "sql_no_cache", "sql_calc_found_rows"]) {}
        let items = select_list(&mut at);
        let sources = if at.eat("from") { self.from(at.until(&LATER_CLAUSES)) } else { Vec::new() };
        self.scopes.push(sources);
        let mut rows = Table::default();
        for item in items.items() {
            self.add_item(item, &mut rows);
        }
        self.scopes.pop();
        Some(rows)
    }

    fn add_item(&mut self, item: Cursor, rows: &mut Table) {
        let starred = match item.0 {
            [star] if star.is("*") => Some(None),
            [.., table, dot, star] if dot.is(".") && star.is("*") => Some(Some(table.value())),
            _ => None,
        };
        let Some(qualifier) = starred else {
            let (expression, alias) = split_alias(item);
            let column = self.expression(expression);
            let unnamed = || expression.0.iter().map(|token| token.text).collect();
            let name = alias.or((!column.name.is_empty()).then(|| column.name.clone())).unwrap_or_else(unnamed);
            return rows.columns.push(Column { name, ..column });
        };
        let sources = self.scopes.last().into_iter().flatten();
        for source in sources.filter(|source| qualifier.as_ref().is_none_or(|name| source.is_named(name))) {
            rows.is_partial |= source.table.is_partial;
            for column in &source.table.columns {
                if rows.column(&column.name).is_none() {
                    rows.columns.push(source.selected(column));
                }
            }
        }
    }

    fn table(&mut self, name: &str) -> Table {
        let common = self.common_tables.iter().rfind(|table| table.name.eq_ignore_ascii_case(name));
        if common.is_none() {
            self.sources.push(name.to_owned());
        }
        common.or_else(|| self.database.table(name)).cloned().unwrap_or_else(unknown_table)
    }
}

/// Takes all before `FROM`, that of `IS DISTINCT FROM` aside.
fn select_list<'t>(at: &mut Cursor<'t>) -> Cursor<'t> {
    let start = at.0;
    while !at.is_empty() && !at.at_any(&["from", "where", "order", "limit", "into"]) {
        if !at.eat_any(&["distinct from", ". from", ". order", ". limit"]) {
            at.skip();
        }
    }
    Cursor(&start[..start.len() - at.0.len()])
}

fn split_alias(item: Cursor) -> (Cursor, Option<String>) {
    let ends_operand = |token: &Token| match token.kind {
        TokenKind::Symbol => token.is(")"),
        _ => !token.is_any(&["and", "or", "not", "is", "like", "collate", "distinct", "interval", "binary"]),
    };
    let is_name = |token: &Token| {
        matches!(token.kind, TokenKind::Word | TokenKind::Quoted)
            && !token.is_any(&["end", "null", "notnull", "isnull", "varying", "precision", "zone"])
    };
    match item.0 {
        [expression @ .., keyword, alias] if keyword.is("as") => (Cursor(expression), Some(alias.value())),
        [.., last, alias] if ends_operand(last) && is_name(alias) => {
            (Cursor(&item.0[..item.0.len() - 1]), Some(alias.value()))
        }
        _ => (item, None),
    }
}

fn unknown_table() -> Table {
    Table { is_partial: true, ..Table::default() }
}

/// Applies the list in `name (a, b) AS ...`.
fn renamed(mut rows: Table, names: &[String]) -> Table {
    if rows.is_partial && !names.is_empty() {
        rows = Table { columns: vec![expression::unknown(); names.len()], ..Table::default() };
    }
    for (column, name) in rows.columns.iter_mut().zip(names) {
        column.name.clone_from(name);
    }
    rows
}
