//! `verify --stream`: one process for a whole test suite. `docs/verify.md` has the protocol.

use std::io::BufRead;

use anyhow::{Context, Result};
use oa_contract::{Contract, Exchange, Options, Summary};
use oa_openapi::Description;
use serde_json::{Value, json};

use crate::commands::Outcome;
use crate::console;

const PROTOCOL: u32 = 1;

pub(super) fn serve(description: &Description, contract: &Contract<'_>, options: Options) -> Result<Outcome> {
    let answer = |value: Value| console::print(&format!("{value}\n"));
    answer(json!({"protocol": PROTOCOL}))?;
    let mut summary = Summary::new(contract);
    for line in std::io::stdin().lock().split(b'\n') {
        let line = oa_text::decode_owned(line.context("cannot read standard input")?);
        match line.trim() {
            "" => {}
            "\"coverage\"" => answer(json!(summary.coverage()))?,
            entry => answer(match serde_json::from_str::<Exchange<'_>>(entry) {
                Ok(exchange) => {
                    let verdict = contract.check(&exchange, exchange.options.unwrap_or(options));
                    summary.count(&verdict);
                    let findings = verdict.mismatches.iter().map(|mismatch| super::as_json(description, mismatch));
                    json!({"operation": verdict.operation, "findings": Vec::from_iter(findings)})
                }
                Err(error) => json!({"error": format!("this is not a HAR entry: {error}")}),
            })?,
        }
    }
    Ok(Outcome::failing_if(summary.failed > 0))
}
