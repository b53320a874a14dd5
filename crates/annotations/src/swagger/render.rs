//! Annotations as OpenAPI, with the place of each part.

use oa_api::{Code, Diagnostic, Json};
use oa_openapi::{Object, pointer};
use oa_php::ast::ClassKind;
use oa_php::{Location, Name};
use serde_json::json;

use super::agreement::Side;
use super::node::{Node, invalid};
use super::vocabulary::Kind;
use super::{SINCE_3_1, classes, nelmio, php_types};
use crate::instance::Value;
use crate::{Context, Declarations, Fragment};

pub(super) fn fragment(node: Node, context: &Context, found: &mut Declarations) -> Fragment {
    let start = node.location;
    let mut renderer = Renderer { context, found, places: Vec::new(), side: Side::Output };
    let value = renderer.node(node, "");
    Fragment::with_places(value, start, renderer.places)
}

struct Renderer<'a> {
    context: &'a Context<'a>,
    found: &'a mut Declarations,
    places: Vec<(String, Location)>,
    /// Which way the annotation's data goes, by the nearest request body or response around it.
    side: Side,
}

impl Renderer<'_> {
    fn node(&mut self, mut node: Node, at: &str) -> Json {
        self.places.push((at.to_owned(), node.location));
        let kind = node.kind();
        match kind {
            Kind::Model => return nelmio::model(&node, self.side, self.context, self.found),
            Kind::Security => return nelmio::requirement(&node),
            Kind::Content => node = into_media_type(node),
            Kind::Operation => node.fields.retain(|field, _| field != "path" && field != "method"),
            Kind::ServerVariable => self.expand_enums(&mut node),
            Kind::Discriminator => self.resolve_mapping(&mut node),
            Kind::RequestBody | Kind::Response => {
                self.side = if kind == Kind::RequestBody { Side::Input } else { Side::Output };
                let is_model = |child: &&mut Node| child.kind() == Kind::Model;
                for model in node.children_mut("content").into_iter().filter(is_model) {
                    let mut content = Node::new(Kind::Content, model.location).with("mediaType", "application/json");
                    content.fields.insert("ref".to_owned(), Value::Object(Box::new(model.clone())));
                    *model = content;
                }
            }
            _ if kind.is_schema() => self.complete_schema(&mut node, at),
            _ => {}
        }
        let kind = node.kind();
        if kind == Kind::MediaType {
            lift_encodings(&mut node);
        }
        let reference = self.reference(&mut node);
        let mut object = Object::new();
        for (field, value) in node.fields {
            let is_null = value.data() == Some(&Json::Null);
            let is_name = Some(field.as_str()) == kind.key_field() || (kind.is_schema() && field == "schema");
            if is_name || (kind == Kind::Property && field == "encoding") {
                continue;
            }
            let at = pointer::join(at, &field);
            match field.as_str() {
                "description" | "summary" | "const" if is_null => {}
                "x" => {
                    let Json::Object(extensions) = self.value(value, &at) else { continue };
                    object.extend(extensions.into_iter().map(|(name, value)| (format!("x-{name}"), value)));
                }
                _ if kind.is_keyed(&field) && value.data().is_none() => {
                    drop(object.insert(field, self.map(value, &at)))
                }
                _ => drop(object.insert(field, self.value(value, &at))),
            }
        }
        tidy(kind, &mut object);
        match reference {
            Some(target) => refer(target, object, kind),
            None => object.into(),
        }
    }

    fn value(&mut self, value: Value<Node>, at: &str) -> Json {
        match value {
            Value::Data(data) => data,
            Value::Object(node) => self.node(*node, at),
            Value::List(items) => {
                items.into_iter().enumerate().map(|(index, item)| self.value(item, &format!("{at}/{index}"))).collect()
            }
            Value::Map(entries) => Json::Object(
                entries
                    .into_iter()
                    .map(|(key, item)| (key.clone(), self.value(item, &pointer::join(at, &key))))
                    .collect(),
            ),
        }
    }

    /// Annotations by their key fields. The first of a key wins.
    fn map(&mut self, value: Value<Node>, at: &str) -> Json {
        let entries: Vec<(Option<String>, Value<Node>)> = match value {
            Value::Map(entries) => entries.into_iter().map(|(key, item)| (Some(key), item)).collect(),
            Value::List(items) => items.into_iter().map(|item| (None, item)).collect(),
            single => vec![(None, single)],
        };
        let mut map = Object::new();
        for (key, item) in entries {
            let node = match item {
                Value::Object(node) => node,
                other => {
                    match (key, self.value(other, at)) {
                        (Some(key), value) => drop(map.insert(key, value)),
                        (None, Json::Object(written)) => map.extend(written),
                        (None, _) => {}
                    }
                    continue;
                }
            };
            let name = node.word.name;
            let problem = match node.key().or(key) {
                Some(key) if !map.contains_key(&key) => {
                    let value = self.node(*node, &pointer::join(at, &key));
                    map.insert(key, value);
                    continue;
                }
                Some(key) => invalid(format!("a second `{name}` named `{key}` is left out"), node.location)
                    .remedy("keep one of them, or rename this one"),
                None => invalid(format!("this `{name}` has no name, so it is left out"), node.location)
                    .remedy(format!("give it `{}`", node.kind().key_field().unwrap_or("a key"))),
            };
            self.found.diagnostics.push(problem);
        }
        map.into()
    }

    /// As in swagger-php, a type is not implied inside a callback.
    fn complete_schema(&mut self, node: &mut Node, at: &str) {
        self.expand_enums(node);
        match node.data("type").cloned() {
            Some(Json::String(name)) => self.translate_type(&name, node),
            Some(Json::Array(names)) => {
                let translate = |name: &Json| Some(php_types::type_named(name.as_str()?)?.0.into());
                node.set("type", names.iter().map(|name| translate(name).unwrap_or(name.clone())).collect::<Json>());
            }
            _ if node.has("properties") && !pointer::is_within(at, "/callbacks") => node.fill("type", "object"),
            _ => {}
        }
        if !node.children("items").is_empty() && !node.data("type").is_some_and(Json::is_array) {
            node.set("type", "array");
        }
        if node.has("allOf") {
            move_properties_into_all_of(node);
        }
    }

    fn translate_type(&mut self, name: &str, node: &mut Node) {
        if let Some((name, format)) = php_types::type_named(name) {
            node.set("type", name);
            format.into_iter().for_each(|format| node.fill("format", format));
            return;
        }
        node.fields.shift_remove("type");
        if classes::component_of(class_named(name), Kind::Schema, self.context).is_some() {
            node.fill("ref", name);
        } else if name != "mixed" {
            let problem = invalid(format!("`{name}` is neither a type nor a class with a `Schema`"), node.location);
            self.found.diagnostics.push(problem.remedy("use string, number, integer, boolean, array or object"));
        }
    }

    /// An enum's class name stands for its values.
    fn expand_enums(&self, node: &mut Node) {
        let written = match node.data("enum") {
            Some(Json::Array(values)) => values.clone(),
            Some(class @ Json::String(_)) => vec![class.clone()],
            _ => return,
        };
        let is_only_class = node.data("enum").is_some_and(Json::is_string);
        let cases = |value: &Json| {
            let name = value.as_str().filter(|name| is_only_class || name.contains('\\'))?;
            let class = self.context.project.class(class_named(name))?;
            (class.decl.kind == ClassKind::Enum).then(|| classes::cases(&class.decl, true, self.context))
        };
        node.set("enum", written.into_iter().flat_map(|value| cases(&value).unwrap_or(vec![value])).collect::<Json>());
    }

    fn resolve_mapping(&mut self, node: &mut Node) {
        let Some(Value::Data(Json::Object(mapping))) = node.fields.get_mut("mapping") else { return };
        for target in mapping.values_mut() {
            if let Some(reference) = target.as_str().and_then(|name| self.class_reference(name, Kind::Schema)) {
                *target = reference.into();
            }
        }
    }

    fn class_reference(&mut self, class: &str, kind: Kind) -> Option<String> {
        let class = Some(class).filter(|class| !class.contains(['#', '/', '.'])).map(class_named)?;
        let name = classes::component_of(class, kind, self.context)?;
        self.found.referred_classes.push(class);
        Some(pointer::join(&format!("#/components/{}", kind.section()?), &name))
    }

    /// Takes `ref` out of the node, and gives what it points to.
    fn reference(&mut self, node: &mut Node) -> Option<Json> {
        let target = match node.fields.shift_remove("ref")? {
            Value::Object(model) => {
                return nelmio::model(&model, self.side, self.context, self.found).get("$ref").cloned();
            }
            other => other.text()?,
        };
        if target.contains(['#', '/', '.']) {
            return Some(target.into());
        }
        let kind = if node.kind().is_schema() { Kind::Schema } else { node.kind() };
        if let Some(reference) = self.class_reference(&target, kind) {
            return Some(reference.into());
        }
        // A body that names a class with only a `Schema` can mean nothing but JSON of that shape.
        if matches!(kind, Kind::RequestBody | Kind::Response)
            && let Some(schema) = self.class_reference(&target, Kind::Schema)
        {
            node.fill("content", json!({ "application/json": { "schema": { "$ref": schema } } }));
            return None;
        }
        let message = format!("`{target}` is not a class with a `{}`", super::vocabulary::Word::of(kind).name);
        let problem = Diagnostic::warning(Code::DanglingReference, message).at(node.location);
        self.found.diagnostics.push(problem.remedy("annotate that class, or write a reference that opens with `#/`"));
        None
    }
}

pub(super) fn class_named(text: &str) -> Name {
    Name::from(text.trim_start_matches('\\'))
}

fn into_media_type(mut schema: Node) -> Node {
    let mut media_type = Node::new(Kind::MediaType, schema.location);
    let lifted = ["example", "examples", "encoding"].map(|field| schema.fields.shift_remove_entry(field));
    schema.fields.shift_remove("mediaType");
    schema.word = super::vocabulary::Word::of(Kind::Schema);
    media_type.fields.insert("schema".to_owned(), Value::Object(Box::new(schema)));
    media_type.fields.extend(lifted.into_iter().flatten());
    media_type
}

fn lift_encodings(media_type: &mut Node) {
    let mut encodings = Vec::new();
    for property in media_type.children("schema").into_iter().flat_map(|schema| schema.children("properties")) {
        let named = |encoding: &Node| Some(encoding.clone().with("property", property.key()?));
        encodings.extend(property.children("encoding").into_iter().filter_map(named));
    }
    encodings.into_iter().for_each(|encoding| media_type.push("encoding", encoding));
}

fn move_properties_into_all_of(schema: &mut Node) {
    let properties = schema.take_children("properties");
    if !properties.is_empty() && !schema.children("allOf").iter().any(|part| part.has("properties")) {
        schema.push("allOf", Node::new(Kind::Schema, schema.location).with("properties", json!([])));
    }
    if let Some(part) = schema.children_mut("allOf").into_iter().find(|part| part.has("properties")) {
        properties.into_iter().for_each(|property| part.push("properties", property));
    }
}

/// Mends what PHP's arrays cannot say, and what swagger-php lets through though OpenAPI has no place for it.
fn tidy(kind: Kind, object: &mut Object) {
    let is_empty_list = |value: &Json| value.as_array().is_some_and(Vec::is_empty);
    for (field, value) in object.iter_mut() {
        let is_map = kind.is_keyed(field) || matches!(field.as_str(), "scopes" | "mapping" | "callbacks");
        if is_empty_list(value) && (is_map || matches!(field.as_str(), "additionalProperties" | "items" | "not")) {
            *value = json!({});
        }
    }
    if let Some(security) = object.get_mut("security") {
        if security.is_object() {
            *security = json!([security.take()]);
        }
        for requirement in security.as_array_mut().into_iter().flatten() {
            if let Some(names) = requirement.as_array() {
                *requirement =
                    Json::Object(names.iter().filter_map(|name| Some((name.as_str()?.into(), json!([])))).collect());
            }
        }
    }
    if kind == Kind::License
        && let Some(identifier) = object.shift_remove("identifier")
    {
        object.insert(SINCE_3_1.to_owned(), json!({ "identifier": identifier }));
    }
    if kind.is_schema() {
        object.shift_remove("collectionFormat");
        // A parent may be both inherited and spelt out.
        if let Some(Json::Array(parts)) = object.get_mut("allOf") {
            let mut seen = Vec::new();
            parts.retain(|part| {
                let is_new = !seen.contains(part);
                seen.push(part.clone());
                is_new
            });
        }
        if let Some(Json::Object(examples)) = object.get("examples") {
            object["examples"] = examples.values().filter_map(|example| example.get("value")).cloned().collect();
        }
        if object.get("type").is_some_and(|name| name == "object") && object.get("example").is_some_and(is_empty_list) {
            object["example"] = json!({});
        }
    }
}

/// Only a nullable reference keeps its other fields. In 3.1 any keeps its summary and description.
fn refer(target: Json, mut fields: Object, kind: Kind) -> Json {
    let mut reference = json!({ "$ref": target });
    if kind.is_schema() && fields.get("nullable") == Some(&Json::Bool(true)) {
        fields.shift_insert(0, "oneOf".to_owned(), json!([reference]));
        return fields.into();
    }
    fields.retain(|field, _| field == "summary" || field == "description");
    if !fields.is_empty() {
        reference[SINCE_3_1] = fields.into();
    }
    reference
}
