//! The promise of partial specifications, tried on each framework's example: with a tag above any line, what stands
//! there is in no byte of another customer's files, or the run is refused.

use std::collections::BTreeMap;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use regex::Regex;

use crate::cases::{folder_of, read_folder, repository, run};

const NAME: &str = "zugzwang";
const CAPITALISED: &str = "Zugzwang";
const FORMATS: &str = "yaml,json,html,markdown,postman,schwager";

type Files = BTreeMap<String, String>;

fn setting(variable: &str, default: usize) -> usize {
    std::env::var(variable).map_or(default, |text| text.parse().expect("it is a number"))
}

fn is_comment(line: &str) -> bool {
    ["*", "/*", "//"].iter().any(|start| line.trim_start().starts_with(start))
}

/// The project with the first thing that a line names renamed, and a tag above that line.
fn tagged(files: &Files, path: &str, index: usize) -> Option<Files> {
    let line = files[path].lines().nth(index).filter(|line| !is_comment(line))?;
    let find = |pattern: &str| Regex::new(pattern).unwrap().captures(line).and_then(|found| found.get(1));
    let is_declared_once = |words: &str| files.values().map(|text| text.matches(words).count()).sum::<usize>() == 1;
    let mut changed = files.clone();
    let mut rename = |pattern: String, replacement: String, only_here: bool| {
        let pattern = Regex::new(&pattern).unwrap();
        for (_, text) in
            changed.iter_mut().filter(|(other, _)| *other == path || !(only_here || *other == "composer.json"))
        {
            let renamed = |line: &str| match is_comment(line) && !line.contains('@') {
                true => line.to_owned(),
                false => pattern.replace_all(line, &replacement).into_owned(),
            };
            *text = text.split_inclusive('\n').map(renamed).collect();
        }
    };
    let (mut new_path, mut new_line) = (path.to_owned(), None);
    if let Some(class) = find(r"^[a-z ]*(?:class|enum|trait|interface) (\w+)").map(|it| it.as_str()) {
        rename(format!(r"\b{class}\b"), format!("{CAPITALISED}{class}"), false);
        new_path = path.replace(&format!("/{class}.php"), &format!("/{CAPITALISED}{class}.php"));
    } else if let Some(method) = find(r"function (\w+)\(").map(|it| it.as_str()) {
        (is_declared_once(&format!("function {method}(")) && !method.starts_with("__")).then_some(())?;
        rename(format!(r"(function |->|::){method}\("), format!("${{1}}{method}{CAPITALISED}("), false);
        rename(format!("(::class, ')({method})'"), format!("${{1}}${{2}}{CAPITALISED}'"), false);
    } else if let Some(property) = find(r"^\s*(?:public|protected|private) [^(=]*\$(\w+)").map(|it| it.as_str()) {
        rename(format!(r"(\$|->){property}\b"), format!("${{1}}{NAME}"), true);
    } else {
        let end = find(r"'([\w/.-]*[a-z])'")?.end();
        new_line = Some(format!("{}{NAME}{}", &line[..end], &line[end..]));
    }
    let text = changed.remove(path)?;
    let mut lines: Vec<&str> = text.lines().collect();
    lines[index] = new_line.as_deref().unwrap_or(lines[index]);
    lines.insert(index, "// @OA-Partial-Tags Mill");
    changed.insert(new_path, lines.join("\n"));
    changed.insert("oa-gen.yaml".to_owned(), "customers: [Mill, Bakery]".to_owned());
    Some(changed)
}

/// `TAG_SEED` chooses other lines, and `TAG_LINES` says how many.
fn keeps_the_promise(example: &str) {
    let files = read_folder(&repository().join("examples").join(example));
    let files: Files =
        files.into_iter().filter_map(|(path, bytes)| Some((path, String::from_utf8(bytes).ok()?))).collect();
    let sources = files.iter().filter(|(path, _)| path.ends_with(".php") && !path.starts_with("tests/"));
    let mut lines: Vec<_> =
        sources.flat_map(|(path, text)| (1..text.lines().count()).map(move |index| (path, index))).collect();
    let seed = setting("TAG_SEED", 1);
    lines.sort_by_cached_key(|line| BuildHasherDefault::<DefaultHasher>::default().hash_one((seed, line)));
    let trials = lines.into_iter().filter_map(|(path, index)| Some((path, index, tagged(&files, path, index)?)));
    let (mut leaks, mut hidden) = (Vec::new(), 0);
    for (path, index, project) in trials.take(setting("TAG_LINES", 30)) {
        let folder = folder_of(project);
        let output = run(&format!("generate . out/ --split-by-tag --format {FORMATS}"), folder.path());
        let out = folder.path().join("out");
        if !output.status.success() {
            let said = String::from_utf8_lossy(&output.stderr);
            assert!(matches!(output.status.code(), Some(1 | 2)) && !out.exists(), "{path}:{}: {said}", index + 1);
            continue;
        }
        let written = read_folder(&out);
        let is_seen_by = |customer: &str| {
            let mut own = written.iter().filter(|(name, _)| name.contains(customer));
            own.any(|(name, bytes)| format!("{name}{}", String::from_utf8_lossy(bytes)).to_lowercase().contains(NAME))
        };
        if is_seen_by(".Bakery.") {
            leaks.push(format!("{path}:{}: {}", index + 1, files[path].lines().nth(index).unwrap().trim()));
        }
        hidden += usize::from(is_seen_by(".Mill."));
    }
    assert!(leaks.is_empty(), "another customer sees what stands at\n{}", leaks.join("\n"));
    assert!(hidden > 0, "no trial hid anything, so none proved anything");
}

#[test]
fn in_laravel() {
    keeps_the_promise("laravel");
}

#[test]
fn in_symfony() {
    keeps_the_promise("symfony");
}

#[test]
fn in_slim() {
    keeps_the_promise("slim");
}

#[test]
fn in_yii2() {
    keeps_the_promise("yii2");
}

#[test]
fn in_chevere() {
    keeps_the_promise("chevere");
}
