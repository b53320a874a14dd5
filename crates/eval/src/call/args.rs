//! The arguments of a call.

use oa_php::Name;
use oa_php::ast::{Arg, ExprKind, Param};

use super::escape::is_blank;
use crate::{Array, Entry, Key, Keys, Machine, Native, Outcome, Value};

#[derive(Clone, Debug, Default)]
pub struct Args {
    pub values: Vec<Value>,
    pub named: Vec<(Name, Value)>,
    /// Any number of further arguments, from `...` on an array of unknown length.
    pub rest: Option<Value>,
    /// What the callee assigned to its by-reference parameters.
    written: Vec<(usize, Value)>,
    /// What a callee that is not known may have put into a blank variable, if it takes that by reference.
    pub(super) may_fill: Option<Value>,
    /// Nothing uses the result.
    pub(crate) is_discarded: bool,
    /// Asks for each `return` of the callee by itself.
    pub(crate) outcomes: Option<Vec<Outcome>>,
}

impl Args {
    /// Null for an argument that was not passed.
    pub fn get(&self, index: usize) -> &Value {
        self.given(index).unwrap_or(&Value::Null)
    }

    pub fn given(&self, index: usize) -> Option<&Value> {
        self.values.get(index).or(self.rest.as_ref())
    }

    /// Positional, named and spread.
    pub fn all(&self) -> impl Iterator<Item = &Value> {
        self.values.iter().chain(self.named.iter().map(|(_, value)| value)).chain(&self.rest)
    }

    /// The positional arguments from this one on.
    pub fn from_index(&self, index: usize) -> &[Value] {
        self.values.get(index..).unwrap_or_default()
    }

    /// Assigns to an argument that is passed by reference.
    pub fn write(&mut self, index: usize, value: Value) {
        self.written.retain(|(known, _)| *known != index);
        self.written.push((index, value));
    }

    /// Where the argument for a parameter stands in the call.
    pub(super) fn position(&self, index: usize, parameter: Name) -> usize {
        let named = self.named.iter().position(|(name, _)| *name == parameter);
        named.map_or(if index < self.values.len() { index } else { usize::MAX }, |named| self.values.len() + named)
    }

    pub fn written(&self, index: usize) -> Option<&Value> {
        self.written.iter().find(|(known, _)| *known == index).map(|(_, value)| value)
    }

    /// As `...$array` does.
    pub fn spread(&mut self, array: &Array) {
        for (key, entry) in array.entries() {
            match key {
                Key::Str(name) => self.named.push((*name, entry.value.clone())),
                Key::Int(_) => self.push(entry.value.clone()),
            }
        }
        if let Some(rest) = array.rest() {
            self.rest = Some(self.rest.take().unwrap_or_default().join(rest.value.clone()));
        }
    }

    fn push(&mut self, value: Value) {
        match &mut self.rest {
            Some(rest) => *rest = std::mem::take(rest).join(value),
            None => self.values.push(value),
        }
    }

    /// The arguments from `index` on, as a variadic parameter gets them.
    pub fn to_array(&self, index: usize, takes_name: impl Fn(Name) -> bool) -> Array {
        let mut array = Array::default();
        self.from_index(index).iter().for_each(|value| array.push(value.clone()));
        for (name, value) in self.named.iter().filter(|(name, _)| takes_name(*name)) {
            array.insert(Key::Str(*name), Entry::new(value.clone()));
        }
        array.add_rest(Keys::List, self.rest.clone().unwrap_or_default());
        array
    }

    /// Makes a call with other arguments whose result is that of this call.
    pub fn forward(&mut self, mut other: Args, call: impl FnOnce(&mut Args) -> Value) -> Value {
        (other.is_discarded, other.outcomes) = (self.is_discarded, self.outcomes.take());
        let result = call(&mut other);
        self.outcomes = other.outcomes;
        result
    }

    /// Empty where the outcomes that were collected do not add up to the result.
    pub(crate) fn outcomes_of(&mut self, result: &Value) -> Vec<Outcome> {
        let outcomes = self.outcomes.take().unwrap_or_default();
        if Value::union(outcomes.iter().map(|outcome| outcome.value.clone())) == *result {
            outcomes
        } else {
            Vec::new()
        }
    }
}

impl From<Vec<Value>> for Args {
    fn from(values: Vec<Value>) -> Self {
        Self { values, ..Self::default() }
    }
}

impl<const N: usize> From<[Value; N]> for Args {
    fn from(values: [Value; N]) -> Self {
        Vec::from(values).into()
    }
}

impl Machine<'_> {
    pub(crate) fn arguments(&mut self, syntax: &[Arg]) -> Args {
        let mut args = Args::from(Vec::with_capacity(syntax.len()));
        for arg in syntax {
            let value = self.eval(&arg.value);
            match arg.name {
                _ if arg.spread => args.spread(&self.elements(&value)),
                Some(name) => args.named.push((name, value)),
                None => args.push(value),
            }
        }
        args
    }

    pub(super) fn write_back(&mut self, syntax: &[Arg], args: &mut Args) {
        if let Some(filling) = args.may_fill.take() {
            self.fill_blank_variables(syntax, &filling);
        }
        for (index, value) in std::mem::take(&mut args.written) {
            let Some(arg) = syntax.get(index).filter(|arg| !arg.spread) else { continue };
            if matches!(
                arg.value.kind,
                ExprKind::Variable(_)
                    | ExprKind::Index { .. }
                    | ExprKind::Property { .. }
                    | ExprKind::StaticProperty { .. }
            ) {
                self.assign(&arg.value, value);
            }
        }
    }

    fn fill_blank_variables(&mut self, syntax: &[Arg], filling: &Value) {
        for arg in syntax.iter().filter(|arg| !arg.spread) {
            let ExprKind::Variable(name) = arg.value.kind else { continue };
            let held = self.variable(name, true);
            // A parameter that is null was passed on, not set up to be filled.
            let is_parameter = self.frame.function.iter().flat_map(|it| &it.params).any(|param| param.name == name);
            if is_blank(&held) && !is_parameter {
                let is_typed = !matches!(held, Value::Null | Value::Array(_));
                self.assign(&arg.value, if is_typed { held.generalized() } else { filling.clone() });
            }
        }
    }

    /// A native knows only positions. The stub of the same name says which name is which.
    pub(super) fn call_native(&mut self, native: &Native, function: Name, args: &mut Args) -> Value {
        #[cfg(live_stubs)]
        let _timer = crate::profile::Timer::start(("*", None, function));
        if args.named.is_empty() {
            return native(self, args);
        }
        let (signature, given) = (self.project().function(function), args.clone());
        let params = signature.as_ref().map_or(&[][..], |signature| &signature.params);
        self.place_named_arguments(params, args);
        let result = native(self, args);
        for (index, _) in &mut args.written {
            *index = given.position(*index, params.get(*index).map(|param| param.name).unwrap_or_default());
        }
        result
    }

    fn place_named_arguments(&mut self, params: &[Param], args: &mut Args) {
        for param in params.iter().skip(args.values.len()) {
            let value = match (args.named.iter().position(|(name, _)| *name == param.name), &param.default) {
                _ if args.named.is_empty() => return,
                (Some(index), _) => args.named.remove(index).1,
                (None, Some(default)) => self.eval(default),
                (None, None) => Value::Null,
            };
            args.values.push(value);
        }
        let unplaced = std::mem::take(&mut args.named);
        args.values.extend(unplaced.into_iter().map(|(_, value)| value));
    }
}
