//! Whom a document is for.

use std::collections::BTreeSet;

use oa_annotations::AUDIENCES_KEY;
use oa_api::Json;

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
    match value {
        Json::Object(object) => {
            found.extend(tags_of(value));
            object.values().for_each(|child| collect_tags(child, found));
        }
        Json::Array(items) => items.iter().for_each(|item| collect_tags(item, found)),
        _ => {}
    }
}
