//! `===`, `==` and `<=>`. Each gives `None` where the values leave it open.

use std::cmp::Ordering;

use super::{Text, Value};

impl Value {
    pub fn identical(&self, other: &Value) -> Option<bool> {
        self.decide(|left| other.decide(|right| identical(left, right)))
    }

    pub fn equals(&self, other: &Value) -> Option<bool> {
        self.decide(|left| other.decide(|right| equals(left, right)))
    }

    /// The order of two constant scalars.
    pub fn order(&self, other: &Value) -> Option<Ordering> {
        match (self, other) {
            (Value::Null, Value::Str(_)) | (Value::Str(_), Value::Null) => {
                Some(self.to_text()?.as_str().cmp(other.to_text()?.as_str()))
            }
            (Value::Null | Value::Bool(_), _) | (_, Value::Null | Value::Bool(_)) => {
                Some(self.truth()?.cmp(&other.truth()?))
            }
            _ => match (self.as_numeric(), other.as_numeric()) {
                (Some(Value::Int(left)), Some(Value::Int(right))) => Some(left.cmp(&right)),
                (Some(left), Some(right)) => left.to_float()?.partial_cmp(&right.to_float()?),
                _ => Some(self.to_text()?.as_str().cmp(other.to_text()?.as_str())),
            },
        }
    }
}

fn identical(left: &Value, right: &Value) -> Option<bool> {
    if left.kind()? != right.kind()? {
        return Some(false);
    }
    match (left, right) {
        (Value::Float(left), Value::Float(right)) => Some((*left)? == (*right)?),
        (Value::Array(left), Value::Array(right)) if left.is_exact() && right.is_exact() => {
            let (left, right) = (left.entries(), right.entries());
            let mut answer = Some(left.len() == right.len());
            for ((left_key, left), (right_key, right)) in left.iter().zip(right) {
                match if left_key == right_key { left.value.identical(&right.value) } else { Some(false) } {
                    Some(true) => {}
                    Some(false) => return Some(false),
                    None => answer = answer.filter(|same| !same),
                }
            }
            answer
        }
        (Value::Str(Text::Partial(partial)), Value::Str(Text::Const(text)))
        | (Value::Str(Text::Const(text)), Value::Str(Text::Partial(partial))) => {
            partial.split(Text::HOLE).any(|known| !text.contains(known)).then_some(false)
        }
        (Value::Array(_) | Value::Str(Text::Format(_) | Text::Partial(_)), _)
        | (_, Value::Str(Text::Format(_) | Text::Partial(_))) => (left.truth()? != right.truth()?).then_some(false),
        (Value::Object(_), Value::Object(_)) | (Value::Closure(_), Value::Closure(_)) => {
            (left == right).then_some(true)
        }
        _ if left.class() != right.class() => Some(false),
        _ => (left.is_constant() && right.is_constant()).then(|| left == right),
    }
}

fn equals(left: &Value, right: &Value) -> Option<bool> {
    match (left, right) {
        (Value::Enum(..), Value::Enum(..)) => identical(left, right),
        (Value::Array(_), Value::Array(_)) => match identical(left, right) {
            Some(true) => Some(true),
            _ => (left.truth()? != right.truth()?).then_some(false),
        },
        _ => left.order(right).map(Ordering::is_eq),
    }
}
