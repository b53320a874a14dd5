//! The type of an expression, as a column. Only a reference to a column has a name.

use oa_api::Json;

use super::{Query, is_query};
use crate::cursor::Cursor;
use crate::lexer::TokenKind;
use crate::{Column, ColumnType, DefaultValue};

pub(super) fn unknown() -> Column {
    of_type(ColumnType::Unknown, true)
}

fn of_type(ty: ColumnType, nullable: bool) -> Column {
    Column { ty, nullable, ..Column::default() }
}

/// The literal `NULL`, which takes the type of whatever it is merged with.
fn null() -> Column {
    Column { default: Some(DefaultValue::Literal(Json::Null)), ..unknown() }
}

fn is_null(column: &Column) -> bool {
    column.default == null().default
}

/// What may be either, under the name of the first.
pub(super) fn merged(mut first: Column, second: &Column) -> Column {
    first.nullable |= second.nullable;
    if is_null(&first) {
        first.default.clone_from(&second.default);
        first.set_type(second);
    } else if !is_null(second) {
        let mut same = first.clone();
        same.set_type(second);
        if same != first {
            first.set_type(&of_type(common_type(&first.ty, &second.ty), true));
        }
    }
    first
}

fn common_type(first: &ColumnType, second: &ColumnType) -> ColumnType {
    let both = |test: fn(&ColumnType) -> bool| test(first) && test(second);
    match () {
        () if both(ColumnType::is_text) => ColumnType::Text,
        () if first == second => first.clone(),
        () if both(ColumnType::is_integer) => ColumnType::Int,
        () if both(ColumnType::is_number) && [first, second].contains(&&ColumnType::Decimal) => ColumnType::Decimal,
        () if both(ColumnType::is_number) => ColumnType::Double,
        () => ColumnType::Unknown,
    }
}

fn any_of(columns: impl IntoIterator<Item = Column>) -> Option<Column> {
    let column = columns.into_iter().reduce(|first, second| merged(first, &second))?;
    Some(Column { name: String::new(), comment: None, ..column })
}

impl Query<'_> {
    pub(super) fn expression(&mut self, at: Cursor) -> Column {
        self.nested(|this| this.operation(at)).unwrap_or_else(unknown)
    }

    fn operation(&mut self, mut at: Cursor) -> Option<Column> {
        let mut result = self.operand(&mut at)?;
        while let Some(operator) = at.peek() {
            at.skip();
            if operator.is("collate") {
                at.path();
                continue;
            }
            let right = self.operand(&mut at)?;
            let nullable = result.nullable || right.nullable;
            let are_numbers = result.ty.is_number() && right.ty.is_number();
            result = match operator.text {
                "||" if result.ty.is_text() || right.ty.is_text() => of_type(ColumnType::Text, nullable),
                "+" | "-" | "*" | "%" if are_numbers => of_type(common_type(&result.ty, &right.ty), nullable),
                "/" if are_numbers => of_type(ColumnType::Decimal, true),
                _ => return None,
            };
        }
        Some(result)
    }

    fn operand(&mut self, at: &mut Cursor) -> Option<Column> {
        let is_negated = at.eat("-");
        let mut operand = if let Some(literal) = at.literal() {
            match literal {
                Json::Null => null(),
                Json::Bool(_) => of_type(ColumnType::Boolean, false),
                Json::String(_) => of_type(ColumnType::Text, false),
                _ => of_type(if literal.is_i64() { ColumnType::Int } else { ColumnType::Decimal }, false),
            }
        } else if let Some(inner) = at.group() {
            if is_query(inner) && !inner.at("(") {
                Column { nullable: true, ..any_of(self.rows(inner)?.columns.into_iter().take(1))? }
            } else {
                self.expression(inner)
            }
        } else if at.eat("case") {
            self.case(at)?
        } else if at.at_any(&["not", "exists"]) {
            // Like a comparison, this is a boolean in PostgreSQL and an integer elsewhere.
            return None;
        } else {
            self.named(at)?
        };
        while at.eat("::") {
            operand.set_type(&self.database.data_type(at));
            operand.default = None;
        }
        Some(if is_negated { of_type(operand.ty, operand.nullable) } else { operand })
    }

    fn case(&mut self, at: &mut Cursor) -> Option<Column> {
        let (mut results, mut has_else) = (Vec::new(), false);
        loop {
            until_case_word(at);
            let keyword = at.peek()?;
            at.skip();
            if keyword.is("end") {
                return any_of(results.into_iter().chain((!has_else).then(null)));
            } else if !keyword.is("when") {
                has_else |= keyword.is("else");
                results.push(self.expression(until_case_word(at)));
            }
        }
    }

    fn named(&mut self, at: &mut Cursor) -> Option<Column> {
        let is_bare = at.peek()?.kind == TokenKind::Word;
        let mut path = at.path()?;
        let name = path.pop()?;
        if let Some(arguments) = at.group() {
            while at.eat_any(&["filter", "over", "within group"]) {
                at.skip();
            }
            return Some(self.call(&name.to_ascii_lowercase(), arguments).unwrap_or_else(unknown));
        }
        Some(self.column(path.last().map(String::as_str), &name).unwrap_or_else(|| {
            match name.to_ascii_lowercase().as_str() {
                "current_timestamp" if is_bare => of_type(ColumnType::DateTime, false),
                "current_date" if is_bare => of_type(ColumnType::Date, false),
                _ => Column { name, ..unknown() },
            }
        }))
    }

    fn call(&mut self, function: &str, mut list: Cursor) -> Option<Column> {
        list.eat("distinct");
        let mut arguments = list.items().map(|argument| self.expression(argument));
        Some(match function {
            "count" | "row_number" | "rank" | "dense_rank" => of_type(ColumnType::BigInt, false),
            "min" | "max" | "greatest" | "least" => Column { nullable: true, ..any_of(arguments)? },
            "nullif" | "any_value" | "first_value" | "last_value" | "lag" | "lead" | "abs" => {
                Column { nullable: true, ..any_of(arguments.next())? }
            }
            "coalesce" | "ifnull" => {
                let arguments: Vec<_> = arguments.collect();
                Column { nullable: arguments.iter().all(|argument| argument.nullable), ..any_of(arguments)? }
            }
            "if" | "iif" => any_of(arguments.skip(1))?,
            "sum" | "avg" | "total" | "round" | "ceil" | "ceiling" | "floor" | "julianday" => {
                of_type(ColumnType::Decimal, true)
            }
            "length" | "char_length" | "datediff" | "instr" => of_type(ColumnType::Int, true),
            "concat" | "concat_ws" | "group_concat" | "string_agg" | "lower" | "upper" | "trim" | "ltrim" | "rtrim"
            | "substr" | "substring" | "replace" | "strftime" | "date_format" | "to_char" | "printf" | "md5" => {
                of_type(ColumnType::Text, true)
            }
            "date" | "curdate" => of_type(ColumnType::Date, true),
            "datetime" | "now" => of_type(ColumnType::DateTime, true),
            "cast" => {
                drop(arguments);
                let nullable = self.expression(list.until(&["as"])).nullable;
                list.skip();
                Column { nullable, ..self.database.data_type(&mut list) }
            }
            _ => return None,
        })
    }
}

/// Takes all before the next `WHEN`, `THEN`, `ELSE` or `END` of this `CASE`.
fn until_case_word<'t>(at: &mut Cursor<'t>) -> Cursor<'t> {
    let start = at.0;
    let mut depth = 0_usize;
    while !at.is_empty() && (depth > 0 || !at.at_any(&["when", "then", "else", "end"])) {
        depth = depth + usize::from(at.at("case")) - usize::from(at.at("end"));
        at.skip();
    }
    Cursor(&start[..start.len() - at.0.len()])
}
