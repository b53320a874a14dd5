//! `app()`, which is called more often than anything else, and nearly always for an object that exists already.

use oa_eval::{Args, Machine, Runtime, Value, name};

pub(crate) fn register(runtime: &mut Runtime) {
    runtime.define("app", app);
}

fn app(machine: &mut Machine, args: &mut Args) -> Value {
    let class = name!("Illuminate\\Container\\Container");
    let container = match machine.static_property(class, name!("instance")) {
        Value::Object(container) => container.into(),
        _ => machine.call_static(class, name!("getInstance"), []),
    };
    if args.get(0).is_null() {
        return container;
    }
    let existing = container.as_object().zip(args.get(0).as_name()).and_then(|(container, wanted)| {
        let instances = machine.stored_property(container, name!("instances"));
        Some(instances.as_array()?.get(wanted)?.without_null()).filter(|instance| !instance.is_never())
    });
    existing.unwrap_or_else(|| machine.call_method(&container, name!("make"), std::mem::take(&mut args.values)))
}
