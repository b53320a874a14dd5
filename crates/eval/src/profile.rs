//! Where the steps go, for tuning stubs. With `OA_GEN_PROFILE=FILE`, the file lists each function's steps with and
//! without those of its callees, its calls, and its name. Only a build with `--cfg live_stubs` has this.

use std::cmp::Reverse;
use std::ffi::OsString;
use std::sync::{LazyLock, Mutex};

use oa_php::{Name, short_name};
use rustc_hash::FxHashMap;

use crate::Machine;
use crate::machine::Frame;

static FILE: LazyLock<Option<OsString>> = LazyLock::new(|| std::env::var_os("OA_GEN_PROFILE"));
static TOTALS: LazyLock<Mutex<Costs>> = LazyLock::new(Mutex::default);

/// By whether it is a stub, its class and its name.
type Costs = FxHashMap<(bool, Name, Name), Cost>;

#[derive(Default)]
struct Cost {
    total: u64,
    own: u64,
    calls: u64,
}

#[derive(Default)]
pub(crate) struct Profile {
    costs: Costs,
    /// For each open call, the count of steps at its start, and the steps of its callees.
    open: Vec<(u64, u64)>,
}

impl Machine<'_> {
    pub(crate) fn profile_entry(&mut self) {
        if FILE.is_some() {
            self.profile.open.push((self.steps, 0));
        }
    }

    pub(crate) fn profile_exit(&mut self) {
        let Some((start, callees)) = self.profile.open.pop() else { return };
        let key = |frame: &Frame| {
            let name = frame.function.as_ref().map_or(Name::default(), |function| function.name);
            (frame.is_stub, frame.scope.class.unwrap_or_default(), name)
        };
        let steps = self.steps.saturating_sub(start);
        self.profile.open.last_mut().into_iter().for_each(|caller| caller.1 += steps);
        let cost = self.profile.costs.entry(key(&self.frame)).or_default();
        cost.calls += 1;
        cost.own += steps.saturating_sub(callees);
        if self.callers.iter().all(|caller| key(caller) != key(&self.frame)) {
            cost.total += steps;
        }
    }
}

impl Drop for Profile {
    fn drop(&mut self) {
        let (Some(file), false) = (FILE.as_ref(), self.costs.is_empty()) else { return };
        let Ok(mut totals) = TOTALS.lock() else { return };
        for (key, cost) in self.costs.drain() {
            let sum = totals.entry(key).or_default();
            *sum = Cost { total: sum.total + cost.total, own: sum.own + cost.own, calls: sum.calls + cost.calls };
        }
        let mut rows: Vec<_> = totals.iter().collect();
        rows.sort_by_key(|(_, cost)| Reverse(cost.total));
        let lines = rows.iter().map(|((is_stub, class, name), Cost { total, own, calls })| {
            let mark = if *is_stub { "~" } else { "" };
            format!("{total:>10} {own:>10} {calls:>8} {mark}{}::{}\n", short_name(class), short_name(name))
        });
        std::fs::write(file, lines.collect::<String>()).ok();
    }
}
