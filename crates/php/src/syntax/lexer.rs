//! PHP's tokens, coarsely: a whole string or qualified name is one.

use super::scan;

/// Each may have been searched to the end of the file.
const DOUBTED_STRINGS: u8 = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    /// A keyword or name, with its backslashes.
    Word,
    Variable,
    Number,
    /// Quoted, heredoc or nowdoc.
    String,
    Punctuation,
    Comment,
    Html,
    /// `<?=`
    EchoTag,
    /// `?>`
    CloseTag,
    /// A shell command, or text that cannot be read.
    Opaque,
    /// A string or comment with no end. It is cut off where its first line ends.
    Unterminated,
    /// The inside of a function's braces, left for later. The lexer itself gives none.
    Body,
}

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: TokenKind,
    pub start: usize,
    pub end: usize,
    pub line: u32,
}

#[derive(Clone)]
pub struct Lexer<'s> {
    source: &'s str,
    at: usize,
    line: u32,
    in_html: bool,
    /// After one search has run to the end of the file, later ones stay in their line, or time would be quadratic.
    met_unterminated: bool,
    /// How many more strings may be taken to have lost their closing quote.
    doubts_left: u8,
}

impl<'s> Lexer<'s> {
    pub fn file(source: &'s str) -> Self {
        let shebang = if source.starts_with("#!") { source.find('\n').unwrap_or(0) } else { 0 };
        Self { in_html: true, ..Self::code(source, shebang, 1) }
    }

    /// Starts at `at`, which is inside PHP tags and on `line`.
    pub fn code(source: &'s str, at: usize, line: u32) -> Self {
        Self { source, at, line, in_html: false, met_unterminated: false, doubts_left: 0 }
    }

    /// For code that is known to be broken. A string that seems to end at the opening quote of another is cut off at
    /// the end of its first line.
    pub fn doubting_quotes(self) -> Self {
        Self { doubts_left: DOUBTED_STRINGS, ..self }
    }

    pub fn source(&self) -> &'s str {
        self.source
    }

    pub fn text(&self, token: Token) -> &'s str {
        &self.source[token.start..token.end]
    }

    /// The source from the next byte that is not white space.
    pub fn ahead(&self) -> &'s [u8] {
        self.source.as_bytes()[self.at..].trim_ascii_start()
    }

    /// Makes one token of everything up to `end`.
    pub fn take_until(&mut self, end: usize, kind: TokenKind) -> Token {
        let token = Token { kind, start: self.at, end, line: self.line };
        self.line += scan::line_breaks(&self.source.as_bytes()[self.at..end]);
        self.at = end;
        token
    }

    /// The next token that is not a comment.
    pub fn next_code(&mut self) -> Option<Token> {
        self.find(|token| token.kind != TokenKind::Comment)
    }

    fn html(&mut self) -> Option<Token> {
        let bytes = self.source.as_bytes();
        let tag = scan::html_end(bytes, self.at).unwrap_or(bytes.len());
        if tag > self.at {
            return Some(self.take_until(tag, TokenKind::Html));
        }
        self.in_html = false;
        match bytes[tag..] {
            [] => {}
            [_, _, b'=', ..] => return Some(self.take_until(tag + 3, TokenKind::EchoTag)),
            [_, _, b'p' | b'P', b'h' | b'H', b'p' | b'P', ..] => self.at += 5,
            _ => self.at += 2,
        }
        None
    }

    fn skip_white_space(&mut self) {
        loop {
            self.at += match self.source.as_bytes()[self.at..] {
                [b' ' | b'\t' | b'\r' | 0x0c, ..] => 1,
                [b'\n', ..] => {
                    self.line += 1;
                    1
                }
                // A no-break space, a zero-width space and a byte-order mark, which come with pasted code.
                [0xc2, 0xa0, ..] => 2,
                [0xe2, 0x80, 0x8b, ..] | [0xef, 0xbb, 0xbf, ..] => 3,
                _ => return,
            };
        }
    }

    fn delimited(&mut self, kind: TokenKind, find_end: impl Fn(&[u8]) -> Option<usize>) -> Token {
        let bytes = self.source.as_bytes();
        let line_end = || memchr::memchr(b'\n', &bytes[self.at..]).map_or(bytes.len(), |offset| self.at + offset);
        match find_end(if self.met_unterminated { &bytes[..line_end()] } else { bytes }) {
            Some(end) if self.doubts_left > 0 && scan::has_lost_its_quote(bytes, self.at, end) => {
                let end = line_end();
                self.doubts_left -= 1;
                self.take_until(end, TokenKind::Unterminated)
            }
            Some(end) => self.take_until(end, kind),
            None => {
                let end = line_end();
                self.met_unterminated = true;
                self.take_until(end, TokenKind::Unterminated)
            }
        }
    }
}

impl Iterator for Lexer<'_> {
    type Item = Token;

    fn next(&mut self) -> Option<Token> {
        if self.in_html
            && let Some(token) = self.html()
        {
            return Some(token);
        }
        self.skip_white_space();
        let (bytes, at) = (self.source.as_bytes(), self.at);
        let (kind, end) = match bytes[at..] {
            [] => return None,
            [b'\'' | b'"', ..] => return Some(self.delimited(TokenKind::String, |bytes| scan::quoted_end(bytes, at))),
            [b'b' | b'B', b'\'' | b'"', ..] => {
                self.at += 1;
                return self.next();
            }
            [b'`', ..] => return Some(self.delimited(TokenKind::Opaque, |bytes| scan::quoted_end(bytes, at))),
            [b'/', b'*', ..] => {
                return Some(self.delimited(TokenKind::Comment, |bytes| scan::block_comment_end(bytes, at)));
            }
            [b'<', b'<', b'<', ..] if scan::heredoc_label(bytes, at).is_some() => {
                return Some(self.delimited(TokenKind::String, |bytes| {
                    scan::heredoc_label(bytes, at).and_then(|(label, from)| scan::heredoc_end(bytes, label, from))
                }));
            }
            [b'#', b'[', ..] if scan::is_attribute(bytes, at) => (TokenKind::Punctuation, at + 2),
            [b'/', b'/', ..] | [b'#', ..] => (TokenKind::Comment, scan::line_comment_end(bytes, at)),
            [b'?', b'>', ..] => {
                self.in_html = true;
                let line_break = usize::from(bytes.get(at + 2) == Some(&b'\n'));
                return Some(self.take_until(at + 2 + line_break, TokenKind::CloseTag));
            }
            [b'$', first, ..] if scan::is_name_start(first) => (TokenKind::Variable, scan::name_end(bytes, at + 1)),
            [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => (TokenKind::Number, scan::number_end(bytes, at)),
            [first, ..] if scan::is_name_start(first) || first == b'\\' => {
                (TokenKind::Word, scan::run_end(bytes, at, |byte| scan::is_name_part(byte) || byte == b'\\'))
            }
            _ => (TokenKind::Punctuation, at + operator_len(&bytes[at..])),
        };
        self.at = end;
        Some(Token { kind, start: at, end, line: self.line })
    }
}

fn operator_len(bytes: &[u8]) -> usize {
    match bytes {
        [b'=' | b'!', b'=', b'=', ..]
        | [b'<', b'=', b'>', ..]
        | [b'*', b'*', b'=', ..]
        | [b'.', b'.', b'.', ..]
        | [b'<', b'<', b'=', ..]
        | [b'>', b'>', b'=', ..]
        | [b'?', b'?', b'=', ..]
        | [b'?', b'-', b'>', ..] => 3,
        [b'=' | b'!' | b'<' | b'>' | b'+' | b'-' | b'*' | b'/' | b'%' | b'.' | b'&' | b'|' | b'^', b'=', ..]
        | [b'-' | b'=' | b'<' | b'|', b'>', ..] => 2,
        [first @ (b':' | b'+' | b'-' | b'*' | b'&' | b'|' | b'?' | b'<' | b'>'), second, ..] if first == second => 2,
        _ => 1,
    }
}
