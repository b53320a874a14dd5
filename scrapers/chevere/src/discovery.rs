//! Finding the routes. Chevere prescribes no file for them.

use oa_eval::{Args, Machine, Value, name};
use oa_php::Type;
use oa_php::ast::Function;

pub(crate) fn route_files(machine: &mut Machine, _: &mut Args) -> Value {
    let project = machine.project();
    let is_test = |path: &str| path.split('/').any(|part| part.eq_ignore_ascii_case("tests") || part == "test");
    let mut paths = project.files_under("");
    paths.retain(|path| path.ends_with(".php") && !is_test(path));
    let mut files: Vec<_> = (paths.iter())
        .filter_map(|path| {
            let text = project.read(path).filter(|text| text.contains("Chevere\\Router"))?;
            let stage =
                ["router(", "Router(", "routes(", "route(", "Route("].iter().position(|it| text.contains(it))?;
            Some((stage, path))
        })
        .collect();
    files.sort();
    Value::list(files.into_iter().map(|(_, path)| path.as_str().into()))
}

pub(crate) fn route_makers(machine: &mut Machine, args: &mut Args) -> Value {
    let Some(file) = args.get(0).as_str().and_then(|path| machine.project().file(path)) else {
        return Value::empty_array();
    };
    let functions = file.functions.iter().filter(|function| makes_routes(function)).map(|it| it.name.into());
    let methods = file.classes.iter().filter(|class| !class.is_abstract).flat_map(|class| {
        let makers = class.methods.iter().filter(|method| makes_routes(method));
        makers.map(|method| Value::list([class.name.into(), method.name.into()]))
    });
    Value::list(functions.chain(methods))
}

fn makes_routes(function: &Function) -> bool {
    let gives_routes = matches!(
        &function.return_type,
        Some(Type::Named { resolved, .. }) if resolved.starts_with("Chevere\\Router\\")
            && ["Routes", "Router"].iter().any(|kind| oa_php::short_name(resolved).starts_with(kind))
    );
    gives_routes && function.body.is_some() && function.params.iter().all(|param| param.default.is_some())
}

pub(crate) fn has_registered(machine: &mut Machine, args: &mut Args) -> Value {
    let mut endpoints = machine.record.events.iter().filter(|event| event.kind == name!("endpoint"));
    endpoints.any(|event| Some(event.origin.file) == args.get(0).as_name()).into()
}
