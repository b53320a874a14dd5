//! The pipeline from a PHP project to OpenAPI files.
//!
//! A [`Config`] says what to read and lists the [`Specification`]s to write. A [`Survey`] is the project's route
//! table joined with the operations that annotations declare. An [`Analysis`] describes the routes that some
//! specification wants; it is the costly step, and is done once. [`generate`] then builds each [`Document`] in memory,
//! one for each module and audience, and renders it as an [`OutputFile`]. Nothing is written before
//! [`Generation::write`].
//!
//! Each document comes with an [`Assessment`] of each of its operations: complete, or with the gaps that it has.
//!
//! A [`Session`] repeats the analysis whenever a file that it read is saved.
//!
//! A [`Failure`] means that a step could not run. Everything else is a diagnostic beside the result.

mod analysis;
mod audience;
mod completeness;
mod config;
mod destinations;
mod document;
mod explain;
mod failure;
mod format;
mod generation;
mod merge;
mod output;
mod partition;
mod paths;
pub mod progress;
mod restriction;
mod schemas;
mod scrapers;
mod secrets;
mod session;
mod starter;
mod survey;
pub mod workers;

pub use analysis::Analysis;
pub use completeness::{Assessment, Cause, State, Tally, causes};
pub use config::{AudienceRule, Config, FILE_NAMES, Legacy, Pattern, Specification, Untagged, config_schema};
pub use document::{Counts, DefaultResponses, Document, Remark};
pub use explain::{Fact, facts};
pub use failure::Failure;
pub use format::Format;
pub use generation::{Generation, assess, assess_analysed, generate, preview, review};
pub use oa_annotations::Endpoint;
pub use output::{Destination, OutputFile};
pub use restriction::{Visibility, visibilities};
pub use session::Session;
pub use starter::{StarterFile, starter_files, template_files};
pub use survey::{Entry, Survey};
