//! `composer.json`, and the versions in `composer.lock`.

use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use serde_json::Value;

use crate::{OpenError, decode};

#[derive(Debug)]
pub struct Composer {
    json: Value,
    lock_path: Option<PathBuf>,
    lock: OnceLock<String>,
}

impl Default for Composer {
    fn default() -> Self {
        Self { json: Value::Object(Default::default()), lock_path: None, lock: OnceLock::new() }
    }
}

impl Composer {
    pub fn read(path: &Path) -> Result<Self, OpenError> {
        let text = read_regular_file(path).map_err(|error| OpenError {
            path: path.to_owned(),
            line: 0,
            message: format!("cannot be read: {error}"),
            remedy: "Check the path and its permissions.".to_owned(),
        })?;
        Ok(Self { lock_path: Some(path.with_extension("lock")), ..Self::parse(&text, path)? })
    }

    pub(crate) fn parse(text: &str, path: &Path) -> Result<Self, OpenError> {
        let invalid = |line: usize, message: String| OpenError {
            path: path.to_owned(),
            line: line as u32,
            message,
            remedy: "Correct the file; `composer validate` checks it.".to_owned(),
        };
        match serde_json::from_str(text) {
            Ok(json @ Value::Object(_)) => Ok(Self { json, ..Self::default() }),
            Ok(_) => Err(invalid(1, "not a JSON object".to_owned())),
            Err(error) => {
                let message = error.to_string();
                let cause = message.split(" at line ").next().unwrap_or(&message);
                Err(invalid(error.line(), format!("not valid JSON: {cause}")))
            }
        }
    }

    pub(crate) fn with_lock(self, lock: String) -> Self {
        Self { lock: OnceLock::from(lock), ..self }
    }

    pub fn json(&self) -> &Value {
        &self.json
    }

    /// Whether `require` or `require-dev` names the package.
    pub fn requires(&self, package: &str) -> bool {
        self.constraint(package).is_some()
    }

    /// Those of `require`.
    pub fn required_packages(&self) -> impl Iterator<Item = &str> {
        self.json["require"].as_object().into_iter().flatten().map(|(name, _)| name.as_str())
    }

    /// Whether composer.lock has the package, which may come through another.
    pub fn locks(&self, package: &str) -> bool {
        self.locked_version(package).is_some()
    }

    /// The locked version's major number, or else the lowest that the constraint allows.
    pub fn major_version(&self, package: &str) -> Option<u32> {
        self.locked_version(package)
            .and_then(major)
            .or_else(|| self.constraint(package)?.split('|').filter_map(major).min())
    }

    fn constraint(&self, package: &str) -> Option<&str> {
        let mut required =
            ["require", "require-dev"].into_iter().filter_map(|key| self.json[key].as_object()).flatten();
        required
            .find(|(name, _)| name.eq_ignore_ascii_case(package))
            .map(|(_, constraint)| constraint.as_str().unwrap_or(""))
    }

    /// A lock file runs to a megabyte, so it is searched rather than parsed.
    fn locked_version(&self, package: &str) -> Option<&str> {
        let lock = self.lock.get_or_init(|| {
            self.lock_path.as_deref().and_then(|path| read_regular_file(path).ok()).unwrap_or_default()
        });
        let is_name = |at: &usize| lock[..*at].trim_end().trim_end_matches(':').trim_end().ends_with("\"name\"");
        let entry = [package.to_owned(), package.replace('/', "\\/")]
            .iter()
            .find_map(|name| memchr::memmem::find_iter(lock.as_bytes(), &format!("\"{name}\"")).find(is_name))?;
        lock[entry..].split_once("\"version\"")?.1.split('"').nth(1)
    }
}

fn read_regular_file(path: &Path) -> std::io::Result<String> {
    if !std::fs::metadata(path)?.is_file() {
        return Err(std::io::Error::other("not a file"));
    }
    std::fs::read(path).map(|bytes| decode(&bytes))
}

fn major(version: &str) -> Option<u32> {
    let version = version.trim_start_matches(['^', '~', '>', '=', 'v', 'V', ' ']);
    version.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok()
}
