//! Checks a document.

use serde_json::Value;

use crate::{Finding, Resolver, pointer};

/// Every problem in a document.
pub fn validate(document: &Value) -> Vec<Finding> {
    let resolver = Resolver::new(document);
    let mut findings = Vec::new();
    crate::walk(document, &mut |_, at, object| {
        if let Some(reference) = object.get("$ref").and_then(Value::as_str)
            && reference.starts_with('#')
            && resolver.resolve(reference, at).is_none()
        {
            let message = format!("`{reference}` leads nowhere");
            findings.push(Finding::error("unresolved-reference", pointer::join(at, "$ref"), message));
        }
    });
    findings
}
