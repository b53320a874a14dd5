//! PCRE patterns, matched against ASCII text.

use std::fmt::Write;
use std::ops::Range;

use fancy_regex::{Regex, RegexBuilder};

use crate::limits;

pub(crate) struct Pattern {
    regex: Regex,
    /// After an empty match PCRE looks for a longer one at the same place, which this engine cannot do.
    may_prefer_empty: bool,
}

/// Where each group matched. The first is the whole.
pub(super) type Groups = Vec<Option<Range<usize>>>;

impl Pattern {
    /// `source` has its delimiters and flags. `None` for what is invalid, or would not mean the same here.
    pub(crate) fn new(source: &str) -> Option<Self> {
        let source = source.trim_start();
        let opening = source.chars().next().filter(char::is_ascii_punctuation)?;
        let closing = "([{<".find(opening).and_then(|index| ")]}>".chars().nth(index)).unwrap_or(opening);
        let (body, flags) = source[1..].rsplit_once(closing)?;
        let mut modes = String::new();
        for flag in flags.chars() {
            match flag {
                'i' | 'm' | 's' | 'x' | 'U' => modes.push(flag),
                'u' | 'D' | 'S' => {}
                _ => return None,
            }
        }
        let body = translate(body)?;
        let whole = if modes.is_empty() { body.clone() } else { format!("(?{modes}){body}") };
        let regex = RegexBuilder::new(&whole).backtrack_limit(limits::BACKTRACKING).build().ok()?;
        let only_looks = ["(?=", "(?!", "(?<=", "(?<!"].iter().any(|start| body.starts_with(start));
        let is_lazy = flags.contains('U') || body.contains("*?") || body.contains("??");
        Some(Self { regex, may_prefer_empty: is_lazy || (body.contains('|') && !only_looks) })
    }

    pub(super) fn names(&self) -> impl Iterator<Item = Option<&str>> {
        self.regex.capture_names()
    }

    /// The first `most` matches. `None` where PCRE might find others.
    pub(super) fn matches(&self, text: &str, most: usize) -> Option<Vec<Groups>> {
        // PCRE's `$` also matches before a last line break.
        if !text.is_ascii() || (text.ends_with('\n') && self.regex.as_str().contains(['$', '^'])) {
            return None;
        }
        let (mut found, mut start) = (Vec::new(), 0);
        while start <= text.len() && found.len() < most {
            let Some(captures) = self.regex.captures_from_pos(text, start).ok()? else { break };
            let whole = captures.get(0)?.range();
            if (whole.is_empty() && self.may_prefer_empty && most > 1)
                || found.len() * text.len() > limits::MATCHED_BYTES
            {
                return None;
            }
            start = whole.end + usize::from(whole.is_empty());
            found.push(captures.iter().map(|group| group.map(|group| group.range())).collect());
        }
        Some(found)
    }
}

/// Classes such as `\w` are spelled out, because their Unicode forms take long to compile.
fn translate(body: &str) -> Option<String> {
    let (mut letters, mut translated, mut in_class) = (body.chars().peekable(), String::new(), false);
    let literal = |translated: &mut String, letter: char| write!(translated, "\\x{{{:x}}}", u32::from(letter)).ok();
    while let Some(letter) = letters.next() {
        match letter {
            '\\' => match letters.next()? {
                'd' => translated.push_str("[0-9]"),
                'D' => translated.push_str("[^0-9]"),
                'w' => translated.push_str("[0-9A-Za-z_]"),
                'W' => translated.push_str("[^0-9A-Za-z_]"),
                's' => translated.push_str(r"[\t-\r\x20]"),
                'S' => translated.push_str(r"[^\t-\r\x20]"),
                'h' => translated.push_str(r"[\t\x20]"),
                same @ ('n' | 'r' | 't' | 'f' | 'p' | 'P' | 'x') => translated.extend(['\\', same]),
                same @ ('b' | 'B' | 'A' | 'z' | 'k' | '1'..='9') if !in_class => translated.extend(['\\', same]),
                other if other.is_ascii_alphanumeric() => return None,
                other => literal(&mut translated, other)?,
            },
            '[' if in_class && letters.peek() == Some(&':') => {
                translated.push('[');
                translated.extend(letters.by_ref().take_while(|letter| *letter != ']').chain([']']));
            }
            '[' | '&' | '~' | ' ' | '#' if in_class => literal(&mut translated, letter)?,
            '-' if in_class && letters.peek() == Some(&'-') => return None,
            '[' => {
                in_class = true;
                translated.push('[');
                translated.extend(letters.next_if_eq(&'^'));
                if letters.next_if_eq(&']').is_some() {
                    literal(&mut translated, ']')?;
                }
            }
            '{' if !in_class && letters.peek() == Some(&',') => return None,
            _ => {
                in_class &= letter != ']';
                translated.push(letter);
            }
        }
    }
    Some(translated)
}
