//! Runs each case under `tests/cases/` and compares what it prints and writes. `tests/README.md` gives the format.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::sync::Mutex;

use tempfile::TempDir;

const DEFAULT_COMMAND: &str = "generate . -";

type Files = BTreeMap<String, Vec<u8>>;

pub struct Case {
    /// Lines that start with `$ oa-gen`, among comments.
    script: String,
    pub files: Files,
}

impl Case {
    pub fn read(path: &Path) -> Self {
        let text = format!("\n{}", fs::read_to_string(path).unwrap().replace("\r\n", "\n"));
        let mut sections = text.split("\n--- ");
        let script = sections.next().unwrap_or_default().to_owned();
        let file = |section: &str| {
            let (name, body) = section.split_once('\n').unwrap_or((section, ""));
            (name.trim().to_owned(), format!("{body}\n").into_bytes())
        };
        Self { script, files: sections.map(file).collect() }
    }

    pub fn transcript(&self) -> String {
        let folder = folder_of(&self.files);
        let mut commands: Vec<&str> = self.script.lines().filter_map(|line| line.strip_prefix("$ oa-gen ")).collect();
        let is_default = commands.is_empty();
        if is_default {
            commands.push(DEFAULT_COMMAND);
        }
        let mut transcript = String::new();
        let mut before = self.files.clone();
        for command in commands {
            let output = run(command, folder.path());
            write!(transcript, "$ oa-gen {command}\n{}", String::from_utf8_lossy(&output.stdout)).unwrap();
            if !output.stderr.is_empty() {
                write!(transcript, "--- standard error\n{}", String::from_utf8_lossy(&output.stderr)).unwrap();
            }
            if !output.status.success() {
                writeln!(transcript, "--- exit {}", output.status.code().unwrap_or(-1)).unwrap();
            } else if is_default {
                let later = run(&format!("{command} --openapi 3.1"), folder.path());
                if !later.status.success() {
                    write!(transcript, "--- fails in 3.1\n{}", String::from_utf8_lossy(&later.stderr)).unwrap();
                }
            }
            let after = read_folder(folder.path());
            for (name, bytes) in after.iter().filter(|(name, bytes)| before.get(*name) != Some(bytes)) {
                write!(transcript, "--- {name}\n{}", String::from_utf8_lossy(bytes)).unwrap();
            }
            before = after;
            transcript.push('\n');
        }
        format!("{}\n", transcript.trim_end())
    }
}

/// A later file replaces an earlier one of its name.
pub fn folder_of(files: impl IntoIterator<Item = (impl AsRef<Path>, impl AsRef<[u8]>)>) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, bytes) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }
    folder
}

pub fn laravel_project(routes: &str, files: impl IntoIterator<Item = (String, String)>) -> TempDir {
    let manifest = r#"{"require": {"laravel/framework": "^11.0"}, "autoload": {"psr-4": {"App\\": "app/"}}}"#;
    let own = [("composer.json", manifest.to_owned()), ("routes/api.php", format!("<?php {routes}"))];
    folder_of(own.map(|(name, text)| (name.to_owned(), text)).into_iter().chain(files))
}

/// Words are split at spaces, except between single quotes.
pub fn run(command: &str, folder: &Path) -> Output {
    let words = command.split('\'').enumerate().flat_map(|(index, part)| match index % 2 {
        0 => part.split_whitespace().collect(),
        _ => vec![part],
    });
    Command::new(assert_cmd::cargo::cargo_bin("oa-gen"))
        .args(words)
        .current_dir(folder)
        .env("NO_COLOR", "1")
        .output()
        .unwrap()
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}

pub fn read_folder(folder: &Path) -> Files {
    let mut files = Files::new();
    for path in entries(folder) {
        let name = path.file_name().unwrap().to_string_lossy().into_owned();
        if path.is_dir() {
            files.extend(read_folder(&path).into_iter().map(|(inner, bytes)| (format!("{name}/{inner}"), bytes)));
        } else {
            files.insert(name, fs::read(&path).unwrap());
        }
    }
    files
}

pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).unwrap()
}

/// How the case's transcript differs from the expected one.
fn check(case: &Path) -> Option<String> {
    let expected_path = case.with_extension("expected");
    let expected = fs::read_to_string(&expected_path).unwrap_or_default().replace("\r\n", "\n");
    let actual = Case::read(case).transcript();
    if actual == expected {
        return None;
    }
    if std::env::var_os("UPDATE_EXPECT").is_some() {
        fs::write(expected_path, actual).unwrap();
        return None;
    }
    let diff = similar::TextDiff::from_lines(&expected, &actual);
    Some(diff.unified_diff().header(&expected_path.to_string_lossy(), "actual").to_string())
}

#[test]
fn cases() {
    let root = repository().join("tests/cases");
    let wanted = std::env::var("CASE").unwrap_or_default();
    let mut cases: Vec<PathBuf> =
        entries(&root).iter().filter(|it| it.is_dir()).flat_map(|group| entries(group)).collect();
    cases.retain(|path| path.extension().is_some_and(|ending| ending == "case"));
    cases.retain(|path| path.strip_prefix(&root).unwrap().to_string_lossy().contains(&wanted));
    assert!(!cases.is_empty(), "no case matches `{wanted}`");
    let (waiting, failures) = (Mutex::new(cases), Mutex::new(Vec::new()));
    let next = || waiting.lock().unwrap().pop();
    std::thread::scope(|scope| {
        for _ in 0..std::thread::available_parallelism().map_or(1, usize::from) {
            scope.spawn(|| {
                for difference in std::iter::from_fn(next).filter_map(|case| check(&case)) {
                    failures.lock().unwrap().push(difference);
                }
            });
        }
    });
    let mut failures = failures.into_inner().unwrap();
    failures.sort();
    assert!(failures.is_empty(), "{}\nIf the changes are right, run again with UPDATE_EXPECT=1.", failures.join("\n"));
}
