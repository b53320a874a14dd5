//! Calls: from the syntax to the function that is meant.

mod args;
mod cached;
mod callable;
mod escape;
mod invoke;
mod method;
mod overrides;
mod pure;
mod repeated;

use std::sync::Arc;

pub use args::Args;
pub use callable::Callable;
use oa_php::Name;
use oa_php::ast::{Arg, Callee, ClassRef, Function, GlobalName};
pub(crate) use pure::PureCall;
pub(crate) use repeated::{EarlierCalls, Read};

use crate::expression::short_circuits;
use crate::frame::Scope;
use crate::runtime::Family;
use crate::{Interceptor, Machine, Native, Outcome, Unknown, Value};

#[derive(Clone)]
pub(crate) enum Target<'r> {
    Native(&'r Native, Name),
    Family(Family, Name),
    Code(Arc<Function>),
}

impl<'r> Machine<'r> {
    pub(crate) fn call_expression(&mut self, callee: &Callee, args: &[Arg], is_discarded: bool) -> Value {
        self.call_syntax(callee, args, |values| values.is_discarded = is_discarded).0
    }

    /// Also gives each of the callee's returns by itself, unless they do not add up to the result.
    pub(crate) fn call_for_outcomes(&mut self, callee: &Callee, args: &[Arg]) -> (Value, Vec<Outcome>) {
        if !self.spend(1) {
            return (self.reach_limit("steps"), Vec::new());
        }
        let (value, mut args) = self.call_syntax(callee, args, |values| values.outcomes = Some(Vec::new()));
        let outcomes = args.outcomes_of(&value);
        (value, outcomes)
    }

    fn call_syntax(&mut self, callee: &Callee, syntax: &[Arg], prepare: impl FnOnce(&mut Args)) -> (Value, Args) {
        let line = self.frame.location.line;
        let (subject, names) = match callee {
            Callee::Function(_) => (Value::Null, Value::Null),
            Callee::Method { object, name, .. } => (self.eval(object), self.member_names(name)),
            Callee::Static { class, name } => (self.class_of(class), self.member_names(name)),
            Callee::Value(callable) => (self.eval(callable), Value::Null),
        };
        let mut args = self.arguments(syntax);
        prepare(&mut args);
        if !self.is_live() {
            return (Value::Never, args);
        }
        self.frame.location.line = line;
        let result = match callee {
            Callee::Function(name) => self.call_global(*name, &mut args),
            Callee::Value(_) => self.call_value(&subject, &mut args),
            Callee::Method { object, nullsafe, .. } => {
                let gives_null = subject.members().iter().any(Value::is_null) && (*nullsafe || short_circuits(object));
                let result = match subject {
                    Value::Null if gives_null => Value::Never,
                    _ => self
                        .for_each_name(&names, &mut args, |machine, name, args| machine.dispatch(&subject, name, args)),
                };
                if gives_null { result.or_null() } else { result }
            }
            Callee::Static { class, .. } => {
                let forwards = matches!(class, ClassRef::SelfClass | ClassRef::Static | ClassRef::Parent);
                self.for_each_member(&subject, |machine, class| match class.class().or(class.as_name()) {
                    Some(class) => machine.for_each_name(&names, &mut args, |machine, name, args| {
                        machine.dispatch_static(class, name, args, forwards)
                    }),
                    None => {
                        let result = machine.unknown_from(class, "the class is computed at run time", Name::default());
                        machine.call_unknown(names.as_name().unwrap_or_default(), &mut args, result)
                    }
                })
            }
        };
        self.write_back(syntax, &mut args);
        (result, args)
    }

    fn for_each_name(
        &mut self,
        names: &Value,
        args: &mut Args,
        mut call: impl FnMut(&mut Self, Name, &mut Args) -> Value,
    ) -> Value {
        self.for_each_member(names, |machine, name| match name.as_name() {
            Some(name) => call(machine, name, args),
            None => {
                let result = machine.unknown_from(name, "the method's name is computed at run time", Name::default());
                machine.call_unknown(Name::default(), args, result)
            }
        })
    }

    /// One member after the other, not side by side: a method then changes its own receiver for certain.
    pub fn for_each_member(&mut self, value: &Value, mut work: impl FnMut(&mut Self, &Value) -> Value) -> Value {
        let Value::Union(members) = value else { return work(self, value) };
        let (mut result, mut survives) = (Value::Never, false);
        for member in members.iter() {
            let value = self.attempt(|machine| {
                let value = machine.doubting(true, |machine| work(machine, member));
                survives |= machine.is_live();
                value
            });
            result = result.join(value);
        }
        if !survives {
            self.state.take();
        }
        result
    }

    /// What stands in for a method of this class, or without one, for a function.
    pub fn interceptor(&mut self, class: Option<Name>, name: Name) -> Option<&'r Interceptor> {
        let all = Some(&self.runtime.interceptors).filter(|all| !all.is_empty())?;
        let is_meant = |owner: Option<Name>, machine: &mut Self| match class.zip(owner) {
            Some((class, owner)) => machine.is_subclass(class, owner),
            None => class == owner,
        };
        all.get(&name.folded())?.iter().find(|(owner, _)| is_meant(*owner, self)).map(|(_, instead)| instead)
    }

    fn call_global(&mut self, name: GlobalName, args: &mut Args) -> Value {
        if let Some(instead) = self.interceptor(None, name.name).or_else(|| self.interceptor(None, name.fallback?)) {
            return instead(self, &Value::Null, args);
        }
        match self.find_function(name) {
            Some(Target::Native(native, name)) => self.call_native(native, name, args),
            Some(Target::Family(family, name)) => family(self, name, args),
            Some(Target::Code(function)) => self.invoke(Callable::new(function, Scope::default()), args),
            None => {
                let name = name.fallback.unwrap_or(name.name);
                self.call_unknown(name, args, self.unknown(Unknown::MISSING_FUNCTION, name))
            }
        }
    }

    pub fn call_function(&mut self, name: Name, args: impl Into<Args>) -> Value {
        self.call_function_with(name, &mut args.into())
    }

    /// What the function assigns to its by-reference parameters stays in `args`.
    pub fn call_function_with(&mut self, name: Name, args: &mut Args) -> Value {
        self.call_global(GlobalName { name, fallback: None }, args)
    }

    pub fn has_function(&mut self, name: Name) -> bool {
        self.find_function(GlobalName { name, fallback: None }).is_some()
    }

    fn find_function(&mut self, name: GlobalName) -> Option<Target<'r>> {
        // `\A\f()` and `f()` in the namespace A may mean different functions.
        let key = (name.name, name.fallback.is_some());
        if let Some(known) = self.functions.get(&key) {
            return known.clone();
        }
        let native = |name: Name| self.runtime.native(name).map(|native| Target::Native(native, name));
        let code = |name: Name| {
            let included = || self.declared.functions.get(&name.folded()).cloned();
            self.project().function(name).or_else(included).map(Target::Code)
        };
        let global = name.fallback.unwrap_or(name.name);
        let family = || self.runtime.family(global).map(|(family, name)| Target::Family(family, name));
        let target = native(name.name)
            .or_else(|| native(global))
            .or_else(family)
            .or_else(|| code(name.name))
            .or_else(|| name.fallback.and_then(code));
        self.functions.insert(key, target.clone());
        target
    }
}
