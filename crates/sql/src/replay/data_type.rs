//! A type's name, with its sizes and modifiers.

use oa_api::Json;

use crate::cursor::Cursor;
use crate::{Column, ColumnType, Database};

impl Database {
    /// A nameless column of the type that comes next.
    pub(crate) fn data_type(&self, at: &mut Cursor) -> Column {
        let mut column = Column { nullable: true, unsigned: at.at("unsigned"), ..Column::default() };
        // SQLite's `UNSIGNED BIG INT`, and MySQL's `CAST(a AS SIGNED)`.
        if at.eat_any(&["unsigned", "signed"]) {
            at.eat_any(&["big int", "integer", "int", "bigint"]);
            return Column { ty: ColumnType::BigInt, ..column };
        }
        at.eat_any(&["national", "native", "pg_catalog ."]);
        let is_varying = at.eat("varying");
        let Some(name) = at.table_name().map(|name| name.to_ascii_lowercase()) else { return column };
        match self.types.get(&name) {
            Some(defined) => column = defined.clone(),
            None => column.ty = ColumnType::named(&name),
        }
        if (at.eat("varying") || is_varying) && column.ty == ColumnType::Char {
            column.ty = ColumnType::Varchar;
        }
        at.eat("precision");
        if column.ty.is_integer() && name.contains("serial") {
            (column.auto_increment, column.nullable) = (true, false);
        }
        let arguments = if at.at("(") { at.group() } else { None };
        let arguments: Vec<_> = arguments.into_iter().flat_map(Cursor::items).filter_map(Cursor::constant).collect();
        apply_arguments(&name, arguments, &mut column);
        loop {
            if at.eat_any(&["unsigned", "zerofill"]) {
                column.unsigned = true;
            } else if !at.eat_any(&["signed", "with time zone", "without time zone"]) {
                break;
            }
        }
        let mut dimensions = usize::from(at.eat("array") && !at.at("["));
        while at.at("[") {
            at.skip();
            dimensions += 1;
        }
        for _ in 0..dimensions.min(ARRAY_DIMENSIONS) {
            column.ty = ColumnType::Array(Box::new(column.ty));
        }
        column
    }
}

/// The most that PostgreSQL allows.
const ARRAY_DIMENSIONS: usize = 6;

fn apply_arguments(name: &str, arguments: Vec<Json>, column: &mut Column) {
    let size = |index: usize| u32::try_from(arguments.get(index)?.as_u64()?).ok();
    match column.ty {
        ColumnType::TinyInt if size(0) == Some(1) => column.ty = ColumnType::Boolean,
        ColumnType::Unknown if name == "bit" && size(0).unwrap_or(1) == 1 => column.ty = ColumnType::Boolean,
        _ if arguments.is_empty() => {}
        ColumnType::Enum | ColumnType::Set => column.values = arguments,
        ColumnType::Char | ColumnType::Varchar | ColumnType::Binary => column.length = size(0),
        ColumnType::Decimal | ColumnType::Float | ColumnType::Double | ColumnType::Time | ColumnType::DateTime => {
            (column.precision, column.scale) = (size(0), size(1));
        }
        _ => {}
    }
}
