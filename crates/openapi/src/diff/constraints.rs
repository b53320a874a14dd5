//! The keywords that limit the values of one type: lists, bounds, patterns and formats.

use serde_json::Value;

use super::alternatives::Alternative;
use super::schemas::Difference;
use super::{Effect, Side};
use crate::{is_same, type_of};

struct Bound {
    types: &'static [&'static str],
    keyword: &'static str,
    exclusive_keyword: Option<&'static str>,
    noun: &'static str,
    /// 1 where a higher limit allows less, and -1 where a lower one does.
    sign: f64,
}

const NUMBERS: &[&str] = &["integer", "number"];
const BOUNDS: [Bound; 8] = [
    Bound {
        types: NUMBERS,
        keyword: "minimum",
        exclusive_keyword: Some("exclusiveMinimum"),
        noun: "minimum",
        sign: 1.0,
    },
    Bound {
        types: NUMBERS,
        keyword: "maximum",
        exclusive_keyword: Some("exclusiveMaximum"),
        noun: "maximum",
        sign: -1.0,
    },
    count(&["string"], "minLength", "minimum length", 1.0),
    count(&["string"], "maxLength", "maximum length", -1.0),
    count(&["array"], "minItems", "minimum item count", 1.0),
    count(&["array"], "maxItems", "maximum item count", -1.0),
    count(&["object"], "minProperties", "minimum property count", 1.0),
    count(&["object"], "maxProperties", "maximum property count", -1.0),
];

const fn count(types: &'static [&'static str], keyword: &'static str, noun: &'static str, sign: f64) -> Bound {
    Bound { types, keyword, exclusive_keyword: None, noun, sign }
}

/// Keywords whose effect is not worked out. Gaining one narrows, losing one widens, and changing one may do either.
const RULES: [(&str, &[&str]); 15] = [
    ("pattern", &["string"]),
    ("format", &["string", "integer", "number"]),
    ("contentMediaType", &["string"]),
    ("multipleOf", NUMBERS),
    ("uniqueItems", &["array"]),
    ("contains", &["array"]),
    ("propertyNames", &["object"]),
    ("patternProperties", &["object"]),
    ("dependentRequired", &["object"]),
    ("dependentSchemas", &["object"]),
    ("discriminator", &["object"]),
    ("not", &[]),
    ("if", &[]),
    ("then", &[]),
    ("else", &[]),
];

/// Compares what two unions allow of one type. Neither is empty.
pub(super) fn compare(
    type_name: &str,
    old: &[&Alternative<'_>],
    new: &[&Alternative<'_>],
    found: &mut Vec<Difference>,
) {
    let mut note = |effect, code, keyword: &str, predicate: String| {
        let at = new[0].place_of(keyword).map(|at| (Side::New, at));
        found.push(Difference { effect, code, property: None, predicate, at });
    };
    match (listed(type_name, old), listed(type_name, new)) {
        (Some(before), Some(after)) => {
            if let Some(values) = missing_from(&after, &before) {
                note(Effect::Narrows, "enum-value-removed", "enum", format!("can no longer be {values}"));
            }
            if let Some(values) = missing_from(&before, &after) {
                note(Effect::Widens, "enum-value-added", "enum", format!("can now be {values}"));
            }
            return;
        }
        (None, Some(after)) => {
            return note(Effect::Narrows, "enum-added", "enum", format!("is now limited to {}", in_words(&after)));
        }
        (Some(before), None) => {
            return note(
                Effect::Widens,
                "enum-removed",
                "enum",
                format!("is no longer limited to {}", in_words(&before)),
            );
        }
        (None, None) => {}
    }
    for bound in BOUNDS.iter().filter(|bound| bound.types.contains(&type_name)) {
        let (before, after) = (loosest(bound, old), loosest(bound, new));
        let words = |(limit, is_exclusive): Limit| {
            format!("{}{}", limit * bound.sign, if is_exclusive { " (exclusive)" } else { "" })
        };
        let predicate = match (before, after) {
            (Some(before), Some(after)) if before != after => {
                format!("has a {} of {}; it was {}", bound.noun, words(after), words(before))
            }
            (None, Some(after)) => format!("now has a {} of {}", bound.noun, words(after)),
            (Some(before), None) => format!("no longer has a {} of {}", bound.noun, words(before)),
            _ => continue,
        };
        let (effect, code) =
            if after > before { (Effect::Narrows, "bound-tightened") } else { (Effect::Widens, "bound-relaxed") };
        note(effect, code, bound.keyword, predicate);
    }
    for (keyword, _) in RULES.iter().filter(|(_, types)| types.is_empty() || types.contains(&type_name)) {
        let (before, after) = (rules(keyword, old), rules(keyword, new));
        let words = |values: &[&Value]| match values {
            [Value::String(text)] => format!("`{keyword}: {text}`"),
            [value] if !value.is_object() => format!("`{keyword}: {value}`"),
            _ => format!("`{keyword}`"),
        };
        match (before.as_slice(), after.as_slice()) {
            _ if missing_from(&before, &after).is_none() && missing_from(&after, &before).is_none() => {}
            ([], _) => note(Effect::Narrows, "constraint-added", keyword, format!("now has {}", words(&after))),
            (_, []) => note(Effect::Widens, "constraint-removed", keyword, format!("no longer has {}", words(&before))),
            _ => {
                let predicate = match (words(&before), words(&after)) {
                    (before, after) if before == after => format!("has a different {after}"),
                    (before, after) => format!("has {after}; it had {before}"),
                };
                note(effect_of_change(keyword, before[0], after[0]), "constraint-changed", keyword, predicate);
            }
        }
    }
    let [before, after] =
        [old, new].map(|union| union.iter().flat_map(|one| one.unexpanded.iter().copied()).collect::<Vec<_>>());
    if before != after {
        note(Effect::BreaksBoth, "constraint-changed", "$ref", "changed in a part that cannot be compared".into());
    }
}

fn effect_of_change(keyword: &str, before: &Value, after: &Value) -> Effect {
    let is_wider = |wide: &Value, narrow: &Value| match keyword {
        "format" => wide == "int64" && narrow == "int32" || wide == "double" && narrow == "float",
        "multipleOf" => narrow.as_f64().zip(wide.as_f64()).is_some_and(|(narrow, wide)| (narrow / wide).fract() == 0.0),
        "discriminator" => {
            let is_kept = |(key, target): (&String, &Value)| wide["mapping"][key] == *target;
            wide["propertyName"] == narrow["propertyName"]
                && narrow["mapping"].as_object().into_iter().flatten().all(is_kept)
        }
        _ => false,
    };
    match (is_wider(after, before), is_wider(before, after)) {
        (true, true) => Effect::Harmless,
        (true, false) => Effect::Widens,
        (false, true) => Effect::Narrows,
        (false, false) => Effect::BreaksBoth,
    }
}

fn listed<'a>(type_name: &str, union: &[&Alternative<'a>]) -> Option<Vec<&'a Value>> {
    const BOOLEANS: &[Value] = &[Value::Bool(true), Value::Bool(false)];
    let lists: Option<Vec<Vec<&'a Value>>> = union.iter().map(|alternative| alternative.listed_values()).collect();
    match lists {
        Some(lists) => Some(lists.into_iter().flatten().filter(|value| type_of(value) == type_name).collect()),
        None => (type_name == "boolean").then(|| BOOLEANS.iter().collect()),
    }
}

/// The `values` that `list` lacks, in words.
fn missing_from(list: &[&Value], values: &[&Value]) -> Option<String> {
    let missing: Vec<&Value> =
        values.iter().copied().filter(|value| !list.iter().any(|other| is_same(value, other))).collect();
    (!missing.is_empty()).then(|| in_words(&missing))
}

fn in_words(values: &[&Value]) -> String {
    const MOST: usize = 8;
    let shown: Vec<String> = values.iter().take(MOST).map(|value| format!("`{value}`")).collect();
    let rest = if values.len() > MOST { format!(" and {} more", values.len() - MOST) } else { String::new() };
    shown.join(", ") + &rest
}

/// A limit times its bound's sign, and whether it is exclusive. The greater of two allows less.
type Limit = (f64, bool);

fn loosest(bound: &Bound, union: &[&Alternative<'_>]) -> Option<Limit> {
    let tightest = |alternative: &&Alternative<'_>| {
        let keywords = [(Some(bound.keyword), false), (bound.exclusive_keyword, true)].into_iter();
        let limits = keywords.filter_map(|(keyword, is_exclusive)| Some((keyword?, is_exclusive))).flat_map(
            |(keyword, is_exclusive)| {
                alternative.all(keyword).filter_map(Value::as_f64).map(move |limit| (limit * bound.sign, is_exclusive))
            },
        );
        let is_no_limit = |limit: &Limit| bound.exclusive_keyword.is_none() && bound.sign > 0.0 && limit.0 == 0.0;
        limits.filter(|limit| !is_no_limit(limit)).reduce(|one, other| if other > one { other } else { one })
    };
    union.iter().map(tightest).reduce(|one, other| if other < one { other } else { one })?
}

/// None if one alternative is free of the keyword.
fn rules<'a>(keyword: &str, union: &[&Alternative<'a>]) -> Vec<&'a Value> {
    let of = |alternative: &Alternative<'a>| -> Vec<&'a Value> {
        alternative.all(keyword).filter(|value| keyword != "uniqueItems" || *value == true).collect()
    };
    let each: Vec<Vec<&'a Value>> = union.iter().map(|alternative| of(alternative)).collect();
    if each.iter().any(Vec::is_empty) { Vec::new() } else { each.concat() }
}
