//! What the commands that take an OpenAPI document share: reading it, and showing what is wrong with it.

use std::io::{IsTerminal, Read};
use std::path::Path;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, bail};
use clap::{Args, ValueEnum};
use oa_openapi::{Depth, Description, Fetch, Finding, Place, Syntax};
use serde::Serialize;

use crate::console;
use crate::report::{Excerpt, Problem};

const STANDARD_INPUT: &str = "<stdin>";
/// A longer line, as minified JSON has, is named and not quoted.
const LONGEST_EXCERPT: usize = 400;

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub enum TextOrJson {
    #[default]
    Text,
    Json,
}

#[derive(Args)]
pub struct Reading {
    /// Read the document as JSON, whatever it looks like
    #[arg(long, conflicts_with = "read_yaml")]
    read_json: bool,
    /// Read the document as YAML, whatever it looks like
    #[arg(long)]
    read_yaml: bool,
    /// Fetch http and https references, with curl
    #[arg(long)]
    allow_remote: bool,
}

impl Reading {
    /// Without the files it refers to.
    pub fn read(&self, path: &Path) -> Result<Description> {
        let syntax = self.read_json.then_some(Syntax::Json).or(self.read_yaml.then_some(Syntax::Yaml));
        Ok(Description::from_bytes(&read_bytes(path)?, name_of(path), syntax)?)
    }

    pub fn fetch(&self) -> Option<Fetch<'static>> {
        self.allow_remote.then_some(&download)
    }

    /// A document to check something against. It need not be valid, but its references must lead somewhere.
    pub fn read_whole(&self, path: &Path) -> Result<Description> {
        let mut description = self.read(path)?;
        require_openapi(&description)?;
        let mut findings = description.bring_in_references(self.fetch());
        let found = oa_openapi::review(&description.document, Depth::Meaning);
        findings.extend(found.into_iter().filter(Finding::is_broken_reference));
        require_references(&description, &findings)?;
        Ok(description)
    }
}

pub fn is_standard_stream(path: &Path) -> bool {
    path == Path::new("-")
}

/// What to call an input in messages.
pub fn name_of(path: &Path) -> &Path {
    if is_standard_stream(path) { Path::new(STANDARD_INPUT) } else { path }
}

pub fn read_bytes(path: &Path) -> Result<Vec<u8>> {
    if !is_standard_stream(path) {
        return std::fs::read(path).with_context(|| format!("cannot read {}", path.display()));
    }
    if std::io::stdin().is_terminal() {
        bail!("name a file, or send one to standard input");
    }
    let mut bytes = Vec::new();
    std::io::stdin().read_to_end(&mut bytes).context("cannot read standard input")?;
    Ok(bytes)
}

/// curl knows the machine's proxies and certificates, and keeps a network stack out of this binary.
fn download(url: &str) -> Result<Vec<u8>, String> {
    let output = Command::new("curl")
        .args(["--silent", "--show-error", "--fail", "--globoff", "--location", "--proto", "=http,https"])
        .args(["--max-time", "30", "--max-filesize", "100M", "--url", url])
        .stdin(Stdio::null())
        .output()
        .map_err(|error| format!("cannot run curl: {error}"))?;
    if output.status.success() { Ok(output.stdout) } else { Err(String::from_utf8_lossy(&output.stderr).trim().into()) }
}

pub fn require_openapi(description: &Description) -> Result<()> {
    if let Err(finding) = oa_openapi::declared_version(&description.document) {
        bail!("{}: {}", description.place(&finding.pointer), finding.message);
    }
    Ok(())
}

/// Shows the findings, and fails if one of them is an error.
pub fn require_references(description: &Description, findings: &[Finding]) -> Result<()> {
    let placed = place(description, findings);
    placed.iter().for_each(Placed::print);
    match placed.iter().filter(|placed| placed.severity == oa_openapi::Severity::Error).count() {
        0 => Ok(()),
        broken => bail!("{} has {}", description.place("").file, console::count(broken, "broken reference")),
    }
}

/// A finding, at the place where its value is written.
#[derive(Clone, PartialEq, Eq, Hash, Serialize)]
pub struct Placed<'a> {
    pub severity: oa_openapi::Severity,
    code: &'a str,
    message: &'a str,
    #[serde(flatten)]
    place: Place<'a>,
}

/// A file that is used twice has its problems listed once.
pub fn place<'a>(description: &'a Description, findings: &'a [Finding]) -> Vec<Placed<'a>> {
    let mut seen = std::collections::HashSet::new();
    let placed = findings.iter().map(|Finding { severity, code, pointer, message }| Placed {
        severity: *severity,
        code,
        message,
        place: description.place(pointer),
    });
    placed.filter(|placed| seen.insert((placed.place.file, placed.place.pointer.clone(), placed.message))).collect()
}

impl Placed<'_> {
    pub fn print(&self) {
        let Place { file, line, ref pointer, text } = self.place;
        let line = line.unwrap_or_default() as usize;
        let is_short = text.lines().nth(line.saturating_sub(1)).is_some_and(|source| source.len() <= LONGEST_EXCERPT);
        let at = format!("at #{pointer}");
        let message = if is_short { self.message.to_owned() } else { format!("{} ({at})", self.message) };
        Problem {
            severity: match self.severity {
                oa_openapi::Severity::Error => oa_api::Severity::Error,
                oa_openapi::Severity::Warning => oa_api::Severity::Warning,
            },
            code: Some(self.code),
            message: &message,
            excerpts: vec![Excerpt { file, line, text: is_short.then_some(text), label: Some(&at) }],
            remedy: (self.code == "remote-reference").then_some("`--allow-remote` fetches it"),
        }
        .print();
    }
}

pub fn print_json(value: &impl Serialize) -> Result<()> {
    console::print(&(serde_json::to_string_pretty(value)? + "\n"))
}
