//! These run on a test thread's 2 MB of stack, and drop the tree there too.

use oa_php::{Name, NameScope, ProblemKind, limits, parse_type};

use crate::project_of;

const DEEP: usize = 50_000;

#[test]
fn deep_code_is_cut_off_and_the_rest_is_kept() {
    for (opener, middle, closer) in [
        ("[", "", "]"),
        ("(", "1", ")"),
        ("{", "", "}"),
        ("f(function () {", "", ";})"),
        ("!", "1", ""),
        ("$a = ", "1", ""),
        ("fn() => ", "1", ""),
        ("if (1) ", "f()", ""),
        ("", "1", " . 1"),
        ("", "$a", "->b()"),
    ] {
        let project =
            project_of(&format!("<?php\n{}{middle}{};\nclass After {{}}", opener.repeat(DEEP), closer.repeat(DEEP)));
        assert_eq!(project.file("a.php").unwrap().classes.len(), 1, "{opener}{closer}");
        let problems: Vec<_> = project.problems().iter().map(|problem| (problem.kind, problem.location.line)).collect();
        assert!(
            !problems.is_empty() && problems.iter().all(|found| *found == (ProblemKind::Limit, 2)),
            "{opener}{closer}"
        );
    }
}

#[test]
fn what_is_never_closed_is_reported() {
    for opener in ["[", "{", "\"{$a[", "/* \n", "<<<A\n", "function f() {\n", "class A {", ")"] {
        let project = project_of(&format!("<?php {}", opener.repeat(DEEP / 10)));
        project.file("a.php").unwrap();
        assert!(!project.problems().is_empty(), "{opener}");
    }
}

#[test]
fn a_deep_type_is_none() {
    for text in
        ["array<".repeat(DEEP), "(".repeat(DEEP), "callable():".repeat(DEEP), format!("int{}", "[]".repeat(DEEP))]
    {
        assert_eq!(parse_type(&text, &NameScope::default()), None);
    }
}

#[test]
fn a_long_line_of_parents_is_cut_off() {
    let classes: String = (0..2 * limits::ANCESTORS).map(|n| format!("class C{n} extends C{} {{}}\n", n + 1)).collect();
    let project = project_of(&format!("<?php {classes}"));
    assert!(!project.class(Name::from("C0")).unwrap().is_complete());
    assert_eq!(project.problems()[0].message, "`C0` has more than 512 ancestors");
}
