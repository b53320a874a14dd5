//! A comment's lines without its delimiters and margin.

use crate::syntax::line_breaks;

/// `raw` may hold several comments.
pub(super) fn split(mut raw: &str, mut number: u32) -> Vec<(u32, &str)> {
    let mut lines = Vec::new();
    loop {
        let comment = raw.trim_start();
        number += line_breaks(&raw[..raw.len() - comment.len()]);
        if comment.is_empty() {
            return lines;
        }
        if let Some(opened) = comment.strip_prefix("/*") {
            let inside;
            (inside, raw) = opened.split_once("*/").unwrap_or((opened, ""));
            add_block(inside, number, &mut lines);
            number += line_breaks(inside);
        } else {
            let line;
            (line, raw) = comment.split_at(comment.find('\n').unwrap_or(comment.len()));
            lines.push((number, without_space(line.trim_start_matches(['/', '#'])).trim_end()));
        }
    }
}

fn add_block<'a>(inside: &'a str, first_number: u32, lines: &mut Vec<(u32, &'a str)>) {
    // Stars that only decorate the delimiters: `/***` and ` **/`.
    let inside = inside.trim_start_matches('*');
    let undecorated = inside.trim_end_matches('*');
    let inside = if undecorated.ends_with(char::is_whitespace) { undecorated } else { inside };

    let (first, rest) = inside.split_once('\n').unwrap_or((inside, ""));
    if !first.trim().is_empty() {
        lines.push((first_number, first.trim()));
    }
    let rest = rest.trim_end_matches([' ', '\t']);
    let filled = || rest.lines().filter(|line| !line.trim().is_empty());
    let is_starred = |line: &&str| line.trim_start().starts_with('*');
    // Without a margin, a star at the start of a line is a bullet.
    let has_margin = filled().next().is_some_and(|line| is_starred(&line))
        || filled().filter(is_starred).count() * 2 > filled().count();
    let indentation = |line: &str| line.len() - line.trim_start_matches([' ', '\t']).len();
    let shared_indentation = match filled().find(is_starred).filter(|_| has_margin) {
        Some(starred) => indentation(starred) + "* ".len(),
        None => filled().map(indentation).min().unwrap_or(0),
    };
    let mut after_stars =
        filled().filter_map(|line| line.trim_start().strip_prefix('*')).filter(|text| !text.is_empty());
    let has_tab_in_margin = after_stars.next().is_some_and(|text| text.starts_with('\t'));
    for (number, line) in (first_number + 1..).zip(rest.lines()) {
        let text = match line.trim_start().strip_prefix('*') {
            Some(rule) if rule.trim_end().bytes().all(|byte| byte == b'*') => "",
            Some(text) if has_margin && has_tab_in_margin && text.starts_with('\t') => &text[1..],
            Some(text) if has_margin => without_space(text),
            _ => &line[indentation(line).min(shared_indentation)..],
        };
        lines.push((number, text.trim_end()));
    }
}

fn without_space(text: &str) -> &str {
    text.strip_prefix(' ').unwrap_or(text)
}
