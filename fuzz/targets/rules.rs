//! Any lines of `KEY RULES` are read as Laravel's validation rules, and give the data that passes them.

#![no_main]

mod laravel;

use oa_eval::{Name, Value, name};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let fields = text.lines().filter_map(|line| line.split_once(' '));
    let rules = Value::map(fields.map(|(key, rules)| (key, Value::from(rules))));
    let mut machine = laravel::machine();
    let data = machine.unknown("it is the request", Name::default());
    let validated = machine.call_function(name!("OaGen\\Laravel\\applyRules"), [data, rules]);
    assert!(validated.as_array().is_some());
});
