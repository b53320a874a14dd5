//! Why a step could not run.

use std::fmt;
use std::path::{Path, PathBuf};

#[derive(Debug)]
pub struct Failure {
    pub message: String,
    /// A file as the user would open it, and a line counted from 1, or 0 for the whole file.
    pub place: Option<(PathBuf, u32)>,
    pub remedy: Option<String>,
}

impl Failure {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), place: None, remedy: None }
    }

    pub(crate) fn at(self, file: &Path, line: u32) -> Self {
        Self { place: Some((file.to_owned(), line)), ..self }
    }

    pub(crate) fn remedy(self, remedy: impl Into<String>) -> Self {
        Self { remedy: Some(remedy.into()), ..self }
    }

    pub(crate) fn internal(step: &str, panic: &str) -> Self {
        Self::new(format!("an internal error stopped {step}: {panic}")).remedy(crate::workers::REPORT_IT)
    }

    /// For a word that is none of `known`: suggests the nearest, or else lists them.
    pub(crate) fn unknown<'a>(what: &str, word: &str, known: impl IntoIterator<Item = &'a str>) -> Self {
        let known: Vec<&str> = known.into_iter().collect();
        Self::new(format!("unknown {what} `{word}`")).remedy(match oa_text::nearest(word, known.clone()) {
            Some(nearest) => format!("did you mean `{nearest}`?"),
            None => format!("use one of: {}", known.join(", ")),
        })
    }
}

impl From<oa_php::OpenError> for Failure {
    fn from(error: oa_php::OpenError) -> Self {
        Self::new(format!("{}: {}", error.path.display(), error.message))
            .at(&error.path, error.line)
            .remedy(error.remedy)
    }
}

impl From<oa_render::TemplateError> for Failure {
    fn from(error: oa_render::TemplateError) -> Self {
        Self::new(error.message)
            .at(&error.path, error.line)
            .remedy("`oa-gen init --templates DIR` writes the built-in templates, to start from")
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.place {
            Some((file, line @ 1..)) => write!(formatter, "{}:{line}: {}", file.display(), self.message),
            _ => formatter.write_str(&self.message),
        }
    }
}

impl std::error::Error for Failure {}
