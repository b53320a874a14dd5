//! `oa-gen explain`: each fact about an operation, and where it came from.

use std::mem::ManuallyDrop;
use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use oa_generator::{Analysis, Assessment, Endpoint, Survey};

use super::Outcome;
use crate::console;
use crate::project::{self, Reading};

#[derive(Args)]
pub struct Explain {
    /// Such as 'GET /api/users/{user}'; also a path alone, a real URL, a route's name or an operation id
    operation: String,
    /// The project's folder [default: .]
    root: Option<PathBuf>,
    #[command(flatten)]
    reading: Reading,
}

impl Explain {
    pub fn run(self) -> Result<Outcome> {
        let survey = Survey::run(self.reading.config(self.root.as_deref())?)?;
        let analysis = ManuallyDrop::new(Analysis::of_operation(survey, &self.operation)?);
        let mut diagnostics: Vec<_> = analysis.endpoints().flat_map(|it| it.operation.diagnostics.clone()).collect();
        diagnostics.sort();
        diagnostics.dedup();
        project::report(&diagnostics, &analysis.survey);
        let mut sections = Vec::new();
        for endpoint in analysis.endpoints() {
            let assessment = oa_generator::assess_analysed(&analysis, endpoint)?;
            sections.push(render(endpoint, true) + &assessment.map(render_gaps).unwrap_or_default());
        }
        console::print(&sections.join("\n"))?;
        Ok(Outcome::Done)
    }
}

fn render_gaps(assessment: Assessment) -> String {
    let mut text = format!("  state: {}\n", assessment.state().name());
    for cause in oa_generator::causes(&[assessment]) {
        text += &format!("    {}: {}\n      why: {}\n", cause.kind.name(), cause.place, cause.reason);
        text.extend(cause.remedies.iter().map(|remedy| format!("      fix: {remedy}\n")));
    }
    text
}

pub fn render(endpoint: &Endpoint, with_origins: bool) -> String {
    let facts = oa_generator::facts(endpoint);
    let facts: Vec<_> = facts.iter().filter(|fact| with_origins || !fact.statement.is_empty()).collect();
    let indent = |depth: usize| "  ".repeat(depth + 1);
    let row = |fact: &&oa_generator::Fact| {
        let origin = fact.origin.filter(|_| with_origins).map(|origin| origin.to_string()).unwrap_or_default();
        [indent(fact.depth) + &fact.subject, fact.statement.clone(), origin].map(|cell| cell.replace('\n', " "))
    };
    let mut text = format!("{} {}\n", endpoint.route.method, endpoint.route.path);
    for (line, fact) in project::table(&facts.iter().map(row).collect::<Vec<_>>()).lines().zip(facts) {
        text += &format!("{line}\n");
        if let Some(reason) = fact.unknown.as_ref().filter(|_| with_origins) {
            text += &format!("{}why: {reason}\n", indent(fact.depth + 2));
        }
    }
    text
}
