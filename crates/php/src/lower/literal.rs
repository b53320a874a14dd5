//! What tree-sitter sees as a bare name: numbers, strings, constants and magic constants.

use super::Lowerer;
use crate::ast::{ClassRef, ExprKind};
use crate::syntax::{Node, TokenKind};

impl Lowerer {
    pub(super) fn literal(&mut self, node: Node) -> Option<ExprKind> {
        match node.token().kind {
            TokenKind::Word => Some(self.constant(node)),
            TokenKind::String => self.string(node.token()),
            TokenKind::Number => number(node.text()),
            TokenKind::Html => Some(ExprKind::String(node.text().into())),
            _ => None,
        }
    }

    fn constant(&self, node: Node) -> ExprKind {
        let context = &self.context;
        let string = |text: &str| ExprKind::String(text.into());
        match node.text().trim_start_matches('\\').to_ascii_lowercase().as_str() {
            "null" => ExprKind::Null,
            "true" => ExprKind::Bool(true),
            "false" => ExprKind::Bool(false),
            "exit" | "die" => ExprKind::Exit(None),
            "__line__" => ExprKind::Int(node.line().into()),
            "__file__" => ExprKind::CurrentFile,
            "__dir__" => ExprKind::CurrentDir,
            "__class__" => ExprKind::ClassName(ClassRef::SelfClass),
            "__namespace__" => string(&context.scope.namespace),
            "__trait__" => string(if context.in_trait { &context.class } else { "" }),
            "__method__" if !context.class.is_empty() && !context.function.starts_with('{') => {
                string(&format!("{}::{}", context.class, context.function))
            }
            "__function__" | "__method__" => string(&context.function),
            "__property__" => string(context.function.trim_start_matches('$').trim_end_matches("::get")),
            _ => ExprKind::Constant(context.scope.resolve_constant(node.text())),
        }
    }
}

/// An integer too large for 64 bits is a float, as in PHP.
fn number(text: &str) -> Option<ExprKind> {
    let text = text.replace('_', "");
    let (radix, digits) = match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => (16, &text[2..]),
        [b'0', b'b' | b'B', ..] => (2, &text[2..]),
        [b'0', b'o' | b'O', ..] => (8, &text[2..]),
        _ if text.contains(['.', 'e', 'E']) => return text.parse().ok().map(ExprKind::Float),
        [b'0', ..] => (8, &text[..]),
        _ => return text.parse().map(ExprKind::Int).ok().or_else(|| text.parse().ok().map(ExprKind::Float)),
    };
    let as_float = || {
        digits.chars().try_fold(0.0, |value, digit| Some(value * f64::from(radix) + f64::from(digit.to_digit(radix)?)))
    };
    i64::from_str_radix(digits, radix).map(ExprKind::Int).ok().or_else(|| as_float().map(ExprKind::Float))
}
