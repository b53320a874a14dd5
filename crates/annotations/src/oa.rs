//! OA-Doc-Parser's `@OA-*` tags: YAML blocks for operations, components and properties, and the audiences of partial
//! specifications.

mod audiences;
mod blocks;
mod components;
mod schemas;

use std::sync::Arc;

use oa_api::{Code, Diagnostic, Handler, Method, Schema};
use oa_php::{Doc, Name, ast};

pub use self::audiences::{
    AUDIENCES_KEY, AUDIENCES_TAG, Part, Restricted, audience_names, is_audience_name, names_in_blocks,
};
use self::blocks::Blocks;
use crate::{Context, Declarations, DeclaredOperation, Dialect, Endpoint};

pub(crate) struct OaBlocks;

impl Dialect for OaBlocks {
    fn markers(&self) -> &[&str] {
        &[blocks::PREFIX]
    }

    fn declare_class(&self, class: &Arc<ast::Class>, context: &Context, found: &mut Declarations) {
        let blocks = Blocks::read(docs_of_class(class), &mut found.diagnostics);
        declare_operations(&blocks, Some(class.name), None, found);
        components::declare(class, blocks, context, found);
    }

    fn declare_function(&self, handler: &Handler, _: &Context, found: &mut Declarations) {
        if !is_constructor(&handler.function) {
            let blocks = Blocks::read(handler.function.doc.as_deref(), &mut found.diagnostics);
            declare_operations(&blocks, handler.class, Some(handler), found);
        }
    }

    fn annotate(&self, endpoint: &mut Endpoint, _: &Context) {
        let operation = &mut endpoint.operation;
        audiences::remove_from(&mut operation.summary);
        audiences::remove_from(&mut operation.description);
        for response in operation.responses.values_mut() {
            audiences::remove_from(&mut response.description);
        }
        for parameter in &mut operation.parameters {
            if let Some(doc) = &parameter.doc {
                schemas::apply_comment(doc, &parameter.name, &mut parameter.schema, &mut operation.diagnostics);
            }
        }
    }

    fn annotate_schema(&self, schema: &mut Schema, _: &Context, diagnostics: &mut Vec<Diagnostic>) {
        schemas::annotate(schema, diagnostics);
    }
}

fn is_constructor(function: &ast::Function) -> bool {
    function.name.eq_ignore_ascii_case("__construct")
}

/// Tags about a class stand on it or on its constructor.
fn docs_of_class(class: &ast::Class) -> impl Iterator<Item = &Doc> {
    let constructor = class.methods.iter().find(|method| is_constructor(method));
    class.doc.as_deref().into_iter().chain(constructor.and_then(|method| method.doc.as_deref()))
}

fn declare_operations(blocks: &Blocks, class: Option<Name>, handler: Option<&Handler>, found: &mut Declarations) {
    let written = blocks.operation.clone().map(Arc::new);
    let tag = blocks.path.as_ref().or(blocks.method.as_ref());
    let Some(location) = tag.map(|tag| tag.location).or(written.as_ref().map(|block| block.start())) else { return };
    let mut methods = Vec::new();
    match &blocks.method {
        None => methods.push(None),
        Some(tag) => {
            for verb in tag.text.split([' ', '\t', ',', '|']).filter(|verb| !verb.is_empty()) {
                match Method::parse(verb) {
                    Some(method) => methods.push(Some(method)),
                    None => found.diagnostics.push(
                        Diagnostic::error(Code::InvalidAnnotation, format!("`{verb}` is not an HTTP method"))
                            .at(tag.location)
                            .remedy("use GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS or TRACE"),
                    ),
                }
            }
        }
    }
    // OA-Doc-Parser pastes the path into YAML as a key, so some are written with quotes and a colon.
    let path = blocks
        .path
        .as_ref()
        .map(|tag| format!("/{}", tag.text.trim_end_matches(':').trim_matches(['\'', '"']).trim_start_matches('/')));
    found.operations.extend(methods.into_iter().map(|method| DeclaredOperation {
        method,
        path: path.clone(),
        class,
        handler: handler.cloned(),
        written: written.clone(),
        location,
    }));
}
