//! Values of a config file that know their line, so that each complaint can point at it.

use std::path::{Path, PathBuf};

use oa_api::Json;
use oa_openapi::{Syntax, pointer};
use oa_php::{Location, Name};

use crate::Failure;

pub(super) struct Source<'a> {
    path: &'a Path,
    kind: &'static str,
    text: String,
    value: Json,
}

#[derive(Clone)]
pub(super) struct Node<'a> {
    pub value: &'a Json,
    pub key: &'a str,
    pointer: String,
    source: &'a Source<'a>,
}

impl<'a> Source<'a> {
    /// `kind` is how messages name the file.
    pub fn read(path: &'a Path, kind: &'static str) -> Result<Self, Failure> {
        let bytes = std::fs::read(path).map_err(|error| {
            Failure::new(format!("cannot read {kind} {}: {error}", path.display())).remedy("check the path")
        })?;
        if let Some(line) = oa_php::foreign_line(&bytes) {
            return Err(Failure::new(format!("{kind} cannot be read: {}", oa_php::FOREIGN_ENCODING)).at(path, line));
        }
        let text = oa_php::decode(&bytes);
        let value =
            if text.trim().is_empty() { Ok(Json::Null) } else { oa_openapi::parse(&text, Syntax::of_path(path)) };
        let value = value
            .map_err(|error| Failure::new(format!("{kind} cannot be read: {}", error.message)).at(path, error.line))?;
        Ok(Self { path, kind, text, value })
    }

    pub fn root(&'a self) -> Node<'a> {
        Node { value: &self.value, key: self.kind, pointer: String::new(), source: self }
    }
}

impl<'a> Node<'a> {
    pub fn locate(&self, failure: Failure) -> Failure {
        failure.at(self.source.path, self.line())
    }

    /// Its path is absolute, so the project's root does not apply.
    pub fn location(&self) -> Location {
        let file = std::path::absolute(self.source.path).unwrap_or_else(|_| self.source.path.into());
        Location { file: Name::from(&file.to_string_lossy()), line: self.line() }
    }

    pub fn line(&self) -> u32 {
        oa_openapi::line_of(&self.source.text, &self.pointer).unwrap_or(1)
    }

    pub fn expected(&self, what: &str) -> Failure {
        let subject = if self.pointer.is_empty() { self.key.to_owned() } else { format!("`{}`", self.key) };
        self.locate(Failure::new(format!("{subject} must be {what}")))
    }

    /// A key with no value is an empty mapping.
    pub fn entries(&self) -> Result<Vec<Node<'a>>, Failure> {
        let child = |(key, value): (&'a String, &'a Json)| Node {
            value,
            key,
            pointer: pointer::join(&self.pointer, key),
            source: self.source,
        };
        match self.value {
            Json::Null => Ok(Vec::new()),
            Json::Object(object) => Ok(object.iter().map(child).collect()),
            _ => Err(self.expected("a mapping of `key: value` lines")),
        }
    }

    /// The entries, whose keys must all be among `known`.
    pub fn fields(&self, known: &[&str]) -> Result<Vec<Node<'a>>, Failure> {
        let entries = self.entries()?;
        match entries.iter().find(|entry| !known.contains(&entry.key)) {
            Some(entry) => Err(entry.locate(Failure::unknown("key", entry.key, known.iter().copied()))),
            None => Ok(entries),
        }
    }

    pub fn required(&self, key: &str) -> Result<Node<'a>, Failure> {
        let found = self.entries()?.into_iter().find(|entry| entry.key == key);
        found.ok_or_else(|| self.expected(&format!("a mapping with the key `{key}`")))
    }

    /// One value stands for a list of one.
    pub fn list<T>(&self, read: impl Fn(&Node<'a>) -> Result<T, Failure>) -> Result<Vec<T>, Failure> {
        let item = |(index, value)| Node { value, pointer: format!("{}/{index}", self.pointer), ..*self };
        match self.value {
            Json::Null => Ok(Vec::new()),
            Json::Array(items) => items.iter().enumerate().map(|pair| read(&item(pair))).collect(),
            _ => Ok(vec![read(self)?]),
        }
    }

    pub fn text(&self) -> Result<String, Failure> {
        match self.value {
            Json::String(text) => Ok(text.clone()),
            Json::Number(number) => Ok(self.spelling().unwrap_or_else(|| number.to_string())),
            _ => Err(self.expected("text")),
        }
    }

    /// A number as its line spells it, so that version `1.10` does not become `1.1`.
    fn spelling(&self) -> Option<String> {
        let line = oa_openapi::line_of(&self.source.text, &self.pointer)?.checked_sub(1)?;
        let mut words = self.source.text.lines().nth(line as usize)?.split([' ', ',', '[', ']', '{', '}']);
        words.find(|word| word.parse::<f64>().ok() == self.value.as_f64()).map(str::to_owned)
    }

    pub fn flag(&self) -> Result<bool, Failure> {
        self.value.as_bool().ok_or_else(|| self.expected("`true` or `false`"))
    }

    pub fn choice<T>(&self, names: &[&str], parse: impl Fn(&str) -> Option<T>) -> Result<T, Failure> {
        let name = self.text()?;
        parse(&name).ok_or_else(|| self.locate(Failure::unknown("value", &name, names.iter().copied())))
    }

    pub fn mapping(&self) -> Result<Json, Failure> {
        Ok(self.entries()?.into_iter().map(|entry| (entry.key, entry.value.clone())).collect())
    }

    /// The folder of the file, which its paths are relative to.
    pub fn folder(&self) -> &'a Path {
        self.source.path.parent().unwrap_or(Path::new(""))
    }

    pub fn path(&self) -> Result<PathBuf, Failure> {
        Ok(self.folder().join(self.text()?))
    }
}
