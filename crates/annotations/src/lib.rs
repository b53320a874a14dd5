//! What people wrote about their API in docblocks and attributes.
//!
//! Each [`Dialect`] is a module, listed in [`DIALECTS`], and works in two steps. It *declares* operations and
//! components that stand by themselves, which [`declare`] collects as [`Declarations`]. It then *annotates* each
//! [`Endpoint`], changing what a scraper inferred. Anything spelt in OpenAPI's own terms stays a [`Fragment`], which
//! the generator merges over the finished operation or component.

mod declarations;
mod fragment;
mod oa;
mod options;
mod plain;
mod spelling;

use std::sync::Arc;

use oa_api::{Application, Diagnostic, Handler, Json, Operation, Route, Schema};
use oa_php::{Name, Project, ast};

pub use declarations::{Component, Declarations, DeclaredOperation, annotated_files, declare};
pub use fragment::Fragment;
pub use oa::{AUDIENCES_KEY, audiences_in, audiences_of_class, is_audience_name};
pub use options::{Options, Wrapper};
pub use spelling::nearest;

/// In order of precedence: a later one works on what the earlier ones left.
static DIALECTS: &[&dyn Dialect] = &[&plain::PlainTags, &oa::OaBlocks];

/// One tool's way of writing annotations.
trait Dialect: Sync {
    /// Text, in any letter case, without which a file is not even parsed for declarations.
    fn markers(&self) -> &[&str] {
        &[]
    }

    fn declare_class(&self, _class: &Arc<ast::Class>, _context: &Context, _found: &mut Declarations) {}

    /// Called once for each method and function of a marked file, and for each route's handler.
    fn declare_function(&self, _handler: &Handler, _context: &Context, _found: &mut Declarations) {}

    /// Changes where a route is documented, before routes are chosen by their paths.
    fn reroute(&self, _route: &mut Route) {}

    fn annotate(&self, _endpoint: &mut Endpoint, _context: &Context) {}

    /// Called for each schema of an endpoint and each published one. It descends by itself.
    fn annotate_schema(&self, _schema: &mut Schema, _context: &Context, _diagnostics: &mut Vec<Diagnostic>) {}
}

pub struct Context<'a> {
    project: &'a Project,
    application: &'a dyn Application,
    options: &'a Options,
    key_audiences: oa::KeyAudiences,
}

impl<'a> Context<'a> {
    pub fn new(project: &'a Project, application: &'a dyn Application, options: &'a Options) -> Self {
        Self { project, application, options, key_audiences: oa::KeyAudiences::default() }
    }
}

/// A route with all that is known about it.
#[derive(Clone, Debug)]
pub struct Endpoint {
    pub route: Route,
    /// False where no router has it and it exists by annotation alone. Then only what is annotated is written.
    pub is_routed: bool,
    pub operation: Operation,
    /// Operation objects to merge over `operation`, in order.
    pub written: Vec<Arc<Fragment>>,
    /// Who may see it. Empty means everyone.
    pub audiences: Vec<String>,
    /// The class that its annotations stand in, if any.
    pub class: Option<Name>,
    /// Fields for the Tag Object of its first tag: `description` and `externalDocs`.
    pub tag_details: serde_json::Map<String, Json>,
}

impl Endpoint {
    pub fn new(route: Route, operation: Operation) -> Self {
        Self {
            class: route.handler.as_ref().and_then(|handler| handler.class),
            route,
            is_routed: true,
            operation,
            written: Vec::new(),
            audiences: Vec::new(),
            tag_details: serde_json::Map::new(),
        }
    }
}

pub fn reroute(route: &mut Route) {
    for dialect in DIALECTS {
        dialect.reroute(route);
    }
}

/// Applies every dialect. Problems join the operation's diagnostics.
pub fn annotate(endpoint: &mut Endpoint, context: &Context) {
    for dialect in DIALECTS {
        dialect.annotate(endpoint, context);
    }
    let mut diagnostics = Vec::new();
    for schema in endpoint.operation.schemas_mut() {
        annotate_schema(schema, context, &mut diagnostics);
    }
    endpoint.operation.diagnostics.append(&mut diagnostics);
}

pub fn annotate_schema(schema: &mut Schema, context: &Context, diagnostics: &mut Vec<Diagnostic>) {
    for dialect in DIALECTS {
        dialect.annotate_schema(schema, context, diagnostics);
    }
}
