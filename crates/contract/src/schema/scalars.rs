//! The rules that look at one value and hand nothing on.

use std::cmp::Ordering;

use oa_openapi::{describe, is_same};
use serde_json::{Number, Value};

use super::run::{Place, Run};
use super::{Limit, Rule, Schema, Types};

impl<'c> Run<'c> {
    pub(super) fn assertion(&mut self, schema: &'c Schema<'c>, rule: &Rule<'_>, place: &Place<'_>) -> bool {
        let value = place.value;
        let mut fail = |keyword, wanted: &dyn Fn() -> String| {
            self.fail(schema, keyword, place, || format!("expected {}, got {}", wanted(), describe(value)))
        };
        match (rule, value) {
            (Rule::Listed(keyword, listed), _) => {
                listed.iter().any(|other| is_same(value, other))
                    || fail(keyword, &|| one_of(listed.iter().map(Value::to_string)))
            }
            (Rule::MultipleOf(step), Value::Number(number)) => {
                is_multiple(number, step) || fail("multipleOf", &|| format!("a multiple of {step}"))
            }
            (Rule::Pattern(pattern), Value::String(text)) => {
                pattern.finds(text) || fail("pattern", &|| format!("a match for `{}`", pattern.source))
            }
            (Rule::Format(name, format), _) => {
                format.accepts(value) || fail("format", &|| format!("the format `{name}`"))
            }
            (Rule::Limit(limit), _) if limit.of.has(Types::of(value)) => self.limit(schema, limit, place),
            _ => true,
        }
    }

    fn limit(&mut self, schema: &'c Schema<'c>, rule: &Limit<'_>, place: &Place<'_>) -> bool {
        let Limit { keyword, limit, is_upper, is_exclusive, .. } = *rule;
        let (measure, units) = match place.value {
            Value::Number(number) => (number.clone(), ["", ""]),
            Value::String(text) => (text.chars().count().into(), [" character", " characters"]),
            Value::Array(items) => (items.len().into(), [" item", " items"]),
            Value::Object(object) => (object.len().into(), [" property", " properties"]),
            Value::Null | Value::Bool(_) => return true,
        };
        let holds = match compare(&measure, limit) {
            Ordering::Equal => !is_exclusive,
            order => (order == Ordering::Less) == is_upper,
        };
        let relation =
            [["at least", "more than"], ["at most", "less than"]][usize::from(is_upper)][usize::from(is_exclusive)];
        let unit = units[usize::from(limit.as_u64() != Some(1))];
        holds || self.fail(schema, keyword, place, || format!("expected {relation} {limit}{unit}, got {measure}"))
    }
}

pub(super) fn one_of(values: impl ExactSizeIterator<Item = String>) -> String {
    const MOST: usize = 10;
    let count = values.len();
    let shown = Vec::from_iter(values.take(MOST)).join(", ");
    match count {
        0 => "no value".to_owned(),
        1 => shown,
        2..=MOST => format!("one of {shown}"),
        _ => format!("one of {shown} and {} more", count - MOST),
    }
}

/// Exact for integers that a float would round.
fn compare(left: &Number, right: &Number) -> Ordering {
    match left.as_i128().zip(right.as_i128()) {
        Some((left, right)) => left.cmp(&right),
        None => left.as_f64().partial_cmp(&right.as_f64()).unwrap_or(Ordering::Equal),
    }
}

/// 19.99 is a multiple of 0.01, though neither is exactly a float.
fn is_multiple(number: &Number, step: &Number) -> bool {
    if let Some((number, step)) = number.as_i128().zip(step.as_i128()) {
        return number % step == 0;
    }
    let quotient = number.as_f64().zip(step.as_f64()).map_or(0.0, |(number, step)| number / step);
    (quotient - quotient.round()).abs() <= quotient.abs() * 4.0 * f64::EPSILON
}
