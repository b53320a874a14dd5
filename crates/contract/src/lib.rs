//! HTTP messages checked against an OpenAPI document.
//!
//! A [`Contract`] is a document compiled once. It checks an [`Exchange`], which has the shape of a HAR entry, and gives
//! a [`Verdict`] that lists each [`Mismatch`]. [`read_har`] goes through the exchanges of a file, and a [`Summary`]
//! gathers their verdicts and knows the [`Coverage`].
//!
//! Schemas are checked here, in `schema`, and not by a general validator: OpenAPI adds a direction, discriminators,
//! and values that arrive as text, and a failed union should name the branch that was meant.

mod body;
mod check;
mod credentials;
mod endpoint;
mod examples;
mod exchange;
mod fields;
mod har;
mod multipart;
mod parameters;
mod router;
mod schema;
mod summary;
mod verdict;

use oa_openapi::{Finding, Resolver, Version, operations};
use serde::Deserialize;
use serde_json::Value;

pub use examples::check_examples;
pub use exchange::Exchange;
pub use har::read_har;
pub use schema::{Formats, PatternError};
pub use summary::{Coverage, Group, Summary, Unexercised};
pub use verdict::{Message, Mismatch, Verdict};

use crate::endpoint::Endpoint;
use crate::router::Router;
use crate::schema::{Compiler, Schemas};

/// What to check. By default, everything that the document promises.
#[derive(Clone, Copy, Debug, Default, Deserialize)]
#[serde(default, rename_all = "camelCase", deny_unknown_fields)]
pub struct Options {
    pub responses_only: bool,
    pub ignore_undocumented_paths: bool,
    /// A wrong request is no mismatch if the application answered it with 4xx.
    pub ignore_refused_requests: bool,
    pub ignore_credentials: bool,
    /// Reports fields, query parameters and bodies that the document allows without describing them.
    pub undocumented_fields: bool,
}

pub struct Contract<'a> {
    endpoints: Vec<Endpoint<'a>>,
    router: Router,
    schemas: Schemas<'a>,
    /// The parts of the document that cannot be checked.
    pub warnings: Vec<Finding>,
}

impl<'a> Contract<'a> {
    /// The document need not be valid. A reference that leads nowhere allows anything.
    pub fn new(document: &'a Value, formats: &Formats) -> Self {
        let resolver = Resolver::new(document);
        let mut compiler = Compiler::new(&resolver, Version::of(document).unwrap_or(Version::V3_1), formats);
        let operations = operations::all(&resolver);
        let endpoints = operations.iter().map(|operation| Endpoint::new(operation, &mut compiler)).collect();
        let (schemas, warnings) = compiler.finish();
        Self { endpoints, router: Router::new(&operations), schemas, warnings }
    }
}
