//! The standard streams.

use std::io::{ErrorKind, Write};
use std::sync::OnceLock;

use anyhow::{Context, Result};
use clap::{ArgAction, Args};

static VERBOSITY: OnceLock<Verbosity> = OnceLock::new();

#[derive(Args, Clone, Copy)]
#[command(next_help_heading = "How much to print")]
pub struct Verbosity {
    /// Print only results and errors
    #[arg(short, long, global = true, conflicts_with = "verbose")]
    quiet: bool,
    /// Print every warning, however many are of one kind, and the whole of each diff
    #[arg(short, long, global = true, action = ArgAction::Count)]
    verbose: u8,
}

impl Verbosity {
    pub fn adopt(self) {
        VERBOSITY.get_or_init(|| self);
    }

    /// OA-Doc-Parser's flags stand in scripts, whose logs should hold everything.
    pub fn unfolded(self) -> Self {
        Self { verbose: u8::from(!self.quiet), ..self }
    }
}

pub fn is_quiet() -> bool {
    VERBOSITY.get().is_some_and(|verbosity| verbosity.quiet)
}

pub fn is_verbose() -> bool {
    VERBOSITY.get().is_some_and(|verbosity| verbosity.verbose > 0)
}

/// Writes a result to standard output, as it is. A reader that has closed the pipe has seen all it wants.
pub fn print(text: &str) -> Result<()> {
    write(std::io::stdout().lock(), text)
}

/// Like [`print`], and keeps the text's colours only on a terminal.
pub fn print_styled(text: &str) -> Result<()> {
    write(anstream::stdout().lock(), text)
}

fn write(mut stdout: impl Write, text: &str) -> Result<()> {
    match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        written => written.context("cannot write to standard output"),
    }
}

/// Writes a line to standard error, with its colours only on a terminal.
pub fn tell(line: &str) {
    let _ = writeln!(anstream::stderr().lock(), "{line}");
}

/// Like [`tell`], unless `--quiet` is given.
pub fn inform(line: &str) {
    if !is_quiet() {
        tell(line);
    }
}

/// `1 warning`, `2 warnings`.
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
