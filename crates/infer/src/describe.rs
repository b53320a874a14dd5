//! Evaluating one request, to the end of each of its paths.

use oa_api::{Gap, GapKind, Operation, Route, Settings};
use oa_eval::{Array, Event, Key, Machine, ObjectRef, Outcome, TypeScope, Value, Watch, name};
use oa_php::{Location, Name, TypedTag};

use crate::backstop::{self, Blockage};
use crate::inputs::Inputs;
use crate::schema::Converter;
use crate::{gaps, replies, security, warnings};

/// An error handler may throw in turn.
const RESCUE_ROUNDS: usize = 3;

pub(crate) fn operation(machine: &mut Machine, route: &Route, endpoint: ObjectRef, settings: &Settings) -> Operation {
    let (snapshot, start) = (machine.snapshot(), machine.heap().clone());
    let action = || Watch::of(route.handler.as_ref().map(|handler| handler.function.clone()));
    machine.watch = action();
    let mut run = evaluate(machine, route, endpoint);
    let needs_action = machine.record.events.iter().all(|event| event.kind != name!("stands-in"));
    if let Some(blockage) = Blockage::of(&machine.watch, run.has_answered, route).filter(|_| needs_action) {
        machine.restart(&snapshot);
        machine.set_origin(route.origin);
        machine.store_property(endpoint, name!("skipsBlockingLayers"), true.into());
        machine.watch = action().stepping_over_dead_ends();
        run = evaluate(machine, route, endpoint);
        run.gaps.extend(blockage.gap(&machine.watch, route));
    }

    machine.restore(start);
    let mut record = std::mem::take(&mut machine.record);
    let (inputs, mut responses) = machine.with_share(|machine| {
        let mut converter = Converter::new(machine, settings);
        let inputs = Inputs::collect(&record, route, &mut converter);
        let responses = replies::responses(&record.events, &mut converter.echoing(&inputs));
        (inputs, responses)
    });
    if let Some(text) = return_tag(route).map(|tag| tag.text.trim()).filter(|text| !text.is_empty()) {
        replies::first_success(&mut responses).into_iter().for_each(|it| it.description = Some(text.to_owned()));
    }
    record.limit = record.limit.or(machine.record.limit);
    let (mut parameters, body) = inputs.finish(route);
    let security = security::requirements(&record.events, route, settings);
    parameters.retain(|parameter| !security::covers(&security, parameter));
    let summary = record.events.iter().find(|event| event.kind == name!("summary"));
    let said = |index: usize| Some(summary?.values.get(index)?.as_str().filter(|text| !text.is_empty())?.to_owned());
    let mut gaps = run.gaps;
    gaps.extend(gaps::of_run(&record, route, machine));
    gaps.extend(backstop::passed_layers(&record.events));
    gaps.sort();
    gaps.dedup();
    gaps.retain(|gap| !gap.is_checked(machine.project()));
    let mut diagnostics = warnings::of_run(&record, &format!("`{} {}` is partly unknown", route.method, route.path));
    diagnostics.extend(gaps.iter().filter(|it| it.kind == GapKind::NotReached).map(|it| backstop::warning(it, route)));
    Operation {
        summary: said(0),
        tags: said(1).into_iter().collect(),
        is_whole_class: summary.is_some(),
        parameters,
        body,
        responses,
        security,
        diagnostics,
        gaps,
        ..Operation::default()
    }
}

/// What one evaluation found, besides its record.
struct Run {
    /// Whether the code sent anything but an error, since the action was entered if it was.
    has_answered: bool,
    gaps: Vec<Gap>,
}

fn evaluate(machine: &mut Machine, route: &Route, endpoint: ObjectRef) -> Run {
    let start = Outcome { value: Value::Never, heap: machine.heap().clone(), origin: route.origin, doc: None };
    let verb = Value::from(route.method.to_string().as_str());
    let respond = Value::list([endpoint.into(), name!("respond").into()]);
    for outcome in &machine.with_share(|machine| machine.outcomes(&respond, [verb])) {
        conclude(machine, endpoint, name!("reply"), outcome);
    }
    let answers_since = |machine: &Machine, first: usize| {
        machine.record.events.iter().skip(first).any(|event| replies::may_be_answer(event, route))
    };
    let has_answered = answers_since(machine, machine.watch.events_before_entry);
    if let Some(tag) = return_tag(route) {
        apply_documented_result(machine, route, endpoint, tag, &start);
    }
    add_documented_exceptions(machine, route, &start);
    let documented_events = machine.record.events.len();
    for exit in std::mem::take(&mut machine.record.exits) {
        conclude(machine, endpoint, name!("exited"), &exit);
    }
    let gaps = rescue_all(machine, endpoint);
    Run { has_answered: has_answered || answers_since(machine, documented_events), gaps }
}

fn return_tag(route: &Route) -> Option<&TypedTag> {
    route.handler.as_ref()?.function.doc.as_ref()?.returns()
}

/// Hands each value that a path ended with to a method of the endpoint. Gives the replies that this added.
fn conclude(machine: &mut Machine, endpoint: ObjectRef, method: Name, outcome: &Outcome) -> Vec<Event> {
    let first = machine.record.events.len();
    for member in outcome.value.members() {
        machine.restore(outcome.heap.clone());
        machine.set_origin(outcome.origin);
        machine.with_share(|machine| machine.call_method(&endpoint.into(), method, [member.clone()]));
    }
    let added = machine.record.events.iter_mut().skip(first).filter(|event| replies::is_reply(event));
    added
        .map(|event| {
            event.origin = outcome.origin;
            event.doc = outcome.doc.clone().filter(|_| method == name!("reply"));
            event.clone()
        })
        .collect()
}

/// A documented shape wins. Other documented types are often stale, so they replace only what has gaps.
fn apply_documented_result(machine: &mut Machine, route: &Route, endpoint: ObjectRef, tag: &TypedTag, start: &Outcome) {
    let (Some(ty), Some(handler)) = (&tag.ty, &route.handler) else { return };
    let origin = Location { line: tag.line, ..handler.function.location };
    machine.restore(start.heap.clone());
    machine.set_origin(origin);
    let value = machine.instantiate(ty, &TypeScope::of_class(handler.class)).without_null();
    if value.is_never() || machine.is_vague(&value) {
        return;
    }
    let is_shape = value.is_plain() && value.members().iter().all(|member| member.as_array().is_some());
    let successes: Vec<_> = machine.record.events.iter().filter(|event| replies::is_success(event)).cloned().collect();
    let has_gaps = successes.is_empty()
        || machine.record.events.iter().any(replies::is_wholly_unknown)
        || successes.iter().any(replies::is_mostly_unknown);
    if !is_shape && !has_gaps {
        return;
    }
    let outcome = Outcome { value, heap: machine.heap().clone(), origin, doc: None };
    let documented = machine.aside(|machine| conclude(machine, endpoint, name!("reply"), &outcome));
    if documented.iter().all(replies::is_mostly_unknown) {
        return;
    }
    machine.record.events.retain(|event| !replies::is_success(event) && !replies::is_wholly_unknown(event));
    machine.record.events.extend(replies::with_bodies_of(successes, documented));
}

fn add_documented_exceptions(machine: &mut Machine, route: &Route, start: &Outcome) {
    let Some(handler) = &route.handler else { return };
    for tag in handler.function.doc.iter().flat_map(|doc| doc.throws()) {
        machine.restore(start.heap.clone());
        machine.set_origin(Location { line: tag.line, ..handler.function.location });
        let scope = TypeScope::of_class(handler.class);
        let declared = tag.ty.as_ref().map_or(Value::Never, |ty| machine.instantiate(ty, &scope));
        let seen: Vec<_> = machine.record.thrown.iter().filter_map(|thrown| thrown.value.class()).collect();
        // `@throws Exception` is what an editor writes. It says nothing of this action.
        let unseen = declared.retain(|exception| {
            exception.class().is_some_and(|class| {
                class.contains('\\') && !seen.iter().any(|known| machine.is_subclass(*known, class))
            })
        });
        machine.may_throw(&unseen);
    }
}

fn rescue_all(machine: &mut Machine, endpoint: ObjectRef) -> Vec<Gap> {
    let mut gaps = Vec::new();
    let mut rescued: Vec<((Name, Array), Vec<Event>)> = Vec::new();
    for _ in 0..RESCUE_ROUNDS {
        let mut all = std::mem::take(&mut machine.record.thrown);
        // A `@throws` tag adds nothing to an exception of its class that was seen to be made.
        let made: Vec<_> = all.iter().filter(|it| !is_assumed(it)).filter_map(|it| it.value.class()).collect();
        all.retain(|it| !is_assumed(it) || it.value.class().is_none_or(|class| !made.contains(&class)));
        for thrown in all {
            let Some(essence) = essence(&thrown) else { continue };
            gaps.extend(gaps::of_exception(&thrown, machine));
            match rescued.iter().find(|(known, _)| *known == essence) {
                Some((_, replies)) => machine.record.events.extend(replies.iter().map(|reply| Event {
                    values: reply.values[..1].to_vec(),
                    origin: thrown.origin,
                    ..reply.clone()
                })),
                None => rescued.push((essence, conclude(machine, endpoint, name!("rescue"), &thrown))),
            }
        }
    }
    gaps
}

fn is_assumed(thrown: &Outcome) -> bool {
    thrown.value.as_object().and_then(|exception| thrown.heap.get(exception)).is_some_and(oa_eval::Object::is_open)
}

/// Two exceptions that differ only in their text get the same reply.
fn essence(thrown: &Outcome) -> Option<(Name, Array)> {
    let exception = thrown.value.as_object()?;
    let is_text = |key: Key| key == Key::Str(name!("message")) || key == Key::Str(name!("previous"));
    let properties = &thrown.heap.get(exception)?.properties;
    Some((exception.class, properties.filter_map(|key, entry| (!is_text(key)).then(|| entry.clone()))))
}
