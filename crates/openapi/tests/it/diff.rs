use oa_openapi::diff;
use serde_json::Value;

use crate::document;

/// Each change, with `!` before a breaking one.
fn changes(old: &Value, new: &Value) -> Vec<String> {
    diff(old, new)
        .iter()
        .map(|change| format!("{}{}", if change.breaking { "!" } else { "" }, change.message))
        .collect()
}

fn operation(fields: &str) -> Value {
    let schemes = "{token: {type: http, scheme: bearer}, oauth: {type: oauth2, flows: {}}}";
    document("3.1.0", &format!("{{paths: {{/a: {{post: {fields}}}}}, components: {{securitySchemes: {schemes}}}}}"))
}

/// One schema as both the request and the response, by reference.
fn exchanging(version: &str, section: &str, schema: &str) -> Value {
    let content = "content: {application/json: {schema: {$ref: '#/components/schemas/A'}}}";
    let item =
        format!("{{/a: {{post: {{requestBody: {{{content}}}, responses: {{200: {{description: d, {content}}}}}}}}}}}");
    document(version, &format!("{{{section}: {item}, components: {{schemas: {{A: {schema}}}}}}}"))
}

#[test]
fn narrowing_breaks_requests_and_widening_breaks_responses() {
    let narrow_and_wide = [
        ("{type: integer}", "{type: number}"),
        ("{type: string}", "{type: [string, 'null']}"),
        ("{type: string}", "{anyOf: [{type: string}, {type: boolean}]}"),
        ("{enum: [a]}", "{enum: [a, b]}"),
        ("{type: string, enum: [a]}", "{type: string}"),
        ("{type: string, maxLength: 3}", "{type: string, maxLength: 4}"),
        ("{type: number, exclusiveMinimum: 0}", "{type: number, minimum: 0}"),
        ("{type: array, minItems: 1}", "{type: array}"),
        ("{type: string, format: uuid}", "{type: string}"),
        ("{properties: {a: {}}, required: [a]}", "{properties: {a: {}}}"),
        ("{type: object, additionalProperties: false}", "{type: object}"),
        ("{allOf: [{type: array}, {items: {type: integer, maximum: 1}}]}", "{type: array, items: {type: integer}}"),
        (
            "{oneOf: [{properties: {k: {const: a}}}]}",
            "{oneOf: [{properties: {k: {const: b}}}, {properties: {k: {const: a}}}]}",
        ),
    ];
    for (narrow, wide) in narrow_and_wide {
        // In a webhook the client receives the request.
        for (section, narrowed) in [("paths", [true, false]), ("webhooks", [false, true])] {
            let [narrow, wide] = [narrow, wide].map(|schema| exchanging("3.1.0", section, schema));
            let breaking = |old, new| Vec::from_iter(diff(old, new).iter().map(|change| change.breaking));
            assert_eq!(breaking(&wide, &narrow), narrowed, "{:?}", changes(&wide, &narrow));
            assert_eq!(breaking(&narrow, &wide), narrowed.map(|breaks| !breaks), "{:?}", changes(&narrow, &wide));
        }
    }
}

#[test]
fn changes_to_an_operation_are_told_in_plain_words() {
    let query = |more: &str| format!("{{parameters: [{{name: q, in: query, {more}}}]}}");
    let cases = [
        ("{}".to_owned(), query("schema: {}"), "the query parameter `q` was added"),
        ("{}".into(), query("required: true"), "!the query parameter `q` was added and is required"),
        (query(""), query("required: true"), "!the query parameter `q` is now required"),
        (
            query("schema: {type: array, items: {enum: [a, b]}}"),
            query("schema: {type: array, items: {enum: [a]}}"),
            "!an item of the query parameter `q` can no longer be `\"b\"`",
        ),
        (query(""), "{}".into(), "!the query parameter `q` was removed"),
        ("{}".into(), "{requestBody: {required: true}}".into(), "!a request body was added and is required"),
        ("{responses: {200: {}, 201: {}}}".into(), "{responses: {200: {}}}".into(), "!the status 201 was removed"),
        ("{responses: {200: {}}}".into(), "{responses: {200: {}, 404: {}}}".into(), "the status 404 was added"),
        ("{}".into(), "{deprecated: true}".into(), "the operation is now deprecated"),
        (
            "{}".into(),
            "{security: [{token: []}]}".into(),
            "!the operation now needs bearer authentication; it needed no credentials",
        ),
        (
            "{security: [{oauth: [a, b]}]}".into(),
            "{security: [{oauth: [a]}]}".into(),
            "the operation now needs an OAuth token with `a`; it needed an OAuth token with `a`, `b`",
        ),
    ];
    for (old, new, expected) in cases {
        assert_eq!(changes(&operation(&old), &operation(&new)), [expected]);
    }
    let (none, one) = (document("3.1.0", "{}"), operation("{}"));
    assert_eq!(changes(&one, &none), ["!the operation was removed"]);
    assert_eq!(changes(&none, &one), ["the operation was added"]);
}

#[test]
fn a_change_inside_a_recursive_schema_is_told_once_for_each_direction() {
    let tree = |name| {
        let schema =
            format!("{{properties: {{id: {{type: {name}}}, kids: {{items: {{$ref: '#/components/schemas/A'}}}}}}}}");
        exchanging("3.1.0", "paths", &schema)
    };
    let expected = [
        "!`id` in the request body changed from integer to string",
        "!`id` in the 200 response changed from integer to string",
    ];
    assert_eq!(changes(&tree("integer"), &tree("string")), expected);
}

#[test]
fn a_read_only_property_is_no_part_of_a_request() {
    let old = exchanging("3.1.0", "paths", "{type: object}");
    let new = exchanging("3.1.0", "paths", "{type: object, required: [id], properties: {id: {readOnly: true}}}");
    assert_eq!(changes(&old, &new), ["`id` in the 200 response was added and is required"]);
}

#[test]
fn another_spelling_is_no_change() {
    let old = exchanging("3.0.3", "paths", "{type: object, nullable: true, properties: {a: {type: string}, b: {}}}");
    let new = exchanging(
        "3.1.0",
        "paths",
        "{anyOf: [{type: 'null'}, {allOf: [{properties: {b: {}}}, {properties: {a: {type: string}}}]}]}",
    );
    assert_eq!(changes(&old, &new), [""; 0]);
    let old = document("3.1.0", "{servers: [{url: /api}], paths: {'/a/{x}': {get: {}}}}");
    let new = document("3.1.0", "{servers: [{url: /}], paths: {'/api/a/{y}': {get: {}}}}");
    assert!(diff(&old, &new).iter().all(|change| !change.breaking));
}
