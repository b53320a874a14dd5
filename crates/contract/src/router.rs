//! From the path of a URL to the operations whose template it fits.

use std::borrow::Cow;

use oa_openapi::operations::{self, Operation, Piece};
use percent_encoding::percent_decode_str;
use rustc_hash::FxHashMap;
use serde_json::Value;

/// The most URLs that the variables of one server are expanded to.
const MAX_URLS: usize = 256;
/// Stands for a server variable that may have any value. No path parameter has an empty name.
const ANY: &str = "{}";

/// A tree of segments, with the servers' prefixes. Its root is the first node.
pub(crate) struct Router(Vec<Node>);

#[derive(Default)]
struct Node {
    literals: FxHashMap<String, usize>,
    /// Segments with parameters, by their shape. Those with more text come first.
    templates: Vec<(String, usize)>,
    /// Each endpoint that ends here, with how many of the values on the way belong to its server.
    endpoints: Vec<(usize, usize)>,
}

pub(crate) struct Match<'u> {
    pub endpoint: usize,
    /// In the order of the template's names, still percent-encoded.
    pub values: Vec<&'u str>,
}

impl Router {
    pub fn new(operations: &[Operation<'_>]) -> Self {
        let mut router = Self(vec![Node::default()]);
        for (endpoint, operation) in operations.iter().enumerate() {
            for prefix in prefixes(operation.servers) {
                let shape = format!("{prefix}/{}", operations::path_shape(operation.path));
                let last = segments(&shape).fold(0, |node, segment| router.child(node, segment));
                router.0[last].endpoints.push((endpoint, prefix.matches(ANY).count()));
            }
        }
        router
    }

    fn child(&mut self, parent: usize, segment: &str) -> usize {
        let next = self.0.len();
        let Node { literals, templates, .. } = &mut self.0[parent];
        let child = if !segment.contains(ANY) {
            *literals.entry(decoded(segment).into_owned()).or_insert(next)
        } else if let Some((_, known)) = templates.iter().find(|(shape, _)| shape == segment) {
            *known
        } else {
            templates.push((segment.to_owned(), next));
            templates.sort_by_key(|(shape, _)| std::cmp::Reverse(shape.len()));
            next
        };
        if child == next {
            self.0.push(Node::default());
        }
        child
    }

    /// Every endpoint that the path fits, whatever its method. The more concrete come first.
    pub fn find<'u>(&self, path: &'u str) -> Vec<Match<'u>> {
        let segments: Vec<&str> = segments(path).collect();
        let mut found = Vec::new();
        let mut pending = vec![(0, 0, Vec::new())];
        while let Some((node, depth, values)) = pending.pop() {
            let node = &self.0[node];
            let Some(segment) = segments.get(depth) else {
                let own =
                    |&(endpoint, skipped): &(usize, usize)| Match { endpoint, values: values[skipped..].to_vec() };
                found.extend(node.endpoints.iter().map(own));
                continue;
            };
            for (shape, child) in node.templates.iter().rev() {
                if let Some(more) = capture(shape, segment) {
                    pending.push((*child, depth + 1, [values.as_slice(), &more].concat()));
                }
            }
            pending.extend(node.literals.get(decoded(segment).as_ref()).map(|child| (*child, depth + 1, values)));
        }
        found
    }
}

pub(crate) fn decoded(text: &str) -> Cow<'_, str> {
    percent_decode_str(text).decode_utf8_lossy()
}

fn segments(path: &str) -> impl Iterator<Item = &str> {
    path.split('/').filter(|segment| !segment.is_empty())
}

/// The values in a segment of a shape such as `{}.{}`. None is empty, and the first is as long as it can be.
fn capture<'u>(shape: &str, segment: &'u str) -> Option<Vec<&'u str>> {
    let texts: Vec<&str> = shape.split(ANY).collect();
    let [first, between @ .., last] = texts.as_slice() else { return None };
    let mut rest = segment.strip_prefix(first)?.strip_suffix(last)?;
    let mut values = Vec::new();
    for text in between.iter().rev() {
        let start = rest[..rest.char_indices().next_back()?.0].rfind(text)?;
        values.push(&rest[start + text.len()..]);
        rest = &rest[..start];
    }
    values.push(rest);
    values.reverse();
    (!rest.is_empty()).then_some(values)
}

/// The paths that the servers' URLs may have. Hosts are not compared, since tests seldom use the real one.
fn prefixes(servers: &[Value]) -> Vec<String> {
    let mut prefixes: Vec<String> = servers
        .iter()
        .flat_map(urls)
        .map(|url| operations::url_path(&url).trim_start_matches('.').to_owned())
        .collect();
    prefixes.sort();
    prefixes.dedup();
    if prefixes.is_empty() { vec![String::new()] } else { prefixes }
}

fn urls(server: &Value) -> Vec<String> {
    let mut urls = vec![String::new()];
    for piece in operations::pieces(server["url"].as_str().unwrap_or_default()) {
        let choices: Vec<&str> = match piece {
            Piece::Text(text) => vec![text],
            Piece::Name(name) => {
                let variable = &server["variables"][name];
                match (variable["enum"].as_array(), variable["default"].as_str()) {
                    (Some(listed), default) => {
                        default.into_iter().chain(listed.iter().filter_map(Value::as_str)).collect()
                    }
                    (None, Some(default)) if default.is_empty() || default.contains('/') => vec![default],
                    (None, _) => vec![ANY],
                }
            }
        };
        urls = choices
            .iter()
            .flat_map(|choice| urls.iter().map(move |url| format!("{url}{choice}")))
            .take(MAX_URLS)
            .collect();
    }
    urls
}
