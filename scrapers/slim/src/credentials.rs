//! The security scheme of an application's own middleware, from what it reads of the request.

use heck::ToLowerCamelCase;
use oa_eval::{Machine, Observation, Value, name};
use oa_php::Name;

/// Where the record stood before a layer was evaluated.
pub(crate) struct Marks {
    events: usize,
    observations: usize,
}

impl Marks {
    pub fn of(machine: &Machine) -> Self {
        Self { events: machine.record.events.len(), observations: machine.record.observations.len() }
    }
}

/// Turns the layer's reads of credentials, which would be parameters, into a security requirement.
pub(crate) fn declare(machine: &mut Machine, marks: Marks, admits_anonymous: impl FnOnce(&mut Machine) -> bool) {
    let reads = machine.record.observations.split_off(marks.observations);
    let (credentials, others): (Vec<_>, Vec<_>) = reads.into_iter().partition(is_credential);
    machine.record.observations.extend(others);
    let is_declared = machine.record.events[marks.events..].iter().any(|event| event.kind == name!("security"));
    if !is_declared {
        let Some(first) = credentials.first() else { return };
        let schemes = Value::map(credentials.iter().map(|read| scheme(machine, read)));
        machine.emit(name!("security"), vec![schemes, false.into()]);
        machine.record.events.last_mut().into_iter().for_each(|event| event.origin = first.origin);
    }
    if admits_anonymous(machine) {
        let declared = machine.record.events[marks.events..].iter_mut().filter(|it| it.kind == name!("security"));
        declared.filter_map(|event| event.values.get_mut(1)).for_each(|optional| *optional = true.into());
    }
}

fn is_credential(read: &Observation) -> bool {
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

fn scheme(machine: &Machine, read: &Observation) -> (Name, Value) {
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
