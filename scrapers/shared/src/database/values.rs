//! Columns as values.

use std::sync::Arc;

use oa_eval::{Args, Array, Entry, Key, Keys, Label, Machine, Value, name};
use oa_php::{Doc, Name, Project};
use oa_sql::{Column, ColumnType, DefaultValue, Table};

use super::Tables;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Engine {
    #[default]
    Mysql,
    Postgres,
    Sqlite,
    /// The project's SQL runs on nothing else.
    OnlySqlite,
}

/// Decides in which form a boolean or a decimal arrives.
#[derive(Clone, Copy, Default)]
pub(super) struct Driver {
    engine: Engine,
    is_tested_on_sqlite: bool,
}

impl Driver {
    pub const ONLY_SQLITE: Self = Self { engine: Engine::OnlySqlite, is_tested_on_sqlite: true };

    pub fn of(configured: Option<&str>, dumps: &[String], project: &Project) -> Self {
        let engine = match configured {
            Some("pgsql") => Engine::Postgres,
            _ if !dumps.is_empty() && dumps.iter().all(|dump| dump.contains("pgsql")) => Engine::Postgres,
            Some("sqlite") => Engine::Sqlite,
            _ => Engine::Mysql,
        };
        let mut test_settings = ["phpunit.xml", "phpunit.xml.dist"].into_iter().filter_map(|path| project.read(path));
        let names_sqlite = |line: &str| line.contains("\"sqlite") && !line.contains("<!--");
        Self { engine, is_tested_on_sqlite: test_settings.any(|text| text.lines().any(names_sqlite)) }
    }

    pub fn name(self) -> &'static str {
        match self.engine {
            Engine::Mysql => "mysql",
            Engine::Postgres => "pgsql",
            Engine::Sqlite | Engine::OnlySqlite => "sqlite",
        }
    }

    /// What PDO gives.
    pub fn fetched(self, column: &Column, machine: &Machine) -> Entry {
        let value = match column.ty {
            ColumnType::Boolean if self.engine != Engine::Postgres => Value::INT,
            ColumnType::Decimal if self.engine == Engine::OnlySqlite => Value::FLOAT,
            // SQLite is the default of a new application, which says little of where it runs.
            ColumnType::Decimal if self.engine == Engine::Sqlite || self.is_tested_on_sqlite => {
                Value::STRING.join(Value::FLOAT)
            }
            ColumnType::Decimal | ColumnType::Json | ColumnType::DateTime | ColumnType::Array(_) => Value::STRING,
            _ => meaning(column, &column.ty, machine),
        };
        entry(column, value)
    }

    pub fn row(self, table: &Table, machine: &Machine) -> Array {
        record(table, machine, |column| self.fetched(column, machine))
    }
}

/// What a value stands for, whatever the driver. Null aside.
fn meaning(column: &Column, ty: &ColumnType, machine: &Machine) -> Value {
    match ty {
        ColumnType::Boolean => Value::BOOL,
        _ if ty.is_integer() => Value::INT,
        _ if ty.is_number() => Value::FLOAT,
        ColumnType::Uuid => Value::formatted("uuid"),
        ColumnType::Date => Value::formatted("date"),
        ColumnType::DateTime => Value::formatted("date-time"),
        ColumnType::Array(item) => Value::list_of(meaning(column, item, machine)),
        ColumnType::Json => machine.unknown("the column `{}` holds any JSON", Name::from(&column.name)),
        ColumnType::Unknown => machine.unknown("the column `{}` has no known type", Name::from(&column.name)),
        _ if column.values.is_empty() || *ty == ColumnType::Set => Value::STRING,
        _ => Value::union(
            column.values.iter().map(|it| it.as_str().map_or_else(|| it.to_string().as_str().into(), Value::from)),
        ),
    }
}

fn entry(column: &Column, value: Value) -> Entry {
    let comment = column.comment.as_ref().zip(column.origin);
    let doc = comment.map(|(text, origin)| Arc::new(Doc::new(&format!("/** {text} */"), origin, Arc::default())));
    Entry {
        value: if column.nullable { value.or_null() } else { value },
        doc,
        origin: column.origin,
        ..Entry::default()
    }
}

fn record(table: &Table, machine: &Machine, mut describe: impl FnMut(&Column) -> Entry) -> Array {
    let mut row = Array::with_capacity(table.columns.len());
    for column in table.columns.iter().filter(|column| !column.name.is_empty()) {
        row.insert(Key::from(column.name.as_str()), describe(column));
    }
    if table.is_partial {
        row.add_rest(Keys::Str, machine.unknown("not all the columns of the table are known", Name::default()));
    }
    row
}

fn named<'t>(tables: &'t Tables, args: &Args) -> Option<&'t Table> {
    tables.database.table(args.get(0).as_str()?)
}

pub(super) fn row(tables: &Tables, machine: &Machine, args: &Args) -> Value {
    named(tables, args).map_or(Value::Null, |table| tables.driver.row(table, machine).into())
}

pub(super) fn columns(tables: &Tables, machine: &Machine, args: &Args) -> Value {
    let by_name = |table: &Table| Value::map(table.columns.iter().map(|it| (it.name.as_str(), describe(it, machine))));
    named(tables, args).map_or(Value::Null, by_name)
}

pub(super) fn column(tables: &Tables, machine: &Machine, args: &Args) -> Value {
    let column = named(tables, args).and_then(|table| table.column(args.get(1).as_str()?));
    column.map_or(Value::Null, |column| describe(column, machine))
}

fn describe(column: &Column, machine: &Machine) -> Value {
    let default = match &column.default {
        Some(DefaultValue::Literal(literal)) => literal.into(),
        _ => Value::Null,
    };
    Value::map([
        (name!("type"), type_name(&column.ty).into()),
        (name!("value"), meaning(column, &column.ty, machine)),
        (name!("nullable"), column.nullable.into()),
        (name!("hasDefault"), (column.default.is_some() || column.generated).into()),
        (name!("default"), default),
        (name!("values"), Value::list(column.values.iter().map(Value::from))),
        (name!("length"), column.length.map_or(Value::Null, |length| i64::from(length).into())),
        (name!("unsigned"), column.unsigned.into()),
        (name!("primary"), column.primary_key.into()),
        (name!("autoIncrement"), column.auto_increment.into()),
        (name!("comment"), column.comment.as_deref().map_or(Value::Null, Value::from)),
    ])
}

/// A name that [`ColumnType::named`] reads.
fn type_name(ty: &ColumnType) -> &'static str {
    match ty {
        ColumnType::Boolean => "boolean",
        ColumnType::BigInt => "bigint",
        _ if ty.is_integer() => "integer",
        ColumnType::Decimal => "decimal",
        _ if ty.is_number() => "double",
        ColumnType::Char | ColumnType::Varchar => "varchar",
        ColumnType::Enum => "enum",
        _ if ty.is_text() => "text",
        ColumnType::Binary => "binary",
        ColumnType::Uuid => "uuid",
        ColumnType::Json => "json",
        ColumnType::Date => "date",
        ColumnType::Time => "time",
        ColumnType::DateTime => "datetime",
        _ => "unknown",
    }
}

pub(super) fn published(tables: &Tables, machine: &Machine, names: &[String]) -> Value {
    let is_wanted = |table: &&Table| {
        names.iter().any(|name| name == "*" || tables.database.table(name).is_some_and(|it| it.name == table.name))
    };
    Value::list(tables.database.tables.values().filter(is_wanted).map(|table| {
        let mut row = record(table, machine, |column| {
            entry(column, meaning(column, &column.ty, machine)).optional_if(column.nullable)
        });
        row.label = Some(Label::Named(Name::from(&table.name)));
        row.into()
    }))
}
