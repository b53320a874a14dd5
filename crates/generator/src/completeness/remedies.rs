//! The smallest annotation that settles an open field. Each is offered only where it is read.

use std::sync::Arc;

use oa_annotations::Endpoint;
use oa_php::{Location, Name, Project};
use rustc_hash::FxHashMap;

use super::causes::{Spot, action_of};
use super::openings::Part;

pub(super) struct Remedies<'p> {
    project: &'p Project,
    sources: FxHashMap<Name, Option<Arc<str>>>,
}

impl<'p> Remedies<'p> {
    pub fn new(project: &'p Project) -> Self {
        Self { project, sources: FxHashMap::default() }
    }

    pub fn for_field(&mut self, endpoint: &Endpoint, part: Part, spot: &Spot) -> String {
        let nearest = match part {
            Part::Input => by_param(endpoint, spot),
            Part::Response(_) => self.by_var(spot).or_else(|| self.by_property(spot)),
        };
        nearest.unwrap_or_else(|| Self::by_block(endpoint, part, spot.field))
    }

    /// This works anywhere.
    pub fn by_block(endpoint: &Endpoint, part: Part, field: &str) -> String {
        let subject = match (part, field) {
            (Part::Input, "") => "the `requestBody`".to_owned(),
            (Part::Input, field) => format!("the input `{field}`"),
            (Part::Response(status), "") => format!("the {status} response"),
            (Part::Response(status), field) => format!("`{field}` of the {status} response"),
        };
        match &endpoint.route.handler {
            Some(handler) if !handler.function.location.is_stub() => {
                format!("describe {subject} in an `@OA-Path-Begin` block on the action at {}", action_of(endpoint))
            }
            _ => format!("describe {subject} in the header"),
        }
    }

    /// Whether the line that writes the field takes its value from a property, a method or an element.
    pub fn is_read_from_state(&mut self, spot: &Spot) -> bool {
        let Some(line) = spot.origin.filter(|origin| !origin.is_stub()).and_then(|origin| self.line(origin)) else {
            return false;
        };
        let value = line.split_once(spot.field).map_or("", |(_, rest)| rest);
        let value = value.split([',', ';']).next().unwrap_or_default();
        ["->", "['", "[\"", "[$"].iter().any(|read| value.contains(read))
    }

    fn by_var(&mut self, spot: &Spot) -> Option<String> {
        let (field, origin) = (spot.field, spot.origin.filter(|origin| !origin.is_stub())?);
        let line: String = self.line(origin)?.replace('"', "'").split_whitespace().collect();
        let is_property = ["public", "protected", "private"].iter().any(|it| line.starts_with(it));
        let item = format!("'{field}'=>");
        if line.starts_with(&item)
            || line.contains(&format!("['{field}']="))
            || is_property && line.contains(&format!("${field}"))
        {
            Some(format!("put `/** @var TYPE */` above {origin}, for `{field}`"))
        } else {
            line.contains(&item).then(|| format!("put `/** @var TYPE */` before the key `{field}` at {origin}"))
        }
    }

    /// For a model, whose attributes are read through `__get`.
    fn by_property(&self, spot: &Spot) -> Option<String> {
        let class = self.project.class(spot.owner?)?;
        let is_attribute = class.method("__set".into()).is_some() && class.method("getAttribute".into()).is_some();
        is_attribute.then(|| {
            format!("add `@property TYPE ${}` to the docblock of the class at {}", spot.field, class.decl.location)
        })
    }

    fn line(&mut self, place: Location) -> Option<&str> {
        let text = self.sources.entry(place.file).or_insert_with(|| self.project.read(&place.file));
        text.as_deref()?.lines().nth(place.line.checked_sub(1)? as usize)
    }
}

fn by_param(endpoint: &Endpoint, spot: &Spot) -> Option<String> {
    let action = endpoint.route.handler.as_ref().map(|handler| handler.function.location)?;
    let is_variable = !spot.field.is_empty() && spot.field.chars().all(|it| it.is_ascii_alphanumeric() || it == '_');
    (is_variable && spot.depth == 1 && !action.is_stub())
        .then(|| format!("add `@param TYPE ${}` to the docblock of the action at {action}", spot.field))
}
