//! Schemas as the names of types and as rows of fields. A component is a link, and is spelt out once.

use indexmap::IndexMap;
use oa_openapi::{Located, Resolver};
use serde_json::{Value, json};

use super::Anchors;
use crate::prose::code;
use crate::reading::{alternatives, is_file, is_required, schema_of, types};

/// Each keyword that narrows a value, and the words before its value.
const LIMITS: [(&str, &str); 13] = [
    ("const", "Always"),
    ("default", "Default"),
    ("minimum", "Minimum"),
    ("maximum", "Maximum"),
    ("exclusiveMinimum", "Above"),
    ("exclusiveMaximum", "Below"),
    ("multipleOf", "Multiple of"),
    ("minLength", "Minimum length"),
    ("maxLength", "Maximum length"),
    ("minItems", "Minimum items"),
    ("maxItems", "Maximum items"),
    ("pattern", "Pattern"),
    ("example", "Example"),
];

const FLAGS: [(&str, &str); 4] = [
    ("deprecated", "**Deprecated.**"),
    ("readOnly", "Read only."),
    ("writeOnly", "Write only."),
    ("uniqueItems", "No item stands twice."),
];

pub struct Schemas<'r, 'a> {
    resolver: &'r Resolver<'a>,
    /// By pointer: the name, the anchor and the schema.
    components: IndexMap<String, (&'a str, String, Located<'a>)>,
}

impl<'r, 'a> Schemas<'r, 'a> {
    pub fn new(resolver: &'r Resolver<'a>, anchors: &mut Anchors) -> Self {
        let all = resolver.root().get("components").into_iter().flat_map(|components| components.entries("schemas"));
        let entry = |(name, schema): (&'a str, Located<'a>)| {
            (schema.pointer.clone(), (name, anchors.claim(&format!("schema {name}")), schema))
        };
        Self { resolver, components: all.map(entry).collect() }
    }

    pub fn components(&self) -> Value {
        let component = |(name, anchor, schema): &(&str, String, Located<'a>)| {
            json!({
                "name": name,
                "anchor": anchor,
                "description": schema.text("description"),
                "type": self.name(schema),
                "notes": notes(schema.value).join(" "),
                "fields": self.fields("", schema),
            })
        };
        self.components.values().map(component).collect()
    }

    /// In Markdown, such as `array of [Room](#schema-room) or null`.
    pub fn name(&self, schema: &Located<'a>) -> String {
        let mut names = Vec::new();
        if let Some(reference) = schema.text("$ref") {
            let target = self.resolver.resolve(reference, &schema.pointer);
            names.push(match target.and_then(|target| self.components.get(&target.pointer)) {
                Some((name, anchor, _)) => format!("[{name}](#{anchor})"),
                None => code(reference),
            });
        }
        let parts: Vec<String> = schema.items("allOf").map(|part| self.name(&part)).collect();
        names.extend((!parts.is_empty()).then(|| parts.join(" and ")));
        names.extend(alternatives(schema).map(|member| self.name(&member)));
        if names.is_empty() {
            names.extend(types(schema.value).into_iter().map(|name| self.simple_name(name, schema)));
        }
        if names.is_empty() {
            let implied = schema.get("properties").map(|_| "object").or(is_file(schema.value).then_some("file"));
            return implied.unwrap_or("any").to_owned();
        }
        if schema.flag("nullable") || types(schema.value).contains(&"null") {
            names.push("null".to_owned());
        }
        names.dedup();
        names.join(" or ")
    }

    fn simple_name(&self, name: &str, schema: &Located<'a>) -> String {
        let inner = |key: &str| {
            let name = self.name(&schema.get(key).filter(|inner| inner.value.is_object())?);
            Some(if name.contains(" or ") { format!("({name})") } else { name }).filter(|name| name != "any")
        };
        let detailed = match name {
            "null" => None,
            "array" => inner("items").map(|item| format!("array of {item}")),
            "object" if schema.get("properties").is_some() => None,
            "object" => inner("additionalProperties").map(|value| format!("map of {value}")),
            _ if is_file(schema.value) => Some("file".to_owned()),
            _ => schema.text("format").map(|format| format!("{name} ({format})")),
        };
        detailed.unwrap_or_else(|| name.to_owned())
    }

    /// A row for a parameter or a header, and one for each field inside it.
    pub fn parameter(&self, name: &str, parameter: &Located<'a>) -> Vec<Value> {
        let schema = schema_of(parameter).unwrap_or(Located { pointer: String::new(), value: &Value::Null });
        let mut rows = vec![self.row(name, parameter.flag("required"), &schema, parameter.value)];
        rows.extend(self.fields(name, &schema));
        rows
    }

    /// A row for each property that is spelt out in `schema`, at any depth, named such as `lines[].price`.
    pub fn fields(&self, prefix: &str, schema: &Located<'a>) -> Vec<Value> {
        let below = |name: &str| if prefix.is_empty() { name.to_owned() } else { format!("{prefix}.{name}") };
        let mut rows = Vec::new();
        for (name, property) in schema.entries("properties") {
            rows.push(self.row(&below(name), is_required(schema.value, name), &property, &Value::Null));
            rows.extend(self.fields(&below(name), &property));
        }
        rows.extend(schema.get("items").iter().flat_map(|item| self.fields(&format!("{prefix}[]"), item)));
        rows.extend(schema.get("additionalProperties").iter().flat_map(|value| self.fields(&below("*"), value)));
        rows.extend(schema.items("allOf").flat_map(|part| self.fields(prefix, &part)));
        let variants: Vec<_> =
            alternatives(schema).map(|it| self.fields(prefix, &it)).filter(|it| !it.is_empty()).collect();
        let are_several = variants.len() > 1;
        for (index, mut variant) in variants.into_iter().enumerate() {
            for row in variant.iter_mut().filter(|_| are_several) {
                let description = row["description"].as_str().unwrap_or_default();
                row["description"] = format!("Variant {}. {description}", index + 1).into();
            }
            rows.append(&mut variant);
        }
        rows
    }

    fn row(&self, name: &str, is_required: bool, schema: &Located<'a>, parameter: &Value) -> Value {
        let description = parameter["description"].as_str().or(schema.text("description"));
        let notes = [parameter, schema.value, &schema.value["items"]].into_iter().flat_map(notes).collect::<Vec<_>>();
        let description = format!("{}\n\n{}", description.unwrap_or_default(), notes.join(" "));
        json!({ "name": name, "type": self.name(schema), "required": is_required, "description": description.trim() })
    }
}

fn notes(schema: &Value) -> Vec<String> {
    let literal = |value: &Value| match value.as_str().filter(|text| !text.is_empty()) {
        Some(text) => code(text),
        None => code(&value.to_string()),
    };
    let mut notes: Vec<String> =
        FLAGS.iter().filter(|(key, _)| schema[key] == true).map(|it| it.1.to_owned()).collect();
    if let Some(values) = schema["enum"].as_array() {
        notes.push(format!("One of {}.", values.iter().map(literal).collect::<Vec<_>>().join(", ")));
    }
    for (key, words) in LIMITS {
        // In 3.0 an exclusive bound is a flag beside the plain one.
        let words = match key {
            "minimum" if schema["exclusiveMinimum"] == true => "Above",
            "maximum" if schema["exclusiveMaximum"] == true => "Below",
            "exclusiveMinimum" | "exclusiveMaximum" if schema[key].is_boolean() => continue,
            _ => words,
        };
        let value = schema.get(key).or(schema["examples"].get(0).filter(|_| key == "example"));
        let is_short = |value: &&Value| key != "example" || !(value.is_object() || value.is_array());
        notes.extend(value.filter(is_short).map(|value| format!("{words} {}.", literal(value))));
    }
    notes
}
