//! Validation rules: the input that they declare, and the data that passes them.

mod field;
mod notes;
mod rule;

use std::collections::HashSet;

use oa_eval::{Array, Entry, Key, Machine, Probe, Runtime, Text, Usage, Value, name};
use oa_infer::Declaration;
use oa_php::Name;

use self::field::Field;

pub(crate) fn register(runtime: &mut Runtime) {
    runtime.define("OaGen\\Laravel\\applyRules", |machine, args| {
        apply(machine, args.get(0), args.get(1), args.given(2).is_none_or(|given| given.truth() != Some(false)))
    });
    runtime.define("OaGen\\Laravel\\ruleText", |machine, args| {
        let text = rule::list(machine, args.get(0)).iter().map(rule::Rule::to_string).collect::<Vec<_>>().join("|");
        machine.string(&text)
    });
}

fn apply(machine: &mut Machine, data: &Value, rules: &Value, may_stand_for_input: bool) -> Value {
    let rules = machine.elements(rules);
    let bounded = |mut path: Vec<Name>| {
        if path.len() > usize::from(oa_eval::limits::VALUE_DEPTH) {
            machine.reach_limit("the parts of a rule's key");
            path.clear();
        }
        path
    };
    let paths: Vec<_> = rules.entries().iter().map(|(key, _)| segments(&key.to_name())).map(bounded).collect();
    let parents: HashSet<_> = paths.iter().flat_map(|path| (1..path.len()).map(|length| &path[..length])).collect();
    let has_unknown_keys = rules.rest().is_some()
        || rules
            .entries()
            .iter()
            .zip(&paths)
            .any(|((key, _), path)| path.first() == Some(&name!("*")) && !key.to_name().starts_with('*'));
    if has_unknown_keys && may_stand_for_input && holds_input(data) {
        let reason = machine.string("not all of these rules are known, so an input may be missing");
        machine.emit(name!("gap"), vec![reason]);
    }
    let mut distinct = Vec::new();
    let described = rules.entries().iter().zip(&paths).map(|((_, entry), path)| {
        let rules = rule::list(machine, &entry.value);
        let mut field = Field::of(machine, path, &rules, parents.contains(&path[..]));
        field.is_required &= !entry.is_optional();
        if rules.iter().any(|rule| rule.is_certain && rule.name == "distinct") && path.ends_with(&[name!("*")]) {
            distinct.push(&path[..path.len() - 1]);
        }
        (path.clone(), field, entry)
    });
    let mut fields: Vec<_> = described.collect();
    let needed: Vec<Vec<Name>> = (fields.iter().filter(|(_, field, _)| field.is_required))
        .flat_map(|(path, ..)| required_parents(path, &fields).map(<[Name]>::to_vec))
        .collect();
    for (_, parent, _) in fields.iter_mut().filter(|(path, ..)| needed.contains(path)) {
        parent.keywords.remove("nullable");
    }
    let mut validated = Array::default();
    for (path, field, entry) in fields.iter().filter(|(path, field, _)| !path.is_empty() && !field.is_forbidden) {
        let held = held_under(machine, data, path[0]);
        let replaced = || replaced_input(machine, data, path[0]).filter(|_| may_stand_for_input);
        if let Some(probe) = probe_of(&held, path[0]).or_else(replaced) {
            let is_filled_in = path.len() == 1 && is_filled_in(machine, data, path[0], &probe);
            let place = |path: &[Name]| probe.path.iter().chain(&path[1..]).copied().collect();
            let declare = |machine: &mut Machine, path: &[Name], field: &Field, entry: Option<&Entry>| {
                Declaration {
                    source: if field.is_file() { name!("file") } else { probe.source },
                    path: place(path),
                    like: field.like.clone(),
                    keywords: field.keywords.clone().into(),
                    required: field.is_required && !is_filled_in,
                    doc: entry.and_then(|entry| entry.doc.clone()),
                    origin: entry.and_then(|entry| entry.origin),
                }
                .report(machine);
            };
            declare(machine, path, field, Some(entry));
            for list in distinct.iter().filter(|list| !list.is_empty() && **list == &path[..path.len() - 1]) {
                declare(machine, list, &Field::of_distinct_items(), None);
            }
            for parent in required_parents(path, &fields).filter(|_| field.is_required) {
                declare(machine, parent, &Field::required(), None);
            }
            if let Some(twin) = field.confirmation(path) {
                let mut path = place(path);
                path.pop();
                path.push(twin);
                let Field { like, keywords, is_required: required, .. } = field.clone();
                let (source, keywords, origin) = (probe.source, keywords.into(), entry.origin);
                Declaration { source, path, like, keywords, required, doc: None, origin }.report(machine);
            }
        }
        if path[0] == "*" {
            validated.add_rest(oa_eval::Keys::List, held);
        } else if !field.is_excluded {
            let is_certain = (path.len() == 1 && field.is_required)
                || validated.entry(path[0]).is_some_and(|known| !known.is_optional());
            validated.insert(path[0].into(), Entry::new(held).optional_if(!is_certain));
        }
    }
    // Rules under computed keys let further input through.
    if let Some(rest) = rules.rest() {
        validated.add_rest(rest.keys, held_under(machine, data, name!("*")));
    }
    validated.into()
}

fn holds_input(data: &Value) -> bool {
    let is_input =
        |value: &Value| value.members().iter().any(|it| it.as_unknown().is_some_and(|it| it.probe.is_some()));
    is_input(data) || data.merged_array().is_some_and(|array| is_input(&array.any_value()) || array.rest().is_some())
}

/// A backslash keeps a dot inside a key.
fn segments(key: &str) -> Vec<Name> {
    let escaped = key.replace("\\.", "\0");
    let parts = escaped.split('.').filter(|part| !part.is_empty());
    parts
        .map(|part| if part.contains(Text::HOLE) { name!("*") } else { Name::from(&part.replace('\0', ".")) })
        .collect()
}

/// A required `a.b` needs its `a`, whether or not that has `sometimes` or `nullable`. Only excluding `a` excuses it.
fn required_parents<'a>(path: &'a [Name], all: &'a [(Vec<Name>, Field, &Entry)]) -> impl Iterator<Item = &'a [Name]> {
    let is_optional = |parent: &[Name]| all.iter().any(|(path, field, _)| path == parent && field.may_be_excluded);
    let parents = (1..path.len()).rev().map(|length| &path[..length]);
    parents
        .take_while(move |parent| path[parent.len()] != "*" && parent[parent.len() - 1] != "*" && !is_optional(parent))
}

/// What the data holds under a key, without noting that as a read.
fn held_under(machine: &Machine, data: &Value, key: Name) -> Value {
    let held = data.map_members(|member| match member {
        Value::Unknown(unknown) => Value::Unknown(unknown.child(key)),
        Value::Array(array) if key == "*" => array.any_value(),
        Value::Array(array) => array.lookup(&Key::from(key).into()).0,
        _ => Value::Never,
    });
    if held.is_never() { machine.unknown("the validated data has no `{}`", key) } else { held }
}

/// Which piece of the request a key of the data is, if it is one.
fn probe_of(held: &Value, key: Name) -> Option<Probe> {
    let own = held.as_unknown().and_then(|unknown| unknown.probe.clone());
    own.filter(|probe| probe.path.last() == Some(&key) || key != "*" && probe.source != "path")
}

/// Whether the application has put a default in the data, where the client leaves the field out.
fn is_filled_in(machine: &Machine, data: &Value, key: Name, probe: &Probe) -> bool {
    let is_default = |usage: &Usage| matches!(usage, Usage::Defaulted(default) if !default.is_null());
    data.merged_array().is_some_and(|data| data.entry(key).is_some_and(|entry| !entry.is_optional()))
        && machine.record.observations.iter().any(|read| read.probe == *probe && is_default(&read.usage))
}

/// For a key whose value the application has replaced. If it read the same key to do so, the client still sends it.
fn replaced_input(machine: &Machine, data: &Value, key: Name) -> Option<Probe> {
    let mut read = machine.record.observations.iter().map(|observation| &observation.probe);
    let was_read = read.find(|probe| probe.path == [key] && !matches!(probe.source.as_str(), "header" | "cookie"));
    let is_lost = data.as_unknown().is_some() || data.merged_array().is_some_and(|array| array.entries().is_empty());
    was_read.cloned().or_else(|| is_lost.then(|| Probe { source: name!("input"), path: vec![key] }))
}
