//! The frameworks that are understood. No other module names one.

use oa_api::Scraper;
use oa_php::Composer;

use crate::Failure;

/// In the order of detection.
static FRAMEWORKS: &[&dyn Scraper] = &[&oa_laravel::LARAVEL, &oa_slim::SLIM];

static NO_FRAMEWORK: &dyn Scraper = &oa_infer::NO_FRAMEWORK;

/// The scraper of this name, or without one, that of the framework which composer.json requires.
pub(crate) fn choose(name: Option<&str>, composer: &Composer) -> Result<&'static dyn Scraper, Failure> {
    let all = || FRAMEWORKS.iter().copied().chain([NO_FRAMEWORK]);
    match name {
        None => Ok(FRAMEWORKS.iter().copied().find(|scraper| scraper.detect(composer)).unwrap_or(NO_FRAMEWORK)),
        Some(name) => all()
            .find(|scraper| scraper.name().eq_ignore_ascii_case(name))
            .ok_or_else(|| Failure::unknown("scraper", name, all().map(Scraper::name))),
    }
}

pub(crate) fn names() -> Vec<&'static str> {
    FRAMEWORKS.iter().copied().chain([NO_FRAMEWORK]).map(Scraper::name).collect()
}

pub(crate) fn is_framework(name: &str) -> bool {
    name != NO_FRAMEWORK.name()
}

pub(crate) fn is_vendor_of_framework(vendor: &str) -> bool {
    matches!(vendor, "laravel" | "symfony" | "slim" | "yiisoft" | "chevere")
}

/// Where the framework's own development server listens.
pub(crate) fn development_url(scraper: &str) -> &'static str {
    if matches!(scraper, "slim" | "yii2") { "http://localhost:8080" } else { "http://localhost:8000" }
}
