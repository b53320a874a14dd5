//! Evaluating an `index.php`.

use oa_eval::{Args, Machine, Value, name};

/// The real run ends in `$app->run()`. Paths that end before it, such as a check of the installation, do not count.
pub(crate) fn run_until_served(machine: &mut Machine, args: &mut Args) -> Value {
    let Some(path) = args.get(0).as_str() else { return Value::Null };
    let before = machine.heap().clone();
    machine.with_share(|machine| machine.run_file_with(path, Vec::new()));
    let (thrown, exits) = (std::mem::take(&mut machine.record.thrown), std::mem::take(&mut machine.record.exits));
    match thrown.iter().rfind(|thrown| thrown.value.class() == Some(name!("OaGen\\Http\\Served"))) {
        Some(served) => machine.restore(served.heap.clone()),
        None if machine.is_live() => {}
        None => machine.restore(exits.last().or(thrown.last()).map_or(before, |end| end.heap.clone())),
    }
    Value::Null
}
