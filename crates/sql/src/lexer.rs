//! The tokens of all three dialects.

use memchr::{memchr, memchr2, memmem};

/// What decides how a backslash and a `#` are read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    MySql,
    /// PostgreSQL and SQLite.
    Standard,
    Unknown,
}

impl Dialect {
    /// Goes by the first telltale word, since data further down may hold any.
    pub fn of(text: &str) -> Self {
        const SIGNS: [(&str, Dialect); 11] = [
            ("PostgreSQL database dump", Dialect::Standard),
            ("standard_conforming_strings", Dialect::Standard),
            ("PRAGMA ", Dialect::Standard),
            ("AUTOINCREMENT", Dialect::Standard),
            ("autoincrement", Dialect::Standard),
            ("MySQL dump", Dialect::MySql),
            ("MariaDB dump", Dialect::MySql),
            ("/*!", Dialect::MySql),
            ("ENGINE=", Dialect::MySql),
            ("AUTO_INCREMENT", Dialect::MySql),
            ("auto_increment", Dialect::MySql),
        ];
        let head = &text.as_bytes()[..text.len().min(64 << 10)];
        let found = SIGNS.iter().filter_map(|(sign, dialect)| Some((memmem::find(head, sign.as_bytes())?, *dialect)));
        found.min_by_key(|(at, _)| *at).map_or(Self::Unknown, |(_, dialect)| dialect)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    Word,
    /// In backticks, brackets or double quotes. The last may be a string too.
    Quoted,
    String,
    Number,
    Symbol,
    /// The opening of a string, name or comment that has no end.
    Unterminated,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'s> {
    pub kind: TokenKind,
    /// With its quotes.
    pub text: &'s str,
    pub start: usize,
    pub line: u32,
    has_escapes: bool,
}

impl Token<'_> {
    /// Whether this is the keyword, in any case, or the symbol.
    pub fn is(&self, text: &str) -> bool {
        self.text.eq_ignore_ascii_case(text)
    }

    pub fn is_any(&self, texts: &[&str]) -> bool {
        texts.iter().any(|text| self.is(text))
    }

    /// The text without quotes and escapes.
    pub fn value(&self) -> String {
        if !matches!(self.kind, TokenKind::Quoted | TokenKind::String) {
            return self.text.to_owned();
        }
        if let Some(tagged) = self.text.strip_prefix('$') {
            let tag_len = tagged.find('$').map_or(0, |at| at + 2);
            return self.text[tag_len..self.text.len() - tag_len].to_owned();
        }
        let (inside, quote) = self.text[1..].split_at(self.text.len() - 2);
        let mut value = String::with_capacity(inside.len());
        let mut characters = inside.chars();
        while let Some(character) = characters.next() {
            value.push(match character {
                '\\' if self.has_escapes => match characters.next().unwrap_or('\\') {
                    'n' => '\n',
                    'r' => '\r',
                    't' => '\t',
                    '0' => '\0',
                    other => other,
                },
                _ if quote.starts_with(character) => characters.next().unwrap_or(character),
                _ => character,
            });
        }
        value
    }
}

#[derive(Clone)]
pub struct Lexer<'s> {
    text: &'s str,
    dialect: Dialect,
    at: usize,
    line: u32,
    /// Inside MySQL's `/*!50001 ... */`, which it runs as code and in which its dumps define views.
    in_conditional: bool,
    /// After one search has run to the end of the text, later ones stay in their line, or time would be quadratic.
    met_unterminated: bool,
}

impl<'s> Lexer<'s> {
    pub fn new(text: &'s str, dialect: Dialect, line: u32) -> Self {
        Self { text, dialect, at: 0, line, in_conditional: false, met_unterminated: false }
    }

    pub fn rest(&self) -> &'s str {
        &self.text[self.at..]
    }

    pub fn take_bytes(&mut self, len: usize) -> &'s str {
        let taken = &self.text[self.at..self.at + len];
        self.line += taken.bytes().filter(|byte| *byte == b'\n').count() as u32;
        self.at += len;
        taken
    }

    pub fn take_line(&mut self) -> &'s str {
        self.take_bytes(self.rest().find('\n').map_or(self.rest().len(), |at| at + 1))
    }

    /// Goes back to some bytes after the start of a token.
    pub fn resume_inside(&mut self, token: Token, offset: usize) {
        (self.at, self.line) = (token.start, token.line);
        self.take_bytes(offset);
    }

    /// Steps over white space and comments.
    pub fn skip_blanks(&mut self) {
        loop {
            let rest = self.rest().as_bytes();
            let starts_line = || self.text[..self.at].trim_end_matches([' ', '\t']).ends_with('\n') || self.at == 0;
            let len = match rest {
                [first, ..] if first.is_ascii_whitespace() => rest.len() - rest.trim_ascii_start().len(),
                [0xef, 0xbb, 0xbf, ..] => 3,
                [b'#', ..] if self.dialect != Dialect::MySql && rest.get(1) != Some(&b' ') && !starts_line() => return,
                [b'-', b'-', ..] | [b'#', ..] => memchr2(b'\n', b'\r', rest).unwrap_or(rest.len()),
                [b'/', b'*', b'!', version @ ..] => {
                    self.in_conditional = true;
                    3 + run_len(version, |byte| byte.is_ascii_digit())
                }
                [b'*', b'/', ..] if self.in_conditional => {
                    self.in_conditional = false;
                    2
                }
                [b'/', b'*', ..] => match self.search(|rest| Some(memmem::find(&rest[2..], b"*/")? + 4)) {
                    Some(len) => len,
                    None => return,
                },
                _ => return,
            };
            self.take_bytes(len);
        }
    }

    fn search(&mut self, find_len: impl Fn(&[u8]) -> Option<usize>) -> Option<usize> {
        let rest = self.rest().as_bytes();
        let line_len = || memchr(b'\n', rest).unwrap_or(rest.len());
        let found = find_len(if self.met_unterminated { &rest[..line_len()] } else { rest });
        self.met_unterminated |= found.is_none();
        found
    }

    fn delimited(&mut self, kind: TokenKind, find_len: impl Fn(&[u8]) -> Option<usize>) -> (TokenKind, usize) {
        self.search(find_len).map_or((TokenKind::Unterminated, 1), |len| (kind, len))
    }
}

impl<'s> Iterator for Lexer<'s> {
    type Item = Token<'s>;

    fn next(&mut self) -> Option<Token<'s>> {
        self.skip_blanks();
        let mut dialect = self.dialect;
        if let Some(prefix_len) = string_prefix_len(self.rest().as_bytes()) {
            // PostgreSQL's E'...' has MySQL's escapes.
            if self.take_bytes(prefix_len).eq_ignore_ascii_case("e") {
                dialect = Dialect::MySql;
            }
        }
        let rest = self.rest().as_bytes();
        let follows_operand =
            || self.text[..self.at].bytes().next_back().is_some_and(|last| is_word_part(last) || last == b')');
        let (kind, len) = match rest {
            [] => return None,
            [b'\'', ..] => self.delimited(TokenKind::String, |rest| quoted_len(rest, dialect)),
            [b'"', ..] => self.delimited(TokenKind::Quoted, |rest| quoted_len(rest, dialect)),
            [b'`', ..] => self.delimited(TokenKind::Quoted, |rest| quoted_len(rest, Dialect::Standard)),
            [b'[', first, inside @ ..] if first.is_ascii_alphabetic() && !follows_operand() => {
                let len = run_len(inside, |byte| is_word_part(byte) || matches!(byte, b' ' | b'-'));
                if inside.get(len) == Some(&b']') { (TokenKind::Quoted, len + 3) } else { (TokenKind::Symbol, 1) }
            }
            [b'$', after @ ..]
                if dialect != Dialect::MySql && after.get(run_len(after, is_word_part)) == Some(&b'$') =>
            {
                let tag = &rest[..run_len(after, is_word_part) + 2];
                self.delimited(TokenKind::String, |rest| Some(memmem::find(&rest[tag.len()..], tag)? + 2 * tag.len()))
            }
            [b'/', b'*', ..] => (TokenKind::Unterminated, 2),
            [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] if !follows_operand() || rest[0] != b'.' => {
                number_or_word(rest)
            }
            [first, ..] if is_word_part(*first) => (TokenKind::Word, run_len(rest, is_word_part)),
            [b':', b':', ..] | [b'|', b'|', ..] => (TokenKind::Symbol, 2),
            _ => (TokenKind::Symbol, 1),
        };
        let (start, line) = (self.at, self.line);
        let text = self.take_bytes(len);
        let has_escapes = kind == TokenKind::String
            && (dialect == Dialect::MySql || dialect == Dialect::Unknown && text[..len - 1].contains("\\'"));
        Some(Token { kind, text, start, line, has_escapes })
    }
}

fn is_word_part(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || byte >= 0x80
}

fn run_len(bytes: &[u8], belongs: impl Fn(u8) -> bool) -> usize {
    bytes.iter().position(|byte| !belongs(*byte)).unwrap_or(bytes.len())
}

/// `E'`, `N'`, `b'` or `_utf8mb4'`.
fn string_prefix_len(bytes: &[u8]) -> Option<usize> {
    let len = match bytes.first()? {
        b'e' | b'E' | b'n' | b'N' | b'b' | b'B' => 1,
        b'_' => run_len(bytes, is_word_part),
        _ => return None,
    };
    (bytes.get(len) == Some(&b'\'')).then_some(len)
}

/// MySQL lets a name such as `2fa` start with a digit.
fn number_or_word(bytes: &[u8]) -> (TokenKind, usize) {
    let digits = run_len(bytes, |byte| byte.is_ascii_digit() || byte == b'.');
    match run_len(&bytes[digits..], is_word_part) {
        0 => (TokenKind::Number, digits),
        letters => (TokenKind::Word, digits + letters),
    }
}

fn quoted_len(bytes: &[u8], dialect: Dialect) -> Option<usize> {
    let quote = bytes[0];
    let mut at = 1;
    loop {
        at += memchr2(quote, b'\\', bytes.get(at..)?)?;
        at += match (dialect, &bytes[at..]) {
            (Dialect::Standard, [b'\\', ..]) => 1,
            // With no dialect to go by, `\'` ends the string where what follows could follow one.
            (Dialect::Unknown, [b'\\', next] | [b'\\', next, b',' | b')' | b';' | b'\n', ..]) if *next == quote => 1,
            (_, [b'\\', ..]) => 2,
            (_, [_, next, ..]) if *next == quote => 2,
            _ => return Some(at + 1),
        };
    }
}
