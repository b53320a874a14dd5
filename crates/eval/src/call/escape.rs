//! The one way out for a call that is not followed, whatever the reason.
//!
//! What the call was given escapes: its closures may have run, and whatever was still blank in an object, a variable
//! or a class's statics may have been filled. Values that were already set are taken to keep their types. The call
//! goes into the [`Ledger`](crate::Ledger).
//!
//! A stub's class may have a method `__handedBack()`. It says what else, besides an unknown, a callee that is given
//! such an object is likely to return.

use oa_php::ast::Visibility;
use oa_php::{Name, PropertyInfo};

use crate::{Args, Machine, Making, ObjectRef, Obstacle, UnfollowedCall, Value, name};

/// The methods of a PSR-3 logger, which only read what they are given.
const LOGGING: [&str; 9] = ["debug", "info", "notice", "warning", "error", "critical", "alert", "emergency", "log"];

/// Null, false, zero or empty, as a place is that waits to be filled.
pub(super) fn is_blank(value: &Value) -> bool {
    value.truth() == Some(false)
}

impl Machine<'_> {
    /// For a callee that is not known. `result` is an unknown that says why.
    pub(crate) fn call_unknown(&mut self, name: Name, args: &mut Args, result: Value) -> Value {
        self.escape(Obstacle::UnknownCallee, None, name, args, &result);
        let given: Vec<Value> =
            args.all().flat_map(Value::members).filter(|it| it.as_object().is_some()).cloned().collect();
        given.iter().fold(result, |result, object| match self.has_method(object, name!("__handedBack")) {
            true => result.join(self.call_method(object, name!("__handedBack"), []).without_null()),
            false => result,
        })
    }

    /// `cause` is an unknown that says why the call is not followed.
    pub(super) fn escape(
        &mut self,
        obstacle: Obstacle,
        receiver: Option<ObjectRef>,
        name: Name,
        args: &mut Args,
        cause: &Value,
    ) {
        let Some(unknown) = cause.as_unknown().filter(|_| self.is_live()) else { return };
        let given = handed_over(args);
        let is_sink = obstacle == Obstacle::UnknownCallee
            && LOGGING.contains(&name.as_str())
            && matches!(args.get(0), Value::Str(_))
            && args.is_discarded;
        if is_sink {
            return;
        }
        let origin = self.origin();
        self.record.ledger.add_call(UnfollowedCall {
            obstacle,
            receiver: receiver.map(|object| object.class),
            name,
            cause: unknown.derived(),
            origin,
            given: given.iter().filter_map(Value::as_object).map(|object| object.class).collect(),
            takes_closure: given.iter().any(|value| matches!(value, Value::Closure(_))),
            is_discarded: args.is_discarded,
            takes_input: args.all().any(|value| value.is_whole_input() || (args.is_discarded && is_input(value))),
        });
        if obstacle == Obstacle::UnknownCallee && !self.frame.is_stub {
            args.may_fill = Some(Value::Unknown(unknown.derived()));
        }
        // A parent's constructor knows none of its child's properties.
        if let Some(receiver) = receiver.filter(|_| obstacle != Obstacle::UnknownCallee || name != "__construct") {
            self.lose_track_of(receiver);
        }
        for value in &given {
            match value {
                Value::Object(object) => self.lose_track_of(*object),
                Value::Closure(_) => self.may_call(value),
                _ => {
                    if let Some(class) = value.as_name().filter(|text| text.contains('\\')) {
                        self.lose_track_of_statics(class);
                    }
                }
            }
        }
    }

    /// A route that a closure registers during the boot would lack whatever its caller puts around it.
    fn may_call(&mut self, closure: &Value) {
        if self.is_booting || self.budget.is_low() {
            return;
        }
        let Some(code) = self.resolve_callable(closure) else { return };
        self.guarded((std::sync::Arc::as_ptr(&code.function).addr(), name!("{closure}")), |machine| {
            machine.perhaps(|machine| {
                let scope = code.type_scope();
                let values =
                    (0..code.function.params.len()).map(|it| machine.assumed_argument(&code.function, it, &scope));
                let mut args = Args::from(values.take_while(|value| !value.is_never()).collect::<Vec<_>>());
                machine.invoke(code, &mut args)
            })
        });
    }

    /// After code that may have set its properties was not followed. Each blank one of the project's own then holds
    /// whatever its declaration allows. An exception is only ever read.
    pub(crate) fn lose_track_of(&mut self, object: ObjectRef) {
        let Some(making) = self.heap().get(object).map(|object| object.making) else { return };
        let class = self.class(object.class).filter(|class| !class.decl.location.is_stub());
        let Some(class) = class.filter(|class| making != Making::Pending && !class.is_a(name!("Throwable"))) else {
            return;
        };
        for property in class.properties().filter(|it| !it.decl.is_static && !it.decl.location.is_stub()) {
            let name = property.decl.name;
            let stored = self.heap().get(object).and_then(|object| object.properties.get(name)).cloned();
            let has_default = making == Making::Exact && property.decl.default.is_some();
            if (stored.is_none() && !has_default) || self.is_setting(property) {
                continue;
            }
            let held = self.stored_property(object, name);
            if is_blank(&held) && !matches!(held, Value::Bool(_) | Value::Int(_) | Value::Float(_) | Value::Str(_)) {
                self.heap_mut().get_mut(object).properties.remove(name);
            } else if is_blank(&held) || (property.decl.visibility == Visibility::Public && held.as_array().is_none()) {
                self.store_property(object, name, held.generalized());
            } else {
                self.store_property(object, name, held);
            }
        }
        if making == Making::Exact {
            self.heap_mut().get_mut(object).making = Making::Open;
        }
    }

    fn lose_track_of_statics(&mut self, class: Name) {
        let Some(class) = self.class(class) else { return };
        for property in class.properties().filter(|it| it.decl.is_static && !it.decl.location.is_stub()) {
            let held = self.static_property(class.name, property.decl.name);
            if is_blank(&held) {
                let filled = self.filled_static(property, &held);
                self.set_static_property(class.name, property.decl.name, held.join(filled));
            }
        }
    }

    fn filled_static(&mut self, property: &PropertyInfo, blank: &Value) -> Value {
        self.declared_value(None, property).unwrap_or_else(|| match blank {
            Value::Null | Value::Array(_) => self.unknown("code that is not read may set `${}`", property.decl.name),
            scalar => scalar.generalized(),
        })
    }
}

fn is_input(value: &Value) -> bool {
    value.as_unknown().is_some_and(|unknown| unknown.probe.is_some())
}

/// The objects, closures and strings among the arguments, and among the elements of those that are arrays.
fn handed_over(args: &Args) -> Vec<Value> {
    let mut found = Vec::new();
    for member in args.all().flat_map(Value::members) {
        match member {
            Value::Array(array) if array.may_hold_objects => {
                found.extend(array.values().flat_map(Value::members).filter(|it| it.class().is_some()).cloned());
            }
            Value::Object(_) | Value::Closure(_) | Value::Str(_) => found.push(member.clone()),
            _ => {}
        }
    }
    found
}
