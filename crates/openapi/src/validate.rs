//! Checks a document: first its structure, as the specification's own schemas do, then what it means.

mod meaning;
mod rules;
mod structure;

use serde_json::Value;

use crate::{Finding, Version};

/// How far [`review`] goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Depth {
    Structure,
    Meaning,
}

/// Every error in a document, root causes first.
pub fn validate(document: &Value) -> Vec<Finding> {
    let mut findings = review(document, Depth::Meaning);
    findings.retain(Finding::is_error);
    findings
}

/// The errors of structure, then broken references, then the other errors, then the warnings.
pub fn review(document: &Value, depth: Depth) -> Vec<Finding> {
    let version = match declared_version(document) {
        Ok(version) => version,
        Err(finding) => return vec![finding],
    };
    let mut findings = structure::check(document, version);
    if depth == Depth::Meaning {
        meaning::check(document, version, &mut findings);
    }
    findings.sort_by_key(|finding| finding.severity);
    findings
}

/// The version of a document, or why it is not OpenAPI 3.
pub fn declared_version(document: &Value) -> Result<Version, Finding> {
    Version::of(document).ok_or_else(|| {
        let (pointer, message) = match document.get("openapi") {
            Some(other) => ("/openapi", format!("`openapi` is {other}; the versions read are 3.0.x, 3.1.x and 3.2.x")),
            None if document.get("swagger").is_some() => {
                ("/swagger", "this is Swagger 2.0; convert it to OpenAPI 3 first".to_owned())
            }
            None if document.is_object() => ("", "`openapi` is missing; start with `openapi: 3.1.0`".to_owned()),
            None if document.is_null() => ("", "the document is empty".to_owned()),
            None => ("", format!("a document must be an object, not {}", crate::describe(document))),
        };
        Finding::error("unknown-version", pointer, message)
    })
}

/// `; did you mean …?` where a known name is close to a wrong one.
fn suggestion<'a>(wrong: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    oa_text::nearest(wrong, known).map_or_else(String::new, |name| format!("; did you mean `{name}`?"))
}
