//! Whether a schema that a person spelt out allows and describes what the code sends.

use oa_api::{Json, Kind, Object, Schema};
use rustc_hash::FxHashMap;

use super::{MAX_REFERENCES, referred_name};
use crate::Component;

pub(super) struct Reading<'a> {
    pub components: &'a FxHashMap<&'a str, &'a Component>,
}

/// A written schema with what it refers to and is composed of.
#[derive(Default)]
struct Parts<'a> {
    all: Vec<&'a Json>,
    /// Whether the document has it in the place of the inferred schema, and not merged over that.
    replaces: bool,
}

impl<'a> Reading<'a> {
    /// The first disagreement, in words.
    pub fn difference(&self, written: &'a Json, actual: &Schema, place: &str, replaces: bool) -> Option<String> {
        let replaces = replaces || (actual.identity.is_some() && written.get("properties").is_some());
        let mut parts = Parts { all: Vec::new(), replaces };
        self.gather(written, actual, &mut parts, MAX_REFERENCES)?;
        let types: Vec<&Json> = parts.all.iter().filter_map(|part| part.get("type")).flat_map(listed).collect();
        let allows = |name: &str| types.is_empty() || types.iter().any(|it| *it == name);
        let is_nullable = allows("null") || parts.all.iter().any(|part| part["nullable"] == true);
        if parts.replaces && actual.nullable && !is_nullable {
            return Some(format!("{place} may be null"));
        }
        let other_type = || Some(format!("{place} has another type"));
        match &actual.kind {
            Kind::Boolean if !allows("boolean") => other_type(),
            Kind::String if !allows("string") => other_type(),
            Kind::Number if !allows("number") => other_type(),
            Kind::Integer if !allows("integer") && !allows("number") => other_type(),
            Kind::Array(item) if !item.is_any() && !allows("array") => other_type(),
            Kind::Array(item) => {
                let mut items = parts.all.iter().filter_map(|part| part.get("items"));
                items.find_map(|wanted| self.difference(wanted, item, place, parts.replaces))
            }
            Kind::Object(object) if !object.properties.is_empty() && !allows("object") => other_type(),
            Kind::Object(object) => self.of_object(&parts, object),
            Kind::AnyOf(members) if !types.is_empty() => {
                members.iter().find_map(|member| self.difference(written, member, place, true))
            }
            _ => None,
        }
    }

    /// `None` for what is not compared: a choice of schemas, a model, or a reference that leads elsewhere.
    fn gather(&self, written: &'a Json, actual: &Schema, parts: &mut Parts<'a>, depth: usize) -> Option<()> {
        let choices = written.get("oneOf").or(written.get("anyOf")).and_then(Json::as_array);
        if depth == 0 || choices.is_some_and(|choices| choices.len() > 1) {
            return None;
        }
        parts.all.push(written);
        if written.get("$ref").is_some() {
            let component = self.components.get(referred_name(written)?).filter(|it| it.fallback.is_none())?;
            let is_its_own = component.class.is_some() && component.class == actual.identity.and_then(|it| it.class);
            parts.replaces = !is_its_own;
            return self.gather(&component.written, actual, parts, depth - 1);
        }
        for part in choices.into_iter().chain(written["allOf"].as_array()).flatten() {
            parts.replaces = true;
            self.gather(part, actual, parts, depth - 1)?;
        }
        Some(())
    }

    fn of_object(&self, parts: &Parts<'a>, actual: &Object) -> Option<String> {
        let required = parts.all.iter().filter_map(|part| part["required"].as_array()).flatten();
        for key in required.filter_map(Json::as_str) {
            if actual.properties.get(key).map_or(actual.additional.is_none(), |property| !property.required) {
                return Some(format!("`{key}` may be missing"));
            }
        }
        let is_map = parts.all.iter().any(|part| part.get("additionalProperties").is_some_and(Json::is_object));
        actual.properties.iter().find_map(|(key, property)| {
            match parts.all.iter().find_map(|part| part["properties"].get(key)) {
                Some(wanted) => self.difference(wanted, &property.schema, &format!("`{key}`"), parts.replaces),
                None => (parts.replaces && !is_map).then(|| format!("it lacks `{key}`")),
            }
        })
    }
}

fn listed(value: &Json) -> &[Json] {
    value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice)
}
