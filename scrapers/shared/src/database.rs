//! The project's tables, for any framework. `stubs/tables.php` describes each function.

mod edit;
mod select;
mod sources;
mod values;

use std::cell::RefCell;
use std::sync::{Arc, OnceLock};

use oa_api::Settings;
use oa_eval::{Args, Machine, Runtime, Value, name};
use oa_php::{Cache, Name};
use oa_sql::{Database, Table};

use self::sources::Source;
use self::values::Driver;

#[derive(Default)]
struct Tables {
    database: Database,
    driver: Driver,
    /// By the text of a query. Many operations run the same one.
    results: Cache<String, Option<Arc<Table>>>,
}

impl Tables {
    fn query(&self, sql: &str) -> Option<Arc<Table>> {
        let run = || self.database.query(sql).map(Arc::new);
        if is_replaying() { run() } else { self.results.get_or_insert_with(sql.to_owned(), run) }
    }
}

thread_local! {
    /// The tables so far, on the thread that replays the migrations.
    static REPLAYED: RefCell<Option<Tables>> = const { RefCell::new(None) };
}

pub fn is_replaying() -> bool {
    REPLAYED.with_borrow(Option::is_some)
}

/// Does nothing outside a migration: what a request does to the structure is not followed.
fn change(work: impl FnOnce(&mut Database)) {
    REPLAYED.with_borrow_mut(|tables| tables.as_mut().map(|tables| work(&mut tables.database)));
}

struct Catalog {
    settings: Arc<Settings>,
    tables: OnceLock<Tables>,
}

type Question = fn(&Tables, &Machine, &Args) -> Value;

const QUESTIONS: &[(&str, Question)] = &[
    ("driver", |tables, _, _| tables.driver.name().into()),
    ("tableNames", |tables, _, _| Value::list(tables.database.tables.values().map(|it| it.name.as_str().into()))),
    ("row", values::row),
    ("columns", values::columns),
    ("column", values::column),
    ("select", select::from_parts),
    ("selectSql", select::from_sql),
];

pub(crate) fn register(runtime: &mut Runtime, settings: &Arc<Settings>) {
    let catalog = Arc::new(Catalog { settings: settings.clone(), tables: OnceLock::new() });
    for (name, question) in QUESTIONS {
        let catalog = catalog.clone();
        runtime.define(&format!("OaGen\\Database\\{name}"), move |machine, args| {
            catalog.ask(machine, |tables| question(tables, machine, args))
        });
    }
    runtime.define_all("OaGen\\Database", &[edit::FUNCTIONS]);
    runtime.define("OaGen\\Database\\publishedTables", move |machine, _| match &catalog.settings.tables[..] {
        [] => Value::empty_array(),
        names => catalog.ask(machine, |tables| values::published(tables, machine, names)),
    });
}

impl Catalog {
    fn ask(&self, machine: &Machine, question: impl FnOnce(&Tables) -> Value) -> Value {
        if is_replaying() {
            return REPLAYED.with_borrow(|tables| tables.as_ref().map_or(Value::Null, question));
        }
        question(self.tables.get_or_init(|| self.replay(machine.apart())))
    }

    fn replay(&self, mut machine: Machine) -> Tables {
        let project = machine.project();
        REPLAYED.set(Some(Tables::default()));
        let configured =
            machine.attempt(|machine| machine.call_function(name!("OaGen\\Database\\configuredDriver"), []));
        let dumps = sources::dumps(project, &self.settings.sql);
        let mut driver = Driver::of(configured.as_str(), &dumps, project);
        let sources = sources::in_order(project, dumps, driver.name());
        let is_for_sqlite = |it: &Source| matches!(it, Source::Sql { text, .. } if text.contains("AUTOINCREMENT"));
        if configured.as_str().is_none() && sources.iter().any(is_for_sqlite) {
            driver = Driver::ONLY_SQLITE;
        }
        REPLAYED.set(Some(Tables { driver, ..Tables::default() }));
        for source in sources {
            match source {
                Source::Sql { path, text } => change(|database| drop(database.apply_sql(&text, &path))),
                Source::Php(path) => run_migration(&mut machine.apart(), &path),
            }
        }
        REPLAYED.take().unwrap_or_default()
    }
}

fn run_migration(machine: &mut Machine, path: &str) {
    let Some(file) = machine.project().file(path) else { return };
    let returned = machine.attempt(|machine| machine.run_file(path)).filter(|value| value.as_object().is_some());
    let named = || {
        let class: Name = file.classes.iter().rfind(|class| !class.is_abstract)?.name;
        Some(machine.new_lazily(class))
    };
    if let Some(migration) = returned.or_else(named) {
        machine.call_function(name!("OaGen\\Database\\migrate"), [migration]);
    }
}
