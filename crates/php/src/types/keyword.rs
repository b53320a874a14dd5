//! Type names that are not classes.

use super::Type;
use crate::{Name, NameScope};

const ANY_INT: Type = Type::Int { min: None, max: None };

/// One name of a native type declaration, where `integer` or `resource` would be a class.
pub(crate) fn native_type(written: &str, scope: &NameScope) -> Type {
    reserved(&written.to_ascii_lowercase()).unwrap_or_else(|| class(written, Vec::new(), scope))
}

/// One name of a docblock type, with what stood in its `<>`.
pub(super) fn docblock_type(written: &str, mut arguments: Vec<Type>, scope: &NameScope) -> Type {
    let lower = written.to_ascii_lowercase();
    let mut last = || arguments.pop().map(Box::new);
    let mixed = || Box::new(Type::Mixed);
    match lower.as_str() {
        "array" | "non-empty-array" | "associative-array" | "iterable" => {
            let value = last().unwrap_or_else(mixed);
            Type::Array { key: last(), value, iterable: lower == "iterable" }
        }
        "list" | "non-empty-list" => Type::List(last().unwrap_or_else(mixed)),
        "class-string" | "interface-string" | "trait-string" | "enum-string" => Type::ClassString(last()),
        "key-of" => Type::KeyOf(last().unwrap_or_else(mixed)),
        "value-of" => Type::ValueOf(last().unwrap_or_else(mixed)),
        "int" | "integer" if arguments.len() == 2 => {
            let bound = |bound: &Type| if let Type::IntLiteral(value) = bound { Some(*value) } else { None };
            Type::Int { min: bound(&arguments[0]), max: bound(&arguments[1]) }
        }
        _ => reserved(&lower)
            .or_else(|| pseudo(written, &lower).filter(|_| scope.imported_class(written).is_none()))
            .unwrap_or_else(|| class(written, arguments, scope)),
    }
}

fn class(written: &str, arguments: Vec<Type>, scope: &NameScope) -> Type {
    Type::Named { written: Name::from(written), resolved: scope.resolve_class(written), arguments }
}

fn reserved(lower: &str) -> Option<Type> {
    Some(match lower {
        "mixed" => Type::Mixed,
        "void" => Type::Void,
        "never" => Type::Never,
        "null" => Type::Null,
        "bool" => Type::Bool(None),
        "true" => Type::Bool(Some(true)),
        "false" => Type::Bool(Some(false)),
        "int" => ANY_INT,
        "float" => Type::Float,
        "string" => Type::String,
        "array" | "iterable" => Type::Array { key: None, value: Box::new(Type::Mixed), iterable: lower == "iterable" },
        "object" => Type::Object,
        "callable" => Type::Callable(None),
        "self" => Type::SelfType,
        "static" => Type::Static,
        "parent" => Type::Parent,
        _ => return None,
    })
}

/// Names that a class could have too. An import wins over them, and so does `Resource` over `resource`.
fn pseudo(written: &str, lower: &str) -> Option<Type> {
    let range = |min, max| Type::Int { min, max };
    Some(match lower {
        "integer" | "int-mask" | "int-mask-of" | "non-zero-int" | "literal-int" => ANY_INT,
        "boolean" => Type::Bool(None),
        "double" => Type::Float,
        "positive-int" => range(Some(1), None),
        "negative-int" => range(None, Some(-1)),
        "non-negative-int" => range(Some(0), None),
        "non-positive-int" => range(None, Some(0)),
        "array-key" => Type::Union(vec![ANY_INT, Type::String]),
        "never-return" | "never-returns" | "no-return" => Type::Never,
        "pure-callable" | "pure-closure" | "callable-array" | "callable-object" => Type::Callable(None),
        "open-resource" | "closed-resource" => Type::Resource,
        "non-empty-mixed" => Type::Mixed,
        _ if lower.ends_with("-string") => Type::String,
        _ => match written {
            "resource" => Type::Resource,
            "real" => Type::Float,
            "long" => ANY_INT,
            "callback" => Type::Callable(None),
            "noreturn" => Type::Never,
            "number" => Type::Union(vec![ANY_INT, Type::Float]),
            "numeric" => Type::Union(vec![ANY_INT, Type::Float, Type::String]),
            "scalar" | "non-empty-scalar" => Type::Union(vec![ANY_INT, Type::Float, Type::String, Type::Bool(None)]),
            _ => return None,
        },
    })
}
