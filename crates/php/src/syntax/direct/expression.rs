//! Operators, with the precedence of PHP 8.

use super::{Kind, Mark, Parser};

/// From the loosest to the tightest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Level {
    Any,
    WordOr,
    WordXor,
    WordAnd,
    /// Also `print` and `yield`.
    Assignment,
    Ternary,
    Coalesce,
    Or,
    And,
    BitOr,
    BitXor,
    BitAnd,
    Equality,
    Comparison,
    Pipe,
    Concat,
    Shift,
    Sum,
    Product,
    Not,
    InstanceOf,
    Prefix,
    Power,
    Clone,
}

/// An operator's level, and the level that operators in its right operand must be above.
fn infix(spelling: &str) -> Option<(Level, Level)> {
    let level = match spelling {
        "??" => return Some((Level::Coalesce, Level::Ternary)),
        "**" => return Some((Level::Power, Level::Prefix)),
        "or" => Level::WordOr,
        "xor" => Level::WordXor,
        "and" => Level::WordAnd,
        "?" => Level::Ternary,
        "||" => Level::Or,
        "&&" => Level::And,
        "|" => Level::BitOr,
        "^" => Level::BitXor,
        "&" => Level::BitAnd,
        "==" | "!=" | "<>" | "===" | "!==" | "<=>" => Level::Equality,
        "<" | "<=" | ">" | ">=" => Level::Comparison,
        "|>" => Level::Pipe,
        "." => Level::Concat,
        "<<" | ">>" => Level::Shift,
        "+" | "-" => Level::Sum,
        "*" | "/" | "%" => Level::Product,
        "instanceof" => Level::InstanceOf,
        _ => return None,
    };
    Some((level, level))
}

fn prefix(spelling: &str) -> Option<(Kind, Level)> {
    Some(match spelling {
        "!" => (Kind::UnaryOpExpression, Level::Not),
        "-" | "+" | "~" => (Kind::UnaryOpExpression, Level::Prefix),
        "@" => (Kind::ErrorSuppressionExpression, Level::Prefix),
        "clone" => (Kind::CloneExpression, Level::Clone),
        "print" => (Kind::PrintIntrinsic, Level::Assignment),
        "throw" => (Kind::ThrowExpression, Level::Any),
        "include" | "require" => (Kind::IncludeExpression, Level::Any),
        "include_once" | "require_once" => (Kind::IncludeOnceExpression, Level::Any),
        _ => return None,
    })
}

impl Parser<'_> {
    pub(super) fn expression(&mut self) -> Option<()> {
        self.above(Level::Any)
    }

    fn above(&mut self, floor: Level) -> Option<()> {
        self.nested(|this| {
            let start = this.mark();
            this.unary(start)?;
            while let Some((level, right)) = infix(this.peek()).filter(|(level, _)| *level > floor) {
                this.at += 1;
                if level == Level::Ternary && !this.eat(":") {
                    this.expression()?;
                    this.expect(":")?;
                }
                if level == Level::InstanceOf { this.class_reference() } else { this.above(right) }?;
                this.close(
                    start,
                    if level == Level::Ternary { Kind::ConditionalExpression } else { Kind::BinaryExpression },
                )?;
            }
            Some(())
        })
    }

    fn unary(&mut self, start: Mark) -> Option<()> {
        if let Some((kind, level)) = prefix(self.peek()) {
            return self.led(kind, |this| this.above(level));
        }
        match self.peek() {
            "(" if self.ahead(1) == "unset" => self.led(Kind::CastExpression, |this| {
                this.leaf(Kind::Other, "unset")?;
                this.expect(")")?;
                this.above(Level::Prefix)
            }),
            "++" | "--" => self.led(Kind::UpdateExpression, Self::operand),
            "yield" => self.led(Kind::YieldExpression, Self::yielded),
            "function" | "fn" | "static" | "#[" => self.closure(),
            _ => {
                self.operand()?;
                self.assignment(start)
            }
        }
    }

    /// It binds to the operand before it, whatever stands before that: `!$a = f()`.
    fn assignment(&mut self, start: Mark) -> Option<()> {
        let kind = match self.peek() {
            "=" if self.ahead(1) == "&" => Kind::ReferenceAssignmentExpression,
            "=" => Kind::AssignmentExpression,
            "+=" | "-=" | "*=" | "/=" | "%=" | "**=" | ".=" | "&=" | "|=" | "^=" | "<<=" | ">>=" | "??=" => {
                Kind::AugmentedAssignmentExpression
            }
            "++" | "--" => Kind::UpdateExpression,
            _ => return Some(()),
        };
        use Kind::*;
        let target = self.closed.last()?.kind;
        let is_place = matches!(
            target,
            VariableName | SubscriptExpression | MemberAccessExpression | ScopedPropertyAccessExpression
        );
        (is_place || kind == AssignmentExpression && matches!(target, ArrayCreationExpression | ListLiteral))
            .then_some(())?;
        self.at += 1;
        if kind == ReferenceAssignmentExpression {
            self.at += 1;
            self.operand()?;
        } else if kind != UpdateExpression {
            self.above(Level::Assignment)?;
        }
        self.close(start, kind)
    }

    fn yielded(&mut self) -> Option<()> {
        let value = |this: &mut Self| this.above(Level::Assignment);
        if self.eat("from") {
            return value(self);
        }
        if matches!(self.peek(), ";" | ")" | "," | "]") {
            return Some(());
        }
        self.node(Kind::ArrayElementInitializer, |this| {
            value(this)?;
            this.if_after("=>", value)
        })
    }
}
