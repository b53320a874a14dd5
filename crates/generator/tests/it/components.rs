use oa_api::{Identity, Json, Kind, Property, Schema};
use oa_generator::Config;
use oa_openapi::Version;
use proptest::prelude::*;
use serde_json::json;

use crate::scripted::*;

fn application(results: impl IntoIterator<Item = Schema>) -> Scripted {
    let mut application = Scripted::default();
    for (index, schema) in results.into_iter().enumerate() {
        application.add(&format!("GET /{index}"), returning(schema));
    }
    application
}

/// The document, and the name of the component that each result refers to.
fn written(results: impl IntoIterator<Item = Schema>) -> (Json, Vec<String>) {
    let document = application(results).document();
    let name =
        |path: &&str| result_of(&document, path)["$ref"].as_str().unwrap_or("/").rsplit('/').next().unwrap().to_owned();
    let names = keys(&document["paths"]).iter().map(name).collect();
    (document, names)
}

fn user<'a>(more: impl IntoIterator<Item = (&'a str, Schema)>) -> Schema {
    shape("App\\User", [("id", integer()), ("name", string()), ("email", string())].into_iter().chain(more))
}

fn nullable(schema: Schema) -> Schema {
    Schema { nullable: true, ..schema }
}

#[test]
fn a_superset_extends_the_common_shape() {
    let (document, names) = written([user([("roles", Schema::list_of(string()))]), user([]), user([])]);
    assert_eq!(names, ["UserWithRoles", "User", "User"]);
    let roles = json!({"type": "array", "items": {"type": "string"}});
    let addition = json!({"type": "object", "required": ["roles"], "properties": {"roles": roles}});
    let expected = json!({"allOf": [{"$ref": "#/components/schemas/User"}, addition]});
    assert_eq!(document["components"]["schemas"]["UserWithRoles"], expected);
}

#[test]
fn shapes_that_each_add_something_share_a_base_that_none_is() {
    let (document, names) = written([user([("team", string())]), user([("age", integer())])]);
    assert_eq!(names, ["UserWithTeam", "UserWithAge"]);
    assert_eq!(keys(&document["components"]["schemas"]["User"]["properties"]), ["id", "name", "email"]);
}

#[test]
fn an_optional_key_covers_its_absence_but_not_its_certainty() {
    let (_, names) = written([user([("team?", string())]), user([]), user([("team", string())])]);
    assert_eq!(names, ["User", "User", "UserWithTeam"]);
}

#[test]
fn null_and_empty_values_of_a_fresh_record_need_no_variant() {
    let stored = user([("bio", nullable(string())), ("tags", Schema::list_of(string()))]);
    let fresh = user([("bio", Kind::Null.into()), ("tags", Schema::empty_list())]);
    let (document, names) = written([fresh, stored]);
    assert_eq!(names, ["User", "User"]);
    assert_eq!(document["components"]["schemas"]["User"]["properties"]["tags"]["items"], json!({"type": "string"}));
}

#[test]
fn conflicting_shapes_stand_alone() {
    let (_, names) = written([user([]), user([]), shape("App\\User", [("token", string())])]);
    assert_eq!(names, ["User", "User", "PartialUserWithToken"]);
}

#[test]
fn a_nested_superset_refines_its_holder() {
    let post = |author| shape("App\\Post", [("id", integer()), ("title", string()), ("author", author)]);
    let (_, names) = written([post(user([])), post(user([("age", integer())]))]);
    assert_eq!(names, ["Post", "PostWithDetailedAuthor"]);
}

#[test]
fn a_cycle_is_two_components_wherever_it_is_entered() {
    let to = |key: &str| Schema::from(Kind::Ref(key.into()));
    let post = |author| shape("App\\Post", [("id", integer()), ("author", author)]);
    let (document, names) = written([user([("post", post(to("App\\User")))]), post(user([("post", to("App\\Post"))]))]);
    assert_eq!(names, ["User", "Post"]);
    assert_eq!(keys(&document["components"]["schemas"]), ["Post", "User"]);
}

#[test]
fn part_of_an_enum_is_written_in_place() {
    let status = |values: &[&str]| Schema {
        allowed: values.iter().map(|value| json!(value)).collect(),
        identity: Some(Identity::named("Status")),
        ..string()
    };
    let (document, names) = written([status(&["open"]), status(&["open"]), status(&["open", "shut"])]);
    assert_eq!(names, ["", "", "Status"]);
    assert_eq!(*result_of(&document, "/0"), json!({"type": "string", "enum": ["open"]}));
}

#[test]
fn only_a_whole_body_is_said_to_be_empty() {
    let (document, _) = written([Schema::empty_list(), object([("items", Schema::empty_list())])]);
    assert_eq!(*result_of(&document, "/0"), json!({"type": "array", "items": {}, "maxItems": 0}));
    assert_eq!(result_of(&document, "/1")["properties"]["items"], json!({"type": "array", "items": {}}));
}

#[test]
fn a_field_keeps_its_own_description_and_null_in_each_version() {
    let author = Schema { description: Some("Who wrote it".to_owned()), ..nullable(user([])) };
    let application = application([object([("author", author), ("extra", Schema::unknown("hidden", None))])]);
    let reference = json!({"$ref": "#/components/schemas/User"});
    let expected = [
        (
            Version::V3_0,
            json!({"type": "object", "nullable": true, "allOf": [reference], "description": "Who wrote it"}),
        ),
        (Version::V3_1, json!({"anyOf": [reference, {"type": "null"}], "description": "Who wrote it"})),
    ];
    for (version, author) in expected {
        let mut config = Config::new("");
        config.specifications[0].openapi = Some(version);
        let document = application.generate(config).unwrap().documents.remove(0).value;
        assert_eq!(result_of(&document, "/0")["properties"], json!({"author": author, "extra": {}}));
        assert_eq!(document["components"]["schemas"]["User"].get("description"), None);
    }
}

fn any_shape() -> impl Strategy<Value = Schema> {
    let scalar = prop_oneof![6 => Just(integer()), 1 => Just(string()), 1 => Just(nullable(integer())), 1 => Just(Schema::default())];
    scalar.prop_recursive(3, 30, 6, |inner| {
        let field = prop::option::weighted(0.8, (inner, prop::bool::weighted(0.85)));
        (prop::collection::vec(field, 5), 0..4_usize).prop_map(|(fields, class)| {
            let named = fields.into_iter().zip('a'..).filter_map(|(field, key)| {
                field.map(|(schema, required)| (key.to_string(), Property::new(schema, required)))
            });
            let identity = ["A", "B"].get(class / 2 + class % 2).map(|key| Identity::named(key));
            Schema { identity, ..Schema::object(named) }
        })
    })
}

/// The schemas that all hold for a value, through references and `allOf`.
fn conjuncts<'a>(document: &'a Json, schema: &'a Json) -> Vec<&'a Json> {
    let target = schema["$ref"].as_str().map(|reference| document.pointer(&reference[1..]).unwrap());
    let parts = schema["allOf"].as_array().into_iter().flatten().chain(target);
    parts.flat_map(|part| conjuncts(document, part)).chain([schema]).collect()
}

/// The written schemas accept every value of `source`, and keep its required keys, and each type with at most one more.
fn assert_faithful(document: &Json, written: &[&Json], source: &Schema) {
    let all: Vec<&Json> = written.iter().flat_map(|schema| conjuncts(document, schema)).collect();
    let typed: Vec<&Json> = all.iter().copied().filter(|it| it.get("type").or(it.get("anyOf")).is_some()).collect();
    let expected = match &source.kind {
        Kind::Integer => Some("integer"),
        Kind::String => Some("string"),
        Kind::Object(_) => Some("object"),
        _ => None,
    };
    assert_eq!(typed.is_empty(), expected.is_none(), "{written:?} for {source:?}");
    for schema in typed {
        let members = schema["anyOf"].as_array().map_or(std::slice::from_ref(schema), Vec::as_slice);
        assert!(members.len() <= 2 && members.iter().any(|it| it["type"].as_str() == expected), "{schema}");
        assert!(!source.nullable || members.iter().chain([schema]).any(|it| it["nullable"] == true), "{schema}");
    }
    let Kind::Object(object) = &source.kind else { return };
    let required: Vec<&Json> = all.iter().filter_map(|schema| schema["required"].as_array()).flatten().collect();
    assert!(required.iter().all(|key| object.properties.contains_key(key.as_str().unwrap())));
    for (key, property) in &object.properties {
        assert_eq!(required.contains(&&json!(key)), property.required, "`{key}` of {written:?}");
        let inner: Vec<&Json> = all.iter().filter_map(|schema| schema["properties"].get(key)).collect();
        assert!(!inner.is_empty(), "`{key}` is lost from {written:?}");
        assert_faithful(document, &inner, &property.schema);
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn sharing_components_loses_no_accuracy(results in prop::collection::vec(any_shape(), 1..10)) {
        let document = application(results.clone()).document();
        for (index, source) in results.iter().enumerate() {
            assert_faithful(&document, &[result_of(&document, &format!("/{index}"))], source);
        }
    }
}
