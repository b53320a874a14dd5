//! Moves a document between versions. Schemas are rewritten whichever spelling they are in, so a document may mix them.

mod objects;
mod relocate;
mod schema_to_3_0;
mod schema_to_3_1;

use serde_json::Value;

use crate::grammar::is_extension;
use crate::{Finding, Kind, Object, Version, pointer};

/// Rewrites a document for the version `to`. Each finding is a warning about something that `to` cannot say.
pub fn convert(document: &mut Value, to: Version) -> Vec<Finding> {
    rewrite(document, Losses { to, is_sparing: false, findings: Vec::new() })
}

/// As [`convert`], but a spelling that `to` accepts stays even where `to` prefers another, and nothing is added.
pub fn convert_sparingly(document: &mut Value, to: Version) -> Vec<Finding> {
    rewrite(document, Losses { to, is_sparing: true, findings: Vec::new() })
}

fn rewrite(document: &mut Value, mut losses: Losses) -> Vec<Finding> {
    let to = losses.to;
    let Some(root) = document.as_object_mut() else { return losses.findings };
    match root.get_mut("openapi") {
        Some(Value::String(declared)) if to.is_spelled_by(declared) => {}
        Some(declared) => *declared = to.full().into(),
        None => drop(root.shift_insert(0, "openapi".into(), to.full().into())),
    }
    if to > Version::V3_0 && !root.contains_key("webhooks") {
        rename(root, "x-webhooks", "webhooks");
    }
    relocate::before_converting(document, to);
    if to == Version::V3_0 {
        let types = schema_to_3_0::referenced_types(document);
        crate::walk_schemas_mut(document, &mut |at, schema| schema_to_3_0::rewrite(schema, at, &types, &mut losses));
    } else {
        crate::walk_schemas_mut(document, &mut |_, schema| schema_to_3_1::rewrite(schema, losses.is_sparing));
    }
    objects::rewrite(document, &mut losses);
    losses.findings
}

struct Losses {
    to: Version,
    is_sparing: bool,
    findings: Vec<Finding>,
}

impl Losses {
    fn note(&mut self, at: &str, key: &str, message: String) {
        self.findings.push(Finding::warning("lost-in-conversion", pointer::join(at, key), message));
    }

    fn remove(&mut self, object: &mut Object, at: &str, key: &str) {
        if object.shift_remove(key).is_some() {
            self.note(at, key, format!("`{key}` is left out: OpenAPI {} does not have it here", self.to));
        }
    }

    fn remove_newer_fields(&mut self, kind: Kind, object: &mut Object, at: &str) {
        let is_newer = |key: &&String| kind.field(key).is_some_and(|field| field.since > self.to);
        let newer: Vec<String> = object.keys().filter(is_newer).cloned().collect();
        for key in newer {
            self.remove(object, at, &key);
        }
    }
}

/// Puts `new` where `old` stood.
fn replace(object: &mut Object, old: &str, new: &str, value: Value) {
    if old != new {
        object.shift_remove(new);
    }
    let position = object.keys().position(|key| key == old).unwrap_or(object.len());
    object.shift_remove(old);
    object.shift_insert(position, new.to_owned(), value);
}

fn rename(object: &mut Object, old: &str, new: &str) {
    if let Some(value) = object.get_mut(old).map(Value::take) {
        replace(object, old, new, value);
    }
}

/// Moves the keywords that `wanted` picks into an object of their own.
fn extract(schema: &mut Object, wanted: impl Fn(&str) -> bool) -> Object {
    let (extracted, kept) = std::mem::take(schema).into_iter().partition(|(key, _)| wanted(key));
    *schema = kept;
    extracted
}

/// Whether a keyword only describes values, and rejects none.
pub(crate) fn is_annotation(keyword: &str) -> bool {
    const ANNOTATIONS: [&str; 11] = [
        "title",
        "description",
        "default",
        "example",
        "examples",
        "deprecated",
        "readOnly",
        "writeOnly",
        "externalDocs",
        "xml",
        "$comment",
    ];
    ANNOTATIONS.contains(&keyword) || is_extension(keyword)
}

/// Whether a schema accepts null and nothing else, in either spelling.
fn is_only_null(schema: &Object) -> bool {
    let is_just = |key: &str, wanted: Value| match schema.get(key) {
        Some(Value::Array(items)) => items == &[wanted],
        other => other == Some(&wanted),
    };
    is_just("type", "null".into()) || is_just("enum", Value::Null) || schema.get("const") == Some(&Value::Null)
}

/// An `enum` rejects null unless it lists it, whatever the type says.
fn list_null_in_enum(schema: &mut Object) {
    if let Some(constant) = schema.get("const").filter(|constant| !constant.is_null()) {
        replace(schema, "const", "enum", vec![constant.clone()].into());
    }
    if let Some(Value::Array(values)) = schema.get_mut("enum")
        && !values.contains(&Value::Null)
    {
        values.push(Value::Null);
    }
}

/// Adds one more schema that values must match.
fn add_to_all_of(schema: &mut Object, part: Value) {
    if let Value::Array(parts) = schema.entry("allOf").or_insert_with(|| Value::Array(Vec::new())) {
        parts.push(part);
    }
}

/// Each exclusive bound, with the inclusive one that 3.0 pairs it with.
const BOUNDS: [(&str, &str); 2] = [("exclusiveMinimum", "minimum"), ("exclusiveMaximum", "maximum")];
