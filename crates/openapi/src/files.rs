//! Replacing files without ever leaving one half written.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

/// Writes every file beside its destination, then renames them all. A failure to write leaves the old files as they
/// were. Missing folders are created; permissions and symbolic links are kept.
pub fn write_atomically(files: &[(PathBuf, &str)]) -> io::Result<()> {
    let naming = |path: &Path, error: io::Error| {
        io::Error::new(error.kind(), format!("cannot write {}: {error}", path.display()))
    };
    let mut staged = Vec::with_capacity(files.len());
    for (path, text) in files {
        let destination = destination_of(path);
        staged.push((stage(&destination, text).map_err(|error| naming(path, error))?, destination, text));
    }
    for (file, destination, text) in staged {
        let written = match file {
            Some(file) => file.persist(&destination).map(drop).map_err(|failure| failure.error),
            None => fs::write(&destination, text),
        };
        written.map_err(|error| naming(&destination, error))?;
    }
    Ok(())
}

/// Where a path leads, also through a link whose target does not exist yet.
pub fn destination_of(path: &Path) -> PathBuf {
    const MAX_LINKS: usize = 40;
    fs::canonicalize(path).unwrap_or_else(|_| {
        let follow = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
        std::iter::successors(Some(path.to_owned()), follow).take(MAX_LINKS).last().unwrap_or_default()
    })
}

/// Nothing for a device or a pipe, which must be written to and never replaced.
fn stage(destination: &Path, text: &str) -> io::Result<Option<NamedTempFile>> {
    let existing = fs::metadata(destination).ok();
    match &existing {
        Some(existing) if existing.is_dir() => {
            return Err(io::Error::new(io::ErrorKind::IsADirectory, "it is a folder"));
        }
        Some(existing) if !existing.is_file() => return Ok(None),
        _ => {}
    }
    let folder = destination.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    fs::create_dir_all(folder)?;
    // Created as any new file is, so that the umask decides who may read it.
    let mut file = tempfile::Builder::new().prefix(".oa-gen-").make_in(folder, |path| fs::File::create_new(path))?;
    if let Some(existing) = existing {
        file.as_file().set_permissions(existing.permissions())?;
    }
    file.write_all(text.as_bytes())?;
    Ok(Some(file))
}
