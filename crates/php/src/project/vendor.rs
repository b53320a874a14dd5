//! Installed packages, found through composer's own records so that `vendor/` is never walked.

use std::sync::OnceLock;

use serde::Deserialize;
use serde_json::Value;

use super::autoload::Autoload;
use super::files::Files;
use super::paths;

pub struct Vendor {
    folder: String,
    pub autoload: Autoload,
    classmap: OnceLock<String>,
}

#[derive(Deserialize)]
struct Installed {
    packages: Vec<Package>,
}

#[derive(Deserialize)]
struct Package {
    name: String,
    #[serde(default)]
    autoload: Value,
    #[serde(rename = "install-path")]
    install_path: Option<String>,
}

impl Vendor {
    pub fn read(files: &Files, folder: &str) -> Self {
        let text = files.read(&format!("{folder}/composer/installed.json")).unwrap_or_default();
        // Composer 1 wrote the bare list.
        let packages = serde_json::from_str(&text).map(|installed: Installed| installed.packages);
        let packages: Vec<Package> = packages.or_else(|_| serde_json::from_str(&text)).unwrap_or_default();
        let mut autoload = Autoload::default();
        for package in packages {
            let path = package.install_path.unwrap_or_else(|| format!("../{}", package.name));
            autoload.add(&package.autoload, &format!("{folder}/composer/{path}"));
        }
        Self { folder: folder.to_owned(), autoload, classmap: OnceLock::new() }
    }

    /// Looks for `'Name' => $vendorDir . '/path'` in the class map that composer generated.
    pub fn mapped_class(&self, files: &Files, class: &str) -> Option<String> {
        if self.autoload.classmap.is_empty() {
            return None;
        }
        let path = || format!("{}/composer/autoload_classmap.php", self.folder);
        let map = self.classmap.get_or_init(|| files.read(&path()).unwrap_or_default());
        let key = format!("'{}' => $vendorDir . '", class.replace('\\', "\\\\"));
        let start = memchr::memmem::find(map.as_bytes(), key.as_bytes())? + key.len();
        Some(paths::normalize(&paths::join(&self.folder, map[start..].split('\'').next()?)))
    }
}
