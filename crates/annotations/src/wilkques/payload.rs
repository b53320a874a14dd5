//! The JSON or YAML between a tag's brackets.

use oa_api::{Code, Diagnostic};
use oa_openapi::Syntax;
use oa_php::{Doc, Location};

use crate::Fragment;

/// Each `@name(...)` of a docblock.
pub(crate) fn read(doc: Option<&Doc>, name: &str, diagnostics: &mut Vec<Diagnostic>) -> Vec<Fragment> {
    let Some(doc) = doc else { return Vec::new() };
    let mut found = Vec::new();
    for tag in doc.tags().iter().filter(|tag| tag.name == name) {
        let Some(opened) = tag.body.strip_prefix('(').filter(|opened| !is_doctrine(opened)) else { continue };
        let start = Location { line: tag.line, ..doc.location };
        let Some((inside, _)) = opened.rsplit_once(')') else {
            let problem = Diagnostic::warning(Code::InvalidAnnotation, format!("`@{name}(` is never closed"));
            diagnostics.push(problem.at(start).remedy("add `)` after its JSON or YAML"));
            continue;
        };
        let is_json = Syntax::of_text(inside) == Syntax::Json;
        let text = if is_json { without_comments(inside) } else { aligned(inside) };
        match oa_openapi::parse(&text, None) {
            Ok(value) if value.is_object() || value.is_array() => found.push(Fragment::new(value, text, start)),
            Ok(_) => {}
            Err(error) => {
                let (syntax, remedy) = match is_json {
                    true => ("JSON", "check the commas, quotes and brackets"),
                    false => ("YAML", "line up the keys of each level, and quote text that holds `: `"),
                };
                let line = tag.line + error.line.saturating_sub(1).min(inside.matches('\n').count() as u32);
                let message = format!("`@{name}` is left out, as its {syntax} is invalid: {}", error.message);
                let problem = Diagnostic::warning(Code::InvalidAnnotation, message);
                diagnostics.push(problem.at(Location { line, ..start }).remedy(remedy));
            }
        }
    }
    found
}

/// `@Response(200, ...)`, `@Path("/a")` and `@Request(name="a")` are other tools'.
fn is_doctrine(opened: &str) -> bool {
    let text = opened.trim_start();
    let after_word = text.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_').trim_start();
    let is_quoted_key =
        text.strip_prefix('"').and_then(|rest| rest.split_once('"')).is_some_and(|(_, rest)| rest.starts_with(':'));
    after_word.starts_with(['=', ',', ')', '@']) || (text.starts_with('"') && !is_quoted_key)
}

/// JSON without its `//` comments, line for line.
fn without_comments(json: &str) -> String {
    let code_of = |line: &'_ str| {
        let (mut is_quoted, mut is_escaped) = (false, false);
        for (at, byte) in line.bytes().enumerate() {
            match byte {
                _ if is_escaped => is_escaped = false,
                b'\\' => is_escaped = is_quoted,
                b'"' => is_quoted = !is_quoted,
                b'/' if !is_quoted && line[at..].starts_with("//") => return line[..at].to_owned(),
                _ => {}
            }
        }
        line.to_owned()
    };
    json.lines().map(code_of).collect::<Vec<_>>().join("\n")
}

/// YAML that starts on the tag's own line has lost its first indentation.
fn aligned(yaml: &str) -> String {
    let Some((first, rest)) = yaml.split_once('\n').filter(|(first, _)| !first.trim().is_empty()) else {
        return yaml.to_owned();
    };
    let indentation = |line: &str| line.len() - line.trim_start_matches(' ').len();
    let shared = rest.lines().filter(|line| !line.trim().is_empty()).map(indentation).min().unwrap_or(0);
    let opens_block = first.trim_end().ends_with(':');
    format!("{}{}\n{rest}", " ".repeat(if opens_block { 0 } else { shared }), first.trim_start())
}
