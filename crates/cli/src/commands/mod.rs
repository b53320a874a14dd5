//! The subcommands, a file each.

mod convert;
mod diff;
mod explain;
mod generate;
mod lint;
mod scrape;
mod validate;
mod verify;

use anyhow::Result;
use clap::Subcommand;

pub use self::generate::LegacyFlags;

/// How a command that could run ended. One that could not gives an error instead.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// Perhaps with warnings.
    Done,
    Findings,
}

impl Outcome {
    pub fn failing_if(has_findings: bool) -> Self {
        if has_findings { Self::Findings } else { Self::Done }
    }
}

#[derive(Subcommand)]
pub enum Command {
    /// Write the OpenAPI documents of a PHP project
    Generate(Box<generate::Generate>),
    /// List a project's routes
    Scrape(scrape::Scrape),
    /// Show each fact about an operation, and where it came from
    Explain(explain::Explain),
    /// Report where docblocks and annotations disagree with the code
    Lint(lint::Lint),
    /// Check an OpenAPI document
    Validate(validate::Validate),
    /// Write a document in another syntax or version, with its references resolved
    Convert(convert::Convert),
    /// Write a document and the files it refers to as one file
    Inline(convert::Inline),
    /// Check recorded traffic against a document
    Verify(verify::Verify),
    /// List what changed between two documents, and what breaks a client
    Diff(diff::Diff),
}

impl Command {
    pub fn run(self) -> Result<Outcome> {
        match self {
            Self::Generate(command) => command.run(),
            Self::Scrape(command) => command.run(),
            Self::Explain(command) => command.run(),
            Self::Lint(command) => command.run(),
            Self::Validate(command) => command.run(),
            Self::Convert(command) => command.run(),
            Self::Inline(command) => command.run(),
            Self::Verify(command) => command.run(),
            Self::Diff(command) => command.run(),
        }
    }
}
