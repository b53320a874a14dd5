//! What one route takes and gives.

use std::collections::BTreeMap;
use std::sync::Arc;

use indexmap::IndexMap;
use oa_php::{Doc, Location};

use crate::{Diagnostic, Gap, Json, Schema};

/// Stands for the media type of a body about which nothing is known.
pub const ANY_MEDIA_TYPE: &str = "*/*";

#[derive(Clone, Debug, Default)]
pub struct Operation {
    pub id: Option<String>,
    pub summary: Option<String>,
    pub description: Option<String>,
    pub tags: Vec<String>,
    /// Whether the action's class has no other action, whatever its method is called.
    pub is_whole_class: bool,
    pub deprecated: bool,
    /// A URL and its description.
    pub external_docs: Option<(String, Option<String>)>,
    pub parameters: Vec<Parameter>,
    pub body: Option<Body>,
    pub responses: BTreeMap<Status, Response>,
    /// Alternatives, each a set of schemes that must all be met. An empty set makes credentials optional.
    pub security: Vec<Vec<Security>>,
    pub diagnostics: Vec<Diagnostic>,
    /// Those that do not show as an open schema or a `default` response.
    pub gaps: Vec<Gap>,
}

impl Operation {
    /// The schema of each parameter, body, response and response header.
    pub fn schemas(&self) -> impl Iterator<Item = &Schema> {
        let parameters = self.parameters.iter().map(|parameter| &parameter.schema);
        let bodies = self.body.iter().flat_map(|body| body.content.values());
        let responses =
            self.responses.values().flat_map(|response| response.content.values().chain(response.headers.values()));
        parameters.chain(bodies).chain(responses)
    }

    pub fn schemas_mut(&mut self) -> impl Iterator<Item = &mut Schema> {
        let parameters = self.parameters.iter_mut().map(|parameter| &mut parameter.schema);
        let bodies = self.body.iter_mut().flat_map(|body| body.content.values_mut());
        let responses = self
            .responses
            .values_mut()
            .flat_map(|response| response.content.values_mut().chain(response.headers.values_mut()));
        parameters.chain(bodies).chain(responses)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Place {
    Path,
    Query,
    Header,
    Cookie,
}

impl Place {
    /// The value of a parameter's `in`.
    pub fn key(self) -> &'static str {
        match self {
            Self::Path => "path",
            Self::Query => "query",
            Self::Header => "header",
            Self::Cookie => "cookie",
        }
    }
}

#[derive(Clone, Debug)]
pub struct Parameter {
    /// Without brackets: whoever writes the document spells a list `name[]` and an object as a `deepObject`.
    pub name: String,
    pub place: Place,
    pub required: bool,
    /// Its description is the parameter's.
    pub schema: Schema,
    /// The comment beside the rule or the read, which may hold annotations.
    pub doc: Option<Arc<Doc>>,
    pub origin: Option<Location>,
}

#[derive(Clone, Debug, Default)]
pub struct Body {
    pub required: bool,
    pub description: Option<String>,
    /// By media type.
    pub content: IndexMap<String, Schema>,
    pub origin: Option<Location>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Status {
    Code(u16),
    /// The source does not fix the status.
    Default,
}

#[derive(Clone, Debug, Default)]
pub struct Response {
    pub description: Option<String>,
    /// By media type. Empty where there is no body.
    pub content: IndexMap<String, Schema>,
    pub headers: IndexMap<String, Schema>,
    /// The comment above the `return`, which may hold annotations.
    pub doc: Option<Arc<Doc>>,
    /// Each place that produces it.
    pub origins: Vec<Location>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Security {
    pub scheme: String,
    pub scopes: Vec<String>,
    /// The OpenAPI security scheme to add, unless the header or the config file defines one of this name.
    pub definition: Option<Json>,
    pub origin: Option<Location>,
}
