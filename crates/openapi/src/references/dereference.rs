//! Replaces the references inside a document with their targets.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::Value;

use super::{combine, references_in_extensions};
use crate::text::MAX_DEPTH;
use crate::{Kind, Located, Object, Resolver, Version, pointer};

const MAX_VALUES: usize = 3_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the document would be too large or too deep with every reference replaced")]
pub struct TooLarge;

/// A copy of the document in which a reference stays only if it is part of a recursion, leads nowhere, or is a branch
/// that a discriminator chooses by name.
pub fn dereference(document: &Value) -> Result<Value, TooLarge> {
    let mut sites = sites(document);
    for at in recursive_sites(&sites) {
        sites.remove(&at);
    }
    let version = Version::of(document).unwrap_or(Version::V3_1);
    Copier { sites: &sites, version, left: MAX_VALUES, hops: 0 }.copy(document, &mut String::new(), 0)
}

/// References by their pointers. Nothing for the kind inside an extension.
type Sites<'a> = BTreeMap<String, (Option<Kind>, Located<'a>)>;

fn sites(document: &Value) -> Sites<'_> {
    let resolver = Resolver::new(document);
    let mut sites = Sites::new();
    let mut add = |kind, at: &str, reference: &str| {
        sites.extend(resolver.resolve(reference, at).map(|target| (at.to_owned(), (kind, target))));
    };
    let mut discriminated = FxHashSet::default();
    crate::walk(document, &mut |kind, at, object| {
        if kind == Kind::Schema && object.contains_key("discriminator") {
            discriminated.extend([format!("{at}/oneOf"), format!("{at}/anyOf")]);
        }
        references_in_extensions(at, object, &mut |at, reference| add(None, at, reference));
        if let Some(reference) = object.get("$ref").and_then(Value::as_str)
            && !pointer::parent(at).is_some_and(|list| discriminated.contains(list))
        {
            add(Some(kind), at, reference);
        }
    });
    sites
}

/// The references that can be reached again from their own target.
fn recursive_sites(sites: &Sites<'_>) -> Vec<String> {
    let mut numbers: FxHashMap<&str, usize> = FxHashMap::default();
    for (_, target) in sites.values() {
        let next = numbers.len();
        numbers.entry(&target.pointer).or_insert(next);
    }
    let holders = |at: &str| -> Vec<usize> {
        std::iter::successors(Some(at), |at| pointer::parent(at)).filter_map(|at| numbers.get(at).copied()).collect()
    };
    let mut edges = vec![Vec::new(); numbers.len()];
    let mut uses = vec![Vec::new(); numbers.len()];
    for (at, (_, target)) in sites {
        let target = numbers[target.pointer.as_str()];
        uses[target].push(at);
        holders(at).into_iter().for_each(|holder| edges[holder].push(target));
    }
    let mut recursive = Vec::new();
    let mut reached_from = vec![usize::MAX; numbers.len()];
    for (start, uses) in uses.iter().enumerate() {
        let mut pending = vec![start];
        while let Some(target) = pending.pop() {
            if std::mem::replace(&mut reached_from[target], start) != start {
                pending.extend(&edges[target]);
            }
        }
        let is_reached = |at: &&&String| holders(at).into_iter().any(|holder| reached_from[holder] == start);
        recursive.extend(uses.iter().filter(is_reached).map(|at| at.to_string()));
    }
    recursive
}

struct Copier<'a> {
    sites: &'a Sites<'a>,
    version: Version,
    left: usize,
    hops: usize,
}

impl Copier<'_> {
    fn copy(&mut self, value: &Value, at: &mut String, depth: usize) -> Result<Value, TooLarge> {
        self.left = self.left.checked_sub(1).filter(|_| depth.max(self.hops) < MAX_DEPTH).ok_or(TooLarge)?;
        let length = at.len();
        match value {
            Value::Array(items) => {
                let mut copy = Vec::with_capacity(items.len());
                for (index, item) in items.iter().enumerate() {
                    pointer::push_index(at, index);
                    copy.push(self.copy(item, at, depth + 1)?);
                    at.truncate(length);
                }
                Ok(copy.into())
            }
            Value::Object(object) => {
                let mut copy = Object::with_capacity(object.len());
                for (key, child) in object {
                    pointer::push(at, key);
                    copy.insert(key.clone(), self.copy(child, at, depth + 1)?);
                    at.truncate(length);
                }
                let site = object.get("$ref").and_then(|_| self.sites.get(at));
                let Some((kind, target)) = site else { return Ok(copy.into()) };
                copy.shift_remove("$ref");
                self.hops += 1;
                let mut target = self.copy(target.value, &mut target.pointer.clone(), depth)?;
                self.hops -= 1;
                if let Some(schema) = target.as_object_mut().filter(|_| *kind == Some(Kind::Schema)) {
                    // These names must stay unique.
                    schema.retain(|keyword, _| keyword != "$id" && keyword != "$anchor");
                }
                Ok(combine(*kind, self.version, target, copy))
            }
            scalar => Ok(scalar.clone()),
        }
    }
}
