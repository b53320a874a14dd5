//! One value for two paths (join), and one for any number of turns of a loop (widen).

use std::sync::Arc;

use super::{Array, Entry, Key, Keys, Members, Presence, Text, Value};
use crate::limits;

impl Value {
    pub fn union(values: impl IntoIterator<Item = Value>) -> Value {
        let mut members = Members::new();
        for value in values {
            match value {
                Value::Never => {}
                Value::Union(parts) if members.is_empty() => members.extend(parts.iter().cloned()),
                Value::Union(parts) => parts.iter().for_each(|part| add(&mut members, part.clone())),
                single if members.is_empty() => members.push(single),
                single => add(&mut members, single),
            }
        }
        Value::from_members(members)
    }

    /// An unknown member absorbs scalars and null. Arrays and objects stay beside it, since code goes on to use them.
    pub fn join(self, other: Value) -> Value {
        match (&self, &other) {
            (Value::Never, _) => other,
            (_, Value::Never) => self,
            _ if self == other => self,
            _ => Value::union([self, other]),
        }
    }

    /// What a place that held `self` may hold after a loop whose one turn made it `after`.
    pub(crate) fn widen(&self, after: &Value) -> Value {
        if self == after {
            return self.clone();
        }
        let grown = after.map_members(|member| match member {
            _ if self.members().contains(member) => member.clone(),
            Value::Int(_) => Value::INT,
            Value::Float(_) => Value::FLOAT,
            Value::Str(Text::Const(text) | Text::Partial(text)) if self.grows_into(text) => Value::STRING,
            Value::Array(array) => match self.merged_array() {
                Some(before) if !before.is_empty() || !array.has_string_keys() => before.widen(array).into(),
                _ => member.clone(),
            },
            _ => member.clone(),
        });
        self.clone().join(grown)
    }

    fn grows_into(&self, text: &str) -> bool {
        self.members().iter().filter_map(Value::as_partial).any(|old| text.starts_with(old) || text.ends_with(old))
    }

    fn is_scalar_or_null(&self) -> bool {
        matches!(self, Value::Null | Value::Bool(_) | Value::Int(_) | Value::Float(_) | Value::Str(_))
            && !matches!(self, Value::Str(Text::Json(_)))
    }
}

fn add(members: &mut Members, new: Value) {
    let has_unknown = members.iter().any(|known| matches!(known, Value::Unknown(_)));
    if members.contains(&new) || (has_unknown && (new.is_scalar_or_null() || matches!(new, Value::Unknown(_)))) {
        return;
    }
    match new {
        Value::Unknown(_) => {
            members.retain(|known| !known.is_scalar_or_null());
            members.push(new);
        }
        Value::Array(array) => add_array(members, array),
        Value::Str(Text::Json(data)) => {
            let known = members.iter_mut().find_map(|known| match known {
                Value::Str(Text::Json(known)) => Some(known),
                _ => None,
            });
            match known {
                Some(known) => *known = Arc::new((**known).clone().join((*data).clone())),
                None => members.push(Value::Str(Text::Json(data))),
            }
        }
        Value::Object(_) | Value::Closure(_) => {
            if members.iter().filter(|known| known.class().is_some()).count() < limits::UNION_OBJECTS {
                members.push(new);
            } else if members.iter().all(|known| known.class() != new.class()) {
                add(members, Value::unknown("too many different objects can stand here"));
            }
        }
        Value::Null => members.push(new),
        _ => add_scalar(members, new),
    }
}

fn add_scalar(members: &mut Members, new: Value) {
    let (kind, class) = (new.kind(), new.class());
    let is_kin =
        |known: &Value| known.kind() == kind && known.class() == class && !matches!(known, Value::Str(Text::Json(_)));
    let Some(first) = members.iter().position(is_kin) else { return members.push(new) };
    let is_listed = |value: &Value| value.is_constant() || value.as_partial().is_some();
    let keeps_constants = is_listed(&new)
        && is_listed(&members[first])
        && !matches!(new, Value::Bool(_) | Value::Float(_))
        && members.iter().filter(|known| is_kin(known)).count() < limits::UNION_CONSTANTS;
    if keeps_constants {
        return members.push(new);
    }
    members.retain(|known| !is_kin(known));
    members.insert(first, if matches!(new, Value::Str(_)) { Value::STRING } else { new.generalized() });
}

fn add_array(members: &mut Members, new: Arc<Array>) {
    let is_crowded = members.iter().filter(|known| known.as_array().is_some()).count() >= limits::UNION_ARRAYS;
    let find = |fits: &dyn Fn(&Array) -> bool| members.iter().position(|known| known.as_array().is_some_and(fits));
    let partner = find(&|known| known.resembles(&new)).or_else(|| {
        let alike = || find(&|known| known.is_list() == new.is_list()).or_else(|| find(&|_| true));
        is_crowded.then(alike).flatten()
    });
    match partner.map(|index| &mut members[index]) {
        Some(Value::Array(known)) => *known = Arc::new(known.merge(&new)),
        _ => members.push(Value::Array(new)),
    }
}

impl Array {
    /// Whether the two say more as one array with optional keys than as alternatives. `[]` stays apart from a map,
    /// because JSON writes it differently and because the map's keys then stay certain.
    fn resembles(&self, other: &Array) -> bool {
        if self.label.is_some() && other.label.is_some() {
            return self.label == other.label;
        }
        let is_sequence = |array: &Array| {
            !array.is_object
                && !array.has_string_keys()
                && array.rest().is_none_or(|rest| matches!(rest.keys, Keys::List | Keys::Kept | Keys::Any))
        };
        match (is_sequence(self), is_sequence(other)) {
            (true, true) => true,
            // A list that holds a text key for a while must still be a list when it loses that.
            (false, false) if self.has_list_part() != other.has_list_part() => false,
            (false, false) => {
                let shared = self.entries().iter().filter(|(key, _)| other.entry(*key).is_some()).count();
                shared * 2 >= self.entries().len().min(other.entries().len())
            }
            _ => false,
        }
    }

    fn has_list_part(&self) -> bool {
        !self.is_object && (self.entry(0).is_some() || self.rest().is_some_and(|rest| rest.keys == Keys::List))
    }

    /// Key by key. A key that only one has becomes optional.
    pub fn merge(&self, other: &Array) -> Array {
        self.combine(other, |left, right| left.clone().join(right.clone()), false)
    }

    pub(crate) fn widen(&self, after: &Array) -> Array {
        self.combine(after, Value::widen, true)
    }

    fn combine(&self, other: &Array, both: impl Fn(&Value, &Value) -> Value, repeats: bool) -> Array {
        let alone = |entry: &Entry| entry.clone().optional_if(entry.presence != Presence::Implied);
        let mut twins = other.entries().iter();
        let mut shared = 0;
        let mut merged = self.filter_map(|key, entry| {
            let in_step = twins.next().filter(|(twin_key, _)| *twin_key == key).map(|(_, twin)| twin);
            let Some(twin) = in_step.or_else(|| other.entry(key)) else { return Some(alone(entry)) };
            shared += 1;
            let presence = match (entry.presence, twin.presence) {
                (left, right) if left == right => left,
                (Presence::Maybe, _) | (_, Presence::Maybe) => Presence::Maybe,
                _ => Presence::Always,
            };
            // A comment with tags may restrict the audience, so it must outlive a plain one.
            let tagged = twin.doc.as_ref().filter(|doc| doc.raw.contains('@'));
            let doc = tagged.or(entry.doc.as_ref()).or(twin.doc.as_ref()).cloned();
            Some(Entry { value: both(&entry.value, &twin.value), presence, doc, origin: entry.origin })
        });
        if shared < other.entries().len() {
            let appended = repeats && other.is_list();
            for (key, entry) in other.entries().iter().filter(|(key, _)| self.entry(*key).is_none()) {
                match key {
                    Key::Int(_) if appended => merged.add_rest(Keys::List, counted(&entry.value)),
                    _ if merged.entries().len() >= limits::MERGED_KEYS => {
                        merged.add_rest(Keys::of(&(*key).into()), entry.value.generalized());
                    }
                    _ => merged.add_new(*key, alone(entry)),
                }
            }
        }
        match (self.rest(), other.rest()) {
            (Some(left), Some(right)) => merged.add_rest(left.keys.join(right.keys), both(&left.value, &right.value)),
            (Some(only), None) | (None, Some(only)) => merged.add_rest(only.keys, only.value.clone()),
            (None, None) => {}
        }
        merged.label = self.label.filter(|_| self.label == other.label);
        merged.is_object = self.is_object && other.is_object;
        merged
    }
}

/// A number appended in the first turn of a loop may be a counter.
fn counted(value: &Value) -> Value {
    if matches!(value, Value::Int(_)) { Value::INT } else { value.clone() }
}
