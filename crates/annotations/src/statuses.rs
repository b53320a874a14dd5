//! The status constants of HTTP packages, which annotations name even where the package is not installed.

use heck::ToShoutySnakeCase;
use oa_php::{Name, Project};

/// Each namespace, with how its constants open.
const PACKAGES: [(&str, &str); 5] = [
    ("Symfony\\Component\\HttpFoundation\\", "HTTP_"),
    ("Illuminate\\Http\\", "HTTP_"),
    ("CodeIgniter\\HTTP\\", "HTTP_"),
    ("Fig\\Http\\Message\\", "STATUS_"),
    ("OCP\\AppFramework\\Http", "STATUS_"),
];

/// Names that are not the status's phrase, or have not always been.
const OTHER_NAMES: [(&str, u16); 14] = [
    ("NON_AUTHORITATIVE_INFORMATION", 203),
    ("PERMANENTLY_REDIRECT", 308),
    ("PAYLOAD_TOO_LARGE", 413),
    ("REQUEST_ENTITY_TOO_LARGE", 413),
    ("REQUEST_URI_TOO_LONG", 414),
    ("REQUESTED_RANGE_NOT_SATISFIABLE", 416),
    ("REQUEST_RANGE_NOT_SATISFIABLE", 416),
    ("I_AM_A_TEAPOT", 418),
    ("IM_A_TEAPOT", 418),
    ("UNPROCESSABLE_ENTITY", 422),
    ("UNPROCESSABLE_CONTENT", 422),
    ("TOO_EARLY", 425),
    ("VERSION_NOT_SUPPORTED", 505),
    ("VARIANT_ALSO_NEGOTIATES_EXPERIMENTAL", 506),
];

pub(crate) fn status_of(class: Name, constant: &str, project: &Project) -> Option<u16> {
    let ancestors = project.class(class).map(|class| class.ancestors().to_vec()).unwrap_or_default();
    let is_of = |namespace: &str| ancestors.iter().chain([&class]).any(|name| name.starts_with(namespace));
    let mut packages = PACKAGES.iter().filter(|(namespace, _)| is_of(namespace));
    let name = packages.find_map(|(_, prefix)| constant.strip_prefix(prefix))?;
    let has_phrase = |code: &u16| {
        let phrase = http::StatusCode::from_u16(*code).ok().and_then(|status| status.canonical_reason());
        phrase.is_some_and(|phrase| phrase.to_shouty_snake_case() == name)
    };
    OTHER_NAMES.iter().find(|(other, _)| *other == name).map(|(_, code)| *code).or_else(|| (100..600).find(has_phrase))
}
