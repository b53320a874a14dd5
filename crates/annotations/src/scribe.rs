//! Scribe's docblock tags and attributes.

mod attributes;
mod parameters;
mod samples;
mod tags;

use oa_api::{Diagnostic, Json, Kind, Place, Route, Schema, Status};
use oa_php::ast::StmtKind;
use oa_php::{ClassInfo, Location};

pub(crate) use self::parameters::read_description;
use self::samples::Samples;
use crate::action::Action;
use crate::fields::{self, Field, Slot, segments};
use crate::instance::{Reader, read_attributes};
use crate::{Claim, Context, Dialect, Endpoint, Subject};

const NAMESPACE: &str = "Knuckles\\Scribe\\Attributes\\";
const QUERY_MARK: &str = "query parameters";

pub(crate) struct Scribe;

/// Gathers what the tags and attributes of one endpoint say.
struct Scriber<'a> {
    endpoint: &'a mut Endpoint,
    context: &'a Context<'a>,
    samples: Samples,
    /// For a resource or transformer that names no status: the one with which the code succeeds.
    success: Status,
    /// They wait until every response is there.
    response_fields: Vec<Field>,
    authentication: Option<(bool, Location)>,
}

impl Dialect for Scribe {
    fn hides(&self, route: &Route, context: &Context) -> bool {
        Action::of(route, context).docs().any(|doc| doc.has_tag("hideFromAPIDocumentation"))
    }

    fn annotate(&self, endpoint: &mut Endpoint, context: &Context) {
        if !endpoint.is_routed {
            return;
        }
        let action = Action::of(&endpoint.route, context);
        let mut scriber = Scriber {
            success: endpoint.success(),
            endpoint,
            context,
            samples: Samples::default(),
            response_fields: Vec::new(),
            authentication: None,
        };
        let mut diagnostics = Vec::new();
        let requests = action.request_classes(context);
        scriber.move_marked_rules(requests.first().map(|request| &**request));
        for request in &requests {
            scriber.request_details(request);
            request.decl.doc.iter().for_each(|doc| scriber.field_tags(doc));
            scriber.attributes(read_attributes(
                &request.decl.attributes,
                NAMESPACE,
                Some(request.name),
                context,
                &mut diagnostics,
            ));
        }
        for doc in action.docs() {
            scriber.field_tags(doc);
            scriber.metadata_tags(doc, action.doc().is_some_and(|own| own.location == doc.location));
        }
        action.doc().into_iter().for_each(|doc| scriber.response_tags(doc));
        scriber.attributes(action.attributes(NAMESPACE, context, &mut diagnostics));
        scriber.endpoint.operation.diagnostics.append(&mut diagnostics);
        scriber.finish();
    }

    /// A resource may describe its fields on `toArray`.
    fn annotate_schema(&self, schema: &mut Schema, context: &Context, diagnostics: &mut Vec<Diagnostic>) {
        if let Some(class) = schema.identity.and_then(|identity| context.project.class(identity.class?))
            && let Some(method) = class.method("toArray".into())
        {
            let function = &method.function;
            let mut own: Vec<Field> = function.doc.iter().flat_map(|doc| tags::response_fields(doc)).collect();
            for (name, attribute) in
                read_attributes(&function.attributes, NAMESPACE, Some(class.name), context, diagnostics)
            {
                own.extend(attributes::field(attribute, name, context).filter(|_| name == "ResponseField"));
            }
            for field in own {
                let path = segments(&field.name);
                let unwrapped =
                    path.strip_prefix(&["data".to_owned()]).filter(|_| Slot::of(schema).find(&path).is_none());
                Slot::of(schema).find(unwrapped.unwrap_or(&path)).into_iter().for_each(|slot| slot.apply(&field));
            }
        }
        for child in schema.children_mut() {
            self.annotate_schema(child, context, diagnostics);
        }
    }
}

impl Scriber<'_> {
    /// Rules are for the query string where their class, or the comment above them, says so.
    fn move_marked_rules(&mut self, request: Option<&ClassInfo>) {
        let has_mark = |doc: &oa_php::Doc| doc.text().to_ascii_lowercase().contains(QUERY_MARK);
        let marks_class = request.is_some_and(|class| {
            let has_method = |name: &str| class.method(name.into()).is_some();
            class.decl.doc.as_deref().is_some_and(has_mark)
                || (has_method("queryParameters") && !has_method("bodyParameters"))
        });
        let function = self.endpoint.route.handler.as_ref().map(|handler| &handler.function);
        let statements = function.and_then(|function| function.body.as_ref()).map_or(&[][..], |body| body.statements());
        let is_marked = |origin: Location| {
            let own = statements.iter().rev().find(|statement| statement.line <= origin.line);
            function.is_some_and(|function| function.location.file == origin.file)
                && own.and_then(|statement| statement.doc.as_deref()).is_some_and(has_mark)
        };
        let operation = &mut self.endpoint.operation;
        let moved =
            fields::body_fields(operation).filter(|(_, field)| marks_class || field.origin.is_some_and(is_marked));
        for name in moved.map(|(name, _)| name.clone()).collect::<Vec<_>>() {
            fields::move_to_query(operation, &name);
        }
    }

    /// The descriptions and examples that `bodyParameters()` and `queryParameters()` return.
    fn request_details(&mut self, request: &ClassInfo) {
        for method in ["bodyParameters", "queryParameters"].into_iter().filter_map(|name| request.method(name.into())) {
            let location = method.function.location;
            let statements = method.function.body.iter().flat_map(|body| body.statements());
            let returned = statements.into_iter().find_map(|statement| match &statement.kind {
                StmtKind::Return(Some(value)) => Reader::new(Some(method.owner), false, self.context, &mut Vec::new())
                    .read_value(value, location.file),
                _ => None,
            });
            for (name, details) in returned.as_ref().and_then(|value| value.data()?.as_object()).into_iter().flatten() {
                let description = details["description"].as_str().filter(|text| !text.is_empty()).map(str::to_owned);
                let examples = Vec::from_iter(details.get("example").filter(|example| is_example(example)).cloned());
                let schema = Schema { description, examples, ..Schema::default() };
                let field = Field { name: name.clone(), schema, location, ..Field::default() };
                let path = segments(name);
                let operation = &mut self.endpoint.operation;
                let in_query = operation
                    .parameters
                    .iter_mut()
                    .filter(|it| it.place == Place::Query && path.first() == Some(&it.name));
                let in_query = in_query.filter_map(|parameter| Slot::of(&mut parameter.schema).find(&path[1..]));
                let bodies = operation.body.iter_mut().flat_map(|body| body.content.values_mut());
                in_query
                    .chain(bodies.filter_map(|body| Slot::of(body).find(&path)))
                    .for_each(|slot| slot.apply(&field));
            }
        }
    }

    /// A parameter of which nothing gives the type is text, as Scribe has it.
    fn input(&mut self, place: Option<Place>, field: &Field) {
        fields::apply_to_input(self.endpoint, place, field);
        let own =
            self.endpoint.operation.parameters.iter_mut().find(|it| Some(it.place) == place && it.name == field.name);
        if let Some(parameter) = own.filter(|parameter| parameter.schema.is_any()) {
            parameter.schema.kind = Kind::String;
        }
    }

    fn header(&mut self, name: String, example: Option<Json>, location: Location) {
        // OpenAPI ignores parameters of these names.
        if !["accept", "content-type", "authorization"].contains(&name.to_ascii_lowercase().as_str()) {
            let schema = Schema { examples: Vec::from_iter(example), ..Schema::default() };
            self.input(Some(Place::Header), &Field { name, schema, location, ..Field::default() });
        }
    }

    fn finish(self) {
        let Self { endpoint, context, samples, response_fields, authentication, .. } = self;
        samples.apply(endpoint);
        if let Some((is_authenticated, location)) = authentication {
            endpoint.set_authenticated(is_authenticated, location, context);
        }
        for field in response_fields {
            apply_response_field(endpoint, &field);
        }
    }
}

fn is_example(value: &Json) -> bool {
    !value.is_null() && value != "No-example"
}

/// A field's name may leave out the `data` envelope and the list around it.
fn apply_response_field(endpoint: &mut Endpoint, field: &Field) {
    let own = segments(&field.name);
    let paths = [&[][..], &["data"], &["data", "*"], &["*"]]
        .map(|prefix| prefix.iter().map(|segment| (*segment).to_owned()).chain(own.clone()).collect::<Vec<_>>());
    let mut is_placed = false;
    for (status, response) in
        endpoint.operation.responses.iter_mut().filter(|(status, _)| !matches!(status, Status::Code(300..)))
    {
        for body in response.content.values_mut() {
            let Some(path) = paths.iter().find(|path| Slot::of(body).find(path).is_some()) else { continue };
            Slot::of(body).find(path).into_iter().for_each(|slot| slot.apply(field));
            let subject = Subject::Response { status: *status, path: path.clone() };
            endpoint.claims.push(Claim {
                subject,
                schema: field.schema.clone(),
                required: field.required,
                location: field.location,
            });
            is_placed = true;
        }
    }
    if !is_placed {
        let response = endpoint.response(endpoint.success(), field.location);
        let body = response.content.entry(fields::JSON.to_owned()).or_default();
        let is_container = |path: &&Vec<String>| {
            let prefix = &path[..path.len() - own.len()];
            Slot::of(body).find(prefix).is_some_and(|slot| matches!(slot.schema.kind, Kind::Object(_)))
        };
        let path = paths.iter().rev().find(is_container).filter(|_| own.first().is_none_or(|first| first != "data"));
        Slot::of(body).make(path.unwrap_or(&own), field.location).apply(field);
    }
}
