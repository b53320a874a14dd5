//! Whether a model allows and describes all that an inferred schema does.

use oa_api::{Kind, Object, Schema};

/// The first thing that the model refuses or leaves out, in words. What is not known of `actual` is no difference.
pub(super) fn difference(model: &Schema, actual: &Schema) -> Option<String> {
    of_schemas(model, actual, "the body")
}

/// Makes optional or nullable what is so in `actual`, provided that no difference is left then.
pub(super) fn widen(model: &mut Schema, actual: &Schema) {
    let mut wider = model.clone();
    loosen(&mut wider, actual);
    wider.nullable = model.nullable;
    if difference(&wider, actual).is_none() {
        *model = wider;
    }
}

fn loosen(model: &mut Schema, actual: &Schema) {
    model.nullable |= actual.nullable;
    match (&mut model.kind, &actual.kind) {
        (Kind::Array(wanted), Kind::Array(item)) => loosen(wanted, item),
        (Kind::Object(wanted), Kind::Object(object)) => {
            for (key, property) in &object.properties {
                if let Some(wanted) = wanted.properties.get_mut(key) {
                    wanted.required &= property.required;
                    loosen(&mut wanted.schema, &property.schema);
                }
            }
        }
        _ => {}
    }
}

fn of_schemas(model: &Schema, actual: &Schema, place: &str) -> Option<String> {
    if actual.is_any() {
        return None;
    }
    if (actual.nullable || actual.kind == Kind::Null) && !model.nullable && model.kind != Kind::Null {
        return Some(format!("{place} may be null"));
    }
    let lacks_value = || actual.allowed.is_empty() || actual.allowed.iter().any(|it| !model.allowed.contains(it));
    match (&model.kind, &actual.kind) {
        (_, Kind::Null) | (Kind::Ref(_), Kind::Ref(_) | Kind::Object(_)) | (Kind::Object(_), Kind::Ref(_)) => None,
        (_, Kind::AnyOf(members)) => members.iter().find_map(|member| of_schemas(model, member, place)),
        (Kind::AnyOf(members), _) => {
            let actual = Schema { nullable: false, ..actual.clone() };
            let differences = members.iter().map(|member| of_schemas(member, &actual, place));
            differences.collect::<Option<Vec<_>>>()?.into_iter().next()
        }
        (Kind::Any(_), _) if model.written.is_some() => None,
        (Kind::Array(wanted), Kind::Array(item)) => of_schemas(wanted, item, place),
        (Kind::Object(wanted), Kind::Object(object)) => of_objects(wanted, object),
        _ if !model.allowed.is_empty() && lacks_value() => Some(format!("{place} has other values")),
        (Kind::Number, Kind::Integer) => None,
        (wanted, kind) if wanted == kind => None,
        _ => Some(format!("{place} has another type")),
    }
}

fn of_objects(model: &Object, actual: &Object) -> Option<String> {
    for (key, _) in model.properties.iter().filter(|(_, property)| property.required) {
        match actual.properties.get(key) {
            Some(property) if !property.required => return Some(format!("`{key}` may be missing")),
            None if actual.additional.is_none() => return Some(format!("there is no `{key}`")),
            _ => {}
        }
    }
    let of_properties = actual.properties.iter().find_map(|(key, property)| {
        match model.properties.get(key).map(|wanted| &wanted.schema).or(model.additional.as_deref()) {
            Some(wanted) => of_schemas(wanted, &property.schema, &format!("`{key}`")),
            None => Some(format!("it lacks `{key}`")),
        }
    });
    of_properties.or_else(|| of_schemas(model.additional.as_ref()?, actual.additional.as_ref()?, "an entry"))
}
