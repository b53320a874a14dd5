use oa_openapi::{Depth, review};
use serde_json::Value;

use crate::{document, with_schema, yaml};

fn findings(document: &Value, depth: Depth) -> Vec<String> {
    review(document, depth).iter().map(|found| format!("{} {} {}", found.severity, found.code, found.pointer)).collect()
}

#[test]
fn each_mistake_is_one_finding() {
    let cases = [
        ("3.1.0", "info: {title: T}", "error missing-field /info"),
        ("3.1.0", "info: {title: T, verison: '1'}", "error unknown-field /info/verison"),
        ("3.1.0", "info: {title: T, version: 1.0}", "error wrong-type /info/version"),
        ("3.0.3", "webhooks: {}", "error unknown-field /webhooks"),
        ("3.1.0", "paths: {/a: {query: {}}}", "error unknown-field /paths/~1a/query"),
        ("3.1.0", "paths: {a: {}}", "error wrong-name /paths/a"),
        ("3.0.3", "paths: {/a: {get: {}}}", "error missing-field /paths/~1a/get"),
        ("3.2.0", "paths: {/a: {get: {responses: {2xx: {}}}}}", "error wrong-name /paths/~1a/get/responses/2xx"),
        ("3.1.0", "paths: {'/{a}': {}, '/{b}': {}}", "error duplicate-path /paths/~1{b}"),
        ("3.1.0", "paths: {'/{a}': {get: {}}}", "error path-parameter /paths/~1{a}/get"),
        (
            "3.1.0",
            "paths: {'/{a}': {parameters: [{name: b, in: path, required: true, schema: {}}], get: {}, put: {}}}",
            "error path-parameter /paths/~1{a}/parameters/0",
        ),
        (
            "3.1.0",
            "paths: {'/{a}': {get: {parameters: [{$ref: '#/components/parameters/a'}]}}}",
            "error unresolved-reference /paths/~1{a}/get/parameters/0/$ref",
        ),
        (
            "3.1.0",
            "paths: {/a: {get: {operationId: x}, put: {operationId: x}}}",
            "error duplicate-operation-id /paths/~1a/put/operationId",
        ),
        ("3.1.0", "security: [{token: []}]", "error unknown-security-scheme /security/0/token"),
        ("3.1.0", "servers: [{url: 'https://{region}.example.com'}]", "error unknown-server-variable /servers/0/url"),
        ("3.1.0", "x-own: [{$ref: '#/nothing'}]", "error unresolved-reference /x-own/0/$ref"),
        ("3.2.0", "tags: [{name: a, parent: a}]", "error wrong-value /tags/0/parent"),
        (
            "3.1.0",
            "components: {links: {a: {operationId: x}}}",
            "error unknown-operation /components/links/a/operationId",
        ),
    ];
    for (version, fields, expected) in cases {
        assert_eq!(findings(&document(version, fields), Depth::Meaning), [expected], "{fields}");
    }
}

#[test]
fn schemas_follow_their_version() {
    let cases = [
        ("3.0.3", "{type: [string, 'null']}", "error wrong-value /components/schemas/A/type"),
        ("3.1.0", "{type: [string, null]}", "error wrong-type /components/schemas/A/type"),
        ("3.0.3", "{type: array}", "error missing-field /components/schemas/A"),
        ("3.1.0", "{exclusiveMinimum: true}", "error wrong-type /components/schemas/A/exclusiveMinimum"),
        ("3.1.0", "{nullable: true}", "warning ignored-field /components/schemas/A/nullable"),
        (
            "3.0.3",
            "{$ref: '#/components/schemas/B', minimum: 1}",
            "warning ignored-field /components/schemas/A/minimum",
        ),
        ("3.1.0", "{$ref: '#/components/schemas/A'}", "error circular-reference /components/schemas/A/$ref"),
        ("3.1.0", "{$ref: '#/info'}", "error wrong-reference /components/schemas/A/$ref"),
    ];
    for (version, schema, expected) in cases {
        assert_eq!(findings(&with_schema(version, schema), Depth::Meaning), [expected], "{schema}");
    }
}

#[test]
fn recursion_siblings_anchors_and_data_are_valid() {
    for schema in [
        "{properties: {parent: {$ref: '#/components/schemas/A'}}}",
        "{$ref: '#/components/schemas/B', minProperties: 1}",
        "{items: {$ref: '#leaf'}, $defs: {leaf: {$anchor: leaf}}}",
        "{properties: {$ref: {type: string}}, examples: [{$ref: '#/nothing', type: 5}]}",
    ] {
        assert_eq!(findings(&with_schema("3.1.0", schema), Depth::Meaning), [""; 0], "{schema}");
    }
}

#[test]
fn root_causes_come_first_and_structure_can_be_checked_alone() {
    let document = document("3.1.0", "{security: [{a: []}], x-a: {$ref: '#/b'}, tags: 5}");
    let all = [
        "error wrong-type /tags",
        "error unresolved-reference /x-a/$ref",
        "error unknown-security-scheme /security/0/a",
    ];
    assert_eq!(findings(&document, Depth::Meaning), all);
    assert_eq!(findings(&document, Depth::Structure), all[..1]);
}

#[test]
fn what_is_not_openapi_3_says_so() {
    for (text, expected) in
        [("swagger: '2.0'", "Swagger 2.0"), ("", "empty"), ("[]", "an object"), ("openapi: 4.0.0", "3.2.x")]
    {
        assert!(review(&yaml(text), Depth::Meaning)[0].message.contains(expected), "{text}");
    }
}
