//! A reference in Markdown: the document is laid out as plain lists, which the template prints.

mod schemas;

use std::collections::HashSet;
use std::path::Path;

use oa_openapi::operations::{self, Operation};
use oa_openapi::{Located, Resolver};
use serde_json::{Value, json};

use self::schemas::Schemas;
use crate::TemplateError;
use crate::prose::{code, fenced};
use crate::reading::{self, Group};
use crate::sample::{self, Direction};
use crate::template::REFERENCE;

pub fn markdown(document: &Value, templates: Option<&Path>) -> Result<String, TemplateError> {
    let resolver = Resolver::new(document);
    let root = resolver.root();
    let mut anchors = Anchors::default();
    let mut layout = Layout { resolver: &resolver, schemas: Schemas::new(&resolver, &mut anchors), anchors };
    let mut groups = reading::groups(&resolver);
    let webhooks = root.entries("webhooks").flat_map(|(name, item)| operations::of_path_item(&resolver, name, item));
    groups.push(Group { name: Some("Webhooks"), description: None, operations: webhooks.collect() });
    groups.retain(|group| !group.operations.is_empty());
    let untagged = if groups.len() == 1 { "Operations" } else { "Other operations" };
    let schemes = root.get("components").into_iter().flat_map(|components| components.entries("securitySchemes"));
    let mut data = json!({
        "schemes": schemes.filter_map(|(name, it)| Some(scheme(name, &resolver.follow(it)?))).collect::<Value>(),
        "schemas": layout.schemas.components(),
    });
    data["groups"] = groups.iter().map(|group| layout.group(group, untagged)).collect();
    data["document"] = document.clone();
    Ok(format!("{}\n", REFERENCE.render(templates, &data)?.trim_end()))
}

#[derive(Default)]
struct Anchors(HashSet<String>);

impl Anchors {
    fn claim(&mut self, name: &str) -> String {
        let lower = name.to_lowercase();
        let words: Vec<&str> = lower.split(|it: char| !it.is_alphanumeric()).filter(|it| !it.is_empty()).collect();
        let base = words.join("-");
        let mut candidates = std::iter::once(base.clone()).chain((2..).map(|number| format!("{base}-{number}")));
        candidates.find(|anchor| self.0.insert(anchor.clone())).unwrap_or_default()
    }
}

struct Layout<'r, 'a> {
    resolver: &'r Resolver<'a>,
    schemas: Schemas<'r, 'a>,
    anchors: Anchors,
}

impl<'a> Layout<'_, 'a> {
    fn group(&mut self, group: &Group<'a>, untagged: &str) -> Value {
        let name = group.name.unwrap_or(untagged);
        let anchor = self.anchors.claim(&format!("tag {name}"));
        let mut laid_out = json!({ "name": name, "anchor": anchor, "description": group.description });
        laid_out["operations"] = group.operations.iter().map(|operation| self.operation(operation)).collect();
        laid_out
    }

    fn operation(&mut self, operation: &Operation<'a>) -> Value {
        let object = &operation.object;
        let anchor = self.anchors.claim(&operation.to_string());
        let parameters = operation.parameters.iter().flat_map(|parameter| {
            let mut rows = self.schemas.parameter(parameter.text("name").unwrap_or_default(), parameter);
            rows.iter_mut().for_each(|row| row["in"] = parameter.text("in").into());
            rows
        });
        let body = reading::followed(self.resolver, object, "requestBody").map(|body| {
            let contents = self.contents(&body, Direction::Request, true);
            json!({ "required": body.flag("required"), "description": body.text("description"), "contents": contents })
        });
        let responses = reading::responses(self.resolver, operation);
        json!({
            "anchor": anchor,
            "method": operation.method,
            "path": operation.path,
            "signature": operation.to_string(),
            "id": object.text("operationId"),
            "summary": object.text("summary"),
            "description": object.text("description"),
            "deprecated": object.flag("deprecated"),
            "security": operation.security.as_ref().and_then(|it| security(it.value)),
            "parameters": parameters.collect::<Value>(),
            "body": body,
            "responses": responses.iter().map(|(status, response)| self.response(status, response)).collect::<Value>(),
        })
    }

    fn response(&self, status: &str, response: &Located<'a>) -> Value {
        let headers = response.entries("headers").filter_map(|(name, it)| Some((name, self.resolver.follow(it)?)));
        json!({
            "status": status,
            "description": response.text("description").or(response.text("summary")),
            "headers": headers.flat_map(|(name, header)| self.schemas.parameter(name, &header)).collect::<Value>(),
            "contents": self.contents(response, Direction::Response, status.starts_with('2')),
        })
    }

    fn contents(&self, message: &Located<'a>, direction: Direction, has_example: bool) -> Value {
        let content = |(media_type, media): (&str, Located<'a>)| {
            let example =
                (has_example && media_type.contains("json")).then(|| sample::of(self.resolver, &media, direction));
            let example = example.flatten().filter(|value| !value.is_null());
            let schema = media.get("schema");
            json!({
                "mediaType": media_type,
                "type": schema.as_ref().map(|schema| self.schemas.name(schema)),
                "fields": schema.map(|schema| self.schemas.fields("", &schema)),
                "example": example.map(|value| fenced("json", &format!("{value:#}"))),
            })
        };
        message.entries("content").map(content).collect()
    }
}

/// Such as `` `key` and `login` (`read`), or none ``.
fn security(requirements: &Value) -> Option<String> {
    let scheme = |(name, scopes): (&String, &Value)| {
        let scopes: Vec<_> = scopes.as_array().into_iter().flatten().filter_map(Value::as_str).map(code).collect();
        if scopes.is_empty() { code(name) } else { format!("{} ({})", code(name), scopes.join(", ")) }
    };
    let requirement = |all: &Value| match all.as_object().filter(|all| !all.is_empty()) {
        Some(all) => all.iter().map(scheme).collect::<Vec<_>>().join(" and "),
        None => "none".to_owned(),
    };
    let choices: Vec<String> = requirements.as_array()?.iter().map(requirement).collect();
    (!choices.is_empty()).then(|| choices.join(", or "))
}

fn scheme(name: &str, scheme: &Located) -> Value {
    let text = |key: &str| scheme.text(key).unwrap_or_default();
    let flow = |(name, flow): (&str, Located)| {
        let urls = ["authorizationUrl", "tokenUrl"].into_iter().filter_map(|key| flow.text(key)).map(code);
        format!("{name} at {}", urls.collect::<Vec<_>>().join(" and "))
    };
    let usage = match text("type") {
        "apiKey" => format!("API key in the {} {}", text("in"), code(text("name"))),
        "http" => format!("HTTP {} in the header `Authorization`", text("scheme")),
        "oauth2" => format!("OAuth 2: {}", scheme.entries("flows").map(flow).collect::<Vec<_>>().join("; ")),
        "openIdConnect" => format!("OpenID Connect: {}", code(text("openIdConnectUrl"))),
        "mutualTLS" => "A client certificate".to_owned(),
        other => other.to_owned(),
    };
    json!({ "name": name, "usage": usage, "description": scheme.text("description") })
}
