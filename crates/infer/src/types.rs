//! From declared types to schemas. Bounds and literals, which a value does not keep, are taken from the type.

use oa_api::{Json, Kind, Property, Schema, Settings};
use oa_eval::{Machine, TypeScope};
use oa_php::Type;

use crate::schema::Converter;

pub(crate) fn schema_of(machine: &mut Machine, ty: &Type, scope: &TypeScope, settings: &Settings) -> Schema {
    let mut inner = |ty: &Type| schema_of(machine, ty, scope, settings);
    let is_named = |ty: &Type| matches!(ty, Type::Named { .. });
    let is_list = |ty: &Type| matches!(ty, Type::Array { .. } | Type::List(_));
    match ty {
        Type::Mixed => Schema::default(),
        Type::List(item) => Schema::list_of(inner(item)),
        Type::Array { key: None, value, .. } if **value != Type::Mixed => Schema::list_of(inner(value)),
        Type::Array { key: Some(key), value, .. } if **key == Type::String => Schema::map_of(inner(value)),
        Type::Shape { fields, .. } if fields.iter().any(|field| field.key.parse::<u32>().is_err()) => Schema::object(
            fields.iter().map(|field| (field.key.clone(), Property::new(inner(&field.value), !field.optional))),
        ),
        // `Collection|User[]` is one type, which the evaluator knows how to read.
        Type::Union(members) if !(members.iter().any(is_named) && members.iter().any(is_list)) => {
            Schema::union(members.iter().map(inner))
        }
        _ => {
            let value = machine.instantiate(ty, scope);
            let mut schema = Converter::new(machine, settings).of_value(&value);
            let literals: Option<Vec<_>> = value.members().iter().map(oa_eval::Value::to_literal).collect();
            if let Some(literals) = literals.filter(|_| matches!(schema.kind, Kind::String | Kind::Integer)) {
                (schema.allowed, schema.examples) = (literals, Vec::new());
            }
            add_bounds(&mut schema, ty);
            schema
        }
    }
}

/// Adds what a type says of a scalar or of a list's items, beyond their kind.
pub(crate) fn add_bounds(schema: &mut Schema, ty: &Type) {
    let members: Vec<_> = ty.members().iter().filter(|member| **member != Type::Null).collect();
    let literal = |ty: &&Type| match ty {
        Type::IntLiteral(value) => Some(Json::from(*value)),
        Type::StringLiteral(text) => Some(text.as_str().into()),
        _ => None,
    };
    match (&mut schema.kind, &members[..]) {
        (Kind::Integer, [Type::Int { min, max }]) => {
            min.inspect(|min| schema.set("minimum", *min));
            max.inspect(|max| schema.set("maximum", *max));
        }
        (Kind::Array(item), [Type::List(ty) | Type::Array { value: ty, .. }]) => add_bounds(item, ty),
        (Kind::Integer | Kind::String, _) => {
            if let Some(literals) = members.iter().map(literal).collect() {
                (schema.allowed, schema.examples) = (literals, Vec::new());
            }
        }
        _ => {}
    }
}
