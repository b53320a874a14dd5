use serde_json::{Value, json};

use crate::{answered, check, operation, posting, request, yaml};

const PETS: &str = "
Cat: {type: object, required: [kind, lives], properties: {kind: {const: cat}, lives: {type: integer}}}
Dog: {type: object, required: [kind, bark, tricks], properties: {kind: {const: dog}, bark: {type: string}, tricks: {}}}
Shape: {required: [is], discriminator: {propertyName: is}}
Circle: {allOf: [{$ref: '#/components/schemas/Shape'}, {required: [radius]}]}";
const EITHER: &str = "oneOf: [{$ref: '#/components/schemas/Cat'}, {$ref: '#/components/schemas/Dog'}]";

fn document(version: &str, schema: &str) -> Value {
    let content = "content: {application/json: {schema: {$ref: '#/components/schemas/A'}}}";
    let mut document = operation(&format!("{{requestBody: {{{content}}}, responses: {{200: {{{content}}}}}}}"));
    document["openapi"] = version.into();
    document["components"]["schemas"] = yaml(PETS);
    document["components"]["schemas"]["A"] = yaml(schema);
    document
}

fn faults(version: &str, schema: &str, value: &str) -> String {
    let entry = answered(request("POST /a"), 200, &yaml(value).to_string());
    check(&document(version, schema), &entry).replace("500 response body", "")
}

#[test]
fn each_keyword_accepts_one_value_and_explains_another() {
    let cases = [
        ("type: integer", "1.0", "1.5", ": expected an integer, got the number 1.5"),
        ("type: [string, 'null']", "null", "1", ": expected a string or null, got the number 1"),
        ("type: object", "{}", "[]", ": expected an object, got an empty array; PHP writes `(object) []` as `{}`"),
        ("enum: [1, a]", "1.0", "b", ": expected one of 1, \"a\", got the string \"b\""),
        ("exclusiveMaximum: 3", "2.9", "3", ": expected less than 3, got 3"),
        (
            "maximum: 9007199254740992",
            "9007199254740992",
            "9007199254740993",
            ": expected at most 9007199254740992, got 9007199254740993",
        ),
        ("multipleOf: 0.01", "19.99", "0.001", ": expected a multiple of 0.01, got the number 0.001"),
        ("maxLength: 1", "é", "ab", ": expected at most 1 character, got 2"),
        (r"pattern: '^(?!0)\d+$'", "'10'", "'1٣'", ": expected a match for `^(?!0)\\d+$`, got the string \"1٣\""),
        ("uniqueItems: true", "[1, '1']", "[{a: 1, b: 2}, {b: 2, a: 1.0}]", ": the items 0 and 1 are the same"),
        ("{prefixItems: [{}], items: false}", "[1]", "[1, 2]", " at /1: no more items are allowed"),
        ("contains: {const: 1}", "[2, 1]", "[2]", ": 0 of the items match `contains`; expected at least 1"),
        ("{type: object, additionalProperties: false}", "{}", "{a: 1}", " at /a: the property `a` is not allowed"),
        (
            "{patternProperties: {^x: {}}, additionalProperties: false}",
            "{xa: 1}",
            "{a/b: 1}",
            " at /a~1b: the property `a/b` is not allowed",
        ),
        (
            "{allOf: [{properties: {a: {}}}], unevaluatedProperties: false}",
            "{a: 1}",
            "{b: 1}",
            " at /b: the property `b` is not allowed",
        ),
        ("propertyNames: {maxLength: 1}", "{a: 1}", "{ab: 1}", ": `ab` is not allowed as a name"),
        ("dependentRequired: {a: [b]}", "{b: 1}", "{a: 1}", ": `a` needs `b`, which is missing"),
        ("{if: {required: [a]}, then: {required: [b]}}", "{}", "{a: 1}", ": the required property `b` is missing"),
        ("not: {type: string}", "1", "a", ": the string \"a\" is ruled out"),
        (
            "oneOf: [{type: number}, {type: integer}]",
            "1.5",
            "1",
            ": it matches both branch 1 and branch 2; `oneOf` allows only one",
        ),
        ("anyOf: [{type: string}, {type: array}]", "[]", "1", ": expected a string or an array, got the number 1"),
        (
            "anyOf: [{type: 'null'}, {type: string, minLength: 2}]",
            "null",
            "a",
            ": expected at least 2 characters, got 1",
        ),
    ];
    for (schema, good, bad, expected) in cases {
        assert_eq!(faults("3.1.0", schema, good), "", "{schema}");
        assert_eq!(faults("3.1.0", schema, bad), expected);
    }
}

#[test]
fn formats_are_checked() {
    let cases = [
        ("date", json!("2024-02-29"), json!("2023-02-29")),
        ("date-time", json!("2024-01-01T10:00:00.000000Z"), json!("2024-01-01 10:00:00")),
        ("time", json!("10:00:00+01:00"), json!("24:00:00Z")),
        ("email", json!("a.b+c@example.com"), json!("a..b@example.com")),
        ("hostname", json!("a-b.example.com"), json!("-a.example.com")),
        ("ipv4", json!("192.0.2.1"), json!("192.0.2.256")),
        ("ipv6", json!("2001:db8::1"), json!("2001:::1")),
        ("uri", json!("https://example.com/a%20b"), json!("/a")),
        ("uuid", json!("0190a6e2-7c3b-7abc-8def-0123456789AB"), json!("0190a6e2")),
        ("byte", json!("YQ=="), json!("Y!")),
        ("int32", json!(2147483647), json!(2147483648u32)),
        ("float", json!(1e38), json!(1e39)),
    ];
    for (format, good, bad) in cases {
        let with = |value: Value| faults("3.1.0", &format!("format: {format}"), &value.to_string());
        assert_eq!(with(good), "", "{format}");
        assert!(with(bad).starts_with(&format!(": expected the format `{format}`")), "{format}");
    }
}

#[test]
fn keywords_mean_what_their_version_says() {
    let nullable = "{nullable: true, allOf: [{$ref: '#/components/schemas/Cat'}]}";
    assert_eq!(
        ["3.0.3", "3.1.0"].map(|version| faults(version, nullable, "null")),
        ["", ": expected an object, got null"]
    );
    let sibling = "{$ref: '#/components/schemas/Cat', maxProperties: 1}";
    let expected = ["", ": expected at most 1 property, got 2"];
    assert_eq!(["3.0.3", "3.1.0"].map(|version| faults(version, sibling, "{kind: cat, lives: 9}")), expected);
    assert_eq!(faults("3.0.3", "{minimum: 0, exclusiveMinimum: true}", "0"), ": expected more than 0, got 0");
}

#[test]
fn a_failed_union_names_the_closest_branch() {
    let note = "(no branch of `oneOf` matches; the closest is `Dog`)";
    let expected =
        format!(": the required property `bark` is missing {note}\n: the required property `tricks` is missing {note}");
    assert_eq!(faults("3.1.0", EITHER, "{kind: dog, lives: 1}"), expected);
    assert_eq!(
        faults("3.1.0", EITHER, "{bark: loud, tricks: []}"),
        format!(": the required property `kind` is missing {note}")
    );
}

#[test]
fn a_discriminator_chooses_the_schema() {
    let union = format!("{{{EITHER}, discriminator: {{propertyName: kind}}}}");
    assert_eq!(
        faults("3.1.0", &union, "{kind: cat, lives: many}"),
        " at /lives: expected an integer, got the string \"many\""
    );
    assert!(faults("3.1.0", &union, "{kind: fish}").starts_with(": `kind` chooses the schema and must be one of"));
    let mapped = format!("{{{EITHER}, discriminator: {{propertyName: as, mapping: {{c: Cat}}}}}}");
    assert_eq!(faults("3.1.0", &mapped, "{as: c, kind: cat}"), ": the required property `lives` is missing");
    let parent = "$ref: '#/components/schemas/Shape'";
    assert_eq!(faults("3.1.0", parent, "{is: Circle, radius: 1}"), "");
    assert_eq!(faults("3.1.0", parent, "{is: Circle}"), ": the required property `radius` is missing");
}

#[test]
fn read_only_and_write_only_properties_travel_one_way() {
    let schema = "allOf: [{required: [id, secret]}, {properties: {id: {readOnly: true}, secret: {writeOnly: true}}}]";
    let exchange =
        |sent, received| check(&document("3.1.0", schema), &answered(posting("application/json", sent), 200, received));
    assert_eq!(exchange(r#"{"secret": 1}"#, r#"{"id": 1}"#), "");
    let both = r#"{"id": 1, "secret": 1}"#;
    let expected = "400 request body at /id: it is `readOnly`, so a request must not have it\n\
                    500 response body at /secret: it is `writeOnly`, so a response must not have it";
    assert_eq!(exchange(both, both), expected);
}

#[test]
fn recursion_ends() {
    let own = "{$ref: '#/components/schemas/A'}";
    assert_eq!(faults("3.1.0", &format!("{{allOf: [{own}], type: string}}"), "a"), "");
    let nested = format!("{}1{}", "[".repeat(120), "]".repeat(120));
    let list = format!("anyOf: [{{type: 'null'}}, {{type: array, items: {own}}}]");
    assert!(faults("3.1.0", &list, &nested).ends_with("/0: expected an array or null, got the number 1"));
    let doubling = format!("anyOf: [{{type: array, items: {own}}}, {{type: array, items: {own}}}]");
    assert!(faults("3.1.0", &doubling, &nested).contains("not checked to the end"));
}
