//! Which of the project's classes implement an interface.

use oa_eval::{Name, Runtime, Value};
use oa_php::ast::ClassKind;
use oa_php::{ClassInfo, Project};

pub(crate) fn register(runtime: &mut Runtime) {
    runtime.define("OaGen\\DI\\soleImplementation", |machine, args| {
        let class = args.get(0).as_name().and_then(|class| machine.class(class));
        let own = class.filter(|it| !it.decl.location.is_stub() && !it.decl.location.file.starts_with("vendor/"));
        match own.map(|own| concrete(machine.project(), own.name, 2)).as_deref() {
            Some([sole]) => (*sole).into(),
            _ => Value::Null,
        }
    });
    runtime.define("OaGen\\DI\\implementations", |machine, args| {
        let found = args.get(0).as_name().map(|ancestor| concrete(machine.project(), ancestor, usize::MAX));
        Value::list(found.into_iter().flatten().map(Value::from))
    });
}

/// The classes below `ancestor` that can have objects. The search ends once it has found `most`.
pub(crate) fn concrete(project: &Project, ancestor: Name, most: usize) -> Vec<Name> {
    let (mut open, mut seen, mut found) = (vec![ancestor], vec![ancestor], Vec::new());
    while let Some(base) = open.pop() {
        for class in project.heirs(base) {
            if seen.contains(&class.name) {
                continue;
            }
            if is_concrete(&class) {
                found.push(class.name);
            }
            if found.len() >= most {
                return found;
            }
            seen.push(class.name);
            open.push(class.name);
        }
    }
    found
}

pub(crate) fn is_concrete(class: &ClassInfo) -> bool {
    matches!(class.decl.kind, ClassKind::Class | ClassKind::Enum) && !class.decl.is_abstract
}
