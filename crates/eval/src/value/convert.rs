//! PHP's conversions between scalars, and between constants and JSON.

use oa_php::Name;
use serde_json::Value as Json;

use super::{Array, Key, Text, Value};

impl Value {
    /// What `if` would make of it, where that is certain.
    pub fn truth(&self) -> Option<bool> {
        match self {
            Value::Never | Value::Unknown(_) => None,
            Value::Null => Some(false),
            Value::Bool(value) => *value,
            Value::Int(value) => value.map(|value| value != 0),
            Value::Float(value) => value.map(|value| value != 0.0),
            Value::Str(Text::Const(text)) => Some(!matches!(text.as_str(), "" | "0")),
            Value::Str(Text::Format(_)) => Some(true),
            Value::Str(Text::Partial(text)) => {
                text.chars().any(|part| !matches!(part, '0' | Text::HOLE)).then_some(true)
            }
            Value::Str(_) => None,
            Value::Array(array) if array.is_empty() => Some(array.is_object),
            Value::Array(array) => array.has_certain_entry().then_some(true),
            Value::Object(_) | Value::Enum(..) | Value::Closure(_) => Some(true),
            Value::Union(_) => self.decide(Value::truth),
        }
    }

    /// The array key that a constant stands for.
    pub fn to_key(&self) -> Option<Key> {
        match self {
            Value::Str(Text::Const(text)) => Some(Key::from(*text)),
            Value::Null => Some(Key::Str(Name::default())),
            Value::Int(_) | Value::Bool(_) | Value::Float(_) => self.to_int().map(Key::Int),
            _ => None,
        }
    }

    /// `(int)` of a constant.
    pub fn to_int(&self) -> Option<i64> {
        match self.to_number()? {
            Value::Float(Some(value)) => (value.abs() < 9e18).then_some(value as i64),
            number => number.as_int(),
        }
    }

    /// `(float)` of a constant.
    pub fn to_float(&self) -> Option<f64> {
        match self.to_number()? {
            Value::Float(value) => value,
            number => number.as_int().map(|value| value as f64),
        }
    }

    /// The integer or float that arithmetic makes of a constant scalar.
    pub fn to_number(&self) -> Option<Value> {
        match self {
            Value::Null => Some(0.into()),
            Value::Bool(value) => value.map(|value| i64::from(value).into()),
            Value::Int(Some(_)) | Value::Float(Some(_)) => Some(self.clone()),
            Value::Str(Text::Const(text)) => Some(leading_number(text).map_or(0.into(), |(number, _)| number)),
            _ => None,
        }
    }

    /// The number that a constant is or wholly spells, as `is_numeric` understands it.
    pub fn as_numeric(&self) -> Option<Value> {
        match self {
            Value::Int(Some(_)) | Value::Float(Some(_)) => Some(self.clone()),
            Value::Str(Text::Const(text)) => {
                let (number, rest) = leading_number(text)?;
                rest.trim_start_matches(is_space).is_empty().then_some(number)
            }
            _ => None,
        }
    }

    /// `(string)` of a constant scalar.
    pub fn to_text(&self) -> Option<Name> {
        match self {
            Value::Str(Text::Const(text)) => Some(*text),
            Value::Null | Value::Bool(Some(false)) => Some(Name::default()),
            Value::Bool(Some(true)) => Some(Name::from("1")),
            Value::Int(Some(value)) => Some(Name::from(&value.to_string())),
            Value::Float(Some(value)) => {
                // Longer ones depend on PHP's `precision` setting.
                let text = value.to_string();
                let is_plain = *value == 0.0 || (1e-4..1e14).contains(&value.abs());
                (is_plain && text.bytes().filter(u8::is_ascii_digit).count() <= 14).then(|| Name::from(&text))
            }
            _ => None,
        }
    }

    /// A constant without enums, as JSON.
    pub fn to_literal(&self) -> Option<Json> {
        Some(match self {
            Value::Null => Json::Null,
            Value::Bool(value) => (*value)?.into(),
            Value::Int(value) => (*value)?.into(),
            Value::Float(value) => Json::Number(serde_json::Number::from_f64((*value)?)?),
            Value::Str(Text::Const(text)) => text.as_str().into(),
            Value::Array(array) if !array.is_exact() => return None,
            Value::Array(array) if array.is_list() => array.values().map(Value::to_literal).collect::<Option<_>>()?,
            Value::Array(array) => {
                let pairs =
                    array.entries().iter().map(|(key, entry)| Some((key.to_string(), entry.value.to_literal()?)));
                Json::Object(pairs.collect::<Option<_>>()?)
            }
            _ => return None,
        })
    }
}

impl From<&Json> for Value {
    fn from(json: &Json) -> Self {
        match json {
            Json::Null => Value::Null,
            Json::Bool(value) => (*value).into(),
            Json::Number(number) => number.as_i64().map_or(Value::Float(number.as_f64()), Value::from),
            Json::String(text) => text.as_str().into(),
            Json::Array(items) => Value::list(items.iter().map(Value::from)),
            Json::Object(pairs) => {
                let mut array = Array::default();
                pairs.iter().for_each(|(key, value)| array.set(key.as_str(), value.into()));
                array.into()
            }
        }
    }
}

fn is_space(character: char) -> bool {
    matches!(character, ' ' | '\t' | '\n' | '\r' | '\x0b' | '\x0c')
}

/// The number at the start of a string, and what follows it.
fn leading_number(text: &str) -> Option<(Value, &str)> {
    let text = text.trim_start_matches(is_space);
    let bytes = text.as_bytes();
    let digits_from = |start: usize| start + bytes[start..].iter().take_while(|byte| byte.is_ascii_digit()).count();
    let sign_at = |index: usize| usize::from(matches!(bytes.get(index), Some(b'+' | b'-')));
    let whole_end = digits_from(sign_at(0));
    let mut end = if bytes.get(whole_end) == Some(&b'.') { digits_from(whole_end + 1) } else { whole_end };
    if !bytes[..end].iter().any(u8::is_ascii_digit) {
        return None;
    }
    if matches!(bytes.get(end), Some(b'e' | b'E')) {
        let exponent = end + 1 + sign_at(end + 1);
        if digits_from(exponent) > exponent {
            end = digits_from(exponent);
        }
    }
    let (number, rest) = text.split_at(end);
    let integer = number.parse::<i64>().ok().map(Value::from);
    Some((integer.or_else(|| number.parse::<f64>().ok().map(Value::from))?, rest))
}
