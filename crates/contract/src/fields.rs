//! Named texts, as a query or a form holds them, and the values that PHP's brackets make of them.

use std::borrow::Cow;

use oa_openapi::Object;
use serde_json::Value;

use crate::router::decoded;

/// PHP's own limit, `max_input_nesting_level`.
const MAX_NESTING: usize = 64;

#[derive(Clone, Debug, Default)]
pub(crate) struct Field<'e> {
    pub name: Cow<'e, str>,
    pub value: Cow<'e, str>,
    /// Of one part of a multipart body.
    pub content_type: Option<String>,
}

impl<'e> Field<'e> {
    pub fn new(name: impl Into<Cow<'e, str>>, value: impl Into<Cow<'e, str>>) -> Self {
        Self { name: name.into(), value: value.into(), content_type: None }
    }

    /// The brackets that follow `name`, which are none if the field has just that name. The name may end in `[]`.
    pub fn below(&self, name: &str) -> Option<&str> {
        let rest = self.name.strip_prefix(name.strip_suffix("[]").unwrap_or(name))?;
        (rest.is_empty() || rest.starts_with('[') && rest.ends_with(']')).then_some(rest)
    }

    /// The name up to its first bracket.
    pub fn stem(&self) -> &str {
        match self.name.split_once('[') {
            Some((stem, _)) if !stem.is_empty() && self.name.ends_with(']') => stem,
            _ => &self.name,
        }
    }
}

pub(crate) fn parse_query(query: &str) -> Vec<Field<'_>> {
    fn decode(text: &str) -> Cow<'_, str> {
        if text.contains('+') { decoded(&text.replace('+', " ")).into_owned().into() } else { decoded(text) }
    }
    let pairs = query.split('&').filter(|pair| !pair.is_empty()).map(|pair| pair.split_once('=').unwrap_or((pair, "")));
    pairs.map(|(name, value)| Field::new(decode(name), decode(value))).collect()
}

/// Puts a text at the place that `brackets` name. Lists are objects with numbers for keys, as in PHP, and a place
/// that is named twice holds an array.
pub(crate) fn insert(root: &mut Value, brackets: &str, text: &str) {
    let keys = brackets.strip_prefix('[').and_then(|keys| keys.strip_suffix(']'));
    let mut slot = root;
    for key in keys.into_iter().flat_map(|keys| keys.splitn(MAX_NESTING, "][")) {
        if !slot.is_object() {
            *slot = Object::new().into();
        }
        let key = match slot.as_object().filter(|_| key.is_empty()) {
            Some(list) => (list.len()..).map(|index| index.to_string()).find(|key| !list.contains_key(key)),
            None => Some(key.to_owned()),
        };
        slot = &mut slot[key.unwrap_or_default()];
    }
    match slot {
        Value::String(first) => *slot = vec![first.as_str(), text].into(),
        Value::Array(earlier) => earlier.push(text.into()),
        _ => *slot = text.into(),
    }
}

/// The separator of a style that writes a list as one text.
pub(crate) fn separator(style: &str) -> char {
    match style {
        "spaceDelimited" => ' ',
        "pipeDelimited" => '|',
        _ => ',',
    }
}
