//! Paths, queries, headers and forms hold only text. The schema says what each text stands for.

use serde_json::{Number, Value};

use super::run::{Place, Run};
use super::{SchemaId, Schemas, Types};
use crate::Message;

/// A text may be wrapped in a list, and a schema may ask for lists of lists without end.
const MAX_DEPTH: usize = 80;

impl Schemas<'_> {
    /// `texts` holds strings, arrays for names that were repeated, and objects for names with brackets.
    pub fn coerce(&self, id: SchemaId, texts: Value, side: Message) -> Value {
        Run::new(self, side).coerce(&[id], texts, 0)
    }
}

impl Run<'_> {
    /// Any of `ids` may be the one that applies.
    fn coerce(&mut self, ids: &[SchemaId], texts: Value, depth: usize) -> Value {
        if ids.is_empty() || depth > MAX_DEPTH {
            return texts;
        }
        let schemas = self.schemas;
        let types = ids.iter().map(|id| schemas.types(*id)).fold(Types::NONE, Types::or);
        let reach = || ids.iter().flat_map(|id| schemas.reach(*id, true));
        let distinct = |mut ids: Vec<SchemaId>| {
            ids.sort_unstable();
            ids.dedup();
            ids
        };
        let items: Vec<Value> = match texts {
            Value::String(text) => match self.scalar(ids, &text, types) {
                Some(scalar) => return scalar,
                None => vec![text.into()],
            },
            Value::Array(repeated) if types.has(Types::ARRAY) => repeated,
            // Of a name that is repeated, PHP keeps the last.
            Value::Array(mut repeated) => return self.coerce(ids, repeated.pop().unwrap_or_default(), depth),
            Value::Object(object) => {
                let is_numbered = object.keys().all(|key| key.parse::<usize>().is_ok());
                if !is_numbered || object.is_empty() || types.has(Types::OBJECT) && !types.has(Types::ARRAY) {
                    let entries = object.into_iter().map(|(key, child)| {
                        let objects = reach().filter_map(|schema| schema.object.as_deref());
                        let child = self.coerce(
                            &distinct(objects.flat_map(|rules| rules.for_property(&key)).collect()),
                            child,
                            depth + 1,
                        );
                        (key, child)
                    });
                    return Value::Object(entries.collect());
                }
                object.into_values().collect()
            }
            other => return other,
        };
        let items = items.into_iter().enumerate().map(|(index, item)| {
            let ids = reach().filter_map(|schema| schema.array.as_ref()?.for_item(index));
            self.coerce(&distinct(ids.collect()), item, depth + 1)
        });
        items.collect()
    }

    /// The first reading that a schema accepts, or else one of a fitting type. Nothing for a list of one item.
    fn scalar(&mut self, ids: &[SchemaId], text: &str, types: Types) -> Option<Value> {
        let flag = match text {
            "true" | "1" => Some(true),
            "false" | "0" => Some(false),
            _ => None,
        };
        let readings = [
            Some(text.into()),
            number(text).map(Value::Number),
            flag.map(Value::Bool),
            text.is_empty().then_some(Value::Null),
            text.starts_with(['{', '[']).then(|| serde_json::from_str(text).ok()).flatten(),
        ];
        let mut readings: Vec<Value> =
            readings.into_iter().flatten().filter(|value| types.has(Types::of(value))).collect();
        // With no type to go by, digits are a number, so that its bounds apply.
        if types == Types::ANY && readings.get(1).is_some_and(Value::is_number) && !self.mentions_strings(ids) {
            return Some(readings.swap_remove(1));
        }
        let is_accepted = |value: &Value| ids.iter().any(|id| self.accepts(*id, &Place::root(*id, value)));
        match if readings.len() > 1 { readings.iter().position(is_accepted) } else { None } {
            Some(index) => Some(readings.swap_remove(index)),
            None => readings.into_iter().next().or_else(|| (!types.has(Types::ARRAY)).then(|| text.into())),
        }
    }

    fn mentions_strings(&self, ids: &[SchemaId]) -> bool {
        ids.iter().flat_map(|id| self.schemas.reach(*id, true)).any(|schema| schema.types.is_only(Types::STRING))
    }
}

fn number(text: &str) -> Option<Number> {
    let is_numeric = text.bytes().all(|byte| byte.is_ascii_digit() || b"+-.eE".contains(&byte));
    let integer = text.parse::<i64>().map(Number::from).or_else(|_| text.parse::<u64>().map(Number::from));
    integer.ok().or_else(|| Number::from_f64(text.parse().ok().filter(|_| is_numeric)?))
}
