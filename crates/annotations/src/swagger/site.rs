//! The annotations on one class, function, property or constant, completed from the PHP that they stand on.

use oa_api::{Diagnostic, Json};
use oa_php::ast::{self, Attribute};
use oa_php::{Doc, Name, Type, short_name};

use super::node::{Builder, Node, invalid, nest_siblings};
use super::php_types::{self, Declared};
use super::prose;
use super::vocabulary::Kind;
use crate::instance::{Reader, Value, tool_class};
use crate::{Context, doctrine};

pub(super) struct Sites<'a> {
    pub context: &'a Context<'a>,
    /// What `self` means.
    pub class: Option<Name>,
    pub diagnostics: &'a mut Vec<Diagnostic>,
}

impl Sites<'_> {
    pub fn of_class(&mut self, class: &ast::Class) -> Vec<Node> {
        let mut nodes = self.as_written(class.doc.as_deref(), &class.attributes, Vec::new());
        prose::describe_root(&mut nodes, class.doc.as_deref());
        for node in &mut nodes {
            match node.kind() {
                Kind::Schema => node.fill("schema", short_name(&class.name)),
                Kind::RequestBody => node.fill("request", short_name(&class.name)),
                _ => {}
            }
        }
        nodes
    }

    pub fn of_stray(&mut self, doc: &Doc) -> Vec<Node> {
        let mut nodes = self.as_written(Some(doc), &[], Vec::new());
        prose::describe_root(&mut nodes, Some(doc));
        nodes
    }

    /// With the annotations on its parameters, promoted properties aside.
    pub fn of_function(&mut self, function: &ast::Function) -> Vec<Node> {
        let doc = function.doc.as_deref();
        let mut on_parameters = Vec::new();
        for param in &function.params {
            let nodes = self.of_parameter(param, doc);
            on_parameters.extend(nodes.into_iter().filter(|node| !param.is_promoted || node.kind() != Kind::Property));
        }
        let is_own = |node: &Node| on_parameters.iter().all(|other| other.key() != node.key());
        let mut nodes = self.as_written(doc, &function.attributes, on_parameters.clone());
        prose::describe_root(&mut nodes, doc);
        for node in &mut nodes {
            prose::describe_parameters(node, doc);
            if node.kind() == Kind::Property && is_own(node) {
                node.fill("property", accessed_property(&function.name));
                let documented = doc.and_then(Doc::returns).and_then(|tag| tag.ty.as_ref());
                self.complete_property(node, doc, Declared { native: function.return_type.as_ref(), documented });
            }
        }
        nodes
    }

    fn of_parameter(&mut self, param: &ast::Param, function_doc: Option<&Doc>) -> Vec<Node> {
        let documented = function_doc.and_then(|doc| doc.param(param.name)?.ty.as_ref());
        let declared = Declared { native: param.native_type.as_ref(), documented };
        let mut ignored = Vec::new();
        // A promoted parameter is read again as a property, and must not be complained of twice.
        let diagnostics = if param.is_promoted { &mut ignored } else { &mut *self.diagnostics };
        let mut nodes = Sites { diagnostics, ..*self }.as_written(None, &param.attributes, Vec::new());
        for node in &mut nodes {
            match node.kind() {
                Kind::Property => {
                    node.fill("property", param.name.as_str());
                    self.complete_property(node, param.doc.as_deref(), declared);
                }
                Kind::Parameter if !node.has("ref") => {
                    node.fill("name", param.name.as_str());
                    let has_default = param.default.is_some() && node.text("in").is_none_or(|place| place != "path");
                    node.fill("required", !declared.is_nullable() && !has_default);
                    if !node.has("schema") && !node.has("content") {
                        let mut schema = Node::new(Kind::Schema, node.location);
                        php_types::complete(&mut schema, declared, self.class, self.context);
                        schema.fields.shift_remove("nullable");
                        node.fields.insert("schema".to_owned(), Value::Object(Box::new(schema)));
                    }
                }
                Kind::RequestBody => {
                    node.fill("required", !declared.is_nullable());
                    if let Some(class) = declared.class().filter(|_| !node.has("content")) {
                        node.fill("ref", class.as_str());
                    }
                }
                _ => {}
            }
        }
        nodes
    }

    pub fn of_property(&mut self, property: &ast::Property, class: &ast::Class) -> Vec<Node> {
        let doc = property.doc.as_deref();
        let mut nodes = self.as_written(doc, &property.attributes, Vec::new());
        prose::describe_root(&mut nodes, doc);
        let promoted = || {
            let constructor = class.methods.iter().find(|method| method.name.eq_ignore_ascii_case("__construct"))?;
            constructor.doc.as_deref()?.param(property.name)?.ty.as_ref().filter(|_| property.is_promoted)
        };
        for node in &mut nodes {
            match node.kind() {
                Kind::Property => {
                    node.fill("property", property.name.as_str());
                    let documented = var_type(doc).or_else(promoted);
                    self.complete_property(node, doc, Declared { native: property.native_type.as_ref(), documented });
                }
                Kind::Parameter if !node.has("ref") => node.fill("name", property.name.as_str()),
                _ => {}
            }
        }
        // The other annotations of a promoted parameter belong to the constructor.
        nodes.retain(|node| !property.is_promoted || node.kind() == Kind::Property);
        nodes
    }

    pub fn of_constant(&mut self, constant: &ast::Constant) -> Vec<Node> {
        let doc = constant.doc.as_deref();
        let mut nodes = self.as_written(doc, &constant.attributes, Vec::new());
        prose::describe_root(&mut nodes, doc);
        nodes.retain(|node| node.kind() == Kind::Property);
        for node in &mut nodes {
            node.fill("property", constant.name.as_str());
            if let Some(value) = self.context.application.constant(&constant.value, self.class, constant.location.file)
            {
                node.fill("const", value);
            }
            self.complete_property(node, doc, Declared::default());
        }
        nodes
    }

    /// Those of every member of a class, methods first, as swagger-php meets them.
    pub fn of_members(&mut self, class: &ast::Class) -> Vec<Node> {
        let mut nodes = Vec::new();
        for method in &class.methods {
            // Methods are read again, and complained of, where operations are declared.
            let on_method = Sites { diagnostics: &mut Vec::new(), ..*self }.of_function(method);
            nodes.extend(on_method.into_iter().filter(|node| node.kind() == Kind::Property));
        }
        for property in &class.properties {
            nodes.extend(self.of_property(property, class));
        }
        for constant in &class.constants {
            nodes.extend(self.of_constant(constant));
        }
        nodes
    }

    fn complete_property(&self, node: &mut Node, doc: Option<&Doc>, declared: Declared) {
        let text = doc.and_then(|doc| doc.vars().first()).map(|tag| tag.text.trim()).filter(|text| !text.is_empty());
        if let Some(text) = text.map(str::to_owned).or_else(|| prose::text_of(doc)) {
            node.fill("description", text);
        }
        if node.has("ref") {
            return;
        }
        let is_untyped = !node.has("type");
        if is_untyped {
            php_types::complete(node, declared, self.class, self.context);
        }
        let Some(doc) = doc else { return };
        // One type to PHP, but two formats to swagger-php.
        let is_double = doc.tags_named("var").any(|tag| tag.body.trim_start_matches('?').starts_with("double"));
        if is_double && is_untyped && node.data("type").is_some_and(|ty| ty == "float") {
            node.set("type", "double");
        }
        if let Some(tag) = doc.tags_named("example").next().filter(|tag| !tag.body.is_empty()) {
            let is_text = node.text("type").is_some_and(|ty| ty == "string");
            let typed = serde_json::from_str::<Json>(&tag.body).ok().filter(|value| !is_text || value.is_string());
            node.fill("example", typed.unwrap_or_else(|| tag.body.as_str().into()));
        }
        if doc.has_tag("deprecated") {
            node.fill("deprecated", true);
        }
    }

    /// `more` stands beside the attributes.
    fn as_written(&mut self, doc: Option<&Doc>, attributes: &[Attribute], more: Vec<Node>) -> Vec<Node> {
        let context = self.context;
        let is_ours = |class: Name| {
            tool_class(class, context).is_some_and(|name| name.starts_with("OpenApi") || name.starts_with("Nelmio"))
        };
        let ours = attributes.iter().filter(|attribute| is_ours(attribute.name));
        let mut siblings: Vec<Node> = ours.filter_map(|attribute| self.node(attribute, false)).collect();
        siblings.extend(more);
        let mut nodes = nest_siblings(siblings, self.diagnostics);
        let Some(doc) = doc.filter(|doc| doc.is_docblock() && doc.raw.contains('@')) else { return nodes };
        // No lookup for `@param` and its like.
        let is_annotation = |class: Name| short_name(&class).starts_with(char::is_uppercase) && is_ours(class);
        for parsed in doctrine::parse(doc, &|class| is_annotation(class)) {
            match parsed {
                Ok(annotation) => nodes.extend(self.node(&annotation, true)),
                Err(error) => {
                    let message = format!("`{}` is left out: {}", error.annotation, error.message);
                    self.diagnostics.push(invalid(message, error.location).remedy(error.remedy));
                }
            }
        }
        nodes
    }

    fn node(&mut self, attribute: &Attribute, is_docblock: bool) -> Option<Node> {
        let instance = Reader::new(self.class, is_docblock, self.context, self.diagnostics).read(attribute);
        Builder { is_docblock, diagnostics: self.diagnostics }.node(instance)
    }
}

fn var_type(doc: Option<&Doc>) -> Option<&Type> {
    doc?.vars().iter().find_map(|tag| tag.ty.as_ref())
}

/// `getFullName` gives `fullName`.
fn accessed_property(method: &str) -> String {
    let stem = ["get", "is", "has"].iter().find_map(|prefix| method.strip_prefix(prefix));
    match stem.filter(|stem| stem.starts_with(|first: char| first.is_ascii_uppercase())) {
        Some(stem) => stem[..1].to_ascii_lowercase() + &stem[1..],
        None => method.to_owned(),
    }
}
