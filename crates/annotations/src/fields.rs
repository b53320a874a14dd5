//! What an annotation says of one field, and how that joins what was inferred.

use oa_api::{Body, Json, Kind, Operation, Parameter, Place, Property, Schema};
use oa_php::Location;

use crate::{Claim, Endpoint, Subject};

pub(crate) const JSON: &str = "application/json";
const MULTIPART: &str = "multipart/form-data";
const MAX_SEGMENTS: usize = 32;

/// Whatever is left out stays as it was inferred.
#[derive(Clone, Debug, Default)]
pub(crate) struct Field {
    /// Dotted, with `*` or `[]` for the items of a list.
    pub name: String,
    /// Its type, if it has one, and any description, format, values, examples and keywords.
    pub schema: Schema,
    pub required: Option<bool>,
    /// What was inferred is dropped first.
    pub replaces: bool,
    pub location: Location,
}

/// A place in a schema. The items of a list cannot be required.
pub(crate) struct Slot<'a> {
    pub schema: &'a mut Schema,
    pub required: Option<&'a mut bool>,
}

/// `a[].b`, `a.*.b` and `a[][b]` all give `a`, `*`, `b`.
pub(crate) fn segments(name: &str) -> Vec<String> {
    let dotted = name.replace("[]", ".*").replace('[', ".").replace(']', "");
    dotted.split('.').filter(|segment| !segment.is_empty()).take(MAX_SEGMENTS).map(str::to_owned).collect()
}

impl<'a> Slot<'a> {
    pub fn of(schema: &'a mut Schema) -> Self {
        Self { schema, required: None }
    }

    pub fn find(self, path: &[String]) -> Option<Self> {
        let Some((segment, rest)) = path.split_first() else { return Some(self) };
        match &mut self.schema.kind {
            Kind::Array(item) => Self::of(item).find(rest).filter(|_| segment == "*"),
            Kind::Object(object) => match segment.as_str() {
                "*" => Self::of(object.additional.as_mut()?).find(rest),
                key => Self::of_property(object.properties.get_mut(key)?).find(rest),
            },
            Kind::AnyOf(members) | Kind::AllOf(members) => {
                members.iter_mut().find_map(|member| Self::of(member).find(path))
            }
            _ => None,
        }
    }

    /// Makes the objects and lists on the way that are missing.
    pub fn make(self, path: &[String], origin: Location) -> Self {
        let Some((segment, rest)) = path.split_first() else { return self };
        let schema = self.schema;
        match (&schema.kind, segment.as_str()) {
            (Kind::Array(_), "*") => {}
            (Kind::Object(_), key) if key != "*" => {}
            (_, "*") => retype(schema, Schema::list_of(Schema::default())),
            _ => retype(schema, Schema::object([])),
        }
        match schema.kind {
            Kind::Array(ref mut item) => Self::of(item).make(rest, origin),
            Kind::Object(ref mut object) => {
                let new = || Property { origin: Some(origin), ..Property::default() };
                Self::of_property(object.properties.entry(segment.clone()).or_insert_with(new)).make(rest, origin)
            }
            _ => Self::of(schema),
        }
    }

    fn of_property(property: &'a mut Property) -> Self {
        Self { schema: &mut property.schema, required: Some(&mut property.required) }
    }

    pub fn apply(self, field: &Field) {
        if field.replaces {
            *self.schema = Schema::default();
        }
        if let (Some(slot), Some(required)) = (self.required, field.required.or(field.replaces.then_some(false))) {
            *slot = required;
        }
        merge(self.schema, field.schema.clone());
    }
}

/// Lays an annotated schema over an inferred one.
pub(crate) fn merge(schema: &mut Schema, mut written: Schema) {
    let kind = std::mem::take(&mut written.kind);
    if !matches!(kind, Kind::Any(_)) {
        retype(schema, Schema { kind, identity: written.identity, ..Schema::default() });
    }
    schema.nullable |= written.nullable;
    schema.description = written.description.or(schema.description.take());
    schema.format = written.format.or(schema.format.take());
    schema.written = written.written.or(schema.written.take());
    schema.keywords.extend(written.keywords);
    if !written.examples.is_empty() {
        schema.examples = written.examples.into_iter().map(|example| fit(example, schema)).collect();
    }
    if let Some(default) = schema.keywords.get("default").cloned() {
        schema.set("default", fit(default, schema));
    }
    if !written.allowed.is_empty() {
        let target = match &mut schema.kind {
            Kind::Array(item) => item,
            _ => schema,
        };
        let allowed: Vec<Json> = written.allowed.into_iter().map(|value| fit(value, target)).collect();
        if allowed != target.allowed {
            (target.allowed, target.identity) = (allowed, written.identity);
        }
    }
}

/// Where the annotation names the type that was inferred, the details that inference found stay.
fn retype(schema: &mut Schema, written: Schema) {
    match (&mut schema.kind, written.kind) {
        (Kind::Array(item), Kind::Array(written)) => merge(item, *written),
        (Kind::Object(_), Kind::Object(written)) if written.properties.is_empty() && written.additional.is_none() => {}
        (Kind::Object(known), Kind::Object(mut object)) => {
            for (key, property) in &mut object.properties {
                if let Some(inferred) = known.properties.get(key).filter(|_| property.schema.is_any()) {
                    property.schema = inferred.schema.clone();
                }
            }
            (schema.kind, schema.identity) = (Kind::Object(object), written.identity);
        }
        (Kind::Integer, Kind::Number) | (Kind::Number, Kind::Integer) if schema.allowed.is_empty() => {
            schema.kind = if schema.kind == Kind::Integer { Kind::Number } else { Kind::Integer };
        }
        (known, kind) if *known == kind => {}
        (_, kind) => {
            schema.keywords.retain(|keyword, _| matches!(keyword.as_str(), "default" | "deprecated"));
            (schema.kind, schema.identity, schema.format) = (kind, written.identity, None);
            schema.allowed = std::mem::take(&mut schema.allowed).into_iter().map(|value| fit(value, schema)).collect();
        }
    }
}

/// Text from a comment, as a value of the schema's type if it can be one.
pub(crate) fn fit(value: Json, schema: &Schema) -> Json {
    let Json::String(text) = &value else {
        let is_scalar = value.is_number() || value.is_boolean();
        return if schema.kind == Kind::String && is_scalar { value.to_string().into() } else { value };
    };
    match (&schema.kind, serde_json::from_str::<Json>(text).ok()) {
        (Kind::String, _) => value,
        (Kind::Boolean, Some(Json::Number(number))) => (number.as_i64() != Some(0)).into(),
        (Kind::Array(item), Some(Json::Array(items))) => items.into_iter().map(|value| fit(value, item)).collect(),
        (Kind::Array(item), _) => text.split(',').map(|part| fit(part.trim().into(), item)).collect(),
        (Kind::Any(_), _) | (_, None) => value,
        (_, Some(parsed)) => parsed,
    }
}

/// Applies a field to a parameter, or with no place, to the body.
pub(crate) fn apply_to_input(endpoint: &mut Endpoint, place: Option<Place>, field: &Field) {
    let path = match place {
        None | Some(Place::Query) => segments(&field.name),
        Some(_) => vec![field.name.clone()],
    };
    let Some(first) = path.first() else { return };
    let subject = Subject::Input { place, path: path.clone() };
    endpoint.claims.push(Claim {
        subject,
        schema: field.schema.clone(),
        required: field.required,
        location: field.location,
    });
    let operation = &mut endpoint.operation;
    let Some(place) = place else {
        let body = operation.body.get_or_insert_with(|| Body { origin: Some(field.location), ..Body::default() });
        if body.content.is_empty() {
            body.content.insert(JSON.to_owned(), Schema::default());
        }
        for schema in body.content.values_mut() {
            match Slot::of(schema).find(&path) {
                Some(slot) => slot.apply(field),
                None => Slot::of(schema).make(&path, field.location).apply(field),
            }
        }
        body.required |= field.required == Some(true);
        let is_file = |schema: &Schema| schema.format.as_deref() == Some("binary");
        if is_file(&field.schema) || field.schema.children().into_iter().any(is_file) {
            set_media_type(body, MULTIPART);
        }
        return;
    };
    if place == Place::Query {
        move_to_query(operation, first);
    }
    let is_named = |parameter: &Parameter| {
        let is_same =
            if place == Place::Header { parameter.name.eq_ignore_ascii_case(first) } else { parameter.name == *first };
        parameter.place == place && is_same
    };
    let index = match operation.parameters.iter().position(is_named) {
        Some(index) => index,
        None if place == Place::Path => return,
        None => {
            let (schema, origin) = (Schema::default(), Some(field.location));
            operation.parameters.push(Parameter {
                name: first.clone(),
                place,
                required: false,
                schema,
                doc: None,
                origin,
            });
            operation.parameters.len() - 1
        }
    };
    let Parameter { schema, required, .. } = &mut operation.parameters[index];
    // `ids[]` names the list, in the way that a query string spells it.
    let names_list = path.len() == 2 && field.name.ends_with("[]");
    if names_list {
        let mut list = field.clone();
        if !matches!(list.schema.kind, Kind::Array(_)) {
            list.schema.kind = Kind::Array(Box::new(std::mem::take(&mut list.schema.kind).into()));
        }
        return Slot { schema, required: Some(required) }.apply(&list);
    }
    Slot { schema, required: (place != Place::Path).then_some(required) }.make(&path[1..], field.location).apply(field);
}

pub(crate) fn set_media_type(body: &mut Body, media_type: &str) {
    if !body.content.contains_key(media_type) {
        let first = body.content.drain(..).next().map(|(_, schema)| schema);
        body.content.insert(media_type.to_owned(), first.unwrap_or_default());
    }
}

/// Takes a field out of the body. A body that is left with none goes too.
pub(crate) fn remove_from_body(operation: &mut Operation, path: &[String]) -> Option<Property> {
    let (key, parent) = path.split_last()?;
    let body = operation.body.as_mut()?;
    let mut removed = None;
    for schema in body.content.values_mut() {
        removed = remove(schema, parent, key).or(removed);
    }
    let fields = |schema: &Schema| match &schema.kind {
        Kind::Object(object) => Some(object.properties.values().map(|property| property.required).collect::<Vec<_>>()),
        _ => None,
    };
    match body.content.values().next().and_then(fields).filter(|_| removed.is_some()) {
        Some(left) if left.is_empty() => operation.body = None,
        Some(left) => body.required &= left.contains(&true),
        None => {}
    }
    removed
}

pub(crate) fn remove(schema: &mut Schema, parent: &[String], key: &str) -> Option<Property> {
    match &mut Slot::of(schema).find(parent)?.schema.kind {
        Kind::Object(object) => object.properties.shift_remove(key),
        _ => None,
    }
}

pub(crate) fn move_to_query(operation: &mut Operation, name: &str) {
    let Some(Property { schema, required, doc, origin, .. }) = remove_from_body(operation, &[name.to_owned()]) else {
        return;
    };
    operation.parameters.retain(|parameter| parameter.place != Place::Query || parameter.name != name);
    operation.parameters.push(Parameter { name: name.to_owned(), place: Place::Query, required, schema, doc, origin });
}

/// The top-level fields of the body.
pub(crate) fn body_fields(operation: &Operation) -> impl Iterator<Item = (&String, &Property)> {
    let schema = operation.body.iter().filter_map(|body| body.content.values().next());
    schema
        .filter_map(|schema| if let Kind::Object(object) = &schema.kind { Some(&object.properties) } else { None })
        .flatten()
}
