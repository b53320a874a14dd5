//! A table or view. Column names are compared without regard to case.

use oa_php::Location;

use crate::Column;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Table {
    /// With its schema, as `audit.events`, only if that is not the default one.
    pub name: String,
    pub columns: Vec<Column>,
    pub comment: Option<String>,
    /// Whether it may have further columns: it selects `*` from an unknown table, or a definition could not be read.
    pub is_partial: bool,
    pub origin: Option<Location>,
}

/// MySQL's `FIRST` and `AFTER name`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Position<'a> {
    First,
    After(&'a str),
}

/// A method that gives `bool` does nothing, and gives `false`, if a column that it needs is not there.
impl Table {
    pub fn new(name: impl Into<String>) -> Self {
        Self { name: name.into(), ..Self::default() }
    }

    pub fn column(&self, name: &str) -> Option<&Column> {
        self.columns.iter().find(|column| column.is_named(name))
    }

    pub fn column_mut(&mut self, name: &str) -> Option<&mut Column> {
        self.columns.iter_mut().find(|column| column.is_named(name))
    }

    /// Adds a column at the end, or replaces the one of its name.
    pub fn add_column(&mut self, column: Column) -> &mut Column {
        let index = self.index(&column.name).unwrap_or(self.columns.len());
        match self.columns.get_mut(index) {
            Some(known) => *known = column,
            None => self.columns.push(column),
        }
        &mut self.columns[index]
    }

    /// Defines a column anew, perhaps under another name. It keeps its place, and its part in the primary key.
    pub fn change_column(&mut self, name: &str, column: Column) -> bool {
        if !self.rename_column(name, &column.name) {
            return false;
        }
        let was_key = self.column(&column.name).is_some_and(|known| known.primary_key);
        self.add_column(if was_key { Column { primary_key: true, nullable: false, ..column } } else { column });
        true
    }

    /// A column that already has the new name is dropped.
    pub fn rename_column(&mut self, from: &str, to: &str) -> bool {
        if self.index(from).is_some() && !from.eq_ignore_ascii_case(to) {
            self.drop_column(to);
        }
        self.column_mut(from).map(|column| column.name = to.to_owned()).is_some()
    }

    pub fn drop_column(&mut self, name: &str) -> bool {
        self.index(name).map(|index| self.columns.remove(index)).is_some()
    }

    pub fn move_column(&mut self, name: &str, position: Position) -> bool {
        let place = match position {
            Position::First => Some(0),
            Position::After(other) => self.index(other).map(|index| index + 1),
        };
        let (Some(from), Some(place)) = (self.index(name), place) else { return false };
        let column = self.columns.remove(from);
        self.columns.insert(place - usize::from(place > from), column);
        true
    }

    /// Its columns become `NOT NULL`. With no names, the table has no primary key.
    pub fn set_primary_key(&mut self, names: &[impl AsRef<str>]) {
        for column in &mut self.columns {
            column.primary_key = names.iter().any(|name| column.is_named(name.as_ref()));
            column.nullable &= !column.primary_key;
        }
    }

    fn index(&self, name: &str) -> Option<usize> {
        self.columns.iter().position(|column| column.is_named(name))
    }
}
