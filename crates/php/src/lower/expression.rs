//! Variables, operators and arrays.

use super::{Lowerer, fitted, variable_name};
use crate::Name;
use crate::ast::{Arg, ArrayItem, BinaryOp, Callee, Cast, Expr, ExprKind, UnaryOp};
use crate::syntax::{Kind, Node};

impl Lowerer {
    pub(super) fn expression(&mut self, mut node: Node) -> Expr {
        while matches!(node.kind(), Kind::ParenthesizedExpression | Kind::ErrorSuppressionExpression | Kind::ByRef)
            && !node.has_broken_child()
            && let Some(inner) = node.child(0)
        {
            node = inner;
        }
        let kind = self.descend(node, |this| this.expression_kind(node));
        Expr { kind: kind.unwrap_or(ExprKind::Opaque), line: node.line() }
    }

    pub(super) fn boxed(&mut self, node: Node) -> Box<Expr> {
        Box::new(self.expression(node))
    }

    pub(super) fn expressions<'t>(&mut self, nodes: impl Iterator<Item = Node<'t>>) -> Vec<Expr> {
        fitted(nodes.map(|node| self.expression(node)).collect())
    }

    pub(super) fn variable(&mut self, name: &str) -> ExprKind {
        if name == "this" { ExprKind::This } else { ExprKind::Variable(self.use_variable(Name::from(name))) }
    }

    pub(super) fn use_variable(&mut self, name: Name) -> Name {
        if let Some(variables) = &mut self.arrow_variables
            && !variables.contains(&name)
        {
            variables.push(name);
        }
        name
    }

    fn expression_kind(&mut self, node: Node) -> Option<ExprKind> {
        match node.kind() {
            Kind::Name => return self.literal(node),
            Kind::VariableName => return Some(self.variable(&variable_name(node))),
            Kind::ArrayCreationExpression | Kind::ListLiteral => return Some(ExprKind::Array(self.array_items(node))),
            Kind::AnonymousFunction | Kind::ArrowFunction => return Some(ExprKind::Closure(self.closure(node))),
            _ if node.has_broken_child() => return None,
            Kind::YieldExpression => return self.yield_expression(node),
            _ => {}
        }
        let (first, second) = (node.child(0)?, node.child(1));
        Some(match node.kind() {
            Kind::DynamicVariableName => ExprKind::DynamicVariable(self.boxed(first)),
            Kind::SubscriptExpression => {
                ExprKind::Index { base: self.boxed(first), index: second.map(|index| self.boxed(index)) }
            }
            Kind::AssignmentExpression | Kind::ReferenceAssignmentExpression => ExprKind::Assign {
                target: self.boxed(first),
                value: self.boxed(second?),
                by_ref: node.kind() == Kind::ReferenceAssignmentExpression,
            },
            Kind::AugmentedAssignmentExpression => ExprKind::CompoundAssign {
                op: binary_op(first.next_text().strip_suffix('=')?)?,
                target: self.boxed(first),
                value: self.boxed(second?),
            },
            Kind::UpdateExpression => {
                let prefix = first.first_token_index() > node.first_token_index();
                let operator = if prefix { node.text() } else { first.next_text() };
                ExprKind::Increment { target: self.boxed(first), by: if operator == "++" { 1 } else { -1 }, prefix }
            }
            Kind::BinaryExpression => self.binary(first, second?)?,
            Kind::UnaryOpExpression => ExprKind::Unary { op: unary_op(node.text())?, operand: self.boxed(first) },
            Kind::CastExpression => ExprKind::Cast { to: cast(first.text()), operand: self.boxed(second?) },
            Kind::ConditionalExpression => ExprKind::Ternary {
                condition: self.boxed(first),
                then: node.child(2).and(second).map(|then| self.boxed(then)),
                otherwise: self.boxed(node.last_child()?),
            },
            Kind::MatchExpression => self.match_expression(first, second?)?,
            Kind::ThrowExpression => ExprKind::Throw(self.boxed(first)),
            Kind::PrintIntrinsic => ExprKind::Print(self.boxed(first)),
            Kind::IncludeExpression | Kind::RequireExpression => {
                ExprKind::Include { path: self.boxed(first), once: false }
            }
            Kind::IncludeOnceExpression | Kind::RequireOnceExpression => {
                ExprKind::Include { path: self.boxed(first), once: true }
            }
            _ => self.call_or_member(node, first, second)?,
        })
    }

    fn binary(&mut self, left: Node, right: Node) -> Option<ExprKind> {
        let operator = left.next_text();
        Some(if operator.eq_ignore_ascii_case("instanceof") {
            ExprKind::InstanceOf { value: self.boxed(left), class: self.class_ref(right) }
        } else if operator == "|>" {
            let args = vec![Arg { name: None, value: self.expression(left), spread: false }];
            let callee = match self.expression(right) {
                Expr { kind: ExprKind::CallableRef(callee), .. } => callee,
                value => Callee::Value(Box::new(value)),
            };
            ExprKind::Call { callee, args }
        } else {
            ExprKind::Binary { op: binary_op(operator)?, left: self.boxed(left), right: self.boxed(right) }
        })
    }

    fn match_expression(&mut self, subject: Node, block: Node) -> Option<ExprKind> {
        if block.has_broken_child() {
            return None;
        }
        let subject = self.boxed(subject);
        let arms = block.children().map(|arm| {
            let conditions = match arm.kind() {
                Kind::MatchDefaultExpression => Vec::new(),
                _ => self.expressions(arm.child(0)?.children()),
            };
            Some((conditions, self.expression(arm.last_child()?)))
        });
        Some(ExprKind::Match { subject, arms: arms.collect::<Option<_>>()? })
    }

    fn yield_expression(&mut self, node: Node) -> Option<ExprKind> {
        self.has_yield = true;
        Some(match node.child(0) {
            None => ExprKind::Yield { key: None, value: None },
            Some(item) if item.kind() == Kind::ArrayElementInitializer => ExprKind::Yield {
                key: item.child(1).and(item.child(0)).map(|key| self.boxed(key)),
                value: Some(self.boxed(item.last_child()?)),
            },
            Some(source) => ExprKind::YieldFrom(self.boxed(source)),
        })
    }

    /// A broken item becomes the spread of an unknown array, so that the others are kept.
    fn array_items(&mut self, node: Node) -> Vec<ArrayItem> {
        let opaque = |spread| ArrayItem {
            key: None,
            value: Expr { kind: ExprKind::Opaque, line: node.line() },
            spread,
            doc: None,
        };
        let mut items = Vec::with_capacity(node.all_children().count());
        let mut gap_start = node.first_token_index();
        let mut children = node.all_children();
        while let Some(child) = children.next() {
            if node.kind() == Kind::ListLiteral {
                let commas = node.tree().count_tokens(gap_start..child.first_token_index(), ",");
                let skipped = commas.saturating_sub(usize::from(!items.is_empty()));
                items.extend((0..skipped).map(|_| opaque(false)));
            }
            let (key, value) = match child.kind() {
                Kind::Error => (None, None),
                Kind::ArrayElementInitializer if child.has_broken_child() => (None, None),
                Kind::ArrayElementInitializer => (child.child(1).and(child.child(0)), child.last_child()),
                _ if child.next_text() == "=>" => (Some(child), children.next()),
                _ => (None, Some(child)),
            };
            gap_start = value.unwrap_or(child).last_token_index() + 1;
            items.push(match value {
                Some(value) => {
                    let (value, spread) = unpacked(value);
                    let doc = self.comment_above(child).or_else(|| self.comment_after(child));
                    ArrayItem { key: key.map(|key| self.expression(key)), value: self.expression(value), spread, doc }
                }
                None => opaque(true),
            });
        }
        items
    }
}

/// The operand of `...`, and whether there was one.
pub(super) fn unpacked(node: Node) -> (Node, bool) {
    match node.child(0) {
        Some(operand) if node.kind() == Kind::VariadicUnpacking => (operand, true),
        _ => (node, false),
    }
}

fn binary_op(operator: &str) -> Option<BinaryOp> {
    Some(match operator {
        "+" => BinaryOp::Add,
        "-" => BinaryOp::Subtract,
        "*" => BinaryOp::Multiply,
        "/" => BinaryOp::Divide,
        "%" => BinaryOp::Modulo,
        "**" => BinaryOp::Power,
        "." => BinaryOp::Concat,
        "&" => BinaryOp::BitAnd,
        "|" => BinaryOp::BitOr,
        "^" => BinaryOp::BitXor,
        "<<" => BinaryOp::ShiftLeft,
        ">>" => BinaryOp::ShiftRight,
        "&&" => BinaryOp::And,
        "||" => BinaryOp::Or,
        "??" => BinaryOp::Coalesce,
        "==" => BinaryOp::Equal,
        "!=" | "<>" => BinaryOp::NotEqual,
        "===" => BinaryOp::Identical,
        "!==" => BinaryOp::NotIdentical,
        "<" => BinaryOp::Less,
        "<=" => BinaryOp::LessOrEqual,
        ">" => BinaryOp::Greater,
        ">=" => BinaryOp::GreaterOrEqual,
        "<=>" => BinaryOp::Spaceship,
        _ if operator.eq_ignore_ascii_case("and") => BinaryOp::And,
        _ if operator.eq_ignore_ascii_case("or") => BinaryOp::Or,
        _ if operator.eq_ignore_ascii_case("xor") => BinaryOp::Xor,
        _ => return None,
    })
}

fn unary_op(operator: &str) -> Option<UnaryOp> {
    Some(match operator {
        "!" => UnaryOp::Not,
        "-" => UnaryOp::Negate,
        "+" => UnaryOp::Plus,
        "~" => UnaryOp::BitNot,
        _ => return None,
    })
}

fn cast(name: &str) -> Cast {
    match name.to_ascii_lowercase().as_str() {
        "int" | "integer" => Cast::Int,
        "float" | "double" | "real" => Cast::Float,
        "string" | "binary" => Cast::String,
        "bool" | "boolean" => Cast::Bool,
        "array" => Cast::Array,
        "object" => Cast::Object,
        _ => Cast::Null,
    }
}
