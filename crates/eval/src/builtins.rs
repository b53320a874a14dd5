//! PHP's own functions. One that is not here has a signature in `stubs/`, and gives its declared type.

use crate::{Runtime, Text, Value};

pub(crate) fn register(runtime: &mut Runtime) {
    runtime.define("json_encode", |machine, args| Value::Str(Text::Json(machine.to_data(args.get(0)).into())));
    runtime.define("func_get_args", |machine, _| machine.frame.args.to_array(0, |_| false).into());
    runtime.define("func_num_args", |machine, _| {
        Value::Int(machine.frame.args.rest.is_none().then_some(machine.frame.args.values.len() as i64))
    });
}
