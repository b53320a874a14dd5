//! The nodes of well-formed, everyday code, by recursive descent, at a small part of tree-sitter's cost.
//!
//! It knows no errors. At the first token that it does not expect it gives up, and tree-sitter reads the whole stretch:
//! broken code, the `if (...):` syntax, property hooks, trait rules, `goto` and `$$name`.

mod declaration;
mod expression;
mod operand;
mod statement;

use super::Kind;
use super::spelling::NAME;
use super::tree::Entry;
use crate::limits;

const VARIABLE: &str = "$_";

/// Levels of statements and expressions. Deeper code is left to tree-sitter, which does not recurse.
const DEPTH: usize = 200;

/// `spellings` are those of the skeleton's tokens.
pub(super) fn parse(spellings: &[&str]) -> Option<Vec<Entry>> {
    let mut parser = Parser { spellings, at: 0, depth: 0, closed: Vec::with_capacity(spellings.len()) };
    parser.node(Kind::Other, |this| this.repeat_until("", Parser::statement))?;
    Some(parents_first(&parser.closed))
}

struct Parser<'a> {
    spellings: &'a [&'a str],
    at: usize,
    depth: usize,
    /// Each node follows its descendants, so that `a` can become the child of `a + b` after it is read.
    closed: Vec<Closed>,
}

/// Where a node starts.
#[derive(Clone, Copy)]
struct Mark {
    token: u32,
    /// The index of its first descendant, or else its own.
    node: u32,
}

struct Closed {
    kind: Kind,
    start: Mark,
    last_token: u32,
}

/// Before a node come its ancestors, and all that was closed before it started.
fn parents_first(closed: &[Closed]) -> Vec<Entry> {
    let mut entries = vec![Entry { kind: Kind::Other, first_token: 0, last_token: 0, end: 0 }; closed.len()];
    let mut ancestor_starts = Vec::new();
    for (index, &Closed { kind, start, last_token }) in (0..closed.len() as u32).zip(closed).rev() {
        while ancestor_starts.pop_if(|ancestor| *ancestor > index).is_some() {}
        let depth = ancestor_starts.len() as u32;
        entries[(start.node + depth) as usize] =
            Entry { kind, first_token: start.token, last_token, end: index + depth + 1 };
        ancestor_starts.push(start.node);
    }
    entries
}

impl<'a> Parser<'a> {
    /// Empty at the end.
    fn peek(&self) -> &'a str {
        self.ahead(0)
    }

    fn ahead(&self, distance: usize) -> &'a str {
        self.spellings.get(self.at + distance).copied().unwrap_or("")
    }

    fn eat(&mut self, spelling: &str) -> bool {
        let is_next = self.peek() == spelling;
        self.at += usize::from(is_next);
        is_next
    }

    fn expect(&mut self, spelling: &str) -> Option<()> {
        self.eat(spelling).then_some(())
    }

    fn mark(&self) -> Mark {
        Mark { token: self.at as u32, node: self.closed.len() as u32 }
    }

    fn close(&mut self, start: Mark, kind: Kind) -> Option<()> {
        self.closed.push(Closed { kind, start, last_token: self.at.checked_sub(1)? as u32 });
        Some(())
    }

    fn node(&mut self, kind: Kind, read: impl FnOnce(&mut Self) -> Option<()>) -> Option<()> {
        let start = self.mark();
        read(self)?;
        self.close(start, kind)
    }

    /// A node whose first token is already known.
    fn led(&mut self, kind: Kind, read_rest: impl FnOnce(&mut Self) -> Option<()>) -> Option<()> {
        self.node(kind, |this| {
            this.at += 1;
            read_rest(this)
        })
    }

    fn leaf(&mut self, kind: Kind, spelling: &str) -> Option<()> {
        self.node(kind, |this| this.expect(spelling))
    }

    fn name(&mut self) -> Option<()> {
        self.leaf(Kind::Name, NAME)
    }

    fn variable(&mut self) -> Option<()> {
        self.leaf(Kind::VariableName, VARIABLE)
    }

    fn nested(&mut self, read: impl FnOnce(&mut Self) -> Option<()>) -> Option<()> {
        self.depth = Some(self.depth + 1).filter(|depth| *depth <= DEPTH)?;
        limits::with_stack(|| read(self))?;
        self.depth -= 1;
        Some(())
    }

    /// Reads something only if it starts with `spelling`.
    fn if_next(&mut self, spelling: &str, read: impl FnOnce(&mut Self) -> Option<()>) -> Option<()> {
        if self.peek() == spelling { read(self) } else { Some(()) }
    }

    /// Reads something only if it follows `spelling`.
    fn if_after(&mut self, spelling: &str, read: impl FnOnce(&mut Self) -> Option<()>) -> Option<()> {
        if self.eat(spelling) { read(self) } else { Some(()) }
    }

    /// Leaves `end` to the caller.
    fn repeat_until(&mut self, end: &str, read: impl Fn(&mut Self) -> Option<()>) -> Option<()> {
        while self.peek() != end {
            read(self)?;
        }
        Some(())
    }

    fn in_braces(&mut self, kind: Kind, read: impl Fn(&mut Self) -> Option<()>) -> Option<()> {
        self.node(kind, |this| {
            this.expect("{")?;
            this.repeat_until("}", read)?;
            this.expect("}")
        })
    }

    /// One or more.
    fn separated(&mut self, separator: &str, read: impl Fn(&mut Self) -> Option<()>) -> Option<()> {
        read(self)?;
        while self.eat(separator) {
            read(self)?;
        }
        Some(())
    }

    /// Any number, with commas between them and perhaps after them, and then `closer`.
    fn list(&mut self, closer: &str, read: impl Fn(&mut Self) -> Option<()>) -> Option<()> {
        while !self.eat(closer) {
            read(self)?;
            (self.eat(",") || self.peek() == closer).then_some(())?;
        }
        Some(())
    }

    fn round_list(&mut self, read: impl Fn(&mut Self) -> Option<()>) -> Option<()> {
        self.expect("(")?;
        self.list(")", read)
    }
}
