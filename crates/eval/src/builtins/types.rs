//! Asking for a value's type, and converting it.

use oa_php::Name;
use oa_php::ast::Cast;

use super::{Library, option};
use crate::{Args, Kind, Machine, Text, Usage, Value, name};

const FILTER_VALIDATE_INT: i64 = 257;
const FILTER_VALIDATE_BOOL: i64 = 258;
const FILTER_VALIDATE_FLOAT: i64 = 259;
const FILTER_VALIDATE_URL: i64 = 273;
const FILTER_VALIDATE_EMAIL: i64 = 274;
const FILTER_VALIDATORS: std::ops::Range<i64> = 256..512;
const FILTER_DEFAULT: i64 = 516;
const FILTER_CALLBACK: i64 = 1024;
const FILTER_ARRAYS: i64 = 1 << 24 | 1 << 26;
const FILTER_NULL_ON_FAILURE: i64 = 1 << 27;

pub(super) fn register(library: &mut Library) {
    for (names, kind) in [
        ("is_null", Kind::Null),
        ("is_bool", Kind::Bool),
        ("is_int is_integer is_long", Kind::Int),
        ("is_float is_double", Kind::Float),
        ("is_string", Kind::String),
        ("is_array", Kind::Array),
        ("is_object", Kind::Object),
    ] {
        library.define(names, move |machine, args| {
            machine.observe_test(args.get(0), kind);
            Value::Bool(args.get(0).decide(|member| Some(member.kind()? == kind)))
        });
    }
    library.define("is_scalar", |_, args| {
        Value::Bool(
            args.get(0).decide(|member| Some(!matches!(member.kind()?, Kind::Null | Kind::Array | Kind::Object))),
        )
    });
    library.define("is_resource", |_, args| Value::Bool(args.get(0).decide(|member| member.kind().map(|_| false))));
    library.define("is_numeric", |machine, args| {
        if !machine.frame.is_stub {
            machine.observe(args.get(0), Usage::Tested(Kind::Float));
        }
        Value::Bool(args.get(0).decide(|member| match member.kind()? {
            Kind::String => member.is_constant().then(|| member.as_numeric().is_some()),
            kind => Some(matches!(kind, Kind::Int | Kind::Float)),
        }))
    });
    library.define("is_iterable", |machine, args| is_array_or(machine, args.get(0), name!("Traversable")));
    library.define("is_countable", |machine, args| is_array_or(machine, args.get(0), name!("Countable")));
    library.pure("gettype", Value::STRING, |_, case| {
        Some(["NULL", "boolean", "integer", "double", "string", "array", "object"][case.get(0).kind()? as usize].into())
    });
    library.pure("get_debug_type", Value::STRING, |_, case| {
        let plain = ["null", "bool", "int", "float", "string", "array"].get(case.get(0).kind()? as usize);
        plain.map(|name| (*name).into()).or(case.get(0).class().map(Value::from))
    });
    library.define("intval", |machine, args| {
        let number = machine.cast(args.get(0), Cast::Int);
        if option(args, 1, 10) == Some(10) { number } else { Value::INT }
    });
    library.define("floatval doubleval", |machine, args| machine.cast(args.get(0), Cast::Float));
    library.define("strval", |machine, args| machine.cast(args.get(0), Cast::String));
    library.define("boolval", |machine, args| machine.cast(args.get(0), Cast::Bool));
    library.define("settype", |machine, args| {
        let converted = args.get(1).map_members(|name| match name.as_str() {
            Some("int" | "integer") => machine.cast(args.get(0), Cast::Int),
            Some("float" | "double") => machine.cast(args.get(0), Cast::Float),
            Some("bool" | "boolean") => machine.cast(args.get(0), Cast::Bool),
            Some("string") => machine.cast(args.get(0), Cast::String),
            Some("array") => machine.cast(args.get(0), Cast::Array),
            _ => machine.unknown("`settype()` gets a type that is not known", Name::default()),
        });
        args.write(0, converted);
        true.into()
    });
    library.define("filter_var", |machine, args| filter(machine, args.get(0), args, 1));
    library.define("filter_input", |machine, args| {
        let source = match args.get(0).as_int() {
            Some(0) => machine.probe(name!("body")),
            Some(1) => machine.probe(name!("query")),
            Some(2) => machine.probe(name!("cookie")),
            _ => Value::unknown("it comes from the server"),
        };
        let value = machine.element(&source, args.get(1), true);
        filter(machine, &value, args, 2).or_null()
    });
}

fn is_array_or(machine: &mut Machine, value: &Value, interface: Name) -> Value {
    Value::Bool(
        value.decide(|member| member.as_array().map(|_| true).or_else(|| machine.instance_of(member, interface))),
    )
}

/// The filter is the argument at `first`, and its options follow it.
fn filter(machine: &mut Machine, value: &Value, args: &Args, first: usize) -> Value {
    let options = args.get(first + 1);
    let flags = options.as_array().map_or(options, |options| options.get("flags").unwrap_or(&Value::Null)).to_int();
    let is_plain = |(filter, flags): &(i64, i64)| *filter != FILTER_CALLBACK && flags & FILTER_ARRAYS == 0;
    let Some((filter, flags)) = option(args, first, FILTER_DEFAULT).zip(flags).filter(is_plain) else {
        return machine.unknown("it is not known what this filter gives", Name::default());
    };
    let settings = options.as_array().and_then(|options| options.get("options")?.as_array());
    let default = settings.and_then(|settings| settings.get("default").cloned());
    default.as_ref().inspect(|default| machine.observe_default(value, default));
    let failure = default.unwrap_or(if flags & FILTER_NULL_ON_FAILURE == 0 { false.into() } else { Value::Null });
    let (usage, passed) = match filter {
        FILTER_VALIDATE_INT => (Usage::Converted(Kind::Int), Value::INT),
        FILTER_VALIDATE_BOOL => (Usage::Converted(Kind::Bool), Value::BOOL),
        FILTER_VALIDATE_FLOAT => (Usage::Converted(Kind::Float), Value::FLOAT),
        FILTER_VALIDATE_URL => (Usage::Parsed(name!("uri")), Value::Str(Text::Format(name!("uri")))),
        FILTER_VALIDATE_EMAIL => (Usage::Parsed(name!("email")), Value::Str(Text::Format(name!("email")))),
        _ => (Usage::Converted(Kind::String), Value::STRING),
    };
    machine.observe(value, usage);
    value.map_members(|member| {
        match (filter, member.to_text().map(|text| text.trim().to_ascii_lowercase()).as_deref()) {
            (FILTER_VALIDATE_BOOL, Some("1" | "true" | "on" | "yes")) => true.into(),
            (FILTER_VALIDATE_BOOL, Some("0" | "false" | "off" | "no" | "")) => false.into(),
            (FILTER_VALIDATE_BOOL, Some(_)) => failure.clone(),
            (FILTER_VALIDATE_INT, _) if settings.is_none() && matches!(member, Value::Int(_)) => member.clone(),
            _ if !FILTER_VALIDATORS.contains(&filter) && member.kind() != Some(Kind::Array) => Value::STRING,
            _ => passed.clone().join(failure.clone()),
        }
    })
}
