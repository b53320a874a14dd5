//! The operations of a document, each with what it inherits from its path and from the document.

use std::fmt;

use serde_json::Value;

use crate::references::reference_of;
use crate::{Located, METHODS, Resolver};

#[derive(Clone, Debug)]
pub struct Operation<'a> {
    /// In capitals.
    pub method: String,
    /// The path's template, the webhook's name or the callback's expression.
    pub path: &'a str,
    pub object: Located<'a>,
    /// The path's and its own, with references followed.
    pub parameters: Vec<Located<'a>>,
    /// Whether a reference to a parameter leads nowhere, so that `parameters` lacks it.
    pub has_broken_parameter: bool,
    /// The nearest list of servers.
    pub servers: &'a [Value],
    /// The nearest list of security requirements.
    pub security: Option<Located<'a>>,
}

impl fmt::Display for Operation<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} {}", self.method, self.path)
    }
}

/// The operations under `paths`, in the document's order.
pub fn all<'a>(resolver: &Resolver<'a>) -> Vec<Operation<'a>> {
    let paths = resolver.root().entries("paths").filter(|(path, _)| path.starts_with('/'));
    paths.flat_map(|(path, item)| of_path_item(resolver, path, item)).collect()
}

pub fn of_path_item<'a>(resolver: &Resolver<'a>, path: &'a str, item: Located<'a>) -> Vec<Operation<'a>> {
    // A path item may have fields of its own beside `$ref`.
    let referenced = reference_of(item.value).and_then(|_| resolver.follow(item.clone()));
    let items: Vec<Located<'a>> = std::iter::once(item).chain(referenced).collect();
    let mut operations: Vec<Operation<'a>> = Vec::new();
    for item in &items {
        let keys = item.value.as_object().into_iter().flat_map(|item| item.keys());
        let fixed =
            keys.filter(|key| METHODS.contains(&key.as_str())).filter_map(|key| Some((key.as_str(), item.get(key)?)));
        for (method, object) in fixed.chain(item.entries("additionalOperations")) {
            let method = method.to_uppercase();
            if object.value.is_object() && operations.iter().all(|other| other.method != method) {
                operations.push(inherit(resolver, method, path, object, &items));
            }
        }
    }
    operations
}

fn inherit<'a>(
    resolver: &Resolver<'a>,
    method: String,
    path: &'a str,
    object: Located<'a>,
    items: &[Located<'a>],
) -> Operation<'a> {
    let root = resolver.root();
    let mut parameters: Vec<Located<'a>> = Vec::new();
    let mut has_broken_parameter = false;
    for parameter in items.iter().rev().chain([&object]).flat_map(|holder| holder.items("parameters")) {
        let Some(parameter) = resolver.follow(parameter) else {
            has_broken_parameter = true;
            continue;
        };
        let identity = |parameter: &Located<'a>| (parameter.text("name"), parameter.text("in"));
        let own = identity(&parameter);
        match parameters.iter_mut().find(|other| identity(other) == own) {
            Some(inherited) => *inherited = parameter,
            None => parameters.push(parameter),
        }
    }
    let servers = ([&object].into_iter().chain(items).chain([&root]))
        .find_map(|holder| holder.value.get("servers")?.as_array().filter(|servers| !servers.is_empty()))
        .map_or(&[][..], Vec::as_slice);
    let security = object.get("security").or_else(|| root.get("security"));
    Operation { method, path, object, parameters, has_broken_parameter, servers, security }
}

/// A piece of a path or of a server's URL.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Piece<'a> {
    Text(&'a str),
    /// What stands between braces.
    Name(&'a str),
}

pub fn pieces(template: &str) -> impl Iterator<Item = Piece<'_>> {
    let mut rest = template;
    std::iter::from_fn(move || {
        let braces = rest.find('}').and_then(|close| Some((rest[..close].rfind('{')?, close)));
        let (piece, length) = match braces {
            _ if rest.is_empty() => return None,
            Some((0, close)) => (Piece::Name(&rest[1..close]), close + 1),
            Some((open, _)) => (Piece::Text(&rest[..open]), open),
            None => (Piece::Text(rest), rest.len()),
        };
        rest = &rest[length..];
        Some(piece)
    })
}

pub fn template_names(template: &str) -> impl Iterator<Item = &str> {
    pieces(template).filter_map(|piece| if let Piece::Name(name) = piece { Some(name) } else { None })
}

/// A template without its names: `/users/{id}` and `/users/{user}` have one shape.
pub fn path_shape(template: &str) -> String {
    pieces(template).map(|piece| if let Piece::Text(text) = piece { text } else { "{}" }).collect()
}

/// The path of a URL, with no slash at its end.
pub fn url_path(url: &str) -> &str {
    let after_host = match url.split_once("//") {
        Some((scheme, rest)) if !scheme.contains('/') => rest.find(['/', '?', '#']).map_or("", |start| &rest[start..]),
        _ => url,
    };
    after_host.split(['?', '#']).next().unwrap_or_default().trim_end_matches('/')
}

/// A server's URL with each variable's default filled in.
pub fn default_url(server: &Value) -> String {
    let fill = |piece| match piece {
        Piece::Text(text) => text,
        Piece::Name(name) => server["variables"][name]["default"].as_str().unwrap_or_default(),
    };
    pieces(server["url"].as_str().unwrap_or_default()).map(fill).collect()
}

/// How a parameter or a header is written: its style, and whether it explodes.
pub fn serialization<'a>(parameter: &Located<'a>) -> (&'a str, bool) {
    let is_form = matches!(parameter.text("in"), Some("query" | "cookie"));
    let style = parameter.text("style").unwrap_or(if is_form { "form" } else { "simple" });
    let explode = parameter.value["explode"].as_bool().unwrap_or(matches!(style, "form" | "cookie"));
    (style, explode)
}
