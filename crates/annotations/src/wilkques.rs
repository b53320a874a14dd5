//! wilkques/openapi: `@Request`, `@Response`, `@Path`, `@Fields` and `@Servers`, each with JSON or YAML in brackets.

mod payload;

use std::sync::Arc;

use oa_api::{Code, Diagnostic, Handler, Json, Kind, Place, Route, Schema};
use oa_openapi::Object;
use oa_php::ast;
use serde_json::json;

pub(crate) use self::payload::read;
use crate::action::Action;
use crate::fields::{JSON, Slot, segments};
use crate::{Context, Declarations, Dialect, Endpoint, Fragment};

/// Fields of a parameter that are not its schema's.
const PARAMETER_FIELDS: [&str; 10] =
    ["description", "required", "deprecated", "schema", "example", "examples", "style", "explode", "in", "name"];

pub(crate) struct Wilkques;

impl Dialect for Wilkques {
    fn markers(&self) -> &[&str] {
        &["@Servers(", "@Server("]
    }

    fn declare_class(&self, class: &Arc<ast::Class>, context: &Context, found: &mut Declarations) {
        let is_routed = |route: &Route| {
            route.handler.as_ref().is_some_and(|handler: &Handler| handler.class == Some(class.name))
                && !crate::is_hidden(route, context)
        };
        let tags: Vec<_> =
            ["Servers", "Server"].map(|tag| read(class.doc.as_deref(), tag, &mut found.diagnostics)).concat();
        if tags.is_empty() || !context.application.routes().iter().any(is_routed) {
            return;
        }
        for tag in tags {
            let servers = tag.value.as_array().map_or(std::slice::from_ref(&tag.value), Vec::as_slice);
            for server in servers.iter().filter(|server| server.is_object()) {
                found.add_to_list("servers", "url", Fragment::with_places(server.clone(), tag.start(), Vec::new()));
            }
        }
    }

    fn hides(&self, route: &Route, context: &Context) -> bool {
        Action::of(route, context).docs().any(|doc| doc.has_tag("exclude") || doc.has_tag("exceptRoute"))
    }

    fn annotate(&self, endpoint: &mut Endpoint, context: &Context) {
        let action = Action::of(&endpoint.route, context);
        let mut diagnostics = Vec::new();
        for request in action.request_classes(context) {
            let rules = request.method("rules".into()).and_then(|method| method.function.doc.as_deref());
            read(rules, "Fields", &mut diagnostics).iter().for_each(|tag| apply_fields(tag, endpoint));
        }
        let mut written = Vec::new();
        for tag in read(action.doc(), "Path", &mut diagnostics) {
            written.push(path_parameters(&tag));
        }
        for tag in read(action.doc(), "Request", &mut diagnostics) {
            written.push(request(tag, endpoint, &mut diagnostics));
        }
        for tag in read(action.doc(), "Response", &mut diagnostics) {
            written.extend(responses(&tag, &mut diagnostics));
        }
        endpoint.written.extend(written.into_iter().filter(|fragment| fragment.value.is_object()).map(Arc::new));
        endpoint.operation.diagnostics.append(&mut diagnostics);
    }
}

fn entries(tag: &Fragment) -> impl Iterator<Item = (&String, &Object)> {
    tag.value.as_object().into_iter().flatten().filter_map(|(key, value)| Some((key, value.as_object()?)))
}

/// Each rule's key, with keywords for its schema.
fn apply_fields(tag: &Fragment, endpoint: &mut Endpoint) {
    let operation = &mut endpoint.operation;
    for (name, keywords) in entries(tag) {
        let path = segments(name);
        let Some((first, rest)) = path.split_first() else { continue };
        let in_query =
            operation.parameters.iter_mut().filter(|known| known.place == Place::Query && known.name == *first);
        let in_query = in_query.filter_map(|parameter| Slot::of(&mut parameter.schema).find(rest));
        let bodies = operation.body.iter_mut().flat_map(|body| body.content.values_mut());
        for slot in in_query.chain(bodies.filter_map(|schema| Slot::of(schema).find(&path))) {
            add_keywords(slot.schema, keywords.clone());
        }
    }
}

fn add_keywords(schema: &mut Schema, mut keywords: Object) {
    if let Some(Json::String(description)) = keywords.shift_remove("description") {
        schema.description = Some(description);
    }
    if let Some(example) = keywords.shift_remove("example") {
        let is_typed_here =
            keywords.contains_key("type") || !matches!(schema.kind, Kind::String | Kind::Integer | Kind::Number);
        schema.examples = vec![if is_typed_here { example } else { crate::fields::fit(example, schema) }];
    }
    if !keywords.is_empty() {
        schema.written = Some(Arc::new(keywords.into()));
    }
}

fn path_parameters(tag: &Fragment) -> Fragment {
    let mut parameters = Vec::new();
    let mut places = Vec::new();
    for (name, fields) in entries(tag) {
        let mut parameter = json!({ "name": name, "in": "path" });
        for (field, value) in fields {
            if PARAMETER_FIELDS.contains(&field.as_str()) || field.starts_with("x-") {
                parameter[field] = value.clone();
            } else if parameter.get("schema").is_none_or(Json::is_object) {
                parameter["schema"][field] = value.clone();
            }
        }
        parameter["required"] = true.into();
        places.push((format!("/parameters/{}", parameters.len()), tag.locate(&oa_openapi::pointer::join("", name))));
        parameters.push(parameter);
    }
    Fragment::with_places(json!({ "parameters": parameters }), tag.start(), places)
}

fn request(mut tag: Fragment, endpoint: &mut Endpoint, diagnostics: &mut Vec<Diagnostic>) -> Fragment {
    tag.is_tolerated = true;
    let custom = tag.value.get_mut("requestBody").and_then(|body| body.as_object_mut()?.shift_remove("custom"));
    match custom.as_ref().map(Json::as_str) {
        None | Some(Some("merge")) => share_media_type(&tag.value["requestBody"], endpoint),
        Some(Some("only")) => endpoint.operation.body = None,
        Some(_) => diagnostics.push(
            Diagnostic::warning(
                Code::InvalidAnnotation,
                "`custom` is neither `only` nor `merge`, so the body is merged",
            )
            .at(tag.locate("/requestBody/custom"))
            .remedy("write `only` to drop what the rules give, or `merge` to keep it"),
        ),
    }
    for parameter in tag.value.get_mut("parameters").and_then(Json::as_array_mut).into_iter().flatten() {
        // The package's own manual writes `"required": "false"`.
        if let Some(flag) = parameter["required"].as_str().and_then(|text| text.parse::<bool>().ok()) {
            parameter["required"] = flag.into();
        }
    }
    tag
}

/// The rules' fields hold for a body of whatever media type the tag names.
fn share_media_type(written: &Json, endpoint: &mut Endpoint) {
    let (Some(body), Some(content)) = (&mut endpoint.operation.body, written["content"].as_object()) else { return };
    let Some(inferred) = body.content.values().next().cloned() else { return };
    for media_type in content.keys() {
        body.content.entry(media_type.clone()).or_insert_with(|| inferred.clone());
    }
}

/// One response with its `code` and `body`, or a map of responses by status.
fn responses(tag: &Fragment, diagnostics: &mut Vec<Diagnostic>) -> Option<Fragment> {
    let fields = tag.value.as_object()?;
    let Some(code) = fields.get("code").or(fields.contains_key("body").then_some(&Json::Null)) else {
        let places = fields.keys().map(|status| (format!("/responses/{status}"), tag.locate(&format!("/{status}"))));
        return Some(Fragment::with_places(json!({ "responses": fields }), tag.start(), places.collect()));
    };
    let status = match code {
        Json::Null => "200".to_owned(),
        Json::String(status) => status.clone(),
        Json::Number(status) => status.to_string(),
        _ => {
            let problem = Diagnostic::warning(Code::InvalidAnnotation, "`code` is not a status");
            diagnostics.push(problem.at(tag.locate("/code")).remedy("write a number such as 200"));
            return None;
        }
    };
    let mut response = fields.clone();
    response.shift_remove("code");
    let mut places = Vec::new();
    if let Some(body) = response.shift_remove("body") {
        let properties = format!("/responses/{status}/content/application~1json/schema/properties");
        for key in body.as_object().into_iter().flat_map(Object::keys) {
            let join = oa_openapi::pointer::join;
            places.push((join(&properties, key), tag.locate(&join("/body", key))));
        }
        let is_schema = body["type"].is_string() || body["$ref"].is_string();
        let schema = if is_schema { body } else { json!({ "type": "object", "properties": body }) };
        response.insert("content".to_owned(), json!({ JSON: { "schema": schema } }));
    }
    Some(Fragment::with_places(json!({ "responses": { status: response } }), tag.start(), places))
}
