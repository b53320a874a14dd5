//! PHP source as data. Nothing here runs code or knows a framework.
//!
//! A [`Project`] is a folder of PHP with its [`Composer`] manifest and some [`Stubs`]. It turns a path into an
//! [`ast::File`], and a [`Name`] into a [`ClassInfo`]: a class joined with its parents, traits and interfaces. A
//! declaration carries its [`Doc`], whose tags hold [`Type`]s. What cannot be read is a [`Problem`], never a failure.
//!
//! All of it is lazy. A file is parsed when a name leads to it, a function's body when its statements are asked for,
//! and a docblock when its tags are.
//!
//! Source passes through `syntax` (a lexer, then a quick parser or tree-sitter) and `lower` (from their
//! nodes to [`ast`]). `project` finds the files.

pub mod ast;
mod class_info;
mod composer;
pub mod doc;
pub mod limits;
mod lower;
mod name;
mod problem;
mod project;
mod syntax;
pub mod types;

pub use class_info::{ClassInfo, MethodInfo, PropertyInfo};
pub use composer::Composer;
pub use doc::{Alias, Doc, MethodTag, Tag, Template, TypedTag};
#[doc(hidden)]
pub use include_dir;
pub use name::{Location, Name, NameScope, short_name};
pub use oa_text::{FOREIGN_ENCODING, decode, foreign_line};
pub use problem::{OpenError, Problem, ProblemKind};
pub use project::{Cache, Project, Reads, Revision, Sharing, Stubs, paths};
pub use syntax::{Lexer, Token, TokenKind};
pub use types::{Type, parse_type};
