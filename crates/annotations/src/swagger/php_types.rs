//! What a PHP type adds to an annotation. A class is referred to only if it has a `Schema`, and is never expanded.

use oa_api::Json;
use oa_php::{Location, Name, Type};
use serde_json::json;

use super::classes;
use super::node::Node;
use super::vocabulary::Kind;
use crate::Context;
use crate::instance::Value;

#[derive(Clone, Copy, Default)]
pub(super) struct Declared<'a> {
    pub native: Option<&'a Type>,
    pub documented: Option<&'a Type>,
}

impl Declared<'_> {
    pub fn is_nullable(&self) -> bool {
        self.native.into_iter().chain(self.documented).any(Type::allows_null)
    }

    pub fn class(&self) -> Option<Name> {
        self.native?.members().iter().find_map(|member| match member {
            Type::Named { resolved, .. } => Some(*resolved),
            _ => None,
        })
    }
}

/// The type and format that swagger-php reads a PHP type's name as.
pub(super) fn type_named(name: &str) -> Option<(&'static str, Option<&'static str>)> {
    Some(match name.trim_start_matches('\\').to_ascii_lowercase().as_str() {
        "string" => ("string", None),
        "array" => ("array", None),
        "object" | "stdclass" => ("object", None),
        "number" => ("number", None),
        "null" => ("null", None),
        "bool" | "boolean" => ("boolean", None),
        "int" | "integer" => ("integer", None),
        "long" => ("integer", Some("long")),
        "float" => ("number", Some("float")),
        "double" => ("number", Some("double")),
        "byte" => ("string", Some("byte")),
        "file" => ("string", Some("binary")),
        "date" => ("string", Some("date")),
        "datetime" | "datetimeimmutable" | "datetimeinterface" => ("string", Some("date-time")),
        _ => return None,
    })
}

/// Fills in what the annotation leaves out.
pub(super) fn complete(node: &mut Node, declared: Declared, class: Option<Name>, context: &Context) {
    if declared.is_nullable() {
        node.fill("nullable", true);
    }
    if let Some(ty) = declared.documented.or(declared.native) {
        let derived = Mapper { class, context, location: node.location }.node(ty);
        fill_type(node, derived);
    }
    if let Some(constant) = node.data("const").filter(|constant| !constant.is_null() && !has_type(node)) {
        node.set("type", oa_openapi::type_of(constant));
    }
}

fn has_type(node: &Node) -> bool {
    ["type", "ref", "oneOf", "allOf", "anyOf"].iter().any(|field| node.has(field))
}

fn fill_type(node: &mut Node, mut derived: Node) {
    if has_type(node) {
        return;
    }
    if let Some(items) = node.children_mut("items").pop() {
        derived.take_children("items").into_iter().for_each(|item| fill_type(items, item));
        return;
    }
    for (field, value) in derived.fields {
        node.fields.entry(field).or_insert(value);
    }
}

struct Mapper<'a> {
    class: Option<Name>,
    context: &'a Context<'a>,
    location: Location,
}

impl Mapper<'_> {
    fn any(&self) -> Node {
        Node::new(Kind::Schema, self.location)
    }

    fn typed(&self, name: &str) -> Node {
        self.any().with("type", name)
    }

    fn holding(&self, name: &str, field: &str, inner: &Type) -> Node {
        let mut node = self.typed(name);
        let mut inner_node = self.node(inner);
        if inner.allows_null() {
            inner_node.set("nullable", true);
        }
        node.fields.insert(field.to_owned(), Value::Object(Box::new(inner_node)));
        node
    }

    fn node(&self, ty: &Type) -> Node {
        match ty {
            Type::Bool(_) => self.typed("boolean"),
            Type::Int { min, max } => {
                let bounds = [("minimum", min), ("maximum", max)];
                let known = bounds.into_iter().filter_map(|(keyword, bound)| Some((keyword, (*bound)?)));
                known.fold(self.typed("integer"), |node, (keyword, bound)| node.with(keyword, bound))
            }
            Type::IntLiteral(_) => self.typed("integer"),
            Type::Float | Type::FloatLiteral(_) => self.typed("float"),
            Type::String | Type::StringLiteral(_) | Type::ClassString(_) => self.typed("string"),
            Type::Object => self.typed("object"),
            Type::Array { key: Some(key), value, .. } if **key == Type::String => {
                self.holding("object", "additionalProperties", value)
            }
            Type::List(item) | Type::Array { value: item, .. } => self.holding("array", "items", item),
            Type::Shape { fields, .. } if fields.first().is_none_or(|field| field.key == "0") => {
                let items = Type::Union(fields.iter().map(|field| field.value.clone()).collect());
                self.holding("array", "items", &items)
            }
            Type::Shape { fields, .. } => {
                let required: Vec<&str> =
                    fields.iter().filter(|field| !field.optional).map(|field| &*field.key).collect();
                let mut node = self.typed("object");
                for field in fields {
                    let mut property = Node::new(Kind::Property, self.location).with("property", field.key.as_str());
                    let declared = Declared { native: None, documented: Some(&field.value) };
                    complete(&mut property, declared, self.class, self.context);
                    node.push("properties", property);
                }
                if required.is_empty() { node } else { node.with("required", required) }
            }
            Type::Named { written, resolved, arguments } => self.named(written, *resolved, arguments),
            Type::SelfType | Type::Static => self.class.map_or_else(|| self.any(), |own| self.named(&own, own, &[])),
            Type::Union(members) => self.union(members),
            Type::Intersection(members) => self.combined("allOf", members.iter().map(|ty| self.node(ty)).collect()),
            _ => self.any(),
        }
    }

    fn named(&self, written: &str, class: Name, arguments: &[Type]) -> Node {
        if classes::component_of(class, Kind::Schema, self.context).is_some() {
            return self.any().with("ref", class.as_str());
        }
        let info = self.context.project.class(class);
        let is_a = |ancestor: &str| info.as_ref().is_some_and(|info| info.is_a(ancestor.into()));
        if type_named(&class).is_some() || (info.is_none() && type_named(written).is_some()) {
            return self.typed(if type_named(&class).is_some() { &class } else { written });
        }
        match arguments.last() {
            Some(item) if is_a("Traversable") || class.ends_with("Collection") => self.holding("array", "items", item),
            _ if is_a("DateTimeInterface") => self.typed("datetime"),
            _ => self.any(),
        }
    }

    fn union(&self, members: &[Type]) -> Node {
        let mut scalars: Vec<Json> = Vec::new();
        let mut others = Vec::new();
        for node in members.iter().filter(|member| **member != Type::Null).map(|member| self.node(member)) {
            match node.data("type").filter(|_| node.fields.len() == 1) {
                Some(name) if scalars.contains(name) => {}
                Some(name) => scalars.push(name.clone()),
                None if node.fields.is_empty() => return self.any(),
                None => others.push(node),
            }
        }
        match &scalars[..] {
            [] => {}
            [only] => others.insert(0, self.any().with("type", only.clone())),
            _ => others.insert(0, self.any().with("type", json!(scalars))),
        }
        self.combined("oneOf", others)
    }

    fn combined(&self, keyword: &str, mut parts: Vec<Node>) -> Node {
        if parts.len() == 1 {
            return parts.remove(0);
        }
        let mut node = self.any();
        parts.into_iter().for_each(|part| node.push(keyword, part));
        node
    }
}
