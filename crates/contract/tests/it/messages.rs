use oa_contract::Options;
use serde_json::{Value, json};

use crate::{answered, check, check_with, operation, posting, request, with_headers, yaml};

const JSON: &str = "application/json";

fn routes() -> Value {
    yaml(
        "openapi: 3.1.0
servers:
  - url: '{scheme}://{host}/api/{version}'
    variables: {scheme: {default: https}, host: {default: example.com}, version: {default: v1, enum: [v1, v2]}}
  - {url: '/tenants/{tenant}/', variables: {tenant: {default: demo}}}
paths:
  /users/{id}:
    parameters: [{name: id, in: path, schema: {type: integer}}]
    get: {}
    delete: {}
  /users/me: {get: {}}
  /users/{id}.{format}: {get: {parameters: [{name: format, in: path, schema: {const: csv}}]}}
  /café: {get: {}}
  /health: {servers: [{url: /}], get: {}}",
    )
}

#[test]
fn paths_match_under_their_servers_with_the_concrete_first() {
    for line in [
        "GET /api/v1/users/1",
        "get /api/v2/users/me/",
        "HEAD /tenants/acme/users/1?a=/b",
        "GET /api/v1/users/1.2.csv",
        "GET /api/v1/caf%C3%A9",
        "GET /health",
    ] {
        assert_eq!(check(&routes(), &request(line)), "", "{line}");
    }
    assert!(check(&routes(), &request("GET /tenants/1/users/you")).starts_with("400 request path parameter `id`"));
}

#[test]
fn an_unknown_path_method_or_status_has_its_own_status() {
    assert_eq!(
        check(&routes(), &request("GET /api/v3/users/1")),
        "404 no path of the document matches `/api/v3/users/1`"
    );
    assert_eq!(check(&routes(), &request("PUT /api/v1/users/1")), "405 `/users/{id}` has no PUT; it has DELETE, GET");
    let expected = "500 the status 201 is not documented; the operation has 200";
    assert_eq!(check(&operation("responses: {200: {}}"), &answered(request("POST /a"), 201, "")), expected);
    let preflight = with_headers(request("OPTIONS /health"), "request", &[("Access-Control-Request-Method", "GET")]);
    assert_eq!(check(&routes(), &preflight), "");
}

#[test]
fn a_status_beats_its_range_which_beats_the_default() {
    let response = |name| format!("{{content: {{{JSON}: {{schema: {{const: {name}}}}}}}}}");
    let document =
        operation(&format!("responses: {{default: {}, 4XX: {}, 404: {}}}", response(1), response(2), response(3)));
    for (status, body) in [(500, "1"), (400, "2"), (404, "3")] {
        assert_eq!(check(&document, &answered(request("POST /a"), status, body)), "");
        assert_ne!(check(&document, &answered(request("POST /a"), status, "0")), "");
    }
}

#[test]
fn response_headers_are_checked() {
    let document =
        operation("responses: {204: {headers: {X-Left: {required: true, schema: {type: integer, minimum: 0}}}}}");
    let with = |headers| check(&document, &with_headers(answered(request("POST /a"), 204, ""), "response", headers));
    assert_eq!(with(&[("x-left", "5")]), "");
    assert_eq!(with(&[("x-left", "-1")]), "500 response header `X-Left`: expected at least 0, got -1");
    assert_eq!(with(&[]), "500 response header `X-Left`: it is required and missing");
}

#[test]
fn a_body_must_be_there_of_a_documented_type_and_well_formed() {
    let document =
        operation("requestBody: {required: true, content: {application/json: {schema: {type: object}}, image/*: {}}}");
    assert_eq!(check(&document, &posting("Application/JSON; charset=utf-8", "{}")), "");
    assert_eq!(check(&document, &posting("image/png", "x")), "");
    assert_eq!(check(&document, &request("POST /a")), "400 request body: it is required and missing");
    assert_eq!(
        check(&document, &posting("text/csv", "x")),
        "415 request body: it is `text/csv`; the document has `application/json`, `image/*`"
    );
    assert!(check(&document, &posting(JSON, "{")).starts_with("400 request body: it is not JSON"));
    assert!(check(&document, &posting(JSON, &"[".repeat(50_000))).starts_with("400 request body: it is not JSON"));
}

#[test]
fn a_response_body_may_be_encoded_or_left_out_of_the_recording() {
    let document = operation("responses: {200: {content: {application/json: {schema: {type: object}}}}}");
    let with = |content: Value| {
        let mut entry = answered(request("POST /a"), 200, "");
        entry["response"]["content"] = content;
        check(&document, &entry)
    };
    assert_eq!(
        with(json!({"mimeType": JSON, "encoding": "base64", "text": "NQ=="})),
        "500 response body: expected an object, got the number 5"
    );
    assert_eq!(with(json!({"mimeType": JSON, "size": 90})), "");
    assert_eq!(with(json!({"mimeType": JSON, "size": 0})), "500 response body: it is empty; the document has JSON");
}

fn form(media_type: &str) -> Value {
    let schema = "{required: [count, tags], properties: {count: {type: integer}, tags: {type: array, maxItems: 2}, \
                  meta: {type: object, properties: {public: {type: boolean}}}, scan: {type: string, format: binary}}}";
    operation(&format!(
        "requestBody: {{content: {{{media_type}: {{schema: {schema}, encoding: {{scan: {{contentType: image/*}}}}}}}}}}"
    ))
}

#[test]
fn forms_are_read_as_php_reads_them() {
    let media_type = "application/x-www-form-urlencoded";
    assert_eq!(check(&form(media_type), &posting(media_type, "count=1&tags[]=a&meta[public]=0")), "");
    let expected = "400 request body at /tags: expected at most 2 items, got 3\n\
                    400 request body at /meta/public: expected a boolean, got the string \"maybe\"";
    assert_eq!(
        check(&form(media_type), &posting(media_type, "count=1&tags=a&tags=b&tags=c&meta[public]=maybe")),
        expected
    );
}

#[test]
fn multipart_is_read_from_its_text_or_from_its_listed_parts() {
    let document = form("multipart/form-data");
    let part =
        |name, more, value| format!("--b\r\nContent-Disposition: form-data; {more}name=\"{name}\"\r\n\r\n{value}\r\n");
    let parts = [
        part("count", "", "1"),
        part("tags[]", "", "a\r\n--bb"),
        part("meta", "filename=\"a;name=b\"; ", "{\"public\":5}"),
    ]
    .concat();
    let sending = |text: &str| check(&document, &posting("multipart/form-data; boundary=b", text));
    assert_eq!(
        sending(&format!("{parts}--b--\r\n")),
        "400 request body at /meta/public: expected a boolean, got the number 5"
    );
    assert_eq!(sending(&parts), "400 request body: it ends before its closing boundary");
    let mut entry = posting("multipart/form-data", "");
    entry["request"]["postData"]["params"] = yaml(
        "[{name: count, value: 1}, {name: 'tags[0]', value: a}, {name: scan, fileName: a.txt, contentType: text/plain}]",
    );
    assert_eq!(
        check(&document, &entry),
        "400 request body: the part `scan` is `text/plain`; the document has `image/*`"
    );
}

#[test]
fn each_line_of_a_stream_is_an_item() {
    let document = operation("requestBody: {content: {application/jsonl: {itemSchema: {type: integer}}}}");
    assert_eq!(
        check(&document, &posting("application/jsonl", "1\ntrue\n")),
        "400 request body at /1: expected an integer, got true"
    );
}

#[test]
fn options_narrow_what_is_checked() {
    let mut document = operation("{security: [{key: []}], responses: {200: {}, 401: {}}}");
    document["components"]["securitySchemes"]["key"] = yaml("{type: apiKey, in: header, name: Key}");
    let none = Options::default();
    let cases = [
        ("POST /a", 200, Options { responses_only: true, ..none }),
        ("POST /a", 200, Options { ignore_credentials: true, ..none }),
        ("POST /a", 401, Options { ignore_refused_requests: true, ..none }),
        ("POST /b", 404, Options { ignore_refused_requests: true, ..none }),
        ("POST /b", 200, Options { ignore_undocumented_paths: true, ..none }),
    ];
    for (line, status, options) in cases {
        let entry = answered(request(line), status, "");
        assert_eq!([none, options].map(|options| check_with(&document, &entry, options).len()), [1, 0], "{options:?}");
    }
    let accepted = answered(request("POST /a"), 200, "");
    assert_eq!(check_with(&document, &accepted, Options { ignore_refused_requests: true, ..none }).len(), 1);
}

#[test]
fn undocumented_fields_are_reported_on_request() {
    let schema = "{allOf: [{properties: {a: {items: {properties: {b: {}}}}}}, {properties: {free: {type: object}}}]}";
    let document = operation(&format!("responses: {{200: {{content: {{{JSON}: {{schema: {schema}}}}}}}}}"));
    let entry = answered(request("POST /a?debug=1"), 200, r#"{"a": [{"b": 1, "c": 2}], "free": {"d": 3}}"#);
    assert_eq!(check(&document, &entry), "");
    assert_eq!(
        check_with(&document, &entry, Options { undocumented_fields: true, ..Options::default() }),
        [
            "400 request query parameter `debug`: it is not documented",
            "500 response body at /a/0/c: the property `c` is not documented"
        ]
    );
}
