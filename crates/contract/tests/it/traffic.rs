use oa_contract::{Contract, Formats, Options, Summary, read_har};
use serde_json::json;

use crate::{answered, request, yaml};

#[test]
fn a_problem_is_listed_once_and_coverage_says_what_is_left() {
    let document = yaml(
        "openapi: 3.1.0
paths:
  /a:
    get: {responses: {200: {content: {application/json: {schema: {items: {type: string}}}}}, 404: {}}}
    put: {responses: {204: {}}}",
    );
    let entries = ["[\"a\"]", "[1, 2]", "[\"a\", true]"]
        .map(|body| answered(request("GET /a?key=secret"), 200, body).to_string());
    let har = format!("{{\"log\": {{\"pages\": [], \"entries\": [\n{}]}}}}", entries.join(",\n"));
    let contract = Contract::new(&document, &Formats::default());
    let mut summary = Summary::new(&contract);
    read_har(&har, &mut |exchange, line| summary.add(exchange, line, contract.check(exchange, Options::default())))
        .unwrap();

    assert_eq!((summary.exchanges, summary.failed), (3, 2));
    let groups: Vec<_> =
        summary.groups().map(|group| (group.url.as_str(), group.line, group.exchanges.clone())).collect();
    assert_eq!(groups, [("http://localhost/a", 3, vec![1, 2])]);
    let unexercised = json!([
        {"operation": "GET /a", "called": true, "statuses": ["404"]},
        {"operation": "PUT /a", "called": false, "statuses": ["204"]},
    ]);
    let coverage = json!({"operations": 2, "exercisedOperations": 1, "statuses": 3, "exercisedStatuses": 1, "unexercised": unexercised});
    assert_eq!(json!(summary.coverage()), coverage);
}

#[test]
fn what_recorders_write_loosely_is_read() {
    let har = r#"{"log": {"entries": [
        {"request": {"method": "GET", "url": "/", "headers": [{"name": "a", "value": 1}], "cookies": null, "postData": null},
         "response": {"status": 200, "content": {"size": -1, "mimeType": null, "text": "\ud800"}}},
        {"request": {"method": "GET", "url": "/"}, "response": {"status": 0}}
    ]}}"#;
    let mut statuses = Vec::new();
    read_har(har, &mut |exchange, _| statuses.push(exchange.status())).unwrap();
    assert_eq!(statuses, [Some(200), None]);
}

#[test]
fn what_is_not_har_is_an_error_at_its_line() {
    let cases = [
        ("{}", 1, "missing field `log`"),
        ("[]", 1, "an object with `log`"),
        ("{\"log\": {\"entries\": [\n{\"request\": {\"method\": \"GET\"}}]}}", 2, "missing field `url`"),
        ("{\"log\": {\"entries\": [\n", 2, "EOF"),
    ];
    for (text, line, expected) in cases {
        let error = read_har(text, &mut |_, _| {}).unwrap_err();
        assert!(error.line == line && error.message.contains(expected), "{error}");
    }
}
