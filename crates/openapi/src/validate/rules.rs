//! The rules of structure that involve more than one field of an object.

use rustc_hash::FxHashSet;
use serde_json::Value;

use super::structure::Checker;
use crate::Version::{V3_0, V3_1, V3_2};
use crate::grammar::{Shape, is_extension};
use crate::references::is_name_letter;
use crate::{Kind, METHODS, Object};

impl Checker {
    pub(super) fn rules(&mut self, kind: Kind, object: &Object) {
        match kind {
            Kind::Schema => self.schema(object),
            Kind::Document => self.document(object),
            Kind::Info => self.require(kind, object, &["title", "version"]),
            Kind::License => {
                self.require(kind, object, &["name"]);
                self.exclusive(object, "identifier", &["url"]);
            }
            Kind::Server | Kind::ExternalDocs => self.require(kind, object, &["url"]),
            Kind::ServerVariable => {
                self.require(kind, object, &["default"]);
                if self.version > V3_0 {
                    self.not_empty(object, "enum");
                }
            }
            Kind::Components => self.components(object),
            Kind::Paths => self.paths(object),
            Kind::PathItem => self.path_item(object),
            Kind::Operation => {
                if self.version == V3_0 {
                    self.require(kind, object, &["responses"]);
                }
                self.query_strings(object);
            }
            Kind::Parameter | Kind::Header => self.parameter(kind, object),
            Kind::RequestBody => self.require(kind, object, &["content"]),
            Kind::MediaType | Kind::Encoding => {
                self.exclusive(object, "example", &["examples"]);
                self.exclusive(object, "encoding", &["prefixEncoding", "itemEncoding"]);
                self.header_names(object);
            }
            Kind::Responses => self.responses(object),
            Kind::Response => {
                if self.version < V3_2 {
                    self.require(kind, object, &["description"]);
                }
                self.header_names(object);
            }
            Kind::Example => {
                self.exclusive(object, "value", &["externalValue", "dataValue", "serializedValue"]);
                self.exclusive(object, "serializedValue", &["externalValue"]);
            }
            Kind::Link => self.link(object),
            Kind::Tag => self.require(kind, object, &["name"]),
            Kind::Discriminator => self.require(kind, object, &["propertyName"]),
            Kind::Xml => self.exclusive(object, "nodeType", &["attribute", "wrapped"]),
            Kind::SecurityScheme => self.security_scheme(object),
            Kind::OAuthFlows => self.oauth_flows(object),
            Kind::Contact | Kind::Callback | Kind::OAuthFlow | Kind::SecurityRequirement => {}
        }
    }

    fn exclusive(&mut self, object: &Object, key: &str, others: &[&str]) {
        if object.contains_key(key) {
            self.forbid(object, others, &format!("beside `{key}`"));
        }
    }

    fn forbid(&mut self, object: &Object, keys: &[&str], place: &str) {
        for key in keys.iter().filter(|key| object.contains_key(**key)) {
            self.fail_at(key, "conflicting-fields", format!("`{key}` is not allowed {place}"));
        }
    }

    fn exactly_one(&mut self, kind: Kind, object: &Object, first: &str, second: &str) {
        if !object.contains_key(first) && !object.contains_key(second) {
            self.fail("missing-field", format!("{} needs `{first}` or `{second}`", kind.noun()));
        }
        self.exclusive(object, first, &[second]);
    }

    fn not_empty(&mut self, object: &Object, key: &str) {
        if object.get(key).and_then(Value::as_array).is_some_and(Vec::is_empty) {
            self.fail_at(key, "wrong-value", format!("`{key}` must not be empty; fill it or leave it out"));
        }
    }

    fn no_repeats(&mut self, key: &str, items: &[Value]) {
        let mut seen = FxHashSet::default();
        if let Some(repeated) = items.iter().filter_map(Value::as_str).find(|item| !seen.insert(*item)) {
            self.fail_at(key, "duplicate", format!("`{key}` lists `{repeated}` twice"));
        }
    }

    fn document(&mut self, document: &Object) {
        if let Some(text) = document["openapi"].as_str().filter(|text| !self.version.is_spelled_by(text)) {
            let message = format!("`{text}` lacks a patch number; write `{}`", self.version.full());
            self.fail_at("openapi", "wrong-value", message);
        }
        self.require(Kind::Document, document, &["info"]);
        if self.version == V3_0 {
            self.require(Kind::Document, document, &["paths"]);
        } else if !["paths", "components", "webhooks"].iter().any(|key| document.contains_key(*key)) {
            self.fail("missing-field", "a document needs `paths`, `components` or `webhooks`".into());
        }
        if document.get("$self").and_then(Value::as_str).is_some_and(|uri| uri.contains('#')) {
            self.fail_at("$self", "wrong-value", "`$self` must have no fragment".into());
        }
    }

    fn names(&mut self, object: &Object, key: &str, is_valid: fn(&str) -> bool, rule: &str) {
        let names = object.get(key).and_then(Value::as_object).into_iter().flat_map(Object::keys);
        for name in names.filter(|name| !is_valid(name)) {
            self.inside(key, |checker| checker.fail_at(name, "wrong-name", format!("`{name}` is not {rule}")));
        }
    }

    fn components(&mut self, components: &Object) {
        let is_valid = |name: &str| !name.is_empty() && name.chars().all(is_name_letter);
        for section in Kind::Components.fields() {
            self.names(components, section.name, is_valid, "a component name: use letters, digits, `.`, `_` and `-`");
        }
    }

    fn header_names(&mut self, object: &Object) {
        if self.version == V3_2 {
            self.names(object, "headers", is_token, "a header name");
        }
    }

    fn paths(&mut self, paths: &Object) {
        for path in paths.keys().filter(|path| !path.starts_with('/') && !is_extension(path)) {
            self.fail_at(path, "wrong-name", format!("the path `{path}` must start with `/`"));
        }
    }

    fn path_item(&mut self, item: &Object) {
        let is_valid = |name: &str| is_token(name) && !METHODS.iter().any(|method| method.to_uppercase() == name);
        self.names(item, "additionalOperations", is_valid, "a method that lacks a field of its own");
        self.query_strings(item);
    }

    fn query_strings(&mut self, object: &Object) {
        let parameters = object.get("parameters").and_then(Value::as_array).map(Vec::as_slice).unwrap_or_default();
        let count = |place: &str| parameters.iter().filter(|parameter| parameter["in"] == place).count();
        if self.version == V3_2 && count("querystring") > 0 && count("querystring") + count("query") > 1 {
            let message = "a `querystring` parameter stands for the whole query, so there can be no other";
            self.fail_at("parameters", "conflicting-fields", message.into());
        }
    }

    fn responses(&mut self, responses: &Object) {
        let mut statuses = responses.keys().filter(|key| !is_extension(key)).peekable();
        if statuses.peek().is_none() {
            self.fail("missing-field", "`responses` needs at least one status or `default`".into());
        }
        for status in statuses {
            let is_valid =
                matches!(status.as_bytes(), [b'1'..=b'5', b'0'..=b'9', b'0'..=b'9'] | [b'1'..=b'5', b'X', b'X']);
            if !is_valid && status != "default" {
                let message = format!("`{status}` is not a status such as `200`, a range such as `4XX`, or `default`");
                self.fail_at(status, "wrong-name", message);
            }
        }
    }

    fn link(&mut self, link: &Object) {
        self.exactly_one(Kind::Link, link, "operationId", "operationRef");
        if let Some(parameters) = link.get("parameters").filter(|parameters| !parameters.is_object()) {
            self.inside("parameters", |checker| checker.wrong_type("an object", parameters));
        }
    }

    fn parameter(&mut self, kind: Kind, parameter: &Object) {
        const PLACES: [&str; 5] = ["query", "header", "path", "cookie", "querystring"];
        let places = if self.version == V3_2 { &PLACES[..] } else { &PLACES[..4] };
        let mut place = "header";
        if kind == Kind::Parameter {
            self.require(kind, parameter, &["name", "in"]);
            place = parameter.get("in").and_then(Value::as_str).unwrap_or_default();
            if !place.is_empty() && !places.contains(&place) {
                self.inside("in", |checker| checker.choice(&parameter["in"], places));
            }
        }
        self.exactly_one(kind, parameter, "schema", "content");
        self.exclusive(parameter, "example", &["examples"]);
        if let Some(content) = parameter.get("content").filter(|_| !parameter.contains_key("schema")) {
            self.forbid(parameter, &["style", "explode", "allowReserved"], "beside `content`");
            if self.version < V3_2 {
                self.forbid(parameter, &["example", "examples"], "beside `content`; move it into the media type");
            }
            if content.as_object().is_some_and(|content| content.len() != 1) {
                self.fail_at("content", "wrong-value", "`content` must hold exactly one media type here".into());
            }
        } else if places.contains(&place) {
            self.serialization(parameter, place);
        }
        let needs_flag = place == "path" && (self.version == V3_0 || parameter.contains_key("schema"));
        if needs_flag && parameter.get("required").is_none_or(|required| required == false) {
            self.fail("missing-field", "a path parameter needs `required: true`".into());
        }
        if self.version > V3_0 && place != "query" {
            self.forbid(parameter, &["allowEmptyValue"], "outside the query");
        }
        let is_valid = |name: &str| match place {
            "path" => !name.is_empty() && !name.contains(['{', '}']),
            "header" => self.version < V3_2 || is_token(name),
            _ => true,
        };
        if let Some(name) = parameter.get("name").and_then(Value::as_str).filter(|name| !is_valid(name)) {
            self.fail_at("name", "wrong-name", format!("`{name}` cannot name a {place} parameter"));
        }
    }

    fn serialization(&mut self, parameter: &Object, place: &str) {
        let styles: &[&str] = match place {
            "path" => &["simple", "label", "matrix"],
            "query" => &["form", "spaceDelimited", "pipeDelimited", "deepObject"],
            "header" => &["simple"],
            "cookie" if self.version == V3_2 => &["form", "cookie"],
            "cookie" => &["form"],
            _ => return self.forbid(parameter, &["schema"], "in a `querystring` parameter; use `content`"),
        };
        let style = parameter.get("style");
        if let Some(style) = style.filter(|style| style.is_string()) {
            self.inside("style", |checker| checker.choice(style, styles));
        }
        let is_percent_encoded = match self.version {
            V3_0 => true,
            V3_1 => place == "query",
            V3_2 => place != "header" && style.is_none_or(|style| style != "cookie"),
        };
        if !is_percent_encoded {
            self.forbid(parameter, &["allowReserved"], &format!("in this {place} parameter"));
        }
    }

    fn security_scheme(&mut self, scheme: &Object) {
        const BY_TYPE: [&str; 7] =
            ["name", "in", "scheme", "bearerFormat", "flows", "openIdConnectUrl", "oauth2MetadataUrl"];
        self.require(Kind::SecurityScheme, scheme, &["type"]);
        let is_bearer =
            scheme.get("scheme").and_then(Value::as_str).is_none_or(|name| name.eq_ignore_ascii_case("bearer"));
        let name = scheme.get("type").and_then(Value::as_str).unwrap_or_default();
        let (required, optional): (&[&str], &[&str]) = match name {
            "apiKey" => (&["name", "in"], &[]),
            "http" if is_bearer => (&["scheme"], &["bearerFormat"]),
            "http" => (&["scheme"], &[]),
            "oauth2" => (&["flows"], &["oauth2MetadataUrl"]),
            "openIdConnect" => (&["openIdConnectUrl"], &[]),
            "mutualTLS" if self.version == V3_0 => {
                return self.fail_at("type", "wrong-value", "`mutualTLS` needs OpenAPI 3.1".into());
            }
            "mutualTLS" => (&[], &[]),
            _ => return,
        };
        self.require(Kind::SecurityScheme, scheme, required);
        let others: Vec<&str> =
            BY_TYPE.into_iter().filter(|key| !required.contains(key) && !optional.contains(key)).collect();
        self.forbid(scheme, &others, &format!("in this `{name}` scheme"));
    }

    fn oauth_flows(&mut self, flows: &Object) {
        const URLS: [&str; 3] = ["authorizationUrl", "tokenUrl", "deviceAuthorizationUrl"];
        for (name, flow) in flows {
            let required: &[&str] = match name.as_str() {
                "implicit" => &["authorizationUrl", "scopes"],
                "password" | "clientCredentials" => &["tokenUrl", "scopes"],
                "authorizationCode" => &["authorizationUrl", "tokenUrl", "scopes"],
                "deviceAuthorization" => &["deviceAuthorizationUrl", "tokenUrl", "scopes"],
                _ => continue,
            };
            let Some(flow) = flow.as_object() else { continue };
            let others: Vec<&str> = URLS.into_iter().filter(|key| !required.contains(key)).collect();
            self.inside(name, |checker| {
                checker.require(Kind::OAuthFlow, flow, required);
                checker.forbid(flow, &others, &format!("in the `{name}` flow"));
            });
        }
    }

    fn schema(&mut self, schema: &Object) {
        let is_3_0 = self.version == V3_0;
        for (keyword, value) in schema {
            match (keyword.as_str(), value) {
                ("type", _) => self.schema_type(value),
                ("required", Value::Array(names)) => {
                    self.no_repeats(keyword, names);
                    if is_3_0 {
                        self.not_empty(schema, keyword);
                    }
                }
                ("enum", Value::Array(_)) if is_3_0 => self.not_empty(schema, keyword),
                ("allOf" | "anyOf" | "oneOf" | "prefixItems", _) if !is_3_0 => self.not_empty(schema, keyword),
                ("enum" | "examples", _) if !value.is_array() && (keyword == "enum" || !is_3_0) => {
                    self.inside(keyword, |checker| checker.wrong_type("an array", value));
                }
                ("exclusiveMinimum" | "exclusiveMaximum", _) => {
                    let shape = if is_3_0 { Shape::Flag } else { Shape::Number };
                    self.inside(keyword, |checker| checker.value(shape, value));
                }
                ("multipleOf", _) if value.as_f64().is_some_and(|step| step <= 0.0) => {
                    self.fail_at(keyword, "wrong-value", "`multipleOf` must be above 0".into());
                }
                ("dependentRequired", _) if !is_3_0 => self.inside(keyword, |checker| match value {
                    Value::Object(entries) => checker.entries(Shape::Texts, entries),
                    _ => checker.wrong_type("an object", value),
                }),
                _ => {}
            }
        }
    }

    fn schema_type(&mut self, value: &Value) {
        const TYPES: [&str; 7] = ["string", "integer", "number", "boolean", "array", "object", "null"];
        let types = if self.version == V3_0 { &TYPES[..6] } else { &TYPES[..] };
        match value {
            Value::String(name) if types.contains(&name.as_str()) => {}
            _ if self.version == V3_0 && (value.is_array() || value == "null") => {
                let message =
                    format!("`type: {value}` needs OpenAPI 3.1; in 3.0, name one type and add `nullable: true`");
                self.fail_at("type", "wrong-value", message);
            }
            Value::Array(names) if !names.is_empty() => {
                self.no_repeats("type", names);
                self.inside("type", |checker| names.iter().for_each(|name| checker.type_name(name, types)));
            }
            _ => self.inside("type", |checker| checker.type_name(value, types)),
        }
    }

    fn type_name(&mut self, name: &Value, types: &[&str]) {
        if name.is_null() && self.version > V3_0 {
            self.fail("wrong-type", "a type is a string: write `'null'` in quotes".into());
        } else {
            self.choice(name, types);
        }
    }
}

/// A token of HTTP, as header names and methods are.
fn is_token(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"!#$%&'*+.^_`|~-".contains(&byte))
}
