//! Scribe's attributes.

use oa_api::{Json, Place, Status};
use oa_php::ast::ClassKind;

use super::parameters::schema_named;
use super::samples::{Content, Sample};
use super::{Scriber, is_example};
use crate::Context;
use crate::fields::Field;
use crate::instance::{Arguments, Instance};
use crate::responses::{Paging, Resource, parse_status};

const RESOURCE: &str =
    "name model status description collection factoryStates with paginate simplePaginate cursorPaginate additional";
const TRANSFORMER: &str = "name model status description collection factoryStates with resourceKey paginate";

/// Unlike a tag's, an attribute's parameter is required unless it says otherwise.
pub(super) fn field(attribute: Instance, name: &str, context: &Context) -> Option<Field> {
    let arguments = attribute.bind("name type description required example enum nullable deprecated");
    let mut schema = arguments.text("type").and_then(|name| schema_named(&name)).unwrap_or_default();
    schema.description = arguments.text("description");
    schema.nullable |= arguments.flag("nullable") == Some(true);
    schema.examples.extend(arguments.data("example").filter(|example| is_example(example)).cloned());
    if arguments.flag("deprecated") == Some(true) {
        schema.set("deprecated", true);
    }
    match arguments.data("enum") {
        Some(Json::Array(values)) => schema.allowed.clone_from(values),
        Some(Json::String(class)) => {
            let class = context.project.class(class.as_str().into()).filter(|class| class.decl.kind == ClassKind::Enum);
            let cases = class.map(|class| context.schema_of_class(class.name, arguments.location)).unwrap_or_default();
            schema.allowed = cases.allowed;
            if schema.is_any() {
                (schema.kind, schema.identity) = (cases.kind, cases.identity);
            }
        }
        _ => {}
    }
    let required = arguments.flag("required").or((name != "ResponseField").then_some(true));
    Some(Field { name: arguments.text("name")?, schema, required, replaces: false, location: arguments.location })
}

impl Scriber<'_> {
    pub(super) fn attributes(&mut self, attributes: Vec<(&str, Instance)>) {
        for (name, attribute) in attributes {
            let location = attribute.location;
            match name {
                "UrlParam" | "QueryParam" | "BodyParam" => {
                    let place =
                        [("UrlParam", Place::Path), ("QueryParam", Place::Query)].into_iter().find(|it| it.0 == name);
                    if let Some(field) = field(attribute, name, self.context) {
                        self.input(place.map(|(_, place)| place), &field);
                    }
                }
                "ResponseField" => self.response_fields.extend(field(attribute, name, self.context)),
                "Header" => {
                    let arguments = attribute.bind("name example");
                    let example = arguments.data("example").filter(|example| is_example(example)).cloned();
                    self.header(arguments.text("name").unwrap_or_default(), example, location);
                }
                "Endpoint" => {
                    let arguments = attribute.bind("title description authenticated");
                    let operation = &mut self.endpoint.operation;
                    operation.summary = arguments.text("title").or(operation.summary.take());
                    operation.description = arguments.text("description").or(operation.description.take());
                    self.authenticate(&arguments);
                }
                "Group" => {
                    let arguments = attribute.bind("name description authenticated");
                    if let Some(name) = arguments.text("name") {
                        self.endpoint.set_group(&name, arguments.text("description").as_deref());
                    }
                    self.authenticate(&arguments);
                }
                "Authenticated" => {
                    self.authentication =
                        Some((attribute.bind("authenticated").flag("authenticated") != Some(false), location));
                }
                "Unauthenticated" => self.authentication = Some((false, location)),
                "Deprecated" => {
                    self.endpoint.operation.deprecated = attribute.bind("deprecated").flag("deprecated") != Some(false)
                }
                "Response" => self.response(&attribute.bind("content status description")),
                "ResponseFromFile" => self.response_from_file(&attribute.bind("file status merge description")),
                "ResponseFromApiResource" => self.response_from_resource(&attribute.bind(RESOURCE)),
                "ResponseFromTransformer" => self.response_from_transformer(&attribute.bind(TRANSFORMER)),
                _ => {}
            }
        }
    }

    fn authenticate(&mut self, arguments: &Arguments) {
        self.authentication =
            arguments.flag("authenticated").map(|flag| (flag, arguments.location)).or(self.authentication);
    }

    fn add_sample(&mut self, arguments: &Arguments, body: Content, unstated: Status) {
        let (scenario, location) = (arguments.text("description"), arguments.location);
        self.samples.add(Sample { status: status(arguments).unwrap_or(unstated), scenario, body, location });
    }

    fn response(&mut self, arguments: &Arguments) {
        let body = match arguments.data("content") {
            None | Some(Json::Null) => Content::None,
            Some(Json::String(text)) => {
                Content::parse(text, arguments.location, &mut self.endpoint.operation.diagnostics)
            }
            Some(value) => Content::Json(value.clone()),
        };
        self.add_sample(arguments, body, Status::Code(200));
    }

    fn response_from_file(&mut self, arguments: &Arguments) {
        let Some(path) = arguments.text("file") else { return };
        let diagnostics = &mut self.endpoint.operation.diagnostics;
        let body =
            Content::of_file(&path, arguments.data("merge"), self.context.project, arguments.location, diagnostics);
        self.add_sample(arguments, body, Status::Code(200));
    }

    fn serializer(&mut self, arguments: &Arguments) -> Option<oa_php::Name> {
        let class = self.class_named(&[arguments.text("name")?.trim_start_matches('\\').into()], arguments.location)?;
        self.add_sample(arguments, Content::None, self.success);
        Some(class)
    }

    fn response_from_resource(&mut self, arguments: &Arguments) {
        let Some(class) = self.serializer(arguments) else { return };
        let pagings =
            [("paginate", Paging::Counted), ("simplePaginate", Paging::Simple), ("cursorPaginate", Paging::Cursor)];
        let paging = pagings.into_iter().find(|(name, _)| arguments.text(name).is_some()).map(|(_, paging)| paging);
        let resource = Resource { class, is_list: arguments.flag("collection").unwrap_or(paging.is_some()), paging };
        let additional = arguments.data("additional").and_then(Json::as_object).cloned().unwrap_or_default();
        self.resource(status(arguments).unwrap_or(self.success), &resource, &additional, arguments.location);
    }

    fn response_from_transformer(&mut self, arguments: &Arguments) {
        let Some(class) = self.serializer(arguments) else { return };
        let is_paged = arguments.data("paginate").and_then(Json::as_array).is_some_and(|adapter| !adapter.is_empty());
        self.transformed(
            status(arguments).unwrap_or(self.success),
            class,
            arguments.flag("collection") == Some(true),
            is_paged,
            arguments.location,
        );
    }
}

fn status(arguments: &Arguments) -> Option<Status> {
    arguments.text("status").as_deref().and_then(parse_status)
}
