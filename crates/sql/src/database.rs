//! The tables, by name.

use indexmap::IndexMap;

use crate::query::View;
use crate::{Column, Table};

/// Table names are compared without regard to case, and a schema may be left out where only one has the table.
#[derive(Clone, Debug, Default)]
pub struct Database {
    /// In order of creation, by name in lower case.
    pub tables: IndexMap<String, Table>,
    /// PostgreSQL's enums and domains, each as a column of that type.
    pub(crate) types: IndexMap<String, Column>,
    /// By the key in `tables`.
    pub(crate) views: IndexMap<String, View>,
}

impl Database {
    pub fn table(&self, name: &str) -> Option<&Table> {
        self.index(name).map(|index| &self.tables[index])
    }

    pub fn table_mut(&mut self, name: &str) -> Option<&mut Table> {
        self.index(name).map(|index| &mut self.tables[index])
    }

    /// Replaces a table of the same name.
    pub fn create_table(&mut self, table: Table) -> &mut Table {
        let key = table.name.to_ascii_lowercase();
        self.views.shift_remove(&key);
        self.tables.entry(key).insert_entry(table).into_mut()
    }

    pub fn drop_table(&mut self, name: &str) -> Option<Table> {
        let (key, table) = self.tables.shift_remove_index(self.index(name)?)?;
        self.views.shift_remove(&key);
        Some(table)
    }

    /// Whether there was such a table.
    pub fn rename_table(&mut self, from: &str, to: &str) -> bool {
        let dropped = self.drop_table(from);
        dropped.map(|table| self.create_table(Table { name: to.to_owned(), ..table })).is_some()
    }

    fn index(&self, name: &str) -> Option<usize> {
        let key = name.to_ascii_lowercase();
        self.tables.get_index_of(&key).or_else(|| match key.rsplit_once('.') {
            Some((_, bare)) => self.tables.get_index_of(bare),
            None => {
                let is_in_a_schema = |known: &String| known.strip_suffix(&key).is_some_and(|rest| rest.ends_with('.'));
                self.tables.keys().position(is_in_a_schema)
            }
        })
    }
}
