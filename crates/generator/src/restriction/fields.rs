//! Who may see each parameter, response, property and choice.

use std::sync::atomic::Ordering;

use oa_annotations::{AUDIENCES_KEY, Component, Endpoint, Part, Restricted};
use oa_api::{Json, Kind, Place, Response, Schema};
use oa_php::{Doc, Location, Name, short_name};
use rustc_hash::FxHashSet;
use serde_json::json;

use super::copies::{Field, Sources};
use super::subject::SubjectKind;
use super::{Restriction, Restrictions, plain};
use crate::partition::CHOICES_KEY;

struct Walk<'a> {
    restrictions: &'a Restrictions,
    sources: &'a Sources<'a>,
    /// Those in the files that the operation read.
    reached: Vec<&'a Restriction>,
    action: Option<Location>,
    part: Part,
    path: Vec<String>,
    found: Vec<Restricted>,
}

/// What a schema stands in.
#[derive(Clone, Copy, Default)]
struct Around<'a> {
    /// That of the nearest restricted field or response.
    restriction: Option<&'a Restriction>,
    is_in_tagged_class: bool,
}

pub(super) fn restrict_operation(
    restrictions: &Restrictions,
    sources: &Sources,
    endpoint: &mut Endpoint,
    files: &FxHashSet<Name>,
) {
    let mut walk = Walk::new(restrictions, sources);
    walk.reached = files.iter().flat_map(|file| restrictions.in_file(*file)).collect();
    walk.reached.retain(|it| !it.is_on_operations());
    walk.reached.sort_by_cached_key(|it| (it.place.file.to_string(), it.place.line));
    walk.action = endpoint.route.handler.as_ref().map(|handler| handler.function.location);
    let operation = &mut endpoint.operation;
    for parameter in &mut operation.parameters {
        walk.part = Part::Parameter(parameter.place, parameter.name.clone());
        let field = Field { name: &parameter.name, origin: parameter.origin, owner: None, is_input: true };
        let restriction = (parameter.place != Place::Path)
            .then(|| walk.of_field(&field, parameter.doc.as_deref(), Around::default()))
            .flatten();
        let inner = walk.schema(&mut parameter.schema, Around { restriction, ..Around::default() });
        if let Some(restriction) = restriction.or(inner.filter(|it| names_parent(it, &field))) {
            walk.note(restriction, None);
        }
    }
    for schema in operation.body.iter_mut().flat_map(|body| body.content.values_mut()) {
        walk.part = Part::Body;
        walk.schema(schema, Around::default());
    }
    for (status, response) in &mut operation.responses {
        walk.part = Part::Response(*status);
        let around = Around { restriction: walk.of_response(response), ..Around::default() };
        if let Some(restriction) = around.restriction {
            walk.note(restriction, None);
        }
        for schema in response.content.values_mut() {
            walk.schema(schema, around);
        }
        for name in response.headers.keys() {
            walk.part = Part::ResponseHeader(*status, name.clone());
            if let Some(restriction) = walk.of_header(name) {
                walk.note(restriction, None);
            }
        }
    }
    endpoint.restricted.append(&mut walk.found);
}

pub(super) fn restrict_components(
    restrictions: &Restrictions,
    sources: &Sources,
    components: &mut [Component],
    published: &mut [Schema],
) -> Vec<(String, Restricted)> {
    let mut walk = Walk::new(restrictions, sources);
    let mut found = Vec::new();
    for schema in published {
        walk.schema(schema, Around::default());
        let key = schema.identity.map(|identity| identity.key).unwrap_or_default();
        found.extend(walk.found.drain(..).map(|it| (short_name(&key).to_owned(), it)));
    }
    for component in components {
        let Some(class) = component.class else { continue };
        let on_class = walk.of_class(class);
        component.audiences = on_class.map(|it| it.names.clone()).unwrap_or_default();
        if let Some(schema) = &mut component.fallback {
            walk.schema(schema, Around { is_in_tagged_class: on_class.is_some(), ..Around::default() });
        }
        walk.written(&mut component.written, class);
        found.extend(walk.found.drain(..).map(|it| (component.name.clone(), it)));
    }
    found
}

impl<'a> Walk<'a> {
    fn new(restrictions: &'a Restrictions, sources: &'a Sources<'a>) -> Self {
        let (reached, path, found) = Default::default();
        Self { restrictions, sources, reached, action: None, part: Part::Body, path, found }
    }

    fn note(&mut self, restriction: &Restriction, choice: Option<Json>) {
        restriction.is_on_fields.store(true, Ordering::Relaxed);
        let whole = Restricted::new(self.part.clone(), restriction.names.clone(), restriction.place);
        let restricted = Restricted { path: self.path.clone(), choice, ..whole };
        if !self.found.contains(&restricted) {
            self.found.push(restricted);
        }
    }

    /// Gives the restriction that all the properties of the schema have, if there is one.
    fn schema(&mut self, schema: &mut Schema, mut around: Around<'a>) -> Option<&'a Restriction> {
        let referred = if let Kind::Ref(class) = schema.kind { Some(class) } else { None };
        let owner = schema.identity.and_then(|identity| identity.class.or(Some(identity.key))).or(referred);
        around.is_in_tagged_class |= owner.is_some_and(|class| self.of_class(class).is_some());
        self.choices(schema, owner);
        let is_input = matches!(self.part, Part::Body | Part::Parameter(..));
        let mut all = Vec::new();
        match &mut schema.kind {
            Kind::Object(object) => {
                for (name, property) in &mut object.properties {
                    let field = Field { name, origin: property.origin, owner, is_input };
                    let own = self.of_field(&field, property.doc.as_deref(), around);
                    self.path.push(name.clone());
                    let inner =
                        self.schema(&mut property.schema, Around { restriction: own.or(around.restriction), ..around });
                    let restriction = own.or(inner.filter(|it| names_parent(it, &field)));
                    if let Some(restriction) = restriction {
                        property.audiences.clone_from(&restriction.names);
                        self.note(restriction, None);
                    }
                    self.path.pop();
                    all.push(restriction);
                }
                all.extend(object.additional.iter_mut().map(|value| self.items(value, around)));
            }
            Kind::Array(item) => all.push(self.items(item, around)),
            Kind::AnyOf(members) | Kind::AllOf(members) => {
                all.extend(members.iter_mut().map(|member| self.schema(member, around)));
            }
            _ => {}
        }
        let first = (*all.first()?)?;
        all.iter().all(|it| it.is_some_and(|it| it.names == first.names)).then_some(first)
    }

    fn items(&mut self, schema: &mut Schema, around: Around<'a>) -> Option<&'a Restriction> {
        self.path.push("*".to_owned());
        let shared = self.schema(schema, around);
        self.path.pop();
        shared
    }

    fn of_class(&self, class: Name) -> Option<&'a Restriction> {
        let mut lineage = self.restrictions.in_lineage(self.sources.project, class);
        lineage.retain(|it| it.subject.kind == SubjectKind::Class);
        lineage.iter().for_each(|it| it.is_on_component.store(true, Ordering::Relaxed));
        lineage.first().copied()
    }

    /// The nearest wins: its own comment, the code that it is written in, a member of its class, what it is a copy of.
    fn of_field(&self, field: &Field, doc: Option<&Doc>, around: Around) -> Option<&'a Restriction> {
        let key = plain(field.name);
        let is_new = |it: &&Restriction| !around.restriction.is_some_and(|outer| std::ptr::eq(outer, *it));
        let in_code = field.origin.into_iter().flat_map(|origin| self.restrictions.in_file(origin.file).rev());
        let in_code = in_code.filter(|it| !it.is_on_operations() && self.is_written_in(field, &key, it, around));
        let members = field.owner.into_iter().flat_map(|class| self.members_named(class, &key));
        let originals = self.reached.iter().copied().filter(|it| it.subject.has_key(&key));
        let originals = originals.filter(|it| self.sources.may_be_copy(field, it, self.action));
        let mut all = self.in_comment(doc).into_iter().chain(in_code).chain(members).chain(originals).filter(is_new);
        let nearest = all.next()?;
        // A tag that a nearer one replaces is in its right place all the same.
        all.for_each(|it| it.is_on_fields.store(true, Ordering::Relaxed));
        Some(nearest)
    }

    fn in_comment(&self, doc: Option<&Doc>) -> Option<&'a Restriction> {
        let doc = doc?;
        let holds = |it: &&Restriction| {
            (doc.location.line..doc.location.line + doc.raw.lines().count() as u32).contains(&it.place.line)
        };
        let is_about_field = |it: &&Restriction| !it.is_on_operations() && it.subject.kind != SubjectKind::Class;
        let tagged = self.restrictions.in_file(doc.location.file).filter(holds).find(is_about_field);
        tagged.filter(|_| doc.raw.contains('@'))
    }

    fn is_written_in(&self, field: &Field, key: &str, restriction: &Restriction, around: Around) -> bool {
        let subject = &restriction.subject;
        let Some(origin) = field.origin else { return false };
        if subject.is_about_items && subject.has_key(key) && subject.is_in_function_at(origin) {
            return true;
        }
        let is_spelt = || {
            field.name.split(['.', '-', '[', ']', ' ']).all(|it| it.is_empty() || subject.words.contains(&plain(it)))
        };
        restriction.covers(origin)
            && match subject.kind {
                SubjectKind::Key | SubjectKind::Word => {
                    subject.has_key(key.strip_suffix("confirmation").filter(|it| !it.is_empty()).unwrap_or(key))
                        || subject.has_key(key)
                        || (field.is_input && is_spelt() && !self.sources.is_spelt_outside(field.name, restriction))
                }
                SubjectKind::Property | SubjectKind::Parameter => subject.has_key(key),
                SubjectKind::Class if around.is_in_tagged_class => false,
                SubjectKind::Class | SubjectKind::Trait | SubjectKind::Function | SubjectKind::Code => {
                    let is_confirmation = key.strip_suffix("confirmation").is_some_and(|it| subject.words.contains(it));
                    is_spelt() || is_confirmation || self.sources.has_computed_key(origin)
                }
                SubjectKind::EnumCase | SubjectKind::Nothing => false,
            }
    }

    fn members_named(&self, class: Name, key: &str) -> Vec<&'a Restriction> {
        let mut lineage = self.restrictions.in_lineage(self.sources.project, class);
        lineage.retain(|it| {
            let is_member = match it.subject.kind {
                SubjectKind::Property | SubjectKind::Function | SubjectKind::Trait | SubjectKind::Word => true,
                // As in a model's `$casts`.
                SubjectKind::Key => it.subject.function.as_ref().is_none_or(|function| function.name == "casts"),
                _ => false,
            };
            is_member && it.subject.has_key(key) && !it.is_on_operations()
        });
        lineage
    }

    fn of_response(&self, response: &Response) -> Option<&'a Restriction> {
        let around = self.restrictions.in_file(response.origins.first()?.file).rev();
        let mut around = around.filter(|it| it.subject.kind == SubjectKind::Code && !it.is_on_operations());
        let holds_all = |it: &&Restriction| response.origins.iter().all(|origin| it.covers(*origin));
        // An item of a returned array shares a line with the `return`, but does not hold it.
        self.in_comment(response.doc.as_deref()).or_else(|| around.find(|it| it.subject.has_exit && holds_all(it)))
    }

    fn of_header(&self, name: &str) -> Option<&'a Restriction> {
        let is_spelt = |it: &&Restriction| match it.subject.kind {
            SubjectKind::Key => it.subject.has_key(&plain(name)),
            SubjectKind::Code => self.sources.is_quoted_in(name, it),
            _ => false,
        };
        self.reached.iter().copied().find(is_spelt).filter(|it| !self.sources.is_spelt_outside(name, it))
    }

    /// A tagged case of an enum, item of a list or include leaves the values that a field may have.
    fn choices(&mut self, schema: &mut Schema, owner: Option<Name>) {
        if schema.allowed.is_empty() {
            return;
        }
        let own = owner.map(|class| self.restrictions.in_lineage(self.sources.project, class)).unwrap_or_default();
        // A number says too little of where it comes from.
        let is_word = |it: &&Restriction| owner.is_none() && it.subject.choice.as_ref().is_some_and(Json::is_string);
        let candidates: Vec<_> = own.into_iter().chain(self.reached.iter().copied().filter(is_word)).collect();
        let mut hidden = Vec::new();
        for value in &schema.allowed {
            if let Some(restriction) = candidates.iter().find(|it| is_choice(it, value)) {
                hidden.push(json!({ "value": value, AUDIENCES_KEY: restriction.names }));
                self.note(restriction, Some(value.clone()));
            }
        }
        if !hidden.is_empty() {
            schema.set(CHOICES_KEY, hidden);
        }
    }

    /// What an annotation spells out of a class.
    fn written(&mut self, schema: &mut Json, class: Name) {
        let Json::Object(schema) = schema else { return };
        for (name, property) in schema.get_mut("properties").and_then(Json::as_object_mut).into_iter().flatten() {
            let Some(restriction) = self.members_named(class, &plain(name)).first().copied() else { continue };
            if !property.is_object() {
                *property = json!({ "allOf": [property.take()] });
            }
            property[AUDIENCES_KEY] = restriction.names.clone().into();
            self.path.push(name.clone());
            self.note(restriction, None);
            self.path.pop();
        }
        for member in schema.get_mut("allOf").and_then(Json::as_array_mut).into_iter().flatten() {
            self.written(member, class);
        }
        let allowed = schema.get("enum").and_then(Json::as_array).cloned().unwrap_or_default();
        let mut choices = Schema { allowed, ..Schema::default() };
        self.choices(&mut choices, Some(class));
        schema.extend(choices.keywords);
    }
}

/// A rule for `box.width` makes a field `box`, which is there for no other reason.
fn names_parent(restriction: &Restriction, field: &Field) -> bool {
    field.origin.is_none_or(|origin| restriction.covers(origin))
        && restriction.subject.words.contains(&plain(field.name))
}

fn is_choice(restriction: &Restriction, value: &Json) -> bool {
    match (restriction.subject.kind, &restriction.subject.choice, value) {
        (SubjectKind::Function, Some(Json::String(include)), Json::String(path)) => {
            path.split('.').any(|segment| plain(segment) == plain(include))
        }
        (_, choice, _) => choice.as_ref() == Some(value),
    }
}
