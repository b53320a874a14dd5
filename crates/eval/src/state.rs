//! All that differs between two paths through a function.

use std::rc::Rc;
use std::sync::Arc;

use oa_php::Name;
use smallvec::SmallVec;

use crate::expression::{Fact, Place};
use crate::{Heap, Value};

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

    /// Gives whether a variable that both have was changed.
    fn combine(&mut self, other: &Locals, both: impl Fn(&Value, &Value) -> Value) -> bool {
        if std::ptr::eq(self.all(), other.all()) {
            return false;
        }
        self.retain_facts(|fact| other.facts().contains(fact));
        let variables = &mut self.known_mut().variables;
        let (mut changed, mut shared) = (false, 0);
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
                let value = both(&local.value, &twin.value);
                changed |= value != local.value;
                local.value = value;
            }
        }
        if shared < other.all().len() {
            for twin in other.all() {
                if variables.iter().all(|local| local.name != twin.name) {
                    variables.push(Local { maybe_unset: true, ..twin.clone() });
                }
            }
        }
        changed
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

    /// Makes this, the state before a loop, hold after any number of turns. Gives whether that changed it.
    pub fn widen(&mut self, after: &State) -> bool {
        after.is_live && (self.locals.combine(&after.locals, Value::widen) | self.heap.widen(&after.heap))
    }
}
