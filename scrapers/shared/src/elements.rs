//! Work on all the elements of an array, which keeps their comments and whether it is a list.

use oa_eval::{Array, Entry, Function, Keys, Label, Machine, Value, name};

pub(crate) const FUNCTIONS: &[Function] = &[
    ("surely", |_, args| (args.get(0).truth() == Some(true)).into()),
    ("items", |machine, args| items(machine, args.get(0))),
    ("mapEach", |machine, args| on_arrays(machine, args.get(0), |machine, array| map(machine, array, args.get(1)))),
    ("keep", |machine, args| on_arrays(machine, args.get(0), |machine, array| keep(machine, array, args.get(1)))),
    ("mapKeys", |machine, args| on_arrays(machine, args.get(0), |machine, array| rekey(machine, array, args.get(1)))),
    ("constantsOf", |machine, args| {
        let Some(class) = args.get(0).as_name().and_then(|class| machine.class(class)) else {
            return Value::empty_array();
        };
        let names = class.constants().map(|(constant, _)| constant.name);
        Value::map(names.map(|name| (name, machine.class_constant(class.name, name))))
    }),
    ("some", |machine, args| on_arrays(machine, args.get(0), |_, array| array.selection())),
    ("reordered", |machine, args| on_arrays(machine, args.get(0), |_, array| reordered(array))),
    ("withKeptKeys", |machine, args| on_arrays(machine, args.get(0), |_, array| with_kept_keys(array))),
    ("labelLike", |_, args| {
        let label = args.get(1).members().iter().find_map(|member| member.as_array()?.label);
        args.get(0).map_members(|member| match member.as_array().filter(|array| array.has_string_keys()) {
            Some(array) => labelled(array.clone(), label),
            None => member.clone(),
        })
    }),
    ("shapeOf", |_, args| {
        let mut reference = Array::default();
        reference.is_object = true;
        labelled(reference, args.get(0).as_name().map(Label::Recursion))
    }),
    ("firstOf", |machine, args| {
        let array = machine.elements(args.get(0));
        first(machine, array.entries().iter().map(|(_, entry)| entry), &array, args.get(1))
    }),
    ("lastOf", |machine, args| {
        let array = machine.elements(args.get(0));
        let later = array.rest().map_or(Value::Never, |rest| rest.value.clone());
        first(machine, array.entries().iter().rev().map(|(_, entry)| entry), &array, args.get(1)).join(later)
    }),
];

fn labelled(mut array: Array, label: Option<Label>) -> Value {
    array.label = label;
    array.into()
}

pub(crate) fn is_collection(machine: &mut Machine, value: &Value) -> bool {
    machine.is_instance(value, name!("Illuminate\\Support\\Enumerable"))
}

/// A default, which is called if it is a closure.
pub(crate) fn fallback(machine: &mut Machine, default: &Value) -> Value {
    default.map_members(|member| match member {
        Value::Closure(_) => machine.call(member, []),
        _ => member.clone(),
    })
}

pub(crate) fn items(machine: &mut Machine, value: &Value) -> Value {
    value.map_members(|member| match member {
        Value::Array(_) => member.clone(),
        Value::Null => Value::empty_array(),
        Value::Unknown(unknown) => Array::from_unknown(unknown).into(),
        Value::Object(_) if is_collection(machine, member) => machine.call_method(member, name!("all"), []),
        Value::Object(_) => {
            let is_arrayable = machine.is_instance(member, name!("Illuminate\\Contracts\\Support\\Arrayable"));
            let is_iterable = machine.has_method(member, name!("getIterator"));
            let converted = match () {
                () if is_arrayable => machine.call_method(member, name!("toArray"), []),
                () if !is_iterable && machine.has_method(member, name!("jsonSerialize")) => {
                    machine.call_method(member, name!("jsonSerialize"), [])
                }
                () => member.clone(),
            };
            Value::Array(machine.elements(&converted))
        }
        _ => Value::list([member.clone()]),
    })
}

pub(crate) fn on_arrays(
    machine: &mut Machine,
    value: &Value,
    mut change: impl FnMut(&mut Machine, &Array) -> Array,
) -> Value {
    let changed = value.without_null().map_members(|member| {
        let array = machine.elements(member);
        change(machine, &array).into()
    });
    if changed.is_never() { Value::empty_array() } else { changed }
}

/// A function given by its name gets no key, which it would take for an option.
fn apply(machine: &mut Machine, callback: &Value, value: &Value, key: Value) -> Value {
    match callback {
        Value::Str(_) => machine.call(callback, [value.clone()]),
        _ => machine.call(callback, [value.clone(), key]),
    }
}

fn map(machine: &mut Machine, array: &Array, callback: &Value) -> Array {
    machine.map_elements(array, |machine, key, value| apply(machine, callback, value, key))
}

fn rekey(machine: &mut Machine, array: &Array, callback: &Value) -> Array {
    let mut result = Array::default();
    for (key, entry) in array.entries() {
        let new = machine.on_entry(entry, |machine| apply(machine, callback, &entry.value, (*key).into()));
        match new.to_key() {
            Some(new) => result.insert(new, entry.clone()),
            None => result.add_rest(Keys::of(&new), entry.value.clone()),
        }
    }
    array.rest().inspect(|rest| result.add_rest(Keys::Str, rest.value.clone()));
    result
}

/// The alternatives of an element that may pass the test, and whether all of them do for certain.
fn passing(machine: &mut Machine, test: &Value, value: &Value, key: &Value) -> (Value, bool) {
    let mut is_certain = true;
    let passed = machine.for_each_member(value, |machine, member| {
        let verdict = if test.is_null() { member.truth() } else { apply(machine, test, member, key.clone()).truth() };
        is_certain &= verdict == Some(true);
        if verdict == Some(false) { Value::Never } else { member.clone() }
    });
    (passed, is_certain)
}

fn keep(machine: &mut Machine, array: &Array, test: &Value) -> Array {
    let mut kept = array.filter_map(|key, entry| {
        let (value, is_certain) = passing(machine, test, &entry.value, &key.into());
        Some(entry.with(value).optional_if(!is_certain))
    });
    if kept.entries().len() != array.entries().len() {
        kept.label = None;
        if array.is_list() {
            let with_gaps = std::mem::take(&mut kept);
            kept.append(&with_gaps);
        }
    }
    if let Some(rest) = array.rest() {
        let (value, _) = machine.repeat(&rest.value, |machine| passing(machine, test, &rest.value, &rest.keys.value()));
        kept.add_rest(rest.keys, value);
    }
    kept
}

/// A list whose every element is known is exact already.
fn with_kept_keys(array: &Array) -> Array {
    if array.is_list() && !array.is_exact() { Array::of(Keys::Kept, array.any_value()) } else { array.clone() }
}

fn reordered(array: &Array) -> Array {
    if !array.is_list() {
        return array.clone();
    }
    let mut list = Array::default();
    if array.has_certain_entry() {
        list.push(array.any_value());
    }
    list.add_rest(Keys::List, array.any_value());
    list
}

fn first<'a>(machine: &mut Machine, entries: impl Iterator<Item = &'a Entry>, array: &Array, default: &Value) -> Value {
    let mut found = Value::Never;
    for entry in entries {
        found = found.join(entry.value.clone());
        if !entry.is_optional() {
            return found;
        }
    }
    if array.is_empty() {
        return fallback(machine, default);
    }
    let otherwise = machine.perhaps(|machine| fallback(machine, default));
    found.join(array.rest().map_or(Value::Never, |rest| rest.value.clone())).join(otherwise)
}
