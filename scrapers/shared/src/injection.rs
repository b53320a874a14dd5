//! What PHP-DI finds by reflection.

use oa_eval::{Args, Function, Machine, Value, name};
use oa_php::ast::Property;
use oa_php::{Name, Type};

pub(crate) const FUNCTIONS: &[Function] =
    &[("injectedProperties", injected_properties), ("wildcardTarget", wildcard_target)];

fn injected_properties(machine: &mut Machine, args: &mut Args) -> Value {
    let Some(class) = args.get(0).class().and_then(|class| machine.class(class)) else { return Value::empty_array() };
    let injected = class.properties().filter_map(|it| Some((it.decl.name, service_of(machine, &it.decl, it.owner)?)));
    Value::map(injected.map(|(property, id)| (property, id.into())))
}

fn service_of(machine: &mut Machine, property: &Property, owner: Name) -> Option<Name> {
    let named = match property.attributes.iter().find(|it| it.name == "DI\\Attribute\\Inject") {
        Some(attribute) => machine.attribute_arguments(attribute, Some(owner)).any_value().as_name(),
        None => property.doc.as_ref()?.raw.split_once("@Inject")?.1.lines().next()?.split('"').nth(1).map(Name::from),
    };
    let documented = || property.doc.as_ref()?.vars().first()?.ty.as_ref();
    named.or_else(|| match property.native_type.as_ref().or_else(documented)? {
        Type::Named { resolved, .. } => Some(*resolved),
        _ => None,
    })
}

fn wildcard_target(machine: &mut Machine, args: &mut Args) -> Value {
    let (definitions, id) = (machine.elements(args.get(0)), args.get(1).as_str().unwrap_or_default());
    let target = definitions.entries().iter().find_map(|(key, entry)| {
        let (start, end) = key.to_name().as_str().split_once('*')?;
        let middle = id.strip_prefix(start)?.strip_suffix(end).filter(|middle| !middle.contains('\\'))?;
        let definition = entry.value.as_array()?.get(0)?.as_object()?;
        Some(machine.stored_property(definition, name!("class")).as_str()?.replace('*', middle))
    });
    target.map_or(Value::Null, |class| class.as_str().into())
}
