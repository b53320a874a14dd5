//! Bytes as editors save them, to text. Every file that oa-gen reads goes through [`decode`].

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Reads UTF-8, UTF-16 and Windows-1252, drops a byte-order mark, and ends every line with `\n`.
pub fn decode(bytes: &[u8]) -> String {
    let (encoding, mark_len) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked_encoding(bytes), 0));
    let bytes = &bytes[mark_len..];
    let text = if encoding == UTF_8 {
        utf8_or_windows_1252(bytes)
    } else {
        encoding.decode_without_bom_handling(bytes).0.into()
    };
    if memchr::memchr(b'\r', text.as_bytes()).is_some() { text.replace("\r\n", "\n").replace('\r', "\n") } else { text }
}

/// Like [`decode`], and makes no copy of a text that is clean already.
pub fn decode_owned(bytes: Vec<u8>) -> String {
    if Encoding::for_bom(&bytes).is_some()
        || unmarked_encoding(&bytes) != UTF_8
        || memchr::memchr(b'\r', &bytes).is_some()
    {
        return decode(&bytes);
    }
    String::from_utf8(bytes).unwrap_or_else(|error| decode(error.as_bytes()))
}

fn unmarked_encoding(bytes: &[u8]) -> &'static Encoding {
    match bytes {
        [1..=127, 0, 1..=127, 0, ..] => UTF_16LE,
        [0, 1..=127, 0, 1..=127, ..] => UTF_16BE,
        _ => UTF_8,
    }
}

/// Decided byte by byte, since an old file is often edited in both.
fn utf8_or_windows_1252(bytes: &[u8]) -> String {
    if let Ok(text) = str::from_utf8(bytes) {
        return text.to_owned();
    }
    let parts = bytes.utf8_chunks();
    parts.flat_map(|part| [part.valid().into(), WINDOWS_1252.decode_without_bom_handling(part.invalid()).0]).collect()
}

/// What to say at the line that [`foreign_line`] gives.
pub const FOREIGN_ENCODING: &str =
    "the text is in an encoding other than UTF-8, UTF-16 and Windows-1252; save it as UTF-8";

/// The first line that [`decode`] would garble. Western text has its accents among plain letters, and the old encodings
/// of other scripts fill whole words with bytes above ASCII. Which of those it is, no file says.
pub fn foreign_line(bytes: &[u8]) -> Option<u32> {
    const SHORTEST_WORD: usize = 4;
    let encoding = Encoding::for_bom(bytes).map_or_else(|| unmarked_encoding(bytes), |(encoding, _)| encoding);
    if encoding != UTF_8 || str::from_utf8(bytes).is_ok() {
        return None;
    }
    let is_foreign = |word: &[u8]| {
        word.len() >= SHORTEST_WORD && word.utf8_chunks().map(|part| part.invalid().len()).sum::<usize>() > 1
    };
    let end = if bytes.contains(&b'\n') { b'\n' } else { b'\r' };
    let index = bytes.split(|byte| *byte == end).position(|line| line.split(u8::is_ascii).any(is_foreign))?;
    Some(index as u32 + 1)
}

#[cfg(test)]
mod tests {
    use encoding_rs::{EUC_KR, GBK, SHIFT_JIS, WINDOWS_1251, WINDOWS_1252};

    use super::{decode, foreign_line};

    #[test]
    fn one_old_byte_leaves_the_rest_of_its_line_alone() {
        let bytes = ["“né”".as_bytes(), b"\xe9"].concat();
        assert_eq!((decode(&bytes).as_str(), foreign_line(&bytes)), ("“né”é", None));
    }

    #[test]
    fn other_scripts_are_told_from_western_text() {
        for (encoding, text) in
            [(WINDOWS_1251, "Заказ"), (GBK, "订单列表"), (EUC_KR, "주문 목록"), (SHIFT_JIS, "ちゅうもん")]
        {
            assert_eq!(foreign_line(&encoding.encode(&format!("a\r\n{text}")).0), Some(2), "{text}");
            assert_eq!(foreign_line(text.as_bytes()), None);
        }
        assert_eq!(foreign_line(&WINDOWS_1252.encode("«\u{a0}Été créé\u{a0}» Größe, informações").0), None);
    }
}
