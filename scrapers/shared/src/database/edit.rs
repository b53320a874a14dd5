//! What a migration does to the tables.

use oa_eval::{Args, Function, Machine, Text, Value};
use oa_sql::{Column, ColumnType, DefaultValue, Position, Table};

use super::{change, is_replaying};

pub(super) const FUNCTIONS: &[Function] = &[
    ("isMigrating", |_, _| is_replaying().into()),
    ("createTable", |machine, args| {
        let origin = Some(machine.origin());
        on_names(args, |[name]| change(|all| _ = all.create_table(Table { origin, ..Table::new(name) })))
    }),
    ("dropTable", |_, args| on_names(args, |[name]| change(|all| _ = all.drop_table(name)))),
    ("renameTable", |_, args| on_names(args, |[from, to]| change(|all| _ = all.rename_table(from, to)))),
    ("addColumn", add_column),
    ("alterColumn", |_, args| on_names(args, |[table, name]| on_table(table, |table| alter(table, name, args.get(2))))),
    ("dropColumn", |_, args| on_names(args, |[table, name]| on_table(table, |table| _ = table.drop_column(name)))),
    ("renameColumn", |_, args| {
        on_names(args, |[table, from, to]| on_table(table, |table| _ = table.rename_column(from, to)))
    }),
    ("runSql", |machine, args| {
        for sql in args.get(0).members().iter().filter_map(Value::as_partial) {
            change(|all| _ = all.apply_embedded_sql(&sql.replace(Text::HOLE, ""), machine.origin()));
        }
        Value::Null
    }),
];

/// Does the work if the first arguments are all constant strings.
fn on_names<const N: usize>(args: &Args, work: impl FnOnce([&str; N])) -> Value {
    let names: Option<Vec<_>> = (0..N).map(|index| args.get(index).as_str()).collect();
    if let Some(names) = names.and_then(|names| names.try_into().ok()) {
        work(names);
    }
    Value::Null
}

fn on_table(name: &str, work: impl FnOnce(&mut Table)) {
    change(|all| _ = all.table_mut(name).map(work));
}

fn add_column(machine: &mut Machine, args: &mut Args) -> Value {
    let Some(table) = args.get(0).as_str() else { return Value::Null };
    change(|all| {
        if all.table(table).is_none() {
            // A package made it, and its migrations are not in the project.
            all.create_table(Table { is_partial: true, ..Table::new(table) });
        }
    });
    on_table(table, |table| {
        let Some(name) = args.get(1).as_str() else { return table.is_partial = true };
        let ty = args.get(2).as_str().map(ColumnType::named).unwrap_or_default();
        table.add_column(Column { origin: Some(machine.origin()), ..Column::new(name, ty) });
        alter(table, name, args.get(3));
    });
    Value::Null
}

fn alter(table: &mut Table, name: &str, options: &Value) {
    for (option, entry) in options.as_array().map_or(&[][..], |options| options.entries()) {
        let Some(column) = table.column_mut(name) else { return };
        let (value, is_on) = (&entry.value, entry.value.truth() != Some(false));
        match option.to_name().as_str() {
            "nullable" => column.nullable = is_on,
            "unsigned" => column.unsigned = is_on,
            "primary" => column.primary_key = is_on,
            "autoIncrement" => column.auto_increment = is_on,
            "generated" => column.generated = is_on,
            "length" => column.length = value.as_int().and_then(|length| length.try_into().ok()),
            "comment" => column.comment = value.as_str().filter(|text| !text.is_empty()).map(str::to_owned),
            "default" if value.is_null() => column.default = None,
            "default" => {
                column.default = Some(value.to_literal().map_or(DefaultValue::Expression, DefaultValue::Literal))
            }
            "values" => {
                let values = value.as_array().filter(|_| value.is_constant());
                column.values = values.and_then(|it| it.values().map(Value::to_literal).collect()).unwrap_or_default();
            }
            "after" => _ = value.as_str().map(|other| table.move_column(name, Position::After(other))),
            _ => {}
        }
    }
}
