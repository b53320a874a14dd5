//! Which fields stand where, and what they hold, by the table in `grammar`.

use serde_json::Value;

use super::suggestion;
use crate::Version::V3_0;
use crate::grammar::{Shape, is_extension};
use crate::{Finding, Kind, Object, Version, describe, pointer};

pub(super) fn check(document: &Value, version: Version) -> Vec<Finding> {
    let has_own_dialect = version > V3_0 && is_foreign_dialect(document.get("jsonSchemaDialect"));
    let mut checker = Checker { version, has_own_dialect, at: String::new(), findings: Vec::new() };
    checker.object(Kind::Document, document);
    checker.findings
}

/// The keywords of another dialect of JSON Schema may mean anything.
fn is_foreign_dialect(dialect: Option<&Value>) -> bool {
    let is_known = |uri: &str| uri.contains("spec.openapis.org/oas/") || uri.contains("/draft/2020-12/");
    dialect.and_then(Value::as_str).is_some_and(|uri| !is_known(uri))
}

pub(super) struct Checker {
    pub version: Version,
    has_own_dialect: bool,
    at: String,
    findings: Vec<Finding>,
}

impl Checker {
    /// Reports at the value being checked.
    pub fn fail(&mut self, code: &'static str, message: String) {
        self.findings.push(Finding::error(code, self.at.as_str(), message));
    }

    /// Reports at one of its fields.
    pub fn fail_at(&mut self, key: &str, code: &'static str, message: String) {
        self.inside(key, |checker| checker.fail(code, message));
    }

    pub fn inside(&mut self, key: &str, check: impl FnOnce(&mut Self)) {
        let length = self.at.len();
        pointer::push(&mut self.at, key);
        check(self);
        self.at.truncate(length);
    }

    /// Reports each field that is missing, unless a misspelling of it has been reported.
    pub fn require(&mut self, kind: Kind, object: &Object, keys: &[&str]) {
        for key in keys.iter().filter(|key| !object.contains_key(**key)) {
            let mut unknown = object.keys().filter(|other| kind.field(other).is_none() && !is_extension(other));
            if !unknown.any(|other| oa_text::nearest(other, [*key]).is_some()) {
                self.fail("missing-field", format!("{} needs `{key}`", kind.noun()));
            }
        }
    }

    pub fn wrong_type(&mut self, wanted: &str, found: &Value) {
        let subject = match pointer::keys(&self.at).next_back() {
            Some(key) if key.len() == 3 || key.parse::<usize>().is_err() => format!("`{key}`"),
            _ => "this item".to_owned(),
        };
        let remedy = if wanted == "a string" && (found.is_number() || found.is_boolean()) { "; quote it" } else { "" };
        self.fail("wrong-type", format!("{subject} must be {wanted}, not {}{remedy}", describe(found)));
    }

    pub fn choice(&mut self, value: &Value, choices: &[&str]) {
        match value.as_str() {
            Some(text) if choices.contains(&text) => {}
            Some(text) => self.fail("wrong-value", format!("`{text}` is not one of `{}`", choices.join("`, `"))),
            None => self.wrong_type("a string", value),
        }
    }

    pub fn value(&mut self, shape: Shape, value: &Value) {
        match (shape, value) {
            (Shape::Data, _) | (Shape::Text, Value::String(_)) => {}
            (Shape::Flag, Value::Bool(_)) | (Shape::Number, Value::Number(_)) => {}
            (Shape::Count, _) if value.as_f64().is_some_and(|count| count >= 0.0 && count.fract() == 0.0) => {}
            (Shape::Choice(choices), _) => self.choice(value, choices),
            (Shape::One(kind), _) => self.object(kind, value),
            (Shape::Texts, Value::Array(items)) => self.items(Shape::Text, items),
            (Shape::List(kind), Value::Array(items)) => self.items(Shape::One(kind), items),
            (Shape::TextMap, Value::Object(entries)) => self.entries(Shape::Text, entries),
            (Shape::Map(kind), Value::Object(entries)) => self.entries(Shape::One(kind), entries),
            (Shape::Text, _) => self.wrong_type("a string", value),
            (Shape::Flag, _) => self.wrong_type("true or false", value),
            (Shape::Number, _) => self.wrong_type("a number", value),
            (Shape::Count, _) => self.wrong_type("a whole number from 0 up", value),
            (Shape::Texts, _) => self.wrong_type("an array of strings", value),
            (Shape::List(_), _) => self.wrong_type("an array", value),
            (Shape::TextMap | Shape::Map(_), _) => self.wrong_type("an object", value),
        }
    }

    fn items(&mut self, shape: Shape, items: &[Value]) {
        let length = self.at.len();
        for (index, item) in items.iter().enumerate().filter(|(_, item)| shape != Shape::Text || !item.is_string()) {
            pointer::push_index(&mut self.at, index);
            self.value(shape, item);
            self.at.truncate(length);
        }
    }

    pub fn entries(&mut self, shape: Shape, entries: &Object) {
        for (name, entry) in entries {
            self.inside(name, |checker| checker.value(shape, entry));
        }
    }

    fn object(&mut self, kind: Kind, value: &Value) {
        let is_json_schema = kind == Kind::Schema && self.version > V3_0;
        let object = match value {
            Value::Object(object) => object,
            Value::Bool(_) if is_json_schema => return,
            _ if kind == Kind::Schema => return self.wrong_type("a schema", value),
            _ => return self.wrong_type("an object", value),
        };
        if is_json_schema && (self.has_own_dialect || is_foreign_dialect(object.get("$schema"))) {
            return;
        }
        if !is_json_schema && kind != Kind::PathItem && object.contains_key("$ref") {
            return self.reference(kind, object);
        }
        self.rules(kind, object);
        for (key, child) in object {
            match kind.field(key) {
                Some(field) if field.since > self.version => self.newer_field(key, field.since),
                Some(_) if key == "additionalProperties" && child.is_boolean() => {}
                Some(_) if key == "nullable" && is_json_schema => {}
                Some(field) => self.inside(key, |checker| checker.value(field.shape, child)),
                None if is_extension(key) || is_json_schema => {}
                None => {
                    let known = kind.fields().iter().filter(|field| field.since <= self.version);
                    let mut remedy = suggestion(key, known.map(|field| field.name));
                    if remedy.is_empty() {
                        remedy = "; a field of your own must start with `x-`".to_owned();
                    }
                    self.fail_at(key, "unknown-field", format!("{} has no field `{key}`{remedy}", kind.noun()));
                }
            }
        }
    }

    fn newer_field(&mut self, key: &str, since: Version) {
        let remedy = match key {
            "const" => "; use an `enum` of one value",
            "examples" => "; use `example`",
            _ => "",
        };
        let message = format!("`{key}` needs OpenAPI {since} here, and this document is {}{remedy}", self.version);
        self.fail_at(key, "unknown-field", message);
    }

    fn reference(&mut self, kind: Kind, object: &Object) {
        if kind.section().is_none_or(|section| section.since > self.version) {
            return self.fail_at("$ref", "unknown-field", format!("{} cannot be a reference", kind.noun()));
        }
        let keys: &[&str] = if self.version > V3_0 { &["$ref", "summary", "description"] } else { &["$ref"] };
        for (key, value) in keys.iter().filter_map(|key| object.get_key_value(*key)) {
            self.inside(key, |checker| checker.value(Shape::Text, value));
        }
    }
}
