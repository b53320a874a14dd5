//! The project's files and classes, as stubs ask for them.

use oa_eval::{Machine, Runtime, Value};

pub(crate) fn register(runtime: &mut Runtime) {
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
