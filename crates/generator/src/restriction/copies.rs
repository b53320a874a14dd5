//! Whether a field that has the name of a restricted one may be a copy of it. In doubt, it is.

use std::sync::{Arc, LazyLock};

use oa_php::{Cache, Location, Name, Project};
use regex::Regex;

use super::subject::SubjectKind;
use super::{Restriction, plain};

pub(super) struct Field<'a> {
    pub name: &'a str,
    pub origin: Option<Location>,
    /// The class of the object that has it.
    pub owner: Option<Name>,
    pub is_input: bool,
}

/// The text behind the fields.
pub(super) struct Sources<'a> {
    pub project: &'a Project,
    texts: Cache<Name, Arc<str>>,
    framework_keys: Cache<String, bool>,
}

/// `$key =>`, `[$key] =`, `self::KEY =>` or `[self::KEY] =`
static COMPUTED_KEY: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r#"(\$|::)[\w>()}"-]+\s*(=>|\]\s*=[^=>])"#).expect("the pattern is valid"));

/// A name, and what stands before it if that reads it.
static READ: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r#"(\$request->|->|\$|[\[(]['"])(\w+)"#).expect("the pattern is valid"));

impl<'a> Sources<'a> {
    pub fn new(project: &'a Project) -> Self {
        Self { project, texts: Cache::default(), framework_keys: Cache::default() }
    }

    fn text(&self, file: Name) -> Arc<str> {
        self.texts.get_or_insert_with(file, || self.project.read(&file).unwrap_or_default())
    }

    fn line(&self, place: Location) -> String {
        self.text(place.file).lines().nth(place.line.saturating_sub(1) as usize).unwrap_or_default().to_owned()
    }

    pub fn has_computed_key(&self, place: Location) -> bool {
        COMPUTED_KEY.is_match(&self.line(place))
    }

    pub fn is_quoted_in(&self, name: &str, restriction: &Restriction) -> bool {
        let text = self.text(restriction.place.file);
        text.get(restriction.subject.bytes.clone()).is_some_and(|code| after_quoted(code, name).is_some())
    }

    /// Elsewhere in the function that holds the restriction, or else in its file.
    pub fn is_spelt_outside(&self, name: &str, restriction: &Restriction) -> bool {
        let subject = &restriction.subject;
        let is_around = |line: u32| {
            !subject.lines.contains(&line) && subject.function.as_ref().is_none_or(|it| it.lines.contains(&line))
        };
        let text = self.text(restriction.place.file);
        (1..).zip(text.lines()).any(|(number, line)| is_around(number) && after_quoted(line, name).is_some())
    }

    /// `action` is where the operation's own function is.
    pub fn may_be_copy(&self, field: &Field, original: &Restriction, action: Option<Location>) -> bool {
        let subject = &original.subject;
        let is_own_file = |file: Name| file == original.place.file || action.is_some_and(|it| it.file == file);
        match subject.kind {
            SubjectKind::Parameter => {
                return field.is_input
                    && action.is_some_and(|it| it.file == original.place.file && subject.is_in_function_at(it));
            }
            SubjectKind::Class | SubjectKind::Trait | SubjectKind::EnumCase | SubjectKind::Nothing => return false,
            _ => {}
        }
        let Some(origin) = field.origin.filter(|origin| !origin.is_stub()) else {
            let owner = field.owner.and_then(|class| self.project.class(class)).map(|class| class.decl.location.file);
            if owner.is_some_and(|file| !is_own_file(file) && self.text(file).contains(field.name)) {
                return false;
            }
            let is_in_shape = |file: Name| has_in_shape(&self.text(file), field.name);
            return !self.is_framework_key(field.name)
                || is_in_shape(original.place.file)
                || action.is_some_and(|action| is_in_shape(action.file));
        };
        let line = self.line(origin);
        if ["*", "/*", "//", "#["].iter().any(|start| line.trim_start().starts_with(start)) {
            return is_own_file(origin.file) && action.is_some_and(|action| is_above(origin, action, self));
        }
        let is_member = matches!(subject.kind, SubjectKind::Property | SubjectKind::Function);
        let is_near = origin.file == original.place.file && subject.is_in_function_at(origin);
        let value = after_quoted(&line, field.name).and_then(assigned_value);
        let reads = READ.captures_iter(value.unwrap_or(&line)).any(|read| {
            let counts = match &read[1] {
                "->" => is_member,
                "$" => value.is_some() && (is_member || is_near),
                _ => !field.is_input && value.is_some(),
            };
            counts && subject.has_key(&plain(&read[2]))
        });
        let is_picked = !field.is_input && ["compact(", "only("].iter().any(|call| line.contains(call));
        (reads && !field.is_input)
            || (value.is_none() && (is_picked || (!line.contains(field.name) && COMPUTED_KEY.is_match(&line))))
    }

    /// Such as the `total` of a page, which is there whatever the application calls its own fields.
    fn is_framework_key(&self, name: &str) -> bool {
        let search = || {
            self.project
                .stub_texts()
                .any(|text| after_quoted(text, name).is_some_and(|it| assigned_value(it).is_some()))
        };
        self.framework_keys.get_or_insert_with(name.to_owned(), search)
    }
}

/// Whether only comments and attributes stand between a place and the action.
fn is_above(place: Location, action: Location, sources: &Sources) -> bool {
    let mut between = (place.line..action.line).map(|line| sources.line(Location { line, ..action }));
    place.file == action.file && place.line <= action.line && !between.any(|line| line.contains("function "))
}

/// What follows the name where it stands in quotes, as a key if it is one.
fn after_quoted<'t>(text: &'t str, name: &str) -> Option<&'t str> {
    let quoted = text.match_indices(name).filter(|(start, _)| text[..*start].ends_with(['\'', '"']));
    let rests: Vec<_> = quoted.filter_map(|(start, _)| text[start + name.len()..].strip_prefix(['\'', '"'])).collect();
    rests.iter().find(|rest| assigned_value(rest).is_some()).or(rests.first()).copied()
}

/// The value after a key, as far as the next key.
fn assigned_value(after_key: &str) -> Option<&str> {
    let rest = after_key.trim_start();
    let value = rest.strip_prefix("=>").or_else(|| rest.strip_prefix(']')?.trim_start().strip_prefix('='))?;
    if value.starts_with('=') {
        return None;
    }
    Some(value.find("' =>").map_or(value, |next| &value[..next]))
}

/// As in `array{name: int}` or `{"name": 1}`, in a docblock.
fn has_in_shape(text: &str, name: &str) -> bool {
    let comments = text.lines().filter(|line| line.trim_start().starts_with('*') || line.contains("/**"));
    comments.flat_map(|line| line.match_indices(name).map(move |(start, _)| line.split_at(start))).any(
        |(before, rest)| {
            let after = rest[name.len()..].trim_start_matches(['\'', '"', '?', ' ']);
            !before.ends_with(char::is_alphanumeric) && after.starts_with(':')
        },
    )
}
