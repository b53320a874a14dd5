//! What holds for any document. The seed is fixed, so every run tries the same ones.

use oa_openapi::{Depth, Syntax, Version, convert, dereference, diff, parse, review, to_text, validate};
use proptest::collection::{btree_map, vec};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

const AWKWARD: &[&str] = &[
    "", " ", "\n", "\t", "\r", "yes", "No", "null", "~", "1", "0x1F", "1e3", ".5", "-", "12:30", ": ", " #", "'", "\"",
    "\\", "<<", "*a", "&a", "!", "|", ">", "---", "...", "é", "\u{85}", "\u{a0}", "\u{feff}", "{", "]", ",", "?", "%",
    "word",
];
const FIELDS: &[&str] = &[
    "paths",
    "/a/{b}",
    "get",
    "parameters",
    "responses",
    "200",
    "content",
    "schema",
    "components",
    "schemas",
    "A",
    "$ref",
    "type",
    "allOf",
    "anyOf",
    "items",
    "properties",
    "required",
    "enum",
    "nullable",
    "security",
    "servers",
    "in",
    "name",
];

fn value(key: BoxedStrategy<String>, text: BoxedStrategy<String>) -> impl Strategy<Value = Value> {
    let leaf = prop_oneof![
        Just(Value::Null),
        any::<bool>().prop_map(Value::from),
        any::<i64>().prop_map(Value::from),
        any::<u64>().prop_map(Value::from),
        any::<f64>().prop_map(Value::from),
        text.prop_map(Value::from),
    ];
    leaf.prop_recursive(6, 96, 5, move |inner| {
        prop_oneof![1 => vec(inner.clone(), 0..4).prop_map(Value::from), 3 => vec((key.clone(), inner), 0..5).prop_map(Value::from_iter)]
    })
}

fn any_value() -> impl Strategy<Value = Value> {
    let text =
        prop_oneof![4 => vec(select(AWKWARD), 0..5).prop_map(|pieces| pieces.concat()), 1 => any::<String>()].boxed();
    value(text.clone(), text)
}

/// The specification's words, in any arrangement.
fn muddle() -> impl Strategy<Value = Value> {
    let texts = select(&["#", "#/components/schemas/A", "#/paths", "path", "array", "null"][..]);
    value(select(FIELDS).prop_map(String::from).boxed(), texts.prop_map(String::from).boxed())
}

fn schema() -> impl Strategy<Value = Value> {
    let leaf = prop_oneof![
        select(&["string", "integer", "number", "boolean", "null"][..]).prop_map(|name| json!({"type": name})),
        (0..9).prop_map(|limit| json!({"type": ["integer", "null"], "exclusiveMinimum": limit})),
        vec(0..9, 1..4).prop_map(|values| json!({"enum": values})),
        select(&["a", "b"][..]).prop_map(|tag| json!({"const": tag})),
        select(&["A", "B"][..]).prop_map(|name| json!({"$ref": format!("#/components/schemas/{name}")})),
    ];
    leaf.prop_recursive(3, 24, 3, |inner| {
        let properties = btree_map(select(&["a", "b", "c"][..]), inner.clone(), 1..3);
        prop_oneof![
            inner.clone().prop_map(|items| json!({"type": "array", "items": items})),
            (properties, any::<bool>()).prop_map(|(properties, is_open)| {
                json!({"type": "object", "required": ["a"], "properties": properties, "additionalProperties": is_open})
            }),
            (select(&["allOf", "anyOf", "oneOf"][..]), vec(inner, 1..4))
                .prop_map(|(keyword, parts)| json!({keyword: parts})),
        ]
    })
}

fn document_of([query, body, a, b]: [Value; 4]) -> Value {
    let content = json!({"application/json": {"schema": body}});
    json!({
        "openapi": "3.1.0",
        "info": {"title": "T", "version": "1"},
        "paths": {"/a": {"post": {
            "parameters": [{"name": "q", "in": "query", "schema": query}],
            "requestBody": {"content": content},
            "responses": {"200": {"description": "d", "content": content}},
        }}},
        "components": {"schemas": {"A": {"type": "object", "properties": {"a": a}}, "B": {"type": "array", "items": b}}},
    })
}

fn document() -> impl Strategy<Value = Value> {
    [schema(), schema(), schema(), schema()].prop_map(document_of)
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(6), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn yaml_to_json_and_back_changes_nothing(value in any_value()) {
        let yaml = to_text(&value, Syntax::Yaml);
        let json = to_text(&parse(&yaml, Some(Syntax::Yaml)).unwrap(), Syntax::Json);
        prop_assert_eq!(&json, &to_text(&value, Syntax::Json));
        prop_assert_eq!(to_text(&parse(&json, Some(Syntax::Json)).unwrap(), Syntax::Yaml), yaml);
    }

    #[test]
    fn a_document_has_no_diff_against_itself(document in document()) {
        prop_assert_eq!(diff(&document, &document), []);
    }

    #[test]
    fn a_valid_document_stays_valid_in_every_version(mut document in document()) {
        for version in [Version::V3_2, Version::V3_0, Version::V3_1] {
            convert(&mut document, version);
            prop_assert_eq!(validate(&document), []);
            prop_assert_eq!(validate(&dereference(&document).unwrap()), []);
        }
    }

    #[test]
    fn a_muddled_document_is_handled_like_any_other(parts in [muddle(), muddle(), muddle(), muddle()], item in muddle()) {
        let mut document = document_of(parts);
        document["paths"]["/b/{c}"] = item;
        prop_assert!(review(&document, Depth::Meaning).len() >= review(&document, Depth::Structure).len());
        prop_assert_eq!(diff(&document, &document), []);
        prop_assert!(dereference(&document).is_ok());
        convert(&mut document, Version::V3_0);
        prop_assert_eq!(Version::of(&document), Some(Version::V3_0));
    }
}
