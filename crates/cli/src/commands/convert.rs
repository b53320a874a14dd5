//! `convert`, and `inline`, which is `convert --resolve-external`.

use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::Args;
use oa_openapi::{Depth, Finding, Syntax, Version};

use super::Outcome;
use crate::console;
use crate::document::{self, Reading};

#[derive(Args)]
pub struct Convert {
    /// Leave every reference as it is
    #[arg(long, group = "resolve")]
    resolve_none: bool,
    /// Bring in other files, and keep the references inside the document
    #[arg(long, group = "resolve")]
    resolve_external: bool,
    /// Replace every reference that is not recursive with its target (the default)
    #[arg(long, group = "resolve")]
    resolve_all: bool,
    #[command(flatten)]
    rewrite: Inline,
}

#[derive(Args)]
pub struct Inline {
    /// The document, or - for standard input
    #[arg(value_name = "IN", default_value = "-")]
    input: PathBuf,
    /// The file to write, or - for standard output
    #[arg(value_name = "OUT", default_value = "-")]
    output: PathBuf,
    /// The version to write: 3.0, 3.1 or 3.2
    #[arg(long, value_name = "VERSION", value_parser = version)]
    openapi: Option<Version>,
    /// Write JSON. Otherwise the extension of OUT decides, and then the syntax of IN
    #[arg(long, conflicts_with = "write_yaml")]
    write_json: bool,
    /// Write YAML
    #[arg(long)]
    write_yaml: bool,
    /// Print only errors
    #[arg(short, long)]
    silent: bool,
    #[command(flatten)]
    reading: Reading,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Resolve {
    None,
    External,
    All,
}

fn version(text: &str) -> Result<Version, &'static str> {
    Version::parse(text).ok_or("the versions are 3.0, 3.1 and 3.2")
}

impl Convert {
    pub fn run(self) -> Result<Outcome> {
        self.rewrite.write(match (self.resolve_none, self.resolve_external) {
            (true, _) => Resolve::None,
            (_, true) => Resolve::External,
            _ => Resolve::All,
        })
    }
}

impl Inline {
    pub fn run(self) -> Result<Outcome> {
        self.write(Resolve::External)
    }

    fn write(self, resolve: Resolve) -> Result<Outcome> {
        let mut description = self.reading.read(&self.input)?;
        description.quote_versions();
        let mut findings = Vec::new();
        // A fragment, such as a file of schemas, can still change its syntax.
        if resolve != Resolve::None || self.openapi.is_some() {
            document::require_openapi(&description)?;
        }
        if resolve != Resolve::None {
            findings = description.bring_in_references(self.reading.fetch());
        }
        if resolve == Resolve::All {
            let found = oa_openapi::review(&description.document, Depth::Meaning);
            findings.extend(found.into_iter().filter(Finding::is_broken_reference));
        }
        if let Some(version) = self.openapi {
            findings.extend(oa_openapi::convert(&mut description.document, version));
        }
        findings.retain(|finding| finding.is_error() || !(self.silent || console::is_quiet()));
        document::require_references(&description, &findings)?;
        if resolve == Resolve::All {
            description.document = oa_openapi::dereference(&description.document)
                .with_context(|| format!("{} needs `--resolve-external`", description.place("").file))?;
        }
        let chosen = self.write_json.then_some(Syntax::Json).or(self.write_yaml.then_some(Syntax::Yaml));
        let text = description.to_text(chosen.or_else(|| Syntax::of_path(&self.output)).unwrap_or(description.syntax));
        if document::is_standard_stream(&self.output) {
            console::print(&text)?;
        } else {
            oa_openapi::write_atomically(&[(self.output.clone(), &text)])?;
            if !self.silent && !console::is_quiet() {
                console::inform(&format!("Wrote {}.", self.output.display()));
            }
        }
        Ok(Outcome::Done)
    }
}
