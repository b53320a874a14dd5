//! NelmioApiDocBundle: operations that take their path from the route, `Model`, `Security`, `Areas` and `Ignore`.

use heck::ToUpperCamelCase;
use oa_api::{Code, Diagnostic, Handler, Json, Kind as SchemaKind, Route, Schema};
use oa_openapi::pointer;
use oa_php::ast::{self, Attribute};
use oa_php::{Doc, Name, short_name};
use serde_json::json;

use super::agreement::Side;
use super::node::Node;
use super::render::class_named;
use super::site::Sites;
use super::vocabulary::{Kind, NELMIO, Slot};
use super::{classes, prose};
use crate::instance::{Reader, Value};
use crate::{Component, Context, Declarations, Endpoint, doctrine};

const NAMESPACE: &str = "Nelmio\\ApiDocBundle\\";

pub(super) fn is_used(class: &ast::Class, context: &Context) -> bool {
    context.project.composer().requires("nelmio/api-doc-bundle")
        || class.scope.classes.iter().any(|(_, imported)| imported.starts_with(NAMESPACE))
}

/// Whether an annotation that stands alone on an action is about its route, and is no named component.
pub(super) fn is_operation_part(node: &Node) -> bool {
    let is_status = |key: String| key == "default" || key.starts_with(|first: char| first.is_ascii_digit());
    match node.kind() {
        Kind::Tag | Kind::Security | Kind::ExternalDocs => true,
        Kind::Parameter => !node.has("parameter"),
        Kind::RequestBody => !node.has("request"),
        Kind::Response => node.key().is_none_or(is_status),
        _ => false,
    }
}

/// Moves the parts on a routed action, and on its controller, into its operations. If it has none, they make one.
pub(super) fn gather_operation(nodes: &mut Vec<Node>, handler: &Handler, context: &Context) {
    let class = handler.class.and_then(|class| context.project.class(class));
    let class = class.filter(|class| is_used(&class.decl, context));
    let has_path = nodes.iter().any(|node| node.kind() == Kind::Operation && node.has("path"));
    if has_path && class.is_none() {
        return;
    }
    let mut parts: Vec<Node> = nodes.iter().filter(|node| is_operation_part(node)).cloned().collect();
    nodes.retain(|node| node.kind() == Kind::Tag || !is_operation_part(node));
    if let Some(class) = class {
        let shared = Sites { context, class: Some(class.name), diagnostics: &mut Vec::new() }.of_class(&class.decl);
        parts.extend(shared.into_iter().filter(is_operation_part));
    }
    let Some(first) = parts.first() else { return };
    if nodes.iter().all(|node| node.kind() != Kind::Operation) {
        let word = NELMIO.iter().find(|word| word.kind == Kind::Operation).unwrap_or(first.word);
        nodes.push(Node { word, ..Node::new(Kind::Operation, first.location) });
    }
    for operation in nodes.iter_mut().filter(|node| node.kind() == Kind::Operation) {
        parts.iter().for_each(|part| add_part(operation, part.clone()));
        prose::describe_parameters(operation, handler.function.doc.as_deref());
    }
}

/// What the operation says itself wins.
fn add_part(operation: &mut Node, mut part: Node) {
    match (part.kind(), operation.kind().slot(part.kind())) {
        (Kind::Tag, _) => {
            let mut tags = operation.data("tags").and_then(Json::as_array).cloned().unwrap_or_default();
            tags.extend(part.data("name").filter(|name| !tags.contains(name)).cloned());
            operation.set("tags", tags);
        }
        (kind, Some(Slot::Many(field))) => {
            if kind == Kind::Response {
                part.fill("response", "default");
            }
            let identity = |node: &Node| (node.key(), node.text("name"), node.text("in"), node.text("ref"));
            let is_same = |own: &&Node| {
                if kind == Kind::Response { own.key() == part.key() } else { identity(own) == identity(&part) }
            };
            if !operation.children(field).iter().any(is_same) {
                operation.push(field, part);
            }
        }
        (_, Some(Slot::One(field))) if !operation.has(field) => {
            operation.fields.insert(field.to_owned(), Value::Object(Box::new(part)));
        }
        _ => {}
    }
}

/// With no name it makes credentials optional.
pub(super) fn requirement(security: &Node) -> Json {
    let scopes = security.data("scopes").cloned().unwrap_or(json!([]));
    Json::Object(security.text("name").map(|name| (name, scopes)).into_iter().collect())
}

/// A reference to the class's component, which is declared here unless the class has a `Schema`.
pub(super) fn model(model: &Node, side: Side, context: &Context, found: &mut Declarations) -> Json {
    let written = model.text("type").unwrap_or_default();
    if let Some(item) = written.strip_suffix("[]") {
        let items = self::model(&model.clone().with("type", item), side, context, found);
        return json!({ "type": "array", "items": items });
    }
    let Some(class) = context.project.class(class_named(&written)) else {
        let problem = Diagnostic::warning(Code::UnknownClass, format!("`Model` names `{written}`, which is not found"));
        found.diagnostics.push(problem.at(model.location).remedy("give `type` a class, and check its import"));
        return json!({});
    };
    let groups = model.data("groups").or_else(|| model.data("serializationContext")?.get("groups"));
    let groups: Vec<&str> = groups.and_then(Json::as_array).into_iter().flatten().filter_map(Json::as_str).collect();
    let own = classes::component_of(class.name, Kind::Schema, context);
    let plain_name = own.clone().unwrap_or_else(|| short_name(&class.name).to_owned());
    let suffix: String = groups.iter().map(|group| group.to_upper_camel_case()).collect();
    let wanted = model.text("name").unwrap_or_else(|| format!("{plain_name}{suffix}"));
    let options = model.data("options").unwrap_or(&Json::Null);
    let input = (side == Side::Input).then(|| context.application.input_model(class.name, &groups, options)).flatten();
    let identity = (class.name, if input.is_some() { format!("{suffix} input {options}") } else { suffix });
    let name = if own.as_ref() == Some(&wanted) {
        found.referred_classes.push(class.name);
        wanted
    } else if let Some(name) = found.models.get(&identity) {
        name.clone()
    } else {
        let is_free = |name: &String| found.components.iter().all(|component| component.name != *name);
        let is_of_class = |component: &Component| component.name == wanted && component.model == Some(class.name);
        let sided = found.components.iter().any(is_of_class).then(|| format!("{wanted}{side:?}"));
        let numbered = (2..).map(|number| format!("{wanted}{number}"));
        let mut names = std::iter::once(wanted.clone()).chain(sided).chain(numbered);
        let name = names.find(is_free).unwrap_or(wanted.clone());
        let serialized = input.or_else(|| context.application.model(class.name, &groups));
        let is_chosen = serialized.is_some();
        let mut schema = serialized.unwrap_or_else(|| context.schema_of_class(class.name, model.location));
        crate::annotate_schema(&mut schema, context, &mut found.diagnostics);
        match groups.is_empty() {
            true => {}
            false if is_chosen => schema.identity = None,
            false => keep_groups(&mut schema, &groups, context),
        }
        found.models.insert(identity, name.clone());
        let is_first = found.components.iter().all(|component| component.class != Some(class.name));
        found.components.push(Component {
            name: name.clone(),
            class: Some(class.name).filter(|_| groups.is_empty() && own.is_none() && is_first),
            model: Some(class.name),
            written: json!({}),
            sources: Vec::new(),
            fallback: Some(schema),
            audiences: Vec::new(),
            location: model.location,
        });
        name
    };
    json!({ "$ref": pointer::join("#/components/schemas", &name) })
}

/// Leaves the properties that the serializer writes for these groups. What is left is no longer the class's own shape.
fn keep_groups(schema: &mut Schema, groups: &[&str], context: &Context) {
    let class = schema.identity.and_then(|identity| context.project.class(identity.class?));
    if let (SchemaKind::Object(object), Some(class)) = (&mut schema.kind, class) {
        schema.identity = None;
        let groups_at = |doc: Option<&Doc>, attributes: &[Attribute]| words_of("Groups", doc, attributes, context);
        let of_class = groups_at(class.decl.doc.as_deref(), &class.decl.attributes);
        object.properties.retain(|key, property| {
            let is_member = |name: &str, place| {
                name.eq_ignore_ascii_case(&key.replace('_', "")) || name == key || Some(place) == property.origin
            };
            let mut own = of_class.clone();
            for member in class.properties().map(|member| &member.decl) {
                if is_member(&member.name, member.location) {
                    own.extend(groups_at(member.doc.as_deref(), &member.attributes));
                }
            }
            for getter in class.methods().map(|method| &method.function) {
                let stem = ["get", "is", "has"].iter().find_map(|prefix| getter.name.strip_prefix(prefix));
                if stem.is_some_and(|stem| is_member(stem, getter.location)) {
                    own.extend(groups_at(getter.doc.as_deref(), &getter.attributes));
                }
            }
            own.iter().any(|group| groups.contains(&group.as_str())) || (own.is_empty() && groups.contains(&"Default"))
        });
    }
    for child in schema.children_mut() {
        keep_groups(child, groups, context);
    }
}

/// The strings given to each annotation or attribute of a short name, alone or in lists.
fn words_of(name: &str, doc: Option<&Doc>, attributes: &[Attribute], context: &Context) -> Vec<String> {
    let is_wanted = |class: Name| short_name(&class) == name;
    let annotations: Vec<Attribute> =
        doc.into_iter().flat_map(|doc| doctrine::parse(doc, &is_wanted)).flatten().collect();
    let mut words = Vec::new();
    for attribute in attributes.iter().filter(|attribute| is_wanted(attribute.name)).chain(&annotations) {
        let instance = Reader::new(None, false, context, &mut Vec::new()).read(attribute);
        for data in instance.arguments.iter().filter_map(|(_, value)| value.as_ref()?.data()) {
            let items = data.as_array().map_or(std::slice::from_ref(data), Vec::as_slice);
            words.extend(items.iter().filter_map(Json::as_str).map(str::to_owned));
        }
    }
    words
}

pub(super) fn is_ignored(route: &Route, context: &Context) -> bool {
    let Some(handler) = &route.handler else { return false };
    let class = handler.class.and_then(|class| context.project.class(class));
    let mut attributes =
        handler.function.attributes.iter().chain(class.iter().flat_map(|class| &class.decl.attributes));
    attributes.any(|attribute| attribute.name.starts_with(NAMESPACE) && short_name(&attribute.name) == "Ignore")
}

/// An area is a named specification. The default one has every route.
pub(super) fn choose_areas(endpoint: &mut Endpoint, context: &Context) {
    let class = endpoint.class.and_then(|class| context.project.class(class));
    let (Some(class), Some(handler)) = (class.filter(|class| is_used(&class.decl, context)), &endpoint.route.handler)
    else {
        return;
    };
    let mut areas = words_of("Areas", handler.function.doc.as_deref(), &handler.function.attributes, context);
    if areas.is_empty() {
        areas = words_of("Areas", class.decl.doc.as_deref(), &class.decl.attributes, context);
    }
    if !areas.is_empty() {
        endpoint.specifications = [areas, vec!["default".to_owned()]].concat();
    }
}
