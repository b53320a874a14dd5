//! `FROM` and its joins.

use super::{Query, is_query, renamed, unknown_table};
use crate::cursor::Cursor;
use crate::{Column, Table};

const JOIN_WORDS: [&str; 10] =
    [",", "join", "inner", "left", "right", "full", "cross", "natural", "outer", "straight_join"];

pub(super) struct Source {
    /// Under its alias.
    pub table: Table,
    /// On the side of an outer join that may have no row.
    is_optional: bool,
}

impl Source {
    pub fn is_named(&self, name: &str) -> bool {
        self.table.name.rsplit('.').next().is_some_and(|own| own.eq_ignore_ascii_case(name))
    }

    /// A column as a query gives it, without what only concerns writing.
    pub fn selected(&self, column: &Column) -> Column {
        Column {
            nullable: column.nullable || self.is_optional,
            default: None,
            auto_increment: false,
            generated: false,
            primary_key: false,
            ..column.clone()
        }
    }
}

impl Query<'_> {
    pub(super) fn from(&mut self, mut at: Cursor) -> Vec<Source> {
        let mut sources: Vec<Source> = Vec::new();
        while !at.is_empty() {
            let mut is_optional = false;
            while at.at_any(&JOIN_WORDS) {
                is_optional |= at.at_any(&["left", "full"]);
                if at.at_any(&["right", "full"]) {
                    sources.iter_mut().for_each(|source| source.is_optional = true);
                }
                at.skip();
            }
            let joined = self.nested(|this| this.factor(&mut at));
            let joined = joined.unwrap_or_else(|| vec![Source { table: unknown_table(), is_optional }]);
            sources.extend(
                joined.into_iter().map(|source| Source { is_optional: source.is_optional || is_optional, ..source }),
            );
            at.until(&JOIN_WORDS);
            while at.eat_any(&["left (", "right ("]) {
                at.until(&[")"]);
                at.until(&JOIN_WORDS);
            }
        }
        sources
    }

    /// A table, a subquery, or joins in brackets.
    fn factor(&mut self, at: &mut Cursor) -> Option<Vec<Source>> {
        at.eat_any(&["lateral", "only"]);
        let mut table = match at.group() {
            Some(inner) if !is_query(inner) || inner.at("(") && has_join(inner) => return Some(self.from(inner)),
            Some(inner) => self.rows(inner).unwrap_or_else(unknown_table),
            None => {
                let name = at.table_name()?;
                let table = if at.group().is_some() { unknown_table() } else { self.table(&name) };
                Table { name, ..table }
            }
        };
        at.eat("as");
        if !at.at_any(&JOIN_WORDS)
            && !at.at_any(&["on", "using", "use", "force", "ignore", "indexed"])
            && let Some(name) = at.name()
        {
            table = Table { name, ..renamed(table, &at.names().unwrap_or_default()) };
        }
        Some(vec![Source { table, is_optional: false }])
    }

    /// The column that `name` or `table.name` stands for.
    pub(super) fn column(&self, qualifier: Option<&str>, name: &str) -> Option<Column> {
        let sources = self.scopes.iter().rev().flatten();
        let mut sources = sources.filter(|source| qualifier.is_none_or(|qualifier| source.is_named(qualifier)));
        sources.find_map(|source| Some(source.selected(source.table.column(name)?)))
    }
}

fn has_join(mut at: Cursor) -> bool {
    at.until(&["join"]);
    !at.is_empty()
}
