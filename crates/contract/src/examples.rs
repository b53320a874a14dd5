//! A document's examples against its own schemas.

use oa_openapi::{Finding, Kind, Located, Resolver, Severity, Version, pointer};
use serde_json::Value;

use crate::schema::Compiler;
use crate::{Formats, Message};

/// One warning, `invalid-example`, at each example that its schema rejects.
pub fn check_examples(document: &Value) -> Vec<Finding> {
    let resolver = Resolver::new(document);
    let formats = Formats::default();
    let mut compiler = Compiler::new(&resolver, Version::of(document).unwrap_or(Version::V3_1), &formats);
    let mut examples = Vec::new();
    oa_openapi::walk(document, &mut |kind, at, object| {
        if !object.contains_key("example") && !object.contains_key("examples") {
            return;
        }
        let Some(holder) = document.pointer(at).map(|value| Located { pointer: at.to_owned(), value }) else { return };
        let (schema, listed): (_, Vec<Located>) = match kind {
            Kind::Schema => (Some(holder.clone()), holder.items("examples").collect()),
            Kind::Parameter | Kind::Header | Kind::MediaType => {
                let named =
                    holder.entries("examples").filter_map(|(_, example)| resolver.follow(example)?.get("value"));
                (holder.get("schema"), named.collect())
            }
            _ => return,
        };
        let Some(schema) = schema.map(|schema| compiler.add(schema)) else { return };
        // The example of a body that is not JSON may be its text.
        let is_serialized =
            kind == Kind::MediaType && !pointer::keys(at).next_back().is_some_and(|it| it.contains("json"));
        let own = holder.get("example").into_iter().chain(listed).filter(|it| !(is_serialized && it.value.is_string()));
        let is_text = matches!(kind, Kind::Parameter | Kind::Header);
        examples.extend(own.map(|example| (example, schema, is_text)));
    });
    let (schemas, _) = compiler.finish();
    let finding = |(example, schema, is_text): (Located, _, bool)| {
        // It may be meant for either direction.
        let faults = [Message::Request, Message::Response].map(|side| match example.value {
            Value::String(_) if is_text => {
                schemas.faults(schema, &schemas.coerce(schema, example.value.clone(), side), side)
            }
            value => schemas.faults(schema, value, side),
        });
        let fault = faults[0].first().and(faults[1].first())?;
        let place = if fault.at.is_empty() { String::new() } else { format!(" at `{}`", fault.at) };
        let message = format!("this example fails its schema{place}: {}", fault.message);
        Some(Finding { severity: Severity::Warning, code: "invalid-example", pointer: example.pointer, message })
    };
    examples.into_iter().filter_map(finding).collect()
}
