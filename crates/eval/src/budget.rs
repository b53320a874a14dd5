//! The steps that a run may take. A run has one budget, which is never renewed. Each piece of it, such as the action
//! or the rendering of one exception, works within a share, so that a piece that runs away leaves some for the next.

use crate::{Machine, limits};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Budget {
    pub spent: u64,
    /// The part of that which finished pieces spent.
    delegated: u64,
    piece_start: u64,
    total: u64,
    /// What a piece may spend while the total is far off.
    share: u64,
    /// Past this, the project's functions are not entered.
    calls_end: u64,
    /// Past this, nothing is evaluated.
    end: u64,
}

impl Budget {
    pub const OF_OPERATION: Self = Self::new(limits::OPERATION_STEPS, limits::STEPS);
    pub const OF_BOOT: Self = Self::new(limits::WHOLE_BOOT_STEPS, limits::BOOT_STEPS);

    const fn new(total: u64, share: u64) -> Self {
        Self { spent: 0, delegated: 0, piece_start: 0, total, share, calls_end: share, end: share * 2 }
    }

    /// For work whose result all runs share, which must not depend on what the run that asks has left.
    pub fn separate(&self) -> Self {
        Self::new(self.total, self.share)
    }

    pub fn share(&self) -> u64 {
        self.share
    }

    /// A count that stands still while an inner piece works.
    pub fn spent_directly(&self) -> u64 {
        self.spent - self.delegated
    }

    /// What earlier pieces had spent when the current one began.
    pub fn spent_before_piece(&self) -> u64 {
        self.piece_start
    }

    pub fn left_for_calls(&self) -> u64 {
        self.calls_end.saturating_sub(self.spent)
    }

    pub fn is_low(&self) -> bool {
        self.spent > self.calls_end
    }

    pub fn is_gone(&self) -> bool {
        self.spent > self.end
    }

    pub fn exhaust(&mut self) {
        self.spent = self.spent.max(self.total + 1);
    }
}

impl Machine<'_> {
    /// Runs one piece of the run. It gets its usual share, or half of what is left if that is less.
    pub fn with_share<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.budget;
        let granted = (outer.share * 2).min(outer.total.saturating_sub(outer.spent) / 2);
        self.budget.calls_end = (outer.spent + granted / 2).min(outer.total);
        self.budget.end = (outer.spent + granted).min(outer.total);
        self.budget.piece_start = outer.spent;
        let result = work(self);
        self.budget.piece_start = outer.piece_start;
        let used = self.budget.spent - outer.spent;
        self.budget.delegated = outer.delegated + used;
        self.budget.calls_end = (outer.calls_end + used).min(outer.total);
        self.budget.end = (outer.end + used).min(outer.total);
        result
    }

    pub fn steps(&self) -> u64 {
        self.budget.spent
    }

    /// Counts work, and gives whether any more may be done.
    pub fn spend(&mut self, steps: u64) -> bool {
        self.budget.spent += steps;
        !self.budget.is_gone()
    }

    /// Runs `work` on a budget of its own, and gives what it spent.
    pub(crate) fn uncounted<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> (T, u64) {
        let own = self.budget;
        self.budget = own.separate();
        let result = work(self);
        (result, std::mem::replace(&mut self.budget, own).spent)
    }
}
