//! A schema without its references and compositions: the alternatives of which a value must match one.

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxHashSet;
use serde_json::Value;

use crate::references::reference_of;
use crate::{Located, Object, Resolver, is_same, pointer, type_of};

/// Past this many alternatives, a union stays a keyword and is compared as it is written.
const MAX_ALTERNATIVES: usize = 256;
const MAX_STEPS: usize = 20_000;
const MAX_DEPTH: usize = 64;

pub(super) const TYPES: [&str; 7] = ["string", "integer", "number", "boolean", "array", "object", "null"];

/// Schemas that all apply to a value, read for their own keywords only.
#[derive(Clone, Debug, Default)]
pub(super) struct Alternative<'a> {
    pub parts: Vec<Located<'a>>,
    /// The component that a union's branch refers to.
    pub name: Option<String>,
    /// References that lead nowhere, and what is too wide or too deep, with all that it refers to.
    pub unexpanded: Vec<&'a Value>,
}

/// The alternatives of the values that match all of `schemas`.
pub(super) fn flatten<'a>(resolver: &Resolver<'a>, schemas: &[Located<'a>]) -> Vec<Alternative<'a>> {
    let mut flattener = Flattener { resolver, open: Vec::new(), steps: 0 };
    let mut all = schemas.iter().fold(vec![Alternative::default()], |so_far, schema| flattener.and(so_far, schema));
    let mut seen = FxHashSet::default();
    all.iter_mut().for_each(|alternative| add_targets(resolver, &mut alternative.unexpanded, &mut seen));
    all
}

/// What is compared as it is written may change behind a reference.
fn add_targets<'a>(resolver: &Resolver<'a>, values: &mut Vec<&'a Value>, seen: &mut FxHashSet<&'a str>) {
    let mut pending = values.clone();
    while let Some(value) = pending.pop() {
        let reference = reference_of(value).filter(|reference| seen.insert(reference));
        let target = reference.and_then(|reference| resolver.resolve(reference, "")).map(|target| target.value);
        values.extend(target);
        pending.extend(target);
        pending.extend(value.as_array().into_iter().flatten());
        pending.extend(value.as_object().into_iter().flat_map(Object::values));
    }
}

struct Flattener<'r, 'a> {
    resolver: &'r Resolver<'a>,
    open: Vec<&'a Value>,
    steps: usize,
}

impl<'a> Flattener<'_, 'a> {
    fn and(&mut self, mut so_far: Vec<Alternative<'a>>, schema: &Located<'a>) -> Vec<Alternative<'a>> {
        self.steps += 1;
        if schema.value == false {
            return Vec::new();
        }
        if !schema.value.is_object() || self.open.iter().any(|open| std::ptr::eq(*open, schema.value)) {
            return so_far;
        }
        if self.steps > MAX_STEPS || self.open.len() > MAX_DEPTH {
            so_far.iter_mut().for_each(|alternative| alternative.unexpanded.push(schema.value));
            return so_far;
        }
        self.open.push(schema.value);
        so_far.iter_mut().for_each(|alternative| alternative.parts.push(schema.clone()));
        if let Some(reference) = reference_of(schema.value) {
            match self.resolver.resolve(reference, &schema.pointer) {
                Some(target) => so_far = self.and(so_far, &target),
                None => so_far.iter_mut().for_each(|alternative| alternative.unexpanded.push(&schema.value["$ref"])),
            }
        }
        for part in schema.items("allOf") {
            so_far = self.and(so_far, &part);
        }
        for keyword in ["anyOf", "oneOf"] {
            so_far = self.union(so_far, schema, keyword);
        }
        self.open.pop();
        so_far
    }

    fn union(&mut self, mut so_far: Vec<Alternative<'a>>, schema: &Located<'a>, keyword: &str) -> Vec<Alternative<'a>> {
        let branches: Vec<Located<'a>> = schema.items(keyword).collect();
        if branches.is_empty() {
            return so_far;
        }
        let (mut all, mut is_too_wide) = (Vec::new(), so_far.len() * branches.len() > MAX_ALTERNATIVES);
        for branch in branches {
            if is_too_wide {
                break;
            }
            let mut named = so_far.clone();
            if let Some(name) = reference_of(branch.value).and_then(|to| pointer::keys(to.get(1..)?).next_back()) {
                named.iter_mut().for_each(|alternative| alternative.name = Some(name.to_string()));
            }
            all.extend(self.and(named, &branch));
            is_too_wide = all.len() > MAX_ALTERNATIVES;
        }
        if is_too_wide {
            so_far.iter_mut().for_each(|alternative| alternative.unexpanded.push(&schema.value[keyword]));
            return so_far;
        }
        all
    }
}

impl<'a> Alternative<'a> {
    /// The values of a keyword, in each part that has it.
    pub fn all<'s>(&'s self, keyword: &'s str) -> impl Iterator<Item = &'a Value> + 's {
        self.parts.iter().filter_map(move |part| part.value.get(keyword))
    }

    pub fn schemas(&self, keyword: &str) -> Vec<Located<'a>> {
        self.parts.iter().filter_map(|part| part.get(keyword)).collect()
    }

    /// The only values allowed, if they are listed.
    pub fn listed_values(&self) -> Option<Vec<&'a Value>> {
        let constants = self.all("const").map(|constant| vec![constant]);
        let lists = self.all("enum").filter_map(Value::as_array).map(|values| values.iter().collect());
        constants.chain(lists).reduce(|mut common, other| {
            common.retain(|value| other.iter().any(|other| is_same(value, other)));
            common
        })
    }

    /// Here `number` means a number with a fraction.
    pub fn allows(&self, wanted: &str) -> bool {
        let covers = |name: &Value| name == wanted || name == "number" && wanted == "integer";
        let mut declared = self.all("type").peekable();
        if let Some(values) = self.listed_values() {
            if !values.iter().any(|value| type_of(value) == wanted) {
                return false;
            }
        } else if declared.peek().is_none() {
            // Whoever lists properties means an object.
            let implied = [("properties", "object"), ("items", "array")];
            let implied = implied.into_iter().find(|(keyword, _)| self.all(keyword).next().is_some());
            return implied.is_none_or(|(_, name)| name == wanted);
        }
        declared.all(|names| names.as_array().map_or_else(|| covers(names), |names| names.iter().any(covers)))
    }

    pub fn required(&self) -> IndexSet<&'a str> {
        self.all("required").filter_map(Value::as_array).flatten().filter_map(Value::as_str).collect()
    }

    /// Each property with its schemas, which are none if it is only required.
    pub fn properties(&self) -> IndexMap<&'a str, Vec<Located<'a>>> {
        let mut properties: IndexMap<&'a str, Vec<Located<'a>>> = IndexMap::new();
        for (name, schema) in self.parts.iter().flat_map(|part| part.entries("properties")) {
            properties.entry(name).or_default().push(schema);
        }
        for name in self.required() {
            properties.entry(name).or_default();
        }
        properties
    }

    /// Whether an object may have no properties but the listed ones.
    pub fn is_closed(&self) -> bool {
        self.all("additionalProperties").chain(self.all("unevaluatedProperties")).any(|others| others == false)
    }

    /// Where to point for a keyword: at it, or else at the schema that says the most.
    pub fn place_of(&self, keyword: &str) -> Option<String> {
        let own = self.parts.iter().rev().find_map(|part| part.get(keyword));
        own.or_else(|| self.parts.last().cloned()).map(|place| place.pointer)
    }
}
