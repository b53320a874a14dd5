//! Files as people save them.

use oa_php::{Name, Project};

use crate::{dump_of, dump_source, file_of_class, folder_of};

const CLEAN: &str = "<?php\n/**\n * Café\n */\nclass A {\n\tfunction b() {\nreturn <<<T\n\tà\n\tb\n\tT; // c\n} }\n";

#[test]
fn every_encoding_and_line_ending_gives_the_clean_result() {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
    let marked = format!("\u{feff}{CLEAN}");
    for bytes in [
        CLEAN.into(),
        marked.clone().into(),
        CLEAN.replace('\n', "\r\n").into(),
        CLEAN.replace('\n', "\r").into(),
        CLEAN.chars().map(|latin_1| latin_1 as u8).collect(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(CLEAN, u16::to_le_bytes),
        CLEAN.replace("<?php", "<?").into(),
        CLEAN.replace("<?php", "<?PHP").replace("class ", "CLASS \u{a0}").into(),
        format!("{CLEAN}?>\n\n").into(),
    ] {
        let folder = folder_of(&[("a.php", &bytes), ("composer.json", &b"\xef\xbb\xbf{\r\n}".to_vec())]);
        let project = Project::open(folder.path(), &[]).unwrap();
        assert_eq!(
            dump_of(&project, "a.php"),
            "/* Café */ class A {\n  function b() { return \"à\\nb\"; }\n}",
            "{bytes:?}"
        );
        assert_eq!(project.class(Name::from("A")).unwrap().decl.methods[0].location.line, 6);
    }
}

#[test]
fn inline_html_is_echoed() {
    let source = "#!/bin/php\n<?xml?><? if ($a): ?><b><?= $b, 1 ?><?php endif // c ?>\n<?php function f() { ?>}<?php }";
    assert_eq!(
        dump_source(source),
        "function f() { echo \"}\"; }\necho \"\\n<?xml?>\";\nif $a { echo \"<b>\"; echo $b, 1; }"
    );
}

#[test]
fn a_syntax_error_costs_only_its_method() {
    for broken in ["$a = ;", "f(1;", "f(1));", "if ($a) {", "$a = 'open;", "$a = [1, 2;", "$a $b;", "/* open", "$a->;"]
    {
        let source = format!(
            "<?php\nclass A\n{{\n    function a() {{ return 1; }}\n    function b()\n    {{\n        {broken}\n    }}\n\n    function c() {{ return 'c'; }}\n}}\nclass B {{}}\n"
        );
        let dump = dump_source(&source);
        for kept in
            ["function a() { return 1; }", "function c() { return \"c\"; }\n}\nclass B {", "\n! 7: syntax error"]
        {
            assert!(dump.contains(kept), "{broken} gives {dump}");
        }
    }
}

#[test]
fn a_syntax_error_costs_only_its_statement() {
    let dump = dump_source("<?php\nget('/a');\nget('/b' '/c');\nget('/d');");
    assert!(dump.starts_with("get(\"/a\");\n") && dump.contains("\nget(\"/d\");\n! 3: syntax error"), "{dump}");
}

#[test]
fn paths_may_have_spaces_and_accents() {
    let manifest = r#"{"autoload": {"psr-4": {"": "mes sources\\été"}}}"#;
    let folder = folder_of(&[("a b/composer.json", manifest), ("a b/mes sources/été/Café.php", "<?php class Café {}")]);
    let project = Project::open(&folder.path().join("a b"), &[]).unwrap();
    assert_eq!(file_of_class(&project, "Café"), Some("mes sources/été/Café.php"));
}

#[cfg(unix)]
#[test]
fn links_are_followed_once_and_loops_end() {
    let folder = folder_of(&[("src/A.php", "<?php class A {}"), (".shared/B.php", "<?php class B {}")]);
    for (link, target) in
        [("src/up", ".."), ("src/self", "self"), ("alias", "src"), ("src/b", "../.shared"), ("gone", "x")]
    {
        std::os::unix::fs::symlink(target, folder.path().join(link)).unwrap();
    }
    let project = Project::open(folder.path(), &[]).unwrap();
    assert_eq!(project.source_files(), ["src/A.php", "src/b/B.php"]);
    assert!(project.is_file("alias/A.php"));
}

#[cfg(unix)]
#[test]
fn nothing_outside_the_project_and_its_composer_paths_is_read() {
    let folder = folder_of(&[
        ("app/composer.json", r#"{"autoload": {"psr-4": {"Lib\\": "../lib"}}}"#),
        ("app/.env", "KEY=1"),
        ("lib/A.php", "<?php namespace Lib; class A {}"),
        ("other/B.php", "<?php class B {}"),
    ]);
    for (link, target) in [("app/out", "../other"), ("app/B.php", "../other/B.php"), ("app/env.txt", ".env")] {
        std::os::unix::fs::symlink(target, folder.path().join(link)).unwrap();
    }
    let project = Project::open(&folder.path().join("app"), &[]).unwrap();
    assert_eq!([file_of_class(&project, "Lib\\A"), file_of_class(&project, "B")], [Some("../lib/A.php"), None]);
    let absolute = folder.path().join("other/B.php");
    for path in
        ["../other/B.php", "../lib/../other/B.php", absolute.to_str().unwrap(), "out/B.php", "B.php", ".env", "env.txt"]
    {
        assert_eq!(project.read(path), None, "{path}");
    }
    assert!(project.list("..").is_empty());
}

#[test]
fn a_broken_member_costs_no_method() {
    for broken in [
        "protected $table = 'users;",
        "const NOTE = 'it's';",
        "protected $table = \"users;",
        "protected $table = 'users'",
        "protected $hidden = ['pin']",
        "private $cache",
    ] {
        let source = format!(
            "<?php\nclass A\n{{\n    {broken}\n\n    public function a() {{ return 'a' . \"b\"; }}\n\n    public function c() {{ return '/c'; }}\n}}\n"
        );
        let dump = dump_source(&source);
        assert!(dump.contains("function a() { return (\"a\" . \"b\"); }"), "{broken} gives {dump}");
        assert!(dump.contains("function c() { return \"/c\"; }"), "{broken} gives {dump}");
        assert!(dump.lines().filter(|line| line.starts_with("! ")).all(|line| line.starts_with("! 4: ")), "{dump}");
        assert!(dump.contains("\n! 4: syntax error"), "{broken} gives {dump}");
    }
}

#[test]
fn a_lost_quote_costs_only_its_statement() {
    for broken in ["$x = 'abc;", "get('/b, 1);", "get(/b', 1);"] {
        let dump = dump_source(&format!("<?php\nget('/a');\n{broken}\nget('/c');\nrun('two\nlines');"));
        assert!(dump.contains("\nget(\"/c\");\nrun(\"two\\nlines\");\n! 3: syntax error"), "{broken} gives {dump}");
    }
}
