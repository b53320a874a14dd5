//! Dotted keys, as `Arr::get` and `data_get` take them. Each read of outside input is recorded.

use oa_eval::{Args, Array, Entry, Function, Key, Keys, Machine, Text, Usage, Value, name};

use crate::elements::{fallback, is_collection, items, on_arrays};

pub(crate) const FUNCTIONS: &[Function] = &[
    ("dig", |machine, args| dig(machine, args, false)),
    ("digAll", |machine, args| dig(machine, args, true)),
    ("holds", |machine, args| {
        let found = find(machine, args.get(0), args.get(1), false);
        match (found.value.is_never(), found.may_be_missing) {
            (true, _) => false.into(),
            (false, true) => Value::BOOL,
            (false, false) => true.into(),
        }
    }),
    ("pick", |machine, args| {
        let keys = items(machine, args.get(1));
        let keys = machine.elements(&keys);
        on_arrays(machine, args.get(0), |machine, array| pick(machine, array, &keys))
    }),
];

#[derive(Default)]
struct Found {
    value: Value,
    may_be_missing: bool,
}

impl Found {
    fn new(value: Value, is_certain: bool) -> Self {
        Self { may_be_missing: !is_certain || value.is_never(), value }
    }

    fn add(&mut self, other: Found) {
        self.value = std::mem::take(&mut self.value).join(other.value);
        self.may_be_missing |= other.may_be_missing;
    }
}

fn dig(machine: &mut Machine, args: &Args, has_wildcards: bool) -> Value {
    let (found, default) = (find(machine, args.get(0), args.get(1), has_wildcards), args.get(2));
    if found.value.is_never() {
        return fallback(machine, default);
    }
    if !found.may_be_missing && (found.value.as_unknown().is_none() || default.is_null()) {
        return found.value;
    }
    let default = machine.perhaps(|machine| fallback(machine, default));
    if !default.is_null() {
        machine.observe_default(&found.value, &default);
    }
    found.value.join(default)
}

fn find(machine: &mut Machine, target: &Value, keys: &Value, has_wildcards: bool) -> Found {
    let mut found = Found::default();
    for key in keys.members() {
        let is_whole = |target: &Value| target.as_array().zip(key.as_name()).is_some_and(|(a, k)| a.get(k).is_some());
        let segments: Vec<Value> = match (key, key.as_partial()) {
            (Value::Null, _) => Vec::new(),
            (Value::Array(segments), _) => segments.values().cloned().collect(),
            (_, Some(text)) if text.contains('.') && !is_whole(target) => text
                .split('.')
                .map(|part| if part.contains(Text::HOLE) { Value::STRING } else { part.into() })
                .collect(),
            _ => vec![key.clone()],
        };
        found.add(follow(machine, target, &segments, has_wildcards));
    }
    found
}

fn follow(machine: &mut Machine, target: &Value, segments: &[Value], has_wildcards: bool) -> Found {
    let Some((segment, deeper)) = segments.split_first() else { return Found::new(target.clone(), true) };
    let is_wildcard = |segment: &Value| has_wildcards && segment.as_str() == Some("*");
    if is_wildcard(segment) {
        let element = machine.elements(target).any_value();
        let found = follow(machine, &element, deeper, true);
        let value = if found.may_be_missing && !element.is_never() { found.value.or_null() } else { found.value };
        let value = if deeper.iter().any(is_wildcard) { machine.elements(&value).any_value() } else { value };
        return Found::new(Array::of(Keys::List, value).into(), true);
    }
    let mut next = Found::default();
    for member in target.members() {
        next.add(step(machine, member, segment));
    }
    let mut found = follow(machine, &next.value, deeper, has_wildcards);
    found.may_be_missing |= next.may_be_missing;
    found
}

fn step(machine: &mut Machine, target: &Value, key: &Value) -> Found {
    match target {
        Value::Array(array) => {
            let (value, is_certain) = array.lookup(key);
            machine.observe(&value, Usage::Read);
            Found::new(value, is_certain)
        }
        Value::Unknown(_) => Found::new(machine.element(target, key, false), false),
        Value::Object(_) if is_collection(machine, target) => {
            let array = machine.elements(target);
            step(machine, &Value::Array(array), key)
        }
        Value::Object(_) | Value::Enum(..) => {
            let is_array =
                machine.has_method(target, name!("offsetGet")) && !machine.has_method(target, name!("__get"));
            let value = key.map_members(|key| match key.as_name().filter(|_| !is_array) {
                Some(name) => machine.property(target, name),
                None => machine.element(target, key, true),
            });
            Found::new(value.without_null(), !value.members().iter().any(Value::is_null))
        }
        _ => Found::new(Value::Never, false),
    }
}

fn pick(machine: &mut Machine, array: &Array, keys: &Array) -> Array {
    let mut wanted: Vec<(Key, bool)> = Vec::new();
    let mut is_open = false;
    let listed = keys.entries().iter().map(|(_, entry)| (&entry.value, !entry.is_optional()));
    for (key, is_certain) in listed.chain(keys.rest().map(|rest| (&rest.value, false))) {
        for member in key.members() {
            wanted.extend(member.to_key().map(|known| (known, is_certain && key.members().len() == 1)));
            is_open |= member.to_key().is_none();
        }
    }
    let mut picked = array.filter_map(|key, entry| match wanted.iter().find(|(wanted, _)| *wanted == key) {
        Some((_, is_certain)) => Some(entry.clone().optional_if(!is_certain)),
        None => is_open.then(|| entry.clone().optional_if(true)),
    });
    picked.label = None;
    let Some(rest) = array.rest() else { return picked };
    for (key, _) in wanted.iter().filter(|(key, _)| array.get(*key).is_none()) {
        let (value, _) = array.lookup(&(*key).into());
        machine.observe(&value, Usage::Read);
        if !value.is_never() {
            picked.insert(*key, Entry::new(value).optional_if(true));
        }
    }
    if is_open {
        picked.add_rest(rest.keys, rest.value.clone());
    }
    picked
}
