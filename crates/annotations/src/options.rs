//! The part of the config file that steers annotations.

use indexmap::IndexMap;
use oa_api::Json;
use oa_php::Name;

#[derive(Clone, Debug, Default)]
pub struct Options {
    /// Tags come from the path, even where there is a controller to name them after.
    pub tag_by_path: bool,
    /// Arguments that are arrays or objects become the properties of one JSON body.
    pub complex_arguments_as_body: bool,
    /// A `GET` that gains such a body becomes a `POST`.
    pub post_for_complex_arguments: bool,
    /// A parameter's description may open with `(format)`.
    pub formats_in_descriptions: bool,
    /// The description opens with the action's name.
    pub show_action: bool,
    /// The description opens with the action's file.
    pub show_file: bool,
    pub wrapper: Option<Wrapper>,
    /// Schema keywords that a format's name stands for.
    pub formats: IndexMap<String, Json>,
    /// By parameter name, for parameters that have no description of their own.
    pub parameter_descriptions: IndexMap<String, String>,
    /// What a bare `@auth` means.
    pub default_scheme: Option<String>,
}

/// An envelope that the application puts around each result, out of sight of its actions.
#[derive(Clone, Debug)]
pub struct Wrapper {
    pub class: Name,
    /// Where the result goes.
    pub property: String,
}
