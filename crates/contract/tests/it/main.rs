mod messages;
mod parameters;
mod schemas;
mod traffic;

use oa_contract::{Contract, Exchange, Formats, Options};
use oa_openapi::Syntax;
use serde_json::{Value, json};

#[track_caller]
fn yaml(text: &str) -> Value {
    oa_openapi::parse(text, Some(Syntax::Yaml)).unwrap()
}

/// A document with one operation, `POST /a`.
#[track_caller]
fn operation(fields: &str) -> Value {
    json!({"openapi": "3.1.0", "paths": {"/a": {"post": yaml(fields)}}})
}

/// A HAR entry from a line such as `GET /a?b=c`.
fn request(line: &str) -> Value {
    let (method, path) = line.split_once(' ').unwrap();
    json!({"request": {"method": method, "url": format!("http://localhost{path}")}})
}

fn with_headers(mut entry: Value, side: &str, headers: &[(&str, &str)]) -> Value {
    entry[side]["headers"] = headers.iter().map(|(name, value)| json!({"name": name, "value": value})).collect();
    entry
}

fn posting(media_type: &str, text: &str) -> Value {
    let mut entry = request("POST /a");
    entry["request"]["postData"] = json!({"mimeType": media_type, "text": text});
    entry
}

fn answered(mut entry: Value, status: u16, text: &str) -> Value {
    entry["response"] = json!({"status": status, "content": {"mimeType": "application/json", "text": text}});
    entry
}

/// Each mismatch as its status and its text.
fn check_with(document: &Value, entry: &Value, options: Options) -> Vec<String> {
    let (contract, entry) = (Contract::new(document, &Formats::default()), entry.to_string());
    let verdict = contract.check(&serde_json::from_str::<Exchange<'_>>(&entry).unwrap(), options);
    verdict.mismatches.iter().map(|mismatch| format!("{} {mismatch}", mismatch.status)).collect()
}

/// All mismatches, a line each.
fn check(document: &Value, entry: &Value) -> String {
    check_with(document, entry, Options::default()).join("\n")
}
