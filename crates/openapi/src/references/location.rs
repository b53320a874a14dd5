use std::fmt;
use std::path::{Component, Path, PathBuf};

use percent_encoding::percent_decode_str;

/// Where a document is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Location {
    File(PathBuf),
    Remote(String),
}

impl Location {
    /// Where `reference`, without its fragment, leads from here. Nothing for a scheme that cannot be read, and a
    /// remote document never leads to a local file.
    pub fn join(&self, reference: &str) -> Option<Self> {
        let scheme = reference.split_once(':').map(|(scheme, _)| scheme.to_ascii_lowercase());
        let is_scheme = |scheme: &&str| scheme.len() > 1 && !scheme.contains(['/', '\\']);
        match (self, scheme.as_deref().filter(is_scheme)) {
            _ if reference.is_empty() => Some(self.clone()),
            (_, Some("http" | "https")) => Some(Self::Remote(reference.to_owned())),
            (Self::File(_), Some("file")) => Some(Self::File(decoded(reference[5..].trim_start_matches("//")))),
            (_, Some(_)) => None,
            (Self::File(_), None) if reference.starts_with("//") => Some(Self::Remote(format!("https:{reference}"))),
            (Self::File(path), None) => Some(Self::File(tidy(&path.parent()?.join(decoded(reference))))),
            (Self::Remote(url), None) => join_url(url, reference).map(Self::Remote),
        }
    }

    /// The same for every path to one file.
    pub fn identity(&self) -> Self {
        match self {
            Self::File(path) => Self::File(path.canonicalize().unwrap_or_else(|_| path.clone())),
            Self::Remote(_) => self.clone(),
        }
    }

    /// Only for its name and extension.
    pub fn as_path(&self) -> &Path {
        match self {
            Self::File(path) => path,
            Self::Remote(url) => Path::new(url.split('?').next().unwrap_or_default()),
        }
    }
}

impl fmt::Display for Location {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::File(path) => path.display().fmt(formatter),
            Self::Remote(url) => url.fmt(formatter),
        }
    }
}

fn decoded(reference: &str) -> PathBuf {
    percent_decode_str(reference).decode_utf8_lossy().as_ref().into()
}

/// Resolves `.` and `..` by their spelling, as a URI does.
fn tidy(path: &Path) -> PathBuf {
    let mut tidy = PathBuf::new();
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir if tidy.file_name().is_some() => drop(tidy.pop()),
            other => tidy.push(other),
        }
    }
    tidy
}

fn join_url(base: &str, reference: &str) -> Option<String> {
    let (scheme, rest) = base.split('?').next()?.split_once("://")?;
    if reference.starts_with("//") {
        return Some(format!("{scheme}:{reference}"));
    }
    let (host, path) = rest.split_once('/').unwrap_or((rest, ""));
    let mut segments: Vec<&str> = if reference.starts_with('/') { Vec::new() } else { path.split('/').collect() };
    segments.pop();
    for segment in reference.trim_start_matches('/').split('/') {
        match segment {
            "." => {}
            ".." => drop(segments.pop()),
            _ => segments.push(segment),
        }
    }
    Some(format!("{scheme}://{host}/{}", segments.join("/")))
}
