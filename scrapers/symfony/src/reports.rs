//! Evaluating a piece of a stub for what it reports.

use oa_eval::{Args, Event, Function, Machine, Runtime, Value, name};
use oa_php::{Cache, Location, Name};
use oa_shared::credentials::{is_credential, scheme};

use crate::members::{Member, class_of};

pub(crate) const FUNCTIONS: &[Function] = &[
    ("here", |machine, _| place(machine.origin())),
    ("at", at),
    ("aside", aside),
    ("credentialsReadBy", credentials_read_by),
];

pub(crate) fn warn(machine: &mut Machine, origin: Location, code: &str, message: &str, remedy: &str) {
    let values = vec![code.into(), message.into(), remedy.into()];
    machine.record.events.push(Event { kind: name!("warning"), values, origin, doc: None, is_certain: true });
}

pub(crate) fn place(location: Location) -> Value {
    Value::list([location.file.into(), i64::from(location.line).into()])
}

fn at(machine: &mut Machine, args: &mut Args) -> Value {
    let place = machine.elements(args.get(0));
    let (subject, detail) = (place.get(0).unwrap_or(&Value::Null), place.get(1).unwrap_or(&Value::Null));
    let found = match detail.as_int() {
        Some(line) => subject
            .as_str()
            .and_then(Machine::project_path)
            .map(|file| (Location { file: Name::from(file), line: u32::try_from(line).unwrap_or(0) }, None)),
        None => class_of(machine, subject)
            .and_then(|class| Member::of(&class, detail.as_str()).map(|member| (member.location, member.doc.cloned()))),
    };
    let (outer, events, thrown) = (machine.origin(), machine.record.events.len(), machine.record.thrown.len());
    let result = machine.call(args.get(1), []);
    if let Some((origin, doc)) = found.filter(|(origin, _)| !origin.is_stub() && !origin.file.is_empty()) {
        for event in machine.record.events.iter_mut().skip(events).filter(|event| event.origin == outer) {
            (event.origin, event.doc) = (origin, doc.clone());
        }
        machine.record.thrown.iter_mut().skip(thrown).filter(|it| it.origin == outer).for_each(|it| it.origin = origin);
    }
    result
}

fn aside(machine: &mut Machine, args: &mut Args) -> Value {
    let result = machine.aside(|machine| machine.call(args.get(0), []));
    if result.is_plain() && !result.is_never() { result } else { Value::Null }
}

fn credentials_read_by(machine: &mut Machine, args: &mut Args) -> Value {
    let reads = machine.aside(|machine| {
        machine.call(args.get(0), []);
        std::mem::take(&mut machine.record.observations)
    });
    Value::map(reads.iter().filter(|read| is_credential(read)).map(|read| scheme(machine, read)))
}

/// A result, and the warnings that came with it.
type Answer = (Value, Vec<Event>);

pub(crate) fn register(runtime: &mut Runtime) {
    let answers: Cache<String, Answer> = Cache::default();
    runtime.define("OaGen\\Symfony\\once", move |machine, args| {
        let (callable, arguments) = (args.get(0), args.from_index(1).to_vec());
        let Some(key) = Value::list(args.values.iter().cloned()).to_literal().map(|key| key.to_string()) else {
            return machine.call(callable, arguments);
        };
        let (value, warnings) = answers.get_or_insert_with(key, || {
            let mut apart = machine.apart();
            let value = apart.attempt(|apart| apart.call(callable, arguments));
            let value = if value.is_plain() && !value.is_never() { value } else { Value::Null };
            apart.record.events.retain(|event| event.kind == name!("warning"));
            (value, apart.record.events)
        });
        machine.record.events.extend(warnings);
        value
    });
}
