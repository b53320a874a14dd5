//! How far the running analysis is, for another thread to show.

use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

static DONE: AtomicUsize = AtomicUsize::new(0);
static TOTAL: AtomicUsize = AtomicUsize::new(0);

/// The operations that are described, and all of them. Both are 0 while the routes are being found.
pub fn current() -> (usize, usize) {
    let total = TOTAL.load(Relaxed);
    (DONE.load(Relaxed).min(total), total)
}

pub(crate) fn begin(total: usize) {
    DONE.store(0, Relaxed);
    TOTAL.store(total, Relaxed);
}

pub(crate) fn advance() {
    DONE.fetch_add(1, Relaxed);
}
