//! What no schema can check: that the parts of a document agree with each other.

use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::Value;

use super::suggestion;
use crate::Version::{V3_0, V3_2};
use crate::grammar::{Shape, is_extension};
use crate::references::{reference_of, references_in_extensions};
use crate::{Finding, Kind, Located, Object, Resolver, Version, operations, pointer};

pub(super) fn check(document: &Value, version: Version, findings: &mut Vec<Finding>) {
    let mut checker = Checker {
        document,
        resolver: Resolver::new(document),
        version,
        sound_references: FxHashSet::default(),
        operation_ids: FxHashMap::default(),
        linked_ids: Vec::new(),
        broken: Vec::new(),
        findings: Vec::new(),
    };
    crate::walk(document, &mut |kind, at, object| checker.object(kind, at, object));
    checker.paths();
    checker.tags();
    checker.links();
    findings.append(&mut checker.broken);
    findings.append(&mut checker.findings);
}

struct Checker<'a> {
    document: &'a Value,
    resolver: Resolver<'a>,
    version: Version,
    sound_references: FxHashSet<(Option<Kind>, &'a str)>,
    /// Each with the pointer of the first operation that has it.
    operation_ids: FxHashMap<&'a str, String>,
    linked_ids: Vec<(&'a str, String)>,
    /// Broken references, which come first, since they cause other findings.
    broken: Vec<Finding>,
    findings: Vec<Finding>,
}

impl<'a> Checker<'a> {
    fn object(&mut self, kind: Kind, at: &str, object: &'a Object) {
        references_in_extensions(at, object, &mut |at, reference| self.reference(None, at, reference));
        if let Some(reference) = object.get("$ref").and_then(Value::as_str) {
            self.reference(Some(kind), at, reference);
            if self.version == V3_0 && kind != Kind::PathItem {
                return self.ignored_siblings(at, object);
            }
        }
        match kind {
            Kind::Schema => self.schema(at, object),
            Kind::Operation => {
                self.operation_id(at, object);
                self.repeated_parameters(at, object);
            }
            Kind::PathItem => self.repeated_parameters(at, object),
            Kind::SecurityRequirement => self.security(at, object),
            Kind::Server => self.server(at, object),
            Kind::Discriminator => self.discriminator(at, object),
            Kind::Link => {
                let id = object.get("operationId").and_then(Value::as_str);
                self.linked_ids.extend(id.map(|id| (id, pointer::join(at, "operationId"))));
            }
            _ => {}
        }
    }

    fn reference(&mut self, kind: Option<Kind>, at: &str, reference: &'a str) {
        if self.sound_references.contains(&(kind, reference)) {
            return;
        }
        let (code, message) = match self.resolver.resolve(reference, at) {
            // Whoever loads the other files reports on them.
            None if !reference.starts_with('#') => return,
            None => ("unresolved-reference", format!("`{reference}` leads nowhere{}", self.nearest_key(reference))),
            Some(target) if self.leads_back(&target, at) => {
                ("circular-reference", format!("`{reference}` leads back here through references alone"))
            }
            Some(target) => match kind.zip(kind_at(&target.pointer)) {
                Some((wanted, found)) if found != Shape::One(wanted) => {
                    let found = if let Shape::One(found) = found { found.noun() } else { "something else" };
                    ("wrong-reference", format!("`{reference}` leads to {found}, where {} belongs", wanted.noun()))
                }
                _ => {
                    if reference.starts_with("#/components/") && reference_of(target.value).is_none() {
                        self.sound_references.insert((kind, reference));
                    }
                    return;
                }
            },
        };
        self.broken.push(Finding::error(code, pointer::join(at, "$ref"), message));
    }

    fn leads_back(&self, target: &Located<'a>, at: &str) -> bool {
        let next = |step: &Located<'a>| self.resolver.resolve(reference_of(step.value)?, &step.pointer);
        let chain = || std::iter::successors(Some(target.clone()), next).take(64);
        target.pointer == at || reference_of(target.value).is_some() && chain().any(|step| step.pointer == at)
    }

    fn nearest_key(&self, reference: &str) -> String {
        let (parent, wrong) = reference[1..].rsplit_once('/').unwrap_or_default();
        let keys = self.document.pointer(parent).and_then(Value::as_object).into_iter().flat_map(Object::keys);
        suggestion(wrong, keys.map(String::as_str))
    }

    fn ignored_siblings(&mut self, at: &str, object: &Object) {
        let is_harmless = |key: &str| matches!(key, "$ref" | "summary" | "description") || is_extension(key);
        if let Some(key) = object.keys().find(|key| !is_harmless(key)) {
            let message =
                format!("OpenAPI 3.0 ignores `{key}` beside `$ref`; a schema can put the reference in `allOf`");
            self.findings.push(Finding::warning("ignored-field", pointer::join(at, key), message));
        }
    }

    fn schema(&mut self, at: &str, schema: &Object) {
        let is_set = |key: &str| schema.get(key) == Some(&Value::Bool(true));
        if self.version > V3_0 {
            if is_set("nullable") {
                let message = format!("OpenAPI {} ignores `nullable`; add `'null'` to `type`", self.version);
                self.findings.push(Finding::warning("ignored-field", pointer::join(at, "nullable"), message));
            }
            return;
        }
        if schema.get("type").is_some_and(|name| name == "array") && !schema.contains_key("items") {
            let message = "an array needs `items` in OpenAPI 3.0; `items: {}` allows anything";
            self.findings.push(Finding::error("missing-field", at, message));
        }
        if is_set("readOnly") && is_set("writeOnly") {
            self.findings.push(Finding::error("conflicting-fields", at, "`readOnly` and `writeOnly` are both true"));
        }
    }

    fn operation_id(&mut self, at: &str, operation: &'a Object) {
        let Some(id) = operation.get("operationId").and_then(Value::as_str) else { return };
        let first = self.operation_ids.entry(id).or_insert_with(|| at.to_owned());
        if first != at {
            let mut keys = pointer::keys(first).rev();
            let (method, path) = (keys.next().unwrap_or_default().to_uppercase(), keys.next().unwrap_or_default());
            let message = format!("the operation id `{id}` already names {method} {path}");
            self.findings.push(Finding::error("duplicate-operation-id", pointer::join(at, "operationId"), message));
        }
    }

    fn repeated_parameters(&mut self, at: &str, holder: &'a Object) {
        let mut seen = FxHashSet::default();
        for (index, value) in holder.get("parameters").and_then(Value::as_array).into_iter().flatten().enumerate() {
            let Some(parameter) = self.resolver.follow(Located { pointer: String::new(), value }) else { continue };
            let Some((name, place)) = parameter.text("name").zip(parameter.text("in")) else { continue };
            if !seen.insert((place, if place == "header" { name.to_lowercase() } else { name.to_owned() })) {
                let message = format!("the {place} parameter `{name}` is listed twice");
                self.findings.push(Finding::error("duplicate", format!("{at}/parameters/{index}"), message));
            }
        }
    }

    fn security(&mut self, at: &str, requirement: &Object) {
        let schemes = self.document["components"]["securitySchemes"].as_object();
        for (name, scopes) in requirement {
            let Some(scheme) = schemes.and_then(|schemes| schemes.get(name)) else {
                // From 3.2 a scheme may be named by a URI.
                let is_uri = self.version == V3_2 && name.contains(['/', '#']);
                if !is_uri || name.starts_with('#') && self.resolver.resolve(name, at).is_none() {
                    let hint = suggestion(name, schemes.into_iter().flat_map(Object::keys).map(String::as_str));
                    let message = format!("`{name}` is not among `components.securitySchemes`{hint}");
                    self.findings.push(Finding::error("unknown-security-scheme", pointer::join(at, name), message));
                }
                continue;
            };
            let Some(flows) = scheme["flows"].as_object() else { continue };
            for scope in scopes.as_array().into_iter().flatten().filter_map(Value::as_str) {
                if !flows.values().any(|flow| flow["scopes"].get(scope).is_some()) {
                    let message = format!("no flow of `{name}` has the scope `{scope}`");
                    self.findings.push(Finding::warning("unknown-scope", pointer::join(at, name), message));
                }
            }
        }
    }

    fn server(&mut self, at: &str, server: &Object) {
        let variables = server.get("variables").and_then(Value::as_object);
        for name in operations::template_names(server.get("url").and_then(Value::as_str).unwrap_or_default()) {
            if !variables.is_some_and(|variables| variables.contains_key(name)) {
                let message = format!("`{{{name}}}` has no entry in this server's `variables`");
                self.findings.push(Finding::error("unknown-server-variable", pointer::join(at, "url"), message));
            }
        }
        for (name, variable) in variables.into_iter().flatten() {
            let default = &variable["default"];
            let values = variable["enum"].as_array().filter(|values| !values.is_empty() && default.is_string());
            if values.is_some_and(|values| !values.contains(default)) {
                let finding = if self.version == V3_0 { Finding::warning } else { Finding::error };
                let at = pointer::join(&pointer::join(at, "variables"), name) + "/default";
                self.findings.push(finding("wrong-value", at, format!("the default {default} is not in `enum`")));
            }
        }
    }

    fn discriminator(&mut self, at: &str, discriminator: &Object) {
        let mapping = discriminator.get("mapping").and_then(Value::as_object).into_iter().flatten();
        let mapped = mapping.map(|(key, target)| (pointer::join(&format!("{at}/mapping"), key), target));
        let default = discriminator.get("defaultMapping").map(|target| (format!("{at}/defaultMapping"), target));
        for (at, target) in mapped.chain(default) {
            let is_local = |target: &&str| target.starts_with('#') || !target.contains(['/', '.']);
            if let Some(target) = target.as_str().filter(is_local)
                && self.resolver.resolve_mapping(target, &at).is_none()
            {
                self.broken.push(Finding::error("unresolved-reference", at, format!("`{target}` names no schema")));
            }
        }
    }

    fn paths(&mut self) {
        let mut shapes: FxHashMap<String, &str> = FxHashMap::default();
        for (path, item) in self.resolver.root().entries("paths").filter(|(path, _)| path.starts_with('/')) {
            let shape = operations::path_shape(path);
            if shape.replace("{}", "").contains(['{', '}']) || path.contains("{}") {
                let message = format!("the braces in `{path}` do not enclose names");
                self.findings.push(Finding::error("wrong-name", item.pointer, message));
                continue;
            }
            if shape.contains(['?', '#']) {
                let message = format!("`{path}` holds a query or a fragment, which a path never matches");
                self.findings.push(Finding::warning("wrong-name", item.pointer.as_str(), message));
            }
            let first = *shapes.entry(shape).or_insert(path);
            if first != path {
                let message = format!("`{path}` is the same path as `{first}`; join the two");
                self.findings.push(Finding::error("duplicate-path", item.pointer.as_str(), message));
            }
            self.path_parameters(path, item);
        }
    }

    fn path_parameters(&mut self, path: &'a str, item: Located<'a>) {
        let names: Vec<&str> = operations::template_names(path).collect();
        if let Some(name) =
            names.iter().enumerate().find_map(|(index, name)| names[..index].contains(name).then_some(name))
        {
            let message = format!("`{{{name}}}` appears twice in `{path}`");
            self.findings.push(Finding::error("path-parameter", item.pointer.as_str(), message));
        }
        let mut reported = FxHashSet::default();
        for operation in operations::of_path_item(&self.resolver, path, item) {
            let parameters = operation.parameters.iter().filter(|parameter| parameter.text("in") == Some("path"));
            let declared: Vec<(&str, &Located<'_>)> =
                parameters.filter_map(|parameter| Some((parameter.text("name")?, parameter))).collect();
            let mut missing: Vec<&str> =
                names.iter().copied().filter(|name| declared.iter().all(|(other, _)| other != name)).collect();
            for (name, parameter) in declared.iter().filter(|(name, _)| !names.contains(name)) {
                // One wrong name is one mistake, not a stray parameter and a missing one.
                let hint =
                    if missing.is_empty() { String::new() } else { format!("; did you mean `{}`?", missing.remove(0)) };
                if reported.insert(parameter.pointer.clone()) {
                    let message = format!("the path parameter `{name}` is not in `{path}`{hint}");
                    self.findings.push(Finding::error("path-parameter", parameter.pointer.as_str(), message));
                }
            }
            for name in missing.iter().filter(|_| !operation.has_broken_parameter) {
                let message = format!("{operation} does not declare the path parameter `{name}`");
                self.findings.push(Finding::error("path-parameter", operation.object.pointer.as_str(), message));
            }
        }
    }

    fn tags(&mut self) {
        let mut parents = FxHashMap::default();
        for tag in self.resolver.root().items("tags") {
            if let Some(name) = tag.text("name")
                && parents.insert(name, tag.text("parent")).is_some()
            {
                self.findings.push(Finding::error(
                    "duplicate",
                    tag.pointer,
                    format!("the tag `{name}` is listed twice"),
                ));
            }
        }
        for tag in self.resolver.root().items("tags") {
            let Some((name, parent)) = tag.text("name").zip(tag.text("parent")) else { continue };
            let mut ancestors = std::iter::successors(Some(parent), |tag| *parents.get(tag)?).take(parents.len());
            let message = if !parents.contains_key(parent) {
                format!("the parent `{parent}` is not among `tags`")
            } else if ancestors.any(|ancestor| ancestor == name) {
                format!("the tag `{name}` is its own ancestor")
            } else {
                continue;
            };
            self.findings.push(Finding::error("wrong-value", tag.pointer + "/parent", message));
        }
    }

    fn links(&mut self) {
        for (id, at) in self.linked_ids.iter().filter(|(id, _)| !self.operation_ids.contains_key(id)) {
            let message =
                format!("no operation has the id `{id}`{}", suggestion(id, self.operation_ids.keys().copied()));
            self.findings.push(Finding::error("unknown-operation", at.as_str(), message));
        }
    }
}

/// What the grammar expects at a pointer. Nothing inside an extension or the user's data.
fn kind_at(at: &str) -> Option<Shape> {
    pointer::keys(at).try_fold(Shape::One(Kind::Document), |shape, key| match shape {
        Shape::One(kind) => kind.field(&key).map(|field| field.shape).filter(|shape| *shape != Shape::Data),
        Shape::List(kind) | Shape::Map(kind) => Some(Shape::One(kind)),
        _ => None,
    })
}
