//! One exchange against the contract: the operation, then the request, then the response.

use oa_openapi::{operations, pointer};
use serde_json::Value;

use crate::endpoint::Endpoint;
use crate::exchange::{Content, Request, Response};
use crate::parameters::Sent;
use crate::router::Match;
use crate::schema::{SchemaId, Schemas};
use crate::{Contract, Exchange, Message, Mismatch, Options, Verdict};

pub(crate) struct Check<'c> {
    pub schemas: &'c Schemas<'c>,
    pub options: Options,
    pub side: Message,
    pub verdict: Verdict<'c>,
}

impl Contract<'_> {
    /// An exchange without a response has only its request checked.
    pub fn check(&self, exchange: &Exchange<'_>, options: Options) -> Verdict<'_> {
        let request = &exchange.request;
        let mut check = self.start(options);
        let matches = self.router.find(operations::url_path(&request.url));
        let Some(chosen) = self.choose(&matches, request) else {
            check.no_operation(exchange, matches.iter().map(|found| &self.endpoints[found.endpoint]).collect());
            return check.verdict;
        };
        let endpoint = &self.endpoints[chosen.endpoint];
        (check.verdict.endpoint, check.verdict.operation) = (Some(chosen.endpoint), Some(endpoint.name.as_str()));
        if !options.responses_only && !is_excused(exchange, options) {
            check.request(endpoint, request, &Sent::in_request(request, endpoint.path, &chosen.values));
        }
        if let Some(response) = exchange.response() {
            check.side = Message::Response;
            check.response(endpoint, response, request.method.eq_ignore_ascii_case("head"));
        }
        check.verdict
    }

    fn start(&self, options: Options) -> Check<'_> {
        Check { schemas: &self.schemas, options, side: Message::Request, verdict: Verdict::default() }
    }

    /// Of several templates that fit, the first whose parameters accept their values. `GET` answers `HEAD` too.
    fn choose<'m, 'u>(&self, matches: &'m [Match<'u>], request: &Request<'_>) -> Option<&'m Match<'u>> {
        let with_method = |method: &str| -> Vec<&'m Match<'u>> {
            matches.iter().filter(|found| self.endpoints[found.endpoint].method.eq_ignore_ascii_case(method)).collect()
        };
        let mut candidates = with_method(&request.method);
        if candidates.is_empty() && request.method.eq_ignore_ascii_case("head") {
            candidates = with_method("get");
        }
        let accepts = |found: &&&Match<'_>| {
            let (endpoint, mut check) = (&self.endpoints[found.endpoint], self.start(Options::default()));
            check.parameters(&endpoint.parameters, &["path"], &Sent::in_request(request, endpoint.path, &found.values));
            check.verdict.mismatches.is_empty()
        };
        candidates.iter().filter(|_| candidates.len() > 1).find(accepts).or(candidates.first()).copied()
    }
}

fn is_excused(exchange: &Exchange<'_>, options: Options) -> bool {
    options.ignore_refused_requests && matches!(exchange.status(), Some(400..=499))
}

impl<'c> Check<'c> {
    pub fn fail(&mut self, code: &'static str, part: String, message: String, pointer: &'c str) {
        let status = match (self.side, code) {
            (Message::Response, _) => 500,
            (_, "unknown-path") => 404,
            (_, "unknown-method") => 405,
            (_, "missing-credentials") => 401,
            (_, "unknown-media-type") => 415,
            _ => 400,
        };
        let (side, at) = (self.side, String::new());
        self.verdict.mismatches.push(Mismatch { code, side, part, at, message, pointer, keyword: None, status });
    }

    pub fn value(&mut self, schema: SchemaId, value: &Value, code: &'static str, part: &dyn Fn() -> String) {
        let faults = self.schemas.faults(schema, value, self.side).into_iter().map(|fault| (code, fault));
        let mut undocumented = Vec::new();
        if self.options.undocumented_fields {
            undocumented = self.schemas.undocumented(schema, value, self.side);
        }
        for (code, fault) in faults.chain(undocumented.into_iter().map(|fault| ("undocumented-field", fault))) {
            self.fail(code, part(), fault.message, fault.pointer);
            if let Some(mismatch) = self.verdict.mismatches.last_mut() {
                (mismatch.at, mismatch.keyword) = (fault.at, fault.keyword);
            }
        }
    }

    /// `others` are the operations that the path has.
    fn no_operation(&mut self, exchange: &Exchange<'_>, others: Vec<&'c Endpoint<'c>>) {
        let method = exchange.method().to_uppercase();
        let is_preflight =
            method == "OPTIONS" && exchange.request.headers.first("access-control-request-method").is_some();
        let is_refused = self.options.ignore_refused_requests && matches!(exchange.status(), Some(404 | 405));
        match others.first() {
            _ if is_preflight || is_refused => {}
            None if self.options.ignore_undocumented_paths => {}
            None => {
                let path = Some(operations::url_path(exchange.url())).filter(|path| !path.is_empty()).unwrap_or("/");
                self.fail("unknown-path", String::new(), format!("no path of the document matches `{path}`"), "/paths");
            }
            Some(first) => {
                let mut methods: Vec<&str> = others.iter().map(|other| other.method.as_str()).collect();
                methods.sort_unstable();
                methods.dedup();
                let message = format!("`{}` has no {method}; it has {}", first.path, methods.join(", "));
                self.fail(
                    "unknown-method",
                    String::new(),
                    message,
                    pointer::parent(&first.pointer).unwrap_or_default(),
                );
            }
        }
    }

    fn request(&mut self, endpoint: &'c Endpoint<'c>, request: &Request<'_>, sent: &Sent<'_>) {
        let is_let_in = endpoint.security.is_empty()
            || endpoint.security.iter().any(|needed| needed.iter().all(|credential| credential.is_in(sent)));
        if !is_let_in && !self.options.ignore_credentials {
            let ways = endpoint
                .security
                .iter()
                .map(|needed| Vec::from_iter(needed.iter().map(ToString::to_string)).join(" and "));
            let message = format!("the request needs {}", Vec::from_iter(ways).join(", or "));
            self.fail("missing-credentials", String::new(), message, &endpoint.security_pointer);
        }
        self.parameters(&endpoint.parameters, &["path", "query", "querystring", "header", "cookie"], sent);
        if self.options.undocumented_fields {
            self.undocumented_query(endpoint, sent);
        }
        let nothing = Content::default();
        let content = request.post_data.as_ref().unwrap_or(&nothing);
        match endpoint.body.as_ref().filter(|body| !body.content.is_empty()) {
            Some(body) => self.body(body, &request.headers, content, request.body_size),
            None if self.options.undocumented_fields => self.undocumented_body(content, &endpoint.pointer),
            None => {}
        }
    }

    fn response(&mut self, endpoint: &'c Endpoint<'c>, response: &Response<'_>, is_head: bool) {
        let status = response.status as u16;
        self.verdict.response = endpoint.response_for(status);
        let Some(documented) = self.verdict.response.map(|index| &endpoint.responses[index]) else {
            let listed: Vec<&str> = endpoint.responses.iter().map(|response| response.status).collect();
            let listed = if listed.is_empty() { "none".to_owned() } else { listed.join(", ") };
            let message = format!("the status {status} is not documented; the operation has {listed}");
            return self.fail("unknown-status", String::new(), message, &endpoint.pointer);
        };
        self.parameters(&documented.headers, &["header"], &Sent::in_headers(&response.headers));
        let nothing = Content::default();
        let content = response.content.as_ref().unwrap_or(&nothing);
        if is_head || matches!(status, 100..=199 | 204 | 304) {
            return;
        }
        if !documented.body.content.is_empty() {
            self.body(&documented.body, &response.headers, content, content.size);
        } else if status < 300 || self.options.undocumented_fields && status >= 400 {
            // Documents often list an error without describing it, and frameworks give every redirect a page.
            self.undocumented_body(content, &documented.body.pointer);
        }
    }

    fn undocumented_body(&mut self, content: &Content<'_>, pointer: &'c str) {
        if !content.params.is_empty() || content.bytes().is_some_and(|bytes| !bytes.is_empty()) {
            self.fail("undocumented-body", "body".into(), "the document describes none".into(), pointer);
        }
    }
}
