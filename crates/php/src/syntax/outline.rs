//! The names that a file declares, found by the lexer alone.

use super::{Lexer, TokenKind, scan};
use crate::Name;
use crate::name::qualify;

#[derive(Debug, Default, PartialEq)]
pub struct Outline {
    pub classes: Vec<Name>,
    pub functions: Vec<Name>,
    pub constants: Vec<Name>,
    /// The paths of `require __DIR__ . '/path'`, relative to the file's folder.
    pub requires: Vec<String>,
}

impl Outline {
    pub fn of(source: &str) -> Self {
        let mut outline = Self::default();
        let mut lexer = Lexer::file(source);
        let mut namespace = "";
        let mut previous = "";
        let mut skips_blocks = true;
        let mut awaits_body = false;
        while let Some(token) = lexer.next_code() {
            let text = lexer.text(token);
            let is = |keyword: &str| text.eq_ignore_ascii_case(keyword);
            if token.kind != TokenKind::Word {
                if text == "{" && awaits_body && skips_blocks {
                    match scan::block_end(source.as_bytes(), token.end) {
                        Some(end) => drop(lexer.take_until(end, TokenKind::Body)),
                        None => skips_blocks = false,
                    }
                }
                awaits_body &= !matches!(text, "{" | ";");
            } else if matches!(previous, "->" | "?->" | "::") || previous.eq_ignore_ascii_case("use") {
                // A member or an import, whatever it is called.
            } else if is("namespace") {
                namespace = next_word(&lexer).unwrap_or("");
            } else if is("class") || is("interface") || is("trait") || is("enum") {
                let name = next_word(&lexer).filter(|_| !previous.eq_ignore_ascii_case("new"));
                outline.classes.extend(name.map(|name| qualify(namespace, name)));
                awaits_body = true;
            } else if is("function") {
                outline.functions.extend(next_word(&lexer).map(|name| qualify(namespace, name)));
                awaits_body = true;
            } else if lexer.ahead().starts_with(b"=") && (previous.eq_ignore_ascii_case("const") || previous == ",") {
                outline.constants.push(qualify(namespace, text));
            } else if is("define") || is("\\define") {
                let mut ahead = lexer.clone();
                let name = ahead.next_code().and_then(|_| next_string(&mut ahead));
                outline
                    .constants
                    .extend(name.map(|name| Name::from(name.replace("\\\\", "\\").trim_start_matches('\\'))));
            } else if is("require") || is("require_once") || is("include") || is("include_once") {
                outline.requires.extend(required_path(lexer.clone()));
            }
            previous = text;
        }
        outline
    }
}

fn next_word<'s>(lexer: &Lexer<'s>) -> Option<&'s str> {
    let mut ahead = lexer.clone();
    let token = ahead.find(|token| token.kind != TokenKind::Comment && lexer.text(*token) != "&")?;
    (token.kind == TokenKind::Word).then(|| lexer.text(token))
}

fn next_string<'s>(lexer: &mut Lexer<'s>) -> Option<&'s str> {
    let token = lexer.next_code().filter(|token| token.kind == TokenKind::String)?;
    lexer.text(token).strip_prefix(['\'', '"'])?.strip_suffix(['\'', '"'])
}

/// Reads `'path'`, `__DIR__ . '/path'` and `dirname(__FILE__) . '/path'`.
fn required_path(mut lexer: Lexer) -> Option<String> {
    let mut folder = String::from(".");
    for _ in 0..12 {
        if let Some(path) = next_string(&mut lexer.clone()) {
            return Some(format!("{folder}/{path}"));
        }
        let token = lexer.next_code()?;
        match lexer.text(token).trim_start_matches('\\') {
            "(" | ")" | "." | "__DIR__" | "DIRECTORY_SEPARATOR" => {}
            "dirname" => folder.push_str("/.."),
            "__FILE__" => folder.truncate(folder.strip_suffix("/..")?.len()),
            _ => return None,
        }
    }
    None
}
