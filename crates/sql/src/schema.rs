//! Rows and values as JSON, going by what the columns mean rather than by what some driver gives.

use oa_api::{Json, Kind, Property, Schema};

use crate::{Column, ColumnType, DefaultValue, Table};

impl Table {
    /// An object in which the `NOT NULL` columns are required. Naming it is the caller's job.
    pub fn schema(&self) -> Schema {
        let properties = self.columns.iter().map(|column| {
            (
                column.name.clone(),
                Property { origin: column.origin, ..Property::new(column.schema(), !column.nullable) },
            )
        });
        Schema { description: self.comment.clone(), ..Schema::object(properties) }
    }
}

impl Column {
    pub fn schema(&self) -> Schema {
        let mut schema = self.type_schema(&self.ty);
        schema.nullable = self.nullable;
        schema.description.clone_from(&self.comment);
        if let Some(DefaultValue::Literal(default)) = &self.default
            && let Some(default) = as_kind(default, &schema.kind)
            && schema.format.as_ref().is_none_or(|_| schema.kind != Kind::String)
            && (schema.allowed.is_empty() || schema.allowed.contains(&default))
        {
            schema.set("default", default);
        }
        if self.generated || self.auto_increment {
            schema.set("readOnly", true);
        }
        schema
    }

    fn type_schema(&self, ty: &ColumnType) -> Schema {
        let formatted = |kind: Kind, format| Schema::from(kind).with_format(format);
        let mut schema = match ty {
            ColumnType::Boolean => return Kind::Boolean.into(),
            ColumnType::Set => return Kind::String.into(),
            ColumnType::Json => return Schema::default(),
            ColumnType::Array(item) => return Schema::list_of(self.type_schema(item)),
            ColumnType::Unknown => {
                return Schema::unknown(format!("the column `{}` has no known type", self.name), self.origin);
            }
            ColumnType::TinyInt | ColumnType::SmallInt | ColumnType::MediumInt | ColumnType::Int | ColumnType::Year => {
                Kind::Integer.into()
            }
            ColumnType::BigInt => formatted(Kind::Integer, "int64"),
            ColumnType::Decimal | ColumnType::Float | ColumnType::Double => Kind::Number.into(),
            ColumnType::Char | ColumnType::Varchar | ColumnType::Text | ColumnType::Enum | ColumnType::Time => {
                Kind::String.into()
            }
            ColumnType::Binary => formatted(Kind::String, "binary"),
            ColumnType::Uuid => formatted(Kind::String, "uuid"),
            ColumnType::Date => formatted(Kind::String, "date"),
            ColumnType::DateTime => formatted(Kind::String, "date-time"),
        };
        for value in self.values.iter().filter_map(|value| as_kind(value, &schema.kind)) {
            if !schema.allowed.contains(&value) {
                schema.allowed.push(value);
            }
        }
        if !schema.allowed.is_empty() {
            return schema;
        }
        if self.unsigned && ty.is_number() {
            schema.set("minimum", 0);
        }
        if let Some(length) = self.length.filter(|_| ty.is_text()) {
            schema.set("maxLength", length);
        }
        schema
    }
}

/// The value that the database makes of a literal: `'0'` in an integer column is 0.
fn as_kind(literal: &Json, kind: &Kind) -> Option<Json> {
    let text = literal.as_str().map_or_else(|| literal.to_string(), str::to_owned);
    match kind {
        Kind::Boolean => match text.to_ascii_lowercase().as_str() {
            "1" | "t" | "true" => Some(true.into()),
            "0" | "f" | "false" => Some(false.into()),
            _ => None,
        },
        Kind::Integer => text.parse::<i64>().ok().map(Json::from),
        Kind::Number => crate::cursor::number(&text),
        Kind::String if literal.is_string() || literal.is_number() => Some(text.into()),
        _ => None,
    }
}
