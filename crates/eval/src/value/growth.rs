//! Whether a turn of a loop has shown something new. Each turn makes new objects, so equality would never say no.

use super::{Array, Value};

impl Value {
    /// Whether `self` already allows all that `other` does, with objects told apart by their classes alone. Arrays
    /// are compared `levels` deep.
    pub(crate) fn covers(&self, other: &Value, levels: u8) -> bool {
        self.is_same_as(other)
            || other.members().iter().all(|new| self.members().iter().any(|old| old.covers_member(new, levels)))
    }

    fn covers_member(&self, other: &Value, levels: u8) -> bool {
        match (self, other) {
            (Value::Unknown(_), _) | (Value::Closure(_), Value::Closure(_)) => true,
            (Value::Array(old), Value::Array(new)) => levels == 0 || old.covers(new, levels - 1),
            (Value::Object(old), Value::Object(new)) => old.class == new.class,
            _ => self == other || (self.kind() == other.kind() && self.class() == other.class() && !self.is_constant()),
        }
    }
}

impl Array {
    pub(crate) fn covers(&self, other: &Array, levels: u8) -> bool {
        let is_in_rest = |value: &Value| self.rest().is_some_and(|rest| rest.value.covers(value, levels));
        other.rest().is_none_or(|rest| is_in_rest(&rest.value))
            && other.entries().iter().all(|(key, entry)| match self.get(*key) {
                Some(old) => old.covers(&entry.value, levels),
                None => is_in_rest(&entry.value),
            })
    }
}
