//! What OpenAPI that a person wrote asserts, in the terms of what is inferred.

use oa_annotations::{Claim, Component, Fragment, Subject};
use oa_api::{Identity, Json, Kind, Object, Place, Property, Schema, Status};
use oa_openapi::pointer;
use oa_php::Location;

/// How many references one schema may lead through.
const MAX_REFERENCES: usize = 3;
const SCHEMAS: &str = "#/components/schemas/";

pub(crate) struct Written<'a> {
    pub components: &'a [Component],
}

type Locate<'a> = &'a dyn Fn(&str) -> Location;

impl Written<'_> {
    pub(super) fn claims(&self, fragment: &Fragment) -> Vec<Claim> {
        let operation = &fragment.value;
        let mut claims = Vec::new();
        let mut add = |subject, required, holder: &str, schema: Option<String>| {
            let written = schema.as_ref().and_then(|at| Some((operation.pointer(at)?, at)));
            let schema =
                written.map(|(value, at)| self.schema(value, at, &|at| fragment.locate(at), 0)).unwrap_or_default();
            claims.push(Claim { subject, schema, required, location: fragment.locate(holder) });
        };
        for (index, parameter) in operation["parameters"].as_array().into_iter().flatten().enumerate() {
            let place = [Place::Path, Place::Query, Place::Header, Place::Cookie]
                .into_iter()
                .find(|it| parameter["in"] == it.key());
            // Text in another style, such as a list joined by commas, is not what the code sees.
            let is_plain = parameter.get("style").is_none() && parameter.get("explode").is_none();
            if let (Some(_), Some(name), true) = (place, parameter["name"].as_str(), is_plain) {
                let subject = Subject::Input { place, path: vec![name.trim_end_matches("[]").to_owned()] };
                let at = format!("/parameters/{index}");
                let is_items = name.ends_with("[]") && parameter["schema"]["type"] != "array";
                add(subject, parameter["required"].as_bool(), &at, (!is_items).then(|| format!("{at}/schema")));
            }
        }
        let schemas_in = |holder: &str, is_wanted: fn(&str) -> bool| -> Vec<String> {
            let content = format!("{holder}/content");
            let media_types =
                operation.pointer(&content).and_then(Json::as_object).into_iter().flat_map(|it| it.keys());
            media_types.filter(|name| is_wanted(name)).map(|name| pointer::join(&content, name) + "/schema").collect()
        };
        for schema in schemas_in("/requestBody", |name| name.contains("json") || name.contains("form")) {
            add(Subject::Input { place: None, path: Vec::new() }, None, "/requestBody", Some(schema));
        }
        for status in operation["responses"].as_object().into_iter().flat_map(|responses| responses.keys()) {
            let Ok(code) = status.parse() else { continue };
            let at = pointer::join("/responses", status);
            let schema = schemas_in(&at, |name| name.contains("json")).into_iter().next();
            add(Subject::Response { status: Status::Code(code), path: Vec::new() }, None, &at, schema);
        }
        claims
    }

    pub(super) fn component(&self, name: &str) -> Schema {
        self.referred(name, 0)
    }

    /// It has an identity, which marks it as shared between operations.
    fn referred(&self, name: &str, references: usize) -> Schema {
        let Some(component) = self.components.iter().find(|it| it.name == name && references < MAX_REFERENCES) else {
            return Schema::default();
        };
        let locate = |at: &str| {
            let holds = |(place, fragment): &'_ (String, Fragment)| {
                let inside = at.strip_prefix(place.as_str())?;
                fragment.value.pointer(inside).map(|_| fragment.locate(inside))
            };
            component.sources.iter().rev().find_map(holds).unwrap_or(component.location)
        };
        Schema { identity: Some(Identity::named(name)), ..self.schema(&component.written, "", &locate, references + 1) }
    }

    fn schema(&self, written: &Json, at: &str, locate: Locate, references: usize) -> Schema {
        if let Some(reference) = written["$ref"].as_str() {
            return reference.strip_prefix(SCHEMAS).map(|name| self.referred(name, references)).unwrap_or_default();
        }
        let inner = |value: &Json, at: String| self.schema(value, &at, locate, references);
        let mut object = Object::default();
        for (index, part) in written["allOf"].as_array().into_iter().flatten().enumerate() {
            if let Kind::Object(part) = inner(part, format!("{at}/allOf/{index}")).kind {
                object.properties.extend(part.properties);
            }
        }
        for (name, value) in written["properties"].as_object().into_iter().flatten() {
            let at = pointer::join(&format!("{at}/properties"), name);
            let is_one_way = value["writeOnly"] == true || value["readOnly"] == true;
            let property = Property { origin: Some(locate(&at)), ..Property::new(inner(value, at), false) };
            object.properties.extend((!is_one_way).then(|| (name.clone(), property)));
        }
        for name in written["required"].as_array().into_iter().flatten().filter_map(Json::as_str) {
            object.properties.get_mut(name).into_iter().for_each(|property| property.required = true);
        }
        let kind = match written["type"].as_str() {
            Some("string") => Kind::String,
            Some("integer") => Kind::Integer,
            Some("number") => Kind::Number,
            Some("boolean") => Kind::Boolean,
            Some("array") => Kind::Array(Box::new(inner(&written["items"], format!("{at}/items")))),
            Some("object") => Kind::Object(object),
            None if !object.properties.is_empty() => Kind::Object(object),
            _ => Kind::default(),
        };
        let is_shared =
            written["allOf"].as_array().is_some_and(|parts| parts.iter().any(|part| part.get("$ref").is_some()));
        Schema { identity: is_shared.then(|| Identity::named(at)), ..kind.into() }
    }
}
