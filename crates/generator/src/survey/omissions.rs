//! Which of the routes that a scraper could not read would have been documented.

use oa_api::{Diagnostic, Omission};

use super::Survey;
use crate::{Pattern, Specification};

impl Survey {
    pub(super) fn wanted_omissions(&self) -> impl Iterator<Item = Diagnostic> {
        let has_no_api = self.chooses_by_json || !self.separates_api_routes || self.application.routes().is_empty();
        let is_wanted = move |omission: &Omission| {
            self.config.specifications.iter().any(|it| may_admit(it, omission, omission.is_api || has_no_api))
        };
        self.application.omissions().into_iter().filter(is_wanted).map(|omission| omission.problem)
    }
}

/// What is not known of the routes counts as admitted.
fn may_admit(specification: &Specification, omission: &Omission, by_default: bool) -> bool {
    let Omission { path, is_whole_path, methods, name, class, module, .. } = omission;
    let any = |patterns: &[Pattern], text: &str| patterns.iter().any(|pattern| pattern.matches(text));
    let admits_path = if *is_whole_path {
        specification.admits_path(path, by_default) && !any(&specification.except_paths, path)
    } else {
        let filter = &specification.filter;
        let is_taken = if filter.is_empty() { by_default } else { filter.iter().any(|it| it.may_match_from(path)) };
        let whole_segments = path.rsplit_once('/').map_or("", |(segments, _)| segments);
        is_taken && !any(&specification.except, whole_segments)
    };
    let namespaces = &specification.namespaces;
    admits_path
        && (methods.is_empty() || methods.iter().any(|method| !specification.except_methods.contains(method)))
        && name.as_ref().is_none_or(|name| !any(&specification.except_names, name))
        && class.is_none_or(|class| {
            namespaces.is_empty() || namespaces.iter().any(|namespace| format!("{class}\\").starts_with(namespace))
        })
        && module.as_ref().is_none_or(|module| specification.admits_module(module))
}
