//! `@OA-Partial-Tags`, from the text of the project to the operations and fields that each one restricts.
//!
//! Tags are found by searching text (`scan`), and what each stands on is read from tokens (`subject`). So a tag that
//! the parser or the evaluator drops is still known. It is then matched with what analysis found, by place and by name
//! (`operations`, `fields`, `copies`). Two checks keep a mistake from being published: `guard` reports each tag that a
//! document reaches and that restricted nothing, and `leaks` searches a finished document for words that only hidden
//! code holds.

mod copies;
mod fields;
mod guard;
mod leaks;
mod listing;
mod operations;
mod scan;
mod subject;
mod tokens;

use std::collections::BTreeSet;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};

use oa_annotations::Restricted;
use oa_api::{Diagnostic, Schema};
use oa_php::{Location, Name, Project, Reads, paths};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

pub(crate) use self::guard::{check_header, unknown_customer};
pub(crate) use self::listing::of_endpoint as visibilities_of;
pub use self::listing::{Visibility, visibilities};
use self::subject::{Subject, SubjectKind};
use crate::Survey;
use crate::analysis::Described;

pub(crate) struct Restriction {
    pub place: Location,
    /// Who may see its subject.
    pub names: Vec<String>,
    /// How the tag is written, where that is not the right way.
    misspelling: Option<String>,
    subject: Subject,
    /// It stands on a route, an action or a controller, and so says nothing of single fields.
    is_on_operations: AtomicBool,
    is_on_component: AtomicBool,
    is_on_fields: AtomicBool,
}

#[derive(Default)]
pub(crate) struct Restrictions {
    /// In the order of the text.
    by_file: FxHashMap<Name, Vec<Restriction>>,
    scanned: BTreeSet<String>,
    /// As warnings. They are errors for a run that writes a partial document.
    pub unaccounted: Vec<Diagnostic>,
    /// Those inside the declared components, each with the name of its component.
    on_components: Vec<(String, Restricted)>,
    public_words: OnceLock<leaks::Words>,
}

impl Restriction {
    fn is_on_operations(&self) -> bool {
        self.is_on_operations.load(Ordering::Relaxed)
    }

    fn is_on_component(&self) -> bool {
        self.is_on_component.load(Ordering::Relaxed)
    }

    fn is_on_fields(&self) -> bool {
        self.is_on_fields.load(Ordering::Relaxed)
    }

    fn covers(&self, place: Location) -> bool {
        self.place.file == place.file && self.subject.lines.contains(&place.line)
    }
}

impl Restrictions {
    /// Searches the project's own files, and all others that have been read, unless it has searched them before.
    pub fn scan(&mut self, project: &Project) {
        let opened = project.opened_files().into_iter().filter(|path| paths::is_php(path));
        let mut paths: Vec<String> = project.source_files().iter().cloned().chain(opened).collect();
        paths.retain(|path| self.scanned.insert(path.clone()));
        let in_file = |path: &String| {
            let found = scan::restrictions(path, &project.read(path)?);
            (!found.is_empty()).then(|| (Name::from(path), found))
        };
        self.by_file.par_extend(paths.par_iter().filter_map(in_file));
    }

    pub fn is_empty(&self) -> bool {
        self.by_file.is_empty()
    }

    /// Gives each operation, field and component its audiences, and finds the tags that are left over.
    pub fn apply(&mut self, survey: &mut Survey, described: &mut [Described], published: &mut [Schema]) {
        let mut problems = operations::restrict(self, survey, described);
        problems.extend(guard::check_rules(survey));
        if !self.is_empty() {
            let sources = copies::Sources::new(&survey.project);
            let reaches: Vec<_> = described.par_iter().map(|it| self.files_behind(it, &survey.project)).collect();
            (described.par_iter_mut().zip(&reaches))
                .for_each(|(it, files)| fields::restrict_operation(self, &sources, &mut it.endpoint, files));
            self.on_components = fields::restrict_components(self, &sources, &mut survey.components, published);
            problems.extend(guard::check_tags(self, survey, described, &reaches));
        }
        self.unaccounted = problems;
    }

    fn all(&self) -> impl Iterator<Item = &Restriction> {
        self.by_file.values().flatten()
    }

    /// Those that are spelt right and name somebody.
    fn in_file(&self, file: Name) -> impl DoubleEndedIterator<Item = &Restriction> {
        self.by_file.get(&file).into_iter().flatten().filter(|it| it.misspelling.is_none() && !it.names.is_empty())
    }

    /// Those on or in a class, then in its parents, interfaces and traits.
    fn in_lineage(&self, project: &Project, class: Name) -> Vec<&Restriction> {
        let Some(class) = (!self.is_empty()).then(|| project.class(class)).flatten() else { return Vec::new() };
        let bases = class.ancestors().iter().chain(class.traits()).filter_map(|name| project.class(*name));
        let own = |class: std::sync::Arc<oa_php::ClassInfo>| {
            self.in_file(class.decl.location.file).filter(move |it| it.subject.class == Some(class.name))
        };
        std::iter::once(class.clone()).chain(bases).flat_map(own).collect()
    }

    /// The tag of the class, or else of its nearest parent or interface that has one.
    pub fn of_class(&self, project: &Project, class: Name) -> Option<&Restriction> {
        self.in_lineage(project, class).into_iter().find(|it| it.subject.kind == SubjectKind::Class)
    }

    /// The tagged files whose code an operation may have run.
    fn files_behind(&self, described: &Described, project: &Project) -> FxHashSet<Name> {
        let route = &described.endpoint.route;
        let action = route.handler.iter().map(|handler| handler.function.location.file);
        let mut files: FxHashSet<Name> = Reads::files(&described.reads).iter().copied().chain(action).collect();
        let parsed: Vec<_> = files.iter().filter_map(|file| project.parsed_file(*file)).collect();
        let classes = parsed.iter().flat_map(|file| &file.classes).filter(|class| !class.location.is_stub());
        for class in classes.map(|class| project.link(class)) {
            let bases = class.ancestors().iter().chain(class.traits()).filter_map(|name| project.class(*name));
            files.extend(bases.map(|base| base.decl.location.file));
        }
        files.retain(|file| self.by_file.contains_key(file));
        files
    }
}

/// A name as it is compared: `runningCost` and `running_cost` are one field.
fn plain(name: &str) -> String {
    name.chars().filter(|letter| letter.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter: char| !letter.is_alphanumeric() && letter != '_').filter(|word| !word.is_empty())
}
