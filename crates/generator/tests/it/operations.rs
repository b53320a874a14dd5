use oa_api::{Code, Json, Operation, Parameter, Place, Schema};
use oa_generator::{AudienceRule, Config, Destination, Generation, Pattern};
use serde_json::json;

use crate::scripted::*;

fn codes(generation: &Generation) -> Vec<Code> {
    generation.diagnostics.iter().map(|diagnostic| diagnostic.code).collect()
}

fn ids(document: &Json) -> Vec<&str> {
    let operations =
        document["paths"].as_object().unwrap().values().flat_map(|item| item.as_object().unwrap().values());
    operations.map(|operation| operation["operationId"].as_str().unwrap()).collect()
}

fn taking(parameters: impl IntoIterator<Item = (&'static str, Place, Schema)>) -> Operation {
    let parameter = |(name, place, schema): (&str, _, _)| Parameter {
        name: name.to_owned(),
        place,
        required: false,
        schema,
        doc: None,
        origin: None,
    };
    Operation { parameters: parameters.into_iter().map(parameter).collect(), ..returning(string()) }
}

#[test]
fn a_panic_costs_one_operation_its_details() {
    let mut application = Scripted::default();
    application.add("GET /broken/{id}", returning(string())).name = Some(PANICS.to_owned());
    application.add("GET /sound", returning(string()));
    let generation = application.generate(Config::new("")).unwrap();
    assert_eq!(codes(&generation), [Code::InternalError]);
    assert!(generation.diagnostics[0].message.contains("as scripted"));
    assert_eq!(keys(&generation.documents[0].value["paths"]), ["/broken/{id}", "/sound"]);
    assert_eq!(*result_of(&generation.documents[0].value, "/sound"), json!({"type": "string"}));
}

#[test]
fn ids_come_from_the_name_the_action_or_the_path() {
    let mut application = Scripted::default();
    application.file("a.php", "<?php class BookController { function show() {} function both() {} }");
    application.add("PATCH /api/books/{book}", Operation::default()).name = Some("api.books.update".to_owned());
    application.add("PUT /api/books/{book}", Operation::default()).name = Some("api.books.update".to_owned());
    application.add("GET /api/books/{book} BookController@show", Operation::default());
    application.add("GET /api/new BookController@both", Operation::default());
    application.add("GET /api/old/{year} BookController@both", Operation::default());
    application.add("GET /books/{book} BookController@show", Operation::default()).is_api = false;
    assert_eq!(ids(&application.document()), ["booksUpdatePatch", "booksUpdate", "bookShow", "getNew", "getOldByYear"]);
}

#[test]
fn an_optional_variable_gives_a_second_path() {
    let mut application = Scripted::default();
    application.add("GET /posts/{page}", taking([("page", Place::Path, integer())])).shorter_paths =
        vec!["/posts".to_owned()];
    let document = application.document();
    assert_eq!(ids(&document), ["getPostsByPage", "getPostsByPageWithoutPage"]);
    assert_eq!(document["paths"]["/posts"]["get"].get("parameters"), None);
}

#[test]
fn paths_of_one_shape_are_one_path() {
    let mut application = Scripted::default();
    application.add("GET /users/{id}", Operation::default());
    application.add("PUT /users/{user}", taking([("user", Place::Path, integer())]));
    application.add("GET /users/{slug}", Operation::default());
    let generation = application.generate(Config::new("")).unwrap();
    assert_eq!(codes(&generation), [Code::ShadowedRoute]);
    let expected = json!([{"name": "id", "in": "path", "required": true, "schema": {"type": "integer"}}]);
    assert_eq!(generation.documents[0].value["paths"]["/users/{id}"]["put"]["parameters"], expected);
}

#[test]
fn query_lists_and_objects_are_spelt_as_php_reads_them() {
    let mut application = Scripted::default();
    let filter = object([("year?", integer())]);
    application
        .add("GET /a", taking([("ids", Place::Query, Schema::list_of(integer())), ("filter", Place::Query, filter)]));
    let parameters = &application.document()["paths"]["/a"]["get"]["parameters"];
    assert_eq!(parameters[0]["name"], "ids[]");
    assert_eq!((&parameters[1]["style"], &parameters[1]["explode"]), (&json!("deepObject"), &json!(true)));
}

#[test]
fn only_repeated_errors_are_shared() {
    let mut application = Scripted::default();
    application.add("GET /rare", responding(404, integer()));
    application.add("GET /a", responding(404, string()));
    application.add("GET /b", responding(404, string()));
    let document = application.document();
    assert_eq!(keys(&document["components"]["responses"]), ["NotFound"]);
    assert_eq!(document["paths"]["/b"]["get"]["responses"]["404"], json!({"$ref": "#/components/responses/NotFound"}));
    assert_eq!(document["paths"]["/rare"]["get"]["responses"]["404"]["description"], "Not Found");
}

#[test]
fn without_api_routes_those_that_return_json_are_taken() {
    let mut application = Scripted::default();
    application.add("GET /page", Operation::default()).is_api = false;
    application.add("GET /data", returning(string())).is_api = false;
    let generation = application.generate(Config::new("")).unwrap();
    assert_eq!((keys(&generation.documents[0].value["paths"]), generation.routes_left_out), (vec!["/data"], 1));
}

#[test]
fn each_module_has_a_file_inside_the_folder() {
    let mut application = Scripted::default();
    application.add("GET /v1/a", Operation::default()).module = Some("v1".to_owned());
    application.add("GET /b", Operation::default()).module = Some("../admin/v2".to_owned());
    let files = |config: Config| -> Vec<String> {
        let files = application.generate(config).unwrap().files;
        files.iter().map(|file| file.path.as_ref().unwrap().to_string_lossy().replace('\\', "/")).collect()
    };
    assert_eq!(files(Config::new("")), ["api_docs/v1.yaml", "api_docs/admin-v2.yaml"]);
    let mut config = Config::new("");
    config.specifications[0].out = Destination::File("all.json".into());
    assert_eq!(files(config), ["all.json"]);
    let mut config = Config::new("");
    config.choose_specifications("V\\d").unwrap();
    assert_eq!(files(config), ["api_docs/v1.yaml"]);
}

#[test]
fn a_block_is_merged_over_each_route_to_its_action() {
    let mut application = Scripted::default();
    let source = "<?php class Books {
        /**
         * Change a book.
         * @OA-Path /books/{id}
         * @OA-Path-Begin
         * operationId: change
         * parameters: [{name: id, in: path, description: Its number}]
         * responses: {200: {description: Changed}}
         * @OA-Path-End
         */
        function update() {}
    }";
    application.file("a.php", source);
    for line in ["PUT /api/books/{book} Books@update", "PATCH /api/books/{book} Books@update"] {
        application.add(line, taking([("book", Place::Path, integer())]));
    }
    let document = application.document();
    assert_eq!(ids(&document), ["change", "changePatch"]);
    let expected = json!({
        "tags": ["Books"],
        "summary": "Change a book.",
        "operationId": "change",
        "parameters": [{"name": "id", "in": "path", "description": "Its number", "required": true, "schema": {"type": "integer"}}],
        "responses": {"200": {"description": "Changed", "content": {"application/json": {"schema": {"type": "string"}}}}},
    });
    assert_eq!(document["paths"]["/api/books/{id}"]["put"], expected);
}

#[test]
fn docblock_tags_describe_parameters_links_and_security() {
    let mut application = Scripted::default();
    let source = "<?php /** The shelves. */ class ShelfController {
        /**
         * List a shelf.
         *
         * Newest first.
         *
         * @param string $order (day) How to sort
         * @paramEnum $order asc|desc
         * @param int[] $years
         * @paramExample $years 1990,2001
         * @link https://library.example/shelves The guide
         * @deprecated
         * @alias /shelves/all
         * @auth
         * @author Nobody
         */
        function index($order, $years = []) {}
    }";
    application.file("a.php", source);
    application.add("GET /shelf/index ShelfController@index", returning(string()));
    let mut config = Config::new("");
    config.annotations.formats_in_descriptions = true;
    config.annotations.formats.insert("day".to_owned(), json!({"maxLength": 4}));
    config.annotations.wrapper =
        Some(oa_annotations::Wrapper { class: "ShelfController".into(), property: "result".to_owned() });
    let document = application.generate(config).unwrap().documents.remove(0).value;
    let operation = &document["paths"]["/shelves/all"]["get"];
    let order = json!({"type": "string", "enum": ["asc", "desc"], "maxLength": 4});
    let parameters = json!([
        {"name": "order", "in": "query", "description": "How to sort", "required": true, "schema": order},
        {"name": "years[]", "in": "query", "schema": {"type": "array", "items": {"type": "integer"}, "example": [1990, 2001]}},
    ]);
    assert_eq!(operation["parameters"], parameters);
    assert_eq!((&operation["description"], &operation["deprecated"]), (&json!("Newest first."), &json!(true)));
    assert_eq!(
        operation["externalDocs"],
        json!({"url": "https://library.example/shelves", "description": "The guide"})
    );
    assert_eq!(operation["security"], json!([{"defaultAuth": []}]));
    assert_eq!(result_of(&document, "/shelves/all")["allOf"][1]["properties"], json!({"result": {"type": "string"}}));
    assert_eq!(document["tags"], json!([{"name": "Shelf", "description": "The shelves."}]));
}

#[test]
fn complex_arguments_can_become_the_body_of_a_post() {
    let mut application = Scripted::default();
    application.file("a.php", "<?php class Query {} class Search { function find(Query $query) {} }");
    application.add("GET /search Search@find", returning(string()));
    let mut config = Config::new("");
    (config.annotations.complex_arguments_as_body, config.annotations.post_for_complex_arguments) = (true, true);
    let document = application.generate(config).unwrap().documents.remove(0).value;
    let body = &document["paths"]["/search"]["post"]["requestBody"]["content"]["application/json"]["schema"];
    assert_eq!(body["properties"], json!({"query": {"$ref": "#/components/schemas/Query"}}));
}

#[test]
fn the_config_tags_routes_that_annotations_do_not() {
    let mut application = Scripted::default();
    application.file("a.php", "<?php class Open { /** @OA-Partial-Tags Guest */ function show() {} }");
    application.add("GET /admin/users", Operation::default());
    application.add("GET /admin/help Open@show", Operation::default());
    application.add("GET /audit", Operation::default()).middleware = vec!["role:staff".to_owned()];
    application.add("GET /logs", Operation::default()).name = Some("staff.logs".to_owned());
    application.add("GET /news", Operation::default());
    let mut config = Config::new("");
    config.audience_rules = vec![AudienceRule {
        tag: "Staff".to_owned(),
        paths: vec![Pattern::path_prefix("/admin")],
        names: vec![Pattern::whole("staff.*")],
        middleware: vec![Pattern::whole("role")],
        ..AudienceRule::default()
    }];
    config.specifications[0].split_by_tag = true;
    let documents = application.generate(config).unwrap().documents;
    assert_eq!(keys(&documents[0].value["paths"]), ["/admin/help", "/news"]);
    assert_eq!(keys(&documents[1].value["paths"]), ["/admin/users", "/audit", "/logs", "/news"]);
}
