//! The declarations on which a route's annotations stand.

use std::sync::Arc;

use oa_api::{Diagnostic, Json, Route, Security};
use oa_php::ast::Function;
use oa_php::{ClassInfo, Doc, Location, Name, Tag, Type};
use serde_json::json;

use crate::instance::{Instance, read_attributes};
use crate::{Context, Endpoint, Fragment};

pub(crate) struct Action {
    pub function: Option<Arc<Function>>,
    pub class: Option<Arc<ClassInfo>>,
}

impl Action {
    pub fn of(route: &Route, context: &Context) -> Self {
        let handler = route.handler.as_ref();
        Self {
            function: handler.map(|handler| handler.function.clone()),
            class: handler.and_then(|handler| context.project.class(handler.class?)),
        }
    }

    pub fn class_name(&self) -> Option<Name> {
        self.class.as_ref().map(|class| class.name)
    }

    pub fn doc(&self) -> Option<&Doc> {
        self.function.as_ref()?.doc.as_deref()
    }

    pub fn class_doc(&self) -> Option<&Doc> {
        self.class.as_ref()?.decl.doc.as_deref()
    }

    /// The controller's, then the action's.
    pub fn docs(&self) -> impl DoubleEndedIterator<Item = &Doc> {
        self.class_doc().into_iter().chain(self.doc())
    }

    /// One tool's attributes on the controller, then those on the action.
    pub fn attributes(
        &self,
        namespace: &str,
        context: &Context,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Vec<(&'static str, Instance)> {
        let of_class = self.class.iter().map(|class| &class.decl.attributes);
        let lists = of_class.chain(self.function.iter().map(|function| &function.attributes));
        lists.flat_map(|list| read_attributes(list, namespace, self.class_name(), context, diagnostics)).collect()
    }

    /// The classes of its arguments that have validation rules.
    pub fn request_classes(&self, context: &Context) -> Vec<Arc<ClassInfo>> {
        let class_of = |ty: &Type| match ty {
            Type::Named { resolved, .. } => context.project.class(*resolved),
            _ => None,
        };
        let types =
            self.function.iter().flat_map(|function| &function.params).filter_map(|param| param.native_type.as_ref());
        let is_request = |class: &Arc<ClassInfo>| {
            class.method("rules".into()).is_some()
                || class.ancestors().iter().any(|name| name.ends_with("\\FormRequest"))
        };
        types.filter_map(class_of).filter(is_request).collect()
    }
}

pub(crate) fn location_of(tag: &Tag, doc: &Doc) -> Location {
    Location { line: tag.line, ..doc.location }
}

/// The first line of a tag's text, and the rest.
pub(crate) fn split_line(text: &str) -> (&str, &str) {
    let (first, rest) = text.trim().split_once('\n').unwrap_or((text, ""));
    (first.trim(), rest.trim())
}

impl Endpoint {
    pub(crate) fn write(&mut self, operation: Json, location: Location) {
        self.written.push(Arc::new(Fragment::with_places(operation, location, Vec::new())));
    }

    pub(crate) fn set_authenticated(&mut self, is_authenticated: bool, location: Location, context: &Context) {
        let security = &mut self.operation.security;
        if !is_authenticated {
            security.clear();
            // Spelt out, so that it also lifts the document's own requirement.
            return self.write(json!({ "security": [] }), location);
        }
        security.retain(|schemes| !schemes.is_empty());
        if security.is_empty() {
            let default = context.options.default_scheme.clone();
            let definition = default.is_none().then(|| json!({ "type": "http", "scheme": "bearer" }));
            let scheme = default.unwrap_or_else(|| "bearerAuth".to_owned());
            security.push(vec![Security { scheme, scopes: Vec::new(), definition, origin: Some(location) }]);
        }
    }

    pub(crate) fn set_group(&mut self, name: &str, description: Option<&str>) {
        if self.operation.tags != [name] {
            self.operation.tags = vec![name.to_owned()];
            self.tag_details.clear();
        }
        if let Some(description) = description.filter(|text| !text.is_empty()) {
            self.tag_details.insert("description".to_owned(), description.into());
        }
    }
}
