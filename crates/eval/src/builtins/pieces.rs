//! Splitting, joining and replacing. A hole in a string is taken not to hold what is searched for.

use super::{Case, Library, each_array, each_case};
use crate::{Args, Array, Keys, Kind, Machine, Text, Usage, Value, limits};

pub(super) fn register(library: &mut Library) {
    library.define("implode join", implode);
    library.define("explode", |machine, args| {
        machine.observe(args.get(1), Usage::Converted(Kind::String));
        let has_first = args.get(2).to_int().is_some_and(|limit| limit >= 0);
        each_case(machine, args, explode).unwrap_or_else(|| {
            let mut pieces = Array::default();
            if has_first {
                pieces.push(Value::STRING);
            }
            pieces.add_rest(Keys::List, Value::STRING);
            pieces.into()
        })
    });
    library.textual("str_split mb_str_split", Value::list_of(Value::STRING), |machine, case| {
        let text = case.text(0).filter(|text| text.is_ascii() && !text.is_empty())?;
        let size = usize::try_from(case.int_or(1, 1)?).ok().filter(|size| *size > 0)?;
        Some(strings(machine, text.as_bytes().chunks(size).flat_map(str::from_utf8)))
    });
    library.textual("str_getcsv", Value::list_of(Value::STRING), |machine, case| {
        let text = case.partial(0).filter(|text| !text.contains(['"', '\n', '\r']))?;
        if text.is_empty() {
            return Some(Value::list([Value::Null]));
        }
        Some(strings(machine, text.split(case.text_or(1, ",")?)))
    });
    library.define("str_replace", |machine, args| replace_in(machine, args, false));
    library.define("str_ireplace", |machine, args| replace_in(machine, args, true));
}

pub(super) fn strings<'a>(machine: &mut Machine, texts: impl IntoIterator<Item = &'a str>) -> Value {
    Value::list(texts.into_iter().map(|text| {
        machine.spend(1);
        machine.string(text)
    }))
}

fn implode(machine: &mut Machine, args: &mut Args) -> Value {
    let (glue, pieces) = match args.given(1) {
        Some(second) if args.get(0).as_array().is_none() => (args.get(0).clone(), second),
        second => (second.cloned().unwrap_or("".into()), args.get(0)),
    };
    let joined = each_array(machine, pieces, |machine, array| {
        let mut parts = Vec::new();
        for (_, entry) in array.entries() {
            let piece =
                if parts.is_empty() { vec![entry.value.clone()] } else { vec![glue.clone(), entry.value.clone()] };
            match entry.is_optional() {
                true if parts.is_empty() => return Value::STRING,
                true => parts.push(machine.concat(&piece).join("".into())),
                false => parts.extend(piece),
            }
        }
        parts.extend(array.rest().map(|_| Value::STRING));
        machine.concat(&parts)
    });
    machine.stringify(&joined)
}

fn explode(machine: &mut Machine, case: Case) -> Option<Value> {
    let (separator, text) = (case.text(0).filter(|separator| !separator.is_empty())?, case.partial(1)?);
    let limit = case.int_or(2, i64::MAX)?;
    let mut pieces: Vec<_> = text.splitn(usize::try_from(limit).unwrap_or(usize::MAX).max(1), separator).collect();
    if limit < 0 {
        pieces.truncate(pieces.len().saturating_sub(limit.unsigned_abs() as usize));
    }
    let may_go_on = (pieces.len() as i64) < limit && pieces.contains(&Text::HOLE_TEXT);
    let mut pieces = strings(machine, pieces).as_array()?.clone();
    if may_go_on {
        pieces.add_rest(Keys::List, Value::STRING);
    }
    Some(pieces.into())
}

fn replace_in(machine: &mut Machine, args: &mut Args, ignores_case: bool) -> Value {
    if args.values.len() > 3 {
        args.write(3, Value::INT);
    }
    each_subject(machine, args.get(2), |machine, subject| {
        let args = Args::from([args.get(0).clone(), args.get(1).clone(), subject]);
        each_case(machine, &args, |machine, case| replace(machine, case, ignores_case)).unwrap_or(Value::STRING)
    })
}

/// Replaces in a string, or in each string of an array.
pub(super) fn each_subject(
    machine: &mut Machine,
    subject: &Value,
    mut work: impl FnMut(&mut Machine, Value) -> Value,
) -> Value {
    let mut on_text = |value: &Value| {
        let text = machine.stringify(value);
        work(machine, text)
    };
    subject.map_members(|member| match member {
        Value::Array(array) => array.map_values(&mut on_text).into(),
        _ => on_text(member),
    })
}

/// What is searched for, each with its replacement, from two arguments that are strings or lists.
pub(super) fn replacements(search: &Value, replacement: &Value) -> Option<Vec<(&'static str, &'static str)>> {
    let text =
        |value: &Value| value.as_partial().or_else(|| Some(value.to_text()?.as_str())).unwrap_or(Text::HOLE_TEXT);
    if [search, replacement].iter().any(|value| value.as_array().is_some_and(|array| !array.is_exact())) {
        return None;
    }
    let searches = search.as_array().map_or(vec![search], |array| array.values().collect());
    let mut listed = replacement.as_array().map(Array::values);
    let mut next = || listed.as_mut().map_or_else(|| text(replacement), |listed| listed.next().map_or("", text));
    searches.into_iter().map(|search| Some((search.to_text()?.as_str(), next()))).collect()
}

fn replace(machine: &mut Machine, case: Case, ignores_case: bool) -> Option<Value> {
    let mut text = case.partial(2)?.to_owned();
    for (from, to) in replacements(case.get(0), case.get(1))?.into_iter().filter(|(from, _)| !from.is_empty()) {
        let fold = |text: &str| if ignores_case { text.to_ascii_lowercase() } else { text.to_owned() };
        let (mut replaced, mut done) = (String::new(), 0);
        for (at, _) in fold(&text).match_indices(&fold(from)) {
            replaced.extend([&text[done..at], to]);
            done = at + from.len();
            if replaced.len() > limits::STRING_SIZE {
                return Some(machine.string(&replaced));
            }
        }
        text = replaced + &text[done..];
        machine.spend(text.len() as u64 / 256).then_some(())?;
    }
    Some(machine.string(&text))
}
