//! swagger-php's attributes and docblock annotations, with what NelmioApiDocBundle adds to them.
//!
//! `site` reads the annotations of one declaration as `node`s and completes them from the PHP, `classes` adds what a
//! schema inherits, `render` spells nodes as OpenAPI, and `document` files each where it belongs. `agreement`
//! then holds the bodies that they describe against the code.

pub(crate) mod agreement;
mod classes;
mod document;
mod nelmio;
mod node;
mod php_types;
mod prefix;
mod properties;
mod prose;
mod render;
mod several;
mod site;
mod strays;
mod vocabulary;

use std::sync::Arc;

use oa_api::{Diagnostic, Handler, Json, Kind as SchemaKind, Route, Schema};
use oa_openapi::Version;
use oa_php::ast::{self, Arg, Callee, ClassKind, ClassRef, Expr, ExprKind, GlobalName, Member, StmtKind};
use oa_php::{Doc, short_name};
use rustc_hash::FxHashSet;

use self::document::Filer;
use self::site::Sites;
use self::vocabulary::Kind;
use crate::{Context, Declarations, Dialect, Endpoint};

/// Holds the fields of an object that are written from OpenAPI 3.1 on.
const SINCE_3_1: &str = "x-oa-gen-since-3.1";

pub(crate) struct SwaggerPhp;

impl Dialect for SwaggerPhp {
    fn markers(&self) -> &[&str] {
        &["OpenApi\\", "@OA\\", "Nelmio\\ApiDocBundle"]
    }

    fn declare_class(&self, class: &Arc<ast::Class>, context: &Context, found: &mut Declarations) {
        let mut sites = Sites { context, class: Some(class.name), diagnostics: &mut found.diagnostics };
        let mut nodes = sites.of_class(class);
        let (properties, others): (Vec<_>, _) =
            sites.of_members(class).into_iter().partition(|node| node.kind() == Kind::Property);
        let mut properties = Some(properties);
        for schema in nodes.iter_mut().filter(|node| node.kind() == Kind::Schema) {
            for property in properties.take().into_iter().flatten() {
                // One that the schema spells out itself wins.
                if schema.children("properties").iter().all(|own| own.key() != property.key()) {
                    schema.push("properties", property);
                }
            }
            classes::inherit(schema, &context.project.link(class), context);
            if class.kind == ClassKind::Enum {
                classes::list_cases(schema, class, context);
            }
        }
        if nelmio::is_used(class, context) {
            nodes.retain(|node| node.kind() == Kind::Tag || !nelmio::is_operation_part(node));
        }
        let mut filer = Filer { context, found, class: Some(class.name), handler: None, describes_class: true };
        nodes.into_iter().for_each(|node| filer.file(node));
        filer.describes_class = false;
        others.into_iter().for_each(|node| filer.file(node));
    }

    fn declare_function(&self, handler: &Handler, context: &Context, found: &mut Declarations) {
        let mut sites = Sites { context, class: handler.class, diagnostics: &mut found.diagnostics };
        let mut nodes = sites.of_function(&handler.function);
        nodes.retain(|node| node.kind() != Kind::Property);
        if context.is_routed(&handler.function) {
            nelmio::gather_operation(&mut nodes, handler, context);
        }
        let mut filer = Filer { context, found, class: handler.class, handler: Some(handler), describes_class: false };
        nodes.into_iter().for_each(|node| filer.file(node));
    }

    fn finish(&self, context: &Context, found: &mut Declarations) {
        strays::declare(context, found);
        // A class of an installed package is in no source file, yet may be referred to.
        let mut seen = FxHashSet::default();
        while let Some(class) = found.referred_classes.pop() {
            let Some(class) = context.project.class(class).filter(|class| seen.insert(class.name)) else { continue };
            if !found.read_files.contains(&class.decl.location.file) {
                self.declare_class(&class.decl, context, found);
            }
        }
        several::keep_schemas_apart(found);
        prefix::meet_routes(found, context.application.routes());
        document::finish(found, context);
    }

    fn hides(&self, route: &Route, context: &Context) -> bool {
        nelmio::is_ignored(route, context)
    }

    fn annotate(&self, endpoint: &mut Endpoint, context: &Context) {
        nelmio::choose_areas(endpoint, context);
        properties::describe_query(&mut endpoint.operation, context);
    }

    /// A class without a `Schema` is no component of swagger-php's, but its `Property` annotations still hold.
    fn annotate_schema(&self, schema: &mut Schema, context: &Context, diagnostics: &mut Vec<Diagnostic>) {
        if let SchemaKind::Object(object) = &mut schema.kind
            && let Some(class) = schema.identity.and_then(|identity| context.project.class(identity.class?))
            && classes::component_of(class.name, Kind::Schema, context).is_none()
        {
            for node in classes::all_properties_of(&class, context) {
                if let Some(property) = classes::field_of(&node, &class, object) {
                    properties::describe(&mut property.schema, node, context, diagnostics);
                }
            }
        }
        for child in schema.children_mut() {
            self.annotate_schema(child, context, diagnostics);
        }
    }
}

/// A quick test that spares most classes the reading of their annotations.
fn may_be_annotated(class: &ast::Class) -> bool {
    let mentions = |doc: &Option<Arc<Doc>>| {
        doc.as_ref().is_some_and(|doc| doc.raw.contains("@OA\\") || doc.raw.contains("OpenApi\\"))
    };
    class.scope.classes.iter().any(|(_, imported)| imported.starts_with("OpenApi\\"))
        || !class.attributes.is_empty()
        || mentions(&class.doc)
        || class.properties.iter().any(|property| !property.attributes.is_empty() || mentions(&property.doc))
        || class.methods.iter().any(|method| mentions(&method.doc))
}

/// Settles what depends on the version. Call it on the finished document, before converting that.
pub fn settle(document: &mut Json, version: Version) {
    match document {
        Json::Array(items) => items.iter_mut().for_each(|item| settle(item, version)),
        Json::Object(object) => {
            if let Some(Json::Object(fields)) = object.shift_remove(SINCE_3_1).filter(|_| version > Version::V3_0) {
                object.extend(fields);
            }
            object.values_mut().for_each(|value| settle(value, version));
        }
        _ => {}
    }
}

/// A constant that a package defines, and the project's source does not.
pub(crate) fn tool_constant(expression: &Expr, context: &Context) -> Option<Json> {
    match &expression.kind {
        ExprKind::ClassConstant { class: ClassRef::Named(class), name: Member::Named(name) } => {
            if let Some(status) = crate::statuses::status_of(*class, name, context.project) {
                return Some(status.into());
            }
            let name = if *name == "DEFAULT_VERSION" { "VERSION_3_0_0" } else { name.as_str() };
            let version = name.strip_prefix("VERSION_").filter(|_| class.starts_with("OpenApi\\"))?;
            Some(version.replace('_', ".").into())
        }
        _ => configured_constant(expression, context),
    }
}

/// L5-Swagger defines the entries under `constants` in its config file before it scans.
fn configured_constant(expression: &Expr, context: &Context) -> Option<Json> {
    fn entry<'a>(array: &'a Expr, wanted: &str) -> Option<&'a Expr> {
        let ExprKind::Array(items) = &array.kind else { return None };
        let is_wanted = |key: &Expr| matches!(&key.kind, ExprKind::String(key) if **key == *wanted);
        let own = items.iter().find(|item| item.key.as_ref().is_some_and(is_wanted)).map(|item| &item.value);
        own.or_else(|| items.iter().find_map(|item| entry(&item.value, wanted)))
    }
    let ExprKind::Constant(constant) = &expression.kind else { return None };
    let file = context.project.file("config/l5-swagger.php")?;
    let value = file.statements.iter().find_map(|statement| match &statement.kind {
        StmtKind::Return(Some(config)) => entry(entry(config, "constants")?, short_name(&constant.name)),
        _ => None,
    })?;
    let evaluate = |expression: &Expr| context.application.constant(expression, None, file.path);
    match &value.kind {
        // `env()` is the framework's, and `--scraper annotations` has none.
        ExprKind::Call { callee: Callee::Function(function), args } if short_name(&function.name) == "env" => {
            let name = Expr { kind: ExprKind::String(evaluate(&args.first()?.value)?.as_str()?.into()), line: 0 };
            let callee = Callee::Function(GlobalName { name: "getenv".into(), fallback: None });
            let kind = ExprKind::Call { callee, args: vec![Arg { name: None, value: name, spread: false }] };
            evaluate(&Expr { kind, line: value.line }).or_else(|| evaluate(&args.get(1)?.value))
        }
        _ => evaluate(value),
    }
}
