//! From JSON pointers back to lines.

use granit_parser::{Event, Parser};
use rustc_hash::FxHashMap;

use crate::pointer;

/// The line of every value in a YAML or JSON text.
#[derive(Debug, Default)]
pub struct Lines(FxHashMap<String, u32>);

enum Next {
    Item(usize),
    Key,
    Value,
}

impl Lines {
    pub fn new(text: &str) -> Self {
        let mut lines = FxHashMap::default();
        scan(text, &mut |at, line, _| {
            lines.entry(at.to_owned()).or_insert(line);
        });
        Self(lines)
    }

    /// The line on which the value at `pointer` is named, or else the line of its nearest ancestor.
    pub fn of(&self, pointer: &str) -> Option<u32> {
        let pointer = pointer.strip_prefix('#').unwrap_or(pointer);
        std::iter::successors(Some(pointer), |at| pointer::parent(at)).find_map(|at| self.0.get(at).copied())
    }
}

/// Calls `visit` with the pointer and line of each key and value, and with the text of each scalar value.
/// JSON is read as YAML, of which it is a subset.
pub(crate) fn scan(text: &str, visit: &mut dyn FnMut(&str, u32, Option<&str>)) {
    let mut at = String::new();
    let mut open: Vec<(usize, Next)> = Vec::new();
    for (event, span) in Parser::new_from_str(text).map_while(Result::ok) {
        if matches!(event, Event::SequenceEnd { .. } | Event::MappingEnd { .. }) {
            open.pop();
        }
        if !event.is_node() {
            continue;
        }
        let mut scalar = event.scalar().map(|(text, _)| text);
        match open.last_mut() {
            Some((length, Next::Item(index))) => {
                at.truncate(*length);
                pointer::push_index(&mut at, *index);
                *index += 1;
            }
            Some((length, next @ Next::Key)) => {
                at.truncate(*length);
                pointer::push(&mut at, scalar.take().unwrap_or_default());
                *next = Next::Value;
            }
            Some((_, next)) => *next = Next::Key,
            None => {}
        }
        visit(&at, span.start.line() as u32, scalar);
        match event {
            Event::SequenceStart { .. } => open.push((at.len(), Next::Item(0))),
            Event::MappingStart { .. } => open.push((at.len(), Next::Key)),
            _ => {}
        }
    }
}
