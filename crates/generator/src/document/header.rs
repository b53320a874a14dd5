//! What is written by hand for a whole document: the header file, and the options that add to it.

use std::path::Path;

use oa_annotations::AUDIENCES_KEY;
use oa_api::{Code, Diagnostic, Json, Method, template};
use oa_openapi::{Description, Finding, LoadError, METHODS};
use oa_php::{Composer, Location, Name};
use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::json;

use super::Draft;
use crate::audience::tags_of;
use crate::merge::merge;
use crate::{Failure, Specification};

#[derive(Default)]
pub(crate) struct Header(Option<Description>);

impl Header {
    pub fn of(specification: &Specification) -> Result<Self, Failure> {
        let Some(path) = &specification.header else { return Ok(Self::default()) };
        let mut description = Description::read(path, None).map_err(|error| match error {
            LoadError::Parse { path, error } => {
                Failure::new(format!("the header cannot be read: {}", error.message)).at(&path, error.line)
            }
            other => Failure::new(other.to_string()).remedy("give the path of a YAML or JSON header"),
        })?;
        if description.document.is_null() {
            description.document = json!({});
        }
        description.quote_versions();
        let broken = description.bring_in_references(None).into_iter().find(Finding::is_error);
        let document = &description.document;
        let sections = ["", "/info", "/paths", "/components", "/components/schemas", "/components/securitySchemes"];
        let misshapen =
            sections.into_iter().find(|at| document.pointer(at).is_some_and(|it| !it.is_object() && !it.is_null()));
        let wrong_version = (document.get("openapi").or(document.get("swagger")))
            .and_then(|_| oa_openapi::declared_version(document).err());
        let (at, message) = match (broken.or(wrong_version), misshapen) {
            (Some(finding), _) => (finding.pointer, finding.message),
            (None, Some(at)) => {
                (at.to_owned(), "this part of the header must be a mapping of `key: value` lines".to_owned())
            }
            (None, None) => return Ok(Self(Some(description))),
        };
        let place = description.place(&at);
        Err(Failure::new(message).at(Path::new(place.file), place.line.unwrap_or(1)))
    }

    pub fn value(&self) -> &Json {
        self.0.as_ref().map_or(&Json::Null, |description| &description.document)
    }

    /// Where the header has the value at `pointer`, if it does. The path is absolute, so the root does not apply.
    pub fn locate(&self, pointer: &str) -> Option<Location> {
        let place = self.0.as_ref().filter(|it| it.document.pointer(pointer).is_some())?.place(pointer);
        let file = std::path::absolute(place.file).unwrap_or_else(|_| place.file.into());
        Some(Location { file: Name::from(&file.to_string_lossy()), line: place.line.unwrap_or(0) })
    }

    /// The partial tags that the header gives to an operation or its path, which beat those in the source.
    pub fn tags_by_route(&self) -> FxHashMap<(Method, String), Vec<String>> {
        let mut found = FxHashMap::default();
        for (path, item) in self.value()["paths"].as_object().into_iter().flatten() {
            for method in Method::ALL {
                let tags = [&item[method.key()], item].into_iter().map(tags_of).find(|tags| !tags.is_empty());
                found.extend(tags.map(|tags| ((method, template::shape(path)), tags)));
            }
        }
        found
    }

    /// All that is merged over one document.
    pub fn overlay(&self, draft: &Draft) -> Json {
        let mut overlay = json!({});
        for written in [&draft.analysis.survey.document, self.value()].into_iter().filter(|it| !it.is_null()) {
            merge(&mut overlay, written);
        }
        let specification = draft.specification;
        for (key, text) in &specification.info {
            overlay["info"][key] = text.as_str().unwrap_or_default().replace("%s", &draft.name).into();
        }
        if !specification.servers.is_empty() {
            overlay["servers"] = specification.servers.clone().into();
        }
        if !specification.security_schemes.is_empty() {
            merge(&mut overlay, &json!({ "components": { "securitySchemes": specification.security_schemes } }));
        }
        if let Some(paths) = overlay.get_mut("paths") {
            drop_foreign_operations(paths, draft);
        }
        overlay
    }

    /// Paths are written whole, so a server that ends in their prefix would double it.
    pub fn repeated_prefix(&self, document: &Json) -> Option<Diagnostic> {
        let url = document["servers"][0]["url"].as_str()?;
        let after_scheme = url.split_once("//").map_or(url, |(_, rest)| rest);
        let prefix = after_scheme[after_scheme.find('/')?..].trim_end_matches('/');
        let paths = document["paths"].as_object().filter(|paths| !paths.is_empty() && !prefix.is_empty())?;
        paths.keys().all(|path| oa_openapi::pointer::is_within(path, prefix)).then(|| Diagnostic {
            location: self.locate("/servers/0/url"),
            ..Diagnostic::warning(Code::RepeatedPrefix, format!("the server and every path both hold `{prefix}`"))
                .remedy(format!("take `{prefix}` off the server's URL"))
        })
    }
}

/// What the header says about a route goes where the route goes. Its own operations are chosen as routes are.
fn drop_foreign_operations(items: &mut Json, draft: &Draft) {
    let Json::Object(items) = items else { return };
    let key = |route: &oa_api::Route| -> Vec<(Method, String)> {
        std::iter::once(&route.path)
            .chain(&route.shorter_paths)
            .map(|path| (route.method, template::shape(path)))
            .collect()
    };
    let surveyed = draft.analysis.survey.entries.iter().map(|entry| &entry.route);
    let routes = surveyed.chain(draft.analysis.endpoints().map(|endpoint| &endpoint.route));
    let routed: FxHashSet<_> = routes.flat_map(key).collect();
    let kept: FxHashSet<_> = draft.endpoints.iter().flat_map(|endpoint| key(&endpoint.route)).collect();
    items.retain(|path, item| {
        let item_tags = tags_of(item);
        let Json::Object(item) = item else { return true };
        let shape = template::shape(path);
        let has =
            |routes: &FxHashSet<(Method, String)>| Method::ALL.iter().any(|it| routes.contains(&(*it, shape.clone())));
        let count = |item: &oa_openapi::Object| METHODS.iter().filter(|method| item.contains_key(**method)).count();
        let before = count(item);
        item.shift_remove(AUDIENCES_KEY);
        item.retain(|method, operation| {
            let Some(method) = Method::parse(method).filter(|_| operation.is_object()) else { return true };
            let route = (method, shape.clone());
            let tags = Some(tags_of(operation)).filter(|tags| !tags.is_empty()).unwrap_or_else(|| item_tags.clone());
            match routed.contains(&route) {
                true => kept.contains(&route),
                false => draft.specification.admits_path(path, true) && draft.audience.sees_operation(&tags),
            }
        });
        count(item) > 0 || has(&kept) || (before == 0 && !has(&routed) && draft.audience.sees(&item_tags))
    });
}

pub(super) fn default_info(composer: Option<&Composer>) -> Json {
    let text = |key: &str| composer?.json()[key].as_str().filter(|text| !text.trim().is_empty());
    let mut info = json!({ "title": text("name").unwrap_or("API") });
    if let Some(description) = text("description") {
        info["description"] = description.into();
    }
    info["version"] = text("version").unwrap_or("0.0.0").into();
    info
}
