//! Statements, applied to a [`Database`] in order.

mod alter;
mod constraint;
mod create;
mod data_type;
mod definition;

use oa_php::{Location, Name};

use crate::cursor::{Cursor, table_name};
use crate::lexer::Dialect;
use crate::script::{Script, Unterminated};
use crate::{Database, Table};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    pub location: Location,
    pub message: String,
}

/// On failure, what is wrong with the statement.
type Outcome<T = ()> = Result<T, String>;

impl Database {
    /// Replays what defines tables, views, enums and domains, and skips all else. `file` is for origins and problems.
    pub fn apply_sql(&mut self, text: &str, file: &str) -> Vec<Problem> {
        self.replay(text, Location { file: Name::from(file), line: 0 })
    }

    /// For SQL that stands in a string of some other file: all that it defines has that place as its origin.
    pub fn apply_embedded_sql(&mut self, text: &str, place: Location) -> Vec<Problem> {
        self.replay(text, place)
    }

    fn replay(&mut self, text: &str, place: Location) -> Vec<Problem> {
        let dialect = Dialect::of(text);
        let mut replay = Replay { database: self, text, dialect, place, changed: Vec::new(), problems: Vec::new() };
        for statement in Script::new(text, dialect) {
            match statement {
                Ok(tokens) => {
                    if let Err(message) = replay.statement(Cursor(&tokens)) {
                        replay.report(Cursor(&tokens).line(), message);
                    }
                }
                Err(Unterminated(line)) => replay.report(line, "a quote or comment on this line has no end".to_owned()),
            }
        }
        let Replay { changed, problems, .. } = replay;
        self.refresh_views(changed);
        problems
    }
}

struct Replay<'a> {
    database: &'a mut Database,
    text: &'a str,
    dialect: Dialect,
    /// With a line only for embedded SQL.
    place: Location,
    /// The tables that were created or altered.
    changed: Vec<String>,
    problems: Vec<Problem>,
}

impl Replay<'_> {
    fn location(&self, line: u32) -> Location {
        if self.place.line == 0 { Location { line, ..self.place } } else { self.place }
    }

    fn report(&mut self, line: u32, message: String) {
        self.problems.push(Problem { location: self.location(line), message });
    }

    fn statement(&mut self, mut at: Cursor) -> Outcome {
        if at.eat("create") {
            self.create(at)
        } else if at.eat_any(&["alter table", "alter ignore table", "alter online table"]) {
            self.alter_table(at)
        } else if at.eat("alter type") {
            self.alter_type(at)
        } else if at.eat_any(&["alter view", "alter materialized view"]) {
            self.alter_view(at)
        } else if at.eat_any(&["rename table", "rename tables"]) {
            at.items().try_for_each(|mut pair| {
                let from = expect_table_name(&mut pair)?;
                pair.skip();
                self.rename_table(&from, &expect_table_name(&mut pair)?)
            })
        } else if at.eat("comment on") {
            self.comment(at);
            Ok(())
        } else {
            if at.eat("drop") {
                self.drop(at);
            }
            Ok(())
        }
    }

    fn table(&mut self, name: &str) -> Outcome<&mut Table> {
        self.database.table_mut(name).ok_or_else(|| no_table(name))
    }

    fn rename_table(&mut self, from: &str, to: &str) -> Outcome {
        self.changed.push(to.to_owned());
        self.database.rename_table(from, to).then_some(()).ok_or_else(|| no_table(from))
    }

    /// Dropping what is not there leaves the same result, and so is no problem.
    fn drop(&mut self, mut at: Cursor) {
        at.eat_any(&["temporary", "materialized", "foreign"]);
        let is_type = at.eat_any(&["type", "domain"]);
        if !is_type && !at.eat_any(&["table", "tables", "view"]) {
            return;
        }
        at.eat("if exists");
        for name in at.items().filter_map(|mut item| item.table_name()) {
            if is_type {
                self.database.types.shift_remove(&name.to_ascii_lowercase());
            } else if !name.contains('.') || self.database.tables.contains_key(&name.to_ascii_lowercase()) {
                self.database.drop_table(&name);
            }
        }
    }

    fn comment(&mut self, mut at: Cursor) -> Option<()> {
        let is_column = at.eat("column");
        (is_column || at.eat_any(&["table", "view", "materialized view"])).then_some(())?;
        let mut path = at.path()?;
        let column = if is_column { path.pop() } else { None };
        let table = self.database.table_mut(&table_name(&path))?;
        let comment = match column {
            Some(column) => &mut table.column_mut(&column)?.comment,
            None => &mut table.comment,
        };
        at.eat("is");
        *comment = comment_text(&mut at);
        Some(())
    }
}

fn comment_text(at: &mut Cursor) -> Option<String> {
    at.eat("=");
    at.string().filter(|text| !text.is_empty())
}

fn no_table(name: &str) -> String {
    format!("no earlier statement creates the table `{name}`")
}

fn expected(what: &str, at: Cursor) -> String {
    match at.peek() {
        Some(token) => format!("expected {what}, found `{}`", token.text.chars().take(30).collect::<String>()),
        None => format!("expected {what} before the end"),
    }
}

fn expect_table_name(at: &mut Cursor) -> Outcome<String> {
    at.table_name().ok_or_else(|| expected("a name", *at))
}

fn expect_name(at: &mut Cursor) -> Outcome<String> {
    at.name().ok_or_else(|| expected("a column's name", *at))
}
