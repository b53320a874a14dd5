//! What went wrong in a run, as diagnostics.

use oa_api::{Code, Diagnostic};
use oa_eval::{Event, Record, Text, name};

pub(crate) fn of_boot(record: &Record) -> Vec<Diagnostic> {
    let mut found = of_run(record, "some routes may be missing");
    found.extend(record.events.iter().filter(|event| event.kind == name!("missing-include")).filter_map(lost_routes));
    found
}

pub(crate) fn of_run(record: &Record, consequence: &str) -> Vec<Diagnostic> {
    let limit = record.limit.map(|(limit, location)| {
        Diagnostic::warning(Code::LimitReached, format!("evaluation reached its limit on {limit}, so {consequence}"))
            .at(location)
            .remedy("look for an endless loop or recursion here, or declare the return types of what is called")
    });
    record.events.iter().filter(|event| event.kind == name!("warning")).filter_map(reported).chain(limit).collect()
}

fn reported(event: &Event) -> Option<Diagnostic> {
    let [code, message, remedy] = &event.values[..] else { return None };
    let code = Code::ALL.iter().find(|known| Some(known.name()) == code.as_str())?;
    let warning = Diagnostic::warning(*code, message.as_partial()?.replace(Text::HOLE, "…")).remedy(remedy.as_str()?);
    Some(if event.origin.file.is_empty() { warning } else { warning.at(event.origin) })
}

/// Most includes that lead nowhere are of caches, local settings and `vendor/`, and cost nothing.
fn lost_routes(event: &Event) -> Option<Diagnostic> {
    let path = event.values.first()?.as_partial().unwrap_or("…").replace(Text::HOLE, "…");
    let is_about_routes = [path.as_str(), &event.origin.file].iter().any(|text| text.to_lowercase().contains("route"));
    let path = oa_eval::Machine::project_path(&path).unwrap_or(&path);
    (is_about_routes && event.is_certain && !path.contains("vendor/")).then(|| {
        Diagnostic::warning(Code::UnresolvedRoute, format!("`{path}` is not found, so its routes are left out"))
            .at(event.origin)
            .remedy("if the name depends on the environment, set `env` or `config` in oa-gen.yaml")
    })
}
