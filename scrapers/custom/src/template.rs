//! Values in a scraper's file, in which `$name`, `${name}` and `$name.key` stand for what a rule found.

use std::sync::LazyLock;

use oa_api::Json;
use oa_eval::{Machine, Text, Value};
use oa_php::Name;
use regex::{Captures, Regex};

static VARIABLE: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"\$(?:\{([\w.]+)\}|(\w+(?:\.\w+)*))").unwrap_or_else(|error| unreachable!("{error}")));

fn path_of<'a>(found: &Captures<'a>) -> &'a str {
    found.get(1).or(found.get(2)).map_or("", |path| path.as_str())
}

/// The variables that a template uses, without their keys.
pub(crate) fn variables(template: &Json) -> Vec<&str> {
    match template {
        Json::String(text) => VARIABLE.captures_iter(text).filter_map(|it| path_of(&it).split('.').next()).collect(),
        Json::Array(items) => items.iter().flat_map(variables).collect(),
        Json::Object(fields) => fields.values().flat_map(variables).collect(),
        _ => Vec::new(),
    }
}

/// `scope` is an array or an object. A variable by itself keeps its value, whatever the type.
pub(crate) fn fill(machine: &mut Machine, template: &Json, scope: &Value) -> Value {
    match template {
        Json::Array(items) => Value::list(items.iter().map(|item| fill(machine, item, scope))),
        Json::Object(fields) => Value::map(fields.iter().map(|(key, it)| (key.as_str(), fill(machine, it, scope)))),
        Json::String(text) => match VARIABLE.captures(text).filter(|found| found[0].len() == text.len()) {
            Some(whole) => look_up(machine, scope, path_of(&whole)),
            None => {
                let filled = VARIABLE.replace_all(text, |found: &Captures| {
                    let value = look_up(machine, scope, path_of(found));
                    value.to_text().map_or(Text::HOLE.to_string(), |text| text.to_string())
                });
                machine.string(&filled)
            }
        },
        literal => literal.into(),
    }
}

fn look_up(machine: &mut Machine, scope: &Value, path: &str) -> Value {
    path.split('.').fold(scope.clone(), |holder, key| {
        holder.map_members(|holder| match holder {
            Value::Object(object) => machine.stored_property(*object, Name::from(key)),
            Value::Array(array) => array.get(key).cloned().unwrap_or(Value::Null),
            Value::Unknown(_) => holder.clone(),
            _ => Value::Null,
        })
    })
}
