//! The subcommands, a file each.

use anyhow::Result;
use clap::Subcommand;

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
pub enum Command {}

impl Command {
    pub fn run(self) -> Result<Outcome> {
        match self {}
    }
}
