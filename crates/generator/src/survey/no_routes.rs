//! Why there is nothing to document, or why the router gave nothing.

use std::collections::BTreeSet;
use std::path::Path;

use oa_api::{Code, Diagnostic};
use oa_php::{Composer, Location, paths};
use regex::Regex;

use super::{Entry, Survey};
use crate::Failure;
use crate::scrapers::{self, Evidence, unsupported};

const CUSTOM_SCRAPER: &str = "describe its router in a custom scraper (docs/custom-scrapers.md), \
                              or put `@OA-Method` and `@OA-Path` on each action";

const RUN_ON_APPLICATION: &str = "run oa-gen on an application that has it installed";

struct Reason {
    text: String,
    place: Option<Location>,
    remedy: String,
}

impl Reason {
    fn new(text: impl Into<String>, remedy: impl Into<String>) -> Self {
        Self { text: text.into(), place: None, remedy: remedy.into() }
    }
}

impl Survey {
    /// Says what was looked at, and what to try.
    pub fn nothing_found(&self) -> Failure {
        let modules: BTreeSet<_> = self.entries.iter().filter_map(|entry| entry.route.module.as_deref()).collect();
        let misses_all = |wanted: &Regex| !modules.iter().any(|module| wanted.is_match(module));
        if !modules.is_empty()
            && self.config.specifications.iter().all(|it| it.modules.as_ref().is_some_and(misses_all))
        {
            let names = Vec::from_iter(modules).join(", ");
            return Failure::new("no module has such a name").remedy(format!("choose among {names}"));
        }
        if let Some(Entry { route, .. }) = self.entries.first() {
            return Failure::new(format!("no route is chosen, of {} found", self.entries.len())).remedy(format!(
                "`oa-gen scrape --filter /` lists them all, such as `{} {}`; choose with `--filter`, `--except` and \
                 `--specification`",
                route.method, route.path
            ));
        }
        let root = self.config.root.join("").display().to_string();
        let root = if matches!(root.as_str(), "" | "./") { "the working folder" } else { &root };
        let chosen = self.sign.as_ref().map(|sign| format!(", chosen because {sign},")).unwrap_or_default();
        let opening = format!("the `{}` scraper{chosen} found no routes in {root}", self.scraper);
        let Some(Reason { text, place, remedy }) = self.reason() else {
            return Failure::new(format!("{opening}, {}", self.contents())).remedy(self.general_remedy());
        };
        let failure = Failure::new(format!("{opening}: {text}")).remedy(remedy);
        match place {
            Some(place) => failure.at(&self.config.root.join(place.file.as_str()), place.line),
            None => failure,
        }
    }

    pub(super) fn has_only_annotations(&self) -> bool {
        let is_annotated = !self.entries.is_empty() || !self.components.is_empty() || !self.document.is_null();
        is_annotated && self.application.routes().is_empty()
    }

    /// The document then lacks every route that nobody annotated, and all that the code says.
    pub(super) fn unread_router(&self) -> Option<Diagnostic> {
        (scrapers::is_framework(&self.scraper) && self.has_only_annotations()).then_some(())?;
        let opening = format!("the `{}` scraper found no routes, so only what is annotated is written", self.scraper);
        let settle = "if the annotations are enough, use `--scraper annotations`";
        let warning = |message: String| Diagnostic::warning(Code::UnresolvedRoute, message);
        Some(match self.reason() {
            Some(Reason { text, place, remedy }) => Diagnostic {
                location: place,
                ..warning(format!("{opening}: {text}")).remedy(format!("{remedy}; {settle}"))
            },
            None => warning(opening).remedy(settle),
        })
    }

    fn reason(&self) -> Option<Reason> {
        if self.config.custom_scraper.is_some() {
            return self.obstacle();
        }
        if unsupported::uses_api_platform(self.project.composer()) {
            let remedy = "it writes its own OpenAPI with the console command `api:openapi:export`, which `oa-gen \
                          validate`, `diff` and `convert` read; other routes can go in a custom scraper";
            return Some(Reason::new("they are made by API Platform, which has no scraper", remedy));
        }
        if !scrapers::is_framework(&self.scraper) {
            return self.unsupported_framework().or_else(|| self.inner_project());
        }
        match (self.library_type(), self.obstacle()) {
            (Some(kind), Some(obstacle)) => Some(Reason {
                text: format!("it is a {kind}, whose routes an application imports, and {}", obstacle.text),
                remedy: format!("{RUN_ON_APPLICATION}, or {}", obstacle.remedy),
                ..obstacle
            }),
            (Some(kind), None) => {
                Some(Reason::new(format!("it is a {kind}, whose routes an application imports"), RUN_ON_APPLICATION))
            }
            (None, obstacle) if self.sign.is_some() => {
                self.unsupported_framework().or(obstacle).or_else(|| self.inner_project())
            }
            (None, obstacle) => obstacle.or_else(|| self.unsupported_framework()),
        }
    }

    fn obstacle(&self) -> Option<Reason> {
        let Diagnostic { message, location, remedy, .. } = self.application.obstacle()?;
        Some(Reason { text: message, place: location, remedy: remedy.unwrap_or_default() })
    }

    fn unsupported_framework(&self) -> Option<Reason> {
        let name = unsupported::of(&self.project)?;
        Some(Reason::new(format!("it is built on {name}, which has no scraper"), CUSTOM_SCRAPER))
    }

    fn library_type(&self) -> Option<String> {
        let kind = self.project.composer().json()["type"].as_str()?;
        let is_library = ["library", "bundle", "extension", "package", "module"].iter().any(|it| kind.ends_with(it));
        is_library.then(|| if kind == "library" { kind.to_owned() } else { format!("library (`{kind}`)") })
    }

    /// A repository may keep its application one or two folders down.
    fn inner_project(&self) -> Option<Reason> {
        let folders_in = |parent: &str| {
            let names = self.project.list(parent).into_iter();
            let own = names.filter(|name| !name.starts_with('.') && !matches!(&**name, "vendor" | "node_modules"));
            own.map(|name| paths::join(parent, &name)).filter(|path| self.project.is_dir(path)).collect::<Vec<_>>()
        };
        let mut folders = folders_in("");
        folders.extend(folders.iter().flat_map(|folder| folders_in(folder)).collect::<Vec<_>>());
        folders.retain(|folder| {
            self.project.is_file(&paths::join(folder, "composer.json"))
                && is_application(&self.project.root().join(folder))
        });
        let shown = |folder: &String| self.config.root.join(folder).display().to_string();
        let remedy = format!("give its folder as the root, as in `oa-gen generate {}`", shown(folders.first()?));
        Some(Reason::new(format!("there is an application in `{}`", folders.join("`, and in `")), remedy))
    }

    fn contents(&self) -> String {
        let files = self.project.source_files().len();
        let files = format!("{files} PHP file{}", if files == 1 { "" } else { "s" });
        let has_manifest = self.project.composer().json().as_object().is_some_and(|json| !json.is_empty());
        match has_manifest {
            true => format!("whose composer.json autoloads {files}"),
            false => format!("which has {files} and no composer.json"),
        }
    }

    fn general_remedy(&self) -> String {
        if self.config.custom_scraper.is_some() {
            "give it a rule under `routes`, and mend any warning above".to_owned()
        } else if self.sign.is_some() {
            format!(
                "if it is a library, {RUN_ON_APPLICATION}; if it is not built on {}, {CUSTOM_SCRAPER}",
                self.scraper
            )
        } else if scrapers::is_framework(&self.scraper) {
            let vendor = if self.project.is_dir("vendor") {
                ""
            } else {
                "; routes that a package declares need `composer install`"
            };
            format!(
                "check that this is the root of the {} application, and mend any warning above{vendor}",
                self.scraper
            )
        } else {
            format!("give the folder that holds composer.json, name the framework with `--scraper`, {CUSTOM_SCRAPER}")
        }
    }
}

fn is_application(folder: &Path) -> bool {
    let detections = Composer::read(&folder.join("composer.json")).map(|composer| scrapers::detect(folder, &composer));
    detections.is_ok_and(|found| found.iter().any(|it| it.evidence == Evidence::Application))
}
