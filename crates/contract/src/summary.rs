//! The verdicts of many exchanges: each problem once, and what the traffic never touched.

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashSet};
use serde::Serialize;

use crate::{Contract, Exchange, Mismatch, Verdict};

pub struct Summary<'c> {
    contract: &'c Contract<'c>,
    pub exchanges: usize,
    /// How many exchanges have a mismatch.
    pub failed: usize,
    /// How many exchanges belong to no operation and were let pass.
    pub ignored: usize,
    /// How many exchanges have a body that was not recorded.
    pub without_body: usize,
    groups: IndexMap<Key<'c>, Group<'c>, FxBuildHasher>,
    /// Endpoints, and their responses.
    exercised: FxHashSet<(usize, Option<usize>)>,
}

/// The operation, the response, the code, the rule, and what else tells two problems apart.
type Key<'c> = (Option<usize>, Option<usize>, &'static str, (&'c str, Option<&'static str>), String);

/// One problem, as it first appeared, and every exchange that has it.
#[derive(Debug)]
pub struct Group<'c> {
    pub mismatch: Mismatch<'c>,
    pub operation: Option<&'c str>,
    pub method: String,
    pub url: String,
    pub response_status: Option<u16>,
    pub line: u32,
    /// Counted from 0.
    pub exchanges: Vec<usize>,
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Coverage<'c> {
    pub operations: usize,
    pub exercised_operations: usize,
    pub statuses: usize,
    pub exercised_statuses: usize,
    pub unexercised: Vec<Unexercised<'c>>,
}

/// An operation that was never called, or that never answered with some of its statuses.
#[derive(Debug, Serialize)]
pub struct Unexercised<'c> {
    pub operation: &'c str,
    pub called: bool,
    pub statuses: Vec<&'c str>,
}

impl<'c> Summary<'c> {
    pub fn new(contract: &'c Contract<'c>) -> Self {
        let (groups, exercised) = Default::default();
        Self { contract, exchanges: 0, failed: 0, ignored: 0, without_body: 0, groups, exercised }
    }

    /// Counts a verdict without keeping its mismatches.
    pub fn count(&mut self, verdict: &Verdict<'c>) {
        self.exchanges += 1;
        self.failed += usize::from(!verdict.mismatches.is_empty());
        self.ignored += usize::from(verdict.endpoint.is_none() && verdict.mismatches.is_empty());
        self.without_body += usize::from(verdict.lacks_body);
        if let Some(endpoint) = verdict.endpoint {
            self.exercised.extend([(endpoint, None), (endpoint, verdict.response)]);
        }
    }

    pub fn add(&mut self, exchange: &Exchange<'_>, line: u32, verdict: Verdict<'c>) {
        let number = self.exchanges;
        self.count(&verdict);
        for mismatch in verdict.mismatches {
            // Most messages quote a value, and the same rule broken by another value is the same problem.
            let detail = match mismatch.keyword {
                None | Some("required" | "dependentRequired") => mismatch.message.as_str(),
                Some(_) => "",
            };
            let place = mismatch.at.split('/').filter(|key| !key.bytes().all(|byte| byte.is_ascii_digit()));
            let detail =
                [mismatch.part.as_str(), detail].into_iter().chain(place).flat_map(|text| [text, "/"]).collect();
            let key = (verdict.endpoint, verdict.response, mismatch.code, (mismatch.pointer, mismatch.keyword), detail);
            let group = self.groups.entry(key).or_insert_with(|| Group {
                mismatch,
                operation: verdict.operation,
                method: exchange.method().to_uppercase(),
                // A query may hold credentials.
                url: exchange.url().split(['?', '#']).next().unwrap_or_default().to_owned(),
                response_status: exchange.status(),
                line,
                exchanges: Vec::new(),
            });
            if group.exchanges.last() != Some(&number) {
                group.exchanges.push(number);
            }
        }
    }

    /// In the order of their first appearance.
    pub fn groups(&self) -> impl ExactSizeIterator<Item = &Group<'c>> {
        self.groups.values()
    }

    pub fn coverage(&self) -> Coverage<'c> {
        let endpoints = &self.contract.endpoints;
        let mut unexercised = Vec::new();
        for (index, endpoint) in endpoints.iter().enumerate() {
            let responses = endpoint.responses.iter().enumerate();
            let missed = responses.filter(|(response, _)| !self.exercised.contains(&(index, Some(*response))));
            let statuses: Vec<&str> = missed.map(|(_, response)| response.status).collect();
            let called = self.exercised.contains(&(index, None));
            if !called || !statuses.is_empty() {
                unexercised.push(Unexercised { operation: &endpoint.name, called, statuses });
            }
        }
        let exercised_statuses = self.exercised.iter().filter(|(_, response)| response.is_some()).count();
        Coverage {
            operations: endpoints.len(),
            exercised_operations: self.exercised.len() - exercised_statuses,
            statuses: endpoints.iter().map(|endpoint| endpoint.responses.len()).sum(),
            exercised_statuses,
            unexercised,
        }
    }
}
