//! Any text can be replayed, and leaves no table with two columns of one name.

#![no_main]

use oa_sql::Database;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let mut database = Database::default();
    database.apply_sql(text, "a.sql");
    for table in database.tables.values() {
        assert_eq!(table.schema().children().len(), table.columns.len());
    }
});
