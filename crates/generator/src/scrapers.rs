//! The frameworks that are understood. No other module names one.

mod detection;
pub(crate) mod unsupported;

use std::sync::Arc;

use oa_api::Scraper;
use oa_custom::{CustomScraper, Definition, Mistake};
use oa_infer::{Framework, NO_FRAMEWORK};
use oa_php::Project;

pub(crate) use self::detection::{Detection, Evidence, detect};
use crate::Failure;

/// In the order of detection.
static FRAMEWORKS: &[&Framework] =
    &[&oa_laravel::LARAVEL, &oa_slim::SLIM, &oa_yii2::YII2, &oa_symfony::SYMFONY, &oa_chevere::CHEVERE];

pub(crate) fn named(name: &str) -> Result<&'static Framework, Failure> {
    let all = || FRAMEWORKS.iter().copied().chain([&NO_FRAMEWORK]);
    let found = all().find(|scraper| scraper.name.eq_ignore_ascii_case(name));
    found.ok_or_else(|| Failure::unknown("scraper", name, all().map(|scraper| scraper.name)))
}

/// `open` opens the project for a scraper.
pub(crate) fn custom(
    definition: &Arc<Definition>,
    open: impl FnOnce(&dyn Scraper) -> Result<Project, Failure>,
) -> Result<(CustomScraper, Project), Failure> {
    let base = definition.extends.as_deref().map_or(Ok(&NO_FRAMEWORK), named)?;
    let scraper = CustomScraper::new(definition.clone(), base);
    let mut project = open(&scraper)?;
    scraper.prepare(&mut project).map_err(|Mistake { line, what, word, known }| {
        let failure = match &known[..] {
            [] => Failure::new(format!("the project has no {what} `{word}`"))
                .remedy("write it in full: a class with its namespace, a file from the project's root"),
            _ => Failure::unknown(what, &word, known.iter().map(String::as_str)),
        };
        failure.at(&definition.path, line)
    })?;
    Ok((scraper, project))
}

pub(crate) fn names() -> Vec<&'static str> {
    FRAMEWORKS.iter().copied().chain([&NO_FRAMEWORK]).map(|scraper| scraper.name).collect()
}

pub(crate) fn is_framework(name: &str) -> bool {
    FRAMEWORKS.iter().any(|scraper| scraper.name == name)
}

pub(crate) fn is_vendor_of_framework(vendor: &str) -> bool {
    matches!(vendor, "laravel" | "symfony" | "slim" | "yiisoft" | "chevere")
}

/// Where the framework's own development server listens.
pub(crate) fn development_url(scraper: &str) -> &'static str {
    if matches!(scraper, "slim" | "yii2") { "http://localhost:8080" } else { "http://localhost:8000" }
}
