//! The report for people: each problem once, then coverage, then the totals.

use std::fmt::Write;
use std::path::Path;

use oa_contract::{Coverage, Group, Summary};
use oa_openapi::Description;

use crate::console::count;

pub(super) fn report(description: &Description, traffic: &Path, summary: &Summary<'_>) -> String {
    let mut out = String::new();
    let groups: Vec<&Group<'_>> = summary.groups().collect();
    for together in groups.chunk_by(|left, right| left.exchanges[0] == right.exchanges[0]) {
        let Group { method, url, response_status, line, exchanges, .. } = together[0];
        let status = response_status.map(|status| format!(" -> {status}")).unwrap_or_default();
        let _ = writeln!(out, "{method} {url}{status}  ({}:{line} #/log/entries/{})", traffic.display(), exchanges[0]);
        for Group { mismatch, exchanges, .. } in together {
            let place = description.place(&mismatch.rule());
            let repeats =
                if exchanges.len() > 1 { format!(", in {} exchanges", exchanges.len()) } else { String::new() };
            let _ = writeln!(out, "  {} ({}): {mismatch}", mismatch.code, mismatch.status);
            let _ = writeln!(out, "    {place} #{}{repeats}", place.pointer);
        }
        out.push('\n');
    }
    let _ = write!(out, "{}: {} with findings", count(summary.exchanges, "exchange"), summary.failed);
    for (number, what) in [(summary.ignored, "ignored"), (summary.without_body, "with a body that was not recorded")] {
        if number > 0 {
            let _ = write!(out, ", {number} {what}");
        }
    }
    out + ".\n\n" + &coverage(&summary.coverage())
}

fn coverage(coverage: &Coverage<'_>) -> String {
    let Coverage { operations, exercised_operations, statuses, exercised_statuses, unexercised } = coverage;
    let mut out = format!(
        "Coverage: {exercised_operations} of {operations} operations, {exercised_statuses} of {statuses} statuses.\n"
    );
    for missed in unexercised {
        let what = if missed.called {
            format!("never answered {}", missed.statuses.join(", "))
        } else {
            "never called".into()
        };
        let _ = writeln!(out, "  {}: {what}", missed.operation);
    }
    out
}
