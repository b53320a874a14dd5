use serde_json::json;

use crate::{check, operation, request, with_headers, yaml};

const LIST: &str = "{type: array, items: {type: integer}, const: [3, 4]}";
const OBJECT: &str = "{type: object, properties: {x: {type: integer}, y: {type: boolean}}, const: {x: 3, y: true}}";
const NESTED: &str =
    "{type: object, properties: {x: {type: array, items: {properties: {y: {type: number}}}}}, const: {x: [{y: 3}]}}";

#[test]
fn every_style_gives_the_value_that_was_written() {
    let cases = [
        ("path", "", "{type: integer, const: 3}", "3"),
        ("path", "", "{type: string, const: 'a/3,b'}", "a%2F3,b"),
        ("path", "", LIST, "3,4"),
        ("path", "", OBJECT, "x,3,y,true"),
        ("path", "explode: true", OBJECT, "x=3,y=true"),
        ("path", "style: label", LIST, ".3,4"),
        ("path", "style: label, explode: true", LIST, ".3.4"),
        ("path", "style: matrix", LIST, ";p=3,4"),
        ("path", "style: matrix, explode: true", LIST, ";p=3;p=4"),
        ("path", "style: matrix, explode: true", OBJECT, ";x=3;y=1"),
        ("query", "", "{type: string, const: '3 é'}", "p=3+%C3%A9"),
        ("query", "", "{type: integer, const: 3}", "p=1&p=3"),
        ("query", "", "{anyOf: [{const: all}, {type: integer, maximum: 3}]}", "p=3"),
        ("query", "", "{type: array, items: {type: integer}, const: [3]}", "p=3"),
        ("query", "", LIST, "p=3&other=1&p=4"),
        ("query", "", LIST, "p[]=3&p%5B%5D=4"),
        ("query", "", LIST, "p[0]=3&p[1]=4"),
        ("query", "explode: false", LIST, "p=3%2C4"),
        ("query", "style: spaceDelimited", LIST, "p=3%204"),
        ("query", "style: pipeDelimited", LIST, "p=3|4"),
        ("query", "", OBJECT, "x=3&y=true&other=1"),
        ("query", "explode: false", OBJECT, "p=x,3,y,true"),
        ("query", "", OBJECT, "p[x]=3&p[y]=1"),
        ("query", "style: deepObject", NESTED, "p[x][0][y]=3"),
        ("header", "", LIST, "3, 4"),
        ("header", "explode: true", OBJECT, "x=3,y=true"),
        ("cookie", "", "{type: integer, const: 3}", "other=1; p=3"),
        ("cookie", "explode: false", LIST, "p=3,4"),
    ];
    for (place, style, schema, written) in cases {
        let parameter = yaml(&format!("{{name: p, in: {place}, required: true, schema: {schema}, {style}}}"));
        let path = if place == "path" { "/a/{p}" } else { "/a" };
        let document = json!({"openapi": "3.1.0", "paths": {path: {"get": {"parameters": [parameter]}}}});
        let entry = |written: &str| match place {
            "path" => request(&format!("GET /a/{written}")),
            "query" => request(&format!("GET /a?{written}")),
            "header" => with_headers(request("GET /a"), "request", &[("P", written)]),
            _ => with_headers(request("GET /a"), "request", &[("Cookie", written)]),
        };
        assert_eq!(check(&document, &entry(written)), "", "{written}");
        assert!(check(&document, &entry(&written.replace('3', "9"))).starts_with("400 request"), "{written}");
    }
}

#[test]
fn a_name_may_carry_its_brackets() {
    let document = operation(
        "parameters:
          - {name: 'ids[]', in: query, required: true, schema: {type: array, items: {type: integer}}}
          - {name: 'filter[year]', in: query, schema: {type: integer}}
          - {name: filter, in: query, schema: {type: string}}",
    );
    assert_eq!(check(&document, &request("POST /a?ids[0]=1&filter[year]=2020")), "");
    let expected = "400 request query parameter `ids[]`: it is required and missing\n\
                    400 request query parameter `filter[year]`: expected an integer, got the string \"soon\"";
    assert_eq!(check(&document, &request("POST /a?filter[year]=soon")), expected);
}

#[test]
fn an_empty_value_is_null_or_allowed_or_wrong() {
    let with = |fields: &str| {
        check(&operation(&format!("parameters: [{{name: p, in: query, {fields}}}]")), &request("POST /a?p="))
    };
    assert_eq!(with("schema: {type: [integer, 'null']}"), "");
    assert_eq!(with("allowEmptyValue: true, required: true, schema: {type: integer}"), "");
    assert_eq!(
        with("schema: {type: integer}"),
        "400 request query parameter `p`: expected an integer, got the string \"\""
    );
}

#[test]
fn a_parameter_may_be_json_or_the_whole_query() {
    let content =
        |media_type| format!("content: {{{media_type}: {{schema: {{properties: {{x: {{type: integer}}}}}}}}}}");
    let document = operation(&format!("parameters: [{{name: p, in: query, {}}}]", content("application/json")));
    assert_eq!(
        check(&document, &request("POST /a?p={\"x\":true}")),
        "400 request query parameter `p` at /x: expected an integer, got true"
    );
    let document = operation(&format!(
        "parameters: [{{name: p, in: querystring, {}}}]",
        content("application/x-www-form-urlencoded")
    ));
    assert_eq!(check(&document, &request("POST /a?x=1")), "");
    assert_eq!(
        check(&document, &request("POST /a?x=1.5")),
        "400 request query at /x: expected an integer, got the string \"1.5\""
    );
}

#[test]
fn credentials_of_one_requirement_must_all_be_there() {
    let mut document = operation("security: [{token: []}, {key: [], session: []}]");
    document["components"]["securitySchemes"] = yaml(
        "{token: {type: http, scheme: bearer}, key: {type: apiKey, in: query, name: key}, session: {type: apiKey, in: cookie, name: id}}",
    );
    let sending = |line, header| check(&document, &with_headers(request(line), "request", &[header]));
    assert_eq!(sending("POST /a", ("authorization", "Bearer x")), "");
    assert_eq!(sending("POST /a?key=k", ("Cookie", "id=1")), "");
    let expected = "401 the request needs `Authorization: bearer …`, or the query parameter `key` and the cookie `id`";
    assert_eq!(sending("POST /a?key=k", ("Authorization", "Basic x")), expected);
}
