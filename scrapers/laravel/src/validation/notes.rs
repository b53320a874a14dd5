//! What a reader needs to know of a rule, and a schema cannot say.

use super::rule::Rule;

pub(super) fn note(rule: &Rule, is_file: bool) -> Option<String> {
    let texts = rule.texts();
    let quoted = |texts: &[&str], joint: &str| texts.iter().map(|it| format!("`{it}`")).collect::<Vec<_>>().join(joint);
    let (first, others) = texts.split_first()?;
    Some(match rule.name.as_str() {
        "oanote" => (*first).to_owned(),
        "requiredif" if !others.is_empty() => format!("Required if `{first}` is {}.", quoted(others, " or ")),
        "requiredunless" if !others.is_empty() => format!("Required unless `{first}` is {}.", quoted(others, " or ")),
        "requiredifaccepted" => format!("Required if `{first}` is true."),
        "requiredifdeclined" => format!("Required if `{first}` is false."),
        "requiredwith" => format!("Required with {}.", quoted(&texts, " or ")),
        "requiredwithall" => format!("Required with {}.", quoted(&texts, " and ")),
        "requiredwithout" => format!("Required without {}.", quoted(&texts, " or ")),
        "requiredwithoutall" => format!("Required if none of {} is given.", quoted(&texts, ", ")),
        "prohibitedif" if !others.is_empty() => format!("Not allowed if `{first}` is {}.", quoted(others, " or ")),
        "prohibitedunless" if !others.is_empty() => format!("Allowed only if `{first}` is {}.", quoted(others, " or ")),
        "prohibits" => format!("Not allowed together with {}.", quoted(&texts, " or ")),
        "same" => format!("Must equal `{first}`."),
        "different" => format!("Must differ from `{first}`."),
        "after" => format!("After `{first}`."),
        "afterorequal" => format!("Not before `{first}`."),
        "before" => format!("Before `{first}`."),
        "beforeorequal" => format!("Not after `{first}`."),
        "dateformat" if texts != ["Y-m-d"] => format!("In PHP's date format {}.", quoted(&texts, " or ")),
        "mimes" | "mimetypes" | "extensions" => format!("A file of type {}.", quoted(&texts, ", ")),
        "max" if is_file && rule.number(0).is_some() => format!("At most {first} kilobytes."),
        _ => return None,
    })
}
