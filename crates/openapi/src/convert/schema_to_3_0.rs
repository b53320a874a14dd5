//! One Schema Object into the spelling of 3.0.

use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use super::{BOUNDS, Losses, add_to_all_of, extract, is_annotation, is_only_null, list_null_in_enum, replace};
use crate::grammar::{Shape, is_extension};
use crate::references::reference_of;
use crate::{Kind, Object, Resolver};

/// From a `$ref` to the one type of its target, which `nullable` needs beside it.
pub(super) type ReferencedTypes = FxHashMap<String, Option<String>>;

pub(super) fn referenced_types(document: &Value) -> ReferencedTypes {
    let resolver = Resolver::new(document);
    let mut types = ReferencedTypes::default();
    crate::walk(document, &mut |kind, _, schema| {
        if let Some(reference) = schema.get("$ref").and_then(Value::as_str)
            && kind == Kind::Schema
            && !types.contains_key(reference)
        {
            types.insert(reference.to_owned(), type_behind(&resolver, reference, 0));
        }
    });
    types
}

fn type_behind(resolver: &Resolver<'_>, reference: &str, depth: usize) -> Option<String> {
    let target = resolver.resolve(reference, "").filter(|_| depth < 6)?.value.as_object()?;
    single_type(target, &|reference| type_behind(resolver, reference, depth + 1))
}

/// The type of every value but null that a schema accepts.
fn single_type(schema: &Object, behind: &dyn Fn(&str) -> Option<String>) -> Option<String> {
    if let [only] = declared_types(schema).as_slice() {
        return Some(only.clone());
    }
    if schema.contains_key("type") {
        return None;
    }
    let parts = || schema.get("allOf")?.as_array()?.iter().find_map(|part| single_type(part.as_object()?, behind));
    let listed = || {
        let mut types = schema.get("enum")?.as_array()?.iter().filter(|value| !value.is_null()).map(crate::type_of);
        let first = types.next()?;
        types.all(|other| other == first).then(|| first.to_owned())
    };
    (schema.get("$ref").and_then(Value::as_str).and_then(behind))
        .or_else(parts)
        .or_else(listed)
        .or_else(|| schema.contains_key("properties").then(|| "object".to_owned()))
}

fn declared_types(schema: &Object) -> Vec<String> {
    let types = match schema.get("type") {
        Some(Value::Array(types)) => types.as_slice(),
        other => other.map(std::slice::from_ref).unwrap_or_default(),
    };
    types.iter().filter_map(Value::as_str).filter(|name| *name != "null").map(str::to_owned).collect()
}

pub(super) fn rewrite(schema: &mut Object, at: &str, types: &ReferencedTypes, losses: &mut Losses) {
    if schema.len() == 1 && schema.contains_key("$ref") {
        return;
    }
    let mut is_nullable = schema.get("nullable") == Some(&Value::Bool(true));
    // Before 3.0.3 gave `nullable` its narrow meaning, this was the way to make a reference nullable.
    let is_kept = losses.is_sparing && is_nullable && schema.contains_key("oneOf") && !schema.contains_key("type");
    is_nullable &= !is_kept;
    while take_null_branch(schema) {
        is_nullable = true;
    }
    rewrite_values(schema, at, losses);
    rewrite_content(schema, at, losses);
    rewrite_collections(schema, at, losses);
    if let Some(reference) = schema.get("$ref").cloned() {
        // 3.0 ignores whatever stands beside a `$ref`.
        let mut parts = vec![json!({"$ref": reference})];
        parts.extend(schema.get("allOf").and_then(Value::as_array).into_iter().flatten().cloned());
        replace(schema, "$ref", "allOf", parts.into());
    }
    if is_only_null(schema) {
        schema.retain(|key, _| is_annotation(key));
        *schema = only_null().into_iter().chain(std::mem::take(schema)).collect();
    } else {
        is_nullable |= split_types(schema);
        if is_nullable {
            allow_null(schema, types);
        }
    }
    if !schema.contains_key("type") && !is_kept {
        schema.shift_remove("nullable");
    }
    if schema.get("type").is_some_and(|name| name == "array") {
        schema.entry("items").or_insert_with(|| json!({}));
    }
    remove_foreign_keywords(schema, at, losses);
    spell_out_boolean_schemas(schema);
}

/// 3.0 has no null type, and `nullable` counts only beside a `type`.
fn only_null() -> Object {
    Object::from_iter([
        ("type".into(), "object".into()),
        ("nullable".into(), true.into()),
        ("enum".into(), json!([null])),
    ])
}

/// Takes the null branch out of a union. A single branch that is left takes the union's place.
fn take_null_branch(schema: &mut Object) -> bool {
    let is_null = |branch: &Value| branch.as_object().is_some_and(is_only_null);
    for keyword in ["anyOf", "oneOf"] {
        let Some(Value::Array(branches)) = schema.get_mut(keyword) else { continue };
        if !branches.iter().any(is_null) || branches.iter().all(is_null) {
            continue;
        }
        branches.retain(|branch| !is_null(branch));
        if let [Value::Object(only)] = branches.as_mut_slice() {
            let only = std::mem::take(only);
            schema.shift_remove(keyword);
            if only.keys().any(|key| !is_annotation(key) && schema.contains_key(key)) {
                add_to_all_of(schema, only.into());
            } else {
                *schema = only.into_iter().chain(std::mem::take(schema)).collect();
            }
        }
        return true;
    }
    false
}

fn rewrite_values(schema: &mut Object, at: &str, losses: &mut Losses) {
    if let Some(constant) = schema.get_mut("const").map(Value::take) {
        replace(schema, "const", "enum", json!([constant]));
    }
    if let Some(Value::Array(examples)) = schema.get("examples").cloned() {
        let kept = schema.get("example").or(examples.first()).cloned();
        if examples.iter().any(|example| Some(example) != kept.as_ref()) {
            losses.note(at, "examples", "only one example is kept: a schema has no more in OpenAPI 3.0".into());
        }
        match kept {
            Some(kept) => replace(schema, "examples", "example", kept),
            None => drop(schema.shift_remove("examples")),
        }
    }
    for (exclusive, inclusive) in BOUNDS {
        let Some(bound) = schema.get(exclusive).filter(|bound| bound.is_number()).cloned() else { continue };
        let is_tighter = |other: &Value| match inclusive {
            "minimum" => other.as_f64() > bound.as_f64(),
            _ => other.is_number() && other.as_f64() < bound.as_f64(),
        };
        if schema.get(inclusive).is_some_and(is_tighter) {
            schema.shift_remove(exclusive);
        } else {
            replace(schema, exclusive, inclusive, bound);
            insert_after(schema, inclusive, exclusive, true.into());
        }
    }
    if schema.get("required").and_then(Value::as_array).is_some_and(Vec::is_empty) {
        schema.shift_remove("required");
    }
}

fn rewrite_content(schema: &mut Object, at: &str, losses: &mut Losses) {
    let mut set_format = |schema: &mut Object, keyword: &str, format: &str| match schema.get("format") {
        None => replace(schema, keyword, "format", format.into()),
        Some(existing) if existing == format => drop(schema.shift_remove(keyword)),
        Some(_) => losses.remove(schema, at, keyword),
    };
    if schema.get("contentEncoding").is_some_and(|encoding| encoding == "base64") {
        return set_format(schema, "contentEncoding", "byte");
    }
    let Some(media_type) = schema.get("contentMediaType").and_then(Value::as_str).map(str::to_owned) else { return };
    let is_text = media_type.starts_with("text/") || media_type.ends_with("json") || media_type.ends_with("/xml");
    if is_text || schema.contains_key("contentEncoding") {
        return;
    }
    set_format(schema, "contentMediaType", "binary");
    if !schema.contains_key("type") {
        schema.shift_insert(0, "type".into(), "string".into());
    }
    if media_type != "application/octet-stream" {
        losses.note(at, "contentMediaType", format!("`{media_type}` is left out: OpenAPI 3.0 says only `binary`"));
    }
}

/// Tuples and patterned keys become the nearest schema that still accepts every valid value.
fn rewrite_collections(schema: &mut Object, at: &str, losses: &mut Losses) {
    if let Some(Value::Array(mut positions)) = schema.get("prefixItems").cloned() {
        let count = positions.len() as u64;
        if schema.get("items") == Some(&Value::Bool(false)) {
            schema.entry("maxItems").or_insert(count.into());
        }
        if schema.get("maxItems").and_then(Value::as_u64).is_none_or(|most| most > count) {
            positions.push(schema.get("items").cloned().unwrap_or(true.into()));
        }
        if positions.iter().any(|position| *position != positions[0]) {
            losses.note(at, "prefixItems", "the order of the items is left out: OpenAPI 3.0 has no tuples".into());
        }
        replace(schema, "prefixItems", "items", union_of(positions));
    }
    let is_composed = ["$ref", "allOf", "anyOf", "oneOf", "if", "dependentSchemas", "additionalProperties"];
    if !is_composed.iter().any(|key| schema.contains_key(*key)) {
        super::rename(schema, "unevaluatedProperties", "additionalProperties");
    }
    if let Some(Value::Object(patterns)) = schema.get("patternProperties") {
        let others = schema.get("additionalProperties").cloned().unwrap_or(true.into());
        let values = union_of(patterns.values().cloned().chain([others]).collect());
        replace(schema, "patternProperties", "additionalProperties", values);
        losses.note(at, "patternProperties", "the patterns of the keys are left out: OpenAPI 3.0 has none".into());
    }
}

fn union_of(schemas: Vec<Value>) -> Value {
    let mut branches = Vec::new();
    for schema in schemas {
        if schema == true || schema.as_object().is_some_and(Object::is_empty) {
            return json!({});
        }
        if schema != false && !branches.contains(&schema) {
            branches.push(schema);
        }
    }
    if branches.len() > 1 { json!({"anyOf": branches}) } else { branches.pop().unwrap_or(false.into()) }
}

/// Leaves one `type`, or a union with a branch for each. Says whether null was among them.
fn split_types(schema: &mut Object) -> bool {
    let Some(Value::Array(listed)) = schema.get("type") else { return false };
    let has_null = listed.iter().any(|name| name == "null");
    let mut types = declared_types(schema);
    if types.iter().any(|name| name == "number") {
        types.retain(|name| name != "integer");
    }
    if let [only] = types.as_slice() {
        schema.insert("type".into(), only.as_str().into());
        return has_null;
    }
    let branch = |name: &String| {
        let mut branch = extract(schema, |keyword| constrains(keyword, name));
        branch.shift_insert(0, "type".into(), name.as_str().into());
        Value::Object(branch)
    };
    let branches: Vec<Value> = types.iter().map(branch).collect();
    if schema.contains_key("anyOf") {
        schema.shift_remove("type");
        add_to_all_of(schema, json!({"anyOf": branches, "nullable": has_null}));
    } else {
        replace(schema, "type", "anyOf", branches.into());
    }
    has_null
}

fn constrains(keyword: &str, type_name: &str) -> bool {
    match keyword {
        "minLength" | "maxLength" | "pattern" => type_name == "string",
        "items" | "minItems" | "maxItems" | "uniqueItems" => type_name == "array",
        "properties" | "required" | "additionalProperties" | "minProperties" | "maxProperties" => type_name == "object",
        "minimum" | "maximum" | "exclusiveMinimum" | "exclusiveMaximum" | "multipleOf" => {
            matches!(type_name, "integer" | "number")
        }
        _ => false,
    }
}

fn allow_null(schema: &mut Object, types: &ReferencedTypes) {
    list_null_in_enum(schema);
    for keyword in ["anyOf", "oneOf"] {
        if let Some(Value::Array(branches)) = schema.get_mut(keyword) {
            allow_null_in_union(branches);
        }
    }
    if !schema.contains_key("type") {
        match single_type(schema, &|reference| types.get(reference)?.clone()) {
            Some(name) => drop(schema.shift_insert(0, "type".into(), name.into())),
            None if schema.contains_key("allOf") => {
                schema.shift_remove("nullable");
                let mut constraints = Value::Object(extract(schema, |key| !is_annotation(key)));
                if let Some([only]) = constraints["allOf"].as_array().map(Vec::as_slice)
                    && constraints.as_object().is_some_and(|constraints| constraints.len() == 1)
                {
                    constraints = only.clone();
                }
                schema.shift_insert(0, "anyOf".into(), json!([constraints, only_null()]));
                return;
            }
            None => return,
        }
    }
    if schema.get("nullable") != Some(&Value::Bool(true)) {
        insert_after(schema, "type", "nullable", true.into());
    }
}

/// Exactly one branch gains null, as `oneOf` demands.
fn allow_null_in_union(branches: &mut Vec<Value>) {
    let has_null = |branch: &Value| {
        branch["nullable"] == true || branch["type"].as_array().is_some_and(|types| types.contains(&"null".into()))
    };
    if branches.iter().any(has_null) {
        return;
    }
    match branches.iter_mut().find(|branch| branch["type"].is_string() && reference_of(branch).is_none()) {
        Some(Value::Object(branch)) => insert_after(branch, "type", "nullable", true.into()),
        _ => branches.push(only_null().into()),
    }
}

fn insert_after(schema: &mut Object, anchor: &str, key: &str, value: Value) {
    schema.shift_remove(key);
    let position = schema.keys().position(|other| other == anchor).map_or(schema.len(), |position| position + 1);
    schema.shift_insert(position, key.to_owned(), value);
}

/// Later versions allow any keyword; 3.0 allows only its own and extensions.
fn remove_foreign_keywords(schema: &mut Object, at: &str, losses: &mut Losses) {
    // What was referred to through these has already been moved to `components`.
    const ONLY_FOR_REFERENCES: [&str; 5] = ["$defs", "definitions", "$id", "$anchor", "$schema"];
    schema.retain(|key, _| !ONLY_FOR_REFERENCES.contains(&key.as_str()));
    losses.remove_newer_fields(Kind::Schema, schema, at);
    let is_unknown = |key: &&String| !is_extension(key) && Kind::Schema.field(key).is_none();
    let unknown: Vec<String> = schema.keys().filter(is_unknown).cloned().collect();
    for key in unknown {
        losses.note(at, &key, format!("`{key}` becomes `x-{key}`: OpenAPI 3.0 allows no keywords but its own"));
        super::rename(schema, &key, &format!("x-{key}"));
    }
}

fn spell_out_boolean_schemas(schema: &mut Object) {
    for (key, child) in schema.iter_mut().filter(|(key, _)| *key != "additionalProperties") {
        spell_out_booleans(Kind::Schema, key, child);
    }
}

/// Replaces `true` and `false` where the field `key` of a `kind` holds schemas.
pub(super) fn spell_out_booleans(kind: Kind, key: &str, child: &mut Value) {
    let spell_out = |schema: &mut Value| {
        if let Value::Bool(accepts) = *schema {
            *schema = if accepts { json!({}) } else { json!({"not": {}}) };
        }
    };
    match (kind.field(key).map(|field| field.shape), child) {
        (Some(Shape::One(Kind::Schema)), child) => spell_out(child),
        (Some(Shape::List(Kind::Schema)), Value::Array(items)) => items.iter_mut().for_each(spell_out),
        (Some(Shape::Map(Kind::Schema)), Value::Object(entries)) => entries.values_mut().for_each(spell_out),
        _ => {}
    }
}
