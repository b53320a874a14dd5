//! Starting the application.

use oa_eval::{Args, Machine, Value};

pub(crate) fn files_that_make_an_app(machine: &mut Machine, _: &mut Args) -> Value {
    let project = machine.project();
    let is_test = |path: &str| path.split('/').any(|part| part.to_ascii_lowercase().starts_with("test"));
    let makes_an_app = |text: &str| {
        text.contains("Slim")
            && ["AppFactory::create", "Bridge::create", "new App", "Slim\\App("].iter().any(|sign| text.contains(sign))
    };
    let mut files = project.files_under("");
    files.retain(|it| it.ends_with(".php") && !is_test(it) && project.read(it).is_some_and(|text| makes_an_app(&text)));
    Value::list(files.iter().map(|path| path.as_str().into()))
}

pub(crate) fn template_method(machine: &mut Machine, args: &mut Args) -> Value {
    let mut find = || {
        let class = machine.class(args.get(0).as_name()?)?;
        let entry = class.method(args.get(1).as_name()?).filter(|entry| entry.owner != class.name)?;
        let base = machine.class(entry.owner)?;
        let mut abstract_methods = base.decl.methods.iter().filter(|method| method.body.is_none());
        let only = abstract_methods.next().filter(|_| abstract_methods.next().is_none())?;
        Some(only.name.into())
    };
    find().unwrap_or(Value::Null)
}
