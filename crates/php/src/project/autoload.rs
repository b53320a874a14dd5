//! Composer's `autoload` section: where a class would be.

use serde_json::Value;

use super::paths;
use crate::Composer;

#[derive(Debug, Default)]
pub struct Autoload {
    /// Namespace prefix and folder, the longest prefix first.
    psr4: Vec<(String, String)>,
    psr0: Vec<(String, String)>,
    pub classmap: Vec<String>,
    pub files: Vec<String>,
}

impl Autoload {
    /// `base` is the folder of the package that the section belongs to.
    pub fn of(section: &Value, base: &str) -> Self {
        let mut autoload = Self::default();
        autoload.add(section, base);
        autoload
    }

    pub fn add(&mut self, section: &Value, base: &str) {
        let paths_in = |value: &Value| -> Vec<String> {
            let listed = value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice);
            listed.iter().filter_map(Value::as_str).map(|path| paths::normalize(&paths::join(base, path))).collect()
        };
        for (key, rules) in [("psr-4", &mut self.psr4), ("psr-0", &mut self.psr0)] {
            for (prefix, folders) in section[key].as_object().into_iter().flatten() {
                rules.extend(
                    paths_in(folders).into_iter().map(|folder| (prefix.trim_start_matches('\\').to_owned(), folder)),
                );
            }
            rules.sort_by_key(|(prefix, _)| std::cmp::Reverse(prefix.len()));
        }
        self.classmap.extend(paths_in(&section["classmap"]));
        self.files.extend(paths_in(&section["files"]));
    }

    pub fn is_empty(&self) -> bool {
        self.paths().next().is_none()
    }

    pub fn paths(&self) -> impl Iterator<Item = &str> {
        let folders = self.psr4.iter().chain(&self.psr0).map(|(_, folder)| folder);
        folders.chain(&self.classmap).chain(&self.files).map(String::as_str)
    }

    pub fn names_namespace_of(&self, class: &str) -> bool {
        self.psr4.iter().chain(&self.psr0).any(|(prefix, _)| !prefix.is_empty() && class.starts_with(prefix))
    }

    /// Each folder that PSR-4 or PSR-0 names for a class, with the file's path under it.
    pub fn candidates<'a>(&'a self, class: &'a str) -> impl Iterator<Item = (&'a str, String)> {
        let after = |prefix: &str| {
            class
                .split_at_checked(prefix.len())
                .filter(|(start, _)| start.eq_ignore_ascii_case(prefix))
                .map(|(_, rest)| rest)
        };
        let psr4 =
            self.psr4.iter().filter_map(move |(prefix, folder)| Some((&**folder, after(prefix)?.replace('\\', "/"))));
        let psr0 = self.psr0.iter().filter(move |(prefix, _)| after(prefix).is_some()).map(|(_, folder)| {
            let (namespace, name) = class.rsplit_once('\\').unwrap_or(("", class));
            (&**folder, paths::join(&namespace.replace('\\', "/"), &name.replace('_', "/")))
        });
        psr4.chain(psr0).map(|(folder, stem)| (folder, stem + ".php"))
    }
}

pub fn vendor_dir(composer: &Composer) -> String {
    paths::normalize(composer.json()["config"]["vendor-dir"].as_str().unwrap_or("vendor"))
}

/// The places that a manifest makes part of the project, wherever they are.
pub fn named_paths(composer: &Composer) -> Vec<String> {
    let json = composer.json();
    let mut autoload = Autoload::of(&json["autoload"], "");
    autoload.add(&json["autoload-dev"], "");
    let repositories = &json["repositories"];
    let keyed = repositories.as_object().into_iter().flat_map(|repositories| repositories.values());
    let local =
        repositories.as_array().into_iter().flatten().chain(keyed).filter(|repository| repository["type"] == "path");
    let before_wildcard = |path: &str| path.split_once('*').map_or(path, |(start, _)| paths::folder(start)).to_owned();
    let named = autoload.paths().chain(local.filter_map(|repository| repository["url"].as_str()));
    named.map(before_wildcard).chain([vendor_dir(composer)]).collect()
}
