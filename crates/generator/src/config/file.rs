//! `oa-gen.yaml`.

use std::path::Path;
use std::sync::Arc;

use oa_annotations::{Wrapper, is_audience_name};
use oa_api::{ClassRule, Code, Json, Method, SecurityRule};
use oa_openapi::Version;
use oa_php::Name;
use serde_json::json;

use super::node::{Node, Source};
use super::{AudienceRule, Config, Pattern, Specification, Untagged, scraper, whole_name};
use crate::{DefaultResponses, Destination, Failure, Format};

type Read<T> = fn(&Node, &mut T) -> Result<(), Failure>;

fn set<T>(slot: &mut T, value: Result<T, Failure>) -> Result<(), Failure> {
    *slot = value?;
    Ok(())
}

/// Keys that stand only at the top, since they steer the one analysis.
const PROJECT_KEYS: &[(&str, Read<Config>)] = &[
    ("root", |node, it| set(&mut it.root, node.path())),
    ("scraper", |node, it| set(&mut it.scraper, node.text().map(Some))),
    ("strict", |node, it| set(&mut it.strict, node.flag())),
    ("allow", |node, it| set(&mut it.allowed, node.list(code))),
    ("lint-except", |node, it| set(&mut it.lint_except, patterns(node, Pattern::path_prefix))),
    ("partial-tags", |node, it| set(&mut it.audience_rules, node.entries()?.iter().map(audience_rule).collect())),
    ("customers", |node, it| set(&mut it.customers, node.list(Node::text))),
    ("env", |node, it| set(&mut it.settings.env, map(node, variable))),
    ("config", |node, it| set(&mut it.settings.config, map(node, |entry| Ok(entry.value.clone())))),
    ("run-time-paths", |node, it| {
        set(&mut it.settings.run_time_paths, node.entries()?.iter().map(path_start).collect())
    }),
    ("security", |node, it| set(&mut it.settings.security, map(node, security_rule))),
    ("tables", |node, it| set(&mut it.settings.tables, node.list(Node::text))),
    ("sql", |node, it| set(&mut it.settings.sql, node.list(Node::text))),
    ("classes", |node, it| set(&mut it.settings.classes, node.list(class_rule))),
    ("tag-by-path", |node, it| set(&mut it.annotations.tag_by_path, node.flag())),
    ("complex-arguments-as-body", |node, it| set(&mut it.annotations.complex_arguments_as_body, node.flag())),
    ("post-for-complex-arguments", |node, it| set(&mut it.annotations.post_for_complex_arguments, node.flag())),
    ("formats-in-descriptions", |node, it| set(&mut it.annotations.formats_in_descriptions, node.flag())),
    ("show-action", |node, it| set(&mut it.annotations.show_action, node.flag())),
    ("show-file", |node, it| set(&mut it.annotations.show_file, node.flag())),
    ("wrapper", |node, it| set(&mut it.annotations.wrapper, wrapper(node).map(Some))),
    ("custom-formats", |node, it| set(&mut it.annotations.formats, map(node, Node::mapping))),
    ("parameter-descriptions", |node, it| set(&mut it.annotations.parameter_descriptions, map(node, Node::text))),
    ("default-security-scheme", |node, it| set(&mut it.annotations.default_scheme, node.text().map(Some))),
];

/// Keys of one specification. At the top they are the defaults for all.
const SPECIFICATION_KEYS: &[(&str, Read<Specification>)] = &[
    ("out", |node, it| set(&mut it.out, node.text().map(|out| Destination::parse(Path::new(&out), node.folder())))),
    ("format", |node, it| set(&mut it.formats, node.list(|item| item.choice(&Format::names(), Format::parse)))),
    ("openapi", |node, it| set(&mut it.openapi, node.choice(&["3.0", "3.1", "3.2"], Version::parse).map(Some))),
    ("header", |node, it| set(&mut it.header, node.path().map(Some))),
    ("templates", |node, it| set(&mut it.templates, node.path().map(Some))),
    ("tag", |node, it| set(&mut it.tags, node.list(Node::text))),
    ("split-by-tag", |node, it| set(&mut it.split_by_tag, node.flag())),
    ("untagged", |node, it| set(&mut it.untagged, node.choice(&Untagged::NAMES, Untagged::parse))),
    ("filter", |node, it| set(&mut it.filter, patterns(node, Pattern::path_prefix))),
    ("except", |node, it| set(&mut it.except, patterns(node, Pattern::path_prefix))),
    ("except-paths", |node, it| set(&mut it.except_paths, patterns(node, whole_path))),
    ("except-names", |node, it| set(&mut it.except_names, patterns(node, Pattern::whole))),
    ("except-methods", |node, it| set(&mut it.except_methods, node.list(method))),
    ("namespaces", |node, it| set(&mut it.namespaces, node.list(namespace))),
    ("default-responses", |node, it| set(&mut it.default_responses, default_responses(node))),
    ("modules", |node, it| set(&mut it.modules, regex(node).map(Some))),
    ("except-modules", |node, it| set(&mut it.except_modules, regex(node).map(Some))),
    ("title", info),
    ("description", info),
    ("version", info),
    ("servers", |node, it| set(&mut it.servers, node.list(server))),
    ("security-schemes", |node, it| set(&mut it.security_schemes, map(node, Node::mapping))),
];

const SPECIFICATIONS: &str = "specifications";

fn keys<T>(table: &[(&'static str, T)]) -> Vec<&'static str> {
    table.iter().map(|(key, _)| *key).collect()
}

fn apply<T>(table: &[(&str, Read<T>)], fields: &[Node], target: &mut T) -> Result<(), Failure> {
    for field in fields {
        if let Some((_, read)) = table.iter().find(|(key, _)| *key == field.key) {
            read(field, target)?;
        }
    }
    Ok(())
}

/// `scraper` is the flag's value. What the file of a custom scraper sets, the config file may set again.
pub(super) fn read(path: Option<&Path>, scraper: Option<&str>, config: &mut Config) -> Result<(), Failure> {
    let mut known = [keys(PROJECT_KEYS), keys(SPECIFICATION_KEYS), vec![SPECIFICATIONS]].concat();
    let source = path.map(|path| Source::read(path, "the config file")).transpose()?;
    let own = source.as_ref().map(|source| source.root().fields(&known)).transpose()?.unwrap_or_default();
    let custom_path = match (scraper, own.iter().find(|field| field.key == "scraper")) {
        (Some(name), _) => scraper::is_file(name)?.then(|| name.into()),
        (None, Some(node)) => scraper::is_file(&node.text()?).map_err(|it| node.locate(it))?.then_some(node.path()?),
        (None, None) => None,
    };
    let custom = custom_path.as_deref().map(|path| Source::read(path, "the scraper")).transpose()?;
    let mut fields = Vec::new();
    let mut definition = None;
    if let Some((custom, path)) = custom.as_ref().zip(custom_path.as_deref()) {
        definition = Some(scraper::read(&custom.root(), path)?);
        known.retain(|key| !matches!(*key, "root" | "scraper"));
        fields = custom.root().fields(&[&scraper::KEYS[..], &known].concat())?;
    }
    fields.extend(own);
    apply(PROJECT_KEYS, &fields, config)?;
    config.custom_scraper = definition.map(|mut definition| {
        definition.file = Name::from(&inside_root(&config.root, &definition.path).unwrap_or(definition.name.clone()));
        Arc::new(definition)
    });
    config.scraper = scraper.map(str::to_owned).or(config.scraper.take());
    if let Some(dumps) = fields.iter().rfind(|field| field.key == "sql") {
        rebase_sql(config, dumps.folder());
    }
    let mut defaults = Specification::default();
    apply(SPECIFICATION_KEYS, &fields, &mut defaults)?;
    let named = fields.iter().rfind(|field| field.key == SPECIFICATIONS).map(Node::entries).transpose()?;
    config.specifications =
        named.iter().flatten().map(|node| specification(node, &defaults)).collect::<Result<_, _>>()?;
    if config.specifications.is_empty() {
        config.specifications.push(defaults);
    }
    Ok(())
}

/// Scrapers want these relative to the root, which need not be the file's folder.
fn rebase_sql(config: &mut Config, folder: &Path) {
    for dump in &mut config.settings.sql {
        if let Some(inside) = inside_root(&config.root, &folder.join(&dump)) {
            *dump = inside;
        }
    }
}

fn inside_root(root: &Path, path: &Path) -> Option<String> {
    let root = root.join(".").canonicalize().ok()?;
    Some(path.canonicalize().ok()?.strip_prefix(root).ok()?.to_string_lossy().replace('\\', "/"))
}

fn specification(node: &Node, defaults: &Specification) -> Result<Specification, Failure> {
    if let Some(shared) = node.entries()?.iter().find(|entry| keys(PROJECT_KEYS).contains(&entry.key)) {
        let failure = Failure::new(format!("`{}` holds for every specification", shared.key));
        return Err(shared.locate(failure.remedy("move it to the top level of the file")));
    }
    let mut specification = Specification { name: Some(node.key.to_owned()), ..defaults.clone() };
    apply(SPECIFICATION_KEYS, &node.fields(&keys(SPECIFICATION_KEYS))?, &mut specification)?;
    Ok(specification)
}

fn map<'a, T, C: FromIterator<(String, T)>>(
    node: &Node<'a>,
    read: impl Fn(&Node<'a>) -> Result<T, Failure>,
) -> Result<C, Failure> {
    node.entries()?.iter().map(|entry| Ok((entry.key.to_owned(), read(entry)?))).collect()
}

fn patterns(node: &Node, pattern: fn(&str) -> Pattern) -> Result<Vec<Pattern>, Failure> {
    node.list(|item| Ok(pattern(&item.text()?)))
}

fn whole_path(text: &str) -> Pattern {
    Pattern::whole(&format!("/{}", text.trim_matches('/').replace("?}", "}")))
}

fn method(node: &Node) -> Result<Method, Failure> {
    node.choice(&Method::ALL.map(Method::key), Method::parse)
}

fn namespace(node: &Node) -> Result<String, Failure> {
    Ok(format!("{}\\", node.text()?.trim_matches('\\')))
}

fn default_responses(node: &Node) -> Result<DefaultResponses, Failure> {
    Ok(match node.value {
        Json::Bool(true) => DefaultResponses::Standard,
        Json::Bool(false) => DefaultResponses::None,
        _ => DefaultResponses::Written(map(node, Node::mapping)?),
    })
}

fn regex(node: &Node) -> Result<regex::Regex, Failure> {
    whole_name(&node.list(Node::text)?.join("|")).map_err(|failure| node.locate(failure))
}

fn info(node: &Node, specification: &mut Specification) -> Result<(), Failure> {
    specification.info.insert(node.key.to_owned(), node.text()?.into());
    Ok(())
}

/// `1.10` must not become `1.1`.
fn variable(node: &Node) -> Result<Json, Failure> {
    Ok(if node.value.is_f64() { node.text()?.into() } else { node.value.clone() })
}

fn path_start(entry: &Node) -> Result<(String, String), Failure> {
    if !entry.key.contains('*') {
        let failure = Failure::new(format!("`{}` has no `*`", entry.key));
        return Err(
            entry.locate(failure.remedy("write `*` for the part that is only known at run time, as in `/api/*`"))
        );
    }
    Ok((format!("/{}", entry.key.trim_matches('/')), entry.text()?))
}

fn code(node: &Node) -> Result<Code, Failure> {
    let names: Vec<&str> = Code::ALL.iter().map(|code| code.name()).collect();
    node.choice(&names, |name| Code::ALL.iter().copied().find(|code| code.name() == name))
}

fn server(node: &Node) -> Result<Json, Failure> {
    if node.value.is_string() {
        return Ok(json!({ "url": node.value }));
    }
    node.fields(&["url", "description", "variables"])?;
    node.required("url")?;
    node.mapping()
}

fn class_name(node: &Node) -> Result<Name, Failure> {
    Ok(Name::from(node.text()?.trim_start_matches('\\')))
}

fn wrapper(node: &Node) -> Result<Wrapper, Failure> {
    node.fields(&["class", "property"])?;
    Ok(Wrapper { class: class_name(&node.required("class")?)?, property: node.required("property")?.text()? })
}

fn security_rule(node: &Node) -> Result<SecurityRule, Failure> {
    if node.value.is_string() {
        return Ok(SecurityRule { scheme: node.text()?, scopes: Vec::new() });
    }
    let fields = node.fields(&["scheme", "scopes"])?;
    let scopes = fields.iter().find(|field| field.key == "scopes").map(|scopes| scopes.list(Node::text));
    Ok(SecurityRule { scheme: node.required("scheme")?.text()?, scopes: scopes.transpose()?.unwrap_or_default() })
}

fn class_rule(node: &Node) -> Result<ClassRule, Failure> {
    fn tag(node: &Node) -> Result<String, Failure> {
        Ok(node.text()?.trim_start_matches('@').to_owned())
    }
    const KEYS: &[(&str, Read<ClassRule>)] = &[
        ("base", |node, it| set(&mut it.base, class_name(node).map(Some))),
        ("public-properties", |node, it| set(&mut it.public_properties, node.flag())),
        ("property-tags", |node, it| set(&mut it.property_tags, node.list(tag))),
        ("redirect-tag", |node, it| set(&mut it.redirect_tag, (!node.value.is_null()).then(|| tag(node)).transpose())),
    ];
    let mut rule = ClassRule::default();
    apply(KEYS, &node.fields(&keys(KEYS))?, &mut rule)?;
    Ok(rule)
}

fn audience_rule(node: &Node) -> Result<AudienceRule, Failure> {
    const KEYS: &[(&str, Read<AudienceRule>)] = &[
        ("paths", |node, it| set(&mut it.paths, patterns(node, Pattern::path_prefix))),
        ("names", |node, it| set(&mut it.names, patterns(node, Pattern::whole))),
        ("middleware", |node, it| set(&mut it.middleware, patterns(node, Pattern::whole))),
    ];
    if !is_audience_name(node.key) {
        return Err(node.expected("made of letters, digits, `_` and `-` to be a partial tag"));
    }
    let mut rule = AudienceRule { tag: node.key.to_owned(), origin: node.location(), ..AudienceRule::default() };
    apply(KEYS, &node.fields(&keys(KEYS))?, &mut rule)?;
    Ok(rule)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_json_schema_has_every_key() {
        let schema = crate::config_schema();
        let check = |object: &Json, mut expected: Vec<&str>| {
            let mut listed: Vec<&str> = object["properties"].as_object().unwrap().keys().map(String::as_str).collect();
            listed.sort_unstable();
            expected.sort_unstable();
            assert_eq!(listed, expected, "config/schema.rs must list the keys of config/file.rs");
        };
        check(&schema, [keys(PROJECT_KEYS), keys(SPECIFICATION_KEYS), vec![SPECIFICATIONS]].concat());
        check(&schema["properties"][SPECIFICATIONS]["additionalProperties"], keys(SPECIFICATION_KEYS));
    }

    #[test]
    fn the_json_schema_takes_the_values_that_the_reader_takes() {
        let values = json!([
            null, true, 7, 3.1, "3.0.3", "text", "html", "exclude", "GET", "syntax-error", [], ["a", "b"], [true], {},
            {"a": "b"}, {"a": true}, {"a": {}}, {"a": {"b": "c"}}, {"a": {"tag": "b"}}, {"a": {"strict": true}},
            {"a": {"paths": "/a", "names": ["b"], "middleware": "c"}}, {"a": {"scheme": "b", "scopes": ["c"]}},
            {"class": "A", "property": "b"}, {"class": "A"}, [{"url": "/", "description": "a", "variables": {}}],
            [{"base": "A", "public-properties": false, "property-tags": ["a"], "redirect-tag": null}],
        ]);
        let folder = tempfile::tempdir().unwrap();
        let (path, mut schema) = (folder.path().join("oa-gen.json"), crate::config_schema());
        let mut disagreements = Vec::new();
        for key in [keys(PROJECT_KEYS), keys(SPECIFICATION_KEYS), vec![SPECIFICATIONS, "unknown"]].concat() {
            let files: Vec<Json> = values.as_array().unwrap().iter().map(|value| json!({ key: value })).collect();
            schema["examples"] = files.clone().into();
            let document = json!({ "openapi": "3.1.0", "components": { "schemas": { "Config": schema } } });
            let refused = oa_contract::check_examples(&document);
            for (index, file) in files.iter().enumerate() {
                std::fs::write(&path, file.to_string()).unwrap();
                let at = format!("/components/schemas/Config/examples/{index}");
                let is_valid = !refused.iter().any(|finding| oa_openapi::pointer::is_within(&finding.pointer, &at));
                if is_valid != read(Some(&path), None, &mut Config::new("")).is_ok() {
                    disagreements.push(format!("only the {} takes {file}", if is_valid { "schema" } else { "reader" }));
                }
            }
        }
        assert!(disagreements.is_empty(), "{disagreements:#?}");
    }

    #[test]
    fn the_manual_has_every_key() {
        let manual = include_str!("../../../../docs/configuration.md");
        for key in [keys(PROJECT_KEYS), keys(SPECIFICATION_KEYS)].concat() {
            assert!(manual.contains(&format!("| `{key}` |")), "`{key}` is not in docs/configuration.md");
        }
    }
}
