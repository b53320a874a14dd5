//! Numbers with more digits than a float holds, such as the bounds of a wide decimal column.

use rustc_hash::FxHashMap;
use serde_json::Number;

/// How the source spelled each such number, by the float it was rounded to.
#[derive(Debug, Default)]
pub(crate) struct LongNumbers(FxHashMap<u64, Option<String>>);

impl LongNumbers {
    pub fn collect(&mut self, text: &str) {
        const EXACT_DIGITS: usize = 15;
        let words = text.split(|letter: char| letter.is_whitespace() || matches!(letter, ',' | ':' | '[' | ']' | '}'));
        for word in words.filter(|word| word.starts_with(|first: char| first.is_ascii_digit() || first == '-')) {
            let Some(float) = word.parse::<Number>().ok().filter(Number::is_f64).and_then(|number| number.as_f64())
            else {
                continue;
            };
            let spelling = (word.bytes().filter(u8::is_ascii_digit).count() > EXACT_DIGITS).then(|| word.to_owned());
            let known = self.0.entry(float.to_bits()).or_insert_with(|| spelling.clone());
            // Two numbers that round to one float cannot be told apart again.
            if *known != spelling {
                *known = None;
            }
        }
    }

    pub fn spell(&self, number: &Number) -> String {
        let float = number.as_f64().filter(|_| number.is_f64());
        float.and_then(|float| self.0.get(&float.to_bits())?.clone()).unwrap_or_else(|| number.to_string())
    }
}
