//! A project's route table, joined with the operations that its annotations declare.

mod choosing;
mod ids;
mod joining;
mod lookup;
mod no_routes;
mod omissions;

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use oa_annotations::{Component, Context, Fragment};
use oa_api::{Application, Code, Diagnostic, Handler, Json, Route, Scraper};
use oa_php::{Name, Problem, ProblemKind, Project};

use crate::{Config, Failure, Specification, workers};

pub struct Survey {
    pub config: Config,
    pub project: Arc<Project>,
    pub scraper: String,
    /// The router's routes in order of registration, then those that only annotations declare.
    pub entries: Vec<Entry>,
    pub(crate) application: Box<dyn Application>,
    pub(crate) components: Vec<Component>,
    /// What annotations say of the whole document, or null, and the JSON pointer of each part.
    pub(crate) document: Json,
    pub(crate) document_sources: Vec<(String, Fragment)>,
    /// The scraper tells API routes from others, and found none. Those that return JSON stand in for them.
    pub(crate) chooses_by_json: bool,
    separates_api_routes: bool,
    /// Why the scraper was chosen, where that may be wrong.
    sign: Option<String>,
    found_on_the_way: Vec<Diagnostic>,
}

#[derive(Clone, Debug)]
pub struct Entry {
    pub route: Route,
    /// Whether it is documented where no filter says otherwise.
    pub(crate) is_default: bool,
    /// Its place among the application's routes.
    pub(crate) index: Option<usize>,
    pub(crate) id: Option<String>,
    pub(crate) class: Option<Name>,
    pub(crate) written: Vec<Arc<Fragment>>,
    /// How an annotation spells the path, or the end of it.
    pub(crate) written_path: Option<String>,
    /// The class and function of each declaration about it, which need not be the route's own.
    pub(crate) annotated_at: Vec<(Option<Name>, Option<Handler>)>,
}

impl Survey {
    /// For a scraper that is not one of the built-in ones. `project` has been opened with its stubs.
    pub fn with(config: Config, mut project: Project, scraper: &dyn Scraper) -> Result<Self, Failure> {
        config.is_watched.then(|| project.make_revisable());
        let survey = workers::run(|| workers::guarded(|| Self::scrape(config, Arc::new(project), scraper)));
        survey.map_err(|panic| Failure::internal("the search for routes", &panic))
    }

    fn scrape(config: Config, project: Arc<Project>, scraper: &dyn Scraper) -> Self {
        let is_booting = AtomicBool::new(true);
        let boot = || {
            let application = scraper.scrape(project.clone(), Arc::new(config.settings.clone()));
            is_booting.store(false, Ordering::Relaxed);
            application
        };
        let read = || {
            let files = oa_annotations::annotated_files(&project);
            project.read_ahead(|| is_booting.load(Ordering::Relaxed));
            files
        };
        let (application, files) = rayon::join(boot, read);
        Self::of(config, project, application, &files, (scraper.name().to_owned(), scraper.separates_api_routes()))
    }

    /// The survey after these files were saved, if most of the work can be kept.
    pub(crate) fn revised(self, saved: &[PathBuf]) -> Option<Self> {
        let Self { config, project, mut application, scraper, separates_api_routes, sign, .. } = self;
        let revise = move || {
            application.revise(&project.revision(saved)?).then_some(())?;
            let files = oa_annotations::annotated_files(&project);
            Some(Self { sign, ..Self::of(config, project, application, &files, (scraper, separates_api_routes)) })
        };
        workers::run(|| workers::guarded(revise)).ok().flatten()
    }

    fn of(
        config: Config,
        project: Arc<Project>,
        application: Box<dyn Application>,
        annotated_files: &[String],
        (scraper, separates): (String, bool),
    ) -> Self {
        let context = Context::new(&project, &*application, &config.annotations);
        let declared = oa_annotations::declare(annotated_files, &context);
        let mut entries: Vec<Entry> = Vec::with_capacity(application.routes().len());
        for (index, route) in application.routes().iter().enumerate() {
            let mut entry = Entry { is_default: route.is_api || !separates, ..Entry::new(route.clone(), Some(index)) };
            oa_annotations::reroute(&mut entry.route);
            let module = application.modules().iter().find(|module| route.module.as_ref() == Some(&module.name));
            if let Some(module) = module.filter(|_| entry.route.path != route.path)
                && !oa_openapi::pointer::is_within(&entry.route.path, &module.prefix)
            {
                entry.route.path.insert_str(0, &module.prefix);
            }
            entries.push(entry);
        }
        let chooses_by_json = !entries.is_empty() && !entries.iter().any(|entry| entry.is_default);
        let routed = entries.len();
        let unprefixed = application.omissions().into_iter().flat_map(|omission| omission.unprefixed);
        entries.extend(
            unprefixed.map(|route| Entry { is_default: route.is_api || !separates, ..Entry::new(route, None) }),
        );
        ids::assign(&mut entries, project.has_packages());
        entries.truncate(routed);
        let mut found_on_the_way = declared.diagnostics;
        joining::join(&mut entries, declared.operations, &mut found_on_the_way);
        entries.retain(|entry| !oa_annotations::is_hidden(&entry.route, &context));
        drop(context);
        Self {
            config,
            scraper,
            separates_api_routes: separates,
            sign: None,
            project,
            entries,
            application,
            components: declared.components,
            document: declared.document,
            document_sources: declared.document_sources,
            chooses_by_json,
            found_on_the_way,
        }
    }

    pub fn application(&self) -> &dyn Application {
        &*self.application
    }

    /// Whether the scraper looks for routes, and does not leave all to annotations.
    pub(crate) fn has_router(&self) -> bool {
        crate::scrapers::is_framework(&self.scraper) || self.config.custom_scraper.is_some()
    }

    /// The schemas that annotations declare.
    pub fn components(&self) -> &[Component] {
        &self.components
    }

    /// Whether a specification may document the entry. Only analysis can tell which routes return JSON.
    pub fn is_wanted(&self, entry: &Entry) -> bool {
        let by_default = entry.is_default || self.chooses_by_json;
        self.config.specifications.iter().any(|it: &Specification| it.admits(&entry.route, by_default))
    }

    /// What has gone wrong so far, sorted, without what the config allows.
    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        self.diagnostics_with([])
    }

    pub(crate) fn diagnostics_with(&self, more: impl IntoIterator<Item = Diagnostic>) -> Vec<Diagnostic> {
        let of_files = self.project.problems().into_iter().map(file_warning);
        let of_routes =
            self.application.diagnostics().into_iter().chain(self.wanted_omissions()).chain(self.unread_router());
        let mut all: Vec<_> = of_files.chain(of_routes).chain(self.found_on_the_way.clone()).chain(more).collect();
        for diagnostic in all.iter_mut().filter(|it| self.config.tolerates_invalid && it.code == Code::InvalidDocument)
        {
            diagnostic.severity = oa_api::Severity::Warning;
        }
        // Of the errors, only an invalid document can be allowed: the others would lose or leak something.
        let may_be_allowed =
            |it: &Diagnostic| it.severity != oa_api::Severity::Error || it.code == Code::InvalidDocument;
        all.retain(|diagnostic| !(self.config.allowed.contains(&diagnostic.code) && may_be_allowed(diagnostic)));
        all.sort();
        all.dedup();
        all
    }

    /// Whether the routes are chosen by the scraper's idea of an API, with no option to narrow them.
    pub fn takes_default_routes(&self) -> bool {
        let is_wanted_by_all =
            |entry: &Entry| self.config.specifications.iter().all(|it| it.admits(&entry.route, true));
        self.entries.iter().all(is_wanted_by_all)
    }
}

fn file_warning(Problem { location, kind, message }: Problem) -> Diagnostic {
    let warning = |code| Diagnostic::warning(code, message).at(location);
    match kind {
        ProblemKind::Syntax => warning(Code::SyntaxError),
        ProblemKind::Unreadable => warning(Code::UnreadableFile),
        ProblemKind::OutwardLink => warning(Code::UnreadableFile).remedy(format!(
            "to have it read, name it in composer.json: `\"autoload-dev\": {{\"classmap\": [\"{}\"]}}`",
            location.file
        )),
        ProblemKind::Encoding => warning(Code::UnknownEncoding),
        ProblemKind::Limit => warning(Code::LimitReached),
    }
}

impl Entry {
    fn new(route: Route, index: Option<usize>) -> Self {
        let class = route.handler.as_ref().and_then(|handler| handler.class);
        Self {
            route,
            is_default: true,
            index,
            id: None,
            class,
            written: Vec::new(),
            written_path: None,
            annotated_at: Vec::new(),
        }
    }
}
