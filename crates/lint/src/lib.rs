//! Where documentation and code disagree.
//!
//! [`lint`] gives a [`Report`] on a surveyed project. It compares docblocks with the PHP below them (`source`),
//! annotations with what the scraper infers (`annotated`), and examples with their schemas (`examples`), and adds
//! what the generator finds wrong with the annotations themselves.
//!
//! It reports only what it is sure of: whatever analysis does not know agrees with everything.

mod annotated;
mod examples;
mod source;

use oa_annotations::Endpoint;
use oa_api::{Code, Diagnostic};
use oa_generator::{Analysis, Failure, workers};
use rayon::prelude::*;

use crate::annotated::Written;

/// What `lint` reports. The generator's other diagnostics are about the limits of analysis, not about the project.
pub const CODES: [Code; 22] = [
    Code::DocblockType,
    Code::DocblockValue,
    Code::UnknownArgument,
    Code::UnknownClass,
    Code::UnroutedOperation,
    Code::AnnotatedField,
    Code::AnnotatedType,
    Code::AnnotatedStatus,
    Code::InvalidExample,
    Code::UnknownAnnotation,
    Code::InvalidAnnotation,
    Code::InvalidYaml,
    Code::PhpTypeName,
    Code::DuplicateRoute,
    Code::DuplicateComponent,
    Code::UnknownPathParameter,
    Code::UnknownSecurityScheme,
    Code::DanglingReference,
    Code::HiddenComponent,
    Code::UnaccountedTag,
    Code::UnknownCustomer,
    Code::InvalidDocument,
];

const OBSTACLES: [Code; 4] = [Code::SyntaxError, Code::UnreadableFile, Code::LimitReached, Code::InternalError];

pub struct Report {
    /// By file and line.
    pub findings: Vec<Diagnostic>,
    /// Why a part of the project was not checked.
    pub obstacles: Vec<Diagnostic>,
    pub files: usize,
    pub operations: usize,
}

pub fn lint(analysis: &Analysis) -> Result<Report, Failure> {
    let survey = &analysis.survey;
    let is_skipped = |file: &str| survey.config.lint_except.iter().any(|pattern| pattern.matches(&format!("/{file}")));
    let files: Vec<&String> = survey.project.source_files().iter().filter(|file| !is_skipped(file)).collect();
    let operations = analysis.endpoints().count();
    if files.is_empty() && operations == 0 {
        return Err(survey.nothing_found());
    }
    let mut all = workers::run(|| {
        let check = |file: &&String| guarded(file, || source::check(file, &survey.project));
        let mut found: Vec<Diagnostic> = files.par_iter().flat_map(check).collect();
        found.extend(guarded("the annotations", || check_annotations(analysis)));
        found
    });
    all.extend(examples::check_documents(analysis)?);
    all.retain(|it| !survey.config.allowed.contains(&it.code) && !it.location.is_some_and(|at| is_skipped(&at.file)));
    all.sort_by(|one, other| (one.location, one.code, &one.message).cmp(&(other.location, other.code, &other.message)));
    // What several operations share is reported once.
    all.dedup_by(|one, other| (one.location, one.code, &one.message) == (other.location, other.code, &other.message));
    let (findings, mut obstacles): (Vec<_>, Vec<_>) = all.into_iter().partition(|it| CODES.contains(&it.code));
    obstacles.retain(|it| OBSTACLES.contains(&it.code));
    obstacles.sort();
    Ok(Report { findings, obstacles, files: files.len(), operations })
}

fn guarded(what: &str, check: impl FnOnce() -> Vec<Diagnostic>) -> Vec<Diagnostic> {
    workers::guarded(check)
        .unwrap_or_else(|panic| vec![workers::internal_error(&format!("{what} went unchecked"), &panic)])
}

fn check_annotations(analysis: &Analysis) -> Vec<Diagnostic> {
    let survey = &analysis.survey;
    let application = survey.application();
    let written = Written { components: survey.components() };
    // A route that analysis could not read may be the very one that is annotated.
    let mut problems = application.omissions().into_iter().map(|it| it.problem).chain(application.diagnostics());
    let knows_every_route = !application.routes().is_empty() && problems.all(|it| it.code != Code::UnresolvedRoute);
    let endpoints: Vec<_> = analysis.endpoints_with_routes().collect();
    let check = |(endpoint, route): &(&Endpoint, Option<usize>)| match route {
        None => Vec::from_iter(knows_every_route.then(|| annotated::unrouted(endpoint, application))),
        Some(route) => match annotated::claims_of(endpoint, &written) {
            claims if claims.is_empty() => Vec::new(),
            claims => guarded(&endpoint.route.path, || annotated::compare(&claims, &application.describe(*route))),
        },
    };
    let components =
        survey.components().iter().flat_map(|it| annotated::component(it, &written, &survey.project, application));
    endpoints.par_iter().flat_map(check).collect::<Vec<_>>().into_iter().chain(components).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_manual_has_every_code() {
        let manual = include_str!("../../../docs/lint.md");
        for code in super::CODES {
            assert!(manual.contains(&format!("| `{}` |", code.name())), "`{}` is not in docs/lint.md", code.name());
        }
    }
}
