//! `@OA-Partial-Tags`: who may see a class, an action, a property or an array key.

use std::sync::{Arc, PoisonError, RwLock};

use heck::ToSnakeCase;
use oa_api::{Code, Diagnostic};
use oa_php::{Doc, Location, Name, Project};
use rustc_hash::FxHashMap;

use super::blocks::{Blocks, find_ignoring_case};
use super::docs_of_class;

const TAG: &str = "@OA-Partial-Tags";

/// Holds the same list inside OpenAPI: in a block, in the header, and in a document until it is partitioned.
pub const AUDIENCES_KEY: &str = "x-oa-partial-tags";

pub fn is_audience_name(name: &str) -> bool {
    !name.is_empty() && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-'))
}

/// Each use of the tag, with its line. It counts anywhere in a line, as after `@var int`.
fn uses(doc: &Doc) -> Vec<(u32, Vec<&str>)> {
    if find_ignoring_case(&doc.raw, TAG).is_none() {
        return Vec::new();
    }
    let lines = doc.lines().into_iter();
    lines
        .filter_map(|(line, text)| {
            let rest = text[find_ignoring_case(text, TAG)? + TAG.len()..].trim_start_matches(':');
            let words = rest.split([' ', '\t', ',']).filter(|word| !word.is_empty());
            Some((line, words.take_while(|word| !word.starts_with('@')).collect()))
        })
        .collect()
}

pub fn audiences_in(doc: &Doc) -> Vec<String> {
    uses(doc).into_iter().flat_map(|(_, names)| names).map(str::to_owned).collect()
}

/// Those of the class, or else of its nearest parent that has any, with the place that gives them.
pub fn audiences_of_class(project: &Project, class: Name) -> Option<(Vec<String>, Location)> {
    std::iter::successors(project.class(class), |class| class.parent.clone()).find_map(|class| {
        docs_of_class(&class.decl).find_map(|doc| {
            let line = uses(doc).first()?.0;
            Some((audiences_in(doc), Location { line, ..doc.location }))
        })
    })
}

pub(super) fn check(doc: &Doc, diagnostics: &mut Vec<Diagnostic>) {
    for (line, names) in uses(doc) {
        let message = match names.iter().find(|name| !is_audience_name(name)) {
            Some(name) => format!("`{name}` is not a valid partial tag"),
            None if names.is_empty() => format!("`{TAG}` names no tag"),
            None => continue,
        };
        diagnostics.push(
            Diagnostic::error(Code::InvalidAnnotation, message)
                .at(Location { line, ..doc.location })
                .remedy("list tags on the same line, made of letters, digits, `_` and `-`, with spaces between them"),
        );
    }
}

/// Takes the tag out of prose that shared a line with it.
pub(super) fn remove_from(prose: &mut Option<String>) {
    let Some(text) = prose.as_ref().filter(|text| find_ignoring_case(text, TAG).is_some()) else { return };
    let lines = text.lines().map(|line| line[..find_ignoring_case(line, TAG).unwrap_or(line.len())].trim_end());
    *prose = Some(lines.collect::<Vec<_>>().join("\n").trim().to_owned()).filter(|text| !text.is_empty());
}

type ByKey = Arc<FxHashMap<String, Vec<String>>>;

/// The audiences of each class's properties, by the keys under which they may be serialised. A `toArray()` that
/// copies a tagged property loses its comment, but must not lose its audience.
#[derive(Default)]
pub(crate) struct KeyAudiences(RwLock<FxHashMap<Name, ByKey>>);

impl KeyAudiences {
    pub(super) fn of(&self, project: &Project, class: Name) -> ByKey {
        if let Some(known) = self.0.read().unwrap_or_else(PoisonError::into_inner).get(&class) {
            return known.clone();
        }
        let mut by_key = FxHashMap::default();
        for property in project.class(class).iter().flat_map(|class| class.properties()) {
            let Some(doc) = property.decl.doc.as_deref() else { continue };
            let audiences = audiences_in(doc);
            if audiences.is_empty() {
                continue;
            }
            let mut keys = vec![property.decl.name.to_string(), property.decl.name.to_snake_case()];
            for block in Blocks::read([doc], &mut Vec::new()).properties {
                keys.extend(block.value.as_object().into_iter().flat_map(|block| block.keys().cloned()));
            }
            by_key.extend(keys.into_iter().map(|key| (key, audiences.clone())));
        }
        let by_key = Arc::new(by_key);
        self.0.write().unwrap_or_else(PoisonError::into_inner).insert(class, by_key.clone());
        by_key
    }
}
