//! Types as a docblock would spell them.

use std::fmt::{Display, Formatter, Result};

use super::{ShapeField, Type};

impl Display for Type {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        match self {
            Self::Mixed => out.write_str("mixed"),
            Self::Void => out.write_str("void"),
            Self::Never => out.write_str("never"),
            Self::Null => out.write_str("null"),
            Self::Bool(None) => out.write_str("bool"),
            Self::Bool(Some(value)) => write!(out, "{value}"),
            Self::Int { min: None, max: None } => out.write_str("int"),
            Self::Int { min, max } => {
                let bound = |bound: &Option<i64>, open: &str| bound.map_or(open.to_owned(), |value| value.to_string());
                write!(out, "int<{}, {}>", bound(min, "min"), bound(max, "max"))
            }
            Self::IntLiteral(value) => write!(out, "{value}"),
            Self::Float => out.write_str("float"),
            Self::FloatLiteral(value) => write!(out, "{value:?}"),
            Self::String => out.write_str("string"),
            Self::StringLiteral(text) => quoted(out, text),
            Self::ClassString(None) => out.write_str("class-string"),
            Self::ClassString(Some(class)) => write!(out, "class-string<{class}>"),
            Self::Array { key, value, iterable } => {
                out.write_str(if *iterable { "iterable" } else { "array" })?;
                match (key, &**value) {
                    (None, Self::Mixed) => Ok(()),
                    (None, value) => write!(out, "<{value}>"),
                    (Some(key), value) => write!(out, "<{key}, {value}>"),
                }
            }
            Self::List(item) => write!(out, "list<{item}>"),
            Self::Shape { fields, open, object } => {
                let parts: Vec<_> =
                    fields.iter().map(ToString::to_string).chain(open.then(|| "...".to_owned())).collect();
                write!(out, "{}{{{}}}", if *object { "object" } else { "array" }, parts.join(", "))
            }
            Self::Object => out.write_str("object"),
            Self::Callable(None) => out.write_str("callable"),
            Self::Callable(Some(returns)) => write!(out, "callable(): {}", operand(returns)),
            Self::Resource => out.write_str("resource"),
            Self::Named { written, arguments, .. } if arguments.is_empty() => out.write_str(written),
            Self::Named { written, arguments, .. } => {
                write!(out, "{written}<{}>", joined(arguments, ", ", Type::to_string))
            }
            Self::SelfType => out.write_str("self"),
            Self::Static => out.write_str("static"),
            Self::Parent => out.write_str("parent"),
            Self::ClassConstant { class, pattern } => write!(out, "{class}::{pattern}"),
            Self::KeyOf(subject) => write!(out, "key-of<{subject}>"),
            Self::ValueOf(subject) => write!(out, "value-of<{subject}>"),
            Self::Union(members) => out.write_str(&joined(members, "|", operand)),
            Self::Intersection(members) => out.write_str(&joined(members, "&", operand)),
        }
    }
}

impl Display for ShapeField {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        if !self.key.is_empty() && self.key.chars().all(|c| c.is_alphanumeric() || c == '_') {
            out.write_str(&self.key)?;
        } else {
            quoted(out, &self.key)?;
        }
        write!(out, "{}: {}", if self.optional { "?" } else { "" }, self.value)
    }
}

fn quoted(out: &mut Formatter<'_>, text: &str) -> Result {
    write!(out, "'{}'", text.replace('\\', "\\\\").replace('\'', "\\'"))
}

fn operand(member: &Type) -> String {
    if matches!(member, Type::Union(_) | Type::Intersection(_)) { format!("({member})") } else { member.to_string() }
}

fn joined(members: &[Type], separator: &str, spell: fn(&Type) -> String) -> String {
    members.iter().map(spell).collect::<Vec<_>>().join(separator)
}
