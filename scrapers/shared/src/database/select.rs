//! The row that a query gives.

use oa_eval::{Args, Array, Entry, Key, Keys, Machine, Text, Value};
use oa_php::Name;

use super::Tables;

/// Stands in SQL for a part that is computed at run time.
const COMPUTED: &str = "__computed";

pub(super) fn from_sql(tables: &Tables, machine: &Machine, args: &Args) -> Value {
    args.get(0).map_members(|sql| {
        let rows = sql.as_partial().and_then(|sql| tables.query(&sql.replace(Text::HOLE, COMPUTED)));
        rows.map_or_else(|| unread(machine), |rows| without_computed(tables.driver.row(&rows, machine), machine)).into()
    })
}

pub(super) fn from_parts(tables: &Tables, machine: &Machine, args: &Args) -> Value {
    let joins = args.get(1).merged_array().unwrap_or_default();
    let joins: Vec<_> = joins.entries().iter().map(|(clause, _)| clause.to_name().as_str()).collect();
    let own = args.get(3).merged_array();
    let rows = args.get(0).members().iter().flat_map(|from| {
        let query =
            Query { tables, machine, from: from.as_str().unwrap_or(COMPUTED), joins: &joins, own: own.as_deref() };
        args.get(2).members().iter().filter_map(Value::as_array).map(move |columns| query.row(columns))
    });
    rows.reduce(|left, right| left.merge(&right)).unwrap_or_else(|| unread(machine)).into()
}

struct Query<'a> {
    tables: &'a Tables,
    machine: &'a Machine<'a>,
    /// A table, perhaps with its alias.
    from: &'a str,
    joins: &'a [&'a str],
    /// What a model knows of the columns of `from`.
    own: Option<&'a Array>,
}

impl Query<'_> {
    fn row(&self, columns: &Array) -> Array {
        let mut row = Array::with_capacity(self.own.map_or(0, |own| own.entries().len()));
        for (item, entry) in columns.entries() {
            let part = match entry.value.as_array() {
                Some(typed) => Value::map([(*item, typed.any_value())]).merged_array().map(|it| (*it).clone()),
                None => Some(self.item(item.to_name().as_str().trim())),
            };
            add(&mut row, &part.unwrap_or_default(), entry.is_optional());
        }
        if columns.rest().is_some() {
            add(&mut row, &self.item("*"), true);
        }
        row
    }

    fn item(&self, text: &str) -> Array {
        let Some(own) = self.own else { return self.by_sql(text) };
        let alias = self.from.rsplit(' ').next().unwrap_or(self.from);
        let bare = text.strip_prefix(alias).and_then(|rest| rest.strip_prefix('.')).unwrap_or(text);
        let mut row = Array::default();
        match own.entry(bare) {
            Some(entry) => row.insert(bare.into(), Entry { presence: oa_eval::Presence::Always, ..entry.clone() }),
            None if bare == "*" => {
                row = own.clone();
                if text == "*" && !self.joins.is_empty() {
                    row.add_missing(&self.by_sql(text));
                }
            }
            None => return self.by_sql(text),
        }
        row
    }

    fn by_sql(&self, items: &str) -> Array {
        let sql = format!("select {items} from {} {}", self.from, self.joins.join(" ")).replace(Text::HOLE, COMPUTED);
        let rows = self.tables.query(&sql);
        let row = rows.map_or_else(|| unread(self.machine), |rows| self.tables.driver.row(&rows, self.machine));
        without_computed(row, self.machine)
    }
}

fn add(row: &mut Array, part: &Array, is_optional: bool) {
    for (key, entry) in part.entries() {
        row.insert(*key, entry.clone().optional_if(is_optional));
    }
    part.rest().inspect(|rest| row.add_rest(Keys::Str, rest.value.clone()));
}

fn without_computed(mut row: Array, machine: &Machine) -> Array {
    let keys = row.entries().iter().map(|(key, _)| *key);
    for key in keys.filter(|key| key.to_name().contains(COMPUTED)).collect::<Vec<Key>>() {
        row.remove(key);
        add(&mut row, &unread(machine), true);
    }
    row
}

fn unread(machine: &Machine) -> Array {
    Array::of(Keys::Str, machine.unknown("the columns of the query are computed at run time", Name::default()))
}
