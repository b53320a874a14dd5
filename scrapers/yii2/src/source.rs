//! What the project's files declare, and where.

use oa_eval::{Args, Function, Machine, Value};
use oa_php::Location;

pub(crate) const FUNCTIONS: &[Function] = &[
    ("classesIn", classes_in),
    ("docTag", |machine, args| doc_tag(machine, args).unwrap_or(Value::Null)),
    ("placeOfKey", |_, args| {
        let entry = args.get(0).merged_array().and_then(|array| array.entry(args.get(1).to_key()?).cloned());
        place(entry.and_then(|entry| entry.origin))
    }),
    ("placeOfMethod", |machine, args| {
        let class = args.get(0).class().or(args.get(0).as_name()).and_then(|class| machine.class(class));
        place(class.map(|class| {
            let method = args.get(1).as_name().and_then(|name| class.method(name));
            method.map(|it| it.function.location).filter(|it| !it.is_stub()).unwrap_or(class.decl.location)
        }))
    }),
];

fn place(location: Option<Location>) -> Value {
    let own = location.filter(|location| !location.is_stub());
    own.map_or(Value::Null, |it| Value::list([it.file.into(), i64::from(it.line).into()]))
}

fn classes_in(machine: &mut Machine, args: &mut Args) -> Value {
    let (project, ending) = (machine.project(), args.get(0).as_str().unwrap_or(".php"));
    let is_test = |path: &str| path.split('/').any(|folder| folder == "tests");
    let paths = project.files_under("").into_iter().filter(|path| path.ends_with(ending) && !is_test(path));
    let mut classes = Vec::new();
    for file in paths.filter_map(|path| project.file(&path)) {
        classes.extend(file.classes.iter().filter(|class| !class.is_abstract).map(|it| (it.name, file.path.into())));
    }
    Value::map(classes)
}

fn doc_tag(machine: &mut Machine, args: &Args) -> Option<Value> {
    let class = machine.class(args.get(0).class().or(args.get(0).as_name())?)?;
    let doc = class.decl.doc.as_ref().filter(|_| !class.decl.location.is_stub())?;
    Some(doc.tags_named(args.get(1).as_str()?).next()?.body.trim().into())
}
