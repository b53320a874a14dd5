//! Which of the project's classes implement an interface, found without parsing the others.

use std::collections::{BTreeSet, HashMap};
use std::sync::OnceLock;

use oa_eval::{Machine, Name, Runtime, Value};
use oa_php::Project;
use oa_php::ast::ClassKind;

/// The files in which a short name follows `extends` or `implements`.
type Heirs = HashMap<String, Vec<String>>;

pub(crate) fn register(runtime: &mut Runtime) {
    let heirs = OnceLock::new();
    runtime.define("OaGen\\Laravel\\soleImplementation", move |machine, args| {
        let class = args.get(0).as_name().and_then(|class| machine.class(class));
        let own = class.filter(|it| !it.decl.location.is_stub() && !it.decl.location.file.starts_with("vendor/"));
        let found = own.and_then(|own| {
            sole(machine, own.name, heirs.get_or_init(|| machine.project().untraced(|| index(machine.project()))))
        });
        found.map_or(Value::Null, Value::from)
    });
    runtime.define("OaGen\\Laravel\\classesUnder", |machine, args| {
        let project = machine.project();
        let folder = args.get(0).as_str().and_then(Machine::project_path);
        let paths = folder.map(|folder| project.files_under(folder)).unwrap_or_default();
        let files = paths.iter().filter(|path| path.ends_with(".php")).filter_map(|path| project.file(path));
        Value::list(files.flat_map(|file| file.classes.iter().map(|class| class.name.into()).collect::<Vec<_>>()))
    });
    runtime.define("OaGen\\Laravel\\phpFilesUnder", |machine, args| {
        let folder = args.get(0).as_str().and_then(Machine::project_path);
        let paths = folder.map(|folder| machine.project().files_under(folder)).unwrap_or_default();
        Value::list(paths.iter().filter(|path| path.ends_with(".php")).map(|path| rooted(path)))
    });
    runtime.define("OaGen\\Laravel\\autoloadFiles", |machine, _| {
        Value::list(machine.project().autoload_files().iter().map(|path| rooted(path)))
    });
    runtime.define("OaGen\\Laravel\\basePath", |_, _| oa_eval::ROOT.into());
}

fn rooted(path: &str) -> Value {
    format!("{}/{path}", oa_eval::ROOT).as_str().into()
}

fn short(name: &str) -> &str {
    name.rsplit('\\').next().unwrap_or(name)
}

fn index(project: &Project) -> Heirs {
    let mut heirs = Heirs::new();
    for path in project.source_files() {
        let Some(text) = project.read(path) else { continue };
        for parent in parents_in(&text) {
            heirs.entry(parent.to_owned()).or_default().push(path.clone());
        }
    }
    heirs
}

/// It may give too many. An imported alias counts as the name that it stands for.
fn parents_in(text: &str) -> BTreeSet<&str> {
    let starts = text.match_indices("extends").chain(text.match_indices("implements"));
    let headers = starts.filter_map(|(start, _)| text[start..].split(['{', ';', '*']).next());
    let words = headers.flat_map(|header| header.split([',', ' ', '\t', '\r', '\n']));
    let imports = text.lines().filter_map(|line| Some(line.strip_prefix("use ")?.split_once(" as ")?.0));
    words.chain(imports).filter(|word| !word.is_empty()).map(short).collect()
}

fn sole(machine: &Machine, ancestor: Name, heirs: &Heirs) -> Option<Name> {
    let project = machine.project();
    let (mut open, mut seen, mut found) = (vec![ancestor], vec![ancestor], None);
    while let Some(parent) = open.pop() {
        for file in heirs.get(short(&parent)).into_iter().flatten().filter_map(|path| project.file(path)) {
            for class in file.classes.iter().filter_map(|class| project.class(class.name)) {
                if seen.contains(&class.name) || !class.is_a(ancestor) {
                    continue;
                }
                let is_concrete = class.decl.kind != ClassKind::Interface && !class.decl.is_abstract;
                if is_concrete && found.replace(class.name).is_some() {
                    return None;
                }
                seen.push(class.name);
                open.push(class.name);
            }
        }
    }
    found
}
