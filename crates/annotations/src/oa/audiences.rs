//! `@OA-Partial-Tags` as it concerns a comment. The generator finds what each tag restricts.

use oa_api::{Code, Diagnostic, Json, Place, Status};
use oa_php::{Doc, Location};

use super::blocks::{Blocks, find_ignoring_case};

pub const AUDIENCES_TAG: &str = "@OA-Partial-Tags";

/// Holds the same list inside OpenAPI: in a block, in the header, and in a document until it is partitioned.
pub const AUDIENCES_KEY: &str = "x-oa-partial-tags";

/// An operation, or something in one, that only some may see.
#[derive(Clone, Debug, PartialEq)]
pub struct Restricted {
    pub part: Part,
    /// The keys that lead to a field of that part, with `*` for any item.
    pub path: Vec<String>,
    /// One of the field's values, where the field itself is open.
    pub choice: Option<Json>,
    pub audiences: Vec<String>,
    /// What says so.
    pub place: Location,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Part {
    Operation,
    Parameter(Place, String),
    Body,
    Response(Status),
    ResponseHeader(Status, String),
}

impl Restricted {
    pub fn new(part: Part, audiences: Vec<String>, place: Location) -> Self {
        Self { part, path: Vec::new(), choice: None, audiences, place }
    }
}

pub fn is_audience_name(name: &str) -> bool {
    !name.is_empty() && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-'))
}

/// The words of the text that follows the tag, up to the next tag.
pub fn audience_names(value: &str) -> impl Iterator<Item = &str> {
    let words = value.trim_start_matches(':').split([' ', '\t', ',']).filter(|word| !word.is_empty());
    words.take_while(|word| !word.starts_with('@'))
}

/// The names that the `@OA-Property-Begin` blocks of a comment give.
pub fn names_in_blocks(comment: &str) -> Vec<String> {
    let blocks = Blocks::read([&Doc::new(comment, Location::default(), Default::default())], &mut Vec::new());
    blocks.properties.iter().filter_map(|block| block.value.as_object()).flat_map(|it| it.keys().cloned()).collect()
}

/// The tag counts anywhere in a line, as after `@var int`.
pub(super) fn check(doc: &Doc, diagnostics: &mut Vec<Diagnostic>) {
    for (line, text) in doc.lines() {
        let Some(start) = find_ignoring_case(text, AUDIENCES_TAG) else { continue };
        let names: Vec<&str> = audience_names(&text[start + AUDIENCES_TAG.len()..]).collect();
        let message = match names.iter().find(|name| !is_audience_name(name)) {
            Some(name) => format!("`{name}` is not a valid partial tag"),
            None if names.is_empty() => format!("`{AUDIENCES_TAG}` names no tag"),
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
    let start = |text: &str| find_ignoring_case(text, AUDIENCES_TAG);
    let Some(text) = prose.as_ref().filter(|text| start(text).is_some()) else { return };
    let lines = text.lines().map(|line| line[..start(line).unwrap_or(line.len())].trim_end());
    *prose = Some(lines.collect::<Vec<_>>().join("\n").trim().to_owned()).filter(|text| !text.is_empty());
}
