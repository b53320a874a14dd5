use std::path::Path;

use oa_openapi::{Description, Lines, Syntax, parse, to_text, write_atomically};
use serde_json::json;

use crate::yaml;

fn read(bytes: &[u8]) -> Description {
    Description::from_bytes(bytes, Path::new("api"), None).unwrap()
}

#[test]
fn files_read_alike_however_they_were_saved() {
    for clean in
        ["info:\n  title: Café\n  description: |\n    a\n    b\n", "{\n\t\"info\": {\n\t\t\"title\": \"Café\"}\n}\n"]
    {
        let marked = format!("\u{feff}{clean}");
        let variants: [Vec<u8>; 7] = [
            marked.clone().into(),
            clean.replace('\n', "\r\n").into(),
            clean.replace('\n', "\r").into(),
            clean.chars().map(|letter| letter as u8).collect(),
            marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            clean.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        ];
        let expected = read(clean.as_bytes());
        for variant in variants {
            let description = read(&variant);
            assert_eq!(description.document, expected.document);
            assert_eq!(description.place("/info/title").line, expected.place("/info/title").line);
        }
        assert_eq!(expected.document["info"]["title"], "Café");
    }
}

#[test]
fn yaml_is_read_by_the_core_schema_with_merge_keys() {
    let text = "base: &base {a: 1, b: no}\nboth: {<<: *base, a: 2020-01-01}\n200: [~, 0x10, '1', 1.50]";
    assert_eq!(
        yaml(text),
        json!({"base": {"a": 1, "b": "no"}, "both": {"a": "2020-01-01", "b": "no"}, "200": [null, 16, "1", 1.5]})
    );
}

#[test]
fn what_older_readers_would_mistake_is_quoted() {
    let text = to_text(&json!({"on": ["yes", "12:30", "2020-01-01", "1_000", "3.0.3", 1e30]}), Syntax::Yaml);
    assert_eq!(text, "'on':\n  - 'yes'\n  - '12:30'\n  - '2020-01-01'\n  - '1_000'\n  - 3.0.3\n  - 1.0e+30\n");
}

#[test]
fn long_numbers_and_unquoted_versions_keep_their_digits() {
    let mut description =
        read(b"info: {version: 1.10}\nmax: 99999999999999999999.99\nid: 18446744073709551615\nf: 1.0");
    description.quote_versions();
    let expected = "info:\n  version: '1.10'\nmax: 99999999999999999999.99\nid: 18446744073709551615\nf: 1.0\n";
    assert_eq!(description.to_text(Syntax::Yaml), expected);
}

#[test]
fn bad_text_is_an_error_at_its_line() {
    let aliases: String = (1..40).map(|level| format!("a{level}: &a{level} [*a{0}, *a{0}]\n", level - 1)).collect();
    let cases = [
        ("a: 1\nb: 2\na: 3".to_owned(), Some(3), "appears twice"),
        ("{\"a\": 1,\n\"a\": 2}".to_owned(), Some(2), "appears twice"),
        ("a: 1\n---\nb: 2".to_owned(), Some(3), "second YAML document"),
        ("a: &a [*a]".to_owned(), Some(1), "its own anchor"),
        ("a: !include b.yaml".to_owned(), Some(1), "has no meaning"),
        ("[".repeat(50_000), Some(1), "nested more than 127 deep"),
        (format!("a: {}", "[".repeat(50_000)), Some(1), "nested more than 127 deep"),
        ("- ".repeat(50_000), Some(1), "nested more than 127 deep"),
        (format!("a0: &a0 text\n{aliases}"), None, "aliases expand to too much"),
    ];
    for (text, line, expected) in cases {
        let error = parse(&text, None).unwrap_err();
        assert!(error.message.contains(expected) && line.is_none_or(|line| line == error.line), "{expected}: {error}");
    }
}

#[test]
fn a_pointer_has_the_line_of_its_key_or_of_its_nearest_ancestor() {
    let lines = Lines::new("# note\npaths:\n  /a:\n    tags:\n      - x\n      - y\n");
    assert_eq!(
        ["/paths/~1a", "/paths/~1a/tags/1", "/paths/~1a/get/0"].map(|at| lines.of(at)),
        [Some(3), Some(6), Some(3)]
    );
}

#[test]
fn one_failure_leaves_every_file_as_it_was() {
    let folder = tempfile::tempdir().unwrap();
    let kept = folder.path().join("new/kept.yaml");
    write_atomically(&[(kept.clone(), "old")]).unwrap();
    write_atomically(&[(kept.clone(), "new"), (folder.path().into(), "a folder")]).unwrap_err();
    assert_eq!(std::fs::read_to_string(&kept).unwrap(), "old");
    assert_eq!(std::fs::read_dir(kept.parent().unwrap()).unwrap().count(), 1);
}
