//! The frameworks that are understood. No other module names one.

use oa_api::Scraper;
use oa_php::Composer;

use crate::Failure;

/// In the order of detection.
static FRAMEWORKS: &[&dyn Scraper] = &[];

static NO_FRAMEWORK: &dyn Scraper = &stand_in::PlainScraper;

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

pub(crate) fn is_framework(name: &str) -> bool {
    name != NO_FRAMEWORK.name()
}

mod stand_in {
    use std::sync::Arc;

    use oa_api::{Application, Diagnostic, Kind, Operation, Route, Schema, Scraper, Settings};
    use oa_php::{Composer, Location, Name, Project, Stubs, Type};

    pub struct PlainScraper;

    impl Scraper for PlainScraper {
        fn name(&self) -> &str {
            "annotations"
        }

        fn detect(&self, _: &Composer) -> bool {
            false
        }

        fn stubs(&self) -> Vec<Stubs> {
            Vec::new()
        }

        fn scrape(&self, _: Arc<Project>, _: Arc<Settings>) -> Box<dyn Application> {
            Box::new(Self)
        }
    }

    impl Application for PlainScraper {
        fn routes(&self) -> &[Route] {
            &[]
        }

        fn diagnostics(&self) -> Vec<Diagnostic> {
            Vec::new()
        }

        fn describe(&self, _: usize) -> Operation {
            Operation::default()
        }

        fn schema_of(&self, ty: &Type, class: Option<Name>, origin: Location) -> Schema {
            let _ = class;
            match ty {
                Type::Null => Kind::Null.into(),
                Type::Bool(_) => Kind::Boolean.into(),
                Type::Int { .. } => Kind::Integer.into(),
                Type::Float => Kind::Number.into(),
                Type::String => Kind::String.into(),
                Type::List(item) | Type::Array { key: None, value: item, .. } => {
                    Schema::list_of(self.schema_of(item, class, origin))
                }
                Type::Union(members) => Schema::union(members.iter().map(|ty| self.schema_of(ty, class, origin))),
                _ => Schema::unknown("this type is not read", Some(origin)),
            }
        }
    }
}
