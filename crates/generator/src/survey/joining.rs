//! Finds the routes that a declared operation is about. One that is about none stands by itself.

mod rivals;

use std::sync::Arc;

use oa_annotations::DeclaredOperation;
use oa_api::{Code, Diagnostic, Json, Method, PathVariable, Route, template};
use oa_php::{Location, Name};
use rustc_hash::FxHashMap;

use self::rivals::Placement;
use super::Entry;

#[derive(Default)]
struct Routes {
    by_function: FxHashMap<(Location, Name), Vec<usize>>,
    by_class: FxHashMap<Name, Vec<usize>>,
    by_path: FxHashMap<(Method, String), usize>,
}

pub(super) fn join(entries: &mut Vec<Entry>, declared: Vec<DeclaredOperation>, diagnostics: &mut Vec<Diagnostic>) {
    if declared.is_empty() {
        return;
    }
    let routes = Routes::of(entries);
    let placements = rivals::settle(&declared, &routes, entries, diagnostics);
    for (mut operation, placement) in declared.into_iter().zip(placements) {
        let mut subjects = match placement {
            Placement::AsWritten => routes.subjects(&operation, entries),
            Placement::Nowhere => continue,
            Placement::OwnRoutes { routes, keeps_id } => {
                operation.path = None;
                if let Some(Json::Object(fields)) = operation.written.as_mut().map(|it| &mut Arc::make_mut(it).value) {
                    fields.retain(|field, _| keeps_id || field != "operationId");
                }
                routes
            }
        };
        if subjects.is_empty() {
            let Some(route) = standalone_route(&operation) else {
                diagnostics.push(
                    Diagnostic::warning(Code::InvalidAnnotation, "this operation is left out: no route leads to it")
                        .at(operation.location)
                        .remedy("give it both a method and a path, as with `@OA-Method GET` and `@OA-Path /invoices`"),
                );
                continue;
            };
            subjects.push(entries.len());
            entries.push(Entry::new(route, None));
        }
        for subject in subjects {
            let entry = &mut entries[subject];
            entry.is_default = true;
            entry.class = entry.class.or(operation.class);
            entry.written.extend(operation.written.clone());
            entry.written_path = operation.path.clone().or(entry.written_path.take());
            entry.annotated_at.push((operation.class, operation.handler.clone()));
        }
    }
}

impl Routes {
    fn of(entries: &[Entry]) -> Self {
        let mut routes = Self::default();
        for (index, Entry { route, class, .. }) in entries.iter().enumerate() {
            routes.by_path.entry((route.method, template::shape(&route.path))).or_insert(index);
            if let Some(handler) = &route.handler {
                routes.by_function.entry((handler.function.location, handler.function.name)).or_default().push(index);
            }
            if let Some(class) = class {
                routes.by_class.entry(*class).or_default().push(index);
            }
        }
        routes
    }

    /// The routes to its code that fit its method and path, or else any route that has both.
    fn subjects(&self, operation: &DeclaredOperation, entries: &[Entry]) -> Vec<usize> {
        let fitting = self.fitting(operation, entries);
        let by_path = || self.by_path.get(&(operation.method?, template::shape(operation.path.as_ref()?)));
        if fitting.is_empty() { Vec::from_iter(by_path().copied()) } else { fitting }
    }

    /// The routes to its code.
    fn own(&self, operation: &DeclaredOperation) -> &[usize] {
        let own = match &operation.handler {
            Some(handler) => self.by_function.get(&(handler.function.location, handler.function.name)),
            None => operation.class.and_then(|class| self.by_class.get(&class)),
        };
        own.map_or(&[], Vec::as_slice)
    }

    fn fitting(&self, operation: &DeclaredOperation, entries: &[Entry]) -> Vec<usize> {
        let has_method = |index: &usize| operation.method.is_none_or(|method| entries[*index].route.method == method);
        let own: Vec<usize> = self.own(operation).iter().copied().filter(has_method).collect();
        let Some(shape) = operation.path.as_deref().map(template::shape) else { return own };
        let whose_shape = |fits: &dyn Fn(&str) -> bool| -> Option<Vec<usize>> {
            let found = own.iter().copied().filter(|index| fits(&template::shape(&entries[*index].route.path)));
            Some(found.collect::<Vec<_>>()).filter(|found| !found.is_empty())
        };
        whose_shape(&|routed| routed == shape)
            // Annotations often leave a prefix such as `/api` to the server's URL.
            .or_else(|| whose_shape(&|routed| routed.ends_with(shape.trim_end_matches('/'))))
            .unwrap_or_default()
    }
}

fn standalone_route(operation: &DeclaredOperation) -> Option<Route> {
    let path = operation.path.clone()?;
    let function = operation.handler.as_ref().map(|handler| handler.function.name);
    Some(Route {
        method: operation.method?,
        variables: template::variables(&path)
            .map(|name| PathVariable { name: name.to_owned(), pattern: None })
            .collect(),
        path,
        shorter_paths: Vec::new(),
        domain: None,
        name: None,
        middleware: Vec::new(),
        handler: operation.handler.clone(),
        action: operation.class.iter().chain(&function).map(Name::as_str).collect::<Vec<_>>().join("@"),
        is_api: true,
        module: None,
        origin: operation.location,
    })
}
