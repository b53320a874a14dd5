//! Reading, writing and showing a model's attributes.

use std::sync::LazyLock;

use oa_eval::{Args, Array, Entry, Function, Key, Keys, Kind, Machine, ObjectRef, Text, Usage, Value, name};
use oa_php::{Cache, Location, Name, Type};

use super::documented::refined;
use super::{held, or_null, squeezed};

pub(super) const FUNCTIONS: &[Function] = &[
    ("read", |machine, args| on_key(machine, args, read)),
    ("stored", |machine, args| on_key(machine, args, |machine, model, key| or_null(stored(machine, model, key)))),
    ("store", |machine, args| on_key(machine, args, |machine, model, key| store(machine, model, key, args.get(2)))),
    ("accessor", |machine, args| {
        on_key(machine, args, |machine, model, key| or_null(accessor(machine, model, key, "get")))
    }),
    ("mutator", |machine, args| {
        on_key(machine, args, |machine, model, key| or_null(accessor(machine, model, key, "set")))
    }),
    ("mayHold", |_, args| {
        let holds =
            |array: &Value| array.as_array().zip(args.get(1).to_key()).is_some_and(|(a, k)| a.entry(k).is_some());
        args.get(0).members().iter().any(holds).into()
    }),
    ("names", |_, args| Value::list(args.values.iter().flat_map(Value::names).map(Value::from))),
    ("keyed", |machine, args| {
        let (list, mut keyed) = (machine.elements(args.get(0)), Array::default());
        for name in list.values().flat_map(Value::names) {
            keyed.insert(name.into(), Entry::new(Value::Null).optional_if(lists(&list, name).is_none()));
        }
        keyed.into()
    }),
    ("shown", shown),
    ("fillable", fillable),
    ("serialized", serialized),
];

fn on_key(machine: &mut Machine, args: &Args, mut work: impl FnMut(&mut Machine, ObjectRef, Name) -> Value) -> Value {
    let Some(model) = args.get(0).as_object() else { return Value::Null };
    machine.for_each_member(args.get(1), |machine, key| match key.as_name() {
        Some(key) => work(machine, model, key),
        None if key.is_null() => Value::Null,
        None => machine.unknown_from(key, "the attribute's name is computed at run time", Name::default()),
    })
}

/// The method that gets or sets an attribute, in the old style or as an `Attribute`.
fn accessor(machine: &mut Machine, model: ObjectRef, key: Name, verb: &'static str) -> Option<Name> {
    static SPELLINGS: LazyLock<Cache<(Name, &str), [Name; 2]>> = LazyLock::new(Cache::default);
    let spell = || [Name::from(&format!("{verb}{}Attribute", squeezed(&key))), Name::from(&squeezed(&key))];
    let (class, [old, new]) = (machine.class(model.class)?, SPELLINGS.get_or_insert_with((key, verb), spell));
    let is_own = |method: &&oa_php::MethodInfo| method.owner != name!("Illuminate\\Database\\Eloquent\\Model");
    let gives_attribute = |method: &&oa_php::MethodInfo| {
        let wanted = name!("Illuminate\\Database\\Eloquent\\Casts\\Attribute");
        matches!(&method.function.return_type, Some(Type::Named { resolved, .. }) if *resolved == wanted)
    };
    class.method(old).filter(is_own).or_else(|| class.method(new).filter(gives_attribute)).map(|method| method.name)
}

fn column_fact(machine: &mut Machine, model: ObjectRef, key: Name, fact: Name) -> Option<Value> {
    held(machine, model, name!("oaColumns")).get(key)?.as_array()?.get(fact).cloned()
}

/// Before casts and accessors. `None` for what is neither set nor a column.
fn stored(machine: &mut Machine, model: ObjectRef, key: Name) -> Option<Value> {
    let set = held(machine, model, name!("attributes")).entry(key).cloned();
    if let Some(set) = set.as_ref().filter(|set| !set.is_optional()) {
        return Some(set.value.clone());
    }
    let set = set.map(|set| set.value);
    let Some(column) = held(machine, model, name!("oaRow")).get(key).cloned() else { return set.map(Value::or_null) };
    // A new model does not learn the defaults of its table. A column without one must have been set somewhere.
    let is_new = machine.stored_property(model, name!("oaIsNew")).truth() != Some(false);
    let has_default = column_fact(machine, model, key, name!("hasDefault")) == Some(true.into());
    let value = column.join(set.unwrap_or_default());
    Some(if is_new && !has_default { value } else { value.or_null() })
}

fn read(machine: &mut Machine, model: ObjectRef, key: Name) -> Value {
    let value = stored(machine, model, key);
    if let Some(method) = accessor(machine, model, key, "get") {
        return machine.call_method(&model.into(), name!("oaAccessed"), [key.into(), or_null(value), method.into()]);
    }
    match (held(machine, model, name!("oaCasts")).entry(key).is_some(), value) {
        (false, Some(value)) => refined(machine, model, key, value),
        (true, Some(value)) => machine.call_method(&model.into(), name!("castAttribute"), [key.into(), value]),
        (_, None) => machine.call_method(&model.into(), name!("oaUnstored"), [key.into()]),
    }
}

/// A column keeps its type, so that a model has one shape however it was filled. Only what does not fit is added.
fn store(machine: &mut Machine, model: ObjectRef, key: Name, value: &Value) -> Value {
    let column = held(machine, model, name!("oaRow")).entry(key).cloned();
    let entry = match column.filter(|column| column.value.as_unknown().is_none()) {
        None => Entry { origin: Some(machine.origin()), ..Entry::new(value.clone()) },
        Some(column) => {
            let is_cast = held(machine, model, name!("oaCasts")).entry(key).is_some();
            let meant = observe_as_column(machine, model, key, value);
            let fits = |member: &Value| column.value.members().iter().any(|known| known.kind() == member.kind());
            let kept = value.map_members(|member| match member {
                Value::Array(array) if array.is_empty() => column.value.clone(),
                Value::Array(_) => member.clone(),
                Value::Unknown(_) if !is_cast && matches!(meant, Some(Kind::Bool | Kind::Float)) => {
                    column.value.clone().join(meant.and_then(Value::of_kind).unwrap_or_default())
                }
                Value::Unknown(_) | Value::Null => column.value.clone(),
                _ if is_cast || fits(member) => column.value.clone(),
                Value::Object(_) | Value::Enum(..) => member.clone(),
                _ => column.value.clone().join(member.generalized()),
            });
            Entry { presence: oa_eval::Presence::Always, ..column.with(kept) }
        }
    };
    let mut attributes = (*held(machine, model, name!("attributes"))).clone();
    attributes.insert(Key::from(key), entry);
    machine.store_property(model, name!("attributes"), attributes.into());
    Value::Null
}

/// Notes that outside input is used as this column, and gives the kind that it then has.
pub(super) fn observe_as_column(machine: &mut Machine, model: ObjectRef, key: Name, value: &Value) -> Option<Kind> {
    value.as_unknown()?;
    let cast = held(machine, model, name!("oaCasts")).get(key).and_then(Value::as_str);
    let meant = match cast.map(|cast| cast.split(':').next().unwrap_or(cast)) {
        Some("bool" | "boolean") => Value::BOOL,
        Some("array" | "json" | "collection" | "object") => return None,
        Some(class) if machine.is_subclass(Name::from(class), name!("BackedEnum")) => {
            let cases = machine.cases(Name::from(class), None);
            machine.observe(value, Usage::Chosen(Value::list(cases)));
            return None;
        }
        _ => column_fact(machine, model, key, name!("value"))
            .or_else(|| held(machine, model, name!("oaRow")).get(key).map(Value::without_null))?,
    };
    let usage = match &meant {
        Value::Union(choices) if choices.iter().all(Value::is_constant) => Usage::Chosen(Value::list(choices.to_vec())),
        Value::Str(Text::Format(format)) if *format != "date-time" => Usage::Parsed(*format),
        _ => Usage::Converted(meant.kind()?),
    };
    machine.observe(value, usage);
    meant.kind()
}

/// Whether a list holds a name. `None` if it may.
fn lists(list: &Array, name: Name) -> Option<bool> {
    if list.entries().iter().any(|(_, entry)| !entry.is_optional() && entry.value.as_name() == Some(name)) {
        return Some(true);
    }
    let may = list.values().flat_map(Value::members).any(|member| member.as_name() == Some(name));
    (!may).then_some(false)
}

/// The entries that `denied` does not list and that `allowed`, unless it is empty, does.
fn filtered(values: &Array, denied: &Array, allowed: &Array) -> Array {
    let mut kept = values.filter_map(|key, entry| {
        let is_denied = lists(denied, key.to_name());
        let is_allowed = match lists(allowed, key.to_name()) {
            _ if allowed.is_empty() => Some(true),
            Some(false) if !allowed.has_certain_entry() => None,
            answer => answer,
        };
        (is_denied != Some(true) && is_allowed != Some(false))
            .then(|| entry.clone().optional_if(is_denied.is_none() || is_allowed.is_none()))
    });
    values.rest().filter(|_| !allowed.has_certain_entry()).inspect(|rest| kept.add_rest(Keys::Str, rest.value.clone()));
    kept
}

fn shown(machine: &mut Machine, args: &mut Args) -> Value {
    let [values, hidden, visible] = [0, 1, 2].map(|index| machine.elements(args.get(index)));
    filtered(&values, &hidden, &visible).into()
}

fn fillable(machine: &mut Machine, args: &mut Args) -> Value {
    let [given, guarded, fillable, candidates] = [0, 1, 2, 3].map(|index| machine.elements(args.get(index)));
    let mut kept = filtered(&given, &guarded, &fillable);
    kept.take_rest();
    let is_input = |rest: &oa_eval::Rest| rest.value.as_unknown().is_some_and(|unknown| unknown.probe.is_some());
    if given.rest().is_some_and(is_input) {
        let keys = if fillable.is_empty() { candidates.any_key() } else { fillable.any_value() };
        for key in keys.names().into_iter().filter(|key| given.entry(*key).is_none()) {
            if lists(&guarded, key) != Some(true) {
                let value = machine.element(&Value::Array(given.clone()), &key.into(), false);
                kept.insert(key.into(), Entry::new(value).optional_if(true));
            }
        }
    }
    kept.into()
}

/// The line that made the attribute's column, or else its accessor.
fn origin_of(machine: &mut Machine, model: ObjectRef, key: Key, accessor: Option<Name>) -> Option<Location> {
    let column = held(machine, model, name!("oaRow")).entry(key).and_then(|column| column.origin);
    column.or_else(|| Some(machine.class(model.class)?.method(accessor?)?.function.location))
}

fn serialized(machine: &mut Machine, args: &mut Args) -> Value {
    let Some(model) = args.get(0).as_object() else { return Value::Null };
    let (values, casts) = (machine.elements(args.get(1)), held(machine, model, name!("oaCasts")));
    let mut shown = values.filter_map(|key, entry| {
        let method = accessor(machine, model, key.to_name(), "get");
        let entry = Entry { origin: origin_of(machine, model, key, method).or(entry.origin), ..entry.clone() };
        if method.is_none() && casts.entry(key).is_none() && args.get(2).truth() != Some(true) {
            return Some(entry.with(refined(machine, model, key.to_name(), entry.value.clone())));
        }
        let arguments = [key.into(), entry.value.clone(), or_null(method)];
        let value = machine.attempt(|machine| machine.call_method(&model.into(), name!("oaShown"), arguments));
        if value.is_never() {
            let value = machine.unknown("reading it throws", Name::default());
            return Some(entry.with(refined(machine, model, key.to_name(), value)));
        }
        Some(entry.with(value))
    });
    values.rest().inspect(|rest| shown.add_rest(Keys::Str, rest.value.clone()));
    shown.into()
}
