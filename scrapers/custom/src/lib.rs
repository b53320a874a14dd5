//! Scrapers that users describe in a file.
//!
//! A [`Definition`] is such a file after reading. [`CustomScraper`] puts it on top of a built-in framework, or of plain
//! PHP. Each [`Rule`] finds routes in one way: among the calls that the boot makes, among classes, or in a table. All
//! of them end in `routes`, which hands each route to the framework underneath.

mod application;
mod calls;
mod check;
mod classes;
mod definition;
mod path;
mod registry;
mod routes;
mod template;

use std::sync::{Arc, OnceLock};

use oa_api::{Application, Scraper, Settings};
use oa_eval::{Args, Machine, Value};
use oa_infer::{Framework, NO_FRAMEWORK};
use oa_php::{Composer, Name, Project, Stubs};

pub use self::check::Mistake;
pub use self::classes::{Case, NamePattern};
pub use self::definition::{Callee, Definition, Entry, Fields, Input, ResponseRule, Rule, Source};

static STUBS: Stubs = oa_php::stubs!();

const CLASS: &str = "OaGen\\Custom\\Framework";

pub struct CustomScraper {
    definition: Arc<Definition>,
    base: &'static Framework,
}

impl CustomScraper {
    pub fn new(definition: Arc<Definition>, base: &'static Framework) -> Self {
        Self { definition, base }
    }

    /// Adds the definition's stubs to a project that was opened with [`Scraper::stubs`], and checks its names.
    pub fn prepare(&self, project: &mut Project) -> Result<(), Mistake> {
        let base = format!("<?php namespace OaGen\\Custom; class Base extends \\{} {{}}", self.base.class);
        project.add_stub_source("custom/base.php", base);
        for (name, source) in &self.definition.stubs {
            project.add_stub_source(name, source.clone());
        }
        check::against(&self.definition, project)
    }
}

impl Scraper for CustomScraper {
    fn name(&self) -> &str {
        &self.definition.name
    }

    fn detect(&self, _: &Composer) -> bool {
        false
    }

    fn stubs(&self) -> Vec<Stubs> {
        let shared = self.base.stubs.is_empty().then_some(oa_shared::STUBS);
        [STUBS].into_iter().chain(shared).chain(self.base.stubs()).collect()
    }

    fn separates_api_routes(&self) -> bool {
        self.base.separates_api_routes
    }

    fn scrape(&self, project: Arc<Project>, settings: Arc<Settings>) -> Box<dyn Application> {
        let class = Name::from(CLASS);
        let mut runtime = self.base.runtime(class, project, &settings);
        if self.base.name == NO_FRAMEWORK.name {
            oa_shared::extend(&mut runtime, &settings);
        }
        calls::intercept(&mut runtime, &self.definition);
        let found = Arc::new(OnceLock::new());
        let (definition, findings) = (self.definition.clone(), found.clone());
        runtime.define("OaGen\\Custom\\findRoutes", move |machine, _| {
            findings.get_or_init(|| registry::find_routes(machine, &definition));
            Value::Null
        });
        let definition = self.definition.clone();
        runtime.define("OaGen\\Custom\\describedResponse", move |machine, args| response(machine, args, &definition));
        let inner = Framework::open(class, runtime, settings);
        Box::new(application::Customized::new(inner, found.get().cloned().unwrap_or_default(), &self.definition))
    }
}

fn response(machine: &mut Machine, args: &Args, definition: &Definition) -> Value {
    let object = args.get(0);
    let Some(rule) = definition.responses.iter().find(|rule| machine.is_instance(object, rule.class)) else {
        return Value::Null;
    };
    Value::list([&rule.status, &rule.body, &rule.headers].map(|part| template::fill(machine, part, object)))
}
