//! From the model's schemas to Schema Objects and named components.
//!
//! It takes two passes, since a component's form depends on all its uses. [`SchemaWriter::write`] leaves a
//! placeholder for each shape that has an identity. [`SchemaWriter::finish`] then decides which components there are
//! (`twins`, `families`), what they are called (`names`), and replaces the placeholders (`components`). Null is spelt
//! `nullable` throughout; converting the finished document gives each version its own spelling.

mod components;
mod families;
mod fit;
mod names;
mod twins;

use std::hash::{Hash, Hasher};

use oa_annotations::{AUDIENCES_KEY, Component};
use oa_api::{Identity, Json, Kind, Schema};
use oa_openapi::Object;
use oa_php::{Name, Project};
use rustc_hash::{FxHashMap, FxHashSet, FxHasher};
use serde_json::json;

pub(crate) use self::components::Components;
pub(crate) use self::names::Names;
use crate::Analysis;
use crate::audience::Audience;
use crate::merge::merge_schema;
use crate::restriction::Restrictions;

pub(crate) const REFERENCE_PREFIX: &str = "#/components/schemas/";

/// Stands as the `items` of `[]`, which fits any list, until the document is finished.
const NO_ITEMS: &str = "\0no-items";

/// Keywords that speak of one use of a component.
const OF_THE_USE: [&str; 4] = ["default", "deprecated", "readOnly", "writeOnly"];

/// What a placeholder `$ref` stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Target {
    Shape(usize),
    /// The main component of an identity key.
    Key(Name),
}

impl Target {
    fn reference(self) -> Json {
        match self {
            Self::Shape(index) => format!("\0#{index}").into(),
            Self::Key(key) => format!("\0{key}").into(),
        }
    }

    fn of(reference: &Json) -> Option<Self> {
        let text = reference.as_str()?.strip_prefix('\0')?;
        text.strip_prefix('#').map_or(Some(Self::Key(Name::from(text))), |index| index.parse().ok().map(Self::Shape))
    }
}

/// One of the forms in which an identity arrives.
struct Shape {
    identity: Identity,
    body: Json,
    uses: usize,
}

pub(crate) struct SchemaWriter<'a> {
    project: &'a Project,
    restrictions: &'a Restrictions,
    audience: &'a Audience,
    declared: &'a [Component],
    declared_by_class: FxHashMap<Name, &'a Component>,
    shapes: Vec<Shape>,
    by_fingerprint: FxHashMap<u64, Vec<(&'a Schema, usize)>>,
    descriptions: FxHashMap<Name, &'a str>,
    referred_keys: FxHashSet<Name>,
    /// Inside a declared component, a declared class is what its own annotations say, and is not inferred.
    is_in_declaration: bool,
}

impl<'a> SchemaWriter<'a> {
    pub fn new(analysis: &'a Analysis, audience: &'a Audience) -> Self {
        let declared = &analysis.survey.components[..];
        Self {
            project: &analysis.survey.project,
            restrictions: &analysis.restrictions,
            audience,
            declared,
            declared_by_class: declared.iter().rev().filter_map(|it| Some((it.class?, it))).collect(),
            shapes: Vec::new(),
            by_fingerprint: FxHashMap::default(),
            descriptions: FxHashMap::default(),
            referred_keys: FxHashSet::default(),
            is_in_declaration: false,
        }
    }

    /// A whole body. Only here is `[]` taken at its word: deeper down it is mostly a list that is filled out of sight.
    pub fn write_body(&mut self, schema: &'a Schema) -> Json {
        let mut written = self.write(schema, false);
        if schema.is_empty_list() && written["items"].get(NO_ITEMS).is_some() {
            written["maxItems"] = 0.into();
        }
        written
    }

    /// `is_field` says that the schema is a property's or a parameter's, whose description is that field's own.
    pub fn write(&mut self, schema: &'a Schema, is_field: bool) -> Json {
        let mut object = match component_identity(schema) {
            Some(identity) => self.reference(schema, identity, is_field),
            None => self.constraints(schema),
        };
        if schema.nullable && !matches!(schema.kind, Kind::Any(_) | Kind::Null) {
            let after_type = usize::from(!object.is_empty());
            object.shift_insert(after_type, "nullable".to_owned(), true.into());
        }
        if let Some(description) = schema.description.as_deref().filter(|text| !text.is_empty()) {
            object.insert("description".to_owned(), description.into());
        }
        for (keyword, value) in schema.keywords.iter().filter(|(keyword, _)| OF_THE_USE.contains(&keyword.as_str())) {
            object.insert(keyword.clone(), value.clone());
        }
        if !schema.examples.is_empty() {
            object.insert("examples".to_owned(), schema.examples.clone().into());
        }
        let mut value = Json::Object(object);
        if let Some(written) = &schema.written {
            merge_schema(&mut value, written);
        }
        value
    }

    fn reference(&mut self, schema: &'a Schema, identity: Identity, is_field: bool) -> Object {
        if let Some(description) = schema.description.as_deref()
            && !self.descriptions.contains_key(&identity.key)
            && (identity.class.is_none() && !is_field || self.describes_class(description, identity))
        {
            self.descriptions.insert(identity.key, description);
        }
        let target = if self.is_in_declaration && self.declared_by_class.contains_key(&identity.key) {
            Target::Key(identity.key)
        } else {
            Target::Shape(self.intern(schema, identity))
        };
        let mut object = Object::with_capacity(1);
        object.insert("$ref".to_owned(), target.reference());
        object
    }

    fn describes_class(&self, description: &str, identity: Identity) -> bool {
        let Some(class) = identity.class.and_then(|class| self.project.class(class)) else { return false };
        let opening = class.decl.doc.as_ref().and_then(|doc| doc.text().trim().lines().next());
        opening.is_some_and(|opening| description.starts_with(opening))
    }

    fn intern(&mut self, schema: &'a Schema, identity: Identity) -> usize {
        let mut hasher = FxHasher::default();
        fingerprint(schema, &mut hasher);
        let fingerprint = hasher.finish();
        let is_same = |other: &Schema| {
            (other.identity, &other.kind, &other.format, &other.allowed, &other.keywords)
                == (schema.identity, &schema.kind, &schema.format, &schema.allowed, &schema.keywords)
        };
        if let Some(&(_, index)) = self.by_fingerprint.get(&fingerprint).into_iter().flatten().find(|it| is_same(it.0))
        {
            self.shapes[index].uses += 1;
            return index;
        }
        let body = self.constraints(schema).into();
        self.by_fingerprint.entry(fingerprint).or_default().push((schema, self.shapes.len()));
        self.shapes.push(Shape { identity, body, uses: 1 });
        self.shapes.len() - 1
    }

    /// What a component of this schema would hold.
    fn constraints(&mut self, schema: &'a Schema) -> Object {
        let mut object = Object::with_capacity(1);
        let mut set = |keyword: &str, value: Json| drop(object.insert(keyword.to_owned(), value));
        if let Some(name) = type_name(&schema.kind) {
            set("type", name.into());
        }
        if let Some(format) = &schema.format {
            set("format", format.as_str().into());
        }
        match &schema.kind {
            Kind::Array(_) if schema.is_empty_list() => set("items", json!({ NO_ITEMS: true })),
            Kind::Array(item) => set("items", self.write(item, false)),
            Kind::AnyOf(members) | Kind::AllOf(members) if members.is_empty() => {}
            Kind::AnyOf(members) => set("anyOf", members.iter().map(|member| self.write(member, false)).collect()),
            Kind::AllOf(members) => set("allOf", members.iter().map(|member| self.write(member, false)).collect()),
            Kind::Ref(key) if key.contains("@anonymous") => {}
            Kind::Ref(key) => {
                self.referred_keys.insert(*key);
                set("$ref", Target::Key(*key).reference());
            }
            Kind::Object(fields) => {
                let mut properties = Object::with_capacity(fields.properties.len());
                let mut required = Vec::new();
                for (key, property) in &fields.properties {
                    if !self.audience.sees(&property.audiences) {
                        // The key stays until the document is partitioned, so that examples can be cleared of it.
                        properties.insert(key.clone(), json!({ AUDIENCES_KEY: property.audiences }));
                        continue;
                    }
                    properties.insert(key.clone(), self.write(&property.schema, true));
                    required.extend(property.required.then(|| Json::from(key.as_str())));
                }
                if !required.is_empty() {
                    set("required", required.into());
                }
                if !properties.is_empty() {
                    set("properties", properties.into());
                }
                if let Some(additional) = &fields.additional {
                    set("additionalProperties", self.write(additional, false));
                }
            }
            _ => {}
        }
        if !schema.allowed.is_empty() {
            set("enum", schema.allowed.clone().into());
        }
        for (keyword, value) in schema.keywords.iter() {
            if !(OF_THE_USE.contains(&keyword.as_str()) || keyword == "maxItems" && schema.is_empty_list()) {
                set(keyword, value.clone());
            }
        }
        object
    }

    /// Those of the identities written so far.
    pub fn short_names(&self) -> impl Iterator<Item = &str> {
        self.shapes.iter().map(|shape| oa_php::short_name(shape.identity.key.as_str()))
    }

    /// The keys that have been referred to, and have neither a shape nor a declared component.
    pub fn missing_keys(&self) -> FxHashSet<Name> {
        let mut missing = self.referred_keys.clone();
        for key in self.shapes.iter().map(|shape| &shape.identity.key).chain(self.declared_by_class.keys()) {
            missing.remove(key);
        }
        missing
    }

    /// Replaces the placeholders in `roots`, and gives the components that they need and the declared ones.
    pub fn finish(mut self, roots: &mut [&mut Json]) -> Components {
        self.is_in_declaration = true;
        let mut fallbacks = Vec::with_capacity(self.declared.len());
        for component in self.declared {
            let fallback = component.fallback.as_ref().filter(|_| self.audience.sees(&component.audiences));
            fallbacks.push(fallback.map_or_else(Object::new, |schema| self.constraints(schema)));
        }
        components::build(self, fallbacks, roots)
    }
}

/// The identity of a schema that is itself a shape. An anonymous class has no name to give a component.
pub(crate) fn component_identity(schema: &Schema) -> Option<Identity> {
    schema.identity.filter(|identity| !matches!(schema.kind, Kind::Ref(_)) && !identity.key.contains("@anonymous"))
}

pub(crate) fn type_name(kind: &Kind) -> Option<&'static str> {
    Some(match kind {
        Kind::Null => "null",
        Kind::Boolean => "boolean",
        Kind::Integer => "integer",
        Kind::Number => "number",
        Kind::String => "string",
        Kind::Array(_) => "array",
        Kind::Object(_) => "object",
        Kind::Any(_) | Kind::AnyOf(_) | Kind::AllOf(_) | Kind::Ref(_) => return None,
    })
}

/// Leaves out what belongs to the use of `schema`, but not what belongs to the uses inside it.
fn fingerprint(schema: &Schema, hasher: &mut FxHasher) {
    fn inner(schema: &Schema, hasher: &mut FxHasher) {
        (schema.nullable, &schema.description, &schema.examples).hash(hasher);
        fingerprint(schema, hasher);
    }
    (std::mem::discriminant(&schema.kind), schema.identity, &schema.format, &schema.allowed).hash(hasher);
    schema.keywords.values().for_each(|value| value.hash(hasher));
    match &schema.kind {
        Kind::Array(item) => inner(item, hasher),
        Kind::AnyOf(members) | Kind::AllOf(members) => members.iter().for_each(|member| inner(member, hasher)),
        Kind::Object(object) => {
            for (key, property) in &object.properties {
                (key, property.required).hash(hasher);
                inner(&property.schema, hasher);
            }
            object.additional.iter().for_each(|additional| inner(additional, hasher));
        }
        _ => {}
    }
}
