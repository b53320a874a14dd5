//! Array functions that call back.

use super::arrays::{filtered, first_where, kept, thinned, values};
use super::{Library, each_array, option};
use crate::{Args, Array, Entry, Keys, Machine, Value};

const USE_BOTH: i64 = 1;
const USE_KEY: i64 = 2;

pub(super) fn register(library: &mut Library) {
    library.define("array_map", |machine, args| match args.from_index(1) {
        [only] if args.get(0).is_null() => only.clone(),
        [only] if args.rest.is_none() => each_array(machine, only, |machine, array| {
            let mut mapped =
                machine.map_elements(array, |machine, _, value| machine.call(args.get(0), [value.clone()]));
            mapped.label = mapped.label.filter(|_| mapped == *array);
            mapped.into()
        }),
        _ => map_several(machine, args),
    });
    library.on_array("array_filter", filter);
    library.on_array("array_reduce", reduce);
    library.in_place("array_walk", |machine, array, args| walk(machine, array, args, false));
    library.in_place("array_walk_recursive", |machine, array, args| walk(machine, array, args, true));
    library.on_array("array_find", |machine, array, args| {
        let found = first_where(array, |key, value| (ask(machine, args, &key, value), value.clone()));
        found.unwrap_or(Value::Null)
    });
    library.on_array("array_find_key", |machine, array, args| {
        first_where(array, |key, value| (ask(machine, args, &key, value), key)).unwrap_or(Value::Null)
    });
    library.on_array("array_any", |machine, array, args| {
        first_where(array, |key, value| (ask(machine, args, &key, value), true.into())).unwrap_or(false.into())
    });
    library.on_array("array_all", |machine, array, args| {
        let fails = |key, value: &Value| (ask(machine, args, &key, value).map(|holds| !holds), false.into());
        first_where(array, fails).unwrap_or(true.into())
    });
}

fn ask(machine: &mut Machine, args: &Args, key: &Value, value: &Value) -> Option<bool> {
    machine.perhaps_on(value, |machine| machine.call(args.get(1), [value.clone(), key.clone()])).truth()
}

fn map_several(machine: &mut Machine, args: &Args) -> Value {
    let lists: Vec<_> =
        args.from_index(1).iter().chain(&args.rest).map(|array| values(&machine.elements(array))).collect();
    let apply = |machine: &mut Machine, row: Vec<Value>| match args.get(0) {
        Value::Null => Value::list(row),
        callback => machine.call(callback, row),
    };
    let length = lists.iter().map(|list| list.entries().len()).max().unwrap_or(0);
    let is_aligned = |list: &Array| list.is_exact() || (list.rest().is_none() && list.entries().len() == length);
    if args.rest.is_none() && lists.iter().all(is_aligned) {
        let mut mapped = Array::default();
        for index in 0..length as i64 {
            let row = lists.iter().map(|list| list.get(index).cloned().unwrap_or(Value::Null)).collect();
            let is_optional = lists.iter().filter_map(|list| list.entry(index)).any(Entry::is_optional);
            let value = if is_optional { machine.perhaps(|machine| apply(machine, row)) } else { apply(machine, row) };
            mapped.push_entry(Entry::new(value).optional_if(is_optional));
        }
        return mapped.into();
    }
    let row: Vec<_> = lists.iter().map(|list| if list.is_empty() { Value::Null } else { list.any_value() }).collect();
    Value::list_of(machine.repeat(&Value::Never, |machine| apply(machine, row.clone())))
}

fn filter(machine: &mut Machine, array: &Array, args: &mut Args) -> Value {
    let mode = option(args, 2, 0);
    // Gives the members that may pass, and whether all of them do.
    let passing = |machine: &mut Machine, key: Value, value: &Value| {
        let mut all_pass = true;
        let passed = machine.for_each_member(value, |machine, member| {
            let verdict = match (args.get(1), mode) {
                (Value::Null, _) => member.clone(),
                (callback, Some(USE_KEY)) => machine.call(callback, [key.clone()]),
                (callback, Some(USE_BOTH)) => machine.call(callback, [member.clone(), key.clone()]),
                (callback, _) => machine.call(callback, [member.clone()]),
            };
            all_pass &= verdict.truth() == Some(true);
            match member {
                _ if verdict.truth() == Some(false) => Value::Never,
                Value::Bool(None) if args.get(1).is_null() => true.into(),
                _ => member.clone(),
            }
        });
        (passed, all_pass)
    };
    let mut passed = filtered(array, |key, entry| {
        let (value, all_pass) = machine.on_entry(entry, |machine| passing(machine, key.into(), &entry.value));
        kept(&entry.with(value), all_pass.then_some(true))
    });
    if let Some(rest) = array.rest() {
        passed.add_rest(
            rest.keys,
            machine.repeat(&rest.value, |machine| passing(machine, rest.keys.value(), &rest.value).0),
        );
    }
    if mode == Some(0) { thinned(passed, array) } else { passed.into() }
}

fn reduce(machine: &mut Machine, array: &Array, args: &mut Args) -> Value {
    let mut carry = args.get(2).clone();
    for (_, entry) in array.entries() {
        let next = machine.on_entry(entry, |machine| machine.call(args.get(1), [carry.clone(), entry.value.clone()]));
        carry = if entry.is_optional() { carry.join(next) } else { next };
    }
    if let Some(rest) = array.rest() {
        for _ in 0..2 {
            let next =
                machine.repeat(&rest.value, |machine| machine.call(args.get(1), [carry.clone(), rest.value.clone()]));
            let widened = carry.widen(&next);
            if std::mem::replace(&mut carry, widened) == carry {
                break;
            }
        }
    }
    carry
}

fn walk(machine: &mut Machine, array: &mut Array, args: &Args, is_deep: bool) -> Value {
    *array = machine.map_elements(array, |machine, key, value| match value.as_array().filter(|_| is_deep) {
        Some(inner) => {
            let mut inner = inner.clone();
            walk(machine, &mut inner, args, true);
            inner.into()
        }
        None => {
            let mut given =
                Args::from([value.clone(), key].into_iter().chain(args.given(2).cloned()).collect::<Vec<_>>());
            machine.call_value(args.get(1), &mut given);
            given.written(0).unwrap_or(value).clone()
        }
    });
    true.into()
}

/// The array in an order that is not known. With `keeps_keys`, a list is taken to stay one.
pub(super) fn shuffled(array: &Array, keeps_keys: bool) -> Array {
    match array.entries() {
        _ if keeps_keys && !array.is_list() => array.clone(),
        [] | [_] if array.rest().is_none() => values(array),
        _ => Array::of(Keys::List, array.any_value()),
    }
}
