//! Which of the project's classes implement an interface, found without parsing the others.

use std::collections::{BTreeSet, HashMap};
use std::sync::{Arc, OnceLock};

use oa_eval::{Machine, Name, Runtime, Value};
use oa_php::ast::ClassKind;
use oa_php::{Project, short_name};

/// The files in which a short name follows `extends` or `implements`.
type Heirs = HashMap<String, Vec<String>>;

pub(crate) fn register(runtime: &mut Runtime) {
    let heirs = Arc::new(OnceLock::new());
    let known = Arc::clone(&heirs);
    runtime.define("OaGen\\DI\\soleImplementation", move |machine, args| {
        let class = args.get(0).as_name().and_then(|class| machine.class(class));
        let own = class.filter(|it| !it.decl.location.is_stub() && !it.decl.location.file.starts_with("vendor/"));
        match own.map(|own| concrete(machine, own.name, &known, 2)).as_deref() {
            Some([sole]) => (*sole).into(),
            _ => Value::Null,
        }
    });
    runtime.define("OaGen\\DI\\implementations", move |machine, args| {
        let found = args.get(0).as_name().map(|ancestor| concrete(machine, ancestor, &heirs, usize::MAX));
        Value::list(found.into_iter().flatten().map(Value::from))
    });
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
    words.chain(imports).filter(|word| !word.is_empty()).map(short_name).collect()
}

fn concrete(machine: &Machine, ancestor: Name, heirs: &OnceLock<Heirs>, most: usize) -> Vec<Name> {
    let project = machine.project();
    let heirs = heirs.get_or_init(|| project.untraced(|| index(project)));
    let (mut open, mut seen, mut found) = (vec![ancestor], vec![ancestor], Vec::new());
    while let Some(parent) = open.pop() {
        for file in heirs.get(short_name(&parent)).into_iter().flatten().filter_map(|path| project.file(path)) {
            for class in file.classes.iter().filter_map(|class| project.class(class.name)) {
                if seen.contains(&class.name) || !class.is_a(ancestor) {
                    continue;
                }
                if class.decl.kind != ClassKind::Interface && !class.decl.is_abstract {
                    found.push(class.name);
                }
                if found.len() >= most {
                    return found;
                }
                seen.push(class.name);
                open.push(class.name);
            }
        }
    }
    found
}
