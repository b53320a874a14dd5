//! The parts of `JsonResource` that need to see a value's alternatives. `stubs/http/` describes each function.

use oa_eval::{Array, Entry, Key, Keys, Machine, ObjectRef, Runtime, TypeScope, Value, name};
use oa_php::{ClassInfo, Type};

pub(crate) fn register(runtime: &mut Runtime) {
    runtime.define("OaGen\\Laravel\\withoutMissing", |machine, args| {
        without_missing(machine, args.get(0), args.get(1).truth() == Some(true))
    });
    runtime.define("OaGen\\Laravel\\present", |_, args| present(args.get(0)));
    runtime.define("OaGen\\Laravel\\subjectOf", |machine, args| subject(machine, args.get(0), args.get(1)));
    runtime.define("OaGen\\Laravel\\hasKey", |_, args| {
        let key = args.get(1).to_key();
        args.get(0).as_array().zip(key).is_some_and(|(array, key)| array.entry(key).is_some()).into()
    });
}

fn is_missing(value: &Value) -> bool {
    value.class() == Some(name!("Illuminate\\Http\\Resources\\MissingValue"))
}

fn present(value: &Value) -> Value {
    let present = value.retain(|member| !member.is_null() && !is_missing(member));
    if present.is_never() { value.clone() } else { present }
}

fn without_missing(machine: &mut Machine, data: &Value, preserves_keys: bool) -> Value {
    data.map_members(|member| {
        let Some(array) = member.as_array() else { return member.clone() };
        let mut kept = array.filter_map(|_, _| None);
        let renumbers = !preserves_keys && !array.has_string_keys();
        for (key, entry) in array.entries() {
            let merged = merged_data(machine, &entry.value).filter(|_| matches!(key, Key::Int(_)));
            if let Some(merged) = merged {
                merge_into(&mut kept, &without_missing(machine, &merged, preserves_keys), entry.is_optional());
                continue;
            }
            let (value, may_be_missing) = settle(machine, &entry.value, preserves_keys);
            let entry = entry.with(value).optional_if(may_be_missing);
            match key {
                _ if entry.value.is_never() => {}
                Key::Int(_) if renumbers => kept.push_entry(entry),
                _ => kept.insert(*key, entry),
            }
        }
        if let Some(rest) = array.rest() {
            let keys = if renumbers && matches!(rest.keys, Keys::Int | Keys::Kept) { Keys::List } else { rest.keys };
            kept.add_rest(keys, settle(machine, &rest.value, preserves_keys).0);
        }
        kept.label = array.label;
        kept.into()
    })
}

/// What a `MergeValue` holds. An alternative that is missing holds nothing.
fn merged_data(machine: &mut Machine, value: &Value) -> Option<Value> {
    let is_merge = |member: &Value| member.class() == Some(name!("Illuminate\\Http\\Resources\\MergeValue"));
    value.members().iter().any(is_merge).then(|| {
        value.map_members(|member| match member.as_object().filter(|_| is_merge(member)) {
            Some(merge) => machine.stored_property(merge, name!("data")),
            None => Value::empty_array(),
        })
    })
}

fn merge_into(target: &mut Array, merged: &Value, is_optional: bool) {
    for (key, entry) in merged.merged_array().iter().flat_map(|merged| merged.entries()) {
        let entry = entry.clone().optional_if(is_optional || merged.as_unknown().is_some());
        match key {
            Key::Int(_) => target.push_entry(entry),
            Key::Str(_) if target.entry(*key).is_some_and(|known: &Entry| !known.is_optional()) => {}
            Key::Str(_) => target.insert(*key, entry),
        }
    }
    if let Some(unknown) = merged.as_unknown() {
        target.add_rest(Keys::Str, Value::Unknown(unknown.derived()));
    }
}

/// What stands under a key, and whether the key may be left out.
fn settle(machine: &mut Machine, value: &Value, preserves_keys: bool) -> (Value, bool) {
    let mut may_be_missing = false;
    let settled = value.map_members(|member| match member {
        Value::Array(_) => without_missing(machine, member, preserves_keys),
        Value::Object(_) if is_missing(member) => {
            may_be_missing = true;
            Value::Never
        }
        Value::Object(object) if is_resource(machine, *object) => {
            let wrapped = machine.stored_property(*object, name!("resource"));
            may_be_missing |= wrapped.members().iter().any(is_missing);
            wrapped.map_members(|subject| match subject {
                Value::Null => Value::Null,
                _ if is_missing(subject) => Value::Never,
                _ => member.clone(),
            })
        }
        _ => member.clone(),
    });
    (settled, may_be_missing)
}

fn is_resource(machine: &mut Machine, object: ObjectRef) -> bool {
    machine.is_subclass(object.class, name!("Illuminate\\Http\\Resources\\Json\\JsonResource"))
}

fn subject(machine: &mut Machine, class: &Value, given: &Value) -> Value {
    let model = name!("Illuminate\\Database\\Eloquent\\Model");
    let says_nothing = |member: &Value| member.kind().is_none() || member.class() == Some(model);
    let class = class.as_name().and_then(|class| machine.class(class));
    let Some(class) = class.filter(|_| given.members().iter().any(says_nothing)) else { return given.clone() };
    let Some(ty) = documented_subject(&class) else { return given.clone() };
    let declared = machine.instantiate(&ty, &TypeScope::of_class(Some(class.name)));
    given.map_members(|member| if says_nothing(member) { declared.clone() } else { member.clone() })
}

fn documented_subject(class: &ClassInfo) -> Option<Type> {
    let own = class.property(name!("resource")).filter(|property| !property.decl.location.is_stub());
    own.and_then(|property| property.decl.doc.as_ref()?.vars().first()?.ty.clone()).or_else(|| {
        let doc = class.decl.doc.as_ref()?;
        let tag = doc.properties().iter().find(|tag| tag.variable == Some(name!("resource")));
        tag.and_then(|tag| tag.ty.clone()).or_else(|| doc.mixins().first().cloned())
    })
}
