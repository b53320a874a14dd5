//! Which framework a project is built on.

use std::path::Path;

use oa_api::Scraper;
use oa_infer::Framework;
use oa_php::Composer;

use super::{FRAMEWORKS, unsupported};
use crate::Pattern;

pub(crate) struct Detection {
    pub framework: &'static Framework,
    pub evidence: Evidence,
    /// Ends "chosen because".
    pub sign: String,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Evidence {
    /// The framework is required, or the files of its applications are there.
    Application,
    /// The manifest tells the framework how to load the package, which may have no routes.
    Package,
    /// A part of the framework is installed, perhaps only as a library.
    Dependency,
}

/// The likeliest first. There are several only where each is a mere dependency.
pub(crate) fn detect(root: &Path, composer: &Composer) -> Vec<Detection> {
    let by = |evidence: Evidence, sign_of: &dyn Fn(&Framework) -> Option<String>| -> Vec<Detection> {
        FRAMEWORKS
            .iter()
            .filter_map(|&framework| Some(Detection { framework, evidence, sign: sign_of(framework)? }))
            .collect()
    };
    let first = |evidence, sign_of: &dyn Fn(&Framework) -> Option<String>| by(evidence, sign_of).into_iter().next();
    let sure = first(Evidence::Application, &|it| it.detect(composer).then(|| "composer.json requires it".to_owned()))
        .or_else(|| first(Evidence::Application, &|it| application_files(it, root)))
        .or_else(|| first(Evidence::Package, &|it| manifest_key(it, composer)));
    match sure {
        Some(detection) => vec![detection],
        None if unsupported::declared(root, composer).is_some() => Vec::new(),
        None => by(Evidence::Dependency, &|it| locked_package(it, composer).or_else(|| related_package(it, composer))),
    }
}

fn application_files(framework: &Framework, root: &Path) -> Option<String> {
    let files = framework.signs.files.iter().find(|files| files.iter().all(|file| root.join(file).is_file()))?;
    Some(format!("the project has `{}`", files.join("` and `")))
}

fn manifest_key(framework: &Framework, composer: &Composer) -> Option<String> {
    let key = framework.signs.manifest_key.filter(|key| composer.json().pointer(key).is_some())?;
    Some(format!("composer.json has `{}`", key.trim_start_matches('/').replace('/', ".")))
}

fn locked_package(framework: &Framework, composer: &Composer) -> Option<String> {
    let package = framework.packages.iter().find(|package| composer.locks(package))?;
    Some(format!("composer.lock has `{package}`"))
}

fn related_package(framework: &Framework, composer: &Composer) -> Option<String> {
    let is_related = |name: &&str| framework.signs.relatives.iter().any(|it| Pattern::whole(it).matches(name));
    let name = composer.json()["type"].as_str().into_iter().chain(composer.required_packages()).find(is_related)?;
    Some(format!("composer.json names `{name}`"))
}
