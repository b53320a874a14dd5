//! Config files, and the classes that a folder holds.

use globset::GlobBuilder;
use oa_eval::{Args, Array, Function, Machine, ROOT, Value};
use oa_openapi::Lines;
use oa_php::ast::ClassKind;
use oa_php::{Location, Name, Project, paths};
use serde_json::Value as Json;

use crate::reports;
use crate::yaml::standardized;

pub(crate) const FUNCTIONS: &[Function] = &[
    ("projectDir", |_, _| ROOT.into()),
    ("isRequired", is_required),
    ("filesMatching", files_matching),
    ("classesIn", classes_in),
    ("classesMentioning", classes_mentioning),
    ("mentions", mentions),
    ("yaml", yaml),
    ("linesOf", lines_of),
];

fn path_in(args: &Args) -> Option<&'static str> {
    args.get(0).as_str().and_then(Machine::project_path)
}

fn is_required(machine: &mut Machine, args: &mut Args) -> Value {
    let (composer, package) = (machine.project().composer(), args.get(0).as_str().unwrap_or_default());
    (composer.requires(package) || composer.major_version(package).is_some()).into()
}

fn files_matching(machine: &mut Machine, args: &mut Args) -> Value {
    let found = path_in(args).and_then(|pattern| matching(machine.project(), &without_dots(pattern)?));
    Value::list(found.into_iter().flatten().map(|path| format!("{ROOT}/{path}").as_str().into()))
}

/// `None` for a path that leaves the project.
fn without_dots(path: &str) -> Option<String> {
    Some(paths::normalize(path)).filter(|path| !paths::leaves_root(path))
}

/// A folder stands for all that it holds.
fn matching(project: &Project, pattern: &str) -> Option<Vec<String>> {
    let Some(wildcard) = pattern.find(['*', '?', '{', '[']) else {
        return Some(if project.is_file(pattern) { vec![pattern.to_owned()] } else { project.files_under(pattern) });
    };
    let folder = pattern[..wildcard].rsplit_once('/').map_or("", |(folder, _)| folder);
    let glob = GlobBuilder::new(pattern).literal_separator(true).empty_alternates(true).build().ok()?.compile_matcher();
    let is_in_match = |path: &str| path.match_indices('/').any(|(end, _)| glob.is_match(&path[..end]));
    let mut files = project.files_under(folder);
    files.retain(|path| glob.is_match(path) || is_in_match(path));
    Some(files)
}

fn concrete_classes(project: &Project, path: &str, sign: &str) -> Vec<Value> {
    let file = project.read(path).filter(|text| text.contains(sign)).and_then(|_| project.file(path));
    let classes = file.iter().flat_map(|file| &file.classes);
    classes.filter(|it| it.kind == ClassKind::Class && !it.is_abstract).map(|class| class.name.into()).collect()
}

fn classes_in(machine: &mut Machine, args: &mut Args) -> Value {
    Value::list(path_in(args).into_iter().flat_map(|path| concrete_classes(machine.project(), path, "")))
}

fn classes_mentioning(machine: &mut Machine, args: &mut Args) -> Value {
    let (project, signs) = (machine.project(), args.get(0).names());
    let in_file = |path: &String| {
        signs.iter().map(|sign| concrete_classes(project, path, sign)).find(|classes| !classes.is_empty())
    };
    Value::list(project.source_files().iter().filter_map(in_file).flatten())
}

fn mentions(machine: &mut Machine, args: &mut Args) -> Value {
    let (class, signs) = (crate::members::class_of(machine, args.get(0)), args.get(1).names());
    let family = std::iter::successors(class.as_deref(), |class| class.parent.as_deref());
    let own = family.map(|class| class.decl.location).filter(|place| !place.is_stub());
    let mut sources = own.filter_map(|place| machine.project().read(&place.file));
    sources.any(|source| signs.iter().any(|sign| source.contains(sign.as_str()))).into()
}

fn yaml(machine: &mut Machine, args: &mut Args) -> Value {
    let Some((path, source)) = path_in(args).and_then(|path| Some((path, machine.project().read(path)?))) else {
        return Value::empty_array();
    };
    match oa_openapi::parse_with_tags(&standardized(&source)) {
        Ok(document @ Json::Object(_)) => converted(machine, &document),
        Ok(_) => Value::empty_array(),
        Err(error) => {
            let message = format!("this file is left out: {}", error.message);
            let place = Location { file: Name::from(path), line: error.line };
            reports::warn(machine, place, "invalid-yaml", &message, "mend the YAML; `bin/console lint:yaml` checks it");
            Value::empty_array()
        }
    }
}

fn converted(machine: &mut Machine, json: &Json) -> Value {
    match json {
        Json::Array(items) => Value::list(items.iter().map(|item| converted(machine, item))),
        Json::Object(pairs) => match pairs.get("!php/const").or(pairs.get("!php/enum")).and_then(Json::as_str) {
            Some(written) => constant(machine, written),
            None => {
                let mut map = Array::default();
                pairs.iter().for_each(|(key, value)| map.set(key.as_str(), converted(machine, value)));
                map.is_object = pairs.is_empty();
                map.into()
            }
        },
        scalar => scalar.into(),
    }
}

fn constant(machine: &mut Machine, written: &str) -> Value {
    let written = written.trim_start_matches('\\');
    let Some((class, name)) = written.split_once("::") else {
        let name = Name::from(written);
        return machine.constant(name).unwrap_or_else(|| machine.unknown("the constant `{}` is not found", name));
    };
    match name.strip_suffix("->value") {
        Some(case) => machine.backing_value(Name::from(class), Name::from(case)),
        None => machine.class_constant(Name::from(class), Name::from(name)),
    }
}

fn lines_of(machine: &mut Machine, args: &mut Args) -> Value {
    let source = path_in(args).and_then(|path| machine.project().read(path)).unwrap_or_default();
    let lines = Lines::new(&standardized(&source));
    let keys = args.get(1).names();
    let line = |key: &str| lines.of(&oa_openapi::pointer::join("", key)).map_or(0, i64::from);
    Value::map(keys.iter().map(|key| (*key, line(key).into())))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn patterns_are_read_as_the_config_component_reads_them() {
        let files = ["config/routes.yaml", "config/routes/a.php", "config/routes/dev/b.yaml"].map(|path| (path, ""));
        let project = Project::in_memory(&files, &[]);
        let found = |pattern: &str| matching(&project, &without_dots(pattern).unwrap()).unwrap();
        assert_eq!(found("config/{routes}/*.{php,yaml}"), ["config/routes/a.php"]);
        assert_eq!(found("config/routes/../*.yaml"), ["config/routes.yaml"]);
        assert_eq!(found("config/routes/*"), ["config/routes/a.php", "config/routes/dev/b.yaml"]);
        assert_eq!(found("config/**/b.yaml"), ["config/routes/dev/b.yaml"]);
        assert_eq!(without_dots("config/../../etc"), None);
    }
}
