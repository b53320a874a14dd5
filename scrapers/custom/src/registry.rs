//! Running the rules.
//!
//! Routes and groups are recorded as events, and are known by their place in the record, because a chained call such
//! as `->middleware()` changes them later, and because the boot may end in `exit`.

use oa_api::{Code, Diagnostic, Method};
use oa_eval::{Array, Key, Machine, Value, name};
use oa_php::{Location, Name};

use crate::routes::{Extras, register, register_list, with_groups};
use crate::{Callee, Definition, Entry, Rule, Source, classes, template};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    Route,
    Group,
}

/// One call, attribute, tag, method or row that a rule matched.
#[derive(Default)]
pub(crate) struct Found {
    pub variables: Array,
    /// The values from which the fields that the rule does not give are taken.
    pub in_order: Vec<Value>,
    /// A name that may be that of a verb.
    pub verb: Option<Name>,
    pub action: Option<Value>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Findings {
    pub extras: Vec<Extras>,
    pub diagnostics: Vec<Diagnostic>,
}

impl Role {
    pub fn rules(self, definition: &Definition) -> &[Rule] {
        if self == Self::Route { &definition.routes } else { &definition.groups }
    }
}

/// Gives the id of the route or group.
pub(crate) fn record(machine: &mut Machine, role: Role, rule: &Rule, found: &Found, groups: Value) -> Value {
    let mut fields = match role {
        Role::Route => usual_fields(found),
        Role::Group => Array::default(),
    };
    if role == Role::Group && rule.fields.is_empty() {
        found.in_order.iter().find(|value| is_text(value)).inspect(|prefix| fields.set("prefix", (*prefix).clone()));
    }
    let scope = found.variables.clone().into();
    for (field, template, _) in &rule.fields {
        let value = template::fill(machine, template, &scope);
        if !value.is_null() {
            fields.set(field.as_str(), value);
        }
    }
    let id = machine.record.events.len() as i64;
    let kind = if role == Role::Route { name!("custom-route") } else { name!("custom-group") };
    machine.emit(kind, vec![fields.into(), groups, i64::from(rule.line).into()]);
    id.into()
}

fn is_text(value: &Value) -> bool {
    value.members().iter().all(|member| matches!(member, Value::Str(_) | Value::Unknown(_)))
}

/// Routers agree on the order: the verbs unless the name tells them, the path, the action.
fn usual_fields(found: &Found) -> Array {
    let mut fields = Array::default();
    let mut values = found.in_order.clone();
    let named = found.verb.map(Value::from).filter(|name| !verbs(name).is_empty());
    let given = || values.iter().position(|value| !verbs(value).is_empty()).map(|index| values.remove(index));
    named.or_else(given).inspect(|method| fields.set("method", method.clone()));
    if let Some(index) = values.iter().position(is_text) {
        fields.set("path", values[index].clone());
        values.get(index + 1).inspect(|action| fields.set("action", (*action).clone()));
    }
    found.action.iter().for_each(|action| fields.set("action", action.clone()));
    fields
}

/// None unless each word is a verb.
pub(crate) fn verbs(value: &Value) -> Vec<Method> {
    let words = value.names().into_iter().flat_map(|text| text.as_str().split(['|', ',']));
    let methods = words.map(|word| match word.to_ascii_lowercase().as_str() {
        "any" | "all" | "*" => Some(Method::COMMON.to_vec()),
        word => Method::parse(word).map(|method| vec![method]),
    });
    methods.collect::<Option<Vec<_>>>().unwrap_or_default().concat()
}

pub(crate) fn find_routes(machine: &mut Machine, definition: &Definition) -> Findings {
    definition.entries.iter().for_each(|entry| enter(machine, entry, definition));
    for rule in &definition.routes {
        machine.set_origin(definition.location(rule.line));
        machine.with_share(|machine| match &rule.source {
            Source::Call(_) | Source::List(_) => {}
            Source::Table(file) => read_table(machine, rule, file),
            _ => classes::find(machine, definition, rule),
        });
    }
    let events = machine.record.events.clone();
    let mut findings = Findings::default();
    for (id, event) in events.iter().enumerate().filter(|(_, event)| event.kind == name!("custom-route")) {
        findings.extras.extend(register(machine, &with_groups(&events, id), event.origin));
    }
    for rule in &definition.routes {
        let line = Value::from(i64::from(rule.line));
        if let Source::List(rows) = &rule.source {
            register_list(machine, rows, definition.location(rule.line));
        } else if !events.iter().any(|event| event.kind == name!("custom-route") && event.values[2] == line) {
            let remedy = match rule.source {
                Source::Call(_) => {
                    "name the files that make these calls under `entry`, and the router under `variables`"
                }
                _ => "check its spelling, and that composer.json autoloads the classes",
            };
            let warning = Diagnostic::warning(Code::UnresolvedRoute, "this rule finds no route").remedy(remedy);
            findings.diagnostics.push(warning.at(definition.location(rule.line)));
        }
    }
    findings
}

fn enter(machine: &mut Machine, entry: &Entry, definition: &Definition) {
    let files = entry.files(machine.project());
    if let Some(Callee { class: Some(class), names }) = Callee::parse(&entry.target) {
        for name in names {
            let callable = Value::list([machine.new_lazily(class), name.into()]);
            survive(machine, |machine| machine.call_function(name!("OaGen\\invoke"), [callable]));
        }
    }
    for file in files {
        let mut variables = Vec::new();
        for &(name, class) in &definition.variables {
            variables.push((name, machine.inject(class).unwrap_or_else(|| machine.assume(class, Vec::new()))));
        }
        let router = variables.first().map_or(Value::Null, |(_, object)| object.clone());
        survive(machine, |machine| match machine.run_file_with(&file, variables) {
            Some(routes @ Value::Closure(_)) => machine.call(&routes, [router]),
            _ => Value::Null,
        });
    }
}

/// A front controller may end every path, since its router holds no routes here. The objects that it made stay.
fn survive(machine: &mut Machine, work: impl FnOnce(&mut Machine) -> Value) {
    let before = machine.heap().clone();
    machine.with_share(work);
    let (thrown, exits) = (std::mem::take(&mut machine.record.thrown), std::mem::take(&mut machine.record.exits));
    if !machine.is_live() {
        machine.restore(exits.last().or(thrown.last()).map_or(before, |end| end.heap.clone()));
    }
}

fn read_table(machine: &mut Machine, rule: &Rule, file: &str) {
    let table = machine.attempt(|machine| machine.run_file_with(file, Vec::new())).unwrap_or_default();
    for (key, row) in machine.elements(&table).entries() {
        // Under a path, `[Class::class, 'method']` is one value.
        let is_action = |row: &Array| {
            matches!(key, Key::Str(_)) && row.is_list() && row.get(0).is_some_and(|first| verbs(first).is_empty())
        };
        let mut found = match row.value.as_array().filter(|row| !is_action(row)) {
            Some(columns) => Found::of_arguments(columns, &[]),
            None => Found { in_order: vec![row.value.clone()], ..Found::default() },
        };
        if matches!(key, Key::Str(_)) {
            found.in_order.insert(0, (*key).into());
        }
        found.variables.set("key", (*key).into());
        found.variables.set("value", row.value.clone());
        machine.set_origin(row.origin.unwrap_or(Location { file: Name::from(file), line: 1 }));
        record(machine, Role::Route, rule, &found, Value::empty_array());
    }
}
