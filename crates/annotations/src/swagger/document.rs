//! Where an annotation that stands alone belongs: among the operations, the schemas, or the rest of the document.

use std::sync::Arc;

use oa_api::{Code, Diagnostic, Handler, Json, Method};
use oa_openapi::{METHODS, pointer};
use oa_php::Name;
use serde_json::json;

use super::node::{Node, invalid, where_it_belongs};
use super::render;
use super::vocabulary::Kind;
use crate::instance::Value;
use crate::{Component, Context, Declarations, DeclaredOperation, Fragment};

pub(super) struct Filer<'a> {
    pub context: &'a Context<'a>,
    pub found: &'a mut Declarations,
    pub class: Option<Name>,
    pub handler: Option<&'a Handler>,
    /// Whether the annotations stand on the class itself.
    pub describes_class: bool,
}

impl Filer<'_> {
    pub fn file(&mut self, mut node: Node) {
        match node.kind() {
            Kind::OpenApi | Kind::Components => self.file_container(node),
            Kind::Operation => self.file_operation(node),
            Kind::PathItem => self.file_path_item(node),
            Kind::Info => {
                self.found.infos.push(node.location);
                self.place("/info".to_owned(), node);
            }
            Kind::ExternalDocs => self.place("/externalDocs".to_owned(), node),
            // Its URL is a constant of unknown value, which has been reported.
            Kind::Server if !node.has("url") => {}
            Kind::Server => self.append("servers", "url", node),
            Kind::Tag => self.append("tags", "name", node),
            Kind::Webhook => {
                node.fields.shift_remove("path");
                self.place_by_key("/webhooks", node);
            }
            Kind::Schema => self.file_schema(node),
            // One on a class without a `Schema` waits for a subclass, or for a scraper to find the class.
            Kind::Property => {}
            kind => match kind.section() {
                Some(section) => {
                    if let Some(name) = node.text("name").filter(|_| kind == Kind::Parameter) {
                        node.fill("parameter", name);
                    }
                    self.place_by_key(&format!("/components/{section}"), node);
                }
                None => {
                    let problem = invalid(format!("`{}` cannot stand alone", node.word.name), node.location);
                    self.found.diagnostics.push(problem.remedy(where_it_belongs(kind)));
                }
            },
        }
    }

    fn file_container(&mut self, mut node: Node) {
        let describes_class = std::mem::take(&mut self.describes_class);
        let is_filed_alone = |field: &&String| !matches!(field.as_str(), "security" | "callbacks" | "x");
        for field in node.fields.keys().filter(is_filed_alone).cloned().collect::<Vec<_>>() {
            node.take_children(&field).into_iter().for_each(|child| self.file(child));
        }
        self.describes_class = describes_class;
        let at = if node.kind() == Kind::Components { "/components" } else { "" };
        self.spread(at, node);
    }

    fn file_operation(&mut self, mut node: Node) {
        let (path, verb, location) = (node.text("path"), node.text("method"), node.location);
        let method = verb.as_deref().and_then(Method::parse);
        // `QUERY` is no verb of any router.
        if let (None, Some(verb), Some(path)) = (method, &verb, &path) {
            return self.place(pointer::join(&pointer::join("/paths", &rooted(path)), verb), node);
        }
        if let Some(Value::Data(tag @ Json::String(_))) = node.fields.get_mut("tags") {
            *tag = json!([tag.take()]);
        }
        let written = Some(Arc::new(render::fragment(node, self.context, self.found)));
        let (class, handler) = (self.class, self.handler.cloned());
        let path = path.as_deref().map(rooted);
        self.found.swagger_operations.push(self.found.operations.len());
        self.found.operations.push(DeclaredOperation { method, path, class, handler, written, location });
    }

    fn file_path_item(&mut self, mut node: Node) {
        let Some(path) = node.key() else { return self.place_by_key("/paths", node) };
        for method in METHODS {
            for operation in node.take_children(method) {
                self.file_operation(operation.with("path", path.as_str()));
            }
        }
        self.spread(&pointer::join("/paths", &rooted(&path)), node);
    }

    fn file_schema(&mut self, node: Node) {
        let Some(name) = node.key() else { return self.place_by_key("/components/schemas", node) };
        // Of several schemas on one class, only the first can be the class's own.
        let is_first = |class: &Name| self.found.components.last().is_none_or(|last| last.class != Some(*class));
        let class = self.class.filter(|_| self.describes_class).filter(is_first);
        let fragment = render::fragment(node, self.context, self.found);
        self.found.components.push(Component {
            name,
            class,
            written: fragment.value.clone(),
            location: fragment.start(),
            sources: vec![(String::new(), fragment)],
            fallback: None,
            model: None,
            audiences: Vec::new(),
        });
    }

    fn place_by_key(&mut self, map: &str, node: Node) {
        match node.key() {
            Some(key) => self.place(pointer::join(map, &key), node),
            None => {
                let problem =
                    invalid(format!("this `{}` has no name, so it is left out", node.word.name), node.location);
                let field = node.kind().key_field().unwrap_or("a key");
                self.found.diagnostics.push(problem.remedy(format!("give it `{field}`, or nest it where it is used")));
            }
        }
    }

    fn place(&mut self, at: String, node: Node) {
        let name = node.word.name;
        let fragment = render::fragment(node, self.context, self.found);
        match self.found.document_sources.iter().find(|(known, _)| *known == at) {
            Some((_, first)) if first.value == fragment.value => {}
            Some((_, first)) => self.found.diagnostics.push(
                Diagnostic::warning(Code::DuplicateComponent, format!("a second `{name}` for `#{at}` is left out"))
                    .at(fragment.start())
                    .related(first.start(), "the first stands here")
                    .remedy("keep one of them, or rename this one"),
            ),
            None => {
                *entry(&mut self.found.document, &at) = fragment.value.clone();
                self.found.document_sources.push((at, fragment));
            }
        }
    }

    /// Adds a node's fields to an object that other annotations fill too.
    fn spread(&mut self, at: &str, node: Node) {
        let fragment = render::fragment(node, self.context, self.found);
        for (field, value) in fragment.value.as_object().into_iter().flatten() {
            match (entry(&mut self.found.document, &pointer::join(at, field)), value) {
                (Json::Object(known), Json::Object(more)) => known.extend(more.clone()),
                (Json::Array(known), Json::Array(more)) => known.extend(more.iter().cloned()),
                (empty @ Json::Null, _) => *empty = value.clone(),
                _ => {}
            }
        }
        self.found.document_sources.push((at.to_owned(), fragment));
    }

    fn append(&mut self, list: &str, key: &str, node: Node) {
        let fragment = render::fragment(node, self.context, self.found);
        self.found.add_to_list(list, key, fragment);
    }
}

impl Declarations {
    /// Adds to a list at the document's top. A later entry adds its fields to one with the same `key`.
    pub(crate) fn add_to_list(&mut self, list: &str, key: &str, fragment: Fragment) {
        let list_at = format!("/{list}");
        let slot = entry(&mut self.document, &list_at);
        let mut items = slot.as_array_mut().map(std::mem::take).unwrap_or_default();
        let index = items.iter().position(|item| item[key] == fragment.value[key]).unwrap_or(items.len());
        match (items.get_mut(index), &fragment.value) {
            (Some(Json::Object(known)), Json::Object(more)) => known.extend(more.clone()),
            _ => items.push(fragment.value.clone()),
        }
        *slot = items.into();
        self.document_sources.push((format!("{list_at}/{index}"), fragment));
    }
}

fn rooted(path: &str) -> String {
    format!("/{}", path.trim_start_matches('/'))
}

/// The value at a pointer, made null if it was missing.
fn entry<'a>(document: &'a mut Json, at: &str) -> &'a mut Json {
    pointer::keys(at).fold(document, |parent, key| {
        if !parent.is_object() {
            *parent = json!({});
        }
        &mut parent[&*key]
    })
}

pub(super) fn finish(found: &mut Declarations, context: &Context) {
    follow_moved_properties(found);
    if let Some((value, place)) = context.application.documentation() {
        fill_in(&mut found.document, &value);
        found.document_sources.push((String::new(), Fragment::with_places(value, place, Vec::new())));
    }
    let has_router = !context.application.routes().is_empty();
    let is_in_use = !found.swagger_operations.is_empty() || found.document.get("info").is_some();
    if is_in_use && !has_router {
        list_used_tags(found);
    }
    if let Some(Json::Object(schemes)) = found.document.pointer_mut("/components/securitySchemes") {
        schemes.values_mut().for_each(drop_foreign_fields);
    }
}

/// What annotations say wins.
fn fill_in(known: &mut Json, more: &Json) {
    match (known, more) {
        (Json::Object(known), Json::Object(more)) => {
            more.iter().for_each(|(key, value)| fill_in(known.entry(key).or_insert(Json::Null), value));
        }
        (known @ Json::Null, _) => known.clone_from(more),
        _ => {}
    }
}

/// Many a scheme names a header beside `type="http"`, which swagger-php passes on and validators reject.
fn drop_foreign_fields(scheme: &mut Json) {
    let foreign: &[&str] = match scheme["type"].as_str() {
        Some("http") => &["name", "in"],
        Some("apiKey") => &["scheme", "bearerFormat"],
        Some("oauth2" | "openIdConnect") => &["name", "in", "scheme", "bearerFormat"],
        _ => &[],
    };
    if let Some(fields) = scheme.as_object_mut() {
        fields.retain(|field, _| !foreign.contains(&field.as_str()));
    }
}

/// swagger-php lists just the tags that operations use, and describes one that is not declared by its name.
fn list_used_tags(found: &mut Declarations) {
    let mut used: Vec<Json> = Vec::new();
    let mut note = |operation: &Json| {
        for tag in operation["tags"].as_array().into_iter().flatten() {
            if !used.contains(tag) {
                used.push(tag.clone());
            }
        }
    };
    let declared = found.swagger_operations.iter().filter_map(|index| found.operations[*index].written.as_ref());
    declared.for_each(|fragment| note(&fragment.value));
    for map in ["paths", "webhooks"].into_iter().filter_map(|map| found.document.get(map)?.as_object()) {
        map.values().filter_map(Json::as_object).flat_map(|item| item.values()).for_each(&mut note);
    }
    let mut tags = found.document.get("tags").and_then(Json::as_array).cloned().unwrap_or_default();
    used.extend(
        tags.iter()
            .filter(|tag| used.contains(&tag["name"]))
            .filter_map(|tag| tag.get("parent"))
            .cloned()
            .collect::<Vec<_>>(),
    );
    tags.retain(|tag| used.contains(&tag["name"]));
    for name in used {
        if tags.iter().all(|tag| tag["name"] != name) {
            tags.push(json!({ "name": name, "description": name }));
        }
    }
    if !tags.is_empty() {
        *entry(&mut found.document, "/tags") = tags.into();
    } else if let Some(document) = found.document.as_object_mut() {
        document.shift_remove("tags");
    }
}

/// Inheritance moves a schema's properties under `allOf`. References to them go along.
fn follow_moved_properties(found: &mut Declarations) {
    let moves: Vec<(String, String)> = (found.components.iter())
        .filter(|component| component.written.get("properties").is_none())
        .filter_map(|component| {
            let index =
                component.written["allOf"].as_array()?.iter().position(|part| part.get("properties").is_some())?;
            let schema = pointer::join("#/components/schemas", &component.name);
            Some((format!("{schema}/properties/"), format!("{schema}/allOf/{index}/properties/")))
        })
        .collect();
    if moves.is_empty() {
        return;
    }
    let operations = found.operations.iter_mut().filter_map(|operation| operation.written.as_mut());
    let operations = operations.map(|fragment| &mut Arc::make_mut(fragment).value);
    let components = found.components.iter_mut().map(|component| &mut component.written);
    operations.chain(components).chain([&mut found.document]).for_each(|value| redirect(value, &moves));
}

fn redirect(value: &mut Json, moves: &[(String, String)]) {
    match value {
        Json::Array(items) => items.iter_mut().for_each(|item| redirect(item, moves)),
        Json::Object(object) => {
            if let Some(Json::String(target)) = object.get_mut("$ref")
                && let Some((from, to)) = moves.iter().find(|(from, _)| target.starts_with(from))
            {
                target.replace_range(..from.len(), to);
            }
            object.values_mut().for_each(|child| redirect(child, moves));
        }
        _ => {}
    }
}
