//! The credentials that an operation asks for.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use super::{Comparison, Side};
use crate::Resolver;
use crate::operations::Operation;

/// One way to be let in: the scopes needed of each credential. A credential is known by how it is sent, so a scheme
/// may be renamed.
type Requirement<'a> = BTreeMap<String, BTreeSet<&'a str>>;

impl<'a> Comparison<'a> {
    pub(super) fn security(&mut self, old: &Operation<'a>, new: &Operation<'a>) {
        let (before, after) = (requirements(self.old, old), requirements(self.new, new));
        let at = (Side::New, new.security.as_ref().unwrap_or(&new.object).pointer.as_str());
        let shuts_out = before.iter().any(|held| !after.iter().any(|needed| satisfies(held, needed)));
        let lets_in = after.iter().any(|held| !before.iter().any(|needed| satisfies(held, needed)));
        if shuts_out || lets_in {
            let message = format!("the operation now needs {}; it needed {}", in_words(&after), in_words(&before));
            let code = if shuts_out { "security-tightened" } else { "security-relaxed" };
            self.note(if self.is_called_by_api { lets_in } else { shuts_out }, code, at, message);
        }
    }
}

fn satisfies(held: &Requirement<'_>, needed: &Requirement<'_>) -> bool {
    needed.iter().all(|(credential, scopes)| held.get(credential).is_some_and(|held| held.is_superset(scopes)))
}

fn requirements<'a>(resolver: &Resolver<'a>, operation: &Operation<'a>) -> Vec<Requirement<'a>> {
    let listed = operation.security.iter().filter_map(|list| list.value.as_array()).flatten();
    let requirement = |schemes: &'a Value| {
        let scopes = |scopes: &'a Value| scopes.as_array().into_iter().flatten().filter_map(Value::as_str).collect();
        schemes
            .as_object()
            .into_iter()
            .flatten()
            .map(|(name, list)| (credential(resolver, name), scopes(list)))
            .collect()
    };
    let requirements: Vec<Requirement<'a>> = listed.map(requirement).collect();
    if requirements.is_empty() { vec![Requirement::new()] } else { requirements }
}

fn credential(resolver: &Resolver<'_>, name: &str) -> String {
    let Some(scheme) = resolver.security_scheme(name) else { return format!("`{name}`") };
    let text = |key| scheme.text(key).unwrap_or_default();
    match text("type") {
        "apiKey" if text("in") == "header" => format!("the key `{}` in a header", text("name").to_lowercase()),
        "apiKey" => format!("the key `{}` in the {}", text("name"), text("in")),
        "http" => format!("{} authentication", text("scheme").to_lowercase()),
        "oauth2" => "an OAuth token".to_owned(),
        "openIdConnect" => "an OpenID Connect token".to_owned(),
        _ => "a client certificate".to_owned(),
    }
}

fn in_words(requirements: &[Requirement<'_>]) -> String {
    let one = |(credential, scopes): (&String, &BTreeSet<&str>)| match scopes.len() {
        0 => credential.clone(),
        _ => format!("{credential} with `{}`", Vec::from_iter(scopes.iter().copied()).join("`, `")),
    };
    let all = |requirement: &Requirement<'_>| match requirement.len() {
        0 => "no credentials".to_owned(),
        _ => requirement.iter().map(one).collect::<Vec<_>>().join(" and "),
    };
    requirements.iter().map(all).collect::<Vec<_>>().join(" or ")
}
