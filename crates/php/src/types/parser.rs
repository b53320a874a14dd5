//! The grammar of docblock types.

use super::keyword::docblock_type;
use super::{ShapeField, Type};
use crate::{NameScope, limits};

/// Reads the type at the start of `text`, and gives it with the text that follows.
pub fn parse_type<'a>(text: &'a str, scope: &NameScope) -> Option<(Type, &'a str)> {
    let mut parser = Parser { rest: text, scope, depth: 0 };
    let parsed = parser.union()?;
    Some((parsed, parser.rest.trim_start()))
}

struct Parser<'a, 's> {
    rest: &'a str,
    scope: &'s NameScope,
    depth: usize,
}

impl<'a> Parser<'a, '_> {
    /// The text after white space and, inside brackets, `//` comments.
    fn ahead(&self) -> &'a str {
        let mut ahead = self.rest.trim_start();
        while self.depth > 0 && ahead.starts_with("//") {
            ahead = ahead.split_once('\n').map_or("", |(_, next_line)| next_line.trim_start());
        }
        ahead
    }

    fn eat(&mut self, token: &str) -> bool {
        self.ahead().strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn eat_adjacent(&mut self, token: &str) -> bool {
        self.rest.strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn eat_word(&mut self, word: &str) -> bool {
        self.ahead().strip_prefix(word).is_some_and(|rest| rest.starts_with(char::is_whitespace)) && self.eat(word)
    }

    fn expect(&mut self, token: &str) -> Option<()> {
        self.eat(token).then_some(())
    }

    fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(self.rest.find(|c| !belongs(c)).unwrap_or(self.rest.len()));
        taken
    }

    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        if self.depth >= limits::TYPE_DEPTH {
            return None;
        }
        self.depth += 1;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    /// Items with commas between them, up to `closer`.
    fn list<T>(&mut self, closer: &str, mut item: impl FnMut(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        self.nested(|this| {
            let mut items = Vec::new();
            while !this.eat(closer) {
                items.push(item(this)?);
                // Shapes written one field to a line often lack their commas.
                let gap = &this.rest[..this.rest.len() - this.ahead().len()];
                if !this.eat(",") && !gap.contains('\n') && !this.ahead().starts_with(closer) {
                    return None;
                }
            }
            Some(items)
        })
    }

    fn union(&mut self) -> Option<Type> {
        let mut members = vec![self.intersection()?];
        while self.eat("|") {
            let before = self.rest;
            match self.intersection() {
                Some(member) => members.push(member),
                // A stray `|` before the variable or the end.
                None if self.depth == 0 && before.trim_start().chars().next().is_none_or(|next| next == '$') => {
                    self.rest = before;
                }
                None => return None,
            }
        }
        Some(Type::union(members))
    }

    fn intersection(&mut self) -> Option<Type> {
        let mut members = vec![self.postfixed()?];
        while self
            .ahead()
            .strip_prefix('&')
            .is_some_and(|rest| !rest.trim_start().starts_with(['$', '.', ',', ')', '=']))
        {
            self.eat("&");
            members.push(self.postfixed()?);
        }
        Some(if members.len() == 1 { members.remove(0) } else { Type::Intersection(members) })
    }

    fn postfixed(&mut self) -> Option<Type> {
        let nullable = self.eat("?");
        let mut parsed = self.atom()?;
        let mut depth = self.depth;
        while self.eat_adjacent("[") {
            depth += 1;
            if depth > limits::TYPE_DEPTH {
                return None;
            }
            parsed = if self.eat("]") {
                Type::array_of(parsed)
            } else {
                let inside = self.nested(Self::union)?;
                self.expect("]")?;
                // `array[Item]` is an old spelling of `Item[]`; `T['key']` is the type at an offset.
                if parsed == Type::array_of(Type::Mixed) { Type::array_of(inside) } else { Type::Mixed }
            };
        }
        Some(if nullable { Type::union([parsed, Type::Null]) } else { parsed })
    }

    fn atom(&mut self) -> Option<Type> {
        self.rest = self.ahead();
        match self.rest.as_bytes() {
            [b'(', ..] => {
                self.eat("(");
                let inner = self.nested(Self::conditional)?;
                self.expect(")").map(|()| inner)
            }
            [b'\'' | b'"', ..] => self.quoted().map(Type::StringLiteral),
            [b'0'..=b'9', ..] | [b'-' | b'+', b'0'..=b'9', ..] => self.number(),
            [b'$', ..] => (self.variable() == "$this").then_some(Type::Static),
            [b'[', b']', ..] => self.expect("[]").map(|()| Type::array_of(Type::Mixed)),
            _ => self.named(),
        }
    }

    /// `$a is T ? A : B` gives both of its arms.
    fn conditional(&mut self) -> Option<Type> {
        self.rest = self.ahead();
        let is_parameter = self.rest.starts_with('$') && !self.rest.starts_with("$this");
        let subject = if is_parameter { Some(self.variable()).and(None) } else { Some(self.union()?) };
        if !self.eat_word("is") {
            return subject;
        }
        self.eat_word("not");
        self.union()?;
        self.expect("?")?;
        let then = self.nested(Self::conditional)?;
        self.expect(":")?;
        Some(Type::union([then, self.nested(Self::conditional)?]))
    }

    fn variable(&mut self) -> &'a str {
        self.take_while(|c| c == '$' || is_name_part(c))
    }

    fn quoted(&mut self) -> Option<String> {
        let mut characters = self.rest.chars();
        let quote = characters.next()?;
        let mut text = String::new();
        loop {
            match characters.next()? {
                '\\' if characters.as_str().starts_with([quote, '\\']) => text.extend(characters.next()),
                character if character == quote => break,
                character => text.push(character),
            }
        }
        self.rest = characters.as_str();
        Some(text)
    }

    fn number(&mut self) -> Option<Type> {
        let text =
            self.take_while(|c| c.is_ascii_alphanumeric() || matches!(c, '-' | '+' | '.' | '_')).replace('_', "");
        let integer = text.strip_prefix("0x").map_or_else(|| text.parse(), |digits| i64::from_str_radix(digits, 16));
        integer.map(Type::IntLiteral).ok().or_else(|| text.parse().ok().map(Type::FloatLiteral))
    }

    fn name(&mut self) -> Option<&'a str> {
        let start = self.rest;
        let name = self.take_while(|c| is_name_part(c) || matches!(c, '\\' | '-')).trim_end_matches('-');
        self.rest = &start[name.len()..];
        name.starts_with(|c: char| c != '-' && !c.is_ascii_digit()).then_some(name)
    }

    fn named(&mut self) -> Option<Type> {
        let name = self.name()?;
        let is = |keywords: &[&str]| {
            keywords.iter().any(|keyword| name.trim_start_matches('\\').eq_ignore_ascii_case(keyword))
        };
        if self.eat_adjacent("::") {
            let pattern = self.take_while(|c| is_name_part(c) || c == '*').to_owned();
            let class = Box::new(docblock_type(name, Vec::new(), self.scope));
            return Some(if pattern == "class" {
                Type::ClassString(Some(class))
            } else {
                Type::ClassConstant { class, pattern }
            });
        }
        let opens_shape =
            self.rest.trim_start_matches(' ').strip_prefix('{').is_some_and(|inside| !inside.starts_with('@'));
        if opens_shape && is(&["array", "list", "non-empty-array", "non-empty-list", "object", "stdClass"]) {
            let after_name = self.rest;
            let shape = self.shape(is(&["object", "stdClass"]));
            // After a space, braces that hold no shape are prose.
            if shape.is_some() || after_name.starts_with('{') || self.depth > 0 {
                return shape;
            }
            self.rest = after_name;
        }
        let arguments = if self.eat_adjacent("<") { self.list(">", Self::argument)? } else { Vec::new() };
        if is(&["callable", "Closure", "pure-callable", "pure-Closure"]) && self.eat_adjacent("(") {
            return self.callable();
        }
        Some(docblock_type(name, arguments, self.scope))
    }

    fn argument(&mut self) -> Option<Type> {
        if self.eat("*") {
            return Some(Type::Mixed);
        }
        let _variance = self.eat_word("covariant") || self.eat_word("contravariant");
        let argument = self.conditional()?;
        // The bound of a callable's own template parameter.
        if self.eat_word("of") {
            self.union()?;
        }
        Some(argument)
    }

    fn callable(&mut self) -> Option<Type> {
        self.list(")", |this| {
            if !this.eat("...") {
                this.union()?;
            }
            this.take_while(|c| matches!(c, ' ' | '&' | '.' | '$' | '=') || is_name_part(c));
            Some(())
        })?;
        let returns = if self.eat(":") { Some(Box::new(self.nested(Self::postfixed)?)) } else { None };
        Some(Type::Callable(returns))
    }

    fn shape(&mut self, object: bool) -> Option<Type> {
        self.expect("{")?;
        let (mut open, mut position) = (false, 0);
        let fields = self.list("}", |this| {
            if this.eat("...") {
                open = true;
                return if this.eat("<") { this.list(">", Self::argument).map(|_| None) } else { Some(None) };
            }
            let start = this.rest;
            let (key, optional) = this.field_key().unwrap_or_else(|| {
                this.rest = start;
                position += 1;
                ((position - 1).to_string(), false)
            });
            Some(Some(ShapeField { key, optional, value: this.union()? }))
        })?;
        Some(Type::Shape { fields: fields.into_iter().flatten().collect(), open, object })
    }

    /// `key:`, `'key'?:` or `0:`, and whether it is optional.
    fn field_key(&mut self) -> Option<(String, bool)> {
        self.rest = self.ahead();
        let key = if self.rest.starts_with(['\'', '"']) {
            self.quoted()?
        } else {
            let start = self.rest;
            let is_key_part = |c| is_name_part(c) || matches!(c, '-' | '.' | '\\' | '$' | '@' | '*');
            self.take_while(is_key_part);
            if self.eat_adjacent("::") {
                self.take_while(is_key_part);
            }
            start[..start.len() - self.rest.len()].to_owned()
        };
        let optional = self.eat("?");
        (self.eat(":") || self.eat("=>")).then_some((key, optional))
    }
}

fn is_name_part(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}
