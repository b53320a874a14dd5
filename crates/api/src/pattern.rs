//! PCRE, as a JSON Schema `pattern` that ECMAScript, Python's `re` and Rust's regex all compile.
//!
//! A pattern is converted whole or not at all. What one of the three lacks has no conversion: lookaround, back
//! references, recursion, possessive and atomic matching, Unicode properties, and anchors at each line.
//!
//! The result accepts the same text, with the exceptions that keep it readable. `$` does not match before a last line
//! break, `.` does not match a carriage return, `\s` takes in Unicode's spaces, `k` and `s` have only their ASCII
//! capitals, and `.` and `[^a]` count characters where PCRE without the `u` flag counts bytes.

mod class;
mod escape;
#[cfg(test)]
mod tests;

use self::class::Class;
use self::escape::Escape;

const GROUP_DEPTH: usize = 50;

/// Rust's regex refuses what compiles to over 10 MB. A piece's `size` is a generous estimate of that, in bytes.
const COMPILED_SIZE: u64 = 9_000_000;
const CHARACTER_SIZE: u64 = 150;
const ANY_CHARACTER_SIZE: u64 = 2_000;

/// Converts what `preg_match` takes, such as `/^[a-z]+$/i`.
pub fn ecma_pattern(pcre: &str) -> Option<String> {
    let mut characters = pcre.trim_start().chars();
    let closer = match characters.next()? {
        '(' => ')',
        '[' => ']',
        '{' => '}',
        '<' => '>',
        delimiter if delimiter.is_ascii_punctuation() && delimiter != '\\' => delimiter,
        _ => return None,
    };
    let (body, modifiers) = characters.as_str().rsplit_once(closer)?;
    let mut flags = Flags::default();
    for modifier in modifiers.trim().chars() {
        match modifier {
            'u' => (flags.utf, flags.unicode_classes) = (true, true),
            'A' | 'D' | 'S' | 'X' => {}
            _ => flags.set(modifier, true)?,
        }
    }
    let converted = convert(body, flags)?;
    Some(if modifiers.contains('A') { format!("^{}", converted.operand()) } else { converted.text })
}

/// Converts a router's constraint, such as `[0-9]+`, which must match a whole path variable.
pub fn ecma_route_pattern(bare: &str) -> Option<String> {
    let bare = bare.strip_prefix('^').or_else(|| bare.strip_prefix("\\A")).unwrap_or(bare);
    let is_unescaped = |start: &&str| (start.len() - start.trim_end_matches('\\').len()).is_multiple_of(2);
    let bare = bare.strip_suffix('$').or_else(|| bare.strip_suffix("\\z")).filter(is_unescaped).unwrap_or(bare);
    Some(format!("^{}$", convert(bare, Flags { utf: true, ..Flags::default() })?.operand()))
}

fn convert(body: &str, flags: Flags) -> Option<Piece> {
    let mut reader = Reader { rest: body, flags, depth: 0, is_quoting: false };
    reader.alternatives().filter(|_| reader.rest.is_empty())
}

#[derive(Clone, Copy, Default)]
struct Flags {
    caseless: bool,
    multiline: bool,
    dot_all: bool,
    extended: bool,
    /// The pattern is characters, not bytes.
    utf: bool,
    /// `\d`, `\w` and `[:alpha:]` reach beyond ASCII.
    unicode_classes: bool,
}

impl Flags {
    fn set(&mut self, letter: char, is_on: bool) -> Option<()> {
        match letter {
            'i' => self.caseless = is_on,
            'm' => self.multiline = is_on,
            's' => self.dot_all = is_on,
            'x' => self.extended = is_on,
            // These change what is captured, not whether there is a match.
            'U' | 'J' | 'n' => {}
            _ => return None,
        }
        Some(())
    }
}

/// A converted part of the pattern.
#[derive(Default)]
struct Piece {
    text: String,
    size: u64,
    is_repeatable: bool,
    has_alternatives: bool,
}

impl Piece {
    fn atom(text: impl Into<String>, size: u64) -> Self {
        Self { text: text.into(), size, is_repeatable: true, has_alternatives: false }
    }

    fn assertion(text: &str) -> Self {
        Self { is_repeatable: false, ..Self::atom(text, CHARACTER_SIZE) }
    }

    fn operand(self) -> String {
        if self.has_alternatives { format!("(?:{})", self.text) } else { self.text }
    }
}

struct Reader<'p> {
    rest: &'p str,
    flags: Flags,
    depth: usize,
    /// Between `\Q` and `\E`.
    is_quoting: bool,
}

impl<'p> Reader<'p> {
    fn eat(&mut self, prefix: &str) -> bool {
        self.rest.strip_prefix(prefix).map(|rest| self.rest = rest).is_some()
    }

    fn next(&mut self) -> Option<char> {
        let mut characters = self.rest.chars();
        let next = characters.next()?;
        self.rest = characters.as_str();
        Some(next)
    }

    /// Takes `end` too, and gives what stands before it.
    fn take_until(&mut self, end: &str) -> Option<&'p str> {
        let taken;
        (taken, self.rest) = self.rest.split_once(end)?;
        Some(taken)
    }

    /// Steps over comments, the marks of quoting, and what the `x` flag ignores.
    fn skip_ignored(&mut self) -> Option<()> {
        loop {
            if self.eat("\\E") {
                self.is_quoting = false;
            } else if self.is_quoting {
                return Some(());
            } else if self.eat("\\Q") {
                self.is_quoting = true;
            } else if self.eat("(?#") {
                self.take_until(")")?;
            } else if self.flags.extended && self.eat("#") {
                self.rest = self.rest.split_once('\n').map_or("", |(_, next_line)| next_line);
            } else if self.flags.extended && self.rest.starts_with([' ', '\t', '\n', '\r', '\x0b', '\x0c']) {
                self.next();
            } else {
                return Some(());
            }
        }
    }

    fn alternatives(&mut self) -> Option<Piece> {
        let mut all = Piece::default();
        loop {
            self.skip_ignored()?;
            if self.rest.is_empty() || !self.is_quoting && self.rest.starts_with(')') {
                return Some(all);
            }
            let piece = if !self.is_quoting && self.eat("|") {
                all.has_alternatives = true;
                Piece::assertion("|")
            } else {
                let atom = self.atom()?;
                self.repeated(atom)?
            };
            all.text.push_str(&piece.text);
            all.size = Some(all.size + piece.size).filter(|size| *size <= COMPILED_SIZE)?;
        }
    }

    fn atom(&mut self) -> Option<Piece> {
        if !self.is_quoting && self.quantifier().is_some() {
            return None;
        }
        Some(match self.next()? {
            character if self.is_quoting => self.literal(character)?,
            '(' => self.group()?,
            '[' => self.class()?.piece(self.flags)?,
            '.' => Piece::atom(if self.flags.dot_all { "[\\s\\S]" } else { "." }, ANY_CHARACTER_SIZE),
            '^' | '$' if self.flags.multiline => return None,
            '^' => Piece::assertion("^"),
            '$' => Piece::assertion("$"),
            // `{,2}` and `{1, 2}` are text or a quantifier, depending on PCRE's version.
            '{' if self.is_loose_quantifier() => return None,
            '\\' => match self.escape(false)? {
                Escape::Character(character) => self.literal(character)?,
                Escape::Class(class) => class.piece(self.flags)?,
                Escape::Assertion(text) => Piece::assertion(text),
            },
            character => self.literal(character)?,
        })
    }

    fn literal(&self, character: char) -> Option<Piece> {
        let has_case = character.is_ascii_alphabetic() || self.flags.utf && has_other_case(character);
        if self.flags.caseless && has_case {
            return Class::of(&[(character, character)]).piece(self.flags);
        }
        // A quantifier would repeat its last byte in PCRE, or its last half in ECMAScript.
        let is_repeatable = character.is_ascii() || self.flags.utf && character.len_utf16() == 1;
        let size = CHARACTER_SIZE * character.len_utf8() as u64;
        Some(Piece { is_repeatable, ..Piece::atom(spelled(character, "^$\\.*+?()[]{}|"), size) })
    }

    fn group(&mut self) -> Option<Piece> {
        let outer_flags = self.flags;
        let opener = if !self.eat("?") {
            "("
        } else if self.eat("P<") || self.eat("<") || self.eat("'") {
            self.rest.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_').then_some(())?;
            self.rest = self.rest.trim_start_matches(|part: char| part.is_ascii_alphanumeric() || part == '_');
            (self.eat(">") || self.eat("'")).then_some("(")?
        } else {
            let mut is_on = true;
            loop {
                match self.next()? {
                    ':' => break "(?:",
                    ')' => return Some(Piece::assertion("")),
                    '-' => is_on = false,
                    'x' if self.rest.starts_with('x') => return None,
                    letter => self.flags.set(letter, is_on)?,
                }
            }
        };
        self.depth = Some(self.depth + 1).filter(|depth| *depth <= GROUP_DEPTH)?;
        let inside = self.alternatives()?;
        (self.flags, self.depth) = (outer_flags, self.depth - 1);
        self.eat(")").then(|| Piece::atom(format!("{opener}{})", inside.text), inside.size + CHARACTER_SIZE))
    }

    fn repeated(&mut self, mut atom: Piece) -> Option<Piece> {
        self.skip_ignored()?;
        let Some((len, least, most)) = self.quantifier().filter(|_| !self.is_quoting) else { return Some(atom) };
        if !atom.is_repeatable || most.is_some_and(|most| most < least) {
            return None;
        }
        atom.text.push_str(&self.rest[..len]);
        self.rest = &self.rest[len..];
        self.skip_ignored()?;
        if !self.is_quoting && self.eat("?") {
            atom.text.push('?');
        }
        atom.size = (atom.size + CHARACTER_SIZE).checked_mul(most.unwrap_or(least).max(1))?;
        (atom.size <= COMPILED_SIZE).then_some(atom)
    }

    /// The length of the quantifier that comes next, with its bounds.
    fn quantifier(&self) -> Option<(usize, u64, Option<u64>)> {
        if self.rest.starts_with(['*', '+', '?']) {
            return Some((1, 0, None));
        }
        let bounds = braced(self.rest.strip_prefix('{')?)?;
        let (least, most) = bounds.split_once(',').unwrap_or((bounds, bounds));
        let most = if most.is_empty() { None } else { Some(most.parse().ok()?) };
        Some((bounds.len() + 2, least.parse().ok()?, most))
    }

    fn is_loose_quantifier(&self) -> bool {
        braced(self.rest).is_some_and(|bounds| bounds.contains(|part: char| part.is_ascii_digit()))
    }
}

/// The digits, commas and spaces before a `}`.
fn braced(text: &str) -> Option<&str> {
    let rest = text.trim_start_matches(|part: char| part.is_ascii_digit() || matches!(part, ',' | ' '));
    rest.starts_with('}').then(|| &text[..text.len() - rest.len()])
}

fn has_other_case(character: char) -> bool {
    character.is_lowercase() || character.is_uppercase() || character.to_lowercase().ne([character])
}

/// With a backslash only before one of `special`, since ECMAScript's `u` mode allows no needless one.
fn spelled(character: char, special: &str) -> String {
    match character {
        '\t' => "\\t".to_owned(),
        '\n' => "\\n".to_owned(),
        '\r' => "\\r".to_owned(),
        _ if character.is_control() => format!("\\x{:02X}", u32::from(character)),
        _ if special.contains(character) => format!("\\{character}"),
        _ if character.is_ascii() || character.is_alphanumeric() || character.len_utf16() > 1 => character.to_string(),
        _ => format!("\\u{:04X}", u32::from(character)),
    }
}
