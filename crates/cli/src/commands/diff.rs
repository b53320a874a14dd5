use std::fmt::Write;
use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::{Args, ValueEnum};
use oa_openapi::{Change, Place, Side};
use serde_json::{Value, json};

use super::Outcome;
use crate::console;
use crate::document::{self, Reading};

#[derive(Args)]
pub struct Diff {
    /// The document that clients were written for, or - for standard input
    old: PathBuf,
    /// The document that replaces it
    new: PathBuf,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// List only the changes that break a client
    #[arg(long)]
    breaking_only: bool,
    #[command(flatten)]
    reading: Reading,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Format {
    #[default]
    Text,
    Markdown,
    Json,
}

type Placed<'a> = (Change, Place<'a>);

impl Diff {
    pub fn run(self) -> Result<Outcome> {
        let is_piped_twice = document::is_standard_stream(&self.old) && document::is_standard_stream(&self.new);
        ensure!(!is_piped_twice, "only one of the two documents can come from standard input");
        let (old, new) = (self.reading.read_whole(&self.old)?, self.reading.read_whole(&self.new)?);
        let mut changes: Vec<Placed<'_>> = Vec::new();
        for change in oa_openapi::diff(&old.document, &new.document) {
            if change.breaking || !self.breaking_only {
                let place = if change.side == Side::Old { &old } else { &new }.place(&change.pointer);
                changes.push((change, place));
            }
        }
        let breaking = changes.iter().filter(|(change, _)| change.breaking).count();
        let total = match (changes.len(), self.breaking_only) {
            (0, false) => "No changes.".to_owned(),
            (0, true) => "No breaking changes.".to_owned(),
            (count, _) => format!("{}, {breaking} breaking.", console::count(count, "change")),
        };
        match self.format {
            Format::Text => console::print(&(text(&changes) + &total + "\n"))?,
            Format::Markdown => console::print(&format!("## API changes\n\n{total}\n{}", markdown(&changes)))?,
            Format::Json => {
                let changes: Vec<Value> = changes.iter().map(as_json).collect();
                document::print_json(&json!({"breaking": breaking, "changes": changes}))?;
            }
        }
        Ok(Outcome::failing_if(breaking > 0))
    }
}

fn same_operation(left: &&Placed<'_>, right: &&Placed<'_>) -> bool {
    left.0.operation == right.0.operation
}

fn text(changes: &[Placed<'_>]) -> String {
    let mut out = String::new();
    for group in Vec::from_iter(changes).chunk_by_mut(same_operation) {
        group.sort_by_key(|(change, _)| !change.breaking);
        let _ = writeln!(out, "{}", group[0].0.operation.as_deref().unwrap_or("The API"));
        for (change, place) in group {
            let mark = if change.breaking { "BREAKING" } else { "" };
            let _ = writeln!(out, "  {mark:8}  {}\n  {:8}  {place} #{}", change.message, "", place.pointer);
        }
        out.push('\n');
    }
    out
}

fn markdown(changes: &[Placed<'_>]) -> String {
    let mut out = String::new();
    for (is_breaking, heading) in [(true, "Breaking"), (false, "Compatible")] {
        let section: Vec<&Placed<'_>> = changes.iter().filter(|(change, _)| change.breaking == is_breaking).collect();
        if !section.is_empty() {
            let _ = writeln!(out, "\n### {heading}\n");
        }
        for group in section.chunk_by(same_operation) {
            let operation = group[0].0.operation.as_ref();
            let _ = writeln!(out, "- {}", operation.map_or_else(|| "The API".to_owned(), |name| format!("`{name}`")));
            for (change, _) in group {
                let _ = writeln!(out, "  - {}", change.message);
            }
        }
    }
    out
}

fn as_json((change, place): &Placed<'_>) -> Value {
    let mut entry = json!(change);
    (entry["pointer"], entry["file"], entry["line"]) = (json!(place.pointer), json!(place.file), json!(place.line));
    entry
}
