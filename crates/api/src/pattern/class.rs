//! Sets of characters.

use super::escape::Escape;
use super::{ANY_CHARACTER_SIZE, CHARACTER_SIZE, Flags, Piece, Reader, has_other_case, spelled};

type Range = (char, char);

pub(super) const WORD: &[Range] = &[('A', 'Z'), ('a', 'z'), ('0', '9'), ('_', '_')];

#[derive(Default)]
pub(super) struct Class {
    is_negated: bool,
    ranges: Vec<Range>,
    /// `\d`, `\s` and the like.
    shorthands: Vec<&'static str>,
}

impl Class {
    pub fn of(ranges: &[Range]) -> Self {
        Self { ranges: ranges.to_vec(), ..Self::default() }
    }

    pub fn shorthand(text: &'static str) -> Self {
        Self { shorthands: vec![text], ..Self::default() }
    }

    pub fn negated(self) -> Self {
        Self { is_negated: true, ..self }
    }

    /// Leaving out repeats also rules out `&&`, `~~` and `--`, which are operators in Rust.
    fn add(&mut self, (first, last): Range) {
        if !self.ranges.iter().any(|known| known.0 <= first && last <= known.1) {
            self.ranges.push((first, last));
        }
    }

    fn add_other_cases(&mut self) -> Option<()> {
        for (first, last) in self.ranges.clone() {
            if !last.is_ascii() && (first.max('\u{80}')..=last).any(has_other_case) {
                return None;
            }
            let lower = (first.max('a'), last.min('z'));
            let upper = (first.max('A'), last.min('Z'));
            if lower.0 <= lower.1 {
                self.add((lower.0.to_ascii_uppercase(), lower.1.to_ascii_uppercase()));
            }
            if upper.0 <= upper.1 {
                self.add((upper.0.to_ascii_lowercase(), upper.1.to_ascii_lowercase()));
            }
        }
        Some(())
    }

    pub fn piece(mut self, flags: Flags) -> Option<Piece> {
        if self.ranges.iter().any(|(_, last)| !last.is_ascii() && (!flags.utf || last.len_utf16() > 1)) {
            return None;
        }
        if flags.caseless {
            self.add_other_cases()?;
        }
        let size = self.size();
        if let ([shorthand], [], false) = (&self.shorthands[..], &self.ranges[..], self.is_negated) {
            return Some(Piece::atom(*shorthand, size));
        }
        let mut text = format!("[{}{}", if self.is_negated { "^" } else { "" }, self.shorthands.concat());
        for (index, &(first, last)) in self.ranges.iter().enumerate() {
            let is_last_dash = (first, last) == ('-', '-') && index + 1 == self.ranges.len() && !text.ends_with('-');
            if text.ends_with(first) && matches!(first, '&' | '~' | '|') {
                text.push_str(&format!("\\x{:02X}", u32::from(first)));
            } else {
                text.push_str(&spelled(first, if is_last_dash { "" } else { "\\[]^-" }));
            }
            if first < last {
                text.push('-');
                text.push_str(&spelled(last, "\\[]^-"));
            }
        }
        Some(Piece::atom(text + "]", size))
    }

    fn size(&self) -> u64 {
        let of_shorthands = self.shorthands.iter().map(|shorthand| match *shorthand {
            "\\W" => 70_000,
            "\\D" => 20_000,
            "\\d" if self.is_negated => 20_000,
            "\\d" => 8_000,
            _ => 2 * ANY_CHARACTER_SIZE,
        });
        let of_ranges =
            self.ranges.iter().map(|(_, last)| if last.is_ascii() { CHARACTER_SIZE / 2 } else { ANY_CHARACTER_SIZE });
        CHARACTER_SIZE + u64::from(self.is_negated) * ANY_CHARACTER_SIZE + of_shorthands.chain(of_ranges).sum::<u64>()
    }
}

impl Reader<'_> {
    /// Reads what follows a `[`.
    pub(super) fn class(&mut self) -> Option<Class> {
        // PCRE rejects `[:alpha:]` outside a class.
        if self.rest.starts_with(':') && self.rest[1..].split_once(']')?.0.ends_with(':') {
            return None;
        }
        let mut class = Class { is_negated: self.eat("^"), ..Class::default() };
        let mut is_first = true;
        while std::mem::take(&mut is_first) || !self.eat("]") {
            match self.member()? {
                Escape::Character(first) if !self.rest.starts_with("-]") && self.eat("-") => match self.member()? {
                    Escape::Character(last) if first <= last => class.add((first, last)),
                    _ => return None,
                },
                Escape::Character(character) => class.add((character, character)),
                Escape::Class(inner) => {
                    inner.ranges.into_iter().for_each(|range| class.add(range));
                    class.shorthands.extend(inner.shorthands);
                    // In `[\w-.]` the dash starts no range.
                    if self.eat("-") {
                        class.add(('-', '-'));
                    }
                }
                Escape::Assertion(_) => return None,
            }
        }
        Some(class)
    }

    fn member(&mut self) -> Option<Escape> {
        if self.eat("[:") {
            return posix_class(self.take_until(":]")?, self.flags).map(|ranges| Escape::Class(Class::of(ranges)));
        }
        match self.next()? {
            '\\' => self.escape(true),
            character => Some(Escape::Character(character)),
        }
    }
}

fn posix_class(name: &str, flags: Flags) -> Option<&'static [Range]> {
    Some(match name {
        "ascii" => &[('\0', '\x7f')],
        "xdigit" => &[('0', '9'), ('A', 'F'), ('a', 'f')],
        _ if flags.unicode_classes => return None,
        "alpha" => &[('A', 'Z'), ('a', 'z')],
        "alnum" => &[('A', 'Z'), ('a', 'z'), ('0', '9')],
        "word" => WORD,
        "digit" => &[('0', '9')],
        "lower" => &[('a', 'z')],
        "upper" => &[('A', 'Z')],
        "blank" => &[(' ', ' '), ('\t', '\t')],
        "space" => &[(' ', ' '), ('\t', '\r')],
        "cntrl" => &[('\0', '\x1f'), ('\x7f', '\x7f')],
        "graph" => &[('!', '~')],
        "print" => &[(' ', '~')],
        "punct" => &[('!', '/'), (':', '@'), ('[', '`'), ('{', '~')],
        _ => return None,
    })
}
