//! A class's `Schema`, with its members' properties, what it inherits and, for an enum, its cases.

use oa_api::{Json, Object, Property};
use oa_php::ast::{self, ClassKind};
use oa_php::{ClassInfo, Location, Name, Type};

use super::node::Node;
use super::site::Sites;
use super::vocabulary::Kind;
use super::{may_be_annotated, php_types};
use crate::Context;

const MAX_TRAIT_DEPTH: usize = 16;

/// The name of the component of this kind that stands on a class.
pub(super) fn component_of(class: Name, kind: Kind, context: &Context) -> Option<String> {
    let class = context.project.class(class).filter(|class| may_be_annotated(&class.decl))?;
    // Prose and PHP types are not read for a class's own annotations, so this cannot come back here.
    let nodes = Sites { context, class: Some(class.name), diagnostics: &mut Vec::new() }.of_class(&class.decl);
    let node = nodes.iter().rev().find(|node| node.kind() == kind)?;
    node.key().or_else(|| node.text("name"))
}

/// Each parent, interface and trait that has a `Schema` is referred to. The properties of the others are copied.
pub(super) fn inherit(schema: &mut Node, class: &ClassInfo, context: &Context) {
    let mut heir = Heir { schema, context, bases: Vec::new() };
    let mut plain_ancestors = Vec::new();
    for ancestor in std::iter::successors(class.parent.as_deref(), |class| class.parent.as_deref()) {
        if heir.take_from(ancestor) {
            break;
        }
        plain_ancestors.push(ancestor);
    }
    if class.decl.kind == ClassKind::Class {
        let is_new = |name: &&Name| !class.parent.as_ref().is_some_and(|parent| parent.is_a(**name));
        for interface in class.decl.interfaces.iter().filter(is_new).filter_map(|name| context.project.class(*name)) {
            heir.take_from(&interface);
        }
    }
    for user in std::iter::once(class).chain(plain_ancestors) {
        heir.take_from_traits(&user.decl, 0);
    }
    for base in heir.bases {
        let reference = Node::new(Kind::Schema, schema.location).with("ref", base.as_str());
        schema.push("allOf", reference);
    }
}

struct Heir<'a> {
    schema: &'a mut Node,
    context: &'a Context<'a>,
    bases: Vec<Name>,
}

impl Heir<'_> {
    /// Gives whether the class has a schema of its own.
    fn take_from(&mut self, class: &ClassInfo) -> bool {
        if component_of(class.name, Kind::Schema, self.context).is_some() {
            self.bases.push(class.name);
            return true;
        }
        for property in properties_of(&class.decl, self.context) {
            if self.schema.children("properties").iter().all(|own| own.key() != property.key()) {
                self.schema.push("properties", property);
            }
        }
        false
    }

    fn take_from_traits(&mut self, user: &ast::Class, depth: usize) {
        for used in user.traits.iter().filter_map(|name| self.context.project.class(*name)) {
            if !self.take_from(&used) && depth < MAX_TRAIT_DEPTH && used.name != user.name {
                self.take_from_traits(&used.decl, depth + 1);
            }
        }
    }
}

/// The `Property` annotations on a class's own members.
pub(super) fn properties_of(class: &ast::Class, context: &Context) -> Vec<Node> {
    if !may_be_annotated(class) {
        return Vec::new();
    }
    let mut nodes = Sites { context, class: Some(class.name), diagnostics: &mut Vec::new() }.of_members(class);
    nodes.retain(|node| node.kind() == Kind::Property);
    nodes
}

/// The same, with those of its traits and parents.
pub(super) fn all_properties_of(class: &ClassInfo, context: &Context) -> Vec<Node> {
    let others = class.traits().iter().chain(class.ancestors()).filter_map(|name| context.project.class(*name));
    let inherited = others.filter(|it| !it.decl.location.is_stub()).flat_map(|it| properties_of(&it.decl, context));
    properties_of(&class.decl, context).into_iter().chain(inherited).collect()
}

/// The field that a `Property` is about. A serializer may rename a member, and give its name to another.
pub(super) fn field_of<'a>(node: &Node, class: &ClassInfo, object: &'a mut Object) -> Option<&'a mut Property> {
    let key = node.key()?;
    let Some(member) = class.property(Name::from(&key)).map(|member| member.decl.location) else {
        return object.properties.get_mut(&key);
    };
    let is_another =
        |place: Location| place == class.decl.location || class.properties().any(|it| it.decl.location == place);
    let by_name =
        || object.properties.get_full(&key).filter(|(.., it)| !it.origin.is_some_and(is_another)).map(|it| it.0);
    let stands_alone = class.properties().filter(|it| it.decl.location == member).count() == 1;
    let index = match stands_alone {
        true => object.properties.values().position(|field| field.origin == Some(member)).or_else(by_name),
        false => object.properties.get_index_of(&key),
    };
    Some(object.properties.get_index_mut(index?)?.1)
}

/// The cases' names, unless the schema's `type` is the backing type.
pub(super) fn list_cases(schema: &mut Node, class: &ast::Class, context: &Context) {
    let backing = class.backing.as_ref().map(|ty| if *ty == Type::String { "string" } else { "integer" });
    let written = schema.text("type").and_then(|name| php_types::type_named(&name)).map(|(name, _)| name);
    let by_value = backing.is_some() && written == backing;
    if !schema.has("enum") || by_value {
        schema.set("enum", cases(class, by_value, context));
        schema.set("type", backing.filter(|_| by_value).unwrap_or("string"));
    }
}

pub(super) fn cases(class: &ast::Class, by_value: bool, context: &Context) -> Vec<Json> {
    let value = |case: &ast::EnumCase| match case.value.as_ref().filter(|_| by_value) {
        Some(value) => context.application.constant(value, Some(class.name), case.location.file),
        None => Some(case.name.as_str().into()),
    };
    class.cases.iter().filter_map(value).collect()
}
