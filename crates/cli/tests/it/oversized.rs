//! Input past a limit of the readers gets a message that names its file, from every command that reads it.

use std::fs;

use crate::cases::{folder_of, laravel_project, run};

const DEEP: usize = 50_000;
const ROUTES: &str = "Route::get('fine', fn () => ['isFine' => true]); Route::get('odd', [App\\Odd::class, 'show']);";
const START: &str = "openapi: 3.0.3\ninfo: {title: T, version: '1'}\n";

fn nested(opener: &str, middle: &str, closer: &str) -> String {
    format!("{}{middle}{}", opener.repeat(DEEP), closer.repeat(DEEP))
}

/// 2^40 values in 40 lines.
fn doubling_aliases() -> String {
    let levels: String = (1..40).map(|level| format!("x-{level}: &a{level} [*a{0}, *a{0}]\n", level - 1)).collect();
    format!("x-0: &a0 text\n{levels}")
}

/// 2^40 schemas below `S40`.
fn doubling_references() -> String {
    let level = |level: usize| {
        let below = format!("{{$ref: '#/components/schemas/S{}'}}", level - 1);
        format!("    S{level}: {{type: object, properties: {{a: {below}, b: {below}}}}}\n")
    };
    let content = "{application/json: {schema: {$ref: '#/components/schemas/S40'}}}";
    let paths = format!("paths: {{/a: {{get: {{responses: {{200: {{description: OK, content: {content}}}}}}}}}}}\n");
    format!(
        "{START}{paths}components:\n  schemas:\n    S0: {{type: string}}\n{}",
        String::from_iter((1..=40).map(level))
    )
}

#[track_caller]
fn assert_says(command: &str, folder: &tempfile::TempDir, code: i32, pieces: &[&str]) {
    let output = run(command, folder.path());
    let said = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    let start: String = said.chars().take(1500).collect();
    assert_eq!(output.status.code(), Some(code), "{command}: {start}");
    assert!(pieces.iter().all(|piece| said.contains(piece)), "{command} lacks one of {pieces:?}: {start}");
    assert!(said.len() < 20_000 && !said.contains("internal error"), "{command}: {start}");
}

fn with_action(docblock: &str, result: &str) -> tempfile::TempDir {
    let source =
        format!("<?php namespace App;\nclass Odd {{\n/**\n{docblock}\n*/\nfunction show() {{ return {result}; }} }}");
    laravel_project(ROUTES, [("app/Odd.php".to_owned(), source)])
}

#[test]
fn a_php_file_that_is_too_large_costs_only_itself() {
    let folder = with_action("", "1");
    let file = fs::File::options().write(true).open(folder.path().join("app/Odd.php")).unwrap();
    file.set_len(oa_php::limits::FILE_SIZE + 1).unwrap();
    assert_says("generate . -", &folder, 0, &["isFine", "app/Odd.php", "32 MB"]);
}

#[test]
fn deep_php_costs_only_itself() {
    for (opener, middle, closer) in
        [("[", "", "]"), ("(", "1", ")"), ("", "request()", "->a()"), ("\"{$a[", "1", "]}\"")]
    {
        let folder = with_action("", &nested(opener, middle, closer));
        assert_says("generate . -", &folder, 0, &["isFine", "app/Odd.php:6", "nested"]);
        assert_says("lint", &folder, 0, &["app/Odd.php:6", "nested"]);
    }
}

#[test]
fn a_deep_annotation_is_reported_at_its_line() {
    let (list, yaml_block) = (nested("[", "", "]"), |yaml: &str| format!("@OA-Path-Begin\n{yaml}\n@OA-Path-End"));
    for docblock in [
        yaml_block(&format!("x-deep: {list}")),
        yaml_block(&doubling_aliases()),
        format!("@OA\\Get(path=\"/odd\", x={})", nested("{", "", "}")),
        format!("@Request({{\"x-deep\": {list}}})"),
    ] {
        assert_says("lint", &with_action(&docblock, "1"), 2, &["app/Odd.php:"]);
    }
}

#[test]
fn a_deep_key_in_rules_or_tags_costs_only_itself() {
    let key = "a.".repeat(DEEP / 2) + "z";
    let rules = with_action("", &format!("request()->validate(['{key}' => 'required'])"));
    assert_says("generate . api.json", &rules, 0, &["2 operations", "app/Odd.php:6", "limit"]);
    assert_says("generate . api.json", &with_action("", &format!("request()->input('{key}')")), 0, &["2 operations"]);
    assert_says("generate . api.json", &with_action(&format!("@bodyParam {key} string"), "1"), 0, &["2 operations"]);
}

#[test]
fn a_deep_or_swelling_header_config_or_manifest_is_refused() {
    let deep = format!("{{\"a\": {}}}", nested("[", "", "]"));
    for (name, text, cause) in [
        ("header.yaml", &deep, "nested"),
        ("header.yaml", &doubling_aliases(), "aliases"),
        ("oa-gen.yaml", &deep, "nested"),
        ("oa-gen.yaml", &doubling_aliases(), "aliases"),
    ] {
        let folder = laravel_project(ROUTES, [("header.yaml".to_owned(), START.into()), (name.into(), text.clone())]);
        assert_says("generate . - --header header.yaml", &folder, 1, &[name, cause]);
    }
    let folder = laravel_project(ROUTES, [("composer.json".to_owned(), deep)]);
    assert_says("generate . -", &folder, 1, &["composer.json"]);
}

#[test]
fn a_deep_or_swelling_document_or_recording_is_refused() {
    let folder = folder_of([
        ("deep.json", nested("[", "", "]")),
        ("aliases.yaml", format!("{START}{}", doubling_aliases())),
        ("good.yaml", format!("{START}paths: {{}}")),
    ]);
    for (name, cause) in [("deep.json", "nested"), ("aliases.yaml", "aliases")] {
        for command in [format!("convert {name}"), format!("diff good.yaml {name}"), format!("verify {name} a.har")] {
            assert_says(&command, &folder, 1, &[name, cause]);
        }
    }
    assert_says("verify good.yaml deep.json", &folder, 1, &["deep.json"]);
}

#[test]
fn references_that_double_are_followed_once_each() {
    let document = doubling_references();
    let changed = document.replace("S0: {type: string}", "S0: {type: integer}");
    let folder = laravel_project(ROUTES, [("api.yaml".to_owned(), document), ("new.yaml".to_owned(), changed)]);
    assert_says("validate api.yaml", &folder, 0, &[]);
    assert_says("diff api.yaml new.yaml", &folder, 2, &["integer"]);
    assert_says("generate . out.yaml --header api.yaml", &folder, 0, &["41 components"]);
    assert_says("convert --resolve-all api.yaml", &folder, 1, &["api.yaml", "too large"]);
}

#[test]
fn a_union_that_is_too_wide_to_compare_still_shows_its_change() {
    let document = doubling_references().replace("type: object, properties: {a: ", "oneOf: [");
    let document = document.replace(", b: ", ", ").replace("'}}}\n", "'}]}\n");
    let changed = document.replace("S0: {type: string}", "S0: {type: integer}");
    let folder = folder_of([("api.yaml", document), ("new.yaml", changed)]);
    assert_says("diff api.yaml new.yaml", &folder, 2, &["cannot be compared"]);
    assert_says("diff api.yaml api.yaml", &folder, 0, &["No changes"]);
}

#[test]
fn long_text_counts_against_replacing_references() {
    let long = format!("S0: {{description: {}}}", "a".repeat(100_000));
    let folder = folder_of([("api.yaml", doubling_references().replace("S0: {type: string}", &long))]);
    assert_says("convert --resolve-all api.yaml", &folder, 1, &["api.yaml", "too large"]);
}

#[test]
fn constants_aliases_and_objects_that_double_name_their_limit() {
    let levels = |line: fn(usize, usize) -> String| (1..=60).map(|level| line(level, level - 1)).collect::<String>();
    let constants = levels(|own, below| format!("const C{own} = ['a' => self::C{below}, 'b' => self::C{below}];"));
    let aliases = levels(|own, below| format!("@phpstan-type T{own} array{{a: T{below}, b: T{below}}}\n"));
    for class in [
        format!("class Odd {{ const C0 = 1; {constants} function show() {{ return self::C60; }} }}"),
        format!("class Odd {{ const C0 = 1; {constants} function show() {{ return self::C15; }} }}"),
        format!(
            "/**\n@phpstan-type T0 int\n{aliases}*/ class Odd {{ /** @return T60 */ function show() {{ return f(); }} }}"
        ),
    ] {
        let folder = laravel_project(ROUTES, [("app/Odd.php".to_owned(), format!("<?php namespace App; {class}"))]);
        assert_says("generate . api.json", &folder, 0, &["2 operations", "reached its limit"]);
    }
}

#[test]
fn a_template_with_too_many_tags_is_refused() {
    let template = ("own/reference.md.hbs".to_owned(), nested("{{#if info}}", "", "{{/if}}"));
    let folder = laravel_project(ROUTES, [template]);
    assert_says("generate . api.md --templates own", &folder, 1, &["reference.md.hbs", "4000 tags"]);
}

#[test]
fn thousands_of_different_results_make_a_small_schema() {
    let arms: String = (0..1500).map(|number| format!("if (f()) {{ return ['key{number}' => 1]; }}\n")).collect();
    let source = format!("<?php namespace App; class Odd {{ function show() {{ {arms} return []; }} }}");
    let folder = laravel_project(ROUTES, [("app/Odd.php".to_owned(), source)]);
    assert_says("generate . -", &folder, 0, &["key0:", "isFine", "- {}"]);
}
