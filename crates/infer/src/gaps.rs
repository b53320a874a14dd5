//! Which entries of a run's ledger lie on the way to a status, an input or a body.
//!
//! A call that is not followed gives an unknown, and that shows by itself wherever it reaches a body. These are the
//! ways in which such a call can matter and not show.

use oa_api::{Gap, GapKind, Route};
use oa_eval::{Event, Machine, Obstacle, Outcome, Record, Text, UnfollowedCall, name};

const INCOMING: &str = "OaGen\\Http\\Incoming";
const OUTGOING: &str = "OaGen\\Http\\Outgoing";

pub(crate) fn of_run(record: &Record, route: &Route, machine: &mut Machine) -> Vec<Gap> {
    let mut gaps: Vec<Gap> = record.ledger.calls.iter().filter_map(|call| of_call(call, route, machine)).collect();
    gaps.extend(record.ledger.unknown_throws.iter().map(|place| {
        Gap::to_check(
            GapKind::UnknownException,
            *place,
            "it is not known what is thrown here, so a status may be missing",
        )
    }));
    gaps.extend(record.events.iter().filter(|event| event.kind == name!("gap")).filter_map(reported));
    gaps.extend(record.limit.map(|(limit, place)| {
        Gap::to_check(GapKind::Limit, place, format!("evaluation reached its limit on {limit}"))
    }));
    gaps
}

/// An exception's status follows from its ancestors.
pub(crate) fn of_exception(thrown: &Outcome, machine: &mut Machine) -> Option<Gap> {
    let class = thrown.value.class().filter(|class| !machine.is_subclass(*class, name!("Throwable")))?;
    let reason = match machine.class(class) {
        Some(_) => format!("`{class}` extends a class that is not in the project, so its status is not known"),
        None => format!("the class `{class}` is not in the project, so the status of this exception is not known"),
    };
    let gap = Gap::to_check(GapKind::UnknownException, thrown.origin, reason);
    Some(if machine.project().has_packages() { gap } else { Gap { remedy: Gap::INSTALL_PACKAGES.into(), ..gap } })
}

fn of_call(call: &UnfollowedCall, route: &Route, machine: &mut Machine) -> Option<Gap> {
    let controller = route.handler.as_ref().and_then(|handler| handler.class);
    let is_inherited_by_action = call.name != "__construct"
        && call.receiver.is_some_and(|class| Some(class) == controller || machine.is_subclass(class, INCOMING.into()));
    let mut is_given = |kind| call.given.iter().any(|class| machine.is_subclass(*class, kind));
    let consequence = match call.obstacle {
        Obstacle::Recursion | Obstacle::Limit => return None,
        _ if is_given(OUTGOING.into()) => "it may change the response that it is given",
        _ if is_given(INCOMING.into()) => "it may read or refuse the request that it is given",
        _ if call.takes_input => "it may read or refuse the input that it is given",
        Obstacle::Depth | Obstacle::UnknownSubclass => "a status may be missing",
        Obstacle::UnknownCallee if is_inherited_by_action => "it may read the request or answer it",
        Obstacle::UnknownCallee => return None,
    };
    let callee = match call.name.as_str() {
        "" => "this call".to_owned(),
        "__construct" => "this constructor".to_owned(),
        name => format!("`{name}()`"),
    };
    let reason = match call.obstacle {
        Obstacle::Depth => format!("{callee} is not followed, since it lies deep in a costly call: {consequence}"),
        _ => format!("{callee} is not read, and {consequence}: {}", call.cause.message()),
    };
    Some(if call.cause.needs_package(machine.project()) {
        Gap { kind: GapKind::UnreadCall, place: call.origin, reason, remedy: Gap::INSTALL_PACKAGES.into() }
    } else {
        Gap::to_check(GapKind::UnreadCall, call.origin, reason)
    })
}

fn reported(event: &Event) -> Option<Gap> {
    let text = |index: usize| Some(event.values.get(index)?.as_partial()?.replace(Text::HOLE, "…"));
    let gap = Gap::to_check(GapKind::Assumption, event.origin, text(0)?);
    Some(Gap { remedy: text(1).unwrap_or(gap.remedy), ..gap })
}
