//! What a scraper's file says. `docs/custom-scrapers.md` describes each part. Every `Json` here is a template.

use std::path::PathBuf;

use oa_api::Json;
use oa_php::{Location, Name};

use crate::{Case, NamePattern};

#[derive(Debug, Default)]
pub struct Definition {
    /// How messages name the scraper.
    pub name: String,
    /// Where the file was read from.
    pub path: PathBuf,
    /// Its path from the project's root, or its name where it lies outside.
    pub file: Name,
    pub extends: Option<String>,
    pub entries: Vec<Entry>,
    /// The class of each variable that the entry files find defined.
    pub variables: Vec<(Name, Name)>,
    /// The name and text of each file.
    pub stubs: Vec<(String, String)>,
    pub routes: Vec<Rule>,
    pub groups: Vec<Rule>,
    pub inputs: Vec<Input>,
    pub responses: Vec<ResponseRule>,
    pub pattern_tag: Option<String>,
}

/// Code that declares routes: files, where `*` is any text, or `Class::method`.
#[derive(Debug)]
pub struct Entry {
    pub target: String,
    pub line: u32,
}

#[derive(Debug)]
pub struct Rule {
    pub source: Source,
    pub fields: Fields,
    pub line: u32,
}

#[derive(Debug)]
pub enum Source {
    Call(Callee),
    Attribute(Name),
    Tag(String),
    Class {
        pattern: NamePattern,
        case: Case,
        omitted: Vec<String>,
    },
    /// A PHP file that returns an array.
    Table(String),
    /// Rows with the keys of [`Fields`], and `domain`.
    List(Vec<Json>),
}

/// Methods of one class, or functions.
#[derive(Clone, Debug)]
pub struct Callee {
    pub class: Option<Name>,
    pub names: Vec<Name>,
}

/// Those that the rule gives, each with its line.
pub type Fields = Vec<(String, Json, u32)>;

#[derive(Debug)]
pub struct Input {
    pub callee: Callee,
    /// As `OaGen\input()` takes it.
    pub source: Name,
    pub line: u32,
}

#[derive(Debug)]
pub struct ResponseRule {
    pub class: Name,
    pub status: Json,
    pub body: Json,
    pub headers: Json,
    pub line: u32,
}

impl Definition {
    pub(crate) fn location(&self, line: u32) -> Location {
        Location { file: self.file, line }
    }
}

impl Callee {
    /// Reads `Class::get|post` or `function`.
    pub fn parse(text: &str) -> Option<Self> {
        let (class, names) = text.split_once("::").map_or((None, text), |(class, names)| (Some(class), names));
        let name = |text: &str| {
            let text = text.trim().trim_start_matches('\\');
            let is_name = !text.is_empty() && text.chars().all(|it| it.is_alphanumeric() || matches!(it, '_' | '\\'));
            is_name.then(|| Name::from(text))
        };
        let class = if let Some(class) = class { Some(name(class)?) } else { None };
        Some(Self { class, names: names.split('|').map(name).collect::<Option<_>>()? })
    }
}

impl Entry {
    pub(crate) fn files(&self, project: &oa_php::Project) -> Vec<String> {
        let Some((start, _)) = self.target.split_once('*') else {
            return project.is_file(&self.target).then(|| self.target.clone()).into_iter().collect();
        };
        let parts: Vec<String> = self.target.split('*').map(regex::escape).collect();
        let Ok(pattern) = regex::Regex::new(&format!("^{}$", parts.join(".*"))) else { return Vec::new() };
        let mut files = project.files_under(start.rsplit_once('/').map_or("", |(folder, _)| folder));
        files.retain(|file| pattern.is_match(file));
        files
    }
}
