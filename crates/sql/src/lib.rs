//! A database's structure, without a database.
//!
//! A [`Database`] holds [`Table`]s of [`Column`]s, each with a [`ColumnType`] that belongs to no dialect. Code changes
//! it through its methods, and [`Database::apply_sql`] replays the statements of a MySQL, PostgreSQL or SQLite dump or
//! migration. A statement that cannot be read is a [`Problem`] and costs only itself. [`Table::schema`] gives a row as
//! a JSON object.
//!
//! The reader is our own rather than the sqlparser crate. That one must be told the dialect, builds a tree for every
//! `INSERT`, and rejects a whole statement for one clause that it does not know. A raw migration names no dialect, and
//! a dump is mostly data, client commands and storage options. Here a clause that says nothing of columns is stepped
//! over, whatever it is.

mod column;
mod column_type;
mod cursor;
mod database;
mod lexer;
mod query;
mod replay;
mod schema;
mod script;
mod table;

pub use column::{Column, DefaultValue};
pub use column_type::ColumnType;
pub use database::Database;
pub use replay::Problem;
pub use table::{Position, Table};

/// Levels of subqueries and expressions in a view. What lies deeper has an unknown type.
pub const QUERY_DEPTH: usize = 64;
