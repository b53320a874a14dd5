//! Any docblock, on a class, a property and an action, is read by every dialect, with each problem in its file.

#![no_main]

use oa_annotations::{Context, Endpoint, Options};
use oa_api::{Application, Diagnostic, Handler, Kind, Method, Operation, Route, Schema};
use oa_php::{Location, Name, Project, Type};

const FILE: &str = "Shelf.php";

struct OneRoute([Route; 1]);

impl Application for OneRoute {
    fn routes(&self) -> &[Route] {
        &self.0
    }

    fn diagnostics(&self) -> Vec<Diagnostic> {
        Vec::new()
    }

    fn describe(&self, _: usize) -> Operation {
        Operation::default()
    }

    fn schema_of(&self, _: &Type, _: Option<Name>, _: Location) -> Schema {
        Kind::String.into()
    }
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    let doc = format!("/** {} */", text.replace("*/", ""));
    let source = format!("<?php {doc} class Shelf {{ {doc} public ?int $id; {doc} function show(int $id) {{}} }}");
    let project = Project::in_memory(&[(FILE, &source)], &[]);
    let Some(function) = project.class("Shelf".into()).and_then(|class| class.decl.methods.first().cloned()) else {
        return;
    };
    let route = Route {
        method: Method::Post,
        path: "/api/shelves/{id}".to_owned(),
        shorter_paths: Vec::new(),
        variables: Vec::new(),
        domain: None,
        name: None,
        middleware: Vec::new(),
        origin: function.location,
        handler: Some(Handler { class: Some("Shelf".into()), function }),
        action: String::new(),
        is_api: true,
        module: None,
    };
    let (application, options) = (OneRoute([route.clone()]), Options::default());
    let context = Context::new(&project, &application, &options);
    let declared = oa_annotations::declare(&[FILE.to_owned()], &context);
    let mut endpoint = Endpoint::new(route, Operation::default());
    oa_annotations::annotate(&mut endpoint, &context);
    let mut problems = declared.diagnostics.iter().chain(&endpoint.operation.diagnostics);
    assert!(problems.all(|problem| problem.location.is_some_and(|location| location.file == FILE)));
});
