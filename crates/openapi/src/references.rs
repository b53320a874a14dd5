//! References: following them in a document, bringing in other files, and replacing them with their targets.

mod bundle;
mod dereference;
mod location;
mod resolver;

use serde_json::Value;

pub(crate) use bundle::{Origin, Source, bundle};
pub use dereference::{TooLarge, dereference};
pub(crate) use location::Location;
pub use resolver::{Located, Resolver};

use crate::convert::is_annotation;
use crate::grammar::is_extension;
use crate::{Kind, Object, Version, pointer};

/// The `$ref` of a value, if it has one.
pub(crate) fn reference_of(value: &Value) -> Option<&str> {
    value.get("$ref")?.as_str()
}

/// The object under `key`, which is created if it is missing. Nothing if something else is there.
pub(crate) fn object_at<'a>(parent: &'a mut Value, key: &str) -> Option<&'a mut Value> {
    let child = parent.as_object_mut()?.entry(key).or_insert_with(|| Object::new().into());
    child.is_object().then_some(child)
}

/// A valid component name close to `wanted` that is not taken.
pub(crate) fn free_name(wanted: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let stem: String = wanted.chars().map(|letter| if is_name_letter(letter) { letter } else { '_' }).collect();
    oa_text::free_name(if stem.is_empty() { "Component" } else { &stem }, is_taken)
}

pub(crate) fn is_name_letter(letter: char) -> bool {
    letter.is_ascii_alphanumeric() || matches!(letter, '.' | '_' | '-')
}

/// Calls `visit` with the pointer and `$ref` of every reference inside the extensions of an object.
pub(crate) fn references_in_extensions<'a>(at: &str, object: &'a Object, visit: &mut dyn FnMut(&str, &'a str)) {
    fn search<'a>(at: &str, value: &'a Value, visit: &mut dyn FnMut(&str, &'a str)) {
        if let Some(reference) = reference_of(value) {
            visit(at, reference);
        }
        match value {
            Value::Object(object) => {
                object.iter().for_each(|(key, child)| search(&pointer::join(at, key), child, visit))
            }
            Value::Array(items) => {
                items.iter().enumerate().for_each(|(index, item)| search(&format!("{at}/{index}"), item, visit));
            }
            _ => {}
        }
    }
    for (key, value) in object.iter().filter(|(key, _)| is_extension(key)) {
        search(&pointer::join(at, key), value, visit);
    }
}

/// What replaces a reference: its target, with the fields that stood beside `$ref` applied as `version` says.
fn combine(kind: Option<Kind>, version: Version, target: Value, mut siblings: Object) -> Value {
    match kind {
        Some(Kind::Schema) if version == Version::V3_0 => siblings.retain(|key, _| is_annotation(key)),
        Some(Kind::Schema) if !target.is_object() || !siblings.keys().all(|key| is_annotation(key)) => {
            if siblings.is_empty() {
                return target;
            }
            if let Value::Array(parts) = siblings.entry("allOf").or_insert_with(|| Value::Array(Vec::new())) {
                parts.insert(0, target);
            }
            return siblings.into();
        }
        Some(kind) if !matches!(kind, Kind::Schema | Kind::PathItem) && kind.section().is_some() => {
            let is_defined =
                |key: &str| kind.field(key).is_some_and(|field| field.name == key && field.since <= version);
            siblings.retain(|key, _| {
                is_extension(key) || matches!(key.as_str(), "summary" | "description") && is_defined(key)
            });
        }
        _ => {}
    }
    match target {
        Value::Object(target) => Value::Object(target.into_iter().chain(siblings).collect()),
        other => other,
    }
}
