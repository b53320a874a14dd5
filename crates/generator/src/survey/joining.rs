//! Finds the routes that a declared operation is about. One that is about none stands by itself.

use oa_annotations::DeclaredOperation;
use oa_api::{Code, Diagnostic, Method, PathVariable, Route, template};
use oa_php::{Location, Name};
use rustc_hash::FxHashMap;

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
    let mut first: FxHashMap<(Method, String), Location> = FxHashMap::default();
    for operation in declared {
        if let Some((method, path)) = operation.method.zip(operation.path.as_deref()) {
            let earlier = *first.entry((method, template::shape(path))).or_insert(operation.location);
            if earlier != operation.location {
                diagnostics.push(
                    Diagnostic::error(Code::DuplicateRoute, format!("`{method} {path}` is declared twice"))
                        .at(operation.location)
                        .related(earlier, "first declared here")
                        .remedy("remove one of them, or change its method or path"),
                );
                continue;
            }
        }
        let mut subjects = routes.subjects(&operation, entries);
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
        let own = match &operation.handler {
            Some(handler) => self.by_function.get(&(handler.function.location, handler.function.name)),
            None => operation.class.and_then(|class| self.by_class.get(&class)),
        };
        let has_method = |index: &usize| operation.method.is_none_or(|method| entries[*index].route.method == method);
        let own: Vec<usize> = own.into_iter().flatten().copied().filter(has_method).collect();
        let Some(shape) = operation.path.as_deref().map(template::shape) else { return own };
        let whose_shape = |fits: &dyn Fn(&str) -> bool| -> Option<Vec<usize>> {
            let found = own.iter().copied().filter(|index| fits(&template::shape(&entries[*index].route.path)));
            Some(found.collect::<Vec<_>>()).filter(|found| !found.is_empty())
        };
        whose_shape(&|routed| routed == shape)
            // Annotations often leave a prefix such as `/api` to the server's URL.
            .or_else(|| whose_shape(&|routed| routed.ends_with(shape.trim_end_matches('/'))))
            .or_else(|| Some(vec![*self.by_path.get(&(operation.method?, shape.clone()))?]))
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
