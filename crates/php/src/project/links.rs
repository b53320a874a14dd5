//! Symbolic links that leave the project. They count as missing, and are reported where that may cost code.

use std::path::{Component, Path, PathBuf};

use super::paths;

const SOURCE_EXTENSIONS: [&str; 4] = ["yaml", "yml", "sql", "xml"];

/// What a deployment links to a shared disk, and what package managers link.
const FOLDERS_OF_DATA: [&str; 22] = [
    "assets",
    "build",
    "cache",
    "data",
    "docs",
    "files",
    "images",
    "img",
    "log",
    "logs",
    "media",
    "node_modules",
    "public",
    "runtime",
    "static",
    "storage",
    "temp",
    "tmp",
    "upload",
    "uploads",
    "var",
    "vendor",
];

pub struct OutwardLink {
    pub name: String,
    pub is_folder: bool,
}

impl OutwardLink {
    /// Judged by names alone, since what it leads to may not be read.
    pub fn may_hold_source(&self, folder: &str) -> bool {
        let is_data = |name: &str| FOLDERS_OF_DATA.contains(&name);
        let is_folder_of_code = self.is_folder && !is_data(&self.name) && !folder.split('/').any(is_data);
        !self.name.starts_with('.') && (is_folder_of_code || (!self.is_folder && is_source(&self.name)))
    }
}

pub fn is_source(path: &str) -> bool {
    paths::is_php(path) || path.rsplit_once('.').is_some_and(|(_, extension)| SOURCE_EXTENSIONS.contains(&extension))
}

/// Where a link leads, even if nothing is there.
pub fn target_of(link: &Path) -> Option<PathBuf> {
    link.canonicalize().ok().or_else(|| {
        let mut target = link.parent()?.canonicalize().ok()?;
        for part in link.read_link().ok()?.components() {
            match part {
                Component::ParentDir => drop(target.pop()),
                other => target.push(other),
            }
        }
        Some(target)
    })
}
