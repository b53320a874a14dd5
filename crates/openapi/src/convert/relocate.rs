//! Keeps references whole when what they point at is about to move or vanish.

use rustc_hash::FxHashMap;
use serde_json::Value;

use crate::references::{free_name, object_at};
use crate::{Kind, Object, Resolver, Version, pointer};

/// A relocated target may hold more such references. Chains of them are short.
const MAX_ROUNDS: usize = 16;

pub(super) fn before_converting(document: &mut Value, to: Version) {
    for _ in 0..MAX_ROUNDS {
        let moves = plan(document, to);
        if moves.is_empty() {
            break;
        }
        apply(document, &moves);
    }
    if let Some(components) = document.get_mut("components").and_then(Value::as_object_mut) {
        components.retain(|key, _| Kind::Components.field(key).is_none_or(|section| section.since <= to));
    }
}

enum Move {
    /// The version has no component section for the target, so it is copied to each use.
    Inline(Object),
    /// A schema that becomes a component, from this pointer.
    Name(String, Value),
    Respell(String),
}

/// What to do at each reference, by its pointer.
fn plan(document: &Value, to: Version) -> FxHashMap<String, Move> {
    let resolver = Resolver::new(document);
    let mut moves = FxHashMap::default();
    crate::walk(document, &mut |kind, at, object| {
        let Some(reference) = object.get("$ref").and_then(Value::as_str) else { return };
        let has_section = kind.section().is_none_or(|section| section.since <= to);
        let is_component = |at: &str| at.strip_prefix("/components/schemas/").is_some_and(|name| !name.contains('/'));
        if has_section && (kind != Kind::Schema || reference.strip_prefix('#').is_some_and(is_component)) {
            return;
        }
        let Some(target) = resolver.resolve(reference, at) else { return };
        let planned = if !has_section {
            let is_recursive = pointer::is_within(at, &target.pointer);
            let is_movable = !is_recursive && !target.pointer.starts_with("/paths/") || kind == Kind::MediaType;
            target.value.as_object().filter(|_| is_movable).cloned().map(Move::Inline)
        } else if is_component(&target.pointer) {
            (to == Version::V3_0).then(|| Move::Respell(pointer::to_reference(&target.pointer)))
        } else if may_move(document, &target.pointer, to) {
            Some(Move::Name(target.pointer, target.value.clone()))
        } else {
            None
        };
        moves.extend(planned.map(|planned| (at.to_owned(), planned)));
    });
    moves
}

/// Whether the way to a schema passes through something that the conversion rewrites.
fn may_move(document: &Value, target: &str, to: Version) -> bool {
    let mut ancestors = std::iter::successors(pointer::parent(target), |at| pointer::parent(at));
    if to > Version::V3_0 {
        let is_wrapped = |schema: &Value| {
            schema["allOf"].as_array().is_some_and(|parts| parts.len() == 1 || schema["nullable"] == true)
        };
        return ancestors.any(|at| document.pointer(at).is_some_and(is_wrapped));
    }
    let is_rewritten = |key: &str| {
        matches!(key, "allOf" | "anyOf" | "oneOf" | "webhooks" | "pathItems" | "mediaTypes")
            || Kind::Schema.field(key).is_some_and(|field| field.since > to)
    };
    pointer::keys(target).any(|key| is_rewritten(&key))
        || ancestors
            .any(|at| document.pointer(at).is_some_and(|schema| schema["type"].is_array() || schema["$id"].is_string()))
}

fn apply(document: &mut Value, moves: &FxHashMap<String, Move>) {
    let taken = document["components"]["schemas"].as_object().map(|schemas| schemas.keys().cloned().collect());
    let mut taken: Vec<String> = taken.unwrap_or_default();
    let mut named: Vec<(&str, String)> = Vec::new();
    crate::walk_mut(document, &mut |_, at, object| match moves.get(at) {
        Some(Move::Inline(target)) => {
            object.shift_remove("$ref");
            *object = target.clone().into_iter().chain(std::mem::take(object)).collect();
        }
        Some(Move::Respell(reference)) => drop(object.insert("$ref".into(), reference.as_str().into())),
        Some(Move::Name(source, _)) => {
            let known = named.iter().find(|(other, _)| other == source).map(|(_, name)| name.clone());
            let name = known.unwrap_or_else(|| {
                let wanted = pointer::keys(source).rfind(|key| key.parse::<usize>().is_err()).unwrap_or_default();
                let name = free_name(&wanted, |name| taken.iter().any(|other| other == name));
                taken.push(name.clone());
                named.push((source, name.clone()));
                name
            });
            object.insert("$ref".into(), format!("#/components/schemas/{name}").into());
        }
        None => {}
    });
    // Copied only now, so that the copies have their own references rewritten.
    for (source, name) in named {
        let original = moves.values().find_map(|planned| match planned {
            Move::Name(other, value) if other == source => Some(value),
            _ => None,
        });
        let schema = document.pointer(source).or(original).cloned().unwrap_or_default();
        if let Some(schemas) = object_at(document, "components").and_then(|components| object_at(components, "schemas"))
        {
            schemas[name] = schema;
        }
    }
}
