//! `oa-gen audience`: who sees each restricted operation and field, and the place that says so.

use std::mem::ManuallyDrop;

use anyhow::Result;
use clap::Args;
use oa_api::Json;
use oa_generator::{Survey, Visibility};
use serde_json::json;

use super::Outcome;
use super::listing::{Format, Listing};
use crate::console::{self, count};
use crate::project;

#[derive(Args)]
pub struct Audience {
    #[command(flatten)]
    listing: Listing,
}

impl Audience {
    pub fn run(self) -> Result<Outcome> {
        let config = self.listing.config()?;
        let analysis = ManuallyDrop::new(project::analyse(config)?);
        let survey = &analysis.survey;
        let (visibilities, diagnostics) = oa_generator::visibilities(&analysis)?;
        project::report(&diagnostics, survey);
        let operations = analysis.endpoints().count();
        if operations == 0 && visibilities.is_empty() {
            return Err(survey.nothing_found().into());
        }
        console::print(&match self.listing.format {
            Format::Table if visibilities.is_empty() => String::new(),
            Format::Table => {
                let heading = ["SUBJECT", "FIELD", "SEEN BY", "PLACE"].map(str::to_owned);
                let rows = visibilities.iter().map(|visibility| row(visibility, survey));
                project::table(&std::iter::once(heading).chain(rows).collect::<Vec<_>>())
            }
            Format::Json => format!("{:#}\n", visibilities.iter().map(|it| record(it, survey)).collect::<Json>()),
        })?;
        console::inform(&format!("{}, {}.", count(operations, "operation"), count(visibilities.len(), "restriction")));
        Ok(project::outcome(&diagnostics, survey))
    }
}

fn row(visibility: &Visibility, survey: &Survey) -> [String; 4] {
    let Visibility { subject, field, audiences, place } = visibility;
    let field = if field.is_empty() { "(whole)" } else { field };
    let (file, _) = project::source(*place, survey);
    [subject.clone(), field.to_owned(), audiences.join(" "), format!("{file}:{}", place.line)]
}

fn record(visibility: &Visibility, survey: &Survey) -> Json {
    let Visibility { subject, field, audiences, place } = visibility;
    let (file, _) = project::source(*place, survey);
    let field = Some(field).filter(|field| !field.is_empty());
    json!({ "subject": subject, "field": field, "audiences": audiences, "file": file, "line": place.line })
}
