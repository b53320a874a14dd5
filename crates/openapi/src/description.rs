//! A document together with the files it was read from.

use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::{fmt, io};

use rustc_hash::FxHashMap;
use serde::Serialize;
use serde_json::Value;

use crate::references::{self, Location, Origin, Source};
use crate::text::{self, LongNumbers};
use crate::{Finding, Lines, ParseError, Syntax, pointer};

/// Gets the bytes at an `http` or `https` URL, or says why not.
pub type Fetch<'a> = &'a dyn Fn(&str) -> Result<Vec<u8>, String>;

/// Why a document could not be read. Its text names the file, and the line where there is one.
#[derive(Debug, thiserror::Error)]
pub enum LoadError {
    #[error("cannot read {}: {error}", path.display())]
    Read { path: PathBuf, error: io::Error },
    #[error("{}:{}:{}: {}", path.display(), error.line, error.column, error.message)]
    Parse { path: PathBuf, error: ParseError },
    #[error("{}:{line}: {message}", path.display())]
    Reference { path: PathBuf, line: u32, message: String },
}

/// Reads a document, which may be incomplete, and brings in the local files it refers to.
pub fn load(path: &Path) -> Result<Value, LoadError> {
    let mut description = Description::read(path, None)?;
    description.quote_versions();
    match description.bring_in_references(None).into_iter().find(Finding::is_error) {
        Some(Finding { pointer, message, .. }) => {
            let place = description.place(&pointer);
            Err(LoadError::Reference { path: place.file.into(), line: place.line.unwrap_or(1), message })
        }
        None => Ok(description.document),
    }
}

#[derive(Debug)]
pub struct Description {
    pub document: Value,
    /// The syntax of the document's own file.
    pub syntax: Syntax,
    sources: Vec<Source>,
    origins: FxHashMap<String, Origin>,
}

/// Where a value is written.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
pub struct Place<'a> {
    pub file: &'a str,
    pub line: Option<u32>,
    /// Inside `file`.
    pub pointer: String,
    /// All of `file`.
    #[serde(skip)]
    pub text: &'a str,
}

impl fmt::Display for Place<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.file)?;
        self.line.map_or(Ok(()), |line| write!(formatter, ":{line}"))
    }
}

impl Description {
    /// Without a `syntax`, the extension decides, and then the content.
    pub fn read(path: &Path, syntax: Option<Syntax>) -> Result<Self, LoadError> {
        let bytes = std::fs::read(path).map_err(|error| LoadError::Read { path: path.to_owned(), error })?;
        Self::from_bytes(&bytes, path, syntax)
    }

    /// `path` names the document in messages, and its folder is where references start.
    pub fn from_bytes(bytes: &[u8], path: &Path, syntax: Option<Syntax>) -> Result<Self, LoadError> {
        if let Some(line) = oa_text::foreign_line(bytes) {
            let error = ParseError { line, column: 1, message: oa_text::FOREIGN_ENCODING.to_owned() };
            return Err(LoadError::Parse { path: path.to_owned(), error });
        }
        let text = oa_text::decode(bytes);
        let syntax = syntax.or_else(|| Syntax::of_path(path));
        let document =
            crate::parse(&text, syntax).map_err(|error| LoadError::Parse { path: path.to_owned(), error })?;
        let syntax = syntax.unwrap_or_else(|| Syntax::of_text(&text));
        let location = Location::File(path.to_owned());
        let source = Source { name: location.to_string(), location, text, lines: OnceLock::new() };
        Ok(Self { document, syntax, sources: vec![source], origins: FxHashMap::default() })
    }

    /// Makes strings of `openapi` and `info.version` where they are unquoted, so that `1.10` does not become `1.1`.
    pub fn quote_versions(&mut self) {
        text::quote_versions(&mut self.document, &self.sources[0].text);
    }

    /// Replaces references to other files with what they lead to. Each reference that stays is a finding: an error
    /// if it is broken, a warning if it is remote and there is no `fetch`.
    pub fn bring_in_references(&mut self, fetch: Option<Fetch<'_>>) -> Vec<Finding> {
        let (origins, findings) = references::bundle(&mut self.document, &mut self.sources, fetch);
        self.origins.extend(origins.into_iter().map(|origin| (origin.at.clone(), origin)));
        findings
    }

    /// Its own file, and those that references have led to.
    pub fn files(&self) -> impl Iterator<Item = &Path> {
        self.sources.iter().map(|source| source.location.as_path())
    }

    /// Where the value at `pointer` in the document came from.
    pub fn place(&self, pointer: &str) -> Place<'_> {
        let origin = std::iter::successors(Some(pointer), |at| pointer::parent(at)).find_map(|at| self.origins.get(at));
        let (source, pointer) = match origin {
            Some(Origin { at, target }) => (target.source, format!("{}{}", target.pointer, &pointer[at.len()..])),
            None => (0, pointer.to_owned()),
        };
        let Source { name, text, lines, .. } = &self.sources[source];
        Place { file: name, line: lines.get_or_init(|| Lines::new(text)).of(&pointer), pointer, text }
    }

    /// Like [`crate::to_text`], and keeps every digit of numbers that a float cannot hold.
    pub fn to_text(&self, syntax: Syntax) -> String {
        let mut numbers = LongNumbers::default();
        self.sources.iter().for_each(|source| numbers.collect(&source.text));
        text::write(&self.document, syntax, &numbers)
    }
}
