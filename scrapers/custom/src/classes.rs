//! Routes that classes declare: by attributes, by docblock tags, or by their names.

use std::sync::Arc;

use heck::{ToKebabCase, ToLowerCamelCase, ToSnakeCase};
use oa_eval::{Array, Machine, Value, name};
use oa_php::ast::{Attribute, ClassKind, Visibility};
use oa_php::{ClassInfo, Doc, Location, MethodInfo, Name};
use regex::Regex;

use crate::registry::{self, Found, Role};
use crate::{Definition, Rule, Source};

/// `App\{controller}Controller::action{action}`.
#[derive(Debug)]
pub struct NamePattern {
    class: Regex,
    method: Regex,
    /// Without fixed text in the method's name, the helpers of a base class would all be actions.
    takes_inherited: bool,
}

/// How a part of a name is spelt in a path.
#[derive(Clone, Copy, Debug, Default)]
pub enum Case {
    #[default]
    Kebab,
    Snake,
    Camel,
    Lower,
    Keep,
}

impl NamePattern {
    pub fn parse(text: &str) -> Option<Self> {
        let (class, method) = text.trim_start_matches('\\').split_once("::").unwrap_or((text, "__invoke"));
        let takes_inherited = !method.starts_with('{') || !method.ends_with('}') || method.contains("{method}");
        Some(Self { class: regex_of(class)?, method: regex_of(method)?, takes_inherited })
    }

    pub(crate) fn variables(&self) -> impl Iterator<Item = &str> {
        self.class.capture_names().chain(self.method.capture_names()).flatten()
    }

    fn parts<'a>(&'a self, class: &'a str, method: &'a str) -> Option<Vec<(&'a str, &'a str)>> {
        let mut parts = Vec::new();
        for (regex, text) in [(&self.class, class), (&self.method, method)] {
            let found = regex.captures(text)?;
            parts.extend(regex.capture_names().flatten().filter_map(|name| Some((name, found.name(name)?.as_str()))));
        }
        Some(parts)
    }
}

fn regex_of(pattern: &str) -> Option<Regex> {
    let mut parts = pattern.trim_start_matches('\\').split('{');
    let mut regex = format!("^{}", regex::escape(parts.next()?));
    for part in parts {
        let (name, text) = part.split_once('}')?;
        let matched = if name == "method" { "(?i:get|post|put|patch|delete|head|options)" } else { ".*?" };
        regex.push_str(&format!("(?<{name}>{matched}){}", regex::escape(text)));
    }
    Regex::new(&format!("{regex}$")).ok()
}

impl Case {
    pub const NAMES: [&str; 5] = ["kebab", "snake", "camel", "lower", "keep"];

    pub fn parse(name: &str) -> Option<Self> {
        let all = [Self::Kebab, Self::Snake, Self::Camel, Self::Lower, Self::Keep];
        Self::NAMES.into_iter().zip(all).find(|(known, _)| *known == name).map(|(_, case)| case)
    }

    fn spell(self, name: &str) -> String {
        match self {
            Self::Kebab => name.to_kebab_case(),
            Self::Snake => name.to_snake_case(),
            Self::Camel => name.to_lower_camel_case(),
            Self::Lower => name.to_lowercase(),
            Self::Keep => name.to_owned(),
        }
    }
}

pub(crate) fn find(machine: &mut Machine, definition: &Definition, rule: &Rule) {
    for class in candidates(machine, &rule.source) {
        let mut routes = Vec::new();
        for (found, place) in marks(machine, rule, &class.decl.attributes, class.decl.doc.as_deref(), class.name) {
            routes.extend(class.method(name!("__invoke")).map(|method| (found, place, method)));
        }
        for method in
            class.methods().filter(|it| it.visibility == Visibility::Public && !it.function.location.is_stub())
        {
            let function = &method.function;
            let marked = marks(machine, rule, &function.attributes, function.doc.as_deref(), method.owner);
            let named = by_name(&rule.source, &class, method).map(|found| (found, function.location));
            routes.extend(marked.into_iter().chain(named).map(|(found, place)| (found, place, method)));
        }
        let groups = if routes.is_empty() { Vec::new() } else { groups_of(machine, definition, &class) };
        for (mut found, place, method) in routes {
            found.action = Some(Value::list([class.name.into(), method.name.into()]));
            machine.set_origin(place);
            registry::record(machine, Role::Route, rule, &found, Value::list(groups.clone()));
        }
    }
}

fn candidates(machine: &Machine, source: &Source) -> Vec<Arc<ClassInfo>> {
    let project = machine.project();
    let sign = match source {
        Source::Attribute(class) => oa_php::short_name(class).to_owned(),
        Source::Tag(tag) => format!("@{tag}"),
        _ => "class".to_owned(),
    };
    let paths =
        project.source_files().iter().filter(|path| project.read(path).is_some_and(|text| text.contains(&sign)));
    let classes = paths.filter_map(|path| project.file(path)).flat_map(|file| file.classes.clone());
    let concrete = classes.filter(|class| class.kind == ClassKind::Class && !class.is_abstract);
    let matching = concrete.filter(|class| match source {
        Source::Class { pattern, .. } => pattern.class.is_match(&class.name),
        _ => true,
    });
    matching.map(|class| project.link(&class)).collect()
}

fn groups_of(machine: &mut Machine, definition: &Definition, class: &ClassInfo) -> Vec<Value> {
    let mut groups = Vec::new();
    for rule in &definition.groups {
        for (found, _) in marks(machine, rule, &class.decl.attributes, class.decl.doc.as_deref(), class.name) {
            groups.push(registry::record(machine, Role::Group, rule, &found, Value::empty_array()));
        }
    }
    groups
}

/// The attributes or tags of one declaration that the rule is about.
fn marks(
    machine: &mut Machine,
    rule: &Rule,
    attributes: &[Attribute],
    doc: Option<&Doc>,
    owner: Name,
) -> Vec<(Found, Location)> {
    let mut marks = Vec::new();
    match (&rule.source, doc) {
        (Source::Attribute(class), _) => {
            for attribute in attributes.iter().filter(|attribute| attribute.name.eq_ignore_ascii_case(class)) {
                let constructor = machine.method(&(*class).into(), name!("__construct"));
                let names: Vec<_> = constructor.iter().flat_map(|it| &it.function.params).map(|it| it.name).collect();
                let mut found = Found::of_arguments(&machine.attribute_arguments(attribute, Some(owner)), &names);
                found.verb = Some(Name::from(oa_php::short_name(class)));
                marks.push((found, attribute.location));
            }
        }
        (Source::Tag(name), Some(doc)) => {
            for tag in doc.tags_named(name) {
                let text = tag.body.lines().next().unwrap_or("").trim();
                let mut words = Array::default();
                text.split_whitespace().for_each(|word| words.push(word.into()));
                let mut found = Found::of_arguments(&words, &[]);
                found.variables.set("text", text.into());
                found.verb = Some(Name::from(name));
                marks.push((found, Location { line: tag.line, ..doc.location }));
            }
        }
        _ => {}
    }
    marks
}

fn by_name(source: &Source, class: &ClassInfo, method: &MethodInfo) -> Option<Found> {
    let Source::Class { pattern, case, omitted } = source else { return None };
    let is_magic = method.name.starts_with("__") && !pattern.method.as_str().contains("__");
    if is_magic || (method.owner != class.name && !pattern.takes_inherited) {
        return None;
    }
    let mut found = Found::default();
    for (name, part) in pattern.parts(&class.name, &method.name)? {
        let segments = part.split('\\').map(|segment| case.spell(segment));
        let kept: Vec<_> = segments.filter(|it| omitted.iter().all(|word| !word.eq_ignore_ascii_case(it))).collect();
        found.variables.set(name, kept.join("/").as_str().into());
        found.verb = (name == "method").then(|| Name::from(part)).or(found.verb);
    }
    Some(found)
}
