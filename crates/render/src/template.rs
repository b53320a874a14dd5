//! Handlebars templates: the built-in ones, and those of a folder that overrides them.

use std::path::{Path, PathBuf};
use std::{fs, io};

use handlebars::{Handlebars, RenderErrorReason, handlebars_helper};
use serde_json::Value;

use crate::prose;
use crate::reading::text_of;

const ENDING: &str = ".hbs";

/// Handlebars takes quadratic time over more, and recurses into each block.
const MAX_TAGS: usize = 4_000;

/// A template of the repository's `templates/` folder, for a crate directly under `crates/`.
#[macro_export]
macro_rules! template {
    ($name:literal, $language:ident) => {
        $crate::Template {
            name: $name,
            language: $crate::Language::$language,
            text: include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/../../templates/", $name)),
        }
    };
}

pub(crate) const PAGE: Template = template!("page.html.hbs", Html);
pub(crate) const REFERENCE: Template = template!("reference.md.hbs", Markdown);

/// Those that a user's folder may replace.
pub const OVERRIDABLE: [Template; 2] = [PAGE, REFERENCE];

#[derive(Clone, Copy, Debug)]
pub struct Template {
    /// Of its file.
    pub name: &'static str,
    pub language: Language,
    pub text: &'static str,
}

/// Decides how `{{value}}` is escaped.
#[derive(Clone, Copy, Debug)]
pub enum Language {
    Html,
    Markdown,
    Yaml,
}

#[derive(Debug)]
pub struct TemplateError {
    pub message: String,
    pub path: PathBuf,
    /// Counted from 1; 0 stands for the whole file or folder.
    pub line: u32,
}

impl Template {
    /// A file of this name in `folder` takes the built-in text's place. Its other `.hbs` files are partials.
    pub fn render(&self, folder: Option<&Path>, data: &Value) -> Result<String, TemplateError> {
        let mut sources = vec![(self.name.to_owned(), self.text.to_owned())];
        sources.extend(folder.map(read_folder).transpose()?.into_iter().flatten());
        let error = |name: &str, line: Option<usize>, message: String| TemplateError {
            message,
            path: folder.unwrap_or(Path::new("")).join(format!("{}{ENDING}", stem(name))),
            line: line.unwrap_or(0) as u32,
        };
        let mut registry = self.language.registry();
        for (name, text) in &sources {
            if text.matches("{{").count() > MAX_TAGS {
                return Err(error(name, None, format!("the template has more than {MAX_TAGS} tags")));
            }
            registry.register_template_string(stem(name), text).map_err(|fault| {
                error(name, fault.pos().map(|(line, _)| line), format!("the template is wrong: {}", fault.reason()))
            })?;
        }
        if let Some(name) = includes_itself(&sources) {
            return Err(error(name, None, "the template includes itself".to_owned()));
        }
        registry.render(stem(self.name), data).map_err(|fault| {
            let message = match fault.reason() {
                RenderErrorReason::HelperNotFound(name) => format!("the template calls an unknown helper, `{name}`"),
                reason => format!("the template cannot be filled: {reason}"),
            };
            error(fault.template_name.as_deref().unwrap_or(self.name), fault.line_no, message)
        })
    }
}

fn stem(name: &str) -> &str {
    name.strip_suffix(ENDING).unwrap_or(name)
}

fn read_folder(folder: &Path) -> Result<Vec<(String, String)>, TemplateError> {
    let error = |path: &Path, message: String| TemplateError { message, path: path.to_owned(), line: 0 };
    let unreadable = |path: &Path, cause: io::Error| error(path, format!("cannot read {}: {cause}", path.display()));
    let mut sources = Vec::new();
    for entry in fs::read_dir(folder).map_err(|cause| unreadable(folder, cause))?.flatten() {
        let (name, path) = (entry.file_name().to_string_lossy().into_owned(), entry.path());
        if name.ends_with(ENDING) && path.is_file() {
            sources.push((name, oa_text::decode_owned(fs::read(&path).map_err(|cause| unreadable(&path, cause))?)));
        }
    }
    if !sources.iter().any(|(name, _)| OVERRIDABLE.iter().any(|known| known.name == name)) {
        return Err(error(folder, format!("the templates folder has neither {} nor {}", PAGE.name, REFERENCE.name)));
    }
    sources.sort();
    Ok(sources)
}

/// Handlebars would follow a circle of partials until the stack ends.
fn includes_itself(sources: &[(String, String)]) -> Option<&str> {
    let included_by = |name: &str| -> Vec<&str> {
        let text = sources.iter().rfind(|(own, _)| stem(own) == name).map_or("", |(_, text)| text);
        let calls = text.split("{{").skip(1).filter_map(|tag| tag.trim_start_matches(['~', '#']).strip_prefix('>'));
        calls.filter_map(|call| call.split([' ', '\n', '}', '~', '"', '\'']).find(|word| !word.is_empty())).collect()
    };
    sources.iter().map(|(name, _)| stem(name)).find(|start| {
        let (mut seen, mut pending) = (Vec::new(), included_by(start));
        while let Some(name) = pending.pop() {
            if !seen.contains(&name) {
                seen.push(name);
                pending.extend(included_by(name));
            }
        }
        seen.contains(start)
    })
}

/// JSON that cannot end the `<script>` element around it. It has a value to a line, so that a diff can be read.
fn script_safe(value: &Value) -> String {
    format!("{value:#}").replace('<', "\\u003c")
}

impl Language {
    fn registry(self) -> Handlebars<'static> {
        handlebars_helper!(json: |value: Json| script_safe(value));
        handlebars_helper!(block: |value: Json| prose::block(&text_of(value)));
        handlebars_helper!(cell: |value: Json| prose::cell(&text_of(value)));
        handlebars_helper!(code: |value: Json| prose::code(&text_of(value)));
        let mut registry = Handlebars::new();
        registry.set_prevent_indent(true);
        registry.register_helper("json", Box::new(json));
        registry.register_helper("prose", Box::new(block));
        registry.register_helper("cell", Box::new(cell));
        registry.register_helper("code", Box::new(code));
        match self {
            Self::Html => {}
            Self::Markdown => registry.register_escape_fn(prose::line),
            Self::Yaml => registry.register_escape_fn(yaml_scalar),
        }
        registry
    }
}

fn yaml_scalar(text: &str) -> String {
    let written = oa_openapi::to_text(&text.into(), oa_openapi::Syntax::Yaml);
    if written.trim_end().contains('\n') { Value::from(text).to_string() } else { written.trim_end().to_owned() }
}
