//! From a document to the text and the name of a file.

use std::path::{Path, PathBuf};
use std::time::Duration;

use crate::{Counts, Document, Failure, Format, Specification};

/// Of a document that no specification or module names.
pub(crate) const DEFAULT_NAME: &str = "api";

const DEFAULT_FOLDER: &str = "api_docs";

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Destination {
    Folder(PathBuf),
    File(PathBuf),
    Stdout,
}

impl Default for Destination {
    fn default() -> Self {
        Self::Folder(DEFAULT_FOLDER.into())
    }
}

impl Destination {
    /// `-` is standard output, a path with the ending of a format is a file, and any other is a folder.
    pub fn parse(out: &Path, relative_to: &Path) -> Self {
        match relative_to.join(out) {
            _ if out == Path::new("-") || out == Path::new("--") => Self::Stdout,
            path if Format::of_path(out).is_some() && !out.to_string_lossy().ends_with('/') => Self::File(path),
            path => Self::Folder(path),
        }
    }
}

#[derive(Debug)]
pub struct OutputFile {
    /// `None` for standard output.
    pub path: Option<PathBuf>,
    pub text: String,
    pub counts: Counts,
}

/// A document in each format of its specification. With `has_siblings`, other documents share the destination.
pub(crate) fn files(
    document: &Document,
    specification: &Specification,
    has_siblings: bool,
) -> Result<Vec<OutputFile>, Failure> {
    let of_file = if let Destination::File(file) = &specification.out { Format::of_path(file) } else { None };
    let implied = [of_file.unwrap_or(Format::Yaml)];
    let formats = if specification.formats.is_empty() { &implied[..] } else { &specification.formats };
    let audience = audience_part(document);
    let path = |format: Format| match &specification.out {
        Destination::Stdout => None,
        Destination::Folder(folder) => Some(folder.join(format!("{}.{}", document.file_stem(), format.ending()))),
        Destination::File(file) => {
            let own_ending = file.extension().filter(|_| formats.len() == 1 || of_file == Some(format));
            let ending = own_ending.map_or(format.ending().into(), |ending| ending.to_string_lossy());
            let stem = file.file_stem().unwrap_or_default().to_string_lossy();
            Some(match (has_siblings, formats.len()) {
                (false, 1) => file.clone(),
                (false, _) => file.with_file_name(format!("{stem}.{ending}")),
                (true, _) => file.with_file_name(format!("{stem}{audience}.{ending}")),
            })
        }
    };
    let unique = formats.iter().enumerate().filter(|(index, format)| !formats[..*index].contains(format));
    let file =
        |format: Format| Ok(OutputFile { path: path(format), text: format.render(document)?, counts: document.counts });
    unique.map(|(_, format)| file(*format)).collect()
}

impl Document {
    /// Such as `api` or `api.Dairy`.
    pub fn file_stem(&self) -> String {
        file_name_part(&self.name) + &audience_part(self)
    }
}

fn audience_part(document: &Document) -> String {
    let tags: Vec<String> = document.tags.iter().map(|tag| file_name_part(tag)).collect();
    if tags.is_empty() { String::new() } else { format!(".{}", tags.join("+")) }
}

/// A name from the source or the config file must not lead out of the folder, nor hide the file.
pub(crate) fn file_name_part(name: &str) -> String {
    let is_plain = |letter: char| letter.is_alphanumeric() || matches!(letter, '_' | '-' | '.');
    let plain: String = name.chars().map(|letter| if is_plain(letter) { letter } else { '-' }).collect();
    Some(plain.trim_matches(['.', '-'])).filter(|name| !name.is_empty()).unwrap_or("_").to_owned()
}

impl OutputFile {
    pub fn is_on_disk(&self) -> bool {
        self.path.as_ref().is_some_and(|path| std::fs::read(path).is_ok_and(|bytes| bytes == self.text.as_bytes()))
    }

    /// How the file on disk would change, as a unified diff. Nothing if it is up to date.
    pub fn changes(&self) -> Option<String> {
        const CONTEXT_LINES: usize = 3;
        const PATIENCE: Duration = Duration::from_secs(2);
        let path = self.path.as_ref()?;
        let name = path.display().to_string();
        let Ok(bytes) = std::fs::read(path) else { return Some(format!("{name} does not exist\n")) };
        // Git may have checked the file out with the line ends of Windows.
        let old = String::from_utf8_lossy(&bytes).replace("\r\n", "\n");
        (old != self.text).then(|| {
            let diff = similar::TextDiff::configure().timeout(PATIENCE).diff_lines(&old, &self.text);
            diff.unified_diff().context_radius(CONTEXT_LINES).header(&name, &format!("{name} (generated)")).to_string()
        })
    }
}

#[cfg(test)]
mod tests {
    use super::file_name_part;

    #[test]
    fn a_name_stays_inside_its_folder() {
        assert_eq!(file_name_part("../../etc/passwd"), "etc-passwd");
        assert_eq!(file_name_part("C:\\admin/v1.2"), "C--admin-v1.2");
        assert_eq!(file_name_part(".."), "_");
    }
}
