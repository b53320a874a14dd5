//! Values in the notation of docblock types, for messages and tests.

use std::fmt;

use super::{Array, Keys, Label, Text, Value};

impl fmt::Display for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Value::Never => write!(formatter, "never"),
            Value::Unknown(_) => write!(formatter, "unknown"),
            Value::Null => write!(formatter, "null"),
            Value::Bool(Some(value)) => write!(formatter, "{value}"),
            Value::Bool(None) => write!(formatter, "bool"),
            Value::Int(Some(value)) => write!(formatter, "{value}"),
            Value::Int(None) => write!(formatter, "int"),
            Value::Float(Some(value)) => write!(formatter, "{value:?}"),
            Value::Float(None) => write!(formatter, "float"),
            Value::Str(Text::Const(text)) => write!(formatter, "'{text}'"),
            Value::Str(Text::Partial(text)) => write!(formatter, "'{}'", text.replace(Text::HOLE, "…")),
            Value::Str(Text::Any) => write!(formatter, "string"),
            Value::Str(Text::Format(format)) => write!(formatter, "string<{format}>"),
            Value::Str(Text::Json(data)) => write!(formatter, "json<{data}>"),
            Value::Array(array) => array.fmt(formatter),
            Value::Object(object) => write!(formatter, "{}", object.class),
            Value::Enum(class, Some(case)) => write!(formatter, "{class}::{case}"),
            Value::Enum(class, None) => write!(formatter, "{class}"),
            Value::Closure(_) => write!(formatter, "Closure"),
            Value::Union(members) => {
                write!(formatter, "{}", members.iter().map(Value::to_string).collect::<Vec<_>>().join("|"))
            }
        }
    }
}

impl fmt::Display for Array {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.label {
            Some(Label::Recursion(class)) => return write!(formatter, "&{class}"),
            Some(Label::Class(name) | Label::Named(name)) => write!(formatter, "{name}")?,
            None => {}
        }
        let is_list = self.is_list();
        let known = self.entries().iter().map(|(key, entry)| match (is_list, entry.is_optional()) {
            (true, false) => entry.value.to_string(),
            (_, is_optional) => format!("{key}{}: {}", if is_optional { "?" } else { "" }, entry.value),
        });
        let rest = self.rest().map(|rest| match rest.keys {
            Keys::List => format!("...{}", rest.value),
            keys => format!("...<{}, {}>", keys.value(), rest.value),
        });
        let parts = known.chain(rest).collect::<Vec<_>>().join(", ");
        if is_list { write!(formatter, "[{parts}]") } else { write!(formatter, "{{{parts}}}") }
    }
}
