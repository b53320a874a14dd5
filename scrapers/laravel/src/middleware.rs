//! From the names on a route to the middleware that runs.

use oa_eval::{Args, Array, Machine, Name, Runtime, Value, name};

/// Groups may name one another.
const GROUP_DEPTH: usize = 8;

pub(crate) fn register(runtime: &mut Runtime) {
    runtime.define("OaGen\\Laravel\\resolveMiddleware", |_, args| resolve(args));
    runtime.define("OaGen\\Laravel\\middlewareNames", |_, args| names(args));
    runtime.define("OaGen\\Laravel\\isWorthFollowing", |machine, args| is_worth_following(machine, args.get(0)).into());
    runtime
        .define("OaGen\\Laravel\\namesOnly", |_, args| Value::list(args.get(0).names().into_iter().map(Value::from)));
    runtime.define("OaGen\\Laravel\\mentionsMiddleware", |machine, args| mentions(machine, args.get(0)).into());
    runtime.define("OaGen\\Laravel\\aside", |machine, args| {
        let detours = std::mem::replace(&mut machine.max_detours, 1);
        let result = machine.aside(|machine| machine.call(args.get(0), []));
        machine.max_detours = detours;
        if result.is_never() { Value::Null } else { result }
    });
}

struct Step {
    written: Value,
    handler: Value,
    arguments: &'static str,
}

struct Names<'a> {
    groups: &'a Array,
    aliases: &'a Array,
}

impl Names<'_> {
    fn expand(&self, list: &Value, depth: usize, steps: &mut Vec<Step>) {
        for member in list.members() {
            let step = |handler, arguments| Step { written: member.clone(), handler, arguments };
            match (member, member.as_partial()) {
                (Value::Array(list), _) => list.values().for_each(|item| self.expand(item, depth, steps)),
                (Value::Closure(_) | Value::Object(_), _) => steps.push(step(member.clone(), "")),
                (_, Some(text)) => match self.groups.get(text).filter(|_| depth < GROUP_DEPTH) {
                    Some(group) => {
                        steps.push(step(Value::Null, ""));
                        self.expand(group, depth + 1, steps);
                    }
                    None => {
                        let (name, arguments) = text.split_once(':').unwrap_or((text, ""));
                        let alias = self.aliases.get(name).and_then(|alias| alias.members().last().cloned());
                        steps.push(step(alias.unwrap_or_else(|| name.trim_start_matches('\\').into()), arguments));
                    }
                },
                _ => {}
            }
        }
    }
}

/// The arguments are the names, those left out, the groups and the aliases. A group's own step has no handler.
fn steps(args: &Args) -> Vec<Step> {
    let (groups, aliases) = (args.get(2).merged_array(), args.get(3).merged_array());
    let names = Names { groups: &groups.unwrap_or_default(), aliases: &aliases.unwrap_or_default() };
    let (mut all, mut excluded, mut kept) = (Vec::new(), Vec::new(), Vec::<Step>::new());
    names.expand(args.get(0), 0, &mut all);
    names.expand(args.get(1), 0, &mut excluded);
    for step in all {
        let is_same = |other: &Step| match step.handler {
            Value::Null => other.written == step.written,
            _ => other.handler == step.handler && other.arguments == step.arguments,
        };
        if !excluded.iter().chain(&kept).any(is_same) {
            kept.push(step);
        }
    }
    kept
}

fn resolve(args: &Args) -> Value {
    Value::list(steps(args).into_iter().filter(|step| !step.handler.is_null()).map(|step| {
        let argument = |text: &str| if text.contains(oa_eval::Text::HOLE) { Value::STRING } else { text.into() };
        let arguments = step.arguments.split(',').filter(|_| !step.arguments.is_empty()).map(argument);
        Value::list([step.handler, Value::list(arguments)])
    }))
}

/// The framework's classes that stand in every group say nothing about one route.
fn names(args: &Args) -> Value {
    let written = args.get(0).names();
    let is_telling = |name: &Name| !name.starts_with("Illuminate\\") || written.contains(name);
    Value::list(steps(args).iter().filter_map(|step| step.written.as_name()).filter(is_telling).map(Value::from))
}

/// The application's own middleware always is. A package's is if its source shows a way to answer the request.
fn is_worth_following(machine: &mut Machine, class: &Value) -> bool {
    let handle = machine.method(class, name!("handle")).map(|handle| handle.function.location);
    let Some(handle) = handle.filter(|location| !location.is_stub()) else { return false };
    let may_answer =
        |text: &str| ["abort", "throw ", "response(", "Response(", "Response::"].iter().any(|it| text.contains(it));
    !handle.file.starts_with("vendor/") || machine.project().read(&handle.file).is_some_and(|text| may_answer(&text))
}

/// Spares the route table the constructors that name no middleware.
fn mentions(machine: &mut Machine, class: &Value) -> bool {
    let Some(class) = class.as_name().and_then(|class| machine.class(class)) else { return false };
    let owners = [class.name].into_iter().chain(class.ancestors().iter().chain(class.traits()).copied());
    let places: Vec<_> = owners.filter_map(|owner| Some(machine.class(owner)?.decl.location)).collect();
    places.iter().filter(|place| !place.is_stub()).filter_map(|place| machine.project().read(&place.file)).any(|text| {
        let is_named = |given: &str| !["function", "fn", "static"].iter().any(|it| given.trim_start().starts_with(it));
        text.contains("authorizeResource(") || text.split("iddleware(").skip(1).any(is_named)
    })
}
