//! One column.

use oa_api::Json;
use oa_php::Location;

use crate::ColumnType;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Column {
    pub name: String,
    pub ty: ColumnType,
    pub nullable: bool,
    pub unsigned: bool,
    /// The most characters or bytes. An integer's display width is not kept.
    pub length: Option<u32>,
    /// Digits in all, or for a time, digits of a second.
    pub precision: Option<u32>,
    /// Digits after the point.
    pub scale: Option<u32>,
    /// The members of an `ENUM` or `SET`, or what `CHECK (name IN (...))` allows.
    pub values: Vec<Json>,
    /// `None` for `DEFAULT NULL` too.
    pub default: Option<DefaultValue>,
    pub auto_increment: bool,
    /// Computed from other columns.
    pub generated: bool,
    pub comment: Option<String>,
    /// The primary key, or a part of it.
    pub primary_key: bool,
    pub origin: Option<Location>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum DefaultValue {
    /// As written: a dump gives `'0'` for an integer's.
    Literal(Json),
    /// Such as `CURRENT_TIMESTAMP`.
    Expression,
}

impl Column {
    /// A `NOT NULL` column with no other attribute.
    pub fn new(name: impl Into<String>, ty: ColumnType) -> Self {
        Self { name: name.into(), ty, ..Self::default() }
    }

    /// Takes the type of `other`, with its sign, sizes and members.
    pub(crate) fn set_type(&mut self, other: &Column) {
        (self.ty, self.values) = (other.ty.clone(), other.values.clone());
        (self.unsigned, self.length) = (other.unsigned, other.length);
        (self.precision, self.scale) = (other.precision, other.scale);
    }

    pub(crate) fn is_named(&self, name: &str) -> bool {
        self.name.eq_ignore_ascii_case(name)
    }
}
