//! What a scraper finds, in terms that belong to no framework and no OpenAPI version.
//!
//! A [`Scraper`] reads a project and gives an [`Application`]: a table of [`Route`]s, each of which can be described
//! as an [`Operation`] whose inputs and results are [`Schema`]s. Analysis never fails; what went wrong on the way is
//! a [`Diagnostic`], and what could not be seen is a [`Gap`].

mod diagnostic;
mod gap;
mod operation;
mod pattern;
mod route;
mod schema;
mod scraper;
mod settings;
pub mod template;

pub use diagnostic::{Code, Diagnostic, Severity};
pub use gap::{CHECKED_TAG, Gap, GapKind};
pub use operation::{ANY_MEDIA_TYPE, Body, Operation, Parameter, Place, Response, Security, Status};
pub use pattern::{ecma_pattern, ecma_route_pattern};
pub use route::{Handler, Method, Module, Omission, PathVariable, Route};
pub use schema::{Identity, Json, Keywords, Kind, Object, Property, Schema, Unknown};
pub use scraper::{Application, Scraper};
pub use settings::{ClassRule, SecurityRule, Settings};
