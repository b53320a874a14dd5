//! The finished documents: their examples, and whatever the generator finds wrong with them.

use oa_api::{Code, Diagnostic, Json, Kind, Schema};
use oa_generator::{Analysis, Failure, Remark};
use oa_php::{Doc, Location};

pub(crate) fn check_documents(analysis: &Analysis) -> Result<Vec<Diagnostic>, Failure> {
    let mut specifications = analysis.survey.config.specifications.clone();
    let has_components = analysis.survey.entries.is_empty() && !analysis.survey.components().is_empty();
    specifications.retain(|specification| has_components || !analysis.endpoints_of(specification).is_empty());
    let (mut diagnostics, remarks) = oa_generator::review(analysis, &specifications, oa_contract::check_examples)?;
    for Remark { finding, value, written } in remarks {
        // An example that nobody wrote is not the project's fault.
        let Some(location) = written.or_else(|| find_in_comments(&value, &finding.pointer, analysis)) else { continue };
        let finding = Diagnostic::warning(Code::InvalidExample, finding.message).at(location);
        diagnostics.push(finding.remedy("correct the example, or the type and rules that it is for"));
    }
    Ok(diagnostics)
}

/// Where a tag or attribute gives a field this example. `at` is its JSON pointer in the document.
fn find_in_comments(example: &Json, at: &str, analysis: &Analysis) -> Option<Location> {
    let text = example.as_str().map_or_else(|| example.to_string(), str::to_owned);
    let is_same = |other: &Json| other == example || other.as_str() == Some(&text);
    let mut keys = oa_openapi::pointer::keys(at).skip_while(|key| key != "paths").skip(1);
    let (path, method) = (keys.next(), keys.next());
    let is_here = |route: &oa_api::Route| {
        path.as_ref().is_none_or(|path| *path == route.path && method.as_deref() == Some(route.method.key()))
    };
    analysis.endpoints().filter(|endpoint| is_here(&endpoint.route)).find_map(|endpoint| {
        let claim = endpoint.claims.iter().find(|claim| claim.schema.examples.iter().any(is_same));
        let parameters = endpoint.operation.parameters.iter().filter(|it| it.schema.examples.contains(example));
        let of_parameter = || parameters.into_iter().find_map(|parameter| line_of(&text, parameter.doc.as_ref()?));
        let of_property = || endpoint.operation.schemas().find_map(|schema| find_in_schema(schema, example, &text, at));
        claim.map(|claim| claim.location).or_else(of_parameter).or_else(of_property)
    })
}

fn find_in_schema(schema: &Schema, example: &Json, text: &str, at: &str) -> Option<Location> {
    if let Kind::Object(object) = &schema.kind {
        let is_meant = |key: &str| oa_openapi::pointer::keys(at).any(|part| part == key);
        let mut meant =
            object.properties.iter().filter(|(key, it)| is_meant(key) && it.schema.examples.contains(example));
        if let Some(location) = meant.find_map(|(_, property)| line_of(text, property.doc.as_ref()?)) {
            return Some(location);
        }
    }
    schema.children().into_iter().find_map(|child| find_in_schema(child, example, text, at))
}

fn line_of(example: &str, doc: &Doc) -> Option<Location> {
    let lines = doc.lines();
    let mut mentions = lines.iter().filter(|(_, line)| line.to_lowercase().contains("example"));
    let (line, _) = mentions.clone().find(|(_, line)| line.contains(example)).or_else(|| mentions.next())?;
    Some(Location { line: *line, ..doc.location })
}
