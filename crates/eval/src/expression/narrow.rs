//! What each side of a condition knows about the value that was tested.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use oa_php::Name;
use oa_php::ast::{Callee, ClassKind, Expr, ExprKind, Member};
use rustc_hash::FxHasher;

use crate::state::State;
use crate::{Array, Entry, Key, Kind, Machine, Value, name};

const MAX_FACTS: usize = 24;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Test {
    Truthy,
    /// Null, or not there at all.
    Missing,
    Kind(Kind),
    Instance(Name),
    /// Each with whether the comparison is strict.
    Equal(Value, bool),
    Among(Vec<Value>, bool),
    HasKey(Key),
}

/// A test that an expression such as `$this->user()->team` is known to pass or fail. It is applied each time that
/// the expression is evaluated again.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Fact {
    root: Name,
    path: u64,
    test: Test,
    holds: bool,
}

impl Machine<'_> {
    /// Goes on along the path where `value`, which `subject` gave, passes the test. Gives the one where it fails.
    pub(super) fn split(&mut self, subject: &Expr, value: &Value, test: &Test) -> State {
        if !self.is_live() {
            return State::default();
        }
        let truth = value.decide(|member| self.passes(member, test));
        let mut failed = self.fork(truth);
        if truth.is_none() {
            for holds in [false, true] {
                std::mem::swap(&mut self.state, &mut failed);
                self.narrow(subject, value, test, holds);
            }
        }
        failed
    }

    pub(super) fn passes(&mut self, member: &Value, test: &Test) -> Option<bool> {
        let equal =
            |other: &Value, is_strict: bool| if is_strict { member.identical(other) } else { member.equals(other) };
        match test {
            Test::Truthy => member.truth(),
            Test::Missing if member.is_path_variable() => Some(false),
            Test::Missing => Some(member.kind()? == Kind::Null),
            Test::Kind(kind) => Some(member.kind()? == *kind),
            Test::Instance(class) => self.instance_of(member, *class),
            Test::Equal(other, is_strict) => equal(other, *is_strict),
            Test::Among(choices, is_strict) => {
                let answers: Vec<_> = choices.iter().map(|choice| equal(choice, *is_strict)).collect();
                if answers.contains(&Some(true)) { Some(true) } else { (!answers.contains(&None)).then_some(false) }
            }
            Test::HasKey(key) => match member.as_array()?.lookup(&(*key).into()) {
                (Value::Never, _) => Some(false),
                (_, is_certain) => is_certain.then_some(true),
            },
        }
    }

    /// `instanceof`, for one member of a union.
    pub fn instance_of(&mut self, member: &Value, ancestor: Name) -> Option<bool> {
        member.kind()?;
        let Some(class) = member.class() else {
            let is_hinted = member.as_array().is_some_and(|array| array.is_hinted) && !self.frame.is_stub;
            return (!is_hinted || !self.is_subclass(ancestor, name!("Traversable"))).then_some(false);
        };
        if self.is_subclass(class, ancestor) {
            return Some(true);
        }
        let Some(object) = member.as_object() else { return Some(false) };
        let (info, target) = (self.class(class), self.class(ancestor));
        let is_interface = target.as_ref().is_none_or(|target| target.decl.kind == ClassKind::Interface);
        let may_be = match info {
            None => !self.frame.is_stub,
            Some(info) if !info.is_complete() && target.is_none() => true,
            Some(_) if !self.heap().get(object).is_some_and(|object| object.is_open()) => false,
            Some(info) => {
                let is_vague = info.decl.is_abstract || info.decl.kind == ClassKind::Interface;
                self.is_subclass(ancestor, class) || (is_vague && is_interface && !self.frame.is_stub)
            }
        };
        (!may_be).then_some(false)
    }

    /// The members that can pass (or fail) the test, each made as exact as that allows.
    pub(super) fn narrowed(&mut self, value: &Value, test: &Test, holds: bool) -> Value {
        value.map_members(|member| match self.passes(member, test) {
            Some(truth) if truth == holds => member.clone(),
            Some(_) => Value::Never,
            None => self.sharpened(member, test, holds),
        })
    }

    fn sharpened(&mut self, member: &Value, test: &Test, holds: bool) -> Value {
        match (test, holds, member) {
            (Test::Truthy, _, Value::Bool(_)) => holds.into(),
            (Test::Missing, true, _) => Value::Null,
            (Test::Kind(Kind::Array), true, Value::Unknown(unknown)) => Array::from_unknown(unknown).into(),
            (Test::Kind(kind), true, _) => Value::of_kind(*kind).unwrap_or_else(|| member.clone()),
            // A stub tests for every class that a framework accepts, which is no sign that the value is one.
            (Test::Instance(_), true, Value::Unknown(_)) if self.frame.is_stub => member.clone(),
            (Test::Instance(class), true, _) => self.specialize(member, *class, Vec::new()),
            (Test::Equal(other, is_strict), true, _) if *is_strict || member.kind() == other.kind() => other.clone(),
            (Test::Among(choices, _), true, _) => Value::union(choices.iter().cloned()),
            (Test::HasKey(key), _, Value::Array(array)) => {
                let value = if holds { array.lookup(&(*key).into()).0 } else { Value::Never };
                with_element(array, *key, value, false)
            }
            _ => member.clone(),
        }
    }

    fn narrow(&mut self, subject: &Expr, value: &Value, test: &Test, holds: bool) {
        let subject = if let ExprKind::Assign { target, .. } = &subject.kind { target } else { subject };
        let narrowed = self.narrowed(value, test, holds);
        if narrowed.is_never() {
            return;
        }
        let is_missing = matches!((test, holds), (Test::Missing, true));
        let may_be_missing = matches!((test, holds), (Test::Truthy, false));
        let is_stored = match &subject.kind {
            ExprKind::Variable(name) if (is_missing || may_be_missing) && self.defined_variable(*name).is_none() => {
                true
            }
            ExprKind::Index { .. } if may_be_missing => true,
            ExprKind::Index { .. } if is_missing => self.replace_stored(subject, Value::Never),
            _ => {
                narrowed == *value && !matches!(subject.kind, ExprKind::Index { .. })
                    || self.replace_stored(subject, narrowed)
            }
        };
        let says_what_it_is = !matches!(
            (test, holds),
            (Test::Missing | Test::Kind(Kind::Null) | Test::Equal(Value::Null, _), true) | (Test::Truthy, false)
        );
        if !is_stored && says_what_it_is {
            self.add_fact(subject, test, holds);
        }
        self.narrow_receiver(subject, test, holds);
    }

    /// If `$a?->b` or `$a['b']` is not null, then neither is `$a`.
    fn narrow_receiver(&mut self, subject: &Expr, test: &Test, holds: bool) {
        let receiver = match &subject.kind {
            ExprKind::Property { object, .. } | ExprKind::Call { callee: Callee::Method { object, .. }, .. } => object,
            ExprKind::Index { base, .. } => base,
            _ => return,
        };
        if self.passes(&Value::Null, test) != Some(!holds) {
            return;
        }
        match self.stored(receiver) {
            Some(value) if value.members().len() > 1 => drop(self.replace_stored(receiver, value.without_null())),
            Some(_) => {}
            None => self.add_fact(receiver, &Test::Missing, false),
        }
    }

    /// What a variable, a plain property or a constant index of those holds. Nothing is evaluated.
    pub(super) fn stored(&mut self, place: &Expr) -> Option<Value> {
        match &place.kind {
            ExprKind::This => self.frame.scope.this.clone(),
            ExprKind::Variable(name) => self.defined_variable(*name).map(|(value, _)| value),
            ExprKind::Property { object, name: Member::Named(name), .. } => {
                let object = self.stored(object)?.as_object()?;
                self.is_plain_property(object, *name).then(|| self.stored_property(object, *name))
            }
            ExprKind::Index { base, index: Some(index) } => {
                let (container, key) = (self.stored(base)?, self.stored_key(index)?);
                let is_plain = container.members().iter().all(|member| matches!(member, Value::Array(_) | Value::Null));
                is_plain.then(|| {
                    Value::union(container.members().iter().filter_map(|member| member.as_array()?.get(key).cloned()))
                })
            }
            _ => None,
        }
    }

    fn stored_key(&mut self, index: &Expr) -> Option<Key> {
        match &index.kind {
            ExprKind::String(_) | ExprKind::Int(_) | ExprKind::ClassConstant { .. } => self.eval(index).to_key(),
            _ => self.stored(index)?.to_key(),
        }
    }

    /// Gives whether there is such a place. `Never` marks an element as missing.
    fn replace_stored(&mut self, place: &Expr, value: Value) -> bool {
        match &place.kind {
            ExprKind::This => return true,
            ExprKind::Variable(name) => self.set_variable(*name, value),
            ExprKind::Property { object, name: Member::Named(name), .. } => {
                let object = self.stored(object).and_then(|object| object.as_object());
                let Some(object) = object.filter(|object| self.is_plain_property(*object, *name)) else { return false };
                self.store_property(object, *name, value);
            }
            ExprKind::Index { base, index: Some(index) } => {
                let (Some(container), Some(key)) = (self.stored(base), self.stored_key(index)) else { return false };
                let is_listed = |member: &Value| match member {
                    Value::Array(array) => array.rest().is_none() || array.entry(key).is_some(),
                    other => other.is_null(),
                };
                if !container.members().iter().all(is_listed) {
                    return false;
                }
                let keeps_others = value.is_never() || value.may_be_null();
                let narrowed = container.map_members(|member| match member {
                    Value::Array(array) if array.entry(key).is_some() => with_element(array, key, value.clone(), true),
                    _ if keeps_others => member.clone(),
                    _ => Value::Never,
                });
                return narrowed.is_never() || self.replace_stored(base, narrowed);
            }
            _ => return false,
        }
        true
    }

    fn add_fact(&mut self, subject: &Expr, test: &Test, holds: bool) {
        if let Some((root, path)) = path_of(subject).filter(|_| self.state.locals.facts().len() < MAX_FACTS) {
            self.state.locals.add_fact(Fact { root, path, test: test.clone(), holds });
        }
    }

    pub(super) fn apply_facts(&mut self, expr: &Expr, mut value: Value) -> Value {
        if self.state.locals.facts().is_empty() {
            return value;
        }
        let Some((_, path)) = path_of(expr) else { return value };
        let facts: Vec<_> = self.state.locals.facts().iter().filter(|fact| fact.path == path).cloned().collect();
        for fact in facts {
            let narrowed = self.narrowed(&value, &fact.test, fact.holds);
            if !narrowed.is_never() {
                value = narrowed;
            }
        }
        value
    }

    pub(super) fn forget_facts(&mut self, target: &Expr) {
        if self.state.locals.facts().is_empty() {
            return;
        }
        match (&target.kind, path_of(target)) {
            (ExprKind::Variable(name), _) => self.state.locals.retain_facts(|fact| fact.root != *name),
            (_, Some((_, path))) => self.state.locals.retain_facts(|fact| fact.path != path),
            _ => {}
        }
    }
}

/// The array with an element set, or with `Never`, missing. If `null_is_missing`, a null that it may hold stays.
fn with_element(array: &Arc<Array>, key: Key, value: Value, null_is_missing: bool) -> Value {
    let mut changed = (**array).clone();
    match array.entry(key) {
        Some(entry) if value.is_never() && null_is_missing && entry.value.may_be_null() => {
            changed.insert(key, Entry::new(Value::Null));
            changed.set_presence(key, entry.presence);
        }
        Some(_) if value.is_never() => drop(changed.remove(key)),
        _ if value.is_never() => {}
        Some(entry) if null_is_missing && value.may_be_null() && value.as_unknown().is_none() => {
            changed.insert(key, Entry::new(value));
            changed.set_presence(key, entry.presence);
        }
        _ => changed.set(key, value),
    }
    changed.label = array.label;
    changed.into()
}

/// The variable that a chain of properties, indexes and getters starts from, and a hash of the whole chain.
fn path_of(mut expr: &Expr) -> Option<(Name, u64)> {
    let mut hasher = FxHasher::default();
    let add_simple = |expr: &Expr, hasher: &mut FxHasher| {
        match &expr.kind {
            ExprKind::String(text) => text.hash(hasher),
            ExprKind::Int(number) => number.hash(hasher),
            ExprKind::Variable(name) => name.hash(hasher),
            _ => return None,
        }
        Some(())
    };
    loop {
        std::mem::discriminant(&expr.kind).hash(&mut hasher);
        expr = match &expr.kind {
            ExprKind::This => return Some((name!("this"), hasher.finish())),
            ExprKind::Variable(name) | ExprKind::StaticProperty { name: Member::Named(name), .. } => {
                name.hash(&mut hasher);
                return Some((*name, hasher.finish()));
            }
            ExprKind::Property { object, name: Member::Named(name), .. } => {
                name.hash(&mut hasher);
                object
            }
            ExprKind::Call { callee: Callee::Method { object, name: Member::Named(name), .. }, args } => {
                name.hash(&mut hasher);
                args.iter().try_for_each(|arg| add_simple(&arg.value, &mut hasher))?;
                object
            }
            ExprKind::Index { base, index: Some(index) } => {
                add_simple(index, &mut hasher)?;
                base
            }
            _ => return None,
        };
    }
}
