//! Array functions for which the order of elements matters.

use std::cmp::Ordering;

use super::arrays::{first_where, values, with_rest_of};
use super::callbacks::shuffled;
use super::{Library, option, span};
use crate::value::Cursor;
use crate::{Args, Array, Entry, Key, Keys, Machine, Value};

/// Elements that are sorted one by one.
const MAX_SORTED: usize = 256;

type Pair = (Key, Entry);

pub(super) fn register(library: &mut Library) {
    ends(library);
    library.on_array("array_slice", slice);
    library.in_place("array_splice", splice);
    library.on_array("array_reverse", |_, array, args| match (array.rest(), args.get(1).truth()) {
        (None, Some(keeps_keys)) => collect(array.entries().iter().rev(), keeps_keys).into(),
        (None, None) => Array::of(Keys::Any, array.any_value()).into(),
        (Some(_), _) => shuffled(array, true).into(),
    });
    library.on_array("array_chunk", |_, array, args| {
        let keeps_keys = args.get(2).truth() == Some(true);
        let chunk = |array: Array| Value::from(if keeps_keys { array } else { values(&array) });
        match args.get(1).as_int().and_then(|size| usize::try_from(size).ok()).filter(|size| *size > 0) {
            Some(size) if array.is_exact() => {
                Value::list(array.entries().chunks(size).map(|part| chunk(collect(part, true))))
            }
            _ => Value::list_of(Array::selection(&if keeps_keys { array.clone() } else { values(array) }).into()),
        }
    });
    library.on_array("array_pad", |_, array, args| match args.get(1).as_int() {
        Some(size) if array.is_exact() && size.unsigned_abs() <= array.entries().len() as u64 => array.clone().into(),
        Some(size @ 0..=1_000) if array.rest().is_none_or(|_| array.is_list()) => {
            let mut padded = collect(array.entries(), false);
            let filler = array.rest().map_or(Value::Never, |rest| rest.value.clone()).join(args.get(2).clone());
            (array.entries().len()..size as usize).for_each(|_| padded.push(filler.clone()));
            with_rest_of(padded, array).into()
        }
        _ => {
            Array::of(if array.is_list() { Keys::List } else { Keys::Any }, array.any_value().join(args.get(2).clone()))
                .into()
        }
    });
    sorts(library);
}

fn ends(library: &mut Library) {
    library.on_array("array_key_first", |_, array, _| at(array, Cursor::First, true, Value::Null));
    library.on_array("array_key_last", |_, array, _| at(array, Cursor::Last, true, Value::Null));
    library.on_array("array_first", |_, array, _| at(array, Cursor::First, false, Value::Null));
    library.on_array("array_last", |_, array, _| at(array, Cursor::Last, false, Value::Null));
    library.on_array("key", |_, array, _| at(array, array.cursor, true, Value::Null));
    library.on_array("current pos", |_, array, _| at(array, array.cursor, false, false.into()));
    library.in_place("reset", |_, array, _| move_to(array, Cursor::First));
    library.in_place("end", |_, array, _| move_to(array, Cursor::Last));
    library.in_place("next prev", |_, array, _| move_to(array, Cursor::Anywhere));
    library.in_place("array_push", |_, array, args| {
        array.append(&args.to_array(1, |_| false));
        size(array)
    });
    library.in_place("array_unshift", |_, array, args| {
        let old = std::mem::replace(array, args.to_array(1, |_| false));
        array.append(&old);
        size(array)
    });
    library.in_place("array_pop", |_, array, _| {
        let last = at(array, Cursor::Last, false, Value::Null);
        *array = match array.entries() {
            [before @ .., (_, last)] if array.rest().is_none() && !last.is_optional() => collect(before, true),
            _ => array.selection(),
        };
        last
    });
    library.in_place("array_shift", |_, array, _| {
        let first = at(array, Cursor::First, false, Value::Null);
        *array = match array.entries() {
            [(_, first), after @ ..] if !first.is_optional() => with_rest_of(collect(after, false), array),
            _ => array.selection(),
        };
        first
    });
}

fn size(array: &Array) -> Value {
    Value::Int(array.is_exact().then_some(array.entries().len() as i64))
}

fn move_to(array: &mut Array, cursor: Cursor) -> Value {
    array.cursor = cursor;
    at(array, cursor, false, false.into())
}

/// The key or value at one end, or `missing`.
fn at(array: &Array, cursor: Cursor, wants_key: bool, missing: Value) -> Value {
    let pick = |key, value: &Value| (Some(true), if wants_key { key } else { value.clone() });
    let any = |array: &Array| if wants_key { array.any_key() } else { array.any_value() };
    match cursor {
        Cursor::First => first_where(array, pick).unwrap_or(missing),
        Cursor::Anywhere => any(array).join(missing),
        Cursor::Last => {
            let last_certain = array.entries().iter().rposition(|(_, entry)| !entry.is_optional());
            let last = any(&with_rest_of(collect(&array.entries()[last_certain.unwrap_or(0)..], true), array));
            if last_certain.is_some() { last } else { last.join(missing) }
        }
    }
}

/// Unless `keeps_keys`, integer keys are counted anew.
fn collect<'a>(pairs: impl IntoIterator<Item = &'a Pair>, keeps_keys: bool) -> Array {
    let mut array = Array::default();
    for (key, entry) in pairs {
        match key {
            Key::Int(_) if !keeps_keys => array.push_entry(entry.clone()),
            _ => array.insert(*key, entry.clone()),
        }
    }
    array
}

fn cut(array: &Array, args: &Args) -> Option<std::ops::Range<usize>> {
    let (offset, length) = (args.get(1).to_int()?, option(args, 2, i64::MAX)?);
    array.is_exact().then(|| span(array.entries().len(), offset, length))
}

fn slice(_: &mut Machine, array: &Array, args: &mut Args) -> Value {
    match cut(array, args).zip(args.get(3).truth()) {
        Some((range, keeps_keys)) => collect(&array.entries()[range], keeps_keys).into(),
        None => array.selection().into(),
    }
}

fn splice(machine: &mut Machine, array: &mut Array, args: &Args) -> Value {
    let inserted = machine.cast(args.get(3), oa_php::ast::Cast::Array);
    let inserted = values(&machine.elements(&inserted));
    let Some(range) = cut(array, args) else {
        *array = array.selection();
        let removed = array.clone();
        array.add_rest(Keys::List, inserted.any_value());
        return removed.into();
    };
    let old = std::mem::take(array);
    *array = collect(&old.entries()[..range.start], false);
    array.append(&inserted);
    array.append(&collect(&old.entries()[range.end..], false));
    collect(&old.entries()[range], false).into()
}

fn sorts(library: &mut Library) {
    library.in_place("sort", |machine, array, args| {
        sort(machine, array, false, |_, a, b| plain(args, &a.1.value, &b.1.value))
    });
    library.in_place("rsort", |machine, array, args| {
        sort(machine, array, false, |_, a, b| plain(args, &b.1.value, &a.1.value))
    });
    library.in_place("asort", |machine, array, args| {
        sort(machine, array, true, |_, a, b| plain(args, &a.1.value, &b.1.value))
    });
    library.in_place("arsort", |machine, array, args| {
        sort(machine, array, true, |_, a, b| plain(args, &b.1.value, &a.1.value))
    });
    library.in_place("ksort", |machine, array, args| {
        sort(machine, array, true, |_, a, b| plain(args, &a.0.into(), &b.0.into()))
    });
    library.in_place("krsort", |machine, array, args| {
        sort(machine, array, true, |_, a, b| plain(args, &b.0.into(), &a.0.into()))
    });
    library.in_place("usort", |machine, array, args| {
        sort(machine, array, false, |machine, a, b| custom(machine, args, a.1.value.clone(), b.1.value.clone()))
    });
    library.in_place("uasort", |machine, array, args| {
        sort(machine, array, true, |machine, a, b| custom(machine, args, a.1.value.clone(), b.1.value.clone()))
    });
    library.in_place("uksort", |machine, array, args| {
        sort(machine, array, true, |machine, a, b| custom(machine, args, a.0.into(), b.0.into()))
    });
    library.in_place("shuffle", |machine, array, _| sort(machine, array, false, |_, _, _| None));
    library.in_place("natsort natcasesort", |machine, array, _| sort(machine, array, true, |_, _, _| None));
}

/// Values of different types have no consistent order.
fn plain(args: &Args, left: &Value, right: &Value) -> Option<Ordering> {
    let class =
        |value: &Value| (value.as_numeric().is_some(), value.as_str().is_some() || value.as_numeric().is_some());
    match option(args, 1, 0)? {
        0 if class(left) == class(right) && class(left).1 => left.order(right),
        1 => left.to_float()?.partial_cmp(&right.to_float()?),
        2 => Some(left.to_text()?.as_str().cmp(right.to_text()?.as_str())),
        _ => None,
    }
}

fn custom(machine: &mut Machine, args: &Args, left: Value, right: Value) -> Option<Ordering> {
    Some(machine.attempt(|machine| machine.call(args.get(1), [left, right])).as_int()?.cmp(&0))
}

/// An insertion sort, which is stable as PHP's is, and can give up.
fn sort(
    machine: &mut Machine,
    array: &mut Array,
    keeps_keys: bool,
    mut order: impl FnMut(&mut Machine, &Pair, &Pair) -> Option<Ordering>,
) -> Value {
    let is_listed = array.rest().is_none() && array.entries().len() <= MAX_SORTED;
    let sorted = array.entries().iter().try_fold(Vec::new(), |mut sorted: Vec<&Pair>, pair| {
        let mut place = is_listed.then_some(sorted.len())?;
        while place > 0 && machine.spend(1).then(|| order(machine, sorted[place - 1], pair))??.is_gt() {
            place -= 1;
        }
        sorted.insert(place, pair);
        Some(sorted)
    });
    *array = match sorted.filter(|_| is_listed).map(|sorted| collect(sorted, true)) {
        Some(mut sorted) if keeps_keys => {
            sorted.label = array.label;
            sorted
        }
        Some(sorted) => values(&sorted),
        // Keys have an order, which would be a false one.
        None if keeps_keys && !array.is_list() && Value::from(array.clone()).is_constant() => {
            Array::of(Keys::Any, array.any_value())
        }
        None => shuffled(array, keeps_keys),
    };
    true.into()
}
