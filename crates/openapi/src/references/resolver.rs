use std::sync::OnceLock;

use percent_encoding::percent_decode_str;
use rustc_hash::FxHashMap;
use serde_json::Value;

use super::reference_of;
use crate::{Kind, pointer};

/// The longest chain of references to references that is followed.
const MAX_HOPS: usize = 64;

/// A value, and where it stands in its document.
#[derive(Clone, Debug)]
pub struct Located<'a> {
    pub pointer: String,
    pub value: &'a Value,
}

impl<'a> Located<'a> {
    pub fn get(&self, key: &str) -> Option<Self> {
        Some(Self { value: self.value.get(key)?, pointer: pointer::join(&self.pointer, key) })
    }

    /// The string under `key`.
    pub fn text(&self, key: &str) -> Option<&'a str> {
        self.value.get(key)?.as_str()
    }

    /// Whether `key` is there and true.
    pub fn flag(&self, key: &str) -> bool {
        self.value.get(key) == Some(&Value::Bool(true))
    }

    /// The entries of the object under `key`.
    pub fn entries(&self, key: &str) -> impl Iterator<Item = (&'a str, Self)> + use<'a> {
        self.get(key).into_iter().flat_map(Self::into_entries)
    }

    /// This object's own entries.
    pub fn into_entries(self) -> impl Iterator<Item = (&'a str, Self)> + use<'a> {
        let Self { pointer, value } = self;
        let entries = value.as_object().into_iter().flatten();
        entries.map(move |(name, value)| (name.as_str(), Self { pointer: pointer::join(&pointer, name), value }))
    }

    /// The items of the list under `key`.
    pub fn items(&self, key: &str) -> impl Iterator<Item = Self> + use<'a> {
        self.get(key).into_iter().flat_map(|Self { pointer, value }| {
            let items = value.as_array().into_iter().flatten().enumerate();
            items.map(move |(index, value)| Self { pointer: format!("{pointer}/{index}"), value })
        })
    }
}

/// Follows references inside one document: JSON pointers, and the `$id` and `$anchor` names of its schemas.
#[derive(Debug)]
pub struct Resolver<'a> {
    document: &'a Value,
    /// From `$id`, `$self` or `#anchor` to a pointer. Few documents need it.
    names: OnceLock<FxHashMap<String, Vec<String>>>,
}

impl<'a> Resolver<'a> {
    pub fn new(document: &'a Value) -> Self {
        Self { document, names: OnceLock::new() }
    }

    pub fn root(&self) -> Located<'a> {
        Located { pointer: String::new(), value: self.document }
    }

    /// The target of a `$ref` that stands at the pointer `from`.
    pub fn resolve(&self, reference: &str, from: &str) -> Option<Located<'a>> {
        let (resource, fragment) = reference.split_once('#').unwrap_or((reference, ""));
        let fragment = percent_decode_str(fragment).decode_utf8_lossy();
        let is_pointer = fragment.is_empty() || fragment.starts_with('/');
        if resource.is_empty() && is_pointer && fragment.starts_with("/components/") {
            return self.at(fragment.into_owned());
        }
        let base = if resource.is_empty() { self.enclosing_resource(from) } else { self.resource(resource)? };
        if is_pointer {
            return self.at(format!("{base}{fragment}"));
        }
        let anchors = self.names().get(&format!("#{fragment}"))?;
        self.at(anchors.iter().find(|at| pointer::is_within(at, base))?.clone())
    }

    /// What `start` stands for, through any chain of references. Nothing if the chain is broken or circular.
    pub fn follow(&self, start: Located<'a>) -> Option<Located<'a>> {
        let mut current = start;
        for _ in 0..MAX_HOPS {
            match reference_of(current.value) {
                Some(reference) => current = self.resolve(reference, &current.pointer)?,
                None => return Some(current),
            }
        }
        None
    }

    /// The schema that a value of a discriminator's mapping names: a component's name or a reference.
    pub fn resolve_mapping(&self, target: &str, from: &str) -> Option<Located<'a>> {
        self.at(pointer::join("/components/schemas", target)).or_else(|| self.resolve(target, from))
    }

    /// The scheme that a security requirement names: a component's name or, from 3.2, a reference.
    pub fn security_scheme(&self, name: &str) -> Option<Located<'a>> {
        let by_reference = || self.resolve(name, "").filter(|_| name.contains('#'));
        self.follow(self.at(pointer::join("/components/securitySchemes", name)).or_else(by_reference)?)
    }

    fn at(&self, pointer: String) -> Option<Located<'a>> {
        let value = pointer::keys(&pointer).try_fold(self.document, |value, key| match value {
            Value::Array(items) => items.get(key.parse::<usize>().ok()?),
            _ => value.get(key.as_ref()),
        })?;
        Some(Located { pointer, value })
    }

    fn enclosing_resource<'p>(&self, from: &'p str) -> &'p str {
        let mut ancestors = std::iter::successors(Some(from), |at| pointer::parent(at));
        let has_id = |at: &&str| self.document.pointer(at).is_some_and(|schema| schema["$id"].is_string());
        ancestors.find(has_id).unwrap_or_default()
    }

    /// A relative reference names the resource whose identifier ends with it.
    fn resource(&self, name: &str) -> Option<&str> {
        let names = self.names();
        let suffix = format!("/{}", name.trim_start_matches(['.', '/']));
        let relative = || names.iter().filter(|(id, _)| id.ends_with(&suffix)).min().map(|(_, places)| places);
        names.get(name).or_else(relative)?.first().map(String::as_str)
    }

    fn names(&self) -> &FxHashMap<String, Vec<String>> {
        self.names.get_or_init(|| {
            let mut names: FxHashMap<String, Vec<String>> = FxHashMap::default();
            crate::walk(self.document, &mut |kind, at, object| {
                let keywords: &[(&str, &str)] = match kind {
                    Kind::Document => &[("$self", "")],
                    Kind::Schema => &[("$id", ""), ("$anchor", "#"), ("$dynamicAnchor", "#")],
                    _ => &[],
                };
                for (keyword, prefix) in keywords {
                    if let Some(name) = object.get(*keyword).and_then(Value::as_str) {
                        names.entry(format!("{prefix}{}", name.trim_end_matches('#'))).or_default().push(at.to_owned());
                    }
                }
            });
            names
        })
    }
}
