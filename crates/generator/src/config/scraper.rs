//! The file of a custom scraper.

use std::path::Path;

use oa_api::Json;
use oa_custom::{Callee, Case, Definition, Entry, Input, NamePattern, ResponseRule, Rule, Source};
use oa_php::{Name, Problem, Project};
use serde_json::json;

use super::node::{self, Node};
use crate::{Failure, scrapers};

const FORMAT_KEY: &str = "oa-gen-scraper";
const FORMAT: u64 = 1;

/// Besides these, the file may hold keys of the config file.
pub(super) const KEYS: [&str; 10] =
    [FORMAT_KEY, "extends", "entry", "variables", "stubs", "routes", "groups", "inputs", "responses", "pattern-tag"];

const ROUTE_SOURCES: [&str; 6] = ["call", "attribute", "tag", "class", "table", "list"];
const GROUP_SOURCES: [&str; 3] = ["call", "attribute", "tag"];
const COMMON_FIELDS: [&str; 5] = ["middleware", "namespace", "tags", "security", "specification"];
const ROUTE_FIELDS: [&str; 4] = ["method", "path", "action", "name"];
const GROUP_FIELDS: [&str; 1] = ["prefix"];
const CLASS_OPTIONS: [&str; 2] = ["case", "omit"];
const INPUT_PLACES: [&str; 6] = ["query", "body", "input", "header", "cookie", "file"];

/// Whether a value of `--scraper` is a file's path. A class of OpenApiGenerator is an error.
pub(super) fn is_file(name: &str) -> Result<bool, Failure> {
    let extension = Path::new(name).extension().map(|extension| extension.to_ascii_lowercase());
    match extension.as_ref().and_then(|extension| extension.to_str()) {
        Some("yaml" | "yml" | "json") => Ok(true),
        other if other == Some("php") || name.contains('\\') => Err(Failure::new(format!(
            "`{name}` is a PHP scraper, and oa-gen runs no PHP"
        ))
        .remedy(
            "describe it in a YAML file: see \"Scraper subclass\" in docs/migration.md, and docs/custom-scrapers.md",
        )),
        _ => Ok(false),
    }
}

pub(super) fn read(root: &Node, path: &Path) -> Result<Definition, Failure> {
    check_format(root)?;
    let mut definition = Definition {
        name: path.file_name().unwrap_or_default().to_string_lossy().into_owned(),
        path: path.to_owned(),
        ..Definition::default()
    };
    for node in &root.entries()? {
        match node.key {
            "extends" => definition.extends = Some(base(node)?),
            "entry" => definition.entries = node.list(|it| Ok(Entry { target: it.text()?, line: it.line() }))?,
            "variables" => definition.variables = each(node, |it| Ok((bare(it.key, '$'), bare(&it.text()?, '\\'))))?,
            "stubs" => definition.stubs = node.list(stub)?,
            "routes" => definition.routes = node.list(|it| rule(it, &ROUTE_SOURCES, &ROUTE_FIELDS))?,
            "groups" => definition.groups = node.list(|it| rule(it, &GROUP_SOURCES, &GROUP_FIELDS))?,
            "inputs" => definition.inputs = each(node, input)?,
            "responses" => definition.responses = each(node, response)?,
            "pattern-tag" => definition.pattern_tag = Some(bare(&node.text()?, '@').to_string()),
            _ => {}
        }
    }
    Ok(definition)
}

fn check_format(root: &Node) -> Result<(), Failure> {
    let Some(format) = root.entries()?.into_iter().find(|entry| entry.key == FORMAT_KEY) else {
        let failure = Failure::new("the file does not say that it is a scraper");
        return Err(root.locate(failure.remedy(format!("start it with `{FORMAT_KEY}: {FORMAT}`"))));
    };
    if format.value.as_u64() == Some(FORMAT) {
        return Ok(());
    }
    let failure = Failure::new(format!("this oa-gen reads scrapers of format {FORMAT}, not {}", format.value));
    Err(format.locate(failure.remedy("update oa-gen")))
}

fn each<T>(node: &Node, read: impl Fn(&Node) -> Result<T, Failure>) -> Result<Vec<T>, Failure> {
    node.entries()?.iter().map(read).collect()
}

fn bare(text: &str, sign: char) -> Name {
    Name::from(text.trim_start_matches(sign))
}

fn base(node: &Node) -> Result<String, Failure> {
    let name = node.text()?;
    scrapers::named(&name).map_err(|failure| node.locate(failure))?;
    Ok(name)
}

fn stub(node: &Node) -> Result<(String, String), Failure> {
    let path = node.path()?;
    let bytes = std::fs::read(&path).map_err(|error| {
        let failure = Failure::new(format!("cannot read the stub {}: {error}", path.display()));
        node.locate(failure.remedy("give a PHP file's path, from the folder of this file"))
    })?;
    let text = oa_php::decode(&bytes);
    match first_problem(&text) {
        Some(Problem { location, message, .. }) => {
            Err(Failure::new(message).remedy("mend the stub").at(&path, location.line))
        }
        None => Ok((node.text()?, text)),
    }
}

fn first_problem(php: &str) -> Option<Problem> {
    let project = Project::in_memory(&[("stub.php", php)], &[]);
    let file = project.file("stub.php")?;
    let methods = file.classes.iter().flat_map(|class| &class.methods);
    for body in methods.chain(&file.functions).filter_map(|function| function.body.as_ref()) {
        body.statements();
    }
    project.problems().into_iter().next()
}

fn callee(node: &Node, text: &str) -> Result<Callee, Failure> {
    Callee::parse(text).ok_or_else(|| {
        let failure = Failure::new(format!("`{text}` names no method or function"));
        node.locate(failure.remedy("write `App\\Router::get`, `App\\Router::get|post` or `route`"))
    })
}

fn rule(node: &Node, sources: &[&str], own_fields: &[&str]) -> Result<Rule, Failure> {
    let entries = node.fields(&[sources, own_fields, &COMMON_FIELDS, &CLASS_OPTIONS].concat())?;
    let given: Vec<_> = entries.iter().filter(|entry| sources.contains(&entry.key)).collect();
    let [kind] = given[..] else {
        let failure = Failure::new(format!("a rule needs exactly one of the keys {}", sources.join(", ")));
        return Err(given.get(1).unwrap_or(&node).locate(failure.remedy("start each rule with `- `")));
    };
    let is_idle =
        |key: &str| (kind.key != "class" && CLASS_OPTIONS.contains(&key)) || (kind.key == "list" && key != "list");
    if let Some(idle) = entries.iter().find(|entry| is_idle(entry.key)) {
        let failure = Failure::new(format!("`{}` has no effect beside `{}`", idle.key, kind.key));
        return Err(idle.locate(failure.remedy("remove it")));
    }
    let text = kind.text()?;
    let source = match kind.key {
        "call" => Source::Call(callee(kind, &text)?),
        "attribute" => Source::Attribute(bare(&text, '\\')),
        "tag" => Source::Tag(bare(&text, '@').to_string()),
        "table" => Source::Table(text),
        "list" => Source::List(route_list(kind)?),
        _ => class_source(node, kind)?,
    };
    let fields = entries.iter().filter(|entry| own_fields.contains(&entry.key) || COMMON_FIELDS.contains(&entry.key));
    let fields = fields.map(|field| (field.key.to_owned(), field.value.clone(), field.line())).collect();
    check_verbs(&entries)?;
    Ok(Rule { source, fields, line: kind.line() })
}

fn check_verbs(entries: &[Node]) -> Result<(), Failure> {
    let known = [&oa_api::Method::ALL.map(oa_api::Method::key)[..], &["any"]].concat();
    let check = |item: &Node| {
        let text = item.text()?.to_lowercase();
        let wrong = text.split('|').find(|verb| !verb.contains('$') && !known.contains(verb));
        wrong.map_or(Ok(()), |verb| Err(item.locate(Failure::unknown("method", verb, known.iter().copied()))))
    };
    entries.iter().filter(|entry| entry.key == "method").try_for_each(|method| method.list(check).map(drop))
}

fn class_source(rule: &Node, class: &Node) -> Result<Source, Failure> {
    let pattern = NamePattern::parse(&class.text()?)
        .ok_or_else(|| class.expected("a pattern such as `App\\{controller}Controller::action{action}`"))?;
    if rule.required("path").is_err() {
        let failure = Failure::new("a `class` rule needs a `path`").remedy("add one, such as `/$controller/$action`");
        return Err(class.locate(failure));
    }
    let case = rule.required("case").ok().map(|case| case.choice(&Case::NAMES, Case::parse)).transpose()?;
    let omitted = rule.required("omit").ok().map(|omit| omit.list(Node::text)).transpose()?;
    Ok(Source::Class { pattern, case: case.unwrap_or_default(), omitted: omitted.unwrap_or_default() })
}

/// What `artisan route:list --json` prints.
fn route_list(node: &Node) -> Result<Vec<Json>, Failure> {
    let path = node.path()?;
    let source = node::Source::read(&path, "the route list")
        .map_err(|failure| if failure.place.is_some() { failure } else { node.locate(failure) })?;
    if !source.root().value.is_array() {
        return Err(source.root().expected("a list of routes, as `artisan route:list --json` prints it"));
    }
    source.root().list(|row| {
        let lacks = |key: &str| row.locate(Failure::new(format!("the route has no `{key}`")).remedy("add it, or remove the row"));
        let path = row.required("uri").or_else(|_| row.required("path")).map_err(|_| lacks("uri"))?.text()?;
        let middleware = match &row.value["middleware"] {
            Json::String(lines) => lines.lines().collect(),
            other => other.clone(),
        };
        let action = Some(&row.value["action"]).filter(|action| *action != "Closure");
        Ok(json!({
            "method": row.required("method").map_err(|_| lacks("method"))?.list(Node::text)?, "path": path, "action": action,
            "name": row.value["name"], "domain": row.value["domain"], "middleware": middleware,
        }))
    })
}

fn input(node: &Node) -> Result<Input, Failure> {
    let source = node.choice(&INPUT_PLACES, |place| INPUT_PLACES.contains(&place).then(|| Name::from(place)))?;
    Ok(Input { callee: callee(node, node.key)?, source, line: node.line() })
}

fn response(node: &Node) -> Result<ResponseRule, Failure> {
    node.fields(&["status", "body", "headers"])?;
    let [status, body, headers] = ["status", "body", "headers"].map(|key| node.value[key].clone());
    Ok(ResponseRule { class: bare(node.key, '\\'), status, body, headers, line: node.line() })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_manual_has_every_key() {
        let manual = include_str!("../../../../docs/custom-scrapers.md");
        for key in [&KEYS[..], &ROUTE_SOURCES, &COMMON_FIELDS, &ROUTE_FIELDS, &GROUP_FIELDS, &CLASS_OPTIONS].concat() {
            assert!(manual.contains(&format!("| `{key}` |")), "`{key}` is not in docs/custom-scrapers.md");
        }
    }
}
