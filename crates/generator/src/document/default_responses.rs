//! Responses that the config file gives to every operation.

use oa_api::Json;
use oa_openapi::Object;
use serde_json::json;

use super::operations_mut;

/// What `default-responses: true` stands for, as in wilkques/openapi, with the schemas that it refers to.
const STANDARD: [(&str, &str); 3] = [("200", "defaultSuccess"), ("400", "defaultError"), ("500", "defaultError")];

#[derive(Clone, Debug, Default)]
pub enum DefaultResponses {
    #[default]
    None,
    Standard,
    /// Response Objects by status.
    Written(Object),
}

impl DefaultResponses {
    /// An operation keeps what it has, and one that has a success gets no other.
    pub(super) fn add_to(&self, document: &mut Json) {
        let standard = |(status, schema): (&str, &str)| {
            let schema = json!({ "$ref": format!("#/components/schemas/{schema}") });
            (status.to_owned(), json!({ "content": { "application/json": { "schema": schema } } }))
        };
        let defaults: Object = match self {
            Self::None => return,
            Self::Standard => STANDARD.into_iter().map(standard).collect(),
            Self::Written(responses) => responses.clone(),
        };
        let mut added = Vec::new();
        for (_, _, operation) in operations_mut(&mut document["paths"]) {
            if operation["responses"].is_null() {
                operation["responses"] = json!({});
            }
            let Json::Object(responses) = &mut operation["responses"] else { continue };
            let has_success = responses.keys().any(|status| status.starts_with('2'));
            for (status, response) in defaults.iter().filter(|(status, _)| !(has_success && status.starts_with('2'))) {
                if !responses.contains_key(status) {
                    responses.insert(status.clone(), response.clone());
                    added.push(status.as_str());
                }
            }
        }
        let (Self::Standard, Json::Object(schemas)) = (self, &mut document["components"]["schemas"]) else { return };
        for (_, name) in STANDARD.into_iter().filter(|(status, _)| added.contains(status)) {
            schemas
                .entry(name)
                .or_insert(json!({ "type": "object", "properties": { "message": { "type": "string" } } }));
        }
    }
}
