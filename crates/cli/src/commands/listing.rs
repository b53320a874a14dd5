//! The arguments of a command that lists something of a project.

use std::path::PathBuf;

use anyhow::Result;
use clap::{Args, ValueEnum};
use oa_generator::Config;

use crate::project::{Choosing, Reading};

#[derive(Args)]
pub(super) struct Listing {
    /// The project's folder [default: .]
    root: Option<PathBuf>,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    choosing: Choosing,
    #[arg(short, long, value_enum, default_value_t = Format::Table)]
    pub format: Format,
}

#[derive(Clone, Copy, ValueEnum)]
pub(super) enum Format {
    Table,
    Json,
}

impl Listing {
    pub fn config(&self) -> Result<Config> {
        let mut config = self.reading.config(self.root.as_deref())?;
        self.choosing.apply(&mut config)?;
        Ok(config)
    }
}
