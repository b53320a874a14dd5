//! The last check of a partial document: it has no word that only hidden code holds.

use oa_api::{Diagnostic, Json, Severity};
use oa_php::{Name, Project};
use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::guard::problem;
use super::{Restriction, Restrictions, plain, words};
use crate::audience::Audience;
use crate::document::describe_status;

/// A shorter word is part of too many others.
const SHORTEST_WORD: usize = 4;

/// Plain words, each once.
#[derive(Default)]
pub(super) struct Words {
    set: FxHashSet<String>,
    joined: String,
}

impl Words {
    fn new(set: FxHashSet<String>) -> Self {
        Self { joined: set.iter().flat_map(|word| [word, " "]).collect(), set }
    }

    /// Also as a part of a longer one.
    fn holds(&self, word: &str) -> bool {
        self.set.contains(word) || self.joined.contains(word)
    }

    fn of_document(document: &Json) -> Self {
        let mut set = FxHashSet::default();
        let parts = document.as_object().into_iter().flatten();
        // These come from the header and the config.
        for (key, value) in parts.filter(|(key, _)| !matches!(key.as_str(), "info" | "servers")) {
            collect(key, value, &mut set);
        }
        Self::new(set)
    }
}

/// The words that are the application's, not OpenAPI's.
fn collect(key: &str, value: &Json, found: &mut FxHashSet<String>) {
    const NAMED: [&str; 8] = ["paths", "properties", "schemas", "headers", "mapping", "example", "value", "default"];
    match value {
        Json::String(text) if key == "$ref" => found.extend(text.rsplit('/').next().map(plain)),
        Json::String(_) if matches!(key, "type" | "format" | "in" | "style" | "openapi") => {}
        Json::String(text) => found.extend(words(text).map(plain)),
        Json::Array(items) => items.iter().for_each(|item| collect(key, item, found)),
        Json::Object(object) => {
            for (name, child) in object {
                if NAMED.contains(&key) {
                    found.extend(words(name).map(plain));
                }
                collect(name, child, found);
            }
        }
        _ => {}
    }
}

/// The tag of an operation or a component gives way to a nearer one, so its words may rightly be seen.
fn is_searched(restriction: &&Restriction) -> bool {
    !restriction.is_on_operations() && !restriction.is_on_component()
}

impl Restrictions {
    pub fn leaks(&self, document: &Json, header: &Json, audience: &Audience, project: &Project) -> Vec<Diagnostic> {
        let all = self.by_file.keys().flat_map(|file| self.in_file(*file)).filter(is_searched);
        let (seen, hidden): (Vec<_>, Vec<_>) = all.partition(|it| audience.sees(&it.names));
        let Some(public) = self.public_words.get().filter(|_| !hidden.is_empty()) else { return Vec::new() };
        let (in_document, in_header) = (Words::of_document(document), plain(&header.to_string()));
        let is_leaked = |word: &&String| {
            word.len() >= SHORTEST_WORD
                && word.contains(char::is_alphabetic)
                && !public.set.contains(*word)
                && in_document.holds(word)
                && !public.holds(word)
                && !in_header.contains(*word)
                && !seen.iter().flat_map(|it| &it.subject.words).any(|other| other.contains(*word))
        };
        let check = |restriction: &&Restriction| {
            let word = restriction.subject.words.iter().filter(is_leaked).min()?;
            let text = project.read(&restriction.place.file)?;
            let written = words(text.get(restriction.subject.bytes.clone())?).find(|it| plain(it) == *word)?;
            let (own, names) = (audience.tags.join("+"), restriction.names.join(" "));
            let message = format!("the specification for {own} would hold `{written}`, which is only for {names}");
            let problem =
                problem(restriction.place, message).remedy("tag the field, response or operation that shows it");
            Some(Diagnostic { severity: Severity::Error, ..problem })
        };
        hidden.iter().filter_map(check).collect()
    }

    /// Gathers every word that stands outside the restricted code, which [`Self::leaks`] needs.
    pub fn prepare_for_leaks(&self, project: &Project) {
        if self.public_words.get().is_some() || !self.all().any(|it| is_searched(&it)) {
            return;
        }
        let of_file = |path: &String| {
            let text = project.read(path).unwrap_or_default();
            let mut found: FxHashSet<&str> = words(path).collect();
            let mut start = 0;
            for restriction in self.in_file(Name::from(path)).filter(is_searched) {
                found.extend(words(text.get(start..restriction.subject.bytes.start).unwrap_or_default()));
                start = start.max(restriction.subject.bytes.end);
            }
            found.extend(words(text.get(start..).unwrap_or_default()));
            found.into_iter().map(plain).collect::<Vec<_>>()
        };
        let mut set: FxHashSet<String> = project.opened_files().par_iter().flat_map_iter(of_file).collect();
        let statuses: Vec<String> = (100..600).map(|status| describe_status(&status.to_string()).to_owned()).collect();
        let others: FxHashSet<&str> =
            project.stub_texts().chain(statuses.iter().map(String::as_str)).flat_map(words).collect();
        set.extend(others.into_iter().map(plain));
        self.public_words.get_or_init(|| Words::new(set));
    }
}
