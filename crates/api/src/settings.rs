//! The part of the config file that steers analysis.

use indexmap::IndexMap;
use oa_php::Name;

use crate::Json;

#[derive(Clone, Debug, Default)]
pub struct Settings {
    /// What `env()` gives. The process's own environment and `.env` are never read.
    pub env: IndexMap<String, Json>,
    /// Dotted keys that override the application's config files.
    pub config: IndexMap<String, Json>,
    /// What the start of a path is, by its spelling with `*` for each part that is only known at run time.
    pub run_time_paths: IndexMap<String, String>,
    /// The application's own authentication middleware, by alias or class.
    pub security: IndexMap<String, SecurityRule>,
    /// SQL tables to publish as components.
    pub tables: Vec<String>,
    /// SQL dumps to read besides those that the framework's conventions name, relative to the root.
    pub sql: Vec<String>,
    /// How classes are described. The last rule that matches wins.
    pub classes: Vec<ClassRule>,
}

#[derive(Clone, Debug, Default)]
pub struct SecurityRule {
    pub scheme: String,
    pub scopes: Vec<String>,
}

#[derive(Clone, Debug)]
pub struct ClassRule {
    /// The rule holds for this class and its descendants; with `None`, for every class.
    pub base: Option<Name>,
    pub public_properties: bool,
    /// Tags that declare a property. For `property`, `@propertyEnum` and `@propertyExample` are read too.
    pub property_tags: Vec<String>,
    /// The tag that names another type to describe instead.
    pub redirect_tag: Option<String>,
}

impl Default for ClassRule {
    fn default() -> Self {
        Self {
            base: None,
            public_properties: true,
            property_tags: vec!["property".to_owned()],
            redirect_tag: Some("schema".to_owned()),
        }
    }
}
