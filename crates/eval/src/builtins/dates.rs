//! Dates as strings. The time is never known.

use oa_php::Name;

use super::{Library, or_false};
use crate::{Usage, Value};

pub(super) fn register(library: &mut Library) {
    library.define("date gmdate OaGen\\dateFormat", |_, args| {
        args.get(0).map_members(|format| format.as_str().and_then(date_format).map_or(Value::STRING, Value::formatted))
    });
    library.define("strtotime", |machine, args| {
        // It takes far more than RFC 3339, so this names no format.
        machine.observe(args.get(0), Usage::Parsed(Name::default()));
        or_false(Value::INT)
    });
}

/// The JSON Schema format of all that a format of PHP's `date` can give, if there is one.
pub fn date_format(php_format: &str) -> Option<&'static str> {
    // What is escaped needlessly, and what only steers parsing, changes nothing.
    let format = php_format.replace("\\-", "-").replace("\\:", ":").replace("\\.", ".");
    match format.trim_start_matches('!').trim_end_matches('|') {
        "c" => Some("date-time"),
        "Y-m-d" => Some("date"),
        format => {
            let after_seconds = format.strip_prefix("Y-m-d\\TH:i:s")?;
            let fraction =
                [".v", ".u", ".000000", ".000"].iter().find_map(|fraction| after_seconds.strip_prefix(fraction));
            matches!(fraction.unwrap_or(after_seconds), "P" | "p" | "\\Z" | "+00:00").then_some("date-time")
        }
    }
}
