//! The `oa-gen` binary: arguments and printing only.
//!
//! Each [`Command`] has a file under `commands/` that calls a library and gives an [`Outcome`]. Results go to standard
//! output through [`console::print`], and problems to standard error through [`report`].

mod commands;
mod console;
mod document;
mod examples;
mod progress;
mod project;
mod report;
mod site;
mod watch;

use std::process::ExitCode;

use clap::error::ErrorKind;
use clap::{CommandFactory, Parser};

use crate::commands::{Command, LegacyFlags, Outcome};
use crate::console::Verbosity;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const COULD_NOT_RUN: u8 = 1;
const FINDINGS: u8 = 2;

/// Writes OpenAPI from PHP source without running it.
#[derive(Parser)]
#[command(name = "oa-gen", version, arg_required_else_help = true, after_help = examples::OVERVIEW)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    legacy: LegacyFlags,
    #[command(flatten)]
    verbosity: Verbosity,
}

impl Arguments {
    /// clap's own rule against flags before a command would refuse `oa-gen -q generate` too.
    fn checked(self) -> Result<Self, clap::Error> {
        match (&self.command, self.legacy == LegacyFlags::default()) {
            (Some(_), false) => {
                Err(Self::command().error(ErrorKind::ArgumentConflict, "put options after the command"))
            }
            (None, true) => {
                Err(Self::command().error(ErrorKind::MissingSubcommand, "give a command, such as `generate`"))
            }
            _ => Ok(self),
        }
    }
}

fn main() -> ExitCode {
    let arguments = match Arguments::try_parse().and_then(Arguments::checked) {
        Ok(arguments) => arguments,
        Err(error) => {
            let _ = error.print();
            // clap would exit with 2, which here means findings.
            return if error.use_stderr() { COULD_NOT_RUN.into() } else { ExitCode::SUCCESS };
        }
    };
    if arguments.command.is_some() { arguments.verbosity } else { arguments.verbosity.unfolded() }.adopt();
    match arguments.command.map_or_else(|| arguments.legacy.run(), Command::run) {
        Ok(Outcome::Done) => ExitCode::SUCCESS,
        Ok(Outcome::Findings) => FINDINGS.into(),
        Err(error) => {
            console::tell(&project::render_error(&error));
            COULD_NOT_RUN.into()
        }
    }
}
