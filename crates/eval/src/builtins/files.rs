//! Paths, and the project's files as they appear under [`ROOT`].

use oa_php::{Name, Project};

use super::pieces::strings;
use super::{Case, Library, or_false};
use crate::{Machine, ROOT, Text, Value, limits, name};

const GLOB_BRACE: i64 = 1024;
const GLOB_ONLYDIR: i64 = 8192;
const PATH_PARTS: [(&str, i64); 4] = [("dirname", 1), ("basename", 2), ("extension", 4), ("filename", 8)];

pub(super) fn register(library: &mut Library) {
    library.pure("is_file", Value::BOOL, |machine, case| is_there(machine, case.text(0)?, Project::is_file));
    library.pure("is_dir", Value::BOOL, |machine, case| is_there(machine, case.text(0)?, Project::is_dir));
    library.pure("file_exists is_readable", Value::BOOL, |machine, case| is_there(machine, case.text(0)?, exists));
    library.define("getcwd", |_, _| ROOT.into());
    library.pure("realpath", or_false(Value::STRING), |machine, case| {
        let path = resolved_path(case.text(0)?);
        let found = is_there(machine, &path, exists).and_then(|found| found.truth());
        inside(&path)?;
        Some(match found {
            Some(true) => machine.string(&path),
            Some(false) => false.into(),
            None => or_false(machine.string(&path)),
        })
    });
    library.pure("scandir", Value::list_of(Value::STRING), |machine, case| {
        let folder = inside(case.text(0)?).filter(|folder| machine.project().is_dir(folder))?;
        let mut names =
            [".".to_owned(), "..".to_owned()].into_iter().chain(machine.project().list(folder)).collect::<Vec<_>>();
        if may_hold_more(machine, &format!("{folder}/*"), names.iter().filter(|it| !it.starts_with('.')).count()) {
            return None;
        }
        if case.int_or(1, 0)? == 1 {
            names.reverse();
        }
        Some(strings(machine, names.iter().map(String::as_str)))
    });
    library.pure("glob", Value::list_of(Value::STRING), glob);
    library.pure("file_get_contents", Value::STRING, |machine, case| match case.text(0)? {
        "php://input" => Some(machine.probe(name!("body"))),
        path => {
            let text = machine.project().read(inside(path)?).filter(|text| text.len() <= limits::STRING_SIZE)?;
            Some(machine.string(&text))
        }
    });
    library.textual("basename", Value::STRING, |machine, case| {
        let (name, suffix) = (base_name(case.partial(0)?), case.text_or(1, "")?);
        (!name.contains(Text::HOLE))
            .then(|| machine.string(name.strip_suffix(suffix).filter(|rest| !rest.is_empty()).unwrap_or(name)))
    });
    library.textual("dirname", Value::STRING, |machine, case| {
        let levels = case.int_or(1, 1).filter(|levels| (1..256).contains(levels))?;
        Some(machine.string((0..levels).fold(case.text(0)?, |path, _| folder_of(path))))
    });
    library.define("pathinfo", |machine, args| {
        args.get(0).map_members(|path| path_info(machine, path.as_str(), args.given(1)))
    });
}

/// The path as the project takes it. `None` for a URL, and for what lies outside.
fn inside(path: &str) -> Option<&str> {
    Machine::project_path(path).filter(|_| !path.is_empty() && !path.contains(':'))
}

fn exists(project: &Project, path: &str) -> bool {
    project.is_file(path) || project.is_dir(path)
}

/// `None` where the server may have what the checkout lacks.
fn is_there(machine: &mut Machine, path: &str, has: fn(&Project, &str) -> bool) -> Option<Value> {
    let (project, path) = (machine.project(), inside(path)?);
    if exists(project, path) {
        return Some(has(project, path).into());
    }
    if machine.server_may_have_path(path) {
        return None;
    }
    if machine.is_booting && !machine.frame.is_stub {
        machine.emit(name!("missing-file"), vec![path.into()]);
    }
    Some(false.into())
}

/// Whether the server's folder may hold entries like this one that the checkout's lacks.
fn may_hold_more(machine: &Machine, entry: &str, found: usize) -> bool {
    machine.is_world_open() && (found == 0 || machine.project().is_ignored_by_git(entry))
}

/// Absolute, and without `.` and `..`.
pub fn resolved_path(path: &str) -> String {
    let mut parts = Vec::new();
    for part in (if path.starts_with('/') { "" } else { ROOT }).split('/').chain(path.split('/')) {
        match part {
            "" | "." => {}
            ".." => drop(parts.pop()),
            _ => parts.push(part),
        }
    }
    format!("/{}", parts.join("/"))
}

fn base_name(path: &str) -> &str {
    path.trim_end_matches('/').rsplit('/').next().unwrap_or_default()
}

fn folder_of(path: &str) -> &str {
    match path.trim_end_matches('/').rsplit_once('/').map(|(folder, _)| folder.trim_end_matches('/')) {
        Some(folder) if !folder.is_empty() => folder,
        _ if path.is_empty() => "",
        _ if path.starts_with('/') => "/",
        _ => ".",
    }
}

fn path_info(machine: &mut Machine, path: Option<&str>, wanted: Option<&Value>) -> Value {
    let mut info = crate::Array::default();
    let texts = path.map(|path| {
        let name = base_name(path);
        let (stem, extension) = name.rsplit_once('.').map_or((name, None), |(stem, extension)| (stem, Some(extension)));
        [Some(folder_of(path)).filter(|folder| !folder.is_empty()), Some(name), extension, Some(stem)]
    });
    for (index, (key, _)) in PATH_PARTS.into_iter().enumerate() {
        if let Some(value) = texts.map_or(Some(Value::STRING), |texts| Some(machine.string(texts[index]?))) {
            info.insert(key.into(), crate::Entry::new(value).optional_if(path.is_none() && key == "extension"));
        }
    }
    match wanted.map(|wanted| PATH_PARTS.iter().find(|(_, flag)| wanted.as_int() == Some(*flag))) {
        None => info.into(),
        Some(Some((key, _))) => info.get(*key).cloned().unwrap_or("".into()),
        Some(None) => machine.unknown("it is not known which part of the path is meant", Name::default()),
    }
}

fn glob(machine: &mut Machine, case: Case) -> Option<Value> {
    let (pattern, flags) = (case.text(0)?, case.int_or(1, 0)?);
    let relative = inside(pattern)?;
    let alternatives = match relative.split_once('{').and_then(|(start, rest)| Some((start, rest.split_once('}')?))) {
        Some((start, (choices, end))) if flags & GLOB_BRACE != 0 => {
            choices.split(',').map(|choice| [start, choice, end].concat()).collect()
        }
        _ => vec![relative.to_owned()],
    };
    let mut found = Vec::new();
    for alternative in &alternatives {
        found.extend(matching(machine, alternative)?);
    }
    found.retain(|path| {
        if flags & GLOB_ONLYDIR == 0 { exists(machine.project(), path) } else { machine.project().is_dir(path) }
    });
    if may_hold_more(machine, relative, found.len()) {
        return None;
    }
    let start = &pattern[..pattern.len() - relative.len()];
    Some(Value::list(found.iter().map(|path| machine.string(&format!("{start}{path}")))))
}

fn matching(machine: &mut Machine, pattern: &str) -> Option<Vec<String>> {
    let options = glob::MatchOptions { require_literal_leading_dot: true, ..glob::MatchOptions::new() };
    let mut paths = vec![String::new()];
    for (index, part) in pattern.split('/').enumerate() {
        let joined = |path: &String, name: &str| if index == 0 { name.to_owned() } else { format!("{path}/{name}") };
        if !part.contains(['*', '?', '[']) {
            paths = paths.iter().map(|path| joined(path, part)).collect();
            continue;
        }
        // More stars than this could take the matcher very long.
        let wildcard = glob::Pattern::new(&part.replace("**", "*")).ok().filter(|_| part.matches('*').count() <= 4)?;
        let mut deeper = Vec::new();
        for path in &paths {
            let names = machine.project().list(path);
            machine.spend(names.len() as u64).then_some(())?;
            deeper.extend(
                names.iter().filter(|name| wildcard.matches_with(name, options)).map(|name| joined(path, name)),
            );
        }
        paths = deeper;
    }
    Some(paths)
}
