//! Everything but schemas into the spelling of a version.

use serde_json::{Value, json};

use super::schema_to_3_0::spell_out_booleans;
use super::{Losses, rename, replace};
use crate::Version::{V3_0, V3_1, V3_2};
use crate::{Kind, Object, Resolver, pointer};

pub(super) fn rewrite(document: &mut Value, losses: &mut Losses) {
    let to = losses.to;
    let unsayable = Unsayable::find(document);
    crate::walk_mut(document, &mut |kind, at, object| {
        if matches!(kind, Kind::Schema | Kind::Document) {
            return;
        }
        if kind != Kind::PathItem && object.get("$ref").is_some_and(Value::is_string) {
            if to == V3_0 {
                losses.remove(object, at, "summary");
                losses.remove(object, at, "description");
            }
            return;
        }
        if to < V3_2 {
            without_3_2(kind, object, at, &unsayable, losses);
        }
        if to == V3_0 {
            without_3_1(kind, object, at, &unsayable, losses);
        } else if matches!(kind, Kind::Parameter | Kind::Header) {
            remove_ignored_flags(object, losses);
        }
        losses.remove_newer_fields(kind, object, at);
    });
    let Some(root) = document.as_object_mut() else { return };
    if to == V3_0 {
        if root.contains_key("webhooks") {
            rename(root, "webhooks", "x-webhooks");
            losses.note("", "webhooks", "`webhooks` becomes `x-webhooks`: OpenAPI 3.0 does not have it".into());
        }
        root.entry("paths").or_insert_with(|| json!({}));
    }
    losses.remove_newer_fields(Kind::Document, root, "");
}

/// What older versions cannot say and other objects name.
#[derive(Default)]
struct Unsayable {
    /// The pointers of `querystring` parameters and of references to them.
    query_strings: Vec<String>,
    mutual_tls: Vec<String>,
    /// Security schemes that have no scopes, and so take no list in 3.0.
    unscoped: Vec<String>,
}

impl Unsayable {
    fn find(document: &Value) -> Self {
        let resolver = Resolver::new(document);
        let mut found = Self::default();
        let components = resolver.root().get("components");
        for (name, scheme) in components.iter().flat_map(|components| components.entries("securitySchemes")) {
            match resolver.follow(scheme).and_then(|scheme| scheme.text("type")) {
                Some("mutualTLS") => found.mutual_tls.push(name.to_owned()),
                Some("apiKey" | "http") => found.unscoped.push(name.to_owned()),
                _ => {}
            }
        }
        crate::walk(document, &mut |kind, at, object| {
            if kind != Kind::Parameter {
                return;
            }
            let target = || resolver.follow(resolver.resolve(object.get("$ref")?.as_str()?, at)?)?.value.get("in");
            if object.get("in").or_else(target).is_some_and(|place| place == "querystring") {
                found.query_strings.push(at.to_owned());
            }
        });
        found
    }
}

fn without_3_2(kind: Kind, object: &mut Object, at: &str, unsayable: &Unsayable, losses: &mut Losses) {
    match kind {
        Kind::PathItem | Kind::Operation | Kind::Components if !unsayable.query_strings.is_empty() => {
            let list = pointer::join(at, "parameters");
            let mut keep = |key: &str| {
                let is_lost = unsayable.query_strings.contains(&pointer::join(&list, key));
                if is_lost {
                    losses.note(&list, key, "this parameter is left out: `in: querystring` needs OpenAPI 3.2".into());
                }
                !is_lost
            };
            let mut indexes = 0usize..;
            match object.get_mut("parameters") {
                Some(Value::Array(items)) => items.retain(|_| keep(&indexes.next().unwrap_or_default().to_string())),
                Some(Value::Object(entries)) => entries.retain(|name, _| keep(name)),
                _ => {}
            }
        }
        Kind::Response if !object.contains_key("description") => {
            let summary = object.shift_remove("summary").unwrap_or_else(|| "".into());
            object.shift_insert(0, "description".into(), summary);
        }
        Kind::Example if !object.contains_key("value") && !object.contains_key("externalValue") => {
            let source = if object.contains_key("dataValue") { "dataValue" } else { "serializedValue" };
            rename(object, source, "value");
        }
        Kind::Xml if object.get("nodeType").is_some_and(|node| node == "attribute") => {
            replace(object, "nodeType", "attribute", true.into());
        }
        Kind::Parameter if object.get("style").is_some_and(|style| style == "cookie") => {
            losses.remove(object, at, "style");
        }
        _ => {}
    }
    if losses.to == V3_1 && matches!(kind, Kind::Parameter | Kind::Header) && object.contains_key("content") {
        losses.remove(object, at, "example");
        losses.remove(object, at, "examples");
    }
}

fn without_3_1(kind: Kind, object: &mut Object, at: &str, unsayable: &Unsayable, losses: &mut Losses) {
    for (key, child) in object.iter_mut() {
        spell_out_booleans(kind, key, child);
    }
    match kind {
        Kind::License if !object.contains_key("url") => {
            let identifier = object.get("identifier").and_then(Value::as_str);
            if let Some(identifier) = identifier.filter(|expression| !expression.contains(' ')) {
                let url = format!("https://spdx.org/licenses/{identifier}.html");
                replace(object, "identifier", "url", url.into());
            }
        }
        Kind::Operation if !losses.is_sparing => {
            object.entry("responses").or_insert_with(|| json!({"default": {"description": ""}}));
        }
        Kind::Parameter | Kind::Header if object.contains_key("content") => {
            losses.remove(object, at, "example");
            losses.remove(object, at, "examples");
        }
        Kind::Components => {
            if let Some(Value::Object(schemes)) = object.get_mut("securitySchemes") {
                for name in &unsayable.mutual_tls {
                    schemes.shift_remove(name);
                    let message = format!(
                        "`{name}` is left out, here and wherever it is required: `mutualTLS` needs OpenAPI 3.1"
                    );
                    losses.note("/components/securitySchemes", name, message);
                }
            }
        }
        Kind::SecurityRequirement => {
            object.retain(|name, _| !unsayable.mutual_tls.contains(name));
            for (name, roles) in object.iter_mut().filter(|(name, _)| unsayable.unscoped.contains(name)) {
                if roles.as_array().is_some_and(|roles| !roles.is_empty()) {
                    *roles = json!([]);
                    losses.note(at, name, "the roles are left out: OpenAPI 3.0 lists only OAuth scopes".into());
                }
            }
        }
        _ => {}
    }
}

/// 3.0 tolerates these flags where they mean nothing; later versions reject them.
fn remove_ignored_flags(parameter: &mut Object, losses: &Losses) {
    let place = parameter.get("in").and_then(Value::as_str).unwrap_or("header");
    if place == "query" {
        return;
    }
    if losses.to < V3_2 || place == "header" {
        parameter.shift_remove("allowReserved");
    }
    parameter.shift_remove("allowEmptyValue");
}
