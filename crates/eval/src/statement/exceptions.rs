//! `throw`, `try` and `exit`.

use oa_php::ast::{Catch, Stmt, StmtKind};
use oa_php::{Location, Name};

use crate::state::State;
use crate::{Ending, Machine, Outcome, Value, limits};

impl Machine<'_> {
    /// Ends the current path.
    pub fn throw(&mut self, exception: &Value) {
        if self.is_live() {
            self.may_throw(exception);
            self.note_ending(exception, true);
            self.state.take();
        }
    }

    /// Records that this can be thrown here, and goes on.
    pub fn may_throw(&mut self, exception: &Value) {
        if exception.as_unknown().is_some() && !self.frame.is_stub {
            let origin = self.origin();
            self.record.ledger.add_unknown_throw(origin);
        }
        for object in exception.members().iter().filter_map(Value::as_object) {
            let is_imagined =
                self.heap().get(object).is_none_or(|object| object.is_open() && object.origin.file.is_empty());
            if !is_imagined {
                self.record_thrown(self.outcome(object.into()));
            }
        }
    }

    /// Past the limit, one is dropped in silence only if another of its class was thrown at the same place.
    pub(crate) fn record_thrown(&mut self, thrown: Outcome) {
        let all = &mut self.record.thrown;
        let is_repeated = |it: &Outcome| it.origin == thrown.origin && it.value.class() == thrown.value.class();
        if all.len() < limits::THROWN || (all.len() < limits::THROWN * 2 && !all.iter().any(is_repeated)) {
            all.push(thrown);
        } else if !all.iter().any(is_repeated) {
            self.reach_limit("exceptions");
        }
    }

    pub(crate) fn exit(&mut self, value: Value) {
        if self.is_live() {
            self.note_ending(&value, false);
            let outcome = self.outcome(value);
            self.record.exits.push(outcome);
            self.state.take();
        }
    }

    fn note_ending(&mut self, value: &Value, is_thrown: bool) {
        self.watch.note_dead_end(self.origin());
        let is_certain = self.doubts == 0;
        if is_certain || self.record.ending.as_ref().is_none_or(|earlier| !earlier.is_certain) {
            self.record.ending = Some(Ending { value: value.clone(), is_thrown, origin: self.origin(), is_certain });
        }
    }

    pub(crate) fn outcome(&self, value: Value) -> Outcome {
        Outcome { value, heap: self.heap().clone(), origin: self.origin(), doc: self.origin_doc() }
    }

    /// The project's `catch` blocks are always evaluated, since code that is not followed may throw too. Those of
    /// stubs are evaluated only for what was seen to be thrown.
    pub(super) fn try_statement(&mut self, body: &[Stmt], catches: &[Catch], finally: &[Stmt]) {
        if !finally.is_empty() {
            return self.try_finally(body, catches, finally);
        }
        let (mut entry, first) = (self.state.clone(), self.record.thrown.len());
        self.frame.raising.push(State::default());
        // No exception comes after the last assignment, so a `catch` does not see it.
        let ends_plainly = body.last().is_some_and(|last| matches!(last.kind, StmtKind::Expr(_)));
        let (start, end) = body.split_at(body.len() - usize::from(ends_plainly));
        self.run(start);
        let before_end = self.state.locals.clone();
        self.run(end);
        let raising = self.frame.raising.pop().unwrap_or_default();
        self.note_raising(raising.clone());
        entry.join(State { heap: entry.heap.clone(), ..raising });
        let mut raised = self.record.thrown.split_off(first.min(self.record.thrown.len()));
        let mut done = self.state.take();
        if !catches.is_empty() {
            entry.join(State { locals: before_end, ..done.clone() });
        }
        for catch in catches {
            let (caught, others): (Vec<_>, Vec<_>) = raised
                .into_iter()
                .partition(|thrown| catch.classes.iter().any(|class| self.is_instance(&thrown.value, *class)));
            raised = others;
            if caught.is_empty() && (self.frame.is_stub || !self.enters_every_catch) {
                continue;
            }
            self.state = entry.clone();
            caught.iter().for_each(|thrown| self.state.heap.join(&thrown.heap));
            if let Some(variable) = catch.variable {
                let mut exception = Value::union(caught.into_iter().map(|thrown| thrown.value));
                if !self.frame.is_stub {
                    exception = catch.classes.iter().fold(exception, |known, class| known.join(self.imagine(*class)));
                }
                self.set_variable(variable, exception);
            }
            self.doubting(true, |machine| machine.run(&catch.body));
            done.join(self.state.take());
        }
        self.record.thrown.append(&mut raised);
        self.state = done;
    }

    pub(super) fn note_raising(&mut self, state: State) {
        if let Some(raising) = self.frame.raising.last_mut() {
            raising.join(state);
        }
    }

    /// The block also runs on the paths that returned. Their variables are gone, so it sees those from before.
    fn try_finally(&mut self, body: &[Stmt], catches: &[Catch], finally: &[Stmt]) {
        let (locals, earlier) = (self.state.locals.clone(), self.frame.returned_state.take());
        self.try_statement(body, catches, &[]);
        let mut returning = std::mem::replace(&mut self.frame.returned_state, earlier);
        self.run(finally);
        if returning.is_live {
            let done = std::mem::replace(&mut self.state, State { locals, ..returning.clone() });
            self.doubting(done.is_live, |machine| machine.run(finally));
            let after = std::mem::replace(&mut self.state, done);
            if after.is_live {
                returning.heap = after.heap;
                self.frame.returned_state.join(returning);
            }
        }
    }

    /// An exception that nothing was seen to throw. Throwing it again is not recorded.
    fn imagine(&mut self, class: Name) -> Value {
        let exception = self.assume(class, Vec::new());
        if let Some(object) = exception.as_object() {
            self.heap_mut().get_mut(object).origin = Location::default();
        }
        exception
    }
}
