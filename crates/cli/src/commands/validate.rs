use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use oa_openapi::{Depth, Finding, Severity};
use serde_json::json;

use super::Outcome;
use crate::console;
use crate::document::{self, Placed, Reading, TextOrJson};

#[derive(Args)]
pub struct Validate {
    /// The document, or - for standard input
    #[arg(value_name = "IN", default_value = "-")]
    input: PathBuf,
    /// Check only the structure, as the specification's own schemas do
    #[arg(long)]
    schema_only: bool,
    #[arg(long, value_enum, default_value_t)]
    format: TextOrJson,
    /// Print only errors
    #[arg(short, long)]
    silent: bool,
    #[command(flatten)]
    reading: Reading,
}

impl Validate {
    pub fn run(self) -> Result<Outcome> {
        let mut description = self.reading.read(&self.input)?;
        let (mut findings, depth) = if self.schema_only {
            (Vec::new(), Depth::Structure)
        } else {
            (description.bring_in_references(self.reading.fetch()), Depth::Meaning)
        };
        findings.extend(oa_openapi::review(&description.document, depth));
        findings.retain(|finding: &Finding| finding.is_error() || !(self.silent || console::is_quiet()));
        findings.sort_by_key(|finding| finding.severity);
        let findings = document::place(&description, &findings);
        let errors = findings.iter().filter(|finding| finding.severity == Severity::Error).count();
        if self.format == TextOrJson::Json {
            document::print_json(&json!({"valid": errors == 0, "findings": findings}))?;
            return Ok(Outcome::failing_if(errors > 0));
        }
        findings.iter().for_each(Placed::print);
        if !self.silent && !console::is_quiet() {
            let counts = [(errors, "error"), (findings.len() - errors, "warning")].into_iter();
            let counts = counts.filter(|(number, _)| *number > 0).map(|(number, noun)| console::count(number, noun));
            let verdict = if errors == 0 { "valid" } else { "not valid" };
            let counts = Vec::from_iter(counts).join(", ");
            let separator = if counts.is_empty() { "" } else { ": " };
            console::inform(&format!("{} is {verdict}{separator}{counts}.", document::name_of(&self.input).display()));
        }
        Ok(Outcome::failing_if(errors > 0))
    }
}
