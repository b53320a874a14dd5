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

#[test]
fn a_broken_header_costs_only_its_member() {
    for broken in [
        "public b()\n    {\n        return 2;\n    }",
        "public funtion b()\n    {\n        return 2;\n    }",
        "public function b(Request request)\n    {\n        return 2;\n    }",
        "public function b()\n        return 2;\n    }",
        "public function b()\n    {\n        return 2;\n    }}",
        "protected $rules = [\n        'a' => [''required', 'max:2'],\n    ];",
    ] {
        let source = format!(
            "<?php\nclass A\n{{\n    public function a() {{ return 1; }}\n\n    {broken}\n\n    #[Kept]\n    public function c() {{ return 3; }}\n}}\n"
        );
        let dump = dump_source(&source);
        for kept in ["function a() { return 1; }", "Kept", "function c() { return 3; }"] {
            assert!(dump.contains(kept), "{broken} gives {dump}");
        }
        let lines: Vec<usize> =
            dump.split("\n! ").skip(1).map(|it| it.split(':').next().unwrap().parse().unwrap()).collect();
        let own = 6..6 + broken.lines().count();
        assert!(!lines.is_empty() && lines.iter().all(|line| own.contains(line)), "{broken} gives {dump}");
    }
}

#[test]
fn a_merge_conflict_is_named_and_its_first_side_is_read() {
    let conflict = "<<<<<<< HEAD\nif ($a) {\n=======\nif ($b) {\n>>>>>>> topic";
    let dump = dump_source(&format!("<?php\n{conflict}\nget(1);\n}}\n{conflict}\n}}\nget(2);"));
    assert!(dump.contains("get(1);") && dump.contains("get(2);") && !dump.contains("$b"), "{dump}");
    let problems: Vec<_> = dump.split("\n! ").skip(1).map(|it| it.split(" starts").next().unwrap()).collect();
    assert_eq!(problems, ["2: syntax error: a merge conflict", "9: syntax error: a merge conflict"]);
}

#[test]
fn a_lost_quote_in_a_list_costs_only_its_element() {
    let dump = dump_source("<?php return [\n    'a' => env('A, 1),\n    'b' => 2,\n];");
    assert!(dump.contains("\"b\" => 2") && dump.contains("\n! 2: ") && !dump.contains("\n! 1: "), "{dump}");
}

#[test]
fn a_comma_may_follow_the_default_of_a_match() {
    let dump = |arm: &str| dump_source(&format!("<?php return match (1) {{ {arm} => 2 }};"));
    assert_eq!(dump("default,"), dump("default"));
}

#[test]
fn a_lost_quote_in_an_attribute_costs_only_its_argument() {
    let dump = dump_source("<?php\n#[Route('/seeds', name: 'seed_)]\nclass A { function a() { return 'a'; } }");
    let head = dump.split("class A").next().unwrap();
    assert!(head.contains("Route(\"/seeds\"") && dump.contains("function a()") && dump.contains("\n! 2: "), "{dump}");
}
