//! Annotated operations against the routes, inputs and results that the code has.

mod claims;
mod shapes;

use oa_annotations::{Claim, Component, Endpoint, Subject};
use oa_api::{Application, Code, Diagnostic, Kind, Operation, Place, Schema, Status};
use oa_php::{Location, Name, Type};

pub(crate) use self::claims::Written;
use self::shapes::{Comparison, Side};

pub(crate) fn unrouted(endpoint: &Endpoint, application: &dyn Application) -> Diagnostic {
    let route = &endpoint.route;
    let is_own = |other: &&oa_api::Route| {
        let place = |route: &oa_api::Route| route.handler.as_ref().map(|handler| handler.function.location);
        place(route).is_some() && place(route) == place(other)
    };
    let routes = application.routes();
    let remedy = match routes.iter().find(is_own).or_else(|| routes.iter().find(|other| other.path == route.path)) {
        Some(other) => {
            format!("the router has `{} {}`; correct the annotation, or the route", other.method, other.path)
        }
        None => "add the route, or remove the annotation".to_owned(),
    };
    let message = format!("`{} {}` is annotated, but no route has it", route.method, route.path);
    Diagnostic::warning(Code::UnroutedOperation, message).at(route.origin).remedy(remedy)
}

pub(crate) fn claims_of(endpoint: &Endpoint, written: &Written) -> Vec<Claim> {
    endpoint
        .written
        .iter()
        .flat_map(|fragment| written.claims(fragment))
        .chain(endpoint.claims.iter().cloned())
        .collect()
}

/// `inferred` is what the code alone gives.
pub(crate) fn compare(claims: &[Claim], inferred: &Operation) -> Vec<Diagnostic> {
    let mut findings = Vec::new();
    for claim in claims {
        match &claim.subject {
            Subject::Input { place, path } => input(claim, *place, path, inferred, &mut findings),
            Subject::Response { status, path } => response(claim, *status, path, inferred, &mut findings),
        }
    }
    findings
}

fn input(claim: &Claim, place: Option<Place>, path: &[String], inferred: &Operation, findings: &mut Vec<Diagnostic>) {
    // Without validation an input's type is only what the code casts it to.
    let is_validated = [400, 422].iter().any(|code| inferred.responses.contains_key(&Status::Code(*code)));
    let Some(place) = place else {
        let Some((media_type, body)) = inferred.body.iter().flat_map(|body| &body.content).next() else { return };
        let side = if media_type.contains("json") && is_validated { Side::JsonInput } else { Side::TextInput };
        let mut comparison = Comparison { side, findings };
        return comparison.follow(claim, "", body, path, inferred.body.as_ref().and_then(|body| body.origin));
    };
    let Some((name, rest)) = path.split_first() else { return };
    let Some(parameter) = inferred.parameters.iter().find(|it| it.place == place && it.name == *name) else { return };
    let mut comparison = Comparison { side: Side::TextInput, findings };
    if rest.is_empty() && place != Place::Path {
        comparison.required(claim, name, parameter.required, parameter.origin);
    }
    comparison.follow(claim, name, &parameter.schema, rest, parameter.origin);
}

fn response(claim: &Claim, status: Status, path: &[String], inferred: &Operation, findings: &mut Vec<Diagnostic>) {
    let Some(response) = inferred.responses.get(&status) else {
        return findings.extend(wrong_status(claim, status, inferred));
    };
    // An error may also come from code that analysis does not reach, and look otherwise.
    if let (Status::Code(200..300), Some((_, body))) =
        (status, response.content.iter().find(|(name, _)| name.contains("json")))
    {
        Comparison { side: Side::Output, findings }.follow(claim, "", body, path, response.origins.first().copied());
    }
}

/// Only a success can be ruled out, and only where every result of the action is known.
fn wrong_status(claim: &Claim, status: Status, inferred: &Operation) -> Option<Diagnostic> {
    let Status::Code(annotated @ 200..300) = status else { return None };
    let successes: Vec<_> =
        inferred.responses.iter().filter(|(status, _)| !matches!(status, Status::Code(300..))).collect();
    let is_unknown = |body: &Schema| matches!(body.kind, Kind::Any(_));
    let codes = successes.iter().map(|(status, response)| match status {
        Status::Code(200) if response.content.values().any(is_unknown) => None,
        Status::Code(code) => Some(code.to_string()),
        Status::Default => None,
    });
    let codes = codes.collect::<Option<Vec<_>>>()?.join(" or ");
    let origin = successes.first()?.1.origins.first().filter(|origin| !origin.is_stub());
    let message = format!("status {annotated} is annotated, but the action succeeds only with {codes}");
    let finding = Diagnostic::warning(Code::AnnotatedStatus, message).at(claim.location);
    let related = Vec::from_iter(origin.map(|origin| (*origin, "returned here".to_owned())));
    Some(Diagnostic { related, ..finding.remedy(format!("annotate {codes}, or return {annotated}")) })
}

/// A component's scalar properties against the native types of its class's.
pub(crate) fn component(
    component: &Component,
    written: &Written,
    project: &oa_php::Project,
    application: &dyn Application,
) -> Vec<Diagnostic> {
    let mut findings = Vec::new();
    let Some(class) = component.class.and_then(|class| project.class(class)) else { return findings };
    // Such a class decides for itself what it looks like.
    if ["jsonSerialize", "toArray"].iter().any(|method| class.method(Name::from(method)).is_some()) {
        return findings;
    }
    let Kind::Object(annotated) = written.component(&component.name).kind else { return findings };
    for (name, property) in annotated.properties {
        let Some(declared) = class.property(Name::from(&name)).map(|property| &property.decl) else { continue };
        let is_scalar = |ty: &&Type| shapes::is_scalar_type(ty);
        let Some(native) = declared.native_type.as_ref().filter(is_scalar) else { continue };
        let location: Location = property.origin.unwrap_or(component.location);
        let actual = application.schema_of(native, Some(class.name), declared.location);
        Comparison { side: Side::Output, findings: &mut findings }.schemas(
            &name,
            &property.schema,
            location,
            &actual,
            Some(declared.location),
        );
    }
    findings
}
