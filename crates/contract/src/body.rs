//! Bodies: choosing the media type, reading JSON, forms and text, and checking the value.

use oa_openapi::Object;
use serde_json::Value;

use crate::check::Check;
use crate::endpoint::{Body, Media, essence};
use crate::exchange::{Content, Pairs};
use crate::fields::{self, Field};
use crate::router::decoded;
use crate::{Message, multipart};

const FORM: &str = "application/x-www-form-urlencoded";
const MULTIPART: &str = "multipart/form-data";
const INVALID: &str = "invalid-body";

fn body() -> String {
    "body".to_owned()
}

impl<'c> Check<'c> {
    /// `size` is what the recording says of a body that it may leave out.
    pub fn body(&mut self, documented: &'c Body<'c>, headers: &Pairs<'_>, content: &Content<'_>, size: Option<f64>) {
        let bytes = content.bytes().filter(|bytes| !bytes.is_empty());
        let content_type = headers.first("content-type").unwrap_or(&content.mime_type);
        let media_type = essence(content_type);
        let is_recorded = bytes.is_some() || !content.params.is_empty();
        if !is_recorded && size.is_none_or(|size| size <= 0.0) {
            return self.empty_body(documented, content.bytes().is_some() || size == Some(0.0));
        }
        let content_types = || documented.content.iter();
        let rank = |media: &&Media<'_>| media.name.matches('*').count();
        let mut media = content_types().filter(|media| covers(&media.name, &media_type)).min_by_key(rank);
        if media.is_none() {
            let names: Vec<&str> = content_types().map(|media| media.name.as_str()).collect();
            let sent =
                if media_type.is_empty() { "it has no `Content-Type`".into() } else { format!("it is `{media_type}`") };
            let message = format!("{sent}; the document has `{}`", names.join("`, `"));
            self.fail("unknown-media-type", body(), message, &documented.pointer);
            // Another name for JSON should not hide what else is wrong.
            media = content_types().find(|media| is_json(&media.name) && is_json(&media_type));
        }
        match (media, bytes) {
            (None, _) => {}
            (Some(_), _) if !is_recorded => self.verdict.lacks_body = true,
            (Some(media), Some(bytes)) if media_type != MULTIPART || content.params.is_empty() => {
                self.content(media, content_type, &bytes, INVALID, &body);
            }
            (Some(media), _) => self.form(media, &listed_fields(content), INVALID, &body),
        }
    }

    /// A request without a body has no entry for it, but a response without one may just not have been recorded.
    fn empty_body(&mut self, documented: &'c Body<'c>, is_certain: bool) {
        let is_json_only = documented.content.iter().all(|media| is_json(&media.name) && media.schema.is_some());
        let message = match self.side {
            Message::Request if documented.is_required => "it is required and missing",
            Message::Response if !is_certain => return self.verdict.lacks_body = true,
            Message::Response if is_json_only => "it is empty; the document has JSON",
            _ => return,
        };
        self.fail("missing-body", body(), message.into(), &documented.pointer);
    }

    /// Checks a body or a parameter of a known media type. Other types than these are not read.
    pub fn content(
        &mut self,
        media: &'c Media<'c>,
        content_type: &str,
        bytes: &[u8],
        code: &'static str,
        part: &dyn Fn() -> String,
    ) {
        let bytes = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes);
        let not_json = |error| format!("it is not JSON: {error}");
        let read = match essence(content_type).as_str() {
            "application/jsonl" | "application/x-ndjson" | "application/json-seq" => {
                let records =
                    bytes.split(|byte| matches!(byte, b'\n' | 0x1e)).filter(|line| !line.trim_ascii().is_empty());
                records.map(serde_json::from_slice::<Value>).collect::<Result<Value, _>>().map_err(not_json)
            }
            json if is_json(json) => serde_json::from_slice(bytes).map_err(not_json),
            FORM => return self.form(media, &fields::parse_query(&String::from_utf8_lossy(bytes)), code, part),
            MULTIPART => match multipart::parse(content_type, bytes) {
                Ok(fields) => return self.form(media, &fields, code, part),
                Err(reason) => Err(reason.to_owned()),
            },
            "text/plain" => {
                let Some(schema) = media.schema else { return };
                Ok(self.schemas.coerce(schema, String::from_utf8_lossy(bytes).into(), self.side))
            }
            _ => return,
        };
        let value = match read {
            Ok(value) => value,
            Err(message) => return self.fail(code, part(), message, &media.pointer),
        };
        if let Some(schema) = media.schema {
            self.value(schema, &value, code, part);
        }
        if let Some((schema, items)) = media.item_schema.zip(value.as_array()) {
            for (index, item) in items.iter().enumerate() {
                let start = self.verdict.mismatches.len();
                self.value(schema, item, code, part);
                self.verdict.mismatches[start..]
                    .iter_mut()
                    .for_each(|found| found.at.insert_str(0, &format!("/{index}")));
            }
        }
    }

    fn form(&mut self, media: &'c Media<'c>, fields: &[Field<'_>], code: &'static str, part: &dyn Fn() -> String) {
        let Some(schema) = media.schema else { return };
        let mut form = Object::new();
        for field in fields {
            // A schema may name a property with its brackets.
            let name = if self.schemas.lists(schema, &field.name) { &field.name } else { field.stem() };
            let encoding = media.encoding.and_then(|encodings| encodings.get(name)).unwrap_or(&Value::Null);
            if let Some((sent, allowed)) = field.content_type.as_ref().zip(encoding["contentType"].as_str())
                && !allowed.split(',').any(|range| covers(&essence(range), sent))
            {
                self.fail(
                    code,
                    part(),
                    format!("the part `{name}` is `{sent}`; the document has `{allowed}`"),
                    &media.pointer,
                );
            }
            let style = encoding["style"].as_str().unwrap_or("form");
            let slot = form.entry(name).or_insert(Value::Null);
            let brackets = &field.name[name.len()..];
            if brackets.is_empty() && !encoding["explode"].as_bool().unwrap_or(matches!(style, "form" | "deepObject")) {
                field.value.split(fields::separator(style)).for_each(|item| fields::insert(slot, "", item));
            } else {
                fields::insert(slot, brackets, &field.value);
            }
        }
        let value = self.schemas.coerce(schema, form.into(), self.side);
        self.value(schema, &value, code, part);
    }
}

/// The fields that a recorder took out of a form. A file whose content it left out stands as its name.
fn listed_fields<'e>(content: &'e Content<'_>) -> Vec<Field<'e>> {
    let fields = content.params.iter().map(|pair| Field {
        // Browsers list the names of a URL-encoded form as they were sent.
        name: decoded(&pair.name),
        value: pair.file_name.as_deref().filter(|_| pair.value.is_empty()).unwrap_or(&pair.value).into(),
        content_type: pair.content_type.as_deref().filter(|name| !name.is_empty()).map(essence),
    });
    fields.collect()
}

fn is_json(media_type: &str) -> bool {
    media_type.ends_with("/json") || media_type.ends_with("+json")
}

/// Whether a media type is the one named, or lies in a range such as `image/*` or `application/*+json`.
fn covers(range: &str, media_type: &str) -> bool {
    match range.split_once('*') {
        Some((start, end)) => range == "*/*" || media_type.starts_with(start) && media_type.ends_with(end),
        None => range == media_type,
    }
}
