//! The formats that a document is written in. A new one is a variant and a row of [`FORMATS`].

use std::path::Path;

use oa_openapi::{Syntax, to_text};

use crate::{Document, Failure};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Yaml,
    Json,
    Html,
    Markdown,
    Postman,
    Schwager,
}

struct Definition {
    format: Format,
    /// On the command line and in the config file.
    name: &'static str,
    /// Of its files. The first is the one that is written.
    endings: &'static [&'static str],
    render: fn(&Document) -> Result<String, Failure>,
}

const FORMATS: &[Definition] = &[
    Definition {
        format: Format::Yaml,
        name: "yaml",
        endings: &["yaml", "yml"],
        render: |document| Ok(to_text(&document.value, Syntax::Yaml)),
    },
    Definition {
        format: Format::Json,
        name: "json",
        endings: &["json"],
        render: |document| Ok(to_text(&document.value, Syntax::Json)),
    },
    Definition {
        format: Format::Html,
        name: "html",
        endings: &["html", "htm"],
        render: |document| Ok(oa_render::page(&document.value, &document.file_stem(), document.templates.as_deref())?),
    },
    Definition {
        format: Format::Markdown,
        name: "markdown",
        endings: &["md"],
        render: |document| Ok(oa_render::markdown(&document.value, document.templates.as_deref())?),
    },
    Definition {
        format: Format::Postman,
        name: "postman",
        endings: &["postman_collection.json"],
        render: |document| Ok(oa_render::postman(&document.value)),
    },
    Definition {
        format: Format::Schwager,
        name: "schwager",
        endings: &["schwager.json"],
        render: |document| Ok(oa_render::schwager(&document.value)),
    },
];

impl Format {
    pub fn names() -> Vec<&'static str> {
        FORMATS.iter().map(|definition| definition.name).collect()
    }

    pub fn parse(name: &str) -> Option<Self> {
        FORMATS.iter().find(|definition| definition.name == name).map(|definition| definition.format)
    }

    pub fn render(self, document: &Document) -> Result<String, Failure> {
        (self.definition().render)(document)
    }

    pub(crate) fn ending(self) -> &'static str {
        self.definition().endings[0]
    }

    /// The longest ending decides.
    pub(crate) fn of_path(path: &Path) -> Option<Self> {
        let name = path.file_name()?.to_string_lossy().to_lowercase();
        let endings = FORMATS.iter().flat_map(|it| it.endings.iter().map(|ending| (ending, it.format)));
        let matching = endings.filter(|(ending, _)| name.ends_with(&format!(".{ending}")));
        matching.max_by_key(|(ending, _)| ending.len()).map(|(_, format)| format)
    }

    /// The name of a file without the ending of its format.
    pub(crate) fn stem_of(path: &Path) -> Option<&str> {
        let name = path.file_name()?.to_str()?;
        Self::of_path(path)?.definition().endings.iter().find_map(|it| name.strip_suffix(it)?.strip_suffix('.'))
    }

    fn definition(self) -> &'static Definition {
        FORMATS.iter().find(|definition| definition.format == self).expect("each format has a row")
    }
}
