//! Each file in `tests/cases` is PHP in which `echo EXPRESSION; // VALUE` says what the expression must give.
//! A line that is reached several times lists its values with ` ; ` between them, and one that is not says `never`.
//! Those in `request/` run as a request does, and the others as a boot.

use std::fs;
use std::path::Path;

use oa_eval::{Machine, Snapshot};

/// What the cases find beside themselves.
const FILES: [(&str, &str); 5] = [
    (".gitignore", "/config/local.php\n/uploads/\n"),
    ("config/app.php", "<?php return ['name' => 'shop', 'folder' => basename(__DIR__)];"),
    ("routes/api.php", "<?php $loaded[] = 'api';"),
    ("routes/v1/orders.php", "<?php $loaded[] = 'orders';"),
    ("version.json", r#"{"version": "1.2.0"}"#),
];

fn faults(path: &Path) -> Vec<String> {
    let source = fs::read_to_string(path).unwrap();
    let runtime = super::runtime(&[&FILES[..], &[("case.php", &source)]].concat());
    let is_request = path.parent().is_some_and(|folder| folder.ends_with("request"));
    let mut machine = if is_request { Machine::resume(&runtime, &Snapshot::default()) } else { Machine::new(&runtime) };
    machine.run_file("case.php").unwrap();
    let expectations: Vec<_> = (1..).zip(source.lines()).filter(|(_, line)| line.trim().starts_with("echo ")).collect();
    assert!(!expectations.is_empty(), "{} expects nothing", path.display());
    let wrong = expectations.into_iter().filter_map(|(number, line)| {
        let events = machine.record.events.iter().filter(|event| event.kind == "echo" && event.origin.line == number);
        let values: Vec<_> = events.flat_map(|event| &event.values).map(ToString::to_string).collect();
        let found = if values.is_empty() { "never".to_owned() } else { values.join(" ; ") };
        let name = path.file_name().unwrap().display();
        (!line.ends_with(&format!("; // {found}")))
            .then(|| format!("{name}:{number}: {}\n  gives {found}", line.trim()))
    });
    wrong.chain(runtime.project.problems().iter().map(|problem| format!("{problem:?}"))).collect()
}

#[test]
fn each_expression_gives_its_value() {
    let folders = ["tests/cases", "tests/cases/request"].map(|it| Path::new(env!("CARGO_MANIFEST_DIR")).join(it));
    let entries = folders.iter().flat_map(|folder| fs::read_dir(folder).unwrap());
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).filter(|path| path.is_file()).collect();
    paths.sort();
    let faults: Vec<_> = paths.iter().flat_map(|path| faults(path)).collect();
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}
