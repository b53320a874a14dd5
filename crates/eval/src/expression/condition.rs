//! Conditions, which split a path in two, and the expressions that choose between values.

use oa_php::ast::{Arg, BinaryOp, Callee, Expr, ExprKind, UnaryOp};

use super::narrow::Test;
use crate::state::State;
use crate::{Kind, Machine, Text, Usage, Value};

impl Machine<'_> {
    /// Goes on along the path where the condition holds, and gives the one where it does not. Either may be dead.
    pub(crate) fn test(&mut self, condition: &Expr) -> State {
        if !self.is_live() {
            return State::default();
        }
        self.budget.spent += 1;
        self.nested(|machine| machine.test_live(condition, &Test::Truthy))
    }

    /// `otherwise` is asked of an expression that need not give a boolean.
    fn test_live(&mut self, condition: &Expr, otherwise: &Test) -> State {
        match &condition.kind {
            ExprKind::Unary { op: UnaryOp::Not, operand } => self.negated(|machine| machine.test(operand)),
            ExprKind::Binary { op: BinaryOp::And, left, right } => {
                let mut failed = self.test(left);
                failed.join(self.doubting(failed.is_live, |machine| machine.test(right)));
                failed
            }
            ExprKind::Binary { op: BinaryOp::Or, left, right } => {
                let failed = self.test(left);
                let mut held = std::mem::replace(&mut self.state, failed);
                let failed = self.doubting(held.is_live, |machine| machine.test(right));
                held.join(self.state.take());
                self.state = held;
                failed
            }
            ExprKind::Binary { op: op @ (BinaryOp::Identical | BinaryOp::Equal), left, right } => {
                self.test_equality(left, right, *op == BinaryOp::Identical)
            }
            ExprKind::Binary { op: op @ (BinaryOp::NotIdentical | BinaryOp::NotEqual), left, right } => {
                self.negated(|machine| machine.test_equality(left, right, *op == BinaryOp::NotIdentical))
            }
            ExprKind::Isset(operands) => {
                let mut failed = State::default();
                for operand in operands {
                    let value = self.eval_quietly(operand);
                    failed.join(self.negated(|machine| machine.split(operand, &value, &Test::Missing)));
                }
                failed
            }
            ExprKind::Empty(operand) => {
                let value = self.eval_quietly(operand);
                self.negated(|machine| machine.split(operand, &value, &Test::Truthy))
            }
            ExprKind::InstanceOf { value: operand, class } => {
                let (value, class) = (self.eval(operand), self.class_of(class));
                match class.class().or(class.as_name()) {
                    Some(class) => self.split(operand, &value, &Test::Instance(class)),
                    None => self.fork(None),
                }
            }
            _ => self.test_function(condition).unwrap_or_else(|| {
                self.test_result(condition, otherwise).unwrap_or_else(|| {
                    let value = self.eval(condition);
                    self.split(condition, &value, otherwise)
                })
            }),
        }
    }

    /// See [`Runtime::parts_by_result`](crate::Runtime::parts_by_result).
    fn test_result(&mut self, subject: &Expr, test: &Test) -> Option<State> {
        let ExprKind::Call { callee: callee @ Callee::Method { .. }, args } = &subject.kind else { return None };
        self.runtime.parts_by_result.then_some(())?;
        let (value, outcomes) = self.call_for_outcomes(callee, args);
        let mut failed = self.split(subject, &value, test);
        for holds in [false, true] {
            std::mem::swap(&mut self.state, &mut failed);
            let mut leading = outcomes.iter().collect::<Vec<_>>();
            leading.retain(|it| it.value.decide(|member| self.passes(member, test)) != Some(!holds));
            if let Some((first, others)) = leading.split_first().filter(|_| leading.len() < outcomes.len()) {
                self.state.heap = first.heap.clone();
                others.iter().for_each(|other| self.state.heap.join(&other.heap));
            }
        }
        Some(failed)
    }

    fn negated(&mut self, test: impl FnOnce(&mut Self) -> State) -> State {
        let failed = test(self);
        std::mem::replace(&mut self.state, failed)
    }

    pub(super) fn fork(&mut self, truth: Option<bool>) -> State {
        match truth {
            Some(true) => State::default(),
            Some(false) => self.state.take(),
            None => self.state.clone(),
        }
    }

    fn test_equality(&mut self, left: &Expr, right: &Expr, is_strict: bool) -> State {
        if let ExprKind::Bool(wanted) = right.kind
            && is_strict
            && let Some(failed) = self.test_result(left, &Test::Equal(wanted.into(), true))
        {
            return failed;
        }
        let (left_value, right_value) = (self.eval(left), self.eval(right));
        let (subject, value, other) =
            if left_value.is_constant() { (right, right_value, left_value) } else { (left, left_value, right_value) };
        self.observe_comparison(&value, &other);
        match other {
            Value::Bool(Some(true)) if !is_strict => self.split(subject, &value, &Test::Truthy),
            Value::Bool(Some(false)) if !is_strict => {
                self.negated(|machine| machine.split(subject, &value, &Test::Truthy))
            }
            _ if other.is_constant() => self.split(subject, &value, &Test::Equal(other, is_strict)),
            _ => self.fork(if is_strict { value.identical(&other) } else { value.equals(&other) }),
        }
    }

    /// Input that is compared with a word is text.
    fn observe_comparison(&mut self, value: &Value, other: &Value) {
        if !self.frame.is_stub && other.as_str().is_some_and(|text| text.starts_with(char::is_alphabetic)) {
            self.observe(value, Usage::Converted(Kind::String));
        }
    }

    /// Stubs ask this of any value, which says nothing of what a client sends.
    pub(crate) fn observe_test(&mut self, value: &Value, kind: Kind) {
        if kind == Kind::Array && !self.frame.is_stub {
            self.observe(value, Usage::Tested(kind));
        }
    }

    /// The built-in functions that say something of their argument.
    fn test_function(&mut self, condition: &Expr) -> Option<State> {
        let ExprKind::Call { callee: Callee::Function(function), args } = &condition.kind else { return None };
        let name = function.fallback.unwrap_or(function.name).as_str();
        let plain = |arg: &Arg| !arg.spread && arg.name.is_none();
        match (name, &args[..]) {
            _ if !args.iter().all(plain) => None,
            ("array_key_exists", [key, array]) => {
                let (key, value) = (self.eval(&key.value), self.eval(&array.value));
                self.element_is_read(&value, &key);
                Some(match key.to_key() {
                    Some(key) => self.split(&array.value, &value, &Test::HasKey(key)),
                    None => self.fork(value.as_array().is_some_and(|array| array.is_empty()).then_some(false)),
                })
            }
            ("in_array", [needle, haystack, strictness @ ..]) => {
                let (value, choices) = (self.eval(&needle.value), self.eval(&haystack.value));
                let is_strict = strictness.first().map_or(Some(false), |strict| self.eval(&strict.value).truth());
                Some(match (choices.as_array().filter(|_| choices.is_constant()), is_strict) {
                    (Some(choices), Some(is_strict)) => {
                        let choices: Vec<_> = choices.values().cloned().collect();
                        self.observe(&value, Usage::Chosen(Value::list(choices.iter().cloned())));
                        self.split(&needle.value, &value, &Test::Among(choices, is_strict))
                    }
                    _ => {
                        let args = [value, choices, Value::Bool(is_strict)];
                        let found = self.call_function(crate::name!("in_array"), args);
                        self.fork(found.truth())
                    }
                })
            }
            (_, [operand]) => {
                let kind = match name {
                    "is_null" => Kind::Null,
                    "is_bool" => Kind::Bool,
                    "is_int" | "is_integer" => Kind::Int,
                    "is_float" | "is_double" => Kind::Float,
                    "is_string" => Kind::String,
                    "is_array" => Kind::Array,
                    "is_object" => Kind::Object,
                    _ => return None,
                };
                let value = self.eval(&operand.value);
                self.observe_test(&value, kind);
                Some(self.split(&operand.value, &value, &Test::Kind(kind)))
            }
            _ => None,
        }
    }

    fn element_is_read(&mut self, container: &Value, key: &Value) {
        if container.members().iter().all(|member| member.as_object().is_none()) {
            self.element(container, key, true);
        }
    }

    /// One label of a `switch` or `match`. `remaining` is the subject's value without what earlier labels took.
    pub(crate) fn test_case(&mut self, subject: &Expr, remaining: &mut Value, label: &Expr, is_strict: bool) -> State {
        if matches!(subject.kind, ExprKind::Bool(true)) && self.is_live() {
            let test = if is_strict { Test::Equal(true.into(), true) } else { Test::Truthy };
            return self.test_live(label, &test);
        }
        let label = self.eval(label);
        if !label.is_constant() {
            return self.fork(if is_strict { remaining.identical(&label) } else { remaining.equals(&label) });
        }
        self.observe_comparison(remaining, &label);
        let test = Test::Equal(label, is_strict);
        let unmatched = self.split(subject, remaining, &test);
        *remaining = remaining.retain(|member| self.passes(member, &test) != Some(true));
        unmatched
    }

    pub(super) fn condition_value(&mut self, condition: &Expr) -> Value {
        let failed = self.test(condition);
        let truth = (self.is_live() != failed.is_live).then_some(self.is_live());
        self.state.join(failed);
        Value::Bool(truth)
    }

    pub(super) fn ternary(&mut self, condition: &Expr, then: Option<&Expr>, otherwise: &Expr) -> Value {
        let (failed, first, tested) = match then {
            Some(then) => {
                let failed = self.test(condition);
                let first = self.doubting(failed.is_live, |machine| machine.eval(then));
                (failed, first, Value::Never)
            }
            None => {
                let value = self.eval(condition);
                if is_unset_variable(condition, &value) && !matches!(otherwise.kind, ExprKind::Throw(_)) {
                    return self.eval(otherwise);
                }
                let failed = self.split(condition, &value, &Test::Truthy);
                (failed, self.narrowed(&value, &Test::Truthy, true), value)
            }
        };
        let second = self.alternative(failed, |machine| machine.eval(otherwise));
        self.observe_default(&tested, &second);
        first.join(second)
    }

    /// `??`, and with `assigns`, `??=`.
    pub(super) fn coalesce(&mut self, left: &Expr, right: &Expr, assigns: bool) -> Value {
        let value = self.eval_quietly(left);
        if value.kind().is_some_and(|kind| kind != Kind::Null) {
            return value;
        }
        let missing = self.negated(|machine| machine.split(left, &value, &Test::Missing));
        let fallback = self.alternative(missing, |machine| {
            let fallback = machine.eval(right);
            if assigns {
                machine.assign(left, fallback.clone());
            }
            fallback
        });
        self.observe_default(&value, &fallback);
        value.without_null().join(fallback)
    }

    pub fn observe_default(&mut self, value: &Value, default: &Value) {
        if default.is_plain() && !default.is_null() && !default.is_never() && default.as_unknown().is_none() {
            self.observe(value, Usage::Defaulted(default.clone()));
        }
    }

    /// Evaluates `work` on another path, then joins that to the current one.
    fn alternative(&mut self, path: State, work: impl FnOnce(&mut Self) -> Value) -> Value {
        let mut first = std::mem::replace(&mut self.state, path);
        let value = self.doubting(first.is_live, work);
        first.join(self.state.take());
        self.state = first;
        value
    }

    pub(super) fn match_expression(&mut self, subject: &Expr, arms: &[(Vec<Expr>, Expr)]) -> Value {
        let mut remaining = self.eval(subject);
        let (mut done, mut result, mut is_doubtful) = (State::default(), Value::Never, false);
        let labelled_first =
            arms.iter().filter(|arm| !arm.0.is_empty()).chain(arms.iter().filter(|arm| arm.0.is_empty()));
        for (labels, body) in labelled_first {
            if !self.is_live() {
                break;
            }
            if !labels.is_empty() && labels.iter().all(|label| is_other_string(label, &remaining)) {
                continue;
            }
            let mut matched = if labels.is_empty() { self.state.take() } else { State::default() };
            for label in labels {
                let unmatched = self.test_case(subject, &mut remaining, label, true);
                matched.join(std::mem::replace(&mut self.state, unmatched));
            }
            is_doubtful |= matched.is_live && self.is_live();
            let unmatched = std::mem::replace(&mut self.state, matched);
            result = result.join(self.doubting(is_doubtful, |machine| machine.eval(body)));
            done.join(std::mem::replace(&mut self.state, unmatched));
        }
        self.state = done;
        result
    }
}

fn is_other_string(label: &Expr, subject: &Value) -> bool {
    matches!((&label.kind, subject), (ExprKind::String(label), Value::Str(Text::Const(subject))) if label != subject)
}

/// `getenv('X') ?: $default` is its default unless the config file sets it, as `env()` is.
fn is_unset_variable(read: &Expr, value: &Value) -> bool {
    let ExprKind::Call { callee: Callee::Function(function), .. } = &read.kind else { return false };
    function.fallback.unwrap_or(function.name) == "getenv" && !value.is_constant()
}
