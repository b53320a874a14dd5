//! Puts the tags of an operation's restricted parts on whatever describes those parts, be it inference, an annotation
//! or the header.

use oa_annotations::{AUDIENCES_KEY, Part, Restricted};
use oa_api::{Json, Status};
use oa_openapi::pointer;
use rustc_hash::FxHashSet;

use crate::merge::parameter_key;

/// `operation` is a JSON pointer.
pub(crate) fn mark(document: &mut Json, operation: &str, restricted: &Restricted) {
    if restricted.choice.is_some() {
        return;
    }
    let mut found = holders(document, operation, &restricted.part);
    if !restricted.path.is_empty() {
        found = found.iter().flat_map(|holder| schemas_of(document, holder)).collect();
    }
    for key in &restricted.path {
        found = branches(document, found).iter().flat_map(|schema| children(document, schema, key)).collect();
    }
    // One that is tagged is the field that is meant. Its namesakes in other alternatives are not.
    if found.iter().any(|at| document.pointer(at).is_some_and(|it| it.get(AUDIENCES_KEY).is_some())) {
        return;
    }
    for at in found {
        if let Some(Json::Object(object)) = document.pointer_mut(&at) {
            object.insert(AUDIENCES_KEY.to_owned(), restricted.audiences.clone().into());
        }
    }
}

fn holders(document: &Json, operation: &str, part: &Part) -> Vec<String> {
    let response = |status: &Status| match status {
        Status::Code(code @ 100..600) => format!("{operation}/responses/{code}"),
        _ => format!("{operation}/responses/default"),
    };
    match part {
        Part::Operation => Vec::new(),
        Part::Body => vec![format!("{operation}/requestBody")],
        Part::Response(status) => vec![response(status)],
        Part::ResponseHeader(status, name) => {
            vec![pointer::join(&format!("{}/headers", resolved(document, &response(status))), name)]
        }
        Part::Parameter(place, name) => {
            let wanted = serde_json::json!({ "in": place.key(), "name": name });
            let mut all = members(document, &format!("{operation}/parameters"));
            all.retain(|at| {
                document.pointer(&resolved(document, at)).and_then(parameter_key) == parameter_key(&wanted)
            });
            all
        }
    }
}

fn target<'a>(document: &'a Json, at: &str) -> Option<&'a str> {
    document.pointer(at)?.get("$ref")?.as_str()?.strip_prefix('#')
}

fn resolved(document: &Json, at: &str) -> String {
    target(document, at).unwrap_or(at).to_owned()
}

/// The pointers of the items of a list, or of the values of a mapping.
fn members(document: &Json, at: &str) -> Vec<String> {
    match document.pointer(at) {
        Some(Json::Array(items)) => (0..items.len()).map(|index| format!("{at}/{index}")).collect(),
        Some(Json::Object(object)) => object.keys().map(|key| pointer::join(at, key)).collect(),
        _ => Vec::new(),
    }
}

fn schemas_of(document: &Json, holder: &str) -> Vec<String> {
    let holder = resolved(document, holder);
    let media = members(document, &format!("{holder}/content"));
    media.iter().chain([&holder]).map(|at| format!("{at}/schema")).collect()
}

/// The schemas, with all that they refer to or are composed of.
fn branches(document: &Json, mut waiting: Vec<String>) -> FxHashSet<String> {
    let mut found = FxHashSet::default();
    while let Some(at) = waiting.pop() {
        if found.insert(at.clone()) {
            waiting.extend(target(document, &at).map(str::to_owned));
            waiting
                .extend(["allOf", "anyOf", "oneOf"].iter().flat_map(|key| members(document, &format!("{at}/{key}"))));
        }
    }
    found
}

fn children(document: &Json, schema: &str, key: &str) -> Vec<String> {
    let mut found = match key {
        "*" => vec![format!("{schema}/items"), format!("{schema}/additionalProperties")],
        _ => vec![pointer::join(&format!("{schema}/properties"), key)],
    };
    found.retain(|at| document.pointer(at).is_some());
    found
}
