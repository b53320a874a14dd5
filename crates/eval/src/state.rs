//! All that differs between two paths through a function.

use std::rc::Rc;
use std::sync::Arc;

use oa_php::Name;
use smallvec::SmallVec;

use crate::expression::{Fact, Place};
use crate::{Array, Heap, Value, limits};

/// How much a turn of a loop showed, from least to most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Change {
    None,
    /// Only further objects of classes that were there already.
    Objects,
    /// A new key, type or value inside an array or an object.
    Inside,
    /// A variable took a new type or value.
    Variable,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct State {
    pub locals: Locals,
    pub heap: Heap,
    /// False once the path has returned, thrown or jumped.
    pub is_live: bool,
}

/// Paths share them until one makes a change.
#[derive(Clone, Debug, Default)]
pub(crate) struct Locals(Option<Rc<Known>>);

#[derive(Clone, Debug, Default)]
struct Known {
    variables: SmallVec<[Local; 4]>,
    /// What conditions have shown about getters and magic properties, which have no stored value to narrow.
    facts: Vec<Fact>,
}

#[derive(Clone, Debug)]
pub struct Local {
    pub(crate) name: Name,
    pub(crate) value: Value,
    pub(crate) maybe_unset: bool,
    /// Where a shared variable's value lives. `value` is then only what it is on paths that did not share it.
    pub(crate) place: Option<Arc<Place>>,
}

impl Local {
    pub(crate) fn new(name: Name, value: Value) -> Self {
        Self { name, value, maybe_unset: false, place: None }
    }
}

impl From<Vec<Local>> for Locals {
    fn from(variables: Vec<Local>) -> Self {
        Self((!variables.is_empty()).then(|| Rc::new(Known { variables: variables.into(), facts: Vec::new() })))
    }
}

impl Locals {
    pub fn all(&self) -> &[Local] {
        self.0.as_ref().map_or(&[], |known| &known.variables)
    }

    fn known_mut(&mut self) -> &mut Known {
        Rc::make_mut(self.0.get_or_insert_default())
    }

    pub fn facts(&self) -> &[Fact] {
        self.0.as_ref().map_or(&[], |known| &known.facts)
    }

    pub fn add_fact(&mut self, fact: Fact) {
        if !self.facts().contains(&fact) {
            self.known_mut().facts.push(fact);
        }
    }

    pub fn retain_facts(&mut self, keeps: impl Fn(&Fact) -> bool) {
        if !self.facts().iter().all(&keeps) {
            self.known_mut().facts.retain(keeps);
        }
    }

    pub fn get(&self, name: Name) -> Option<&Local> {
        self.all().iter().find(|local| local.name == name)
    }

    pub fn get_mut(&mut self, name: Name) -> &mut Local {
        let variables = &mut self.known_mut().variables;
        let index = variables.iter().position(|local| local.name == name).unwrap_or_else(|| {
            variables.push(Local::new(name, Value::Null));
            variables.len() - 1
        });
        &mut variables[index]
    }

    pub fn remove(&mut self, name: Name) {
        self.known_mut().variables.retain(|local| local.name != name);
    }

    /// `both` gets the values of each variable that both have, where they differ.
    fn combine(&mut self, other: &Locals, mut both: impl FnMut(&Value, &Value) -> Value) {
        if std::ptr::eq(self.all(), other.all()) {
            return;
        }
        self.retain_facts(|fact| other.facts().contains(fact));
        let variables = &mut self.known_mut().variables;
        let mut shared = 0;
        for (index, local) in variables.iter_mut().enumerate() {
            let in_step = other.all().get(index).filter(|twin| twin.name == local.name);
            let Some(twin) = in_step.or_else(|| other.get(local.name)) else {
                local.maybe_unset = true;
                continue;
            };
            shared += 1;
            local.maybe_unset |= twin.maybe_unset;
            local.place = local.place.take().or_else(|| twin.place.clone());
            if local.value != twin.value {
                local.value = both(&local.value, &twin.value);
            }
        }
        if shared < other.all().len() {
            for twin in other.all() {
                if variables.iter().all(|local| local.name != twin.name) {
                    variables.push(Local { maybe_unset: true, ..twin.clone() });
                }
            }
        }
    }

    pub fn join(&mut self, other: &Locals) {
        self.combine(other, |left, right| left.clone().join(right.clone()));
    }
}

impl State {
    /// Leaves this path dead.
    pub fn take(&mut self) -> State {
        std::mem::take(self)
    }

    pub fn join(&mut self, other: State) {
        if !other.is_live {
            return;
        }
        if !self.is_live {
            *self = other;
        } else {
            self.locals.join(&other.locals);
            self.heap.join(&other.heap);
        }
    }

    /// Makes this, the state before a turn of a loop, hold after it too.
    pub fn widen(&mut self, after: &State) -> Change {
        let mut change = Change::None;
        if !after.is_live {
            return change;
        }
        self.locals.combine(&after.locals, |before, after| {
            let widened = before.widen(after);
            if !before.covers(&widened, 0) {
                change = Change::Variable;
            } else if !before.covers(&widened, limits::VALUE_DEPTH) {
                change = change.max(Change::Inside);
            } else if widened != *before {
                change = change.max(Change::Objects);
            }
            widened
        });
        self.heap.combine(&after.heap, |before, after| {
            let widened = before.widen(after);
            if !before.covers(&widened, limits::VALUE_DEPTH) {
                change = change.max(Change::Inside);
            } else if widened != *before {
                change = change.max(Change::Objects);
            }
            widened
        });
        change
    }

    /// As [`State::widen`], but what has grown becomes `unknown`, and so cannot grow again. Gives whether any did.
    pub fn havoc(&mut self, after: &State, unknown: &Value) -> bool {
        if !after.is_live {
            return false;
        }
        let mut has_grown = false;
        let mut settle = |before: &Value, after: &Value| {
            if before.covers(&before.widen(after), limits::VALUE_DEPTH) {
                return before.clone();
            }
            has_grown = true;
            unknown.clone()
        };
        self.locals.combine(&after.locals, &mut settle);
        self.heap.combine(&after.heap, |before: &Array, after| {
            let mut settled = before.widen(after);
            for (key, entry) in before.entries() {
                if let Some(new) = after.get(*key) {
                    let presence = settled.entry(*key).map_or(entry.presence, |it| it.presence);
                    settled.set(*key, settle(&entry.value, new));
                    settled.set_presence(*key, presence);
                }
            }
            settled
        });
        has_grown
    }
}
