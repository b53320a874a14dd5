//! Functions that read an array, or make one from its keys and values.

use oa_php::Name;

use super::{Library, each_array, option};
use crate::{Args, Array, Entry, Key, Keys, Kind, Machine, Usage, Value, name};

/// Elements that `range` and `array_fill` list one by one.
const MAX_GENERATED: i64 = 1_000;

pub(super) fn register(library: &mut Library) {
    library.define("count sizeof", count);
    library.define("in_array", |machine, args| {
        if args.get(1).is_constant() {
            machine.observe(args.get(0), Usage::Chosen(args.get(1).clone()));
        }
        let (haystack, strict) = (args.get(1), args.get(2));
        Value::Bool(haystack.decide(|array| args.get(0).decide(|needle| contains(array.as_array()?, needle, strict))))
    });
    library.define("array_key_exists key_exists", |machine, args| {
        if args.get(1).members().iter().all(|member| member.as_object().is_none()) {
            machine.element(args.get(1), args.get(0), true);
        }
        Value::Bool(args.get(1).decide(|array| match array.as_array()?.lookup(args.get(0)) {
            (Value::Never, _) => Some(false),
            (_, is_certain) => is_certain.then_some(true),
        }))
    });
    library.define("array_search", |machine, args| {
        each_array(machine, args.get(1), |_, array| {
            let found = first_where(array, |key, value| (is_same(value, args.get(0), args.get(2)), key));
            found.unwrap_or(false.into())
        })
    });
    library.on_array("array_is_list", |_, array, _| {
        let is_open = array.rest().is_some_and(|rest| rest.keys != Keys::List);
        let has_name = array.entries().iter().any(|(key, entry)| matches!(key, Key::Str(_)) && !entry.is_optional());
        let is_fixed = has_name || array.is_exact() || (array.is_list() && !is_open);
        Value::Bool(is_fixed.then(|| array.is_list()))
    });
    library.on_array("array_values", |_, array, _| values(array).into());
    library.on_array("array_keys", |_, array, args| {
        let mut keys = Array::default();
        for (key, entry) in array.entries() {
            let is_kept = args.given(1).map_or(Some(true), |wanted| is_same(&entry.value, wanted, args.get(2)));
            if is_kept != Some(false) {
                keys.push_entry(entry.with((*key).into()).optional_if(is_kept.is_none()));
            }
        }
        array.rest().inspect(|rest| keys.add_rest(Keys::List, rest.keys.value()));
        keys.into()
    });
    library.on_array("array_flip", |_, array, _| keyed_by_values(array, |key| key));
    library.on_array("array_fill_keys", |_, array, args| keyed_by_values(array, |_| args.get(1).clone()));
    library.on_array("array_count_values", |_, array, _| keyed_by_values(array, |_| Value::INT));
    library.on_array("array_combine", combine);
    library.on_array("array_column", column);
    library.on_array("array_unique", unique);
    library.on_array("array_change_key_case", |machine, array, args| {
        let change = if option(args, 1, 0) == Some(0) { str::to_ascii_lowercase } else { str::to_ascii_uppercase };
        let mut changed = Array::default();
        for (key, entry) in array.entries() {
            store(&mut changed, &machine.string(&change(&key.to_name())), entry.clone());
        }
        with_rest_of(changed, array).into()
    });
    library.pure("range", Value::list_of(Value::INT), |_, case| Some(range(case.get(0), case.get(1), case.0.get(2))));
    library.define("array_fill", |_, args| match (args.get(0).as_int(), args.get(1).as_int()) {
        (Some(start @ 0..=MAX_GENERATED), Some(count @ 0..=MAX_GENERATED)) => {
            Value::map((start..start + count).map(|index| (index, args.get(2).clone())))
        }
        (start, _) => Array::of(if start == Some(0) { Keys::List } else { Keys::Int }, args.get(2).clone()).into(),
    });
    library.on_array("iterator_to_array", |_, array, args| match args.given(1).map_or(Some(true), Value::truth) {
        Some(false) => values(array).into(),
        _ => array.clone().into(),
    });
}

fn count(machine: &mut Machine, args: &mut Args) -> Value {
    machine.observe(args.get(0), Usage::Converted(Kind::Array));
    let counts = args.get(0).map_members(|member| match member {
        Value::Array(array) if array.is_exact() && option(args, 1, 0) == Some(0) => {
            (array.entries().len() as i64).into()
        }
        Value::Object(_) if machine.has_method(member, name!("count")) => {
            Value::Int(machine.call_method(member, name!("count"), []).as_int())
        }
        _ => Value::INT,
    });
    Value::Int(counts.as_int())
}

fn is_same(left: &Value, right: &Value, is_strict: &Value) -> Option<bool> {
    if is_strict.truth()? { left.identical(right) } else { left.equals(right) }
}

fn contains(array: &Array, needle: &Value, is_strict: &Value) -> Option<bool> {
    holds_for_any(array, |value| is_same(value, needle, is_strict))
}

pub(super) fn holds_for_any(array: &Array, mut test: impl FnMut(&Value) -> Option<bool>) -> Option<bool> {
    let found = first_where(array, |_, value| (test(value), true.into()));
    found.unwrap_or(false.into()).truth()
}

/// What a search from the start may find.
pub(super) struct Found {
    value: Value,
    is_certain: bool,
}

impl Found {
    pub(super) fn unwrap_or(self, missing: Value) -> Value {
        if self.is_certain { self.value } else { self.value.join(missing) }
    }
}

/// `test` gets a key and a value, and gives whether they match and what the result then is.
pub(super) fn first_where(array: &Array, mut test: impl FnMut(Value, &Value) -> (Option<bool>, Value)) -> Found {
    let known = array.entries().iter().map(|(key, entry)| ((*key).into(), &entry.value, entry.is_optional()));
    let mut found = Found { value: Value::Never, is_certain: false };
    for (key, value, is_optional) in known.chain(array.rest().map(|rest| (rest.keys.value(), &rest.value, true))) {
        let (matches, result) = test(key, value);
        if matches != Some(false) {
            found = Found { value: found.value.join(result), is_certain: matches.is_some() && !is_optional };
        }
        if found.is_certain {
            break;
        }
    }
    found
}

pub(super) fn values(array: &Array) -> Array {
    let mut list = Array::default();
    array.entries().iter().for_each(|(_, entry)| list.push_entry(entry.clone()));
    array.rest().inspect(|rest| list.add_rest(Keys::List, rest.value.clone()));
    list
}

pub(super) fn with_rest_of(mut array: Array, other: &Array) -> Array {
    other.rest().inspect(|rest| array.add_rest(rest.keys, rest.value.clone()));
    array
}

/// The known entries that pass, as they are then, without the rest. A label stays only if they all may.
pub(super) fn filtered(array: &Array, keep: impl FnMut(Key, &Entry) -> Option<Entry>) -> Array {
    let mut kept = array.filter_map(keep);
    kept.label = kept.label.filter(|_| kept.entries().len() == array.entries().len());
    kept
}

/// The entry if it is kept, and an optional one if that is open.
pub(super) fn kept(entry: &Entry, is_kept: Option<bool>) -> Option<Entry> {
    (is_kept != Some(false)).then(|| entry.clone().optional_if(is_kept.is_none()))
}

/// `$array[$key] = ...` for a key that may not be known.
pub(super) fn store(array: &mut Array, key: &Value, entry: Entry) {
    match key.to_key() {
        Some(key) => array.insert(key, entry),
        None => array.add_rest(Keys::of(key), entry.value),
    }
}

/// A value as the key that array functions make of it. `$array[$key]` would cut it to an integer.
fn spelt_out(value: &Value) -> Value {
    match value {
        Value::Float(_) | Value::Bool(_) => value.to_text().map_or(Value::STRING, Value::from),
        other => other.clone(),
    }
}

fn keyed_by_values(array: &Array, value_for: impl Fn(Value) -> Value) -> Value {
    let mut keyed = Array::default();
    for (key, entry) in array.entries() {
        store(&mut keyed, &spelt_out(&entry.value), entry.with(value_for((*key).into())));
    }
    array.rest().inspect(|rest| keyed.add_rest(Keys::of(&rest.value), value_for(rest.keys.value())));
    keyed.into()
}

fn combine(machine: &mut Machine, keys: &Array, args: &mut Args) -> Value {
    each_array(machine, args.get(1), |_, values| {
        let is_aligned = keys.entries().len() == values.entries().len();
        let mut combined = Array::default();
        for (index, (_, key)) in keys.entries().iter().enumerate() {
            let entry = match values.entries().get(index).filter(|_| is_aligned) {
                Some((_, entry)) => entry.clone().optional_if(key.is_optional()),
                None => key.with(values.any_value()),
            };
            if !entry.value.is_never() {
                store(&mut combined, &spelt_out(&key.value), entry);
            }
        }
        keys.rest().inspect(|rest| combined.add_rest(Keys::of(&rest.value), values.any_value()));
        combined.into()
    })
}

fn column(machine: &mut Machine, rows: &Array, args: &mut Args) -> Value {
    let mut cell = |row: &Value, key: &Value| {
        let mut is_certain = true;
        let value = row.map_members(|row| match (row, key.as_name()) {
            _ if key.is_null() => row.clone(),
            (Value::Array(row), _) => {
                let (value, certain) = row.lookup(key);
                is_certain &= certain;
                value
            }
            (Value::Object(_) | Value::Enum(..), Some(name)) => machine.property(row, name),
            (Value::Unknown(_), _) => machine.element(row, key, false),
            (Value::Object(_) | Value::Enum(..), None) => {
                machine.unknown("the column is chosen at run time", Name::default())
            }
            _ => Value::Never,
        });
        Entry::new(value).optional_if(!is_certain)
    };
    let (wanted, index) = (args.get(1), Some(args.get(2)).filter(|index| !index.is_null()));
    let mut column = Array::default();
    for (_, row) in rows.entries() {
        let entry = cell(&row.value, wanted).optional_if(row.is_optional());
        match index.map(|index| cell(&row.value, index).value).filter(|key| !key.is_never()) {
            _ if entry.value.is_never() => {}
            Some(key) => store(&mut column, &key, entry),
            None => column.push_entry(entry),
        }
    }
    if let Some(rest) = rows.rest() {
        let keys = index.map_or(Keys::List, |index| Keys::of(&cell(&rest.value, index).value));
        column.add_rest(keys, cell(&rest.value, wanted).value);
    }
    column.into()
}

fn unique(machine: &mut Machine, array: &Array, args: &mut Args) -> Value {
    let (mut seen, mut is_open) = (rustc_hash::FxHashSet::default(), option(args, 1, 2) != Some(2));
    if is_open && array.is_list() && !array.is_empty() {
        // Another flag compares in ways that are not followed, so any element may go.
        return Array::of(Keys::List, array.any_value()).into();
    }
    machine.spend(array.entries().len() as u64);
    let unique = filtered(array, |_, entry| {
        let (text, is_first) = (entry.value.to_text(), seen.is_empty() && !is_open);
        let is_repeated = text.is_some_and(|text| seen.contains(&text));
        let is_kept =
            if is_repeated { Some(false) } else { (is_first || (text.is_some() && !is_open)).then_some(true) };
        match text.filter(|_| !entry.is_optional()) {
            Some(text) => drop(seen.insert(text)),
            None => is_open = true,
        }
        kept(entry, is_kept)
    });
    thinned(with_rest_of(unique, array), array)
}

/// A list that lost elements is still taken for one, unless it is certain which keys are left.
pub(super) fn thinned(kept: Array, original: &Array) -> Value {
    if original.is_list() && !kept.is_exact() && !kept.is_list() { values(&kept).into() } else { kept.into() }
}

fn range(start: &Value, end: &Value, step: Option<&Value>) -> Value {
    let letter = |value: &Value| match value.as_str()?.as_bytes() {
        [letter] if letter.is_ascii_alphabetic() => Some(i64::from(*letter)),
        _ => None,
    };
    let letters = letter(start).zip(letter(end));
    let bounds = letters.or(start.as_int().zip(end.as_int()));
    let stride = step.map_or(Some(1), Value::as_int).map(i64::unsigned_abs).filter(|stride| *stride > 0);
    match bounds.zip(stride) {
        Some(((start, end), stride)) if start.abs_diff(end) / stride < MAX_GENERATED as u64 => {
            let distances = (0..=start.abs_diff(end) / stride).map(|turn| turn * stride);
            let numbers = distances
                .map(|by| if start < end { start.wrapping_add_unsigned(by) } else { start.wrapping_sub_unsigned(by) });
            Value::list(numbers.map(|number| match letters {
                Some(_) => char::from(number as u8).to_string().as_str().into(),
                None => number.into(),
            }))
        }
        _ => Value::list_of(match (start.kind(), end.kind()) {
            (Some(Kind::String), Some(Kind::String)) => Value::STRING.join(Value::INT).join(Value::FLOAT),
            _ if [start, end].into_iter().chain(step).any(|value| value.kind() == Some(Kind::Float)) => Value::FLOAT,
            _ => Value::INT,
        }),
    }
}
