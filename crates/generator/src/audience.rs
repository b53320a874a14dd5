//! Whom a document is for.

use std::collections::BTreeSet;

use oa_annotations::AUDIENCES_KEY;
use oa_api::Json;
use oa_openapi::pointer;

use crate::Untagged;

#[derive(Clone, Debug, Default)]
pub(crate) struct Audience {
    /// With none, the document is the full one.
    pub tags: Vec<String>,
    pub untagged: Untagged,
}

impl Audience {
    pub fn is_partial(&self) -> bool {
        !self.tags.is_empty()
    }

    pub fn is_named_in<T: AsRef<str>>(&self, tags: &[T]) -> bool {
        tags.iter().any(|tag| self.tags.iter().any(|own| own == tag.as_ref()))
    }

    pub fn sees<T: AsRef<str>>(&self, tags: &[T]) -> bool {
        !self.is_partial() || tags.is_empty() || self.is_named_in(tags)
    }

    pub fn sees_value(&self, value: &Json) -> bool {
        !self.is_partial() || self.sees(&tags_of(value))
    }

    pub fn sees_operation<T: AsRef<str>>(&self, tags: &[T]) -> bool {
        self.sees(tags) && !(self.is_partial() && tags.is_empty() && self.untagged == Untagged::Exclude)
    }
}

/// The tags on an OpenAPI object: a list, or one text with spaces between them.
pub(crate) fn tags_of(value: &Json) -> Vec<String> {
    let words = |value: &Json| -> Vec<String> {
        // A tag such as `2024` is a number to YAML, and must still restrict.
        let text = value.as_str().map_or_else(|| value.to_string(), str::to_owned);
        text.split([' ', ',']).filter(|word| !word.is_empty()).map(str::to_owned).collect()
    };
    match value.get(AUDIENCES_KEY) {
        None => Vec::new(),
        Some(Json::Array(tags)) => tags.iter().flat_map(words).collect(),
        Some(other) => words(other),
    }
}

pub(crate) fn collect_tags(value: &Json, found: &mut BTreeSet<String>) {
    each_tagged(value, &mut |_, tagged| found.extend(tags_of(tagged)));
}

/// Calls `visit` with each object that has partial tags, and its JSON pointer.
pub(crate) fn each_tagged(value: &Json, visit: &mut dyn FnMut(&str, &Json)) {
    fn search(value: &Json, at: &mut String, visit: &mut dyn FnMut(&str, &Json)) {
        if value.get(AUDIENCES_KEY).is_some() {
            visit(at, value);
        }
        let length = at.len();
        for (key, child) in value.as_object().into_iter().flatten() {
            pointer::push(at, key);
            search(child, at, visit);
            at.truncate(length);
        }
        for (index, item) in value.as_array().into_iter().flatten().enumerate() {
            pointer::push_index(at, index);
            search(item, at, visit);
            at.truncate(length);
        }
    }
    search(value, &mut String::new(), visit);
}
