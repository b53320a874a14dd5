//! `json_encode` and `json_decode`.

use oa_php::Name;
use serde_json::Value as Json;

use super::{Library, option};
use crate::{Args, Array, Keys, Kind, Machine, Text, Usage, Value, limits};

const JSON_OBJECT_AS_ARRAY: i64 = 1;
const JSON_FORCE_OBJECT: i64 = 16;
const JSON_NUMERIC_CHECK: i64 = 32;

pub(super) fn register(library: &mut Library) {
    library.define("json_encode", |machine, args| match machine.to_data(args.get(0)) {
        data if data.depth() > limits::VALUE_DEPTH => {
            machine.reach_limit("nested data");
            Value::STRING
        }
        data => {
            let flags = option(args, 1, 0).unwrap_or_default() & (JSON_FORCE_OBJECT | JSON_NUMERIC_CHECK);
            Value::Str(Text::Json(if flags == 0 { data } else { as_flagged(&data, flags) }.into()))
        }
    });
    library.define("json_decode", decode);
}

/// The data as the flags that change types have it written.
fn as_flagged(data: &Value, flags: i64) -> Value {
    let checks_numbers = flags & JSON_NUMERIC_CHECK != 0;
    data.map_members(|member| match member {
        Value::Str(Text::Const(_)) if checks_numbers => member.as_numeric().unwrap_or_else(|| member.clone()),
        Value::Str(Text::Any) if checks_numbers => Value::STRING.join(Value::FLOAT),
        Value::Array(array) => {
            let mut written = array.map_values(|value| as_flagged(value, flags));
            if flags & JSON_FORCE_OBJECT != 0 {
                if written.is_list() {
                    written = Array::of(Keys::Int, written.any_value());
                }
                written.is_object = true;
            }
            written.into()
        }
        _ => member.clone(),
    })
}

fn decode(machine: &mut Machine, args: &mut Args) -> Value {
    let by_flag = || option(args, 3, 0).is_some_and(|flags| flags & JSON_OBJECT_AS_ARRAY != 0);
    let as_arrays = if args.get(1).is_null() { by_flag() } else { args.get(1).truth() != Some(false) };
    args.get(0).map_members(|text| match text {
        Value::Str(Text::Json(data)) => decoded(machine, data, as_arrays),
        Value::Str(Text::Const(text)) => {
            machine.spend(text.len() as u64 / 64);
            serde_json::from_str(text).map_or(Value::Null, |json| decoded(machine, &data(&json), as_arrays))
        }
        Value::Null => Value::Null,
        // The whole body is JSON. A single field that holds JSON is a string, whose parts are not fields.
        Value::Unknown(unknown) if unknown.probe.as_ref().is_some_and(|probe| probe.path.is_empty()) => text.clone(),
        _ => {
            machine.observe(text, Usage::Converted(Kind::String));
            machine.unknown("it is decoded from JSON that is not known", Name::default())
        }
    })
}

fn data(json: &Json) -> Value {
    match json {
        Json::Array(items) => Value::list(items.iter().map(data)),
        Json::Object(pairs) => {
            let mut object = Array::default();
            pairs.iter().for_each(|(key, value)| object.set(key.as_str(), data(value)));
            object.is_object = true;
            object.into()
        }
        scalar => scalar.into(),
    }
}

fn decoded(machine: &mut Machine, data: &Value, as_arrays: bool) -> Value {
    data.map_members(|member| match member {
        Value::Array(array) if matches!(array.label, Some(crate::Label::Recursion(_))) => member.clone(),
        Value::Array(array) => {
            machine.spend(array.entries().len() as u64 / 4);
            let mut plain = array.map_values(|value| decoded(machine, value, as_arrays));
            plain.is_object = false;
            if as_arrays || array.is_list() { plain.into() } else { machine.plain_object(plain) }
        }
        Value::Enum(..) => machine.property(member, crate::name!("value")),
        Value::Float(Some(number)) if number.fract() == 0.0 => Value::INT.join(Value::FLOAT),
        _ => member.clone(),
    })
}
