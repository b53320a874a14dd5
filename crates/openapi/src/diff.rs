//! What changed between two documents, and which changes break a client that was written for the old one.

mod alternatives;
mod constraints;
mod messages;
mod schemas;
mod security;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::Serialize;
use serde_json::Value;

use crate::grammar::is_extension;
use crate::operations::{self, Operation};
use crate::{Located, Resolver, Version};

/// Callbacks may hold callbacks, and may do so by reference without end.
const MAX_CALLBACK_DEPTH: usize = 3;

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
pub struct Change {
    pub breaking: bool,
    /// A stable name for this kind of change, such as `property-removed`.
    pub code: &'static str,
    /// Such as `GET /users/{id}`. Nothing for a change to the whole API.
    pub operation: Option<String>,
    pub message: String,
    /// The document that `pointer` points into: the old one for what is gone.
    pub side: Side,
    pub pointer: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Side {
    Old,
    New,
}

/// The changes that a client can notice, operation by operation. Wording and examples are not compared.
pub fn diff(old: &Value, new: &Value) -> Vec<Change> {
    // In one spelling, two versions of OpenAPI can be compared.
    let [old, new] = [old, new].map(|document| {
        let mut document = document.clone();
        crate::convert(&mut document, Version::V3_2);
        document
    });
    let (old, new) = (Resolver::new(&old), Resolver::new(&new));
    let mut comparison = Comparison {
        old: &old,
        new: &new,
        schemas: schemas::Graph::new(&old, &new),
        operation: None,
        is_called_by_api: false,
        changes: Vec::new(),
    };
    comparison.servers();
    comparison.operations(operations::all(&old), operations::all(&new), "", 0);
    comparison.is_called_by_api = true;
    let [old_hooks, new_hooks] =
        [&old, &new].map(|resolver| in_path_items(resolver, resolver.root().entries("webhooks")));
    comparison.operations(old_hooks, new_hooks, "webhook ", 0);
    let mut seen = FxHashSet::default();
    comparison.changes.retain(|change| seen.insert((change.operation.clone(), change.message.clone())));
    comparison.changes
}

/// Whom a change breaks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Effect {
    /// Fewer values are allowed, which breaks those who send them.
    Narrows,
    /// More values are allowed, which breaks those who receive them.
    Widens,
    BreaksBoth,
    Harmless,
}

/// Which message of an exchange is compared.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Message {
    Request,
    Response,
}

struct Comparison<'a> {
    old: &'a Resolver<'a>,
    new: &'a Resolver<'a>,
    schemas: schemas::Graph<'a>,
    operation: Option<String>,
    /// In a webhook or a callback, the client receives the request and sends the response.
    is_called_by_api: bool,
    changes: Vec<Change>,
}

impl<'a> Comparison<'a> {
    fn note(&mut self, breaking: bool, code: &'static str, (side, at): (Side, &str), message: String) {
        let operation = self.operation.clone();
        self.changes.push(Change { breaking, code, operation, message, side, pointer: at.to_owned() });
    }

    fn breaks(&self, effect: Effect, message: Message) -> bool {
        let client_sends = (message == Message::Request) != self.is_called_by_api;
        match effect {
            Effect::Narrows => client_sends,
            Effect::Widens => !client_sends,
            Effect::BreaksBoth => true,
            Effect::Harmless => false,
        }
    }

    fn servers(&mut self) {
        let [old, new] = [self.old, self.new].map(|resolver| {
            let servers = resolver.root().items("servers");
            servers.map(|server| (operations::default_url(server.value), server)).collect::<Vec<_>>()
        });
        let lacks = |servers: &[(String, Located<'_>)], url: &str| {
            servers.iter().all(|(other, _)| other.trim_end_matches('/') != url.trim_end_matches('/'))
        };
        for (url, server) in old.iter().filter(|(url, _)| lacks(&new, url)) {
            self.note(false, "server-removed", (Side::Old, &server.pointer), format!("the server `{url}` was removed"));
        }
        for (url, server) in new.iter().filter(|(url, _)| lacks(&old, url)) {
            self.note(false, "server-added", (Side::New, &server.pointer), format!("the server `{url}` was added"));
        }
    }

    fn operations(&mut self, old: Vec<Operation<'a>>, new: Vec<Operation<'a>>, prefix: &str, depth: usize) {
        let partners = pair_operations(&old, &new);
        for (old, partner) in old.iter().zip(&partners) {
            let partner = partner.map(|index| &new[index]);
            self.operation = Some(format!("{prefix}{}", partner.unwrap_or(old)));
            match partner {
                Some(new) => self.operation(old, new, depth),
                None => {
                    let which = if old.object.flag("deprecated") { "deprecated operation" } else { "operation" };
                    self.note(
                        true,
                        "operation-removed",
                        (Side::Old, &old.object.pointer),
                        format!("the {which} was removed"),
                    );
                }
            }
        }
        let paired: FxHashSet<usize> = partners.into_iter().flatten().collect();
        for (_, added) in new.iter().enumerate().filter(|(index, _)| !paired.contains(index)) {
            self.operation = Some(format!("{prefix}{added}"));
            self.note(false, "operation-added", (Side::New, &added.object.pointer), "the operation was added".into());
        }
    }

    fn operation(&mut self, old: &Operation<'a>, new: &Operation<'a>, depth: usize) {
        let at = (Side::New, new.object.pointer.as_str());
        let (before, after) = (addresses(old), addresses(new));
        if !self.is_called_by_api && !before.iter().any(|address| after.contains(address)) {
            let [before, after] = [old, new].map(|operation| base_paths(operation).swap_remove(0) + operation.path);
            self.note(true, "operation-moved", at, format!("the operation moved from `{before}` to `{after}`"));
        }
        if new.object.flag("deprecated") && !old.object.flag("deprecated") {
            self.note(false, "deprecated", at, "the operation is now deprecated".into());
        }
        if let Some((before, after)) = old.object.text("operationId").zip(new.object.text("operationId"))
            && before != after
        {
            self.note(
                false,
                "operation-id-changed",
                at,
                format!("the operation id changed from `{before}` to `{after}`"),
            );
        }
        self.security(old, new);
        self.parameters(old, new);
        self.request_body(&old.object, &new.object);
        self.responses(&old.object, &new.object);
        if depth < MAX_CALLBACK_DEPTH {
            let prefix = format!("{}, callback ", self.operation.as_deref().unwrap_or_default());
            self.is_called_by_api ^= true;
            self.operations(callbacks(self.old, old), callbacks(self.new, new), &prefix, depth + 1);
            self.is_called_by_api ^= true;
        }
    }
}

fn callbacks<'a>(resolver: &Resolver<'a>, operation: &Operation<'a>) -> Vec<Operation<'a>> {
    let callbacks = operation.object.entries("callbacks").filter_map(|(_, callback)| resolver.follow(callback));
    in_path_items(resolver, callbacks.flat_map(Located::into_entries).filter(|(key, _)| !is_extension(key)))
}

fn in_path_items<'a>(
    resolver: &Resolver<'a>,
    items: impl Iterator<Item = (&'a str, Located<'a>)>,
) -> Vec<Operation<'a>> {
    items.flat_map(|(name, item)| operations::of_path_item(resolver, name, item)).collect()
}

fn base_paths(operation: &Operation<'_>) -> Vec<String> {
    let base = |server| operations::url_path(&operations::default_url(server)).to_owned();
    if operation.servers.is_empty() { vec![String::new()] } else { operation.servers.iter().map(base).collect() }
}

/// The shapes of the paths that a client requests, with the servers' prefixes.
fn addresses(operation: &Operation<'_>) -> Vec<String> {
    base_paths(operation).into_iter().map(|base| base + &operations::path_shape(operation.path)).collect()
}

/// For each old operation, the new one with its path, or else its address, or else its path under other names.
fn pair_operations(old: &[Operation<'_>], new: &[Operation<'_>]) -> Vec<Option<usize>> {
    let keys: [fn(&Operation<'_>) -> String; 3] = [
        |operation| operation.path.to_owned(),
        |operation| addresses(operation).swap_remove(0),
        |operation| operations::path_shape(operation.path),
    ];
    let mut partners = vec![None; old.len()];
    for key in keys {
        let paired: FxHashSet<usize> = partners.iter().flatten().copied().collect();
        let free = new.iter().enumerate().rev().filter(|(index, _)| !paired.contains(index));
        let mut free: FxHashMap<_, _> = free.map(|(index, new)| ((&new.method, key(new)), index)).collect();
        for (old, partner) in old.iter().zip(&mut partners).filter(|(_, partner)| partner.is_none()) {
            *partner = free.remove(&(&old.method, key(old)));
        }
    }
    partners
}
