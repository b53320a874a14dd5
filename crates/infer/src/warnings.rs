//! What went wrong in a run, as diagnostics.

use oa_api::{Code, Diagnostic, Omission};
use oa_eval::{Event, Machine, Record, Text, Value, name, resolved_path};

use crate::{holes, obstacles};

pub(crate) fn of_boot(record: &Record) -> Vec<Diagnostic> {
    let mut found = of_run(record, "some routes may be missing");
    found.extend(missing_includes(record).filter(|event| outside(event).is_none()).filter_map(lost_routes));
    found
}

pub(crate) fn of_run(record: &Record, consequence: &str) -> Vec<Diagnostic> {
    let limit = record.limit.map(|(limit, location)| {
        Diagnostic::warning(Code::LimitReached, format!("evaluation reached its limit on {limit}, so {consequence}"))
            .at(location)
            .remedy("look for an endless loop or recursion here, or declare the return types of what is called")
    });
    let warnings = record.events.iter().filter(|event| event.kind == name!("warning")).filter_map(reported);
    warnings.chain(missing_includes(record).filter_map(outside)).chain(limit).collect()
}

fn missing_includes(record: &Record) -> impl Iterator<Item = &Event> {
    record.events.iter().filter(|event| event.kind == name!("missing-include"))
}

/// A package in a larger repository finds its autoloader above itself, which costs nothing.
fn outside(event: &Event) -> Option<Diagnostic> {
    let path = event.values.first()?.as_str().filter(|path| !path.ends_with("autoload.php"))?;
    let folder = event.origin.file.rsplit_once('/').map_or("", |(folder, _)| folder);
    let resolved = resolved_path(&if path.starts_with('/') { path.to_owned() } else { format!("./{folder}/{path}") });
    (event.is_certain && Machine::project_path(&resolved).is_none()).then(|| {
        let shown = Machine::project_path(path).unwrap_or(path);
        Diagnostic::warning(Code::UnreadableFile, format!("`{shown}` lies outside the project, so it is not included"))
            .at(event.origin)
            .remedy("name its folder under `autoload` in composer.json, or choose a root that holds it")
    })
}

fn reported(event: &Event) -> Option<Diagnostic> {
    let [code, message, remedy, ..] = &event.values[..] else { return None };
    let code = Code::ALL.iter().find(|known| Some(known.name()) == code.as_str())?;
    worded(*code, message, remedy, event)
}

pub(crate) fn worded(code: Code, message: &Value, remedy: &Value, event: &Event) -> Option<Diagnostic> {
    let text = |value: &Value| Some(value.as_partial()?.replace(Text::HOLE, "…"));
    Some(placed(Diagnostic::warning(code, text(message)?).remedy(text(remedy)?), event))
}

pub(crate) fn placed(problem: Diagnostic, event: &Event) -> Diagnostic {
    if event.origin.file.is_empty() || event.origin.is_stub() { problem } else { problem.at(event.origin) }
}

/// What stubs have told with `warnOfRoutes()` and `warnOfStop()`.
pub(crate) fn omissions(record: &Record) -> Vec<Omission> {
    let mut last_stop = None;
    let mut found = Vec::new();
    for event in &record.events {
        let (problem, routes) = match event.kind.as_str() {
            "stop" => {
                last_stop = Some(event);
                continue;
            }
            "stop-warning" => {
                let problem =
                    last_stop.take().and_then(|it| obstacles::stop(it, ", so the routes after it are left out"));
                (problem, &event.values[..])
            }
            "routes-warning" => (reported(event), event.values.get(3..).unwrap_or_default()),
            _ => continue,
        };
        let (Some(problem), [path, is_api, module]) = (problem, routes) else { continue };
        found.push(Omission {
            problem,
            path: holes::known_start(&holes::spelling(path)).to_owned(),
            is_whole_path: false,
            methods: Vec::new(),
            name: None,
            class: None,
            module: module.as_str().map(str::to_owned),
            is_api: is_api.truth() != Some(false),
            unprefixed: Vec::new(),
        });
    }
    found
}

/// Most includes that lead nowhere are of caches, local settings and `vendor/`, and cost nothing.
fn lost_routes(event: &Event) -> Option<Diagnostic> {
    let path = event.values.first()?.as_partial().unwrap_or("…").replace(Text::HOLE, "…");
    let is_about_routes = [path.as_str(), &event.origin.file].iter().any(|text| text.to_lowercase().contains("route"));
    let path = Machine::project_path(&path).unwrap_or(&path);
    (is_about_routes && event.is_certain && !path.contains("vendor/")).then(|| {
        Diagnostic::warning(Code::UnresolvedRoute, format!("`{path}` is not found, so its routes are left out"))
            .at(event.origin)
            .remedy("if the name depends on the environment, set `env` or `config` in oa-gen.yaml")
    })
}
