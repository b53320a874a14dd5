//! Entering a function, or deciding not to.

use std::sync::Arc;

use oa_php::ast::{Function, Param};
use oa_php::{Name, Type};

use super::Callable;
use crate::declared::{Trust, class_named};
use crate::expression::UNDEFINED;
use crate::frame::Frame;
use crate::state::{Local, Locals};
use crate::{Args, Kind, Machine, Obstacle, Value, limits, name};

/// Levels that a detour may go past its limit, for calls whose result matters.
const DETOUR_SLACK: u32 = 3;

const NO_BODY: &str = "`{}()` has no body here, and its declared type says too little";

fn is_blank(function: &Function) -> bool {
    function.body.as_ref().is_none_or(|body| body.statements().is_empty())
}

impl Machine<'_> {
    pub fn invoke(&mut self, callable: Callable, args: &mut Args) -> Value {
        if !self.is_live() {
            return Value::Never;
        }
        if callable.function.location.is_stub() {
            self.invoke_stub(callable, args)
        } else {
            self.invoke_own(callable, args)
        }
    }

    pub(super) fn enter(&mut self, callable: Callable, args: &mut Args, is_stub: bool) -> Value {
        let Callable { function, scope, captured } = callable;
        #[cfg(live_stubs)]
        let _timer = crate::profile::Timer::start((if is_stub { "~" } else { "" }, scope.class, function.name));
        let is_detour = !is_stub && self.is_detour(&function, args);
        let obstacle = self.obstacle(&function, args, is_stub, is_detour);
        let is_watched = self.watch.is_for(&function);
        if self.frame.function.is_none() {
            self.publish_globals();
        }
        let frame = Box::new(Frame {
            location: function.location,
            function: Some(function.clone()),
            outcomes: args.outcomes.as_ref().map(|_| Vec::new()),
            args: std::mem::take(args),
            scope,
            is_stub,
            ..Frame::default()
        });
        let outer_locals = std::mem::replace(&mut self.state.locals, Locals::from(captured));
        self.push_frame(frame);
        let counts = u32::from(!is_stub && (is_detour || self.detours > 0));
        if self.detours == 0 {
            self.detour_start = self.steps();
        }
        self.detours += counts;
        if is_watched {
            self.watch.enter(self.record.events.len());
        }
        self.nested(|machine| match obstacle {
            None if is_stub && is_blank(&function) => machine.give_declared_result(&function),
            None => machine.run_body(&function),
            Some(obstacle) => machine.skip_body(&function, obstacle),
        });
        if is_watched {
            self.watch.leave(self.frame.returned_state.is_live);
        }
        self.detours -= counts;
        let frame = self.pop_frame();
        *args = frame.args;
        if let (Some(all), Some(own)) = (&mut args.outcomes, frame.outcomes) {
            all.extend(own);
        }
        self.state = frame.returned_state;
        for (index, param) in function.params.iter().enumerate().filter(|(_, param)| param.by_ref) {
            if let Some(value) = self.referenced_argument(param.name) {
                args.write(args.position(index, param.name), value);
            }
        }
        self.state.locals = outer_locals;
        if self.frame.function.is_none() {
            self.collect_globals();
        }
        frame.returned
    }

    /// Whether the call is followed only for its side effects.
    fn is_detour(&mut self, function: &Function, args: &Args) -> bool {
        if function.name == name!("{closure}") || function.name == name!("__construct") {
            return false;
        }
        args.is_discarded || function.return_type.as_ref().is_some_and(|ty| self.is_settled(ty))
    }

    /// Whether a value of this type tells about as much as any that evaluation would find.
    fn is_settled(&mut self, ty: &Type) -> bool {
        match ty {
            Type::Void | Type::Null | Type::Bool(_) | Type::Int { .. } | Type::Float | Type::String => true,
            Type::Union(members) => members.iter().all(|member| self.is_settled(member)),
            _ => class_named(ty).is_some_and(|class| self.is_subclass(class, name!("OaGen\\Settled"))),
        }
    }

    /// What keeps the body from being evaluated.
    fn obstacle(&mut self, function: &Arc<Function>, args: &Args, is_stub: bool, is_detour: bool) -> Option<Obstacle> {
        let Some(body) = &function.body else { return (!is_stub).then_some(Obstacle::UnknownSubclass) };
        if self.frame.depth >= limits::CALL_DEPTH {
            self.reach_limit("nested calls");
            return Some(Obstacle::Limit);
        }
        if self.budget.is_gone() || (!is_stub && self.budget.is_low()) {
            self.reach_limit("steps");
            return Some(Obstacle::Limit);
        }
        if is_stub {
            return None;
        }
        if self.is_too_deep(is_detour) && body.size() > limits::SMALL_BODY {
            return Some(Obstacle::Depth);
        }
        (!self.may_reenter(function, args)).then_some(Obstacle::Recursion)
    }

    /// Detours give way as the share of steps runs out, so that what makes the result is still followed.
    fn is_too_deep(&self, is_detour: bool) -> bool {
        let is_past_depth = self.detours >= self.max_detours + if is_detour { 0 } else { DETOUR_SLACK };
        if self.is_booting || self.detours == 0 {
            return is_past_depth;
        }
        let (in_detour, left) = (self.steps().saturating_sub(self.detour_start), self.budget.left_for_calls());
        let share = self.budget.share();
        // The later pieces of a costly operation, such as its error pages, are held more tightly.
        let in_detour = if self.budget.spent_before_piece() > share / 2 { in_detour * 16 } else { in_detour };
        let is_costly = in_detour > limits::FREE_DETOUR_STEPS || left < share / 2;
        in_detour > limits::DETOUR_STEPS || left < share / 3 || (is_past_depth && is_costly)
    }

    fn may_reenter(&mut self, function: &Arc<Function>, args: &Args) -> bool {
        let open = self
            .frames()
            .filter(|frame| frame.function.as_ref().is_some_and(|open| Arc::ptr_eq(open, function)))
            .count();
        let is_bounded = |value: &Value| value.is_constant() || matches!(value, Value::Closure(_));
        if open == limits::CONSTANT_REENTRIES {
            self.reach_limit("recursion");
        }
        open < limits::REENTRIES
            || (open < limits::CONSTANT_REENTRIES && !args.values.is_empty() && args.values.iter().all(is_bounded))
    }

    fn run_body(&mut self, function: &Function) {
        self.budget.spent += 2;
        for (index, param) in function.params.iter().enumerate() {
            let value = self.argument_for(function, index, param);
            if param.is_promoted {
                self.frame
                    .scope
                    .this
                    .as_ref()
                    .and_then(Value::as_object)
                    .inspect(|this| self.store_property(*this, param.name, value.clone()));
            }
            *self.state.locals.get_mut(param.name) = Local::new(param.name, value);
        }
        self.run(function.body.as_ref().map_or(&[], |body| body.statements()));
        self.frame.doc = None;
        self.leave(Value::Null, None);
        self.settle_recalled();
    }

    fn argument_for(&mut self, function: &Function, index: usize, param: &Param) -> Value {
        let args = &self.frame.args;
        if param.variadic {
            let all = args.to_array(index, |name| function.params.iter().all(|param| param.name != name));
            return all.map_values(|value| self.conform_argument(value.clone(), function, param)).into();
        }
        let named = || args.named.iter().find(|(name, _)| *name == param.name).map(|(_, value)| value);
        let (given, spread) = (args.values.get(index).or_else(named).cloned(), args.rest.clone());
        let value = match (given, &param.default) {
            // Passing a variable by reference makes it.
            (Some(Value::Unknown(given)), _) if param.by_ref && given.reason == UNDEFINED => return Value::Null,
            (Some(given), _) => given,
            (None, Some(default)) if spread.is_none() => return self.eval(default),
            (None, Some(default)) => spread.unwrap_or_default().join(self.eval(default)),
            (None, None) => spread.unwrap_or_else(|| self.unknown("nothing is passed for `${}`", param.name)),
        };
        self.conform_argument(value, function, param)
    }

    fn conform_argument(&mut self, mut value: Value, function: &Function, param: &Param) -> Value {
        if self.frame.is_stub || (param.native_type.is_none() && function.doc.is_none()) {
            return value;
        }
        let scope = self.frame.scope.clone().into();
        let defaults_to_null =
            param.default.as_ref().is_some_and(|default| matches!(default.kind, oa_php::ast::ExprKind::Null));
        let keeps_null = defaults_to_null && value.may_be_null();
        if keeps_null && value.is_null() {
            return value;
        }
        let doc = function.doc.as_ref().filter(|doc| self.is_vague(&value) && doc.templates().is_empty());
        if let Some(ty) = doc.and_then(|doc| doc.param(param.name)?.ty.as_ref()) {
            value = self.constrain(value, ty, &scope, Trust::Hinted);
        }
        if let Some(ty) = &param.native_type {
            value = self.constrain(value, ty, &scope, Trust::Enforced);
        }
        if keeps_null { value.or_null() } else { value }
    }

    /// For a stub with no statements.
    fn give_declared_result(&mut self, function: &Function) {
        if self.frame.scope.this.is_some() && function.params.iter().any(|param| param.is_promoted) {
            return self.run_body(function);
        }
        let reason = match function.body {
            Some(_) => "it is not known what `{}()` gives",
            None => NO_BODY,
        };
        let result = self.unknown(reason, self.subject_of(function));
        self.leave_as_declared(function, result);
    }

    fn skip_body(&mut self, function: &Function, obstacle: Obstacle) {
        let reason = match obstacle {
            Obstacle::UnknownSubclass => NO_BODY,
            _ => "`{}()` was not followed: it is recursive, or too deep",
        };
        let result = self.unknown(reason, self.subject_of(function));
        if !self.frame.is_stub {
            let mut args = self.frame.args.clone();
            let this = self.frame.scope.this.as_ref().and_then(Value::as_object);
            self.escape(obstacle, this, function.name, &mut args, &result);
            for (index, param) in function.params.iter().enumerate().filter(|(_, param)| param.by_ref) {
                let filled = args.get(index).clone().join(result.clone());
                let filled = self.conform_argument(filled, function, param);
                *self.state.locals.get_mut(param.name) = Local::new(param.name, filled);
            }
        }
        self.leave_as_declared(function, result);
    }

    fn subject_of(&self, function: &Function) -> Name {
        match self.frame.scope.class {
            Some(class) if function.return_type.is_none() || !self.frame.is_stub => {
                Name::from(&format!("{class}::{}", function.name))
            }
            _ => function.name,
        }
    }

    /// Throws and returns whatever the declarations allow. `unknown` is the result where they say nothing.
    fn leave_as_declared(&mut self, function: &Function, unknown: Value) {
        let scope = self.type_scope();
        for tag in function.doc.iter().filter(|doc| doc.may_have_tag("throw")).flat_map(|doc| doc.throws()) {
            let exception = tag.ty.as_ref().map_or(Value::Never, |ty| self.instantiate(ty, &scope));
            // `@throws Exception` is what an editor writes.
            self.may_throw(&exception.retain(|it| it.class().is_some_and(|class| class.contains('\\'))));
        }
        match function.return_type {
            Some(Type::Never) => drop(self.state.take()),
            Some(Type::Void) => self.leave(Value::Null, None),
            _ => self.leave(unknown, None),
        }
    }

    /// Holds a returned value to what the current function declares.
    pub(crate) fn conform_result(&mut self, mut value: Value) -> Value {
        let Some(function) = &self.frame.function else { return value };
        if function.body.as_ref().is_some_and(|body| body.is_generator()) && value.as_unknown().is_none() {
            return self.yielded();
        }
        if self.frame.is_stub && value.as_unknown().is_none() {
            return value;
        }
        let function = function.clone();
        if self.frame.is_stub {
            let is_plain = |ty: &Type| !matches!(ty, Type::Union(members) if members.iter().filter(|member| **member != Type::Null).count() > 1);
            if !(is_blank(&function) || function.return_type.as_ref().is_some_and(is_plain)) {
                return value;
            }
        } else if let Some(doc) = self.frame.doc.clone() {
            value = self.conform_item(value, Some(&doc));
        }
        if self.is_vague(&value)
            && let Some((doc, owner)) = self.doc_with_result(&function)
            && let Some(ty) = doc.returns().and_then(|tag| tag.ty.as_ref())
        {
            let scope = self.type_scope().declared_in(owner);
            let may_be_null = value.may_be_null() && function.return_type.as_ref().is_some_and(Type::allows_null);
            let hinted = self.constrain(value.clone(), ty, &scope, Trust::Hinted);
            // The hint has been noted as the input's type. As input, it can still meet the rules that follow.
            let is_input =
                matches!(&value, Value::Unknown(it) if it.probe.as_ref().is_some_and(|probe| !probe.path.is_empty()));
            if !(is_input && hinted.without_null().kind() == Some(Kind::String)) {
                value = hinted;
            }
            if may_be_null {
                value = value.or_null();
            }
        }
        match &function.return_type {
            Some(ty) => self.constrain(value, ty, &self.frame.scope.clone().into(), Trust::Enforced),
            None => value,
        }
    }

    /// The function's own docblock if it has `@return`, else that of a method which it overrides.
    fn doc_with_result(&mut self, function: &Function) -> Option<(Arc<oa_php::Doc>, Option<Name>)> {
        let with_result = |function: &Function| {
            function.doc.clone().filter(|doc| doc.may_have_tag("return") && doc.returns().is_some())
        };
        if let Some(doc) = with_result(function) {
            return Some((doc, self.frame.scope.class));
        }
        let class = self.class(self.frame.scope.class?)?;
        class.ancestors().iter().find_map(|ancestor| {
            let ancestor = self.class(*ancestor)?;
            let method = ancestor.method(function.name).filter(|method| !method.function.location.is_stub())?;
            Some((with_result(&method.function)?, Some(method.owner)))
        })
    }
}
