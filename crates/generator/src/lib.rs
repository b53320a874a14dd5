//! The pipeline from a PHP project to OpenAPI files.
//!
//! A [`Config`] says what to read and lists the [`Specification`]s to write. A [`Survey`] is the project's route
//! table joined with the operations that annotations declare. An [`Analysis`] describes the routes that some
//! specification wants; it is the costly step, and is done once. [`generate`] then builds each [`Document`] in memory,
//! one for each module and audience, and renders it as an [`OutputFile`]. Nothing is written before
//! [`Generation::write`].
//!
//! A [`Failure`] means that a step could not run. Everything else is a diagnostic beside the result.

mod analysis;
mod audience;
mod config;
mod document;
mod explain;
mod failure;
mod generation;
mod merge;
mod output;
mod partition;
mod paths;
mod schemas;
mod scrapers;
mod survey;
pub mod workers;

pub use analysis::Analysis;
pub use config::{AudienceRule, Config, Legacy, Pattern, Specification, Untagged};
pub use document::{Counts, DefaultResponses, Document, Remark};
pub use explain::{Fact, facts};
pub use failure::Failure;
pub use generation::{Generation, generate, review};
pub use oa_annotations::Endpoint;
pub use output::{Destination, Format, OutputFile};
pub use survey::{Entry, Survey};
