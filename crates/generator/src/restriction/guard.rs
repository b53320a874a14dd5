//! Every restriction is accounted for: it restricted something, or no document reaches it.

use oa_annotations::{AUDIENCES_KEY, AUDIENCES_TAG, Endpoint, is_audience_name};
use oa_api::{Code, Diagnostic, Json, Kind, Method, Route, Schema, Status, template};
use oa_openapi::pointer;
use oa_php::{Location, Name, Problem, ProblemKind, Project, short_name};
use rustc_hash::FxHashSet;

use super::subject::SubjectKind;
use super::{Restriction, Restrictions, plain};
use crate::analysis::Described;
use crate::audience::tags_of;
use crate::document::Header;
use crate::{Failure, Survey};

const WHERE_IT_WORKS: &str = "put it above a route, a controller, an action, a class that is sent or taken, or the \
                              property, array key or rule of a field; or remove it";

/// In any letter case, since each turns the meaning of a list around.
const NEGATIONS: [&str; 7] = ["not", "never", "except", "excluding", "without", "but", "only"];
const FILLERS: &str = "a an and are as at by can for from hidden if in is it may no nor of on or see sees that the \
                       this to unless visible when with";

pub(super) fn problem(place: Location, message: impl Into<String>) -> Diagnostic {
    Diagnostic::warning(Code::UnaccountedTag, message).at(place)
}

/// The error for a name that the config's `customers` lacks, if it lists any.
pub(crate) fn unknown_customer(name: &str, customers: &[String]) -> Option<Failure> {
    let is_unknown = !customers.is_empty() && !customers.iter().any(|known| known == name);
    is_unknown.then(|| Failure::unknown("customer", name, customers.iter().map(String::as_str)))
}

fn unknown_name(name: &str, survey: &Survey, place: Option<Location>) -> Option<Diagnostic> {
    let Failure { message, remedy, .. } = unknown_customer(name, &survey.config.customers)?;
    Some(Diagnostic { location: place, remedy, ..Diagnostic::error(Code::UnknownCustomer, message) })
}

/// Each pattern under `partial-tags` must match a route.
pub(super) fn check_rules(survey: &Survey) -> Vec<Diagnostic> {
    let routes = || survey.application.routes().iter().chain(survey.entries.iter().map(|entry| &entry.route));
    let mut problems = Vec::new();
    for rule in &survey.config.audience_rules {
        problems.extend(unknown_name(&rule.tag, survey, Some(rule.origin)));
        let parts = rule.parts();
        let unmet =
            parts.iter().filter(|(_, part)| !routes().any(|route| part.matches(route))).map(|(text, _)| text.as_str());
        for text in unmet.chain(parts.is_empty().then_some("the rule")) {
            let problem = problem(rule.origin, format!("{text} of the partial tag `{}` matches no route", rule.tag));
            problems.push(problem.remedy("`oa-gen scrape --filter /` lists each route's path, name and middleware"));
        }
    }
    problems
}

/// `reaches` has the tagged files behind each operation.
pub(super) fn check_tags(
    restrictions: &Restrictions,
    survey: &Survey,
    described: &[Described],
    reaches: &[FxHashSet<Name>],
) -> Vec<Diagnostic> {
    let project = &*survey.project;
    let unparsed: Vec<&Name> = restrictions.by_file.keys().filter(|it| project.parsed_file(**it).is_none()).collect();
    unparsed.iter().for_each(|file| drop(project.file(file)));
    let mut syntax_errors = project.problems();
    syntax_errors.retain(|problem| problem.kind == ProblemKind::Syntax);
    let mut problems = missing_parents(restrictions, project, described);
    for (file, in_file) in &restrictions.by_file {
        let reading = described.iter().zip(reaches).filter(|(_, files)| files.contains(file));
        let guard = Guard {
            survey,
            was_parsed: !unparsed.contains(&file),
            endpoints: reading.map(|(described, _)| &described.endpoint).collect(),
            syntax_errors: syntax_errors.iter().filter(|error| error.location.file == *file).collect(),
        };
        problems.extend(in_file.iter().filter_map(|restriction| guard.check(restriction)));
    }
    problems
}

/// For the tags of one file.
struct Guard<'a> {
    survey: &'a Survey,
    was_parsed: bool,
    /// Those that read the file.
    endpoints: Vec<&'a Endpoint>,
    syntax_errors: Vec<&'a Problem>,
}

impl Guard<'_> {
    fn check(&self, restriction: &Restriction) -> Option<Diagnostic> {
        let Restriction { place, subject, .. } = restriction;
        let is_used = restriction.is_on_operations() || restriction.is_on_component() || restriction.is_on_fields();
        if !is_used && self.syntax_errors.is_empty() && !self.is_reached(restriction) {
            return None;
        }
        if let Some(written) = &restriction.misspelling {
            let problem = problem(*place, format!("`{written}` gives no partial tags"));
            return Some(problem.remedy(format!("write it as `{AUDIENCES_TAG} NAME`, in a comment")));
        }
        if let Some(problem) = self.check_names(restriction) {
            return Some(problem);
        }
        let is_declaration = !matches!(subject.kind, SubjectKind::Code | SubjectKind::Key);
        let stands_between = |error: &&&Problem| !is_used || (!is_declaration && restriction.covers(error.location));
        if let Some(error) = self.syntax_errors.iter().find(stands_between) {
            let problem = problem(*place, "a syntax error hides what this partial tag restricts");
            return Some(problem.related(error.location, error.message.clone()).remedy("mend the syntax error"));
        }
        if self.is_only_for_its_audience(restriction) {
            return None;
        }
        if !is_used {
            let problem = problem(*place, "this partial tag restricts nothing").remedy(WHERE_IT_WORKS);
            return (!self.is_key_left_out(restriction)).then_some(problem);
        }
        let is_whole = subject.has_exit && self.restricts_response(restriction);
        (subject.kind == SubjectKind::Code && !is_whole && (subject.has_imports || self.shares_success(restriction)))
            .then(|| {
                problem(*place, "this partial tag does not reach what its code takes from elsewhere").remedy(
                    "tag those routes or fields where they are written, and move this tag to what is written here",
                )
            })
    }

    fn check_names(&self, restriction: &Restriction) -> Option<Diagnostic> {
        let Restriction { place, names, .. } = restriction;
        let is_prose = |name: &&String| {
            let is_word = NEGATIONS.contains(&name.to_lowercase().as_str()) || FILLERS.split(' ').any(|it| it == *name);
            !is_audience_name(name) || (is_word && names.len() > 1 && !self.survey.config.customers.contains(name))
        };
        let message = match names.iter().find(is_prose) {
            Some(word) => format!("a partial tag lists names, and `{word}` is not one"),
            None if names.is_empty() => format!("`{AUDIENCES_TAG}` names no tag"),
            None => return names.iter().find_map(|name| unknown_name(name, self.survey, Some(*place))),
        };
        Some(problem(*place, message).remedy("list only those who may see it, and put any remark on a line of its own"))
    }

    fn is_reached(&self, restriction: &Restriction) -> bool {
        if !self.was_parsed {
            return false;
        }
        let (project, file) = (&self.survey.project, restriction.place.file);
        let Some(function) = &restriction.subject.function else {
            let is_here = |route: &Route| route.origin.file == file;
            let is_included =
                restriction.subject.class.is_none() && project.source_files().binary_search(&file.to_string()).is_err();
            return !self.endpoints.is_empty()
                || is_included
                || self.survey.application.routes().iter().any(is_here)
                || self.survey.components.iter().any(|component| component.location.file == file);
        };
        let place = Location { file, line: *function.lines.start() };
        let is_action = |it: &&Endpoint| it.route.handler.as_ref().is_some_and(|it| it.function.location == place);
        let Some(parsed) = project.file(&file) else { return true };
        let mut functions = parsed.functions.iter().chain(parsed.classes.iter().flat_map(|class| &class.methods));
        match functions.find(|it| it.location == place).and_then(|it| it.body.as_ref()) {
            Some(body) => body.is_parsed() || self.endpoints.iter().any(is_action),
            None => !self.endpoints.is_empty() || restriction.subject.class.is_none(),
        }
    }

    /// Only those whom the tag names can see the operations that read its file.
    fn is_only_for_its_audience(&self, restriction: &Restriction) -> bool {
        let is_narrower = |it: &&Endpoint| {
            !it.audiences.is_empty() && it.audiences.iter().all(|name| restriction.names.contains(name))
        };
        let has_routes = self.survey.application.routes().iter().any(|it| it.origin.file == restriction.place.file);
        !restriction.is_on_operations()
            && !has_routes
            && !self.endpoints.is_empty()
            && self.endpoints.iter().all(is_narrower)
    }

    /// The fields beside it are documented and it is not, as with a relation that no action loads.
    fn is_key_left_out(&self, restriction: &Restriction) -> bool {
        let subject = &restriction.subject;
        let (mut has_sibling, mut has_namesake) = (false, false);
        for endpoint in self.endpoints.iter().filter(|_| subject.kind == SubjectKind::Key) {
            let mut visit = |name: &str, origin: Option<Location>| {
                has_sibling |=
                    origin.is_some_and(|it| it.file == restriction.place.file && subject.is_in_function_at(it));
                has_namesake |= subject.has_key(&plain(name));
            };
            endpoint.operation.parameters.iter().for_each(|parameter| visit(&parameter.name, parameter.origin));
            endpoint.operation.schemas().for_each(|schema| each_field(schema, &mut visit));
            has_namesake |= !endpoint.written.is_empty()
                && endpoint.written.iter().any(|fragment| {
                    let text = plain(&fragment.value.to_string());
                    subject.keys.iter().any(|key| text.contains(key))
                });
        }
        has_sibling && !has_namesake
    }

    fn restricts_response(&self, restriction: &Restriction) -> bool {
        let mut all = self.endpoints.iter().flat_map(|endpoint| &endpoint.restricted);
        all.any(|it| {
            it.place == restriction.place && it.path.is_empty() && matches!(it.part, oa_annotations::Part::Response(_))
        })
    }

    /// It holds one of several `return`s of a status, and none of that status's fields is restricted by it.
    fn shares_success(&self, restriction: &Restriction) -> bool {
        let is_shared = |endpoint: &&Endpoint| {
            let mut successes = endpoint.operation.responses.range(Status::Code(200)..Status::Code(300));
            successes.any(|(status, response)| {
                let is_restricted = |it: &oa_annotations::Restricted| {
                    it.place == restriction.place && it.part == oa_annotations::Part::Response(*status)
                };
                response.origins.iter().any(|it| restriction.covers(*it))
                    && !endpoint.restricted.iter().any(is_restricted)
            })
        };
        restriction.subject.has_exit && !restriction.is_on_operations() && self.endpoints.iter().any(is_shared)
    }
}

fn each_field(schema: &Schema, visit: &mut dyn FnMut(&str, Option<Location>)) {
    if let Kind::Object(object) = &schema.kind {
        object.properties.iter().for_each(|(name, property)| visit(name, property.origin));
    }
    schema.children().into_iter().for_each(|child| each_field(child, visit));
}

/// A class whose parent is not found may be missing that parent's tag, or one from further up.
fn missing_parents(restrictions: &Restrictions, project: &Project, described: &[Described]) -> Vec<Diagnostic> {
    fn collect(schema: &Schema, classes: &mut FxHashSet<Name>) {
        classes.extend(schema.identity.and_then(|identity| identity.class));
        schema.children().into_iter().for_each(|child| collect(child, classes));
    }
    let is_on_class = |it: &&Restriction| matches!(it.subject.kind, SubjectKind::Class | SubjectKind::Trait);
    let tagged: FxHashSet<&str> =
        restrictions.all().filter(is_on_class).filter_map(|it| Some(short_name(it.subject.class?.as_str()))).collect();
    let mut classes = FxHashSet::default();
    for Described { endpoint, .. } in described.iter().filter(|_| !tagged.is_empty()) {
        classes.extend(endpoint.class.filter(|_| endpoint.audiences.is_empty()));
        endpoint.operation.schemas().for_each(|schema| collect(schema, &mut classes));
    }
    let check = |name: Name| {
        let class = project.class(name).filter(|_| restrictions.of_class(project, name).is_none())?;
        let may_have_tag = |base: &&Name| project.owns_namespace_of(base) || tagged.contains(short_name(base));
        let missing = class
            .ancestors()
            .iter()
            .chain(class.traits())
            .filter(may_have_tag)
            .find(|it| project.class(**it).is_none())?;
        let message = format!("`{name}` may inherit a partial tag from `{missing}`, which is not found");
        Some(
            problem(class.decl.location, message)
                .remedy("put that class where composer.json's `autoload` finds it, or tag this one"),
        )
    };
    classes.into_iter().filter_map(check).collect()
}

/// The tags that are written in OpenAPI's own terms: those of the header, of blocks and of other tools' annotations.
pub(crate) fn check_header(header: &Header, survey: &Survey) -> Vec<Diagnostic> {
    let mut problems = Vec::new();
    let mut check = |value: &Json, locate: &dyn Fn(&str) -> Option<Location>| {
        crate::audience::each_tagged(value, &mut |at, tagged| {
            let (place, names) = (locate(&pointer::join(at, AUDIENCES_KEY)), tags_of(tagged));
            problems.extend(names.iter().find_map(|name| unknown_name(name, survey, place)));
            let is_prose = names.len() > 1 && names.iter().any(|it| NEGATIONS.contains(&it.to_lowercase().as_str()));
            if names.is_empty() || is_prose {
                let problem = problem(place.unwrap_or_default(), format!("`{AUDIENCES_KEY}` must be a list of names"));
                problems.push(problem.remedy("list only those who may see it"));
            }
        });
    };
    check(header.value(), &|at| header.locate(at));
    let of_components =
        survey.components.iter().flat_map(|it| &it.sources).chain(&survey.document_sources).map(|it| &it.1);
    for fragment in survey.entries.iter().flat_map(|entry| &entry.written).map(|it| &**it).chain(of_components) {
        check(&fragment.value, &|at| Some(fragment.locate(at)));
    }
    problems.extend(header.locate(&format!("/{AUDIENCES_KEY}")).map(|place| {
        problem(place, "this partial tag restricts nothing").remedy("put it on a path, an operation or a schema")
    }));
    problems.extend(stray_paths(header, survey));
    problems
}

/// A tag on a path that no route has, and that describes no operation itself, was meant for another path.
fn stray_paths(header: &Header, survey: &Survey) -> Vec<Diagnostic> {
    let routes = survey.application.routes().iter().chain(survey.entries.iter().map(|entry| &entry.route));
    let routed: FxHashSet<_> = routes
        .flat_map(|it| {
            std::iter::once(&it.path).chain(&it.shorter_paths).map(|path| (it.method, template::shape(path)))
        })
        .collect();
    let mut problems = Vec::new();
    for (path, item) in header.value()["paths"].as_object().into_iter().flatten() {
        let exists = |method: Method| {
            routed.contains(&(method, template::shape(path))) || item[method.key()].get("responses").is_some()
        };
        let at = pointer::join("/paths", path);
        let operations = Method::ALL.into_iter().filter(|it| !exists(*it)).map(|it| pointer::join(&at, it.key()));
        let whole = (!Method::ALL.into_iter().any(exists) && item.get("$ref").is_none()).then(|| at.clone());
        for place in operations.chain(whole).filter_map(|at| header.locate(&pointer::join(&at, AUDIENCES_KEY))) {
            let problem = problem(place, format!("this partial tag restricts nothing: `{path}` has no such route"));
            problems.push(problem.remedy("spell the path and the method as `oa-gen scrape` lists them"));
        }
    }
    problems
}
