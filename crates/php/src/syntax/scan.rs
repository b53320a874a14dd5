//! Where a name, string, comment or block ends. Each function gives `None` if it never does.

use memchr::{memchr, memchr2, memchr3, memmem};

use crate::limits::INTERPOLATION_DEPTH;

pub fn is_name_start(byte: u8) -> bool {
    byte.is_ascii_alphabetic() || byte == b'_' || byte >= 0x80
}

pub fn is_name_part(byte: u8) -> bool {
    is_name_start(byte) || byte.is_ascii_digit()
}

pub fn run_end(bytes: &[u8], mut at: usize, belongs: impl Fn(u8) -> bool) -> usize {
    while at < bytes.len() && belongs(bytes[at]) {
        at += 1;
    }
    at
}

pub fn name_end(bytes: &[u8], at: usize) -> usize {
    run_end(bytes, at, is_name_part)
}

pub fn is_blank(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t')
}

pub fn line_breaks(text: impl AsRef<[u8]>) -> u32 {
    memchr::memchr_iter(b'\n', text.as_ref()).count() as u32
}

/// `at` is on the opening quote.
pub fn quoted_end(bytes: &[u8], at: usize) -> Option<usize> {
    nested_quoted_end(bytes, at, 0)
}

fn nested_quoted_end(bytes: &[u8], mut at: usize, depth: usize) -> Option<usize> {
    let quote = bytes[at];
    let interpolates = quote != b'\'' && depth < INTERPOLATION_DEPTH;
    at += 1;
    loop {
        at += memchr3(quote, b'\\', b'$', bytes.get(at..)?)?;
        at = match bytes[at] {
            b'\\' if bytes[at + 1..].starts_with(b"{$") => at + 3,
            b'\\' => at + 2,
            b'$' if interpolates && bytes[at - 1] == b'{' => nested_block_end(bytes, at, depth + 1)? + 1,
            b'$' if interpolates && bytes.get(at + 1) == Some(&b'{') => nested_block_end(bytes, at + 2, depth + 1)? + 1,
            b'$' => at + 1,
            _ => return Some(at + 1),
        };
    }
}

/// Whether a quoted string over several lines ends where it seems that another begins, or inside a word.
pub fn has_lost_its_quote(bytes: &[u8], start: usize, end: usize) -> bool {
    let quote = bytes[start];
    if !matches!(quote, b'\'' | b'"') || memchr(b'\n', &bytes[start..end]).is_none() {
        return false;
    }
    let after = &bytes[end..memchr(b'\n', &bytes[end..]).map_or(bytes.len(), |length| end + length)];
    let goes_on = matches!(after.trim_ascii_start(), [] | [b'.' | b',' | b';' | b')' | b']', ..]);
    after.first().copied().is_some_and(is_name_part) || (!goes_on && memchr::memchr_iter(quote, after).count() % 2 == 1)
}

/// The label of the heredoc or nowdoc that starts at `at`, and the line break that follows it.
pub fn heredoc_label(bytes: &[u8], at: usize) -> Option<(&[u8], usize)> {
    if !bytes[at..].starts_with(b"<<<") {
        return None;
    }
    let is_quote = |byte| matches!(byte, b'\'' | b'"');
    let start = run_end(bytes, run_end(bytes, at + 3, is_blank), is_quote);
    let end = name_end(bytes, start);
    let line_end = run_end(bytes, run_end(bytes, end, is_quote), is_blank);
    (end > start && bytes.get(line_end) == Some(&b'\n')).then(|| (&bytes[start..end], line_end))
}

pub fn heredoc_end(bytes: &[u8], label: &[u8], mut line_end: usize) -> Option<usize> {
    loop {
        let start = run_end(bytes, line_end + 1, is_blank);
        let end = name_end(bytes, start);
        if &bytes[start..end] == label {
            return Some(end);
        }
        line_end = end + memchr(b'\n', &bytes[end..])?;
    }
}

pub fn line_comment_end(bytes: &[u8], mut at: usize) -> usize {
    while let Some(offset) = memchr2(b'\n', b'?', &bytes[at..]) {
        at += offset;
        if bytes[at] == b'\n' || bytes.get(at + 1) == Some(&b'>') {
            return at;
        }
        at += 1;
    }
    bytes.len()
}

pub fn block_comment_end(bytes: &[u8], at: usize) -> Option<usize> {
    let inside = bytes.get(at + 3..)?;
    memchr::memchr_iter(b'/', inside)
        .map(|slash| at + 3 + slash)
        .find(|slash| bytes[slash - 1] == b'*')
        .map(|slash| slash + 1)
}

/// The start of the next `<?php`, `<?=` or `<?`.
pub fn html_end(bytes: &[u8], at: usize) -> Option<usize> {
    memmem::find_iter(&bytes[at..], b"<?").map(|offset| at + offset).find(|tag| !bytes[tag + 2..].starts_with(b"xml"))
}

/// The `}` that closes the block whose contents start at `at`.
pub fn block_end(bytes: &[u8], at: usize) -> Option<usize> {
    nested_block_end(bytes, at, 0)
}

fn nested_block_end(bytes: &[u8], mut at: usize, depth: usize) -> Option<usize> {
    let mut open = 0_usize;
    loop {
        at = run_end(bytes, at, |byte| !matches!(byte, b'{' | b'}' | b'\'' | b'"' | b'`' | b'/' | b'#' | b'<' | b'?'));
        at = match bytes[at..] {
            [] => return None,
            [b'}', ..] if open == 0 => return Some(at),
            [b'}', ..] => {
                open -= 1;
                at + 1
            }
            [b'{', ..] => {
                open += 1;
                at + 1
            }
            [b'\'' | b'"' | b'`', ..] => nested_quoted_end(bytes, at, depth)?,
            [b'/', b'*', ..] => block_comment_end(bytes, at)?,
            [b'#', b'[', ..] if is_attribute(bytes, at) => at + 2,
            [b'/', b'/', ..] | [b'#', ..] => line_comment_end(bytes, at),
            [b'?', b'>', ..] => html_end(bytes, at)? + 2,
            _ => match heredoc_label(bytes, at) {
                Some((label, line_end)) => heredoc_end(bytes, label, line_end)?,
                None => at + 1,
            },
        };
    }
}

/// Before PHP 8, `#[` began a comment. One that goes on with something other than a name still does.
pub fn is_attribute(bytes: &[u8], at: usize) -> bool {
    let first = run_end(bytes, at + 2, |byte| byte.is_ascii_whitespace());
    bytes.get(first).is_some_and(|&byte| is_name_start(byte) || matches!(byte, b'\\' | b'/'))
}

pub fn number_end(bytes: &[u8], at: usize) -> usize {
    if let [b'0', b'x' | b'X' | b'b' | b'B' | b'o' | b'O', ..] = bytes[at..] {
        return run_end(bytes, at + 2, |byte| byte.is_ascii_hexdigit() || byte == b'_');
    }
    let digits_end = |from| run_end(bytes, from, |byte| byte.is_ascii_digit() || byte == b'_');
    let mut end = digits_end(at);
    if bytes.get(end) == Some(&b'.') {
        end = digits_end(end + 1);
    }
    match bytes[end..] {
        [b'e' | b'E', b'0'..=b'9', ..] | [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => digits_end(end + 2),
        _ => end,
    }
}

/// Where a function's body ends, going by layout alone: for files whose braces or quotes do not pair up.
/// Gives the end of the contents, and the place to go on from.
pub fn indented_block_end(bytes: &[u8], keyword: usize, contents: usize) -> Option<(usize, usize)> {
    let mut line_end = contents + memchr(b'\n', &bytes[contents..])?;
    if let Some(close) = block_end(&bytes[..line_end], contents) {
        return Some((close, close + 1));
    }
    let line_start = memchr::memrchr(b'\n', &bytes[..keyword]).map_or(0, |line_break| line_break + 1);
    let indentation = run_end(bytes, line_start, is_blank) - line_start;
    loop {
        let start = run_end(bytes, line_end + 1, is_blank);
        let own_indentation = start - line_end - 1;
        if own_indentation <= indentation {
            match (bytes.get(start)?, &bytes[start..name_end(bytes, start)]) {
                (b'}', _) if own_indentation == indentation => return Some((start, start + 1)),
                (b'}', _) | (_, b"public" | b"protected" | b"private" | b"function") => {
                    return Some((line_end, line_end));
                }
                _ => {}
            }
        }
        line_end = start + memchr(b'\n', &bytes[start..])?;
    }
}
