//! `multipart/form-data`, as it was recorded.

use memchr::memmem;

use crate::endpoint::essence;
use crate::fields::Field;

/// A recorder may have rewritten the line ends, so a bare `\n` is taken too.
pub(crate) fn parse<'e>(content_type: &str, body: &'e [u8]) -> Result<Vec<Field<'e>>, &'static str> {
    let boundary = parameter(content_type, "boundary").ok_or("its `Content-Type` names no boundary")?;
    let delimiter = format!("--{boundary}");
    let is_delimiter = |start: &usize| {
        let after = body.get(start + delimiter.len());
        (*start == 0 || body[start - 1] == b'\n') && after.is_none_or(|byte| b"-\r\n \t".contains(byte))
    };
    let starts: Vec<usize> = memmem::find_iter(body, delimiter.as_bytes()).filter(is_delimiter).collect();
    let last = starts.last().ok_or("its boundary does not appear in it")?;
    if !body[last + delimiter.len()..].starts_with(b"--") {
        return Err("it ends before its closing boundary");
    }
    starts.windows(2).map(|ends| part(&body[ends[0] + delimiter.len()..ends[1]])).collect()
}

fn part(bytes: &[u8]) -> Result<Field<'_>, &'static str> {
    let (mut name, mut content_type) = (None, None);
    let mut offset = 0;
    for (index, line) in bytes.split_inclusive(|byte| *byte == b'\n').enumerate() {
        offset += line.len();
        // The first line is what is left of the delimiter's.
        if index > 0 && line.trim_ascii().is_empty() {
            break;
        }
        match String::from_utf8_lossy(line).split_once(':') {
            Some((header, value)) if header.eq_ignore_ascii_case("content-disposition") => {
                name = parameter(value, "name").map(str::to_owned);
            }
            Some((header, value)) if header.eq_ignore_ascii_case("content-type") => content_type = Some(essence(value)),
            _ => {}
        }
    }
    let value = bytes[offset..].strip_suffix(b"\n").unwrap_or(&bytes[offset..]);
    let value = String::from_utf8_lossy(value.strip_suffix(b"\r").unwrap_or(value));
    Ok(Field { name: name.ok_or("one of its parts has no name")?.into(), value, content_type })
}

/// A parameter of a header, such as `name` in `form-data; name="photo"`.
fn parameter<'h>(header: &'h str, wanted: &str) -> Option<&'h str> {
    let mut is_quoted = false;
    let mut parameters = header.split(|letter| {
        is_quoted ^= letter == '"';
        letter == ';' && !is_quoted
    });
    parameters.find_map(|parameter| {
        let (name, value) = parameter.split_once('=')?;
        name.trim().eq_ignore_ascii_case(wanted).then(|| value.trim().trim_matches('"'))
    })
}
