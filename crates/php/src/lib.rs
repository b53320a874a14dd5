//! PHP source as data. Nothing here runs code or knows a framework.

pub mod ast;
pub mod doc;
mod name;
pub mod types;

pub use doc::{Doc, Tag};
pub use name::{Location, Name, NameScope, fold_case, short_name};
pub use types::Type;
mod pending;
pub use pending::*;
