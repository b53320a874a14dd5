//! Replays SQL files in the order given, and prints each column and each problem.
//!
//! `cargo run -p oa-sql --example tables FILE...`

use oa_sql::Database;

fn main() -> std::io::Result<()> {
    let mut database = Database::default();
    for path in std::env::args().skip(1) {
        for problem in database.apply_sql(&String::from_utf8_lossy(&std::fs::read(&path)?), &path) {
            eprintln!("{}: {}", problem.location, problem.message);
        }
    }
    for table in database.tables.values() {
        for column in &table.columns {
            println!("{}\t{}\t{:?}\t{}", table.name, column.name, column.ty, if column.nullable { "null" } else { "" });
        }
    }
    Ok(())
}
