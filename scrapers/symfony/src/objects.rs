//! Entities and other objects on their way to JSON.

use oa_eval::{Args, Array, Function, Key, Label, Machine, Making, ObjectRef, Text, Value, limits, name};
use oa_php::PropertyInfo;

use crate::members::{Member, class_of};

pub(crate) const FUNCTIONS: &[Function] = &[
    ("loosen", loosen),
    ("loosened", loosened),
    ("mapObjects", map_objects),
    ("shape", shape),
    ("constantsIn", constants_in),
    ("recursion", recursion),
];

const MAPPING: &str = "Doctrine\\ORM\\Mapping";

fn is_mapped(property: &PropertyInfo) -> bool {
    let imports_mapping = |doc: &oa_php::Doc| doc.scope.classes.iter().any(|(_, class)| class.starts_with(MAPPING));
    let is_annotated = |doc: &oa_php::Doc| {
        ["Column", "ToOne", "ToMany", "Embedded"].iter().any(|word| doc.raw.contains(word)) && imports_mapping(doc)
    };
    property.decl.attributes.iter().any(|attribute| attribute.name.starts_with(MAPPING))
        || property.decl.doc.as_deref().is_some_and(is_annotated)
}

pub(crate) fn mapped_property(machine: &mut Machine, object: ObjectRef, property: &PropertyInfo) -> Option<Value> {
    let arguments = is_mapped(property).then(|| [object.class.into(), property.decl.name.into()])?;
    let value = machine.call_static(name!("OaGen\\Doctrine\\Mapping"), name!("value"), arguments);
    (!value.is_null() && !value.is_never()).then_some(value)
}

fn loosen(machine: &mut Machine, args: &mut Args) -> Value {
    for object in args.get(0).members().iter().filter_map(Value::as_object) {
        let kept = telling_properties(machine, object);
        reopen(machine, object, kept);
    }
    Value::Null
}

fn loosened(machine: &mut Machine, args: &mut Args) -> Value {
    let Some(object) = args.get(0).as_object() else { return args.get(0).clone() };
    let kept = telling_properties(machine, object);
    let Some(state) = machine.heap().get(object).cloned() else { return object.into() };
    let copy = machine.allocate(object.class, state.making);
    *machine.heap_mut().get_mut(copy) = state;
    reopen(machine, copy, kept);
    copy.into()
}

fn reopen(machine: &mut Machine, object: ObjectRef, properties: Array) {
    if machine.is_live() {
        let state = machine.heap_mut().get_mut(object);
        (state.properties, state.making) = (properties, state.making.max(Making::Assumed));
    }
}

/// Those that say more of the class than its mapping and declared types do.
fn telling_properties(machine: &mut Machine, object: ObjectRef) -> Array {
    machine.construct_if_pending(object);
    let held = machine.heap().get(object).map(|state| state.properties.clone()).unwrap_or_default();
    let Some(class) = machine.class(object.class) else { return held };
    held.filter_map(|key, entry| {
        let Some(property) = class.property(key.to_name()) else { return Some(entry.clone()) };
        let members = entry.value.members();
        if is_mapped(property) || members.iter().all(|it| it.is_null() || it.as_array().is_some_and(Array::is_empty)) {
            return None;
        }
        let Some(declared) = machine.declared_value(Some(object), property) else { return Some(entry.clone()) };
        let has_format = members.iter().any(|it| matches!(it, Value::Str(Text::Format(_))));
        let is_nullable = declared.members().iter().any(Value::is_null);
        (has_format || !declared.is_plain() || machine.is_vague(&declared))
            .then(|| entry.with(if is_nullable { entry.value.clone().or_null() } else { entry.value.clone() }))
    })
}

fn map_objects(machine: &mut Machine, args: &mut Args) -> Value {
    mapped(machine, args.get(0), args.get(1), 0)
}

fn mapped(machine: &mut Machine, value: &Value, convert: &Value, depth: u8) -> Value {
    let mut done: Vec<ObjectRef> = Vec::new();
    value.map_members(|member| match member {
        Value::Object(object) if done.iter().any(|known| machine.are_alike(*known, *object)) => Value::Never,
        Value::Object(object) => {
            done.push(*object);
            match machine.attempt(|machine| machine.call(convert, [member.clone()])) {
                Value::Never => machine.unknown("`{}` throws when it is serialized", object.class),
                converted => converted,
            }
        }
        Value::Array(array) if !member.is_plain() && depth < limits::VALUE_DEPTH => {
            array.map_values(|value| mapped(machine, value, convert, depth + 1)).into()
        }
        _ => member.clone(),
    })
}

fn shape(machine: &mut Machine, args: &mut Args) -> Value {
    let (Some(class), Some(fields)) = (class_of(machine, args.get(0)), args.get(1).as_array()) else {
        return args.get(1).clone();
    };
    let sources = machine.elements(args.get(2));
    let is_own = !class.decl.location.is_stub() && !class.name.contains('@');
    let source_of = |key: Key| Member::of(&class, sources.get(key)?.as_str()).filter(|it| !it.location.is_stub());
    let mut shape = fields.filter_map(|key, entry| {
        let mut entry = entry.clone();
        source_of(key).inspect(|member| {
            (entry.doc, entry.origin) =
                (member.doc.cloned().filter(|_| member.location != class.decl.location), Some(member.location))
        });
        Some(entry)
    });
    fields.rest().inspect(|rest| shape.add_rest(rest.keys, rest.value.clone()));
    (shape.label, shape.is_object) = (is_own.then_some(Label::Class(class.name)), true);
    shape.into()
}

fn recursion(_: &mut Machine, args: &mut Args) -> Value {
    let mut reference = Array::default();
    (reference.label, reference.is_object) = (args.get(0).as_name().map(Label::Recursion), true);
    reference.into()
}

fn constants_in(_: &mut Machine, args: &mut Args) -> Value {
    let items = args.get(0).merged_array().map_or(Value::Null, |list| list.any_value());
    let are_known = items.members().iter().all(|item| item.as_name().is_some());
    if are_known { Value::list(items.members().iter().cloned()) } else { Value::Null }
}
