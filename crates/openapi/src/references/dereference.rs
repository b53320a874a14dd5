//! Replaces the references inside a document with their targets.

use std::collections::BTreeMap;

use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;
use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::Value;

use super::{combine, references_in_extensions};
use crate::text::MAX_DEPTH;
use crate::{Kind, Located, Object, Resolver, Version, pointer};

const MAX_VALUES: usize = 3_000_000;

/// This much of a string or a key counts as one more value.
const BYTES_PER_VALUE: usize = 64;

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
    let mut graph = DiGraph::<(), ()>::new();
    let mut nodes = FxHashMap::default();
    for (_, target) in sites.values() {
        nodes.entry(target.pointer.as_str()).or_insert_with(|| graph.add_node(()));
    }
    let holders = |at: &str| -> Vec<_> {
        std::iter::successors(Some(at), |at| pointer::parent(at)).filter_map(|at| nodes.get(at).copied()).collect()
    };
    for (at, (_, target)) in sites {
        holders(at).into_iter().for_each(|holder| _ = graph.add_edge(holder, nodes[target.pointer.as_str()], ()));
    }
    let mut cycles = vec![0; nodes.len()];
    for (cycle, members) in kosaraju_scc(&graph).into_iter().enumerate() {
        members.into_iter().for_each(|member| cycles[member.index()] = cycle);
    }
    let recursive = sites.iter().filter(|(at, (_, target))| {
        holders(at).into_iter().any(|holder| cycles[holder.index()] == cycles[nodes[target.pointer.as_str()].index()])
    });
    recursive.map(|(at, _)| at.clone()).collect()
}

struct Copier<'a> {
    sites: &'a Sites<'a>,
    version: Version,
    left: usize,
    hops: usize,
}

impl Copier<'_> {
    fn copy(&mut self, value: &Value, at: &mut String, depth: usize) -> Result<Value, TooLarge> {
        let bytes = match value {
            Value::Object(object) => object.keys().map(String::len).sum(),
            other => other.as_str().map_or(0, str::len),
        };
        self.left = self
            .left
            .checked_sub(1 + bytes / BYTES_PER_VALUE)
            .filter(|_| depth.max(self.hops) < MAX_DEPTH)
            .ok_or(TooLarge)?;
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
