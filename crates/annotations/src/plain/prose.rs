//! An operation's summary, description, links and tags.

use heck::ToUpperCamelCase;
use oa_api::{Operation, Route};
use oa_php::{Doc, short_name};
use serde_json::json;

use crate::{Context, Endpoint};

/// A first paragraph longer than this is cut after its first sentence.
const LONG_SUMMARY: usize = 100;

pub(super) fn annotate(endpoint: &mut Endpoint, context: &Context) {
    let Endpoint { route, operation, .. } = endpoint;
    let class = endpoint.class.and_then(|class| context.project.class(class));
    let class_doc = class.as_ref().and_then(|class| class.decl.doc.as_deref());
    let doc = route.handler.as_ref().and_then(|handler| handler.function.doc.as_deref());
    let is_single_action =
        operation.is_whole_class || route.handler.as_ref().is_some_and(|handler| handler.function.name == "__invoke");

    let text = doc.and_then(text_of).or_else(|| class_doc.filter(|_| is_single_action).and_then(text_of));
    let (summary, rest) = text.map(split_summary).unwrap_or_default();
    let mut paragraphs = Vec::new();
    if context.options.show_action {
        paragraphs.push(format!("`{}`", route.action));
    }
    if let Some(handler) = route.handler.as_ref().filter(|_| context.options.show_file) {
        paragraphs.push(format!("`{}`", handler.function.location.file));
    }
    paragraphs.push(rest.to_owned());
    let is_exempt = doc.is_some_and(|doc| doc.has_tag("notDeprecated") || doc.has_tag("not-deprecated"));
    let deprecation = doc.into_iter().chain(class_doc).find_map(|doc| doc.tags_named("deprecated").next());
    if let Some(tag) = deprecation.filter(|_| !is_exempt) {
        operation.deprecated = true;
        paragraphs.extend((!tag.body.trim().is_empty()).then(|| format!("Deprecated: {}", tag.body.trim())));
    }
    paragraphs.extend(doc.and_then(|doc| add_links(doc, operation)));
    paragraphs.retain(|paragraph| !paragraph.is_empty());
    if !summary.is_empty() {
        operation.summary = Some(summary);
    }
    if !paragraphs.is_empty() {
        operation.description = Some(paragraphs.join("\n\n"));
    }

    if let Some(tag) = doc.into_iter().chain(class_doc).find_map(|doc| doc.tags_named("tags").next()) {
        let names = first_line(&tag.body).split(',').map(str::trim);
        operation.tags = names.filter(|name| !name.is_empty()).map(str::to_owned).collect();
    } else if !operation.tags.is_empty() {
        return;
    } else if let Some(title) = class_doc.and_then(|doc| doc.tags_named("title").next()) {
        operation.tags = vec![first_line(&title.body).to_owned()];
    } else if let Some(class) = endpoint.class.filter(|_| !is_single_action && !context.options.tag_by_path) {
        operation.tags = controller_tag(&class).or_else(|| path_tag(route)).into_iter().collect();
    } else {
        operation.tags = path_tag(route).into_iter().collect();
        return;
    }
    let has_own_tags = doc.is_some_and(|doc| doc.has_tag("tags"));
    if is_single_action || has_own_tags {
        return;
    }
    let Some(class_doc) = class_doc else { return };
    let description = class_doc.tags_named("description").next().map(|tag| tag.body.trim());
    if let Some(description) = description.or_else(|| text_of(class_doc)).filter(|text| !text.contains("@OA-")) {
        endpoint.tag_details.insert("description".to_owned(), description.into());
    }
    if let Some(url) = class_doc.tags_named("docs").find_map(|tag| tag.body.split_whitespace().next()) {
        endpoint.tag_details.insert("externalDocs".to_owned(), json!({ "url": url }));
    }
}

fn first_line(text: &str) -> &str {
    text.lines().next().unwrap_or_default().trim()
}

/// Nothing for the filler that editors write, such as `Class UserController`.
fn text_of(doc: &Doc) -> Option<&str> {
    let mut text = doc.text().trim();
    let opening = first_line(text).trim_end_matches('.');
    let names_class = opening.strip_prefix("Class ").is_some_and(|name| !name.trim().contains(' '));
    if names_class || opening.eq_ignore_ascii_case("{@inheritdoc}") {
        text = text.split_once('\n').map_or("", |(_, rest)| rest.trim());
    }
    // A line comment above an action is more often a note or dead code than a description.
    (doc.is_docblock() && !text.is_empty()).then_some(text)
}

/// As in phpDocumentor, the summary ends at a blank line or at a full stop that ends a line.
fn split_summary(text: &str) -> (String, &str) {
    let mut end = 0;
    for line in text.split_inclusive('\n') {
        if line.trim().is_empty() || (end > 0 && line.trim_start().starts_with(['-', '*'])) {
            break;
        }
        end += line.len();
        if line.trim_end().ends_with('.') {
            break;
        }
    }
    if end > LONG_SUMMARY {
        let starts_sentence = |stop: &usize| text[stop + 2..].starts_with(char::is_uppercase);
        end = text[..end].match_indices(". ").map(|(stop, _)| stop).find(starts_sentence).map_or(end, |stop| stop + 1);
    }
    (text[..end].split_whitespace().collect::<Vec<_>>().join(" "), text[end..].trim())
}

/// One link is the operation's external documentation. Several are a list for its description.
fn add_links(doc: &Doc, operation: &mut Operation) -> Option<String> {
    let links: Vec<_> = doc
        .tags_named("link")
        .map(|tag| tag.body.trim().split_once(char::is_whitespace).unwrap_or((tag.body.trim(), "")))
        .filter(|(url, _)| url.contains("://") || url.starts_with('/'))
        .map(|(url, text)| (url, Some(text.split_whitespace().collect::<Vec<_>>().join(" ")).filter(|t| !t.is_empty())))
        .collect();
    if let [(url, text)] = &links[..] {
        operation.external_docs = Some(((*url).to_owned(), text.clone()));
        return None;
    }
    let items = links.iter().map(|(url, text)| format!("- [{}]({url})", text.as_deref().unwrap_or(url)));
    Some(items.collect::<Vec<_>>().join("\n"))
}

/// `UserApiController` gives `User`. A name such as `ShowController` says nothing, so its folder speaks instead.
fn controller_tag(class: &str) -> Option<String> {
    const ACTIONS: [&str; 10] = ["", "Index", "List", "Show", "Store", "Create", "Edit", "Update", "Destroy", "Delete"];
    if class.contains('@') {
        return None;
    }
    let name = short_name(class);
    let name = name.strip_suffix("Controller").unwrap_or(name);
    let name = name.strip_suffix("Api").or_else(|| name.strip_suffix("API")).unwrap_or(name);
    if !ACTIONS.contains(&name) {
        return Some(name.to_owned());
    }
    let folder = class.rsplit('\\').nth(1)?;
    (!folder.to_ascii_lowercase().starts_with("controller") && !is_prefix(folder)).then(|| folder.to_owned())
}

fn path_tag(route: &Route) -> Option<String> {
    let mut segments = route.path.split('/').filter(|segment| !segment.is_empty() && !segment.contains('{'));
    segments.find(|segment| !is_prefix(segment)).map(str::to_upper_camel_case).filter(|tag| !tag.is_empty())
}

/// `api`, `v2` or `v1.1`.
fn is_prefix(segment: &str) -> bool {
    let number = segment.strip_prefix(['v', 'V']).filter(|number| !number.is_empty());
    segment.eq_ignore_ascii_case("api") || number.is_some_and(|n| n.bytes().all(|b| b.is_ascii_digit() || b == b'.'))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn summary_ends_at_a_blank_line_a_full_stop_or_a_list() {
        assert_eq!(split_summary("List the\nbooks\n\nAll of them."), ("List the books".to_owned(), "All of them."));
        assert_eq!(split_summary("List books.\nAll of them."), ("List books.".to_owned(), "All of them."));
        assert_eq!(split_summary("Sort by:\n- name\n- age"), ("Sort by:".to_owned(), "- name\n- age"));
    }

    #[test]
    fn controllers_name_their_tags() {
        assert_eq!(controller_tag("App\\Controllers\\BookApiController").as_deref(), Some("Book"));
        assert_eq!(controller_tag("App\\Controllers\\Loan\\ShowController").as_deref(), Some("Loan"));
        assert_eq!(controller_tag("App\\Controllers\\ApiController"), None);
    }
}
