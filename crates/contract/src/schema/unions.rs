//! `oneOf`, `anyOf` and discriminators: which branch a value has, or was meant to have.

use oa_openapi::describe;
use serde_json::Value;

use super::run::{Mode, Place, Run};
use super::scalars::one_of;
use super::{Discriminator, Rule, Schema, SchemaId, Types, Union};

/// How many levels into a value the branches are compared.
const WEIGHED_LEVELS: u8 = 2;

impl Discriminator<'_> {
    fn choice(&self, value: &Value) -> Option<SchemaId> {
        let mapped = match value.as_object()?.get(self.property) {
            Some(Value::String(tag)) => self.choices.get(tag),
            Some(other) => self.choices.get(&other.to_string()),
            None => None,
        };
        mapped.copied().or(self.default)
    }
}

impl<'c> Run<'c> {
    pub(super) fn union(&mut self, schema: &'c Schema<'c>, union: &'c Union<'c>, place: &Place<'_>) -> bool {
        if let Some(holds) = union.discriminator.as_ref().and_then(|by| self.discriminate(schema, by, place)) {
            return holds;
        }
        let enough = if union.keyword == "oneOf" { 2 } else { 1 };
        let mut matching =
            (0..union.branches.len()).filter(|index| self.accepts(union.branches[*index], place)).take(enough);
        match (matching.next(), matching.next()) {
            (Some(_), None) => true,
            (None, _) => self.mode != Mode::Decide && self.no_branch(schema, union, place),
            (Some(first), Some(second)) => {
                let [first, second] = [first, second].map(|index| self.branch_name(union, index));
                self.fail(schema, "oneOf", place, || {
                    format!("it matches both {first} and {second}; `oneOf` allows only one")
                })
            }
        }
    }

    fn no_branch(&mut self, schema: &'c Schema<'c>, union: &'c Union<'c>, place: &Place<'_>) -> bool {
        let types: Vec<Types> = union.branches.iter().map(|branch| self.schemas.types(*branch)).collect();
        let fitting: Vec<usize> = (0..types.len()).filter(|index| types[*index].has(Types::of(place.value))).collect();
        let levels = if let Mode::Weigh(levels) = self.mode { levels } else { WEIGHED_LEVELS };
        let weighed = fitting.iter().map(|index| (self.weigh(union.branches[*index], place.value, levels), *index));
        let Some((weight, closest)) = weighed.min() else {
            return self.wrong_type(schema, union.keyword, types.into_iter().fold(Types::NONE, Types::or), place);
        };
        if self.mode != Mode::Explain {
            self.weight += weight;
            return false;
        }
        let start = self.faults.len();
        self.check(union.branches[closest], place);
        // A union with null is only a way to spell nullable.
        if types.iter().filter(|types| **types != Types::NULL).count() > 1 {
            let note = format!(
                " (no branch of `{}` matches; the closest is {})",
                union.keyword,
                self.branch_name(union, closest)
            );
            let unnoted = self.faults[start..].iter_mut().filter(|fault| !fault.message.contains(" (no branch of `"));
            unnoted.for_each(|fault| fault.message.push_str(&note));
        }
        false
    }

    fn weigh(&mut self, id: SchemaId, value: &Value, levels: u8) -> i64 {
        let outer = std::mem::take(&mut self.weight);
        self.in_mode(Mode::Weigh(levels), |run| run.check(id, &Place::root(id, value)));
        std::mem::replace(&mut self.weight, outer)
    }

    fn branch_name(&self, union: &Union<'_>, index: usize) -> String {
        let name = self.schemas.reach(union.branches[index], false).find_map(Schema::name);
        name.map_or_else(|| format!("branch {}", index + 1), |name| format!("`{name}`"))
    }

    /// Nothing if the discriminator has no say about this value.
    pub(super) fn discriminate(
        &mut self,
        schema: &'c Schema<'c>,
        by: &Discriminator<'_>,
        place: &Place<'_>,
    ) -> Option<bool> {
        if let Some(chosen) = by.choice(place.value) {
            return Some(self.check(chosen, place));
        }
        let tag = place.value.as_object().filter(|_| by.is_complete)?.get(by.property);
        Some(self.fail(schema, "discriminator", place, || {
            let known = one_of(by.choices.keys().map(|key| Value::from(key.as_str()).to_string()));
            let found = tag.map_or_else(|| "it is missing".to_owned(), |tag| format!("it is {}", describe(tag)));
            format!("`{}` chooses the schema and must be {known}; {found}", by.property)
        }))
    }

    /// A schema, and those that apply with it to this very value.
    pub(super) fn applied(&mut self, start: SchemaId, place: &Place<'_>) -> Vec<SchemaId> {
        let mut found = Vec::new();
        let mut pending = vec![start];
        while let Some(id) = pending.pop() {
            if found.contains(&id) {
                continue;
            }
            found.push(id);
            let schema = &self.schemas.0[id];
            for rule in &schema.rules {
                match rule {
                    Rule::Also(part) => pending.push(*part),
                    Rule::Discriminator(by) => pending.extend(by.choice(place.value)),
                    Rule::Union(union) => match union.discriminator.as_ref().and_then(|by| by.choice(place.value)) {
                        Some(chosen) => pending.push(chosen),
                        None => pending.extend(union.branches.iter().filter(|branch| self.accepts(**branch, place))),
                    },
                    Rule::If { condition, then, .. } if self.accepts(*condition, place) => {
                        pending.extend(then.iter().chain([condition]));
                    }
                    Rule::If { otherwise, .. } => pending.extend(otherwise),
                    _ => {}
                }
            }
            let dependents = schema.object.iter().flat_map(|object| &object.dependent_schemas);
            pending.extend(dependents.filter(|(name, _)| place.value.get(name).is_some()).map(|(_, id)| id));
        }
        found
    }
}
