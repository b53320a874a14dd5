//! The `oa-gen` binary: arguments and printing only.
//!
//! Each [`Command`] has a file under `commands/` that calls a library and gives an [`Outcome`]. Results go to standard
//! output through [`console::print`], and problems to standard error through [`report`].

mod commands;
mod console;
mod document;
mod project;
mod report;

use std::process::ExitCode;

use clap::Parser;

use crate::commands::{Command, LegacyFlags, Outcome};

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const COULD_NOT_RUN: u8 = 1;
const FINDINGS: u8 = 2;

/// Writes OpenAPI from PHP source without running it.
#[derive(Parser)]
#[command(name = "oa-gen", version, arg_required_else_help = true, args_conflicts_with_subcommands = true)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    legacy: LegacyFlags,
}

fn main() -> ExitCode {
    let arguments = match Arguments::try_parse() {
        Ok(arguments) => arguments,
        Err(error) => {
            let _ = error.print();
            // clap would exit with 2, which here means findings.
            return if error.use_stderr() { COULD_NOT_RUN.into() } else { ExitCode::SUCCESS };
        }
    };
    match arguments.command.map_or_else(|| arguments.legacy.run(), Command::run) {
        Ok(Outcome::Done) => ExitCode::SUCCESS,
        Ok(Outcome::Findings) => FINDINGS.into(),
        Err(error) => {
            error.downcast_ref().map_or_else(|| report::failure(&error), project::report_failure);
            COULD_NOT_RUN.into()
        }
    }
}
