//! Building queries.

use oa_eval::{Args, Array, Entry, Function, Key, Keys, Machine, Usage, Value, name};
use oa_php::Name;

use super::attributes::observe_as_column;
use super::or_null;

pub(super) const FUNCTIONS: &[Function] = &[
    ("constrain", constrain),
    ("counted", |machine, args| {
        machine.observe(args.get(0), Usage::Converted(oa_eval::Kind::Int));
        Value::Null
    }),
    ("callScope", |machine, args| {
        let mut arguments = Args::default();
        arguments.spread(&machine.elements(args.get(2)));
        machine.call_method(args.get(0), args.get(1).as_name().unwrap_or_default(), arguments)
    }),
    ("listed", listed),
    ("related", related),
    ("scopeOf", |machine, args| or_null(scope_of(machine, args))),
    ("eagerLoads", |_, args| {
        let mut loads = Array::default();
        args.values.iter().for_each(|value| add_loads(&mut loads, "", value, false));
        loads.into()
    }),
    ("loadsUnder", |machine, args| {
        let prefix = format!("{}.", args.get(1).as_str().unwrap_or_default());
        let (loads, mut nested) = (machine.elements(args.get(0)), Array::default());
        for (path, entry) in loads.entries() {
            path.to_name().strip_prefix(&prefix).inspect(|rest| nested.insert(Key::from(*rest), entry.clone()));
        }
        loads.rest().inspect(|rest| nested.add_rest(Keys::Str, rest.value.clone()));
        nested.into()
    }),
    ("selection", |machine, args| {
        let mut columns = Array::default();
        add_columns(machine, args.get(0), &mut columns, args.get(1), false);
        columns.into()
    }),
];

/// For the sake of the input that the arguments of a `where` read.
fn constrain(machine: &mut Machine, args: &mut Args) -> Value {
    let (builder, given) = (args.get(0), machine.elements(args.get(1)));
    for closure in given.values().filter(|value| matches!(value, Value::Closure(_))) {
        machine.call_method(builder, name!("oaNested"), [closure.clone()]);
    }
    let is_input = |value: &&Value| value.as_unknown().is_some_and(|unknown| unknown.probe.is_some());
    let compared = given.values().skip(1).find(is_input).zip(given.get(0).and_then(Value::as_str));
    if let Some(((value, column), builder)) =
        compared.zip(builder.as_object()).filter(|_| args.get(2).truth() == Some(true))
    {
        let is_pattern =
            given.get(1).and_then(Value::as_str).is_some_and(|operator| operator.to_lowercase().contains("like"));
        match machine.stored_property(builder, name!("model")).as_object() {
            _ if is_pattern => machine.observe(value, Usage::Converted(oa_eval::Kind::String)),
            Some(model) => {
                _ = observe_as_column(machine, model, Name::from(column.rsplit('.').next().unwrap_or(column)), value)
            }
            None => {}
        }
    }
    builder.clone()
}

fn listed(machine: &mut Machine, args: &mut Args) -> Value {
    let model = args.get(0).as_object().and_then(|it| machine.stored_property(it, name!("model")).as_object());
    let is_input = |value: &Value| value.as_unknown().is_some_and(|unknown| unknown.probe.is_some());
    let elements = args.get(2).retain(|member| member.class().is_none());
    let element = machine.elements(&elements).rest().map(|rest| rest.value.clone()).filter(is_input);
    if let Some(((model, column), element)) = model.zip(args.get(1).as_str()).zip(element) {
        observe_as_column(machine, model, Name::from(column.rsplit('.').next().unwrap_or(column)), &element);
    }
    Value::Null
}

fn related(machine: &mut Machine, args: &mut Args) -> Value {
    let mut relations = Array::default();
    for (key, entry) in machine.elements(args.get(1)).entries().iter().filter(|(key, _)| !key.to_name().contains('.')) {
        let value = machine.attempt(|machine| machine.call_method(args.get(0), name!("oaRelated"), [(*key).into()]));
        let shown = match args.get(2).truth() {
            Some(true) => machine.call_function(name!("OaGen\\Support\\snake"), [(*key).into()]).to_key(),
            _ => None,
        };
        if !value.is_never() {
            relations.insert(shown.unwrap_or(*key), Entry::new(value).optional_if(entry.is_optional()));
        }
    }
    relations.into()
}

fn scope_of(machine: &mut Machine, args: &Args) -> Option<Name> {
    let (class, name) = (machine.class(args.get(0).class().or(args.get(0).as_name())?)?, args.get(1).as_name()?);
    let is_marked = |method: &&oa_php::MethodInfo| {
        let mark = name!("Illuminate\\Database\\Eloquent\\Attributes\\Scope");
        method.function.attributes.iter().any(|attribute| attribute.name == mark)
    };
    let method = class.method(Name::from(&format!("scope{name}"))).or_else(|| class.method(name).filter(is_marked));
    method.map(|method| method.name)
}

fn add_loads(loads: &mut Array, prefix: &str, value: &Value, is_optional: bool) {
    let is_optional = is_optional || value.members().len() > 1;
    for member in value.members() {
        match member {
            Value::Array(array) => {
                for (key, entry) in array.entries() {
                    let is_optional = is_optional || entry.is_optional();
                    match key {
                        Key::Int(_) => add_loads(loads, prefix, &entry.value, is_optional),
                        Key::Str(name) => {
                            let written = format!("{prefix}{name}");
                            let path = add_load(loads, &written, &entry.value, is_optional);
                            if entry.value.as_array().is_some() {
                                add_loads(loads, &format!("{path}."), &entry.value, is_optional);
                            }
                        }
                    }
                }
                array.rest().inspect(|rest| add_loads(loads, prefix, &rest.value, true));
            }
            Value::Null | Value::Closure(_) => {}
            _ => match member.as_str() {
                Some(name) => _ = add_load(loads, &format!("{prefix}{name}"), &Value::Null, is_optional),
                None => loads.add_rest(Keys::Str, true.into()),
            },
        }
    }
}

/// `written` is like `posts.author:id,name`. Gives it without the columns.
fn add_load<'a>(loads: &mut Array, written: &'a str, constraint: &Value, is_optional: bool) -> &'a str {
    let (path, constraint) = match (written.split_once(':'), constraint) {
        (Some((path, columns)), _) => (path, Value::list(columns.split(',').map(|column| column.trim().into()))),
        (None, Value::Closure(_)) => (written, constraint.clone()),
        (None, _) => (written, true.into()),
    };
    let parents = path.match_indices('.').map(|(end, _)| (&path[..end], Value::from(true)));
    for (path, constraint) in parents.chain([(path, constraint)]) {
        if constraint != true.into() || loads.entry(path).is_none_or(Entry::is_optional) {
            loads.insert(path.into(), Entry::new(constraint).optional_if(is_optional));
        }
    }
    path
}

fn add_columns(machine: &mut Machine, query: &Value, columns: &mut Array, value: &Value, is_optional: bool) {
    let is_optional = is_optional || value.members().len() > 1;
    for member in value.members() {
        match member {
            Value::Array(array) => {
                for (key, entry) in array.entries() {
                    let is_optional = is_optional || entry.is_optional();
                    let is_subquery = entry.value.class().is_some() && !is_raw(machine, &entry.value);
                    if matches!(key, Key::Str(_)) && is_subquery {
                        let found = machine.call_method(query, name!("oaSubquery"), [entry.value.clone()]);
                        columns.insert(*key, Entry::new(Value::list([found])).optional_if(is_optional));
                    } else {
                        add_columns(machine, query, columns, &entry.value, is_optional);
                    }
                }
                array.rest().inspect(|rest| add_columns(machine, query, columns, &rest.value, true));
            }
            Value::Object(raw) if is_raw(machine, member) => {
                let sql = machine.stored_property(*raw, name!("value"));
                add_columns(machine, query, columns, &sql, is_optional);
            }
            Value::Null => {}
            _ => match member.as_partial() {
                Some(sql) => columns.insert(sql.into(), Entry::new(true.into()).optional_if(is_optional)),
                None => columns.add_rest(Keys::Str, true.into()),
            },
        }
    }
}

fn is_raw(machine: &mut Machine, value: &Value) -> bool {
    machine.is_instance(value, name!("Illuminate\\Database\\Query\\Expression"))
}
