//! Opens the project with the scraper that suits it.

use std::path::Path;

use oa_api::Scraper;
use oa_infer::NO_FRAMEWORK;
use oa_php::{Composer, Project};

use super::Survey;
use crate::scrapers::{self, Detection, Evidence};
use crate::{Config, Failure};

impl Survey {
    pub fn run(config: Config) -> Result<Self, Failure> {
        if let Some(definition) = &config.custom_scraper {
            let (scraper, project) = scrapers::custom(definition, |scraper| open(&config, scraper))?;
            return Self::with(config, project, &scraper);
        }
        if let Some(name) = &config.scraper {
            return Self::by(&config, scrapers::named(name)?);
        }
        let manifest = config.composer.clone().unwrap_or_else(|| root_of(&config).join("composer.json"));
        let has_manifest = config.composer.is_some() || manifest.exists();
        let composer = if has_manifest { Composer::read(&manifest)? } else { Composer::default() };
        let detections = scrapers::detect(manifest.parent().unwrap_or(root_of(&config)), &composer);
        match detections.first() {
            None => Self::by(&config, &NO_FRAMEWORK),
            Some(only) if only.evidence == Evidence::Application => Self::by(&config, only.framework),
            Some(only) if only.evidence == Evidence::Package => Self::of_package(&config, only),
            Some(_) => Self::by_dependencies(&config, &detections),
        }
    }

    fn by(config: &Config, scraper: &dyn Scraper) -> Result<Self, Failure> {
        Self::with(config.clone(), open(config, scraper)?, scraper)
    }

    fn by_sign(config: &Config, detection: &Detection) -> Result<Self, Failure> {
        Ok(Self { sign: Some(detection.sign.clone()), ..Self::by(config, detection.framework)? })
    }

    /// A package without routes may still have annotations, and has no router to miss.
    fn of_package(config: &Config, detection: &Detection) -> Result<Self, Failure> {
        let survey = Self::by_sign(config, detection)?;
        if survey.has_only_annotations() { Self::by(config, &NO_FRAMEWORK) } else { Ok(survey) }
    }

    /// A dependency proves little, so annotated operations come first, and then whichever framework finds routes.
    fn by_dependencies(config: &Config, detections: &[Detection]) -> Result<Self, Failure> {
        let plain = Self::by(config, &NO_FRAMEWORK)?;
        if !plain.entries.is_empty() {
            return Ok(plain);
        }
        let mut likeliest = None;
        for detection in detections {
            let survey = Self::by_sign(config, detection)?;
            if !survey.entries.is_empty() {
                return Ok(survey);
            }
            likeliest.get_or_insert(survey);
        }
        Ok(likeliest.filter(|survey| !survey.has_only_annotations()).unwrap_or(plain))
    }
}

fn root_of(config: &Config) -> &Path {
    if config.root.as_os_str().is_empty() { Path::new(".") } else { &config.root }
}

fn open(config: &Config, scraper: &dyn Scraper) -> Result<Project, Failure> {
    Ok(match &config.composer {
        Some(manifest) => Project::open_with_composer(manifest, &scraper.stubs())?,
        None => Project::open(root_of(config), &scraper.stubs())?,
    })
}
