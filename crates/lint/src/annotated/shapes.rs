//! An annotated shape against the inferred one.

use oa_annotations::Claim;
use oa_api::{Code, Diagnostic, Kind, Object, Schema};
use oa_php::{Location, Type};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    Output,
    JsonInput,
    /// A URL, header or form, where every value arrives as text.
    TextInput,
}

pub(super) struct Comparison<'a> {
    pub side: Side,
    pub findings: &'a mut Vec<Diagnostic>,
}

pub(super) fn is_scalar_type(ty: &Type) -> bool {
    match ty {
        Type::Union(members) => members.iter().all(is_scalar_type),
        _ => matches!(ty, Type::Null | Type::Bool(_) | Type::Int { .. } | Type::Float | Type::String),
    }
}

fn child(name: &str, key: &str) -> String {
    match (name, key) {
        (_, "*") => format!("{name}[]"),
        ("", _) => key.to_owned(),
        _ => format!("{name}.{key}"),
    }
}

fn in_words(kind: &Kind) -> Option<&'static str> {
    Some(match kind {
        Kind::String => "a string",
        Kind::Integer => "an integer",
        Kind::Number => "a number",
        Kind::Boolean => "a boolean",
        Kind::Array(_) => "an array",
        Kind::Object(_) => "an object",
        _ => return None,
    })
}

impl Comparison<'_> {
    fn report(&mut self, code: Code, message: String, remedy: &str, location: Location, origin: Option<Location>) {
        let origin = origin.filter(|origin| !origin.is_stub() && *origin != location);
        let related = Vec::from_iter(origin.map(|origin| (origin, "the code".to_owned())));
        self.findings.push(Diagnostic { related, ..Diagnostic::warning(code, message).at(location).remedy(remedy) });
    }

    /// Compares a claim with what `path` leads to in `actual`, whose name is `name`.
    pub fn follow(&mut self, claim: &Claim, name: &str, actual: &Schema, path: &[String], origin: Option<Location>) {
        let Some((key, rest)) = path.split_first() else {
            return self.schemas(name, &claim.schema, claim.location, actual, origin);
        };
        let name = child(name, key);
        match &actual.kind {
            Kind::Array(item) if key == "*" => self.follow(claim, &name, item, rest, origin),
            Kind::Object(object) => match object.properties.get(key) {
                Some(property) => {
                    if rest.is_empty() {
                        self.required(claim, &name, property.required, property.origin);
                    }
                    self.follow(claim, &name, &property.schema, rest, property.origin.or(origin));
                }
                None => self.missing(&name, claim.location, object, origin),
            },
            _ => {}
        }
    }

    /// An input that is annotated as required but is not may be a promise that the team wants to keep.
    pub fn required(&mut self, claim: &Claim, name: &str, is_required: bool, origin: Option<Location>) {
        if self.side != Side::Output && is_required && claim.required == Some(false) {
            let message = format!("`{name}` is annotated as optional, but the code requires it");
            self.report(
                Code::AnnotatedField,
                message,
                "annotate it as required, or relax the rule",
                claim.location,
                origin,
            );
        }
    }

    /// Code may read an input in ways that analysis does not see, so only a result can be known to lack a field.
    fn missing(&mut self, name: &str, location: Location, actual: &Object, origin: Option<Location>) {
        if self.side == Side::Output && actual.additional.is_none() && !actual.properties.is_empty() {
            let key = name.rsplit('.').next().unwrap_or(name);
            let remedy = match oa_text::nearest(key, actual.properties.keys().map(String::as_str)) {
                Some(meant) => format!("did you mean `{meant}`?"),
                None => "remove it from the annotation, or return it".to_owned(),
            };
            let origin = actual.properties.values().find_map(|property| property.origin).or(origin);
            self.report(
                Code::AnnotatedField,
                format!("`{name}` is annotated, but the code never returns it"),
                &remedy,
                location,
                origin,
            );
        }
    }

    pub fn schemas(
        &mut self,
        name: &str,
        annotated: &Schema,
        location: Location,
        actual: &Schema,
        origin: Option<Location>,
    ) {
        match (&annotated.kind, &actual.kind) {
            (Kind::Array(item), Kind::Array(actual)) => self.schemas(&child(name, "*"), item, location, actual, origin),
            (Kind::Object(object), Kind::Object(actual)) => {
                for (key, property) in &object.properties {
                    // A component serves many operations, and need not be whole in each.
                    let is_shared = annotated.identity.is_some();
                    let name = child(annotated.identity.map_or(name, |_| ""), key);
                    let location = property.origin.unwrap_or(location);
                    match actual.properties.get(key) {
                        Some(known) => {
                            self.schemas(&name, &property.schema, location, &known.schema, known.origin.or(origin))
                        }
                        None if is_shared && !property.required => {}
                        None => self.missing(&name, location, actual, origin),
                    }
                }
            }
            _ if self.may_agree(&annotated.kind, actual) => {}
            _ => {
                let (Some(said), Some(found)) = (in_words(&annotated.kind), in_words(&actual.kind)) else { return };
                let subject = if name.is_empty() { "the body".to_owned() } else { format!("`{name}`") };
                let verb = if self.side == Side::Output { "gives" } else { "takes" };
                let message = format!("{subject} is annotated as {said}, but the code {verb} {found}");
                self.report(Code::AnnotatedType, message, "correct the annotation, or the code", location, origin);
            }
        }
    }

    fn may_agree(&self, annotated: &Kind, actual: &Schema) -> bool {
        let is_input = self.side != Side::Output;
        match (annotated, &actual.kind) {
            (Kind::Integer | Kind::Number, Kind::Integer | Kind::Number) => true,
            // PHP has one array for both, so only known keys or known items tell them apart.
            (Kind::Array(_), Kind::Object(object)) => object.properties.is_empty(),
            (Kind::Object(_), Kind::Array(item)) => item.is_any() || is_input,
            (_, Kind::String) if self.side == Side::TextInput => true,
            // A flag is often 0 or 1, and a decimal is often quoted.
            (Kind::Integer | Kind::Number, Kind::Boolean) | (Kind::Boolean, Kind::Integer) if is_input => true,
            (Kind::String, Kind::Boolean | Kind::Integer) if self.side == Side::TextInput => true,
            (Kind::String, Kind::Number) if is_input => true,
            (annotated, actual) => annotated == actual,
        }
    }
}
