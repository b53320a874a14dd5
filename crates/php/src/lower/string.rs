//! String literals: escapes, interpolation, and the indentation of heredocs.

use std::ops::Range;

use super::Lowerer;
use crate::ast::{Expr, ExprKind, Member};
use crate::syntax::{Fragment, Kind, Token, Tree, block_end, is_name_start, name_end};
use crate::{Name, ProblemKind, limits};

/// The inside of a string, and how to read it.
struct Contents {
    bytes: Range<usize>,
    line: u32,
    /// White space to drop from the start of each line.
    indentation: usize,
    is_heredoc: bool,
}

impl Lowerer {
    pub(super) fn string(&mut self, token: Token) -> Option<ExprKind> {
        let text = &self.context.source.text[token.start..token.end];
        let quoted =
            Contents { bytes: token.start + 1..token.end - 1, line: token.line, indentation: 0, is_heredoc: false };
        if text.starts_with('\'') {
            return Some(single_quoted(&text[1..text.len() - 1]));
        }
        if text.starts_with('"') {
            return Some(self.interpolated(&quoted));
        }
        let (first_break, last_break) = (text.find('\n')?, text.rfind('\n')?);
        let closing_line = &text[last_break + 1..];
        let indentation = closing_line.len() - closing_line.trim_ascii_start().len();
        let inside = (first_break + 1).min(last_break)..last_break;
        if text[..first_break].contains('\'') {
            let lines = text[inside].split('\n').map(|line| &line[indentation_len(line.as_bytes(), indentation)..]);
            return Some(ExprKind::String(lines.collect::<Vec<_>>().join("\n").into()));
        }
        let bytes = token.start + inside.start..token.start + inside.end;
        Some(self.interpolated(&Contents { bytes, line: token.line + 1, indentation, is_heredoc: true }))
    }

    fn interpolated(&mut self, contents: &Contents) -> ExprKind {
        let text = self.context.source.text.clone();
        let source = &text[..contents.bytes.end];
        let bytes = source.as_bytes();
        let (mut parts, mut literal) = (Vec::new(), Vec::new());
        let mut line = contents.line;
        let mut at = contents.bytes.start + indentation_len(&bytes[contents.bytes.start..], contents.indentation);
        while let Some(&byte) = bytes.get(at) {
            if let Some((kind, end)) = self.embedded(source, at, line) {
                parts.extend((!literal.is_empty()).then(|| Expr { kind: take_string(&mut literal), line }));
                parts.push(Expr { kind, line });
                line += source[at..end].matches('\n').count() as u32;
                at = end;
            } else if byte == b'\\' {
                at += unescape(&bytes[at..], contents.is_heredoc, &mut literal);
            } else {
                literal.push(byte);
                at += 1;
                if byte == b'\n' {
                    line += 1;
                    at += indentation_len(&bytes[at..], contents.indentation);
                }
            }
        }
        if parts.is_empty() {
            return take_string(&mut literal);
        }
        parts.extend((!literal.is_empty()).then(|| Expr { kind: take_string(&mut literal), line }));
        ExprKind::Interpolated(parts)
    }

    /// The variable or expression that starts at `at`, and where it ends.
    fn embedded(&mut self, source: &str, at: usize, line: u32) -> Option<(ExprKind, usize)> {
        let bytes = source.as_bytes();
        match bytes[at..] {
            [b'$', first, ..] if is_name_start(first) => Some(self.simple_variable(source, at, line)),
            [b'{', b'$', ..] | [b'$', b'{', ..] => {
                let inside = if bytes[at] == b'{' { at + 1 } else { at + 2 };
                let Some(close) = block_end(bytes, inside) else { return Some((ExprKind::Opaque, bytes.len())) };
                let kind = if bytes[at] == b'{' {
                    self.embedded_code(source, inside..close, line)
                } else {
                    self.dollar_brace(source, inside..close, line)
                };
                Some((kind, close + 1))
            }
            _ => None,
        }
    }

    /// `$a`, `$a[key]` or `$a->b`.
    fn simple_variable(&mut self, source: &str, at: usize, line: u32) -> (ExprKind, usize) {
        let bytes = source.as_bytes();
        let end = name_end(bytes, at + 1);
        let variable = self.variable(&source[at + 1..end]);
        let boxed = |kind| Box::new(Expr { kind, line });
        match bytes[end..] {
            [b'-', b'>', first, ..] | [b'?', b'-', b'>', first, ..] if is_name_start(first) => {
                let nullsafe = bytes[end] == b'?';
                let start = end + 2 + usize::from(nullsafe);
                let end = name_end(bytes, start);
                let name = Member::Named(Name::from(&source[start..end]));
                (ExprKind::Property { object: boxed(variable), name, nullsafe }, end)
            }
            [b'[', first, ..] => {
                let close = name_end(bytes, end + 1 + usize::from(matches!(first, b'$' | b'-')));
                if bytes.get(close) != Some(&b']') {
                    return (variable, end);
                }
                let key = &source[end + 1..close];
                let index = match (key.strip_prefix('$'), key.parse::<i64>()) {
                    (Some(name), _) => self.variable(name),
                    (None, Ok(number)) if number.to_string() == key => ExprKind::Int(number),
                    _ => ExprKind::String(key.into()),
                };
                (ExprKind::Index { base: boxed(variable), index: Some(boxed(index)) }, close + 1)
            }
            _ => (variable, end),
        }
    }

    /// `${a}`, `${a['key']}` or `${expression}`.
    fn dollar_brace(&mut self, source: &str, inside: Range<usize>, line: u32) -> ExprKind {
        let end = name_end(source.as_bytes(), inside.start);
        let (name, rest) = (&source[inside.start..end], &source[end..inside.end]);
        let boxed = |kind| Box::new(Expr { kind, line });
        if !name.is_empty() && rest.is_empty() {
            self.variable(name)
        } else if !name.is_empty() && rest.starts_with('[') && rest.ends_with(']') {
            let base = boxed(self.variable(name));
            ExprKind::Index { base, index: Some(boxed(self.embedded_code(source, end + 1..inside.end - 1, line))) }
        } else {
            ExprKind::DynamicVariable(boxed(self.embedded_code(source, inside, line)))
        }
    }

    fn embedded_code(&mut self, source: &str, bytes: Range<usize>, line: u32) -> ExprKind {
        if source[bytes.clone()].starts_with('$') && name_end(source.as_bytes(), bytes.start + 1) == bytes.end {
            return self.variable(&source[bytes.start + 1..bytes.end]);
        }
        if self.interpolations >= limits::INTERPOLATION_DEPTH {
            let message = format!("strings are nested more than {} deep", limits::INTERPOLATION_DEPTH);
            self.report(ProblemKind::Limit, line, message);
            return ExprKind::Opaque;
        }
        let tree = Tree::of_fragment(source, &Fragment { bytes, line });
        self.report_faults(&tree);
        let expression = tree.root().children_in(Kind::ExpressionStatement).next().filter(|_| tree.faults().is_empty());
        self.interpolations += 1;
        let kind = expression.map_or(ExprKind::Opaque, |node| self.expression(node).kind);
        self.interpolations -= 1;
        kind
    }
}

fn indentation_len(line: &[u8], most: usize) -> usize {
    line.iter().take(most).take_while(|byte| matches!(byte, b' ' | b'\t')).count()
}

/// Escapes can spell bytes that are not UTF-8. No string of the tree could equal those, so they are unknown.
fn take_string(literal: &mut Vec<u8>) -> ExprKind {
    let kind = str::from_utf8(literal).map_or(ExprKind::Opaque, |text| ExprKind::String(text.into()));
    literal.clear();
    kind
}

fn single_quoted(inside: &str) -> ExprKind {
    if !inside.contains('\\') {
        return ExprKind::String(inside.into());
    }
    let mut text = String::with_capacity(inside.len());
    let mut characters = inside.chars().peekable();
    while let Some(character) = characters.next() {
        text.push(characters.next_if(|next| character == '\\' && matches!(next, '\\' | '\'')).unwrap_or(character));
    }
    ExprKind::String(text.into())
}

/// Decodes the escape at the start of `bytes`, and gives its length.
fn unescape(bytes: &[u8], is_heredoc: bool, literal: &mut Vec<u8>) -> usize {
    let number = |from: usize, radix: u32, most: usize| {
        let digits = bytes[from..].iter().take(most).map_while(|byte| char::from(*byte).to_digit(radix));
        digits.fold((0, from), |(value, end), digit| (value * radix + digit, end + 1))
    };
    let (byte, len) = match bytes[1..] {
        [b'n', ..] => (b'\n', 2),
        [b't', ..] => (b'\t', 2),
        [b'r', ..] => (b'\r', 2),
        [b'v', ..] => (0x0b, 2),
        [b'e', ..] => (0x1b, 2),
        [b'f', ..] => (0x0c, 2),
        [byte @ (b'\\' | b'$'), ..] => (byte, 2),
        [b'"', ..] if !is_heredoc => (b'"', 2),
        [b'0'..=b'7', ..] => {
            let (value, end) = number(1, 8, 3);
            (value as u8, end)
        }
        [b'x', digit, ..] if digit.is_ascii_hexdigit() => {
            let (value, end) = number(2, 16, 2);
            (value as u8, end)
        }
        [b'u', b'{', ..] => {
            let (value, end) = number(3, 16, 8);
            if let (Some(character), Some(b'}')) = (char::from_u32(value), bytes.get(end)) {
                literal.extend(character.encode_utf8(&mut [0; 4]).bytes());
                return end + 1;
            }
            (b'\\', 1)
        }
        // The backslash stays, but keeps the brace from starting an expression.
        [b'{', ..] => {
            literal.push(b'\\');
            (b'{', 2)
        }
        _ => (b'\\', 1),
    };
    literal.push(byte);
    len
}
