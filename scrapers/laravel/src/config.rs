//! Dotted keys into the application's configuration.

use oa_eval::{Key, Runtime, Text, Value};

pub(crate) fn register(runtime: &mut Runtime) {
    runtime.define("OaGen\\Laravel\\configValue", |machine, args| {
        args.get(1).map_members(|key| match key.as_partial().filter(|key| !key.starts_with(Text::HOLE)) {
            Some(key) => find(args.get(0), &key.split('.').collect::<Vec<_>>(), args.get(2)),
            None => machine.unknown("the config key is computed at run time", oa_eval::Name::default()),
        })
    });
    runtime.define("OaGen\\Laravel\\configOmits", |_, args| {
        args.get(1).as_str().is_some_and(|key| omits(args.get(0), key)).into()
    });
    runtime.define("OaGen\\Laravel\\configFileOf", |_, args| {
        let file = args.get(0).members().first().and_then(Value::as_partial).and_then(|key| key.split('.').next());
        file.filter(|file| !file.contains(Text::HOLE)).map_or(Value::Null, Value::from)
    });
    runtime.define("OaGen\\Laravel\\withConfigValue", |_, args| match args.get(1).as_str() {
        Some(key) => store(args.get(0), &key.split('.').collect::<Vec<_>>(), args.get(2)),
        None => args.get(0).clone(),
    });
}

/// Laravel merges its own entries into these options one by one.
const MERGED_OPTIONS: [&str; 10] = [
    "auth.guards",
    "auth.passwords",
    "auth.providers",
    "broadcasting.connections",
    "cache.stores",
    "database.connections",
    "filesystems.disks",
    "logging.channels",
    "mail.mailers",
    "queue.connections",
];

/// Merging is shallow: what is missing further inside an option that the project states is missing for certain.
fn omits(items: &Value, key: &str) -> bool {
    let path: Vec<_> = key.split('.').collect();
    let option = path[..path.len().min(2)].join(".");
    let merged_depth = if MERGED_OPTIONS.contains(&option.as_str()) { 3 } else { 2 };
    find(items, &path[..path.len().min(merged_depth)], &Value::Never).is_never()
}

/// A key that is there on some paths counts as there: a provider that may have set it usually has.
fn find(items: &Value, path: &[&str], default: &Value) -> Value {
    let Some((key, deeper)) = path.split_first() else { return items.clone() };
    items.map_members(|member| {
        let found = match member {
            Value::Unknown(_) => return member.clone(),
            Value::Array(array) if key.contains(Text::HOLE) => array.any_value(),
            Value::Array(array) => array.lookup(&Value::from(*key)).0,
            _ => Value::Never,
        };
        match found {
            Value::Never => default.clone(),
            _ if key.contains(Text::HOLE) => find(&found, deeper, default).join(default.clone()),
            _ => find(&found, deeper, default),
        }
    })
}

fn store(items: &Value, path: &[&str], value: &Value) -> Value {
    let Some((key, deeper)) = path.split_first() else { return value.clone() };
    let mut array = items.merged_array().map(|array| (*array).clone()).unwrap_or_default();
    let inner = store(array.get(Key::from(*key)).unwrap_or(&Value::Null), deeper, value);
    array.set(*key, inner);
    array.into()
}
