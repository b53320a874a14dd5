//! Taking in edited files, while all that does not depend on them is kept.

use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashSet;

use super::{Project, Reads};
use crate::ast::{Class, File};
use crate::syntax::Outline;
use crate::{ClassInfo, Name, lower};

/// Edits after which each name leads to the same file, and each class has the same ancestors.
pub struct Revision {
    /// Each file as it was, and its new text.
    edits: Vec<(Arc<File>, Arc<str>)>,
    /// Those files, and the files of the classes that inherit from theirs.
    stale: FxHashSet<Name>,
}

impl Revision {
    pub fn affects(&self, reads: &Reads) -> bool {
        reads.files().iter().any(|file| self.stale.contains(file))
    }

    fn edits(&self, file: Name) -> bool {
        self.edits.iter().any(|(old, _)| old.path == file)
    }

    fn changes(&self, class: &ClassInfo) -> bool {
        let mut edited = self.edits.iter().flat_map(|(old, _)| &old.classes);
        self.edits(class.decl.location.file) || edited.any(|base| class.is_a(base.name) || class.uses_trait(base.name))
    }
}

impl Project {
    /// None if the project must be opened anew, as it must for a file that declares functions or constants. `saved` are
    /// spelt as [`Project::consulted`] gives them.
    pub fn revision(&self, saved: &[PathBuf]) -> Option<Revision> {
        let edit = |path: &PathBuf| {
            let path = self.files.normalize(path.strip_prefix(self.root()).ok()?.to_str()?)?;
            let path = Name::from(&path);
            let (outline, old) = (self.outlines.get(&path)?, self.parsed.get(&path)?.get()?.clone()?);
            let text: Arc<str> = self.files.read(&path)?.into();
            let new = lower::parse_file(path, text.clone(), &Arc::default());
            let is_alike =
                *outline == Outline::of(&text) && old.classes.iter().map(head).eq(new.classes.iter().map(head));
            (is_alike && old.functions.is_empty() && old.constants.is_empty()).then_some((old, text))
        };
        let mut revision =
            Revision { edits: saved.iter().map(edit).collect::<Option<_>>()?, stale: FxHashSet::default() };
        let heirs = self.linked.values().into_iter().filter(|class| revision.changes(class));
        let edited = revision.edits.iter().map(|(old, _)| old.path);
        revision.stale = heirs.map(|class| class.decl.location.file).chain(edited).collect();
        revision.stale.iter().all(|file| self.shared_files.get(file).is_none()).then_some(revision)
    }

    /// No lookup may be under way.
    pub fn apply(&self, revision: &Revision) {
        self.declarations.retain(|_, class| !class.as_ref().is_some_and(|it| revision.edits(it.location.file)));
        self.classes.retain(|_, class| !class.as_ref().is_some_and(|it| revision.changes(it)));
        self.linked.retain(|_, class| !revision.changes(class));
        self.parsed.retain(|path, _| !revision.edits(*path));
        for (old, text) in &revision.edits {
            self.problems.forget(old.path);
            let new = Arc::new(lower::parse_file(old.path, text.clone(), &self.problems));
            self.parsed.get_or_insert_with(old.path, || Arc::new(OnceLock::from(Some(new))));
            self.retired.get_or_insert_with(Arc::as_ptr(old).addr(), || old.clone());
        }
    }
}

fn head(class: &Arc<Class>) -> impl PartialEq + use<'_> {
    (class.name, class.kind, class.is_abstract, class.parent, &class.interfaces, &class.traits)
}
