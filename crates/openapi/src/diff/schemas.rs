//! Compares schemas. Each pair is compared once and becomes a node of a graph, so recursion ends and a component that
//! many operations share costs no more than one.

use std::collections::VecDeque;

use indexmap::IndexMap;
use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::Value;

use super::alternatives::{Alternative, TYPES, flatten};
use super::{Effect, Message, Side, constraints};
use crate::{Located, Resolver, is_same};

#[derive(Clone, Debug)]
pub(super) struct Difference {
    pub effect: Effect,
    pub code: &'static str,
    /// The property it is about, if not the value itself.
    pub property: Option<String>,
    /// What follows the subject in a sentence.
    pub predicate: String,
    pub at: Option<(Side, String)>,
}

/// Schemas that all apply to one value. None at all allow anything.
type All<'a> = Vec<Located<'a>>;

#[derive(Default)]
struct Node {
    differences: Vec<Difference>,
    /// Each with its step in a path: `.name`, `[]`.
    children: Vec<(String, usize)>,
}

pub(super) struct Graph<'a> {
    old: &'a Resolver<'a>,
    new: &'a Resolver<'a>,
    nodes: Vec<Node>,
    numbers: FxHashMap<(Vec<*const Value>, Vec<*const Value>, Message), usize>,
    uncompared: Vec<(usize, All<'a>, All<'a>)>,
}

impl<'a> Graph<'a> {
    pub fn new(old: &'a Resolver<'a>, new: &'a Resolver<'a>) -> Self {
        Self { old, new, nodes: Vec::new(), numbers: FxHashMap::default(), uncompared: Vec::new() }
    }

    /// Every difference under two schemas, each at the shortest path that leads to it.
    pub fn differences(
        &mut self,
        old: Option<Located<'a>>,
        new: Option<Located<'a>>,
        message: Message,
    ) -> Vec<(String, Difference)> {
        let root = self.number(Vec::from_iter(old), Vec::from_iter(new), message);
        while let Some((number, old, new)) = self.uncompared.pop() {
            self.nodes[number] = self.compare(&old, &new, message);
        }
        let mut found = Vec::new();
        let mut steps: FxHashMap<usize, (usize, &str)> = FxHashMap::default();
        let mut pending = VecDeque::from([root]);
        let mut reported = FxHashSet::default();
        while let Some(number) = pending.pop_front() {
            let node = &self.nodes[number];
            for difference in &node.differences {
                if difference.at.is_some()
                    && !reported.insert((&difference.at, &difference.property, &difference.predicate))
                {
                    continue;
                }
                let way: Vec<_> = std::iter::successors(steps.get(&number), |(parent, _)| steps.get(parent)).collect();
                let mut path: String = way.iter().rev().map(|(_, step)| *step).collect();
                path.extend(difference.property.iter().map(|name| format!(".{name}")));
                found.push((path.strip_prefix('.').unwrap_or(&path).to_owned(), difference.clone()));
            }
            for (step, child) in &node.children {
                if *child != root && !steps.contains_key(child) {
                    steps.insert(*child, (number, step));
                    pending.push_back(*child);
                }
            }
        }
        found
    }

    fn number(&mut self, old: All<'a>, new: All<'a>, message: Message) -> usize {
        let (old, new) = (canonical(self.old, old), canonical(self.new, new));
        let [before, after] =
            [&old, &new].map(|all| all.iter().map(|schema| std::ptr::from_ref(schema.value)).collect());
        *self.numbers.entry((before, after, message)).or_insert_with(|| {
            self.uncompared.push((self.nodes.len(), old, new));
            self.nodes.push(Node::default());
            self.nodes.len() - 1
        })
    }

    fn compare(&mut self, old: &All<'a>, new: &All<'a>, message: Message) -> Node {
        let mut node = Node::default();
        if old.is_empty() && new.is_empty() {
            return node;
        }
        let at = new.first().map(|schema| (Side::New, schema.pointer.clone()));
        let mut note = |effect, code, predicate| {
            node.differences.push(Difference { effect, code, property: None, predicate, at: at.clone() });
        };
        let (old, new) = (flatten(self.old, old), flatten(self.new, new));
        let [before, after] = [&old, &new]
            .map(|union| TYPES.into_iter().filter(|name| union.iter().any(|one| one.allows(name))).collect::<Vec<_>>());
        compare_types(&before, &after, &mut note);
        let [was, is] = [&old, &new].map(|union| union.iter().find_map(|one| one.all("default").next()));
        if let Some((was, is)) = was.zip(is).filter(|(was, is)| !is_same(was, is)) {
            note(Effect::Harmless, "default-changed", format!("now defaults to `{is}`, not `{was}`"));
        }
        let [was, is] = [&old, &new].map(|union| has_flag(union, "deprecated"));
        if is && !was {
            note(Effect::Harmless, "deprecated", "is now deprecated".into());
        }
        // When anything was or is allowed, the change of type says it all.
        if (before.len() == TYPES.len()) != (after.len() == TYPES.len()) {
            return node;
        }
        for name in before.into_iter().filter(|name| *name != "null" && after.contains(name)) {
            let [old, new] = [&old, &new].map(|union| union.iter().filter(|one| one.allows(name)).collect::<Vec<_>>());
            match name {
                "object" | "array" => self.variants(name, &old, &new, message, &mut node),
                _ => constraints::compare(name, &old, &new, &mut node.differences),
            }
        }
        node
    }

    /// The objects or the arrays of two unions, paired by how alike they are.
    fn variants(
        &mut self,
        type_name: &str,
        old: &[&Alternative<'a>],
        new: &[&Alternative<'a>],
        message: Message,
        node: &mut Node,
    ) {
        let mut scores: Vec<(f64, usize, usize)> = Vec::new();
        for (left, before) in old.iter().enumerate() {
            scores.extend(new.iter().enumerate().map(|(right, after)| (likeness(before, after), left, right)));
        }
        scores.sort_by(|one, other| other.0.total_cmp(&one.0));
        let (mut old_is_paired, mut new_is_paired) = (vec![false; old.len()], vec![false; new.len()]);
        for (score, left, right) in scores {
            if old_is_paired[left] || new_is_paired[right] || score <= 0.0 && old.len() + new.len() > 2 {
                continue;
            }
            (old_is_paired[left], new_is_paired[right]) = (true, true);
            constraints::compare(type_name, &[old[left]], &[new[right]], &mut node.differences);
            match type_name {
                "object" => self.object(old[left], new[right], message, node),
                _ => self.array(old[left], new[right], message, node),
            }
        }
        let sides = [
            (old, old_is_paired, Side::Old, Effect::Narrows, "variant-removed", "can no longer be"),
            (new, new_is_paired, Side::New, Effect::Widens, "variant-added", "can now be"),
        ];
        for (union, is_paired, side, effect, code, verb) in sides {
            for (variant, _) in union.iter().zip(is_paired).filter(|(_, is_paired)| !is_paired) {
                let predicate = format!("{verb} {}", variant_in_words(type_name, variant));
                let at = variant.place_of("type").map(|at| (side, at));
                node.differences.push(Difference { effect, code, property: None, predicate, at });
            }
        }
    }

    fn array(&mut self, old: &Alternative<'a>, new: &Alternative<'a>, message: Message, node: &mut Node) {
        let positions = |array: &Alternative<'a>| -> All<'a> {
            array.parts.iter().flat_map(|part| part.items("prefixItems")).collect()
        };
        let (before, after) = (positions(old), positions(new));
        for index in 0..before.len().max(after.len()) {
            let [old, new] = [(&before, old), (&after, new)].map(|(positions, array)| {
                positions.get(index).map_or_else(|| array.schemas("items"), |one| vec![one.clone()])
            });
            node.children.push((format!("[{index}]"), self.number(old, new, message)));
        }
        node.children.push(("[]".into(), self.number(old.schemas("items"), new.schemas("items"), message)));
    }

    fn object(&mut self, old: &Alternative<'a>, new: &Alternative<'a>, message: Message, node: &mut Node) {
        let (before, after) = (sent_in(message, self.old, old), sent_in(message, self.new, new));
        let (was_required, is_required) = (old.required(), new.required());
        let mut note = |effect, code, property: Option<&str>, predicate: &str, side, at: Option<String>| {
            let (property, at) = (property.map(str::to_owned), at.map(|at| (side, at)));
            node.differences.push(Difference { effect, code, property, predicate: predicate.into(), at });
        };
        let place = |schemas: &All<'a>| schemas.first().map(|schema| schema.pointer.clone());
        for (name, schemas) in &before {
            let Some(now) = after.get(name) else {
                note(Effect::BreaksBoth, "property-removed", Some(name), "was removed", Side::Old, place(schemas));
                continue;
            };
            match (was_required.contains(name), is_required.contains(name)) {
                (false, true) => {
                    note(Effect::Narrows, "became-required", Some(name), "is now required", Side::New, place(now))
                }
                (true, false) => {
                    note(Effect::Widens, "became-optional", Some(name), "is now optional", Side::New, place(now))
                }
                _ => {}
            }
            node.children.push((format!(".{name}"), self.number(schemas.clone(), now.clone(), message)));
        }
        for (name, schemas) in after.iter().filter(|(name, _)| !before.contains_key(*name)) {
            let effect = match (is_required.contains(name), old.is_closed()) {
                (true, true) => Effect::BreaksBoth,
                (true, false) => Effect::Narrows,
                (false, true) => Effect::Widens,
                (false, false) => Effect::Harmless,
            };
            let predicate = if is_required.contains(name) { "was added and is required" } else { "was added" };
            note(effect, "property-added", Some(name), predicate, Side::New, place(schemas));
        }
        let at = new.place_of("additionalProperties");
        match (old.is_closed(), new.is_closed()) {
            (false, true) => {
                note(Effect::Narrows, "object-closed", None, "no longer allows unlisted properties", Side::New, at)
            }
            (true, false) => {
                note(Effect::Widens, "object-opened", None, "now allows unlisted properties", Side::New, at)
            }
            (false, false) => {
                let [old, new] = [old, new].map(|object| object.schemas("additionalProperties"));
                node.children.push((".*".into(), self.number(old, new, message)));
            }
            (true, true) => {}
        }
    }
}

/// Plain references followed and repeats dropped, so that one set of schemas is one node.
fn canonical<'a>(resolver: &Resolver<'a>, schemas: All<'a>) -> All<'a> {
    let mut unique: All<'a> = Vec::new();
    for schema in schemas {
        let reference =
            schema.text("$ref").filter(|_| schema.value.as_object().is_some_and(|object| object.len() == 1));
        let schema = reference.and_then(|reference| resolver.resolve(reference, &schema.pointer)).unwrap_or(schema);
        if !unique.iter().any(|other| std::ptr::eq(other.value, schema.value)) {
            unique.push(schema);
        }
    }
    unique
}

fn compare_types(before: &[&str], after: &[&str], note: &mut impl FnMut(Effect, &'static str, String)) {
    let has_more = |these: &[&str], those: &[&str]| these.iter().any(|name| *name != "null" && !those.contains(name));
    let is_about_anything = before.len() == TYPES.len() || after.len() == TYPES.len();
    let effect = match (has_more(before, after), has_more(after, before)) {
        (true, true) => Some(Effect::BreaksBoth),
        (true, false) => Some(Effect::Narrows),
        (false, true) => Some(Effect::Widens),
        (false, false) => None,
    };
    if let Some(effect) = effect {
        note(effect, "type-changed", format!("changed from {} to {}", types_in_words(before), types_in_words(after)));
    }
    match (before.contains(&"null"), after.contains(&"null")) {
        _ if is_about_anything && effect.is_some() => {}
        (false, true) => note(Effect::Widens, "became-nullable", "can now be null".into()),
        (true, false) => note(Effect::Narrows, "became-not-nullable", "can no longer be null".into()),
        _ => {}
    }
}

fn types_in_words(types: &[&str]) -> String {
    let is_implied = |name: &str| name == "null" && types.len() > 1 || name == "integer" && types.contains(&"number");
    match types.len() {
        0 => "no value".to_owned(),
        count if count == TYPES.len() => "any type".to_owned(),
        _ => types.iter().copied().filter(|name| !is_implied(name)).collect::<Vec<_>>().join(" or "),
    }
}

fn has_flag(union: &[Alternative<'_>], keyword: &str) -> bool {
    !union.is_empty() && union.iter().all(|one| one.all(keyword).any(|flag| flag == true))
}

/// The properties that appear in this message: a request has no `readOnly` ones, a response no `writeOnly` ones.
fn sent_in<'a>(message: Message, resolver: &Resolver<'a>, object: &Alternative<'a>) -> IndexMap<&'a str, All<'a>> {
    let hiding = if message == Message::Request { "readOnly" } else { "writeOnly" };
    let mut properties = object.properties();
    properties.retain(|_, schemas| !has_flag(&flatten(resolver, schemas), hiding));
    properties
}

/// Above zero when two variants may be one variant, changed.
fn likeness(old: &Alternative<'_>, new: &Alternative<'_>) -> f64 {
    fn own_parts<'a>(variant: &Alternative<'a>) -> Vec<&'a Value> {
        let is_union = |part: &&Value| part.get("anyOf").or_else(|| part.get("oneOf")).is_some();
        variant.parts.iter().map(|part| part.value).filter(|part| !is_union(part)).collect()
    }
    fn tag<'a>(schemas: &All<'a>) -> Option<&'a Value> {
        let schema = schemas.first()?.value;
        schema.get("const").or_else(|| schema.get("enum").filter(|values| values.get(1).is_none())?.get(0))
    }
    if own_parts(old) == own_parts(new) {
        return 4.0;
    }
    if old.name.is_some() && old.name == new.name {
        return 3.0;
    }
    let (before, after) = (old.properties(), new.properties());
    let shared = || before.iter().filter_map(|(name, schemas)| Some((schemas, after.get(name)?)));
    let tags: Vec<bool> = shared().filter_map(|(old, new)| Some(tag(old)? == tag(new)?)).collect();
    match before.len().max(after.len()) {
        _ if tags.contains(&false) => 0.0,
        0 => 0.5,
        most => shared().count() as f64 / most as f64 + f64::from(!tags.is_empty()),
    }
}

fn variant_in_words(type_name: &str, variant: &Alternative<'_>) -> String {
    let properties: Vec<&str> = variant.properties().into_keys().take(5).collect();
    match &variant.name {
        Some(name) => format!("`{name}`"),
        None if properties.is_empty() => format!("another kind of {type_name}"),
        None => format!("an object with `{}`", properties.join("`, `")),
    }
}
