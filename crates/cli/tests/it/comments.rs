//! Plain comments and blank lines, wherever they stand between lines of code, change no schema and no state.

use std::fs;

use serde_json::Value as Json;

use crate::cases::{Case, folder_of, repository, run};

const SEEDS: u64 = 3;

const FILLERS: [&str; 4] = [
    "",
    "// Remember that this was discussed at some length, and that nobody objected at the time, nor in the weeks after.",
    "/* Remember the reasons,\n   which are many, and are too long to be set down here in any useful way. */",
    "# Remember this.\n\n",
];

/// Those whose PHP has no string that spans lines.
const CASES: [&str; 8] = [
    "gaps/deep-calls",
    "gaps/kinds",
    "laravel-errors/handler",
    "laravel-models/relations",
    "laravel-requests/reads",
    "laravel-responses/conditional",
    "slim/errors",
    "yii2/models",
];

fn padded(source: &str, random: &mut fastrand::Rng) -> String {
    let mut text = String::new();
    let mut is_in_comment = false;
    for line in source.lines() {
        text += &format!("{line}\n");
        if line.contains("/*") || line.contains("*/") {
            is_in_comment = line.rfind("/*") > line.rfind("*/");
        }
        if !is_in_comment && random.bool() {
            text += &format!("{}\n", FILLERS[random.usize(..FILLERS.len())]);
        }
    }
    text
}

/// A comment may become a description.
fn without_prose(node: &mut Json) {
    match node {
        Json::Object(fields) => {
            fields.retain(|key, value| !(value.is_string() && matches!(key.as_str(), "description" | "summary")));
            fields.values_mut().for_each(without_prose);
        }
        Json::Array(items) => items.iter_mut().for_each(without_prose),
        _ => {}
    }
}

/// The document, and the line that counts its operations' states.
fn result_of(case: &Case) -> (Json, String) {
    let folder = folder_of(&case.files);
    let output = run("generate . out.json --filter /", folder.path());
    let said = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{said}");
    let mut document = serde_json::from_slice(&fs::read(folder.path().join("out.json")).unwrap()).unwrap();
    without_prose(&mut document);
    (document, said.lines().find(|line| line.starts_with("Wrote")).unwrap().to_owned())
}

#[test]
fn comments_and_blank_lines_change_no_schema() {
    for name in CASES {
        let read = || Case::read(&repository().join(format!("tests/cases/{name}.case")));
        let expected = result_of(&read());
        for seed in 0..SEEDS {
            let (mut case, mut random) = (read(), fastrand::Rng::with_seed(seed));
            for (_, bytes) in case.files.iter_mut().filter(|(file, _)| file.ends_with(".php")) {
                *bytes = padded(str::from_utf8(bytes).unwrap(), &mut random).into_bytes();
            }
            assert_eq!(result_of(&case), expected, "{name}, with the seed {seed}");
        }
    }
}
