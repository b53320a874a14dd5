//! What the page of diagnostics lists.

use oa_api::{Diagnostic, Severity};
use oa_generator::{Analysis, Assessment, Cause, Document};
use serde::Serialize;

use crate::console::count;
use crate::project;

#[derive(Default, Hash, Serialize)]
pub struct Findings {
    pub problems: Vec<Problem>,
    pub gaps: Vec<Gap>,
}

#[derive(Hash, Serialize)]
pub struct Problem {
    severity: &'static str,
    /// As the terminal shows it.
    text: String,
}

#[derive(Hash, Serialize)]
pub struct Gap {
    kind: &'static str,
    place: String,
    operations: String,
    reason: String,
    remedy: String,
}

impl Findings {
    pub fn summary(&self) -> String {
        format!("{}, {}", count(self.problems.len(), "problem"), count(self.gaps.len(), "gap"))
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

/// Those of the full documents, or where only customers' are shown, of these. The costliest come first.
pub fn gaps(documents: &[Document]) -> Vec<Gap> {
    let has_full = documents.iter().any(|document| document.tags.is_empty());
    let shown = documents.iter().filter(|document| document.tags.is_empty() || !has_full);
    let operations: Vec<Assessment> = shown.flat_map(|document| document.assessments.iter().cloned()).collect();
    let row = |cause: Cause| {
        let first = &operations[cause.operations[0]];
        let others = cause.operations.len() - 1;
        let others = if others > 0 { format!(" and {others} more") } else { String::new() };
        Gap {
            kind: cause.kind.name(),
            place: cause.place.to_string(),
            operations: format!("{} {}{others}", first.method, first.path),
            reason: cause.reason.to_owned(),
            remedy: Vec::from_iter(cause.remedies).join("; "),
        }
    };
    oa_generator::causes(&operations).into_iter().map(row).collect()
}
