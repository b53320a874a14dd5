//! A component put together from the blocks on a class and on its properties.

use oa_api::{Code, Diagnostic, Json, Property, Schema};
use oa_php::{Name, PropertyInfo, Type, ast, short_name};
use serde_json::json;

use super::blocks::Blocks;
use crate::{Component, Context, Declarations, Fragment};

pub(super) fn declare(class: &ast::Class, blocks: Blocks, context: &Context, found: &mut Declarations) {
    let (name, location) = match (&blocks.name, &blocks.component) {
        (Some(name), _) => (name.text.clone(), name.location),
        (None, Some(block)) => (short_name(&class.name).to_owned(), block.start()),
        (None, None) => return,
    };
    if !name.bytes().all(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'.' | b'-' | b'_')) {
        let problem = Diagnostic::error(Code::InvalidAnnotation, format!("`{name}` is not a valid component name"));
        return found.diagnostics.push(problem.at(location).remedy("use only letters, digits, `.`, `-` and `_`"));
    }
    let mut component = Component {
        model: None,
        name,
        class: Some(class.name),
        written: blocks.component.as_ref().map_or_else(|| json!({}), |block| block.value.clone()),
        sources: blocks.component.into_iter().map(|block| (String::new(), block)).collect(),
        fallback: None,
        audiences: Vec::new(),
        location,
    };
    for block in blocks.properties {
        add_properties(&mut component, block);
    }
    let mut untyped = Vec::new();
    for property in context.project.class(class.name).iter().flat_map(|class| class.properties()) {
        let Some(doc) = property.decl.doc.as_deref() else { continue };
        for block in Blocks::read([doc], &mut found.diagnostics).properties {
            for (key, written) in block.value.as_object().into_iter().flatten() {
                if !has_type(written) {
                    untyped.push((key.clone(), Property::new(declared_schema(property, context), false)));
                }
            }
            add_properties(&mut component, block);
        }
    }
    let mut fallback = if !untyped.is_empty() {
        Some(Schema::object(untyped))
    } else if component.written.get("properties").is_some() {
        (!has_type(&component.written)).then(|| Schema::object([]))
    } else {
        (!has_type(&component.written)).then(|| schema_of_class(class, context))
    };
    if let Some(schema) = &mut fallback {
        crate::annotate_schema(schema, context, &mut found.diagnostics);
    }
    found.components.push(Component { fallback, ..component });
}

fn has_type(schema: &Json) -> bool {
    ["type", "$ref", "allOf", "anyOf", "oneOf"].iter().any(|keyword| schema.get(keyword).is_some())
}

fn add_properties(component: &mut Component, block: Fragment) {
    if !component.written["properties"].is_object() {
        component.written["properties"] = json!({});
    }
    for (key, written) in block.value.as_object().into_iter().flatten() {
        let written = if written.is_null() { json!({}) } else { written.clone() };
        component.written["properties"][key] = written;
    }
    component.sources.push(("/properties".to_owned(), block));
}

fn declared_schema(property: &PropertyInfo, context: &Context) -> Schema {
    let declaration = &property.decl;
    let documented = declaration.doc.as_ref().and_then(|doc| doc.vars().iter().find_map(|tag| tag.ty.as_ref()));
    let Some(ty) = documented.or(declaration.native_type.as_ref()) else {
        return Schema::unknown(format!("`${}` has no type", declaration.name), Some(declaration.location));
    };
    let mut schema = context.application.schema_of(ty, Some(property.owner), declaration.location);
    schema.nullable |= matches!(&declaration.native_type, Some(Type::Union(members)) if members.contains(&Type::Null));
    schema
}

fn schema_of_class(class: &ast::Class, context: &Context) -> Schema {
    let ty = Type::Named { written: Name::from(&format!("\\{}", class.name)), resolved: class.name, arguments: vec![] };
    context.application.schema_of(&ty, None, class.location)
}
