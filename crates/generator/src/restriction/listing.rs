//! Who sees what, for a person to check.

use oa_annotations::{AUDIENCES_KEY, Part, Restricted};
use oa_api::{Diagnostic, Json, Severity, Status, template};
use oa_openapi::pointer;
use oa_php::{Location, short_name};

use super::check_header;
use crate::audience::{each_tagged, tags_of};
use crate::document::Header;
use crate::{Analysis, Endpoint, Failure};

/// Something that only some may see.
#[derive(Clone, Debug, PartialEq)]
pub struct Visibility {
    /// Such as `GET /rooms`, or the name of a component.
    pub subject: String,
    /// Such as `response 200: data.*.cost`. Empty for the whole subject.
    pub field: String,
    pub audiences: Vec<String>,
    /// What says so.
    pub place: Location,
}

/// Every restriction of the configured specifications, and what is wrong with any as a partial run would report it.
pub fn visibilities(analysis: &Analysis) -> Result<(Vec<Visibility>, Vec<Diagnostic>), Failure> {
    let headers = analysis.survey.config.specifications.iter().map(Header::of).collect::<Result<Vec<_>, _>>()?;
    let by_header: Vec<_> = headers.iter().flat_map(|header| header.tags_by_route().into_keys()).collect();
    let mut found = Vec::new();
    for endpoint in analysis.endpoints() {
        let is_replaced = by_header.contains(&(endpoint.route.method, template::shape(&endpoint.route.path)));
        found.extend(of_endpoint(endpoint).into_iter().filter(|it| !(is_replaced && it.field.is_empty())));
    }
    let mut of_components: Vec<_> = analysis.restrictions.on_components.clone();
    for restriction in analysis.restrictions.all().filter(|it| it.is_on_component()) {
        let name = short_name(restriction.subject.class.unwrap_or_default().as_str()).to_owned();
        of_components.push((name, Restricted::new(Part::Operation, restriction.names.clone(), restriction.place)));
    }
    of_components.sort_by_key(|(name, restricted)| (name.clone(), restricted.place.line));
    found.extend(
        of_components
            .into_iter()
            .map(|(subject, it)| Visibility { field: path_of(&it), ..of_restricted(subject, &it) }),
    );
    for component in &analysis.survey.components {
        for (_, fragment) in &component.sources {
            found.extend(written(
                &fragment.value,
                |at| Some(fragment.locate(at)),
                |keys| (component.name.clone(), keys),
            ));
        }
    }
    for (start, fragment) in &analysis.survey.document_sources {
        let whole = |keys| subject_in_document(pointer::keys(start).map(String::from).chain(keys).collect());
        found.extend(written(&fragment.value, |at| Some(fragment.locate(at)), whole));
    }
    let mut problems = analysis.restrictions.unaccounted.clone();
    for header in &headers {
        let mut own = written(header.value(), |at| header.locate(at), subject_in_document);
        own.retain(|it| !found.contains(it));
        found.append(&mut own);
        problems.extend(check_header(header, &analysis.survey));
    }
    problems.iter_mut().for_each(|problem| problem.severity = Severity::Error);
    Ok((found, analysis.diagnostics_with(problems)))
}

pub(crate) fn of_endpoint(endpoint: &Endpoint) -> Vec<Visibility> {
    let subject = format!("{} {}", endpoint.route.method, endpoint.route.path);
    let mut found: Vec<_> = endpoint.restricted.iter().map(|it| of_restricted(subject.clone(), it)).collect();
    for fragment in &endpoint.written {
        let inside = written(&fragment.value, |at| Some(fragment.locate(at)), |keys| (subject.clone(), keys));
        found.extend(inside.into_iter().filter(|it| !it.field.is_empty()));
    }
    found
}

fn of_restricted(subject: String, restricted: &Restricted) -> Visibility {
    let status =
        |status: &Status| if let Status::Code(code) = status { code.to_string() } else { "default".to_owned() };
    let part = match &restricted.part {
        Part::Operation => String::new(),
        Part::Parameter(place, name) => format!("{} {name}", place.key()),
        Part::Body => "body".to_owned(),
        Part::Response(code) => format!("response {}", status(code)),
        Part::ResponseHeader(code, name) => format!("response {} header {name}", status(code)),
    };
    let field = match path_of(restricted) {
        path if path.is_empty() => part,
        path if restricted.path.is_empty() => format!("{part} {path}"),
        path => format!("{part}: {path}"),
    };
    Visibility { subject, field, audiences: restricted.audiences.clone(), place: restricted.place }
}

fn path_of(restricted: &Restricted) -> String {
    let choice = restricted.choice.as_ref().map(|value| format!(" = {value}"));
    (restricted.path.join(".") + &choice.unwrap_or_default()).trim().to_owned()
}

/// The tags in a piece of OpenAPI. `split` takes the keys that lead to one, and gives its subject and the other keys.
fn written(
    value: &Json,
    locate: impl Fn(&str) -> Option<Location>,
    split: impl Fn(Vec<String>) -> (String, Vec<String>),
) -> Vec<Visibility> {
    let mut found = Vec::new();
    each_tagged(value, &mut |at, tagged| {
        let mut keys: Vec<String> = pointer::keys(at).map(String::from).collect();
        if let ([.., list, last], Some(name)) = (&mut keys[..], tagged["name"].as_str())
            && list == "parameters"
        {
            name.clone_into(last);
        }
        let (subject, inside) = split(keys);
        let place = locate(&pointer::join(at, AUDIENCES_KEY)).unwrap_or_default();
        found.push(Visibility { subject, field: inside.join(" > "), audiences: tags_of(tagged), place });
    });
    found
}

fn subject_in_document(keys: Vec<String>) -> (String, Vec<String>) {
    match &keys[..] {
        [section, path, method, inside @ ..]
            if section == "paths" && oa_openapi::METHODS.contains(&method.as_str()) =>
        {
            (format!("{} {path}", method.to_uppercase()), inside.to_vec())
        }
        [section, path, inside @ ..] if section == "paths" => (path.clone(), inside.to_vec()),
        [section, _, name, inside @ ..] if section == "components" => (name.clone(), inside.to_vec()),
        _ => (keys.join(" > "), Vec::new()),
    }
}
