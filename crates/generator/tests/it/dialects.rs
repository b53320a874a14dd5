//! Properties of the parsers for other tools' annotations.

use oa_api::{Code, Json, Operation};
use oa_generator::{Config, Generation};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;
use serde_json::json;

use crate::scripted::Scripted;

const WELL_FORMED: [&str; 8] = [
    r#"@OA\Post(path="/a", tags={"x"}, security={{"key": {}}}, @OA\Parameter(name="n", in="query", @OA\Schema(type="integer", enum={1, 2})), @OA\Response(response=200, description="", @OA\JsonContent(required={"id"}, @OA\Property(property="id", type="array", @OA\Items(ref=Shelf::class)))))"#,
    r#"@OA\Schema(schema="S", allOf={@OA\Schema(ref="S")}, x={"a": 1}, @OA\Discriminator(propertyName="k", mapping={"a": Shelf::class})) @OA\Server(url="/v1") @OA\Tag(name="x")"#,
    r#"@Request({"tags": ["x"], "parameters": [{"in": "query", "name": "n", "required": "false"}], "requestBody": {"custom": "merge", "content": {"application/json": {"schema": {"type": "object"}}}}})"#,
    "@Response(\n  code: 200\n  body:\n    id:\n      type: integer\n)\n@Path({\"id\": {\"example\": 1, \"schema\": {}}})",
    "@bodyParam books[].tags string[] required Their tags. Enum: a, b Example: [\"a\"]\n@queryParam sort.by Example: 1",
    "@response 404 scenario=\"gone\" {\"a\": [1, null, {\"b\": 1.5}]}\n@responseField a[].b number required Text",
    "@response array{id: int, tags?: list<string>}\n@apiResourceCollection 201 Shelf paginate=5,simple\n@group A\nB",
    "@responseFile status=201 sample.json {\"a\": 1}\n@header X-Key 1\n@transformer Shelf\n@authenticated",
];

const PIECES: [&str; 24] = [
    "(",
    ")",
    "{",
    "}",
    "[",
    "]",
    "\"",
    "'",
    ",",
    "=",
    ":",
    "::",
    "@",
    "@OA\\Items",
    "\n",
    " ",
    "\\",
    ".",
    "é",
    "null",
    "1",
    "\"a\"",
    "{}",
    "[]",
];

/// Two actions, of which the first has these annotations.
fn generate(docblock: &str, attributes: &str) -> Generation {
    let mut project = Scripted::default();
    let docblock = docblock.replace('\n', "\n * ");
    let source = format!(
        r#"<?php
use OpenApi\Attributes as Attr;
class Shelf {{
/**
 * {docblock}
 */
{attributes}
function first() {{}}
/** @OA\Get(path="/b", @OA\Response(response=202, description="Second")) */
function second() {{}}
}}"#
    );
    project.file("Shelf.php", &source);
    project.file("sample.json", "{}");
    project.add("POST /a Shelf@first", Operation::default());
    project.add("GET /b Shelf@second", Operation::default());
    project.generate(Config::new("")).unwrap()
}

fn example_in(generation: &Generation) -> &Json {
    assert_eq!(generation.diagnostics, []);
    &generation.documents[0].value["paths"]["/a"]["post"]["responses"]["200"]["content"]["application/json"]["example"]
}

/// An object is never empty, since PHP spells that as a list.
fn data() -> impl Strategy<Value = Json> {
    let text = r#"[a-zé(){}@,=:'"\\ ]{0,12}"#.prop_map(Json::from);
    let fraction = any::<i16>().prop_map(|whole| json!(f64::from(whole) + 0.5));
    let scalar = prop_oneof![
        Just(Json::Null),
        any::<bool>().prop_map(Json::from),
        any::<u32>().prop_map(Json::from),
        fraction,
        text
    ];
    scalar.prop_recursive(3, 16, 4, |inner| {
        prop_oneof![
            prop::collection::vec(inner.clone(), 0..4).prop_map(Json::from),
            prop::collection::btree_map("[a-z]{1,4}", inner, 1..4).prop_map(|fields| json!(fields)),
        ]
    })
}

fn in_doctrine(value: &Json) -> String {
    let braced = |parts: Vec<String>| format!("{{{}}}", parts.join(",\n"));
    match value {
        Json::String(text) => format!("\"{}\"", text.replace('"', "\"\"")),
        Json::Array(items) => braced(items.iter().map(in_doctrine).collect()),
        Json::Object(fields) => {
            braced(fields.iter().map(|(key, value)| format!("\"{key}\": {}", in_doctrine(value))).collect())
        }
        other => other.to_string(),
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_value_is_read_back_from_each_dialect(value in data()) {
        let value = json!({ "value": value });
        let doctrine = format!(r#"@OA\Post(path="/a", @OA\Response(response=200, @OA\JsonContent(example={})))"#, in_doctrine(&value));
        let wilkques = json!({ "200": { "content": { "application/json": { "example": value } } } });
        for docblock in [doctrine, format!("@Response({wilkques})"), format!("@response 200 {value:#}")] {
            let generation = generate(&docblock, "");
            prop_assert_eq!(example_in(&generation), &value, "{}", docblock);
        }
    }

    #[test]
    fn a_damaged_annotation_costs_no_other_operation(
        original in select(&WELL_FORMED[..]),
        edits in prop::collection::vec((any::<Index>(), 0..12_usize, select(&PIECES[..])), 0..4),
    ) {
        let mut damaged: Vec<char> = original.chars().collect();
        for (place, length, piece) in edits {
            let start = place.index(damaged.len());
            damaged.splice(start..damaged.len().min(start + length), piece.chars());
        }
        let generation = generate(&String::from_iter(damaged), "");
        prop_assert_eq!(&generation.documents[0].value["paths"]["/b"]["get"]["responses"]["202"]["description"], "Second");
        prop_assert!(generation.diagnostics.iter().all(|it| it.code != Code::InternalError), "{:?}", generation.diagnostics);
    }

    #[test]
    fn any_value_in_any_field_is_survived(
        field in select(&["ref", "properties", "allOf", "enum", "items", "examples", "x", "type", "required"][..]),
        outer in select(&["tags", "security", "responses", "parameters", "requestBody", "callbacks", "servers"][..]),
        value in data(),
    ) {
        let value = in_doctrine(&value);
        let docblock = format!(r#"@OA\Schema(schema="S", {field}={value}, @OA\Property(property="p")) @OA\Post(path="/a", {outer}={value})"#);
        let generation = generate(&docblock, "");
        prop_assert!(generation.documents[0].value["paths"]["/b"]["get"].is_object());
        prop_assert!(generation.diagnostics.iter().all(|it| it.code != Code::InternalError), "{:?}", generation.diagnostics);
    }
}

#[test]
fn an_attribute_and_a_docblock_say_the_same() {
    let attribute =
        "#[Attr\\Post('/a'), Attr\\Response(response: 200, content: new Attr\\JsonContent(example: ['a' => [1]]))]";
    let docblock = r#"@OA\Post(path="/a", @OA\Response(response=200, @OA\JsonContent(example={a={1}})))"#;
    assert_eq!(example_in(&generate("", attribute)), &json!({ "a": [1] }));
    assert_eq!(generate("", attribute).documents[0].value, generate(docblock, "").documents[0].value);
}

#[test]
fn endless_nesting_is_refused() {
    let generation = generate(&format!("@OA\\Post(x={})", "{".repeat(100_000)), "");
    assert!(generation.diagnostics[0].message.contains("nested more than 64 levels"), "{:?}", generation.diagnostics);
}
