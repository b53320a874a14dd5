//! Doctrine-style annotations, `@Name(key="value", {1, 2}, @Nested)`, read as the attributes that they stand for.

use oa_php::ast::{Arg, ArrayItem, Attribute, ClassRef, Expr, ExprKind, GlobalName, Member};
use oa_php::{Doc, Location, Name};

const MAX_DEPTH: usize = 64;

/// Broken annotations after which a docblock is given up. Each may have been read to its end.
const MAX_BROKEN: usize = 32;

#[derive(Debug, PartialEq)]
pub struct SyntaxError {
    pub location: Location,
    /// The annotation that is lost, as written.
    pub annotation: String,
    pub message: String,
    pub remedy: &'static str,
}

/// The annotations of a docblock whose class `is_wanted`. A broken one costs only itself.
pub fn parse(doc: &Doc, is_wanted: &dyn Fn(Name) -> bool) -> Vec<Result<Attribute, SyntaxError>> {
    let mut text = String::with_capacity(doc.raw.len());
    let mut lines = Vec::new();
    for (number, line) in doc.lines() {
        lines.push((text.len(), number));
        text.push_str(line);
        text.push('\n');
    }
    let mut parser = Parser { doc, text: &text, lines, at: 0, depth: 0 };
    let (mut found, mut broken) = (Vec::new(), 0);
    while let Some(offset) = text[parser.at..].find('@').filter(|_| broken < MAX_BROKEN) {
        let start = parser.at + offset;
        parser.at = start + 1;
        if text[..start].ends_with(|before: char| !before.is_whitespace() && !matches!(before, '*' | ')' | ',')) {
            continue;
        }
        let written = parser.word();
        let name = parser.annotation_class(written);
        if written.is_empty() || parser.is_in_sentence(start) || !is_wanted(name) {
            continue;
        }
        parser.depth = 0;
        found.push(match parser.arguments() {
            Ok(args) => Ok(Attribute { name, args, location: parser.location(start) }),
            Err(Unexpected { at, message, remedy }) => {
                (parser.at, broken) = (parser.end_of_broken(start), broken + 1);
                Err(SyntaxError { location: parser.location(at), annotation: format!("@{written}"), message, remedy })
            }
        });
    }
    found
}

struct Unexpected {
    at: usize,
    message: String,
    remedy: &'static str,
}

type Parsed<T> = Result<T, Unexpected>;

struct Parser<'a> {
    doc: &'a Doc,
    text: &'a str,
    /// The offset and number of each line.
    lines: Vec<(usize, u32)>,
    at: usize,
    depth: usize,
}

impl<'a> Parser<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn location(&self, offset: usize) -> Location {
        let index = self.lines.partition_point(|(start, _)| *start <= offset).saturating_sub(1);
        Location { line: self.lines.get(index).map_or(self.doc.location.line, |line| line.1), ..self.doc.location }
    }

    /// Stars count as space, as a second margin is a common slip.
    fn skip_space(&mut self) {
        self.at = self.text.len() - self.rest().trim_start_matches(|c: char| c.is_whitespace() || c == '*').len();
    }

    fn eat(&mut self, symbol: char) -> bool {
        self.skip_space();
        let is_next = self.rest().starts_with(symbol);
        self.at += usize::from(is_next);
        is_next
    }

    fn word(&mut self) -> &'a str {
        let rest = self.rest();
        let end = rest.find(|c: char| !c.is_alphanumeric() && !matches!(c, '_' | '\\')).unwrap_or(rest.len());
        self.at += end;
        &rest[..end]
    }

    /// swagger-php knows `@OA\` without an import.
    fn annotation_class(&self, written: &str) -> Name {
        match written.split_once('\\') {
            Some((alias, name)) if alias.eq_ignore_ascii_case("OA") && !self.imports_other_tool(alias) => {
                Name::from(&format!("OpenApi\\Annotations\\{name}"))
            }
            Some(("OpenApi", _)) => Name::from(written),
            _ => self.doc.scope.resolve_class(written),
        }
    }

    /// Whether the name that opens at `start` has no brackets, and is only mentioned.
    fn is_in_sentence(&self, start: usize) -> bool {
        let follows_word = self.text[..start].trim_end_matches([' ', ',']).ends_with(char::is_alphabetic);
        self.rest().starts_with('-') || (follows_word && !self.rest().trim_start().starts_with('('))
    }

    fn imports_other_tool(&self, alias: &str) -> bool {
        let mut imports = self.doc.scope.classes.iter();
        imports.any(|(known, target)| known.eq_ignore_ascii_case(alias) && !target.starts_with("OpenApi\\"))
    }

    fn unexpected(&self, expected: &str) -> Unexpected {
        let (found, remedy) = match self.rest().chars().next() {
            None => ("the end of the comment".to_owned(), "close each `(` and `{`"),
            Some('\'') => ("`'`".to_owned(), "put text in double quotes"),
            Some('[') => ("`[`".to_owned(), "write a list in braces: `{1, 2}`"),
            Some(other) => (format!("`{other}`"), "write `name=value` pairs with commas between them"),
        };
        Unexpected { at: self.at, message: format!("expected {expected}, found {found}"), remedy }
    }

    /// Items up to `close`, with commas between them and perhaps after the last.
    fn items<T>(&mut self, close: char, item: fn(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            let message = format!("it is nested more than {MAX_DEPTH} levels deep");
            return Err(Unexpected { at: self.at, message, remedy: "move a part into a component, and refer to it" });
        }
        let mut items = Vec::new();
        while !self.eat(close) {
            items.push(item(self)?);
            if !self.eat(',') && !self.rest().starts_with(close) {
                return Err(self.unexpected(&format!("`,` or `{close}`")));
            }
        }
        self.depth -= 1;
        Ok(items)
    }

    fn arguments(&mut self) -> Parsed<Vec<Arg>> {
        let after_name = self.at;
        if self.eat('(') {
            return self.items(')', Self::argument);
        }
        self.at = after_name;
        Ok(Vec::new())
    }

    fn argument(&mut self) -> Parsed<Arg> {
        let name = self.bare_key(&['=']).map(Name::from);
        Ok(Arg { name, value: self.value()?, spread: false })
    }

    /// A word and the separator after it, or nothing.
    fn bare_key(&mut self, separators: &[char]) -> Option<&'a str> {
        self.skip_space();
        let start = self.at;
        let word = self.word();
        if !word.is_empty() && !self.rest().starts_with("::") && separators.iter().any(|symbol| self.eat(*symbol)) {
            return Some(word);
        }
        self.at = start;
        None
    }

    fn array_item(&mut self) -> Parsed<ArrayItem> {
        let line = self.location(self.at).line;
        let first = match self.bare_key(&['=', ':']) {
            Some(key) => Expr { kind: ExprKind::String(key.into()), line },
            None => {
                let value = self.value()?;
                if !self.eat('=') && !self.eat(':') {
                    return Ok(ArrayItem { key: None, value, spread: false, doc: None });
                }
                value
            }
        };
        Ok(ArrayItem { key: Some(first), value: self.value()?, spread: false, doc: None })
    }

    fn value(&mut self) -> Parsed<Expr> {
        self.skip_space();
        let line = self.location(self.at).line;
        let kind = if self.eat('{') {
            ExprKind::Array(self.items('}', Self::array_item)?)
        } else if self.eat('@') {
            let written = self.word();
            ExprKind::New { class: ClassRef::Named(self.annotation_class(written)), args: self.arguments()? }
        } else if self.rest().starts_with('"') {
            ExprKind::String(self.string()?.into())
        } else if self.rest().starts_with(|c: char| c.is_ascii_digit() || matches!(c, '-' | '+')) {
            self.number()?
        } else {
            self.constant()?
        };
        Ok(Expr { kind, line })
    }

    /// A quote is escaped by doubling it.
    fn string(&mut self) -> Parsed<String> {
        let opening = self.at;
        let mut text = String::new();
        loop {
            let Some((part, _)) = self.rest()[1..].split_once('"') else {
                let remedy = "close it with `\"`, and write a quote inside it as `\"\"`";
                return Err(Unexpected { at: opening, message: "this text is never closed".to_owned(), remedy });
            };
            text.push_str(part);
            self.at += part.len() + 2;
            if !self.rest().starts_with('"') {
                return Ok(text);
            }
            text.push('"');
        }
    }

    fn number(&mut self) -> Parsed<ExprKind> {
        let rest = self.rest();
        let digits = &rest[..rest.find(|c: char| !c.is_ascii_digit() && !"+-.eE".contains(c)).unwrap_or(rest.len())];
        let kind = digits.parse().map(ExprKind::Int).or_else(|_| digits.parse().map(ExprKind::Float));
        let kind = kind.map_err(|_| Unexpected {
            at: self.at,
            message: format!("`{digits}` is not a number"),
            remedy: "put text in double quotes",
        })?;
        self.at += digits.len();
        Ok(kind)
    }

    fn constant(&mut self) -> Parsed<ExprKind> {
        let word = self.word();
        if word.is_empty() {
            return Err(self.unexpected("a value"));
        }
        let lower = word.to_ascii_lowercase();
        if self.rest().starts_with("::") {
            self.at += 2;
            let class = match lower.as_str() {
                "self" | "static" => ClassRef::SelfClass,
                "parent" => ClassRef::Parent,
                _ => ClassRef::Named(self.doc.scope.resolve_class(word)),
            };
            return Ok(match self.word() {
                "" => return Err(self.unexpected("a constant's name")),
                "class" => ExprKind::ClassName(class),
                name => ExprKind::ClassConstant { class, name: Member::Named(name.into()) },
            });
        }
        Ok(match lower.as_str() {
            "true" => ExprKind::Bool(true),
            "false" => ExprKind::Bool(false),
            "null" => ExprKind::Null,
            _ => ExprKind::Constant(GlobalName { name: word.trim_start_matches('\\').into(), fallback: None }),
        })
    }

    /// Where to go on after the broken annotation at `start`: at its closing bracket, or else at the next annotation
    /// that is indented no further. Its nested annotations must not be taken for ones that stand alone.
    fn end_of_broken(&self, start: usize) -> usize {
        let (mut depth, mut is_quoted) = (0_usize, false);
        for (offset, byte) in self.text.bytes().enumerate().skip(start) {
            match byte {
                b'"' => is_quoted = !is_quoted,
                b'(' if !is_quoted => depth += 1,
                b')' if !is_quoted && depth <= 1 => return offset + 1,
                b')' if !is_quoted => depth -= 1,
                _ => {}
            }
        }
        let column = start - self.text[..start].rfind('\n').map_or(0, |end| end + 1);
        let opens_annotation = |line: &usize| {
            let text = self.text[*line..].trim_start_matches([' ', '\t']);
            text.starts_with('@') && self.text.len() - text.len() - line <= column
        };
        let mut later_lines = self.lines.iter().map(|(offset, _)| *offset).filter(|offset| *offset > start);
        later_lines.find(opens_annotation).unwrap_or(self.text.len())
    }
}
