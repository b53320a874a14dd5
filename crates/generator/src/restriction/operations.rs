//! Who may see each operation.

use std::sync::atomic::Ordering;

use oa_annotations::{AUDIENCES_KEY, Endpoint, Part, Restricted};
use oa_api::{Diagnostic, Handler, Route};
use oa_php::{Location, Name, Project, short_name};

use super::guard::problem;
use super::subject::SubjectKind;
use super::{Restriction, Restrictions, plain};
use crate::Survey;
use crate::analysis::Described;
use crate::audience::tags_of;

type Code<'a> = (Option<Name>, Option<&'a Handler>);

pub(super) fn restrict(restrictions: &Restrictions, survey: &Survey, described: &mut [Described]) -> Vec<Diagnostic> {
    let project = &*survey.project;
    // A tag on a route that this run leaves out is in its right place too.
    let routes = || survey.application.routes().iter().chain(survey.entries.iter().map(|entry| &entry.route));
    for route in routes().filter(|_| !restrictions.is_empty()) {
        let code = (route.handler.as_ref().and_then(|handler| handler.class), route.handler.as_ref());
        on_code(restrictions, project, &[code]);
        on_route(restrictions, route);
    }
    for entry in survey.entries.iter().filter(|_| !restrictions.is_empty()) {
        let annotated = entry.annotated_at.iter().map(|(class, handler)| (*class, handler.as_ref()));
        on_code(restrictions, project, &annotated.chain([(entry.class, None)]).collect::<Vec<_>>());
    }
    let mut problems = foreign_routes(restrictions, project, &routes().collect::<Vec<_>>());
    for Described { endpoint, annotated_at, .. } in described {
        let annotated = annotated_at.iter().map(|(class, handler)| (*class, handler.as_ref()));
        let places: Vec<Code> =
            std::iter::once((endpoint.class, endpoint.route.handler.as_ref())).chain(annotated).collect();
        let in_code = on_code(restrictions, project, &places);
        // An action may be open to an audience that its class, and so the class's prose, is not.
        if in_code.iter().any(|it| it.names != in_code[0].names) {
            endpoint.tag_details.clear();
        }
        let nearest = in_block(endpoint).or_else(|| in_code.first().map(|it| (it.names.clone(), it.place)));
        let on_route = on_route(restrictions, &endpoint.route).into_iter().map(|it| (it.names.clone(), it.place));
        let mut sources: Vec<_> = nearest.into_iter().chain(on_route).collect();
        if let Some((first, _)) = sources.first() {
            endpoint.audiences = first.clone();
            endpoint.audiences.retain(|name| sources.iter().all(|(names, _)| names.contains(name)));
            if endpoint.audiences.is_empty() {
                endpoint.audiences = first.clone();
                problems.push(contradiction(&endpoint.route, &sources));
            }
        } else {
            let rules = survey.config.audience_rules.iter().filter(|rule| rule.matches(&endpoint.route));
            sources = rules.map(|rule| (vec![rule.tag.clone()], rule.origin)).collect();
            endpoint.audiences = sources.iter().flat_map(|(names, _)| names.clone()).collect();
        }
        let whole = |(_, place)| Restricted::new(Part::Operation, endpoint.audiences.clone(), place);
        endpoint.restricted = sources.into_iter().map(whole).collect();
    }
    problems
}

fn in_block(endpoint: &Endpoint) -> Option<(Vec<String>, Location)> {
    let tagged = endpoint.written.iter().rev().map(|it| (tags_of(&it.value), it)).find(|(tags, _)| !tags.is_empty());
    tagged.map(|(tags, fragment)| (tags, fragment.locate(&format!("/{AUDIENCES_KEY}"))))
}

/// Nearest first: on the action, on what it overrides, on the trait or action class that holds it, on its controller.
fn on_code<'a>(restrictions: &'a Restrictions, project: &Project, places: &[Code]) -> Vec<&'a Restriction> {
    let (mut on_functions, mut on_classes) = (Vec::new(), Vec::new());
    for (class, handler) in places {
        let lineage = class.map(|class| restrictions.in_lineage(project, class)).unwrap_or_default();
        if let Some(Handler { function, .. }) = handler {
            let is_named = |it: &&Restriction| {
                let name = it.subject.function.as_ref().filter(|_| it.subject.kind == SubjectKind::Function);
                name.is_some_and(|own| own.name.eq_ignore_ascii_case(short_name(&function.name)))
            };
            let around = || restrictions.in_file(function.location.file).filter(|it| it.covers(function.location));
            on_functions.extend(around().filter(is_named).chain(lineage.iter().copied().filter(is_named)));
            let is_inherited = |it: &Restriction| lineage.iter().any(|other| std::ptr::eq(*other, it));
            on_classes.extend(around().filter(|it| match it.subject.kind {
                SubjectKind::Class => class.is_some() && !is_inherited(it),
                kind => kind == SubjectKind::Trait,
            }));
        }
        on_classes.extend(lineage.into_iter().filter(|it| it.subject.kind == SubjectKind::Class));
    }
    on_functions.append(&mut on_classes);
    on_functions.iter().for_each(|it| it.is_on_operations.store(true, Ordering::Relaxed));
    on_functions
}

/// On the code that registers the route, and on each group around that.
fn on_route<'a>(restrictions: &'a Restrictions, route: &Route) -> Vec<&'a Restriction> {
    let action = route.handler.as_ref().map(|handler| &handler.function);
    let closure = action.filter(|function| function.name == "{closure}").map(|function| function.location);
    let mut found: Vec<&Restriction> = Vec::new();
    for place in std::iter::once(route.origin).chain(closure) {
        for restriction in restrictions.in_file(place.file).filter(|it| it.covers(place)) {
            let subject = &restriction.subject;
            let is_in_action = closure.is_some_and(|it| it.file == place.file && it.line < *subject.lines.start())
                && subject.is_in_closure;
            let registers = match subject.kind {
                SubjectKind::Code | SubjectKind::Key => !is_in_action,
                // One that holds the action is about that.
                SubjectKind::Function | SubjectKind::Class | SubjectKind::Trait => {
                    closure.is_some() || !action.is_some_and(|action| is_about(restriction, action.location, route))
                }
                _ => false,
            };
            if registers && !found.iter().any(|it| std::ptr::eq(*it, restriction)) {
                restriction.is_on_operations.store(true, Ordering::Relaxed);
                found.push(restriction);
            }
        }
    }
    found
}

/// A route that an attribute or a convention makes has its origin in the controller, or in a parent of that.
fn is_about(restriction: &Restriction, action: Location, route: &Route) -> bool {
    let class = route.handler.as_ref().and_then(|handler| handler.class);
    restriction.place.file == action.file || (class.is_some() && restriction.subject.class == class)
}

/// A tagged group that has another class register routes, which the tag does not cover.
fn foreign_routes(restrictions: &Restrictions, project: &Project, routes: &[&Route]) -> Vec<Diagnostic> {
    let groups = restrictions.all().filter(|it| it.is_on_operations() && it.subject.kind == SubjectKind::Code);
    let check = |group: &Restriction| {
        let is_foreign = |route: &&&Route| {
            let Some(file) = project.parsed_file(route.origin.file).filter(|_| !group.covers(route.origin)) else {
                return false;
            };
            let is_beside_action = route
                .handler
                .as_ref()
                .is_some_and(|it| it.function.location.file == route.origin.file && it.function.name != "{closure}");
            let is_named = |name: Name| group.subject.words.contains(&plain(short_name(&name)));
            let functions = file.functions.iter().chain(file.classes.iter().flat_map(|class| &class.methods));
            let holder = functions.filter(|it| it.location.line <= route.origin.line).max_by_key(|it| it.location.line);
            let is_called = match file.classes.first().filter(|_| route.origin.file != group.place.file) {
                Some(class) => is_named(class.name),
                None => holder.is_some_and(|it| is_named(it.name) && !group.subject.is_in_function_at(it.location)),
            };
            is_called && !is_beside_action && on_route(restrictions, route).is_empty()
        };
        let route = routes.iter().find(is_foreign)?;
        let message = format!("this tag does not reach `{} {}`, which other code registers", route.method, route.path);
        let problem = problem(group.place, message).related(route.origin, "registered here");
        Some(problem.remedy("tag that route too, or its controller"))
    };
    groups.filter_map(check).collect()
}

fn contradiction(route: &Route, sources: &[(Vec<String>, Location)]) -> Diagnostic {
    let message = format!("the tags of `{} {}` have no name in common", route.method, route.path);
    let problem = problem(sources[0].1, message);
    let problem = sources[1..]
        .iter()
        .fold(problem, |it, (names, place)| it.related(*place, format!("only for {}", names.join(" "))));
    problem.remedy("a tag on a route or a group holds besides the others, so list each customer in all of them")
}
