//! What people wrote about their API in docblocks and attributes.
//!
//! Each [`Dialect`] is a module, listed in [`DIALECTS`], and works in two steps. It *declares* operations and
//! components that stand by themselves, which [`declare`] collects as [`Declarations`]. It then *annotates* each
//! [`Endpoint`], changing what a scraper inferred. Anything spelt in OpenAPI's own terms stays a [`Fragment`], which
//! the generator merges over the finished operation or component.

mod action;
mod claim;
mod declarations;
pub mod doctrine;
mod fields;
mod fragment;
mod instance;
mod oa;
mod options;
mod plain;
mod responses;
mod scramble;
mod scribe;
mod statuses;
mod swagger;
mod wilkques;

use std::sync::{Arc, OnceLock};

use oa_api::{Application, Diagnostic, Handler, Json, Operation, Route, Schema};
use oa_php::{Location, Name, Project, Type, ast};
use rustc_hash::FxHashSet;

pub use claim::{Claim, Subject};
pub use declarations::{Component, Declarations, DeclaredOperation, annotated_files, declare};
pub use fragment::Fragment;
pub use oa::{AUDIENCES_KEY, AUDIENCES_TAG, Part, Restricted, audience_names, is_audience_name, names_in_blocks};
pub use options::{Options, Wrapper};
pub use swagger::agreement::reconcile;
pub use swagger::settle;

/// In order of precedence: a later one works on what the earlier ones left.
static DIALECTS: &[&dyn Dialect] = &[
    &plain::PlainTags,
    &scramble::Scramble,
    &scribe::Scribe,
    &wilkques::Wilkques,
    &swagger::SwaggerPhp,
    &oa::OaBlocks,
];

/// One tool's way of writing annotations.
trait Dialect: Sync {
    /// Text, in any letter case, without which a file is not even parsed for declarations.
    fn markers(&self) -> &[&str] {
        &[]
    }

    fn declare_class(&self, _class: &Arc<ast::Class>, _context: &Context, _found: &mut Declarations) {}

    /// Called once for each method and function of a marked file, and for each route's handler.
    fn declare_function(&self, _handler: &Handler, _context: &Context, _found: &mut Declarations) {}

    /// Called when every declaration has been read.
    fn finish(&self, _context: &Context, _found: &mut Declarations) {}

    /// Whether the route is left out of every document.
    fn hides(&self, _route: &Route, _context: &Context) -> bool {
        false
    }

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
    has_only_docs: OnceLock<bool>,
    routed_functions: OnceLock<FxHashSet<(Location, Name)>>,
}

impl<'a> Context<'a> {
    pub fn new(project: &'a Project, application: &'a dyn Application, options: &'a Options) -> Self {
        let (has_only_docs, routed_functions) = Default::default();
        Self { project, application, options, has_only_docs, routed_functions }
    }

    fn is_routed(&self, function: &ast::Function) -> bool {
        let handlers = self.application.routes().iter().filter_map(|route| route.handler.as_ref());
        let routed =
            self.routed_functions.get_or_init(|| handlers.map(|it| (it.function.location, it.function.name)).collect());
        routed.contains(&(function.location, function.name))
    }

    /// With the comments on its properties applied.
    fn schema_of(&self, ty: &Type, class: Option<Name>, origin: Location) -> Schema {
        let mut schema = self.application.schema_of(ty, class, origin);
        scramble::comments::apply(&mut schema, self);
        schema
    }

    fn schema_of_class(&self, class: Name, origin: Location) -> Schema {
        let written = Name::from(&format!("\\{class}"));
        self.schema_of(&Type::Named { written, resolved: class, arguments: Vec::new() }, None, origin)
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
    /// Each restriction on it or on a part of it.
    pub restricted: Vec<Restricted>,
    /// The class that its annotations stand in, if any.
    pub class: Option<Name>,
    /// Fields for the Tag Object of its first tag: `description` and `externalDocs`.
    pub tag_details: serde_json::Map<String, Json>,
    /// Tags are listed by this, lowest first, and those without it last.
    pub tag_weight: Option<i64>,
    /// The named specifications that it belongs to, where one without a name is `default`. Empty means all.
    pub specifications: Vec<String>,
    pub is_hidden: bool,
    /// What annotations have said that is now part of `operation`.
    pub claims: Vec<Claim>,
}

impl Endpoint {
    /// Whether another tool's annotations are all there is to it, so that it is written just as that tool would.
    pub fn is_verbatim(&self) -> bool {
        !self.is_routed && !self.written.is_empty() && self.written.iter().all(|fragment| fragment.is_tolerated)
    }

    pub fn new(route: Route, operation: Operation) -> Self {
        Self {
            class: route.handler.as_ref().and_then(|handler| handler.class),
            route,
            is_routed: true,
            operation,
            written: Vec::new(),
            audiences: Vec::new(),
            restricted: Vec::new(),
            tag_details: serde_json::Map::new(),
            tag_weight: None,
            specifications: Vec::new(),
            is_hidden: false,
            claims: Vec::new(),
        }
    }
}

pub fn reroute(route: &mut Route) {
    for dialect in DIALECTS {
        dialect.reroute(route);
    }
}

/// Whether an annotation leaves the route out of every document.
pub fn is_hidden(route: &Route, context: &Context) -> bool {
    DIALECTS.iter().any(|dialect| dialect.hides(route, context))
}

/// Applies every dialect. Problems join the operation's diagnostics.
pub fn annotate(endpoint: &mut Endpoint, context: &Context) {
    for dialect in DIALECTS {
        dialect.annotate(endpoint, context);
    }
    endpoint.drop_answered_unknown();
    let mut diagnostics = Vec::new();
    for schema in endpoint.operation.schemas_mut() {
        DIALECTS.iter().for_each(|dialect| dialect.annotate_schema(schema, context, &mut diagnostics));
    }
    endpoint.operation.diagnostics.append(&mut diagnostics);
}

/// For a schema that belongs to no endpoint.
pub fn annotate_schema(schema: &mut Schema, context: &Context, diagnostics: &mut Vec<Diagnostic>) {
    scramble::comments::apply(schema, context);
    for dialect in DIALECTS {
        dialect.annotate_schema(schema, context, diagnostics);
    }
}
