//! A piece of OpenAPI that a person wrote, which remembers where.

use oa_api::{Code, Diagnostic, Json};
use oa_openapi::{Lines, Syntax};
use oa_php::Location;

#[derive(Clone, Debug)]
pub struct Fragment {
    pub value: Json,
    /// Written for a tool that publishes a document even if it is not quite valid.
    pub is_tolerated: bool,
    /// Line for line what stands in the file, from `start` on.
    text: String,
    start: Location,
    /// For one that was not written as YAML or JSON: where some of its JSON pointers lead.
    places: Vec<(String, Location)>,
}

impl Fragment {
    pub fn new(value: Json, text: String, start: Location) -> Self {
        Self { value, is_tolerated: false, text, start, places: Vec::new() }
    }

    pub(crate) fn with_places(value: Json, start: Location, places: Vec<(String, Location)>) -> Self {
        Self { value, is_tolerated: true, text: String::new(), start, places }
    }

    /// Reads a YAML mapping. No text at all is an empty one.
    pub(crate) fn parse(text: String, start: Location) -> Result<Self, Box<Diagnostic>> {
        let mut fragment = Self::new(serde_json::json!({}), text, start);
        if fragment.text.trim().is_empty() {
            return Ok(fragment);
        }
        match oa_openapi::parse(&fragment.text, Some(Syntax::Yaml)) {
            Ok(Json::Null) => {}
            Ok(value @ Json::Object(_)) => fragment.value = value,
            Ok(_) => {
                let problem = Diagnostic::error(Code::InvalidYaml, "this block is not a YAML mapping");
                return Err(problem.at(start).remedy("write it as `key: value` lines").into());
            }
            Err(error) => {
                let last = fragment.text.lines().count() as u32;
                let problem = Diagnostic::error(Code::InvalidYaml, format!("invalid YAML: {}", error.message));
                let remedy = "line up the keys of each level, and quote text that holds `: ` or opens with a symbol";
                return Err(problem.at(fragment.line(error.line.min(last))).remedy(remedy).into());
            }
        }
        Ok(fragment)
    }

    pub fn start(&self) -> Location {
        self.start
    }

    /// Where the value at a JSON pointer, or else its nearest ancestor, is written.
    pub fn locate(&self, pointer: &str) -> Location {
        if self.text.is_empty() {
            let enclosing = self.places.iter().filter(|(at, _)| oa_openapi::pointer::is_within(pointer, at));
            return enclosing.max_by_key(|(at, _)| at.len()).map_or(self.start, |(_, location)| *location);
        }
        self.line(Lines::new(&self.text).of(pointer).unwrap_or(1))
    }

    fn line(&self, line: u32) -> Location {
        Location { file: self.start.file, line: self.start.line + line.saturating_sub(1) }
    }
}
