//! Paths with parts that are only known at run time, and the config key that fills them in.

use indexmap::IndexMap;
use oa_api::{Code, Diagnostic, Omission};
use oa_eval::{Machine, Text, Value};
use oa_php::Name;

/// What stands for a hole in the keys of `run-time-paths`.
const WILDCARD: &str = "*";

/// With a leading slash. A value of which nothing is known is one hole.
pub(crate) fn spelling(path: &Value) -> String {
    format!("/{}", path.as_partial().unwrap_or(Text::HOLE_TEXT).trim_start_matches('/'))
}

pub(crate) fn known_start(spelling: &str) -> &str {
    spelling.split(Text::HOLE).next().unwrap_or_default()
}

pub(crate) fn without_unknown_segments(spelling: &str) -> String {
    spelling.split('/').filter(|segment| *segment != Text::HOLE_TEXT).collect::<Vec<_>>().join("/")
}

/// Up to the end of the segment that has the last hole.
fn unsettled_start(spelling: &str) -> &str {
    let last = spelling.rfind(Text::HOLE).unwrap_or(0);
    spelling[last..].find('/').map_or(spelling, |length| &spelling[..last + length])
}

/// Replaces the start of the path by what the longest key that fits it gives.
pub(crate) fn settled(machine: &mut Machine, path: &Value, starts: &IndexMap<String, String>) -> Value {
    path.map_members(|member| {
        let spelling = spelling(member);
        let written = spelling.replace(Text::HOLE, WILDCARD);
        let fitting = starts.iter().filter(|(key, _)| {
            written.strip_prefix(key.as_str()).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
        });
        match fitting.max_by_key(|(key, _)| key.len()).filter(|_| !member.is_constant()) {
            Some((key, start)) => {
                let rest: String = spelling.chars().skip(key.chars().count()).collect();
                machine.string(&format!("/{}", [start.trim_end_matches('/'), &rest].concat().trim_start_matches('/')))
            }
            None => member.clone(),
        }
    })
}

pub(crate) fn problem(spelling: &str) -> Diagnostic {
    let message = format!("the route `{}` is left out: its path is only known at run time", shown(spelling));
    Diagnostic::warning(Code::UnresolvedRoute, message).remedy(remedy(unsettled_start(spelling)))
}

pub(crate) fn remedy(start: &str) -> String {
    let start = unsettled_start(start);
    let (key, value) = (start.replace(Text::HOLE, WILDCARD), start.replace(Text::HOLE, "VALUE"));
    format!("say what it is in oa-gen.yaml: `run-time-paths: {{'{key}': '{value}'}}`")
}

fn shown(spelling: &str) -> String {
    spelling.replace(Text::HOLE, "…")
}

/// One unknown prefix costs a whole group of routes, which then share one warning. Each comes with its spelling.
pub(crate) fn grouped(omissions: Vec<(Omission, Option<String>)>) -> Vec<Omission> {
    let mut groups: IndexMap<(String, Option<Name>, bool), Vec<Omission>> = IndexMap::new();
    let mut all = Vec::new();
    for (omission, spelling) in omissions {
        match spelling {
            Some(spelling) => {
                let file = omission.problem.location.map(|place| place.file);
                groups
                    .entry((unsettled_start(&spelling).to_owned(), file, omission.is_api))
                    .or_default()
                    .push(omission);
            }
            None => all.push(omission),
        }
    }
    for ((start, ..), group) in groups {
        let mut problem = group[0].problem.clone();
        if group.len() > 1 {
            let (count, start) = (group.len(), shown(&start));
            problem.message =
                format!("{count} routes under `{start}` are left out: that prefix is only known at run time");
        }
        all.extend(group.into_iter().map(|omission| Omission { problem: problem.clone(), ..omission }));
    }
    all
}
