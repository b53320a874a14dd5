//! What OpenAPI demands and nobody has written: response descriptions, security schemes and the list of tags.

use std::collections::BTreeMap;

use oa_annotations::Endpoint;
use oa_api::{Code, Diagnostic, Json};
use oa_openapi::Object;
use rustc_hash::FxHashSet;
use serde_json::json;

use super::{Operations, describe_status, operations_mut};
use crate::merge::{order_keys, parameter_key};

const KEY_ORDER: [&str; 11] = [
    "tags",
    "summary",
    "description",
    "externalDocs",
    "operationId",
    "deprecated",
    "servers",
    "security",
    "parameters",
    "requestBody",
    "responses",
];

pub(super) fn complete(document: &mut Json, operations: &Operations, diagnostics: &mut Vec<Diagnostic>) {
    let mut paths = document["paths"].take();
    drop_repeated_parameters(&mut paths, document);
    let mut schemes = document["components"]["securitySchemes"].as_object().cloned().unwrap_or_default();
    for security in operations.values().flat_map(|endpoint| endpoint.operation.security.iter().flatten()) {
        if let Some(definition) = &security.definition {
            schemes.entry(&security.scheme).or_insert_with(|| definition.clone());
        }
    }
    let mut tags: BTreeMap<String, Object> = BTreeMap::new();
    for (path, method, operation) in operations_mut(&mut paths) {
        let Some(endpoint) = operations.get(&(path.clone(), method)) else { continue };
        complete_responses(operation);
        drop_undefined_security(operation, endpoint, &schemes, diagnostics);
        for tag in operation["tags"].as_array().into_iter().flatten().filter_map(Json::as_str) {
            if endpoint.is_routed || !endpoint.tag_details.is_empty() {
                let details = tags.entry(tag.to_owned()).or_default();
                if details.is_empty() && endpoint.operation.tags.first().is_some_and(|first| first == tag) {
                    details.clone_from(&endpoint.tag_details);
                }
            }
        }
        if let Json::Object(operation) = operation {
            operation.retain(|key, value| !(key == "parameters" && value.as_array().is_some_and(Vec::is_empty)));
            order_keys(operation, &KEY_ORDER);
            let parameters = operation.get_mut("parameters").and_then(Json::as_array_mut).into_iter().flatten();
            parameters.filter_map(Json::as_object_mut).for_each(|it| order_keys(it, &["name", "in", "description"]));
        }
    }
    let items = paths.as_object_mut().into_iter().flat_map(Object::values_mut).filter_map(Json::as_object_mut);
    items.for_each(|item| order_keys(item, &["summary", "description", "servers", "parameters"]));
    document["paths"] = paths;
    document["components"]["securitySchemes"] = schemes.into();
    let weights = operations.values().filter_map(|it| Some((it.operation.tags.first()?.as_str(), it.tag_weight?)));
    add_tags(document, tags, &weights.collect());
}

/// A parameter that is written as a reference, or for the whole path, replaces the one that was inferred.
fn drop_repeated_parameters(paths: &mut Json, document: &Json) {
    let key_of = |parameter: &Json| {
        let target = parameter["$ref"].as_str().and_then(|reference| document.pointer(reference.strip_prefix('#')?));
        parameter_key(target.unwrap_or(parameter)).map(|(place, name)| (place.to_owned(), name))
    };
    for item in paths.as_object_mut().into_iter().flat_map(Object::values_mut) {
        let of_path: Vec<_> = item["parameters"].as_array().into_iter().flatten().filter_map(key_of).collect();
        for operation in item.as_object_mut().into_iter().flat_map(Object::values_mut) {
            let Some(Json::Array(parameters)) = operation.get_mut("parameters") else { continue };
            let is_reference = |parameter: &Json| parameter.get("$ref").is_some();
            let referenced = parameters.iter().filter(|it| is_reference(it)).filter_map(key_of);
            let written: FxHashSet<_> =
                referenced.chain(of_path.iter().filter(|key| key.0 == "path").cloned()).collect();
            if !written.is_empty() {
                parameters.retain(|it| is_reference(it) || key_of(it).is_none_or(|key| !written.contains(&key)));
            }
        }
    }
}

fn complete_responses(operation: &mut Json) {
    let responses = &mut operation["responses"];
    if responses.is_null() || responses.as_object().is_some_and(Object::is_empty) {
        *responses = json!({ "default": {} });
    }
    let Json::Object(responses) = responses else { return };
    for (status, response) in responses.iter_mut().filter(|(status, _)| !status.starts_with("x-")) {
        if response.is_null() {
            *response = json!({});
        }
        if let Json::Object(response) = response
            && !response.contains_key("$ref")
        {
            response.entry("description").or_insert_with(|| describe_status(status).into());
            order_keys(response, &["summary", "description"]);
        }
    }
    responses.sort_keys();
}

/// A scheme that an annotation's OpenAPI names is left for validation to report.
fn drop_undefined_security(
    operation: &mut Json,
    endpoint: &Endpoint,
    schemes: &Object,
    problems: &mut Vec<Diagnostic>,
) {
    for security in endpoint.operation.security.iter().flatten().filter(|it| !schemes.contains_key(&it.scheme)) {
        let Some(Json::Array(alternatives)) = operation.get_mut("security") else { return };
        let before = alternatives.len();
        alternatives.retain(|alternative| alternative.get(&security.scheme).is_none());
        if alternatives.len() < before {
            let message = format!("the security scheme `{}` is not defined, and is left out", security.scheme);
            problems.push(
                Diagnostic::warning(Code::UnknownSecurityScheme, message)
                    .at(security.origin.unwrap_or(endpoint.route.origin))
                    .remedy("define it under `security-schemes` in oa-gen.yaml, or in the header's `components`"),
            );
        }
        // An empty list would say that no credentials are needed.
        if alternatives.is_empty() && before > 0 {
            operation.as_object_mut().and_then(|operation| operation.shift_remove("security"));
        }
    }
}

/// The header's tags come first, in its order, and its fields win.
fn add_tags(document: &mut Json, mut found: BTreeMap<String, Object>, weights: &BTreeMap<&str, i64>) {
    if document["tags"].is_null() {
        document["tags"] = json!([]);
    }
    let Json::Array(tags) = &mut document["tags"] else { return };
    for tag in tags.iter_mut().filter_map(Json::as_object_mut) {
        for (key, value) in tag.get("name").and_then(|name| found.remove(name.as_str()?)).into_iter().flatten() {
            tag.entry(key).or_insert(value);
        }
    }
    let mut found = Vec::from_iter(found);
    found.sort_by_key(|(name, _)| weights.get(name.as_str()).copied().unwrap_or(i64::MAX));
    tags.extend(
        found
            .into_iter()
            .map(|(name, details)| [("name".to_owned(), name.into())].into_iter().chain(details).collect::<Json>()),
    );
}
