//! A function's statements, parsed on first use.

use std::fmt;
use std::sync::OnceLock;

use super::{Context, Lowerer};
use crate::ast::{Stmt, walk};
use crate::syntax::{Fragment, Token, Tree};

pub struct Body {
    parsed: OnceLock<Parsed>,
    /// `None` for a body that was parsed with the code around it.
    deferred: Option<(Context, Fragment)>,
    size: OnceLock<usize>,
}

#[derive(Debug, Default)]
struct Parsed {
    statements: Vec<Stmt>,
    is_generator: bool,
}

impl Body {
    pub(super) fn ready(statements: Vec<Stmt>, is_generator: bool) -> Self {
        Self { parsed: OnceLock::from(Parsed { statements, is_generator }), deferred: None, size: OnceLock::new() }
    }

    pub(super) fn deferred(context: Context, contents: Token) -> Self {
        let fragment = Fragment { bytes: contents.start..contents.end, line: contents.line };
        Self { parsed: OnceLock::new(), size: OnceLock::new(), deferred: Some((context, fragment)) }
    }

    pub fn statements(&self) -> &[Stmt] {
        &self.parsed().statements
    }

    /// Whether the body itself, closures aside, has a `yield`.
    pub fn is_generator(&self) -> bool {
        (self.parsed.get().is_some() || self.mentions_yield()) && self.parsed().is_generator
    }

    /// Whether anything has asked for its statements. Code that was never parsed was never evaluated.
    pub fn is_parsed(&self) -> bool {
        self.parsed.get().is_some()
    }

    /// How many expressions it has, those inside its closures aside. Comments and layout make no difference.
    pub fn size(&self) -> usize {
        *self.size.get_or_init(|| {
            let mut size = 0;
            walk::expressions(self.statements(), &mut |_| size += 1);
            size
        })
    }

    fn mentions_yield(&self) -> bool {
        self.deferred.as_ref().is_some_and(|(context, fragment)| {
            let bytes = &context.source.text.as_bytes()[fragment.bytes.clone()];
            memchr::memchr2_iter(b'y', b'Y', bytes)
                .any(|at| bytes.get(at..at + 5).is_some_and(|word| word.eq_ignore_ascii_case(b"yield")))
        })
    }

    fn parsed(&self) -> &Parsed {
        self.parsed.get_or_init(|| match &self.deferred {
            Some((context, fragment)) if !context.source.text[fragment.bytes.clone()].trim_ascii().is_empty() => {
                let mut lowerer = Lowerer::new(context.clone());
                let statements = lowerer.program(&Tree::of_fragment(&context.source.text, fragment));
                Parsed { statements, is_generator: lowerer.has_yield }
            }
            _ => Parsed::default(),
        })
    }
}

impl fmt::Debug for Body {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.parsed().fmt(formatter)
    }
}
