mod stream;
mod text;

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, ensure};
use clap::Args;
use oa_contract::{Contract, Formats, Group, Mismatch, Options, Summary};
use oa_openapi::Description;
use serde_json::{Value, json};

use super::Outcome;
use crate::console;
use crate::document::{self, Placed, Reading, TextOrJson};

#[derive(Args)]
pub struct Verify {
    /// The OpenAPI document
    spec: PathBuf,
    /// Recorded requests and responses, or - for standard input
    #[arg(value_name = "TRAFFIC.har", required_unless_present = "stream")]
    traffic: Option<PathBuf>,
    /// Check responses, and of requests only that their operation exists
    #[arg(long)]
    responses_only: bool,
    /// Pass over requests to paths that the document does not have
    #[arg(long)]
    ignore_undocumented_paths: bool,
    /// Pass over what is wrong with a request that was answered with 4xx
    #[arg(long)]
    ignore_refused_requests: bool,
    /// Do not look for credentials, which browsers leave out of a recording
    #[arg(long)]
    ignore_credentials: bool,
    /// Also report fields, query parameters and bodies that the document does not describe
    #[arg(long, alias = "undocumented-fields")]
    report_undocumented_fields: bool,
    /// Check strings of this format against a regular expression (repeats)
    #[arg(long, value_name = "NAME=PATTERN")]
    custom_format: Vec<String>,
    #[arg(long, value_enum, default_value_t)]
    format: TextOrJson,
    /// Read one HAR entry a line from standard input, and answer each with a line of JSON
    #[arg(long, conflicts_with_all = ["traffic", "format"])]
    stream: bool,
    #[command(flatten)]
    reading: Reading,
}

impl Verify {
    pub fn run(self) -> Result<Outcome> {
        let is_piped_twice = document::is_standard_stream(&self.spec)
            && self.traffic.as_deref().is_none_or(document::is_standard_stream);
        ensure!(!is_piped_twice, "the document and the traffic cannot both come from standard input");
        let formats = self.formats()?;
        let description = self.reading.read_whole(&self.spec)?;
        let contract = Contract::new(&description.document, &formats);
        document::place(&description, &contract.warnings).iter().for_each(Placed::print);
        let options = Options {
            responses_only: self.responses_only,
            ignore_undocumented_paths: self.ignore_undocumented_paths,
            ignore_refused_requests: self.ignore_refused_requests,
            ignore_credentials: self.ignore_credentials,
            undocumented_fields: self.report_undocumented_fields,
        };
        let Some(traffic) = &self.traffic else { return stream::serve(&description, &contract, options) };
        let har = oa_text::decode_owned(document::read_bytes(traffic)?);
        let traffic = document::name_of(traffic);
        let mut summary = Summary::new(&contract);
        oa_contract::read_har(&har, &mut |exchange, line| {
            summary.add(exchange, line, contract.check(exchange, options))
        })
        .map_err(|error| {
            anyhow!("{}:{}:{}: this is not a HAR file: {}", traffic.display(), error.line, error.column, error.message)
        })?;
        match self.format {
            TextOrJson::Text => console::print(&text::report(&description, traffic, &summary))?,
            TextOrJson::Json => document::print_json(&json!({
                "exchanges": summary.exchanges,
                "failed": summary.failed,
                "ignored": summary.ignored,
                "withoutBody": summary.without_body,
                "findings": Vec::from_iter(summary.groups().map(|group| group_as_json(&description, traffic, group))),
                "coverage": summary.coverage(),
            }))?,
        }
        Ok(Outcome::failing_if(summary.failed > 0))
    }

    fn formats(&self) -> Result<Formats> {
        let mut formats = Formats::default();
        for definition in &self.custom_format {
            let (name, pattern) = (definition.split_once('='))
                .with_context(|| format!("`--custom-format {definition}` has no `=`; write NAME=PATTERN"))?;
            formats.define(name, pattern).with_context(|| format!("the format `{name}`"))?;
        }
        Ok(formats)
    }
}

fn as_json(description: &Description, mismatch: &Mismatch<'_>) -> Value {
    let place = description.place(&mismatch.rule());
    let mut entry = json!(mismatch);
    (entry["pointer"], entry["file"], entry["line"]) = (json!(place.pointer), json!(place.file), json!(place.line));
    entry["text"] = mismatch.to_string().into();
    entry
}

fn group_as_json(description: &Description, traffic: &Path, group: &Group<'_>) -> Value {
    let mut entry = as_json(description, &group.mismatch);
    entry["operation"] = group.operation.into();
    entry["first"] = json!({
        "method": group.method,
        "url": group.url,
        "status": group.response_status,
        "file": traffic.to_string_lossy(),
        "line": group.line,
    });
    entry["entries"] = json!(group.exchanges);
    entry
}
