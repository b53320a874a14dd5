//! A folder of PHP: its files, and the classes, functions and constants that names lead to.
//!
//! What a name leads to depends on the files alone, never on what was asked before, so threads cannot change it.

mod autoload;
mod cache;
mod files;
mod heirs;
mod ignored;
mod index;
mod linking;
mod links;
mod lookup;
pub mod paths;
mod reads;
mod revision;
mod stubs;
mod vendor;

use std::path::{Path, PathBuf};
use std::sync::atomic::AtomicBool;
use std::sync::{Arc, OnceLock};

pub use cache::Cache;
pub use reads::{Reads, Sharing};
pub use revision::Revision;
pub use stubs::Stubs;

use self::autoload::Autoload;
use self::files::{EntryKind, Files};
use self::stubs::StubSet;
use crate::name::STUB_PREFIX;
use crate::problem::Problems;
use crate::syntax::Outline;
use crate::{ClassInfo, Composer, Name, OpenError, Problem, ast, lower};

/// Paths are relative to the root, with forward slashes. Nothing outside the root and the folders that composer.json
/// names can be read, and no `.env` file.
pub struct Project {
    composer: Composer,
    autoload: Autoload,
    vendor_dir: String,
    files: Files,
    stubs: StubSet,
    problems: Arc<Problems>,
    indexes: lookup::Indexes,
    source_files: OnceLock<Vec<String>>,
    heirs: OnceLock<heirs::Heirs>,
    /// What each folder's `.gitignore` says.
    ignore_rules: Cache<String, Arc<ignore::gitignore::Gitignore>>,
    parsed: Cache<Name, Arc<OnceLock<Option<Arc<ast::File>>>>>,
    declarations: Cache<Name, Option<Arc<ast::Class>>>,
    classes: Cache<Name, Option<Arc<ClassInfo>>>,
    /// By the address of the declaration, which the value keeps alive.
    linked: Cache<usize, Arc<ClassInfo>>,
    functions: Cache<Name, Option<Arc<ast::Function>>>,
    constants: Cache<Name, Option<(Arc<ast::File>, usize)>>,
    is_revisable: bool,
    is_traced: AtomicBool,
    /// Of the parsed files, if it is revisable.
    outlines: Cache<Name, Arc<Outline>>,
    /// See [`Sharing`].
    shared_files: Cache<Name, ()>,
    /// Files from before a revision. They stay, so that no new node has the address under which an old one is known.
    retired: Cache<usize, Arc<ast::File>>,
}

impl Project {
    /// `root` need not have a composer.json.
    pub fn open(root: &Path, stubs: &[Stubs]) -> Result<Self, OpenError> {
        let manifest = root.join("composer.json");
        let composer = if manifest.exists() { Composer::read(&manifest)? } else { Composer::default() };
        Self::on_disk(root, composer, stubs)
    }

    /// The root is the manifest's folder.
    pub fn open_with_composer(composer_json: &Path, stubs: &[Stubs]) -> Result<Self, OpenError> {
        let root = composer_json.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        Self::on_disk(root, Composer::read(composer_json)?, stubs)
    }

    /// A project of the given paths and texts, for tests.
    ///
    /// # Panics
    ///
    /// If a composer.json is among them and is not valid.
    pub fn in_memory(files: &[(&str, &str)], stubs: &[Stubs]) -> Self {
        let problems = Arc::<Problems>::default();
        let files = Files::in_memory(files, problems.clone());
        let composer = files.read("composer.json").map_or_else(Composer::default, |text| {
            let composer = Composer::parse(&text, Path::new("composer.json")).unwrap_or_else(|error| panic!("{error}"));
            composer.with_lock(files.read("composer.lock").unwrap_or_default())
        });
        Self::new(composer, files, stubs, problems)
    }

    fn on_disk(root: &Path, composer: Composer, stubs: &[Stubs]) -> Result<Self, OpenError> {
        let problems = Arc::<Problems>::default();
        let files =
            Files::on_disk(root, &autoload::named_paths(&composer), problems.clone()).map_err(|error| OpenError {
                path: root.to_owned(),
                line: 0,
                message: format!("cannot be opened as a project: {error}"),
                remedy: "Give the folder that holds the project's composer.json or PHP files.".to_owned(),
            })?;
        Ok(Self::new(composer, files, stubs, problems))
    }

    fn new(composer: Composer, files: Files, stubs: &[Stubs], problems: Arc<Problems>) -> Self {
        Self {
            autoload: Autoload::of(&composer.json()["autoload"], ""),
            vendor_dir: autoload::vendor_dir(&composer),
            composer,
            files,
            stubs: StubSet::new(stubs),
            problems,
            indexes: lookup::Indexes::default(),
            source_files: OnceLock::new(),
            heirs: OnceLock::new(),
            ignore_rules: Cache::default(),
            parsed: Cache::default(),
            declarations: Cache::default(),
            classes: Cache::default(),
            linked: Cache::default(),
            functions: Cache::default(),
            constants: Cache::default(),
            is_revisable: false,
            is_traced: AtomicBool::new(false),
            outlines: Cache::default(),
            shared_files: Cache::default(),
            retired: Cache::default(),
        }
    }

    /// Adds a stub that wins over the built-in ones and over the project. Call it before any lookup.
    pub fn add_stub_source(&mut self, name: &str, source: String) {
        self.stubs.add(name, source);
    }

    /// Absolute, with links resolved.
    pub fn root(&self) -> &Path {
        self.files.root()
    }

    /// Whether composer.json says that the project, not a package, would hold this class.
    pub fn owns_namespace_of(&self, class: &str) -> bool {
        self.autoload.names_namespace_of(class)
    }

    /// Whether `composer install` has been run.
    pub fn has_packages(&self) -> bool {
        self.is_dir(&format!("{}/composer", self.vendor_dir))
    }

    pub fn composer(&self) -> &Composer {
        &self.composer
    }

    pub fn file(&self, path: &str) -> Option<Arc<ast::File>> {
        if path.starts_with(STUB_PREFIX) {
            return Some(self.stubs.at_path(path)?.parsed(&self.problems));
        }
        let path = Name::from(&self.files.normalize(path)?);
        self.note(path);
        let parse = || {
            let text = self.files.read(&path)?;
            if self.is_revisable {
                self.outlines.get_or_insert_with(path, || Arc::new(Outline::of(&text)));
            }
            Some(Arc::new(lower::parse_file(path, text.into(), &self.problems)))
        };
        self.parsed.get_or_insert_with(path, Arc::default).get_or_init(parse).clone()
    }

    /// A file that has been parsed already.
    pub fn parsed_file(&self, path: Name) -> Option<Arc<ast::File>> {
        self.parsed.get(&path)?.get()?.clone()
    }

    pub fn stub_texts(&self) -> impl Iterator<Item = &str> {
        self.stubs.texts()
    }

    /// Any text file, decoded.
    pub fn read(&self, path: &str) -> Option<Arc<str>> {
        if path.starts_with(STUB_PREFIX) {
            return Some(self.stubs.at_path(path)?.text().into());
        }
        let path = self.files.normalize(path)?;
        self.is_traced().then(|| self.note(Name::from(&path)));
        Some(self.files.read(&path)?.into())
    }

    pub fn is_file(&self, path: &str) -> bool {
        self.kind(path) == Some(EntryKind::File)
    }

    pub fn is_dir(&self, path: &str) -> bool {
        self.kind(path) == Some(EntryKind::Folder)
    }

    fn kind(&self, path: &str) -> Option<EntryKind> {
        self.files.kind(&self.files.normalize(path)?)
    }

    /// The names in a folder, sorted.
    pub fn list(&self, dir: &str) -> Vec<String> {
        let Some(dir) = self.files.normalize(dir) else { return Vec::new() };
        let entries = self.files.entries(&dir);
        self.files.report_links_in(&dir);
        entries.iter().map(|entry| entry.name.clone()).collect()
    }

    /// The files at any depth of a folder, sorted, without `vendor`, `node_modules` and hidden entries.
    pub fn files_under(&self, dir: &str) -> Vec<String> {
        self.files.normalize(dir).map_or_else(Vec::new, |dir| self.walk(&dir, |_| true))
    }

    fn walk(&self, dir: &str, enters: impl Fn(&str) -> bool) -> Vec<String> {
        self.files.walk(dir, |folder| {
            !matches!(paths::file_name(folder), "vendor" | "node_modules")
                && folder != self.vendor_dir
                && enters(folder)
        })
    }

    /// The PHP files at or under each path, sorted.
    fn php_files<'a>(&self, paths: impl IntoIterator<Item = &'a str>) -> Vec<String> {
        let mut found = Vec::new();
        for path in paths.into_iter().flat_map(|pattern| self.files.expand(pattern)) {
            if self.files.kind(&path) == Some(EntryKind::File) {
                found.push(path);
            } else {
                found.extend(self.walk(&path, |_| true).into_iter().filter(|file| paths::is_php(file)));
            }
        }
        found.sort_unstable();
        found.dedup();
        found
    }

    /// The project's own PHP files: those under composer's `autoload` paths, or all where there are none.
    pub fn source_files(&self) -> &[String] {
        self.source_files.get_or_init(|| {
            if self.autoload.is_empty() { self.php_files([""]) } else { self.php_files(self.autoload.paths()) }
        })
    }

    /// Does work that most analyses need later, for as long as this thread has nothing better to do. It can find
    /// no new problem, so how far it gets never shows.
    pub fn read_ahead(&self, is_idle: impl Fn() -> bool) {
        is_idle().then(|| self.heirs_by_name());
        for stub in self.stubs.built_in().take_while(|_| is_idle()) {
            stub.parsed(&self.problems);
        }
    }

    /// Composer's `autoload.files`.
    pub fn autoload_files(&self) -> Vec<String> {
        self.autoload.files.clone()
    }

    /// Each file that has been read and each folder that has been listed. Only a change to one can change an answer.
    pub fn consulted(&self) -> Vec<PathBuf> {
        self.files.consulted()
    }

    /// The path of each file that has been read.
    pub fn opened_files(&self) -> Vec<String> {
        self.files.opened()
    }

    /// What has gone wrong so far, sorted. Installed packages are not the user's to mend, and are left out.
    pub fn problems(&self) -> Vec<Problem> {
        let vendor = format!("{}/", self.vendor_dir);
        let mut problems = self.problems.sorted();
        problems.retain(|problem| !problem.location.file.starts_with(&vendor));
        problems
    }
}
