//! `oa-gen completions`.

use anyhow::Result;
use clap::{Args, CommandFactory};
use clap_complete::Shell;

use super::Outcome;
use crate::{Arguments, console};

#[derive(Args)]
pub struct Completions {
    shell: Shell,
}

impl Completions {
    pub fn run(self) -> Result<Outcome> {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Arguments::command(), "oa-gen", &mut script);
        console::print(&String::from_utf8_lossy(&script))?;
        Ok(Outcome::Done)
    }
}
