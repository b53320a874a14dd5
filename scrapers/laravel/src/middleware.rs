//! From the names on a route to the middleware that runs, and what that middleware asks of a caller.

use oa_eval::{Args, Array, Event, Machine, Name, Observation, Outcome, Runtime, Value, name};

/// Groups may name one another.
const GROUP_DEPTH: usize = 8;

pub(crate) fn register(runtime: &mut Runtime) {
    runtime.define("OaGen\\Laravel\\resolveMiddleware", |_, args| resolve(args));
    runtime.define("OaGen\\Laravel\\middlewareNames", |_, args| names(args));
    runtime.define("OaGen\\Laravel\\watchCredentials", |machine, args| watch(machine, args.get(0)));
    runtime.define("OaGen\\Laravel\\mayAnswer", |machine, args| may_answer(machine, args.get(0)).into());
    runtime
        .define("OaGen\\Laravel\\namesOnly", |_, args| Value::list(args.get(0).names().into_iter().map(Value::from)));
    runtime.define("OaGen\\Laravel\\mentionsMiddleware", |machine, args| mentions(machine, args.get(0)).into());
    runtime.define("OaGen\\Laravel\\forgetInput", |machine, args| {
        let (key, reads) = (args.get(0).as_name(), &mut machine.record.observations);
        let count = reads.len();
        reads.retain(|read| read.probe.source != "input" || read.probe.path.first().copied() != key);
        (reads.len() < count).into()
    });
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

/// Whether the project's source of a middleware shows any way to answer in the action's place.
fn may_answer(machine: &mut Machine, class: &Value) -> bool {
    let handle = machine.method(class, name!("handle")).map(|handle| handle.function.location);
    let source = handle.filter(|location| !location.is_stub()).and_then(|it| machine.project().read(&it.file));
    source.is_some_and(|text| {
        ["abort", "throw ", "response(", "Response(", "Response::"].iter().any(|it| text.contains(it))
    })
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

/// Calls `work`, and tells what it asked for and whether it may turn the caller away.
fn watch(machine: &mut Machine, work: &Value) -> Value {
    let record = &machine.record;
    let (events, thrown, observations) = (record.events.len(), record.thrown.len(), record.observations.len());
    machine.attempt(|machine| machine.call(work, []));
    let thrown: Vec<_> = machine.record.thrown.iter().skip(thrown).cloned().collect();
    let throws_401 = thrown.iter().any(|thrown| is_unauthorized(machine, thrown));
    let added = |kind: Name| machine.record.events.iter().skip(events).filter(move |event| event.kind == kind);
    let sends_401 = |event: &Event| event.values[0].members().contains(&Value::from(401));
    let rejects = throws_401 || added(name!("reply")).any(sends_401);
    let refuses = !thrown.is_empty() || added(name!("reply")).next().is_some();
    let asks_guard = added(name!("guard")).next().is_some();
    let mut guards = Array::default();
    added(name!("guard")).filter_map(|event| event.values.first()?.merged_array()).for_each(|it| guards.append(&it));

    let mut credentials = Array::default();
    if refuses {
        let first = observations.min(machine.record.observations.len());
        for observation in machine.record.observations.split_off(first) {
            match scheme_of(machine, &observation) {
                Some((name, scheme)) => credentials.set(name, scheme),
                None => machine.record.observations.push(observation),
            }
        }
    }
    Value::map([
        (name!("guards"), guards.into()),
        (name!("credentials"), credentials.into()),
        (name!("asksGuard"), asks_guard.into()),
        (name!("rejects"), rejects.into()),
    ])
}

fn is_unauthorized(machine: &mut Machine, thrown: &Outcome) -> bool {
    let properties = thrown.value.as_object().and_then(|object| thrown.heap.get(object)).map(|it| &it.properties);
    properties.is_some_and(|properties| properties.values().any(|value| value.as_int() == Some(401)))
        || machine.is_instance(&thrown.value, name!("Illuminate\\Auth\\AuthenticationException"))
}

/// The security scheme that reading this piece of input amounts to.
fn scheme_of(machine: &Machine, observation: &Observation) -> Option<(Name, Value)> {
    let field = *observation.probe.path.first()?;
    let place = match observation.probe.source.as_str() {
        "header" => "header",
        "query" | "input" => "query",
        _ => return None,
    };
    let scheme = |entries: &[(&str, &str)]| Value::map(entries.iter().map(|(key, value)| (*key, Value::from(*value))));
    if place == "header" && field.eq_ignore_ascii_case("authorization") {
        let source = machine.project().read(&observation.origin.file).unwrap_or_default().to_ascii_lowercase();
        return Some(match () {
            () if source.contains("bearer") => (name!("bearer"), scheme(&[("type", "http"), ("scheme", "bearer")])),
            () if source.contains("basic ") => (name!("basic"), scheme(&[("type", "http"), ("scheme", "basic")])),
            () => (name!("authorization"), scheme(&[("type", "apiKey"), ("in", place), ("name", "Authorization")])),
        });
    }
    let is_plain = field.chars().all(|letter| letter.is_ascii_alphanumeric() || "-_.".contains(letter));
    (is_plain && is_credential(&field)).then(|| (field, scheme(&[("type", "apiKey"), ("in", place), ("name", &field)])))
}

fn is_credential(field: &str) -> bool {
    let field = field.to_ascii_lowercase().replace(['-', '_'], "");
    let is_other = ["csrf", "xsrf", "captcha", "idempotency", "page", "device", "cache", "sort", "search"];
    ["key", "token", "secret", "authorization", "auth"].iter().any(|end| field.ends_with(end))
        && !is_other.iter().any(|word| field.contains(word))
}

#[cfg(test)]
mod tests {
    use super::is_credential;

    #[test]
    fn tells_credentials_from_other_keys() {
        assert!(["X-API-Key", "api_token", "Client-Secret"].into_iter().all(is_credential));
        assert!(!["X-CSRF-TOKEN", "Idempotency-Key", "Accept-Language", "page_token"].into_iter().any(is_credential));
    }
}
