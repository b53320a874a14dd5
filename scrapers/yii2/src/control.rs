//! Evaluating a callable apart from the current path, or for what it reports.

use std::cell::RefCell;

use oa_eval::{Args, Function, Machine, Value, name};
use oa_php::{Cache, Location, Name};

pub(crate) const FUNCTIONS: &[Function] = &[
    ("aside", aside),
    ("doings", doings),
    ("at", at),
    ("emitted", |machine, args| {
        let events = machine.record.events.iter().filter(|event| Some(event.kind) == args.get(0).as_name());
        Value::list(events.map(|event| Value::list(event.values.iter().cloned())))
    }),
    ("isPlain", |_, args| args.get(0).is_plain().into()),
    ("insist", |machine, args| {
        let first = machine.record.events.len();
        machine.call(args.get(0), []);
        machine.record.events.iter_mut().skip(first).for_each(|event| event.is_certain = true);
        Value::Null
    }),
];

fn aside(machine: &mut Machine, args: &mut Args) -> Value {
    let result = machine.aside(|machine| machine.with_share(|machine| machine.call(args.get(0), [])));
    if result.is_never() { Value::Null } else { result }
}

fn doings(machine: &mut Machine, args: &mut Args) -> Value {
    let words = machine.aside(|machine| {
        machine.with_share(|machine| machine.call(args.get(0), []));
        let reads = machine.record.observations.iter().map(|read| read.probe.source);
        let told = machine.record.events.iter().filter(|it| it.kind == name!("doing") || it.kind == name!("field"));
        reads.chain(told.filter_map(|event| event.values.first()?.as_name())).collect::<Vec<_>>()
    });
    Value::map(words.into_iter().map(|word| (word, true.into())))
}

fn at(machine: &mut Machine, args: &mut Args) -> Value {
    let first = machine.record.events.len();
    let result = machine.call(args.get(1), []);
    let place = args.get(0).as_array().and_then(|place| {
        Some(Location { file: place.get(0)?.as_name()?, line: place.get(1)?.as_int()?.try_into().ok()? })
    });
    if let Some(place) = place {
        machine.record.events.iter_mut().skip(first).for_each(|event| event.origin = place);
    }
    result
}

type Question = (Name, Name);

thread_local! {
    static UNDERWAY: RefCell<Vec<Question>> = const { RefCell::new(Vec::new()) };
}

#[derive(Default)]
pub(crate) struct Memo(Cache<Question, Value>);

impl Memo {
    pub fn once(&self, machine: &mut Machine, args: &mut Args) -> Value {
        let question = args.get(0).as_name().zip(args.get(1).as_name());
        let Some(question) = question.filter(|it| !UNDERWAY.with_borrow(|underway| underway.contains(it))) else {
            return Value::Null;
        };
        // What is found during the boot, a migration or another question depends on that work, so it is not shared.
        let is_shared =
            machine.runtime.booted.get().is_some() && !oa_shared::is_migrating() && UNDERWAY.with_borrow(Vec::is_empty);
        if let Some(known) = is_shared.then(|| self.0.get(&question)).flatten() {
            return known;
        }
        let mut machine = machine.apart();
        // The tables come first, so that their migrations never run with a question under way.
        machine.call_function(name!("OaGen\\Database\\driver"), []);
        UNDERWAY.with_borrow_mut(|underway| underway.push(question));
        let result = machine.call_function(question.0, [question.1.into()]);
        UNDERWAY.with_borrow_mut(Vec::pop);
        let result = if result.is_never() { Value::Null } else { result };
        if is_shared { self.0.or_insert(question, result) } else { result }
    }
}
