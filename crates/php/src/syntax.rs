//! From text to a concrete tree.
//!
//! tree-sitter's cost grows with the tokens that it is given, so it is given few. The [`Lexer`] reads the source, and
//! the `skeleton` keeps only what decides its structure: no comments, no bodies of named functions, and `_` for each
//! name and literal. Every [`Node`] of the resulting [`Tree`] leads back to the original [`Token`]s.
//!
//! Everyday code skips tree-sitter: `direct` builds the same nodes, and gives up on anything rare or broken. For a broken
//! file, `mending` blanks out the parts that would cost their neighbours.

mod brackets;
mod direct;
mod kind;
mod lexer;
mod mending;
mod outline;
mod scan;
mod skeleton;
mod spelling;
mod tree;

pub use kind::Kind;
pub use lexer::{Lexer, Token, TokenKind};
pub use mending::{without_broken_members, without_conflicts};
pub use outline::Outline;
pub use scan::{block_end, is_name_start, line_breaks, name_end};
pub use skeleton::Fragment;
pub use tree::{Node, Tree};

use crate::ProblemKind;

/// A [`crate::Problem`] that does not know its file yet.
#[derive(Debug)]
pub struct Fault {
    pub kind: ProblemKind,
    pub line: u32,
    pub message: String,
}

impl Fault {
    fn syntax(line: u32, detail: &str) -> Self {
        Self { kind: ProblemKind::Syntax, line, message: format!("syntax error: {detail}") }
    }
}
