//! Security schemes, from what an application's own code reads of the request.

use heck::ToLowerCamelCase;
use oa_eval::{Machine, Observation, Value};
use oa_php::Name;

pub fn is_credential(read: &Observation) -> bool {
    let [key] = &read.probe.path[..] else { return false };
    let key = key.to_ascii_lowercase().replace(['-', '_'], "");
    let has = |words: &[&str]| words.iter().any(|word| key.contains(word));
    let is_secret = has(&["token", "apikey", "accesskey", "appkey", "secret", "jwt", "authorization"]);
    !has(&["csrf", "xsrf", "page"])
        && match read.probe.source.as_str() {
            "header" | "cookie" => is_secret || has(&["auth", "sess"]),
            "query" | "input" => is_secret,
            _ => false,
        }
}

/// Its name, and its Security Scheme Object.
pub fn scheme(machine: &Machine, read: &Observation) -> (Name, Value) {
    let object = |fields: &[(&str, &str)]| Value::map(fields.iter().map(|&(key, value)| (key, value.into())));
    let key = read.probe.path[0];
    if key.eq_ignore_ascii_case("authorization") {
        let source = machine.project().read(&read.origin.file).unwrap_or_default().to_ascii_lowercase();
        let mentions = |word: &&str| ["'", "\"", "/", "^"].iter().any(|open| source.contains(&format!("{open}{word}")));
        if let Some(kind) = ["bearer", "basic"].into_iter().find(mentions) {
            return (Name::from(&format!("{kind}Auth")), object(&[("type", "http"), ("scheme", kind)]));
        }
    }
    let place = if read.probe.source == "input" { "query" } else { read.probe.source.as_str() };
    let name = format!("{key} {place}").to_lower_camel_case();
    (Name::from(&name), object(&[("type", "apiKey"), ("in", place), ("name", &key)]))
}
