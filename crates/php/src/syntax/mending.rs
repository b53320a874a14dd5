//! Blanks out the parts of a broken file that would take their neighbours with them. Every line keeps its number.

use std::ops::Range;
use std::sync::Arc;

use super::{Fault, Kind, Tree, line_breaks};

const CLASS_WORDS: [&str; 4] = ["class", "trait", "interface", "enum"];
const MEMBER_WORDS: [&str; 9] =
    ["public", "protected", "private", "function", "const", "static", "abstract", "final", "var"];

pub struct Mended {
    pub text: Arc<str>,
    pub faults: Vec<Fault>,
}

/// Keeps the first side of each merge conflict.
pub fn without_conflicts(source: &str) -> Option<Mended> {
    let find = |marker: &str, from: usize| {
        Some(from + memchr::memmem::find(&source.as_bytes()[from..], marker.as_bytes())? + 1)
    };
    let line_end = |start: usize| source[start..].find('\n').map_or(source.len(), |length| start + length);
    let conflict = |from: usize| {
        let start = find("\n<<<<<<< ", from)?;
        let middle = find("\n=======\n", start)?;
        Some((start, middle..line_end(find("\n>>>>>>> ", middle)?)))
    };
    let (mut blanks, mut faults, mut done, mut line) = (Vec::new(), Vec::new(), 0, 1);
    while let Some((start, theirs)) = conflict(done) {
        line += line_breaks(&source[done..start]);
        faults.push(Fault::syntax(line, "a merge conflict starts here, and only its first side is read"));
        (done, line) = (theirs.end, line + line_breaks(&source[start..theirs.end]));
        blanks.extend([start..line_end(start), theirs]);
    }
    blanked(source, &blanks, faults)
}

/// Finds the members of classes by their indentation, and reads each by itself.
pub fn without_broken_members(source: &str) -> Option<Mended> {
    let (mut blanks, mut faults) = (Vec::new(), Vec::new());
    for Member { bytes, line, indentation } in members(source) {
        let text = &source[bytes.clone()];
        let alone = format!("<?php class A {{\n{text}{indentation}public function last() {{}}\n}}");
        let tree = Tree::of_file(&alone);
        let Some(first) = tree.faults().iter().min_by_key(|fault| fault.line) else { continue };
        if !leaves_its_class_whole(&tree) {
            let offset = first.line.saturating_sub(2).min(line_breaks(text.trim_end()));
            faults.push(Fault { kind: first.kind, line: line + offset, message: first.message.clone() });
            blanks.push(bytes);
        }
    }
    blanked(source, &blanks, faults)
}

fn leaves_its_class_whole(tree: &Tree) -> bool {
    let members = tree.root().children_in(Kind::ClassDeclaration).flat_map(|part| part.children());
    let last = members.last().and_then(|method| method.child_of(Kind::Name));
    tree.count(Kind::Error) == 0 && last.is_some_and(|name| name.text() == "last")
}

/// With the comments and attributes above it.
struct Member<'s> {
    bytes: Range<usize>,
    line: u32,
    indentation: &'s str,
}

fn members(source: &str) -> Vec<Member<'_>> {
    let mut members: Vec<Member> = Vec::new();
    // The indentation of the open class, and whether the last member belongs to it and has had its first keyword.
    let (mut class, mut is_open, mut is_named, mut end) = (None, false, false, 0);
    for (line, text) in (1..).zip(source.split_inclusive('\n')) {
        let (start, code) = (end, text.trim_start_matches([' ', '\t']));
        let indentation = &text[..text.len() - code.len()];
        end += text.len();
        let mut words = code.split([' ', '\t', '\n']);
        let Some(outer) = class else {
            let keyword = words.find(|word| !matches!(*word, "abstract" | "final" | "readonly"));
            class = keyword.is_some_and(|word| CLASS_WORDS.contains(&word)).then_some(indentation.len());
            continue;
        };
        if indentation.len() <= outer && code.starts_with('}') {
            (class, is_open) = (None, false);
            continue;
        }
        let is_keyword = words.next().is_some_and(|word| MEMBER_WORDS.contains(&word));
        let is_in_step = members.last().filter(|_| is_open).is_none_or(|last| last.indentation == indentation);
        if is_in_step && indentation.len() > outer && (is_keyword || code.starts_with("/*") || code.starts_with("#[")) {
            members.extend((is_named || !is_open).then_some(Member { bytes: start..end, line, indentation }));
            (is_open, is_named) = (true, is_keyword);
        }
        members.last_mut().filter(|_| is_open).into_iter().for_each(|last| last.bytes.end = end);
    }
    members
}

fn blanked(source: &str, blanks: &[Range<usize>], faults: Vec<Fault>) -> Option<Mended> {
    blanks.first()?;
    let (mut text, mut done) = (String::with_capacity(source.len()), 0);
    for blank in blanks {
        text.push_str(&source[done..blank.start]);
        text.extend(source[blank.clone()].matches('\n'));
        done = blank.end;
    }
    Some(Mended { text: (text + &source[done..]).into(), faults })
}
