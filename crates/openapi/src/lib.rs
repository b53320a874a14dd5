//! OpenAPI 3.0, 3.1 and 3.2 documents, held as [`serde_json::Value`] with their order preserved.
//!
//! [`parse`] reads a text. A [`Description`] is a document read together with the files it refers to, and knows the
//! file and line of each of its values. [`to_text`] and [`write_atomically`] write a document. [`validate`] and
//! [`convert`] answer with [`Finding`]s, each at a JSON pointer, and [`diff`] with [`Change`]s. A [`Resolver`] follows
//! references inside a document, and [`operations`] lists what it offers.
//!
//! One table, in `grammar`, says which [`Kind`] of object holds which fields in which [`Version`]. Walking, validating
//! and converting all read it, so none of them mistakes an example for a schema.

mod convert;
mod description;
mod diff;
mod files;
mod finding;
mod grammar;
pub mod operations;
pub mod pointer;
mod references;
mod text;
mod validate;
mod values;
mod version;
mod walk;

pub use convert::{convert, convert_sparingly};
pub use description::{Description, Fetch, LoadError, Place, load};
pub use diff::{Change, Side, diff};
pub use files::{destination_of, write_atomically};
pub use finding::{Finding, Severity};
pub use grammar::{Kind, METHODS};
pub use references::{Located, Resolver, TooLarge, dereference};
pub use text::{Lines, ParseError, Syntax, line_of, parse, parse_with_tags, to_text};
pub use validate::{Depth, declared_version, review, validate};
pub use values::{describe, is_same, type_of};
pub use version::Version;
pub use walk::{walk, walk_mut, walk_schemas_mut};

/// A JSON object whose keys keep their order.
pub type Object = serde_json::Map<String, serde_json::Value>;
