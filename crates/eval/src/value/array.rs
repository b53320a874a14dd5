//! A PHP array: the keys that the source fixes, in order, and a type for any others.

use std::sync::Arc;

use oa_php::{Doc, Location, Name};

use super::{Key, Keys, Text, Unknown, Value};
use crate::limits;

#[derive(Clone, Debug, Default)]
pub struct Array {
    entries: Vec<(Key, Entry)>,
    rest: Option<Rest>,
    /// Says which class or transformer made this shape. Adding or removing a key clears it.
    pub label: Option<Label>,
    /// In JSON it is an object even when empty.
    pub is_object: bool,
    /// Only a docblock says that it is an array. Many write `User[]` for a collection.
    pub(crate) is_hinted: bool,
    pub(crate) cursor: Cursor,
    /// It reached a limit on size or depth.
    pub(crate) has_overflowed: bool,
    /// False if no object or closure was ever stored in it, at any depth.
    pub(crate) may_hold_objects: bool,
    next_index: i64,
    depth: u8,
    weight: u32,
}

#[derive(Clone, Debug, Default)]
pub struct Entry {
    pub value: Value,
    pub presence: Presence,
    pub doc: Option<Arc<Doc>>,
    pub origin: Option<Location>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Presence {
    #[default]
    Always,
    /// Set on some paths only.
    Maybe,
    /// A property's first value, stored when it was first read. A path that never read it has the same.
    Implied,
}

/// Which element `current` and `key` give.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Cursor {
    #[default]
    First,
    Last,
    Anywhere,
}

/// Any number of further elements, perhaps none.
#[derive(Clone, Debug, PartialEq)]
pub struct Rest {
    pub keys: Keys,
    pub value: Value,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Label {
    Class(Name),
    /// A shape that has a name and no class.
    Named(Name),
    /// Stands for the enclosing shape of this class, and has no entries of its own.
    Recursion(Name),
}

impl Array {
    pub fn with_capacity(entries: usize) -> Self {
        Self { entries: Vec::with_capacity(entries), ..Self::default() }
    }

    pub fn of(keys: Keys, value: Value) -> Self {
        let mut array = Self::default();
        array.add_rest(keys, value);
        array
    }

    /// An unknown value, once it is known to be an array.
    pub fn from_unknown(unknown: &Arc<Unknown>) -> Self {
        Self::of(Keys::Any, Value::Unknown(unknown.child(crate::name!("*"))))
    }

    pub fn entries(&self) -> &[(Key, Entry)] {
        &self.entries
    }

    pub fn rest(&self) -> Option<&Rest> {
        self.rest.as_ref()
    }

    pub fn entry(&self, key: impl Into<Key>) -> Option<&Entry> {
        self.position(key.into()).map(|index| &self.entries[index].1)
    }

    pub fn get(&self, key: impl Into<Key>) -> Option<&Value> {
        self.entry(key).map(|entry| &entry.value)
    }

    fn position(&self, key: Key) -> Option<usize> {
        if let Key::Int(index) = key {
            if index >= self.next_index {
                return None;
            }
            let guess = usize::try_from(index).ok();
            if guess.and_then(|guess| self.entries.get(guess)).is_some_and(|(known, _)| *known == key) {
                return guess;
            }
        }
        self.entries.iter().position(|(known, _)| *known == key)
    }

    /// Those of the known keys, then that of the rest.
    pub fn values(&self) -> impl Iterator<Item = &Value> {
        self.entries.iter().map(|(_, entry)| &entry.value).chain(self.rest.iter().map(|rest| &rest.value))
    }

    pub fn any_value(&self) -> Value {
        Value::union(self.values().cloned())
    }

    pub fn any_key(&self) -> Value {
        let known = self.entries.iter().map(|(key, _)| Value::from(*key));
        Value::union(known.chain(self.rest.iter().map(|rest| rest.keys.value())))
    }

    /// Whether exactly the known keys are there.
    pub fn is_exact(&self) -> bool {
        self.rest.is_none() && self.entries.iter().all(|(_, entry)| !entry.is_optional())
    }

    /// Whether it is `[]` for certain.
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty() && self.rest.is_none()
    }

    pub fn has_certain_entry(&self) -> bool {
        self.entries.iter().any(|(_, entry)| !entry.is_optional())
    }

    /// Whether JSON would write it with brackets.
    pub fn is_list(&self) -> bool {
        !self.is_object
            && self.rest.as_ref().is_none_or(|rest| rest.keys == Keys::List)
            && (0..).zip(&self.entries).all(|(index, (key, _))| *key == Key::Int(index))
    }

    pub fn has_string_keys(&self) -> bool {
        self.entries.iter().any(|(key, _)| matches!(key, Key::Str(_)))
    }

    pub fn set(&mut self, key: impl Into<Key>, value: Value) {
        self.insert(key.into(), Entry::new(value));
    }

    /// An entry that was there keeps its place, and its comment unless the new one has one. An optional entry does
    /// not replace it but joins it.
    pub fn insert(&mut self, key: Key, mut entry: Entry) {
        entry.value = self.admit(entry.value);
        match self.position(key) {
            Some(index) => {
                let old = std::mem::take(&mut self.entries[index].1);
                self.weight = self.weight.saturating_sub(old.value.weight());
                if entry.is_optional() {
                    entry.presence = old.presence;
                    entry.value = old.value.join(entry.value);
                }
                entry.doc = entry.doc.or(old.doc);
                entry.origin = entry.origin.or(old.origin);
                self.entries[index].1 = entry;
            }
            None if self.entries.len() >= limits::ARRAY_KEYS => {
                self.has_overflowed = true;
                self.add_rest(if self.is_list() { Keys::List } else { Keys::Any }, entry.value.generalized());
            }
            None => {
                if let Key::Int(index) = key {
                    self.next_index = self.next_index.max(index.saturating_add(1));
                }
                self.label = None;
                self.entries.push((key, entry));
            }
        }
    }

    pub fn push(&mut self, value: Value) {
        self.push_entry(Entry::new(value));
    }

    pub fn push_entry(&mut self, entry: Entry) {
        match &self.rest {
            Some(rest) => self.add_rest(rest.keys, entry.value),
            // What follows a negative key depends on PHP's version.
            None if self.next_index == 0 && self.entries().iter().any(|(key, _)| matches!(key, Key::Int(..0))) => {
                self.add_rest(Keys::Int, entry.value);
            }
            None => self.insert(Key::Int(self.next_index), entry),
        }
    }

    pub fn add_rest(&mut self, keys: Keys, value: Value) {
        if value.is_never() {
            return;
        }
        let old = self.rest.take();
        self.weight = self.weight.saturating_sub(old.as_ref().map_or(0, |old| old.value.weight()));
        let (keys, value) = match old {
            Some(old) => (old.keys.join(keys), old.value.join(value)),
            None => (keys, value),
        };
        self.rest = Some(Rest { keys, value: self.admit(value) });
    }

    pub fn take_rest(&mut self) -> Option<Rest> {
        self.rest.take()
    }

    pub fn remove(&mut self, key: impl Into<Key>) -> Option<Entry> {
        let (_, entry) = self.entries.remove(self.position(key.into())?);
        self.weight = self.weight.saturating_sub(entry.value.weight());
        self.label = None;
        Some(entry)
    }

    /// Moves a value out so that it can be changed without a copy. The caller puts it back.
    pub(crate) fn take(&mut self, key: Key) -> Option<Value> {
        let index = self.position(key)?;
        let value = std::mem::take(&mut self.entries[index].1.value);
        self.weight = self.weight.saturating_sub(value.weight());
        Some(value)
    }

    pub fn set_presence(&mut self, key: impl Into<Key>, presence: Presence) {
        if let Some(index) = self.position(key.into()) {
            self.entries[index].1.presence = presence;
        }
    }

    /// Keeps keys, comments and the label. An element that becomes `Never` is left out.
    pub fn map_values(&self, mut change: impl FnMut(&Value) -> Value) -> Self {
        let mut mapped = self.filter_map(|_, entry| Some(entry.with(change(&entry.value))));
        if let Some(rest) = &self.rest {
            mapped.add_rest(rest.keys, change(&rest.value));
        }
        mapped
    }

    /// With every key optional.
    pub fn loosened(&self) -> Self {
        let mut loose = self.filter_map(|_, entry| Some(entry.clone().optional_if(true)));
        self.rest().inspect(|rest| loose.add_rest(rest.keys, rest.value.clone()));
        loose
    }

    /// Any selection of the elements.
    pub fn selection(&self) -> Self {
        if self.is_list() { Self::of(Keys::List, self.any_value()) } else { Self { label: None, ..self.loosened() } }
    }

    /// The known entries, changed or left out, without the rest.
    pub fn filter_map(&self, mut change: impl FnMut(Key, &Entry) -> Option<Entry>) -> Self {
        let mut mapped =
            Self { label: self.label, is_object: self.is_object, ..Self::with_capacity(self.entries.len()) };
        for (key, entry) in &self.entries {
            if let Some(entry) = change(*key, entry).filter(|entry| !entry.value.is_never()) {
                mapped.add_new(*key, entry);
            }
        }
        mapped
    }

    /// For a key that the caller knows not to be there.
    pub(super) fn add_new(&mut self, key: Key, mut entry: Entry) {
        if let Key::Int(index) = key {
            self.next_index = self.next_index.max(index.saturating_add(1));
        }
        entry.value = self.admit(entry.value);
        self.entries.push((key, entry));
    }

    /// As `array_merge` and `...` do: string keys replace, integer keys are appended.
    pub fn append(&mut self, other: &Array) {
        for (key, entry) in &other.entries {
            match key {
                Key::Int(_) => self.push_entry(entry.clone()),
                Key::Str(_) => self.insert(*key, entry.clone()),
            }
        }
        if let Some(rest) = &other.rest {
            if matches!(rest.keys, Keys::Str | Keys::Any) {
                self.may_overwrite(&rest.value, |key| matches!(key, Key::Str(_)) && other.entry(key).is_none());
            }
            let keys = if matches!(rest.keys, Keys::Int | Keys::Kept) { Keys::List } else { rest.keys };
            self.add_rest(keys, rest.value.clone());
        }
    }

    /// For a write under a key that is not known. An unknown leaves the known types alone: it shows in the rest.
    pub(crate) fn may_overwrite(&mut self, value: &Value, may_be_meant: impl Fn(Key) -> bool) {
        if !value.is_plain() || value.as_unknown().is_some() {
            return;
        }
        let keys: Vec<Key> = self.entries.iter().map(|(key, _)| *key).filter(|key| may_be_meant(*key)).collect();
        for key in keys {
            self.insert(key, Entry::new(value.clone()).optional_if(true));
        }
    }

    /// As `+` does: keys that are there stay.
    pub fn add_missing(&mut self, other: &Array) {
        for (key, entry) in &other.entries {
            match self.entry(*key) {
                None => self.insert(*key, entry.clone()),
                Some(own) if own.is_optional() => {
                    let value = own.value.clone().join(entry.value.clone());
                    self.insert(*key, Entry { value, ..entry.clone() });
                }
                Some(_) => {}
            }
        }
        if let Some(rest) = &other.rest {
            self.add_rest(rest.keys, rest.value.clone());
        }
    }

    /// What may stand under a key, and whether something does for certain. `Never` means that nothing does.
    pub fn lookup(&self, key: &Value) -> (Value, bool) {
        if let Some(key) = key.to_key() {
            return self.lookup_key(key);
        }
        let (mut found, mut is_certain) = (Value::Never, true);
        for member in key.members() {
            let (value, certain) = match member.to_key() {
                Some(key) => self.lookup_key(key),
                None => (self.any_value(), false),
            };
            found = found.join(value);
            is_certain &= certain;
        }
        (found, is_certain)
    }

    pub(crate) fn lookup_key(&self, key: Key) -> (Value, bool) {
        if let Some(entry) = self.entry(key) {
            return (entry.value.clone(), !entry.is_optional());
        }
        let rest = self.rest.as_ref().filter(|rest| !matches!((rest.keys, key), (Keys::List, Key::Str(_))));
        (rest.map_or(Value::Never, |rest| rest.value.under_key(key)), false)
    }

    /// Keeps what is stored within the limits.
    fn admit(&mut self, value: Value) -> Value {
        self.may_hold_objects |= value.may_hold_objects();
        let (depth, weight) = (value.depth(), value.weight());
        if depth >= limits::VALUE_DEPTH || (weight > 1 && self.weight.saturating_add(weight) > limits::ARRAY_WEIGHT) {
            self.has_overflowed = true;
            return Value::unknown("an array grows past the limit on size or depth");
        }
        self.depth = self.depth.max(depth);
        self.weight = self.weight.saturating_add(weight);
        value
    }
}

impl PartialEq for Array {
    fn eq(&self, other: &Self) -> bool {
        let same = |((left_key, left), (right_key, right)): (&(Key, Entry), &(Key, Entry))| {
            left_key == right_key && left.is_optional() == right.is_optional() && left.value == right.value
        };
        self.entries.len() == other.entries.len()
            && (self.label, self.is_object) == (other.label, other.is_object)
            && self.entries.iter().zip(&other.entries).all(same)
            && self.rest == other.rest
    }
}

impl Value {
    pub(crate) fn depth(&self) -> u8 {
        match self {
            Value::Array(array) => array.depth + 1,
            Value::Str(Text::Json(data)) => data.depth() + 1,
            Value::Union(members) => members.iter().map(Value::depth).max().unwrap_or(0),
            _ => 0,
        }
    }

    fn may_hold_objects(&self) -> bool {
        self.members().iter().any(|member| match member {
            Value::Array(array) => array.may_hold_objects,
            other => matches!(other, Value::Object(_) | Value::Closure(_)),
        })
    }

    pub(crate) fn weight(&self) -> u32 {
        match self {
            Value::Array(array) => array.weight.saturating_add(1),
            Value::Str(Text::Json(data)) => data.weight(),
            Value::Union(members) => members.iter().map(Value::weight).fold(0, u32::saturating_add),
            _ => 1,
        }
    }

    /// Outside input under "any key" becomes the input under this one.
    fn under_key(&self, key: Key) -> Value {
        let (Value::Unknown(unknown), Key::Str(key)) = (self, key) else { return self.clone() };
        let mut unknown = unknown.clone();
        if unknown.probe.as_ref().is_some_and(|probe| probe.path.last().is_some_and(|last| *last == "*"))
            && let Some(last) = Arc::make_mut(&mut unknown).probe.as_mut().and_then(|probe| probe.path.last_mut())
        {
            *last = key;
        }
        Value::Unknown(unknown)
    }
}

impl Entry {
    pub fn new(value: Value) -> Self {
        Self { value, ..Self::default() }
    }

    pub fn is_optional(&self) -> bool {
        self.presence == Presence::Maybe
    }

    /// Another value with this one's presence, comment and origin.
    pub fn with(&self, value: Value) -> Self {
        Self { value, presence: self.presence, doc: self.doc.clone(), origin: self.origin }
    }

    pub fn optional_if(mut self, is_optional: bool) -> Self {
        if is_optional {
            self.presence = Presence::Maybe;
        }
        self
    }
}
