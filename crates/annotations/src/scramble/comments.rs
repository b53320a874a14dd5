//! The comments above rules, array keys, reads of the request and `return` statements.

use oa_api::{Json, Kind, Object, Place, Response, Schema, Status};
use oa_php::{ClassInfo, Doc, Location, Type};

use super::has_attribute;
use crate::fields::{self, JSON, fit};
use crate::responses::parse_status;
use crate::{Context, Endpoint, scribe};

pub(super) fn apply_to_operation(endpoint: &mut Endpoint, context: &Context) {
    let operation = &mut endpoint.operation;
    let has_tag = |doc: &Option<std::sync::Arc<Doc>>, name: &str| doc.as_ref().is_some_and(|doc| doc.has_tag(name));
    let moved = fields::body_fields(operation).filter(|(_, field)| has_tag(&field.doc, "query"));
    for name in moved.map(|(name, _)| name.clone()).collect::<Vec<_>>() {
        fields::move_to_query(operation, &name);
    }
    let hidden = fields::body_fields(operation).filter(|(_, field)| field.doc.as_deref().is_some_and(is_hidden));
    for name in hidden.map(|(name, _)| name.clone()).collect::<Vec<_>>() {
        fields::remove_from_body(operation, &[name]);
    }
    operation.parameters.retain(|it| it.place == Place::Path || !it.doc.as_deref().is_some_and(is_hidden));
    for parameter in &mut operation.parameters {
        if let Some(doc) = &parameter.doc {
            describe(&mut parameter.schema, doc, true, context);
        }
    }
    operation.schemas_mut().for_each(|schema| apply(schema, context));
    apply_to_returns(endpoint, context);
}

fn is_hidden(doc: &Doc) -> bool {
    doc.has_tag("hidden") || doc.has_tag("ignoreParam")
}

/// Applies the comment of each property, at any depth.
pub(crate) fn apply(schema: &mut Schema, context: &Context) {
    if let Kind::Object(object) = &mut schema.kind {
        let class = schema.identity.and_then(|identity| context.project.class(identity.class?));
        apply_to_properties(object, class.as_deref(), context);
    }
    for child in schema.children_mut() {
        apply(child, context);
    }
}

fn apply_to_properties(object: &mut Object, class: Option<&ClassInfo>, context: &Context) {
    object.properties.retain(|key, property| {
        let declared = class.and_then(|class| class.property(key.as_str().into())).map(|property| &property.decl);
        let Some(doc) = &property.doc else {
            return !declared.is_some_and(|it| has_attribute(&it.attributes, "Hidden"));
        };
        // The type of a PHP property is known already, with its templates bound. A serializer may have renamed it.
        let mut own_docs = class.iter().flat_map(|class| class.properties()).filter_map(|it| it.decl.doc.as_ref());
        let is_declared = own_docs.any(|own| own.location == doc.location);
        describe(&mut property.schema, doc, !is_declared, context);
        !is_hidden(doc) && !declared.is_some_and(|it| has_attribute(&it.attributes, "Hidden"))
    });
}

fn describe(schema: &mut Schema, doc: &Doc, takes_type: bool, context: &Context) {
    // `@var User $user` is about a variable of the statement, not about its value.
    let var = doc.vars().iter().find(|tag| tag.variable.is_none() || !takes_type);
    let mut written = match var.and_then(|tag| tag.ty.as_ref()).filter(|_| takes_type) {
        Some(ty) => context.schema_of(ty, None, doc.location),
        None => Schema::default(),
    };
    let mut texts: Vec<&str> = prose_of(doc).or(var.map(|tag| tag.text.trim())).into_iter().collect();
    for tag in doc.tags() {
        let text = tag.body.trim();
        match tag.name.as_str() {
            "example" if !text.is_empty() => written.examples.push(text.into()),
            "default" if !text.is_empty() => written.set("default", text),
            "format" => written.format = text.split_whitespace().next().map(str::to_owned),
            "deprecated" => {
                written.set("deprecated", true);
                texts.push(text);
            }
            _ => {}
        }
    }
    texts.retain(|text| !text.is_empty());
    if !texts.is_empty() {
        scribe::read_description(&texts.join(" "), &mut written);
        schema.description = None;
    }
    // Without a type to go by, text that is JSON means that value.
    let is_untyped = schema.is_any() && written.is_any();
    for value in written.examples.iter_mut().chain(written.keywords.get_mut("default")) {
        if *value == "null" || is_untyped {
            *value = value.as_str().and_then(|text| serde_json::from_str(text).ok()).unwrap_or(value.clone());
        } else if let Some(Ok(Json::String(quoted))) = value.as_str().map(serde_json::from_str) {
            *value = fit(quoted.into(), schema);
        }
    }
    fields::merge(schema, written);
}

/// A comment's text, unless it is dead code or a note to the team.
fn prose_of(doc: &Doc) -> Option<&str> {
    const NOTES: [&str; 7] = ["TODO", "FIXME", "HACK", "XXX", "phpcs:", "noinspection", "{@inheritdoc"];
    let text = doc.text().trim();
    let is_code = !doc.is_docblock() && (text.contains("=>") || text.contains("->") || text.ends_with([';', '{', '}']));
    let is_note = NOTES.iter().any(|note| text.get(..note.len()).is_some_and(|start| start.eq_ignore_ascii_case(note)));
    (!text.is_empty() && !is_code && !is_note).then_some(text)
}

fn apply_to_returns(endpoint: &mut Endpoint, context: &Context) {
    let commented: Vec<_> =
        endpoint.operation.responses.iter().filter_map(|(status, it)| Some((*status, it.doc.clone()?))).collect();
    for (mut status, doc) in commented {
        let written = doc.tags_named("status").find_map(|tag| parse_status(tag.body.split_whitespace().next()?));
        if let Some(written) = written.filter(|written| *written != status) {
            move_response(endpoint, status, written);
            status = written;
        }
        if let Some((ty, location)) = body_type(&doc) {
            endpoint.respond_with(status, JSON, &ty, location, context);
        }
        let text =
            prose_of(&doc).filter(|_| doc.is_docblock() || context.project.composer().requires("dedoc/scramble"));
        if let (Some(text), Some(response)) = (text, endpoint.operation.responses.get_mut(&status)) {
            response.description = Some(text.to_owned());
        }
    }
}

fn body_type(doc: &Doc) -> Option<(Type, Location)> {
    let tag = doc.tags_named("body").next().map(|tag| doc.typed(tag));
    let tag = tag.or_else(|| doc.vars().iter().find(|tag| tag.variable.is_none()).cloned())?;
    Some((tag.ty?, Location { line: tag.line, ..doc.location }))
}

fn move_response(endpoint: &mut Endpoint, from: Status, to: Status) {
    let responses = &mut endpoint.operation.responses;
    let Some(moved) = responses.remove(&from) else { return };
    let Some(known) = responses.get_mut(&to) else { return drop(responses.insert(to, moved)) };
    let Response { content, headers, origins, .. } = moved;
    for (media_type, schema) in content {
        let members = known.content.shift_remove(&media_type).into_iter().chain([schema]);
        known.content.insert(media_type, Schema::union(members));
    }
    known.headers.extend(headers);
    known.origins.extend(origins);
}
