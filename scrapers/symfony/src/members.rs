//! What a class declares.

use std::sync::Arc;

use oa_eval::{Args, Function, Machine, TypeScope, Value};
use oa_php::ast::{Attribute, Visibility};
use oa_php::{ClassInfo, Doc, Location, MethodInfo, Name};

pub(crate) const FUNCTIONS: &[Function] = &[
    ("properties", properties),
    ("methods", methods),
    ("propertyValue", property_value),
    ("parameterValue", parameter_value),
    ("isWired", is_wired),
    ("requiredSetters", required_setters),
];

pub(crate) struct Member<'a> {
    pub attributes: &'a [Attribute],
    pub doc: Option<&'a Arc<Doc>>,
    pub location: Location,
    /// What `self` means in it.
    pub owner: Name,
}

impl<'a> Member<'a> {
    /// `name` is a method's, a property's with its `$`, or `None` for the class itself.
    pub fn of(class: &'a ClassInfo, name: Option<&str>) -> Option<Self> {
        let (attributes, doc, location, owner) = match name.map(|name| name.strip_prefix('$').ok_or(name)) {
            None => (&class.decl.attributes, &class.decl.doc, class.decl.location, class.name),
            Some(Ok(property)) => {
                let found = class.property(Name::from(property))?;
                (&found.decl.attributes, &found.decl.doc, found.decl.location, found.owner)
            }
            Some(Err(method)) => {
                let found = class.method(Name::from(method))?;
                (&found.function.attributes, &found.function.doc, found.function.location, found.owner)
            }
        };
        Some(Self { attributes, doc: doc.as_ref(), location, owner })
    }

    fn has_notes(&self) -> bool {
        !self.attributes.is_empty() || self.doc.is_some_and(|doc| doc.raw.contains('@'))
    }
}

pub(crate) fn class_of(machine: &mut Machine, value: &Value) -> Option<Arc<ClassInfo>> {
    machine.class(value.class().or(value.as_name())?)
}

fn properties(machine: &mut Machine, args: &mut Args) -> Value {
    let Some(class) = class_of(machine, args.get(0)) else { return Value::empty_array() };
    let described = class.properties().filter(|it| !it.decl.is_static).map(|it| {
        let written = it.decl.default.as_ref();
        let default =
            written.map(|default| machine.constant_expression(default, Some(it.owner), it.decl.location.file));
        let facts = [
            ("owner", it.owner.into()),
            ("public", (it.decl.visibility == Visibility::Public).into()),
            ("typed", it.decl.native_type.is_some().into()),
            ("default", default.unwrap_or(Value::Null)),
        ];
        (it.decl.name, Value::map(facts))
    });
    Value::map(described.collect::<Vec<_>>())
}

fn methods(machine: &mut Machine, args: &mut Args) -> Value {
    let Some(class) = class_of(machine, args.get(0)) else { return Value::empty_array() };
    let only_noted = args.get(1).truth() == Some(true);
    let has_notes = |name: Name| Member::of(&class, Some(&name)).is_some_and(|member| member.has_notes());
    let wanted = class.methods().filter(|it| {
        !it.function.is_static && (!only_noted || (!it.function.location.is_stub() && has_notes(it.name)))
    });
    Value::map(wanted.map(|it| {
        let required = it.function.params.iter().filter(|param| param.default.is_none() && !param.variadic).count();
        let facts = [
            ("owner", it.owner.into()),
            ("public", (it.visibility == Visibility::Public).into()),
            ("required", (required as i64).into()),
        ];
        (it.name, Value::map(facts))
    }))
}

fn property_value(machine: &mut Machine, args: &mut Args) -> Value {
    let (class, name) = (class_of(machine, args.get(0)), args.get(1).as_name().unwrap_or_default());
    let declared = class.and_then(|class| machine.declared_value(None, class.property(name)?));
    declared.unwrap_or_else(|| machine.unknown("`${}` has no declared type", name))
}

fn parameter_value(machine: &mut Machine, args: &mut Args) -> Value {
    let class = class_of(machine, args.get(0));
    let method = class.as_ref().zip(args.get(1).as_name()).and_then(|(class, name)| class.method(name));
    let index = args.get(2).as_int().and_then(|index| usize::try_from(index).ok());
    match method.zip(index).filter(|(method, index)| method.function.params.get(*index).is_some_and(|it| !it.variadic))
    {
        Some((method, index)) => {
            machine.assumed_argument(&method.function, index, &TypeScope::of_class(Some(method.owner)))
        }
        None => machine.unknown("the parameter has no declared type", Name::default()),
    }
}

fn is_required_setter(method: &MethodInfo) -> bool {
    method.function.attributes.iter().any(|it| it.name == "Symfony\\Contracts\\Service\\Attribute\\Required")
        || method.function.doc.as_ref().is_some_and(|doc| doc.raw.contains("@required"))
}

fn required_setters(machine: &mut Machine, args: &mut Args) -> Value {
    let class = class_of(machine, args.get(0));
    let setters = class.iter().flat_map(|class| class.methods()).filter(|method| is_required_setter(method));
    Value::list(setters.map(|method| method.name.into()))
}

fn is_wired(machine: &mut Machine, args: &mut Args) -> Value {
    let class = class_of(machine, args.get(0));
    let Some(class) = class.filter(|class| !class.decl.location.is_stub()) else { return false.into() };
    let bound = args.get(1).names();
    let is_bound = |name: Name| bound.iter().any(|key| key.rsplit_once('$').is_some_and(|(_, end)| name == end));
    let is_wiring = |attribute: &Attribute| attribute.name.starts_with("Symfony\\Component\\DependencyInjection\\");
    let mut params = class.method(oa_eval::name!("__construct")).into_iter().flat_map(|it| &it.function.params);
    let asks = params.any(|param| is_bound(param.name) || param.attributes.iter().any(is_wiring));
    (asks || class.methods().any(is_required_setter)).into()
}
