//! Brings what other files hold into one document.
//!
//! A reference to another file is replaced by its target. A target that needs a name has a home under `components`
//! instead: one that `components` already lists, one that holds itself, and one that a discriminator chooses.

use std::collections::VecDeque;
use std::sync::OnceLock;

use percent_encoding::percent_decode_str;
use rustc_hash::FxHashMap;
use serde_json::Value;

use super::{Location, combine, free_name, object_at, reference_of};
use crate::grammar::{Shape, is_extension};
use crate::{Fetch, Finding, Kind, Lines, Object, Resolver, Syntax, Version, pointer};

/// After this many values have been copied, or at this depth, targets are shared through `components`.
const SHARING_STARTS_AT: usize = 500_000;
const SHARING_DEPTH: usize = 48;
/// Limits for what cannot be shared.
const MAX_VALUES: usize = 5_000_000;
const MAX_NESTING: usize = 64;
const MAX_FILES: usize = 20_000;
const ROOT: usize = 0;

/// One file that was read.
#[derive(Debug)]
pub(crate) struct Source {
    pub location: Location,
    pub name: String,
    pub text: String,
    pub lines: OnceLock<Lines>,
}

/// The values at and under `at` come from `target`.
#[derive(Clone, Debug)]
pub(crate) struct Origin {
    pub at: String,
    pub target: Target,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Target {
    pub source: usize,
    pub pointer: String,
}

/// `sources` holds the document's own file, and gains the others. The findings are the references left as they were.
pub(crate) fn bundle(
    document: &mut Value,
    sources: &mut Vec<Source>,
    fetch: Option<Fetch<'_>>,
) -> (Vec<Origin>, Vec<Finding>) {
    if !refers_outside(document) {
        return (Vec::new(), Vec::new());
    }
    let original = document.clone();
    let mut bundler = Bundler {
        root: Resolver::new(&original),
        version: Version::of(document).unwrap_or(Version::V3_1),
        opened: FxHashMap::from_iter([(sources[ROOT].location.identity(), Ok(ROOT))]),
        sources,
        fetch,
        parsed: FxHashMap::default(),
        homes: FxHashMap::default(),
        waiting: VecDeque::new(),
        open: Vec::new(),
        origins: Vec::new(),
        findings: Vec::new(),
        copied: 0,
    };
    let root = Target { source: ROOT, pointer: String::new() };
    bundler.open.push(Origin { at: String::new(), target: root });
    bundler.expand(document, Some(Shape::One(Kind::Document)), &mut String::new());
    while let Some((target, kind, mut at)) = bundler.waiting.pop_front() {
        let value = bundler.copy(&target, Some(Shape::One(kind)), &mut at);
        let keys: Vec<_> = pointer::keys(&at).collect();
        if let Some(section) = object_at(document, &keys[0]).and_then(|components| object_at(components, &keys[1])) {
            section[keys[2].as_ref()] = value;
        }
    }
    (bundler.origins, bundler.findings)
}

fn refers_outside(value: &Value) -> bool {
    let is_outside = |target: &Value| target.as_str().is_some_and(|target| !target.starts_with('#'));
    match value {
        Value::Array(items) => items.iter().any(refers_outside),
        Value::Object(object) => object.iter().any(|(key, child)| match key.as_str() {
            "$ref" | "defaultMapping" if is_outside(child) => true,
            "mapping" if child.as_object().is_some_and(|mapping| mapping.values().any(is_outside)) => true,
            _ => refers_outside(child),
        }),
        _ => false,
    }
}

struct Bundler<'a> {
    root: Resolver<'a>,
    version: Version,
    sources: &'a mut Vec<Source>,
    fetch: Option<Fetch<'a>>,
    opened: FxHashMap<Location, Result<usize, String>>,
    parsed: FxHashMap<usize, Value>,
    /// The pointer under `components` of each target that has one.
    homes: FxHashMap<Target, String>,
    /// Targets that have been given a home and are not there yet.
    waiting: VecDeque<(Target, Kind, String)>,
    /// What is being copied, outermost first.
    open: Vec<Origin>,
    origins: Vec<Origin>,
    findings: Vec<Finding>,
    copied: usize,
}

enum Found {
    /// In the document itself, by this reference.
    Local(String),
    Elsewhere(Target),
}

impl Bundler<'_> {
    /// `shape` is nothing inside an extension.
    fn expand(&mut self, value: &mut Value, shape: Option<Shape>, at: &mut String) {
        self.copied += usize::from(self.open.len() > 1);
        let reference = reference_of(value).map(str::to_owned);
        match value {
            Value::Object(object) => self.expand_fields(object, shape, at),
            Value::Array(items) => {
                let length = at.len();
                for (index, item) in items.iter_mut().enumerate() {
                    pointer::push_index(at, index);
                    self.expand(item, shape.map(element), at);
                    at.truncate(length);
                }
            }
            _ => {}
        }
        if let Some(reference) = reference {
            self.replace(value, &reference, shape, at);
        }
    }

    fn expand_fields(&mut self, object: &mut Object, shape: Option<Shape>, at: &mut String) {
        match shape {
            Some(Shape::Map(_)) if pointer::parent(at) == Some("/components") => self.claim_homes(object, at),
            Some(Shape::One(Kind::Schema)) if object.contains_key("discriminator") => self.name_branches(object, at),
            Some(Shape::One(Kind::Discriminator)) => self.rewrite_mapping(object, at),
            _ => {}
        }
        let length = at.len();
        let mut fields: Vec<(&String, &mut Value)> = object.iter_mut().collect();
        // Components claim their homes before anything refers to them.
        fields.sort_by_key(|(key, _)| !matches!(key.as_str(), "components" | "schemas"));
        for (key, child) in fields {
            let shape = match shape {
                Some(Shape::One(kind)) => match kind.field(key).map(|field| field.shape) {
                    Some(Shape::Data) if key == "enum" && child.is_object() => Some(Shape::Data),
                    None if is_extension(key) => None,
                    Some(Shape::Data) | None => continue,
                    known => known,
                },
                other => other.map(element),
            };
            pointer::push(at, key);
            self.expand(child, shape, at);
            at.truncate(length);
        }
    }

    fn claim_homes(&mut self, section: &Object, at: &str) {
        for (name, entry) in section {
            let home = pointer::join(at, name);
            let is_alias = entry.as_object().is_some_and(|entry| entry.len() == 1);
            if let Some(Ok(Found::Elsewhere(target))) =
                reference_of(entry).filter(|_| is_alias).map(|to| self.find(to, at))
            {
                self.homes.entry(target).or_insert_with(|| home.clone());
            }
            self.homes.entry(self.target_at(&home)).or_insert(home);
        }
    }

    /// A discriminator tells its branches apart by their names.
    fn name_branches(&mut self, schema: &Object, at: &str) {
        let branches = ["oneOf", "anyOf"].into_iter().filter_map(|key| schema.get(key)?.as_array()).flatten();
        for reference in branches.filter_map(reference_of) {
            if let Ok(Found::Elsewhere(target)) = self.find(reference, at) {
                self.give_home(&target, Kind::Schema);
            }
        }
    }

    fn rewrite_mapping(&mut self, discriminator: &mut Object, at: &str) {
        for (key, value) in discriminator.iter_mut() {
            let targets: Vec<&mut Value> = match (key.as_str(), value) {
                ("mapping", Value::Object(mapping)) => mapping.values_mut().collect(),
                ("defaultMapping", target) => vec![target],
                _ => continue,
            };
            for slot in targets {
                let is_reference = |text: &&str| text.contains(['/', '#']) || Syntax::of_path(text.as_ref()).is_some();
                let Some(reference) = slot.as_str().filter(is_reference) else { continue };
                match self.find(reference, at) {
                    Ok(Found::Local(local)) => *slot = local.into(),
                    Ok(Found::Elsewhere(target)) => {
                        *slot =
                            pointer::to_reference(&self.give_home(&target, Kind::Schema).unwrap_or_default()).into();
                    }
                    Err(finding) => self.findings.push(Finding { pointer: pointer::join(at, key), ..finding }),
                }
            }
        }
    }

    fn replace(&mut self, value: &mut Value, reference: &str, shape: Option<Shape>, at: &mut String) {
        let target = match self.find(reference, at) {
            Ok(Found::Local(local)) => return value["$ref"] = local.into(),
            Ok(Found::Elsewhere(target)) => target,
            Err(finding) => return self.leave(value, finding, at),
        };
        let kind = if let Some(Shape::One(kind)) = shape { Some(kind) } else { None };
        let enclosing = self.open.iter().find(|origin| origin.target == target).map(|origin| origin.at.clone());
        let is_large = self.copied > SHARING_STARTS_AT || at.matches('/').count() > SHARING_DEPTH;
        if let Some(kind) = kind.filter(|_| enclosing.is_some() || is_large) {
            self.give_home(&target, kind);
        }
        if let Some(place) = self.home_elsewhere(&target, at).or(enclosing) {
            return value["$ref"] = pointer::to_reference(&place).into();
        }
        if self.copied > MAX_VALUES || self.open.len() > MAX_NESTING {
            let message = format!("`{reference}` is not followed: the files it leads through expand too far");
            return self.leave(value, Finding::error("unresolved-reference", "", message), at);
        }
        let before = (self.origins.len(), self.findings.len());
        let copy = self.copy(&target, shape, at);
        if let Some(home) = self.home_elsewhere(&target, at) {
            // It turned out to hold itself, and will be copied again into its home.
            self.origins.truncate(before.0);
            self.findings.truncate(before.1);
            return value["$ref"] = pointer::to_reference(&home).into();
        }
        let mut siblings = value.as_object_mut().map(std::mem::take).unwrap_or_default();
        siblings.shift_remove("$ref");
        for sibling in siblings.keys().map(|key| pointer::join(at, key)) {
            self.origins.push(Origin { target: self.target_at(&sibling), at: sibling });
        }
        *value = combine(kind, self.version, copy, siblings);
    }

    /// Reports a reference, and makes it mean the same from the document's own file.
    fn leave(&mut self, value: &mut Value, finding: Finding, at: &str) {
        let source = self.target_at(at).source;
        if let Some(reference) = reference_of(value).filter(|_| source != ROOT) {
            let (file, fragment) = reference.split_at(reference.find('#').unwrap_or(reference.len()));
            if let Some(location) = self.sources[source].location.join(file) {
                value["$ref"] = format!("{location}{fragment}").into();
            }
        }
        self.findings.push(Finding { pointer: pointer::join(at, "$ref"), ..finding });
    }

    fn copy(&mut self, target: &Target, shape: Option<Shape>, at: &mut String) -> Value {
        let mut value = self.parsed[&target.source].pointer(&target.pointer).cloned().unwrap_or_default();
        if let Some(schema) = value.as_object_mut().filter(|_| shape == Some(Shape::One(Kind::Schema))) {
            // It would become the base of the references that now point into the document.
            schema.shift_remove("$id");
        }
        let origin = Origin { at: at.clone(), target: target.clone() };
        self.origins.push(origin.clone());
        self.open.push(origin);
        self.expand(&mut value, shape, at);
        self.open.pop();
        value
    }

    /// Where the value being expanded at `at` is written.
    fn target_at(&self, at: &str) -> Target {
        let Origin { at: start, target } = &self.open[self.open.len() - 1];
        Target { source: target.source, pointer: format!("{}{}", target.pointer, &at[start.len()..]) }
    }

    fn home_elsewhere(&self, target: &Target, at: &str) -> Option<String> {
        self.homes.get(target).filter(|home| *home != at).cloned()
    }

    fn give_home(&mut self, target: &Target, kind: Kind) -> Option<String> {
        if let Some(home) = self.homes.get(target) {
            return Some(home.clone());
        }
        let section = format!("/components/{}", kind.section().filter(|section| section.since <= self.version)?.name);
        let file_name =
            || self.sources[target.source].location.as_path().file_stem().unwrap_or_default().to_string_lossy();
        let wanted = pointer::keys(&target.pointer).next_back().unwrap_or_else(file_name);
        let name = free_name(&wanted, |name| {
            let home = format!("{section}/{name}");
            self.root.root().value.pointer(&home).is_some() || self.homes.values().any(|other| *other == home)
        });
        let home = format!("{section}/{name}");
        self.homes.insert(target.clone(), home.clone());
        self.waiting.push_back((target.clone(), kind, home.clone()));
        Some(home)
    }

    /// The finding's pointer is left for the caller to fill.
    fn find(&mut self, reference: &str, at: &str) -> Result<Found, Finding> {
        let from = self.open[self.open.len() - 1].target.source;
        if from == ROOT && (reference.starts_with('#') || self.root.resolve(reference, at).is_some()) {
            return Ok(Found::Local(reference.to_owned()));
        }
        let broken =
            |why: &str| Finding::error("unresolved-reference", "", format!("`{reference}` leads nowhere: {why}"));
        let (file, fragment) = reference.split_once('#').unwrap_or((reference, ""));
        let location =
            self.sources[from].location.join(file).ok_or_else(|| broken("that kind of address is not read"))?;
        if matches!(location, Location::Remote(_)) && self.fetch.is_none() {
            let message = format!("`{reference}` is remote and was not fetched");
            return Err(Finding::warning("remote-reference", "", message));
        }
        let source = self.source_at(location).map_err(|why| broken(&why))?;
        if source == ROOT {
            return Ok(Found::Local(format!("#{fragment}")));
        }
        let fragment = percent_decode_str(fragment).decode_utf8_lossy();
        let pointer = if fragment.is_empty() || fragment.starts_with('/') {
            self.parsed[&source].pointer(&fragment).map(|_| fragment.to_string())
        } else {
            find_anchor(&self.parsed[&source], &fragment)
        };
        let pointer =
            pointer.ok_or_else(|| broken(&format!("{} has nothing at `#{fragment}`", self.sources[source].name)))?;
        Ok(Found::Elsewhere(Target { source, pointer }))
    }

    fn source_at(&mut self, location: Location) -> Result<usize, String> {
        let identity = location.identity();
        if !self.opened.contains_key(&identity) {
            let opened = self.read(location);
            self.opened.insert(identity.clone(), opened);
        }
        self.opened[&identity].clone()
    }

    fn read(&mut self, location: Location) -> Result<usize, String> {
        let bytes = match (&location, self.fetch) {
            _ if self.sources.len() >= MAX_FILES => Err(format!("{MAX_FILES} files have been read already")),
            (Location::Remote(url), Some(fetch)) => fetch(url),
            (Location::File(path), _) if path.is_file() || !path.exists() => {
                std::fs::read(path).map_err(|error| error.to_string())
            }
            _ => Err("it is not a file".to_owned()),
        };
        let bytes = bytes.map_err(|why| format!("cannot read {location}: {why}"))?;
        if let Some(line) = oa_text::foreign_line(&bytes) {
            return Err(format!("cannot read {location}:{line}: {}", oa_text::FOREIGN_ENCODING));
        }
        let text = oa_text::decode_owned(bytes);
        let is_prose = location.as_path().extension().is_some_and(|extension| extension == "md" || extension == "txt");
        let value = if is_prose {
            text.as_str().into()
        } else {
            crate::parse(&text, Syntax::of_path(location.as_path()))
                .map_err(|error| format!("{location}:{}:{}: {}", error.line, error.column, error.message))?
        };
        self.parsed.insert(self.sources.len(), value);
        self.sources.push(Source { name: location.to_string(), location, text, lines: OnceLock::new() });
        Ok(self.sources.len() - 1)
    }
}

fn element(shape: Shape) -> Shape {
    match shape {
        Shape::List(kind) | Shape::Map(kind) => Shape::One(kind),
        _ => Shape::Text,
    }
}

fn find_anchor(value: &Value, anchor: &str) -> Option<String> {
    if value.get("$anchor").is_some_and(|name| name == anchor) {
        return Some(String::new());
    }
    let inside = |key: &str, child| Some(pointer::join("", key) + &find_anchor(child, anchor)?);
    match value {
        Value::Object(object) => object.iter().find_map(|(key, child)| inside(key, child)),
        Value::Array(items) => items.iter().enumerate().find_map(|(index, item)| inside(&index.to_string(), item)),
        _ => None,
    }
}
