//! What a booted application keeps so that, after an edit, it evaluates only what read the edited files.

use std::collections::HashMap;
use std::sync::{Mutex, PoisonError};

use oa_api::{Diagnostic, Method, Operation, Route};
use oa_eval::{Machine, ObjectRef, Runtime, Snapshot};
use oa_php::{Reads, Revision};

use crate::routes::{self, Registration};
use crate::warnings;

/// An endpoint, a verb and a path.
type Key = (ObjectRef, Method, String);

/// Each operation that was described.
#[derive(Default)]
pub(crate) struct Operations(Mutex<HashMap<Key, (Operation, Reads)>>);

impl Operations {
    pub fn get_or(
        &self,
        runtime: &Runtime,
        (route, endpoint): (&Route, ObjectRef),
        describe: impl FnOnce() -> Operation,
    ) -> Operation {
        if !runtime.project.is_revisable() {
            return describe();
        }
        let known = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let key = (endpoint, route.method, route.path.clone());
        if let Some((operation, reads)) = known().get(&key) {
            runtime.project.repeat(reads);
            return operation.clone();
        }
        let (operation, reads) = runtime.project.traced(describe);
        known().insert(key, (operation.clone(), reads));
        operation
    }
}

/// The booted state stays, so the edit must make no difference to the preparing of any endpoint. False if it does.
pub(crate) fn apply(
    revision: &Revision,
    runtime: &Runtime,
    unprepared: &Snapshot,
    registrations: &mut [Registration],
    operations: &mut Operations,
) -> bool {
    let affected: Vec<_> = registrations.iter_mut().filter(|it| revision.affects(&it.reads)).collect();
    let rehearse = || {
        let mut machine = Machine::booting(runtime, unprepared);
        let step = |it: &&mut Registration| {
            let (is_kept, reads) = machine.traced(|machine| routes::prepare(machine, it.endpoint, it.origin));
            Rehearsal { is_kept, reads, state: machine.snapshot(), warnings: warnings::of_boot(&machine.record) }
        };
        affected.iter().map(step).collect::<Vec<_>>()
    };
    let before = rehearse();
    runtime.apply(revision);
    let after = rehearse();
    let Some(booted) = runtime.booted.get() else { return false };
    if !before.iter().zip(&after).all(|(before, after)| before.ends_like(after)) {
        return false;
    }
    operations.0.get_mut().unwrap_or_else(PoisonError::into_inner).retain(|(endpoint, ..), (_, reads)| {
        !revision.affects(reads) && affected.iter().all(|registration| registration.endpoint != *endpoint)
    });
    let mut machine = Machine::booting(runtime, booted);
    for (registration, Rehearsal { is_kept, reads, .. }) in affected.into_iter().zip(after) {
        *registration = Registration::new(&mut machine, registration.endpoint, registration.origin, |machine| {
            machine.project().repeat(&reads);
            is_kept
        });
    }
    true
}

struct Rehearsal {
    is_kept: bool,
    reads: Reads,
    state: Snapshot,
    warnings: Vec<Diagnostic>,
}

impl Rehearsal {
    fn ends_like(&self, other: &Self) -> bool {
        self.is_kept == other.is_kept && self.warnings == other.warnings && self.state.is_like(&other.state)
    }
}
