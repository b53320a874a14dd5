//! Whether the names in a scraper's file lead anywhere in the project.

use std::sync::Arc;

use oa_php::ast::Function;
use oa_php::{Name, Project};

use crate::{Callee, Definition, Entry, Rule, Source, template};

#[derive(Debug)]
pub struct Mistake {
    pub line: u32,
    /// What was looked for, such as `method`.
    pub what: &'static str,
    pub word: String,
    /// What could stand there.
    pub known: Vec<String>,
}

fn unknown<T>(line: u32, what: &'static str, word: &str, known: Vec<String>) -> Result<T, Mistake> {
    Err(Mistake { line, what, word: word.to_owned(), known })
}

pub(crate) fn against(definition: &Definition, project: &Project) -> Result<(), Mistake> {
    for entry in &definition.entries {
        match Callee::parse(&entry.target).filter(|callee| callee.class.is_some()) {
            Some(callee) => drop(functions(&callee, entry.line, project)?),
            None => check_files(entry, project)?,
        }
    }
    for rule in definition.routes.iter().chain(&definition.groups) {
        let Some(known) = variables(rule, project)? else { continue };
        check_templates(rule.fields.iter().map(|(_, template, line)| (template, *line)), &known)?;
    }
    for input in &definition.inputs {
        functions(&input.callee, input.line, project)?;
    }
    for rule in &definition.responses {
        let Some(class) = project.class(rule.class) else {
            return unknown(rule.line, "class", &rule.class, Vec::new());
        };
        if class.is_complete() {
            let known: Vec<_> = class.properties().map(|property| property.decl.name.to_string()).collect();
            check_templates([&rule.status, &rule.body, &rule.headers].map(|it| (it, rule.line)), &known)?;
        }
    }
    Ok(())
}

fn check_files(entry: &Entry, project: &Project) -> Result<(), Mistake> {
    if entry.files(project).is_empty() { unknown(entry.line, "file", &entry.target, Vec::new()) } else { Ok(()) }
}

/// A number is a position, which any call or tag may have.
fn check_templates<'a>(
    templates: impl IntoIterator<Item = (&'a oa_api::Json, u32)>,
    known: &[String],
) -> Result<(), Mistake> {
    for (template, line) in templates {
        let is_unknown = |name: &&str| name.parse::<u32>().is_err() && known.iter().all(|it| it != name);
        if let Some(name) = template::variables(template).into_iter().find(is_unknown) {
            return unknown(line, "variable", &format!("${name}"), known.iter().map(|it| format!("${it}")).collect());
        }
    }
    Ok(())
}

/// `None` where they cannot be known before the rule runs.
fn variables(rule: &Rule, project: &Project) -> Result<Option<Vec<String>>, Mistake> {
    let parameters = |function: &Function| function.params.iter().map(|it| it.name.to_string()).collect::<Vec<_>>();
    Ok(match &rule.source {
        Source::Call(callee) => {
            let functions = functions(callee, rule.line, project)?;
            Some(functions.iter().flat_map(|it| parameters(it)).chain(["call".to_owned()]).collect())
        }
        Source::Attribute(class) => {
            let constructor =
                |class: &oa_php::ClassInfo| Some(parameters(&class.method("__construct".into())?.function));
            own_class(*class, rule.line, project)?.and_then(|class| constructor(&class))
        }
        Source::Tag(_) => Some(vec!["text".to_owned()]),
        Source::Class { pattern, .. } => Some(pattern.variables().map(str::to_owned).collect()),
        Source::Table(file) if !project.is_file(file) => return unknown(rule.line, "file", file, Vec::new()),
        Source::Table(_) | Source::List(_) => None,
    })
}

/// A package's class need not be there.
fn own_class(class: Name, line: u32, project: &Project) -> Result<Option<Arc<oa_php::ClassInfo>>, Mistake> {
    match project.class(class) {
        None if project.owns_namespace_of(&class) => unknown(line, "class", &class, Vec::new()),
        found => Ok(found),
    }
}

fn functions(callee: &Callee, line: u32, project: &Project) -> Result<Vec<Arc<Function>>, Mistake> {
    let Some(class) = callee.class else {
        return Ok(callee.names.iter().filter_map(|name| project.function(*name)).collect());
    };
    let Some(class) = own_class(class, line, project)? else { return Ok(Vec::new()) };
    let is_magic = ["__call", "__callStatic"].iter().any(|name| class.method(Name::from(name)).is_some());
    let missing = callee.names.iter().find(|name| class.method(**name).is_none());
    if let Some(name) = missing.filter(|_| class.is_complete() && !is_magic) {
        return unknown(line, "method", name, class.methods().map(|method| method.name.to_string()).collect());
    }
    Ok(callee.names.iter().filter_map(|name| Some(class.method(*name)?.function.clone())).collect())
}
