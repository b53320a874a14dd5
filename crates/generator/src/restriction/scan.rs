//! Each occurrence of the tag in a text, and each near miss of its spelling.

use std::sync::LazyLock;

use oa_annotations::{AUDIENCES_TAG, audience_names};
use oa_php::{Location, Name};
use regex::Regex;

use super::subject::{Subject, SubjectKind};
use super::tokens::Tokens;
use super::{Restriction, plain};

/// Where something like the tag may start. Few files have even this.
static CANDIDATE: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"(?i-u)(?:@|#\[|\boa)(?u:[^\n@]){0,8}?(?:part|tial|tail|ial\b)").expect("the pattern is valid")
});

/// Runs of letters, and what stands between them.
static PIECE: LazyLock<Regex> = LazyLock::new(|| Regex::new(r"[A-Za-z]+").expect("the pattern is valid"));

pub(super) fn restrictions(path: &str, text: &str) -> Vec<Restriction> {
    let mut tokens = None;
    let mut found: Vec<Restriction> = Vec::new();
    for start in CANDIDATE.find_iter(text).map(|candidate| candidate.start()) {
        let line = text[start..].lines().next().unwrap_or_default();
        let Some(written) = spelling(line) else { continue };
        let tokens = tokens.get_or_insert_with(|| Tokens::of(text));
        let comment = tokens.comment_at(start).map(|comment| &text[comment.start..comment.end]);
        let is_right = written.eq_ignore_ascii_case(AUDIENCES_TAG);
        if !is_right && !is_meant_as_tag(&text[..start], written, comment) {
            continue;
        }
        let restriction = Restriction {
            place: Location { file: Name::from(path), line: tokens.line_at(start) },
            names: names(&line[written.len()..]),
            misspelling: (!is_right).then(|| written.to_owned()),
            subject: Subject::of_tag(tokens, start),
            is_on_operations: false.into(),
            is_on_component: false.into(),
            is_on_fields: false.into(),
        };
        match found.last_mut().filter(|last| continues(last, &restriction)) {
            Some(last) => last.names.extend(restriction.names),
            None => found.push(restriction),
        }
    }
    found
}

/// Several tags on one subject list their names together.
fn continues(first: &Restriction, second: &Restriction) -> bool {
    let is_sound =
        |it: &Restriction| it.misspelling.is_none() && !it.names.is_empty() && it.subject.kind != SubjectKind::Nothing;
    is_sound(first) && is_sound(second) && first.subject.bytes == second.subject.bytes
}

/// The start of `line` that is the tag or nearly so.
fn spelling(line: &str) -> Option<&str> {
    const MAX_PIECES: usize = 4;
    let is_marked = line.starts_with(['@', '#']);
    let distance = |written: &str| {
        let letters = plain(written);
        let forms = [("oapartialtags", 2, true), ("partialtags", 1, is_marked), ("oapartial", 0, is_marked)];
        let distances = forms.into_iter().filter(|(.., applies)| *applies).enumerate();
        distances
            .map(|(rank, (form, allowed, _))| (rank, strsim::osa_distance(&letters, form), allowed))
            .find(|(_, distance, allowed)| distance <= allowed)
    };
    let starts = PIECE.find_iter(line).take(MAX_PIECES).map(|piece| &line[..piece.end()]);
    starts.filter_map(|written| Some((distance(written)?, written))).min().map(|(_, written)| written)
}

/// Not so a variable of that name, nor `x-oa-partial-tags` where it is a key of OpenAPI.
fn is_meant_as_tag(before: &str, written: &str, comment: Option<&str>) -> bool {
    let Some(comment) = comment else { return written.starts_with("#[") };
    let is_key = before.ends_with(['"', '\'']) || (before.ends_with(['-', '_']) && comment.contains("-Begin"));
    !is_key && !before.ends_with('$')
}

fn names(value: &str) -> Vec<String> {
    let value = value.split("*/").next().unwrap_or_default().trim_end_matches('*');
    audience_names(value).map(str::to_owned).collect()
}

#[cfg(test)]
mod tests {
    use super::restrictions;

    fn found(comment: &str) -> Vec<(Option<String>, Vec<String>)> {
        let text = format!("<?php\n{comment}\nfunction show() {{}}");
        restrictions("a.php", &text).into_iter().map(|it| (it.misspelling, it.names)).collect()
    }

    #[test]
    fn reads_the_names_in_any_comment() {
        let names = vec!["Mill".to_owned(), "Bakery".to_owned()];
        for comment in [
            "/** @OA-Partial-Tags Mill Bakery */",
            "# @oa-partial-tags: Mill, Bakery",
            "/* @var int @OA-Partial-Tags Mill Bakery @deprecated **/",
            "// @OA-Partial-Tags Mill\n\n/** @OA-Partial-Tags Bakery */",
        ] {
            assert_eq!(found(comment), [(None, names.clone())], "{comment}");
        }
    }

    #[test]
    fn finds_near_misses() {
        let spellings = "@OA-Partial-Tag|@OA_Partial_Tags|@OAPartialTags|@OA\\Partial-Tags|@Partial-Tags|@OA-Partial|\
            OA-Partial-Tags|@OA Partial Tags|@OA-Partail-Tags|@OA\u{2011}Partial\u{2011}Tags|@ OA-Partial-Tags";
        for written in spellings.split('|') {
            assert_eq!(found(&format!("// {written} Mill"))[0].0.as_deref(), Some(written));
        }
        assert!(found("#[PartialTags('Mill')]")[0].0.is_some());
        assert!(found("// x-oa-partial-tags: Mill")[0].0.is_some());
    }

    #[test]
    fn passes_over_what_only_sounds_alike() {
        for text in [
            "// The partial tags of a post.",
            "/** @param array $partialTags */",
            "$oaPartialTags = 1;",
            "/** @OA\\Get(x={\"oa-partial-tags\": \"Mill\"}) */",
            "/**\n * @OA-Path-Begin\n * x-oa-partial-tags: Mill\n * @OA-Path-End\n */",
        ] {
            assert_eq!(found(text), [], "{text}");
        }
    }
}
