//! Functions, methods, closures and hooks, with their parameters, native types and attributes.

use std::mem::replace;
use std::sync::Arc;

use super::{Body, Lowerer, fitted, variable_name};
use crate::ast::{Attribute, Capture, Function, Param, Stmt, StmtKind, Visibility};
use crate::syntax::{Kind, Node, TokenKind};
use crate::types::native_type;
use crate::{Name, Type};

impl Lowerer {
    pub(super) fn function(&mut self, node: Node, name: Name) -> Arc<Function> {
        let outer_variables = self.arrow_variables.take();
        let function = self.function_like(node, name);
        self.arrow_variables = outer_variables;
        Arc::new(function)
    }

    pub(super) fn closure(&mut self, node: Node) -> Arc<Function> {
        let is_arrow = node.kind() == Kind::ArrowFunction;
        let outer_variables = replace(&mut self.arrow_variables, is_arrow.then(Vec::new));
        let mut function = self.function_like(node, Name::from("{closure}"));
        function.captures = match replace(&mut self.arrow_variables, outer_variables) {
            Some(variables) => (variables.into_iter())
                .filter(|name| function.params.iter().all(|param| param.name != *name))
                .map(|name| Capture { name, by_ref: false })
                .collect(),
            None => (node.children_in(Kind::AnonymousFunctionUseClause))
                .map(|capture| Capture {
                    name: variable_name(capture.child(0).unwrap_or(capture)),
                    by_ref: capture.kind() == Kind::ByRef,
                })
                .collect(),
        };
        for capture in &function.captures {
            self.use_variable(capture.name);
        }
        function.is_arrow = is_arrow;
        function.doc = function.doc.or_else(|| self.statement_doc.clone());
        Arc::new(function)
    }

    fn function_like(&mut self, node: Node, name: Name) -> Function {
        let outer_name = replace(&mut self.context.function, name);
        let is_closure = matches!(node.kind(), Kind::AnonymousFunction | Kind::ArrowFunction);
        let named_at = node.child_of(Kind::Name).filter(|_| !is_closure).unwrap_or(node);
        let function = Function {
            name,
            params: fitted(node.children_in(Kind::FormalParameters).filter_map(|param| self.param(param)).collect()),
            return_type: self.declared_type(node),
            body: node.child_after("=>").or(node.child_of(Kind::CompoundStatement)).map(|body| self.body(body)),
            visibility: visibility(node).unwrap_or(Visibility::Public),
            is_static: has_modifier(node, "static"),
            is_arrow: false,
            captures: Vec::new(),
            attributes: self.attributes(node),
            doc: self.declaration_doc(node),
            location: self.location(named_at.line()),
        };
        self.context.function = outer_name;
        function
    }

    fn body(&mut self, node: Node) -> Body {
        if node.token().kind == TokenKind::Body {
            return Body::deferred(self.context.clone(), node.token());
        }
        let outer_yield = replace(&mut self.has_yield, false);
        let declared = (self.classes.len(), self.functions.len());
        let statements = if node.kind() == Kind::CompoundStatement {
            self.statements(node.all_children())
        } else {
            vec![Stmt { kind: StmtKind::Return(Some(self.expression(node))), doc: None, line: node.line() }]
        };
        // What a function declares does not exist until it runs.
        self.classes.truncate(declared.0);
        self.functions.truncate(declared.1);
        Body::ready(statements, replace(&mut self.has_yield, outer_yield))
    }

    fn param(&mut self, node: Node) -> Option<Param> {
        let variable = parameter_variable(node)?;
        Some(Param {
            name: variable_name(variable),
            native_type: self.declared_type(node),
            default: node.child_after("=").map(|default| self.boxed(default)),
            by_ref: node.children().any(|child| matches!(child.kind(), Kind::ReferenceModifier | Kind::ByRef)),
            variadic: node.kind() == Kind::VariadicParameter,
            is_promoted: node.kind() == Kind::PropertyPromotionParameter,
            attributes: self.attributes(node),
            doc: self.declaration_doc(node),
            line: variable.line(),
        })
    }

    /// The native type among a declaration's children.
    pub(super) fn declared_type(&self, node: Node) -> Option<Type> {
        node.children().find_map(|child| self.native_type(child))
    }

    fn native_type(&self, node: Node) -> Option<Type> {
        let members = node.children().filter_map(|member| self.native_type(member));
        Some(match node.kind() {
            Kind::NamedType | Kind::PrimitiveType => native_type(node.text(), &self.context.scope),
            Kind::OptionalType => Type::union(members.chain([Type::Null])),
            Kind::UnionType | Kind::DisjunctiveNormalFormType => Type::union(members),
            Kind::IntersectionType => match members.collect::<Vec<_>>() {
                mut members if members.len() == 1 => members.remove(0),
                members => Type::Intersection(members),
            },
            _ => return None,
        })
    }

    pub(super) fn attributes(&mut self, node: Node) -> Vec<Attribute> {
        let attributes = node.children_in(Kind::AttributeList).flat_map(Node::children);
        attributes
            .map(|attribute| Attribute {
                name: self.class_name(attribute),
                args: self.arguments(attribute.child_of(Kind::Arguments)),
                location: self.location(attribute.line()),
            })
            .collect()
    }
}

pub(super) fn parameter_variable(param: Node) -> Option<Node> {
    param.child_of(Kind::ByRef).unwrap_or(param).child_of(Kind::VariableName)
}

pub(super) fn has_modifier(node: Node, keyword: &str) -> bool {
    node.children_of(Kind::Modifier).any(|modifier| modifier.text().eq_ignore_ascii_case(keyword))
}

/// Who may read. `private(set)` is one token, and none of these.
pub(super) fn visibility(node: Node) -> Option<Visibility> {
    [("public", Visibility::Public), ("protected", Visibility::Protected), ("private", Visibility::Private)]
        .into_iter()
        .find_map(|(keyword, visibility)| has_modifier(node, keyword).then_some(visibility))
}
