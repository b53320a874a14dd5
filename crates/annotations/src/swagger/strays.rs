//! Docblocks that stand on no declaration, which swagger-php read until its version 5.

use std::sync::Arc;

use oa_api::Method;
use oa_php::{Doc, Location, Name, ast};

use super::document::Filer;
use super::node::Node;
use super::render;
use super::site::Sites;
use super::vocabulary::Kind;
use crate::{Context, Declarations};

/// Each package, with its first major version that reads only what reflection finds.
const BY_REFLECTION: [(&str, u32); 3] =
    [("zircote/swagger-php", 5), ("darkaonline/l5-swagger", 9), ("nelmio/api-doc-bundle", 4)];

/// Call it last: what stands on a declaration wins.
pub(super) fn declare(context: &Context, found: &mut Declarations) {
    let composer = context.project.composer();
    if BY_REFLECTION.iter().any(|(package, since)| composer.major_version(package).is_some_and(|it| it >= *since)) {
        return;
    }
    let mut paths: Vec<Name> = found.read_files.iter().copied().collect();
    paths.sort_by_key(|path| path.as_str());
    for path in paths {
        let (Some(file), Some(text)) = (context.project.file(&path), context.project.read(&path)) else { continue };
        let attached = attached_lines(&file, context);
        for (line, raw) in docblocks(&text).filter(|(line, raw)| raw.contains('\\') && !attached.contains(line)) {
            let enclosing = file.classes.iter().rfind(|class| class.location.line <= line);
            let scope = enclosing.or(file.classes.first()).map(|class| class.scope.clone()).unwrap_or_default();
            let class = enclosing.map(|class| class.name);
            let doc = Doc::new(raw, Location { file: path, line }, scope);
            let nodes = Sites { context, class, diagnostics: &mut found.diagnostics }.of_stray(&doc);
            nodes.into_iter().for_each(|node| file_stray(node, class, context, found));
        }
    }
}

fn file_stray(node: Node, class: Option<Name>, context: &Context, found: &mut Declarations) {
    let is_declared = match node.kind() {
        Kind::Property => return add_property(node, class, context, found),
        Kind::Schema => found.components.iter().any(|component| Some(&component.name) == node.key().as_ref()),
        Kind::Operation => {
            let (method, path) = (node.text("method").as_deref().and_then(Method::parse), node.text("path"));
            found.operations.iter().any(|operation| operation.method == method && operation.path == path)
        }
        _ => false,
    };
    if !is_declared {
        Filer { context, found, class, handler: None, describes_class: false }.file(node);
    }
}

fn add_property(node: Node, class: Option<Name>, context: &Context, found: &mut Declarations) {
    let index = found.components.iter().position(|component| class.is_some() && component.class == class);
    let (Some(index), Some(key)) = (index, node.key()) else { return };
    let fragment = render::fragment(node, context, found);
    let component = &mut found.components[index];
    let known = &component.written["properties"];
    if known.is_null() || known.as_object().is_some_and(|known| !known.contains_key(&key)) {
        component.written["type"] = "object".into();
        component.written["properties"][&key] = fragment.value.clone();
        component.sources.push((oa_openapi::pointer::join("/properties", &key), fragment));
    }
}

/// The lines of the docblocks that are read with a declaration or a route's closure.
fn attached_lines(file: &ast::File, context: &Context) -> Vec<u32> {
    let mut docs: Vec<&Option<Arc<Doc>>> = file.functions.iter().map(|function| &function.doc).collect();
    for class in &file.classes {
        docs.push(&class.doc);
        docs.extend(class.methods.iter().map(|method| &method.doc));
        docs.extend(class.methods.iter().flat_map(|method| &method.params).map(|param| &param.doc));
        docs.extend(class.properties.iter().map(|property| &property.doc));
        docs.extend(class.constants.iter().map(|constant| &constant.doc));
    }
    let handlers = context.application.routes().iter().filter_map(|route| route.handler.as_ref());
    docs.extend(handlers.map(|handler| &handler.function.doc));
    let own = docs.into_iter().flatten().filter(|doc| doc.location.file == file.path);
    own.flat_map(|doc| (doc.location.line..).take(doc.raw.lines().count())).collect()
}

/// Those that open a line, so that none is found inside a string or a line comment. Each comes with its first line.
fn docblocks(text: &str) -> impl Iterator<Item = (u32, &str)> {
    let (mut start, mut read_up_to) = (0, 0);
    (1..).zip(text.split_inclusive('\n')).filter_map(move |(number, line)| {
        let opening = start + line.len() - line.trim_start().len();
        start += line.len();
        if opening < read_up_to || !text[opening..start].starts_with("/*") {
            return None;
        }
        read_up_to = text[opening + 2..].find("*/").map_or(text.len(), |end| opening + end + 4);
        Some((number, &text[opening..read_up_to])).filter(|(_, comment)| comment.starts_with("/**"))
    })
}
