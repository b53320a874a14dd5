//! The threads that analysis runs on.

use std::cell::RefCell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::{Once, OnceLock};

use oa_api::{Code, Diagnostic};
use rayon::{ThreadPool, ThreadPoolBuilder};

pub(crate) const REPORT_IT: &str = "please report this as a bug in oa-gen";

/// The evaluator recurses as deeply as the PHP does. Only the pages that it touches cost memory.
const STACK_MEGABYTES: [usize; 3] = [256, 64, 16];

/// Runs `work`, and whatever it does in parallel, on threads with large stacks.
pub fn run<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    static POOL: OnceLock<Option<ThreadPool>> = OnceLock::new();
    let build = |megabytes: usize| ThreadPoolBuilder::new().stack_size(megabytes << 20).build().ok();
    match POOL.get_or_init(|| STACK_MEGABYTES.into_iter().find_map(build)) {
        Some(pool) => pool.install(work),
        None => work(),
    }
}

thread_local! {
    /// Present inside [`guarded`], where it receives the message of a panic.
    static CAUGHT: RefCell<Option<String>> = const { RefCell::new(None) };
}

/// Turns a panic into its message, which is not printed.
pub fn guarded<T>(work: impl FnOnce() -> T) -> Result<T, String> {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let usual = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            if CAUGHT.with_borrow(Option::is_some) {
                CAUGHT.set(Some(panic.to_string().replace('\n', " ")));
            } else {
                usual(panic);
            }
        }));
    });
    let outer = CAUGHT.replace(Some(String::new()));
    let result = panic::catch_unwind(AssertUnwindSafe(work));
    let message = CAUGHT.replace(outer);
    result.map_err(|_| message.unwrap_or_default())
}

/// The warning for what [`guarded`] caught.
pub fn internal_error(consequence: &str, panic: &str) -> Diagnostic {
    Diagnostic::warning(Code::InternalError, format!("{consequence}, after an internal error: {panic}"))
        .remedy(REPORT_IT)
}
