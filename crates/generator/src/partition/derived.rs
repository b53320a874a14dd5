//! What exists only for the sake of something hidden, or speaks of it.

use oa_annotations::AUDIENCES_KEY;
use oa_api::Json;
use oa_openapi::{Kind, METHODS, Object, pointer};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{CHOICES_KEY, component_of};
use crate::audience::Audience;

pub(super) fn hide(document: &mut Json, audience: &Audience) {
    hide_emptied(document, audience, Kind::PathItem);
    hide_emptied(document, audience, Kind::Callback);
    forget_in_links(document, audience);
    let choices = hidden_choices(document, audience);
    oa_openapi::walk_mut(document, &mut |kind, _, object| match kind {
        Kind::Schema => {
            forget_mappings(object, audience);
            let names: Vec<String> = hidden_entries(object.get("properties"), audience).cloned().collect();
            object.get_mut("properties").into_iter().for_each(|fields| forget_sentences(fields, &names));
        }
        Kind::Operation => {
            let names = hidden_parameters(object.get("parameters"), audience);
            object.get_mut("parameters").into_iter().for_each(|fields| forget_sentences(fields, &names));
        }
        _ => {}
    });
    for (at, values) in choices {
        document.pointer_mut(&at).and_then(Json::as_object_mut).into_iter().for_each(|it| forget_choices(it, &values));
    }
}

fn hidden_entries<'a>(entries: Option<&'a Json>, audience: &Audience) -> impl Iterator<Item = &'a String> {
    let entries = entries.and_then(Json::as_object).into_iter().flatten();
    entries.filter(|(_, value)| !audience.sees_value(value)).map(|(name, _)| name)
}

fn hidden_parameters(parameters: Option<&Json>, audience: &Audience) -> Vec<String> {
    let hidden = parameters.and_then(Json::as_array).into_iter().flatten().filter(|it| !audience.sees_value(it));
    hidden.filter_map(|it| Some(it["name"].as_str()?.trim_end_matches("[]").to_owned())).collect()
}

/// A path, webhook or callback whose operations are all hidden goes with them, and so does a reference to one.
fn hide_emptied(document: &mut Json, audience: &Audience, wanted: Kind) {
    let mut emptied: FxHashMap<String, Json> = FxHashMap::default();
    let mut references = Vec::new();
    oa_openapi::walk(document, &mut |kind, at, object| {
        if kind != wanted {
            return;
        }
        let is_member =
            |key: &str| if kind == Kind::PathItem { METHODS.contains(&key) } else { !key.starts_with("x-") };
        let members: Vec<&Json> = object.iter().filter(|(key, _)| is_member(key)).map(|(_, it)| it).collect();
        if let Some(first) = members.first().filter(|_| members.iter().all(|it| !audience.sees_value(it))) {
            emptied.insert(at.to_owned(), first[AUDIENCES_KEY].clone());
        }
        let target = object.get("$ref").and_then(|it| it.as_str()?.strip_prefix('#'));
        references.extend(target.map(|target| (at.to_owned(), target.to_owned())));
    });
    for (at, target) in references {
        let own = document.pointer(&target).filter(|it| !audience.sees_value(it)).map(|it| &it[AUDIENCES_KEY]);
        if let Some(tags) = emptied.get(&target).or(own).cloned() {
            emptied.insert(at, tags);
        }
    }
    for (at, tags) in emptied {
        document.pointer_mut(&at).into_iter().for_each(|object| object[AUDIENCES_KEY] = tags.clone());
    }
}

/// A link sets no hidden parameter, and takes its values from no hidden field.
fn forget_in_links(document: &mut Json, audience: &Audience) {
    let mut by_operation: FxHashMap<String, Vec<String>> = FxHashMap::default();
    let mut fields = FxHashSet::default();
    oa_openapi::walk(document, &mut |kind, at, object| match kind {
        Kind::Operation => {
            let names = hidden_parameters(object.get("parameters"), audience);
            let id = object.get("operationId").and_then(Json::as_str).map(str::to_owned);
            by_operation.extend(id.into_iter().chain([format!("#{at}")]).map(|key| (key, names.clone())));
            fields.extend(names);
        }
        Kind::Schema => fields.extend(hidden_entries(object.get("properties"), audience).cloned()),
        _ => {}
    });
    let reads_hidden = |value: &Json| {
        let expression = value.as_str().filter(|text| text.starts_with('$'));
        expression.is_some_and(|text| text.split(['/', '.']).skip(2).any(|key| fields.contains(key)))
    };
    oa_openapi::walk_mut(document, &mut |kind, _, link| {
        if kind != Kind::Link {
            return;
        }
        let target = link.get("operationId").or(link.get("operationRef")).and_then(Json::as_str);
        let hidden = target.and_then(|target| by_operation.get(target)).map_or(&[][..], Vec::as_slice);
        if let Some(Json::Object(parameters)) = link.get_mut("parameters") {
            let is_hidden = |name: &str| hidden.iter().any(|it| name == it || name.ends_with(&format!(".{it}")));
            parameters.retain(|name, value| !is_hidden(name) && !reads_hidden(value));
        }
        if let Some(Json::Object(body)) = link.get_mut("requestBody") {
            body.retain(|name, value| !fields.contains(name) && !reads_hidden(value));
        }
        link.retain(|key, value| key != "requestBody" || !reads_hidden(value));
    });
}

fn forget_mappings(schema: &mut Object, audience: &Audience) {
    let members = ["oneOf", "anyOf"].iter().filter_map(|key| schema.get(*key)?.as_array()).flatten();
    let hidden = members.filter(|member| !audience.sees_value(member));
    let targets: Vec<String> = hidden.filter_map(|member| component_of(member["$ref"].as_str()?)).collect();
    if let Some(Json::Object(mapping)) = schema.get_mut("discriminator").and_then(|it| it.get_mut("mapping")) {
        mapping.retain(|_, target| !target.as_str().and_then(component_of).is_some_and(|it| targets.contains(&it)));
    }
}

/// Takes out each sentence of a description that names one of the fields in backticks, as "Required with `cost`." does.
fn forget_sentences(value: &mut Json, names: &[String]) {
    let mentions = |sentence: &&str| {
        let mut quoted = sentence.split('`').skip(1).step_by(2);
        quoted.any(|path| path.split('.').any(|key| names.iter().any(|name| name == key)))
    };
    match value {
        _ if names.is_empty() => {}
        Json::Array(items) => items.iter_mut().for_each(|item| forget_sentences(item, names)),
        Json::Object(object) => {
            if let Some(text) = object.get("description").and_then(Json::as_str).filter(|text| mentions(text)) {
                let sentences = text.split_inclusive('\n').flat_map(|line| line.split_inclusive(". "));
                let kept: String = sentences.filter(|sentence| !mentions(sentence)).collect();
                set_description(object, &kept);
            }
            object.values_mut().for_each(|child| forget_sentences(child, names));
        }
        _ => {}
    }
}

fn set_description(object: &mut Object, text: &str) {
    match text.trim() {
        "" => object.shift_remove("description"),
        text => object.insert("description".to_owned(), text.into()),
    };
}

/// The values to forget, by the pointer of each schema that has them, each use of that, and each parameter around one.
fn hidden_choices(document: &Json, audience: &Audience) -> Vec<(String, Vec<Json>)> {
    let mut found = Vec::new();
    oa_openapi::walk(document, &mut |kind, at, schema| {
        let reference = schema.get("$ref").and_then(|it| document.pointer(it.as_str()?.strip_prefix('#')?));
        let choices = schema.get(CHOICES_KEY).or_else(|| reference?.get(CHOICES_KEY)).filter(|_| kind == Kind::Schema);
        let hidden = choices.and_then(Json::as_array).into_iter().flatten().filter(|it| !audience.sees_value(it));
        let values: Vec<Json> = hidden.map(|choice| choice["value"].clone()).collect();
        if !values.is_empty() {
            let is_wrapped = |at: &&str| at.ends_with("/schema") || at.ends_with("/items");
            let holders = std::iter::successors(Some(at), |at| Some(*at).filter(is_wrapped).and_then(pointer::parent));
            found.extend(holders.map(|at| (at.to_owned(), values.clone())));
        }
    });
    found
}

fn forget_choices(holder: &mut Object, values: &[Json]) {
    if let Some(text) = holder.get("description").and_then(Json::as_str) {
        let items: Vec<String> = values
            .iter()
            .map(|it| format!("- `{}`", it.as_str().map_or_else(|| it.to_string(), str::to_owned)))
            .collect();
        let kept: String =
            text.split_inclusive('\n').filter(|line| !items.iter().any(|it| line.starts_with(it))).collect();
        set_description(holder, &kept);
    }
    holder.retain(|key, value| match (key.as_str(), value) {
        ("enum" | "examples" | "example" | "default", Json::Array(listed)) => {
            listed.retain(|value| !values.contains(value));
            !listed.is_empty()
        }
        ("example" | "default" | "const", value) => !values.contains(value),
        _ => true,
    });
}
