//! The seam between the pipeline and a framework.

use std::sync::Arc;

use oa_php::ast::Expr;
use oa_php::{Composer, Location, Name, Project, Revision, Stubs, Type};

use crate::{Diagnostic, Json, Module, Omission, Operation, Route, Schema, Settings};

pub trait Scraper: Sync {
    /// As given to `--scraper`.
    fn name(&self) -> &str;

    fn detect(&self, composer: &Composer) -> bool;

    /// PHP that stands in for the framework and its packages. The project is opened with these.
    fn stubs(&self) -> Vec<Stubs>;

    /// Whether only the routes with [`Route::is_api`] are documented unless the user asks for more.
    fn separates_api_routes(&self) -> bool {
        false
    }

    /// Finds the routes. Their operations are left for [`Application::describe`], which costs far more.
    fn scrape(&self, project: Arc<Project>, settings: Arc<Settings>) -> Box<dyn Application>;
}

/// Each method may be called from several threads, in any order, and gives the same answer every time.
pub trait Application: Send + Sync {
    /// In order of registration. A verb, domain and path stand once.
    fn routes(&self) -> &[Route];

    fn modules(&self) -> &[Module] {
        &[]
    }

    /// What went wrong while finding the routes.
    fn diagnostics(&self) -> Vec<Diagnostic>;

    /// The problems that concern only certain routes.
    fn omissions(&self) -> Vec<Omission> {
        Vec::new()
    }

    /// Why there are no routes, where there are none and a reason was seen.
    fn obstacle(&self) -> Option<Diagnostic> {
        None
    }

    /// What the code of `routes()[route]` takes and gives: parameters (every path variable among them), body,
    /// responses and security. Prose, tags and ids come from annotations, which are not a scraper's business.
    fn describe(&self, route: usize) -> Operation;

    /// How a value of a declared type looks in this framework's JSON. `class` is what `self` means, and whose type
    /// aliases apply.
    fn schema_of(&self, ty: &Type, class: Option<Name>, origin: Location) -> Schema;

    /// The value of a constant expression in `file`, such as an attribute's argument. `class` is what `self` means.
    fn constant(&self, _expression: &Expr, _class: Option<Name>, _file: Name) -> Option<Json> {
        None
    }

    /// How the result of a method looks in JSON, whatever its arguments are.
    fn result_of(&self, class: Name, method: Name) -> Schema {
        Schema::unknown(format!("`{class}::{method}` is not evaluated"), None)
    }

    /// Applies a revision to the project, and from then on answers as a new scrape would. After `false`, neither the
    /// application nor the project may be used.
    fn revise(&mut self, _revision: &Revision) -> bool {
        false
    }

    /// What the framework's serializer makes of a class for these groups, or the body that a form class takes.
    fn model(&self, _class: Name, _groups: &[&str]) -> Option<Schema> {
        None
    }

    /// What a client sends for the class, where that is not its `model`. `options` are those of a form.
    fn input_model(&self, _class: Name, _groups: &[&str], _options: &Json) -> Option<Schema> {
        None
    }

    /// A part of an OpenAPI document that the framework's config holds, and where.
    fn documentation(&self) -> Option<(Json, Location)> {
        None
    }

    /// Shapes to publish even if no operation reaches them. Each has an identity.
    fn published_schemas(&self) -> Vec<Schema> {
        Vec::new()
    }
}
