use std::fs;
use std::path::Path;

use oa_openapi::{Description, Fetch, Finding, TooLarge, dereference, validate};
use serde_json::Value;

use crate::{document, with_schema, yaml};

fn bundle(root: &Value, files: &[(&str, &str)], fetch: Option<Fetch<'_>>) -> (Description, Vec<Finding>) {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files.iter().chain([&("api.json", root.to_string().as_str())]) {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    let mut description = Description::read(&folder.path().join("api.json"), None).unwrap();
    let findings = description.bring_in_references(fetch);
    (description, findings)
}

fn schema(description: &Description) -> &Value {
    &description.document["components"]["schemas"]["A"]
}

#[test]
fn references_are_relative_to_their_own_file_and_places_lead_back_to_it() {
    let files = [
        (
            "a b/pet.yaml",
            "properties:\n  tag: {$ref: '../shared/all.yaml#/Tag'}\n  b: {$ref: '../api.json#/components/schemas/B'}",
        ),
        ("shared/all.yaml", "Tag: {$ref: '#/Text'}\nText:\n  type: string"),
    ];
    let (description, findings) = bundle(&with_schema("3.1.0", "{$ref: a%20b/pet.yaml}"), &files, None);
    assert_eq!(findings, []);
    assert_eq!(*schema(&description), yaml("properties: {tag: {type: string}, b: {$ref: '#/components/schemas/B'}}"));
    let place = description.place("/components/schemas/A/properties/tag/type");
    assert!(Path::new(place.file).ends_with("shared/all.yaml"));
    assert_eq!((place.line, place.pointer.as_str()), (Some(3), "/Text/type"));
}

#[test]
fn files_that_hold_each_other_become_components() {
    let files = [("Left.yaml", "items: {$ref: Right.yaml}"), ("Right.yaml", "not: {$ref: Left.yaml}")];
    let (description, _) = bundle(&with_schema("3.1.0", "{items: {$ref: Left.yaml}}"), &files, None);
    assert_eq!(
        description.document["components"]["schemas"]["Left"],
        yaml("items: {not: {$ref: '#/components/schemas/Left'}}")
    );
    assert_eq!(validate(&description.document), []);
}

#[test]
fn files_that_only_name_each_other_are_circular() {
    let files = [("a.yaml", "$ref: b.yaml"), ("b.yaml", "$ref: a.yaml")];
    let (description, _) = bundle(&with_schema("3.1.0", "{$ref: a.yaml}"), &files, None);
    assert_eq!(validate(&description.document)[0].code, "circular-reference");
}

#[test]
fn extensions_are_followed_and_examples_are_not() {
    let root = with_schema("3.1.0", "{x-own: [{$ref: a.yaml}], examples: [{$ref: a.yaml}]}");
    let (description, _) = bundle(&root, &[("a.yaml", "a: 1")], None);
    assert_eq!(*schema(&description), yaml("{x-own: [{a: 1}], examples: [{$ref: a.yaml}]}"));
}

#[test]
fn siblings_count_from_3_1() {
    let inlined =
        |version| bundle(&with_schema(version, "{$ref: a.yaml, minimum: 5}"), &[("a.yaml", "minimum: 1")], None).0;
    assert_eq!(*schema(&inlined("3.0.3")), yaml("minimum: 1"));
    assert_eq!(*schema(&inlined("3.1.0")), yaml("{minimum: 5, allOf: [{minimum: 1}]}"));
}

#[test]
fn every_broken_reference_says_why() {
    let root = with_schema("3.1.0", "{allOf: [{$ref: missing.yaml}, {$ref: 'a.yaml#/b'}, {$ref: bad.json}]}");
    let (_, findings) = bundle(&root, &[("a.yaml", "a: 1"), ("bad.json", "{\n")], None);
    assert_eq!(findings.len(), 3);
    for (finding, expected) in findings.iter().zip(["cannot read", "nothing at `#/b`", "bad.json:2"]) {
        assert!(finding.is_error() && finding.message.contains(expected), "{finding}");
    }
}

#[test]
fn a_remote_reference_is_fetched_only_when_allowed() {
    let root = with_schema("3.1.0", "{$ref: 'https://example.com/v1/a.yaml'}");
    let (description, findings) = bundle(&root, &[], None);
    assert_eq!((&description.document, findings[0].code), (&root, "remote-reference"));
    let fetch = |url: &str| match url {
        "https://example.com/v1/a.yaml" => Ok(b"items: {$ref: ../b.yaml}".to_vec()),
        "https://example.com/b.yaml" => Ok(b"type: string".to_vec()),
        other => Err(other.to_owned()),
    };
    assert_eq!(*schema(&bundle(&root, &[], Some(&fetch)).0), yaml("items: {type: string}"));
}

fn doubling(prefix: &str) -> String {
    let level =
        |level| format!("S{level}: {{allOf: [{{$ref: '{prefix}/S{0}'}}, {{$ref: '{prefix}/S{0}'}}]}}, ", level + 1);
    format!("{{{} S40: {{}}}}", (0..40).map(level).collect::<String>())
}

#[test]
fn references_that_double_are_shared_or_refused() {
    let (description, findings) =
        bundle(&with_schema("3.1.0", "{$ref: 'a.yaml#/S0'}"), &[("a.yaml", &doubling("#"))], None);
    assert_eq!((findings, validate(&description.document)), (Vec::new(), Vec::new()));
    let local = document("3.1.0", &format!("components: {{schemas: {}}}", doubling("#/components/schemas")));
    assert_eq!(dereference(&local), Err(TooLarge));
}

#[test]
fn only_recursive_references_stay() {
    let root =
        with_schema("3.1.0", "{allOf: [{$ref: '#/components/schemas/B'}], items: {$ref: '#/components/schemas/A'}}");
    let expected = with_schema("3.1.0", "{allOf: [{type: object}], items: {$ref: '#/components/schemas/A'}}");
    assert_eq!(dereference(&root), Ok(expected));
}
