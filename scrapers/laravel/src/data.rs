//! The fields of a class of spatie/laravel-data. `stubs/packages/data/fields.php` describes them.

use oa_eval::{Array, Entry, Key, Machine, Runtime, Value, name};
use oa_php::ast::Visibility;
use oa_php::{ClassInfo, Name, PropertyInfo};

pub(crate) fn register(runtime: &mut Runtime) {
    runtime.define("OaGen\\Data\\fields", |machine, args| {
        let class = args.get(0).as_name().and_then(|class| machine.class(class));
        class.map_or_else(Array::default, |class| fields(machine, &class)).into()
    });
}

fn fields(machine: &mut Machine, class: &ClassInfo) -> Array {
    let mut fields = Array::default();
    for property in class.properties().filter(|it| it.decl.visibility == Visibility::Public && !it.decl.is_static) {
        let value = describe(machine, class, property);
        let (doc, origin) = (property.decl.doc.clone(), Some(property.decl.location));
        fields.insert(Key::Str(property.decl.name), Entry { value, doc, origin, ..Entry::default() });
    }
    fields
}

fn describe(machine: &mut Machine, class: &ClassInfo, property: &PropertyInfo) -> Value {
    let (decl, lazy, optional) =
        (&property.decl, name!("Spatie\\LaravelData\\Lazy"), name!("Spatie\\LaravelData\\Optional"));
    let declared = machine.declared_value(None, property);
    let declared = declared.unwrap_or_else(|| machine.unknown("`${}` has no declared type", decl.name));
    let names = |marker: Name| {
        let native = decl.native_type.as_ref().map(|ty| match ty {
            oa_php::Type::Union(members) => &members[..],
            single => std::slice::from_ref(single),
        });
        native.into_iter().flatten().any(|ty| matches!(ty, oa_php::Type::Named { resolved, .. } if *resolved == marker))
    };
    let value = declared.retain(|member| member.class().is_none_or(|class| class != lazy && class != optional));
    let value = if value.is_never() { machine.unknown("`${}` is only declared to be lazy", decl.name) } else { value };
    let constructor = class.method(name!("__construct")).filter(|_| decl.is_promoted);
    let parameter = constructor.and_then(|it| it.function.params.iter().find(|param| param.name == decl.name));
    let has_default = decl.default.is_some() || parameter.is_some_and(|param| param.default.is_some());
    let mut attributes = Array::default();
    for attribute in &decl.attributes {
        attributes.set(attribute.name, machine.attribute_arguments(attribute, Some(property.owner)).into());
    }
    Value::map([
        ("isVague", is_vague(machine, &value).into()),
        ("value", value),
        ("isLazy", names(lazy).into()),
        ("isOptional", names(optional).into()),
        ("hasDefault", has_default.into()),
        ("attributes", attributes.into()),
    ])
}

fn is_vague(machine: &mut Machine, value: &Value) -> bool {
    value.members().iter().any(|member| match member {
        Value::Unknown(_) => true,
        Value::Array(_) | Value::Object(_)
            if member.class().is_none() || machine.has_method(member, name!("getIterator")) =>
        {
            machine.elements(member).values().any(|element| is_vague(machine, element))
        }
        _ => false,
    })
}
