//! From calls of `authenticate()`, and the config file's rules, to security requirements.

use oa_api::{Parameter, Place, Route, Security, Settings};
use oa_eval::{Entry, Event, Key, Name, Value, name};

/// Alternatives, each a set of schemes that must all be met.
type Requirements = Vec<Vec<Security>>;

pub(crate) fn requirements(events: &[Event], route: &Route, settings: &Settings) -> Requirements {
    let configured = configured(route, settings);
    if !configured.is_empty() {
        return vec![configured];
    }
    let mut all: Requirements = vec![Vec::new()];
    for event in events.iter().filter(|event| event.kind == name!("security")) {
        let choices = choices(event);
        let has = |known: &[Security], wanted: &Security| known.iter().any(|it| it.scheme == wanted.scheme);
        let is_met = |known: &Vec<Security>| choices.iter().any(|set| set.iter().all(|one| has(known, one)));
        let is_optional = event.values.get(1).and_then(Value::truth) != Some(false) || choices.is_empty();
        let extend = |known: Vec<Security>| -> Requirements {
            if is_met(&known) {
                return vec![known];
            }
            let extended = choices.iter().map(|choice| known.iter().chain(choice).cloned().collect());
            extended.chain(is_optional.then(|| known.clone())).collect()
        };
        all = all.into_iter().flat_map(extend).fold(Vec::new(), |mut distinct: Requirements, set| {
            let schemes = |set: &[Security]| set.iter().map(|it| it.scheme.clone()).collect::<Vec<_>>();
            if distinct.iter().all(|known| schemes(known) != schemes(&set)) {
                distinct.push(set);
            }
            distinct
        });
    }
    for event in events.iter().filter(|event| event.kind == name!("scopes")) {
        let scopes = event.values.first().map(Value::names).unwrap_or_default();
        let is_any_one = event.values.get(1).and_then(Value::truth) == Some(true);
        if !scopes.is_empty() {
            let choices = scopes.chunks(if is_any_one { 1 } else { scopes.len() });
            all = all.iter().flat_map(|set| choices.clone().map(|scopes| with_scopes(set, scopes))).collect();
            all.dedup_by(|left, right| left.is_empty() && right.is_empty());
        }
    }
    if all.iter().all(Vec::is_empty) { Vec::new() } else { all }
}

fn with_scopes(set: &[Security], scopes: &[Name]) -> Vec<Security> {
    let mut set = set.to_vec();
    for scope in scopes {
        let lacking = set.iter_mut().filter(|it| it.scopes.iter().all(|known| known != scope.as_str()));
        lacking.for_each(|security| security.scopes.push(scope.to_string()));
    }
    set
}

/// Whether a scheme already tells a client to send it.
pub(crate) fn covers(requirements: &Requirements, parameter: &Parameter) -> bool {
    let place = match parameter.place {
        Place::Header => "header",
        Place::Query => "query",
        Place::Cookie => "cookie",
        Place::Path => return false,
    };
    requirements.iter().flatten().filter_map(|it| it.definition.as_ref()).any(|scheme| {
        scheme["in"] == place && scheme["name"].as_str().is_some_and(|name| name.eq_ignore_ascii_case(&parameter.name))
    })
}

fn choices(event: &Event) -> Requirements {
    let schemes = event.values.first().and_then(Value::merged_array).unwrap_or_default();
    let scheme = |(name, entry): &(Key, Entry)| Security {
        scheme: name.to_string(),
        scopes: Vec::new(),
        definition: entry.value.to_literal().filter(|definition| definition.is_object()),
        origin: Some(event.origin),
    };
    let choice = |pair: &(Key, Entry)| match (pair.0, pair.1.value.as_array()) {
        (Key::Int(_), Some(together)) => together.entries().iter().map(scheme).collect(),
        _ => vec![scheme(pair)],
    };
    schemes.entries().iter().map(choice).collect()
}

fn configured(route: &Route, settings: &Settings) -> Vec<Security> {
    let rules = route.middleware.iter().filter_map(|middleware| {
        let without_arguments = middleware.split(':').next().unwrap_or(middleware);
        settings.security.get(middleware).or_else(|| settings.security.get(without_arguments))
    });
    rules
        .map(|rule| Security {
            scheme: rule.scheme.clone(),
            scopes: rule.scopes.clone(),
            definition: None,
            origin: Some(route.origin),
        })
        .collect()
}
