//! Operations and components that annotations declare, with or without a router.

use std::sync::Arc;

use oa_api::{Code, Diagnostic, Handler, Json, Method, Schema};
use oa_php::{Location, Name, Project};
use rayon::prelude::*;
use regex::RegexBuilder;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::{Context, DIALECTS, Fragment};

#[derive(Debug, Default)]
pub struct Declarations {
    pub operations: Vec<DeclaredOperation>,
    pub components: Vec<Component>,
    /// The rest of an OpenAPI document, such as `info` and `servers`, or null. A header file is merged over it.
    pub document: Json,
    /// What `document` was put together from, each with its JSON pointer there.
    pub document_sources: Vec<(String, Fragment)>,
    pub diagnostics: Vec<Diagnostic>,
    pub(crate) read_files: FxHashSet<Name>,
    /// Those whose component an annotation refers to.
    pub(crate) referred_classes: Vec<Name>,
    /// The places in `operations` of those that swagger-php's annotations declare.
    pub(crate) swagger_operations: Vec<usize>,
    /// Where swagger-php's `Info` annotations stand.
    pub(crate) infos: Vec<Location>,
    /// The component of each class and set of groups that a Nelmio `Model` names.
    pub(crate) models: FxHashMap<(Name, String), String>,
}

/// Without a method or a path it can only add to the routes that lead to its code.
#[derive(Debug)]
pub struct DeclaredOperation {
    pub method: Option<Method>,
    pub path: Option<String>,
    pub class: Option<Name>,
    /// `None` where the annotation stands on the class.
    pub handler: Option<Handler>,
    pub written: Option<Arc<Fragment>>,
    pub location: Location,
}

/// A named schema. Where a scraper finds a shape of the same class, `written` is merged over that.
#[derive(Debug)]
pub struct Component {
    pub name: String,
    pub class: Option<Name>,
    pub written: Json,
    /// What `written` was put together from, each with its JSON pointer there.
    pub sources: Vec<(String, Fragment)>,
    /// What the PHP says of whatever the annotation leaves out, for use where no scraper finds the class.
    pub fallback: Option<Schema>,
    /// The class that a Nelmio `Model` makes it of.
    pub model: Option<Name>,
    /// Who may see it, which the generator finds out. Empty means everyone.
    pub audiences: Vec<String>,
    pub location: Location,
}

/// The source files that hold a dialect's marker. Searching text is far cheaper than parsing it.
pub fn annotated_files(project: &Project) -> Vec<String> {
    let markers: Vec<String> =
        DIALECTS.iter().flat_map(|dialect| dialect.markers()).map(|m| regex::escape(m)).collect();
    let marker = RegexBuilder::new(&markers.join("|")).case_insensitive(true).build().expect("markers are escaped");
    let is_marked = |path: &&String| project.read(path).is_some_and(|text| marker.is_match(&text));
    project.source_files().par_iter().filter(is_marked).cloned().collect()
}

/// Reads the declarations of `files`, and those on the application's handlers, which may be closures.
pub fn declare(files: &[String], context: &Context) -> Declarations {
    let parsed: Vec<_> = files.par_iter().filter_map(|path| context.project.file(path)).collect();
    let mut found = Declarations { read_files: parsed.iter().map(|file| file.path).collect(), ..Default::default() };
    let mut handlers = Vec::new();
    for file in &parsed {
        for class in &file.classes {
            for dialect in DIALECTS {
                dialect.declare_class(class, context, &mut found);
            }
            let methods = class.methods.iter().cloned();
            handlers.extend(methods.map(|function| Handler { class: Some(class.name), function }));
        }
        handlers.extend(file.functions.iter().cloned().map(|function| Handler { class: None, function }));
    }
    handlers.extend(context.application.routes().iter().filter_map(|route| route.handler.clone()));
    let mut seen = FxHashSet::default();
    for handler in handlers.iter().filter(|handler| seen.insert((handler.function.location, handler.function.name))) {
        for dialect in DIALECTS {
            dialect.declare_function(handler, context, &mut found);
        }
    }
    DIALECTS.iter().for_each(|dialect| dialect.finish(context, &mut found));
    found.drop_duplicate_components();
    found
}

impl Declarations {
    fn drop_duplicate_components(&mut self) {
        let mut first = FxHashMap::default();
        self.components.retain(|component| {
            let Some(&earlier) = first.get(&component.name) else {
                first.insert(component.name.clone(), component.location);
                return true;
            };
            self.diagnostics.push(
                Diagnostic::error(
                    Code::DuplicateComponent,
                    format!("component `{}` is declared twice", component.name),
                )
                .at(component.location)
                .related(earlier, "first declared here")
                .remedy("give one of them another name"),
            );
            false
        });
    }
}
