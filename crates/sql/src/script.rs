//! A dump, split into the statements that can change its structure. Data and routines are stepped over.

use crate::lexer::{Dialect, Lexer, Token, TokenKind};

const STRUCTURAL_VERBS: [&str; 5] = ["create", "alter", "drop", "rename", "comment"];
const ROUTINES: [&str; 5] = ["trigger", "procedure", "function", "event", "rule"];

/// The line on which a string, name or comment without an end begins.
pub struct Unterminated(pub u32);

pub struct Script<'s> {
    lexer: Lexer<'s>,
    delimiter: &'s str,
}

impl<'s> Script<'s> {
    pub fn new(text: &'s str, dialect: Dialect) -> Self {
        Self { lexer: Lexer::new(text, dialect, 1), delimiter: ";" }
    }

    /// The next token of this statement.
    fn token(&mut self) -> Option<Token<'s>> {
        self.lexer.skip_blanks();
        if self.lexer.rest().starts_with(self.delimiter) {
            self.lexer.take_bytes(self.delimiter.len());
            return None;
        }
        self.lexer.next()
    }

    /// Gives no tokens for a routine.
    fn structural(&mut self, first: Token<'s>) -> Result<Vec<Token<'s>>, Unterminated> {
        let mut tokens = vec![first];
        let mut may_be_routine = first.is("create");
        while let Some(token) = self.token() {
            if may_be_routine && token.is_any(&ROUTINES) {
                self.skip_routine();
                return Ok(Vec::new());
            }
            may_be_routine &= !token.is_any(&["table", "view", "type", "domain", "index"]);
            if token.kind == TokenKind::Unterminated {
                self.skip_damaged();
                return Err(Unterminated(token.line));
            }
            if let Some(offset) = next_statement_inside(token.text) {
                self.lexer.resume_inside(token, offset);
                return Err(Unterminated(token.line));
            }
            // `DELIMITER` leaves a plain `;` its meaning on the server.
            if token.is(";") {
                break;
            }
            if token.is_any(&["create", "alter"]) && self.starts_next_statement(&tokens, token) {
                self.lexer.resume_inside(token, 0);
                break;
            }
            tokens.push(token);
        }
        Ok(tokens)
    }

    /// Whether the statement so far has lost its `;`.
    fn starts_next_statement(&self, tokens: &[Token], verb: Token) -> bool {
        tokens.last().is_some_and(|last| last.line < verb.line)
            && self.lexer.clone().next().is_some_and(|next| next.is_any(&["table", "view"]))
    }

    fn skip_damaged(&mut self) {
        let rest = self.lexer.rest();
        self.lexer.take_bytes(rest.find(';').unwrap_or(rest.len()));
    }

    /// Without a `DELIMITER`, only `BEGIN` and `END` tell which `;` is the last.
    fn skip_routine(&mut self) {
        if self.delimiter != ";" {
            while self.token().is_some() {}
            return;
        }
        let mut depth = 0_usize;
        let mut follows_end = false;
        for token in self.lexer.by_ref() {
            if token.is(";") && depth == 0 {
                return;
            } else if token.is("end") {
                depth = depth.saturating_sub(1);
            } else if token.is_any(if follows_end { &["if", "loop", "while", "repeat"] } else { &["begin", "case"] }) {
                depth += 1;
            }
            follows_end = token.is("end");
        }
    }

    fn skip_statement(&mut self, first: Token) -> Result<(), Unterminated> {
        let mut has_rows = false;
        let mut next = Some(first);
        while let Some(token) = next {
            if token.kind == TokenKind::Unterminated {
                self.skip_damaged();
                return Err(Unterminated(token.line));
            }
            has_rows |= token.is("stdin") && first.is("copy");
            next = self.token();
        }
        while has_rows && !self.lexer.rest().is_empty() {
            has_rows = self.lexer.take_line().trim_end() != "\\.";
        }
        Ok(())
    }
}

impl<'s> Iterator for Script<'s> {
    type Item = Result<Vec<Token<'s>>, Unterminated>;

    fn next(&mut self) -> Option<Self::Item> {
        while !self.lexer.rest().is_empty() {
            let Some(first) = self.token() else { continue };
            if first.is("delimiter") {
                self.delimiter = self.lexer.take_line().split_whitespace().next().unwrap_or(";");
            } else if first.is_any(&["\\", "."]) {
                // A command of psql or sqlite3.
                self.lexer.take_line();
            } else if first.is_any(&STRUCTURAL_VERBS) {
                return Some(self.structural(first));
            } else if let Err(unterminated) = self.skip_statement(first) {
                return Some(Err(unterminated));
            }
        }
        None
    }
}

/// A quote that was never closed pairs up with one in a later statement. This finds where that statement starts.
fn next_statement_inside(quoted: &str) -> Option<usize> {
    if !quoted.starts_with(['\'', '"', '`']) {
        return None;
    }
    quoted.match_indices(";\n").map(|(at, _)| at + 1).find(|at| {
        let word = quoted[*at..].split_whitespace().next().unwrap_or("");
        ["create", "alter", "drop", "insert"].iter().any(|verb| word.eq_ignore_ascii_case(verb))
    })
}
