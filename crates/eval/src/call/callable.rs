//! Closures, and the strings and arrays that name something to call.

use std::sync::Arc;

use oa_php::Name;
use oa_php::ast::{Callee, Function, GlobalName};

use super::Target;
use crate::frame::Scope;
use crate::state::Local;
use crate::{Args, Closure, Machine, Outcome, TypeScope, Value, name};

/// PHP code, with all that it needs to run.
#[derive(Clone, Debug)]
pub struct Callable {
    pub function: Arc<Function>,
    pub(crate) scope: Scope,
    pub(crate) captured: Vec<Local>,
}

impl Callable {
    pub(crate) fn new(function: Arc<Function>, scope: Scope) -> Self {
        Self { function, scope, captured: Vec::new() }
    }

    pub fn this(&self) -> Option<&Value> {
        self.scope.this.as_ref()
    }

    /// For the types in its signature and docblock.
    pub fn type_scope(&self) -> TypeScope {
        self.scope.clone().into()
    }
}

impl From<Callable> for Value {
    fn from(Callable { function, scope, captured }: Callable) -> Self {
        Value::Closure(Arc::new(Closure::Code { function, scope, captured }))
    }
}

impl Machine<'_> {
    pub(crate) fn closure(&mut self, function: &Arc<Function>) -> Value {
        let mut captured = Vec::with_capacity(function.captures.len());
        for capture in &function.captures {
            if capture.by_ref {
                captured.push(self.share_variable(capture.name));
            } else if let Some((value, is_certain)) = self.defined_variable(capture.name) {
                captured.push(Local { maybe_unset: !is_certain, ..Local::new(capture.name, value) });
            }
        }
        let mut scope = self.frame.scope.clone();
        scope.this = scope.this.filter(|_| !function.is_static);
        Callable { function: function.clone(), scope, captured }.into()
    }

    pub(crate) fn callable_reference(&mut self, callee: &Callee) -> Value {
        let named = match callee {
            Callee::Function(name) => match self.find_function(*name) {
                Some(Target::Code(function)) => function.name.into(),
                _ => name.fallback.unwrap_or(name.name).into(),
            },
            Callee::Method { object, name, .. } => Value::list([self.eval(object), self.member_names(name)]),
            Callee::Static { class, name } => Value::list([self.class_of(class), self.member_names(name)]),
            Callee::Value(callable) => self.eval(callable),
        };
        self.closure_from(&named)
    }

    /// `Closure::fromCallable`.
    pub fn closure_from(&mut self, callable: &Value) -> Value {
        self.resolve_callable(callable)
            .map_or_else(|| Value::Closure(Arc::new(Closure::Named(callable.clone()))), Value::from)
    }

    /// `None` where the value leads to no PHP code: to a native, to `__call`, or nowhere.
    pub fn resolve_callable(&mut self, callable: &Value) -> Option<Callable> {
        match callable {
            Value::Closure(closure) => match &**closure {
                Closure::Code { function, scope, captured } => {
                    Some(Callable { function: function.clone(), scope: scope.clone(), captured: captured.clone() })
                }
                Closure::Named(named) => self.resolve_callable(named),
            },
            Value::Object(_) => self.method(callable, name!("__invoke")),
            _ => match split_callable(callable) {
                Some((receiver, name)) => self.method(&receiver, name),
                None => match self.find_function(global(callable.as_str()?))? {
                    Target::Code(function) => Some(Callable::new(function, Scope::default())),
                    Target::Native(..) | Target::Family(..) => None,
                },
            },
        }
    }

    /// `is_callable`, for one member of a union.
    pub fn is_callable(&mut self, value: &Value) -> Option<bool> {
        match value {
            Value::Closure(_) => Some(true),
            Value::Unknown(_) => None,
            Value::Str(_) if !value.is_constant() => None,
            _ => Some(
                self.resolve_callable(value).is_some()
                    || value.as_str().is_some_and(|name| self.find_function(global(name)).is_some()),
            ),
        }
    }

    pub fn call(&mut self, callable: &Value, args: impl Into<Args>) -> Value {
        self.call_value(callable, &mut args.into())
    }

    /// Each way in which the call returns, with the heap of that path. The current path goes on from their join.
    pub fn outcomes(&mut self, callable: &Value, args: impl Into<Args>) -> Vec<Outcome> {
        let mut args = args.into();
        args.outcomes = Some(Vec::new());
        let result = self.call_value(callable, &mut args);
        let outcomes = args.outcomes_of(&result);
        if outcomes.is_empty() && self.is_live() { vec![self.outcome(result)] } else { outcomes }
    }

    pub fn call_value(&mut self, callable: &Value, args: &mut Args) -> Value {
        let candidates = if callable.is_null() { callable } else { &callable.without_null() };
        self.for_each_member(candidates, |machine, member| match member {
            Value::Closure(closure) => match &**closure {
                Closure::Named(named) => machine.nested(|machine| machine.call_value(named, args)),
                Closure::Code { .. } => {
                    machine.resolve_callable(member).map_or(Value::Never, |code| machine.invoke(code, args))
                }
            },
            Value::Object(_) => machine.dispatch(member, name!("__invoke"), args),
            _ => match (split_callable(member), member.as_str()) {
                (Some((receiver, name)), _) => {
                    machine.for_each_member(&receiver, |machine, receiver| match receiver.as_name() {
                        Some(class) => machine.dispatch_static(class, name, args, false),
                        None => machine.dispatch(receiver, name, args),
                    })
                }
                (None, Some(name)) => machine.call_global(global(name), args),
                _ => {
                    let result =
                        machine.unknown_from(member, "what is called here is chosen at run time", Name::default());
                    machine.call_unknown(Name::default(), args, result)
                }
            },
        })
    }

    /// `bindTo`. The closure gets the scope of its new `$this`, which is what callers nearly always ask for.
    pub fn bind(&mut self, closure: &Value, this: &Value, class: Option<Name>) -> Value {
        closure.map_members(|member| match self.resolve_callable(member) {
            Some(mut callable) => {
                let class = class.or(this.class()).or(callable.scope.class);
                callable.scope =
                    Scope { this: this.class().map(|_| this.clone()), class, called: this.class().or(class) };
                callable.into()
            }
            None => member.clone(),
        })
    }

    pub(super) fn closure_method(&mut self, closure: &Value, name: Name, args: &mut Args) -> Value {
        match name.folded().as_str() {
            "bindto" => self.bind(closure, args.get(0), args.get(1).as_name().filter(|class| *class != "static")),
            "call" => {
                let bound = self.bind(closure, args.get(0), None);
                args.forward(args.from_index(1).to_vec().into(), |args| self.call_value(&bound, args))
            }
            _ => self.call_value(closure, args),
        }
    }
}

fn global(name: &str) -> GlobalName {
    GlobalName { name: Name::from(name.trim_start_matches('\\')), fallback: None }
}

/// The object or class, and the method, of `[$object, 'name']` or `'Class::name'`.
fn split_callable(callable: &Value) -> Option<(Value, Name)> {
    match callable.as_array() {
        Some(pair) if pair.entries().len() == 2 => Some((pair.get(0)?.clone(), pair.get(1)?.as_name()?)),
        _ => callable.as_str()?.split_once("::").map(|(class, name)| (class.into(), Name::from(name))),
    }
}
