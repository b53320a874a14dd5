//! Default descriptions, and the error responses that several operations share.

use std::cmp::Reverse;

use heck::ToUpperCamelCase;
use indexmap::IndexMap;
use oa_api::Json;
use serde_json::json;

use super::{Operations, operations_mut};
use crate::schemas::Names;

pub(crate) fn describe_status(status: &str) -> &'static str {
    let reason = || http::StatusCode::from_bytes(status.as_bytes()).ok()?.canonical_reason();
    reason().unwrap_or(match status.bytes().next() {
        Some(b'2') => "Success",
        Some(b'3') => "Redirection",
        Some(b'4') => "Client error",
        Some(b'5') => "Server error",
        _ => "Response",
    })
}

/// A response is shared if it stands on several paths. Operations that annotations alone declare are left as written.
pub(super) fn share_errors(document: &mut Json, operations: &Operations) {
    let mut paths = document["paths"].take();
    let mut groups: IndexMap<(&String, String), Vec<(&String, &mut Json)>> = IndexMap::new();
    for (path, method, operation) in operations_mut(&mut paths) {
        let is_routed = operations.get(&(path.clone(), method)).is_some_and(|endpoint| endpoint.is_routed);
        let responses = operation.get_mut("responses").filter(|_| is_routed).and_then(Json::as_object_mut);
        for (status, response) in responses.into_iter().flatten() {
            if status.starts_with(['4', '5']) && response.get("content").is_some() {
                groups.entry((status, without_examples(response).to_string())).or_default().push((path, response));
            }
        }
    }
    let shared = &mut document["components"]["responses"];
    groups.retain(|_, uses| (shared.is_null() || shared.is_object()) && uses.iter().any(|it| it.0 != uses[0].0));
    groups.sort_by_cached_key(|(status, _), uses| (*status, Reverse(uses.len())));
    let mut names = Names::default();
    shared.as_object().into_iter().flatten().for_each(|(name, _)| names.reserve(name));
    for ((status, _), uses) in groups {
        let name = names.claim(&describe_status(status).to_upper_camel_case());
        let are_equal = uses.iter().all(|it| it.1 == uses[0].1);
        shared[&name] = if are_equal { uses[0].1.clone() } else { without_examples(uses[0].1) };
        for (_, response) in uses {
            *response = json!({ "$ref": format!("#/components/responses/{name}") });
        }
    }
    document["paths"] = paths;
}

/// Errors that differ only in a sample of their message are one response.
fn without_examples(response: &Json) -> Json {
    match response {
        Json::Object(entries) => {
            let is_sample =
                |key: &str| key.starts_with("example") && entries.get("type").is_some_and(|it| !it.is_object());
            let kept = entries.iter().filter(|(key, _)| !is_sample(key));
            Json::Object(kept.map(|(key, value)| (key.clone(), without_examples(value))).collect())
        }
        Json::Array(items) => items.iter().map(without_examples).collect(),
        other => other.clone(),
    }
}
