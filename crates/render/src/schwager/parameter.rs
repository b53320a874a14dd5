//! A JSON Schema as the schema of a Chevere parameter, which has no references.

use oa_openapi::{Located, Object, Resolver};
use serde_json::{Value, json};

use super::{description, php_map};
use crate::reading::{alternatives, is_required, types};

/// Components that refer to each other unfold into very many parameters. Past these, one is just an array.
const MAX_NESTED_COMPONENTS: usize = 8;
const MAX_PARAMETERS: usize = 5000;

pub(super) fn parameter<'a>(resolver: &Resolver<'a>, schema: Option<Located<'a>>) -> Value {
    Unfolder { resolver, open: Vec::new(), count: 0 }.optional(schema)
}

pub(super) fn member(is_required: bool, parameter: Value) -> Value {
    extended(json!({ "required": is_required }), parameter)
}

pub(super) fn any_array() -> Value {
    container("array#map", json!([]))
}

fn plain(kind: &str) -> Value {
    json!({ "type": kind, "description": "", "default": null })
}

fn container(kind: &str, parameters: Value) -> Value {
    extended(plain(kind), json!({ "parameters": parameters }))
}

fn extended(mut object: Value, more: Value) -> Value {
    if let (Value::Object(object), Value::Object(more)) = (&mut object, more) {
        object.extend(more);
    }
    object
}

fn all_required(kind: &str, parameters: Vec<Value>) -> Value {
    container(kind, parameters.into_iter().map(|parameter| member(true, parameter)).collect())
}

fn iterable(key: Value, value: Value) -> Value {
    container("iterable", json!({ "K": member(true, key), "V": member(true, value) }))
}

struct Unfolder<'r, 'a> {
    resolver: &'r Resolver<'a>,
    /// The components that the parameter being made lies within.
    open: Vec<String>,
    count: usize,
}

impl<'a> Unfolder<'_, 'a> {
    fn optional(&mut self, schema: Option<Located<'a>>) -> Value {
        schema.map_or_else(|| plain("mixed"), |schema| self.parameter(&schema))
    }

    fn parameter(&mut self, schema: &Located<'a>) -> Value {
        self.count += 1;
        let keywords = schema.value;
        let implied = keywords.get("properties").map(|_| "object").filter(|_| keywords.get("type").is_none());
        let mut parts: Vec<_> = schema.text("$ref").map(|it| self.referenced(it, schema)).into_iter().collect();
        parts.extend(schema.items("allOf").map(|part| self.parameter(&part)));
        let own = types(keywords).into_iter().chain(implied).map(|kind| self.of_type(kind, schema));
        parts.extend(union(own.collect()));
        parts.extend(union(alternatives(schema).map(|member| self.parameter(&member)).collect()));
        let mut parameter = parts.into_iter().reduce(intersection).unwrap_or_else(|| plain("mixed"));
        if schema.flag("nullable") {
            let is_only_null = keywords["enum"] == json!([null]);
            let members = if is_only_null { vec![plain("null")] } else { vec![parameter, plain("null")] };
            parameter = union(members).unwrap_or_default();
        }
        if !description(keywords).is_empty() {
            parameter["description"] = keywords["description"].clone();
        }
        keywords.get("default").inspect(|default| parameter["default"] = (*default).clone());
        parameter
    }

    fn referenced(&mut self, reference: &str, from: &Located<'a>) -> Value {
        let Some(target) = self.resolver.resolve(reference, &from.pointer) else { return plain("mixed") };
        let is_scalar = types(target.value).iter().any(|kind| !matches!(*kind, "object" | "array" | "null"));
        let is_too_much = self.open.len() >= MAX_NESTED_COMPONENTS || self.count > MAX_PARAMETERS;
        if self.open.contains(&target.pointer) || (is_too_much && (!is_scalar || target.get("$ref").is_some())) {
            return any_array();
        }
        self.open.push(target.pointer.clone());
        let parameter = self.parameter(&target);
        self.open.pop();
        parameter
    }

    fn of_type(&mut self, kind: &str, schema: &Located<'a>) -> Value {
        let keywords = schema.value;
        match kind {
            "string" => string(keywords),
            "integer" => number("int", keywords),
            "number" => number("float", keywords),
            "boolean" => plain("bool"),
            "null" => plain("null"),
            "array" if keywords["maxItems"] == 0 || keywords.get("prefixItems").is_some() => {
                all_required("array#list", schema.items("prefixItems").map(|item| self.parameter(&item)).collect())
            }
            "array" => iterable(number("int", &Value::Null), self.optional(schema.get("items"))),
            _ if keywords.get("properties").is_none() && keywords["additionalProperties"].is_object() => {
                iterable(string(&Value::Null), self.optional(schema.get("additionalProperties")))
            }
            _ => {
                let members = schema.entries("properties");
                let members =
                    members.map(|(name, it)| (name, member(is_required(keywords, name), self.parameter(&it))));
                container("array#map", php_map(members))
            }
        }
    }
}

fn union(parameters: Vec<Value>) -> Option<Value> {
    let mut members = Vec::new();
    for mut parameter in parameters {
        let is_union = parameter["type"] == "union";
        match parameter.get_mut("parameters").filter(|_| is_union) {
            Some(Value::Array(inner)) => members.append(inner),
            _ => members.push(parameter),
        }
    }
    if members.len() > 1 { Some(all_required("union", members)) } else { members.pop() }
}

/// Two maps give one with the members of both. Otherwise the first that says anything stands.
fn intersection(mut first: Value, second: Value) -> Value {
    if first["type"] == "mixed" || (first == any_array() && second["type"] != "mixed") {
        return second;
    }
    if first["type"] == "array#map" && second["type"] == "array#map" {
        first["parameters"] = extended(first["parameters"].take(), second["parameters"].clone());
    }
    first
}

fn allowed(keywords: &Value) -> Vec<&Value> {
    let listed = keywords["enum"].as_array().into_iter().flatten();
    listed.chain(keywords.get("const")).filter(|value| !value.is_null()).collect()
}

pub(super) fn regex_of(keywords: &Value) -> Option<String> {
    let spelt = |value: &Value| quoted(&value.as_str().map_or_else(|| value.to_string(), str::to_owned));
    let choices: Vec<_> = allowed(keywords).into_iter().map(spelt).collect();
    let length = |key: &str| keywords[key].as_u64();
    Some(match (keywords["pattern"].as_str(), length("minLength"), length("maxLength")) {
        _ if !choices.is_empty() => format!("^(?:{})$", choices.join("|")),
        (Some(pattern), ..) => pattern.to_owned(),
        _ if keywords["format"] == "date" => r"^\d{4}-\d{2}-\d{2}$".to_owned(),
        (_, None, None) => return None,
        (_, least, most) => {
            format!(r"^[\s\S]{{{},{}}}$", least.unwrap_or(0), most.map(|most| most.to_string()).unwrap_or_default())
        }
    })
}

pub(super) fn quoted(text: &str) -> String {
    let escape = |letter: char| r".\+*?[^]$(){}|".contains(letter).then_some('\\').into_iter().chain([letter]);
    text.chars().flat_map(escape).collect()
}

fn string(keywords: &Value) -> Value {
    extended(plain("string"), json!({ "regex": regex_of(keywords).as_deref().unwrap_or("^.*$") }))
}

/// Chevere's bounds are inclusive, so an exclusive one is also rejected.
fn number(kind: &str, keywords: &Value) -> Value {
    let mut rejected = allowed(&keywords["not"]);
    let mut bounds = Object::new();
    for (name, inclusive, exclusive) in [("min", "minimum", "exclusiveMinimum"), ("max", "maximum", "exclusiveMaximum")]
    {
        let bound = if keywords[exclusive].is_number() { &keywords[exclusive] } else { &keywords[inclusive] };
        rejected.extend((keywords[exclusive].is_number() || keywords[exclusive] == true).then_some(bound));
        bounds.insert(name.to_owned(), bound.clone());
    }
    extended(extended(plain(kind), bounds.into()), json!({ "accept": allowed(keywords), "reject": rejected }))
}
