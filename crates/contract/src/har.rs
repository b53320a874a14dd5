//! Reads a HAR file one entry at a time, so that a long recording needs no more memory than its text.

use std::fmt;

use oa_openapi::ParseError;
use serde::Deserializer;
use serde::de::{DeserializeSeed, Error, IgnoredAny, MapAccess, SeqAccess, Visitor};

use crate::Exchange;

/// Calls `visit` with each exchange and the line on which its request names its method.
pub fn read_har<'a>(text: &'a str, visit: &mut dyn FnMut(&Exchange<'a>, u32)) -> Result<(), ParseError> {
    let (mut offset, mut line) = (0, 1);
    let mut with_line = |exchange: Exchange<'a>| {
        // A method has no escapes, so it is a slice of the text.
        let start = (exchange.method().as_ptr() as usize).wrapping_sub(text.as_ptr() as usize);
        if let Some(passed) = text.as_bytes().get(offset..start) {
            line += memchr::memchr_iter(b'\n', passed).count() as u32;
            offset = start;
        }
        visit(&exchange, line);
    };
    let mut deserializer = serde_json::Deserializer::from_str(text);
    Descent { keys: &["log", "entries"], visit: &mut with_line }.deserialize(&mut deserializer)?;
    Ok(deserializer.end()?)
}

/// Goes down through `keys` to the list of entries.
struct Descent<'v, 'a> {
    keys: &'static [&'static str],
    visit: &'v mut dyn FnMut(Exchange<'a>),
}

impl<'a> DeserializeSeed<'a> for Descent<'_, 'a> {
    type Value = ();

    fn deserialize<D: Deserializer<'a>>(self, deserializer: D) -> Result<(), D::Error> {
        if self.keys.is_empty() { deserializer.deserialize_seq(self) } else { deserializer.deserialize_map(self) }
    }
}

impl<'a> Visitor<'a> for Descent<'_, 'a> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.keys.first() {
            Some(key) => write!(formatter, "an object with `{key}`"),
            None => formatter.write_str("a list of entries"),
        }
    }

    fn visit_map<A: MapAccess<'a>>(self, mut access: A) -> Result<(), A::Error> {
        let mut is_found = false;
        while let Some(key) = access.next_key::<String>()? {
            if key == self.keys[0] {
                is_found = true;
                access.next_value_seed(Descent { keys: &self.keys[1..], visit: &mut *self.visit })?;
            } else {
                access.next_value::<IgnoredAny>()?;
            }
        }
        if is_found { Ok(()) } else { Err(A::Error::missing_field(self.keys[0])) }
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut access: A) -> Result<(), A::Error> {
        while let Some(exchange) = access.next_element()? {
            (self.visit)(exchange);
        }
        Ok(())
    }
}
