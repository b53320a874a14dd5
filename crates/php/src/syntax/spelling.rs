//! How a word is spelled for tree-sitter: as a keyword in lower case, or as [`NAME`].

use super::scan;

/// Stands for every name and literal.
pub const NAME: &str = "_";

/// What surrounds a word.
pub struct Neighbours<'a> {
    /// The last three spellings, nearest first.
    pub before: [&'a str; 3],
    /// The source after the word and its white space.
    pub after: &'a [u8],
    pub in_parentheses: bool,
}

pub fn of_word(word: &str, neighbours: &Neighbours) -> &'static str {
    let Neighbours { before, after, in_parentheses } = *neighbours;
    let mut buffer = [0; 15];
    let Some(lower) = buffer.get_mut(..word.len()) else { return NAME };
    lower.copy_from_slice(word.as_bytes());
    lower.make_ascii_lowercase();
    let lower = &*lower;

    let is_named_by_place = match (before, after) {
        (["->" | "?->" | "::" | "const" | "namespace" | "goto", ..], _) => true,
        (["function", ..] | ["&", "function", _], _) => true,
        (["case", ..], [b';', ..]) => true,
        (_, [b'=', b'>' | b'=', ..]) => false,
        (_, [b'=', ..]) | (_, [b':', b':', ..]) => true,
        (["(" | ",", ..], [b':', ..]) => true,
        _ => false,
    };
    if is_named_by_place {
        return NAME;
    }
    if before[0] == "("
        && after.starts_with(b")")
        && !matches!(before[1], NAME | "$_" | "if" | "while" | "switch" | "match" | "elseif")
        && is_cast(lower)
    {
        return "unset";
    }
    match lower {
        b"array" if after.starts_with(b"(") => "array",
        b"list" if after.starts_with(b"(") => "list",
        b"fn" if matches!(after, [b'(' | b'&', ..]) => "fn",
        b"match" if after.starts_with(b"(") && before[0] != "new" => "match",
        b"from" if before[0] == "yield" => "from",
        b"int" | b"string" if before == [":", NAME, "enum"] => "int",
        b"enum" if starts_enum(before[0], after) => "enum",
        b"static" if !matches!(after, [b'$' | b'?' | b'\\' | b'/', ..]) && !starts_with_name(after) => NAME,
        // The grammar takes the modifiers of a promoted parameter in one order only, but any number of these.
        b"final" if in_parentheses => "public",
        b"readonly" if after.starts_with(b"(") && !matches!(before[0], "public" | "static") => NAME,
        b"public" | b"protected" | b"private" | b"readonly" | b"var" => "public",
        _ => keyword(lower).unwrap_or(NAME),
    }
}

fn starts_with_name(after: &[u8]) -> bool {
    after.first().copied().is_some_and(scan::is_name_start)
}

/// `enum` is a keyword only where a declaration can start, and a name follows.
fn starts_enum(previous: &str, after: &[u8]) -> bool {
    matches!(previous, "" | ";" | "{" | "}" | "]") && starts_with_name(after)
}

fn is_cast(lower: &[u8]) -> bool {
    matches!(
        lower,
        b"array"
            | b"binary"
            | b"bool"
            | b"boolean"
            | b"double"
            | b"float"
            | b"int"
            | b"integer"
            | b"object"
            | b"real"
            | b"string"
            | b"unset"
            | b"void"
    )
}

/// `declare`, `enddeclare` and `__halt_compiler` never reach tree-sitter.
fn keyword(lower: &[u8]) -> Option<&'static str> {
    let candidates: &[&str] = match lower.first()? {
        b'a' => &["as", "abstract", "and"],
        b'b' => &["break"],
        b'c' => &["class", "case", "catch", "const", "continue", "clone"],
        b'd' => &["default", "do", "declare"],
        b'e' => &[
            "else",
            "elseif",
            "extends",
            "echo",
            "endif",
            "endfor",
            "endforeach",
            "endswitch",
            "endwhile",
            "enddeclare",
        ],
        b'f' => &["function", "foreach", "for", "final", "finally"],
        b'g' => &["global", "goto"],
        b'i' => &["if", "instanceof", "implements", "interface", "include", "include_once", "insteadof"],
        b'n' => &["new", "namespace"],
        b'o' => &["or"],
        b'p' => &["print"],
        b'r' => &["return", "require", "require_once"],
        b's' => &["static", "switch"],
        b't' => &["throw", "try", "trait"],
        b'u' => &["use", "unset"],
        b'w' => &["while"],
        b'x' => &["xor"],
        b'y' => &["yield"],
        b'_' => &["__halt_compiler"],
        _ => return None,
    };
    candidates.iter().copied().find(|keyword| keyword.as_bytes() == lower)
}
