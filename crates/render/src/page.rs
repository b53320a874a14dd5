//! One HTML file that holds the viewer and the document.

use std::collections::BTreeSet;
use std::path::Path;
use std::sync::OnceLock;

use serde_json::{Value, json};

use crate::template::PAGE;
use crate::{TemplateError, prose, reading};

/// `name` is what the page calls the files that a reader downloads.
pub fn page(document: &Value, name: &str, templates: Option<&Path>) -> Result<String, TemplateError> {
    let mut shown = document.clone();
    reading::edit_descriptions(&mut shown, prose::without_html);
    let mut data = json!({ "title": document["info"]["title"], "origins": origins(document), "viewer": viewer() });
    (data["name"], data["document"]) = (name.into(), shown);
    PAGE.render(templates, &data)
}

/// Scalar's script, fit to stand inside a `<script>` element.
fn viewer() -> &'static str {
    static SCRIPT: OnceLock<String> = OnceLock::new();
    SCRIPT.get_or_init(|| {
        let bytes = scalar_api_reference::get_asset("scalar.js").unwrap_or_default();
        // These stand only in strings and regular expressions, where the escape means the same letter.
        let script =
            String::from_utf8_lossy(&bytes).replace("<script", r"<\x73cript").replace("</script", r"</\x73cript");
        script.lines().filter(|line| !line.starts_with("//# sourceMappingURL=")).collect::<Vec<_>>().join("\n")
    })
}

/// Where trying an operation may send a request, as sources of a content security policy.
fn origins(document: &Value) -> Vec<String> {
    let mut found = BTreeSet::new();
    oa_openapi::walk(document, &mut |_, _, object| {
        let servers = object.get("servers").and_then(Value::as_array).into_iter().flatten();
        let logins =
            ["tokenUrl", "refreshUrl", "deviceAuthorizationUrl", "openIdConnectUrl"].map(|key| object.get(key));
        let urls = servers.map(|server| &server["url"]).chain(logins.into_iter().flatten());
        found.extend(urls.filter_map(Value::as_str).filter_map(origin));
        // Only the answer of a provider says where its tokens come from.
        found.extend(object.contains_key("openIdConnectUrl").then(|| "*".to_owned()));
    });
    found.into_iter().collect()
}

/// A host that the reader may choose, or that a policy cannot spell, allows any.
fn origin(url: &str) -> Option<String> {
    let Some((scheme, rest)) = url.split_once("//") else { return url.starts_with('{').then(|| "*".to_owned()) };
    let origin =
        format!("{scheme}{}{}", if scheme.is_empty() { "" } else { "//" }, rest.split(['/', '?', '#']).next()?);
    let is_plain = origin.chars().all(|letter| letter.is_ascii_alphanumeric() || "-.:/".contains(letter));
    Some(if is_plain { origin } else { "*".to_owned() })
}
