//! `Property` annotations on the members of a class whose shape a scraper has found.

use std::sync::Arc;

use oa_api::{Diagnostic, Json, Operation, Place, Schema};
use oa_php::Location;

use super::node::Node;
use super::{classes, render};
use crate::{Context, Declarations};

pub(super) fn describe(schema: &mut Schema, node: Node, context: &Context, diagnostics: &mut Vec<Diagnostic>) {
    let mut found = Declarations::default();
    let mut written = render::fragment(node, context, &mut found).value;
    // A reference says what the value is where there is one.
    if schema.nullable && written.get("$ref").is_some() {
        written["nullable"] = Json::Bool(true);
    }
    // The component of a `Model` is declared by whoever reads the class, not here.
    if found.components.is_empty() {
        schema.written.get_or_insert_with(|| Arc::new(written));
    }
    diagnostics.append(&mut found.diagnostics);
}

/// For a class that is taken apart into query parameters.
pub(super) fn describe_query(operation: &mut Operation, context: &Context) {
    for parameter in operation.parameters.iter_mut().filter(|parameter| parameter.place == Place::Query) {
        if let Some(node) = parameter.origin.and_then(|origin| property_at(origin, &parameter.name, context)) {
            describe(&mut parameter.schema, node, context, &mut operation.diagnostics);
        }
    }
}

fn property_at(place: Location, name: &str, context: &Context) -> Option<Node> {
    let file = context.project.file(&place.file).filter(|_| !place.is_stub())?;
    file.classes.iter().find_map(|class| {
        let members: Vec<_> = class.properties.iter().filter(|property| property.location == place).collect();
        let member = members.iter().find(|member| members.len() == 1 || member.name == name)?;
        let is_its = |node: &Node| node.key().is_some_and(|key| member.name == key.as_str() || key == name);
        classes::properties_of(class, context).into_iter().find(is_its)
    })
}
