//! The ways of reading a document that the formats share.

use indexmap::IndexMap;
use oa_openapi::operations::{self, Operation};
use oa_openapi::{Located, Resolver};
use serde_json::Value;

/// The operations under one tag.
pub struct Group<'a> {
    /// None for the operations that have no tag.
    pub name: Option<&'a str>,
    pub description: Option<&'a str>,
    pub operations: Vec<Operation<'a>>,
}

/// Each operation under its first tag. The document's own list of tags gives the order.
pub fn groups<'a>(resolver: &Resolver<'a>) -> Vec<Group<'a>> {
    let group = |name, description| Group { name, description, operations: Vec::new() };
    let declared = resolver.root().items("tags").map(|tag| (tag.text("name"), tag.text("description")));
    let mut groups: IndexMap<_, _> = declared.map(|(name, text)| (name, group(name, text))).collect();
    for operation in operations::all(resolver) {
        let name = operation.object.value["tags"][0].as_str();
        groups.entry(name).or_insert_with(|| group(name, None)).operations.push(operation);
    }
    groups.sort_by_key(|name, _| name.is_none());
    groups.into_values().filter(|group| !group.operations.is_empty()).collect()
}

/// The object under `key`, through any reference.
pub fn followed<'a>(resolver: &Resolver<'a>, holder: &Located<'a>, key: &str) -> Option<Located<'a>> {
    resolver.follow(holder.get(key)?)
}

pub fn responses<'a>(resolver: &Resolver<'a>, operation: &Operation<'a>) -> Vec<(&'a str, Located<'a>)> {
    let entries = operation.object.entries("responses").filter(|(status, _)| !status.starts_with("x-"));
    entries.filter_map(|(status, response)| Some((status, resolver.follow(response)?))).collect()
}

/// Of a parameter or a header, which may stand in `content`.
pub fn schema_of<'a>(parameter: &Located<'a>) -> Option<Located<'a>> {
    parameter.get("schema").or_else(|| parameter.entries("content").next()?.1.get("schema"))
}

/// The names in `type`, which is one name or a list.
pub fn types(schema: &Value) -> Vec<&str> {
    match &schema["type"] {
        Value::Array(names) => names.iter().filter_map(Value::as_str).collect(),
        name => name.as_str().into_iter().collect(),
    }
}

pub fn alternatives<'a>(schema: &Located<'a>) -> impl Iterator<Item = Located<'a>> + use<'a> {
    schema.items("oneOf").chain(schema.items("anyOf"))
}

pub fn is_required(object: &Value, property: &str) -> bool {
    object["required"].as_array().is_some_and(|names| names.iter().any(|name| name == property))
}

pub fn is_file(schema: &Value) -> bool {
    schema["format"] == "binary" || (schema["contentMediaType"].is_string() && schema["contentEncoding"].is_null())
}

/// Calls `edit` on each description of the document.
pub fn edit_descriptions(document: &mut Value, edit: fn(&str) -> String) {
    oa_openapi::walk_mut(document, &mut |_, _, object| {
        if let Some(Value::String(text)) = object.get_mut("description") {
            *text = edit(text);
        }
    });
}

pub(crate) fn text_of(value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => text.clone(),
        other => other.to_string(),
    }
}
