//! URLs and version numbers.

use std::cmp::Ordering;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::{Case, Library, each_case};
use crate::{Array, Entry, Machine, Value};

const ENCODED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.');

/// In the order of the `PHP_URL_` constants.
const URL_PARTS: [&str; 8] = ["scheme", "host", "port", "user", "pass", "path", "query", "fragment"];

pub(super) fn register(library: &mut Library) {
    let mut define = |names, exact| library.textual(names, Value::STRING, exact);
    define("urlencode", |machine, case| {
        Some(machine.string(&utf8_percent_encode(case.text(0)?, ENCODED).to_string().replace("%20", "+")))
    });
    define("rawurlencode", |machine, case| {
        Some(machine.string(&utf8_percent_encode(case.text(0)?, ENCODED).to_string().replace("%7E", "~")))
    });
    define("urldecode", |machine, case| {
        Some(machine.string(&percent_decode_str(&case.text(0)?.replace('+', " ")).decode_utf8().ok()?))
    });
    define("rawurldecode", |machine, case| {
        Some(machine.string(&percent_decode_str(case.text(0)?).decode_utf8().ok()?))
    });
    library.define("parse_url", |machine, args| {
        each_case(machine, args, parse_url).unwrap_or_else(|| {
            let of_type = |part: &str| if part == "port" { Value::INT } else { Value::STRING };
            match args.get(1).as_int().and_then(|index| URL_PARTS.get(usize::try_from(index).ok()?)) {
                Some(part) => of_type(part).or_null(),
                None => {
                    let mut parts = Array::default();
                    URL_PARTS
                        .iter()
                        .for_each(|part| parts.insert((*part).into(), Entry::new(of_type(part)).optional_if(true)));
                    parts.into()
                }
            }
        })
    });
    library.define("version_compare", |machine, args| {
        each_case(machine, args, compare_versions).unwrap_or(if args.get(2).is_null() {
            Value::INT
        } else {
            Value::BOOL
        })
    });
}

/// Only for a path, or a plain URL with a host and no user.
fn parse_url(machine: &mut Machine, case: Case) -> Option<Value> {
    let cut = |text: &'static str, mark| text.split_once(mark).map_or((text, None), |(start, end)| (start, Some(end)));
    let url = case.text(0).filter(|url| url.bytes().all(|byte| byte.is_ascii_graphic() && !b"@[".contains(&byte)))?;
    let (rest, fragment) = cut(url, '#');
    let (rest, query) = cut(rest, '?');
    let is_word = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_alphabetic());
    let (scheme, (host, port), path) = match rest.split_once("://") {
        Some((scheme, rest)) if is_word(scheme) && scheme != "file" && rest.starts_with(char::is_alphanumeric) => {
            let (authority, path) = rest.split_at(rest.find('/').unwrap_or(rest.len()));
            (scheme, cut(authority, ':'), path)
        }
        None if !rest.is_empty() && !url.contains(':') && !rest.starts_with("//") => ("", ("", None), rest),
        _ => return None,
    };
    let port = port.map(str::parse::<u16>).transpose().ok()?.map(|port| i64::from(port).into());
    let mut text = |text: Option<&str>| text.map(|text| machine.string(text));
    let [scheme, host, path] = [scheme, host, path].map(|part| text(Some(part).filter(|part| !part.is_empty())));
    let parts = [scheme, host, port, None, None, path, text(query), text(fragment)];
    Some(match usize::try_from(case.int_or(1, -1)?) {
        Ok(index) => parts.get(index)?.clone().unwrap_or(Value::Null),
        Err(_) => Value::map(URL_PARTS.into_iter().zip(parts).filter_map(|(key, part)| Some((key, part?)))),
    })
}

/// Only for versions that consist of numbers.
fn compare_versions(_: &mut Machine, case: Case) -> Option<Value> {
    let number = |part: &str| part.parse::<u32>().ok().filter(|_| !part.starts_with('+'));
    let numbers = |index| case.text(index)?.split('.').map(number).collect::<Option<Vec<_>>>();
    let order = numbers(0)?.cmp(&numbers(1)?);
    let holds = match case.get(2).to_text()?.as_str() {
        "" => return Some((order as i64).into()),
        "<" | "lt" => Ordering::is_lt,
        "<=" | "le" => Ordering::is_le,
        ">" | "gt" => Ordering::is_gt,
        ">=" | "ge" => Ordering::is_ge,
        "==" | "eq" => Ordering::is_eq,
        "!=" | "<>" | "ne" => Ordering::is_ne,
        _ => return None,
    };
    Some(holds(order).into())
}
