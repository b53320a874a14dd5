//! References: following them in a document, bringing in other files, and replacing them with their targets.

mod resolver;

use serde_json::Value;

pub use resolver::{Located, Resolver};

use crate::Object;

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
    let stem = if stem.is_empty() { "Component".to_owned() } else { stem };
    let mut name = stem.clone();
    for number in 2.. {
        if !is_taken(&name) {
            break;
        }
        name = format!("{stem}{number}");
    }
    name
}

pub(crate) fn is_name_letter(letter: char) -> bool {
    letter.is_ascii_alphanumeric() || matches!(letter, '.' | '_' | '-')
}
