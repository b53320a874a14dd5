//! What kept a boot from its routes.

use oa_api::{Code, Diagnostic};
use oa_eval::{Ending, Event, Machine, Record, Text, UnfollowedCall, Value, name};
use oa_php::{Location, Name, paths, short_name};

use crate::warnings;

/// How far above a `die` the check that leads to it may stand.
const LINES_OF_A_CHECK: u32 = 8;

/// Evaluates a part of the boot. If no path gets through it, that is recorded, and the result is true.
pub fn watch_for_stop(machine: &mut Machine, work: impl FnOnce(&mut Machine)) -> bool {
    let outer = machine.record.ending.take();
    work(machine);
    let ending = std::mem::replace(&mut machine.record.ending, outer);
    let has_stopped = !machine.is_live();
    // An exception that a front controller only logs has ended its work just as well.
    if let Some(ending) = ending.filter(|ending| has_stopped || ending.is_certain) {
        let file = file_checked_before(&machine.record, ending.origin).unwrap_or(Value::Null);
        let values = vec![describe(machine, &ending).as_str().into(), has_stopped.into(), file];
        let origin = ending.origin;
        machine.record.events.push(Event { kind: name!("stop"), values, origin, doc: None, is_certain: true });
    }
    has_stopped
}

fn file_checked_before(record: &Record, place: Location) -> Option<Value> {
    let is_just_above = |origin: Location| {
        origin.file == place.file && place.line.checked_sub(origin.line).is_some_and(|lines| lines <= LINES_OF_A_CHECK)
    };
    let check =
        record.events.iter().rfind(|event| event.kind == name!("missing-file") && is_just_above(event.origin))?;
    Some(paths::normalize(check.values.first()?.as_str()?).as_str().into())
}

fn describe(machine: &Machine, ending: &Ending) -> String {
    let quoted = |text: &Value| {
        let text = text.as_partial().map(|text| text.trim().replace(Text::HOLE, "…")).filter(|text| !text.is_empty());
        text.map(|text| format!(" (\"{:.120}\")", text.lines().next().unwrap_or_default())).unwrap_or_default()
    };
    if !ending.is_thrown {
        return format!("`exit` or `die`{}", quoted(&ending.value));
    }
    match ending.value.members().iter().find_map(Value::class) {
        Some(class) => format!("the exception `{class}`{}", quoted(&message_of(machine, &ending.value))),
        None => "an exception".to_owned(),
    }
}

fn message_of(machine: &Machine, exception: &Value) -> Value {
    let thrown = machine.record.thrown.iter().rfind(|thrown| thrown.value == *exception);
    let heap = thrown.map_or(machine.heap(), |thrown| &thrown.heap);
    let object = exception.as_object().and_then(|object| heap.get(object));
    object.and_then(|object| object.properties.get("message")).cloned().unwrap_or(Value::Null)
}

/// The place and the cause of a `stop` event.
pub(crate) fn stop(event: &Event, consequence: &str) -> Option<Diagnostic> {
    let file = event.values.get(2)?.as_str();
    let cause = file.map(|file| format!(", after `{file}` is not found")).unwrap_or_default();
    let message = format!("the application's start ends at {}{cause}{consequence}", event.values.first()?.as_str()?);
    let remedy = match file {
        Some(file) => format!("if only an installation has that file, add `/{file}` to the `.gitignore` in the root"),
        None => "give it what it checks for, such as a value under `env` or `config` in oa-gen.yaml".to_owned(),
    };
    let problem = Diagnostic::warning(Code::UnresolvedRoute, message).remedy(remedy);
    Some(warnings::placed(problem, event))
}

/// The likeliest reason why the boot has found no route. `problems` are those that it has reported.
pub(crate) fn likeliest<'a>(
    machine: &Machine,
    mut problems: impl Iterator<Item = &'a Diagnostic>,
) -> Option<Diagnostic> {
    let record = &machine.record;
    // Once a front controller has served, the files that were tried after it say nothing.
    let stops =
        || record.events.iter().take_while(|it| it.kind != name!("served")).filter(|it| it.kind == name!("stop"));
    let is_fatal = |event: &&Event| event.values.get(1).and_then(Value::truth) == Some(true);
    (stops().find(is_fatal).and_then(|event| stop(event, "")))
        .or_else(|| problems.find(|it| matches!(it.code, Code::UnresolvedRoute | Code::MissingAction)).cloned())
        .or_else(|| told(record))
        .or_else(|| missing_code(machine, touches_routes))
        .or_else(|| missing_include(record))
        .or_else(|| stops().next().and_then(|event| stop(event, "")))
        .or_else(|| missing_code(machine, |call| call.takes_closure))
        .or_else(|| missing_code(machine, |_| true))
}

fn told(record: &Record) -> Option<Diagnostic> {
    let event = record.events.iter().find(|event| event.kind == name!("obstacle"))?;
    warnings::worded(Code::UnresolvedRoute, event.values.first()?, event.values.get(1)?, event)
}

/// Whether it is named for routes, or is given a router or an application.
fn touches_routes(call: &UnfollowedCall) -> bool {
    let is_about_routes = |name: &str| name.to_lowercase().contains("route");
    let is_given =
        |class: &Name| is_about_routes(short_name(class)) || matches!(short_name(class), "App" | "Application");
    is_about_routes(&call.name) || is_about_routes(&call.cause.subject) || call.given.iter().any(is_given)
}

/// The first such call of a class or function that is not found.
fn missing_code(machine: &Machine, is_suspect: impl Fn(&UnfollowedCall) -> bool) -> Option<Diagnostic> {
    let mut calls = machine.record.ledger.calls.iter().filter(|call| call.cause.is_of_missing_code());
    let call = calls.find(|call| !call.origin.is_stub() && !call.origin.file.is_empty() && is_suspect(call))?;
    let subject = call.cause.subject;
    let (message, remedy) = if !subject.contains("::") && machine.project().owns_namespace_of(&subject) {
        (format!("the application's start calls `{subject}`, which does not exist"), "write it, or correct its name")
    } else {
        let message = format!("they may depend on a package that is not installed, since {}", call.cause.message());
        (message, "run `composer install`, so that `vendor/` has the package")
    };
    Some(
        Diagnostic::warning(Code::UnresolvedRoute, message).at(call.cause.origin.unwrap_or(call.origin)).remedy(remedy),
    )
}

fn missing_include(record: &Record) -> Option<Diagnostic> {
    let mut includes = record.events.iter().filter(|event| event.kind == name!("missing-include") && event.is_certain);
    includes.find_map(|event| {
        let path = event.values.first()?.as_str().filter(|path| !path.ends_with("autoload.php"))?;
        let path = paths::normalize(Machine::project_path(path)?);
        let remedy = match path.contains("vendor/") {
            true => "run `composer install`, so that `vendor/` has it",
            false => "create the file as an installation would, or correct its name",
        };
        let message = format!("the application's start includes `{path}`, which is not found");
        Some(warnings::placed(Diagnostic::warning(Code::UnresolvedRoute, message).remedy(remedy), event))
    })
}
