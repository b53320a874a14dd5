//! The many ways in which routers spell a path's variables.

use std::sync::LazyLock;

use oa_shared::RoutePattern;
use regex::Regex;

/// `:id`, `@id`, `<id>`, `<id:\d+>` and `[i:id]`.
static PLACEHOLDER: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"^(?:[:@]([A-Za-z_]\w*)|<(\w+)(?::([^>]+))?>|\[([iah*]*):(\w+)\])")
        .unwrap_or_else(|error| unreachable!("{error}"))
});

/// A group without a name takes that of the action's parameter in its place.
pub(crate) fn parse(text: &str, parameters: &[&str]) -> RoutePattern {
    let mut rest = text;
    let (mut plain, mut count, mut optional) = (String::new(), 0, 0);
    while let Some(first) = rest.chars().next() {
        let starts_segment = plain.is_empty() || plain.ends_with(['/', '-', '.', '[']);
        let variable = match first {
            '{' => enclosed(rest, b'{', b'}').map(|inner| (inner.len() + 2, inner.to_owned())),
            '(' => enclosed(rest, b'(', b')').map(|inner| (inner.len() + 2, group(inner, parameters, count))),
            ':' | '@' if !starts_segment => None,
            _ => placeholder(rest),
        };
        let Some((length, variable)) = variable else {
            plain.extend(Some(first).filter(|first| *first != '\\'));
            rest = &rest[first.len_utf8()..];
            continue;
        };
        rest = &rest[length..];
        let marked = variable.strip_suffix('?').filter(|name| !name.contains(':'));
        if marked.is_some() || rest.starts_with('?') {
            plain.insert(plain.strip_suffix('/').unwrap_or(&plain).len(), '[');
            optional += 1;
        }
        rest = rest.strip_prefix('?').unwrap_or(rest);
        plain.push_str(&format!("{{{}}}", marked.unwrap_or(&variable)));
        count += 1;
    }
    let plain = plain.strip_suffix("/?").unwrap_or(&plain);
    RoutePattern::parse(&format!("{plain}{}", "]".repeat(optional)))
}

/// A path that is written as a regular expression, without its delimiters and anchors.
pub(crate) fn without_anchors(text: &str) -> &str {
    let delimited = ['#', '~'].into_iter().find_map(|mark| Some(text.strip_prefix(mark)?.rsplit_once(mark)?.0));
    delimited.unwrap_or(text).trim_start_matches('^').trim_end_matches('$')
}

fn enclosed(text: &str, open: u8, close: u8) -> Option<&str> {
    let mut depth = 0;
    let end = text.bytes().position(|byte| {
        depth += i32::from(byte == open) - i32::from(byte == close);
        depth == 0
    })?;
    text.get(1..end)
}

fn group(inner: &str, parameters: &[&str], position: usize) -> String {
    let named = inner.strip_prefix("?P<").or(inner.strip_prefix("?<")).and_then(|rest| rest.split_once('>'));
    let unnamed = parameters.get(position).map_or_else(|| format!("part{}", position + 1), |name| (*name).to_owned());
    let (name, regex) = named.unwrap_or((&unnamed, inner));
    match regex {
        ":num" => format!(r"{name}:\d+"),
        ":any" | ":segment" | "[^/]+" => name.to_owned(),
        _ => format!("{name}:{regex}"),
    }
}

fn placeholder(text: &str) -> Option<(usize, String)> {
    let found = PLACEHOLDER.captures(text)?;
    let name = found.get(1).or(found.get(2)).or(found.get(5))?.as_str();
    let of_kind = found.get(4).map(|kind| if kind.as_str() == "i" { r"\d+" } else { "" });
    let regex = found.get(3).map(|regex| regex.as_str()).or(of_kind).unwrap_or("");
    Some((found[0].len(), format!("{name}:{regex}")))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_spelling_of_a_number_gives_one_route() {
        let expected = RoutePattern::parse(r"/rooms/{id:\d+}/door");
        for text in [r"<id:\d+>", "[i:id]", r"(?P<id>\d+)", r"(\d+)", "(:num)", r"{id:\d+}"] {
            assert_eq!(parse(&format!("/rooms/{text}/door"), &["id"]), expected, "{text}");
        }
        assert_eq!(parse(without_anchors(r"#^\/rooms\/(\d+)\/door/?$#i"), &["id"]), expected);
    }

    #[test]
    fn a_question_mark_makes_a_variable_optional() {
        for text in ["/rooms/:id?", "/rooms/{id?}", "/rooms[/{id}]"] {
            assert_eq!(parse(text, &[]), RoutePattern::parse("/rooms[/{id}]"), "{text}");
        }
    }

    #[test]
    fn a_colon_inside_a_segment_is_text() {
        assert_eq!(parse("/rooms:search", &[]).path, "/rooms:search");
    }
}
