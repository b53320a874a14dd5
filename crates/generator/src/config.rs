//! What to read and what to write.

mod file;
mod legacy;
mod node;
mod pattern;
mod schema;
mod scraper;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use oa_annotations::Options;
use oa_api::{Code, Json, Method, Route, Settings};
use oa_openapi::{Object, Version};
use oa_php::Location;
use regex::{Regex, RegexBuilder};

pub use self::legacy::Legacy;
pub use self::pattern::Pattern;
pub use self::schema::config_schema;
use crate::{DefaultResponses, Destination, Failure, Format};

/// Of the config file that is found by itself.
pub const FILE_NAMES: [&str; 2] = ["oa-gen.yaml", "oa-gen.yml"];

#[derive(Clone, Debug)]
pub struct Config {
    pub root: PathBuf,
    /// What it was read from.
    pub file: Option<PathBuf>,
    /// A manifest that is not the root's `composer.json`.
    pub composer: Option<PathBuf>,
    /// Detected if there is none.
    pub scraper: Option<String>,
    /// The content of the file, where `scraper` names one.
    pub custom_scraper: Option<Arc<oa_custom::Definition>>,
    pub strict: bool,
    /// Warnings that are not reported.
    pub allowed: Vec<Code>,
    /// An invalid document is written, with warnings.
    pub tolerates_invalid: bool,
    /// The analysis notes what each operation reads, so that it can follow an edit.
    pub is_watched: bool,
    /// Files in which `lint` reports nothing.
    pub lint_except: Vec<Pattern>,
    pub settings: Settings,
    pub annotations: Options,
    pub audience_rules: Vec<AudienceRule>,
    /// Every name that a partial tag may have. With none, any will do.
    pub customers: Vec<String>,
    /// At least one.
    pub specifications: Vec<Specification>,
}

/// A choice of routes, and how they are written. It gives a document for each module and audience.
#[derive(Clone, Debug, Default)]
pub struct Specification {
    pub name: Option<String>,
    pub out: Destination,
    /// With none, the destination's extension decides, or else it is YAML.
    pub formats: Vec<Format>,
    pub openapi: Option<Version>,
    pub header: Option<PathBuf>,
    /// A folder whose templates replace the built-in ones.
    pub templates: Option<PathBuf>,
    pub tags: Vec<String>,
    pub split_by_tag: bool,
    /// `tags` was narrowed for this run, so the files of other customers are not stale.
    pub spares_other_tags: bool,
    pub untagged: Untagged,
    pub filter: Vec<Pattern>,
    pub except: Vec<Pattern>,
    pub except_paths: Vec<Pattern>,
    pub except_names: Vec<Pattern>,
    pub except_methods: Vec<Method>,
    /// Each ends in a backslash. With none, an action may be in any.
    pub namespaces: Vec<String>,
    pub modules: Option<Regex>,
    pub except_modules: Option<Regex>,
    /// `title`, `description` and `version`, in which `%s` stands for the document's name.
    pub info: Object,
    pub servers: Vec<Json>,
    pub security_schemes: Object,
    pub default_responses: DefaultResponses,
}

/// What a partial specification does with operations that have no partial tag.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Untagged {
    #[default]
    Include,
    Exclude,
}

/// Gives a partial tag to the routes that any of its patterns match.
#[derive(Clone, Debug, Default)]
pub struct AudienceRule {
    pub tag: String,
    pub paths: Vec<Pattern>,
    pub names: Vec<Pattern>,
    pub middleware: Vec<Pattern>,
    pub origin: Location,
}

impl Config {
    pub fn new(root: impl Into<PathBuf>) -> Self {
        Self {
            root: root.into(),
            file: None,
            composer: None,
            scraper: None,
            custom_scraper: None,
            strict: false,
            allowed: Vec::new(),
            tolerates_invalid: false,
            is_watched: false,
            lint_except: Vec::new(),
            settings: Settings::default(),
            annotations: Options::default(),
            audience_rules: Vec::new(),
            customers: Vec::new(),
            specifications: vec![Specification::default()],
        }
    }

    /// Reads `file`, or else the `oa-gen.yaml` of the root if it has one. A `root` and a `scraper` beat those of `file`.
    pub fn load(root: Option<&Path>, file: Option<&Path>, scraper: Option<&str>) -> Result<Self, Failure> {
        let folder = root.unwrap_or(Path::new(""));
        let found = FILE_NAMES.iter().map(|name| folder.join(name)).find(|file| file.exists());
        let mut config = Self::new(folder);
        file::read(file.or(found.as_deref()), scraper, &mut config)?;
        config.file = file.map(Path::to_owned).or(found);
        Ok(Self { root: root.filter(|_| file.is_some()).map_or(config.root, Path::to_owned), ..config })
    }

    /// Keeps the named specifications that `regex` matches. Where none is named, it chooses among modules.
    pub fn choose_specifications(&mut self, regex: &str) -> Result<(), Failure> {
        let chooses = whole_name(regex)?;
        let names: Vec<String> = self.specifications.iter().filter_map(|known| known.name.clone()).collect();
        if names.is_empty() {
            self.specifications.iter_mut().for_each(|known| known.modules = Some(chooses.clone()));
        } else if names.iter().any(|name| chooses.is_match(name)) {
            self.specifications.retain(|known| known.name.as_ref().is_some_and(|name| chooses.is_match(name)));
        } else {
            return Err(Failure::unknown("specification", regex, names.iter().map(String::as_str)));
        }
        Ok(())
    }
}

fn whole_name(regex: &str) -> Result<Regex, Failure> {
    RegexBuilder::new(&format!("^(?:{regex})$")).case_insensitive(true).build().map_err(|_| {
        Failure::new(format!("`{regex}` is not a valid regular expression"))
            .remedy("write it without delimiters, such as `v1|v2` or `admin.*`")
    })
}

impl Specification {
    /// Whether `filter` and `except` let a path in. `by_default` is the answer where there is no filter.
    pub(crate) fn admits_path(&self, path: &str, by_default: bool) -> bool {
        let matches = |patterns: &[Pattern]| patterns.iter().any(|pattern| pattern.matches(path));
        (if self.filter.is_empty() { by_default } else { matches(&self.filter) }) && !matches(&self.except)
    }

    pub(crate) fn admits(&self, route: &Route, by_default: bool) -> bool {
        let module = route.module.as_deref().unwrap_or(crate::output::DEFAULT_NAME);
        let class = route.handler.as_ref().and_then(|handler| handler.class);
        let is_within = |namespace: &String| class.is_some_and(|class| format!("{class}\\").starts_with(namespace));
        self.admits_path(&route.path, by_default)
            && (self.namespaces.is_empty() || self.namespaces.iter().any(is_within))
            && !self.except_paths.iter().any(|pattern| pattern.matches(&route.path))
            && !self.except_names.iter().any(|pattern| route.name.as_ref().is_some_and(|name| pattern.matches(name)))
            && !self.except_methods.contains(&route.method)
            && self.admits_module(module)
    }

    pub(crate) fn admits_module(&self, module: &str) -> bool {
        self.modules.as_ref().is_none_or(|regex| regex.is_match(module))
            && !self.except_modules.as_ref().is_some_and(|regex| regex.is_match(module))
    }
}

impl Untagged {
    pub const NAMES: [&str; 2] = ["include", "exclude"];

    pub fn parse(name: &str) -> Option<Self> {
        Self::NAMES.into_iter().zip([Self::Include, Self::Exclude]).find(|(known, _)| *known == name).map(|(_, it)| it)
    }
}

impl AudienceRule {
    /// A rule for each of its patterns alone, and how a message names that.
    pub(crate) fn parts(&self) -> Vec<(String, Self)> {
        let paths = self
            .paths
            .iter()
            .map(|it| (format!("the path `{it}`"), Self { paths: vec![it.clone()], ..Self::default() }));
        let names = self
            .names
            .iter()
            .map(|it| (format!("the name `{it}`"), Self { names: vec![it.clone()], ..Self::default() }));
        let middleware = (self.middleware.iter())
            .map(|it| (format!("the middleware `{it}`"), Self { middleware: vec![it.clone()], ..Self::default() }));
        paths.chain(names).chain(middleware).collect()
    }

    pub(crate) fn matches(&self, route: &Route) -> bool {
        let any = |patterns: &[Pattern], text: &str| patterns.iter().any(|pattern| pattern.matches(text));
        let has = |middleware: &String| {
            any(&self.middleware, middleware)
                || middleware.split_once(':').is_some_and(|(alias, _)| any(&self.middleware, alias))
        };
        any(&self.paths, &route.path)
            || route.name.as_ref().is_some_and(|name| any(&self.names, name))
            || route.middleware.iter().any(has)
    }
}
