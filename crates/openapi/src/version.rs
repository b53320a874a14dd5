use std::fmt;

use serde_json::Value;

/// A minor version of the OpenAPI Specification. Patch versions change only its wording.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Version {
    V3_0,
    V3_1,
    V3_2,
}

impl Version {
    /// Reads `3.1`, `3.1.0` or `3.1.0-rc1`.
    pub fn parse(text: &str) -> Option<Self> {
        let mut parts = text.splitn(3, '.');
        let version = match (parts.next()?, parts.next()?) {
            ("3", "0") => Self::V3_0,
            ("3", "1") => Self::V3_1,
            ("3", "2") => Self::V3_2,
            _ => return None,
        };
        let patch = parts.next().unwrap_or("0");
        let number = patch.split_once('-').map_or(patch, |(number, _)| number);
        (!number.is_empty() && number.bytes().all(|byte| byte.is_ascii_digit())).then_some(version)
    }

    /// The version a document declares, even as an unquoted number.
    pub fn of(document: &Value) -> Option<Self> {
        match document.get("openapi")? {
            Value::String(text) => Self::parse(text),
            Value::Number(number) => Self::parse(&number.to_string()),
            _ => None,
        }
    }

    /// What to write in the `openapi` field.
    pub fn full(self) -> &'static str {
        match self {
            Self::V3_0 => "3.0.3",
            Self::V3_1 => "3.1.0",
            Self::V3_2 => "3.2.0",
        }
    }

    /// Whether `text` is a complete `openapi` field of this version, patch number included.
    pub(crate) fn is_spelled_by(self, text: &str) -> bool {
        Self::parse(text) == Some(self) && text.len() > 3
    }
}

impl fmt::Display for Version {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.full()[..3])
    }
}
