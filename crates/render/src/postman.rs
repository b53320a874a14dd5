//! A Postman collection, version 2.1: a folder for each tag, and a request for each operation.

mod auth;

use indexmap::IndexMap;
use oa_openapi::operations::{self, Operation, Piece};
use oa_openapi::{Located, Resolver, Syntax};
use serde_json::{Value, json};

use crate::reading::text_of;
use crate::sample::{self, Direction};
use crate::{prose, reading};

const SCHEMA: &str = "https://schema.getpostman.com/json/collection/v2.1.0/collection.json";
const BASE_URL: &str = "baseUrl";
const LOCAL_URL: &str = "http://localhost";

pub fn postman(document: &Value) -> String {
    let mut document = document.clone();
    reading::edit_descriptions(&mut document, prose::without_html);
    let resolver = Resolver::new(&document);
    let mut writer = Writer { resolver: &resolver, variables: IndexMap::new(), auth: Value::Null };
    writer.variables.insert(BASE_URL.to_owned(), base_url(&document["servers"][0]));
    writer.auth = writer.auth_for(&document["security"]);
    let mut items = Vec::new();
    for group in reading::groups(&resolver) {
        let requests: Vec<Value> = group.operations.iter().map(|operation| writer.item(operation)).collect();
        match group.name {
            Some(name) => {
                items.push(present(json!({ "name": name, "description": group.description, "item": requests })))
            }
            None => items.extend(requests),
        }
    }
    let info = &document["info"];
    let variable = |(key, value)| json!({ "key": key, "value": value, "type": "string" });
    let collection = json!({
        "info": present(json!({ "name": info["title"], "description": info["description"], "schema": SCHEMA })),
        "auth": Some(&writer.auth).filter(|auth| auth["type"] != "noauth"),
        "variable": writer.variables.iter().map(variable).collect::<Value>(),
        "item": items,
    });
    oa_openapi::to_text(&present(collection), Syntax::Json)
}

/// An object without its null fields.
fn present(mut object: Value) -> Value {
    object.as_object_mut().into_iter().for_each(|fields| fields.retain(|_, value| !value.is_null()));
    object
}

fn base_url(server: &Value) -> String {
    let url = operations::default_url(server);
    let url = url.trim_end_matches('/');
    if url.is_empty() || (url.starts_with('/') && !url.starts_with("//")) {
        format!("{LOCAL_URL}{url}")
    } else {
        url.to_owned()
    }
}

struct Writer<'r, 'a> {
    resolver: &'r Resolver<'a>,
    /// The collection's, with their first values.
    variables: IndexMap<String, String>,
    /// The collection's, which its requests inherit.
    auth: Value,
}

impl<'a> Writer<'_, 'a> {
    fn item(&mut self, operation: &Operation<'a>) -> Value {
        let object = &operation.object;
        let responses = reading::responses(self.resolver, operation);
        let body = reading::followed(self.resolver, object, "requestBody").and_then(|body| preferred(&body));
        let mut headers = self.pairs(operation, "header");
        let cookies = self.pairs(operation, "cookie");
        if !cookies.is_empty() {
            headers.push(json!({ "key": "Cookie", "value": joined(&cookies, "; ") }));
        }
        // Postman adds the boundary to a multipart type only where it sets the header itself.
        let sent = body.as_ref().map(|(media_type, _)| *media_type).filter(|it| !it.starts_with("multipart/"));
        let accepted = responses.iter().find_map(|(_, response)| Some(preferred(response)?.0));
        for (key, media_type) in [("Content-Type", sent), ("Accept", accepted)] {
            headers.extend(media_type.map(|value| json!({ "key": key, "value": value })));
        }
        let security = operation.security.as_ref().map_or(&Value::Null, |security| security.value);
        let auth = self.auth_for(security);
        headers.extend(self.further_keys(security));
        let request = present(json!({
            "method": operation.method,
            "description": object.text("description"),
            "auth": (auth != self.auth).then_some(auth),
            "header": headers,
            "url": self.url(operation),
            "body": body.map(|(media_type, media)| self.body(media_type, &media)),
        }));
        let examples: Value = responses.iter().filter_map(|(status, it)| self.example(status, it, &request)).collect();
        let name = object.text("summary").map_or_else(|| operation.to_string(), str::to_owned);
        json!({ "name": name, "request": request, "response": examples })
    }

    fn url(&mut self, operation: &Operation<'a>) -> Value {
        let mut variables = self.pairs(operation, "path");
        let mut segment = |text: &str| -> String {
            let pieces: Vec<Piece> = operations::pieces(text).collect();
            let piece = |piece: &Piece| match *piece {
                Piece::Text(text) => text.to_owned(),
                Piece::Name(name) if pieces.len() == 1 => format!(":{name}"),
                // A path variable can only be a whole segment.
                Piece::Name(name) => {
                    let own = variables.iter().position(|it| it["key"] == name).map(|index| variables.remove(index));
                    self.variables.entry(name.to_owned()).or_insert(text_of(&own.unwrap_or_default()["value"]));
                    format!("{{{{{name}}}}}")
                }
            };
            pieces.iter().map(piece).collect()
        };
        let path: Vec<String> = operation.path.split('/').skip(1).map(&mut segment).collect();
        let host = match operation.servers.first() {
            Some(own) if *own != self.resolver.root().value["servers"][0] => base_url(own),
            _ => format!("{{{{{BASE_URL}}}}}"),
        };
        let query = self.pairs(operation, "query");
        let sent: Vec<Value> = query.iter().filter(|pair| pair["disabled"] != true).cloned().collect();
        let raw = format!("{host}/{}{}{}", path.join("/"), if sent.is_empty() { "" } else { "?" }, joined(&sent, "&"));
        let listed = |pairs: Vec<Value>| (!pairs.is_empty()).then_some(pairs);
        present(
            json!({ "raw": raw, "host": [host], "path": path, "query": listed(query), "variable": listed(variables) }),
        )
    }

    /// The parameters in one place. Optional ones are switched off.
    fn pairs(&self, operation: &Operation<'a>, place: &str) -> Vec<Value> {
        let mut pairs = Vec::new();
        for parameter in operation.parameters.iter().filter(|parameter| parameter.text("in") == Some(place)) {
            let name = parameter.text("name").unwrap_or_default();
            let value = sample::of(self.resolver, parameter, Direction::Request).unwrap_or_default();
            let (style, explodes) = operations::serialization(parameter);
            let values = match &value {
                _ if parameter.get("content").is_some() => vec![(name.to_owned(), text_of(&value))],
                _ if style == "deepObject" => bracketed(name, &value),
                Value::Array(items) if explodes && place == "query" && !items.is_empty() => {
                    items.iter().map(|item| (name.to_owned(), text_of(item))).collect()
                }
                Value::Array(items) => {
                    let separator =
                        [("spaceDelimited", " "), ("pipeDelimited", "|")].into_iter().find(|it| it.0 == style);
                    let items: Vec<String> = items.iter().map(text_of).collect();
                    vec![(name.to_owned(), items.join(separator.map_or(",", |it| it.1)))]
                }
                Value::Object(_) if explodes && place == "query" => bracketed("", &value),
                _ => vec![(name.to_owned(), text_of(&value))],
            };
            let (description, disabled) =
                (parameter.text("description"), (!parameter.flag("required")).then_some(true));
            let pair =
                |(key, value)| json!({ "key": key, "value": value, "description": description, "disabled": disabled });
            pairs.extend(values.into_iter().map(pair).map(present));
        }
        pairs
    }

    fn body(&self, media_type: &str, media: &Located<'a>) -> Value {
        let value = sample::of(self.resolver, media, Direction::Request).unwrap_or_default();
        let field = |(key, value): (String, String)| match value.as_str() {
            sample::FILE => json!({ "key": key, "type": "file", "src": [] }),
            _ => json!({ "key": key, "type": "text", "value": value }),
        };
        let fields =
            || bracketed("", &value).into_iter().filter(|(key, _)| !key.is_empty()).map(field).collect::<Value>();
        match media_type.split(';').next().unwrap_or_default().trim() {
            "multipart/form-data" => json!({ "mode": "formdata", "formdata": fields() }),
            "application/x-www-form-urlencoded" => json!({ "mode": "urlencoded", "urlencoded": fields() }),
            _ if value == sample::FILE => json!({ "mode": "file", "file": {} }),
            _ => {
                let (language, text) = raw(media_type, &value);
                json!({ "mode": "raw", "raw": text, "options": { "raw": { "language": language } } })
            }
        }
    }

    fn example(&self, status: &str, response: &Located<'a>, request: &Value) -> Option<Value> {
        let code: u16 = status.parse().ok().filter(|code| (200..300).contains(code))?;
        let content = preferred(response);
        let body = content.as_ref().and_then(|(media_type, media)| {
            Some(raw(media_type, &sample::of(self.resolver, media, Direction::Response)?))
        });
        let header = content.map(|(media_type, _)| json!({ "key": "Content-Type", "value": media_type }));
        Some(present(json!({
            "name": response.text("description").and_then(|text| text.lines().next()).unwrap_or(status),
            "originalRequest": { "method": request["method"], "url": request["url"] },
            "code": code,
            "header": header.into_iter().collect::<Value>(),
            "_postman_previewlanguage": body.as_ref().map(|(language, _)| language),
            "body": body.as_ref().map(|(_, text)| text),
        })))
    }
}

/// The JSON content of a request body or a response, or else its first.
fn preferred<'a>(message: &Located<'a>) -> Option<(&'a str, Located<'a>)> {
    message.entries("content").min_by_key(|(media_type, _)| !media_type.contains("json"))
}

/// Postman's name for the language, and the text.
fn raw(media_type: &str, value: &Value) -> (&'static str, String) {
    match value {
        Value::Null if media_type.contains("json") => ("json", "{}".to_owned()),
        _ if media_type.contains("json") => ("json", format!("{value:#}")),
        _ => (if media_type.contains("xml") { "xml" } else { "text" }, value.as_str().unwrap_or_default().to_owned()),
    }
}

fn joined(pairs: &[Value], separator: &str) -> String {
    let pairs = pairs.iter().map(|pair| format!("{}={}", text_of(&pair["key"]), text_of(&pair["value"])));
    pairs.collect::<Vec<_>>().join(separator)
}

/// Nested values as PHP reads them from a form: `lines[0][price]`.
fn bracketed(name: &str, value: &Value) -> Vec<(String, String)> {
    let stem = name.trim_end_matches("[]");
    let below = |key: &str| if name.is_empty() { key.to_owned() } else { format!("{stem}[{key}]") };
    match value {
        Value::Object(fields) if !fields.is_empty() => {
            fields.iter().flat_map(|(key, field)| bracketed(&below(key), field)).collect()
        }
        Value::Array(items) if !items.is_empty() => {
            items.iter().enumerate().flat_map(|(index, item)| bracketed(&below(&index.to_string()), item)).collect()
        }
        Value::Array(_) | Value::Object(_) => vec![(name.to_owned(), String::new())],
        Value::Bool(flag) => vec![(name.to_owned(), u8::from(*flag).to_string())],
        _ => vec![(name.to_owned(), text_of(value))],
    }
}
