//! Local and global variables.

use oa_php::Name;

use crate::state::Local;
use crate::{Key, Machine, Making, ObjectRef, Value, name};

/// The one property of the object that holds a variable captured by reference.
const CONTENT: Key = Key::Int(0);

impl Machine<'_> {
    pub(crate) fn this(&self) -> Value {
        let this = self.frame.scope.this.clone();
        this.unwrap_or_else(|| self.unknown("it is not known what `$this` is here", Name::default()))
    }

    /// A variable that only some paths set is taken to be set, unless the read is quiet.
    pub fn variable(&mut self, name: Name, is_quiet: bool) -> Value {
        let Some(local) = self.state.locals.get(name) else { return self.undefined(name, is_quiet) };
        let value = self.content(local);
        if is_quiet && local.maybe_unset { value.or_null() } else { value }
    }

    /// `None` for a variable that is not set, and with the value, whether it is on every path.
    pub fn defined_variable(&self, name: Name) -> Option<(Value, bool)> {
        self.state.locals.get(name).map(|local| (self.content(local), !local.maybe_unset))
    }

    fn content(&self, local: &Local) -> Value {
        let in_cell = local.cell.and_then(|cell| self.heap().get(cell)?.properties.get(CONTENT));
        in_cell.unwrap_or(&local.value).clone()
    }

    fn undefined(&mut self, name: Name, is_quiet: bool) -> Value {
        match name.as_str() {
            "_GET" => self.probe(name!("query")),
            "_POST" => self.probe(name!("body")),
            "_REQUEST" => self.probe(name!("input")),
            "_FILES" => self.probe(name!("file")),
            "_COOKIE" => self.probe(name!("cookie")),
            "_ENV" => Value::map(self.sorted_env()),
            "GLOBALS" => Value::map(self.declared.globals.iter().map(|local| (local.name, self.content(local)))),
            "_SERVER" | "_SESSION" => self.unknown("`${}` is filled at run time", name),
            _ if is_quiet => Value::Null,
            _ => self.unknown("`${}` is not defined here", name),
        }
    }

    fn sorted_env(&self) -> Vec<(Name, Value)> {
        let mut env: Vec<_> = self.runtime.env.iter().map(|(name, value)| (*name, value.clone())).collect();
        env.sort_by_key(|(name, _)| *name);
        env
    }

    pub fn set_variable(&mut self, name: Name, value: Value) {
        if !self.is_live() {
            return;
        }
        let local = self.state.locals.get_mut(name);
        local.maybe_unset = false;
        match local.cell {
            Some(cell) => self.heap_mut().get_mut(cell).properties.set(CONTENT, value),
            None => local.value = value,
        }
    }

    /// Moves the value out, so that it can be changed without a copy. The caller sets it again.
    pub(super) fn take_variable(&mut self, name: Name) -> Value {
        match self.state.locals.get(name) {
            Some(local) if local.cell.is_none() => std::mem::take(&mut self.state.locals.get_mut(name).value),
            _ => self.variable(name, true),
        }
    }

    /// The variable as a closure holds it by reference.
    pub(crate) fn share_variable(&mut self, name: Name) -> Local {
        if self.state.locals.get_mut(name).cell.is_none() {
            let value = self.variable(name, true);
            let cell: ObjectRef = self.allocate(name!("reference "), Making::Exact);
            self.state.locals.get_mut(name).cell = Some(cell);
            self.set_variable(name, value);
        }
        self.state.locals.get_mut(name).clone()
    }

    /// A copy: what a function assigns to a global is not seen outside it.
    pub fn global(&self, name: Name) -> Value {
        let top_level = self.declared.globals.iter().find(|local| local.name == name);
        top_level.map_or_else(|| self.unknown("the global `${}` is not defined", name), |local| self.content(local))
    }
}
