//! Each `syntax/NAME.input` has its dump in `syntax/NAME.snap`. `INSTA_UPDATE=always` rewrites those.

use include_dir::{Dir, include_dir};

use crate::{dump_source, project_of};

pub static CASES: Dir = include_dir!("$CARGO_MANIFEST_DIR/tests/it/syntax");

pub fn cases() -> impl Iterator<Item = (&'static str, &'static str)> {
    CASES.files().filter_map(|file| Some((file.path().to_str()?.strip_suffix(".input")?, file.contents_utf8()?)))
}

#[test]
fn cases_give_their_dumps() {
    insta::with_settings!({ snapshot_path => "syntax", prepend_module_to_snapshot => false, omit_expression => true }, {
        for (name, source) in cases() {
            insta::assert_snapshot!(name, dump_source(source));
        }
    });
}

fn assert_expressions(pairs: &[(&str, &str)]) {
    for (source, expected) in pairs {
        assert_eq!(dump_source(&format!("<?php {source};")), format!("{expected};"), "{source}");
    }
}

#[test]
fn operators_bind_as_in_php_8() {
    assert_expressions(&[
        ("-$a ** $b ** $c", "(-($a ** ($b ** $c)))"),
        ("!$a instanceof B", "(!($a instanceof B))"),
        ("(int) $a * $b - $c - $d", "(((((int) $a) * $b) - $c) - $d)"),
        ("$a . $b + $c << $d", "($a . (($b + $c) << $d))"),
        ("$a | $b ^ $c & $d == $e < $f", "($a | ($b ^ ($c & ($d == ($e < $f)))))"),
        ("$a ?? $b ?? $c || $d && $e", "($a ?? ($b ?? ($c || ($d && $e))))"),
        ("$a ?? $b ? $c : $d ?: $e", "((($a ?? $b) ? $c : $d) ?: $e)"),
        ("!$a = $b && $c", "(!($a = ($b && $c)))"),
        ("$a && $b = $c or $d", "(($a && ($b = $c)) || $d)"),
        ("$a or $b xor $c and $d", "($a || ($b xor ($c && $d)))"),
        ("$a ?? throw $b ?? $c", "($a ?? (throw ($b ?? $c)))"),
        ("$a = &$b && $c", "(($a =& $b) && $c)"),
        ("print $a and $b", "((print $a) && $b)"),
        ("$a = yield $b or $c", "(($a = (yield $b)) || $c)"),
    ]);
}

#[test]
fn escapes_are_decoded_as_in_php() {
    assert_expressions(&[
        (r"'\n \\ \' \$'", r#""\\n \\ ' \\$""#),
        (r#""\n\t\e\\\$a\"\q\'""#, r#""\n\t\u{1b}\\$a\"\\q\\'""#),
        (r#""\101\0\x41\x4g\xg\u{1F600}\u""#, r#""A\0A\u{4}g\\xg😀\\u""#),
        (r#""\xc3\xa9""#, r#""é""#),
        (r#""\xff""#, "OPAQUE"),
        (
            r#""$ {a} \{$a} $a[-1] $a[01] $a->b->c""#,
            r#"concat("$ {a} \\{", $a, "} ", $a[-1], " ", $a["01"], " ", $a->b, "->c")"#,
        ),
        ("<<<T\n  \\\"a\\x41\n   T2\n  T", r#""\\\"aA\n T2""#),
        ("<<<T\nT", r#""""#),
    ]);
}

/// A `goto` leaves no trace in the tree, but makes the quick parser leave the file to tree-sitter.
#[test]
fn both_parsers_give_the_same_tree() {
    let debug = |source: &str| format!("{:#?}", project_of(source).file("a.php").unwrap());
    for (_, source) in cases() {
        let statements = source.lines().filter(|line| line.ends_with([';', '}']) && !line.starts_with([' ', '}']));
        for source in statements.map(|line| format!("<?php {line}")).chain([source.to_owned()]) {
            assert_eq!(debug(&source), debug(&format!("{source}\ngoto end;")), "{source}");
        }
    }
}
