//! Each line of `tests/runaway.txt` is a program that would not end, or not fit in memory, followed by its result
//! and by the limit that it reports.

use oa_eval::{Machine, Snapshot, limits};

/// The result, and the limit that was reached.
fn run(code: &str) -> (String, Option<&'static str>) {
    let runtime = super::runtime(&[("case.php", &format!("<?php {code}"))]);
    let mut machine = Machine::resume(&runtime, &Snapshot::default());
    let result = machine.run_file("case.php").unwrap();
    let data = machine.to_data(&result).to_string();
    assert!(machine.steps() < limits::STEPS * 3, "{code} takes {} steps", machine.steps());
    (data, machine.record.limit.map(|(limit, _)| limit))
}

#[test]
fn runaway_programs_end() {
    let programs = std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/runaway.txt")).unwrap();
    let programs = programs.lines().filter_map(|line| line.rsplit_once(" // "));
    let wrong = programs.filter_map(|(code, expected)| {
        let (result, limit) = run(code);
        let found = limit.map_or(result.clone(), |limit| format!("{result}, past {limit}"));
        (found != expected).then(|| format!("{code}\n  gives {found:.200}"))
    });
    let wrong: Vec<_> = wrong.collect();
    assert!(wrong.is_empty(), "\n{}", wrong.join("\n"));
}

#[test]
fn deep_nesting_does_not_overflow_the_stack() {
    for (start, end) in
        [("[", "]"), ("(", ")"), ("!", ""), ("strval(", ")"), ("fn() => ", ""), ("", " . 'a'"), ("", "[0]")]
    {
        for depth in [250, 50_000] {
            let (result, _) = run(&format!("$x = {}$y{}; return 'end';", start.repeat(depth), end.repeat(depth)));
            assert_eq!(result, "'end'", "{start}{end} {depth}");
        }
    }
}

#[test]
fn a_long_chain_of_calls_names_its_limit() {
    let chain: String = (0..1000).map(|level| format!("function f{level}() {{ return f{}(); }}", level + 1)).collect();
    assert_eq!(run(&format!("{chain} return f0();")), ("unknown".to_owned(), Some("nested calls")));
}

#[test]
fn calls_that_multiply_name_their_limit() {
    let tree: String = (0..40)
        .map(|level| format!("function f{level}($n) {{ return f{0}($n * 2) ?: f{0}($n * 2 + 1); }}", level + 1))
        .collect();
    assert_eq!(run(&format!("{tree} return f0(1);")), ("unknown".to_owned(), Some("steps")));
}
