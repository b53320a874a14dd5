//! From calls of `authenticate()`, and the config file's rules, to security requirements.

use oa_api::{Route, Security, Settings};
use oa_eval::{Entry, Event, Key, Value, name};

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
    let scopes = events.iter().filter(|event| event.kind == name!("scopes"));
    for scope in scopes.flat_map(|event| &event.values).flat_map(Value::names) {
        let lacking = all.iter_mut().flatten().filter(|it| it.scopes.iter().all(|known| *known != scope.as_str()));
        lacking.for_each(|security| security.scopes.push(scope.to_string()));
    }
    if all.iter().all(Vec::is_empty) { Vec::new() } else { all }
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
