//! The parameters and body of an operation: what stubs declare, then what the code was seen to read.

mod declaration;
mod usage;
mod variety;

pub use declaration::Declaration;
use indexmap::IndexMap;
use oa_api::{Body, Identity, Kind, Object, Parameter, Place, Property, Route, Schema, ecma_route_pattern};
use oa_eval::{Probe, Record, Value, name};
use oa_php::Name;

use crate::schema::Converter;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Source {
    Parameter(Place),
    Body,
}

pub(crate) struct Inputs {
    roots: IndexMap<Source, Property>,
    carries_body: bool,
    media_types: Vec<Name>,
    /// Fields whose rules suggest a type, and let others pass.
    assumed: Vec<(Source, Vec<Name>)>,
}

impl Inputs {
    pub fn collect(record: &Record, route: &Route, converter: &mut Converter) -> Self {
        let carries_body = route.method.carries_body();
        let mut inputs = Self { roots: IndexMap::new(), carries_body, media_types: Vec::new(), assumed: Vec::new() };
        let named = |kind: Name| record.events.iter().filter(move |event| event.kind == kind);
        named(name!("field")).filter_map(Declaration::of_event).for_each(|field| inputs.declare(field, converter));
        let loose = variety::loose_fields(&inputs, &record.observations);
        usage::apply(&mut inputs, &record.observations, converter);
        loose.into_iter().for_each(|field| field.widen(&mut inputs));
        inputs.media_types =
            named(name!("media-type")).flat_map(|event| &event.values).flat_map(Value::names).collect();
        if let Some(class) = named(name!("body-name")).find_map(|event| event.values.first()?.as_name())
            && let Some(body) = inputs.roots.get_mut(&Source::Body)
        {
            body.schema.identity = Some(Identity::of_class(class));
        }
        inputs
    }

    /// The body that the fields of a record make, outside any operation.
    pub fn declared_body(record: &Record, converter: &mut Converter) -> Option<Schema> {
        let mut inputs =
            Self { roots: IndexMap::new(), carries_body: true, media_types: Vec::new(), assumed: Vec::new() };
        let fields = record.events.iter().filter(|event| event.kind == name!("field"));
        fields.filter_map(Declaration::of_event).for_each(|field| inputs.declare(field, converter));
        inputs.roots.shift_remove(&Source::Body).map(|body| body.schema)
    }

    /// `input` is wherever the field is known already, or else where the verb puts it. `ambient` prefers the query.
    fn source(&self, source: Name, path: &[Name]) -> Source {
        let query = Source::Parameter(Place::Query);
        match source.as_str() {
            "path" | "matched" => Source::Parameter(Place::Path),
            "header" => Source::Parameter(Place::Header),
            "cookie" => Source::Parameter(Place::Cookie),
            "query" => query,
            "ambient" if self.carries_body && self.find(Source::Body, &path[..path.len().min(1)]).is_some() => {
                Source::Body
            }
            "ambient" => query,
            "input" if !self.carries_body => query,
            "input" if path.first().is_some_and(|first| self.find(query, &[*first]).is_some()) => query,
            _ => Source::Body,
        }
    }

    fn find(&self, source: Source, path: &[Name]) -> Option<&Schema> {
        path.iter().try_fold(&self.roots.get(&source)?.schema, |schema, key| match &schema.kind {
            Kind::Array(item) => Some(&**item),
            Kind::Object(object) => {
                object.properties.get(key.as_str()).map(|field| &field.schema).or(object.additional.as_deref())
            }
            _ => None,
        })
    }

    /// Calls `change` on a field, which is added if need be. Nothing lies under a scalar, or deeper than any value.
    fn edit(&mut self, source: Source, path: &[Name], change: impl FnOnce(&mut Property)) {
        if path.len() <= usize::from(oa_eval::limits::VALUE_DEPTH) {
            edit(self.roots.entry(source).or_default(), path, change);
        }
    }

    /// The type of a piece of input when a response repeats it.
    pub fn echo(&self, probe: &Probe) -> Option<Schema> {
        let source = self.source(probe.source, &probe.path);
        let found = self.find(source, &probe.path).filter(|schema| !schema.is_any());
        let is_scalar = found.is_none_or(|schema| !matches!(schema.kind, Kind::Array(_) | Kind::Object(_)));
        let is_text = source != Source::Body && is_scalar && found.is_none_or(|it| it.kind != Kind::String);
        if is_text {
            let is_known_scalar = found.is_some() || source != Source::Parameter(Place::Query);
            return (is_known_scalar && !probe.path.is_empty()).then(|| Kind::String.into());
        }
        found.cloned()
    }

    pub fn finish(mut self, route: &Route) -> (Vec<Parameter>, Option<Body>) {
        for variable in &route.variables {
            self.edit(Source::Parameter(Place::Path), &[Name::from(&variable.name)], |field| {
                constrain_variable(&mut field.schema, variable.pattern.as_deref());
                (field.required, field.origin) = (true, field.origin.or(Some(route.origin)));
            });
        }
        let mut parameters = Vec::new();
        for place in [Place::Path, Place::Query, Place::Header, Place::Cookie] {
            let root = self.roots.shift_remove(&Source::Parameter(place)).unwrap_or_default();
            let Kind::Object(object) = root.schema.kind else { continue };
            for (name, Property { mut schema, required, doc, origin, .. }) in object.properties {
                // A parameter cannot be null, only absent.
                schema.nullable = false;
                if schema.is_any() && place != Place::Query {
                    schema.kind = Kind::String;
                }
                if place != Place::Header || !is_reserved_header(&name, &parameters) {
                    parameters.push(Parameter { name, place, required, schema, doc, origin });
                }
            }
        }
        let position = |name: &str| route.variables.iter().position(|variable| variable.name == name);
        parameters.sort_by_key(|it| (it.place, position(&it.name).filter(|_| it.place == Place::Path)));
        (parameters, self.body())
    }

    fn body(mut self) -> Option<Body> {
        let root = self.roots.shift_remove(&Source::Body).filter(|_| self.carries_body)?;
        let fields = if let Kind::Object(object) = &root.schema.kind { Some(&object.properties) } else { None };
        let fields = || fields.into_iter().flat_map(IndexMap::values);
        if self.media_types.is_empty() {
            let is_upload = has_file(&root.schema);
            let needs_file = fields().any(|field| field.required && has_file(&field.schema));
            if !is_upload || (!needs_file && !fields().all(|field| has_file(&field.schema))) {
                self.media_types.push(name!("application/json"));
            }
            self.media_types.extend(is_upload.then(|| name!("multipart/form-data")));
        }
        let content = self.media_types.iter().map(|media_type| (media_type.to_string(), root.schema.clone()));
        Some(Body {
            required: root.required || fields().any(|field| field.required),
            description: None,
            content: content.collect(),
            origin: root.origin.or_else(|| fields().find_map(|field| field.origin)),
        })
    }
}

fn edit(field: &mut Property, path: &[Name], change: impl FnOnce(&mut Property)) {
    let Some((key, deeper)) = path.split_first() else { return change(field) };
    let is_element = *key == "*" || key.parse::<u32>().is_ok();
    let schema = &mut field.schema;
    if let Kind::AnyOf(members) = &schema.kind
        && members.iter().all(|member| matches!(member.kind, Kind::Array(_) | Kind::Object(_)))
    {
        schema.kind = Kind::Any(None);
    }
    match &schema.kind {
        Kind::Any(_) if is_element => schema.kind = Kind::Array(Box::default()),
        Kind::Any(_) => schema.kind = Kind::Object(Object::default()),
        // A list that turns out to have named keys is an object.
        Kind::Array(item) if !is_element => {
            let additional = Some(item.clone()).filter(|item| !item.is_any());
            schema.kind = Kind::Object(Object { additional, ..Object::default() });
            for (of_list, of_object) in [("minItems", "minProperties"), ("maxItems", "maxProperties")] {
                schema.keywords.shift_remove(of_list).inspect(|bound| schema.set(of_object, bound.clone()));
            }
        }
        _ => {}
    }
    let element = match &mut schema.kind {
        Kind::Array(item) => item,
        Kind::Object(object) if *key == "*" => object.additional.get_or_insert_default(),
        Kind::Object(object) => return edit(object.properties.entry(key.to_string()).or_default(), deeper, change),
        _ => return,
    };
    let mut holder = Property::new(std::mem::take(&mut **element), false);
    edit(&mut holder, deeper, change);
    **element = holder.schema;
}

fn has_file(schema: &Schema) -> bool {
    schema.format.as_deref() == Some("binary") || schema.children().into_iter().any(has_file)
}

/// OpenAPI describes some in other ways, and the rest are sent by any browser or proxy.
fn is_reserved_header(name: &str, known: &[Parameter]) -> bool {
    const RESERVED: [&str; 11] = [
        "accept",
        "accept-encoding",
        "authorization",
        "content-length",
        "content-type",
        "cookie",
        "host",
        "origin",
        "referer",
        "user-agent",
        "x-requested-with",
    ];
    let name = name.to_ascii_lowercase();
    RESERVED.contains(&name.as_str())
        || name.starts_with("x-forwarded-")
        || known.iter().any(|it| it.place == Place::Header && it.name.eq_ignore_ascii_case(&name))
}

fn constrain_variable(schema: &mut Schema, pattern: Option<&str>) {
    let Some(pattern) = pattern.filter(|_| schema.is_any() || schema.kind == Kind::String) else { return };
    let is_word =
        |text: &str| !text.is_empty() && text.chars().all(|part| part.is_alphanumeric() || "_-".contains(part));
    let choices = pattern.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(pattern);
    schema.kind = Kind::String;
    match pattern {
        "[0-9]+" | "\\d+" | "[\\d]+" | "[1-9][0-9]*" | "[1-9]\\d*" => schema.kind = Kind::Integer,
        ".*" | ".+" | "[^/]+" => {}
        _ if choices.split('|').all(is_word) => schema.allowed = choices.split('|').map(Into::into).collect(),
        _ if schema.format.is_some() => {}
        _ => drop(ecma_route_pattern(pattern).inspect(|pattern| schema.set("pattern", pattern.as_str()))),
    }
}
