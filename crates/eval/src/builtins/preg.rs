//! The `preg_` functions.

use std::sync::Arc;

use super::arrays::{filtered, kept, thinned, with_rest_of};
use super::pcre::{Groups, Pattern};
use super::pieces::{each_subject, replacements, strings};
use super::{Case, Library, each_array, each_case, option};
use crate::{Args, Array, Entry, Key, Keys, Kind, Machine, Usage, Value, limits};

const PREG_SET_ORDER: i64 = 2;
const PREG_SPLIT_NO_EMPTY: i64 = 1;
const PREG_SPLIT_DELIM_CAPTURE: i64 = 2;
const PREG_SPLIT_OFFSET_CAPTURE: i64 = 4;

/// What compiling a pattern counts as, whether or not another machine has done it already.
const PATTERN_STEPS: u64 = 20;

pub(super) fn register(library: &mut Library) {
    library.define("preg_match", |machine, args| search(machine, args, false));
    library.define("preg_match_all", |machine, args| search(machine, args, true));
    library.define("preg_replace", |machine, args| {
        if args.values.len() > 4 {
            args.write(4, Value::INT);
        }
        each_subject(machine, args.get(2), |machine, subject| {
            let args = Args::from([args.get(0).clone(), args.get(1).clone(), subject, args.get(3).clone()]);
            each_case(machine, &args, replace).unwrap_or(Value::STRING)
        })
    });
    library.define("preg_replace_callback", |machine, args| {
        each_subject(machine, args.get(2), |machine, subject| replace_by_callback(machine, args, &subject))
    });
    library.define("preg_split", |machine, args| {
        machine.observe(args.get(1), Usage::Converted(Kind::String));
        let has_offsets = option(args, 3, 0).is_some_and(|flags| flags & PREG_SPLIT_OFFSET_CAPTURE != 0);
        let piece = if has_offsets { Value::list([Value::STRING, Value::INT]) } else { Value::STRING };
        each_case(machine, args, split).unwrap_or_else(|| Value::list_of(piece))
    });
    library.define("preg_grep", |machine, args| {
        let pattern = args.get(0).as_str().and_then(|source| compiled(machine, source));
        each_array(machine, args.get(1), |_, array| {
            let passes = |value: &Value| {
                Some(pattern.as_ref()?.matches(&value.to_text()?, 1)?.is_empty() == (option(args, 2, 0)? == 1))
            };
            thinned(with_rest_of(filtered(array, |_, entry| kept(entry, passes(&entry.value))), array), array)
        })
    });
    library.textual("preg_quote", Value::STRING, |machine, case| {
        let (mut quoted, delimiter) = (String::new(), case.text_or(1, "")?.chars().next());
        for letter in case.text(0).filter(|text| !text.contains(['\0', '\n', '\r']))?.chars() {
            let is_special = ".\\+*?[^]$(){}=!<>|:-#".contains(letter) || Some(letter) == delimiter;
            quoted.extend(is_special.then_some('\\').into_iter().chain([letter]));
        }
        Some(machine.string(&quoted))
    });
}

fn compiled(machine: &mut Machine, source: &str) -> Option<Arc<Pattern>> {
    (machine.spend(PATTERN_STEPS) && source.len() <= limits::PATTERN_SIZE).then(|| machine.runtime.pattern(source))?
}

fn matches(machine: &mut Machine, pattern: &Pattern, text: &str, most: usize) -> Option<Vec<Groups>> {
    let found = pattern.matches(text, most);
    // Giving up may have taken all the backtracking that is allowed.
    machine.spend(found.as_ref().map_or(PATTERN_STEPS * 10, |found| (found.len() + text.len() / 16) as u64));
    found
}

fn most(limit: i64) -> usize {
    usize::try_from(limit).unwrap_or(usize::MAX)
}

/// An array with each group under its name, if it has one, and under its number.
fn by_group(pattern: &Pattern, count: usize, mut entry: impl FnMut(usize) -> Entry) -> Value {
    let mut array = Array::default();
    for (index, name) in pattern.names().enumerate().take(count) {
        let entry = entry(index);
        name.inspect(|name| array.insert(Key::from(*name), entry.clone()));
        array.insert(Key::Int(index as i64), entry);
    }
    array.into()
}

fn group<'a>(text: &'a str, groups: &Groups, index: usize) -> &'a str {
    groups.get(index).cloned().flatten().map_or("", |range| &text[range])
}

/// PHP leaves out the groups after the last that matched.
fn used(groups: &Groups) -> usize {
    groups.iter().rposition(Option::is_some).map_or(0, |last| last + 1)
}

fn one_match(machine: &mut Machine, pattern: &Pattern, text: &str, groups: &Groups) -> Value {
    by_group(pattern, used(groups), |index| Entry::new(machine.string(group(text, groups, index))))
}

fn any_match(pattern: Option<&Pattern>, element: Entry) -> Value {
    match pattern {
        Some(pattern) => by_group(pattern, usize::MAX, |_| element.clone()),
        None => Array::of(Keys::Any, element.value).into(),
    }
}

fn search(machine: &mut Machine, args: &mut Args, finds_all: bool) -> Value {
    machine.observe(args.get(1), Usage::Converted(Kind::String));
    let flags = option(args, 3, 0).filter(|flags| *flags <= PREG_SET_ORDER);
    let (mut found, wants_groups) = (Value::Never, args.values.len() > 2);
    let inputs = Args::from([args.get(0).clone(), args.get(1).clone(), args.get(4).clone()]);
    let exact = each_case(machine, &inputs, |machine, case| {
        let text = case.text(1).filter(|_| flags.is_some() && case.int_or(2, 0) == Some(0))?;
        let pattern = compiled(machine, case.text(0)?)?;
        let all = matches(machine, &pattern, text, if finds_all { usize::MAX } else { 1 })?;
        found = std::mem::take(&mut found).join(match all.first() {
            _ if !wants_groups => Value::Never,
            _ if flags == Some(PREG_SET_ORDER) => {
                Value::list(all.iter().map(|groups| one_match(machine, &pattern, text, groups)))
            }
            _ if finds_all => by_group(&pattern, usize::MAX, |index| {
                Entry::new(strings(machine, all.iter().map(|groups| group(text, groups, index))))
            }),
            Some(groups) => one_match(machine, &pattern, text, groups),
            None => Value::empty_array(),
        });
        Some((all.len() as i64).into())
    });
    if wants_groups && exact.is_none() {
        let pattern = args.get(0).as_str().and_then(|source| compiled(machine, source));
        found = match flags {
            None => Array::of(Keys::Any, Value::unknown("a match has offsets or nulls")).into(),
            Some(PREG_SET_ORDER) => Value::list_of(any_match(pattern.as_deref(), Entry::new(Value::STRING))),
            _ if finds_all => any_match(pattern.as_deref(), Entry::new(Value::list_of(Value::STRING))),
            _ => any_match(pattern.as_deref(), Entry::new(Value::STRING).optional_if(true)),
        };
    }
    if wants_groups {
        args.write(2, found);
    }
    exact.unwrap_or(Value::INT)
}

fn replace(machine: &mut Machine, case: Case) -> Option<Value> {
    let mut text = case.text(2)?.to_owned();
    for (source, replacement) in replacements(case.get(0), case.get(1))? {
        let pattern = compiled(machine, source)?;
        let (mut replaced, mut done) = (String::new(), 0);
        for groups in matches(machine, &pattern, &text, most(case.int_or(3, -1)?))? {
            let whole = groups[0].clone()?;
            replaced.push_str(&text[done..whole.start]);
            expand(replacement, &text, &groups, &mut replaced)?;
            done = whole.end;
        }
        text = replaced + &text[done..];
    }
    Some(machine.string(&text))
}

/// Writes a replacement with its `$1`, `${1}` and `\1` filled in.
fn expand(mut template: &str, text: &str, groups: &Groups, written: &mut String) -> Option<()> {
    while let Some(at) = template.find(['$', '\\']) {
        written.push_str(&template[..at]);
        let (mark, after) = template[at..].split_at(1);
        let braced = after.strip_prefix('{').filter(|_| mark == "$");
        let digits = braced.unwrap_or(after);
        let (number, end) = digits.split_at(digits.bytes().take(2).take_while(u8::is_ascii_digit).count());
        let reference = number.parse().ok().zip(if braced.is_some() { end.strip_prefix('}') } else { Some(end) });
        let (piece, rest) = match reference {
            Some((index, rest)) => (group(text, groups, index), rest),
            None if mark == "\\" && after.starts_with(['\\', '$']) => after.split_at(1),
            None => (mark, after),
        };
        written.push_str(piece);
        template = rest;
        (written.len() <= limits::STRING_SIZE).then_some(())?;
    }
    written.push_str(template);
    (written.len() <= limits::STRING_SIZE).then_some(())
}

fn replace_by_callback(machine: &mut Machine, args: &Args, subject: &Value) -> Value {
    let pattern = args.get(0).as_str().and_then(|source| compiled(machine, source));
    let limit = option(args, 3, -1).filter(|_| args.values.len() <= 4);
    let exact = pattern.as_deref().zip(subject.as_str()).zip(limit).and_then(|((pattern, text), limit)| {
        let (mut parts, mut done) = (Vec::new(), 0);
        for groups in matches(machine, pattern, text, most(limit))? {
            let (whole, found) = (groups[0].clone()?, one_match(machine, pattern, text, &groups));
            parts.extend([machine.string(&text[done..whole.start]), machine.call(args.get(1), [found])]);
            done = whole.end;
        }
        parts.push(machine.string(&text[done..]));
        Some(machine.concat(&parts))
    });
    exact.unwrap_or_else(|| {
        let found = any_match(pattern.as_deref(), Entry::new(Value::STRING));
        machine.repeat(&found, |machine| machine.call(args.get(1), [found.clone()]));
        Value::STRING
    })
}

fn split(machine: &mut Machine, case: Case) -> Option<Value> {
    let (text, limit) = (case.text(1)?, case.int_or(2, -1).filter(|limit| *limit >= -1)?);
    let flags = case.int_or(3, 0).filter(|flags| flags & !(PREG_SPLIT_NO_EMPTY | PREG_SPLIT_DELIM_CAPTURE) == 0)?;
    let is_kept = |piece: &&str| flags & PREG_SPLIT_NO_EMPTY == 0 || !piece.is_empty();
    let pattern = compiled(machine, case.text(0)?)?;
    let (mut pieces, mut done, mut left) = (Vec::new(), 0, if limit == 0 { usize::MAX } else { most(limit) });
    for groups in matches(machine, &pattern, text, usize::MAX)? {
        let whole = groups[0].clone()?;
        if left <= 1 {
            break;
        }
        let piece = Some(&text[done..whole.start]).filter(is_kept);
        left -= usize::from(piece.is_some());
        pieces.extend(piece);
        if flags & PREG_SPLIT_DELIM_CAPTURE != 0 {
            pieces.extend((1..used(&groups)).map(|index| group(text, &groups, index)).filter(is_kept));
        }
        done = whole.end;
    }
    pieces.extend(Some(&text[done..]).filter(is_kept));
    Some(strings(machine, pieces))
}
