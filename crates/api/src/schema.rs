//! The shape of a JSON value.

mod keywords;
mod union;

use std::sync::Arc;

use indexmap::IndexMap;
use oa_php::{Doc, Location, Name};

pub use self::keywords::Keywords;

pub type Json = serde_json::Value;

/// Equality compares what a reader of the document would see, and so leaves out origins, comments and reasons.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Schema {
    pub kind: Kind,
    pub nullable: bool,
    pub description: Option<String>,
    pub format: Option<String>,
    /// The `enum` keyword, without null.
    pub allowed: Vec<Json>,
    pub examples: Vec<Json>,
    /// Any other keyword, as JSON Schema 2020-12 spells it: `minimum`, `maxLength`, `pattern`, `default`.
    pub keywords: Keywords,
    /// Set on a shape that deserves a named component. Nullability belongs to the use, not to the component.
    pub identity: Option<Identity>,
    /// A schema that an annotation spells out in OpenAPI's own terms. It is merged over the rest when written.
    pub written: Option<Arc<Json>>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    /// Any value. It has a cause where analysis gave up, and none where the source allows anything.
    Any(Option<Unknown>),
    Null,
    Boolean,
    Integer,
    Number,
    String,
    Array(Box<Schema>),
    Object(Object),
    AnyOf(Vec<Schema>),
    AllOf(Vec<Schema>),
    /// The shape with this [`Identity::key`]: an enclosing one, which is how recursion ends, or a component.
    Ref(Name),
}

impl Default for Kind {
    fn default() -> Self {
        Self::Any(None)
    }
}

#[derive(Clone, Debug)]
pub struct Unknown {
    pub reason: String,
    pub origin: Option<Location>,
    /// Whether it comes of a package that is not installed.
    pub needs_package: bool,
}

impl PartialEq for Unknown {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

/// One key may come with several shapes: a model has other relations loaded in one operation than in the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Identity {
    /// A qualified name, usually the class's. Its last segment is the component's name; the others settle clashes.
    pub key: Name,
    /// The class whose annotations apply.
    pub class: Option<Name>,
}

impl Identity {
    pub fn of_class(class: Name) -> Self {
        Self { key: class, class: Some(class) }
    }

    pub fn named(key: &str) -> Self {
        Self { key: Name::from(key), class: None }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Object {
    pub properties: IndexMap<String, Property>,
    /// The values under keys that the source does not fix.
    pub additional: Option<Box<Schema>>,
}

#[derive(Clone, Debug, Default)]
pub struct Property {
    pub schema: Schema,
    pub required: bool,
    /// From `@OA-Partial-Tags`. Empty means everyone.
    pub audiences: Vec<String>,
    /// The comment on the PHP property or beside the array key, which may hold annotations.
    pub doc: Option<Arc<Doc>>,
    pub origin: Option<Location>,
}

impl PartialEq for Property {
    fn eq(&self, other: &Self) -> bool {
        self.required == other.required && self.audiences == other.audiences && self.schema == other.schema
    }
}

impl Property {
    pub fn new(schema: Schema, required: bool) -> Self {
        Self { schema, required, ..Self::default() }
    }
}

impl From<Kind> for Schema {
    fn from(kind: Kind) -> Self {
        Self { kind, ..Self::default() }
    }
}

impl Schema {
    pub fn unknown(reason: impl Into<String>, origin: Option<Location>) -> Self {
        Kind::Any(Some(Unknown { reason: reason.into(), origin, needs_package: false })).into()
    }

    pub fn list_of(item: Schema) -> Self {
        Kind::Array(Box::new(item)).into()
    }

    pub fn map_of(value: Schema) -> Self {
        Kind::Object(Object { properties: IndexMap::new(), additional: Some(Box::new(value)) }).into()
    }

    pub fn object(properties: impl IntoIterator<Item = (String, Property)>) -> Self {
        Kind::Object(Object { properties: properties.into_iter().collect(), additional: None }).into()
    }

    pub fn with_format(mut self, format: &str) -> Self {
        self.format = Some(format.to_owned());
        self
    }

    pub fn set(&mut self, keyword: &str, value: impl Into<Json>) {
        self.keywords.insert(keyword.to_owned(), value.into());
    }

    pub fn is_any(&self) -> bool {
        matches!(self.kind, Kind::Any(_))
    }

    /// The schemas directly inside this one.
    pub fn children(&self) -> Vec<&Schema> {
        match &self.kind {
            Kind::Array(item) => vec![item],
            Kind::Object(object) => object
                .properties
                .values()
                .map(|property| &property.schema)
                .chain(object.additional.as_deref())
                .collect(),
            Kind::AnyOf(members) | Kind::AllOf(members) => members.iter().collect(),
            _ => Vec::new(),
        }
    }

    pub fn children_mut(&mut self) -> Vec<&mut Schema> {
        match &mut self.kind {
            Kind::Array(item) => vec![item],
            Kind::Object(Object { properties, additional }) => {
                properties.values_mut().map(|property| &mut property.schema).chain(additional.as_deref_mut()).collect()
            }
            Kind::AnyOf(members) | Kind::AllOf(members) => members.iter_mut().collect(),
            _ => Vec::new(),
        }
    }
}
