//! Security requirements as Postman's authorisation. Each secret is an empty variable of the collection.

use oa_openapi::Located;
use serde_json::{Value, json};

use super::Writer;

impl<'a> Writer<'_, 'a> {
    /// For the first scheme of the first requirement that names any.
    pub(super) fn auth_for(&mut self, security: &Value) -> Value {
        let first = self.schemes(security).into_iter().next();
        let found = first.and_then(|(name, scheme, scopes)| self.settings(&name, &scheme, &scopes));
        let Some((kind, settings)) = found else { return json!({ "type": "noauth" }) };
        let setting = |(key, value): (&str, String)| json!({ "key": key, "value": value, "type": "string" });
        json!({ "type": kind, kind: settings.into_iter().map(setting).collect::<Value>() })
    }

    /// A request has one authorisation, so the keys that are required beside it are plain headers.
    pub(super) fn further_keys(&mut self, security: &Value) -> Vec<Value> {
        let schemes = self.schemes(security);
        let header = |(name, scheme, _): (String, Located<'a>, String)| {
            let (key, value) = self.key_header(&name, &scheme)?;
            Some(json!({ "key": key, "value": value }))
        };
        schemes.into_iter().skip(1).filter_map(header).collect()
    }

    /// Each with its name and its scopes. Keys come last.
    fn schemes(&self, security: &Value) -> Vec<(String, Located<'a>, String)> {
        let requirement =
            security.as_array().into_iter().flatten().filter_map(Value::as_object).find(|it| !it.is_empty());
        let scheme = |(name, scopes): (&String, &Value)| {
            let scopes: Vec<&str> = scopes.as_array()?.iter().filter_map(Value::as_str).collect();
            Some((name.clone(), self.resolver.security_scheme(name)?, scopes.join(" ")))
        };
        let mut schemes: Vec<_> = requirement.into_iter().flatten().filter_map(scheme).collect();
        schemes
            .sort_by_key(|(_, scheme, _)| (scheme.text("type") == Some("apiKey"), scheme.text("in") != Some("query")));
        schemes
    }

    fn secret(&mut self, name: &str) -> String {
        self.variables.entry(name.to_owned()).or_default();
        format!("{{{{{name}}}}}")
    }

    fn key_header(&mut self, name: &str, scheme: &Located) -> Option<(String, String)> {
        match (scheme.text("in")?, scheme.text("name")?) {
            ("header", key) => Some((key.to_owned(), self.secret(name))),
            ("cookie", key) => Some(("Cookie".to_owned(), format!("{key}={}", self.secret(name)))),
            _ => None,
        }
    }

    fn settings(
        &mut self,
        name: &str,
        scheme: &Located,
        scopes: &str,
    ) -> Option<(&'static str, Vec<(&'static str, String)>)> {
        let http = scheme.text("scheme").unwrap_or_default().to_lowercase();
        Some(match (scheme.text("type")?, http.as_str()) {
            ("apiKey", _) => {
                let place = if scheme.text("in") == Some("query") { "query" } else { "header" };
                let in_query = (scheme.text("name")?.to_owned(), self.secret(name));
                let (key, value) = self.key_header(name, scheme).unwrap_or(in_query);
                ("apikey", vec![("key", key), ("value", value), ("in", place.to_owned())])
            }
            ("http", "basic" | "digest") => {
                let [user, password] = ["Username", "Password"].map(|part| self.secret(&format!("{name}{part}")));
                (if http == "basic" { "basic" } else { "digest" }, vec![("username", user), ("password", password)])
            }
            ("http", "bearer") | ("openIdConnect", _) => ("bearer", vec![("token", self.secret(name))]),
            ("http", _) => {
                let value = format!("{} {}", scheme.text("scheme")?, self.secret(name));
                ("apikey", vec![("key", "Authorization".to_owned()), ("value", value)])
            }
            ("oauth2", _) => {
                let (kind, flow) = scheme.entries("flows").next()?;
                let grant = match kind {
                    "clientCredentials" => "client_credentials",
                    "password" => "password_credentials",
                    "implicit" => "implicit",
                    _ => "authorization_code",
                };
                let mut settings = vec![("accessToken", self.secret(name)), ("grant_type", grant.to_owned())];
                let urls = [("authUrl", "authorizationUrl"), ("accessTokenUrl", "tokenUrl")];
                settings.extend(urls.into_iter().filter_map(|(key, own)| Some((key, flow.text(own)?.to_owned()))));
                settings.extend((!scopes.is_empty()).then(|| ("scope", scopes.to_owned())));
                ("oauth2", settings)
            }
            _ => return None,
        })
    }
}
