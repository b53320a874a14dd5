//! Responses that an annotation gives by a PHP type.

use oa_api::{ANY_MEDIA_TYPE, Json, Kind, Property, Response, Schema, Status};
use oa_php::{ClassInfo, Location, Name, NameScope, Type, parse_type, short_name};

use crate::fields::{JSON, merge};
use crate::{Claim, Context, Endpoint, Subject};

const JSON_RESOURCE: &str = "Illuminate\\Http\\Resources\\Json\\JsonResource";
const PAGE_LINKS: &str = "array{first: ?string, last: ?string, prev: ?string, next: ?string}";

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Paging {
    Counted,
    Simple,
    Cursor,
    Fractal,
}

impl Paging {
    fn of(class: &str) -> Option<Self> {
        match short_name(class) {
            "LengthAwarePaginator" => Some(Self::Counted),
            "Paginator" => Some(Self::Simple),
            "CursorPaginator" => Some(Self::Cursor),
            _ => None,
        }
    }

    /// What stands beside `data`.
    pub fn envelope(self, context: &Context, location: Location) -> Vec<(String, Property)> {
        let meta = match self {
            Self::Counted => {
                "current_page: int, from: ?int, last_page: int, links: list<array{url: ?string, label: string, \
                 active: bool}>, path: ?string, per_page: int, to: ?int, total: int"
            }
            Self::Simple => "current_page: int, from: ?int, path: ?string, per_page: int, to: ?int",
            Self::Cursor => "path: ?string, per_page: int, next_cursor: ?string, prev_cursor: ?string",
            Self::Fractal => {
                "pagination: array{total: int, count: int, per_page: int, current_page: int, total_pages: int, \
                 links: array{previous?: string, next?: string}}"
            }
        };
        let parts = [("links", PAGE_LINKS.to_owned()), ("meta", format!("array{{{meta}}}"))];
        let shapes = parts.into_iter().skip(usize::from(self == Self::Fractal)).filter_map(|(key, text)| {
            let (ty, _) = parse_type(&text, &NameScope::default())?;
            Some((key.to_owned(), Property::new(context.schema_of(&ty, None, location), true)))
        });
        shapes.collect()
    }
}

/// A resource, a list of them or a page of them, in the envelope that Laravel puts around it.
pub(crate) struct Resource {
    pub class: Name,
    pub is_list: bool,
    pub paging: Option<Paging>,
}

impl Resource {
    fn of(ty: &Type, context: &Context) -> Option<Self> {
        let Type::Named { resolved, arguments, .. } = ty else { return None };
        let is_resource =
            |class: &Name| context.project.class(*class).is_some_and(|class| class.is_a(JSON_RESOURCE.into()));
        match arguments.last() {
            Some(inner) if short_name(resolved).ends_with("ResourceCollection") => {
                let (paging, item) = match inner {
                    Type::Named { resolved, arguments, .. } if !arguments.is_empty() && !is_resource(resolved) => {
                        (Paging::of(resolved), arguments.last()?)
                    }
                    item => (None, item),
                };
                Some(Self { class: Self::of(item, context)?.class, is_list: true, paging })
            }
            _ => is_resource(resolved).then_some(Self { class: *resolved, is_list: false, paging: None }),
        }
    }

    pub fn schema(&self, context: &Context, location: Location) -> Schema {
        let item = context.schema_of_class(self.class, location);
        let class = context.project.class(self.class);
        let wrap = class.as_deref().and_then(|class| wrap_of(class, context));
        let is_collection =
            class.is_some_and(|class| class.ancestors().iter().any(|name| name.ends_with("\\ResourceCollection")));
        let data = if self.is_list && !is_collection { Schema::list_of(item) } else { item };
        let key = wrap.or_else(|| self.paging.map(|_| "data".to_owned()));
        let mut body = match (key, &data.kind) {
            (Some(key), Kind::Object(object)) if object.properties.contains_key(&key) => data,
            (Some(key), _) => Schema::object([(key, Property::new(data, true))]),
            (None, _) => data,
        };
        if let (Some(paging), Kind::Object(object)) = (self.paging, &mut body.kind) {
            object.properties.extend(paging.envelope(context, location));
        }
        body
    }

    /// Whether inference found the same, and so knows its envelope and relations better.
    pub fn is_in(&self, schema: &Schema) -> bool {
        let is_item = |schema: &Schema| schema.identity.is_some_and(|identity| identity.class == Some(self.class));
        let is_data = |schema: &Schema| match &schema.kind {
            Kind::Array(item) if self.is_list => is_item(item),
            _ => !self.is_list && is_item(schema),
        };
        let Kind::Object(object) = &schema.kind else { return self.paging.is_none() && is_data(schema) };
        let is_paged = object.properties.contains_key("meta");
        (self.paging.is_none() || is_paged) && (is_data(schema) || schema.children().into_iter().any(is_data))
    }
}

fn wrap_of(class: &ClassInfo, context: &Context) -> Option<String> {
    let Some(property) = class.property("wrap".into()) else { return Some("data".to_owned()) };
    let value = context.application.constant(
        property.decl.default.as_ref()?,
        Some(property.owner),
        property.decl.location.file,
    );
    value.unwrap_or(Json::from("data")).as_str().map(str::to_owned)
}

impl Endpoint {
    pub(crate) fn response(&mut self, status: Status, location: Location) -> &mut Response {
        let subject = Subject::Response { status, path: Vec::new() };
        self.claims.push(Claim { subject, schema: Schema::default(), required: None, location });
        self.operation
            .responses
            .entry(status)
            .or_insert_with(|| Response { origins: vec![location], ..Response::default() })
    }

    /// A response or a body of which inference knows nothing is the one that an annotation describes.
    pub(crate) fn drop_answered_unknown(&mut self) {
        let is_claimed = |claim: &Claim| matches!(claim.subject, Subject::Response { status: Status::Code(..400), .. });
        let mut written = self.written.iter().filter_map(|it| it.value["responses"].as_object()).flatten();
        let is_answered =
            self.claims.iter().any(is_claimed) || written.any(|(status, _)| status.starts_with(['2', '3']));
        let is_unknown = |schema: &Schema| matches!(schema.kind, Kind::Any(Some(_)));
        let content = self.operation.responses.get(&Status::Default).map(|response| &response.content);
        if is_answered && content.is_some_and(|content| !content.is_empty() && content.values().all(is_unknown)) {
            self.operation.responses.remove(&Status::Default);
        }
        for claim in &self.claims {
            if let Subject::Response { status, .. } = &claim.subject
                && let Some(response) = self.operation.responses.get_mut(status).filter(|it| it.content.len() > 1)
            {
                response.content.retain(|media_type, schema| media_type != ANY_MEDIA_TYPE || !is_unknown(schema));
            }
        }
    }

    /// The status of the one successful response, or else 200.
    pub(crate) fn success(&self) -> Status {
        let mut successes = self.operation.responses.keys().filter(|status| matches!(status, Status::Code(200..300)));
        successes.next().copied().filter(|status| *status != Status::Code(204)).unwrap_or(Status::Code(200))
    }

    pub(crate) fn respond_with(
        &mut self,
        status: Status,
        media_type: &str,
        ty: &Type,
        location: Location,
        context: &Context,
    ) {
        if let Some(resource) = Resource::of(ty, context) {
            return self.respond_with_resource(status, &resource, location, context);
        }
        let schema = context.schema_of(ty, self.class, location);
        let subject = Subject::Response { status, path: Vec::new() };
        self.claims.push(Claim { subject, schema: schema.clone(), required: None, location });
        let content = &mut self.response(status, location).content;
        if media_type != JSON {
            content.retain(|_, inferred| !inferred.is_any());
        }
        merge(content.entry(media_type.to_owned()).or_default(), schema);
    }

    pub(crate) fn respond_with_resource(
        &mut self,
        status: Status,
        resource: &Resource,
        location: Location,
        context: &Context,
    ) {
        let body = self.response(status, location).content.entry(JSON.to_owned()).or_default();
        if !resource.is_in(body) {
            *body = resource.schema(context, location);
        }
    }
}

pub(crate) fn parse_status(text: &str) -> Option<Status> {
    match text {
        "default" => Some(Status::Default),
        _ => text.parse().ok().filter(|code| (100..600).contains(code)).map(Status::Code),
    }
}

pub(crate) fn status_key(status: Status) -> String {
    match status {
        Status::Code(code) => code.to_string(),
        Status::Default => "default".to_owned(),
    }
}

/// What follows `@response`, if that is a type, as in Scramble, and not a sample, as in Scribe.
pub(crate) fn response_type(text: &str, scope: &NameScope, context: &Context) -> Option<Type> {
    if !text.starts_with(|first: char| first.is_alphabetic() || matches!(first, '\\' | '?')) {
        return None;
    }
    let (ty, rest) = parse_type(text, scope)?;
    let is_sure = match &ty {
        Type::Named { written, resolved, arguments } => {
            let is_spelt_as_class = written.contains('\\')
                || !arguments.is_empty()
                || **resolved != *scope.resolve_class(&format!("namespace\\{written}"));
            is_spelt_as_class || context.project.class(*resolved).is_some()
        }
        Type::Null | Type::Bool(Some(_)) => false,
        Type::Shape { .. } | Type::List(_) | Type::Union(_) => true,
        _ => rest.trim().is_empty(),
    };
    (is_sure && !rest.starts_with('=')).then_some(ty)
}
