//! What a model's `@property` tags add to its columns and casts.

use oa_eval::{Args, Array, Entry, Function, Machine, ObjectRef, TypeScope, Value, name};
use oa_php::{Location, Name, Type, TypedTag};

use super::squeezed;

pub(super) const FUNCTIONS: &[Function] = &[("refined", refined), ("documentedRow", documented_row)];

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

fn refined(machine: &mut Machine, args: &mut Args) -> Value {
    let value = args.get(2).clone();
    let Some((model, key)) = args.get(0).as_object().zip(args.get(1).as_name()) else { return value };
    if !machine.is_vague(&value) {
        return value;
    }
    let hinted = find_in_tags(machine, model, |machine, tag, owner, _| {
        let ty = tag.ty.as_ref().filter(|_| tag.variable == Some(key))?;
        Some(machine.hint(value.clone(), ty, &TypeScope::of_object(model, owner)))
    });
    hinted.unwrap_or(value)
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
