//! The keys of an array: one that is known, and the type of those that are not.

use std::fmt;

use oa_php::Name;

use super::Value;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Key {
    Int(i64),
    Str(Name),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keys {
    /// 0, 1, 2 and so on.
    List,
    /// Those of a list that was filtered or sorted with its keys. In JSON, a list or an object.
    Kept,
    /// Integers or strings that the code chose. In JSON, an object.
    Int,
    Str,
    /// Nothing is known: it may be a list or a map.
    Any,
}

impl Keys {
    pub fn join(self, other: Keys) -> Keys {
        match (self, other) {
            _ if self == other => self,
            (Keys::Kept, Keys::List | Keys::Int) | (Keys::List | Keys::Int, Keys::Kept) => Keys::Kept,
            (Keys::Int, Keys::Str) | (Keys::Str, Keys::Int) => Keys::Str,
            _ => Keys::Any,
        }
    }

    /// The type of one key.
    pub fn value(self) -> Value {
        match self {
            Keys::List | Keys::Kept | Keys::Int => Value::INT,
            Keys::Str => Value::STRING,
            Keys::Any => Value::INT.join(Value::STRING),
        }
    }

    /// The keys that an array gains when something is stored under `key`.
    pub fn of(key: &Value) -> Keys {
        let is_int = |member: &Value| matches!(member, Value::Int(_));
        match (key.members().iter().any(is_int), key.members().iter().any(|member| matches!(member, Value::Str(_)))) {
            (true, false) => Keys::Int,
            (true, true) => Keys::Any,
            _ => Keys::Str,
        }
    }
}

impl Key {
    pub fn to_name(self) -> Name {
        match self {
            Key::Int(index) => Name::from(&index.to_string()),
            Key::Str(name) => name,
        }
    }
}

/// As PHP does, a string that spells an integer becomes one.
impl From<Name> for Key {
    fn from(name: Name) -> Self {
        let may_be_integer = name.as_bytes().first().is_some_and(|first| first.is_ascii_digit() || *first == b'-');
        match may_be_integer.then(|| name.parse::<i64>()) {
            Some(Ok(index)) if index.to_string() == name.as_str() => Key::Int(index),
            _ => Key::Str(name),
        }
    }
}

impl From<&str> for Key {
    fn from(name: &str) -> Self {
        Name::from(name).into()
    }
}

impl From<i64> for Key {
    fn from(index: i64) -> Self {
        Key::Int(index)
    }
}

impl From<Key> for Value {
    fn from(key: Key) -> Self {
        match key {
            Key::Int(index) => index.into(),
            Key::Str(name) => name.into(),
        }
    }
}

impl fmt::Display for Key {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Key::Int(index) => index.fmt(formatter),
            Key::Str(name) => name.fmt(formatter),
        }
    }
}
