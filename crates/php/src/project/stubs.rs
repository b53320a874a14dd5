//! PHP that stands in for code that the project does not hold.

use std::borrow::Cow;
use std::path::Path;
use std::sync::{Arc, OnceLock};

use include_dir::Dir;

use super::index::{Index, Symbol};
use crate::name::STUB_PREFIX;
use crate::problem::Problems;
use crate::syntax::Outline;
use crate::{Name, ast, decode, lower};

/// Every `*.php` file under a folder. Of two that declare a name, the one given first wins.
#[derive(Clone, Copy)]
pub enum Stubs {
    Embedded(&'static Dir<'static>),
    OnDisk(&'static str),
}

/// The calling crate's `stubs/` folder.
#[cfg(not(live_stubs))]
#[macro_export]
macro_rules! stubs {
    () => {{
        use $crate::include_dir;
        static FOLDER: include_dir::Dir = include_dir::include_dir!("$CARGO_MANIFEST_DIR/stubs");
        $crate::Stubs::Embedded(&FOLDER)
    }};
}

/// Built with `--cfg live_stubs`, an edit to a stub needs no rebuild.
#[cfg(live_stubs)]
#[macro_export]
macro_rules! stubs {
    () => {
        $crate::Stubs::OnDisk(concat!(env!("CARGO_MANIFEST_DIR"), "/stubs"))
    };
}

pub struct Stub {
    path: Name,
    text: Cow<'static, str>,
    parsed: OnceLock<Arc<ast::File>>,
}

impl Stub {
    fn new(name: &str, text: Cow<'static, str>) -> Self {
        let text =
            if text.contains('\r') || text.starts_with('\u{feff}') { decode(text.as_bytes()).into() } else { text };
        Self { path: Name::from(&format!("{STUB_PREFIX}{}", name.replace('\\', "/"))), text, parsed: OnceLock::new() }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn parsed(&self, problems: &Arc<Problems>) -> Arc<ast::File> {
        self.parsed.get_or_init(|| Arc::new(lower::parse_file(self.path, self.text().into(), problems))).clone()
    }
}

#[derive(Default)]
pub struct StubSet {
    /// In order of precedence.
    stubs: Vec<Stub>,
    /// How many of the first are the user's own.
    added: usize,
    index: OnceLock<Index<usize>>,
}

impl StubSet {
    pub fn new(folders: &[Stubs]) -> Self {
        let mut set = Self::default();
        for folder in folders {
            let start = set.stubs.len();
            match folder {
                Stubs::Embedded(folder) => set.add_folder(folder),
                Stubs::OnDisk(folder) => set.read_folder(Path::new(folder), Path::new("")),
            }
            set.stubs[start..].sort_by_key(|stub| stub.path);
        }
        set
    }

    fn add_folder(&mut self, folder: &'static Dir<'static>) {
        for file in folder.files().filter(|file| file.path().extension().is_some_and(|extension| extension == "php")) {
            self.stubs.push(Stub::new(&file.path().to_string_lossy(), String::from_utf8_lossy(file.contents())));
        }
        for inner in folder.dirs() {
            self.add_folder(inner);
        }
    }

    fn read_folder(&mut self, root: &Path, folder: &Path) {
        for entry in std::fs::read_dir(root.join(folder)).into_iter().flatten().flatten() {
            let path = folder.join(entry.file_name());
            match std::fs::read_to_string(entry.path()) {
                Ok(text) => self.stubs.push(Stub::new(&path.to_string_lossy(), text.into())),
                Err(_) => self.read_folder(root, &path),
            }
        }
    }

    pub fn add(&mut self, name: &str, source: String) {
        self.stubs.insert(0, Stub::new(name, source.into()));
        self.added += 1;
        self.index.take();
    }

    /// The most general come first.
    pub fn built_in(&self) -> impl Iterator<Item = &Stub> {
        self.stubs[self.added..].iter().rev()
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> {
        self.stubs.iter().map(Stub::text)
    }

    pub fn at_path(&self, path: &str) -> Option<&Stub> {
        self.stubs.iter().find(|stub| stub.path == path)
    }

    /// A user's stub wins even over the project.
    pub fn overriding(&self, symbol: Symbol) -> Option<&Stub> {
        let added = Some(&self.stubs[..self.added]).filter(|added| !added.is_empty())?;
        self.declaring(symbol).filter(|stub| added.iter().any(|own| own.path == stub.path))
    }

    pub fn declaring(&self, symbol: Symbol) -> Option<&Stub> {
        let index = self.index.get_or_init(|| {
            let mut index = Index::default();
            for (position, stub) in self.stubs.iter().enumerate() {
                index.add(position, &Outline::of(&stub.text));
            }
            index
        });
        index.get(symbol).map(|position| &self.stubs[position])
    }
}
