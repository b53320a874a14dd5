//! What follows a backslash.

use super::Reader;
use super::class::{Class, WORD};

pub(super) enum Escape {
    Character(char),
    Class(Class),
    Assertion(&'static str),
}

impl Reader<'_> {
    pub(super) fn escape(&mut self, in_class: bool) -> Option<Escape> {
        Some(match self.next()? {
            'b' if in_class => Escape::Character('\x08'),
            'd' | 'D' | 'w' | 'W' | 'b' | 'B' if self.flags.unicode_classes => return None,
            'd' => Escape::Class(Class::shorthand("\\d")),
            'D' => Escape::Class(Class::shorthand("\\D")),
            's' => Escape::Class(Class::shorthand("\\s")),
            'S' => Escape::Class(Class::shorthand("\\S")),
            // Spelled out, since Rust's `\w` is all of Unicode's letters, and `\w{1,255}` is too large for it.
            'w' => Escape::Class(Class::of(WORD)),
            'W' if in_class => Escape::Class(Class::shorthand("\\W")),
            'W' => Escape::Class(Class::of(WORD).negated()),
            'A' if !in_class => Escape::Assertion("^"),
            'z' | 'Z' if !in_class => Escape::Assertion("$"),
            'b' => Escape::Assertion("\\b"),
            'B' if !in_class => Escape::Assertion("\\B"),
            't' => Escape::Character('\t'),
            'n' => Escape::Character('\n'),
            'r' => Escape::Character('\r'),
            'f' => Escape::Character('\x0c'),
            'e' => Escape::Character('\x1b'),
            'a' => Escape::Character('\x07'),
            'x' if self.eat("{") => {
                let digits = self.take_until("}")?;
                self.coded(digits, 16)?
            }
            'x' => self.short_code(16)?,
            '0' if self.rest.starts_with(|digit: char| digit.is_digit(8)) => self.short_code(8)?,
            '0' => Escape::Character('\0'),
            other if other.is_ascii_alphanumeric() => return None,
            other => Escape::Character(other),
        })
    }

    /// Up to two digits.
    fn short_code(&mut self, radix: u32) -> Option<Escape> {
        let digits;
        (digits, self.rest) =
            self.rest.split_at(self.rest.chars().take(2).take_while(|digit| digit.is_digit(radix)).count());
        self.coded(digits, radix)
    }

    /// Without the `u` flag, a code above ASCII is a byte, which no JSON string has.
    fn coded(&self, digits: &str, radix: u32) -> Option<Escape> {
        let character = char::from_u32(u32::from_str_radix(digits, radix).ok()?)?;
        (character.is_ascii() || self.flags.utf).then_some(Escape::Character(character))
    }
}
