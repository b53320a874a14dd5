//! Shapes of one identity that a person would write once.
//!
//! Twins have the same keys and differ in details only: null in one of them, `integer` beside `number`, a reference to
//! a twin. All shapes with the same keys start as one group, and groups split until each has a body that fits it.

use std::cmp::Reverse;

use indexmap::IndexMap;
use oa_api::Json;
use oa_openapi::Object;
use oa_php::Name;
use rustc_hash::FxHashMap;
use serde_json::json;

use super::fit::{properties, property, requires};
use super::{NO_ITEMS, Shape, Target};

/// An object needs this many properties for each one whose type differs. With fewer, it is an envelope for that one.
const PROPERTIES_PER_UNION: usize = 5;

/// Keeps the work linear in the number of shapes.
const MAX_TRIED: usize = 16;

/// Gives all the twins of a group the same body.
pub(super) fn merge(shapes: &mut [Shape]) {
    let mut by_keys: IndexMap<_, Vec<usize>> = IndexMap::new();
    let mut order: Vec<usize> = (0..shapes.len()).collect();
    order.sort_by_key(|index| Reverse(shapes[*index].uses));
    for index in order {
        by_keys.entry((shapes[index].identity.key, outline(&shapes[index].body))).or_default().push(index);
    }
    let mut groups: Vec<Vec<usize>> = by_keys.into_values().collect();
    let (merged, leaders) = loop {
        let merger = Merger::new(shapes, &groups);
        let merged: Vec<_> = groups.iter().flat_map(|members| merger.split(members)).collect();
        if merged.len() == groups.len() {
            break (merged, merger.leaders);
        }
        groups = merged.into_iter().map(|(members, _)| members).collect();
    };
    for (members, mut body) in merged {
        refer_to_leaders(&mut body, &leaders);
        members.into_iter().for_each(|member| shapes[member].body = body.clone());
    }
}

fn outline(schema: &Json) -> Vec<(&String, bool)> {
    let mut keys: Vec<_> = properties(schema).map(|(key, _)| (key, requires(schema, key))).collect();
    keys.sort_unstable();
    keys
}

fn refer_to_leaders(value: &mut Json, leaders: &[usize]) {
    match value {
        Json::Array(items) => items.iter_mut().for_each(|item| refer_to_leaders(item, leaders)),
        Json::Object(object) => object.values_mut().for_each(|child| refer_to_leaders(child, leaders)),
        _ => {
            if let Some(Target::Shape(shape)) = Target::of(value) {
                *value = Target::Shape(leaders[shape]).reference();
            }
        }
    }
}

struct Merger<'a> {
    shapes: &'a [Shape],
    /// For each shape, the first of its group.
    leaders: Vec<usize>,
    /// For each key, the leader of its first group.
    mains: FxHashMap<Name, usize>,
}

impl<'a> Merger<'a> {
    fn new(shapes: &'a [Shape], groups: &[Vec<usize>]) -> Self {
        let mut merger = Self { shapes, leaders: vec![0; shapes.len()], mains: FxHashMap::default() };
        for members in groups {
            members.iter().for_each(|member| merger.leaders[*member] = members[0]);
            merger.mains.entry(shapes[members[0]].identity.key).or_insert(members[0]);
        }
        merger
    }

    fn split(&self, members: &[usize]) -> Vec<(Vec<usize>, Json)> {
        let mut parts: Vec<(Vec<usize>, Json)> = Vec::new();
        for member in members {
            let body = &self.shapes[*member].body;
            let mut candidates = parts.iter_mut().take(MAX_TRIED).filter(|_| properties(body).next().is_some());
            match candidates.find_map(|part| Some((self.joined(&part.1, body)?, part))) {
                Some((joined, part)) => {
                    part.0.push(*member);
                    part.1 = joined;
                }
                None => parts.push((vec![*member], body.clone())),
            }
        }
        parts
    }

    /// One schema for both, unless that would tell a reader much less.
    fn joined(&self, one: &Json, other: &Json) -> Option<Json> {
        if one == other || other.get(NO_ITEMS).is_some() {
            return Some(one.clone());
        }
        if one.get(NO_ITEMS).is_some() {
            return Some(other.clone());
        }
        let (own, others) = (one.as_object()?, other.as_object()?);
        let mut joined = own.clone();
        for keyword in own.keys().chain(others.keys().filter(|keyword| !own.contains_key(*keyword))) {
            let value = match (keyword.as_str(), own.get(keyword), others.get(keyword)) {
                ("required" | "description" | "examples" | "nullable", ..) => continue,
                (_, left, right) if left == right => continue,
                ("properties", Some(_), Some(_)) => Some(self.joined_properties(one, other)?),
                ("items" | "additionalProperties", Some(left), Some(right)) => Some(self.joined(left, right)?),
                ("$ref", Some(left), Some(right)) => Some(self.joined_references(left, right)?),
                ("anyOf", Some(Json::Array(left)), Some(Json::Array(right))) if left.len() == right.len() => {
                    Some(left.iter().zip(right).map(|(left, right)| self.joined(left, right)).collect::<Option<_>>()?)
                }
                ("type", Some(left), Some(right)) if is_number(left) && is_number(right) => Some("number".into()),
                ("enum", Some(Json::Array(left)), Some(Json::Array(right))) => {
                    Some(left.iter().chain(right.iter().filter(|value| !left.contains(value))).cloned().collect())
                }
                ("enum" | "format", ..) => None,
                _ => return None,
            };
            match value {
                Some(value) => joined.insert(keyword.clone(), value),
                None => joined.shift_remove(keyword),
            };
        }
        (one["properties"].is_null() || outline(one) == outline(other)).then(|| with_nullable(joined, other))
    }

    fn joined_properties(&self, one: &Json, other: &Json) -> Option<Json> {
        let mut unions_left = properties(one).count() / PROPERTIES_PER_UNION;
        let joined = properties(one).map(|(key, own)| {
            let twin = property(other, key)?;
            let schema = self.joined(own, twin).or_else(|| {
                unions_left = unions_left.checked_sub(1)?;
                self.union_of_scalars(own, twin)
            });
            Some((key.clone(), schema?))
        });
        joined.collect::<Option<Object>>().map(Json::Object)
    }

    /// Recursion wins over a shape, so that references to shapes never form a cycle.
    fn joined_references(&self, one: &Json, other: &Json) -> Option<Json> {
        let leader = |target: Target| match target {
            Target::Shape(shape) => Some(self.leaders[shape]),
            Target::Key(key) => self.mains.get(&key).copied(),
        };
        let (own, others) = (Target::of(one)?, Target::of(other)?);
        (leader(own)? == leader(others)?).then(|| if matches!(own, Target::Key(_)) { one } else { other }.clone())
    }

    fn union_of_scalars(&self, one: &Json, other: &Json) -> Option<Json> {
        let mut members: Vec<Json> = Vec::new();
        for member in scalars(one)?.into_iter().chain(scalars(other)?) {
            match members.iter_mut().find_map(|known| Some((self.joined(known, &member)?, known))) {
                Some((joined, known)) => *known = joined,
                None => members.push(member),
            }
        }
        let mut union = Object::from_iter([("anyOf".to_owned(), json!(members))]);
        union.extend(one.get("description").map(|text| ("description".to_owned(), text.clone())));
        let union = with_nullable(with_nullable(union, one).as_object()?.clone(), other);
        (members.len() == 2).then_some(union)
    }
}

fn is_number(name: &Json) -> bool {
    name == "integer" || name == "number"
}

/// The alternatives of a schema, if each is a plain type.
fn scalars(schema: &Json) -> Option<Vec<Json>> {
    let members = schema["anyOf"].as_array().map_or(std::slice::from_ref(schema), Vec::as_slice);
    let plain = |member: &Json| {
        let name = &member["type"];
        (is_number(name) || name == "string" || name == "boolean").then(|| json!({ "type": name }))
    };
    members.iter().map(plain).collect()
}

fn with_nullable(mut schema: Object, like: &Json) -> Json {
    if like["nullable"] == true && !schema.contains_key("nullable") {
        schema.shift_insert(1.min(schema.len()), "nullable".to_owned(), true.into());
    }
    schema.into()
}
