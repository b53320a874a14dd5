//! Which models a polymorphic relation can lead to: those that declare its other side.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::OnceLock;

use oa_eval::{Runtime, Value, name};
use oa_php::ast::ClassKind;
use oa_php::{Name, Project, short_name};

/// The models that have a `morphOne()` or `morphMany()`, by the name that it gives.
type Owners = BTreeMap<String, BTreeSet<Name>>;

pub(super) fn register(runtime: &mut Runtime) {
    let owners = OnceLock::new();
    runtime.define("OaGen\\Eloquent\\morphOwners", move |machine, args| {
        let owners = owners.get_or_init(|| index(machine.project()));
        let found = args.get(0).as_str().and_then(|name| owners.get(name));
        Value::list(found.into_iter().flatten().copied().map(Value::from))
    });
}

fn index(project: &Project) -> Owners {
    let texts: Vec<_> = project.source_files().iter().filter_map(|path| Some((path, project.read(path)?))).collect();
    let mut heirs: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
    for (path, text) in &texts {
        bases_in(text).for_each(|base| heirs.entry(base).or_default().push(path));
    }
    let classes_in = |path: &str| {
        let file = project.file(path);
        file.iter().flat_map(|file| &file.classes).filter_map(|class| project.class(class.name)).collect::<Vec<_>>()
    };
    let mut owners = Owners::new();
    for (path, text) in &texts {
        for morph in morph_names_in(text) {
            let (mut open, mut seen) = (classes_in(path), BTreeSet::new());
            while let Some(class) = open.pop() {
                if !seen.insert(class.name) {
                    continue;
                }
                let is_concrete = class.decl.kind == ClassKind::Class && !class.decl.is_abstract;
                if is_concrete && class.is_a(name!("Illuminate\\Database\\Eloquent\\Model")) {
                    owners.entry(morph.to_owned()).or_default().insert(class.name);
                }
                let below = heirs.get(short_name(&class.name)).into_iter().flatten().flat_map(|path| classes_in(path));
                open.extend(below.filter(|heir| heir.is_a(class.name) || heir.uses_trait(class.name)));
            }
        }
    }
    owners
}

/// The short names after `extends`, and after a `use` inside a class. It may give too many.
fn bases_in(text: &str) -> impl Iterator<Item = &str> {
    let starts = [" extends ", " use ", "\tuse "].into_iter().flat_map(|word| text.match_indices(word));
    let lists = starts.filter_map(|(start, word)| text[start + word.len()..].split(['{', ';', '(', '*']).next());
    lists.flat_map(|list| list.split([',', ' ', '\t', '\r', '\n'])).map(short_name).filter(|name| !name.is_empty())
}

fn morph_names_in(text: &str) -> impl Iterator<Item = &str> {
    let calls = ["morphOne(", "morphMany("].into_iter().flat_map(|call| text.match_indices(call));
    calls.filter_map(|(start, _)| text[start..].split(';').next()?.split_once(',')?.1.split(['\'', '"']).nth(1))
}
