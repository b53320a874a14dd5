//! Cuts a document down to what one audience may see.

mod derived;
mod examples;
mod marking;
mod pruning;

use oa_annotations::AUDIENCES_KEY;
use oa_api::Json;
use oa_openapi::{Kind, Object, pointer};
use rustc_hash::{FxHashMap, FxHashSet};

pub(crate) use self::marking::mark;
use crate::audience::{Audience, tags_of};
use crate::schemas::REFERENCE_PREFIX;

/// Beside an `enum`, until the document is partitioned: each `value` that only some may see, with its tags.
pub(crate) const CHOICES_KEY: &str = "x-oa-restricted-choices";

/// A reference from something that is kept to a component that is tagged for others.
pub(crate) struct Need {
    pub at: String,
    pub component: String,
    pub tags: Vec<String>,
}

/// The full document loses only the partial tags, and the inferred components that nothing refers to.
pub(crate) fn keep_all(document: &mut Json, inferred: &FxHashSet<String>) {
    let is_root = |section: &str, name: &str, _: &Json| section != "schemas" || !inferred.contains(name);
    pruning::drop_unreached(document, &is_root, &FxHashMap::default());
    strip_tags(document);
}

/// Operations for other audiences are gone already.
pub(crate) fn keep_for(audience: &Audience, document: &mut Json, inferred: &FxHashSet<String>) -> Vec<Need> {
    derived::hide(document, audience);
    examples::forget_hidden_properties(document, audience);
    let mut hidden = FxHashMap::default();
    for (section, entries) in document["components"].as_object().into_iter().flatten() {
        for (name, entry) in entries.as_object().into_iter().flatten().filter(|(_, it)| !audience.sees_value(it)) {
            hidden.insert(pointer::join(&pointer::join("/components", section), name), tags_of(entry));
        }
    }
    remove_hidden(document, audience);
    oa_openapi::walk_mut(document, &mut |kind, _, object| {
        if let Some(Json::Object(mapping)) = object.get_mut("mapping").filter(|_| kind == Kind::Discriminator) {
            mapping
                .retain(|_, target| !target.as_str().and_then(component_of).is_some_and(|it| hidden.contains_key(&it)));
        }
    });
    pruning::drop_dead_links(document);
    let is_root = |section: &str, name: &str, entry: &Json| match section {
        "securitySchemes" => true,
        "schemas" if inferred.contains(name) => false,
        _ => audience.is_named_in(&tags_of(entry)),
    };
    let needs = pruning::drop_unreached(document, &is_root, &hidden);
    pruning::drop_unused_security(document);
    pruning::drop_unused_tags(document);
    strip_tags(document);
    needs
}

/// The pointers of keys that must have been meant to give partial tags, and do not.
pub(crate) fn misspelt_tags(document: &Json) -> Vec<String> {
    fn search<'a>(value: &'a Json, steps: &mut Vec<Step<'a>>, found: &mut Vec<String>) {
        let fields = value.as_object().into_iter().flatten().map(|(key, child)| (Step::Key(key), child));
        let items = value.as_array().into_iter().flatten().enumerate().map(|(index, item)| (Step::Index(index), item));
        for (step, child) in fields.chain(items) {
            steps.push(step);
            if let Step::Key(key) = step
                && key != AUDIENCES_KEY
                && key.starts_with(['x', 'X'])
                && key.len().abs_diff(AUDIENCES_KEY.len()) <= MAX_TYPOS
                && strsim::osa_distance(&key.to_lowercase().replace('_', "-"), AUDIENCES_KEY) <= MAX_TYPOS
            {
                found.push(Step::pointer("", steps));
            }
            search(child, steps, found);
            steps.pop();
        }
    }
    const MAX_TYPOS: usize = 3;
    let mut found = Vec::new();
    search(document, &mut Vec::new(), &mut found);
    found
}

/// The pointer of the component that a reference, or the bare name in a discriminator's mapping, leads into.
fn component_of(reference: &str) -> Option<String> {
    if !reference.contains(['#', '/']) {
        return Some(format!("{}{reference}", &REFERENCE_PREFIX[1..]));
    }
    let inside = reference.strip_prefix('#').filter(|at| at.starts_with("/components/"))?;
    Some(inside[..inside.match_indices('/').nth(3).map_or(inside.len(), |(end, _)| end)].to_owned())
}

/// Calls `visit` with the keys that lead to each `$ref` or discriminator mapping, and with its text.
pub(crate) fn each_reference<'a>(value: &'a Json, visit: &mut dyn FnMut(&[Step<'a>], &'a str)) {
    fn search<'a>(value: &'a Json, steps: &mut Vec<Step<'a>>, visit: &mut dyn FnMut(&[Step<'a>], &'a str)) {
        let mut enter = |step: Step<'a>, child: &'a Json| {
            steps.push(step);
            match (child, &steps[..]) {
                (Json::String(text), [.., Step::Key("$ref" | "defaultMapping")]) => visit(steps, text),
                (Json::String(text), [.., Step::Key("discriminator"), Step::Key("mapping"), _]) => visit(steps, text),
                _ => search(child, steps, visit),
            }
            steps.pop();
        };
        match value {
            Json::Object(object) => object.iter().for_each(|(key, child)| enter(Step::Key(key), child)),
            Json::Array(items) => items.iter().enumerate().for_each(|(index, item)| enter(Step::Index(index), item)),
            _ => {}
        }
    }
    search(value, &mut Vec::new(), visit);
}

#[derive(Clone, Copy)]
pub(crate) enum Step<'a> {
    Key(&'a str),
    Index(usize),
}

impl Step<'_> {
    fn pointer(start: &str, steps: &[Self]) -> String {
        let mut at = start.to_owned();
        for step in steps {
            match *step {
                Step::Key(key) => pointer::push(&mut at, key),
                Step::Index(index) => pointer::push_index(&mut at, index),
            }
        }
        at
    }
}

fn remove_hidden(value: &mut Json, audience: &Audience) {
    match value {
        Json::Object(object) => {
            object.retain(|_, child| audience.sees_value(child));
            object.values_mut().for_each(|child| remove_hidden(child, audience));
            let is_empty = |key: &str, child: &Json| match key {
                "parameters" | "required" => child.as_array().is_some_and(Vec::is_empty),
                "properties" | "callbacks" => child.as_object().is_some_and(Object::is_empty),
                _ => false,
            };
            object.retain(|key, child| !is_empty(key, child));
        }
        Json::Array(items) => {
            items.retain(|item| audience.sees_value(item));
            items.iter_mut().for_each(|item| remove_hidden(item, audience));
        }
        _ => {}
    }
}

fn strip_tags(value: &mut Json) {
    match value {
        Json::Object(object) => {
            if object.keys().any(|key| key == AUDIENCES_KEY || key == CHOICES_KEY) {
                object.retain(|key, _| key != AUDIENCES_KEY && key != CHOICES_KEY);
            }
            object.values_mut().for_each(strip_tags);
        }
        Json::Array(items) => items.iter_mut().for_each(strip_tags),
        _ => {}
    }
}
