//! The files that `oa-gen init` offers a project.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use oa_api::Json;
use oa_render::{OVERRIDABLE, Template, template};
use serde_json::json;

use crate::{FILE_NAMES, Failure, Survey, config_schema, scrapers};

const CONFIG: Template = template!("starter/oa-gen.yaml.hbs", Yaml);
const HEADER: Template = template!("starter/header.yaml.hbs", Yaml);
const HEADER_PATH: &str = "openapi/header.yaml";
const SCHEMA_PATH: &str = "openapi/oa-gen.schema.json";

pub struct StarterFile {
    pub path: PathBuf,
    pub text: String,
}

/// The config file, its header and its JSON Schema. `templates` is a folder to name in the config file.
pub fn starter_files(survey: &Survey, templates: Option<&Path>) -> Result<Vec<StarterFile>, Failure> {
    let root = &survey.config.root;
    let composer = survey.project.composer().json();
    let text = |key: &str| composer[key].as_str().filter(|text| !text.trim().is_empty());
    let folder = survey.project.root().file_name().map(|name| name.to_string_lossy());
    let package = text("name").filter(|name| !is_skeleton(name)).and_then(|name| name.rsplit('/').next());
    let name = heck::AsTitleCase(package.or(folder.as_deref()).unwrap_or_default()).to_string();
    // The header would win over what the project says already.
    let unless_annotated = |key: &str, value: Json| survey.document.get(key).is_none().then_some(value);
    let data = json!({
        "scraper": survey.scraper,
        "header": HEADER_PATH,
        "schema": SCHEMA_PATH,
        "templates": templates.map(|folder| folder.to_string_lossy().replace('\\', "/")),
        "prefix": commonest_prefix(survey),
        "openapi": survey.document["openapi"].as_str().unwrap_or("3.0.3"),
        "info": unless_annotated("info", json!({
            "title": format!("{} API", name.trim_end_matches("Api").trim()).trim(),
            "description": text("description").filter(|_| package.is_some()),
            "version": text("version").unwrap_or("1.0.0"),
        })),
        "server": unless_annotated("servers", scrapers::development_url(&survey.scraper).into()),
    });
    let file = |path: &str, text: String| StarterFile { path: root.join(path), text };
    Ok(vec![
        file(FILE_NAMES[0], CONFIG.render(None, &data)?),
        file(HEADER_PATH, HEADER.render(None, &data)?),
        file(SCHEMA_PATH, format!("{:#}\n", config_schema())),
    ])
}

/// Copies of the templates that a project may override.
pub fn template_files(folder: &Path) -> Vec<StarterFile> {
    OVERRIDABLE.iter().map(|it| StarterFile { path: folder.join(it.name), text: it.text.to_owned() }).collect()
}

/// Many applications keep the name and description of the package that they were created from.
fn is_skeleton(package: &str) -> bool {
    package.split_once('/').is_some_and(|(vendor, _)| scrapers::is_vendor_of_framework(vendor))
}

fn commonest_prefix(survey: &Survey) -> String {
    let mut counts = BTreeMap::<&str, usize>::new();
    for entry in survey.entries.iter().filter(|entry| survey.is_wanted(entry)) {
        let first = entry.route.path.split('/').nth(1).filter(|it| !it.is_empty() && !it.contains('{'));
        first.into_iter().for_each(|first| *counts.entry(first).or_default() += 1);
    }
    format!("/{}", counts.into_iter().max_by_key(|(_, count)| *count).map_or("api", |(first, _)| first))
}
