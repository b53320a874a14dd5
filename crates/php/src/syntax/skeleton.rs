//! The reduced tokens that are parsed. Their brackets always pair up, which keeps a syntax error local.

use std::ops::Range;

use super::brackets::{Bracket, OpenBrackets};
use super::spelling::{self, NAME, Neighbours};
use super::{Fault, Lexer, Token, TokenKind, scan};
use crate::{ProblemKind, limits};

/// A stretch of code inside PHP tags.
#[derive(Clone, Debug)]
pub struct Fragment {
    pub bytes: Range<usize>,
    pub line: u32,
}

/// How to find the end of a named function's body, which is then left out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bodies {
    ByBraces,
    ByIndentation,
    /// Leave them in.
    Keep,
}

#[derive(Default)]
pub struct Skeleton<'s> {
    pub tokens: Vec<Token>,
    /// One for each token.
    pub spellings: Vec<&'s str>,
    pub comments: Vec<Token>,
    /// For each token, how many comments precede it in all.
    pub comments_before: Vec<u32>,
    pub faults: Vec<Fault>,
}

impl<'s> Skeleton<'s> {
    pub fn build(lexer: Lexer<'s>, bodies: Bodies) -> Self {
        let mut builder = Builder {
            lexer,
            bodies,
            skeleton: Skeleton::default(),
            open: OpenBrackets::default(),
            before: [""; 3],
            awaited_class: None,
            awaited_body: None,
            is_in_member_value: false,
        };
        while let Some(token) = builder.lexer.next() {
            builder.token(token);
        }
        builder.finish()
    }

    /// Whether its brackets or quotes do not pair up.
    pub fn is_damaged(&self) -> bool {
        self.faults.iter().any(|fault| fault.kind == ProblemKind::Syntax)
    }

    /// Takes another reading of the same code, if that finds a lost quote sooner or has no more faults.
    pub fn or_mended(self, other: Self) -> Self {
        let first_lost = |skeleton: &Self| {
            skeleton.tokens.iter().find(|token| token.kind == TokenKind::Unterminated).map_or(u32::MAX, |it| it.line)
        };
        if first_lost(&other) < first_lost(&self) || other.faults.len() <= self.faults.len() { other } else { self }
    }

    /// The spellings as one text, and for each of its bytes, an index into `tokens`.
    pub fn text(&self) -> (String, Vec<u32>) {
        let (mut text, mut token_at) = (String::new(), Vec::new());
        let stands_alone = |byte| matches!(byte, b'(' | b')' | b'[' | b']' | b'{' | b'}' | b',' | b';');
        for (index, spelling) in (0..).zip(&self.spellings) {
            if let (Some(&last), Some(&first)) = (text.as_bytes().last(), spelling.as_bytes().first()) {
                let would_join = scan::is_name_part(last) == scan::is_name_part(first);
                // After `public(` the grammar expects `set)`, rather than a type in brackets.
                if would_join && !stands_alone(last) && !stands_alone(first) || text.ends_with("public") {
                    text.push(' ');
                }
            }
            text.push_str(spelling);
            token_at.resize(text.len(), index);
        }
        (text, token_at)
    }
}

struct Builder<'s> {
    lexer: Lexer<'s>,
    bodies: Bodies,
    skeleton: Skeleton<'s>,
    open: OpenBrackets,
    /// The last three spellings, nearest first.
    before: [&'s str; 3],
    /// The bracket depth at which the next `{` opens a class.
    awaited_class: Option<usize>,
    /// The same for a named function, with the place of its name.
    awaited_body: Option<(usize, usize)>,
    /// After the `=` of a property or a class constant.
    is_in_member_value: bool,
}

impl<'s> Builder<'s> {
    fn token(&mut self, token: Token) {
        match token.kind {
            TokenKind::Comment => self.skeleton.comments.push(token),
            TokenKind::Word => self.word(token),
            TokenKind::Variable => self.emit(token, "$_"),
            TokenKind::Punctuation => self.punctuation(token),
            TokenKind::EchoTag => self.emit(token, "echo"),
            TokenKind::CloseTag => self.end_statement(token),
            TokenKind::Html if self.lexer.text(token).trim_ascii().is_empty() => {}
            TokenKind::Html => ["echo", NAME, ";"].into_iter().for_each(|spelling| self.emit(token, spelling)),
            TokenKind::Unterminated => {
                self.fault(token.line, "this string or comment has no end");
                self.emit(token, NAME);
                self.end_lost_string(token);
            }
            TokenKind::Number | TokenKind::String | TokenKind::Opaque | TokenKind::Body => self.emit(token, NAME),
        }
    }

    fn emit(&mut self, token: Token, spelling: &'s str) {
        let Skeleton { tokens, spellings, comments, comments_before, .. } = &mut self.skeleton;
        spellings.push(spelling);
        tokens.push(token);
        comments_before.push(comments.len() as u32);
        self.before = [spelling, self.before[0], self.before[1]];
    }

    fn fault(&mut self, line: u32, detail: &str) {
        self.skeleton.faults.push(Fault::syntax(line, detail));
    }

    fn word(&mut self, mut token: Token) {
        let neighbours = Neighbours {
            before: self.before,
            after: self.lexer.ahead(),
            in_parentheses: self.open.innermost() == Some(Bracket::Round),
        };
        let spelling = spelling::of_word(self.lexer.text(token), &neighbours);
        if matches!(spelling, "public" | "protected" | "private" | "const" | "function") {
            self.end_member(token);
        }
        match spelling {
            NAME if matches!(self.before, ["function", ..] | ["&", "function", _]) => {
                self.awaited_body = Some((self.open.depth(), token.start));
            }
            "class" | "interface" | "trait" | "enum" => self.awaited_class = Some(self.open.depth()),
            "public" if neighbours.after.get(..5).is_some_and(|next| next.eq_ignore_ascii_case(b"(set)")) => {
                token.end = self.lexer.nth(2).map_or(token.end, |close| close.end);
            }
            "use"
                if !matches!(self.before[0], ")" | "function")
                    && self.awaited_class.is_none()
                    && self.open.innermost() != Some(Bracket::ClassBody) =>
            {
                return self.keyword_with_names(token, spelling);
            }
            "insteadof" => return self.keyword_with_names(token, spelling),
            "declare" => return self.skip_declare(),
            "enddeclare" => return,
            "__halt_compiler" => {
                self.lexer.take_until(self.lexer.source().len(), TokenKind::Opaque);
                return;
            }
            _ => {}
        }
        self.emit(token, spelling);
    }

    /// Before the start of a class's next member, supplies the `;` that the last one lacks.
    fn end_member(&mut self, next: Token) {
        let has_ended = match self.before[0] {
            NAME | "]" | ")" => self.is_in_member_value,
            last => last == "$_",
        };
        if has_ended && self.open.innermost() == Some(Bracket::ClassBody) {
            let line = self.skeleton.tokens.last().map_or(next.line, |last| last.line);
            self.fault(line, "a `;` is missing at the end of this line");
            self.semicolon(Token { kind: TokenKind::Punctuation, end: next.start, ..next });
        }
    }

    /// Makes one token of the list of names that follows a keyword.
    fn keyword_with_names(&mut self, keyword: Token, spelling: &'s str) {
        let mut end = keyword.end;
        let mut last = spelling;
        let mut ahead = self.lexer.clone();
        while let Some(token) = ahead.next_code() {
            let text = ahead.text(token);
            let is_part = match token.kind {
                TokenKind::Word => {
                    let joins = ["use", "insteadof", "function", "const", "as", ",", "{"];
                    text.eq_ignore_ascii_case("as") || joins.iter().any(|join| join.eq_ignore_ascii_case(last))
                }
                _ => matches!(text, "," | "{" | "}"),
            };
            if !is_part {
                break;
            }
            (end, last) = (token.end, text);
            self.lexer = ahead.clone();
        }
        self.emit(keyword, spelling);
        self.emit(Token { start: keyword.end, end, ..keyword }, NAME);
    }

    fn skip_declare(&mut self) {
        let source = self.lexer.source();
        self.lexer.find(|token| matches!(&source[token.start..token.end], ")" | ";"));
        if self.lexer.ahead().starts_with(b":") {
            self.lexer.next();
        }
    }

    fn punctuation(&mut self, token: Token) {
        match self.lexer.text(token) {
            "(" if self.before[0] == "for" => self.open(token, Bracket::ForHeader, "("),
            "(" => self.open(token, Bracket::Round, "("),
            text @ ("[" | "#[") => self.open(token, Bracket::Square, text),
            "{" => self.brace(token),
            text @ (")" | "]" | "}") => self.close(token, text),
            ";" => self.semicolon(token),
            // The grammar lacks `default, =>`.
            "," if self.before[0] == "default" => {}
            "=" => {
                self.is_in_member_value |= self.open.innermost() == Some(Bracket::ClassBody);
                self.emit(token, "=");
            }
            text => self.emit(token, text),
        }
    }

    fn semicolon(&mut self, token: Token) {
        while matches!(self.open.innermost(), Some(Bracket::Round | Bracket::Square)) {
            self.force_close(token);
        }
        (self.awaited_body, self.awaited_class, self.is_in_member_value) = (None, None, false);
        // The grammar has no room for an empty statement before the first case of a `switch`.
        if !matches!(self.before[0], "" | "{") {
            self.emit(token, ";");
        }
    }

    /// The rest of its line went with it. That may have ended an attribute, or an element of a list that goes on.
    fn end_lost_string(&mut self, token: Token) {
        let (rest, Skeleton { tokens, spellings, .. }) = (self.lexer.text(token).trim_end(), &self.skeleton);
        let on_line = tokens.iter().zip(spellings).rev().take_while(|(earlier, _)| earlier.line == token.line);
        let ends_attribute = rest.ends_with(']') && on_line.last().is_some_and(|(_, first)| *first == "#[");
        let ends_element = rest.ends_with(',');
        while (ends_attribute || ends_element) && self.open.innermost_line() == Some(token.line) {
            self.force_close(token);
        }
        if ends_element && matches!(self.open.innermost(), Some(Bracket::Round | Bracket::Square)) {
            self.emit(token, ",");
        } else if !ends_attribute {
            self.semicolon(token);
        }
    }

    fn end_statement(&mut self, token: Token) {
        if !matches!(self.before[0], ";" | ":") {
            self.semicolon(token);
        }
    }

    fn brace(&mut self, token: Token) {
        let depth = self.open.depth();
        self.is_in_member_value = false;
        if let Some((_, name)) = self.awaited_body.take_if(|(awaited, _)| *awaited == depth) {
            if !self.leave_out_body(token, name) {
                self.open(token, Bracket::Block, "{");
            }
        } else if self.awaited_class.take_if(|awaited| *awaited == depth).is_some() {
            self.open(token, Bracket::ClassBody, "{");
        } else if self.is_curly_offset() {
            self.open(token, Bracket::CurlyOffset, "[");
        } else {
            self.open(token, Bracket::Block, "{");
        }
    }

    /// As opposed to the hooks of a property, which start with a word, an attribute or a comment.
    fn is_curly_offset(&self) -> bool {
        let ahead = self.lexer.ahead();
        let word = &ahead[..scan::name_end(ahead, 0)];
        let starts_hook =
            matches!(word, b"get" | b"set" | b"final") || matches!(ahead, [b'&' | b'#' | b'/' | b'}', ..]);
        matches!(self.before, ["$_" | "]", ..] | [NAME, "->", _]) && !starts_hook
    }

    fn leave_out_body(&mut self, brace: Token, name: usize) -> bool {
        let bytes = self.lexer.source().as_bytes();
        let ends = match self.bodies {
            Bodies::ByBraces => scan::block_end(bytes, brace.end).map(|close| (close, close + 1)),
            Bodies::ByIndentation => scan::indented_block_end(bytes, name, brace.end),
            Bodies::Keep => return false,
        };
        let Some((contents_end, end)) = ends else {
            self.bodies = Bodies::Keep;
            return false;
        };
        if contents_end == end {
            self.fault(brace.line, "the `{` on this line has no `}`");
        }
        let contents = self.lexer.take_until(contents_end, TokenKind::Body);
        self.emit(contents, "{");
        let close = self.lexer.take_until(end, TokenKind::Punctuation);
        self.emit(close, "}");
        true
    }

    fn open(&mut self, token: Token, bracket: Bracket, spelling: &'s str) {
        self.emit(token, spelling);
        self.open.push(bracket, token.line);
        if self.open.depth() > limits::BRACKET_DEPTH {
            self.leave_out_contents(token, bracket);
        }
    }

    fn leave_out_contents(&mut self, opener: Token, bracket: Bracket) {
        let message = format!("brackets are nested more than {} deep", limits::BRACKET_DEPTH);
        self.skeleton.faults.push(Fault { kind: ProblemKind::Limit, line: opener.line, message });
        let mut depth = 1_usize;
        while depth > 0
            && let Some(token) = self.lexer.next()
        {
            match self.lexer.text(token) {
                "(" | "[" | "#[" | "{" => depth += 1,
                ")" | "]" | "}" => depth -= 1,
                _ => {}
            }
        }
        self.emit(Token { kind: TokenKind::Opaque, ..opener }, NAME);
        if bracket == Bracket::Block {
            self.emit(opener, ";");
        }
        self.open.pop();
        self.emit(opener, bracket.spelled_closer());
    }

    fn close(&mut self, token: Token, closer: &str) {
        // `function () { a(); );` has lost its `}`.
        if closer != "}" && self.open.innermost() == Some(Bracket::Block) && matches!(self.before[0], ";" | "}") {
            self.force_close(token);
        }
        let Some(unclosed) = self.open.unclosed_before(closer) else {
            return self.fault(token.line, &format!("this `{closer}` closes nothing"));
        };
        for _ in 0..unclosed {
            self.force_close(token);
        }
        if let Some((bracket, _)) = self.open.pop() {
            self.emit(token, bracket.spelled_closer());
        }
    }

    fn force_close(&mut self, at: Token) {
        if let Some((bracket, line)) = self.open.pop() {
            self.fault(line, &format!("a bracket on this line has no `{}`", bracket.written_closer()));
            self.emit(Token { kind: TokenKind::Punctuation, end: at.start, ..at }, bracket.spelled_closer());
        }
    }

    fn finish(mut self) -> Skeleton<'s> {
        let end = self.lexer.take_until(self.lexer.source().len(), TokenKind::Punctuation);
        while self.open.depth() > 0 {
            self.force_close(end);
            if self.before[0] == ")" && self.open.innermost() == Some(Bracket::Block) {
                self.emit(end, ";");
            }
        }
        // Besides ending an expression that stands alone, this gives the last comments a token to precede.
        self.emit(end, ";");
        self.skeleton
    }
}
