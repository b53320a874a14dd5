//! Drops what nothing uses.

use oa_api::Json;
use oa_openapi::{Kind, Object, pointer};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Need, Step, component_of, each_reference};

/// Keeps the components that `is_root` picks by section, name and value, and those that something kept refers to.
/// `hidden` has the tags of the components that were removed.
pub(super) fn drop_unreached(
    document: &mut Json,
    is_root: &dyn Fn(&str, &str, &Json) -> bool,
    hidden: &FxHashMap<String, Vec<String>>,
) -> Vec<Need> {
    let mut reached = FxHashSet::default();
    let mut needs = Vec::new();
    let outside = document.as_object().into_iter().flatten().filter(|(key, _)| *key != "components");
    let mut waiting: Vec<(String, &Json)> = outside.map(|(key, value)| (pointer::join("", key), value)).collect();
    for (section, entries) in document["components"].as_object().into_iter().flatten() {
        for (name, entry) in entries.as_object().into_iter().flatten().filter(|(name, it)| is_root(section, name, it)) {
            reached.insert(pointer_to(section, name));
            waiting.push((pointer_to(section, name), entry));
        }
    }
    while let Some((at, value)) = waiting.pop() {
        each_reference(value, &mut |steps, reference| {
            let Some(component) = component_of(reference) else { return };
            if let Some(tags) = hidden.get(&component) {
                needs.push(Need { at: Step::pointer(&at, steps), component, tags: tags.clone() });
            } else if !reached.contains(&component) {
                waiting.extend(document.pointer(&component).map(|target| (component.clone(), target)));
                reached.insert(component);
            }
        });
    }
    for (section, entries) in document["components"].as_object_mut().into_iter().flatten() {
        if let Json::Object(entries) = entries {
            entries.retain(|name, _| reached.contains(&pointer_to(section, name)));
        }
    }
    needs
}

fn pointer_to(section: &str, name: &str) -> String {
    pointer::join(&pointer::join("/components", section), name)
}

/// The texts under `key` in every object of a kind.
fn texts(document: &Json, wanted: Kind, key: &str) -> FxHashSet<String> {
    let mut found = FxHashSet::default();
    oa_openapi::walk(document, &mut |kind, _, object| {
        if let Some(value) = object.get(key).filter(|_| kind == wanted) {
            let values = value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice);
            found.extend(values.iter().filter_map(Json::as_str).map(str::to_owned));
        }
    });
    found
}

/// A link to an operation that is gone would name it.
pub(super) fn drop_dead_links(document: &mut Json) {
    let ids = texts(document, Kind::Operation, "operationId");
    let resolver = oa_openapi::Resolver::new(document);
    let mut dead = Vec::new();
    oa_openapi::walk(document, &mut |kind, at, link| {
        if kind != Kind::Link {
            return;
        }
        let shared =
            link.get("$ref").and_then(|reference| resolver.resolve(reference.as_str()?, at)?.value.as_object());
        let text = |key: &str| shared.unwrap_or(link).get(key)?.as_str();
        let leads_nowhere = |reference: &str| reference.starts_with('#') && resolver.resolve(reference, at).is_none();
        if text("operationId").is_some_and(|id| !ids.contains(id)) || text("operationRef").is_some_and(leads_nowhere) {
            dead.push(at.to_owned());
        }
    });
    for at in dead {
        let links = pointer::parent(&at).and_then(|parent| document.pointer_mut(parent)?.as_object_mut());
        links.zip(pointer::keys(&at).next_back()).map(|(links, name)| links.shift_remove(&*name));
    }
}

/// Schemes go, and so do the OAuth scopes that only other audiences' operations ask for.
pub(super) fn drop_unused_security(document: &mut Json) {
    let mut used: FxHashMap<String, Vec<Json>> = FxHashMap::default();
    oa_openapi::walk(document, &mut |kind, _, requirement| {
        for (scheme, scopes) in requirement.iter().filter(|_| kind == Kind::SecurityRequirement) {
            used.entry(scheme.clone()).or_default().extend(scopes.as_array().into_iter().flatten().cloned());
        }
    });
    let Some(Json::Object(schemes)) = document.pointer_mut("/components/securitySchemes") else { return };
    schemes.retain(|name, scheme| {
        let Some(scopes) = used.get(name) else { return false };
        for flow in scheme.get_mut("flows").and_then(Json::as_object_mut).into_iter().flat_map(Object::values_mut) {
            if let Some(Json::Object(known)) = flow.get_mut("scopes") {
                known.retain(|scope, _| scopes.iter().any(|used| used == scope));
            }
        }
        true
    });
}

pub(super) fn drop_unused_tags(document: &mut Json) {
    let mut used = texts(document, Kind::Operation, "tags");
    if let Some(Json::Array(tags)) = document.get_mut("tags") {
        let is_used = |tag: &Json, used: &FxHashSet<String>| tag["name"].as_str().is_some_and(|it| used.contains(it));
        while let Some(parent) = tags
            .iter()
            .filter(|tag| is_used(tag, &used))
            .filter_map(|tag| tag["parent"].as_str())
            .find(|it| !used.contains(*it))
        {
            used.insert(parent.to_owned());
        }
        tags.retain(|tag| is_used(tag, &used));
    }
    if let Some(Json::Array(groups)) = document.get_mut("x-tagGroups") {
        groups.retain_mut(|group| {
            let Some(Json::Array(names)) = group.get_mut("tags") else { return true };
            names.retain(|name| name.as_str().is_some_and(|name| used.contains(name)));
            !names.is_empty()
        });
    }
}
