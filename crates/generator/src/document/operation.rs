//! The Operation Object of one endpoint.

use indexmap::IndexMap;
use oa_annotations::{AUDIENCES_KEY, Endpoint};
use oa_api::{Json, Kind, Parameter, Place, Response, Schema, Status, template};
use oa_openapi::Object;
use serde_json::json;

use crate::schemas::SchemaWriter;

/// Builds an object whose fields may be missing.
#[derive(Default)]
struct Fields(Object);

impl Fields {
    fn with(mut self, key: &str, value: Option<impl Into<Json>>) -> Self {
        if let Some(value) = value {
            self.0.insert(key.to_owned(), value.into());
        }
        self
    }

    fn with_flag(self, key: &str, is_set: bool) -> Self {
        self.with(key, is_set.then_some(true))
    }

    fn with_list(self, key: &str, items: Vec<Json>) -> Self {
        self.with(key, Some(items).filter(|items| !items.is_empty()))
    }

    fn with_map(self, key: &str, entries: Object) -> Self {
        self.with(key, Some(entries).filter(|entries| !entries.is_empty()))
    }
}

impl From<Fields> for Json {
    fn from(fields: Fields) -> Self {
        Self::Object(fields.0)
    }
}

pub(super) fn write<'a>(endpoint: &'a Endpoint, writer: &mut SchemaWriter<'a>) -> Json {
    let operation = &endpoint.operation;
    let mut parameters: Vec<&Parameter> = operation.parameters.iter().collect();
    let position =
        |parameter: &Parameter| template::variables(&endpoint.route.path).position(|it| it == parameter.name);
    parameters.sort_by_cached_key(|it| (it.place, position(it).filter(|_| it.place == Place::Path)));
    let parameters = parameters.into_iter().map(|it| parameter(it, writer)).collect();
    let body = operation.body.as_ref().filter(|body| !body.content.is_empty()).map(|body| {
        Fields::default()
            .with("description", body.description.as_deref())
            .with_flag("required", body.required)
            .with_map("content", content(&body.content, writer))
    });
    let responses = operation.responses.iter().map(|(status, it)| match status {
        Status::Code(code @ 100..600) => (code.to_string(), response(it, !matches!(code, 204 | 304), writer)),
        _ => ("default".to_owned(), response(it, true, writer)),
    });
    let security = operation.security.iter().map(|schemes| {
        schemes.iter().map(|security| (security.scheme.as_str(), security.scopes.clone())).collect::<Json>()
    });
    let external_docs = operation.external_docs.as_ref().map(|(url, description)| {
        Fields::default().with("description", description.as_deref()).with("url", Some(url.as_str()))
    });
    Fields::default()
        .with_list("tags", operation.tags.iter().map(|tag| tag.as_str().into()).collect())
        .with("summary", operation.summary.as_deref())
        .with("description", operation.description.as_deref())
        .with("externalDocs", external_docs)
        .with("operationId", operation.id.as_deref())
        .with_flag("deprecated", operation.deprecated)
        .with_list("servers", endpoint.route.domain.iter().map(|domain| server(domain)).collect())
        .with_list("security", security.collect())
        .with_list("parameters", parameters)
        .with("requestBody", body)
        .with_map("responses", responses.collect())
        .into()
}

/// The source does not fix the scheme, so the URL has none.
fn server(domain: &str) -> Json {
    let variables = template::variables(domain).map(|name| (name.to_owned(), json!({ "default": name }))).collect();
    Fields::default().with("url", Some(format!("//{domain}"))).with_map("variables", variables).into()
}

fn parameter<'a>(parameter: &'a Parameter, writer: &mut SchemaWriter<'a>) -> Json {
    let mut schema = writer.write(&parameter.schema, true);
    let mut take = |keyword: &str| schema.as_object_mut()?.shift_remove(keyword);
    // A URL or a header cannot hold null: the parameter is left out instead.
    take("nullable");
    let (description, deprecated, audiences) = (take("description"), take("deprecated"), take(AUDIENCES_KEY));
    let (mut style, mut explode) = (take("style"), take("explode"));
    if schema.get("default") == Some(&Json::Null) {
        schema.as_object_mut().and_then(|schema| schema.shift_remove("default"));
    }
    let mut name = parameter.name.clone();
    if parameter.place == Place::Query && style.is_none() && explode.is_none() {
        match parameter.schema.kind {
            Kind::Array(_) if !name.ends_with("[]") => name.push_str("[]"),
            Kind::Object(_) => (style, explode) = (Some("deepObject".into()), Some(true.into())),
            _ => {}
        }
    }
    Fields::default()
        .with("name", Some(name))
        .with("in", Some(parameter.place.key()))
        .with("description", description)
        .with_flag("required", parameter.required || parameter.place == Place::Path)
        .with("deprecated", deprecated)
        .with("style", style)
        .with("explode", explode)
        .with("schema", Some(schema))
        .with(AUDIENCES_KEY, audiences)
        .into()
}

fn content<'a>(content: &'a IndexMap<String, Schema>, writer: &mut SchemaWriter<'a>) -> Object {
    let media = |schema| Fields::default().with("schema", Some(writer.write_body(schema))).into();
    content.keys().cloned().zip(content.values().map(media)).collect()
}

fn response<'a>(response: &'a Response, has_body: bool, writer: &mut SchemaWriter<'a>) -> Json {
    let header = |(name, schema): (&String, &'a Schema)| {
        let mut schema = writer.write(schema, true);
        let description = schema.as_object_mut().and_then(|schema| schema.shift_remove("description"));
        (name.clone(), Fields::default().with("description", description).with("schema", Some(schema)).into())
    };
    Fields::default()
        .with("description", response.description.as_deref())
        .with_map("headers", response.headers.iter().map(header).collect())
        .with_map("content", if has_body { content(&response.content, writer) } else { Object::new() })
        .into()
}
