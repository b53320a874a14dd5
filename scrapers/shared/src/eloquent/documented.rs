//! What a model's `@property` tags add to its columns and casts.

use std::sync::Arc;

use oa_eval::{Args, Array, Entry, Function, Machine, ObjectRef, TypeScope, Unknown, Value, name};
use oa_php::{Location, Name, Type, TypedTag};

use super::squeezed;

pub(super) const FUNCTIONS: &[Function] = &[
    ("refined", |machine, args| match args.get(0).as_object().zip(args.get(1).as_name()) {
        Some((model, key)) => refined(machine, model, key, args.get(2).clone()),
        None => args.get(2).clone(),
    }),
    ("decoded", decoded),
    ("documentedRow", documented_row),
];

/// The reason of whatever is unknown in an attribute. It goes on with "`Model::$name` has no known type: cause".
const OPEN_ATTRIBUTE: &str = "the model attribute {}";

/// The first result of `visit`, which gets each tag with its class, the model's own first.
fn find_in_tags<T>(
    machine: &mut Machine,
    model: ObjectRef,
    mut visit: impl FnMut(&mut Machine, &TypedTag, Name, Location) -> Option<T>,
) -> Option<T> {
    let class = machine.class(model.class)?;
    let mixins = class.decl.doc.iter().flat_map(|doc| doc.mixins()).filter_map(|mixin| match mixin {
        // laravel-ide-helper writes its tags on such a class.
        Type::Named { resolved, .. } if resolved.contains("IdeHelper") => Some(resolved),
        _ => None,
    });
    [class.name].iter().chain(class.traits()).chain(class.ancestors()).chain(mixins).find_map(|owner| {
        let owner = machine.class(*owner)?;
        let tags = owner.decl.doc.as_ref()?.properties();
        tags.iter().find_map(|tag| visit(machine, tag, owner.name, Location { line: tag.line, ..owner.decl.location }))
    })
}

/// The types that tags give an attribute, each with the scope in which it is written.
fn tagged_types(machine: &mut Machine, model: ObjectRef, key: Name) -> Vec<(Type, TypeScope)> {
    let mut types = Vec::new();
    find_in_tags(machine, model, |_, tag, owner, _| {
        let ty = tag.ty.as_ref().filter(|_| tag.variable == Some(key))?;
        types.push((ty.clone(), TypeScope::of_object(model, owner)));
        None::<()>
    });
    types
}

/// Each tag fills what those before it left open, so a precise one may be added beside a vague one.
pub(super) fn refined(machine: &mut Machine, model: ObjectRef, key: Name, mut value: Value) -> Value {
    if !machine.is_vague(&value) {
        return value;
    }
    for (ty, scope) in tagged_types(machine, model, key) {
        value = without_missing_classes(machine, &value, &ty);
        value = machine.hint(value, &ty, &scope);
    }
    blamed(machine, model, key, &value)
}

/// Nothing is known of an object whose class is not in the project, so a tag that names no class stands for it.
fn without_missing_classes(machine: &mut Machine, value: &Value, ty: &Type) -> Value {
    if ty.members().iter().any(|member| matches!(member, Type::Named { .. })) {
        return value.clone();
    }
    value.map_members(|member| match member.as_object() {
        Some(object) if machine.class(object.class).is_none() => machine.to_data(member),
        _ => member.clone(),
    })
}

/// Leads from each unknown to the model's declaration, where a tag would settle it. Outside input stays what it is.
fn blamed(machine: &mut Machine, model: ObjectRef, key: Name, value: &Value) -> Value {
    let declaration = machine.class(model.class).map(|class| class.decl.location);
    let Some(declaration) = declaration.filter(|location| !location.is_stub()) else { return value.clone() };
    let blame = |unknown: &Unknown| {
        let subject = Name::from(&format!("`{}::${key}` has no known type: {}", model.class, unknown.message()));
        Value::Unknown(Arc::new(Unknown {
            reason: OPEN_ATTRIBUTE,
            subject,
            origin: Some(declaration),
            ..unknown.clone()
        }))
    };
    map_unblamed(value, &blame)
}

fn is_unblamed(value: &Value) -> bool {
    value.members().iter().any(|member| match member {
        Value::Unknown(unknown) => unknown.probe.is_none() && unknown.reason != OPEN_ATTRIBUTE,
        Value::Array(array) => array.values().any(is_unblamed),
        _ => false,
    })
}

fn map_unblamed(value: &Value, change: &impl Fn(&Unknown) -> Value) -> Value {
    value.map_members(|member| match member {
        Value::Unknown(unknown) if is_unblamed(member) => change(unknown),
        Value::Array(array) if is_unblamed(member) => array.map_values(|value| map_unblamed(value, change)).into(),
        _ => member.clone(),
    })
}

fn decoded(machine: &mut Machine, args: &mut Args) -> Value {
    let anything = machine.unknown("its column holds any JSON", Name::default());
    let mut value = crate::elements::items(machine, &anything);
    let Some((model, key)) = args.get(0).as_object().zip(args.get(1).as_name()) else { return value };
    for (ty, scope) in tagged_types(machine, model, key) {
        let forms = ty.members().iter().filter_map(as_array_type);
        let hinted = Value::union(forms.map(|form| machine.hint(value.clone(), &form, &scope)));
        if !hinted.is_never() {
            value = hinted;
        }
    }
    blamed(machine, model, key, &value)
}

/// The array that a collection, an `ArrayObject` or a plain object of this type is made from.
fn as_array_type(ty: &Type) -> Option<Type> {
    match ty {
        Type::Array { .. } | Type::List(_) => Some(ty.clone()),
        Type::Shape { fields, open, .. } => Some(Type::Shape { fields: fields.clone(), open: *open, object: false }),
        Type::Named { arguments, .. } => {
            let (value, keys) = arguments.split_last()?;
            let key = keys.first().cloned().map(Box::new);
            Some(Type::Array { key, value: Box::new(value.clone()), iterable: false })
        }
        _ => None,
    }
}

fn documented_row(machine: &mut Machine, args: &mut Args) -> Value {
    let mut row = Array::default();
    let Some(model) = args.get(0).as_object() else { return row.into() };
    let is_computed = |machine: &mut Machine, key: Name| {
        let (plain, counted) = (squeezed(&key), key.strip_suffix("_count").map(squeezed));
        let methods = [format!("get{plain}Attribute"), plain].into_iter().chain(counted);
        methods.into_iter().any(|method| {
            let method = machine.method(&model.into(), Name::from(&method));
            method.is_some_and(|method| !method.function.location.is_stub())
        })
    };
    find_in_tags(machine, model, |machine, tag, owner, origin| {
        let (key, ty) = tag.variable.zip(tag.ty.as_ref())?;
        if !tag.tag.ends_with("-read") && row.entry(key).is_none() && !is_computed(machine, key) {
            let value = machine.instantiate(ty, &TypeScope::of_object(model, owner));
            let value = value.map_members(|member| match member {
                _ if member.is_plain() => member.clone(),
                _ if machine.is_instance(member, name!("DateTimeInterface")) => Value::STRING,
                _ => machine.unknown("no migration or SQL dump has the column `{}`", key),
            });
            row.insert(key.into(), Entry { origin: Some(origin), ..Entry::new(value) });
        }
        None::<()>
    });
    row.into()
}
