use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use crate::dumps::{MYSQL, POSTGRESQL, SQLITE};
use crate::{assert_replays, replayed};

#[test]
fn a_bad_statement_costs_only_itself() {
    for (bad, problem) in [
        ("create table b (x int;", "the `(` after the table `b` has no `)`"),
        ("create table b (x text default 'open);", "a quote or comment on this line has no end"),
        ("create table b (x int /* open);", "a quote or comment on this line has no end"),
        ("create table (x int);", "expected a name, found `(`"),
        ("create view b as nonsense;", "expected a query, found `nonsense`"),
        ("alter table b add x int;", "no earlier statement creates the table `b`"),
        ("alter table a rename x to y;", "the table `a` has no column `x`"),
    ] {
        let sql = format!("create table a (id int);\n{bad}\ncreate table c (s text default 's');");
        assert_replays(&sql, &format!("a:\nid Int null\nc:\ns Text null =\"s\"\na.sql:2: {problem}"));
    }
}

#[test]
fn a_bad_column_costs_only_itself() {
    assert_replays(
        "create table a (\n% int,\nid int,)",
        "a: partial\nid Int null\na.sql:2: expected a column's name, found `%`",
    );
}

#[test]
fn a_missing_semicolon_loses_nothing() {
    assert_replays("create table a (x int)\ncreate table b (y int)", "a:\nx Int null\nb:\ny Int null");
}

#[test]
fn a_byte_order_mark_and_crlf_make_no_difference() {
    for dump in [MYSQL, POSTGRESQL, SQLITE] {
        assert_eq!(replayed(&format!("\u{feff}{}", dump.replace('\n', "\r\n"))), replayed(dump));
    }
}

#[test]
fn deep_nesting_gives_an_unknown_type() {
    for (opener, closer) in [("(", ")"), ("(select ", ")"), ("max(", ")"), ("case when 1 then ", " end")] {
        let sql = format!("create view v as select {}1{} as x", opener.repeat(1000), closer.repeat(1000));
        assert_replays(&sql, "v:\nx Unknown null");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn damage_never_reaches_an_earlier_statement(
        dump in select(vec![MYSQL, POSTGRESQL, SQLITE]),
        at in any::<Index>(),
        removed in 0..30_usize,
        inserted in "['\"`()\\[\\];,$é\\\\*/]{0,3}",
    ) {
        let at = at.index(dump.len());
        let sql = ["create table first (a int);", &dump[..at], &inserted, dump.get(at + removed..).unwrap_or("")].concat();
        prop_assert_eq!(&replayed(&sql)[..2], ["first:", "a Int null"]);
    }
}
