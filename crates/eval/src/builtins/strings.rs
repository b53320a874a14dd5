//! Functions that change or search one string.

use super::{Case, Library, or_false, span};
use crate::{Machine, Text, Value, limits};

const SPACES: &str = " \n\r\t\x0b\0";

pub(super) fn register(library: &mut Library) {
    changes(library);
    searches(library);
}

fn changes(library: &mut Library) {
    let mut define = |names, exact| library.textual(names, Value::STRING, exact);
    define("strtolower", |machine, case| Some(machine.string(&case.partial(0)?.to_ascii_lowercase())));
    define("strtoupper", |machine, case| Some(machine.string(&case.partial(0)?.to_ascii_uppercase())));
    define("mb_strtolower", |machine, case| Some(machine.string(&case.partial(0)?.to_lowercase())));
    define("mb_strtoupper", |machine, case| Some(machine.string(&case.partial(0)?.to_uppercase())));
    define("ucfirst", |machine, case| Some(machine.string(&with_first(case.partial(0)?, char::to_ascii_uppercase))));
    define("lcfirst", |machine, case| Some(machine.string(&with_first(case.partial(0)?, char::to_ascii_lowercase))));
    define("ucwords", |machine, case| {
        let (separators, mut starts_word) = (case.text_or(1, " \t\r\n\x0c\x0b")?, true);
        let capitalized = case.text(0)?.chars().map(|letter| {
            let letter = if starts_word { letter.to_ascii_uppercase() } else { letter };
            starts_word = separators.contains(letter);
            letter
        });
        Some(machine.string(&capitalized.collect::<String>()))
    });
    define("trim", |machine, case| trim(machine, case, true, true));
    define("ltrim", |machine, case| trim(machine, case, true, false));
    define("rtrim chop", |machine, case| trim(machine, case, false, true));
    define("substr", |machine, case| {
        let (text, offset, length) = (case.partial(0)?, case.int(1)?, case.int_or(2, i64::MAX)?);
        let known = text.find(Text::HOLE).map(|hole| hole as i64);
        let ends_early = |known| length >= 0 && offset.saturating_add(length) <= known;
        let is_fixed =
            known.is_none_or(|known| (0..=known).contains(&offset) && (length == i64::MAX || ends_early(known)));
        Some(machine.string(text.get(span(text.len(), offset, length)).filter(|_| is_fixed)?))
    });
    define("mb_substr", |machine, case| {
        let letters: Vec<char> = case.text(0)?.chars().collect();
        let part = &letters[span(letters.len(), case.int(1)?, case.int_or(2, i64::MAX)?)];
        Some(machine.string(&String::from_iter(part)))
    });
    define("substr_replace", |machine, case| {
        let text = case.text(0)?;
        let cut = span(text.len(), case.int(2)?, case.int_or(3, i64::MAX)?);
        Some(machine.string(&[text.get(..cut.start)?, case.partial(1)?, text.get(cut.end..)?].concat()))
    });
    define("str_repeat", |machine, case| {
        let (text, times) = (case.text(0)?, usize::try_from(case.int(1)?).ok()?);
        (text.len().checked_mul(times)? <= limits::STRING_SIZE).then(|| machine.string(&text.repeat(times)))
    });
    define("str_pad", |machine, case| {
        let (text, filler) = (case.text(0)?, case.text_or(2, " ").filter(|filler| filler.is_ascii())?);
        let width = usize::try_from(case.int(1)?).ok().filter(|width| *width <= limits::STRING_SIZE)?;
        let missing = width.saturating_sub(text.len());
        let before = *[missing, 0, missing / 2].get(usize::try_from(case.int_or(3, 1)?).ok()?)?;
        let fill = |count| filler.chars().cycle().take(count).collect::<String>();
        Some(machine.string(&format!("{}{text}{}", fill(before), fill(missing - before))))
    });
    define("strrev", |machine, case| {
        Some(machine.string(&case.text(0).filter(|text| text.is_ascii())?.chars().rev().collect::<String>()))
    });
    define("strtr", translate);
}

fn searches(library: &mut Library) {
    library.textual("strlen", Value::INT, |_, case| Some((case.text(0)?.len() as i64).into()));
    library.textual("mb_strlen", Value::INT, |_, case| Some((case.text(0)?.chars().count() as i64).into()));
    library.textual("str_contains", Value::BOOL, |_, case| {
        let found = case.partial(0)?.contains(case.text(1)?);
        (found || case.text(0).is_some()).then(|| found.into())
    });
    library.textual("str_starts_with", Value::BOOL, |_, case| {
        let (known, start) = (case.partial(0)?.split(Text::HOLE).next()?, case.text(1)?);
        let found = known.starts_with(start);
        (found || case.text(0).is_some() || !start.starts_with(known)).then(|| found.into())
    });
    library.textual("str_ends_with", Value::BOOL, |_, case| {
        let (known, end) = (case.partial(0)?.rsplit(Text::HOLE).next()?, case.text(1)?);
        let found = known.ends_with(end);
        (found || case.text(0).is_some() || !end.ends_with(known)).then(|| found.into())
    });
    library.textual("substr_count", Value::INT, |_, case| {
        let needle = case.text(1).filter(|needle| !needle.is_empty() && case.0.len() == 2)?;
        Some((case.text(0)?.matches(needle).count() as i64).into())
    });

    let mut position = |names, exact| library.textual(names, or_false(Value::INT), exact);
    position("strpos", |_, case| first_position(case.partial(0)?, case.text(1)?, case.int_or(2, 0)?));
    position("mb_strpos", |_, case| {
        first_position(case.text(0).filter(|text| text.is_ascii())?, case.text(1)?, case.int_or(2, 0)?)
    });
    position("stripos", |_, case| {
        first_position(&case.partial(0)?.to_ascii_lowercase(), &case.text(1)?.to_ascii_lowercase(), case.int_or(2, 0)?)
    });
    position("strrpos", |_, case| {
        let found = case.text(0).filter(|_| case.0.len() == 2)?.rfind(case.text(1)?);
        Some(found.map_or(false.into(), |at| (at as i64).into()))
    });

    let mut part = |names, exact| library.textual(names, or_false(Value::STRING), exact);
    part("strstr strchr", |machine, case| {
        let (text, before) = (case.text(0)?, case.get(2).truth()?);
        let found = text.find(case.text(1)?).map(|at| if before { &text[..at] } else { &text[at..] });
        Some(found.map_or(false.into(), |part| machine.string(part)))
    });
    part("strrchr", |machine, case| {
        let (text, letter) = (case.text(0)?, case.text(1)?.chars().next().filter(char::is_ascii)?);
        Some(text.rfind(letter).map_or(false.into(), |at| machine.string(&text[at..])))
    });

    // What the others give for unequal strings depends on PHP's version.
    let mut comparison = |names, exact| library.pure(names, Value::INT, exact);
    comparison("strcmp", |_, case| Some((case.text(0)?.cmp(case.text(1)?) as i64).into()));
    comparison("strcasecmp", |_, case| {
        Some((case.text(0)?.to_ascii_lowercase().cmp(&case.text(1)?.to_ascii_lowercase()) as i64).into())
    });
    comparison("strncmp", |_, case| {
        let length = usize::try_from(case.int(2)?).ok()?;
        Some((case.text(0)?.bytes().take(length).cmp(case.text(1)?.bytes().take(length)) as i64).into())
    });
    comparison("ord", |_, case| Some(i64::from(case.text(0)?.bytes().next().unwrap_or(0)).into()));
    library.pure("chr", Value::STRING, |machine, case| {
        Some(machine.string(&char::from(u8::try_from(case.int(0)?).ok().filter(u8::is_ascii)?).to_string()))
    });

    let mut class = |names, exact| library.pure(names, Value::BOOL, exact);
    class("ctype_digit", |_, case| consists_of(case, u8::is_ascii_digit));
    class("ctype_alpha", |_, case| consists_of(case, u8::is_ascii_alphabetic));
    class("ctype_alnum", |_, case| consists_of(case, u8::is_ascii_alphanumeric));
    class("ctype_upper", |_, case| consists_of(case, u8::is_ascii_uppercase));
    class("ctype_lower", |_, case| consists_of(case, u8::is_ascii_lowercase));
    class("ctype_xdigit", |_, case| consists_of(case, u8::is_ascii_hexdigit));
}

fn consists_of(case: Case, is_member: fn(&u8) -> bool) -> Option<Value> {
    let text = case.get(0).as_str()?;
    Some((!text.is_empty() && text.as_bytes().iter().all(is_member)).into())
}

fn with_first(text: &str, change: fn(&char) -> char) -> String {
    let mut letters = text.chars();
    letters.next().map(|first| change(&first)).into_iter().chain(letters).collect()
}

fn first_position(text: &str, needle: &str, offset: i64) -> Option<Value> {
    let start = usize::try_from(if offset < 0 { text.len() as i64 + offset } else { offset }).ok()?;
    let hole = text.find(Text::HOLE);
    match text.get(start..).filter(|_| hole.is_none() || offset == 0)?.find(needle) {
        Some(at) if hole.is_some_and(|hole| hole < at) => Some(Value::INT),
        Some(at) => Some(((start + at) as i64).into()),
        None => hole.is_none().then(|| false.into()),
    }
}

fn trim(machine: &mut Machine, case: Case, at_start: bool, at_end: bool) -> Option<Value> {
    let letters = case.text_or(1, SPACES).filter(|letters| letters.is_ascii() && !letters.contains(".."))?;
    if letters == SPACES && matches!(case.get(0), Value::Str(Text::Format(_) | Text::Json(_))) {
        return Some(case.get(0).clone());
    }
    let (mut text, is_cut) = (case.partial(0)?, |letter| letters.contains(letter));
    if at_start {
        text = text.trim_start_matches(is_cut);
    }
    if at_end {
        text = text.trim_end_matches(is_cut);
    }
    Some(machine.string(text))
}

fn translate(machine: &mut Machine, case: Case) -> Option<Value> {
    let mut pairs: Vec<(&str, &str)> = match case.get(1).as_array() {
        Some(pairs) if pairs.is_exact() => {
            let text = |value: &Value| value.as_partial().or_else(|| Some(value.to_text()?.as_str()));
            let pairs = pairs.entries().iter().map(|(key, entry)| (key.to_name().as_str(), text(&entry.value)));
            pairs.map(|(from, to)| (from, to.unwrap_or(Text::HOLE_TEXT))).collect()
        }
        _ => {
            let (from, to) = (case.text(1)?, case.text(2)?);
            let letters = (0..from.len().min(to.len())).rev();
            letters.map(|at| from.get(at..=at).zip(to.get(at..=at))).collect::<Option<_>>()?
        }
    };
    pairs.retain(|(from, _)| !from.is_empty());
    pairs.sort_by_key(|(from, _)| std::cmp::Reverse(from.len()));
    let (mut rest, mut translated) = (case.partial(0)?, String::new());
    machine.spend((rest.len() * pairs.len() / 256) as u64).then_some(())?;
    while let Some(first) = rest.chars().next().filter(|_| translated.len() <= limits::STRING_SIZE) {
        let same = &rest[..first.len_utf8()];
        let (from, to) = pairs.iter().copied().find(|(from, _)| rest.starts_with(from)).unwrap_or((same, same));
        translated.push_str(to);
        rest = &rest[from.len()..];
    }
    Some(machine.string(&translated))
}
