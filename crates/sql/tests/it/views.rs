use crate::{assert_replays, replayed};

const TABLES: &str = "create table a (id int primary key, name varchar(9) not null);
    create table b (id int not null, a_id int not null, price decimal(5,2));";

fn view(query: &str) -> String {
    let lines = replayed(&format!("{TABLES} create view v as {query};"));
    lines.into_iter().skip_while(|line| !line.starts_with("v:")).collect::<Vec<_>>().join(", ")
}

#[test]
fn columns_are_traced_to_their_tables() {
    for (query, expected) in [
        ("select * from a", "id Int, name Varchar 9"),
        (
            "select x.name title, y.* from a x left join b as y on y.a_id = x.id",
            "title Varchar 9, id Int null, a_id Int null, price Decimal 5 2 null",
        ),
        ("select name, a_id from ((a right join b on (1)))", "name Varchar 9 null, a_id Int"),
        ("select n from (select name as n from a) s where n > ''", "n Varchar 9"),
        ("with c (n) as (select id from a) select n from c", "n Int"),
        ("with recursive r as (select 1 as n union all select n + 1 from r) select * from r", "n Int"),
        ("select null as n, id from a union select name, price from a, b", "n Varchar 9 null, id Decimal null"),
        ("select (select name from a where id = a_id) as n from b", "n Varchar 9 null"),
    ] {
        assert_eq!(view(query), format!("v:, {expected}"), "{query}");
    }
}

#[test]
fn an_expression_has_a_type_only_where_it_is_sure() {
    for (expression, expected) in [
        ("count(*)", "BigInt"),
        ("max(name)", "Varchar 9 null"),
        ("coalesce(price, 0)", "Decimal"),
        ("a_id * 2 + 1", "Int"),
        ("name || '!'", "Text"),
        ("cast(price as char(4))", "Char 4 null"),
        ("name::date", "Date"),
        ("case when 1 then case a_id when 1 then 2 else 3 end end", "Int null"),
        ("case when 1 then name else a_id end", "Unknown"),
        ("a_id > 1", "Unknown null"),
        ("custom(name)", "Unknown null"),
    ] {
        assert_eq!(view(&format!("select {expression} as x from a, b")), format!("v:, x {expected}"), "{expression}");
    }
}

#[test]
fn a_star_over_an_unknown_table_is_partial() {
    assert_eq!(view("select *, 1 as n from absent"), "v: partial, n Int");
}

#[test]
fn a_view_may_precede_what_it_reads() {
    assert_replays(
        "create view outer_view as select * from inner_view;
        create view inner_view as select * from t;
        create view own as select * from own;
        create table t (a date);",
        "outer_view:\na Date null\ninner_view:\na Date null\nown: partial\nt:\na Date null",
    );
}
