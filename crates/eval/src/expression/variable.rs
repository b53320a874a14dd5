//! Local and global variables.

use oa_php::Name;

use crate::state::Local;
use crate::{Array, Keys, Machine, Value, name};

pub(crate) const UNDEFINED: &str = "`${}` is not defined here";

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

    pub(super) fn content(&self, local: &Local) -> Value {
        match &local.place {
            Some(place) => self.read_place(place).join(local.value.clone()),
            None => local.value.clone(),
        }
    }

    fn undefined(&mut self, name: Name, is_quiet: bool) -> Value {
        match name.as_str() {
            "_GET" => self.probe(name!("query")),
            "_POST" => self.probe(name!("body")),
            "_REQUEST" => self.probe(name!("input")),
            "_FILES" => self.probe(name!("file")),
            "_COOKIE" => self.probe(name!("cookie")),
            "_ENV" => self.environment(),
            "GLOBALS" => Value::map(self.declared.globals.iter().map(|local| (local.name, self.content(local)))),
            "_SERVER" | "_SESSION" => self.unknown("`${}` is filled at run time", name),
            _ if is_quiet => Value::Null,
            _ => self.unknown(UNDEFINED, name),
        }
    }

    fn environment(&self) -> Value {
        let mut env: Vec<_> = self.runtime.env.iter().map(|(name, value)| (*name, value.clone())).collect();
        env.sort_by_key(|(name, _)| *name);
        let mut variables = Array::default();
        env.into_iter().for_each(|(name, value)| variables.set(name, value));
        if self.is_world_open() {
            variables.add_rest(Keys::Str, Value::STRING);
        }
        variables.into()
    }

    pub fn set_variable(&mut self, name: Name, value: Value) {
        if !self.is_live() {
            return;
        }
        let local = self.state.locals.get_mut(name);
        local.maybe_unset = false;
        match local.place.clone() {
            Some(place) => {
                local.value = Value::Never;
                self.write_place(&place, value);
            }
            None => local.value = value,
        }
    }

    /// Moves the value out, so that it can be changed without a copy. The caller sets it again.
    pub(super) fn take_variable(&mut self, name: Name) -> Value {
        match self.state.locals.get(name) {
            Some(local) if local.place.is_none() => std::mem::take(&mut self.state.locals.get_mut(name).value),
            _ => self.variable(name, true),
        }
    }
}
