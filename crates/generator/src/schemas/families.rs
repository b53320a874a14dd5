//! Which components the shapes of one identity become.
//!
//! The body that saves the most repetition is the main *base*. A shape that it describes fully refers to it, and one
//! that has more extends it with `allOf`. The shapes that conflict with it choose a base of their own in the same way.

use std::cmp::Reverse;

use indexmap::IndexMap;
use oa_api::Json;
use oa_openapi::Object;
use oa_php::Name;
use serde_json::json;

use super::fit::{Fit, Fitter, properties, property, requires};
use super::{Shape, Target};

/// These keep the work linear in the number of shapes.
const MAX_CANDIDATES: usize = 12;
const MAX_SHARED_BASES: usize = 8;

/// A base with fewer properties than this is extended only by a shape that it makes half of.
const WORTH_EXTENDING: usize = 3;

#[derive(Default)]
pub(super) struct Plan {
    pub bases: Vec<Base>,
    /// The index of each key's main base.
    pub mains: IndexMap<Name, usize>,
    /// For each shape, its base and what it adds to that.
    pub placements: Vec<(usize, Option<Addition>)>,
}

pub(super) struct Base {
    pub key: Name,
    pub class: Option<Name>,
    pub body: Json,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Addition {
    pub body: Json,
    /// The properties that are new or newly required.
    pub gained: Vec<String>,
}

pub(super) fn plan(shapes: &[Shape]) -> Plan {
    let mut families: IndexMap<Name, Vec<usize>> = IndexMap::new();
    for (index, shape) in shapes.iter().enumerate() {
        families.entry(shape.identity.key).or_default().push(index);
    }
    families.values_mut().for_each(|members| members.sort_by_key(|member| Reverse(shapes[*member].uses)));
    let hopeful = Plan::of(&families, &Fitter::new(shapes, None));
    let to_main: Vec<Fit> = (hopeful.placements.iter().zip(shapes))
        .map(|((base, addition), shape)| match addition {
            _ if hopeful.mains[&shape.identity.key] != *base => Fit::Conflict,
            Some(_) => Fit::Narrower,
            None => Fit::Same,
        })
        .collect();
    // Recursion refers to a key's main component, which was taken to be every shape of that key.
    if to_main.iter().all(|fit| *fit == Fit::Same) || !shapes.iter().any(|shape| refers_to_key(&shape.body)) {
        return hopeful;
    }
    Plan::of(&families, &Fitter::new(shapes, Some(to_main)))
}

fn refers_to_key(value: &Json) -> bool {
    match value {
        Json::Object(object) => object.values().any(refers_to_key),
        Json::Array(items) => items.iter().any(refers_to_key),
        _ => matches!(Target::of(value), Some(Target::Key(_))),
    }
}

impl Plan {
    fn of(families: &IndexMap<Name, Vec<usize>>, fitter: &Fitter) -> Self {
        let mut plan = Self { placements: vec![(0, None); fitter.shapes.len()], ..Self::default() };
        for (key, members) in families {
            plan.mains.insert(*key, plan.bases.len());
            let mut waiting = members.clone();
            for _ in 0..MAX_SHARED_BASES {
                if waiting.len() < 2 {
                    break;
                }
                let body = best_base(&waiting, fitter);
                let identity = fitter.shapes[waiting[0]].identity;
                waiting.retain(|member| {
                    let shape = &fitter.shapes[*member].body;
                    let fit = fit_to_base(shape, &body, fitter);
                    let addition = (fit == Fit::Narrower).then(|| addition(shape, &body, fitter));
                    plan.placements[*member] = (plan.bases.len(), addition);
                    fit == Fit::Conflict
                });
                plan.bases.push(Base { key: *key, class: identity.class, body });
            }
            for member in waiting {
                let shape = &fitter.shapes[member];
                plan.placements[member] = (plan.bases.len(), None);
                plan.bases.push(Base { key: *key, class: shape.identity.class, body: shape.body.clone() });
            }
        }
        plan
    }
}

fn shared_keys(one: &Json, other: &Json) -> usize {
    properties(one).filter(|(key, _)| property(other, key).is_some()).count()
}

fn fit_to_base(shape: &Json, base: &Json, fitter: &Fitter) -> Fit {
    if shape == base {
        return Fit::Same;
    }
    let shared = shared_keys(shape, base);
    let is_worthwhile = shared >= WORTH_EXTENDING || shared > 0 && shared * 2 >= properties(shape).count();
    match fitter.fit(shape, base) {
        Fit::Narrower if !is_worthwhile => Fit::Conflict,
        // Some of an enum's values are not the enum.
        _ if shape.get("enum") != base.get("enum") => Fit::Conflict,
        fit => fit,
    }
}

fn best_base(members: &[usize], fitter: &Fitter) -> Json {
    let shapes = || members.iter().map(|member| &fitter.shapes[*member]);
    let leader = &fitter.shapes[members[0]].body;
    let is_akin = |body: &&Json| shared_keys(body, leader) * 2 >= properties(leader).count().max(1);
    let akin: Vec<&Json> = shapes().map(|shape| &shape.body).filter(is_akin).collect();
    let common = (akin.len() > 1).then(|| common_part(&akin, fitter));
    let merit = |base: &&Json| {
        let (mut saved, mut whole) = (0, 0);
        for shape in shapes() {
            let fit = fit_to_base(&shape.body, base, fitter);
            saved += if fit == Fit::Conflict { 0 } else { shape.uses * shared_keys(&shape.body, base).max(1) };
            whole += usize::from(fit == Fit::Same);
        }
        (base["enum"].as_array().map_or(0, Vec::len), saved, whole)
    };
    let candidates = shapes().take(MAX_CANDIDATES).map(|shape| &shape.body).chain(&common);
    candidates.min_by_key(|base| Reverse(merit(base))).unwrap_or(leader).clone()
}

/// The properties that all the objects have, and those that some object has only at times.
fn common_part(objects: &[&Json], fitter: &Fitter) -> Json {
    let mut holders: IndexMap<&String, Vec<(&Json, bool)>> = IndexMap::new();
    for object in objects {
        for (key, schema) in properties(object) {
            holders.entry(key).or_default().push((schema, requires(object, key)));
        }
    }
    let (mut common, mut required) = (Object::new(), Vec::new());
    for (key, uses) in holders {
        let is_always_required = uses.iter().all(|(_, is_required)| *is_required);
        if is_always_required && uses.len() < objects.len() {
            continue;
        }
        let wider = |wide: Json, (next, _): &(&Json, bool)| widest(wide, next, fitter);
        if let Some(schema) = uses[1..].iter().try_fold(uses[0].0.clone(), wider) {
            common.insert(key.clone(), schema);
            required.extend(is_always_required.then(|| key.clone()));
        }
    }
    object_of(required, common)
}

fn widest(one: Json, other: &Json, fitter: &Fitter) -> Option<Json> {
    let or_null = |schema: &Json| {
        let mut schema = schema.as_object().filter(|schema| !schema.is_empty())?.clone();
        schema.shift_remove("nullable");
        schema.shift_insert(1.min(schema.len()), "nullable".to_owned(), true.into());
        Some(Json::Object(schema))
    };
    if fitter.fit(other, &one) != Fit::Conflict {
        return Some(one);
    }
    let takes_both = |wide: &Json| fitter.fit(&one, wide).max(fitter.fit(other, wide)) != Fit::Conflict;
    let unlisted = |schema: &Json| {
        let mut schema = schema.as_object().filter(|schema| schema.contains_key("type"))?.clone();
        schema.shift_remove("enum").map(|_| Json::Object(schema))
    };
    [Some(other.clone()), or_null(&one), or_null(other), unlisted(&one)].into_iter().flatten().find(takes_both)
}

fn object_of(required: Vec<String>, properties: Object) -> Json {
    let mut object = json!({ "type": "object" });
    if !required.is_empty() {
        object["required"] = required.into();
    }
    if !properties.is_empty() {
        object["properties"] = properties.into();
    }
    object
}

fn addition(shape: &Json, base: &Json, fitter: &Fitter) -> Addition {
    let (mut added, mut required, mut gained) = (Object::new(), Vec::new(), Vec::new());
    for (key, schema) in properties(shape) {
        let known = property(base, key);
        let is_newly_required = requires(shape, key) && !requires(base, key);
        // A newly required property is repeated, since validators and code generators look for it beside `required`.
        if is_newly_required || known.is_none_or(|known| fitter.fit(schema, known) != Fit::Same) {
            added.insert(key.clone(), schema.clone());
        }
        required.extend(is_newly_required.then(|| key.clone()));
        gained.extend((is_newly_required || known.is_none()).then(|| key.clone()));
    }
    let mut body = object_of(required, added);
    for (keyword, value) in shape.as_object().into_iter().flatten() {
        if !matches!(keyword.as_str(), "properties" | "required") && base.get(keyword) != Some(value) {
            body[keyword] = value.clone();
        }
    }
    Addition { body, gained }
}
