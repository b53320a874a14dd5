//! Loops. One whose turns are known is unrolled. Any other has its body evaluated until a turn shows nothing
//! new, and what changed is widened to hold after any number of turns.

use oa_php::Name;
use oa_php::ast::{Expr, ExprKind, Stmt, StmtKind};
use triomphe::Arc;

use crate::frame::Jumps;
use crate::state::Change;
use crate::{Array, Entry, Keys, Machine, Object, Rest, Value, limits};

/// A body that took more steps than this is evaluated again only if a variable took a new type or value.
const CHEAP_TURN: u64 = 4_000;

/// One unrolled loop may use this share of the whole budget.
const UNROLLED_SHARE: u64 = 8;

impl Machine<'_> {
    pub(super) fn foreach(&mut self, statement: &Stmt) {
        let StmtKind::Foreach { subject, key, value, by_ref, body } = &statement.kind else { return };
        let iterable = self.eval(subject);
        let array = self.elements(&iterable);
        let turn = |machine: &mut Self, key_value: Value, element: Value| {
            if let Some(key) = key {
                machine.assign(key, key_value);
            }
            machine.assign(value, element);
            if let (Some(doc), ExprKind::Variable(name)) = (&statement.doc, &value.kind) {
                machine.assert_types(doc, Some(*name), |asserted| asserted == *name);
            }
            machine.turn(body);
            if *by_ref { machine.eval_quietly(value) } else { Value::Never }
        };
        self.frame.loops.push(Jumps::default());
        let mut changed = Array::default();
        let (start, mut rest) = (self.budget.spent_directly(), array.rest().cloned());
        for (key, entry) in array.entries() {
            if self.has_unrolled_enough(start) {
                // The routes that the remaining turns would register are lost.
                if self.is_booting {
                    self.reach_limit("the turns of a loop");
                }
                let keys = if array.is_list() { Keys::List } else { Keys::Any };
                rest =
                    Some(Rest { keys, value: rest.map_or(Value::Never, |rest| rest.value).join(entry.value.clone()) });
            } else if self.is_live() {
                let may_be_skipped = self.innermost_jumps().breaks.is_live;
                let work = |machine: &mut Self| turn(machine, (*key).into(), entry.value.clone());
                let after = self.on_entry(entry, work);
                if *by_ref {
                    let after = after.join(self.value_at_breaks(value));
                    let is_kept = may_be_skipped || after.is_never();
                    changed.insert(*key, entry.with(if is_kept { after.join(entry.value.clone()) } else { after }));
                }
            } else if *by_ref {
                changed.insert(*key, entry.clone());
            }
        }
        if let Some(rest) = rest {
            let counter = match key.as_deref().map(|key| &key.kind) {
                Some(ExprKind::Variable(name)) if rest.keys == Keys::List => Some(*name),
                _ => None,
            };
            self.frame.counters.extend(counter);
            let after = self.repeat(&rest.value, |machine| turn(machine, rest.keys.value(), rest.value.clone()));
            self.frame.counters.truncate(self.frame.counters.len() - usize::from(counter.is_some()));
            changed.add_rest(rest.keys, if after.is_never() { rest.value } else { after });
        }
        self.end_loop();
        if *by_ref && iterable.merged_array().is_some() && self.is_live() {
            self.assign(subject, with_elements_of(&iterable, changed));
        }
    }

    fn has_unrolled_enough(&self, start: u64) -> bool {
        self.budget.spent_directly().saturating_sub(start) > self.budget.share() / UNROLLED_SHARE
    }

    fn value_at_breaks(&mut self, variable: &Expr) -> Value {
        let breaks = self.innermost_jumps().breaks.clone();
        let current = std::mem::replace(&mut self.state, breaks);
        let value = self.eval_quietly(variable);
        self.state = current;
        value
    }

    pub(super) fn conditional_loop(
        &mut self,
        init: &[Expr],
        condition: Option<&Expr>,
        step: &[Expr],
        body: &[Stmt],
        body_first: bool,
    ) {
        let (line, ends_at_start) = (self.frame.location.line, self.ends());
        init.iter().for_each(|expr| self.discard(expr));
        let outer_counters = self.frame.counters.len();
        for expr in init {
            if let ExprKind::Assign { target, value, .. } = &expr.kind
                && let (ExprKind::Variable(name), ExprKind::Int(0)) = (&target.kind, &value.kind)
            {
                self.frame.counters.push(*name);
            }
        }
        self.frame.loops.push(Jumps::default());
        if body_first {
            self.turn(body);
        }
        let turn = |machine: &mut Self| {
            if let Some(condition) = condition {
                let finished = machine.test(condition);
                machine.innermost_jumps().breaks.join(finished);
            }
            machine.turn(body);
            step.iter().for_each(|expr| machine.discard(expr));
        };
        let (start, mut turns) = (self.budget.spent_directly(), 0);
        while self.is_live() {
            let (before, ends_before) = (self.state.clone(), self.ends());
            let events = self.record.events.len();
            turn(self);
            turns += 1;
            if self.is_live() && self.innermost_jumps().breaks.is_live {
                // The turn might not have happened, so it is done again as one of many.
                self.state = before;
                self.record.events.truncate(events);
                break;
            }
            let may_have_ended = self.ends() != ends_before && condition.is_none_or(is_literal);
            if may_have_ended || turns >= limits::LOOP_TURNS || self.has_unrolled_enough(start) {
                break;
            }
        }
        if self.is_live() {
            self.repeat(&Value::Never, turn);
            // A generator's loop is left by whoever stops asking for more.
            let yields = self.frame.function.iter().flat_map(|it| &it.body).any(|body| body.is_generator());
            if condition.is_none_or(is_literal) && !self.innermost_jumps().breaks.is_live && !yields {
                let has_way_out = self.frame.loops.iter().any(|outer| outer.breaks.is_live || outer.continues.is_live);
                if !has_way_out && !self.frame.returned_state.is_live && self.ends() == ends_at_start {
                    self.frame.location.line = line;
                    self.reach_limit("the turns of a loop");
                }
                self.state.take();
            }
        }
        self.frame.counters.truncate(outer_counters);
        self.end_loop();
    }

    /// Changes when a path returns, throws or exits.
    fn ends(&self) -> (bool, usize) {
        (self.frame.returned_state.is_live, self.record.thrown.len() + self.record.exits.len())
    }

    fn innermost_jumps(&mut self) -> &mut Jumps {
        self.frame.loops.last_mut().expect("a loop is open")
    }

    fn turn(&mut self, body: &[Stmt]) {
        self.spend(1);
        self.run(body);
        let continued = self.innermost_jumps().continues.take();
        self.state.join(continued);
    }

    fn end_loop(&mut self) {
        let jumps = self.frame.loops.pop().unwrap_or_default();
        self.state.join(jumps.breaks);
    }

    /// Evaluates `turn` for any number of elements like `element`, perhaps none. Gives the last turn's result.
    pub fn repeat<T>(&mut self, element: &Value, mut turn: impl FnMut(&mut Self) -> T) -> T {
        if !self.is_live() {
            return turn(self);
        }
        let untouched = self.objects_in(element);
        let (start, events, thrown) = (self.steps(), self.record.events.len(), self.record.thrown.len());
        let mut widened = self.state.clone();
        let mut result = self.doubting(true, &mut turn);
        let mut touched = self.objects_in(element);
        untouched.iter().filter(|_| self.state.is_live).for_each(|(id, object)| {
            *self.state.heap.place(*id) = Some(object.clone());
        });
        let is_cheap = self.steps().saturating_sub(start) < CHEAP_TURN && self.repeated_turns < 2;
        let first_change = widened.widen(&self.state);
        let mut goes_on = first_change >= if is_cheap { Change::Objects } else { Change::Variable };
        let mut turns = 1;
        while goes_on && !self.budget.is_gone() {
            self.record.events.truncate(events);
            self.record.thrown.truncate(thrown);
            self.state = widened.clone();
            self.repeated_turns += 1;
            result = self.doubting(true, &mut turn);
            self.repeated_turns -= 1;
            turns += 1;
            touched = self.objects_in(element);
            goes_on = if turns < limits::WIDENING_TURNS {
                widened.widen(&self.state) >= if is_cheap { Change::Inside } else { Change::Variable }
            } else {
                widened.havoc(&self.state, &self.unknown("a loop keeps changing its type", Name::default()))
            };
        }
        if goes_on {
            self.reach_limit("steps");
        }
        self.state = widened;
        self.put_objects(touched);
        result
    }

    /// Evaluates `work` for an element that may not be there.
    pub fn perhaps_on<T>(&mut self, element: &Value, work: impl FnOnce(&mut Self) -> T) -> T {
        let (result, touched) = self.perhaps(|machine| (work(machine), machine.objects_in(element)));
        self.put_objects(touched);
        result
    }

    /// Evaluates `work` for an entry, which may be optional.
    pub fn on_entry<T>(&mut self, entry: &Entry, work: impl FnOnce(&mut Self) -> T) -> T {
        if entry.is_optional() { self.perhaps_on(&entry.value, work) } else { work(self) }
    }

    /// `change` gets each key and value.
    pub fn map_elements(&mut self, array: &Array, mut change: impl FnMut(&mut Self, Value, &Value) -> Value) -> Array {
        let mut mapped = array.filter_map(|key, entry| {
            Some(entry.with(self.on_entry(entry, |machine| change(machine, key.into(), &entry.value))))
        });
        if let Some(rest) = array.rest() {
            let value = self.repeat(&rest.value, |machine| change(machine, rest.keys.value(), &rest.value));
            mapped.add_rest(rest.keys, value);
        }
        mapped
    }

    /// What a turn does to its element is certain, because without the turn there is no such element.
    fn objects_in(&self, element: &Value) -> Vec<(u32, Arc<Object>)> {
        let objects = element.members().iter().filter_map(Value::as_object);
        objects.filter_map(|object| Some((object.id, self.state.heap.shared(object.id)?.clone()))).collect()
    }

    fn put_objects(&mut self, objects: Vec<(u32, Arc<Object>)>) {
        for (id, object) in objects {
            *self.state.heap.place(id) = Some(object);
        }
    }
}

/// Each array that the value may be keeps its own keys.
fn with_elements_of(iterable: &Value, changed: Array) -> Value {
    let Value::Union(_) = iterable else { return changed.into() };
    iterable.map_members(|member| {
        let Some(array) = member.as_array() else { return member.clone() };
        let mut own = array.filter_map(|key, entry| Some(entry.with(changed.get(key).unwrap_or(&entry.value).clone())));
        array.rest().inspect(|rest| own.add_rest(rest.keys, changed.rest().unwrap_or(rest).value.clone()));
        own.into()
    })
}

fn is_literal(condition: &Expr) -> bool {
    matches!(condition.kind, ExprKind::Bool(_) | ExprKind::Int(_))
}
