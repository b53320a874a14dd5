//! A file as tokens and matched brackets, which a syntax error elsewhere cannot disturb.

use std::ops::RangeInclusive;

use oa_php::{Lexer, Token, TokenKind};

const CLASS_WORDS: [&str; 4] = ["class", "interface", "trait", "enum"];
const MODIFIERS: [&str; 8] = ["public", "protected", "private", "static", "abstract", "final", "readonly", "var"];

/// A token is known by its index among those that are not comments.
pub(super) struct Tokens<'a> {
    pub source: &'a str,
    pub code: Vec<Token>,
    comments: Vec<Token>,
    /// For a bracket, the one that matches it.
    partners: Vec<Option<usize>>,
    /// The bracket that is open before each token.
    openers: Vec<Option<usize>>,
    line_starts: Vec<usize>,
}

impl<'a> Tokens<'a> {
    pub fn of(source: &'a str) -> Self {
        let (comments, code): (Vec<_>, Vec<_>) = Lexer::file(source).partition(|it| it.kind == TokenKind::Comment);
        let (mut partners, mut openers, mut open) = (vec![None; code.len()], Vec::new(), Vec::new());
        for (index, token) in code.iter().enumerate() {
            openers.push(open.last().copied());
            match &source[token.start..token.end] {
                "(" | "[" | "{" | "#[" => open.push(index),
                ")" | "]" | "}" => {
                    if let Some(opener) = open.pop() {
                        (partners[opener], partners[index]) = (Some(index), Some(opener));
                    }
                }
                _ => {}
            }
        }
        let line_starts = std::iter::once(0).chain(source.match_indices('\n').map(|(at, _)| at + 1)).collect();
        Self { source, code, comments, partners, openers, line_starts }
    }

    /// Empty past the end.
    pub fn text(&self, index: usize) -> &'a str {
        self.code.get(index).map_or("", |token| &self.source[token.start..token.end])
    }

    pub fn before(&self, index: usize) -> &'a str {
        index.checked_sub(1).map_or("", |index| self.text(index))
    }

    pub fn is(&self, index: usize, words: &[&str]) -> bool {
        words.iter().any(|word| word.eq_ignore_ascii_case(self.text(index)))
    }

    pub fn has_kind(&self, index: usize, kind: TokenKind) -> bool {
        self.code.get(index).is_some_and(|token| token.kind == kind)
    }

    /// The content of a quoted string.
    pub fn string(&self, index: usize) -> Option<&'a str> {
        self.text(index).strip_prefix(['\'', '"'])?.strip_suffix(['\'', '"'])
    }

    pub fn line_at(&self, byte: usize) -> u32 {
        self.line_starts.partition_point(|start| *start <= byte) as u32
    }

    pub fn lines(&self, first: usize, last: usize) -> RangeInclusive<u32> {
        self.code[first].line..=self.line_at(self.code[last].end - 1)
    }

    pub fn comment_at(&self, byte: usize) -> Option<Token> {
        let comment = self.comments.get(self.comments.partition_point(|comment| comment.end <= byte))?;
        (comment.start <= byte).then_some(*comment)
    }

    /// The first token that ends after a byte.
    pub fn index_at(&self, byte: usize) -> usize {
        self.code.partition_point(|token| token.end <= byte)
    }

    pub fn opener(&self, index: usize) -> Option<usize> {
        self.openers.get(index).copied().flatten()
    }

    /// The brackets around a token, innermost first.
    pub fn enclosing(&self, index: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(self.opener(index), |opener| self.opener(*opener))
    }

    pub fn is_opener(&self, index: usize) -> bool {
        self.is(index, &["(", "[", "{", "#["])
    }

    /// Also the end of the file.
    pub fn is_closer(&self, index: usize) -> bool {
        self.is(index, &[")", "]", "}", ""])
    }

    /// The token itself, or the end of the brackets that it opens.
    pub fn group_end(&self, index: usize) -> usize {
        if self.is_opener(index) { self.partners[index].unwrap_or(self.code.len() - 1) } else { index }
    }

    /// The token itself, or the start of the brackets that it closes.
    pub fn group_start(&self, index: usize) -> usize {
        if self.is_closer(index) { self.partners.get(index).copied().flatten().unwrap_or(index) } else { index }
    }

    /// Past attributes and modifiers.
    pub fn keyword_from(&self, mut index: usize) -> usize {
        while self.is(index, &MODIFIERS) || self.text(index) == "#[" {
            index = self.group_end(index) + 1;
            if self.text(index) == "(" && self.is(index + 1, &["set"]) {
                index = self.group_end(index) + 1;
            }
        }
        index
    }

    pub fn is_modifier(&self, index: usize) -> bool {
        self.is(index, &MODIFIERS)
    }

    pub fn declares_class(&self, keyword: usize) -> bool {
        self.is(keyword, &CLASS_WORDS) && !matches!(self.before(keyword), "::" | "->" | "?->")
    }

    /// The name after `function` or `class`, unless that declares something anonymous.
    pub fn declared_name(&self, keyword: usize) -> Option<usize> {
        let name = if self.text(keyword + 1) == "&" { keyword + 2 } else { keyword + 1 };
        let declares = self.is(keyword, &["function"]) || self.declares_class(keyword);
        let is_name = self.has_kind(name, TokenKind::Word) && !self.is(name, &["extends", "implements"]);
        (declares && is_name && !self.before(keyword).eq_ignore_ascii_case("use")).then_some(name)
    }

    /// The `function` or `class` to which a bracket belongs, as its parameters or its body.
    pub fn owner(&self, opener: usize) -> Option<usize> {
        let mut index = opener;
        loop {
            index = index.checked_sub(1).filter(|it| !self.is(*it, &[";", "}"]) && !self.is_opener(*it))?;
            index = self.group_start(index);
            if self.is(index, &["function"]) || self.declares_class(index) {
                return Some(index);
            }
        }
    }

    /// Whether commas separate what stands in these brackets.
    pub fn holds_list(&self, opener: usize) -> bool {
        let is_match = || {
            let condition = opener.checked_sub(1).map(|closer| self.group_start(closer));
            condition.is_some_and(|start| self.before(start).eq_ignore_ascii_case("match"))
        };
        self.text(opener) != "{" || is_match()
    }

    /// The last token of the item, argument, statement or declaration that starts at `first`.
    pub fn element_end(&self, first: usize) -> usize {
        const BLOCKS: [&str; 12] =
            ["if", "elseif", "else", "foreach", "for", "while", "switch", "try", "catch", "finally", "function", "{"];
        if self.is(first, &["->", "?->"]) && self.text(first + 2) == "(" {
            return self.group_end(first + 2);
        }
        let keyword = self.keyword_from(first);
        let opener = self.opener(first);
        let is_listed = opener.is_some_and(|opener| self.holds_list(opener));
        let is_in_class = opener.and_then(|opener| self.owner(opener)).is_some_and(|it| self.declares_class(it));
        let is_arm = !is_listed && !is_in_class && self.is(first, &["case", "default"]);
        let is_block = is_in_class || self.is(keyword, &BLOCKS) || self.declares_class(keyword);
        let has_colon = self.is(first, &BLOCKS) && self.text(self.group_end(first + 1) + 1) == ":";
        let closing_word = format!("end{}", self.text(first));
        let mut last = self.group_end(first);
        loop {
            let has_ended = if is_listed {
                self.text(last + 1) == ","
            } else if is_arm {
                self.is(last + 1, &["case", "default"]) && self.text(last) != ":"
            } else if has_colon {
                self.is(last, &[&closing_word])
            } else {
                (self.text(last) == ";" || (is_block && self.text(last) == "}"))
                    && !self.is(last + 1, &["else", "elseif", "catch", "finally"])
            };
            if has_ended || self.is_closer(last + 1) {
                return last;
            }
            last = self.group_end(last + 1);
        }
    }

    /// The first token of the element that `last` lies in.
    pub fn element_start(&self, last: usize) -> usize {
        let mut first = self.group_start(last);
        let ends: &[&str] = if self.opener(first).is_some_and(|it| self.holds_list(it)) { &[","] } else { &[";", "}"] };
        while first > 0 && !self.is(first - 1, ends) && !self.is_opener(first - 1) {
            first = self.group_start(first - 1);
        }
        first
    }
}
