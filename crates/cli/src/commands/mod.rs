//! The subcommands, a file each.

mod audience;
mod completions;
mod convert;
mod diff;
mod explain;
mod gaps;
mod generate;
mod init;
mod lint;
mod listing;
mod scrape;
mod serve;
mod validate;
mod verify;

use anyhow::Result;
use clap::Subcommand;

pub use self::generate::LegacyFlags;
use crate::{console, examples};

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
    #[command(after_help = examples::GENERATE)]
    Generate(Box<generate::Generate>),
    /// Show the documents in a browser, and follow each saved change
    #[command(after_help = examples::SERVE)]
    Serve(Box<serve::Serve>),
    /// Write a starting config file and header
    #[command(after_help = examples::INIT)]
    Init(init::Init),
    /// List a project's routes
    #[command(after_help = examples::SCRAPE)]
    Scrape(scrape::Scrape),
    /// Show each fact about an operation, and where it came from
    #[command(after_help = examples::EXPLAIN)]
    Explain(explain::Explain),
    /// List what keeps operations from being complete, the costliest first
    #[command(after_help = examples::GAPS)]
    Gaps(gaps::Gaps),
    /// Show who sees each restricted operation and field, and the place that says so
    #[command(after_help = examples::AUDIENCE)]
    Audience(audience::Audience),
    /// Report where docblocks and annotations disagree with the code
    #[command(after_help = examples::LINT)]
    Lint(lint::Lint),
    /// Check an OpenAPI document
    #[command(after_help = examples::VALIDATE)]
    Validate(validate::Validate),
    /// Write a document in another syntax or version, with its references resolved
    #[command(after_help = examples::CONVERT)]
    Convert(convert::Convert),
    /// Write a document and the files it refers to as one file
    #[command(after_help = examples::INLINE)]
    Inline(convert::Inline),
    /// Check recorded traffic against a document
    #[command(after_help = examples::VERIFY)]
    Verify(verify::Verify),
    /// List what changed between two documents, and what breaks a client
    #[command(after_help = examples::DIFF)]
    Diff(diff::Diff),
    /// Print the JSON Schema of oa-gen.yaml, for editors
    #[command(after_help = examples::SCHEMA)]
    Schema,
    /// Print a script that completes commands and flags in a shell
    #[command(after_help = examples::COMPLETIONS)]
    Completions(completions::Completions),
}

impl Command {
    pub fn run(self) -> Result<Outcome> {
        match self {
            Self::Generate(command) => command.run(),
            Self::Serve(command) => command.run(),
            Self::Init(command) => command.run(),
            Self::Scrape(command) => command.run(),
            Self::Explain(command) => command.run(),
            Self::Gaps(command) => command.run(),
            Self::Audience(command) => command.run(),
            Self::Lint(command) => command.run(),
            Self::Validate(command) => command.run(),
            Self::Convert(command) => command.run(),
            Self::Inline(command) => command.run(),
            Self::Verify(command) => command.run(),
            Self::Diff(command) => command.run(),
            Self::Schema => console::print(&format!("{:#}\n", oa_generator::config_schema())).map(|()| Outcome::Done),
            Self::Completions(command) => command.run(),
        }
    }
}
