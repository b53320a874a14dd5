//! The values of `format` that are checked. Any other allows everything.

use std::net::{Ipv4Addr, Ipv6Addr};
use std::rc::Rc;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use rustc_hash::FxHashMap;
use serde_json::Value;

use super::{Pattern, PatternError};

/// The built-in formats, and the user's own.
#[derive(Debug, Default)]
pub struct Formats(FxHashMap<String, Rc<Pattern>>);

pub(super) enum Format {
    Text(fn(&str) -> bool),
    /// The least and the greatest value.
    Integer(i128, i128),
    Float,
    Custom(Rc<Pattern>),
}

impl Formats {
    /// Adds or replaces a format. The whole of a string must match the pattern.
    pub fn define(&mut self, name: &str, pattern: &str) -> Result<(), PatternError> {
        Pattern::new(pattern)?;
        self.0.insert(name.to_owned(), Rc::new(Pattern::new(&format!("^(?:{pattern})$"))?));
        Ok(())
    }

    pub(super) fn get(&self, name: &str) -> Option<Format> {
        if let Some(pattern) = self.0.get(name) {
            return Some(Format::Custom(pattern.clone()));
        }
        Some(match name {
            "date" => Format::Text(is_date),
            "time" => Format::Text(is_time),
            "date-time" => Format::Text(|text| {
                text.split_once(['T', 't']).is_some_and(|(date, time)| is_date(date) && is_time(time))
            }),
            "email" => Format::Text(is_email),
            "hostname" => Format::Text(|text| text.is_ascii() && is_hostname(text)),
            "ipv4" => Format::Text(|text| text.parse::<Ipv4Addr>().is_ok()),
            "ipv6" => Format::Text(|text| text.parse::<Ipv6Addr>().is_ok()),
            "uri" => Format::Text(|text| has_scheme(text) && is_uri_reference(text)),
            "uri-reference" => Format::Text(is_uri_reference),
            "uuid" => Format::Text(|text| has_shape(text, "xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx")),
            "byte" => Format::Text(|text| STANDARD.decode(text).is_ok()),
            "int32" => Format::Integer(i32::MIN.into(), i32::MAX.into()),
            "int64" => Format::Integer(i64::MIN.into(), i64::MAX.into()),
            "float" => Format::Float,
            _ => return None,
        })
    }
}

impl Format {
    pub fn accepts(&self, value: &Value) -> bool {
        match (self, value) {
            (Self::Text(accepts), Value::String(text)) => accepts(text),
            (Self::Custom(pattern), Value::String(text)) => pattern.finds(text),
            (Self::Integer(least, greatest), Value::Number(number)) => {
                let integer = number.as_i128().or_else(|| number.as_f64().map(|number| number as i128));
                integer.is_some_and(|integer| (*least..=*greatest).contains(&integer))
            }
            (Self::Float, Value::Number(number)) => number.as_f64().is_some_and(|number| (number as f32).is_finite()),
            _ => true,
        }
    }
}

/// In a shape, `9` is a digit and `x` a hexadecimal one.
fn has_shape(text: &str, shape: &str) -> bool {
    let fits = |(byte, wanted): (u8, u8)| match wanted {
        b'9' => byte.is_ascii_digit(),
        b'x' => byte.is_ascii_hexdigit(),
        _ => byte == wanted,
    };
    text.len() == shape.len() && text.bytes().zip(shape.bytes()).all(fits)
}

fn digits(text: &str) -> i32 {
    text.parse().unwrap_or_default()
}

fn is_date(text: &str) -> bool {
    has_shape(text, "9999-99-99") && {
        let (year, month, day) = (digits(&text[..4]), digits(&text[5..7]), digits(&text[8..]));
        let days = match month {
            2 => 28 + i32::from(year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)),
            4 | 6 | 9 | 11 => 30,
            _ => 31,
        };
        (1..=12).contains(&month) && (1..=days).contains(&day)
    }
}

/// RFC 3339, which needs an offset.
fn is_time(text: &str) -> bool {
    let minutes = |clock: &str| {
        let (hour, minute) = has_shape(clock, "99:99").then(|| (digits(&clock[..2]), digits(&clock[3..])))?;
        (hour < 24 && minute < 60).then_some(hour * 60 + minute)
    };
    let Some((clock, zone)) = text.find(['Z', 'z', '+', '-']).map(|start| text.split_at(start)) else { return false };
    let offset = match zone.split_at(1) {
        ("Z" | "z", "") => Some(0),
        ("+", offset) => minutes(offset),
        ("-", offset) => minutes(offset).map(|offset| -offset),
        _ => None,
    };
    let (clock, fraction) = clock.split_once('.').unwrap_or((clock, "0"));
    let is_last_minute = |local: i32, offset: i32| (local - offset).rem_euclid(24 * 60) == 24 * 60 - 1;
    has_shape(clock, "99:99:99")
        && !fraction.is_empty()
        && fraction.bytes().all(|byte| byte.is_ascii_digit())
        && (minutes(&clock[..5]).zip(offset))
            .is_some_and(|(local, offset)| digits(&clock[6..]) < 60 + i32::from(is_last_minute(local, offset)))
}

fn is_hostname(text: &str) -> bool {
    let is_label = |label: &str| {
        (1..=63).contains(&label.len())
            && label.trim_matches('-') == label
            && label.chars().all(|letter| letter.is_alphanumeric() || letter == '-')
    };
    text.len() <= 253 && text.split('.').all(is_label)
}

fn is_email(text: &str) -> bool {
    let Some((local, domain)) = text.rsplit_once('@') else { return false };
    let is_atom = |atom: &str| {
        !atom.is_empty()
            && atom.chars().all(|letter| letter.is_alphanumeric() || "!#$%&'*+/=?^_`{|}~-".contains(letter))
    };
    let is_quoted = local.len() > 1 && local.starts_with('"') && local.ends_with('"');
    let is_domain = match domain.strip_prefix('[').and_then(|address| address.strip_suffix(']')) {
        Some(address) => address.trim_start_matches("IPv6:").parse::<std::net::IpAddr>().is_ok(),
        None => is_hostname(domain),
    };
    is_domain && (is_quoted || local.split('.').all(is_atom))
}

fn has_scheme(text: &str) -> bool {
    text.split_once(':').is_some_and(|(scheme, _)| {
        scheme.starts_with(|first: char| first.is_ascii_alphabetic())
            && scheme.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"+.-".contains(&byte))
    })
}

fn is_uri_reference(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_graphic() && !b"\"<>\\^`{|}".contains(&byte))
        && text.split('%').skip(1).all(|rest| rest.get(..2).is_some_and(|code| has_shape(code, "xx")))
}
