//! Functions that make one array of several.

use super::arrays::{filtered, holds_for_any, kept, thinned, with_rest_of};
use super::{Library, each_array};
use crate::{Args, Array, Entry, Key, Keys, Machine, Value};

pub(super) fn register(library: &mut Library) {
    library.define("array_merge", |machine, args| fold(machine, args, Array::append));
    library.define("array_merge_recursive", |machine, args| fold(machine, args, merge_deeply));
    library.define("array_replace", |machine, args| fold(machine, args, |all, more| replace(all, more, false)));
    library
        .define("array_replace_recursive", |machine, args| fold(machine, args, |all, more| replace(all, more, true)));
    library.on_array("array_diff_key", |_, array, args| select(array, args, false, has_key));
    library.on_array("array_diff", |machine, array, args| select_by_value(machine, array, args, false));
    library.on_array("array_intersect", |machine, array, args| select_by_value(machine, array, args, true));
    library.on_array("array_diff_assoc", |_, array, args| select(array, args, false, has_pair));
    library.on_array("array_intersect_assoc", |_, array, args| select(array, args, true, has_pair));
    library.on_array("array_intersect_key", intersect_keys);
}

fn fold(machine: &mut Machine, args: &Args, add: impl Fn(&mut Array, &Array)) -> Value {
    let repeated = args.rest.as_ref().map(|rest| any_number_of(&machine.elements(rest)));
    args.values.iter().chain(&repeated).fold(Value::empty_array(), |all, more| {
        let more = if more.is_null() { &Value::empty_array() } else { more };
        each_array(machine, more, |machine, more| {
            each_array(machine, &all, |_, all| {
                let mut all = all.clone();
                add(&mut all, more);
                all.into()
            })
        })
    })
}

/// What merging any number of such arrays gives.
fn any_number_of(array: &Array) -> Value {
    let mut merged = Array::default();
    for (key, entry) in array.entries() {
        match key {
            Key::Int(_) => merged.add_rest(Keys::List, entry.value.clone()),
            Key::Str(_) => merged.insert(*key, entry.clone().optional_if(true)),
        }
    }
    with_rest_of(merged, array).into()
}

fn replace(all: &mut Array, more: &Array, is_deep: bool) {
    for (key, entry) in more.entries() {
        let value = match all.get(*key).filter(|_| is_deep) {
            Some(old) => old.map_members(|old| {
                entry.value.map_members(|new| match old.as_array().zip(new.as_array()) {
                    Some((old, new)) => {
                        let mut both = old.clone();
                        replace(&mut both, new, true);
                        both.into()
                    }
                    None => new.clone(),
                })
            }),
            None => entry.value.clone(),
        };
        all.insert(*key, entry.with(value));
    }
    more.rest().inspect(|rest| all.add_rest(rest.keys, rest.value.clone()));
}

fn merge_deeply(all: &mut Array, more: &Array) {
    let wrapped = |value: &Value| match value {
        Value::Array(array) => (**array).clone(),
        Value::Unknown(unknown) => Array::from_unknown(unknown),
        _ => {
            let mut list = Array::default();
            list.push(value.clone());
            list
        }
    };
    for (key, entry) in more.entries() {
        match (key, all.entry(*key)) {
            (Key::Int(_), _) => all.push_entry(entry.clone()),
            (Key::Str(_), None) => all.insert(*key, entry.clone()),
            (Key::Str(_), Some(old)) => {
                let both = old.value.map_members(|old| {
                    entry.value.map_members(|new| {
                        let mut both = wrapped(old);
                        merge_deeply(&mut both, &wrapped(new));
                        both.into()
                    })
                });
                let value = if old.is_optional() { both.join(entry.value.clone()) } else { both };
                all.insert(*key, entry.with(value));
            }
        }
    }
    more.rest().inspect(|rest| all.add_rest(rest.keys, rest.value.clone()));
}

/// Whether another array has something that matches this key and value.
type Match = fn(&Array, Key, &Value) -> Option<bool>;

fn has_key(other: &Array, key: Key, _: &Value) -> Option<bool> {
    let (value, is_certain) = other.lookup(&key.into());
    if value.is_never() { Some(false) } else { is_certain.then_some(true) }
}

fn has_pair(other: &Array, key: Key, value: &Value) -> Option<bool> {
    if has_key(other, key, value)? { Some(other.get(key)?.to_text()? == value.to_text()?) } else { Some(false) }
}

fn select_by_value(machine: &mut Machine, array: &Array, args: &Args, wanted: bool) -> Value {
    let others: usize = args.from_index(1).iter().filter_map(Value::as_array).map(|other| other.entries().len()).sum();
    if !machine.spend((array.entries().len() * others / 16) as u64) {
        return machine.reach_limit("steps");
    }
    select(array, args, wanted, |other, _, value| {
        holds_for_any(other, |held| Some(held.to_text()? == value.to_text()?))
    })
}

/// The entries for which `matches` gives `wanted` with each of the other arguments.
fn select(array: &Array, args: &Args, wanted: bool, matches: Match) -> Value {
    let selected = filtered(array, |key, entry| {
        let ask = |other: &Value| other.decide(|other| matches(other.as_array()?, key, &entry.value));
        let answers: Vec<_> = args.from_index(1).iter().map(ask).chain(args.rest.as_ref().map(|_| None)).collect();
        kept(
            entry,
            if answers.contains(&Some(!wanted)) { Some(false) } else { (!answers.contains(&None)).then_some(true) },
        )
    });
    thinned(with_rest_of(selected, array), array)
}

/// Where the keys to keep are known, an open array is closed to them.
fn intersect_keys(machine: &mut Machine, array: &Array, args: &mut Args) -> Value {
    let Some(allowed) = args.get(1).merged_array().filter(|allowed| allowed.rest().is_none() && array.rest().is_some())
    else {
        return select(array, args, true, has_key);
    };
    let mut closed = array.filter_map(|_, entry| Some(entry.clone()));
    for (key, _) in allowed.entries().iter().filter(|(key, _)| array.entry(*key).is_none()) {
        let (value, _) = array.lookup(&(*key).into());
        machine.observe(&value, crate::Usage::Read);
        if !value.is_never() {
            closed.insert(*key, Entry::new(value).optional_if(true));
        }
    }
    select(&closed, args, true, has_key)
}
