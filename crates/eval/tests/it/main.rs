mod cases;
mod differential;
mod limits;

use std::sync::Arc;

use oa_eval::{Machine, Runtime, STUBS, Usage, Value};
use oa_php::Project;

const SHORTHANDS: &str = "<?php
    function aBool(): bool {}
    function anInt(): int {}
    function aFloat(): float {}
    function aString(): string {}
    function unknown(): mixed {}
    function either(...$values) { return OaGen\\either(...$values); }
    function listOf($item) { return OaGen\\listOf($item); }
    function mapOf($value) { return OaGen\\mapOf($value); }
";

/// `observed()`, `unfollowed()` and `thrown()` give what was recorded since they were last called.
fn runtime(files: &[(&str, &str)]) -> Runtime {
    let mut project = Project::in_memory(files, &[STUBS]);
    project.add_stub_source("shorthands.php", SHORTHANDS.to_owned());
    let mut runtime = Runtime::new(Arc::new(project), ());
    runtime.define("observed", observed);
    runtime.define("unfollowed", |machine, _| {
        let calls = machine.record.ledger.calls.drain(..);
        Value::map(calls.map(|call| (call.name, format!("{:?}", call.obstacle).as_str().into())))
    });
    runtime.define("unknownThrows", |machine, _| (machine.record.ledger.unknown_throws.len() as i64).into());
    runtime.define("thrown", |machine, _| Value::list(machine.record.thrown.drain(..).map(|thrown| thrown.value)));
    runtime
}

fn observed(machine: &mut Machine, _: &mut oa_eval::Args) -> Value {
    Value::map(machine.record.observations.drain(..).map(|observation| {
        let path = [observation.probe.source].into_iter().chain(observation.probe.path);
        let usage = match observation.usage {
            Usage::Read => "read".to_owned(),
            Usage::Converted(kind) => format!("{kind:?}"),
            Usage::Parsed(format) => format!("format {format}"),
            Usage::Defaulted(value) => format!("or {value}"),
            Usage::Chosen(values) => format!("among {values}"),
            Usage::Tested(kind) => format!("tested for {kind:?}"),
        };
        (oa_eval::Name::from(&path.map(|key| key.as_str()).collect::<Vec<_>>().join(".")), usage.as_str().into())
    }))
}
