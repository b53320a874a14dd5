//! A docblock's text as the summary and description of the annotation below it.

use oa_php::Doc;

use super::node::Node;
use super::vocabulary::Kind;

/// Where a docblock has several annotations, the first of the earliest of these kinds gets its text.
const CLAIMS: [Kind; 5] = [Kind::Operation, Kind::Property, Kind::Parameter, Kind::Response, Kind::Schema];

pub(super) fn text_of(doc: Option<&Doc>) -> Option<String> {
    let lines: Vec<&str> = doc.filter(|doc| doc.is_docblock())?.text().lines().collect();
    Some(lines.join("\n").replace("\\\n", "")).filter(|text| !text.is_empty())
}

pub(super) fn describe_root(nodes: &mut [Node], doc: Option<&Doc>) {
    let Some(text) = text_of(doc) else { return };
    let mut all = Vec::new();
    for node in nodes.iter() {
        node.visit(&mut |inner| all.push(inner.kind()));
    }
    let claim = CLAIMS.into_iter().find(|kind| all.contains(kind));
    let is_root = |node: &&mut Node| all.len() == 1 || Some(node.kind()) == claim;
    let Some(root) = nodes.iter_mut().find(is_root) else { return };
    // Properties and parameters have texts of their own: `@var` and `@param`.
    if matches!(root.kind(), Kind::Property | Kind::Parameter) {
        return;
    }
    let lacks = |field: &str| !root.has(field) && root.word.parameters().any(|known| known == field);
    match (lacks("summary") && root.kind() != Kind::Info, lacks("description")) {
        (true, true) => {
            let (summary, description) = split_summary(&text);
            root.set("summary", summary);
            if !description.is_empty() {
                root.set("description", description);
            }
        }
        (true, false) => root.set("summary", text),
        (false, true) => root.set("description", text),
        (false, false) => {}
    }
}

/// The summary ends at an empty line, or with a line that ends in a full stop.
fn split_summary(text: &str) -> (&str, &str) {
    let mut end = 0;
    for line in text.split_inclusive('\n') {
        end += line.len();
        if line.trim_end().is_empty() || line.trim_end().ends_with('.') {
            break;
        }
    }
    (text[..end].trim(), text[end..].trim())
}

/// An operation's parameter without a description takes that of the `@param` of its name.
pub(super) fn describe_parameters(node: &mut Node, doc: Option<&Doc>) {
    let Some(doc) = doc else { return };
    node.visit_mut(&mut |inner| {
        if inner.kind() == Kind::Parameter
            && let Some(tag) = inner.text("name").and_then(|name| doc.param(name.as_str().into()))
            && !tag.text.trim().is_empty()
        {
            inner.fill("description", tag.text.trim());
        }
    });
}
