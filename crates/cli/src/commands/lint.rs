//! `oa-gen lint`: where documentation and code disagree.

use std::mem::ManuallyDrop;
use std::path::PathBuf;

use anyhow::Result;
use clap::{Args, ValueEnum};
use oa_api::{Diagnostic, Json, Severity};
use oa_generator::Survey;
use oa_php::Location;
use serde_json::json;

use super::Outcome;
use crate::console::{self, count};
use crate::project::{self, Choosing, Reading};

#[derive(Args)]
pub struct Lint {
    /// The project's folder [default: .]
    root: Option<PathBuf>,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    choosing: Choosing,
    #[arg(short, long, value_enum, default_value_t = Format::Text)]
    format: Format,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Text,
    Json,
    /// Workflow commands, which GitHub Actions shows beside the code
    Github,
}

impl Lint {
    pub fn run(self) -> Result<Outcome> {
        let mut config = self.reading.config(self.root.as_deref())?;
        self.choosing.apply(&mut config)?;
        let analysis = ManuallyDrop::new(project::analyse(config)?);
        let (survey, report) = (&analysis.survey, oa_lint::lint(&analysis)?);
        project::report(&report.obstacles, survey);
        let findings = report.findings.iter();
        match self.format {
            Format::Text => {
                console::print_styled(&findings.map(|it| project::render(it, survey) + "\n").collect::<String>())
            }
            Format::Json => console::print(&format!("{:#}\n", findings.map(|it| record(it, survey)).collect::<Json>())),
            Format::Github => console::print(&findings.map(|it| workflow_command(it, survey)).collect::<String>()),
        }?;
        let found =
            if report.findings.is_empty() { "No findings".to_owned() } else { count(report.findings.len(), "finding") };
        console::inform(&format!(
            "{found} in {} and {}.",
            count(report.files, "file"),
            count(report.operations, "operation")
        ));
        Ok(Outcome::failing_if(!report.findings.is_empty()))
    }
}

fn level(finding: &Diagnostic) -> &'static str {
    if finding.severity == Severity::Error { "error" } else { "warning" }
}

fn record(finding: &Diagnostic, survey: &Survey) -> Json {
    let place = |location: Location| {
        let (file, text) = project::source(location, survey);
        let line = text
            .as_deref()
            .zip((location.line as usize).checked_sub(1))
            .and_then(|(text, index)| text.lines().nth(index));
        json!({ "file": file, "line": location.line, "excerpt": line.map(str::trim) })
    };
    let related = |(location, label): &(Location, String)| {
        let mut place = place(*location);
        place["message"] = label.as_str().into();
        place
    };
    let own = finding.location.map(place).unwrap_or_default();
    json!({
        "code": finding.code.name(),
        "severity": level(finding),
        "message": finding.message,
        "remedy": finding.remedy,
        "file": own["file"],
        "line": own["line"],
        "excerpt": own["excerpt"],
        "related": finding.related.iter().map(related).collect::<Json>(),
    })
}

fn workflow_command(finding: &Diagnostic, survey: &Survey) -> String {
    let escape = |text: &str| text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A");
    let place = finding.location.map(|location| {
        let file = escape(&project::source(location, survey).0).replace(':', "%3A").replace(',', "%2C");
        format!("file={file},line={},", location.line.max(1))
    });
    let text = [Some(&finding.message), finding.remedy.as_ref()].into_iter().flatten().cloned().collect::<Vec<_>>();
    format!(
        "::{} {}title={}::{}\n",
        level(finding),
        place.unwrap_or_default(),
        finding.code.name(),
        escape(&text.join("\n"))
    )
}
