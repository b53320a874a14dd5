//! What the page of diagnostics lists.

use std::collections::BTreeMap;

use oa_api::{Diagnostic, Severity};
use oa_generator::Analysis;
use serde::Serialize;

use crate::console::count;
use crate::project;

#[derive(Default, Hash, Serialize)]
pub struct Findings {
    pub problems: Vec<Problem>,
    pub untyped: Vec<Untyped>,
}

#[derive(Hash, Serialize)]
pub struct Problem {
    severity: &'static str,
    /// As the terminal shows it.
    text: String,
}

#[derive(Hash, Serialize)]
pub struct Untyped {
    field: String,
    place: String,
    operations: String,
    reason: String,
    remedy: String,
}

impl Findings {
    pub fn summary(&self) -> String {
        format!("{}, {}", count(self.problems.len(), "problem"), count(self.untyped.len(), "untyped field"))
    }
}

pub fn problems(
    analysis: Option<&Analysis>,
    diagnostics: &[Diagnostic],
    error: Option<&anyhow::Error>,
) -> Vec<Problem> {
    let problem = |severity: Severity, styled: String| Problem {
        severity: match severity {
            Severity::Error => "error",
            Severity::Warning => "warning",
            Severity::Note => "note",
        },
        text: anstream::adapter::strip_str(styled.trim_end()).to_string(),
    };
    let rendered =
        diagnostics.iter().filter_map(|it| Some(problem(it.severity, project::render(it, &analysis?.survey))));
    error.map(|error| problem(Severity::Error, project::render_error(error))).into_iter().chain(rendered).collect()
}

/// By file and line. A field that many operations share stands once.
pub fn untyped(analysis: &Analysis) -> Vec<Untyped> {
    let mut found = BTreeMap::<_, Vec<String>>::new();
    for endpoint in analysis.endpoints() {
        let route = &endpoint.route;
        let action = route.handler.as_ref().map(|handler| handler.function.location);
        for fact in oa_generator::facts(endpoint) {
            let Some((reason, remedy)) = fact.unknown else { continue };
            let place = [fact.origin, action].into_iter().flatten().find(|it| !it.is_stub()).unwrap_or(route.origin);
            let key = (place.file.to_string(), place.line, fact.subject, reason, remedy);
            found.entry(key).or_default().push(format!("{} {}", route.method, route.path));
        }
    }
    let row = |((file, line, field, reason, remedy), mut operations): ((String, u32, _, _, _), Vec<String>)| {
        operations.dedup();
        let others = if operations.len() > 1 { format!(" and {} more", operations.len() - 1) } else { String::new() };
        Untyped {
            field,
            place: format!("{file}:{line}"),
            operations: operations.swap_remove(0) + &others,
            reason,
            remedy,
        }
    };
    found.into_iter().map(row).collect()
}
