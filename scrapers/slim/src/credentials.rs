//! The security scheme of an application's own middleware, from what it reads of the request.

use oa_eval::{Machine, Value, name};
use oa_shared::credentials::{is_credential, scheme};

/// Where the record stood before a layer was evaluated.
pub(crate) struct Marks {
    events: usize,
    observations: usize,
}

impl Marks {
    pub fn of(machine: &Machine) -> Self {
        Self { events: machine.record.events.len(), observations: machine.record.observations.len() }
    }
}

/// Turns the layer's reads of credentials, which would be parameters, into a security requirement.
pub(crate) fn declare(machine: &mut Machine, marks: Marks, admits_anonymous: impl FnOnce(&mut Machine) -> bool) {
    let reads = machine.record.observations.split_off(marks.observations);
    let (credentials, others): (Vec<_>, Vec<_>) = reads.into_iter().partition(is_credential);
    machine.record.observations.extend(others);
    let is_declared = machine.record.events[marks.events..].iter().any(|event| event.kind == name!("security"));
    if !is_declared {
        let Some(first) = credentials.first() else { return };
        let schemes = Value::map(credentials.iter().map(|read| scheme(machine, read)));
        machine.emit(name!("security"), vec![schemes, false.into()]);
        machine.record.events.last_mut().into_iter().for_each(|event| event.origin = first.origin);
    }
    if admits_anonymous(machine) {
        let declared = machine.record.events[marks.events..].iter_mut().filter(|it| it.kind == name!("security"));
        declared.filter_map(|event| event.values.get_mut(1)).for_each(|optional| *optional = true.into());
    }
}
