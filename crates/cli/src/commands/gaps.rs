//! `oa-gen gaps`: which operations are complete, and what the others lack.

use std::mem::ManuallyDrop;
use std::path::PathBuf;

use anyhow::Result;
use clap::{Args, ValueEnum};
use oa_api::Json;
use oa_generator::{Assessment, Cause, Survey, Tally};
use serde_json::json;

use super::Outcome;
use crate::console::{self, count};
use crate::project::{self, Choosing, Reading};

/// Of each cause's operations and remedies, this many are shown unless the run is verbose.
const SHOWN: usize = 3;

#[derive(Args)]
pub struct Gaps {
    /// The project's folder [default: .]
    root: Option<PathBuf>,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    choosing: Choosing,
    /// A part of a document to merge over what is found
    #[arg(long, value_name = "FILE")]
    header: Option<PathBuf>,
    #[arg(short, long, value_enum, default_value_t = Format::Text)]
    format: Format,
    /// Exit with 2 if a smaller share of the operations is complete
    #[arg(long, value_name = "PERCENT", value_parser = percentage)]
    min_complete: Option<f64>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Text,
    Json,
}

fn percentage(text: &str) -> Result<f64, &'static str> {
    let number = text.trim_end_matches('%').parse().ok();
    number.filter(|number| (0.0..=100.0).contains(number)).ok_or("give a number from 0 to 100")
}

impl Gaps {
    pub fn run(self) -> Result<Outcome> {
        let mut config = self.reading.config(self.root.as_deref())?;
        self.choosing.apply(&mut config)?;
        for specification in &mut config.specifications {
            specification.header = self.header.clone().or(specification.header.take());
        }
        let analysis = ManuallyDrop::new(project::analyse(config)?);
        let survey = &analysis.survey;
        let operations =
            oa_generator::assess(&analysis).inspect_err(|_| project::report(&analysis.diagnostics(), survey))?;
        // An action that is not reached is among the gaps.
        let mut diagnostics = analysis.diagnostics();
        diagnostics.retain(|diagnostic| diagnostic.code != oa_api::Code::ActionNotReached);
        project::report(&diagnostics, survey);
        let (causes, tally) = (oa_generator::causes(&operations), Tally::of(&operations));
        console::print(&match self.format {
            Format::Text => causes.iter().map(|cause| paragraph(cause, &operations)).collect(),
            Format::Json => format!("{:#}\n", report(&causes, &operations, survey)),
        })?;
        console::inform(&format!("{}: {tally}. {}.", count(operations.len(), "operation"), count(causes.len(), "gap")));
        let share = tally.complete as f64 * 100.0 / operations.len().max(1) as f64;
        let unmet = self.min_complete.filter(|least| share < *least && !operations.is_empty());
        if let Some(least) = unmet {
            let share = (share * 10.0).floor() / 10.0;
            console::tell(&format!("{share}% of the operations are complete, and `--min-complete` asks for {least}%."));
        }
        Ok(Outcome::failing_if(unmet.is_some()))
    }
}

fn label(operation: &Assessment) -> String {
    format!("{} {}", operation.method, operation.path)
}

fn paragraph(cause: &Cause, operations: &[Assessment]) -> String {
    let shown = if console::is_verbose() { usize::MAX } else { SHOWN };
    let more = |all: usize| (all > shown).then(|| format!("and {} more", all - shown));
    let touched = cause.operations.iter().take(shown).map(|position| label(&operations[*position]));
    let touched: Vec<String> = touched.chain(more(cause.operations.len())).collect();
    let place = if cause.place.file.is_empty() { "the header".to_owned() } else { cause.place.to_string() };
    let mut text = format!("{}: {place}\n  why: {}\n", cause.kind.name(), cause.reason);
    text += &format!("  in {}: {}\n", count(cause.operations.len(), "operation"), touched.join(", "));
    let hidden = more(cause.remedies.len()).map(|more| format!("{more}, which `--verbose` shows"));
    for remedy in cause.remedies.iter().copied().take(shown).chain(hidden.as_deref()) {
        text += &format!("  fix: {remedy}\n");
    }
    text + "\n"
}

fn report(causes: &[Cause], operations: &[Assessment], survey: &Survey) -> Json {
    let mut causes_of = vec![Vec::new(); operations.len()];
    for (number, cause) in causes.iter().enumerate() {
        cause.operations.iter().for_each(|position| causes_of[*position].push(number));
    }
    let listed = operations.iter().zip(causes_of).map(|(operation, gaps)| {
        let (method, state) = (operation.method.to_string(), operation.state().name());
        json!({ "method": method, "path": operation.path, "state": state, "gaps": gaps })
    });
    let gaps = causes.iter().map(|cause| {
        json!({
            "kind": cause.kind.name(),
            "file": Some(cause.place.file.as_str()).filter(|file| !file.is_empty()),
            "line": cause.place.line,
            "reason": cause.reason,
            "remedy": cause.remedies.iter().copied().collect::<Vec<_>>().join("; "),
            "operations": cause.operations.iter().map(|position| label(&operations[*position])).collect::<Json>(),
        })
    });
    json!({ "version": 1, "scraper": survey.scraper, "operations": listed.collect::<Json>(), "gaps": gaps.collect::<Json>() })
}
