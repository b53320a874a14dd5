//! The places of facts that Chevere states as named arguments and attributes.

use oa_eval::{Args, Entry, Machine, Value};

pub(crate) fn placed(machine: &mut Machine, args: &mut Args) -> Value {
    let origin = Some(machine.origin());
    machine.elements(args.get(0)).filter_map(|_, entry| Some(Entry { origin, ..entry.clone() })).into()
}

pub(crate) fn on_behalf_of(machine: &mut Machine, args: &mut Args) -> Value {
    let first = machine.record.events.len();
    machine.call(args.get(1), []);
    if let Some(class) = args.get(0).as_name().and_then(|class| machine.class(class)) {
        machine.record.events.iter_mut().skip(first).for_each(|event| event.origin = class.decl.location);
    }
    Value::Null
}
