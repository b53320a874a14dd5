//! `oa-gen scrape`: the route table.

use std::mem::ManuallyDrop;

use anyhow::Result;
use clap::Args;
use oa_api::{Json, Route};
use oa_generator::Survey;
use serde_json::json;

use super::Outcome;
use super::listing::{Format, Listing};
use crate::console::{self, count};
use crate::project;

#[derive(Args)]
pub struct Scrape {
    #[command(flatten)]
    listing: Listing,
}

impl Scrape {
    pub fn run(self) -> Result<Outcome> {
        let config = self.listing.config()?;
        let survey = ManuallyDrop::new(Survey::run(config)?);
        let diagnostics = survey.diagnostics();
        project::report(&diagnostics, &survey);
        let routes: Vec<&Route> = survey.entries.iter().filter(|it| survey.is_wanted(it)).map(|it| &it.route).collect();
        if routes.is_empty() {
            return Err(survey.nothing_found().into());
        }
        console::print(&match self.listing.format {
            Format::Table => {
                let heading = ["METHOD", "PATH", "NAME", "ACTION", "MIDDLEWARE"].map(str::to_owned);
                project::table(&std::iter::once(heading).chain(routes.iter().copied().map(row)).collect::<Vec<_>>())
            }
            Format::Json => format!("{:#}\n", routes.iter().copied().map(record).collect::<Json>()),
        })?;
        let mut parts = vec![format!("Scraper: {}", survey.scraper), count(routes.len(), "route")];
        parts.extend(project::left_out(survey.entries.len() - routes.len(), &survey));
        console::inform(&format!("{}.", parts.join(", ")));
        Ok(project::outcome(&diagnostics, &survey))
    }
}

fn row(route: &Route) -> [String; 5] {
    let path = format!("{}{}", route.domain.as_deref().unwrap_or_default(), route.path);
    let name = route.name.clone().unwrap_or_default();
    [route.method.to_string(), path, name, route.action.clone(), route.middleware.join(", ")]
}

fn record(route: &Route) -> Json {
    json!({
        "method": route.method.to_string(),
        "path": route.path,
        "shorter_paths": route.shorter_paths,
        "domain": route.domain,
        "name": route.name,
        "action": route.action,
        "middleware": route.middleware,
        "module": route.module,
        "api": route.is_api,
        "file": route.origin.file.as_str(),
        "line": route.origin.line,
    })
}
