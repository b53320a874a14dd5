//! Evaluating an `index.php`.

use oa_eval::{Args, Machine, Outcome, Value, name};
use oa_infer::watch_for_stop;

/// The real run ends in `$app->run()`. Paths that end before it, such as a check of the installation, do not count.
pub(crate) fn run_until_served(machine: &mut Machine, args: &mut Args) -> Value {
    let Some(path) = args.get(0).as_str() else { return false.into() };
    let before = machine.heap().clone();
    let mut has_served = false;
    let has_stopped = watch_for_stop(machine, |machine| {
        machine.with_share(|machine| machine.run_file_with(path, Vec::new()));
        has_served = machine.record.thrown.iter().any(is_served);
        if has_served {
            machine.record.ending = None;
        }
    });
    let (thrown, exits) = (std::mem::take(&mut machine.record.thrown), std::mem::take(&mut machine.record.exits));
    match thrown.iter().rfind(|thrown| is_served(thrown)) {
        Some(served) => machine.restore(served.heap.clone()),
        None if machine.is_live() => {}
        None => machine.restore(exits.last().or(thrown.last()).map_or(before, |end| end.heap.clone())),
    }
    if has_served {
        machine.emit(name!("served"), Vec::new());
    }
    (has_stopped && !has_served).into()
}

fn is_served(thrown: &Outcome) -> bool {
    thrown.value.class() == Some(name!("OaGen\\Http\\Served"))
}
