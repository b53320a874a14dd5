//! From a place in the document back to the file and line that it came from.

use oa_annotations::{AUDIENCES_KEY, Component, Fragment};
use oa_api::{Code, Diagnostic, Json, Severity};
use oa_openapi::{Finding, pointer};
use oa_php::Location;

use super::{Header, Operations, Origins};
use crate::audience::Audience;
use crate::partition::Need;

pub(super) struct Sources<'a> {
    pub header: &'a Header,
    pub operations: &'a Operations<'a>,
    pub declared: &'a [Component],
    /// The parts of the document, other than operations and schemas, that annotations give.
    pub annotated: &'a [(String, Fragment)],
    pub inferred: &'a Origins,
}

/// The pointer without its first `count` keys.
fn after(at: &str, count: usize) -> &str {
    at.match_indices('/').nth(count).map_or("", |(start, _)| &at[start..])
}

impl Sources<'_> {
    /// The annotations behind the operation or component that holds `at`, each with the pointer inside it.
    fn fragments<'p>(&self, at: &'p str) -> (Vec<(&Fragment, &'p str)>, Option<Location>) {
        let keys: Vec<_> = pointer::keys(at).take(3).collect();
        let inside = after(at, 3);
        match &keys[..] {
            [section, path, method] if section == "paths" => {
                let method = oa_api::Method::parse(method).map_or("", oa_api::Method::key);
                let Some(endpoint) = self.operations.get(&(path.to_string(), method)) else {
                    return self.annotated_parts(at);
                };
                (endpoint.written.iter().rev().map(|it| (&**it, inside)).collect(), Some(endpoint.route.origin))
            }
            [section, path] if section == "paths" => {
                let mut own = self.operations.iter().filter(|((own, _), _)| own == path).map(|(_, it)| it).peekable();
                let origin = own.peek().map(|endpoint| endpoint.route.origin);
                (own.flat_map(|endpoint| &endpoint.written).map(|it| (&**it, "")).collect(), origin)
            }
            [section, kind, name] if section == "components" && kind == "schemas" => {
                let Some(component) = self.declared.iter().find(|component| component.name == *name) else {
                    return (Vec::new(), self.inferred.get(&**name).copied());
                };
                let parts = component.sources.iter().rev();
                let holding = parts.filter_map(|(place, it)| Some((it, inside.strip_prefix(place.as_str())?)));
                (holding.collect(), Some(component.location))
            }
            _ => self.annotated_parts(at),
        }
    }

    fn annotated_parts<'p>(&self, at: &'p str) -> (Vec<(&Fragment, &'p str)>, Option<Location>) {
        let holding = self.annotated.iter().filter(|(place, _)| pointer::is_within(at, place));
        let mut parts: Vec<_> = holding.map(|(place, fragment)| (fragment, &at[place.len()..])).collect();
        parts.sort_by_key(|(_, inside)| inside.len());
        let start = parts.first().map(|(fragment, _)| fragment.start());
        (parts, start)
    }

    /// Where a person wrote the example or other keyword at `at`, which conversion may have made a list of one.
    pub fn written_exactly(&self, at: &str) -> Option<Location> {
        let single = at.strip_suffix("/examples/0").map(|schema| format!("{schema}/example"));
        let listed = at.strip_suffix("/example").map(|schema| format!("{schema}/examples/0"));
        [Some(at.to_owned()), single, listed].into_iter().flatten().find_map(|at| {
            let (fragments, _) = self.fragments(&at);
            let in_fragment = fragments.into_iter().find(|(it, inside)| it.value.pointer(inside).is_some());
            self.header.locate(&at).or(in_fragment.map(|(it, inside)| it.locate(inside)))
        })
    }

    /// Where a person wrote the value at `at`. Conversion may have moved it, so its nearest ancestor will do.
    fn written(&self, at: &str) -> Option<Location> {
        let is_own_part =
            |at: &&str| !at.starts_with("/paths") && !at.starts_with("/components") || !after(at, 3).is_empty();
        let ancestors =
            std::iter::successors(Some(at), |at| pointer::parent(at).filter(|it| !it.is_empty()).filter(is_own_part));
        ancestors.into_iter().find_map(|at| {
            let has = |value: &Json, at: &str| !at.is_empty() && value.pointer(at).is_some();
            let in_fragment =
                || self.fragments(at).0.into_iter().find(|(it, at)| has(&it.value, at)).map(|(it, at)| it.locate(at));
            self.header.locate(at).or_else(in_fragment)
        })
    }

    fn locate(&self, at: &str) -> Option<Location> {
        let holder = || self.header.locate(&at[..at.len() - after(at, 3).len()]);
        self.written(at).or_else(|| self.fragments(at).1).or_else(holder)
    }

    pub fn fault(&self, finding: &Finding) -> Diagnostic {
        let diagnostic = match finding.code {
            "unresolved-reference" => Diagnostic::error(Code::DanglingReference, &finding.message)
                .remedy("declare the component in an annotation or in the header, or correct the reference"),
            _ => Diagnostic::error(Code::InvalidDocument, &finding.message)
                .remedy(format!("in the document this is `{}`", readable(&finding.pointer))),
        };
        let (fragments, _) = self.fragments(&finding.pointer);
        let is_tolerated = !fragments.is_empty()
            && fragments.iter().all(|(fragment, _)| fragment.is_tolerated)
            && self.header.locate(&finding.pointer).is_none();
        let severity = if is_tolerated { Severity::Warning } else { diagnostic.severity };
        Diagnostic { severity, location: self.locate(&finding.pointer), ..diagnostic }
    }

    /// What was only inferred is not the user's to mend, so its loss passes in silence.
    pub fn loss(&self, finding: &Finding) -> Option<Diagnostic> {
        let diagnostic =
            Diagnostic::warning(Code::LostInConversion, &finding.message).at(self.written(&finding.pointer)?);
        Some(diagnostic.remedy("choose a later version with `--openapi` to keep it"))
    }

    pub fn misspelt_tags(&self, at: &str) -> Diagnostic {
        let message = format!("`{}` gives no partial tags", pointer::keys(at).next_back().unwrap_or_default());
        let diagnostic = Diagnostic::error(Code::UnknownAnnotation, message);
        Diagnostic { location: self.locate(at), ..diagnostic.remedy(format!("did you mean `{AUDIENCES_KEY}`?")) }
    }

    pub fn unmet(&self, need: &Need, audience: &Audience) -> Diagnostic {
        let (name, tags) = (pointer::keys(&need.component).next_back().unwrap_or_default(), need.tags.join(" "));
        let user = match &pointer::keys(&need.at).take(3).collect::<Vec<_>>()[..] {
            [section, path, method] if section == "paths" => format!("{} {path}", method.to_uppercase()),
            keys => keys.last().map(ToString::to_string).unwrap_or_default(),
        };
        let own = audience.tags.join("+");
        let message =
            format!("`{user}` is in the specification for {own}, but needs `{name}`, which is only for {tags}");
        let remedy =
            format!("give `{name}` the tag {own} too, or tag the operation or property that uses it for {tags}");
        Diagnostic {
            location: self.locate(&need.at),
            related: Vec::from_iter(self.locate(&need.component).map(|place| (place, format!("only for {tags}")))),
            ..Diagnostic::error(Code::HiddenComponent, message).remedy(remedy)
        }
    }
}

fn readable(at: &str) -> String {
    pointer::keys(at).collect::<Vec<_>>().join(" > ")
}
