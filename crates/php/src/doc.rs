//! Docblocks, and the plain comments that stand beside array keys and statements.

mod lines;
mod tags;
mod typed;

use std::fmt;
use std::sync::{Arc, OnceLock};

pub use typed::{Alias, MethodTag, Template, TypedTag};

use crate::{Location, Name, NameScope, Type};

/// Tag names are compared without regard to case. Where a tag has a `@phpstan-` or `@psalm-` variant, that one wins.
pub struct Doc {
    /// The comment as written, with its delimiters. Consecutive `//` lines are one comment, and so are consecutive
    /// docblocks above a statement.
    pub raw: Box<str>,
    /// Where `raw` starts.
    pub location: Location,
    pub scope: Arc<NameScope>,
    sections: OnceLock<tags::Sections>,
    types: OnceLock<Box<typed::Types>>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Tag {
    /// Without the `@`, as written.
    pub name: String,
    /// What follows the name, up to the next tag. Continuation lines are kept, joined by `\n`.
    pub body: String,
    pub line: u32,
}

pub(crate) fn is_docblock(comment: &str) -> bool {
    comment.starts_with("/**") && comment != "/**/"
}

impl Doc {
    pub fn new(raw: &str, location: Location, scope: Arc<NameScope>) -> Self {
        Self { raw: raw.into(), location, scope, sections: OnceLock::new(), types: OnceLock::new() }
    }

    pub fn is_docblock(&self) -> bool {
        is_docblock(&self.raw)
    }

    /// Each line with its number in the file, without delimiters and the ` * ` margin. Further indentation is kept.
    pub fn lines(&self) -> Vec<(u32, &str)> {
        lines::split(&self.raw, self.location.line)
    }

    /// The prose before the first tag.
    pub fn text(&self) -> &str {
        &self.sections().text
    }

    pub fn tags(&self) -> &[Tag] {
        if self.raw.contains('@') { &self.sections().tags } else { &[] }
    }

    /// Whether the name of some tag holds this word, in any letter case. It is quicker than reading the tags.
    pub fn may_have_tag(&self, word: &str) -> bool {
        memchr::memchr_iter(b'@', self.raw.as_bytes()).any(|at| {
            let rest = &self.raw.as_bytes()[at + 1..];
            let length = rest.iter().take_while(|byte| byte.is_ascii_alphabetic() || **byte == b'-').count();
            rest[..length].windows(word.len()).any(|part| part.eq_ignore_ascii_case(word.as_bytes()))
        })
    }

    pub fn tags_named<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Tag> {
        self.tags().iter().filter(move |tag| tag.name.eq_ignore_ascii_case(name))
    }

    pub fn has_tag(&self, name: &str) -> bool {
        self.tags_named(name).next().is_some()
    }

    /// Reads any tag as `Type $name text`, where each part may be missing and the first two may be swapped.
    pub fn typed(&self, tag: &Tag) -> TypedTag {
        TypedTag::read(tag, &self.scope)
    }

    pub fn params(&self) -> &[TypedTag] {
        &self.types().params
    }

    pub fn param(&self, name: Name) -> Option<&TypedTag> {
        self.params().iter().find(|param| param.variable == Some(name))
    }

    /// `@scramble-return` wins over all other spellings.
    pub fn returns(&self) -> Option<&TypedTag> {
        self.types().returns.first()
    }

    pub fn vars(&self) -> &[TypedTag] {
        &self.types().vars
    }

    pub fn throws(&self) -> &[TypedTag] {
        &self.types().throws
    }

    /// `@property` and `@property-read`.
    pub fn properties(&self) -> &[TypedTag] {
        &self.types().properties
    }

    pub fn methods(&self) -> &[MethodTag] {
        &self.types().methods
    }

    pub fn mixins(&self) -> &[Type] {
        &self.types().mixins
    }

    pub fn templates(&self) -> &[Template] {
        &self.types().templates
    }

    /// `@extends`, `@implements` and `@use`.
    pub fn inherits(&self) -> &[Type] {
        &self.types().inherits
    }

    pub fn aliases(&self) -> &[(Name, Alias)] {
        &self.types().aliases
    }

    fn sections(&self) -> &tags::Sections {
        self.sections.get_or_init(|| tags::Sections::of(&self.lines()))
    }

    fn types(&self) -> &typed::Types {
        self.types.get_or_init(|| Box::new(typed::Types::of(self.tags(), &self.scope)))
    }
}

impl fmt::Debug for Doc {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Doc({}, {:?})", self.location, self.raw)
    }
}
