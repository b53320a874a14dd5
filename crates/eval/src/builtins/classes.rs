//! Asking about classes and objects.

use std::sync::Arc;

use oa_php::ast::{ClassKind, Visibility};
use oa_php::{ClassInfo, Name};

use super::{Case, Library, each_case, or_false};
use crate::{Args, Array, Keys, Machine, ROOT, Value, name};

pub(super) fn register(library: &mut Library) {
    library.pure("get_class", Value::STRING, |machine, case| {
        let class = case.0.first().map_or(machine.frame.scope.class, Value::class)?;
        // No object is of an interface or an abstract class, and a class that is not there may be either.
        let is_concrete = |info: &oa_php::ClassInfo| !info.decl.is_abstract && info.decl.kind != ClassKind::Interface;
        let is_exact =
            machine.frame.is_stub || case.0.is_empty() || machine.class(class).is_some_and(|it| is_concrete(&it));
        is_exact.then(|| class.into())
    });
    library.pure("get_called_class", Value::STRING, |machine, _| machine.frame.scope.called.map(Value::from));
    library.pure("get_parent_class", or_false(Value::STRING), |machine, case| {
        let class = if case.0.is_empty() { machine.class(machine.frame.scope.class?) } else { class(machine, case) }?;
        Some(class.parent.as_ref().map(|parent| parent.name).or(class.decl.parent).map_or(false.into(), Value::from))
    });
    library.pure("spl_object_id", Value::INT, |_, case| Some(i64::from(case.get(0).as_object()?.id).into()));
    library.define("class_alias", |machine, args| {
        let aliased = args.get(0).as_name().and_then(|class| machine.class(class)).zip(args.get(1).as_name());
        aliased.map(|(class, alias)| machine.declare_class(alias, class)).is_some().into()
    });
    questions(library);
    members(library);
}

fn questions(library: &mut Library) {
    let mut define = |names, exact| library.pure(names, Value::BOOL, exact);
    define("class_exists", |machine, case| exists(machine, case, &[ClassKind::Class, ClassKind::Enum]));
    define("interface_exists", |machine, case| exists(machine, case, &[ClassKind::Interface]));
    define("trait_exists", |machine, case| exists(machine, case, &[ClassKind::Trait]));
    define("enum_exists", |machine, case| exists(machine, case, &[ClassKind::Enum]));
    define("method_exists", |machine, case| {
        let name = case.get(1).as_name()?;
        has_member(machine, case, |class| class.method(name).is_some())
    });
    define("property_exists", |machine, case| {
        let name = case.get(1).as_name()?;
        let object = case.get(0).as_object().and_then(|object| machine.heap().get(object));
        let is_plain = case.get(0).class() == Some(name!("stdClass"));
        match object.filter(|_| is_plain).map(|object| (object.is_open(), object.properties.lookup(&name.into()))) {
            Some((false, (Value::Never, _))) => Some(false.into()),
            Some((_, (_, is_certain))) => is_certain.then(|| true.into()),
            None => has_member(machine, case, |class| class.property(name).is_some()),
        }
    });
    define("is_a", |machine, case| descends(machine, case, case.get(2).truth()?, true));
    define("is_subclass_of", |machine, case| {
        descends(machine, case, case.0.get(2).map_or(Some(true), Value::truth)?, false)
    });
}

fn members(library: &mut Library) {
    let any_names: Value = Array::of(Keys::Str, Value::STRING).into();
    let mut define = |names, exact| library.pure(names, any_names.clone(), exact);
    define("class_uses", |machine, case| Some(by_name(class(machine, case)?.decl.traits.iter().copied())));
    define("class_parents", |machine, case| ancestors(machine, case, false));
    define("class_implements", |machine, case| ancestors(machine, case, true));
    library.pure("get_class_methods", Value::list_of(Value::STRING), |machine, case| {
        let class = class(machine, case)?;
        let visible = class.methods().filter(|method| machine.can_access(method.visibility, method.owner));
        Some(Value::list(visible.map(|method| method.name.into())))
    });
    library.define("get_object_vars", |machine, args| {
        args.get(0).map_members(|member| match member {
            Value::Object(object) => machine.visible_properties(*object, machine.frame.scope.class).into(),
            _ => unknown_map(machine, member),
        })
    });
    library.define("get_class_vars", class_variables);
    library.define("OaGen\\reflect", |machine, args| {
        each_case(machine, args, reflect)
            .unwrap_or_else(|| machine.unknown("it is not known which class is reflected", Name::default()))
    });
}

fn class(machine: &mut Machine, case: Case) -> Option<Arc<ClassInfo>> {
    machine.class(case.get(0).class().or(case.get(0).as_name())?)
}

fn exists(machine: &mut Machine, case: Case, kinds: &[ClassKind]) -> Option<Value> {
    match class(machine, case) {
        Some(class) => Some(kinds.contains(&class.decl.kind).into()),
        None => is_surely_missing(machine, case).then(|| false.into()),
    }
}

/// For a class that was not found.
fn is_surely_missing(machine: &Machine, case: Case) -> bool {
    case.get(0).is_constant() && case.get(0).as_name().is_none_or(|class| !machine.server_may_have_class(class))
}

fn has_member(machine: &mut Machine, case: Case, has: impl Fn(&ClassInfo) -> bool) -> Option<Value> {
    let Some(class) = class(machine, case) else { return is_surely_missing(machine, case).then(|| false.into()) };
    // Stubs ask about hooks that a class may define, and a hook that is not in the project cannot be followed.
    let is_vague =
        !class.is_complete() || (case.get(0).as_object().is_some() && class.decl.kind == ClassKind::Interface);
    (has(&class) || !is_vague || machine.frame.is_stub).then(|| has(&class).into())
}

fn descends(machine: &mut Machine, case: Case, takes_names: bool, takes_itself: bool) -> Option<Value> {
    let ancestor = case.get(1).to_text()?.unrooted();
    let is_itself = class(machine, case).is_some_and(|class| class.name.folded() == ancestor.folded());
    let answer = match case.get(0) {
        _ if is_itself && !takes_itself => false,
        name @ Value::Str(_) if takes_names => machine.is_subclass(name.as_name()?, ancestor),
        value => machine.instance_of(value, ancestor)?,
    };
    Some(answer.into())
}

fn by_name(names: impl Iterator<Item = Name>) -> Value {
    Value::map(names.map(|name| (name, name.into())))
}

fn ancestors(machine: &mut Machine, case: Case, wants_interfaces: bool) -> Option<Value> {
    let class = class(machine, case)?;
    let lineage = std::iter::successors(Some(&class), |class| class.parent.as_ref());
    let parents = lineage.filter(|class| class.decl.parent.is_some()).count().min(class.ancestors().len());
    let (parents, interfaces) = class.ancestors().split_at(parents);
    Some(by_name(if wants_interfaces { interfaces } else { parents }.iter().copied()))
}

fn unknown_map(machine: &Machine, subject: &Value) -> Value {
    Array::of(Keys::Str, machine.unknown_from(subject, "it is not known whose properties these are", Name::default()))
        .into()
}

fn class_variables(machine: &mut Machine, args: &mut Args) -> Value {
    let Some(class) = class(machine, Case(&args.values)) else { return unknown_map(machine, args.get(0)) };
    let mut defaults = Array::default();
    for property in class.properties() {
        if machine.can_access(property.decl.visibility, property.owner) {
            let (owner, file) = (Some(property.owner), property.decl.location.file);
            let default =
                property.decl.default.as_ref().map(|default| machine.constant_expression(default, owner, file));
            defaults.set(property.decl.name, default.unwrap_or(Value::Null));
        }
    }
    defaults.into()
}

fn reflect(machine: &mut Machine, case: Case) -> Option<Value> {
    let class = class(machine, case)?;
    let member = |owner: Name, visibility: Visibility, is_static: bool| {
        let access = match visibility {
            Visibility::Public => 1,
            Visibility::Protected => 2,
            Visibility::Private => 4,
        };
        Value::map([("class", owner.into()), ("modifiers", (access + 16 * i64::from(is_static)).into())])
    };
    let properties =
        class.properties().map(|it| (it.decl.name, member(it.owner, it.decl.visibility, it.decl.is_static)));
    let methods = class.methods().map(|it| (it.name, member(it.owner, it.visibility, it.function.is_static)));
    let constants = class.decl.cases.iter().map(|case| case.name).chain(class.constants().map(|(it, _)| it.name));
    machine.spend(class.methods().count() as u64 / 4);
    Some(Value::map([
        ("file", machine.string(&format!("{ROOT}/{}", class.decl.location.file))),
        ("abstract", class.decl.is_abstract.into()),
        ("constants", Value::list(constants.map(Value::from))),
        ("properties", Value::map(properties)),
        ("methods", Value::map(methods)),
    ]))
}
