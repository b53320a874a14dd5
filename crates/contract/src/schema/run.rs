//! One value against one schema. A first pass only answers yes or no, and builds no message.

use oa_openapi::{describe, pointer};
use serde_json::Value;

use super::{Fault, Rule, Schema, SchemaId, Schemas, Types};
use crate::Message;

/// Limits for one value. Unions inside recursive schemas can multiply the work without end.
const MAX_STEPS: usize = 20_000_000;
const MAX_DEPTH: usize = 600;
const MAX_FAULTS: usize = 1000;

/// How much a broken rule says against a branch of a union. Each property that the branch lists says 1 for it.
const WRONG_TYPE: i64 = 1_000_000;
const WRONG_TAG: i64 = 1000;
const WRONG_OTHERWISE: i64 = 2;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Mode {
    /// Stops at the first broken rule.
    Decide,
    /// Adds up how far the value is from the schema, looking this many levels into it.
    Weigh(u8),
    Explain,
}

/// Where a value stands in the one being checked.
#[derive(Clone, Copy)]
pub(super) struct Place<'p> {
    pub value: &'p Value,
    /// The schema that the value was first handed to.
    pub schema: SchemaId,
    pub parent: Option<(&'p Place<'p>, Step<'p>)>,
}

#[derive(Clone, Copy)]
pub(super) enum Step<'p> {
    Key(&'p str),
    Index(usize),
}

impl<'p> Place<'p> {
    pub fn root(schema: SchemaId, value: &'p Value) -> Self {
        Self { value, schema, parent: None }
    }

    pub fn child(&'p self, step: Step<'p>, schema: SchemaId, value: &'p Value) -> Self {
        Self { value, schema, parent: Some((self, step)) }
    }

    pub fn pointer(&self) -> String {
        let Some((parent, step)) = self.parent else { return String::new() };
        let mut at = parent.pointer();
        match step {
            Step::Key(key) => pointer::push(&mut at, key),
            Step::Index(index) => pointer::push_index(&mut at, index),
        }
        at
    }
}

pub(super) struct Run<'c> {
    pub schemas: &'c Schemas<'c>,
    pub side: Message,
    pub mode: Mode,
    pub weight: i64,
    pub faults: Vec<Fault<'c>>,
    /// The schemas being applied, each with its value. One that comes up again for the same value adds nothing.
    open: Vec<(SchemaId, *const Value)>,
    steps: usize,
}

impl Schemas<'_> {
    pub fn faults(&self, id: SchemaId, value: &Value, side: Message) -> Vec<Fault<'_>> {
        let (mut run, root) = (Run::new(self, side), Place::root(id, value));
        if !run.check(id, &root) {
            (run.mode, run.steps) = (Mode::Explain, 0);
            run.check(id, &root);
        }
        if run.steps > MAX_STEPS {
            let message = "it was not checked to the end: its schema branches too often or nests too deep".to_owned();
            return vec![Fault { at: String::new(), pointer: &self.0[id].pointer, keyword: None, message }];
        }
        run.faults
    }
}

impl<'c> Run<'c> {
    pub fn new(schemas: &'c Schemas<'c>, side: Message) -> Self {
        Self { schemas, side, mode: Mode::Decide, weight: 0, faults: Vec::new(), open: Vec::new(), steps: 0 }
    }

    /// Notes a broken rule, and gives `false`.
    pub fn fail(
        &mut self,
        schema: &'c Schema<'c>,
        keyword: &'static str,
        place: &Place<'_>,
        message: impl FnOnce() -> String,
    ) -> bool {
        match self.mode {
            Mode::Weigh(_) if matches!(keyword, "const" | "enum" | "discriminator") => self.weight += WRONG_TAG,
            Mode::Weigh(_) => self.weight += WRONG_OTHERWISE,
            Mode::Explain if self.faults.len() < MAX_FAULTS => {
                let keyword = Some(keyword).filter(|_| schema.types != Types::NONE);
                self.faults.push(Fault { at: place.pointer(), pointer: &schema.pointer, keyword, message: message() });
            }
            Mode::Explain | Mode::Decide => {}
        }
        false
    }

    /// Whether the rules that are left can be skipped.
    pub fn is_settled(&self, holds: bool) -> bool {
        !holds && self.mode == Mode::Decide
    }

    pub fn in_mode<T>(&mut self, mode: Mode, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.mode, mode);
        let result = work(self);
        self.mode = outer;
        result
    }

    pub fn accepts(&mut self, id: SchemaId, place: &Place<'_>) -> bool {
        self.in_mode(Mode::Decide, |run| run.check(id, place))
    }

    /// Checks a property or an item.
    pub fn descend(&mut self, child: &Place<'_>) -> bool {
        match self.mode {
            Mode::Weigh(0) => {
                let holds = self.accepts(child.schema, child);
                self.weight += if holds { 0 } else { WRONG_OTHERWISE };
                holds
            }
            Mode::Weigh(levels) => self.in_mode(Mode::Weigh(levels - 1), |run| run.check(child.schema, child)),
            Mode::Decide | Mode::Explain => self.check(child.schema, child),
        }
    }

    pub fn check(&mut self, id: SchemaId, place: &Place<'_>) -> bool {
        self.steps += if self.open.len() > MAX_DEPTH { MAX_STEPS } else { 1 };
        let schema = &self.schemas.0[id];
        if self.steps > MAX_STEPS {
            return true;
        }
        if matches!(place.parent, Some((_, Step::Key(_)))) && self.is_hidden(schema) {
            return self.wrong_direction(schema, place);
        }
        if schema.is_nullable && place.value.is_null() {
            return true;
        }
        if !schema.types.has(Types::of(place.value)) {
            let types = if schema.is_nullable { schema.types.or(Types::NULL) } else { schema.types };
            return self.wrong_type(schema, "type", types, place);
        }
        let value = std::ptr::from_ref(place.value);
        if self.open.iter().rev().take_while(|(_, other)| *other == value).any(|(other, _)| *other == id) {
            return true;
        }
        self.open.push((id, value));
        let mut holds = true;
        for rule in &schema.rules {
            let faults = self.faults.len();
            holds &= self.rule(schema, rule, place);
            // Of a value of the wrong type, nothing more is worth saying.
            let is_wrong_type = |fault: &Fault<'_>| fault.keyword == Some("type") && fault.at == place.pointer();
            if self.is_settled(holds) || self.faults.get(faults).is_some_and(is_wrong_type) {
                break;
            }
        }
        match (place.value, &schema.object, &schema.array) {
            _ if self.is_settled(holds) => {}
            (Value::Object(object), Some(rules), _) => holds &= self.object(id, rules, object, place),
            (Value::Array(items), _, Some(rules)) => holds &= self.array(id, rules, items, place),
            _ => {}
        }
        self.open.pop();
        holds
    }

    fn rule(&mut self, schema: &'c Schema<'c>, rule: &'c Rule<'c>, place: &Place<'_>) -> bool {
        match rule {
            Rule::Also(id) => self.check(*id, place),
            Rule::Union(union) => self.union(schema, union, place),
            Rule::Discriminator(discriminator) => self.discriminate(schema, discriminator, place).unwrap_or(true),
            Rule::Not(id) => {
                !self.accepts(*id, place)
                    || self.fail(schema, "not", place, || format!("{} is ruled out", describe(place.value)))
            }
            Rule::If { condition, then, otherwise } => {
                let consequence = if self.accepts(*condition, place) { then } else { otherwise };
                consequence.is_none_or(|id| self.check(id, place))
            }
            _ => self.assertion(schema, rule, place),
        }
    }

    /// Whether a property of this schema has no place in this message.
    pub fn is_hidden(&self, schema: &Schema<'_>) -> bool {
        if self.side == Message::Request { schema.is_read_only } else { schema.is_write_only }
    }

    fn wrong_direction(&mut self, schema: &'c Schema<'c>, place: &Place<'_>) -> bool {
        let side = self.side;
        let keyword = if side == Message::Request { "readOnly" } else { "writeOnly" };
        self.fail(schema, keyword, place, || format!("it is `{keyword}`, so a {side} must not have it"))
    }

    pub fn wrong_type(
        &mut self,
        schema: &'c Schema<'c>,
        keyword: &'static str,
        wanted: Types,
        place: &Place<'_>,
    ) -> bool {
        if matches!(self.mode, Mode::Weigh(_)) && place.parent.is_none() {
            self.weight += WRONG_TYPE;
        }
        self.fail(schema, keyword, place, || {
            let is_empty_array = place.value.as_array().is_some_and(Vec::is_empty);
            let hint =
                if is_empty_array && wanted.has(Types::OBJECT) { "; PHP writes `(object) []` as `{}`" } else { "" };
            format!("expected {}, got {}{hint}", wanted.in_words(), describe(place.value))
        })
    }
}
