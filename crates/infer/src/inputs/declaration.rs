//! A piece of input that a rule or a type declares.

use std::sync::Arc;

use oa_api::{Kind, Property, Schema};
use oa_eval::{Event, Machine, Value, name};
use oa_php::{Doc, Location, Name};

use super::{Inputs, Source};
use crate::schema::Converter;

/// The arguments of `OaGen\Http\field()`, which describes them.
pub struct Declaration {
    pub source: Name,
    pub path: Vec<Name>,
    pub like: Value,
    pub keywords: Value,
    pub required: bool,
    pub doc: Option<Arc<Doc>>,
    pub origin: Option<Location>,
}

impl Declaration {
    /// `field()` for Rust code, which may know a better comment and place than the current statement's.
    pub fn report(self, machine: &mut Machine) {
        let known = machine.record.events.len();
        let path = Value::list(self.path.into_iter().map(Value::from));
        machine.emit(name!("field"), vec![self.source.into(), path, self.like, self.keywords, self.required.into()]);
        if let Some(event) = machine.record.events.get_mut(known) {
            (event.doc, event.origin) = (self.doc, self.origin.unwrap_or(event.origin));
        }
    }

    pub(super) fn of_event(event: &Event) -> Option<Self> {
        let [source, path, like, keywords, required] = &event.values[..] else { return None };
        let path = match path.as_array() {
            Some(keys) => keys.values().map(Value::to_text).collect::<Option<_>>()?,
            None => path.as_str()?.split('.').filter(|key| !key.is_empty()).map(Name::from).collect(),
        };
        Some(Self {
            source: source.as_name()?,
            path,
            like: like.clone(),
            keywords: keywords.clone(),
            required: required.truth() == Some(true) && event.is_certain,
            doc: event.doc.clone(),
            origin: Some(event.origin),
        })
    }

    fn schema(&self, converter: &mut Converter) -> Schema {
        let mut schema = match &self.like {
            Value::Null if self.source == "file" => Schema::from(Kind::String).with_format("binary"),
            Value::Null => Schema::default(),
            like => converter.of_data(like),
        };
        converter.add_keywords(&mut schema, &self.keywords);
        schema
    }
}

impl Inputs {
    pub(super) fn declare(&mut self, declaration: Declaration, converter: &mut Converter) {
        let schema = declaration.schema(converter);
        let source = self.source(declaration.source, &declaration.path);
        // Parameters are the properties of one object, and a rule for any key names none of them.
        if source != Source::Body && declaration.path.first().is_some_and(|first| *first == "*") {
            return;
        }
        if declaration.keywords.as_array().is_some_and(|keywords| keywords.get("assumed").is_some()) {
            self.assumed.push((source, declaration.path.clone()));
        }
        let Declaration { path, required, doc, origin, .. } = declaration;
        self.edit(source, &path, |field| {
            merge(field, Property { schema, required, doc, origin, audiences: Vec::new() })
        });
    }
}

fn is_bare(schema: &Schema) -> bool {
    match &schema.kind {
        Kind::AnyOf(members) => members.iter().all(|member| !member.children().is_empty() && is_bare(member)),
        _ => schema.children().iter().all(|child| child.is_any()),
    }
}

fn merge(known: &mut Property, new: Property) {
    // A second check of a field that may be null is made only where it is not.
    known.required |= new.required && !known.schema.nullable;
    (known.doc, known.origin) = (known.doc.take().or(new.doc), known.origin.or(new.origin));
    let (old, mut new) = (&mut known.schema, new.schema);
    let is_container = |schema: &Schema| matches!(schema.kind, Kind::Array(_) | Kind::Object(_));
    let adds_no_shape = is_container(old) && matches!(new.kind, Kind::Array(_) | Kind::AnyOf(_)) && is_bare(&new);
    match (&mut old.kind, &mut new.kind) {
        (_, Kind::Any(_)) => {}
        (Kind::Any(_), _) => (old.kind, old.identity) = (new.kind, new.identity),
        (Kind::Object(fields), Kind::Object(more)) => {
            for (name, field) in std::mem::take(&mut more.properties) {
                merge(fields.properties.entry(name).or_default(), field);
            }
        }
        (left, right) if left == right => {}
        _ if adds_no_shape => {}
        _ => return *old = Schema::union([std::mem::take(old), new]),
    }
    old.nullable |= new.nullable;
    old.description = old.description.take().or(new.description);
    old.format = old.format.take().or(new.format);
    new.allowed.retain(|value| !old.allowed.contains(value));
    old.allowed.append(&mut new.allowed);
    old.examples.append(&mut new.examples);
    old.keywords.extend(new.keywords);
}
