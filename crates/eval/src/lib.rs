//! An abstract interpreter of PHP. It knows no framework, and of HTTP only PHP's own superglobals.
//!
//! A [`Value`] is a constant where the source fixes it, a type where it does not, and [`Unknown`], with a reason,
//! where nothing can be said. A [`Machine`] evaluates code over such values. It takes both sides of a condition that
//! it cannot decide and joins the results, and it follows each call with that call's own arguments.
//!
//! A framework is a set of PHP stubs plus a few [`Native`] functions, held by a [`Runtime`] that all threads share.
//! A machine boots the application once; its [`Snapshot`] then starts one machine for each question. What a run found
//! is in its [`Record`]: events that stubs emitted, exceptions that nothing caught, uses of outside input, and the
//! [`Ledger`] of what it took on trust.
//!
//! `stubs/intrinsics.php` lists what a stub can ask of the evaluator.

mod absence;
mod budget;
mod builtins;
mod call;
mod declared;
mod expression;
mod frame;
mod heap;
mod intrinsics;
mod json;
mod ledger;
pub mod limits;
mod machine;
mod memo;
mod object;
mod opening;
#[cfg(live_stubs)]
mod profile;
mod record;
mod runtime;
mod state;
mod statement;
mod value;
mod watch;

pub use builtins::{date_format, resolved_path};
pub use call::{Args, Callable};
pub use declared::TypeScope;
pub use frame::Scope;
pub use heap::{Heap, Making, Object};
pub use ledger::{Ledger, Obstacle, UnfollowedCall};
pub use machine::{Machine, ROOT, Snapshot};
#[cfg(live_stubs)]
pub use profile::write_profile;
pub use record::{Ending, Event, Observation, Outcome, Record, Usage};
pub use runtime::{Function, Hooks, Interceptor, Native, Runtime};
pub use value::{
    Array, Closure, Entry, Key, Keys, Kind, Label, ObjectRef, Presence, Probe, Rest, Text, Unknown, Value,
};
pub use watch::Watch;

/// PHP's own classes and the signatures of its functions. Every project is opened with these.
pub static STUBS: oa_php::Stubs = oa_php::stubs!();

/// A name that is interned once, not at each use.
#[macro_export]
macro_rules! name {
    ($text:expr) => {{
        static NAME: std::sync::LazyLock<$crate::Name> = std::sync::LazyLock::new(|| $crate::Name::from($text));
        *NAME
    }};
}

pub use oa_php::Name;
