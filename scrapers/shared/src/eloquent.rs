//! The busiest parts of Eloquent. `stubs/illuminate/database/eloquent/natives.php` describes each function.

mod attributes;
mod classes;
mod documented;
mod morphs;
mod prototype;
mod queries;

use oa_eval::{Array, Machine, ObjectRef, Runtime, Value};
use oa_php::Name;

pub(crate) fn register(runtime: &mut Runtime) {
    runtime.define_all(
        "OaGen\\Eloquent",
        &[attributes::FUNCTIONS, classes::FUNCTIONS, documented::FUNCTIONS, queries::FUNCTIONS],
    );
    morphs::register(runtime);
    prototype::register(runtime);
}

/// The array in one of a model's properties.
fn held(machine: &mut Machine, model: ObjectRef, property: Name) -> std::sync::Arc<Array> {
    machine.stored_property(model, property).merged_array().unwrap_or_default()
}

/// `is_admin` as it stands in a method's name, whose letter case does not count.
fn squeezed(key: &str) -> String {
    key.replace(['_', '-', ' '], "")
}

fn or_null(value: Option<impl Into<Value>>) -> Value {
    value.map_or(Value::Null, Into::into)
}
