//! Scribe's docblock tags.

use oa_api::{Code, Diagnostic, Json, Kind, Place, Property, Schema, Status};
use oa_php::{Doc, Location, Name};

use super::Scriber;
use super::parameters::{read_field, split_options};
use super::samples::{self, Content, Sample};
use crate::action::{location_of, split_line};
use crate::fields::{Field, JSON};
use crate::responses::{Paging, Resource, parse_status, response_type};

/// What the tags for a response have in common: `[status] [key=value...] text`.
struct Parts<'a> {
    status: Option<Status>,
    options: Vec<(&'a str, &'a str)>,
    text: String,
}

impl<'a> Parts<'a> {
    fn read(body: &'a str, options_anywhere: bool) -> Self {
        let digits =
            body.get(..3).filter(|_| !body[3..].starts_with(|next: char| next.is_ascii_digit() || next == '.'));
        let status = digits.and_then(parse_status);
        let (options, text) = split_options(if status.is_some() { &body[3..] } else { body }, options_anywhere);
        let parts = Self { status, options, text };
        Self { status: parts.option("status").and_then(parse_status).or(status), ..parts }
    }

    fn option(&self, name: &str) -> Option<&'a str> {
        self.options.iter().find(|(key, _)| *key == name).map(|(_, value)| *value)
    }

    fn sample(&self, body: Content, location: Location) -> Sample {
        let scenario = self.option("scenario").map(str::to_owned);
        Sample { status: self.status.unwrap_or(Status::Code(200)), scenario, body, location }
    }
}

pub(super) fn response_fields(doc: &Doc) -> impl Iterator<Item = Field> {
    doc.tags_named("responseField").filter_map(|tag| read_field(&tag.body, false, location_of(tag, doc)))
}

impl Scriber<'_> {
    pub(super) fn field_tags(&mut self, doc: &Doc) {
        // A tag that opens with a bracket is another tool's annotation of the same name.
        for tag in doc.tags().iter().filter(|tag| !tag.body.starts_with('(')) {
            let location = location_of(tag, doc);
            let place = match tag.name.to_ascii_lowercase().as_str() {
                "urlparam" => Some(Place::Path),
                "queryparam" => Some(Place::Query),
                "bodyparam" => None,
                "header" => {
                    let (line, _) = split_line(&tag.body);
                    let (name, example) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
                    let example = Some(example.trim()).filter(|example| !example.is_empty()).map(Json::from);
                    self.header(name.trim_end_matches(':').to_owned(), example, location);
                    continue;
                }
                _ => continue,
            };
            read_field(&tag.body, place.is_none(), location).into_iter().for_each(|field| self.input(place, &field));
        }
        self.response_fields.extend(response_fields(doc));
    }

    pub(super) fn metadata_tags(&mut self, doc: &Doc, is_on_action: bool) {
        for tag in doc.tags() {
            match tag.name.to_ascii_lowercase().as_str() {
                "authenticated" => self.authentication = Some((true, location_of(tag, doc))),
                "unauthenticated" => self.authentication = Some((false, location_of(tag, doc))),
                "group" if !tag.body.is_empty() => {
                    let (name, mut text) = split_line(&tag.body);
                    // Under an action that has no title of its own, the text after the group's name is the title.
                    if is_on_action && doc.text().is_empty() && !text.is_empty() {
                        let (title, description) = split_line(std::mem::take(&mut text));
                        self.endpoint.operation.summary = Some(title.to_owned());
                        self.endpoint.operation.description = Some(description.to_owned()).filter(|it| !it.is_empty());
                    }
                    self.endpoint.set_group(name, Some(text));
                }
                _ => {}
            }
        }
    }

    pub(super) fn response_tags(&mut self, doc: &Doc) {
        for tag in doc.tags() {
            let location = location_of(tag, doc);
            let diagnostics = &mut self.endpoint.operation.diagnostics;
            match tag.name.to_ascii_lowercase().as_str() {
                // Brackets mark wilkques/openapi's tag, and a type Scramble's.
                "response"
                    if tag.body.starts_with('(') || response_type(&tag.body, &doc.scope, self.context).is_some() => {}
                "response" => {
                    let parts = Parts::read(&tag.body, false);
                    match response_type(&parts.text, &doc.scope, self.context).zip(parts.status) {
                        Some((ty, status)) => self.endpoint.respond_with(status, JSON, &ty, location, self.context),
                        None => {
                            self.samples.add(parts.sample(Content::parse(&parts.text, location, diagnostics), location))
                        }
                    }
                }
                "responsefile" => {
                    let parts = Parts::read(&tag.body, true);
                    let (path, changes) = parts.text.split_at(parts.text.find('{').unwrap_or(parts.text.len()));
                    let changes = oa_openapi::parse(changes, None).ok();
                    let content =
                        Content::of_file(path.trim(), changes.as_ref(), self.context.project, location, diagnostics);
                    self.samples.add(parts.sample(content, location));
                }
                name @ ("apiresource" | "apiresourcecollection" | "transformer" | "transformercollection") => {
                    self.serializer_tag(name, &Parts::read(split_line(&tag.body).0, true), doc, location);
                }
                _ => {}
            }
        }
    }

    fn serializer_tag(&mut self, name: &str, parts: &Parts, doc: &Doc, location: Location) {
        let written = parts.text.split_whitespace().next().unwrap_or_default();
        let Some(class) =
            self.class_named(&[written.trim_start_matches('\\').into(), doc.scope.resolve_class(written)], location)
        else {
            return;
        };
        let status = parts.status.unwrap_or(self.success);
        let is_list = name.ends_with("collection");
        if name.starts_with("transformer") {
            self.transformed(status, class, is_list, doc.has_tag("transformerPaginator"), location);
        } else {
            let model = doc.tags_named("apiResourceModel").next().map(|tag| Parts::read(&tag.body, true));
            let paging = parts.option("paginate").or(model.and_then(|model| model.option("paginate"))).map(|how| {
                match how.split_once(',').map(|(_, kind)| kind) {
                    Some("simple") => Paging::Simple,
                    Some("cursor") => Paging::Cursor,
                    _ => Paging::Counted,
                }
            });
            let additional = doc.tags_named("apiResourceAdditional").flat_map(|tag| split_options(&tag.body, true).0);
            let additional = additional.map(|(key, value)| (key.to_owned(), value.into())).collect();
            let resource = Resource { class, is_list, paging: paging.filter(|_| is_list) };
            self.resource(status, &resource, &additional, location);
        }
        self.samples.add(Sample { status, ..parts.sample(Content::None, location) });
    }

    /// The first of the names that is a class.
    pub(super) fn class_named(&mut self, names: &[Name], location: Location) -> Option<Name> {
        let class = names.iter().find_map(|name| self.context.project.class(*name));
        if class.is_none() {
            let problem = Diagnostic::warning(Code::UnknownClass, format!("the class `{}` is not found", names[0]));
            self.endpoint.operation.diagnostics.push(problem.at(location).remedy("give its full name"));
        }
        class.map(|class| class.name)
    }

    pub(super) fn resource(
        &mut self,
        status: Status,
        resource: &Resource,
        additional: &oa_openapi::Object,
        location: Location,
    ) {
        self.endpoint.respond_with_resource(status, resource, location, self.context);
        let body =
            self.endpoint.response(status, location).content.get_mut(JSON).filter(|body| body.identity.is_none());
        let Some(Schema { kind: Kind::Object(object), .. }) = body else { return };
        for (key, value) in additional {
            let schema = Schema { examples: vec![value.clone()], ..samples::schema_of(value) };
            object.properties.entry(key.clone()).or_insert_with(|| Property::new(schema, true));
        }
    }

    /// What a Fractal transformer gives, under `data`. Inference wins where it found a body, as it knows the serializer.
    pub(super) fn transformed(
        &mut self,
        status: Status,
        class: Name,
        is_list: bool,
        is_paged: bool,
        location: Location,
    ) {
        let context = self.context;
        let body = self.endpoint.response(status, location).content.entry(JSON.to_owned()).or_default();
        if !body.is_any() {
            return;
        }
        let mut item = context.application.result_of(class, "transform".into());
        crate::scramble::comments::apply(&mut item, context);
        let data = ("data".to_owned(), Property::new(if is_list { Schema::list_of(item) } else { item }, true));
        let paging = (is_list && is_paged).then(|| Paging::Fractal.envelope(context, location));
        *body = Schema::object(std::iter::once(data).chain(paging.into_iter().flatten()));
    }
}
