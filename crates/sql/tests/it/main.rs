mod dumps;
mod migrations;
mod schemas;
mod untidy;
mod views;

use oa_sql::{Column, Database, DefaultValue};

/// What is set, in a few words.
fn described(column: &Column) -> String {
    let mut words = vec![column.name.clone(), format!("{:?}", column.ty)];
    words.extend([column.length, column.precision, column.scale].into_iter().flatten().map(|size| size.to_string()));
    words.extend(column.values.iter().map(ToString::to_string));
    let flags = [column.unsigned, column.nullable, column.primary_key, column.auto_increment, column.generated];
    let names = ["unsigned", "null", "key", "auto", "generated"].into_iter().zip(flags);
    words.extend(names.filter(|(_, is_set)| *is_set).map(|(name, _)| name.to_owned()));
    words.extend(column.default.iter().map(|default| match default {
        DefaultValue::Literal(value) => format!("={value}"),
        DefaultValue::Expression => "=expression".to_owned(),
    }));
    words.extend(column.comment.iter().map(|comment| format!("# {comment}")));
    words.join(" ")
}

/// A line for each table, column and problem.
fn replayed(sql: &str) -> Vec<String> {
    let mut database = Database::default();
    let problems = database.apply_sql(sql, "a.sql");
    let mut lines = Vec::new();
    for table in database.tables.values() {
        let comment = table.comment.as_ref().map(|comment| format!(" # {comment}")).unwrap_or_default();
        lines.push(format!("{}:{}{comment}", table.name, if table.is_partial { " partial" } else { "" }));
        lines.extend(table.columns.iter().map(described));
    }
    lines.extend(problems.iter().map(|problem| format!("{}: {}", problem.location, problem.message)));
    lines
}

#[track_caller]
fn assert_replays(sql: &str, expected: &str) {
    assert_eq!(replayed(sql).join("\n"), expected.trim().lines().map(str::trim).collect::<Vec<_>>().join("\n"));
}
