//! What a middleware asks of a caller. `stubs/foundation/natives.php` describes each function.

use oa_eval::{Array, Event, Machine, Name, Observation, Outcome, Runtime, Value, name};
use oa_shared::credentials::{expected_scheme, is_credential};

pub(crate) fn register(runtime: &mut Runtime) {
    runtime.define("OaGen\\Laravel\\watchCredentials", |machine, args| watch(machine, args.get(0), args.get(1)));
    runtime.define("OaGen\\Laravel\\alwaysPasses", |machine, args| always_passes(machine, args.get(0)).into());
}

fn watch(machine: &mut Machine, work: &Value, passes_anonymously: &Value) -> Value {
    let (first, thrown) = (machine.record.events.len(), machine.record.thrown.len());
    // A use is recorded once, so what earlier middleware read is put aside.
    let earlier = std::mem::take(&mut machine.record.observations);
    machine.attempt(|machine| machine.call(work, []));
    let read = std::mem::replace(&mut machine.record.observations, earlier);
    let thrown: Vec<_> = machine.record.thrown.iter().skip(thrown).cloned().collect();
    let added = machine.record.events.split_off(first.min(machine.record.events.len()));
    let of_kind = |kind: Name| added.iter().filter(move |event| event.kind == kind);
    let sends_401 = |event: &Event| event.values[0].members().contains(&Value::from(401));
    let answers_401 = thrown.iter().any(|it| is_unauthorized(machine, it)) || of_kind(name!("reply")).any(sends_401);
    let logs_in = of_kind(name!("login")).next().is_some();
    let refuses = !thrown.is_empty() || of_kind(name!("reply")).next().is_some();
    let asks_guard = of_kind(name!("guard")).next().is_some();
    let takes_bearer_token = of_kind(name!("bearer-token")).next().is_some();
    let rejects = answers_401 || (asks_guard && refuses && never_passes(machine, passes_anonymously));

    let mut guards = schemes_in(of_kind(name!("security")));
    if rejects && guards.is_empty() {
        guards = schemes_in(of_kind(name!("guard")));
    } else if rejects {
        // The default guard is often asked in passing, after the real one.
        guards.append(
            &schemes_in(of_kind(name!("guard"))).filter_map(|_, it| uses_header(&it.value).then(|| it.clone())),
        );
    }
    let demanded = schemes_in(machine.record.events.iter().filter(|event| event.kind == name!("security")));
    let has_header_scheme = guards.values().chain(demanded.values()).any(uses_header);
    let mut credentials = Array::default();
    for observation in read {
        let known = &machine.record.observations;
        match scheme_of(machine, &observation, takes_bearer_token).filter(|_| refuses || logs_in) {
            Some((_, scheme)) if has_header_scheme && uses_header(&scheme) => {}
            Some((name, scheme)) => credentials.set(name, scheme),
            None if known.iter().any(|it| it.probe == observation.probe && it.usage == observation.usage) => {}
            None => machine.record.observations.push(observation),
        }
    }
    machine.record.events.extend(added.into_iter().filter(|event| event.kind != name!("security")));
    Value::map([
        (name!("guards"), guards.into()),
        (name!("credentials"), credentials.into()),
        (name!("needsUser"), (asks_guard && rejects).into()),
    ])
}

fn schemes_in<'a>(events: impl Iterator<Item = &'a Event>) -> Array {
    let mut schemes = Array::default();
    events.filter_map(|event| event.values.first()?.merged_array()).for_each(|more| schemes.append(&more));
    schemes
}

/// Whether it is sent as `Authorization`, of which a request has one.
fn uses_header(scheme: &Value) -> bool {
    let text = |key: &str| scheme.as_array().and_then(|scheme| scheme.get(key)?.as_str());
    matches!(text("type"), Some("http" | "oauth2")) || text("name") == Some("Authorization")
}

fn always_passes(machine: &mut Machine, work: &Value) -> bool {
    let enters_every_catch = std::mem::replace(&mut machine.enters_every_catch, false);
    let passes =
        machine.aside(|machine| machine.call(work, []).truth() == Some(true) && machine.record.thrown.is_empty());
    machine.enters_every_catch = enters_every_catch;
    passes
}

fn never_passes(machine: &mut Machine, work: &Value) -> bool {
    let passes = machine.aside(|machine| machine.call(work, []));
    passes.is_never() || passes.truth() == Some(false)
}

fn is_unauthorized(machine: &mut Machine, thrown: &Outcome) -> bool {
    let properties = thrown.value.as_object().and_then(|object| thrown.heap.get(object)).map(|it| &it.properties);
    properties.is_some_and(|properties| properties.values().any(|value| value.as_int() == Some(401)))
        || machine.is_instance(&thrown.value, name!("Illuminate\\Auth\\AuthenticationException"))
}

/// The security scheme that reading this piece of input amounts to.
fn scheme_of(machine: &Machine, observation: &Observation, takes_bearer_token: bool) -> Option<(Name, Value)> {
    let field = *observation.probe.path.first()?;
    let place = match observation.probe.source.as_str() {
        "header" => "header",
        "query" | "input" => "query",
        _ => return None,
    };
    let scheme = |entries: &[(&str, &str)]| Value::map(entries.iter().map(|(key, value)| (*key, Value::from(*value))));
    if place == "header" && field.eq_ignore_ascii_case("authorization") {
        let kind = if takes_bearer_token { Some("bearer") } else { expected_scheme(machine, observation.origin) };
        return Some(match kind {
            Some(kind) => (Name::from(kind), scheme(&[("type", "http"), ("scheme", kind)])),
            None => (name!("authorization"), scheme(&[("type", "apiKey"), ("in", place), ("name", "Authorization")])),
        });
    }
    let is_plain = field.chars().all(|letter| letter.is_ascii_alphanumeric() || "-_.".contains(letter));
    (is_plain && is_credential(observation))
        .then(|| (field, scheme(&[("type", "apiKey"), ("in", place), ("name", &field)])))
}
