//! The `@OA-*` tags of a comment.

use oa_api::{Code, Diagnostic, Json};
use oa_php::{Doc, Location};
use serde_json::json;

use super::audiences;
use crate::Fragment;

pub(super) const PREFIX: &str = "@OA-";

const TAGS: [&str; 10] = [
    "Name",
    "Method",
    "Path",
    "Partial-Tags",
    "Path-Begin",
    "Path-End",
    "Component-Begin",
    "Component-End",
    "Property-Begin",
    "Property-End",
];

#[derive(Default)]
pub(super) struct Blocks {
    pub name: Option<TagValue>,
    pub method: Option<TagValue>,
    pub path: Option<TagValue>,
    pub operation: Option<Fragment>,
    pub component: Option<Fragment>,
    /// Each maps property names to schemas.
    pub properties: Vec<Fragment>,
}

pub(super) struct TagValue {
    pub text: String,
    pub location: Location,
}

struct OpenBlock<'a> {
    /// `Path`, `Component` or `Property`.
    subject: &'static str,
    location: Location,
    lines: Vec<&'a str>,
}

pub(super) fn has_tags(doc: &Doc) -> bool {
    doc.raw.contains('@') && find_ignoring_case(&doc.raw, PREFIX).is_some()
}

/// Where a word that starts with `@` first stands.
pub(super) fn find_ignoring_case(text: &str, word: &str) -> Option<usize> {
    let stands_at = |start: &usize| text.get(*start..start + word.len()).is_some_and(|s| s.eq_ignore_ascii_case(word));
    text.match_indices('@').map(|(start, _)| start).find(stands_at)
}

/// The name of the tag that opens a line, without its prefix, and the rest of the line.
fn tag_of(line: &str) -> Option<(&str, &str)> {
    let line = line.trim();
    let rest =
        line.get(..PREFIX.len()).filter(|start| start.eq_ignore_ascii_case(PREFIX)).map(|_| &line[PREFIX.len()..])?;
    let (name, value) = rest.split_once(char::is_whitespace).unwrap_or((rest, ""));
    Some((name.trim_end_matches(':'), value.trim()))
}

impl Blocks {
    pub fn read<'a>(docs: impl IntoIterator<Item = &'a Doc>, diagnostics: &mut Vec<Diagnostic>) -> Self {
        let mut blocks = Self::default();
        for doc in docs.into_iter().filter(|doc| has_tags(doc)) {
            audiences::check(doc, diagnostics);
            blocks.read_doc(doc, diagnostics);
        }
        blocks
    }

    fn read_doc(&mut self, doc: &Doc, diagnostics: &mut Vec<Diagnostic>) {
        let mut open: Option<OpenBlock> = None;
        for (line, text) in doc.lines() {
            let location = Location { file: doc.location.file, line };
            let tag = tag_of(text);
            if let Some(block) = &mut open {
                // A tag inside a block leaves a blank line, so that the lines after it keep their numbers.
                block.lines.push(if tag.is_some() { "" } else { text });
            }
            let Some((written, value)) = tag else { continue };
            let Some(tag) = TAGS.into_iter().find(|tag| tag.eq_ignore_ascii_case(written)) else {
                diagnostics.push(unknown_tag(written).at(location));
                continue;
            };
            if let Some(subject) = tag.strip_suffix("-Begin") {
                let unclosed = open.replace(OpenBlock { subject, location, lines: Vec::new() });
                diagnostics.extend(unclosed.map(|block| block.unclosed()));
            } else if let Some(subject) = tag.strip_suffix("-End") {
                match open.take() {
                    Some(block) if block.subject == subject => self.close(block, diagnostics),
                    Some(block) => diagnostics.push(block.unclosed()),
                    None => diagnostics.push(
                        Diagnostic::error(Code::InvalidAnnotation, format!("`{PREFIX}{tag}` closes no block"))
                            .at(location)
                            .remedy(format!("put `{PREFIX}{subject}-Begin` above the YAML")),
                    ),
                }
            } else {
                self.set(tag, TagValue { text: value.to_owned(), location }, diagnostics);
            }
        }
        diagnostics.extend(open.map(|block| block.unclosed()));
    }

    fn set(&mut self, tag: &str, value: TagValue, diagnostics: &mut Vec<Diagnostic>) {
        let (slot, example) = match tag {
            "Name" => (&mut self.name, "Invoice"),
            "Method" => (&mut self.method, "GET"),
            "Path" => (&mut self.path, "/invoices/{id}"),
            _ => return,
        };
        if value.text.is_empty() {
            let problem = Diagnostic::error(Code::InvalidAnnotation, format!("`{PREFIX}{tag}` has no value"));
            diagnostics.push(problem.at(value.location).remedy(format!("write it as `{PREFIX}{tag} {example}`")));
        } else if let Some(first) = slot {
            diagnostics.extend((first.text != value.text).then(|| repeated(tag, value.location, first.location)));
        } else {
            *slot = Some(value);
        }
    }

    fn close(&mut self, block: OpenBlock, diagnostics: &mut Vec<Diagnostic>) {
        let start = Location { line: block.location.line + 1, ..block.location };
        let mut fragment = match Fragment::parse(dedent(&block.lines), start) {
            Ok(fragment) => fragment,
            Err(problem) => return diagnostics.push(*problem),
        };
        replace_php_types(&mut fragment, block.subject, diagnostics);
        let slot = match block.subject {
            "Path" => &mut self.operation,
            "Component" => &mut self.component,
            _ => return self.properties.push(fragment),
        };
        match slot {
            Some(first) => {
                diagnostics.push(repeated(&format!("{}-Begin", block.subject), block.location, first.start()))
            }
            None => *slot = Some(fragment),
        }
    }
}

impl OpenBlock<'_> {
    fn unclosed(&self) -> Diagnostic {
        Diagnostic::error(Code::InvalidAnnotation, format!("`{PREFIX}{}-Begin` is never closed", self.subject))
            .at(self.location)
            .remedy(format!("put `{PREFIX}{}-End` below the YAML", self.subject))
    }
}

fn repeated(tag: &str, location: Location, first: Location) -> Diagnostic {
    Diagnostic::warning(Code::InvalidAnnotation, format!("a second `{PREFIX}{tag}` is ignored"))
        .at(location)
        .related(first, "this one counts")
        .remedy("remove one of them")
}

fn unknown_tag(written: &str) -> Diagnostic {
    let message = format!("`{PREFIX}{written}` is not a known tag");
    match oa_text::nearest(written, TAGS) {
        // Passing over it would publish to everyone what was meant for a few.
        Some(tag @ "Partial-Tags") => {
            Diagnostic::error(Code::UnknownAnnotation, message).remedy(format!("did you mean `{PREFIX}{tag}`?"))
        }
        Some(tag) => {
            Diagnostic::warning(Code::UnknownAnnotation, message).remedy(format!("did you mean `{PREFIX}{tag}`?"))
        }
        None => Diagnostic::warning(Code::UnknownAnnotation, message)
            .remedy(format!("the tags are {PREFIX}{}", TAGS.join(&format!(", {PREFIX}")))),
    }
}

/// YAML forbids tabs as indentation, so each counts as four spaces.
fn dedent(lines: &[&str]) -> String {
    let width = |line: &str| -> usize {
        line.chars().take_while(|c| matches!(c, ' ' | '\t')).map(|c| if c == '\t' { 4 } else { 1 }).sum()
    };
    let margin = lines.iter().filter(|line| !line.trim().is_empty()).map(|line| width(line)).min().unwrap_or(0);
    let mut text = String::new();
    for line in lines {
        if !line.trim().is_empty() {
            text.extend(std::iter::repeat_n(' ', width(line) - margin));
            text.push_str(line.trim_start_matches([' ', '\t']));
        }
        text.push('\n');
    }
    text
}

/// `type: float` and its like are PHP, and no OpenAPI tool takes them.
fn replace_php_types(fragment: &mut Fragment, subject: &str, diagnostics: &mut Vec<Diagnostic>) {
    let value = fragment.value.take();
    let (place, mut document) = match subject {
        "Path" => ("/paths/~1/get", json!({ "paths": { "/": { "get": value } } })),
        "Component" => ("/components/schemas/it", json!({ "components": { "schemas": { "it": value } } })),
        _ => ("/components/schemas", json!({ "components": { "schemas": value } })),
    };
    oa_openapi::walk_schemas_mut(&mut document, &mut |at, schema| {
        let Some(Json::String(written)) = schema.get_mut("type") else { return };
        let proper = match written.as_str() {
            "float" | "double" => "number",
            "int" => "integer",
            "bool" => "boolean",
            _ => return,
        };
        diagnostics.push(
            Diagnostic::warning(
                Code::PhpTypeName,
                format!("`{written}` is not an OpenAPI type; `{proper}` is written"),
            )
            .at(fragment.locate(&format!("{}/type", &at[place.len()..])))
            .remedy(format!("write `type: {proper}`")),
        );
        *written = proper.to_owned();
    });
    fragment.value = document.pointer_mut(place).map(Json::take).unwrap_or_default();
}
