//! An application with what only the scraper's file says of it.

use oa_api::{
    Application, Diagnostic, Json, Kind, Module, Omission, Operation, Route, Schema, Security, ecma_pattern,
    ecma_route_pattern,
};
use oa_php::ast::Expr;
use oa_php::{Location, Name, Type};

use crate::Definition;
use crate::registry::Findings;
use crate::routes::Extras;

pub(crate) struct Customized {
    inner: Box<dyn Application>,
    routes: Vec<Route>,
    /// For each route.
    extras: Vec<Option<Extras>>,
    /// Where the rules have found routes. All of those belong to the API, even one that cannot be read.
    origins: Vec<Location>,
    diagnostics: Vec<Diagnostic>,
    pattern_tag: Option<String>,
}

impl Customized {
    pub fn new(inner: Box<dyn Application>, findings: Findings, definition: &Definition) -> Self {
        let mut routes = inner.routes().to_vec();
        let mut extras = Vec::new();
        for route in &mut routes {
            let is_its = |it: &&Extras| it.path == route.path && it.methods.contains(&route.method);
            let own = findings.extras.iter().find(is_its).cloned();
            if let Some(own) = &own {
                route.is_api = true;
                route.module = own.specification.map(|name| name.to_string()).or(route.module.take());
            }
            extras.push(own);
        }
        let origins = findings.extras.iter().map(|extras| extras.origin).collect();
        Self {
            inner,
            routes,
            extras,
            origins,
            diagnostics: findings.diagnostics,
            pattern_tag: definition.pattern_tag.clone(),
        }
    }

    /// `@pattern $name regex`.
    fn apply_patterns(&self, route: &Route, operation: &mut Operation) -> Option<()> {
        for tag in route.handler.as_ref()?.function.doc.as_ref()?.tags_named(self.pattern_tag.as_deref()?) {
            let Some((name, regex)) = tag.body.trim().split_once(char::is_whitespace) else { continue };
            let (name, regex) = (name.trim_start_matches('$'), regex.lines().next()?.trim());
            let pattern =
                if regex.starts_with(['/', '#', '~']) { ecma_pattern(regex) } else { ecma_route_pattern(regex) };
            let parameters = operation.parameters.iter_mut().filter(|it| it.name == name).map(|it| &mut it.schema);
            let bodies = operation.body.iter_mut().flat_map(|body| body.content.values_mut());
            let fields = bodies.filter_map(|body| match &mut body.kind {
                Kind::Object(object) => object.properties.get_mut(name).map(|field| &mut field.schema),
                _ => None,
            });
            for schema in parameters.chain(fields).filter(|schema| schema.is_any() || schema.kind == Kind::String) {
                schema.kind = Kind::String;
                pattern.iter().for_each(|pattern| schema.set("pattern", pattern.as_str()));
            }
        }
        Some(())
    }
}

impl Application for Customized {
    fn routes(&self) -> &[Route] {
        &self.routes
    }

    fn modules(&self) -> &[Module] {
        self.inner.modules()
    }

    fn diagnostics(&self) -> Vec<Diagnostic> {
        [self.inner.diagnostics(), self.diagnostics.clone()].concat()
    }

    fn omissions(&self) -> Vec<Omission> {
        let mut omissions = self.inner.omissions();
        for omission in &mut omissions {
            omission.is_api |= omission.problem.location.is_some_and(|place| self.origins.contains(&place));
        }
        omissions
    }

    fn obstacle(&self) -> Option<Diagnostic> {
        self.inner.obstacle()
    }

    fn describe(&self, index: usize) -> Operation {
        let mut operation = self.inner.describe(index);
        self.apply_patterns(&self.routes[index], &mut operation);
        let Some(extras) = &self.extras[index] else { return operation };
        operation.tags = extras.tags.iter().filter(|tag| !tag.is_empty()).map(Name::to_string).collect();
        let requirement = |scheme: &Name| {
            let (scheme, origin) = (scheme.to_string(), Some(extras.origin));
            vec![Security { scheme, scopes: Vec::new(), definition: None, origin }]
        };
        if !extras.security.is_empty() {
            operation.security = extras.security.iter().map(requirement).collect();
        }
        operation
    }

    fn schema_of(&self, ty: &Type, class: Option<Name>, origin: Location) -> Schema {
        self.inner.schema_of(ty, class, origin)
    }

    fn constant(&self, expression: &Expr, class: Option<Name>, file: Name) -> Option<Json> {
        self.inner.constant(expression, class, file)
    }

    fn result_of(&self, class: Name, method: Name) -> Schema {
        self.inner.result_of(class, method)
    }

    fn published_schemas(&self) -> Vec<Schema> {
        self.inner.published_schemas()
    }
}
