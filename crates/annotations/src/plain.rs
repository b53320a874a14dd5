//! Ordinary docblocks on actions and controllers, with the tags that OpenApiGenerator adds.

mod parameters;
mod prose;
mod wrapper;

use oa_api::{Operation, Route, Security};
use oa_php::{Doc, Location};
use serde_json::json;

use crate::{Context, Dialect, Endpoint};

/// The scheme that OpenApiGenerator has when none is set up.
const BUILT_IN_SCHEME: &str = "defaultAuth";

pub(crate) struct PlainTags;

impl Dialect for PlainTags {
    fn reroute(&self, route: &mut Route) {
        let doc = route.handler.as_ref().and_then(|handler| handler.function.doc.as_deref());
        // Without the slash, `@alias` is phpDocumentor's name for another function.
        let alias = doc.and_then(|doc| doc.tags_named("alias").find(|tag| tag.body.starts_with('/')));
        if let Some(path) = alias.and_then(|tag| tag.body.split_whitespace().next()) {
            route.path = path.to_owned();
            route.shorter_paths.clear();
        }
    }

    fn annotate(&self, endpoint: &mut Endpoint, context: &Context) {
        parameters::annotate(endpoint, context);
        if !endpoint.is_routed {
            return;
        }
        prose::annotate(endpoint, context);
        if let Some(doc) = endpoint.route.handler.as_ref().and_then(|handler| handler.function.doc.as_deref()) {
            add_security(doc, &mut endpoint.operation, context);
        }
        if let Some(wrapper) = &context.options.wrapper {
            wrapper::wrap(endpoint, wrapper, context);
        }
    }
}

/// Each `@auth scheme [scope...]` is an alternative. Together they replace what was inferred.
fn add_security(doc: &Doc, operation: &mut Operation, context: &Context) {
    let default = context.options.default_scheme.as_deref().unwrap_or(BUILT_IN_SCHEME);
    let alternatives: Vec<_> = doc
        .tags_named("auth")
        .map(|tag| {
            let mut words = tag.body.lines().next().unwrap_or_default().split_whitespace();
            let scheme = words.next().unwrap_or(default);
            let inferred = operation.security.iter().flatten().find(|security| security.scheme == scheme);
            let built_in = || json!({ "type": "apiKey", "in": "query", "name": "session_id" });
            vec![Security {
                scheme: scheme.to_owned(),
                scopes: words.map(str::to_owned).collect(),
                definition: inferred
                    .and_then(|security| security.definition.clone())
                    .or_else(|| (scheme == BUILT_IN_SCHEME).then(built_in)),
                origin: Some(Location { line: tag.line, ..doc.location }),
            }]
        })
        .collect();
    if !alternatives.is_empty() {
        operation.security = alternatives;
    }
}
