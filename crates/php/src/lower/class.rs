//! Classes, interfaces, traits and enums, and their members.

use std::mem::replace;
use std::sync::Arc;

use super::function::{has_modifier, parameter_variable, visibility};
use super::{Lowerer, variable_name};
use crate::Name;
use crate::ast::{Class, ClassKind, Constant, EnumCase, Property, TraitRule, Visibility};
use crate::name::{ANONYMOUS_PREFIX, qualify};
use crate::syntax::{Kind, Node};

impl Lowerer {
    pub(super) fn anonymous_class(&mut self, node: Node) -> Arc<Class> {
        let token = node.token();
        let before = &self.context.source.text.as_bytes()[..token.start];
        let column = token.start + 1 - memchr::memrchr(b'\n', before).map_or(0, |line_break| line_break + 1);
        let name = format!("{ANONYMOUS_PREFIX}{}:{}:{column}", self.context.source.path, token.line);
        self.class(node, Name::from(&name), token.line)
    }

    pub(super) fn class(&mut self, node: Node, name: Name, line: u32) -> Arc<Class> {
        let kind = match node.kind() {
            Kind::InterfaceDeclaration => ClassKind::Interface,
            Kind::TraitDeclaration => ClassKind::Trait,
            Kind::EnumDeclaration => ClassKind::Enum,
            _ => ClassKind::Class,
        };
        let outer =
            (replace(&mut self.context.class, name), replace(&mut self.context.in_trait, kind == ClassKind::Trait));
        let names_in = |clause| node.children_in(clause).map(|name| self.class_name(name));
        let (parent, interfaces) = match kind {
            ClassKind::Interface => (None, names_in(Kind::BaseClause).collect()),
            _ => (names_in(Kind::BaseClause).next(), names_in(Kind::ClassInterfaceClause).collect()),
        };
        let mut class = Class {
            name,
            kind,
            is_abstract: has_modifier(node, "abstract"),
            parent,
            interfaces,
            traits: Vec::new(),
            trait_rules: Vec::new(),
            backing: self.declared_type(node),
            cases: Vec::new(),
            constants: Vec::new(),
            properties: Vec::new(),
            methods: Vec::new(),
            attributes: self.attributes(node),
            doc: self.declaration_doc(node),
            scope: self.context.scope.clone(),
            location: self.location(line),
        };
        let members = node.child_of(Kind::DeclarationList).or(node.child_of(Kind::EnumDeclarationList));
        for member in members.into_iter().flat_map(Node::all_children) {
            if member.kind() == Kind::Error {
                for salvaged in member.children() {
                    self.add_member(salvaged, &mut class);
                }
            } else {
                self.add_member(member, &mut class);
            }
        }
        (self.context.class, self.context.in_trait) = outer;
        Arc::new(class)
    }

    fn add_member(&mut self, node: Node, class: &mut Class) -> Option<()> {
        match node.kind() {
            Kind::MethodDeclaration => {
                class.methods.push(self.function(node, Name::from(node.child_of(Kind::Name)?.text())));
                for param in node.child_of(Kind::FormalParameters)?.children_of(Kind::PropertyPromotionParameter) {
                    class.properties.push(self.property(param, parameter_variable(param)?, None));
                }
            }
            Kind::PropertyDeclaration => {
                for element in node.children_of(Kind::PropertyElement) {
                    class.properties.push(self.property(node, element, element.child(1)));
                }
            }
            Kind::ConstDeclaration => class.constants.extend(self.constants(node, Name::default())),
            Kind::EnumCase => {
                let name = node.child_of(Kind::Name)?;
                class.cases.push(EnumCase {
                    name: Name::from(name.text()),
                    value: node.child_after("=").map(|value| self.expression(value)),
                    attributes: self.attributes(node),
                    doc: self.declaration_doc(node),
                    location: self.location(name.line()),
                });
            }
            Kind::UseDeclaration => {
                class.traits.extend(node.children_of(Kind::Name).map(|name| self.class_name(name)));
                class.trait_rules.extend(node.children_in(Kind::UseList).filter_map(|rule| self.trait_rule(rule)));
            }
            _ => {}
        }
        Some(())
    }

    fn property(&mut self, declaration: Node, variable: Node, default: Option<Node>) -> Arc<Property> {
        let name = variable_name(variable);
        let getter = declaration.children_in(Kind::PropertyHookList).find(|hook| {
            hook.child_of(Kind::Name).is_some_and(|hook_name| hook_name.text().eq_ignore_ascii_case("get"))
        });
        let getter = getter.map(|hook| self.function(hook, Name::from(&format!("${name}::get"))));
        Arc::new(Property {
            name,
            visibility: visibility(declaration).unwrap_or(Visibility::Public),
            is_static: has_modifier(declaration, "static"),
            is_promoted: declaration.kind() == Kind::PropertyPromotionParameter,
            native_type: self.declared_type(declaration),
            default: default.map(|default| self.expression(default)),
            getter: getter.filter(|getter| getter.body.is_some()),
            attributes: self.attributes(declaration),
            doc: self.declaration_doc(declaration),
            location: self.location(variable.line()),
        })
    }

    pub(super) fn constants(&mut self, node: Node, namespace: Name) -> Vec<Constant> {
        let constants = node.children_of(Kind::ConstElement).filter_map(|element| {
            Some(Constant {
                name: qualify(&namespace, element.text()),
                value: self.expression(element.child(1)?),
                attributes: self.attributes(node),
                doc: self.declaration_doc(element).or_else(|| self.declaration_doc(node)),
                location: self.location(element.line()),
            })
        });
        constants.collect()
    }

    fn trait_rule(&self, rule: Node) -> Option<TraitRule> {
        let subject = rule.child(0)?;
        let source = subject.child(0).map(|source| self.class_name(source));
        let method = Name::from(subject.child(1).unwrap_or(subject).text());
        let last_name = rule.children().skip(1).find(|child| child.kind() == Kind::Name);
        match rule.kind() {
            Kind::UseAsClause => {
                let alias = last_name.map(|alias| Name::from(alias.text()));
                Some(TraitRule::Alias { source, method, alias, visibility: visibility(rule) })
            }
            Kind::UseInsteadOfClause => {
                let excluded = last_name?.text().split(',').map(|name| self.context.scope.resolve_class(name.trim()));
                Some(TraitRule::InsteadOf { source: source?, method, excluded: excluded.collect() })
            }
            _ => None,
        }
    }
}
