//! The rules of objects and arrays.

use std::hash::{BuildHasher, Hash};

use oa_openapi::{Object, is_same};
use rustc_hash::{FxBuildHasher, FxHashMap};
use serde_json::Value;

use super::run::{Mode, Place, Run, Step};
use super::{ArrayRules, ObjectRules, Schema, SchemaId, Types};

impl<'c> Run<'c> {
    pub(super) fn object(
        &mut self,
        id: SchemaId,
        rules: &'c ObjectRules<'c>,
        object: &Object,
        place: &Place<'_>,
    ) -> bool {
        let schema = &self.schemas.0[id];
        let mut holds = self.presence(schema, rules, object, place);
        // Scalars first: one of them often rules a branch out before anything deep is visited.
        for wants_scalars in [true, false] {
            for (key, value) in
                object.iter().filter(|(_, value)| (value.is_object() || value.is_array()) != wants_scalars)
            {
                if self.is_settled(holds) {
                    return false;
                }
                holds &= self.property(schema, rules, key, value, place);
            }
        }
        for (_, dependent) in rules.dependent_schemas.iter().filter(|(name, _)| object.contains_key(*name)) {
            holds &= self.check(*dependent, place);
        }
        if let Some(rest) = rules.unevaluated {
            let applied = self.applied(id, place);
            let objects =
                || applied.iter().filter_map(|other| Some((*other, self.schemas.0[*other].object.as_deref()?)));
            let is_evaluated = |key: &str| {
                objects().any(|(other, rules)| {
                    other != id && rules.unevaluated.is_some() || !rules.for_property(key).is_empty()
                })
            };
            for (key, value) in Vec::from_iter(object.iter().filter(|(key, _)| !is_evaluated(key))) {
                holds &= self.other(schema, "unevaluatedProperties", &place.child(Step::Key(key), rest, value));
            }
        }
        holds
    }

    fn presence(
        &mut self,
        schema: &'c Schema<'c>,
        rules: &ObjectRules<'_>,
        object: &Object,
        place: &Place<'_>,
    ) -> bool {
        let mut holds = true;
        for name in rules.required.iter().filter(|name| !object.contains_key(**name)) {
            if !self.is_left_out(name, rules, place) {
                holds = self.fail(schema, "required", place, || format!("the required property `{name}` is missing"));
            }
        }
        for (name, other) in &rules.dependent_required {
            if object.contains_key(*name) && !object.contains_key(*other) {
                holds = self
                    .fail(schema, "dependentRequired", place, || format!("`{name}` needs `{other}`, which is missing"));
            }
        }
        holds
    }

    /// A required property that is `readOnly` is required only in responses, even if another part of `allOf` says so.
    fn is_left_out(&self, name: &str, rules: &ObjectRules<'_>, place: &Place<'_>) -> bool {
        let parts = self.schemas.reach(place.schema, false).filter_map(|part| part.object.as_deref());
        let mut properties = std::iter::once(rules).chain(parts).filter_map(|rules| rules.properties.get(name));
        properties.any(|id| self.schemas.reach(*id, false).any(|part| self.is_hidden(part)))
    }

    fn property(
        &mut self,
        schema: &'c Schema<'c>,
        rules: &ObjectRules<'_>,
        key: &str,
        value: &Value,
        place: &Place<'_>,
    ) -> bool {
        let (mut holds, mut is_named) = (true, false);
        for id in rules.named(key) {
            is_named = true;
            self.weight -= i64::from(matches!(self.mode, Mode::Weigh(_)));
            holds &= self.descend(&place.child(Step::Key(key), id, value));
        }
        if let Some(id) = rules.additional.filter(|_| !is_named) {
            holds &= self.other(schema, "additionalProperties", &place.child(Step::Key(key), id, value));
        }
        if let Some(id) = rules.names
            && !self.accepts(id, &Place::root(id, &key.into()))
        {
            holds = self.fail(schema, "propertyNames", place, || format!("`{key}` is not allowed as a name"));
        }
        holds
    }

    /// A property or an item that has no schema of its own.
    fn other(&mut self, holder: &'c Schema<'c>, keyword: &'static str, child: &Place<'_>) -> bool {
        if self.schemas.0[child.schema].types != Types::NONE {
            return self.descend(child);
        }
        self.fail(holder, keyword, child, || match child.parent {
            Some((_, Step::Key(key))) => format!("the property `{key}` is not allowed"),
            _ => "no more items are allowed".to_owned(),
        })
    }

    pub(super) fn array(&mut self, id: SchemaId, rules: &ArrayRules, items: &[Value], place: &Place<'_>) -> bool {
        let schema = &self.schemas.0[id];
        let mut holds = true;
        for (index, item) in items.iter().enumerate() {
            let Some(id) = rules.for_item(index) else { break };
            holds &= self.other(schema, "items", &place.child(Step::Index(index), id, item));
            if self.is_settled(holds) {
                return false;
            }
        }
        if let Some((first, second)) = rules.is_unique.then(|| repeat(items)).flatten() {
            holds = self.fail(schema, "uniqueItems", place, || format!("the items {first} and {second} are the same"));
        }
        if let Some((wanted, least, most)) = rules.contains {
            let count = items.iter().filter(|item| self.accepts(wanted, &Place::root(wanted, item))).count();
            if count < least || count > most {
                let wanted = if count < least { format!("at least {least}") } else { format!("at most {most}") };
                holds = self.fail(schema, "contains", place, || {
                    format!("{count} of the items match `contains`; expected {wanted}")
                });
            }
        }
        if let Some(rest) = rules.unevaluated {
            holds &= self.unevaluated_items(id, rest, items, place);
        }
        holds
    }

    fn unevaluated_items(&mut self, id: SchemaId, rest: SchemaId, items: &[Value], place: &Place<'_>) -> bool {
        let (schemas, applied) = (self.schemas, self.applied(id, place));
        let mut holds = true;
        for (index, item) in items.iter().enumerate() {
            let mut arrays = applied.iter().filter_map(|other| Some((*other, schemas.0[*other].array.as_deref()?)));
            let is_evaluated = arrays.any(|(other, rules)| {
                other != id && rules.unevaluated.is_some()
                    || rules.for_item(index).is_some()
                    || rules.contains.is_some_and(|(wanted, ..)| self.accepts(wanted, &Place::root(wanted, item)))
            });
            if !is_evaluated {
                holds &= self.other(&schemas.0[id], "unevaluatedItems", &place.child(Step::Index(index), rest, item));
            }
        }
        holds
    }
}

/// The positions of the first two items that are equal.
fn repeat(items: &[Value]) -> Option<(usize, usize)> {
    let mut seen: FxHashMap<u64, Vec<usize>> = FxHashMap::default();
    items.iter().enumerate().find_map(|(index, item)| {
        let alike = seen.entry(fingerprint(item)).or_default();
        let earlier = alike.iter().copied().find(|earlier| is_same(&items[*earlier], item));
        alike.push(index);
        Some((earlier?, index))
    })
}

/// The same for values that are equal, whatever the order of their keys or the spelling of their numbers.
fn fingerprint(value: &Value) -> u64 {
    fn hash(value: impl Hash) -> u64 {
        FxBuildHasher.hash_one(value)
    }
    match value {
        Value::Number(number) => hash(number.as_f64().map(|number| (number + 0.0).to_bits())),
        Value::Array(items) => items.iter().fold(1, |sum, item| hash((sum, fingerprint(item)))),
        Value::Object(object) => {
            object.iter().map(|(key, child)| hash((key, fingerprint(child)))).fold(2, u64::wrapping_add)
        }
        other => hash(other),
    }
}
