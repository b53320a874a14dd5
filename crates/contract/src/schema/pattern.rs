//! Regular expressions as JSON Schema reads them, which is as JavaScript does.

use fancy_regex::Regex;

#[derive(Debug, thiserror::Error)]
#[error("`{pattern}` is not a regular expression: {reason}")]
pub struct PatternError {
    pattern: String,
    reason: String,
}

#[derive(Debug)]
pub(super) struct Pattern {
    pub source: String,
    regex: Regex,
}

impl Pattern {
    pub fn new(source: &str) -> Result<Self, PatternError> {
        match Regex::new(&respell(source)) {
            Ok(regex) => Ok(Self { source: source.to_owned(), regex }),
            Err(error) => Err(PatternError { pattern: source.to_owned(), reason: error.to_string() }),
        }
    }

    /// Anywhere in the text. A search that backtracks past the engine's limit has found nothing.
    pub fn finds(&self, text: &str) -> bool {
        self.regex.is_match(text).unwrap_or(false)
    }
}

/// In JavaScript `\d` and `\w` are ASCII, `\<` is a plain `<`, and classes have no operators.
fn respell(source: &str) -> String {
    let mut spelled = String::with_capacity(source.len());
    let mut is_in_class = false;
    let mut letters = source.chars().peekable();
    while let Some(letter) = letters.next() {
        match (letter, letters.next_if(|_| letter == '\\')) {
            (_, Some('d')) => spelled.push_str("[0-9]"),
            (_, Some('D')) => spelled.push_str("[^0-9]"),
            (_, Some('w')) => spelled.push_str("[0-9A-Za-z_]"),
            (_, Some('W')) => spelled.push_str("[^0-9A-Za-z_]"),
            (_, Some(plain @ ('<' | '>'))) => spelled.push(plain),
            (_, Some(escaped)) => spelled.extend([letter, escaped]),
            ('[' | '&' | '~', None) if is_in_class => spelled.extend(['\\', letter]),
            _ => {
                is_in_class = letter == '[' || is_in_class && letter != ']';
                spelled.push(letter);
            }
        }
    }
    spelled
}
