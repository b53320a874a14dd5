//! YAML events to values, by the core schema of YAML 1.2, with merge keys.

use granit_parser::{ErrorKind, Event, Marker, Parser, ScalarStyle, StrInput, Tag};
use rustc_hash::FxHashMap;
use serde_json::{Number, Value};

use super::{MAX_DEPTH, ParseError};
use crate::Object;

/// How many bytes of values aliases may add, beyond a multiple of the text's own size.
const ALIAS_ALLOWANCE: usize = 32 << 20;

pub(super) fn read(text: &str) -> Result<Value, ParseError> {
    read_document(text, false)
}

pub(super) fn read_document(text: &str, keeps_tags: bool) -> Result<Value, ParseError> {
    let mut reader = Reader {
        keeps_tags,
        parser: Parser::new_from_str(text),
        anchors: FxHashMap::default(),
        allowance: ALIAS_ALLOWANCE + text.len() * 20,
    };
    let mut document = None;
    loop {
        match reader.next()? {
            (Event::StreamEnd { .. }, _) => return Ok(document.unwrap_or(Value::Null)),
            (event, at) if event.is_node() => match (reader.value(event, at, 0)?, &document) {
                (value, None) => document = Some(value),
                (Value::Null, Some(_)) => {}
                _ => return Err(error(at, "a second YAML document starts here; keep one in each file")),
            },
            _ => {}
        }
    }
}

pub(super) fn repeated_key(key: &str) -> String {
    format!("the key `{key}` appears twice in this object; remove or rename one")
}

fn error(at: Marker, message: impl Into<String>) -> ParseError {
    ParseError { line: at.line().max(1) as u32, column: at.col() as u32 + 1, message: message.into() }
}

struct Reader<'a> {
    parser: Parser<'a, StrInput<'a>>,
    anchors: FxHashMap<usize, Value>,
    allowance: usize,
    keeps_tags: bool,
}

impl<'a> Reader<'a> {
    fn next(&mut self) -> Result<(Event<'a>, Marker), ParseError> {
        loop {
            match self.parser.next_event() {
                Some(Ok((Event::Comment { .. }, _))) => {}
                Some(Ok((event, span))) => return Ok((event, span.start)),
                Some(Err(failure)) if matches!(failure.kind(), ErrorKind::RecursionLimitExceeded) => {
                    return Err(too_deep(*failure.marker()));
                }
                Some(Err(failure)) => return Err(error(*failure.marker(), failure.info())),
                None => return Err(error(Marker::new(0, 1, 0), "the text ends too early")),
            }
        }
    }

    fn value(&mut self, event: Event<'a>, at: Marker, depth: usize) -> Result<Value, ParseError> {
        if depth > MAX_DEPTH {
            return Err(too_deep(at));
        }
        let kept = event.tag().filter(|tag| self.keeps_tags && is_local(tag)).map(|tag| tag.original().to_string());
        let (mut value, anchor) = match event {
            Event::Scalar { value, style, anchor_id, tag, .. } => (
                scalar(&value, style, tag.as_deref().filter(|_| kept.is_none()))
                    .map_err(|message| error(at, message))?,
                anchor_id,
            ),
            Event::SequenceStart { anchor_id, .. } => (self.sequence(depth)?, anchor_id),
            Event::MappingStart { anchor_id, .. } => (self.mapping(depth)?, anchor_id),
            Event::Alias { anchor_id, .. } => return self.alias(anchor_id, at, depth),
            _ => return Err(error(at, "expected a value")),
        };
        if let Some(tag) = kept {
            value = Value::Object(Object::from_iter([(tag, value)]));
        }
        if anchor != 0 {
            self.spend(measure(&value).0, at)?;
            self.anchors.insert(anchor, value.clone());
        }
        Ok(value)
    }

    fn alias(&mut self, anchor: usize, at: Marker, depth: usize) -> Result<Value, ParseError> {
        let value = self.anchors.get(&anchor).cloned();
        let value = value.ok_or_else(|| error(at, "this alias is inside its own anchor; use `$ref` for recursion"))?;
        let (size, height) = measure(&value);
        self.spend(size, at)?;
        if depth + height > MAX_DEPTH { Err(too_deep(at)) } else { Ok(value) }
    }

    fn spend(&mut self, size: usize, at: Marker) -> Result<(), ParseError> {
        let left = self.allowance.checked_sub(size);
        self.allowance = left.ok_or_else(|| error(at, "aliases expand to too much data; share it with `$ref`"))?;
        Ok(())
    }

    fn sequence(&mut self, depth: usize) -> Result<Value, ParseError> {
        let mut items = Vec::new();
        loop {
            match self.next()? {
                (Event::SequenceEnd { .. }, _) => return Ok(Value::Array(items)),
                (event, at) => items.push(self.value(event, at, depth + 1)?),
            }
        }
    }

    fn mapping(&mut self, depth: usize) -> Result<Value, ParseError> {
        let mut object = Object::new();
        // Keys that came from `<<`, which the mapping's own keys may replace.
        let mut merged = Vec::new();
        loop {
            let (event, key_at) = self.next()?;
            let (key, is_merge) = match event {
                Event::MappingEnd { .. } => return Ok(Value::Object(object)),
                Event::Scalar { value, style, anchor_id, .. } => {
                    if anchor_id != 0 {
                        self.anchors.insert(anchor_id, value.as_ref().into());
                    }
                    let is_merge = value == "<<" && matches!(style, ScalarStyle::Plain { .. });
                    (value.into_owned(), is_merge)
                }
                event => match self.value(event, key_at, depth + 1)? {
                    Value::String(key) => (key, false),
                    Value::Array(_) | Value::Object(_) => {
                        return Err(error(key_at, "a key must be text; quote it if it has braces or brackets"));
                    }
                    other => (other.to_string(), false),
                },
            };
            let (event, at) = self.next()?;
            let value = self.value(event, at, depth + 1)?;
            if is_merge {
                merge(&mut object, &mut merged, value)
                    .ok_or_else(|| error(at, "`<<` takes a mapping or a list of them"))?;
                continue;
            }
            match object.entry(key) {
                serde_json::map::Entry::Vacant(entry) => drop(entry.insert(value)),
                serde_json::map::Entry::Occupied(mut entry) => {
                    let position = merged.iter().position(|key| key == entry.key());
                    merged.swap_remove(position.ok_or_else(|| error(key_at, repeated_key(entry.key())))?);
                    entry.insert(value);
                }
            }
        }
    }
}

fn too_deep(at: Marker) -> ParseError {
    error(at, super::too_deep())
}

fn merge(object: &mut Object, merged: &mut Vec<String>, source: Value) -> Option<()> {
    match source {
        Value::Array(sources) => sources.into_iter().try_for_each(|source| merge(object, merged, source)),
        Value::Object(source) => {
            for (key, value) in source {
                if !object.contains_key(&key) {
                    merged.push(key.clone());
                    object.insert(key, value);
                }
            }
            Some(())
        }
        _ => None,
    }
}

/// Roughly how many bytes a value takes in memory, and how deep it is.
fn measure(value: &Value) -> (usize, usize) {
    let add = |(size, height): (usize, usize), (more, below): (usize, usize)| (size + more, height.max(below + 1));
    let own = size_of::<Value>();
    match value {
        Value::String(text) => (own + text.len(), 0),
        Value::Array(items) => items.iter().map(measure).fold((own, 0), add),
        Value::Object(object) => {
            object.values().map(measure).fold((own + object.keys().map(String::len).sum::<usize>(), 0), add)
        }
        _ => (own, 0),
    }
}

fn is_local(tag: &Tag) -> bool {
    tag.is_custom() && tag.original().len() > 1 && !tag.original().starts_with("!!")
}

fn scalar(text: &str, style: ScalarStyle, tag: Option<&Tag>) -> Result<Value, String> {
    let is_plain = match tag {
        None => matches!(style, ScalarStyle::Plain { .. }),
        Some(tag) if is_local(tag) => {
            return Err(format!(
                "the tag `{}` has no meaning in OpenAPI; quote the value or use `$ref`",
                tag.original()
            ));
        }
        Some(tag) => tag.core_suffix().is_some_and(|suffix| suffix != "str"),
    };
    if !is_plain {
        return Ok(text.into());
    }
    Ok(match text {
        "" | "~" | "null" | "Null" | "NULL" => Value::Null,
        "true" | "True" | "TRUE" => Value::Bool(true),
        "false" | "False" | "FALSE" => Value::Bool(false),
        _ => number(text).map_or_else(|| text.into(), Value::Number),
    })
}

/// JSON has no infinity and no NaN, so `.inf` and `.nan` stay text.
fn number(text: &str) -> Option<Number> {
    if !text.starts_with(|first: char| first.is_ascii_digit() || matches!(first, '-' | '+' | '.')) {
        return None;
    }
    for (prefix, radix) in [("0x", 16), ("0o", 8)] {
        if let Some(digits) = text.strip_prefix(prefix).filter(|digits| !digits.starts_with('+')) {
            return u64::from_str_radix(digits, radix).ok().map(Number::from);
        }
    }
    let integer = text.parse::<u64>().map(Number::from).or_else(|_| text.parse::<i64>().map(Number::from));
    integer.ok().or_else(|| Number::from_f64(text.parse().ok()?))
}
