//! The project's own calls that declare routes and groups, or read input.

use std::sync::Arc;

use oa_eval::{Args, Array, Key, Machine, Runtime, Usage, Value, name};
use oa_php::Name;

use crate::registry::{self, Found, Role};
use crate::{Callee, Definition, Rule, Source};

pub(crate) fn intercept(runtime: &mut Runtime, definition: &Arc<Definition>) {
    for role in [Role::Route, Role::Group] {
        for (index, rule) in role.rules(definition).iter().enumerate() {
            let Source::Call(Callee { class, names }) = &rule.source else { continue };
            for &called in names {
                let definition = definition.clone();
                runtime.intercept(*class, called, move |machine, receiver, args| {
                    declare(machine, role, &role.rules(&definition)[index], receiver, called, args)
                });
            }
        }
    }
    for input in &definition.inputs {
        let source = input.source;
        for &called in &input.callee.names {
            runtime.intercept(input.callee.class, called, move |machine, _, args| read(machine, source, args));
        }
    }
    runtime.define("OaGen\\Custom\\isIntercepted", |machine, args| {
        let class = args.get(0).class().or(args.get(0).as_name());
        args.get(1).as_name().is_some_and(|name| class.is_some() && machine.interceptor(class, name).is_some()).into()
    });
}

fn declare(machine: &mut Machine, role: Role, rule: &Rule, receiver: &Value, called: Name, args: &Args) -> Value {
    let function = match receiver {
        Value::Null => machine.resolve_callable(&called.into()),
        _ => machine.method(receiver, called),
    };
    let arguments = args.to_array(0, |_| true);
    let parameters: Vec<Name> = function.iter().flat_map(|code| &code.function.params).map(|it| it.name).collect();
    let mut found = Found::of_arguments(&arguments, &parameters);
    found.variables.set("call", called.into());
    found.verb = Some(called);
    let open = machine.static_property(name!("OaGen\\Custom\\Handle"), name!("openGroups"));
    let id = registry::record(machine, role, rule, &found, open);
    let body = arguments.values().find(|value| matches!(value, Value::Closure(_))).cloned().unwrap_or(Value::Null);
    let opener = if role == Role::Group { name!("ofGroup") } else { name!("ofRoute") };
    machine.call_static(name!("OaGen\\Custom\\Handle"), opener, [id, receiver.clone(), body])
}

/// The first argument is the key, and the second is the default.
fn read(machine: &mut Machine, source: Name, args: &Args) -> Value {
    let all = machine.probe(source);
    if args.get(0).is_null() {
        return all;
    }
    let value = machine.element(&all, args.get(0), true);
    args.given(1).filter(|it| !it.is_null()).inspect(|it| machine.observe(&value, Usage::Defaulted((*it).clone())));
    value
}

impl Found {
    /// Each argument is a variable, under its position from 1 and under its parameter's name.
    pub(crate) fn of_arguments(arguments: &Array, parameters: &[Name]) -> Self {
        let mut found = Self::default();
        for (key, entry) in arguments.entries() {
            let position = match key {
                Key::Int(index) => usize::try_from(*index).ok(),
                Key::Str(name) => parameters.iter().position(|parameter| parameter == name),
            };
            let name = if let Key::Str(name) = key { Some(name) } else { position.and_then(|it| parameters.get(it)) };
            name.inspect(|name| found.variables.set(**name, entry.value.clone()));
            position.inspect(|position| found.variables.set(*position as i64 + 1, entry.value.clone()));
            found.in_order.push(entry.value.clone());
        }
        found
    }
}
