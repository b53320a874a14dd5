//! Security schemes, from what an application's own code reads of the request.

mod authorization;
mod mentions;

use heck::ToLowerCamelCase;
use oa_eval::{Args, Machine, Observation, Value, name};
use oa_php::Name;

pub use self::authorization::expected_scheme;

pub(crate) fn read_by(machine: &mut Machine, args: &mut Args) -> Value {
    let (first_event, first_read) = (machine.record.events.len(), machine.record.observations.len());
    let takes_any = args.get(1).truth() == Some(true);
    let result = machine.call(args.get(0), []);
    let counts = |read: &Observation| {
        let is_carrier = matches!(read.probe.source.as_str(), "header" | "cookie" | "query");
        is_credential(read) || (takes_any && is_carrier && read.probe.path.len() == 1)
    };
    let reads: Vec<_> = machine.record.observations.extract_if(first_read.., |read| counts(read)).collect();
    // A method that reads other headers besides a token takes those as well, not instead.
    let has_token = reads.iter().any(is_credential);
    let (credentials, others): (Vec<_>, Vec<_>) = reads.into_iter().partition(|it| !has_token || is_credential(it));
    machine.record.observations.extend(others);
    let mut schemes: Vec<_> = credentials.iter().map(|read| scheme(machine, read)).collect();
    if takes_any {
        let declared = machine.record.events.extract_if(first_event.., |event| event.kind == name!("security"));
        for named in declared.filter_map(|event| event.values.first()?.merged_array()) {
            schemes.extend(named.entries().iter().map(|(name, entry)| (name.to_name(), entry.value.clone())));
        }
    }
    Value::list([if result.is_never() { Value::Null } else { result }, Value::map(schemes)])
}

pub fn is_credential(read: &Observation) -> bool {
    match (read.probe.source.as_str(), &read.probe.path[..]) {
        ("header" | "cookie", [key]) => names_credential(key, true),
        ("query" | "input", [key]) => names_credential(key, false),
        _ => false,
    }
}

fn names_credential(key: &str, is_header: bool) -> bool {
    let key = key.to_ascii_lowercase().replace(['-', '_'], "");
    let has = |words: &[&str]| words.iter().any(|word| key.contains(word));
    let is_secret = ["key", "token", "secret", "authorization", "auth"].iter().any(|end| key.ends_with(end))
        || has(&["apikey", "accesskey", "appkey", "jwt"])
        || (is_header && has(&["auth", "sess", "token"]) && !has(&["author"]));
    is_secret && !has(&["csrf", "xsrf", "captcha", "idempotency", "page", "device", "cache", "sort", "search"])
}

/// Its name, and its Security Scheme Object.
pub fn scheme(machine: &Machine, read: &Observation) -> (Name, Value) {
    let object = |fields: &[(&str, &str)]| Value::map(fields.iter().map(|&(key, value)| (key, value.into())));
    let key = read.probe.path[0];
    if key.eq_ignore_ascii_case("authorization")
        && let Some(kind) = expected_scheme(machine, read.origin)
    {
        return (Name::from(&format!("{kind}Auth")), object(&[("type", "http"), ("scheme", kind)]));
    }
    let place = if read.probe.source == "input" { "query" } else { read.probe.source.as_str() };
    let name = format!("{key} {place}").to_lower_camel_case();
    (Name::from(&name), object(&[("type", "apiKey"), ("in", place), ("name", &key)]))
}

#[cfg(test)]
mod tests {
    use super::names_credential;

    #[test]
    fn tells_credentials_from_other_keys() {
        let is_header = |key: &str| names_credential(key, true);
        assert!(["X-Partner-Key", "Client-Secret", "X-Auth-User", "X-Session-Id"].into_iter().all(is_header));
        assert!(!["X-CSRF-TOKEN", "Idempotency-Key", "X-Device-Token", "X-Author-Id"].into_iter().any(is_header));
        assert!(is_header("X-API-Key"));
        assert!(!is_header("Accept-Language"));
        assert!(names_credential("api_token", false));
        assert!(!["page_token", "session_id", "token_type"].into_iter().any(|key| names_credential(key, false)));
    }
}
