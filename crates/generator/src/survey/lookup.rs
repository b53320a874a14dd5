//! Finds the routes that a person means.

use oa_api::{Method, template};

use super::{Entry, Survey};
use crate::{Failure, Pattern};

const MAX_SUGGESTIONS: usize = 3;

impl Survey {
    /// `query` is a path or URL, perhaps after a method, or else a route's name or an operation id.
    pub(crate) fn find(&self, query: &str) -> Result<Vec<&Entry>, Failure> {
        let query = query.trim();
        let split = query.split_once(' ').and_then(|(method, rest)| Some((Method::parse(method)?, rest.trim())));
        let (method, target) = split.map_or((None, query), |(method, rest)| (Some(method), rest));
        let path =
            target.split_once("://").map_or(target, |(_, rest)| rest.find('/').map_or("", |start| &rest[start..]));
        let path = template::shape(&format!(
            "/{}",
            path.replace("?}", "}").split('?').next().unwrap_or_default().trim_matches('/')
        ));
        let any_template = |entry: &Entry, fits: &dyn Fn(&str) -> bool| {
            std::iter::once(&entry.route.path).chain(&entry.route.shorter_paths).any(|template| fits(template))
        };
        let is_filled_in = |template: &str| {
            template.matches('/').count() == path.matches('/').count()
                && Pattern::whole(&template::replace_variables(template, |_| "*".to_owned())).matches(&path)
        };
        let tests: [&dyn Fn(&Entry) -> bool; 3] = [
            &|entry| {
                any_template(entry, &|template| {
                    template::shape(template).trim_end_matches('/') == path.trim_end_matches('/')
                })
            },
            &|entry| [&entry.route.name, &entry.id].iter().any(|name| name.as_deref() == Some(target)),
            &|entry| any_template(entry, &is_filled_in),
        ];
        let candidates =
            || self.entries.iter().filter(|entry| method.is_none_or(|method| entry.route.method == method));
        let found = tests.iter().map(|test| candidates().filter(|entry| test(entry)).collect::<Vec<_>>());
        found.into_iter().find(|found| !found.is_empty()).ok_or_else(|| self.no_such_route(query, &path))
    }

    fn no_such_route(&self, query: &str, path: &str) -> Failure {
        if self.entries.is_empty() {
            return self.nothing_found();
        }
        let mut nearest: Vec<&Entry> = self.entries.iter().collect();
        nearest.sort_by_cached_key(|entry| strsim::levenshtein(&template::shape(&entry.route.path), path));
        let names = nearest.iter().take(MAX_SUGGESTIONS).map(|it| format!("`{} {}`", it.route.method, it.route.path));
        Failure::new(format!("no route matches `{query}`"))
            .remedy(format!("the nearest are {}; `oa-gen scrape` lists all", names.collect::<Vec<_>>().join(", ")))
    }
}
