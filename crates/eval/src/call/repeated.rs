//! A costly call that a run makes again, with objects and arguments that look the same, is not evaluated again. It
//! gets a copy of the first call's result, and throws and emits what that did.
//!
//! Each property, static and global of the project's own that the call used must be as it was, too. What stubs keep
//! for themselves is not compared, so a constant result, which such state may have decided, is not reused.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Callable;
use crate::{Args, Array, Event, Heap, Key, Machine, Making, Name, Object, ObjectRef, Outcome, Presence, Value};

/// A cheaper call is evaluated each time.
const COSTLY_STEPS: u64 = 300;

/// Levels of objects that are compared. Below them, the same class will do.
const COMPARED_LEVELS: u8 = 3;

const CALLS_PER_FUNCTION: usize = 8;

/// By the address of the function, and what `static` means in it.
pub(crate) type EarlierCalls = FxHashMap<(usize, Option<Name>), Vec<Arc<EarlierCall>>>;

/// A property that was read or written. Statics and globals are those of an object, too.
pub(crate) type Read = (ObjectRef, Key);

#[derive(Debug)]
pub(crate) struct EarlierCall {
    /// `$this`, then the arguments.
    inputs: Vec<Value>,
    /// Of objects that were there before the call.
    reads: Vec<Read>,
    before: Heap,
    /// The first object that the call made.
    first_object: u32,
    /// A call that was deep in a detour, or whose result was not wanted, may have been followed less far.
    detours: u32,
    is_discarded: bool,
    had_doubts: bool,
    result: Value,
    after: Heap,
    thrown: Vec<Outcome>,
    events: Vec<Event>,
}

/// From an object of the earlier call to the one that stands for it now.
type Twins = FxHashMap<u32, ObjectRef>;

impl Machine<'_> {
    pub(crate) fn note_read(&mut self, object: ObjectRef, property: Key) {
        if self.frame.function.is_some() && self.reads.last() != Some(&(object, property)) {
            self.reads.push((object, property));
        }
    }

    /// Those since `start`, each once. What the call made is new to its callers as well, so that is dropped for good.
    fn reads_since(&mut self, start: usize, first_object: u32) -> Vec<Read> {
        let mut seen = FxHashSet::default();
        let mut reads = self.reads.split_off(start.min(self.reads.len()));
        reads.retain(|read| read.0.id < first_object && seen.insert(*read));
        self.reads.extend_from_slice(&reads);
        reads
    }

    pub(super) fn invoke_own(&mut self, callable: Callable, args: &mut Args) -> Value {
        let is_eligible = callable.captured.is_empty()
            && args.outcomes.is_none()
            && args.named.is_empty()
            && args.rest.is_none()
            && callable.function.params.iter().all(|param| !param.by_ref);
        if !is_eligible {
            return self.enter(callable, args, false);
        }
        let key = (Arc::as_ptr(&callable.function).addr(), callable.scope.called);
        let this = callable.scope.this.clone().unwrap_or(Value::Null);
        if let Some((earlier, twins)) = self.find_earlier(key, &this, args) {
            return self.repeat_call(&earlier, twins);
        }
        let (before, first_object, steps) = (self.heap().clone(), self.next_object + 1, self.steps());
        let (record, first_read) = (&self.record, self.reads.len());
        let (thrown, events, exits) = (record.thrown.len(), record.events.len(), record.exits.len());
        let result = self.enter(callable, args, false);
        let is_worth_keeping = self.steps() >= steps + COSTLY_STEPS
            && self.is_live()
            && self.record.exits.len() == exits
            && (args.is_discarded || !result.is_constant());
        if !is_worth_keeping {
            return result;
        }
        let reads = self.reads_since(first_read, first_object);
        let inputs: Vec<_> = [this].into_iter().chain(args.values.iter().cloned()).collect();
        let mut comparison = Comparison { then: &before, now: self.heap(), twins: Twins::default() };
        if inputs.iter().all(|input| comparison.values(input, input, COMPARED_LEVELS)) && comparison.reads(&reads) {
            let call = EarlierCall {
                inputs,
                reads,
                before,
                first_object,
                detours: self.detours,
                is_discarded: args.is_discarded,
                had_doubts: self.doubts > 0,
                result: result.clone(),
                after: self.heap().clone(),
                thrown: self.record.thrown.get(thrown..).unwrap_or_default().to_vec(),
                events: self.record.events.get(events..).unwrap_or_default().to_vec(),
            };
            let calls = self.record.calls.entry(key).or_default();
            calls.truncate(CALLS_PER_FUNCTION - 1);
            calls.insert(0, call.into());
        }
        result
    }

    fn find_earlier(&self, key: (usize, Option<Name>), this: &Value, args: &Args) -> Option<(Arc<EarlierCall>, Twins)> {
        self.record.calls.get(&key)?.iter().find_map(|call| {
            let mut comparison = Comparison { then: &call.before, now: self.heap(), twins: Twins::default() };
            let mut pairs = call.inputs.iter().zip([this].into_iter().chain(&args.values));
            let is_same = call.inputs.len() == args.values.len() + 1
                && call.detours <= self.detours
                && (args.is_discarded || !call.is_discarded)
                && (self.doubts > 0 || !call.had_doubts || call.events.is_empty())
                && pairs.all(|(then, now)| comparison.values(then, now, COMPARED_LEVELS))
                && comparison.reads(&call.reads);
            is_same.then(|| (call.clone(), comparison.twins))
        })
    }

    fn repeat_call(&mut self, call: &EarlierCall, twins: Twins) -> Value {
        let twin = |object: ObjectRef| twins.get(&object.id).copied().unwrap_or(object);
        self.reads.extend(call.reads.iter().map(|(object, property)| (twin(*object), *property)));
        let is_sure = self.doubts == 0;
        let events = call.events.iter().map(|event| Event { is_certain: event.is_certain && is_sure, ..event.clone() });
        self.record.events.extend(events);
        for thrown in &call.thrown {
            let heap = self.heap().clone();
            let value = self.carry_over(&thrown.value, call, &thrown.heap, &mut twins.clone());
            let heap = std::mem::replace(self.heap_mut(), heap);
            self.record_thrown(Outcome { value, heap, ..thrown.clone() });
        }
        self.carry_over(&call.result, call, &call.after, &mut { twins })
    }

    /// The value with new objects in the place of those that the call made.
    fn carry_over(&mut self, value: &Value, call: &EarlierCall, source: &Heap, twins: &mut Twins) -> Value {
        if value.is_plain() {
            return value.clone();
        }
        value.map_members(|member| match member {
            Value::Array(array) => self.carry_over_array(array, call, source, twins).into(),
            Value::Object(object) => {
                if let Some(twin) = twins.get(&object.id) {
                    return (*twin).into();
                }
                let is_shared = object.id < call.first_object && self.heap().get(*object).is_some();
                let Some(original) = source.get(*object).filter(|_| !is_shared) else { return member.clone() };
                let copy = self.allocate(object.class, original.making);
                twins.insert(object.id, copy);
                self.spend(1);
                let mut state = original.clone();
                state.properties =
                    self.nested(|machine| machine.carry_over_array(&state.properties, call, source, twins));
                state.arguments = state.arguments.iter().map(|it| self.carry_over(it, call, source, twins)).collect();
                *self.heap_mut().get_mut(copy) = state;
                copy.into()
            }
            _ => member.clone(),
        })
    }

    fn carry_over_array(&mut self, array: &Array, call: &EarlierCall, source: &Heap, twins: &mut Twins) -> Array {
        array.map_values(|value| self.carry_over(value, call, source, twins))
    }
}

struct Comparison<'a> {
    then: &'a Heap,
    now: &'a Heap,
    twins: Twins,
}

impl Comparison<'_> {
    fn reads(&mut self, reads: &[Read]) -> bool {
        reads.iter().all(|(object, property)| {
            let twin = self.twins.get(&object.id).copied().unwrap_or(*object);
            let (then, now) = (self.then.get(*object), self.now.get(twin));
            if [then, now].iter().flatten().any(|object| object.making == Making::Pending) {
                return true;
            }
            let set = |object: Option<&'_ Object>| {
                object?.properties.entry(*property).filter(|entry| entry.presence != Presence::Implied).cloned()
            };
            match (set(then), set(now)) {
                (Some(then), Some(now)) => then.presence == now.presence && self.values(&then.value, &now.value, 0),
                (then, now) => then.is_none() && now.is_none(),
            }
        })
    }

    fn values(&mut self, then: &Value, now: &Value, levels: u8) -> bool {
        match (then, now) {
            (Value::Object(then), Value::Object(now)) => self.objects(*then, *now, levels),
            (Value::Array(then), Value::Array(now)) => {
                (Arc::ptr_eq(then, now) && !now.may_hold_objects) || self.arrays(then, now, levels)
            }
            (Value::Union(then), Value::Union(now)) => {
                then.len() == now.len() && then.iter().zip(now.iter()).all(|(then, now)| self.values(then, now, levels))
            }
            _ => then == now,
        }
    }

    fn arrays(&mut self, then: &Array, now: &Array, levels: u8) -> bool {
        let keys = |array: &Array| (array.entries().len(), array.rest().map(|rest| rest.keys), array.label);
        let mut entries = then.entries().iter().zip(now.entries());
        keys(then) == keys(now)
            && entries.all(|(then, now)| then.0 == now.0 && then.1.is_optional() == now.1.is_optional())
            && then.values().zip(now.values()).all(|(then, now)| self.values(then, now, levels))
    }

    fn objects(&mut self, then: ObjectRef, now: ObjectRef, levels: u8) -> bool {
        if then.class != now.class {
            return false;
        }
        if self.twins.insert(then.id, now).is_some() || levels == 0 {
            return true;
        }
        let (Some(then), Some(now)) = (self.then.get(then), self.now.get(now)) else { return false };
        // A service is the same whether or not its constructor has run yet.
        [then.making, now.making].contains(&Making::Pending)
            || (then.making == now.making && self.arrays(&then.properties, &now.properties, levels - 1))
    }
}
