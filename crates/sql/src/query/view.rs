//! Views, which follow the tables that they read.

use oa_php::Location;

use super::{Query, renamed};
use crate::cursor::Cursor;
use crate::lexer::{Dialect, Lexer};
use crate::{Column, Database, Table};

/// How many views deep a change is followed. It ends a cycle too.
const VIEW_DEPTH: usize = 16;

#[derive(Clone, Debug)]
pub struct View {
    pub sql: String,
    pub dialect: Dialect,
    pub column_names: Vec<String>,
    pub origin: Location,
    /// The tables that `sql` names.
    pub sources: Vec<String>,
}

impl Database {
    /// `query` is the tokens of the view's SQL.
    pub(crate) fn create_view(&mut self, name: &str, mut view: View, query: Cursor) -> Option<()> {
        let (table, sources) = self.view_table(&view, query)?;
        view.sources = sources;
        self.create_table(Table { name: name.to_owned(), ..table });
        self.views.insert(name.to_ascii_lowercase(), view);
        Some(())
    }

    fn view_table(&self, view: &View, at: Cursor) -> Option<(Table, Vec<String>)> {
        let mut query = Query::new(self);
        let rows = renamed(query.rows(at)?, &view.column_names);
        let origin = Some(view.origin);
        let mut table = Table { is_partial: rows.is_partial, origin, ..Table::default() };
        for column in rows.columns {
            if table.column(&column.name).is_none() {
                table.columns.push(Column { default: None, origin: column.origin.or(origin), ..column });
            }
        }
        Some((table, query.sources))
    }

    /// A dump may define a view before what it reads, and a migration may rebuild a table under its views.
    pub(crate) fn refresh_views(&mut self, mut changed: Vec<String>) {
        for _ in 0..VIEW_DEPTH {
            let reads_changed = |view: &View| {
                view.sources.iter().any(|source| changed.iter().any(|name| name.eq_ignore_ascii_case(source)))
            };
            let stale: Vec<_> =
                self.views.iter().filter(|(_, view)| reads_changed(view)).map(|(key, _)| key.clone()).collect();
            changed = stale.into_iter().filter(|key| self.refresh_view(key) == Some(true)).collect();
        }
    }

    /// Whether its columns changed.
    fn refresh_view(&mut self, key: &str) -> Option<bool> {
        let view = self.views.get(key)?;
        let tokens: Vec<_> = Lexer::new(&view.sql, view.dialect, 1).collect();
        let (mut fresh, _) = self.view_table(view, Cursor(&tokens))?;
        let table = self.tables.get_mut(key).filter(|table| table.is_partial || !fresh.is_partial)?;
        for column in &mut fresh.columns {
            column.comment =
                table.column(&column.name).and_then(|known| known.comment.clone()).or(column.comment.take());
        }
        table.is_partial = fresh.is_partial;
        Some(std::mem::replace(&mut table.columns, fresh.columns) != table.columns)
    }
}
