//! What a run took on trust. An unknown value carries its own reason; this holds what leaves no trace in a value.

use std::sync::Arc;

use oa_php::{Location, Name};

use crate::Unknown;

#[derive(Clone, Debug, Default)]
pub struct Ledger {
    /// One for each place and callee.
    pub calls: Vec<UnfollowedCall>,
    /// Where a value was thrown whose class is not known.
    pub unknown_throws: Vec<Location>,
}

/// A call whose body was not evaluated. Nothing is known of what it throws, or reads from outside input.
#[derive(Clone, Debug)]
pub struct UnfollowedCall {
    pub obstacle: Obstacle,
    /// The class of the object that it is called on, where that is found.
    pub receiver: Option<Name>,
    /// Empty where it is computed at run time.
    pub name: Name,
    /// Why its result is unknown.
    pub cause: Arc<Unknown>,
    pub origin: Location,
    /// The class of each object among its arguments.
    pub given: Vec<Name>,
    pub takes_closure: bool,
    /// Whether it stands for its effects alone.
    pub is_discarded: bool,
    /// Whether it was given a whole source of outside input, or a piece of one and its result is not used, as with
    /// a check that throws.
    pub takes_input: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Obstacle {
    /// The function, class or receiver is not found or not known.
    UnknownCallee,
    /// The method is abstract, or subclasses override it, and it is not known which of them is meant.
    UnknownSubclass,
    /// It lies too deep among calls whose results are known without them.
    Depth,
    /// The same function is being evaluated further out, where its effects are seen.
    Recursion,
    /// The run reached a limit, which [`Record::limit`](crate::Record::limit) names.
    Limit,
}

impl Ledger {
    pub(crate) fn add_call(&mut self, call: UnfollowedCall) {
        let Some(known) = self.calls.iter_mut().find(|it| (it.origin, it.name) == (call.origin, call.name)) else {
            return self.calls.push(call);
        };
        known.takes_closure |= call.takes_closure;
        known.takes_input |= call.takes_input;
        for class in call.given {
            if !known.given.contains(&class) {
                known.given.push(class);
            }
        }
    }

    pub(crate) fn add_unknown_throw(&mut self, origin: Location) {
        if !self.unknown_throws.contains(&origin) {
            self.unknown_throws.push(origin);
        }
    }

    pub(crate) fn origins_mut(&mut self) -> impl Iterator<Item = &mut Location> {
        self.calls.iter_mut().map(|call| &mut call.origin).chain(&mut self.unknown_throws)
    }
}
