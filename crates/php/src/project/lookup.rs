//! From a name to its declaration: by composer's rules, then in stubs and `vendor/`, and last by searching.

use std::sync::{Arc, OnceLock};

use rustc_hash::{FxHashMap, FxHashSet};

use super::autoload::Autoload;
use super::cache::Cache;
use super::index::{Index, Symbol};
use super::vendor::Vendor;
use super::{Project, paths};
use crate::ast::{Class, File, Function, StmtKind};
use crate::syntax::Outline;
use crate::{Name, short_name};

/// Folders that hold much PHP and no code that an application's own would use. Only the last search skips them.
const FOLDERS_WITHOUT_CODE: [&str; 17] = [
    "assets",
    "cache",
    "docs",
    "lang",
    "locale",
    "locales",
    "logs",
    "migrations",
    "public",
    "resources",
    "runtime",
    "storage",
    "templates",
    "test",
    "tests",
    "translations",
    "views",
];

/// Each is built when a lookup first gets as far as needing it.
#[derive(Default)]
pub struct Indexes {
    classmap: OnceLock<Index<Name>>,
    autoload_files: OnceLock<Index<Name>>,
    vendor: OnceLock<Vendor>,
    vendor_files: OnceLock<Index<Name>>,
    searched_files: OnceLock<Vec<String>>,
    /// By each dot-separated part of a file's name, in lower case.
    files_by_stem: OnceLock<FxHashMap<String, Vec<usize>>>,
    /// The files that do not look like one class each. All files, if there is no autoload section.
    loose_files: OnceLock<Index<Name>>,
    /// By folder, and whether all its files are in the index or only the loose ones.
    folders: Cache<(String, bool), Arc<Index<Name>>>,
}

impl Project {
    /// Where a stub and a project's function inside `if (!function_exists(...))` have the same name, the stub wins.
    pub fn function(&self, name: Name) -> Option<Arc<Function>> {
        self.functions.get_or_insert_with(name, || {
            let name = name.unrooted();
            let symbol = Symbol::Function(name);
            let declared_in =
                |file: &File| file.functions.iter().find(|function| function.name.folded() == name.folded()).cloned();
            let file = self.file_declaring(symbol)?;
            let function = declared_in(&file)?;
            let stub = self.stub_declaring(symbol).filter(|_| is_conditional(&file, &function));
            stub.and_then(|stub| declared_in(&stub)).or(Some(function))
        })
    }

    /// A `const` or `define` outside any class: its file, and its index in [`File::constants`].
    pub fn constant(&self, name: Name) -> Option<(Arc<File>, usize)> {
        self.constants.get_or_insert_with(name, || {
            let name = name.unrooted();
            let file = self.file_declaring(Symbol::Constant(name))?;
            let index = file.constants.iter().position(|constant| constant.name == name)?;
            Some((file, index))
        })
    }

    fn file_declaring(&self, symbol: Symbol) -> Option<Arc<File>> {
        let vendor_files =
            || self.indexes.vendor_files.get_or_init(|| self.index_with_requires(&self.vendor().autoload.files));
        (self.stub_overriding(symbol))
            .or_else(|| self.indexed(self.autoloaded_files(), symbol))
            .or_else(|| self.stub_declaring(symbol))
            .or_else(|| self.indexed(vendor_files(), symbol))
            .or_else(|| match self.autoload.candidates(&symbol.name()).next() {
                // Each unqualified call in a namespace asks for such a name, nearly always in vain.
                Some(_) if symbol.name().contains('\\') => self.beside_its_namespace(symbol),
                _ => self.indexed(self.loose_files(), symbol),
            })
    }

    pub(super) fn declaration(&self, name: Name) -> Option<Arc<Class>> {
        self.declarations.get_or_insert_with(name, || {
            let name = name.unrooted();
            let symbol = Symbol::Class(name);
            let in_index = |index: &Index<Name>| class_in(&*self.indexed(index, symbol)?, name);
            let classmap = || self.index(self.php_files(self.autoload.classmap.iter().map(String::as_str)));
            (self.stub_overriding(symbol).and_then(|stub| class_in(&stub, name)))
                .or_else(|| self.by_convention(&self.autoload, name))
                .or_else(|| in_index(self.indexes.classmap.get_or_init(classmap)))
                .or_else(|| in_index(self.autoloaded_files()))
                .or_else(|| class_in(&*self.stub_declaring(symbol)?, name))
                .or_else(|| self.by_convention(&self.vendor().autoload, name))
                .or_else(|| class_in(&*self.file(&self.vendor().mapped_class(&self.files, &name)?)?, name))
                .or_else(|| self.by_file_name(name))
                .or_else(|| class_in(&*self.beside_its_namespace(symbol)?, name))
                .or_else(|| in_index(self.loose_files()))
        })
    }

    fn by_convention(&self, autoload: &Autoload, name: Name) -> Option<Arc<Class>> {
        autoload
            .candidates(&name)
            .find_map(|(folder, path)| class_in(&*self.file(&self.files.find_ignoring_case(folder, &path)?)?, name))
    }

    /// A class in a file of its own name, in a place that composer.json does not tell.
    fn by_file_name(&self, name: Name) -> Option<Arc<Class>> {
        let files = self.searched_files();
        let by_stem = self.indexes.files_by_stem.get_or_init(|| {
            let mut by_stem = FxHashMap::<_, Vec<_>>::default();
            for (position, path) in files.iter().enumerate() {
                for part in paths::file_name(path).rsplit('.').skip(1) {
                    by_stem.entry(part.to_ascii_lowercase()).or_default().push(position);
                }
            }
            by_stem
        });
        let short = short_name(&name).to_ascii_lowercase();
        let stems = [Some(&*short), short.rsplit_once('_').map(|(_, last)| last)];
        let mut candidates =
            stems.into_iter().filter_map(|stem| by_stem.get(stem?)).flatten().map(|position| &files[*position]);
        candidates.find_map(|path| {
            let outline = Outline::of(&self.files.read(path)?);
            outline.classes.iter().find(|class| class.folded() == name.folded())?;
            class_in(&*self.file(path)?, name)
        })
    }

    /// The file that declares a name, in the folder where a class of that name would be.
    fn beside_its_namespace(&self, symbol: Symbol) -> Option<Arc<File>> {
        let is_class = matches!(symbol, Symbol::Class(_));
        self.autoload.candidates(&symbol.name()).find_map(|(base, path)| {
            let folder = self.files.find_ignoring_case(base, paths::folder(&path))?;
            let index = self.indexes.folders.get_or_insert_with((folder.clone(), is_class), || {
                let entries = self.files.entries(&folder);
                let files = entries.iter().map(|entry| paths::join(&folder, &entry.name));
                Arc::new(self.index(files.filter(|path| paths::is_php(path) && (is_class || may_be_loose(path)))))
            });
            self.indexed(&index, symbol)
        })
    }

    fn stub_overriding(&self, symbol: Symbol) -> Option<Arc<File>> {
        Some(self.stubs.overriding(symbol)?.parsed(&self.problems))
    }

    fn stub_declaring(&self, symbol: Symbol) -> Option<Arc<File>> {
        Some(self.stubs.declaring(symbol)?.parsed(&self.problems))
    }

    fn indexed(&self, index: &Index<Name>, symbol: Symbol) -> Option<Arc<File>> {
        self.file(&index.get(symbol)?)
    }

    fn vendor(&self) -> &Vendor {
        self.indexes.vendor.get_or_init(|| Vendor::read(&self.files, &self.vendor_dir))
    }

    fn autoloaded_files(&self) -> &Index<Name> {
        self.indexes.autoload_files.get_or_init(|| self.index_with_requires(&self.autoload.files))
    }

    fn searched_files(&self) -> &[String] {
        self.indexes.searched_files.get_or_init(|| {
            if self.autoload.is_empty() {
                return self.source_files().to_vec();
            }
            let mut files = self.walk("", |folder| !FOLDERS_WITHOUT_CODE.contains(&paths::file_name(folder)));
            files.retain(|path| paths::is_php(path));
            files
        })
    }

    fn loose_files(&self) -> &Index<Name> {
        self.indexes.loose_files.get_or_init(|| {
            let is_loose = |path: &&String| {
                !is_editor_hint(paths::file_name(path)) && (self.autoload.is_empty() || may_be_loose(path))
            };
            self.index(self.searched_files().iter().filter(is_loose))
        })
    }

    fn index(&self, paths: impl IntoIterator<Item = impl AsRef<str>>) -> Index<Name> {
        let mut index = Index::default();
        for path in paths {
            if let Some(text) = self.files.read(path.as_ref()) {
                index.add(Name::from(path.as_ref()), &Outline::of(&text));
            }
        }
        index
    }

    fn index_with_requires(&self, files: &[String]) -> Index<Name> {
        let mut index = Index::default();
        let mut seen = FxHashSet::default();
        let mut pending: Vec<_> = files.iter().rev().map(|path| Name::from(path)).collect();
        while let Some(path) = pending.pop() {
            let Some(text) = seen.insert(path).then(|| self.files.read(&path)).flatten() else { continue };
            let outline = Outline::of(&text);
            index.add(path, &outline);
            let required = outline.requires.iter().rev().map(|required| paths::join(paths::folder(&path), required));
            pending.extend(required.map(|required| Name::from(&paths::normalize(&required))));
        }
        index
    }
}

pub(super) fn class_in(file: &File, name: Name) -> Option<Arc<Class>> {
    file.classes.iter().find(|class| class.name.folded() == name.folded()).cloned()
}

/// Whether a file may be other than one class under its own name.
fn may_be_loose(path: &str) -> bool {
    let mut nearest_names = path.rsplit('/').take(2).map(str::to_ascii_lowercase);
    !paths::file_name(path).starts_with(char::is_uppercase)
        || nearest_names.any(|name| name.contains("helper") || name.contains("function"))
}

/// Generated declarations with empty bodies, which PHP never loads.
fn is_editor_hint(file_name: &str) -> bool {
    file_name.starts_with("_ide_")
}

/// Whether a function stands in an `if`. Declarations leave no statement, so that is an `if` above it with an empty
/// branch, and no other statement between them.
fn is_conditional(file: &File, function: &Function) -> bool {
    let above = file.statements.iter().take_while(|statement| statement.line <= function.location.line).last();
    matches!(above.map(|statement| &statement.kind), Some(StmtKind::If { .. }))
}
