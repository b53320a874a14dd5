//! From one analysis to every document and file.

use std::path::PathBuf;

use indexmap::IndexMap;
use oa_annotations::Endpoint;
use oa_api::{Code, Diagnostic, Severity, template};
use rayon::prelude::*;
use rustc_hash::FxHashSet;

use crate::audience::{Audience, collect_tags};
use crate::document::{Draft, Header, Remark, Reviewer};
use crate::output::{self, DEFAULT_NAME};
use crate::restriction::{check_header, unknown_customer};
use crate::{Analysis, Assessment, Destination, Document, Failure, OutputFile, Specification, destinations, workers};

#[derive(Debug, Default)]
pub struct Generation {
    pub documents: Vec<Document>,
    pub files: Vec<OutputFile>,
    /// Those of the analysis too. With an error among them, the files must not be published.
    pub diagnostics: Vec<Diagnostic>,
    /// Files of customers that are in an output folder, and that this run would no longer write.
    pub stale: Vec<PathBuf>,
    /// Routes that no specification chooses.
    pub routes_left_out: usize,
}

/// Builds and renders what `specifications` ask for, in memory. They may choose only among the analysed routes.
pub fn generate(analysis: &Analysis, specifications: &[Specification]) -> Result<Generation, Failure> {
    assemble(analysis, specifications, output::files)
}

/// The documents that the config asks for, and beside each full one, those of its customers. No file is rendered.
pub fn preview(analysis: &Analysis) -> Result<Generation, Failure> {
    let specifications = &analysis.survey.config.specifications;
    let no_files: Emit = |_, _, _| Ok(Vec::new());
    let mut generation = assemble(analysis, specifications, no_files)?;
    if generation.documents.iter().any(|document| !document.tags.is_empty()) {
        return Ok(generation);
    }
    for specification in specifications {
        let split = Specification { split_by_tag: true, ..specification.clone() };
        // It fails where nothing has a partial tag.
        let Ok(partial) = assemble(analysis, &[split], no_files) else { continue };
        if partial.count(Severity::Error) == 0 {
            generation.documents.extend(partial.documents);
        }
        // Nobody asked for these documents, so their errors must not hold back the others.
        let is_new = |it: &Diagnostic| {
            !generation.diagnostics.iter().any(|known| (known.code, known.location) == (it.code, it.location))
        };
        let mut hidden = partial.diagnostics;
        hidden.retain(|it| it.code == Code::HiddenComponent || (it.code == Code::UnaccountedTag && is_new(it)));
        let hidden = hidden.into_iter();
        generation.diagnostics.extend(hidden.map(|it| Diagnostic { severity: Severity::Warning, ..it }));
    }
    generation.diagnostics.sort();
    Ok(generation)
}

/// Each operation that the config's specifications choose, as the full documents have it.
pub fn assess(analysis: &Analysis) -> Result<Vec<Assessment>, Failure> {
    let whole = |it: &Specification| Specification { tags: Vec::new(), split_by_tag: false, ..it.clone() };
    let mut seen = FxHashSet::default();
    let mut assessments = Vec::new();
    for specification in analysis.survey.config.specifications.iter().map(whole) {
        let header = Header::of(&specification)?;
        for draft in drafts(analysis, &specification, &header)? {
            let (document, _) = workers::run(|| draft.build());
            let is_new = |it: &Assessment| seen.insert((it.method, it.path.clone(), it.origin));
            assessments.extend(document.assessments.into_iter().filter(is_new));
        }
    }
    Ok(assessments)
}

/// One analysed endpoint, whatever the filters say.
pub fn assess_analysed(analysis: &Analysis, endpoint: &Endpoint) -> Result<Option<Assessment>, Failure> {
    let all = &analysis.survey.config.specifications;
    let Some(specification) = all.iter().find(|it| it.admits(&endpoint.route, true)).or(all.first()) else {
        return Ok(None);
    };
    let (header, name) = (&Header::of(specification)?, DEFAULT_NAME.to_owned());
    let draft =
        Draft { analysis, specification, header, name, audience: Audience::default(), endpoints: vec![endpoint] };
    let (document, _) = workers::run(|| draft.build());
    Ok(document.assessments.into_iter().find(|it| it.origin.is_some()))
}

type Emit = fn(&Document, &Specification, bool) -> Result<Vec<OutputFile>, Failure>;

fn assemble(analysis: &Analysis, specifications: &[Specification], emit: Emit) -> Result<Generation, Failure> {
    let headers: Vec<Header> = specifications.iter().map(Header::of).collect::<Result<_, _>>()?;
    let mut planned = Vec::new();
    for (specification, header) in specifications.iter().zip(&headers) {
        planned.extend(drafts(analysis, specification, header)?);
    }
    let mut diagnostics = unaccounted(analysis, &headers, &planned);
    let build = |draft: Draft| {
        let specification = draft.specification;
        let (document, diagnostics) = draft.build();
        let files = emit(&document, specification, specification.split_by_tag);
        (document, files, diagnostics)
    };
    let built = workers::run(|| planned.into_par_iter().map(|draft| workers::guarded(|| build(draft))).collect());
    let built: Vec<_> = Result::map_err(built, |panic: String| Failure::internal("writing the document", &panic))?;
    let mut generation = Generation::default();
    for (document, files, found) in built {
        generation.documents.push(document);
        generation.files.extend(files?);
        diagnostics.extend(found);
    }
    destinations::check(&generation.files, &analysis.survey)?;
    for specification in specifications.iter().filter(|it| it.split_by_tag && !generation.files.is_empty()) {
        let names: Vec<String> = modules(specification, &analysis.endpoints_of(specification)).into_keys().collect();
        generation.stale.extend(destinations::stale(specification, &names, &generation.files));
    }
    generation.diagnostics = without_repeats(analysis.diagnostics_with(diagnostics));
    let is_chosen = |it: &&crate::analysis::Described| {
        specifications.iter().any(|one| one.admits(&it.endpoint.route, it.is_default))
    };
    generation.routes_left_out = analysis.survey.entries.len() - analysis.described.iter().filter(is_chosen).count();
    Ok(generation)
}

/// Builds what `specifications` ask for only to see what is wrong with it, by the generator's lights and `reviewer`'s.
pub fn review(
    analysis: &Analysis,
    specifications: &[Specification],
    reviewer: Reviewer,
) -> Result<(Vec<Diagnostic>, Vec<Remark>), Failure> {
    let (mut diagnostics, mut remarks) = (Vec::new(), Vec::new());
    for specification in specifications {
        let header = Header::of(specification)?;
        let planned = drafts(analysis, specification, &header)?;
        diagnostics.extend(unaccounted(analysis, std::slice::from_ref(&header), &planned));
        for draft in planned {
            let (_, found, remarked) = workers::run(|| draft.build_and_review(reviewer));
            diagnostics.extend(found);
            remarks.extend(remarked);
        }
    }
    Ok((without_repeats(analysis.diagnostics_with(diagnostics)), remarks))
}

/// The restrictions that may have been lost. They stop a run that writes a partial document.
fn unaccounted(analysis: &Analysis, headers: &[Header], planned: &[Draft]) -> Vec<Diagnostic> {
    let mut found = analysis.restrictions.unaccounted.clone();
    found.extend(headers.iter().flat_map(|header| check_header(header, &analysis.survey)));
    if planned.iter().any(|draft| draft.audience.is_partial()) {
        found.iter_mut().for_each(|problem| problem.severity = Severity::Error);
        workers::run(|| analysis.restrictions.prepare_for_leaks(&analysis.survey.project));
    }
    found
}

/// A faulty tag gets one message. `diagnostics` is sorted, so an error comes before a warning.
fn without_repeats(mut diagnostics: Vec<Diagnostic>) -> Vec<Diagnostic> {
    let mut faulty = FxHashSet::default();
    diagnostics.retain(|it| {
        let is_told = it.code == Code::UnaccountedTag && faulty.contains(&it.location);
        let is_about_tag = matches!(it.code, Code::InvalidAnnotation | Code::UnknownAnnotation);
        if is_about_tag && it.severity == Severity::Error {
            faulty.insert(it.location);
        }
        !is_told
    });
    diagnostics
}

impl Generation {
    pub fn count(&self, severity: Severity) -> usize {
        self.diagnostics.iter().filter(|diagnostic| diagnostic.severity == severity).count()
    }

    /// Replaces all the files or none. What is meant for standard output is the caller's to print.
    pub fn write(&self) -> Result<(), Failure> {
        let files: Vec<_> =
            self.files.iter().filter_map(|file| Some((file.path.clone()?, file.text.as_str()))).collect();
        oa_openapi::write_atomically(&files).map_err(|error| Failure::new(error.to_string()))
    }
}

fn drafts<'a>(
    analysis: &'a Analysis,
    specification: &'a Specification,
    header: &'a Header,
) -> Result<Vec<Draft<'a>>, Failure> {
    let endpoints = analysis.endpoints_of(specification);
    let has_own_paths = header.value()["paths"].as_object().is_some_and(|paths| !paths.is_empty());
    let has_schemas =
        !analysis.survey.components.is_empty() || !analysis.published.is_empty() || !analysis.survey.document.is_null();
    if endpoints.is_empty() && !(analysis.survey.entries.is_empty() && (has_own_paths || has_schemas)) {
        return Err(analysis.survey.nothing_found());
    }
    let modules = modules(specification, &endpoints);
    let header_tags = header.tags_by_route();
    let mut drafts = Vec::new();
    for audience in audiences(analysis, specification, header, &endpoints)? {
        let is_seen = |endpoint: &&Endpoint| {
            let in_header = || header_tags.get(&(endpoint.route.method, template::shape(&endpoint.route.path)));
            !audience.is_partial() || audience.sees_operation(in_header().unwrap_or(&endpoint.audiences))
        };
        for (name, endpoints) in &modules {
            let endpoints: Vec<&Endpoint> = endpoints.iter().copied().filter(is_seen).collect();
            // Even the name of a module is more than those who see none of it should learn.
            if !endpoints.is_empty() || modules.len() == 1 {
                let (name, audience) = (name.clone(), audience.clone());
                drafts.push(Draft { analysis, specification, header, name, audience, endpoints });
            }
        }
    }
    Ok(drafts)
}

/// By the name of their document.
fn modules<'a>(specification: &Specification, endpoints: &[&'a Endpoint]) -> IndexMap<String, Vec<&'a Endpoint>> {
    let mut modules: IndexMap<String, Vec<&Endpoint>> = IndexMap::new();
    let has_folder = matches!(specification.out, Destination::Folder(_));
    let own_name = specification.name.as_deref();
    for &endpoint in endpoints {
        let name = match (own_name, endpoint.route.module.as_deref().filter(|_| has_folder)) {
            (Some(name), Some(module)) if name != module => format!("{name}-{module}"),
            (name, module) => name.or(module).unwrap_or(DEFAULT_NAME).to_owned(),
        };
        modules.entry(name).or_default().push(endpoint);
    }
    if modules.is_empty() {
        modules.insert(own_name.unwrap_or(DEFAULT_NAME).to_owned(), Vec::new());
    }
    modules
}

fn audiences(
    analysis: &Analysis,
    specification: &Specification,
    header: &Header,
    endpoints: &[&Endpoint],
) -> Result<Vec<Audience>, Failure> {
    let audience = |tags: Vec<String>| Audience { tags, untagged: specification.untagged };
    if specification.tags.is_empty() && !specification.split_by_tag {
        return Ok(vec![Audience::default()]);
    }
    let mut known = analysis.audience_tags(endpoints);
    collect_tags(header.value(), &mut known);
    let customers = &analysis.survey.config.customers;
    if let Some(failure) = specification.tags.iter().find_map(|tag| unknown_customer(tag, customers)) {
        return Err(failure);
    }
    known.extend(customers.iter().cloned());
    let remedy = "put `@OA-Partial-Tags NAME` on a class, action or property, or use `partial-tags` in oa-gen.yaml";
    if let Some(stray) = specification.tags.iter().find(|tag| !known.contains(*tag)) {
        let failure = Failure::unknown("tag", stray, known.iter().map(String::as_str));
        let failure = Failure { message: format!("nothing has the partial tag `{stray}`"), ..failure };
        return Err(if known.is_empty() { failure.remedy(remedy) } else { failure });
    }
    if known.is_empty() {
        return Err(Failure::new("nothing has a partial tag to split by").remedy(remedy));
    }
    known.retain(|tag| specification.tags.is_empty() || specification.tags.contains(tag));
    Ok(match specification.split_by_tag {
        true => known.into_iter().map(|tag| audience(vec![tag])).collect(),
        false => vec![audience(known.into_iter().collect())],
    })
}
