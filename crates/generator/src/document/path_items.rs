//! The Paths Object, before the header is merged over it.

use heck::ToUpperCamelCase;
use oa_annotations::{Endpoint, Fragment};
use oa_api::{Code, Diagnostic, Json, Method, template};
use oa_openapi::Object;
use oa_text::free_name;
use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::json;

use super::{Operations, operation};
use crate::merge::merge;
use crate::schemas::SchemaWriter;

pub(super) fn write<'a>(
    endpoints: &[&'a Endpoint],
    writer: &mut SchemaWriter<'a>,
    diagnostics: &mut Vec<Diagnostic>,
) -> (Json, Operations<'a>) {
    let mut items = Object::new();
    let mut operations = Operations::new();
    let mut spellings: FxHashMap<String, &str> = FxHashMap::default();
    let mut ids = Ids::reserving(endpoints);
    let whole: FxHashSet<(Method, String)> =
        endpoints.iter().map(|endpoint| (endpoint.route.method, template::shape(&endpoint.route.path))).collect();
    for &endpoint in endpoints {
        let route = &endpoint.route;
        let shorter = route.shorter_paths.iter().filter(|path| !whole.contains(&(route.method, template::shape(path))));
        for path in std::iter::once(&route.path).chain(shorter) {
            let spelling = *spellings.entry(template::shape(path)).or_insert(path);
            let spelling = if endpoint.is_verbatim() { path } else { spelling };
            let key = (spelling.to_owned(), route.method.key());
            if let Some(first) = operations.get(&key) {
                diagnostics.extend((*path == route.path).then(|| shadowed(endpoint, first)));
                continue;
            }
            operations.insert(key, endpoint);
            let mut written = operation::write(endpoint, writer);
            for fragment in &endpoint.written {
                match endpoint.is_verbatim() {
                    true => merge(&mut written, &fragment.value),
                    false => merge(&mut written, &with_known_path_parameters(fragment, &route.path, diagnostics)),
                }
            }
            let absent = fit_path_parameters(&mut written, &route.path, spelling);
            ids.settle(&mut written, endpoint, &absent);
            items.entry(spelling).or_insert_with(|| json!({}))[route.method.key()] = written;
        }
    }
    (items.into(), operations)
}

fn shadowed(endpoint: &Endpoint, first: &Endpoint) -> Diagnostic {
    let route = &endpoint.route;
    let message =
        format!("`{} {}` is left out: to OpenAPI it is the same as an earlier route", route.method, route.path);
    Diagnostic::warning(Code::ShadowedRoute, message)
        .at(route.origin)
        .related(first.route.origin, "this one is documented")
        .remedy("OpenAPI tells routes apart by method and path alone, not by domain, constraint or variable name")
}

fn path_name(parameter: &Json) -> Option<&str> {
    parameter["name"].as_str().filter(|_| parameter["in"] == "path")
}

/// A written path parameter that the path lacks takes the name of the variable it must mean, or else is left out.
fn with_known_path_parameters(fragment: &Fragment, path: &str, diagnostics: &mut Vec<Diagnostic>) -> Json {
    let mut written = fragment.value.clone();
    let Some(Json::Array(parameters)) = written.get_mut("parameters") else { return written };
    let variables: Vec<&str> = template::variables(path).collect();
    let is_stray = |parameter: &Json| path_name(parameter).is_some_and(|name| !variables.contains(&name));
    let is_undeclared = |variable: &&str| !parameters.iter().any(|parameter| path_name(parameter) == Some(variable));
    let undeclared: Vec<&str> = variables.iter().copied().filter(is_undeclared).collect();
    let strays: Vec<usize> = (0..parameters.len()).filter(|index| is_stray(&parameters[*index])).collect();
    for (rank, index) in strays.iter().enumerate() {
        let meant = undeclared.get(rank).filter(|_| strays.len() == undeclared.len());
        let outcome = meant.map_or_else(|| "it is left out".to_owned(), |name| format!("it is taken for `{name}`"));
        let name = path_name(&parameters[*index]).unwrap_or_default();
        diagnostics.push(
            Diagnostic::warning(Code::UnknownPathParameter, format!("`{path}` has no `{{{name}}}`; {outcome}"))
                .at(fragment.locate(&format!("/parameters/{index}")))
                .remedy("give the parameter and the path's variable the same name"),
        );
        if let Some(name) = meant {
            parameters[*index]["name"] = (*name).into();
        }
    }
    parameters.retain(|parameter| !is_stray(parameter));
    written
}

/// Renames the path parameters of `path` for `spelling`, which may be shorter. Gives the names that it lacks.
fn fit_path_parameters<'a>(operation: &mut Json, path: &'a str, spelling: &str) -> Vec<&'a str> {
    let (old, new): (Vec<&str>, Vec<&str>) =
        (template::variables(path).collect(), template::variables(spelling).collect());
    if let Some(Json::Array(parameters)) = operation.get_mut("parameters").filter(|_| old != new) {
        parameters.retain_mut(|parameter| {
            let index = path_name(parameter).and_then(|own| old.iter().position(|name| *name == own));
            let Some(index) = index else { return true };
            new.get(index).map(|name| parameter["name"] = (*name).into()).is_some()
        });
    }
    old.into_iter().skip(new.len()).collect()
}

struct Ids<'a> {
    /// Each id that an annotation gives, with the annotation.
    written: FxHashMap<&'a str, &'a Fragment>,
    used: FxHashSet<String>,
}

fn written_id(endpoint: &Endpoint) -> Option<(&str, &Fragment)> {
    endpoint.written.iter().rev().find_map(|fragment| Some((fragment.value["operationId"].as_str()?, &**fragment)))
}

impl<'a> Ids<'a> {
    fn reserving(endpoints: &[&'a Endpoint]) -> Self {
        Self { written: endpoints.iter().rev().filter_map(|it| written_id(it)).collect(), used: FxHashSet::default() }
    }

    /// One action on several routes needs several ids. Two annotations with one id are left for validation to report.
    fn settle(&mut self, operation: &mut Json, endpoint: &Endpoint, absent: &[&str]) {
        let Some(id) = operation["operationId"].as_str() else { return };
        let own = written_id(endpoint);
        if own.is_some_and(|(id, fragment)| self.written[id].start() != fragment.start()) {
            return;
        }
        let is_taken = |id: &str| {
            self.used.contains(id) || (self.written.contains_key(id) && own.is_none_or(|(own, _)| own != id))
        };
        let suffix = match absent.first() {
            Some(name) => format!("Without{}", name.to_upper_camel_case()),
            None if is_taken(id) => endpoint.route.method.key().to_upper_camel_case(),
            None => String::new(),
        };
        let id = free_name(&format!("{id}{suffix}"), is_taken);
        operation["operationId"] = id.as_str().into();
        self.used.insert(id);
    }
}
