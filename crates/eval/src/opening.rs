//! The first steps of a run, which many runs have in common, such as the middleware of a group of routes. Each is
//! evaluated once, on a machine of its own, so that the result does not depend on which run asks first.

use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use oa_php::{Location, Name, Reads};

use crate::{Args, Machine, Record, Snapshot, Value};

/// The steps that have followed one state.
#[derive(Default)]
pub(crate) struct Openings(Mutex<Vec<(Value, Arc<OnceLock<Opening>>)>>);

struct Opening {
    /// `None` if the step asked which run it is part of.
    end: Option<(Snapshot, Record)>,
    reads: Reads,
    next: Openings,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Serving {
    #[default]
    OneRun,
    ManyRuns,
    Refused,
}

impl Openings {
    fn of(&self, step: &Value) -> Arc<OnceLock<Opening>> {
        let mut known = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let index = known.iter().position(|(other, _)| other == step).unwrap_or_else(|| {
            known.push((step.clone(), Arc::default()));
            known.len() - 1
        });
        known[index].1.clone()
    }

    pub fn clear(&self) {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).clear();
    }
}

impl Machine<'_> {
    /// `OaGen\openWith()`.
    pub(crate) fn open_with(&mut self, class: Name, steps: &[Value]) -> usize {
        let Some(booted) = self.runtime.booted.get() else { return 0 };
        let (mut reached, mut taken) = (None::<Arc<OnceLock<Opening>>>, 0);
        for step in steps.iter().take_while(|step| step.is_constant() && step.is_plain()) {
            let before = reached.as_ref().and_then(|it| it.get());
            let cell = before.map_or(&self.runtime.openings, |it| &it.next).of(step);
            let opening = cell.get_or_init(|| match before.and_then(|it| it.end.as_ref()) {
                Some((snapshot, record)) => self.take_step(snapshot, record.clone(), class, step),
                None => self.take_step(booted, Record::default(), class, step),
            });
            self.project().repeat(&opening.reads);
            if opening.end.is_none() {
                break;
            }
            (reached, taken) = (Some(cell), taken + 1);
        }
        if let Some((snapshot, record)) = reached.as_ref().and_then(|it| it.get()?.end.as_ref()) {
            self.adopt(snapshot);
            self.record = record.clone();
            self.claim_record();
        }
        taken
    }

    fn take_step(&self, start: &Snapshot, record: Record, class: Name, step: &Value) -> Opening {
        let mut machine = Self::resume(self.runtime, start);
        (machine.record, machine.serving) = (record, Serving::ManyRuns);
        let mut parts = machine.elements(step).values().cloned().collect::<Vec<_>>().into_iter();
        let method = parts.next().and_then(|it| it.as_name()).unwrap_or_default();
        let args = Args::from(parts.collect::<Vec<_>>());
        let (_, reads) = machine.traced(|machine| machine.call_static(class, method, args));
        let is_shared = machine.serving == Serving::ManyRuns && machine.is_live();
        let end = is_shared.then(|| (machine.snapshot(), std::mem::take(&mut machine.record)));
        Opening { end, reads, next: Openings::default() }
    }

    /// What no code of the project led to is blamed on this run's own place.
    fn claim_record(&mut self) {
        let (own, record) = (self.origin(), &mut self.record);
        let outcomes = record.thrown.iter_mut().chain(&mut record.exits).map(|it| &mut it.origin);
        let origins = (record.events.iter_mut().map(|it| &mut it.origin))
            .chain(record.observations.iter_mut().map(|it| &mut it.origin))
            .chain(record.limit.iter_mut().map(|(_, origin)| origin))
            .chain(record.ledger.origins_mut())
            .chain(outcomes);
        origins.filter(|origin| **origin == Location::default()).for_each(|origin| *origin = own);
    }

    /// `OaGen\unshare()`.
    pub(crate) fn unshare(&mut self) {
        if self.serving != Serving::OneRun {
            self.serving = Serving::Refused;
            self.state.take();
        }
    }
}
