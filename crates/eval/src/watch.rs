//! How far a run got with one function, such as an action: whether it was entered, and whether it returned.

use std::sync::Arc;

use oa_php::Location;
use oa_php::ast::Function;

use crate::Machine;

#[derive(Debug, Default)]
pub struct Watch {
    function: Option<Arc<Function>>,
    open_calls: u32,
    steps_over_dead_ends: bool,
    pub is_entered: bool,
    pub has_returned: bool,
    /// How many events there were when it was first entered.
    pub events_before_entry: usize,
    /// Where the latest path ended in `throw` or `exit`.
    latest_dead_end: Option<Location>,
    blocked_at: Option<Location>,
}

impl Watch {
    pub fn of(function: Option<Arc<Function>>) -> Self {
        Self { function, ..Self::default() }
    }

    /// Inside the function and what it calls, a statement that ends every path is passed over if another follows it.
    /// Code would hardly stand there if nothing could reach it.
    pub fn stepping_over_dead_ends(self) -> Self {
        Self { steps_over_dead_ends: true, ..self }
    }

    /// The place that kept the function from being entered, or from returning.
    pub fn stopped_at(&self) -> Option<Location> {
        self.blocked_at.or(self.latest_dead_end)
    }

    pub fn latest_dead_end(&self) -> Option<Location> {
        self.latest_dead_end
    }

    /// Names the place for [`Watch::stopped_at`], so that later dead ends do not take its name.
    pub fn block_at(&mut self, place: Option<Location>) {
        self.blocked_at = self.blocked_at.or(place);
    }

    pub(crate) fn note_dead_end(&mut self, place: Location) {
        self.latest_dead_end = Some(place);
    }

    pub(crate) fn is_for(&self, function: &Arc<Function>) -> bool {
        self.function.as_ref().is_some_and(|own| Arc::ptr_eq(own, function))
    }

    pub(crate) fn enter(&mut self, events: usize) {
        if !self.is_entered {
            self.events_before_entry = events;
        }
        self.is_entered = true;
        self.open_calls += 1;
    }

    pub(crate) fn leave(&mut self, has_returned: bool) {
        self.open_calls -= 1;
        self.has_returned |= has_returned;
        if !has_returned {
            self.block_at(self.latest_dead_end);
        }
    }
}

impl Machine<'_> {
    pub(crate) fn steps_over_dead_ends(&self) -> bool {
        self.watch.steps_over_dead_ends && self.watch.open_calls > 0 && !self.frame.is_stub
    }
}
