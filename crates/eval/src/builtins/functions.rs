//! Functions about functions, variables, constants and the environment.

use oa_php::Name;

use super::Library;
use crate::{Args, Array, Entry, Key, Machine, Value, name};

const EXTR_SKIP: i64 = 1;

pub(super) fn register(library: &mut Library) {
    library.define("call_user_func forward_static_call", |machine, args| {
        let (callable, mut given) = (args.get(0).clone(), Args::from(args.from_index(1).to_vec()));
        (given.named, given.rest) = (args.named.clone(), args.rest.clone());
        args.forward(given, |given| machine.call_value(&callable, given))
    });
    library.define("call_user_func_array forward_static_call_array", |machine, args| {
        let (callable, mut given) = (args.get(0).clone(), Args::default());
        given.spread(&machine.elements(args.get(1)));
        args.forward(given, |given| machine.call_value(&callable, given))
    });
    library
        .define("is_callable", |machine, args| Value::Bool(args.get(0).decide(|member| machine.is_callable(member))));
    library.pure("function_exists", Value::BOOL, |machine, case| {
        let is_found = machine.has_function(Name::from(case.text(0)?.trim_start_matches('\\')));
        (is_found || !machine.is_world_open()).then(|| is_found.into())
    });
    library.define("func_get_args", |machine, _| machine.frame.args.to_array(0, |_| false).into());
    library.define("func_num_args", |machine, _| {
        let args = &machine.frame.args;
        Value::Int(args.rest.is_none().then_some((args.values.len() + args.named.len()) as i64))
    });
    library.define("func_get_arg", |machine, args| {
        let all = machine.frame.args.to_array(0, |_| false).into();
        machine.element(&all, args.get(0), false)
    });
    library.define("compact", |machine, args| variables(machine, args.values.iter().flat_map(Value::names)));
    library.define("get_defined_vars", |machine, _| {
        variables(machine, machine.state.locals.all().iter().map(|local| local.name).filter(|it| !it.starts_with('&')))
    });
    library.define("extract", extract);
    library.define("define", |machine, args| {
        args.get(0).as_name().inspect(|name| machine.declare_constant(*name, args.get(1).clone()));
        true.into()
    });
    library.pure("defined", Value::BOOL, |machine, case| {
        let name = case.text(0)?;
        let is_found = constant(machine, name).is_some();
        (is_found || name.contains("::") || !machine.is_world_open()).then(|| is_found.into())
    });
    library.define("get_defined_constants", |machine, args| {
        let mut defined: Vec<_> =
            machine.declared.constants.iter().map(|(name, it)| (*name, it.generalized())).collect();
        defined.sort_by_key(|(name, _)| *name);
        let others = machine.unknown("it is one of PHP's constants", Name::default());
        let mut all = crate::Array::of(crate::Keys::Str, others);
        defined.into_iter().filter(|_| args.get(0).truth() != Some(true)).for_each(|(name, it)| all.set(name, it));
        all.into()
    });
    library.define("constant", |machine, args| {
        args.get(0).map_members(|name| {
            let value = name.as_str().and_then(|name| constant(machine, name));
            value.unwrap_or_else(|| {
                machine.unknown_from(name, "it is not known which constant is meant", Name::default())
            })
        })
    });
    library.define("getenv", |machine, args| match args.given(0) {
        Some(name) => {
            let value = name.as_name().and_then(|name| machine.runtime.env.get(&name).cloned());
            value.map_or(Value::STRING.join(false.into()), |value| machine.stringify(&value))
        }
        None => machine.variable(name!("_ENV"), false),
    });
}

fn variables(machine: &Machine, names: impl Iterator<Item = Name>) -> Value {
    let mut array = Array::default();
    for name in names {
        if let Some((value, is_certain)) = machine.defined_variable(name) {
            let origin = Some(machine.frame.location).filter(|location| !location.is_stub());
            array.insert(Key::Str(name), Entry { value, origin, ..Entry::default() }.optional_if(!is_certain));
        }
    }
    array.into()
}

fn extract(machine: &mut Machine, args: &mut Args) -> Value {
    for (key, entry) in machine.elements(args.get(0)).entries() {
        let Key::Str(name) = *key else { continue };
        if args.get(1).as_int() == Some(EXTR_SKIP) && machine.defined_variable(name).is_some() {
            continue;
        }
        let set = |machine: &mut Machine| machine.set_variable(name, entry.value.clone());
        if entry.is_optional() { machine.perhaps(set) } else { set(machine) }
    }
    Value::INT
}

fn constant(machine: &mut Machine, name: &str) -> Option<Value> {
    let Some((class, name)) = name.split_once("::") else {
        return machine.constant(Name::from(name.trim_start_matches('\\')));
    };
    let class = match class {
        "self" => machine.frame.scope.class?,
        "static" => machine.frame.scope.called?,
        _ => Name::from(class),
    };
    let (class, name) = (machine.class(class)?, Name::from(name));
    let exists = class.constant(name).is_some() || class.decl.cases.iter().any(|case| case.name == name);
    exists.then(|| machine.class_constant(class.name, name))
}
