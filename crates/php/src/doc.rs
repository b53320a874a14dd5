//! Docblocks, and the plain comments that stand beside array keys and statements.

use std::sync::Arc;

use crate::{Location, NameScope};

#[derive(Debug)]
pub struct Doc {
    /// The comment as written, with its delimiters. Consecutive `//` lines are one comment.
    pub raw: Box<str>,
    /// Where `raw` starts.
    pub location: Location,
    pub scope: Arc<NameScope>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Tag {
    /// Without the `@`, as written.
    pub name: String,
    /// What follows the name, up to the next tag. Continuation lines are kept, joined by `\n`.
    pub body: String,
    pub line: u32,
}
