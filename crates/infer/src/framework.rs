//! A scraper made of stubs.

use std::sync::Arc;

use oa_api::{Application, ClassRule, Scraper, Settings};
use oa_eval::{Hooks, Machine, Runtime, Text, Value, name};
use oa_php::{Composer, Name, Project, Stubs};

use crate::application::Booted;
use crate::obstacles::watch_for_stop;
use crate::{classes, holes};

static STUBS: Stubs = oa_php::stubs!();

pub struct Framework {
    /// As given to `--scraper`.
    pub name: &'static str,
    /// It is detected where composer.json requires one of these, or has it as its `type`.
    pub packages: &'static [&'static str],
    pub signs: Signs,
    /// A stub that extends `OaGen\Http\Framework`.
    pub class: &'static str,
    /// In order of precedence, without PHP's own.
    pub stubs: &'static [Stubs],
    pub separates_api_routes: bool,
    /// Adds the functions that the stubs leave to Rust.
    pub extend: fn(&mut Runtime, &Arc<Settings>),
}

/// What tells a framework that composer.json does not require by name.
pub struct Signs {
    /// Each set is files that its applications have.
    pub files: &'static [&'static [&'static str]],
    /// The JSON pointer of what its packages put in composer.json.
    pub manifest_key: Option<&'static str>,
    /// Packages, or types of package, that are mostly used with it. `*` is any text.
    pub relatives: &'static [&'static str],
}

impl Signs {
    pub const NONE: Self = Self { files: &[], manifest_key: None, relatives: &[] };
}

/// Finds no routes, and so leaves all to annotations.
pub static NO_FRAMEWORK: Framework = Framework {
    name: "annotations",
    packages: &[],
    signs: Signs::NONE,
    class: "OaGen\\Http\\Framework",
    stubs: &[],
    separates_api_routes: false,
    extend: |_, _| {},
};

impl Framework {
    /// `class` is this framework's own, or a stub that extends it.
    pub fn runtime(&self, class: Name, project: Arc<Project>, settings: &Arc<Settings>) -> Runtime {
        let mut runtime = Runtime::new(project, StubHooks { class, rules: settings.classes.clone() });
        runtime.env = settings.env.iter().map(|(name, value)| (Name::from(name), value.into())).collect();
        let overrides = Value::map(settings.config.iter().map(|(key, value)| (key.as_str(), value.into())));
        runtime.define("OaGen\\Http\\configOverrides", move |_, _| overrides.clone());
        let starts = settings.run_time_paths.clone();
        runtime.define("OaGen\\Http\\settledPath", move |machine, args| holes::settled(machine, args.get(0), &starts));
        runtime.define("OaGen\\Http\\knownStart", |_, args| holes::known_start(&holes::spelling(args.get(0))).into());
        runtime.define("OaGen\\Http\\remedyForPath", |_, args| {
            holes::remedy(&holes::spelling(args.get(0))).as_str().into()
        });
        runtime.define("OaGen\\Http\\stopsAt", |machine, args| {
            machine.attempt(|machine| watch_for_stop(machine, |machine| drop(machine.call(args.get(0), [])))).into()
        });
        runtime.define("OaGen\\Http\\passBlockingLayer", |machine, _| crate::backstop::pass_blocking_layer(machine));
        runtime.define("OaGen\\Http\\echoed", |machine, _| echoed(machine));
        runtime.define("OaGen\\Http\\runAutoloadFiles", |machine, _| {
            for path in machine.project().autoload_files() {
                machine.attempt(|machine| machine.run_file_with(&path, Vec::new()));
            }
            Value::Null
        });
        (self.extend)(&mut runtime, settings);
        runtime
    }

    /// Boots the application.
    pub fn open(class: Name, runtime: Runtime, settings: Arc<Settings>) -> Box<dyn Application> {
        Box::new(Booted::new(class, runtime, settings))
    }
}

impl Scraper for Framework {
    fn name(&self) -> &str {
        self.name
    }

    fn detect(&self, composer: &Composer) -> bool {
        self.packages.iter().any(|package| composer.requires(package) || composer.json()["type"] == *package)
    }

    fn stubs(&self) -> Vec<Stubs> {
        self.stubs.iter().copied().chain([STUBS, oa_eval::STUBS]).collect()
    }

    fn separates_api_routes(&self) -> bool {
        self.separates_api_routes
    }

    fn scrape(&self, project: Arc<Project>, settings: Arc<Settings>) -> Box<dyn Application> {
        let class = Name::from(self.class);
        Self::open(class, self.runtime(class, project, &settings), settings)
    }
}

fn echoed(machine: &mut Machine) -> Value {
    let echoes = machine.record.events.iter().filter(|event| event.kind == name!("echo"));
    let printed: Vec<_> = echoes.flat_map(|event| &event.values).flat_map(Value::members).collect();
    let json = Value::union(printed.iter().copied().filter(|text| matches!(text, Value::Str(Text::Json(_)))).cloned());
    match json {
        Value::Never if printed.is_empty() => Value::Null,
        Value::Never => Value::STRING,
        json => json,
    }
}

struct StubHooks {
    class: Name,
    rules: Vec<ClassRule>,
}

impl StubHooks {
    fn ask(&self, machine: &mut Machine, question: Name, subject: Value) -> Option<Value> {
        let answer = machine.attempt(|machine| machine.call_static(self.class, question, [subject]));
        (!answer.is_null() && !answer.is_never()).then_some(answer)
    }
}

impl Hooks for StubHooks {
    fn inject(&self, machine: &mut Machine, class: Name) -> Option<Value> {
        self.ask(machine, name!("inject"), class.into())
    }

    fn implement(&self, machine: &mut Machine, class: Name) -> Option<Value> {
        self.ask(machine, name!("implement"), class.into())
    }

    fn proxy(&self, machine: &mut Machine, class: Name) -> Option<Value> {
        self.ask(machine, name!("proxy"), class.into())
    }

    fn serialize(&self, machine: &mut Machine, object: &Value) -> Option<Value> {
        let plain = object.as_object()?;
        classes::redirected(machine, plain, &self.rules)
            .or_else(|| self.ask(machine, name!("serialize"), object.clone()))
            .or_else(|| classes::declared_fields(machine, plain, &self.rules))
    }
}
