//! OpenAPI 3.0, 3.1 and 3.2 documents, held as [`serde_json::Value`] with their order preserved.
//!
//! [`parse`] and [`load`] read a document, and [`to_text`] and [`write_atomically`] write one. [`validate`] and
//! [`convert`] answer with [`Finding`]s, each at a JSON pointer, which [`line_of`] turns into a line. A [`Resolver`]
//! follows references inside a document.
//!
//! One table, in `grammar`, says which [`Kind`] of object holds which fields in which [`Version`]. Walking, validating
//! and converting all read it, so none of them mistakes an example for a schema.

mod convert;
mod files;
mod finding;
mod grammar;
pub mod pointer;
mod references;
mod text;
mod validate;
mod version;
mod walk;

pub use convert::convert;
pub use files::{LoadError, load, write_atomically};
pub use finding::{Finding, Severity};
pub use grammar::{Kind, METHODS};
pub use references::{Located, Resolver};
pub use text::{Lines, ParseError, Syntax, line_of, parse, to_text};
pub use validate::validate;
pub use version::Version;
pub use walk::{walk, walk_mut, walk_schemas_mut};

/// A JSON object whose keys keep their order.
pub type Object = serde_json::Map<String, serde_json::Value>;

/// The JSON Schema type of a value. A number with no fraction is an `integer`.
pub fn type_of(value: &serde_json::Value) -> &'static str {
    use serde_json::Value;
    match value {
        Value::Null => "null",
        Value::Bool(_) => "boolean",
        Value::Number(number) if number.as_f64().is_some_and(|number| number.fract() == 0.0) => "integer",
        Value::Number(_) => "number",
        Value::String(_) => "string",
        Value::Array(_) => "array",
        Value::Object(_) => "object",
    }
}
