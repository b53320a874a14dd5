//! How much of each operation a document says.
//!
//! An operation is complete if analysis met no [`Gap`] on the way to its facts, and the finished document leaves none
//! of its inputs, statuses and bodies open. The document decides what is open, since annotations and the header may
//! have closed it. The inferred schemas then say why.

mod causes;
mod openings;
mod remedies;

use std::cmp::Reverse;

use indexmap::{IndexMap, IndexSet};
use oa_annotations::Endpoint;
use oa_api::{Gap, GapKind, Json, Method};
use oa_php::Location;

use self::causes::Explainer;
use self::openings::Openings;
use crate::Survey;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum State {
    Complete,
    Partial,
    Unreached,
}

impl State {
    /// A promise to users: it appears in output.
    pub fn name(self) -> &'static str {
        match self {
            Self::Complete => "complete",
            Self::Partial => "partial",
            Self::Unreached => "unreached",
        }
    }
}

/// One operation of a document.
#[derive(Clone, Debug)]
pub struct Assessment {
    pub method: Method,
    pub path: String,
    /// Where its route is registered.
    pub origin: Option<Location>,
    pub gaps: Vec<Gap>,
}

impl Assessment {
    pub fn state(&self) -> State {
        if self.gaps.iter().any(|gap| gap.kind == GapKind::NotReached) {
            State::Unreached
        } else if self.gaps.is_empty() {
            State::Complete
        } else {
            State::Partial
        }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Tally {
    pub complete: usize,
    pub partial: usize,
    pub unreached: usize,
}

impl Tally {
    pub fn of(operations: &[Assessment]) -> Self {
        let count = |state: State| operations.iter().filter(|operation| operation.state() == state).count();
        Self { complete: count(State::Complete), partial: count(State::Partial), unreached: count(State::Unreached) }
    }
}

impl std::fmt::Display for Tally {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "{} complete, {} partial, {} not reached", self.complete, self.partial, self.unreached)
    }
}

/// One reason at one place, with all that it touches.
#[derive(Debug)]
pub struct Cause<'a> {
    pub kind: GapKind,
    pub place: Location,
    pub reason: &'a str,
    /// Together they close it. There are several where it reaches several fields or actions.
    pub remedies: IndexSet<&'a str>,
    /// Positions in the list of assessments.
    pub operations: IndexSet<usize>,
}

/// The one that touches the most operations comes first.
pub fn causes(operations: &[Assessment]) -> Vec<Cause<'_>> {
    let mut causes = IndexMap::new();
    for (position, operation) in operations.iter().enumerate() {
        for Gap { kind, place, reason, remedy } in &operation.gaps {
            // What no code of the project leads to, such as a package's middleware, is blamed on each route in turn.
            let own_place = Some(*place).filter(|place| Some(*place) != operation.origin);
            let cause = causes.entry((*kind, own_place, reason)).or_insert_with(|| Cause {
                kind: *kind,
                place: *place,
                reason,
                remedies: IndexSet::new(),
                operations: IndexSet::new(),
            });
            cause.remedies.insert(remedy.as_str());
            cause.operations.insert(position);
        }
    }
    let mut causes: Vec<Cause> = causes.into_values().collect();
    causes.sort_by_key(|cause| (Reverse(cause.operations.len()), cause.kind, cause.place, cause.reason));
    causes
}

/// `endpoint_at` gives what stands behind a path and method, unless only the header has it.
pub(crate) fn assess<'a>(
    document: &Json,
    endpoint_at: impl Fn(&str, Method) -> Option<&'a Endpoint>,
    survey: &Survey,
) -> Vec<Assessment> {
    let mut openings = Openings::new(document);
    let mut explainer = Explainer::new(survey);
    let mut assessments = Vec::new();
    for (path, item) in document["paths"].as_object().into_iter().flatten() {
        for (key, operation) in item.as_object().into_iter().flatten() {
            let Some(method) = Method::parse(key) else { continue };
            let endpoint = endpoint_at(path, method);
            let mut gaps = explainer.gaps(endpoint, &openings.of(item, operation));
            gaps.extend(endpoint.iter().flat_map(|endpoint| &endpoint.operation.gaps).cloned());
            gaps.sort();
            gaps.dedup();
            let origin = endpoint.map(|endpoint| endpoint.route.origin);
            assessments.push(Assessment { method, path: path.clone(), origin, gaps });
        }
    }
    assessments
}
