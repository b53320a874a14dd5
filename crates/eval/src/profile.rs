//! Where the time goes, for tuning stubs. With `OA_GEN_PROFILE=FILE`, the file lists each function's microseconds with
//! and without those of its callees, its calls, and its name. Only a build with `--cfg live_stubs` has this.

use std::cell::RefCell;
use std::cmp::Reverse;
use std::ffi::OsString;
use std::sync::{LazyLock, Mutex};
use std::time::{Duration, Instant};

use oa_php::{Name, short_name};
use rustc_hash::FxHashMap;

static FILE: LazyLock<Option<OsString>> = LazyLock::new(|| std::env::var_os("OA_GEN_PROFILE"));
static TOTALS: LazyLock<Mutex<FxHashMap<Function, Cost>>> = LazyLock::new(Mutex::default);

thread_local! {
    /// Each open call, with the time of its callees.
    static OPEN: RefCell<Vec<(Function, Duration)>> = const { RefCell::new(Vec::new()) };
}

/// `~` for a stub or `*` for a native, its class and its name.
type Function = (&'static str, Option<Name>, Name);

#[derive(Default)]
struct Cost {
    total: Duration,
    own: Duration,
    calls: u64,
}

/// A call lasts as long as this lives.
pub(crate) struct Timer(Instant);

impl Timer {
    pub fn start(function: Function) -> Option<Self> {
        FILE.as_ref()?;
        OPEN.with_borrow_mut(|open| open.push((function, Duration::ZERO)));
        Some(Self(Instant::now()))
    }
}

impl Drop for Timer {
    fn drop(&mut self) {
        let time = self.0.elapsed();
        OPEN.with_borrow_mut(|open| {
            let (Some((function, callees)), Ok(mut totals)) = (open.pop(), TOTALS.lock()) else { return };
            let cost = totals.entry(function).or_default();
            (cost.calls, cost.own) = (cost.calls + 1, cost.own + time.saturating_sub(callees));
            if open.iter().all(|(caller, _)| *caller != function) {
                cost.total += time;
            }
            open.last_mut().into_iter().for_each(|caller| caller.1 += self.0.elapsed());
        });
    }
}

pub fn write_profile() {
    let (Some(file), Ok(totals)) = (FILE.as_ref(), TOTALS.lock()) else { return };
    let mut rows: Vec<_> = totals.iter().collect();
    rows.sort_by_key(|(_, cost)| Reverse(cost.total));
    let lines = rows.iter().map(|((mark, class, name), Cost { total, own, calls })| {
        let (total, own, class) = (total.as_micros(), own.as_micros(), class.unwrap_or_default());
        format!("{total:>10} {own:>10} {calls:>8} {mark}{}::{}\n", short_name(&class), short_name(name))
    });
    std::fs::write(file, lines.collect::<String>()).ok();
}
