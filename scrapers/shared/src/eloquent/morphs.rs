//! Which models a polymorphic relation can lead to: those that declare its other side.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::OnceLock;

use oa_eval::{Runtime, Value, name};
use oa_php::{Name, Project};

use crate::implementations::{concrete, is_concrete};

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
    let is_model = |name: &Name| {
        let class = project.class(*name);
        class.is_some_and(|it| is_concrete(&it) && it.is_a(name!("Illuminate\\Database\\Eloquent\\Model")))
    };
    let mut owners = Owners::new();
    for path in project.source_files() {
        let Some(text) = project.read(path).filter(|text| text.contains("morph")) else { continue };
        for morph in morph_names_in(&text) {
            for class in project.file(path).iter().flat_map(|file| &file.classes) {
                let family = concrete(project, class.name, usize::MAX).into_iter().chain([class.name]);
                owners.entry(morph.to_owned()).or_default().extend(family.filter(is_model));
            }
        }
    }
    owners
}

fn morph_names_in(text: &str) -> impl Iterator<Item = &str> {
    let calls = ["morphOne(", "morphMany("].into_iter().flat_map(|call| text.split(call).skip(1));
    calls.filter_map(|rest| rest.split(';').next()?.split_once(',')?.1.split(['\'', '"']).nth(1))
}
