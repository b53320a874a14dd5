//! One Schema Object into the spelling of 3.1 and 3.2, which is JSON Schema 2020-12.

use serde_json::{Value, json};

use super::{BOUNDS, extract, is_annotation, is_only_null, list_null_in_enum, replace};
use crate::Object;

pub(super) fn rewrite(schema: &mut Object, is_sparing: bool) {
    if let Some(example) = schema.get_mut("example").filter(|_| !is_sparing).map(Value::take) {
        let mut examples = schema.get("examples").and_then(Value::as_array).cloned().unwrap_or_default();
        if !examples.contains(&example) {
            examples.insert(0, example);
        }
        replace(schema, "example", "examples", examples.into());
    }
    for (exclusive, inclusive) in BOUNDS {
        if let Some(&Value::Bool(is_exclusive)) = schema.get(exclusive) {
            schema.shift_remove(exclusive);
            if is_exclusive {
                super::rename(schema, inclusive, exclusive);
            }
        }
    }
    // `format` stays, since code generators still look for it.
    match schema.get("format").and_then(Value::as_str).filter(|_| !is_sparing) {
        Some("binary") => drop(schema.entry("contentMediaType").or_insert("application/octet-stream".into())),
        Some("byte") => drop(schema.entry("contentEncoding").or_insert("base64".into())),
        _ => {}
    }
    let is_nullable = schema.shift_remove("nullable") == Some(Value::Bool(true));
    if is_nullable || !is_sparing {
        unwrap_reference(schema, is_nullable);
    }
    if is_nullable {
        allow_null(schema);
    } else if schema.get("type").and_then(Value::as_array).is_some_and(|types| types.contains(&"null".into())) {
        list_null_in_enum(schema);
    }
}

/// 3.0 needs `allOf` to describe a reference, and a `type` beside it to make it nullable.
fn unwrap_reference(schema: &mut Object, is_nullable: bool) {
    let Some([Value::Object(only)]) = schema.get("allOf").and_then(Value::as_array).map(Vec::as_slice) else { return };
    let is_wrapping = |key: &String| key == "allOf" || is_annotation(key) || is_nullable && key == "type";
    if let Some(reference) = only.get("$ref").filter(|_| only.len() == 1 && schema.keys().all(is_wrapping)).cloned() {
        schema.shift_remove("type");
        replace(schema, "allOf", "$ref", reference);
    }
}

fn allow_null(schema: &mut Object) {
    let null = json!({"type": "null"});
    if is_only_null(schema) {
        schema.retain(|key, _| is_annotation(key));
        schema.shift_insert(0, "type".into(), "null".into());
        return;
    }
    if ["$ref", "allOf", "not"].iter().any(|key| schema.contains_key(*key)) {
        let constraints = extract(schema, |key| !is_annotation(key));
        schema.shift_insert(0, "anyOf".into(), Value::Array(vec![constraints.into(), null]));
        return;
    }
    for keyword in ["anyOf", "oneOf"] {
        if let Some(Value::Array(branches)) = schema.get_mut(keyword)
            && !branches.iter().any(|branch| branch["nullable"] == true || branch.as_object().is_some_and(is_only_null))
        {
            branches.push(null.clone());
        }
    }
    match schema.get_mut("type") {
        Some(Value::Array(types)) if !types.contains(&null["type"]) => types.push("null".into()),
        Some(single @ Value::String(_)) => *single = json!([single.take(), "null"]),
        _ => {}
    }
    list_null_in_enum(schema);
}
