//! A scraper that gives the routes and operations it is handed.

use std::sync::Arc;

use oa_api::{Application, Diagnostic, Handler, Identity, Json, Kind, Method, Operation, Property, Response, Route};
use oa_api::{Schema, Scraper, Settings, Status};
use oa_generator::{Analysis, Config, Failure, Generation, Survey};
use oa_php::{Composer, Location, Name, Project, Stubs, Type};
use proptest::test_runner::{Config as Runs, RngSeed};

/// The route with this name cannot be described.
pub const PANICS: &str = "panics";

#[derive(Clone, Default)]
pub struct Scripted {
    routes: Vec<Route>,
    operations: Vec<Operation>,
    files: Vec<(String, String)>,
}

impl Scripted {
    /// `line` is `GET /path`, perhaps followed by `Class@method`.
    pub fn add(&mut self, line: &str, operation: Operation) -> &mut Route {
        let words: Vec<&str> = line.split(' ').collect();
        self.operations.push(operation);
        self.routes.push(Route {
            method: Method::parse(words[0]).unwrap(),
            path: words[1].to_owned(),
            shorter_paths: Vec::new(),
            variables: Vec::new(),
            domain: None,
            name: None,
            middleware: Vec::new(),
            handler: None,
            action: words.get(2).unwrap_or(&"Closure").to_string(),
            is_api: true,
            module: None,
            origin: Location { file: "routes.php".into(), line: self.operations.len() as u32 },
        });
        self.routes.last_mut().unwrap()
    }

    pub fn file(&mut self, path: &str, text: &str) {
        self.files.push((path.to_owned(), text.to_owned()));
    }

    pub fn generate(&self, config: Config) -> Result<Generation, Failure> {
        let files: Vec<(&str, &str)> = self.files.iter().map(|(path, text)| (&**path, &**text)).collect();
        let analysis = Analysis::run(Survey::with(config, Project::in_memory(&files, &[]), self)?);
        oa_generator::generate(&analysis, &analysis.survey.config.specifications)
    }

    /// The one document of a run with no options, which must have nothing to report.
    pub fn document(&self) -> Json {
        let mut generation = self.generate(Config::new("")).unwrap();
        assert_eq!(generation.diagnostics, []);
        generation.documents.remove(0).value
    }
}

impl Scraper for Scripted {
    fn name(&self) -> &str {
        "scripted"
    }

    fn detect(&self, _: &Composer) -> bool {
        false
    }

    fn stubs(&self) -> Vec<Stubs> {
        Vec::new()
    }

    fn separates_api_routes(&self) -> bool {
        true
    }

    fn scrape(&self, project: Arc<Project>, _: Arc<Settings>) -> Box<dyn Application> {
        let mut application = self.clone();
        for route in &mut application.routes {
            route.handler = route.action.split_once('@').map(|(class, method)| {
                let class = project.class(class.into()).unwrap();
                let function = class.decl.methods.iter().find(|function| function.name == method).unwrap().clone();
                Handler { class: Some(class.name), function }
            });
        }
        Box::new(application)
    }
}

impl Application for Scripted {
    fn routes(&self) -> &[Route] {
        &self.routes
    }

    fn diagnostics(&self) -> Vec<Diagnostic> {
        Vec::new()
    }

    fn describe(&self, route: usize) -> Operation {
        assert_ne!(self.routes[route].name.as_deref(), Some(PANICS), "as scripted");
        self.operations[route].clone()
    }

    fn schema_of(&self, ty: &Type, _: Option<Name>, _: Location) -> Schema {
        match ty {
            Type::Int { .. } => integer(),
            Type::List(item) | Type::Array { value: item, .. } => {
                Schema::list_of(self.schema_of(item, None, Location::default()))
            }
            Type::Named { resolved, .. } => shape(resolved, [("id", integer())]),
            _ => string(),
        }
    }
}

pub fn integer() -> Schema {
    Kind::Integer.into()
}

pub fn string() -> Schema {
    Kind::String.into()
}

/// A key that ends in `?` is optional.
pub fn object<'a>(fields: impl IntoIterator<Item = (&'a str, Schema)>) -> Schema {
    let field =
        |(key, schema): (&str, _)| (key.trim_end_matches('?').to_owned(), Property::new(schema, !key.ends_with('?')));
    Schema::object(fields.into_iter().map(field))
}

pub fn shape<'a>(class: &str, fields: impl IntoIterator<Item = (&'a str, Schema)>) -> Schema {
    Schema { identity: Some(Identity::of_class(class.into())), ..object(fields) }
}

pub fn responding(status: u16, schema: Schema) -> Operation {
    let response = Response { content: [("application/json".to_owned(), schema)].into(), ..Response::default() };
    Operation { responses: [(Status::Code(status), response)].into(), ..Operation::default() }
}

pub fn returning(schema: Schema) -> Operation {
    responding(200, schema)
}

pub fn result_of<'a>(document: &'a Json, path: &str) -> &'a Json {
    &document["paths"][path]["get"]["responses"]["200"]["content"]["application/json"]["schema"]
}

pub fn keys(value: &Json) -> Vec<&str> {
    value.as_object().into_iter().flatten().map(|(key, _)| key.as_str()).collect()
}

pub fn seeded(cases: u32) -> Runs {
    Runs { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Runs::default() }
}
