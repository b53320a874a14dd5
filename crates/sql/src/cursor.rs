//! A place in a statement's tokens. A pair of brackets with its contents is stepped over as one.

use oa_api::Json;

use crate::lexer::{Token, TokenKind};

#[derive(Clone, Copy)]
pub struct Cursor<'t>(pub &'t [Token<'t>]);

impl<'t> Cursor<'t> {
    pub fn is_empty(self) -> bool {
        self.0.is_empty()
    }

    pub fn peek(self) -> Option<&'t Token<'t>> {
        self.0.first()
    }

    pub fn line(self) -> u32 {
        self.peek().map_or(0, |token| token.line)
    }

    pub fn at(mut self, phrase: &str) -> bool {
        self.eat(phrase)
    }

    pub fn at_any(self, words: &[&str]) -> bool {
        self.peek().is_some_and(|token| token.is_any(words))
    }

    /// `phrase` is keywords and symbols with a space between them. It is taken whole or not at all.
    pub fn eat(&mut self, phrase: &str) -> bool {
        let mut tokens = self.0.iter();
        let is_next = phrase.split(' ').all(|word| tokens.next().is_some_and(|token| token.is(word)));
        if is_next {
            self.0 = tokens.as_slice();
        }
        is_next
    }

    pub fn eat_any(&mut self, phrases: &[&str]) -> bool {
        phrases.iter().any(|phrase| self.eat(phrase))
    }

    /// Steps over one token, or over brackets and their contents.
    pub fn skip(&mut self) {
        let len = if self.at_any(&["(", "["]) { self.closer().map_or(self.0.len(), |at| at + 1) } else { 1 };
        self.0 = self.0.get(len..).unwrap_or_default();
    }

    fn closer(self) -> Option<usize> {
        let mut depth = 0_usize;
        self.0.iter().position(|token| {
            match token.text {
                "(" | "[" => depth += 1,
                ")" | "]" => depth -= 1,
                _ => {}
            }
            depth == 0
        })
    }

    /// The contents of the brackets that come next, if they are closed.
    pub fn group(&mut self) -> Option<Self> {
        let closer = self.at_any(&["(", "["]).then(|| self.closer())??;
        let inside = Self(&self.0[1..closer]);
        self.0 = &self.0[closer + 1..];
        Some(inside)
    }

    /// Takes all before the first of some words outside brackets, or before the end.
    pub fn until(&mut self, words: &[&str]) -> Self {
        let start = self.0;
        while !self.is_empty() && !self.at_any(words) {
            self.skip();
        }
        Self(&start[..start.len() - self.0.len()])
    }

    /// The parts between commas, empty ones aside.
    pub fn items(mut self) -> impl Iterator<Item = Self> {
        let parts = std::iter::from_fn(move || {
            (!self.is_empty()).then(|| {
                let item = self.until(&[","]);
                self.skip();
                item
            })
        });
        parts.filter(|item| !item.is_empty())
    }

    fn take(&mut self, kinds: &[TokenKind]) -> Option<String> {
        let token = self.peek().filter(|token| kinds.contains(&token.kind))?;
        self.0 = &self.0[1..];
        Some(token.value())
    }

    /// SQLite takes a string for a name.
    pub fn name(&mut self) -> Option<String> {
        self.take(&[TokenKind::Word, TokenKind::Quoted, TokenKind::String])
    }

    /// MySQL takes double quotes for a string.
    pub fn string(&mut self) -> Option<String> {
        self.take(&[TokenKind::String, TokenKind::Quoted])
    }

    /// The parts of `a.b.c`.
    pub fn path(&mut self) -> Option<Vec<String>> {
        let mut parts = vec![self.name()?];
        while !self.at(". *") && self.eat(".") {
            parts.push(self.name()?);
        }
        Some(parts)
    }

    pub fn table_name(&mut self) -> Option<String> {
        self.path().map(|parts| table_name(&parts))
    }

    /// The first name of each item in brackets.
    pub fn names(&mut self) -> Option<Vec<String>> {
        Some(self.group()?.items().filter_map(|mut item| item.name()).collect())
    }

    /// A string, number, boolean or null.
    pub fn literal(&mut self) -> Option<Json> {
        for (keyword, value) in [("null", Json::Null), ("true", true.into()), ("false", false.into())] {
            if self.eat(keyword) {
                return Some(value);
            }
        }
        if let Some(text) = self.take(&[TokenKind::String]) {
            return Some(text.into());
        }
        let mut ahead = *self;
        let sign = if ahead.eat("-") { "-" } else { "" };
        let value = number(&format!("{sign}{}", ahead.take(&[TokenKind::Number])?))?;
        *self = ahead;
        Some(value)
    }

    /// A literal that is all there is, but for brackets around it and PostgreSQL's casts after it.
    pub fn constant(mut self) -> Option<Json> {
        while self.eat("(") {}
        let value = self.literal().or_else(|| self.string().map(Json::from))?;
        while self.eat(")") {}
        let is_cast_part =
            |token: &Token| token.kind != TokenKind::Symbol || token.is_any(&["::", ".", "(", ")", "[", "]"]);
        (self.is_empty() || self.at("::") && self.0.iter().all(is_cast_part)).then_some(value)
    }
}

/// Keeps a schema only if it is not the default one.
pub fn table_name(parts: &[String]) -> String {
    match parts {
        [.., schema, name] if !["public", "main", "temp", "dbo"].contains(&schema.to_ascii_lowercase().as_str()) => {
            format!("{schema}.{name}")
        }
        _ => parts.last().cloned().unwrap_or_default(),
    }
}

pub fn number(text: &str) -> Option<Json> {
    let fraction = || text.parse::<f64>().ok().filter(|value| value.is_finite()).map(Json::from);
    text.parse::<i64>().ok().map(Json::from).or_else(fraction)
}
