//! What a class's declarations and docblock say of its JSON.

use std::sync::LazyLock;

use oa_api::{ClassRule, Identity, Json, Kind, Schema};
use oa_eval::{Array, Entry, Key, Machine, ObjectRef, TypeScope, Value, name};
use oa_php::ast::ClassKind;
use oa_php::{ClassInfo, Doc, Location, Name, Type, TypedTag};

use crate::types::add_bounds;

fn rule_for<'a>(class: &ClassInfo, rules: &'a [ClassRule]) -> &'a ClassRule {
    static DEFAULT: LazyLock<ClassRule> = LazyLock::new(ClassRule::default);
    rules.iter().rfind(|rule| rule.base.is_none_or(|base| class.is_a(base))).unwrap_or(&DEFAULT)
}

/// The type that `@schema` names in the class's place.
pub(crate) fn redirected(machine: &mut Machine, object: ObjectRef, rules: &[ClassRule]) -> Option<Value> {
    let class = machine.class(object.class)?;
    let doc = class.decl.doc.as_ref()?;
    let tag = doc.tags_named(rule_for(&class, rules).redirect_tag.as_deref()?).next()?;
    let written = tag.body.split_whitespace().next().filter(|text| !text.starts_with('('))?;
    let value = match written.strip_prefix('$') {
        Some(property) => type_in_property(machine, object, property)?,
        None => {
            let (ty, _) = oa_php::parse_type(written, &doc.scope)?;
            instantiate_leniently(machine, &ty, &TypeScope::of_object(object, class.name))
        }
    };
    (value.class() != Some(class.name)).then_some(value)
}

/// `name` or `name[]`, where the property of that name holds the name of a type.
fn type_in_property(machine: &mut Machine, object: ObjectRef, written: &str) -> Option<Value> {
    let name = written.trim_end_matches("[]");
    let class = machine.class(object.class)?;
    let property = class.property(Name::from(name))?;
    let default = property.decl.default.as_ref()?;
    let held = machine.constant_expression(default, Some(property.owner), property.decl.location.file).as_str()?;
    let (ty, _) = oa_php::parse_type(&format!("{held}{}", &written[name.len()..]), &class.decl.scope)?;
    Some(instantiate_leniently(machine, &ty, &TypeScope::of_class(Some(class.name))))
}

/// These tags spell full class names without a leading backslash.
fn instantiate_leniently(machine: &mut Machine, ty: &Type, scope: &TypeScope) -> Value {
    match ty {
        Type::Named { written, resolved, .. } if machine.class(*resolved).is_none() => {
            machine.assume(*written, Vec::new())
        }
        Type::Array { key: None, value, .. } => Value::list_of(instantiate_leniently(machine, value, scope)),
        _ => machine.instantiate(ty, scope),
    }
}

fn property_tags<'a>(doc: &'a Doc, names: &'a [String]) -> impl Iterator<Item = TypedTag> {
    let is_wanted = move |name: &str| names.iter().any(|wanted| wanted.eq_ignore_ascii_case(name));
    doc.tags().iter().filter(move |tag| is_wanted(&tag.name)).map(|tag| doc.typed(tag))
}

/// The fields of a plain class of the project: those that tags declare, and its public properties.
pub(crate) fn declared_fields(machine: &mut Machine, object: ObjectRef, rules: &[ClassRule]) -> Option<Value> {
    let class = machine.class(object.class).filter(|class| !class.decl.location.is_stub())?;
    if class.method(name!("jsonSerialize")).is_some() {
        return None;
    }
    let rule = rule_for(&class, rules);
    let mut fields = Array::default();
    let mut type_holders = Vec::new();
    for tag in class.decl.doc.iter().flat_map(|doc| property_tags(doc, &rule.property_tags)) {
        let (Some(name), Some(ty)) = (tag.variable, &tag.ty) else { continue };
        let spelling = spelling_of(ty);
        let held = spelling.as_deref().and_then(|spelling| type_in_property(machine, object, spelling));
        type_holders.extend(spelling.filter(|_| held.is_some()).map(|text| Key::from(text.trim_end_matches("[]"))));
        let value = held.unwrap_or_else(|| machine.instantiate(ty, &TypeScope::of_object(object, class.name)));
        let is_optional = value.members().iter().any(Value::is_null);
        let origin = Some(Location { line: tag.line, ..class.decl.location });
        fields.insert(Key::Str(name), Entry { value, origin, ..Entry::default() }.optional_if(is_optional));
    }
    let says_nothing =
        class.decl.kind == ClassKind::Interface || !class.is_complete() && class.properties().count() == 0;
    if fields.is_empty() && says_nothing {
        return None;
    }
    if rule.public_properties {
        let public = machine.visible_properties(object, None);
        for (key, entry) in public.entries().iter().filter(|(key, _)| !type_holders.contains(key)) {
            let value = as_declared(machine, object, &class, key.to_name(), &entry.value);
            fields.insert(*key, entry.with(value));
        }
    }
    fields.is_object = true;
    Some(fields.into())
}

fn spelling_of(ty: &Type) -> Option<String> {
    match ty {
        Type::Named { written, .. } => Some(written.to_string()),
        Type::Array { key: None, value, .. } => Some(format!("{}[]", spelling_of(value)?)),
        _ => None,
    }
}

/// A class is one component, so its declared types say more than the arguments of one `new`.
fn as_declared(machine: &mut Machine, object: ObjectRef, class: &ClassInfo, name: Name, held: &Value) -> Value {
    let declared = class.property(name).and_then(|property| machine.declared_value(Some(object), property));
    let Some(declared) = declared else { return held.clone() };
    let is_blank = held.members().iter().all(|it| it.is_null() || it.as_array().is_some_and(Array::is_empty));
    let has_format = held.members().iter().any(|it| matches!(it, Value::Str(oa_eval::Text::Format(_))));
    match () {
        () if is_blank || (declared.is_plain() && !has_format && !machine.is_vague(&declared)) => declared,
        () if declared.members().iter().any(Value::is_null) => held.clone().or_null(),
        () => held.clone(),
    }
}

/// Names the shape after its class, and adds the texts, values and examples of the class's tags.
pub(crate) fn document(schema: &mut Schema, class: &ClassInfo, rules: &[ClassRule]) {
    schema.identity = Some(Identity::of_class(class.name));
    schema.description = prose_of(class);
    let Kind::Object(object) = &mut schema.kind else { return };
    for (name, field) in &mut object.properties {
        let own = field.doc.as_ref().filter(|_| class.property(Name::from(name)).is_some());
        own.and_then(|doc| doc.vars().first()?.ty.as_ref()).inspect(|ty| add_bounds(&mut field.schema, ty));
    }
    let Some(doc) = &class.decl.doc else { return };
    let names = &rule_for(class, rules).property_tags;
    for tag in doc.properties().iter().cloned().chain(property_tags(doc, names)) {
        let Some(field) = tag.variable.and_then(|name| object.properties.get_mut(name.as_str())) else { continue };
        tag.ty.inspect(|ty| add_bounds(&mut field.schema, ty));
        if !tag.text.trim().is_empty() {
            field.schema.description = Some(tag.text.trim().to_owned());
        }
    }
    for (name, suffix) in names.iter().flat_map(|name| [(name, "Enum"), (name, "Example")]) {
        for tag in doc.tags_named(&format!("{name}{suffix}")) {
            let Some((field, text)) = tag.body.trim().split_once(char::is_whitespace) else { continue };
            let Some(field) = object.properties.get_mut(field.trim_start_matches('$')) else { continue };
            let mut target = &mut field.schema;
            if suffix == "Example" {
                target.examples = vec![parse_as(text, target)];
                continue;
            }
            while let Schema { kind: Kind::Array(item), .. } = target {
                target = item;
            }
            target.allowed = text.split('|').map(|text| parse_as(text, target)).collect();
        }
    }
}

fn parse_as(text: &str, schema: &Schema) -> Json {
    let parsed = serde_json::from_str(text).ok().filter(|_| schema.kind != Kind::String);
    parsed.unwrap_or_else(|| text.trim().into())
}

/// Its docblock's text, without the `Class Name` line that editors write.
fn prose_of(class: &ClassInfo) -> Option<String> {
    let text = class.decl.doc.as_ref().filter(|doc| doc.is_docblock())?.text().trim();
    let last_word = text.lines().next()?.trim_end_matches('.').rsplit([' ', '\\']).next()?;
    let is_generated = text.lines().next()?.split(' ').count() <= 2 && last_word == oa_php::short_name(&class.name);
    (!is_generated && !text.starts_with("Class ")).then(|| text.to_owned())
}

pub(crate) fn describe_enum(class: &ClassInfo, values: &[Json]) -> Option<String> {
    let notes = class.decl.cases.iter().zip(values).filter_map(|(case, value)| {
        let text = case.doc.as_ref().map(|doc| doc.text().trim().replace('\n', " ")).filter(|text| !text.is_empty());
        // A number alone tells a reader nothing.
        let text = text.or_else(|| value.is_number().then(|| case.name.to_string()))?;
        Some(format!("- `{}`: {text}", value.as_str().map_or_else(|| value.to_string(), str::to_owned)))
    });
    let notes = notes.collect::<Vec<_>>().join("\n");
    let parts: Vec<_> = prose_of(class).into_iter().chain((!notes.is_empty()).then_some(notes)).collect();
    (!parts.is_empty()).then(|| parts.join("\n\n"))
}
