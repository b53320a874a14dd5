//! From calls of `send()` to responses.

use std::collections::BTreeMap;

use oa_api::{ANY_MEDIA_TYPE, Kind, Response, Route, Schema, Status};
use oa_eval::{Event, Text, Value, name};

use crate::schema::Converter;

const JSON: &str = "application/json";
const BYTES: &str = "application/octet-stream";

/// Its values are a status, a body, a media type and headers. One with only a status adds a place to an earlier one.
pub(crate) fn is_reply(event: &Event) -> bool {
    event.kind == name!("reply")
}

pub(crate) fn is_success(event: &Event) -> bool {
    is_reply(event) && event.values[0].as_int().is_some_and(|status| (200..300).contains(&status))
}

/// Whether it can be what the action is there for. Without the action's source, an unknown status says nothing.
pub(crate) fn may_be_answer(event: &Event, route: &Route) -> bool {
    let is_answer = |status: &Value| status.to_int().map_or(route.handler.is_some(), |status| status < 400);
    is_reply(event) && event.values[0].members().iter().any(is_answer)
}

/// Whether neither its status nor its body is known.
pub(crate) fn is_wholly_unknown(event: &Event) -> bool {
    is_reply(event) && !event.values[0].members().iter().all(Value::is_constant) && is_mostly_unknown(event)
}

/// Whether its body has an unknown at the top, or directly below.
pub(crate) fn is_mostly_unknown(event: &Event) -> bool {
    let is_unknown = |value: &Value| value.as_unknown().is_some();
    event.values.get(1).into_iter().flat_map(Value::members).any(|body| match body {
        Value::Str(Text::Json(data)) => {
            let is_blank = |array: &oa_eval::Array| array.is_empty() || array.values().any(is_unknown);
            is_unknown(data) || data.merged_array().is_some_and(|array| is_blank(&array))
        }
        other => is_unknown(other),
    })
}

/// Keeps the statuses and headers that were found.
pub(crate) fn with_bodies_of(found: Vec<Event>, documented: Vec<Event>) -> Vec<Event> {
    if found.is_empty() {
        return documented;
    }
    let body = Value::union(documented.iter().filter_map(|event| event.values.get(1).cloned()));
    let replace = |mut event: Event| {
        event.values.iter_mut().skip(1).take(1).for_each(|old| *old = body.clone());
        event
    };
    found.into_iter().map(replace).collect()
}

pub(crate) fn first_success(responses: &mut BTreeMap<Status, Response>) -> Option<&mut Response> {
    responses.range_mut(Status::Code(200)..Status::Code(300)).next().map(|(_, response)| response)
}

pub(crate) fn responses(events: &[Event], converter: &mut Converter) -> BTreeMap<Status, Response> {
    let mut responses: BTreeMap<Status, Response> = BTreeMap::new();
    for event in events.iter().filter(|event| is_reply(event)) {
        for status in event.values.first().into_iter().flat_map(Value::members).filter_map(status_of) {
            let response = responses.entry(status).or_default();
            if !response.origins.contains(&event.origin) {
                response.origins.push(event.origin);
            }
            let has_tags = event.doc.as_ref().is_some_and(|doc| doc.raw.contains('@'));
            if response.doc.is_none() || has_tags {
                response.doc = event.doc.clone();
            }
            if let [_, body, media_type, headers] = &event.values[..] {
                let in_header = add_headers(response, headers, converter);
                let media_type = if media_type.is_null() { &in_header } else { media_type };
                if !matches!(status, Status::Code(..200 | 204 | 205 | 304)) {
                    add_content(response, body, media_type, converter);
                }
            }
        }
    }
    responses
}

/// A framework refuses a number that is no status.
fn status_of(value: &Value) -> Option<Status> {
    match value.to_int() {
        Some(code @ 100..600) => u16::try_from(code).ok().map(Status::Code),
        Some(_) => None,
        None => Some(Status::Default),
    }
}

/// Gives the value of `Content-Type`, which OpenAPI does not list among the headers.
fn add_headers(response: &mut Response, headers: &Value, converter: &mut Converter) -> Value {
    let mut media_type = Value::Null;
    for (key, entry) in headers.merged_array().iter().flat_map(|headers| headers.entries()) {
        let oa_eval::Key::Str(name) = key else { continue };
        let value = entry.value.map_members(|value| value.as_array().map_or(value.clone(), |all| all.any_value()));
        if name.eq_ignore_ascii_case("content-type") {
            media_type = value;
        } else if !response.headers.keys().any(|known| known.eq_ignore_ascii_case(name)) {
            let schema = converter.of_data(&value.without_null());
            let is_typed = matches!(schema.kind, Kind::Integer | Kind::String);
            response.headers.insert(name.to_string(), if is_typed { schema } else { Kind::String.into() });
        }
    }
    media_type
}

fn add_content(response: &mut Response, body: &Value, media_type: &Value, converter: &mut Converter) {
    let stated = media_type.members().iter().filter_map(Value::as_partial);
    let stated: Vec<_> = stated
        .filter_map(|text| Some(text.split(';').next()?.trim().to_ascii_lowercase()))
        .filter(|text| text.contains('/') && !text.contains(Text::HOLE))
        .collect();
    let is_computed = stated.is_empty() && !media_type.is_null();
    for member in body.members() {
        let (usual, schema) = match member {
            Value::Null => continue,
            _ if member.as_str() == Some("") => continue,
            Value::Str(Text::Json(data)) => (JSON, converter.of_data(data)),
            Value::Unknown(unknown) if unknown.probe.is_some() && !is_computed => (JSON, converter.of_data(member)),
            Value::Unknown(_) if !is_computed => (ANY_MEDIA_TYPE, converter.of_data(member)),
            _ if is_computed || *member == Value::formatted("binary") => (BYTES, binary()),
            _ => ("text/html", Kind::String.into()),
        };
        for media_type in if stated.is_empty() { vec![usual.to_owned()] } else { stated.clone() } {
            let schema = match (media_type.contains("json"), usual == JSON || usual == ANY_MEDIA_TYPE) {
                _ if media_type == ANY_MEDIA_TYPE => schema.clone(),
                (true, false) => {
                    Schema::unknown("the JSON is not made by `json_encode`", response.origins.last().copied())
                }
                (false, true) if schema.is_any() && media_type.starts_with("text/") => Kind::String.into(),
                (false, true) if schema.is_any() => binary(),
                _ => schema.clone(),
            };
            match response.content.get_mut(&media_type) {
                Some(known) => *known = Schema::union([std::mem::take(known), schema]),
                None => {
                    response.content.reserve_exact(1);
                    response.content.insert(media_type, schema);
                }
            }
        }
    }
}

fn binary() -> Schema {
    Schema::from(Kind::String).with_format("binary")
}
