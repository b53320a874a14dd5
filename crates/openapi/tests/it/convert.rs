use oa_openapi::Version::{self, V3_0, V3_1};
use oa_openapi::{convert, validate};
use serde_json::Value;

use crate::{document, with_schema, yaml};

#[track_caller]
fn converted(mut document: Value, to: Version) -> (Value, Vec<String>) {
    let losses = convert(&mut document, to).into_iter().map(|loss| loss.pointer).collect();
    assert_eq!(validate(&document), []);
    (document, losses)
}

#[test]
fn schemas_move_both_ways_without_loss() {
    let pairs = [
        ("{type: string, nullable: true}", "{type: [string, 'null']}"),
        ("{type: string, enum: [a, null], nullable: true}", "{type: [string, 'null'], enum: [a, null]}"),
        ("{type: number, minimum: 1, exclusiveMinimum: true}", "{type: number, exclusiveMinimum: 1}"),
        ("{type: string, example: a}", "{type: string, examples: [a]}"),
        (
            "{allOf: [{$ref: '#/components/schemas/B'}], description: d}",
            "{$ref: '#/components/schemas/B', description: d}",
        ),
        (
            "{type: object, allOf: [{$ref: '#/components/schemas/B'}], nullable: true}",
            "{anyOf: [{$ref: '#/components/schemas/B'}, {type: 'null'}]}",
        ),
    ];
    for (old, new) in pairs {
        let (old, new) = (with_schema("3.0.3", old), with_schema("3.1.0", new));
        assert_eq!(converted(old.clone(), V3_1), (new.clone(), Vec::new()));
        assert_eq!(converted(new, V3_0), (old, Vec::new()));
    }
}

#[test]
fn what_an_older_version_cannot_say_is_reported() {
    let (_, losses) = converted(with_schema("3.1.0", "{type: object, propertyNames: {maxLength: 3}}"), V3_0);
    assert_eq!(losses, ["/components/schemas/A/propertyNames"]);
    let (older, losses) =
        converted(document("3.2.0", "paths: {/a: {query: {}, get: {responses: {200: {summary: s}}}}}"), V3_1);
    assert_eq!(losses, ["/paths/~1a/query"]);
    assert_eq!(older["paths"], yaml("/a: {get: {responses: {200: {description: s}}}}"));
}

#[test]
fn a_reference_survives_the_loss_of_its_place() {
    let schema = "{type: array, items: {$ref: '#/components/schemas/A/$defs/Leaf'}, $defs: {Leaf: {type: string}}}";
    let (older, _) = converted(with_schema("3.1.0", schema), V3_0);
    assert_eq!(older["components"]["schemas"]["A"]["items"]["$ref"], "#/components/schemas/Leaf");
    assert_eq!(older["components"]["schemas"]["Leaf"], yaml("type: string"));
}

#[test]
fn data_that_looks_like_a_schema_is_left_alone() {
    let (newer, _) = converted(with_schema("3.0.3", "{default: {nullable: true}, x-a: {example: 1}}"), V3_1);
    assert_eq!(newer["components"]["schemas"]["A"], yaml("{default: {nullable: true}, x-a: {example: 1}}"));
}
