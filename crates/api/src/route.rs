//! A row of the router's table.

use std::fmt;
use std::sync::Arc;

use oa_php::ast::Function;
use oa_php::{Location, Name};

use crate::Diagnostic;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Method {
    Get,
    Post,
    Put,
    Patch,
    Delete,
    Head,
    Options,
    Trace,
}

impl Method {
    pub const ALL: [Method; 8] =
        [Self::Get, Self::Post, Self::Put, Self::Patch, Self::Delete, Self::Head, Self::Options, Self::Trace];

    /// What a route for "any" verb is documented as.
    pub const COMMON: [Method; 5] = [Self::Get, Self::Post, Self::Put, Self::Patch, Self::Delete];

    pub fn parse(verb: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|method| method.key().eq_ignore_ascii_case(verb.trim()))
    }

    /// The key in an OpenAPI path item.
    pub fn key(self) -> &'static str {
        match self {
            Self::Get => "get",
            Self::Post => "post",
            Self::Put => "put",
            Self::Patch => "patch",
            Self::Delete => "delete",
            Self::Head => "head",
            Self::Options => "options",
            Self::Trace => "trace",
        }
    }

    pub fn carries_body(self) -> bool {
        matches!(self, Self::Post | Self::Put | Self::Patch | Self::Delete)
    }
}

impl fmt::Display for Method {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&self.key().to_ascii_uppercase())
    }
}

/// One verb on one path. The `HEAD` that a router adds beside `GET` is not listed.
#[derive(Clone, Debug)]
pub struct Route {
    pub method: Method,
    /// Whole, with a leading slash and plain `{name}` variables.
    pub path: String,
    /// The same route without its optional parts, such as `/posts` beside `/posts/{page}`.
    pub shorter_paths: Vec<String>,
    pub variables: Vec<PathVariable>,
    /// May hold `{name}` variables.
    pub domain: Option<String>,
    pub name: Option<String>,
    /// As the application names them, with arguments: `api`, `auth:sanctum`.
    pub middleware: Vec<String>,
    /// `None` where no code of the project answers, as for a redirect or a package's controller.
    pub handler: Option<Handler>,
    /// The handler as a person would name it: `App\UserController@show`, `Closure`.
    pub action: String,
    /// Whether the framework's conventions mark this as an API route.
    pub is_api: bool,
    /// The module whose specification holds the route, in frameworks that have one for each.
    pub module: Option<String>,
    pub origin: Location,
}

#[derive(Clone, Debug)]
pub struct PathVariable {
    pub name: String,
    /// The router's constraint: PCRE, without delimiters or anchors.
    pub pattern: Option<String>,
}

#[derive(Clone, Debug)]
pub struct Handler {
    /// The class that the route names, which may have inherited `function`. `None` for a closure or function.
    pub class: Option<Name>,
    pub function: Arc<Function>,
}

/// A part of an application that has a specification of its own.
#[derive(Clone, Debug)]
pub struct Module {
    /// As in [`Route::module`].
    pub name: String,
    /// The path under which it answers. An action's `@alias` lies under it.
    pub prefix: String,
    pub description: Option<String>,
    /// The URL of its external documentation.
    pub docs: Option<String>,
}

/// Routes that could not be read, with as much as is known of them. Only those who would document them need to hear.
#[derive(Clone, Debug)]
pub struct Omission {
    pub problem: Diagnostic,
    /// With a leading slash. Unless it is whole, the paths go on after it.
    pub path: String,
    pub is_whole_path: bool,
    /// Empty if they are not known.
    pub methods: Vec<Method>,
    pub name: Option<String>,
    /// The class of the action.
    pub class: Option<Name>,
    pub module: Option<String>,
    pub is_api: bool,
    /// What they are on a server that does not set the unknown prefix. No other route may take their operation ids.
    pub unprefixed: Vec<Route>,
}
