//! A request's path, and what has been read of its input. `stubs/foundation/natives.php` describes each function.

use oa_eval::{Runtime, Text, Value, name};

pub(crate) fn register(runtime: &mut Runtime) {
    runtime.define("OaGen\\Laravel\\beginAction", |machine, _| {
        let earlier = machine.record.observations.iter_mut().map(|observation| &mut observation.probe.source);
        earlier.filter(|source| **source == "input").for_each(|source| *source = name!("ambient"));
        Value::Null
    });
    runtime.define("OaGen\\Laravel\\forgetInput", |machine, args| {
        let (key, reads) = (args.get(0).as_name(), &mut machine.record.observations);
        let count = reads.len();
        reads.retain(|read| read.probe.source != "input" || read.probe.path.first().copied() != key);
        (reads.len() < count).into()
    });
    runtime.define("OaGen\\Laravel\\filledPath", |machine, args| {
        args.get(0).as_str().map_or(Value::STRING, |uri| machine.string(&with_holes(uri)))
    });
    runtime.define("OaGen\\Laravel\\pathMatches", |_, args| {
        let (Some(uri), true) = (args.get(0).as_str(), args.get(1).is_constant()) else { return Value::BOOL };
        let answers: Vec<_> = args.get(1).names().iter().map(|pattern| matches(&with_holes(uri), pattern)).collect();
        Value::Bool(if answers.contains(&Some(true)) {
            Some(true)
        } else {
            (!answers.contains(&None)).then_some(false)
        })
    });
}

fn with_holes(uri: &str) -> String {
    let parts = uri.trim_start_matches('/').split('{');
    let fixed: Vec<_> = parts.map(|part| part.split_once('}').map_or(part, |(_, after)| after)).collect();
    fixed.join(&Text::HOLE.to_string())
}

/// `None` where it depends on the path's variables.
fn matches(path: &str, pattern: &str) -> Option<bool> {
    let mut pieces = pattern.split('*');
    let mut rest = path.strip_prefix(pieces.next()?);
    for piece in pieces.clone().take(pieces.clone().count().saturating_sub(1)) {
        rest = rest.and_then(|rest| Some(rest.split_once(piece)?.1));
    }
    if rest.is_some_and(|rest| pieces.next_back().map_or(rest.is_empty(), |end| rest.ends_with(end))) {
        return Some(true);
    }
    let (fixed, wanted) = (path.split(Text::HOLE).next()?, pattern.split('*').next()?);
    (fixed == path || !(fixed.starts_with(wanted) || wanted.starts_with(fixed))).then_some(false)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pattern_is_undecided_only_where_a_variable_settles_it() {
        let path = with_holes("api/books/{book}/pages");
        assert_eq!(matches(&path, "api/*"), Some(true));
        assert_eq!(matches(&path, "*/books/*/pages"), Some(true));
        assert_eq!(matches(&path, "admin/*"), Some(false));
        assert_eq!(matches(&path, "api/books/7/pages"), None);
        assert_eq!(matches("api", "api/*"), Some(false));
    }
}
