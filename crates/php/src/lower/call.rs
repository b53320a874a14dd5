//! Calls, `new`, and access to members.

use super::expression::unpacked;
use super::{Lowerer, variable_name};
use crate::Name;
use crate::ast::{Arg, Callee, ClassRef, Expr, ExprKind, GlobalName, Member};
use crate::syntax::{Kind, Node, TokenKind};

impl Lowerer {
    pub(super) fn call_or_member(&mut self, node: Node, first: Node, second: Option<Node>) -> Option<ExprKind> {
        let nullsafe = matches!(node.kind(), Kind::NullsafeMemberAccessExpression | Kind::NullsafeMemberCallExpression);
        Some(match node.kind() {
            Kind::MemberAccessExpression | Kind::NullsafeMemberAccessExpression => {
                ExprKind::Property { object: self.boxed(first), name: self.member(second?), nullsafe }
            }
            Kind::MemberCallExpression | Kind::NullsafeMemberCallExpression => {
                let callee = Callee::Method { object: self.boxed(first), name: self.member(second?), nullsafe };
                self.call(callee, node.child(2))
            }
            Kind::ScopedCallExpression => {
                let callee = Callee::Static { class: self.class_ref(first), name: self.member(second?) };
                self.call(callee, node.child(2))
            }
            Kind::FunctionCallExpression if is_word(first) => self.named_call(first.text(), second)?,
            Kind::FunctionCallExpression => {
                let callee = Callee::Value(self.boxed(first));
                self.call(callee, second)
            }
            Kind::ScopedPropertyAccessExpression => {
                let class = self.class_ref(first);
                let name = match second? {
                    name if name.kind() == Kind::VariableName => Member::Named(variable_name(name)),
                    dynamic => Member::Dynamic(self.boxed(dynamic.child(0)?)),
                };
                ExprKind::StaticProperty { class, name }
            }
            Kind::ClassConstantAccessExpression => {
                let class = self.class_ref(first);
                match second? {
                    name if name.previous_text() == "{" => ExprKind::ClassConstant {
                        class,
                        name: Member::Dynamic(self.boxed(name.child(0).unwrap_or(name))),
                    },
                    name if name.text().eq_ignore_ascii_case("class") => ExprKind::ClassName(class),
                    name => ExprKind::ClassConstant { class, name: self.member(name) },
                }
            }
            Kind::ObjectCreationExpression if first.kind() == Kind::AnonymousClass => ExprKind::New {
                args: self.arguments(first.child_of(Kind::Arguments)),
                class: ClassRef::Anonymous(self.anonymous_class(first)),
            },
            Kind::ObjectCreationExpression => {
                ExprKind::New { class: self.class_ref(first), args: self.arguments(second) }
            }
            Kind::CloneExpression if first.kind() == Kind::Arguments => self.named_call("clone", Some(first))?,
            Kind::CloneExpression => ExprKind::Clone(self.boxed(first)),
            _ => return None,
        })
    }

    /// A function, or a construct of the language that is written like one.
    fn named_call(&mut self, name: &str, arguments: Option<Node>) -> Option<ExprKind> {
        let is = |construct: &str| name.trim_start_matches('\\').eq_ignore_ascii_case(construct);
        if !(is("isset") || is("empty") || is("exit") || is("die") || is("clone")) {
            let callee = Callee::Function(self.context.scope.resolve_function(name));
            return Some(self.call(callee, arguments));
        }
        let args = self.arguments(arguments);
        if is("clone") && args.len() != 1 {
            let callee = Callee::Function(GlobalName { name: Name::from("clone"), fallback: None });
            return Some(ExprKind::Call { callee, args });
        }
        let mut values = args.into_iter().map(|arg| arg.value);
        Some(if is("isset") {
            ExprKind::Isset(values.collect())
        } else if is("empty") {
            ExprKind::Empty(Box::new(values.next()?))
        } else if is("clone") {
            ExprKind::Clone(Box::new(values.next()?))
        } else {
            ExprKind::Exit(values.next().map(Box::new))
        })
    }

    fn call(&mut self, callee: Callee, arguments: Option<Node>) -> ExprKind {
        if arguments.and_then(|list| list.child_of(Kind::VariadicPlaceholder)).is_some() {
            ExprKind::CallableRef(callee)
        } else {
            ExprKind::Call { callee, args: self.arguments(arguments) }
        }
    }

    pub(super) fn arguments(&mut self, list: Option<Node>) -> Vec<Arg> {
        let Some(list) = list else { return Vec::new() };
        let mut args = Vec::with_capacity(list.all_children().count());
        for argument in list.all_children() {
            let is_whole = argument.kind() == Kind::Argument && !argument.has_broken_child();
            args.push(match argument.last_child().filter(|_| is_whole) {
                Some(value) => {
                    let name =
                        argument.child(0).filter(|name| name.next_text() == ":").map(|name| Name::from(name.text()));
                    let (value, spread) = unpacked(value);
                    Arg { name, value: self.expression(value), spread }
                }
                None => {
                    Arg { name: None, value: Expr { kind: ExprKind::Opaque, line: argument.line() }, spread: false }
                }
            });
        }
        args
    }

    pub(super) fn class_ref(&mut self, node: Node) -> ClassRef {
        if !is_word(node) {
            return ClassRef::Dynamic(self.boxed(node));
        }
        match node.text() {
            name if name.eq_ignore_ascii_case("self") => ClassRef::SelfClass,
            name if name.eq_ignore_ascii_case("static") => ClassRef::Static,
            name if name.eq_ignore_ascii_case("parent") => ClassRef::Parent,
            _ => ClassRef::Named(self.class_name(node)),
        }
    }

    fn member(&mut self, node: Node) -> Member {
        if is_word(node) && node.previous_text() != "{" {
            Member::Named(Name::from(node.text()))
        } else {
            Member::Dynamic(self.boxed(node))
        }
    }
}

fn is_word(node: Node) -> bool {
    node.first_token_index() == node.last_token_index() && node.token().kind == TokenKind::Word
}
