use oa_php::Location;
use oa_sql::{Column, ColumnType, Database, Position, Table};

use crate::{assert_replays, described};

#[test]
fn mysql_alterations() {
    assert_replays(
        "create table t (id int primary key, a int, b int, c int);
        alter table T add d date first, add (e year, f time), add index (a), drop index i, drop foreign key k,
            modify id bigint unsigned, change column a z text not null after b, drop c, rename column e to y;
        rename table t to u",
        "u:
        d Date null
        id BigInt unsigned key
        b Int null
        z Text
        y Year null
        f Time null",
    );
}

#[test]
fn postgresql_alterations() {
    assert_replays(
        "create type size as enum ('s', 'l');
        create table t (id serial, a int default 1, b text not null check (b in ('x')), c size);
        alter table t alter a type numeric(4, 1) using a::numeric, alter a drop default, alter column a set not null,
            alter b drop not null, drop constraint t_b_check, add column if not exists c int, drop column if exists x;
        alter type size add value 'm' before 'l';
        alter table if exists absent add a int;
        alter table t rename b to d;",
        r#"t:
        id Int auto
        a Decimal 4 1
        d Text null
        c Enum "s" "m" "l" null"#,
    );
}

#[test]
fn copies_of_a_table() {
    assert_replays(
        "create table t (id int not null, a date);
        create table if not exists t (other int);
        create table l like t;
        create table i (b text) inherits (t);
        create table s as select a as day from t;
        drop table t, absent;",
        "l:\nid Int\na Date null\ni:\nid Int\na Date null\nb Text null\ns:\nday Date null",
    );
}

#[test]
fn code_and_sql_change_the_same_tables() {
    let mut database = Database::default();
    let table = database.create_table(Table::new("old"));
    for name in ["a", "b", "c"] {
        table.add_column(Column::new(name, ColumnType::Int));
    }
    table.set_primary_key(&["a"]);
    assert!(table.change_column("A", Column::new("id", ColumnType::Uuid)) && table.move_column("c", Position::First));
    assert!(table.drop_column("b") && !table.drop_column("b") && !table.rename_column("b", "c"));
    assert!(database.rename_table("OLD", "new") && database.table("old").is_none());

    let place = Location { file: "m.php".into(), line: 7 };
    assert_eq!(database.apply_embedded_sql("ALTER TABLE new\nADD d json", place), []);
    assert_eq!(database.apply_sql("ALTER TABLE new\nADD e blob", "m.sql"), []);
    let columns = &database.table("new").unwrap().columns;
    assert_eq!(
        columns.iter().map(described).collect::<Vec<_>>(),
        ["c Int", "id Uuid key", "d Json null", "e Binary null"]
    );
    assert_eq!([2, 3].map(|index| columns[index].origin.unwrap().to_string()), ["m.php:7", "m.sql:2"]);
}
