//! Example values: the document's own, or else placeholders of the right shape.

use oa_openapi::{Located, Object, Resolver};
use serde_json::{Value, json};

use crate::reading::{alternatives, is_file, types};

/// Models that refer to each other would otherwise unfold into a sample that nobody reads.
const MAX_NESTED_COMPONENTS: usize = 3;
const MAX_VALUES: usize = 2000;

/// What stands for a file's content.
pub const FILE: &str = "<file>";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Request,
    Response,
}

/// For a media type, a parameter or a header.
pub fn of<'a>(resolver: &Resolver<'a>, holder: &Located<'a>, direction: Direction) -> Option<Value> {
    let named = || {
        let example = resolver.follow(holder.entries("examples").next()?.1)?.value;
        example.get("value").or(example.get("dataValue"))
    };
    holder.value.get("example").or_else(named).cloned().or_else(|| {
        Sampler { resolver, direction, open: Vec::new(), left: MAX_VALUES }.value(&crate::reading::schema_of(holder)?)
    })
}

struct Sampler<'r, 'a> {
    resolver: &'r Resolver<'a>,
    direction: Direction,
    /// The components that the value being made lies within.
    open: Vec<String>,
    left: usize,
}

impl<'a> Sampler<'_, 'a> {
    /// None where the schema is not unfolded.
    fn value(&mut self, schema: &Located<'a>) -> Option<Value> {
        self.left = self.left.checked_sub(1)?;
        let keywords = schema.value;
        let first_allowed = || keywords["enum"].as_array()?.iter().find(|value| !value.is_null());
        let given = (keywords.get("example").or(keywords["examples"].get(0)).or(keywords.get("const")))
            .or(keywords.get("default").filter(|value| !value.is_null()))
            .or_else(first_allowed);
        if let Some(value) = given {
            return Some(value.clone());
        }
        if let Some(reference) = schema.text("$ref") {
            let target = self.resolver.resolve(reference, &schema.pointer)?;
            let is_flat = types(target.value).iter().any(|name| !matches!(*name, "object" | "array" | "null"));
            if self.open.contains(&target.pointer) || (!is_flat && self.open.len() >= MAX_NESTED_COMPONENTS) {
                return None;
            }
            self.open.push(target.pointer.clone());
            let value = self.value(&target);
            self.open.pop();
            return value;
        }
        let mut parts: Vec<Value> = schema.items("allOf").filter_map(|part| self.value(&part)).collect();
        parts.extend(alternatives(schema).find_map(|member| self.value(&member).filter(|value| !value.is_null())));
        parts.extend(self.own(schema));
        let is_composed = ["allOf", "anyOf", "oneOf"].iter().any(|key| keywords.get(key).is_some());
        parts.into_iter().reduce(merged).or((!is_composed).then_some(Value::Null))
    }

    fn own(&mut self, schema: &Located<'a>) -> Option<Value> {
        let keywords = schema.value;
        let implied = keywords.get("properties").map(|_| "object").or(is_file(keywords).then_some("string"));
        Some(match types(keywords).into_iter().find(|name| *name != "null").or(implied)? {
            "object" => self.object(schema).into(),
            "array" if keywords["maxItems"] == 0 => json!([]),
            "array" => {
                let items: Vec<_> = schema.items("prefixItems").chain(schema.get("items")).collect();
                items.iter().filter_map(|item| self.value(item)).filter(|value| !value.is_null()).collect()
            }
            "integer" | "number" => number(keywords),
            "boolean" => true.into(),
            _ => text(keywords).into(),
        })
    }

    fn object(&mut self, schema: &Located<'a>) -> Object {
        let absent = if self.direction == Direction::Request { "readOnly" } else { "writeOnly" };
        let others =
            schema.get("additionalProperties").filter(|it| it.value.as_object().is_some_and(|it| !it.is_empty()));
        let properties = schema.entries("properties").chain(others.map(|schema| ("key", schema)));
        let present = properties.filter(|(_, property)| !property.flag(absent));
        present.filter_map(|(name, property)| Some((name.to_owned(), self.value(&property)?))).collect()
    }
}

fn merged(first: Value, second: Value) -> Value {
    match (first, second) {
        (Value::Object(mut first), Value::Object(second)) => {
            first.extend(second);
            first.into()
        }
        (Value::Null, second) => second,
        (first, _) => first,
    }
}

fn number(schema: &Value) -> Value {
    let bound = |key: &str, exclusive: &str, step: f64| match (schema[key].as_f64(), &schema[exclusive]) {
        (Some(limit), Value::Bool(true)) => Some(limit + step),
        (limit, other) => other.as_f64().map(|limit| limit + step).or(limit),
    };
    let (low, high) = (bound("minimum", "exclusiveMinimum", 1.0), bound("maximum", "exclusiveMaximum", -1.0));
    let value = match (low, high) {
        (Some(low), Some(high)) if low > high => low.midpoint(high),
        _ => 1f64.max(low.unwrap_or(f64::MIN)).min(high.unwrap_or(f64::MAX)),
    };
    if value.fract() == 0.0 { json!(value as i64) } else { json!(value) }
}

fn text(schema: &Value) -> String {
    const LONGEST: u64 = 255;
    let formatted = match schema["format"].as_str().unwrap_or_default() {
        _ if is_file(schema) => FILE,
        "date" => "2030-01-31",
        "date-time" => "2030-01-31T12:00:00Z",
        "time" => "12:00:00Z",
        "email" => "user@example.com",
        "uri" | "url" => "https://example.com",
        "hostname" => "example.com",
        "uuid" => "00000000-0000-4000-8000-000000000000",
        "ipv4" => "192.0.2.1",
        "ipv6" => "2001:db8::1",
        "byte" => "c3RyaW5n",
        _ => {
            let limit = |key: &str| schema[key].as_u64();
            let length = limit("minLength").unwrap_or(0).max(6).min(limit("maxLength").unwrap_or(LONGEST));
            return "string".chars().cycle().take(length.min(LONGEST) as usize).collect();
        }
    };
    formatted.to_owned()
}
