//! Values to block YAML. Whatever a YAML 1.1 or 1.2 reader could take for another type is quoted.

use std::fmt::Write;

use serde_json::{Number, Value};

use super::LongNumbers;
use crate::Object;

/// YAML allows 1024 characters in a key that has no `?` before it.
const LONGEST_SIMPLE_KEY: usize = 1000;

pub(super) fn write(document: &Value, numbers: &LongNumbers) -> String {
    let mut writer = Writer { out: String::new(), numbers };
    match document {
        Value::String(text) => {
            writer.inline_string(text);
            writer.out.push('\n');
        }
        _ => writer.value(document, 0),
    }
    writer.out
}

struct Writer<'a> {
    out: String,
    numbers: &'a LongNumbers,
}

impl Writer<'_> {
    /// Writes from the cursor to the end of the value's last line. Further lines are indented by `indent`.
    fn value(&mut self, value: &Value, indent: usize) {
        match value {
            Value::Object(object) if !object.is_empty() => return self.mapping(object, indent),
            Value::Array(items) if !items.is_empty() => return self.sequence(items, indent),
            Value::String(text) if suits_a_block(text) => return self.block(text, indent),
            Value::String(text) => self.inline_string(text),
            Value::Number(number) => self.number(number),
            Value::Object(_) => self.out.push_str("{}"),
            Value::Array(_) => self.out.push_str("[]"),
            Value::Bool(flag) => self.out.push_str(if *flag { "true" } else { "false" }),
            Value::Null => self.out.push_str("null"),
        }
        self.out.push('\n');
    }

    fn mapping(&mut self, object: &Object, indent: usize) {
        for (index, (key, value)) in object.iter().enumerate() {
            if index > 0 {
                self.indent(indent);
            }
            let start = self.out.len();
            self.inline_string(key);
            if self.out.len() - start > LONGEST_SIMPLE_KEY {
                self.out.insert_str(start, "? ");
                self.out.push('\n');
                self.indent(indent);
            }
            let is_nested = match value {
                Value::Object(object) => !object.is_empty(),
                Value::Array(items) => !items.is_empty(),
                _ => false,
            };
            if is_nested {
                self.out.push_str(":\n");
                self.indent(indent + 2);
            } else {
                self.out.push_str(": ");
            }
            self.value(value, indent + 2);
        }
    }

    fn sequence(&mut self, items: &[Value], indent: usize) {
        for (index, item) in items.iter().enumerate() {
            if index > 0 {
                self.indent(indent);
            }
            self.out.push_str("- ");
            self.value(item, indent + 2);
        }
    }

    fn indent(&mut self, width: usize) {
        self.out.extend(std::iter::repeat_n(' ', width));
    }

    fn number(&mut self, number: &Number) {
        let text = self.numbers.spell(number);
        // YAML 1.1 takes an exponent only after a fraction, and only with a sign.
        match text.split_once(['e', 'E']) {
            Some((mantissa, exponent)) => {
                let fraction = if mantissa.contains('.') { "" } else { ".0" };
                let sign = if exponent.starts_with(['+', '-']) { "" } else { "+" };
                let _ = write!(self.out, "{mantissa}{fraction}e{sign}{exponent}");
            }
            None => self.out.push_str(&text),
        }
    }

    fn block(&mut self, text: &str, indent: usize) {
        self.out.push_str(if text.ends_with('\n') { "|\n" } else { "|-\n" });
        for line in text.lines() {
            if !line.is_empty() {
                self.indent(indent);
                self.out.push_str(line);
            }
            self.out.push('\n');
        }
    }

    fn inline_string(&mut self, text: &str) {
        if text.chars().any(needs_escape) {
            self.double_quoted(text);
        } else if is_safe_unquoted(text) {
            self.out.push_str(text);
        } else {
            let _ = write!(self.out, "'{}'", text.replace('\'', "''"));
        }
    }

    fn double_quoted(&mut self, text: &str) {
        self.out.push('"');
        for character in text.chars() {
            match character {
                '"' => self.out.push_str("\\\""),
                '\\' => self.out.push_str("\\\\"),
                '\n' => self.out.push_str("\\n"),
                '\r' => self.out.push_str("\\r"),
                '\t' => self.out.push_str("\\t"),
                _ if needs_escape(character) => drop(write!(self.out, "\\u{:04X}", u32::from(character))),
                _ => self.out.push(character),
            }
        }
        self.out.push('"');
    }
}

fn needs_escape(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}' | '\u{2029}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}')
}

/// Whether a literal block holds the text exactly, with no indentation or keep indicator.
fn suits_a_block(text: &str) -> bool {
    text.trim_end_matches('\n').contains('\n')
        && !text.starts_with([' ', '\t', '\n'])
        && !text.ends_with("\n\n")
        && !text.chars().any(|character| needs_escape(character) && !matches!(character, '\n' | '\t'))
        && !text.lines().any(|line| !line.is_empty() && line.trim_matches([' ', '\t']).is_empty())
}

fn is_safe_unquoted(text: &str) -> bool {
    const OTHER_TYPES: [&str; 11] = ["null", "true", "false", "yes", "no", "on", "off", "y", "n", "<<", "="];
    let Some(first) = text.chars().next() else { return false };
    let has_syntax = "-?:,[]{}#&*!|>'\"%@`~+.".contains(first)
        || first.is_whitespace()
        || text.ends_with(|last: char| last == ':' || last.is_whitespace())
        || text.as_bytes().windows(2).any(|pair| pair == b": " || pair == b" #");
    let is_keyword = text.len() <= 5 && OTHER_TYPES.iter().any(|word| word.eq_ignore_ascii_case(text));
    !(has_syntax || is_keyword || first.is_ascii_digit() && could_be_number_or_time(text))
}

/// For a text that starts with a digit. A version such as `3.0.3` is neither.
fn could_be_number_or_time(text: &str) -> bool {
    let is_version = text.matches('.').count() > 1 && text.bytes().all(|byte| byte == b'.' || byte.is_ascii_digit());
    !is_version && text.bytes().all(|byte| byte.is_ascii_hexdigit() || b"_.,:+- xXoOtTzZ".contains(&byte))
}
