//! Each remedy that `gaps` prints closes its gap, when it is applied as printed.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use serde_json::Value as Json;

use crate::cases::{Case, folder_of, repository, run};

/// What `composer install` brings: classes of the namespace `Post`.
const INSTALLED: &str = r#"[{"name": "post/office", "autoload": {"psr-4": {"Post\\": ""}}}]"#;
const PACKAGE: [(&str, &str); 5] = [
    ("Tariff", "{ static function price() { return 3; } static function page() { return ['price' => 3]; } }"),
    ("Screening", "{ static function check($request) { abort_if($request->boolean('sealed'), 423); } }"),
    ("Stamped", "{ function handle($request, $next) { return $next($request); } }"),
    ("Lost", "extends \\Symfony\\Component\\HttpKernel\\Exception\\GoneHttpException {}"),
    ("Counter", "{ function show() { return ['open' => true]; } }"),
];

fn install(root: &Path) {
    let (records, package) = (root.join("vendor/composer"), root.join("vendor/post/office"));
    fs::create_dir_all(&records).unwrap();
    fs::create_dir_all(&package).unwrap();
    fs::write(records.join("installed.json"), INSTALLED).unwrap();
    for (class, rest) in PACKAGE {
        fs::write(package.join(format!("{class}.php")), format!("<?php namespace Post; class {class} {rest}")).unwrap();
    }
}

fn report(root: &Path) -> Json {
    serde_json::from_slice(&run("gaps --format json", root).stdout).unwrap()
}

/// What a person writes where the remedy asks for a description.
fn block_for(remedy: &str) -> String {
    let shape = "{content: {application/json: {schema: {type: object, properties: {FIELDS}}}}}";
    let yaml = if remedy.contains("the input") {
        format!("requestBody: {}", shape.replace("FIELDS", "box: {properties: {depth: {type: string}}}"))
    } else {
        format!("responses: {{200: {}}}", shape.replace("FIELDS", "note: {type: string}"))
    };
    format!("/**\n * @OA-Path-Begin\n * {yaml}\n * @OA-Path-End\n */")
}

fn apply(remedy: &str, root: &Path) {
    if remedy.starts_with("run `composer install`") {
        return install(root);
    }
    let place = remedy.split([' ', ',']).find(|word| word.contains(".php:")).unwrap();
    let (file, line) = place.split_once(':').unwrap();
    let index = line.parse::<usize>().unwrap() - 1;
    let mut lines: Vec<String> = fs::read_to_string(root.join(file)).unwrap().lines().map(str::to_owned).collect();
    if let Some(field) = remedy.strip_prefix("give `").and_then(|rest| rest.split('`').next()) {
        let typed = lines.join("\n").replace(&format!("{field}: {{"), &format!("{field}: {{type: boolean, "));
        return fs::write(root.join(file), typed).unwrap();
    }
    let ty = if remedy.contains("@property") { "list<string>" } else { "string" };
    let padded = format!(" {remedy}");
    let code_after =
        |word: &str| Some(padded.split_once(&format!(" {word}"))?.1.split('`').next()?.replace("TYPE", ty));
    match (code_after("put `"), code_after("the key `"), code_after("add `")) {
        (Some(comment), Some(key), _) => {
            lines[index] = lines[index].replace(&format!("'{key}' =>"), &format!("{comment} '{key}' =>"))
        }
        (Some(comment), None, _) => lines.insert(index, comment),
        (None, _, Some(tag)) => lines.insert(index, format!("/** {tag} */")),
        _ => lines.insert(index, block_for(remedy)),
    }
    fs::write(root.join(file), lines.join("\n")).unwrap();
}

#[test]
fn each_remedy_closes_its_gap() {
    let case = Case::read(&repository().join("tests/cases/gaps/kinds.case"));
    let before = report(folder_of(&case.files).path());
    let mut kinds = BTreeSet::new();
    for gap in before["gaps"].as_array().unwrap() {
        let folder = folder_of(&case.files);
        let remedy = gap["remedy"].as_str().unwrap();
        apply(remedy, folder.path());
        let after = report(folder.path());
        for label in gap["operations"].as_array().unwrap() {
            let is_meant =
                |it: &&Json| *label == format!("{} {}", it["method"].as_str().unwrap(), it["path"].as_str().unwrap());
            let operation = after["operations"].as_array().unwrap().iter().find(is_meant).unwrap();
            assert_eq!(operation["state"], "complete", "{label} after: {remedy}");
        }
        kinds.insert(gap["kind"].as_str().unwrap());
    }
    let all = "assumption limit not-reached open-field open-input unknown-exception unknown-status unread-call";
    assert_eq!(Vec::from_iter(kinds).join(" "), all);
}
