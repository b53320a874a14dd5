//! What is known about an endpoint, fact by fact, and where each fact comes from.

use oa_annotations::{Endpoint, Fragment};
use oa_api::{Json, Kind, Schema, Status};
use oa_php::{Location, short_name};

use crate::document::describe_status;
use crate::restriction::{Visibility, visibilities_of};
use crate::schemas::type_name;

/// The most values of an enum that are listed.
const MAX_VALUES: usize = 6;

#[derive(Debug, Default)]
pub struct Fact {
    /// A fact belongs to the nearest one above it that is less deep.
    pub depth: usize,
    pub subject: String,
    pub statement: String,
    pub origin: Option<Location>,
    /// For what could not be known: the reason, with its place.
    pub unknown: Option<String>,
}

#[derive(Default)]
struct Facts(Vec<Fact>);

pub fn facts(endpoint: &Endpoint) -> Vec<Fact> {
    let Endpoint { route, operation, .. } = endpoint;
    let function = route.handler.as_ref().map(|handler| &handler.function);
    let doc = function.and_then(|function| function.doc.as_ref()).map(|doc| doc.location);
    let mut facts = Facts::default();
    facts.add(0, "route", route.name.clone().unwrap_or_else(|| "unnamed".to_owned()), Some(route.origin));
    facts.add(0, "action", route.action.clone(), function.map(|function| function.location));
    let details = [
        ("middleware", route.middleware.join(", "), None),
        ("summary", operation.summary.clone().unwrap_or_default(), doc),
        ("id", operation.id.clone().unwrap_or_default(), None),
        ("tags", operation.tags.join(", "), None),
        ("deprecated", if operation.deprecated { "yes" } else { "" }.to_owned(), doc),
    ];
    for (subject, statement, origin) in details.into_iter().filter(|(_, statement, _)| !statement.is_empty()) {
        facts.add(0, subject, statement, origin);
    }
    for Visibility { field, audiences, place, .. } in visibilities_of(endpoint) {
        let field = if field.is_empty() { field } else { format!(", on {field}") };
        facts.add(0, "partial tags", audiences.join(" ") + &field, Some(place));
    }
    for security in operation.security.iter().flatten() {
        facts.add(0, "security", format!("{} {}", security.scheme, security.scopes.join(" ")), security.origin);
    }
    for parameter in &operation.parameters {
        let subject = format!("{} {}", parameter.place.key(), parameter.name);
        facts.field(0, &subject, &parameter.schema, Some(parameter.required), parameter.origin);
    }
    if let Some(body) = &operation.body {
        for (media_type, schema) in &body.content {
            facts.add(0, "body", media_type.clone(), body.origin);
            facts.content(schema);
        }
    }
    for (status, response) in &operation.responses {
        let status = if let Status::Code(code) = status { code.to_string() } else { "default".to_owned() };
        let description = response.description.as_deref().unwrap_or(describe_status(&status));
        let mut origins = response.origins.iter().copied();
        facts.add(0, &format!("response {status}"), description.replace('\n', " "), origins.next());
        origins.for_each(|origin| facts.add(1, "(also from)", String::new(), Some(origin)));
        for (name, schema) in &response.headers {
            facts.field(1, &format!("header {name}"), schema, None, None);
        }
        for (media_type, schema) in &response.content {
            facts.field(1, media_type, schema, None, None);
        }
    }
    endpoint.written.iter().for_each(|fragment| facts.written(fragment));
    facts.0
}

impl Facts {
    fn add(&mut self, depth: usize, subject: &str, statement: String, origin: Option<Location>) {
        self.0.push(Fact { depth, subject: subject.to_owned(), statement, origin, unknown: None });
    }

    fn content(&mut self, schema: &Schema) {
        match schema.kind {
            Kind::Object(_) => self.inside(1, schema),
            _ => self.field(1, "(whole)", schema, None, None),
        }
    }

    fn field(
        &mut self,
        depth: usize,
        subject: &str,
        schema: &Schema,
        is_required: Option<bool>,
        origin: Option<Location>,
    ) {
        let mut statement = describe(schema);
        statement.extend(is_required.map(|is_required| if is_required { ", required" } else { ", optional" }));
        let unknown = cause(schema).map(|(reason, place)| match place {
            Some(place) => format!("{reason} ({place})"),
            None => reason.to_owned(),
        });
        self.0.push(Fact { depth, subject: subject.to_owned(), statement, origin, unknown });
        self.inside(depth + 1, schema);
    }

    fn inside(&mut self, depth: usize, schema: &Schema) {
        match &schema.kind {
            Kind::Object(object) => {
                for (key, property) in &object.properties {
                    self.field(depth, key, &property.schema, Some(property.required), property.origin);
                }
                object.additional.iter().for_each(|value| self.inside(depth, value));
            }
            Kind::AnyOf(members) if members.iter().filter(|member| !member.children().is_empty()).count() > 1 => {
                for member in members.iter().filter(|member| !member.is_any()) {
                    self.field(depth, "(either)", member, None, None);
                }
            }
            _ => schema.children().into_iter().for_each(|child| self.inside(depth, child)),
        }
    }

    fn written(&mut self, fragment: &Fragment) {
        self.add(0, "annotation", "wins over the facts above".to_owned(), Some(fragment.start()));
        for (key, value) in fragment.value.as_object().into_iter().flatten() {
            let name =
                |item: &Json| item.as_str().or(item["name"].as_str()).or(item["$ref"].as_str()).map(str::to_owned);
            let statement = match value {
                Json::String(text) => text.lines().next().unwrap_or_default().to_owned(),
                Json::Array(items) => {
                    items.iter().map(|it| name(it).unwrap_or_else(|| it.to_string())).collect::<Vec<_>>().join(", ")
                }
                Json::Object(fields) => fields.keys().cloned().collect::<Vec<_>>().join(", "),
                other => other.to_string(),
            };
            self.add(1, key, statement, Some(fragment.locate(&oa_openapi::pointer::join("", key))));
        }
    }
}

/// Why the value itself, an item of it or an alternative is unknown. Its properties speak for themselves.
fn cause(schema: &Schema) -> Option<(&str, Option<Location>)> {
    match &schema.kind {
        _ if schema.written.is_some() => None,
        Kind::Any(unknown) => unknown.as_ref().map(|unknown| (unknown.reason.as_str(), unknown.origin)),
        Kind::Object(object) => cause(object.additional.as_ref()?),
        _ => schema.children().into_iter().find_map(cause),
    }
}

fn describe(schema: &Schema) -> String {
    let joined = |members: &[Schema], word: &str| members.iter().map(describe).collect::<Vec<_>>().join(word);
    let mut text = match (&schema.kind, schema.identity) {
        (Kind::Ref(key), _) => short_name(key).to_owned(),
        (_, Some(identity)) => short_name(&identity.key).to_owned(),
        (Kind::Any(_), _) if schema.written.is_some() => "as annotated".to_owned(),
        (Kind::Any(cause), _) => if cause.is_some() { "unknown" } else { "any" }.to_owned(),
        (Kind::Array(_), _) if schema.is_empty_list() => "empty list".to_owned(),
        (Kind::Array(item), _) => format!("list of {}", describe(item)),
        (Kind::Object(oa_api::Object { additional: Some(value), .. }), _) => format!("map of {}", describe(value)),
        (Kind::AnyOf(members), _) => joined(members, " or "),
        (Kind::AllOf(members), _) => joined(members, " and "),
        (kind, _) => type_name(kind).unwrap_or_default().to_owned(),
    };
    let mut values: Vec<String> = schema.allowed.iter().take(MAX_VALUES).map(Json::to_string).collect();
    values.extend((schema.allowed.len() > MAX_VALUES).then(|| "...".to_owned()));
    let limits =
        schema.keywords.iter().filter(|_| !schema.is_empty_list()).map(|(key, value)| format!("{key} {value}"));
    let details: Vec<String> =
        schema.format.clone().into_iter().chain((!values.is_empty()).then(|| values.join("|"))).chain(limits).collect();
    if !details.is_empty() {
        text += &format!(" ({})", details.join(", "));
    }
    if schema.nullable {
        text += " or null";
    }
    text
}
