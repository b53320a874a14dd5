//! Scramble's docblock tags and attributes.

mod attributes;
pub(crate) mod comments;

use oa_api::{Diagnostic, Identity, Route, Schema};
use oa_php::{Name, ast, short_name};

use crate::action::{Action, location_of, split_line};
use crate::fields::{JSON, set_media_type};
use crate::instance::read_attributes;
use crate::responses::response_type;
use crate::{Context, Dialect, Endpoint};

const NAMESPACE: &str = "Dedoc\\Scramble\\Attributes\\";

pub(crate) struct Scramble;

impl Dialect for Scramble {
    fn hides(&self, route: &Route, context: &Context) -> bool {
        let action = Action::of(route, context);
        let is_marked = |route: &Route| {
            route
                .handler
                .as_ref()
                .and_then(|handler| handler.function.doc.as_ref())
                .is_some_and(|doc| doc.has_tag("only-docs"))
        };
        let has_marked = *context.has_only_docs.get_or_init(|| context.application.routes().iter().any(is_marked));
        (has_marked && !is_marked(route))
            || action.function.is_some_and(|function| has_attribute(&function.attributes, "ExcludeRouteFromDocs"))
            || action.class.is_some_and(|class| has_attribute(&class.decl.attributes, "ExcludeAllRoutesFromDocs"))
    }

    fn annotate(&self, endpoint: &mut Endpoint, context: &Context) {
        if !endpoint.is_routed {
            return;
        }
        comments::apply_to_operation(endpoint, context);
        let action = Action::of(&endpoint.route, context);
        apply_tags(&action, endpoint, context);
        name_request(&action, endpoint, context);
        attributes::apply(&action, endpoint, context);
    }

    fn annotate_schema(&self, schema: &mut Schema, context: &Context, diagnostics: &mut Vec<Diagnostic>) {
        rename(schema, context, &mut Vec::new(), diagnostics);
    }
}

fn has_attribute(attributes: &[ast::Attribute], name: &str) -> bool {
    attributes.iter().any(|attribute| attribute.name.strip_prefix(NAMESPACE) == Some(name))
}

fn apply_tags(action: &Action, endpoint: &mut Endpoint, context: &Context) {
    let Some(doc) = action.doc() else { return };
    for tag in doc.tags() {
        let (location, (text, _)) = (location_of(tag, doc), split_line(&tag.body));
        match tag.name.as_str() {
            "operationId" if !text.is_empty() => endpoint.operation.id = Some(text.to_owned()),
            "requestMediaType" if !text.is_empty() => {
                endpoint.operation.body.iter_mut().for_each(|body| set_media_type(body, text));
            }
            "response" => {
                if let Some(ty) = response_type(&tag.body, &doc.scope, context) {
                    endpoint.respond_with(endpoint.success(), JSON, &ty, location, context);
                }
            }
            _ => {}
        }
    }
}

/// `@schemaName`, `@ignoreSchema` and `SchemaName`'s `input`, on the class that holds the rules.
fn name_request(action: &Action, endpoint: &mut Endpoint, context: &Context) {
    let mut diagnostics = Vec::new();
    let requests = action.request_classes(context);
    for body in endpoint.operation.body.iter_mut().flat_map(|body| body.content.values_mut()) {
        let own = body.identity.and_then(|identity| context.project.class(identity.class?));
        let Some(class) = own.as_ref().or(requests.first()) else { continue };
        let doc = class.decl.doc.as_deref();
        let tagged = doc.and_then(|doc| doc.tags_named("schemaName").next()?.body.split_whitespace().next());
        let name =
            schema_name(&class.decl, &["input", "name"], context, &mut diagnostics).or(tagged.map(str::to_owned));
        if doc.is_some_and(|doc| doc.has_tag("ignoreSchema")) {
            body.identity = None;
        } else if let Some(name) = name {
            body.identity = Some(renamed(class.name, &name));
        }
    }
    endpoint.operation.diagnostics.append(&mut diagnostics);
}

fn schema_name(
    class: &ast::Class,
    arguments: &[&str],
    context: &Context,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<String> {
    if !has_attribute(&class.attributes, "SchemaName") {
        return None;
    }
    let attributes = read_attributes(&class.attributes, NAMESPACE, Some(class.name), context, diagnostics);
    let given = attributes.into_iter().find(|(name, _)| *name == "SchemaName")?.1.bind("name input");
    arguments.iter().find_map(|argument| given.text(argument))
}

fn renamed(class: Name, name: &str) -> Identity {
    let namespace = class.strip_suffix(short_name(&class)).unwrap_or_default();
    Identity { key: Name::from(&format!("{namespace}{name}")), class: Some(class) }
}

/// `renames` holds the old and new keys of the enclosing shapes, which recursive references name.
fn rename(schema: &mut Schema, context: &Context, renames: &mut Vec<(Name, Name)>, diagnostics: &mut Vec<Diagnostic>) {
    let enclosing = renames.len();
    if let oa_api::Kind::Ref(key) = &mut schema.kind
        && let Some((_, new)) = renames.iter().find(|(old, _)| old == key)
    {
        *key = *new;
    }
    if let Some(identity) = &mut schema.identity
        && let Some(class) =
            identity.class.filter(|class| *class == identity.key).and_then(|class| context.project.class(class))
        && let Some(name) = schema_name(&class.decl, &["name"], context, diagnostics)
    {
        *identity = renamed(class.name, &name);
        renames.push((class.name, identity.key));
    }
    for child in schema.children_mut() {
        rename(child, context, renames, diagnostics);
    }
    renames.truncate(enclosing);
}
