//! Documents as YAML or JSON text.

mod lines;
mod numbers;
mod read_json;
mod read_yaml;
mod write_json;
mod write_yaml;

use std::path::Path;

use serde_json::Value;

pub use lines::Lines;
pub(crate) use numbers::LongNumbers;

/// The deepest nesting that is read. Everything that walks a document recurses, and relies on this.
pub(crate) const MAX_DEPTH: usize = 127;

fn too_deep() -> String {
    format!("values are nested more than {MAX_DEPTH} deep")
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    Yaml,
    Json,
}

impl Syntax {
    /// The syntax that a file's extension promises.
    pub fn of_path(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "json" => Some(Self::Json),
            "yaml" | "yml" => Some(Self::Yaml),
            _ => None,
        }
    }

    /// The syntax that a text seems to have.
    pub fn of_text(text: &str) -> Self {
        if text.trim_start().starts_with(['{', '[']) { Self::Json } else { Self::Yaml }
    }
}

/// Why a text is not YAML or JSON. Lines and columns count from 1.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}, column {column}: {message}")]
pub struct ParseError {
    pub line: u32,
    pub column: u32,
    pub message: String,
}

/// Reads YAML 1.2 or JSON. Keys become strings, and a repeated key is an error.
pub fn parse(text: &str, syntax: Option<Syntax>) -> Result<Value, ParseError> {
    let text = text.strip_prefix('\u{feff}').unwrap_or(text);
    match syntax {
        Some(Syntax::Json) => read_json::read(text),
        Some(Syntax::Yaml) => read_yaml::read(text),
        None if Syntax::of_text(text) == Syntax::Yaml => read_yaml::read(text),
        // YAML in flow style opens with a brace too.
        None => read_json::read(text).or_else(|error| read_yaml::read(text).map_err(|_| error)),
    }
}

/// Reads the YAML of a framework's config file, in which `!tag value` becomes `{"!tag": value}`.
pub fn parse_with_tags(text: &str) -> Result<Value, ParseError> {
    read_yaml::read_document(text, true)
}

/// The line on which the value at `pointer` is named, or else the line of its nearest ancestor.
/// For many pointers into one text, use [`Lines`].
pub fn line_of(text: &str, pointer: &str) -> Option<u32> {
    Lines::new(text).of(pointer)
}

/// Writes indented JSON, or block YAML that means the same in YAML 1.1 and 1.2. The text ends in a newline.
pub fn to_text(document: &Value, syntax: Syntax) -> String {
    write(document, syntax, &LongNumbers::default())
}

pub(crate) fn write(document: &Value, syntax: Syntax, numbers: &LongNumbers) -> String {
    match syntax {
        Syntax::Yaml => write_yaml::write(document, numbers),
        Syntax::Json => write_json::write(document, numbers),
    }
}

/// Makes strings of the two version fields where `text` leaves them unquoted, so that `1.10` does not become `1.1`.
pub(crate) fn quote_versions(document: &mut Value, text: &str) {
    const VERSIONS: [&str; 2] = ["/openapi", "/info/version"];
    if !VERSIONS.iter().any(|at| document.pointer(at).is_some_and(Value::is_number)) {
        return;
    }
    lines::scan(text, &mut |at, _, scalar| {
        if let Some(scalar) = scalar.filter(|_| VERSIONS.contains(&at))
            && let Some(value) = document.pointer_mut(at).filter(|value| value.is_number())
        {
            *value = scalar.into();
        }
    });
}
