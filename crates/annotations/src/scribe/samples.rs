//! Sample bodies: examples always, and schemas where inference has none.

use std::collections::BTreeMap;

use oa_api::{Code, Diagnostic, Json, Kind, Property, Schema, Status};
use oa_openapi::Object;
use oa_php::{Location, Project};
use serde_json::json;

use crate::Endpoint;
use crate::fields::JSON;
use crate::responses::status_key;

const BINARY: &str = "<<binary>>";

pub(super) struct Sample {
    pub status: Status,
    pub scenario: Option<String>,
    pub body: Content,
    pub location: Location,
}

pub(super) enum Content {
    None,
    Json(Json),
    Text(String),
    /// With its description.
    Binary(String),
}

impl Content {
    pub fn parse(text: &str, location: Location, diagnostics: &mut Vec<Diagnostic>) -> Self {
        let text = text.trim();
        if let Some(description) = text.strip_prefix(BINARY) {
            return Self::Binary(description.trim().to_owned());
        }
        // Whatever follows the value is a remark.
        let is_json = text.starts_with(['{', '[']);
        let first = serde_json::Deserializer::from_str(text).into_iter::<Json>().next();
        match first {
            None => Self::None,
            Some(Ok(value)) if is_json || serde_json::from_str::<Json>(text).is_ok() => Self::Json(value),
            Some(Err(error)) if is_json => {
                let message = format!("this sample is left out, as its JSON is invalid: {error}");
                let problem = Diagnostic::warning(Code::InvalidAnnotation, message).at(location);
                diagnostics.push(problem.remedy("check its commas, quotes and brackets"));
                Self::None
            }
            Some(_) => Self::Text(text.to_owned()),
        }
    }

    /// A file under the project's root or its `storage` folder, with `changes` laid over its top-level keys.
    pub fn of_file(
        path: &str,
        changes: Option<&Json>,
        project: &Project,
        location: Location,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Self {
        let mut places = [path.to_owned(), format!("storage/{path}")].into_iter();
        let Some(text) = places.find(|path| project.is_file(path)).and_then(|path| project.read(&path)) else {
            let problem =
                Diagnostic::warning(Code::InvalidAnnotation, format!("the sample file `{path}` is not found"));
            diagnostics.push(problem.at(location).remedy("give its path from the project's root, or from `storage`"));
            return Self::None;
        };
        let mut content = Self::parse(&text, location, diagnostics);
        if let (Self::Json(Json::Object(fields)), Some(Json::Object(changes))) = (&mut content, changes) {
            fields.extend(changes.clone());
        }
        content
    }
}

#[derive(Default)]
pub(super) struct Samples(BTreeMap<Status, Vec<Sample>>);

impl Samples {
    pub fn add(&mut self, sample: Sample) {
        self.0.entry(sample.status).or_default().push(sample);
    }

    pub fn apply(self, endpoint: &mut Endpoint) {
        for (status, samples) in self.0 {
            let location = samples[0].location;
            let response = endpoint.response(status, location);
            let scenarios: Vec<&str> = samples.iter().filter_map(|sample| sample.scenario.as_deref()).collect();
            if !scenarios.is_empty() {
                response.description = Some(scenarios.join("\n\n"));
            }
            let mut examples: BTreeMap<&str, Vec<(&Sample, Json)>> = BTreeMap::new();
            for sample in samples.iter().filter(|_| status != Status::Code(204)) {
                let is_known = response.content.values().any(|schema| !schema.is_any());
                match &sample.body {
                    Content::Json(value) => examples.entry(JSON).or_default().push((sample, value.clone())),
                    Content::Text(text) => {
                        examples.entry("text/plain").or_default().push((sample, text.as_str().into()))
                    }
                    Content::Binary(description) => {
                        response.description =
                            Some(description.clone()).filter(|it| !it.is_empty()).or(response.description.take());
                        if !is_known {
                            let file = Schema::from(Kind::String).with_format("binary");
                            response.content = [("application/octet-stream".to_owned(), file)].into();
                        }
                    }
                    Content::None => {}
                }
            }
            let mut written = Object::new();
            for (media_type, examples) in examples {
                let is_alike = |known: &&String| known.contains("json") == (media_type == JSON);
                let media_type =
                    response.content.keys().find(is_alike).cloned().unwrap_or_else(|| media_type.to_owned());
                response.content.retain(|known, schema| *known == media_type || !schema.is_any());
                let sampled = Schema::union(examples.iter().map(|(_, value)| schema_of(value)));
                fill_unknown(response.content.entry(media_type.clone()).or_default(), sampled);
                written.insert(media_type, spell(examples));
            }
            if !written.is_empty() {
                endpoint.write(json!({ "responses": { status_key(status): { "content": written } } }), location);
            }
        }
    }
}

fn spell(mut examples: Vec<(&Sample, Json)>) -> Json {
    if examples.len() == 1 {
        return json!({ "example": examples.remove(0).1 });
    }
    let mut named = Object::new();
    for (number, (sample, value)) in (1..).zip(examples) {
        let name = sample.scenario.clone().filter(|name| !named.contains_key(name));
        named.insert(name.unwrap_or_else(|| format!("example{number}")), json!({ "value": value }));
    }
    json!({ "examples": named })
}

/// One sample cannot show that a key is always there, nor what a null stands in for.
pub(super) fn schema_of(sample: &Json) -> Schema {
    match sample {
        Json::Null => Kind::Null.into(),
        Json::Bool(_) => Kind::Boolean.into(),
        Json::Number(number) if number.is_f64() => Kind::Number.into(),
        Json::Number(_) => Kind::Integer.into(),
        Json::String(_) => Kind::String.into(),
        Json::Array(items) if items.is_empty() => Schema::empty_list(),
        Json::Array(items) => Schema::list_of(Schema::union(items.iter().map(schema_of))),
        Json::Object(fields) => {
            Schema::object(fields.iter().map(|(key, value)| (key.clone(), Property::new(schema_of(value), false))))
        }
    }
}

fn loosen(schema: &mut Schema) {
    if schema.kind == Kind::Null {
        schema.kind = Kind::default();
    }
    schema.keywords.shift_remove("maxItems");
    schema.children_mut().into_iter().for_each(loosen);
}

/// A named shape is shared with other operations, so one operation's sample does not change it.
fn fill_unknown(known: &mut Schema, mut sampled: Schema) {
    if known.identity.is_some() {
        return;
    }
    match (&mut known.kind, &mut sampled.kind) {
        (Kind::Any(_), _) => {
            loosen(&mut sampled);
            if !sampled.is_any() {
                (known.kind, known.nullable) = (sampled.kind, sampled.nullable);
            }
        }
        (Kind::Array(item), Kind::Array(sampled)) => fill_unknown(item, std::mem::take(sampled)),
        (Kind::Object(object), Kind::Object(sampled)) => {
            let is_open = object.properties.is_empty() || object.additional.as_deref().is_some_and(Schema::is_any);
            let is_map = object.additional.as_deref().is_some_and(|values| !values.is_any());
            for (key, property) in std::mem::take(&mut sampled.properties) {
                if object.properties.contains_key(&key) || (is_open && !is_map) {
                    fill_unknown(&mut object.properties.entry(key).or_default().schema, property.schema);
                }
            }
        }
        _ => {}
    }
}
