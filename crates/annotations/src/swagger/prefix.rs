//! Annotated paths are often relative to a server such as `https://example.com/api`. A router's paths are whole.

use oa_api::{Json, Route};

use crate::{Declarations, DeclaredOperation};

/// Makes annotated paths whole, and takes the prefix off the servers so that it does not stand twice.
pub(super) fn meet_routes(found: &mut Declarations, routes: &[Route]) {
    if routes.is_empty() {
        return;
    }
    let operations = || found.swagger_operations.iter().map(|index| &found.operations[*index]);
    let mut prefixes: Vec<String> = server_urls(&found.document).map(|url| path_of(url).to_owned()).collect();
    prefixes.retain(|prefix| !prefix.is_empty() && routes.iter().any(|route| is_under(&route.path, prefix)));
    let of_server = prefixes.first().cloned();
    // The server may be in the header file, so the routes of annotated actions are asked too.
    for prefix in operations().filter_map(|operation| prefix_of_own_route(operation, routes)) {
        if !prefix.is_empty() && !prefixes.contains(&prefix) {
            prefixes.push(prefix);
        }
    }
    prefixes.push("/api".to_owned());

    let shapes: Vec<String> = routes.iter().flat_map(paths_of).map(|path| shape(path)).collect();
    let is_routed = |path: &String| shapes.contains(&shape(path));
    let whole = |path: &String| {
        let mut candidates = std::iter::once(path.clone()).chain(prefixes.iter().map(|prefix| join(prefix, path)));
        let under_server = of_server.as_ref().filter(|prefix| !is_under(path, prefix)).map(|prefix| join(prefix, path));
        under_server.clone().filter(is_routed).or_else(|| candidates.find(is_routed)).or(under_server)
    };
    for index in &found.swagger_operations {
        let operation = &mut found.operations[*index];
        let own = prefix_of_own_route(operation, routes);
        if let Some(path) = &mut operation.path
            && let Some(moved) = own.map(|prefix| join(&prefix, path)).or_else(|| whole(path))
        {
            *path = moved;
        }
    }
    if let Some(Json::Object(paths)) = found.document.get_mut("paths") {
        *paths = std::mem::take(paths).into_iter().map(|(path, item)| (whole(&path).unwrap_or(path), item)).collect();
    }
    let (Some(prefix), Some(Json::Array(servers))) = (of_server, found.document.get_mut("servers")) else { return };
    for url in servers.iter_mut().filter_map(|server| server.get_mut("url")) {
        if let Some(host) = url.as_str().and_then(|url| url.trim_end_matches('/').strip_suffix(&prefix)) {
            *url = if host.is_empty() { "/" } else { host }.into();
        }
    }
}

fn server_urls(document: &Json) -> impl Iterator<Item = &str> {
    document["servers"].as_array().into_iter().flatten().filter_map(|server| server["url"].as_str())
}

fn path_of(url: &str) -> &str {
    let after_scheme = url.split_once("//").map_or(url, |(_, rest)| rest);
    after_scheme.find('/').map_or("", |start| &after_scheme[start..]).trim_end_matches('/')
}

fn is_under(path: &str, prefix: &str) -> bool {
    path.strip_prefix(prefix).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
}

fn join(prefix: &str, path: &str) -> String {
    if path == "/" && !prefix.is_empty() { prefix.to_owned() } else { format!("{prefix}{path}") }
}

fn paths_of(route: &Route) -> impl Iterator<Item = &String> {
    std::iter::once(&route.path).chain(&route.shorter_paths)
}

/// A path without the names of its variables.
fn shape(path: &str) -> String {
    oa_api::template::shape(path.trim_end_matches('/'))
}

/// What the shortest route to the annotated action has before the annotated path.
fn prefix_of_own_route(operation: &DeclaredOperation, routes: &[Route]) -> Option<String> {
    let (handler, annotated) = (operation.handler.as_ref()?, shape(operation.path.as_ref()?));
    let leads_here = |route: &&Route| {
        operation.method.is_none_or(|method| method == route.method)
            && route.handler.as_ref().is_some_and(|own| own.function.location == handler.function.location)
    };
    let paths = routes.iter().filter(leads_here).flat_map(paths_of);
    let prefixes = paths.filter_map(|path| shape(path).strip_suffix(&annotated).map(str::to_owned));
    prefixes.filter(|prefix| !prefix.contains('{')).min_by_key(String::len)
}
