//! All that is known about the routes that some specification wants.

use std::collections::BTreeSet;

use oa_annotations::{Context, Endpoint};
use oa_api::{
    ANY_MEDIA_TYPE, Code, Diagnostic, Handler, Kind, Method, Operation, Parameter, Place, Schema, Settings, Status,
    template,
};
use oa_php::{Name, Reads};
use rayon::prelude::*;

use crate::audience::collect_tags;
use crate::restriction::Restrictions;
use crate::{Entry, Failure, Specification, Survey, paths, progress, secrets, workers};

pub struct Analysis {
    pub survey: Survey,
    pub(crate) described: Vec<Described>,
    /// Shapes that the scraper wants in the document even if no operation reaches them.
    pub(crate) published: Vec<Schema>,
    pub(crate) restrictions: Restrictions,
    found_on_the_way: Vec<Diagnostic>,
}

pub(crate) struct Described {
    pub endpoint: Endpoint,
    /// Whether it is documented where no filter says otherwise.
    pub is_default: bool,
    /// Its place among the application's routes.
    index: Option<usize>,
    /// As in [`Entry::annotated_at`].
    pub annotated_at: Vec<(Option<Name>, Option<Handler>)>,
    /// The files that its evaluation read, in a project that has partial tags.
    pub reads: Reads,
}

impl Analysis {
    pub fn run(survey: Survey) -> Self {
        Self::of(survey, Survey::is_wanted)
    }

    /// Describes the routes that a person means by `query`, such as `GET /users/{id}`, whatever the filters say.
    pub fn of_operation(survey: Survey, query: &str) -> Result<Self, Failure> {
        let found: Vec<_> = survey.find(query)?.iter().map(|it| (it.route.method, it.route.path.clone())).collect();
        Ok(Self::of(survey, |_, Entry { route, .. }| found.iter().any(|it| it.0 == route.method && it.1 == route.path)))
    }

    /// Describes only the entries that `wanted` picks.
    pub fn of(mut survey: Survey, wanted: impl Fn(&Survey, &Entry) -> bool + Sync) -> Self {
        let mut found_on_the_way = Vec::new();
        let mut restrictions = Restrictions::default();
        let (mut described, published) = workers::run(|| {
            restrictions.scan(&survey.project);
            if !restrictions.is_empty() {
                survey.project.start_tracing();
            }
            let context = Context::new(&survey.project, &*survey.application, &survey.config.annotations);
            let entries: Vec<&Entry> = survey.entries.iter().filter(|entry| wanted(&survey, entry)).collect();
            progress::begin(entries.len());
            let mut described = describe_all(entries, &survey, &context);
            described.retain(|it| !it.endpoint.is_hidden);
            let published = workers::guarded(|| {
                let mut schemas = survey.application.published_schemas();
                schemas.iter_mut().for_each(|it| oa_annotations::annotate_schema(it, &context, &mut found_on_the_way));
                schemas
            });
            (described, published)
        });
        let mut published = published.unwrap_or_else(|panic| {
            found_on_the_way.push(workers::internal_error("the published schemas are left out", &panic));
            Vec::new()
        });
        let endpoints = described.iter_mut().map(|described| &mut described.endpoint).collect();
        oa_annotations::reconcile(endpoints, &mut survey.components, &mut published, &survey.project);
        if let Some(wrapper) = &survey.config.annotations.wrapper
            && survey.project.class(wrapper.class).is_none()
        {
            let message = format!("the wrapper class `{}` is not found", wrapper.class);
            found_on_the_way.push(Diagnostic::error(Code::InvalidAnnotation, message).remedy("give its full name"));
        }
        found_on_the_way.extend(unmet_settings(&survey, &published));
        workers::run(|| {
            restrictions.scan(&survey.project);
            restrictions.apply(&mut survey, &mut described, &mut published);
            let of_operations = described.iter_mut().flat_map(|it| it.endpoint.operation.schemas_mut());
            secrets::withhold(&survey, of_operations.chain(&mut published));
        });
        Self { survey, described, published, restrictions, found_on_the_way }
    }

    pub fn endpoints(&self) -> impl Iterator<Item = &Endpoint> {
        self.described.iter().map(|described| &described.endpoint)
    }

    /// Each with its place among the application's routes, if it has one.
    pub fn endpoints_with_routes(&self) -> impl Iterator<Item = (&Endpoint, Option<usize>)> {
        self.described.iter().map(|described| (&described.endpoint, described.index))
    }

    pub fn endpoints_of<'a>(&'a self, specification: &Specification) -> Vec<&'a Endpoint> {
        let chosen = self.described.iter().filter(|it| specification.admits(&it.endpoint.route, it.is_default));
        let name = specification.name.as_deref().unwrap_or("default");
        let belongs = |it: &&Endpoint| it.specifications.is_empty() || it.specifications.iter().any(|own| own == name);
        chosen.map(|described| &described.endpoint).filter(belongs).collect()
    }

    /// What has gone wrong so far, sorted, without what the config allows.
    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        self.diagnostics_with(Vec::new())
    }

    pub(crate) fn diagnostics_with(&self, more: Vec<Diagnostic>) -> Vec<Diagnostic> {
        let of_operations = self.endpoints().flat_map(|endpoint| &endpoint.operation.diagnostics);
        self.survey.diagnostics_with(of_operations.chain(&self.found_on_the_way).cloned().chain(more))
    }

    /// Every partial tag on these endpoints, on what they hold, and on the declared components.
    pub(crate) fn audience_tags(&self, endpoints: &[&Endpoint]) -> BTreeSet<String> {
        let mut found = BTreeSet::new();
        for endpoint in endpoints {
            let operation = &endpoint.operation;
            found.extend(endpoint.audiences.iter().cloned());
            endpoint.written.iter().for_each(|fragment| collect_tags(&fragment.value, &mut found));
            operation.schemas().for_each(|schema| self.collect_schema_tags(schema, &mut found));
            found.extend(endpoint.restricted.iter().flat_map(|restricted| restricted.audiences.iter().cloned()));
        }
        for component in &self.survey.components {
            found.extend(component.audiences.iter().cloned());
            collect_tags(&component.written, &mut found);
        }
        let fallbacks = self.survey.components.iter().filter_map(|component| component.fallback.as_ref());
        fallbacks.chain(&self.published).for_each(|schema| self.collect_schema_tags(schema, &mut found));
        found
    }

    fn collect_schema_tags(&self, schema: &Schema, found: &mut BTreeSet<String>) {
        if let Some(class) = schema.identity.and_then(|identity| identity.class) {
            found.extend(
                self.restrictions.of_class(&self.survey.project, class).into_iter().flat_map(|it| it.names.clone()),
            );
        }
        if let Kind::Object(object) = &schema.kind {
            found.extend(object.properties.values().flat_map(|property| property.audiences.iter().cloned()));
        }
        schema.written.iter().for_each(|written| collect_tags(written, found));
        schema.children().into_iter().for_each(|child| self.collect_schema_tags(child, found));
    }
}

/// The dumps and tables that the config file names in vain.
fn unmet_settings(survey: &Survey, published: &[Schema]) -> Vec<Diagnostic> {
    let Settings { sql, tables, .. } = &survey.config.settings;
    let dumps = sql.iter().filter(|path| !survey.project.is_file(path)).map(|path| {
        Diagnostic::warning(Code::UnreadableFile, format!("the SQL dump `{path}` is not in the project"))
            .remedy("under `sql`, give its path from the project's root")
    });
    let bare = |table: &str| table.rsplit('.').next().unwrap_or(table).to_lowercase();
    let found: BTreeSet<_> = published.iter().filter_map(|schema| Some(bare(&schema.identity?.key))).collect();
    let tables = tables.iter().filter(|table| *table != "*" && !found.contains(&bare(table))).map(|table| {
        Diagnostic::warning(Code::UnknownTable, format!("no migration or dump makes the table `{table}`"))
            .remedy("correct its name under `tables`, or name a dump under `sql`")
    });
    dumps.chain(tables).collect()
}

/// One operation may cost a hundred times the next, so they are handed out singly. Writes tend to cost the most, and
/// go first so that no thread is left alone with one at the end.
fn describe_all(entries: Vec<&Entry>, survey: &Survey, context: &Context) -> Vec<Described> {
    let mut queue: Vec<_> = entries.into_iter().enumerate().collect();
    queue.sort_by_key(|(_, entry)| entry.route.method == Method::Get);
    let described = queue.into_iter().par_bridge().map(|(place, entry)| (place, describe(entry, survey, context)));
    let mut described: Vec<_> = described.inspect(|_| progress::advance()).collect();
    described.sort_by_cached_key(|(place, _)| *place);
    described.into_iter().map(|(_, described)| described).collect()
}

fn describe(entry: &Entry, survey: &Survey, context: &Context) -> Described {
    let route = &entry.route;
    let lost = |what: &str, panic: String| {
        let problem =
            workers::internal_error(&format!("the {what} of `{} {}` are left out", route.method, route.path), &panic);
        Operation { diagnostics: vec![problem.at(route.origin)], ..Operation::default() }
    };
    let new_endpoint = |operation: Operation| {
        let mut endpoint = Endpoint {
            is_routed: entry.index.is_some(),
            class: entry.class,
            written: entry.written.clone(),
            ..Endpoint::new(route.clone(), operation)
        };
        if !endpoint.is_verbatim() {
            match_path_parameters(&mut endpoint.operation, entry);
        }
        endpoint
    };
    let infer = || entry.index.map(|index| workers::guarded(|| survey.application.describe(index)));
    let (inferred, reads) = survey.project.traced(infer);
    let mut endpoint = new_endpoint(
        inferred.transpose().unwrap_or_else(|it| Some(lost("inputs and results", it))).unwrap_or_default(),
    );
    if let Err(panic) = workers::guarded(|| oa_annotations::annotate(&mut endpoint, context)) {
        // What was inferred goes too, since its partial tags may not have been read.
        endpoint = new_endpoint(lost("details", panic));
    }
    endpoint.operation.id = endpoint.operation.id.take().or_else(|| entry.id.clone());
    if let Some(written) = &entry.written_path {
        paths::adopt_names(&mut endpoint.route.path, &mut endpoint.operation, written);
    }
    let is_default = entry.is_default || (survey.chooses_by_json && may_return_json(&endpoint.operation));
    Described { endpoint, is_default, index: entry.index, annotated_at: entry.annotated_at.clone(), reads }
}

/// Each variable of the path gets a parameter. One of a domain, or of a path that `@alias` replaced, loses its own.
fn match_path_parameters(operation: &mut Operation, entry: &Entry) {
    let variables: Vec<&str> = template::variables(&entry.route.path).collect();
    let parameters = &mut operation.parameters;
    parameters.retain(|parameter| parameter.place != Place::Path || variables.contains(&parameter.name.as_str()));
    for name in variables {
        if !parameters.iter().any(|parameter| parameter.place == Place::Path && parameter.name == name) {
            parameters.push(Parameter {
                name: name.to_owned(),
                place: Place::Path,
                required: true,
                schema: Kind::String.into(),
                doc: None,
                origin: Some(entry.route.origin),
            });
        }
    }
}

fn may_return_json(operation: &Operation) -> bool {
    let successes = operation.responses.iter().filter(|(status, _)| !matches!(status, Status::Code(300..)));
    let mut media_types = successes.flat_map(|(_, response)| response.content.keys());
    media_types.any(|media_type| media_type.contains("json") || media_type == ANY_MEDIA_TYPE)
}
