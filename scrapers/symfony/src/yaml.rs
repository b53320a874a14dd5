//! YAML as Symfony reads it. Inside `{ }` and `[ ]` its parser allows what the standard does not: a plain value may be
//! `-` or hold brackets, indentation does not count, and what follows the closing bracket is ignored.

use std::borrow::Cow;
use std::sync::LazyLock;

use regex::Regex;

/// Deeper collections are left for the parser to refuse.
const MAX_DEPTH: usize = 128;

/// What a line has before its value: dashes, a key, and an anchor or tag.
static BEFORE_VALUE: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r#"^( *(?:- +)*)(?:(?:'[^']*'|"[^"]*"|[^\s'"\[{#].*?) *: +)?(?:[&!]\S* +)*"#).expect("it is valid")
});

/// The same data in standard YAML. Each key outside brackets stays on its line.
pub(crate) fn standardized(text: &str) -> Cow<'_, str> {
    if oa_openapi::parse_with_tags(text).is_ok() {
        return text.into();
    }
    let (mut standard, mut rest) = (String::with_capacity(text.len()), text);
    // The indentation of the key whose block of text is being copied.
    let mut block_text = None;
    while let Some(line) = rest.split_inclusive('\n').next() {
        let indentation = line.len() - line.trim_start_matches(' ').len();
        block_text = block_text.filter(|key| indentation > *key || line.trim().is_empty());
        let mut taken = line.len();
        let mut written = Cow::from(line);
        if let Some(parts) = BEFORE_VALUE.captures(line).filter(|_| block_text.is_none()) {
            let start = parts[0].len();
            if line[start..].starts_with(['|', '>']) {
                block_text = Some(if start == parts[1].len() { indentation } else { parts[1].len() });
            } else if line[start..].starts_with(['{', '[']) {
                let mut flow = Flow { rest: &rest[start..] };
                // The parser names the line of a collection that never ends.
                let Some(collection) = flow.value(&[], 0) else { break };
                taken = rest.len() - flow.rest.split_once('\n').map_or(0, |(_, later)| later.len());
                written = format!("{}{collection}{}", &line[..start], "\n".repeat(rest[..taken].matches('\n').count()))
                    .into();
            }
        }
        standard.push_str(&written);
        rest = &rest[taken..];
    }
    (standard + rest).into()
}

/// Reads a collection in brackets, and spells it on one line.
struct Flow<'a> {
    rest: &'a str,
}

impl<'a> Flow<'a> {
    fn value(&mut self, ends: &[char], depth: usize) -> Option<String> {
        self.skip_blanks();
        (depth < MAX_DEPTH).then_some(())?;
        match self.rest.chars().next()? {
            '[' => Some(format!("[{}]", self.items(']', depth, Self::element)?)),
            '{' => Some(format!("{{{}}}", self.items('}', depth, Self::pair)?)),
            '\'' | '"' => self.quoted(),
            '!' | '&' => {
                let mark = self.take_until(|letter| letter.is_whitespace() || ends.contains(&letter))?;
                Some(format!("{mark} {}", self.value(ends, depth + 1)?))
            }
            _ => self.plain(ends),
        }
    }

    fn items(&mut self, close: char, depth: usize, item: fn(&mut Self, usize) -> Option<String>) -> Option<String> {
        self.rest = &self.rest[1..];
        let mut items = Vec::new();
        loop {
            self.skip_blanks();
            if let Some(rest) = self.rest.strip_prefix(close) {
                self.rest = rest;
                return Some(items.join(", "));
            }
            match self.rest.strip_prefix(',') {
                Some(rest) => self.rest = rest,
                None => items.push(item(self, depth + 1)?),
            }
        }
    }

    /// `[name: value]` holds a mapping.
    fn element(&mut self, depth: usize) -> Option<String> {
        let own = &self.rest[..self.rest.find([',', ']', '\n'])?];
        if own.starts_with(['[', '{', '\'', '"', '!', '&']) || !own.contains(": ") {
            return self.value(&[',', ']'], depth);
        }
        Some(format!("{{{}}}", self.entry(&[',', ']'], depth)?))
    }

    fn pair(&mut self, depth: usize) -> Option<String> {
        self.entry(&[',', '}'], depth)
    }

    fn entry(&mut self, ends: &[char], depth: usize) -> Option<String> {
        let key = if self.rest.starts_with(['\'', '"']) { self.quoted()? } else { self.plain(&[':', ',', '}'])? };
        self.skip_blanks();
        self.rest = self.rest.strip_prefix(':')?;
        Some(format!("{key}: {}", self.value(ends, depth)?))
    }

    fn plain(&mut self, ends: &[char]) -> Option<String> {
        let mut words = Vec::new();
        while !self.rest.starts_with(ends) {
            words.push(self.take_until(|letter| letter.is_whitespace() || ends.contains(&letter))?);
            self.skip_blanks();
        }
        let text = words.join(" ");
        let needs_quotes = matches!(text.as_str(), "-" | "?")
            || text.starts_with(['?', ':'])
            || text.starts_with("- ")
            || text.ends_with(':')
            || text.contains(": ")
            || text.contains(['[', ']', '{', '}']);
        Some(if needs_quotes { format!("'{}'", text.replace('\'', "''")) } else { text })
    }

    fn quoted(&mut self) -> Option<String> {
        let bytes = self.rest.as_bytes();
        let (quote, mut end) = (bytes[0], 1);
        loop {
            match (*bytes.get(end)?, quote) {
                (b'\\', b'"') => end += 2,
                (b'\'', b'\'') if bytes.get(end + 1) == Some(&b'\'') => end += 2,
                (letter, _) if letter == quote => break,
                _ => end += 1,
            }
        }
        let (text, rest) = self.rest.split_at(end + 1);
        self.rest = rest;
        Some(text.lines().map(str::trim).collect::<Vec<_>>().join(" "))
    }

    fn take_until(&mut self, ends: impl Fn(char) -> bool) -> Option<&'a str> {
        let (taken, rest) = self.rest.split_at(self.rest.find(ends)?);
        self.rest = rest;
        Some(taken)
    }

    /// Comments too.
    fn skip_blanks(&mut self) {
        self.rest = self.rest.trim_start();
        while self.rest.starts_with('#') {
            self.rest = self.rest.split_once('\n').map_or("", |(_, later)| later.trim_start());
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;
    use serde_json::{Value, json};

    use super::standardized;

    fn read(text: &str) -> Value {
        oa_openapi::parse_with_tags(&standardized(text)).unwrap()
    }

    #[test]
    fn a_plain_value_may_be_a_dash_or_hold_brackets() {
        assert_eq!(read("a: { slug: -, page: 1, sort: ~ }"), json!({"a": {"slug": "-", "page": 1, "sort": null}}));
        assert_eq!(
            read("- { path: ^/[a-z]+/x, roles: [A, 'B'] }"),
            json!([{"path": "^/[a-z]+/x", "roles": ["A", "B"]}])
        );
        assert_eq!(
            read("a: [ ^/shelf/{id}, name: -, !tag b ]"),
            json!({"a": ["^/shelf/{id}", {"name": "-"}, {"!tag": "b"}]})
        );
    }

    #[test]
    fn what_follows_the_closing_bracket_is_ignored() {
        assert_eq!(read("a: { b: 'it''s }' } ]\nc: 2\n"), json!({"a": {"b": "it's }"}, "c": 2}));
    }

    #[test]
    fn later_keys_keep_their_lines_and_blocks_of_text_stay() {
        let text = "a:\n  b: [\n-, # one\n'two'\n]\n  c: |\n    d: { e: - }\nf: 1\n";
        assert_eq!(read(text), json!({"a": {"b": ["-", "two"], "c": "d: { e: - }\n"}, "f": 1}));
        assert_eq!(standardized(text).lines().position(|line| line == "f: 1"), Some(7));
    }

    #[test]
    fn a_collection_that_never_ends_stays_an_error() {
        assert!(oa_openapi::parse_with_tags(&standardized("a: { b: - }\nc: [d, e\n")).is_err());
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn any_text_keeps_its_number_of_lines(text in r#"a: [\[{][-aé:,'"\\!&#|\[\]{} \n]{0,24}"#) {
            prop_assert_eq!(standardized(&text).matches('\n').count(), text.matches('\n').count());
        }
    }
}
