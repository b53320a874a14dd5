//! What a run leaves behind, besides its result.

use std::sync::Arc;

use oa_php::{Doc, Location, Name};

use crate::call::EarlierCalls;
use crate::{Heap, Kind, Ledger, Probe, Value};

#[derive(Clone, Debug, Default)]
pub struct Record {
    pub events: Vec<Event>,
    /// Exceptions that nothing has caught so far.
    pub thrown: Vec<Outcome>,
    /// Paths that ended in `exit`, each with its argument.
    pub exits: Vec<Outcome>,
    /// The last `throw` or `exit` that was sure to happen, or else the last of all.
    pub ending: Option<Ending>,
    pub observations: Vec<Observation>,
    pub ledger: Ledger,
    /// The first limit that was reached, and where.
    pub limit: Option<(&'static str, Location)>,
    pub(crate) calls: EarlierCalls,
}

/// A call of `OaGen\emit`. `echo` is the event `echo`, an `include` that leads nowhere is `missing-include`, and a
/// file that the boot looks for in vain is `missing-file`.
#[derive(Clone, Debug)]
pub struct Event {
    pub kind: Name,
    pub values: Vec<Value>,
    /// The project's own code that led to it.
    pub origin: Location,
    /// The comment above that statement.
    pub doc: Option<Arc<Doc>>,
    /// False inside a branch that may not be taken.
    pub is_certain: bool,
}

/// One way in which a call ends.
#[derive(Clone, Debug)]
pub struct Outcome {
    pub value: Value,
    /// The objects as they were then.
    pub heap: Heap,
    pub origin: Location,
    pub doc: Option<Arc<Doc>>,
}

#[derive(Clone, Debug)]
pub struct Ending {
    /// The exception, or the argument of `exit`.
    pub value: Value,
    pub is_thrown: bool,
    pub origin: Location,
    /// False inside a branch that may not be taken.
    pub is_certain: bool,
}

#[derive(Clone, Debug)]
pub struct Observation {
    pub probe: Probe,
    pub usage: Usage,
    pub origin: Location,
    pub doc: Option<Arc<Doc>>,
    /// False inside a branch that may not be taken.
    pub is_certain: bool,
}

/// What code did with outside input.
#[derive(Clone, Debug, PartialEq)]
pub enum Usage {
    Read,
    /// It was cast, or passed where this type is declared.
    Converted(Kind),
    /// The project's code asked whether it is an array, or numeric.
    Tested(Kind),
    /// It was parsed as a string of this format.
    Parsed(Name),
    /// This stands in when it is missing.
    Defaulted(Value),
    /// It must be one of these.
    Chosen(Value),
}
