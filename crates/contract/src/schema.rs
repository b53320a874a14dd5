//! Schema Objects of any version, compiled to a graph of rules.

mod coerce;
mod compile;
mod containers;
mod formats;
mod pattern;
mod run;
mod scalars;
mod undocumented;
mod unions;

use std::rc::Rc;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;
use serde_json::{Number, Value};

pub(crate) use compile::Compiler;
use formats::Format;
pub use formats::Formats;
use pattern::Pattern;
pub use pattern::PatternError;

pub(crate) type SchemaId = usize;

pub(crate) struct Schemas<'a>(Vec<Schema<'a>>);

/// One rule that a value breaks.
pub(crate) struct Fault<'c> {
    /// Into the value.
    pub at: String,
    /// Into the document.
    pub pointer: &'c str,
    pub keyword: Option<&'static str>,
    pub message: String,
}

#[derive(Default)]
struct Schema<'a> {
    pointer: String,
    /// What its own `type` allows.
    types: Types,
    /// 3.0's `nullable`, which lets null past every rule.
    is_nullable: bool,
    is_read_only: bool,
    is_write_only: bool,
    rules: Vec<Rule<'a>>,
    object: Option<Box<ObjectRules<'a>>>,
    array: Option<Box<ArrayRules>>,
}

enum Rule<'a> {
    /// `$ref`, or one part of `allOf`.
    Also(SchemaId),
    Union(Union<'a>),
    Discriminator(Discriminator<'a>),
    Not(SchemaId),
    If {
        condition: SchemaId,
        then: Option<SchemaId>,
        otherwise: Option<SchemaId>,
    },
    /// `enum` or `const`.
    Listed(&'static str, &'a [Value]),
    /// A keyword that limits a number, a length or a count.
    Limit(Limit<'a>),
    MultipleOf(&'a Number),
    Pattern(Rc<Pattern>),
    Format(&'a str, Format),
}

struct Limit<'a> {
    keyword: &'static str,
    /// The type of the values it applies to.
    of: Types,
    limit: &'a Number,
    is_upper: bool,
    is_exclusive: bool,
}

struct Union<'a> {
    keyword: &'static str,
    branches: Vec<SchemaId>,
    discriminator: Option<Discriminator<'a>>,
}

struct Discriminator<'a> {
    property: &'a str,
    choices: IndexMap<String, SchemaId>,
    default: Option<SchemaId>,
    /// Whether every schema that may be meant has a value that chooses it.
    is_complete: bool,
}

struct ObjectRules<'a> {
    properties: IndexMap<&'a str, SchemaId, FxBuildHasher>,
    patterns: Vec<(Rc<Pattern>, SchemaId)>,
    additional: Option<SchemaId>,
    unevaluated: Option<SchemaId>,
    names: Option<SchemaId>,
    required: Vec<&'a str>,
    /// A property, and one that must come with it.
    dependent_required: Vec<(&'a str, &'a str)>,
    dependent_schemas: Vec<(&'a str, SchemaId)>,
}

struct ArrayRules {
    prefix: Vec<SchemaId>,
    items: Option<SchemaId>,
    unevaluated: Option<SchemaId>,
    /// With the least and the most items that may match.
    contains: Option<(SchemaId, usize, usize)>,
    is_unique: bool,
}

/// A set of JSON types.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Types(u8);

impl Default for Types {
    fn default() -> Self {
        Self::ANY
    }
}

impl Types {
    pub const NONE: Self = Self(0);
    pub const NULL: Self = Self(1);
    pub const BOOLEAN: Self = Self(2);
    pub const INTEGER: Self = Self(4);
    const FRACTION: Self = Self(8);
    pub const NUMBER: Self = Self(4 | 8);
    pub const STRING: Self = Self(16);
    pub const ARRAY: Self = Self(32);
    pub const OBJECT: Self = Self(64);
    pub const ANY: Self = Self(127);

    const NAMES: [(Self, &'static str, &'static str); 7] = [
        (Self::STRING, "string", "a string"),
        (Self::NUMBER, "number", "a number"),
        (Self::INTEGER, "integer", "an integer"),
        (Self::BOOLEAN, "boolean", "a boolean"),
        (Self::ARRAY, "array", "an array"),
        (Self::OBJECT, "object", "an object"),
        (Self::NULL, "null", "null"),
    ];

    fn named(name: &Value) -> Self {
        Self::NAMES.iter().find(|(_, known, _)| name == known).map_or(Self::ANY, |(types, ..)| *types)
    }

    fn of(value: &Value) -> Self {
        match value {
            Value::Null => Self::NULL,
            Value::Bool(_) => Self::BOOLEAN,
            Value::Number(number) if number.as_f64().is_some_and(|number| number.fract() != 0.0) => Self::FRACTION,
            Value::Number(_) => Self::INTEGER,
            Value::String(_) => Self::STRING,
            Value::Array(_) => Self::ARRAY,
            Value::Object(_) => Self::OBJECT,
        }
    }

    fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    fn and(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    pub fn has(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    /// Apart from null.
    pub fn is_only(self, other: Self) -> bool {
        self.or(Self::NULL) == other.or(Self::NULL)
    }

    fn in_words(self) -> String {
        let is_listed = |types: Self| self.and(types) == types && !(types == Self::INTEGER && self.has(Self::FRACTION));
        let words: Vec<&str> =
            Self::NAMES.iter().filter(|(types, ..)| is_listed(*types)).map(|(.., words)| *words).collect();
        if words.is_empty() { "no value".to_owned() } else { words.join(" or ") }
    }
}

impl Schema<'_> {
    /// The component's name, if it is one.
    fn name(&self) -> Option<&str> {
        self.pointer.strip_prefix("/components/schemas/").filter(|name| !name.contains('/'))
    }
}

impl<'a> Schemas<'a> {
    /// A schema and those that always apply with it; with `or_may`, also those that apply to some values.
    fn reach(&self, start: SchemaId, or_may: bool) -> impl Iterator<Item = &Schema<'a>> {
        let mut found = vec![start];
        let mut next = 0;
        std::iter::from_fn(move || {
            let schema = &self.0[*found.get(next)?];
            next += 1;
            let mut add = |id: &SchemaId| {
                if !found.contains(id) {
                    found.push(*id);
                }
            };
            for rule in &schema.rules {
                match rule {
                    Rule::Also(id) => add(id),
                    Rule::Union(union) if or_may => union.branches.iter().for_each(&mut add),
                    Rule::Discriminator(discriminator) if or_may => discriminator.choices.values().for_each(&mut add),
                    Rule::If { then, otherwise, .. } if or_may => then.iter().chain(otherwise).for_each(&mut add),
                    _ => {}
                }
            }
            Some(schema)
        })
    }

    fn objects(&self, id: SchemaId) -> impl Iterator<Item = &ObjectRules<'a>> {
        self.reach(id, true).filter_map(|schema| schema.object.as_deref())
    }

    /// Whether the schema, or a branch of it, has this name under `properties`.
    pub fn lists(&self, id: SchemaId, property: &str) -> bool {
        self.objects(id).any(|object| object.properties.contains_key(property))
    }

    /// Whether the schema lists the property, or is a map that lists none.
    pub fn describes(&self, id: SchemaId, property: &str) -> bool {
        self.lists(id, property) || self.objects(id).all(|object| object.properties.is_empty())
    }

    /// The types of the values that the schema may accept.
    pub fn types(&self, id: SchemaId) -> Types {
        const MAX_STEPS: usize = 256;
        self.types_within(id, &mut { MAX_STEPS })
    }

    fn types_within(&self, id: SchemaId, steps: &mut usize) -> Types {
        let Some(left) = steps.checked_sub(1) else { return Types::ANY };
        *steps = left;
        let schema = &self.0[id];
        let types = schema.rules.iter().fold(schema.types, |types, rule| match rule {
            Rule::Also(part) => types.and(self.types_within(*part, steps)),
            Rule::Listed(_, values) => types.and(values.iter().map(Types::of).fold(Types::NONE, Types::or)),
            Rule::Union(Union { branches, .. }) => {
                types.and(branches.iter().map(|branch| self.types_within(*branch, steps)).fold(Types::NONE, Types::or))
            }
            _ => types,
        });
        if schema.is_nullable { types.or(Types::NULL) } else { types }
    }
}

impl ObjectRules<'_> {
    /// The schemas that apply to a property by its name. None means that it is additional.
    fn named<'s>(&'s self, key: &'s str) -> impl Iterator<Item = SchemaId> + 's {
        let matching = self.patterns.iter().filter(move |(pattern, _)| pattern.finds(key)).map(|(_, id)| *id);
        self.properties.get(key).copied().into_iter().chain(matching)
    }

    fn for_property(&self, key: &str) -> Vec<SchemaId> {
        let named: Vec<SchemaId> = self.named(key).collect();
        if named.is_empty() { Vec::from_iter(self.additional) } else { named }
    }
}

impl ArrayRules {
    fn for_item(&self, index: usize) -> Option<SchemaId> {
        self.prefix.get(index).copied().or(self.items)
    }
}
