//! Finding the dumps and migrations, and putting them in order.

use std::sync::Arc;

use oa_php::Project;
use oa_php::paths::file_name;

/// Folders inside one another that are searched for migrations, as in `packages/vendor/name/src/database/migrations`.
const FOLDER_DEPTH: usize = 6;

/// These hold tests, assets or other people's code.
const SKIPPED_FOLDERS: [&str; 14] = [
    "vendor",
    "node_modules",
    "tests",
    "test",
    "storage",
    "public",
    "assets",
    "js",
    "lang",
    "views",
    "stubs",
    "docs",
    "cache",
    "http",
];

/// What follows one of these lines undoes the migration.
const UNDO_MARKS: [&str; 4] = ["-- migrate:down", "-- +goose Down", "-- +migrate Down", "-- //@UNDO"];

pub(super) enum Source {
    Sql { path: String, text: Arc<str> },
    Php(String),
}

/// Laravel's squashed migrations, and those that the config file names.
pub(super) fn dumps(project: &Project, configured: &[String]) -> Vec<String> {
    let is_dump = |path: &String| path.ends_with(".sql") || path.ends_with(".dump");
    let conventional = project.files_under("database/schema").into_iter().filter(is_dump);
    conventional.filter(|path| !configured.contains(path)).chain(configured.iter().cloned()).collect()
}

pub(super) fn in_order(project: &Project, mut dumps: Vec<String>, driver: &str) -> Vec<Source> {
    // Each connection has its dump. That of the default one is read last, so that its tables stay.
    dumps.sort_by_key(|path| !path.starts_with("database/schema/") || file_name(path).starts_with(driver));
    let dumps: Vec<_> = dumps.into_iter().filter_map(|path| Some((project.read(&path)?, path))).collect();
    let mut migrations = Vec::new();
    find_migrations(project, "", 0, &mut migrations);
    if dumps.is_empty() && migrations.is_empty() {
        migrations = loose_dumps(project);
    }
    migrations.retain(|path| {
        let stem = file_name(path).trim_end_matches(".php");
        dumps.iter().all(|(text, dump)| dump != path && !(stem.contains('_') && text.contains(stem)))
    });
    migrations.sort_by_cached_key(|path| (natural_order(file_name(path)), path.clone()));
    let migrations = migrations.into_iter().filter_map(|path| match path.ends_with(".php") {
        true => Some(Source::Php(path)),
        false => Some(Source::Sql { text: without_undo(&project.read(&path)?).into(), path }),
    });
    dumps.into_iter().map(|(text, path)| Source::Sql { path, text }).chain(migrations).collect()
}

/// Where a project without migrations keeps the SQL that makes its tables.
fn loose_dumps(project: &Project) -> Vec<String> {
    let in_root = project.list("").into_iter();
    let in_folders = ["data", "database", "db", "sql"].into_iter().flat_map(|folder| project.files_under(folder));
    in_root.chain(in_folders).filter(|path| path.ends_with(".sql") && is_migration(path)).collect()
}

fn find_migrations(project: &Project, folder: &str, depth: usize, found: &mut Vec<String>) {
    for name in project.list(folder).into_iter().filter(|name| !name.contains('.')) {
        let path = if folder.is_empty() { name.clone() } else { format!("{folder}/{name}") };
        match name.to_ascii_lowercase().as_str() {
            "migrations" | "migration" => {
                found.extend(project.files_under(&path).into_iter().filter(|it| is_migration(it)))
            }
            name if depth < FOLDER_DEPTH && !SKIPPED_FOLDERS.contains(&name) => {
                find_migrations(project, &path, depth + 1, found);
            }
            _ => {}
        }
    }
}

fn is_migration(path: &str) -> bool {
    let name = file_name(path).to_ascii_lowercase();
    let is_numbered = |prefix: char| name.trim_start_matches(prefix).starts_with(|first: char| first.is_ascii_digit());
    match name.rsplit_once('.') {
        Some((stem, "php")) => is_numbered('m') || ["create_", "add_"].iter().any(|verb| stem.starts_with(verb)),
        Some((stem, "sql")) => {
            let last_word = stem.rsplit(['.', '_', '-']).next();
            !(matches!(last_word, Some("down" | "undo" | "rollback")) || name.starts_with('u') && is_numbered('u'))
        }
        _ => false,
    }
}

fn without_undo(text: &str) -> &str {
    &text[..UNDO_MARKS.iter().filter_map(|mark| text.find(mark)).min().unwrap_or(text.len())]
}

/// `V2` comes before `V10`. Only the first number counts as one, since dates compare as text. A package's `create_`
/// migration, which has no date until it is published, comes before all others.
fn natural_order(name: &str) -> (bool, usize, String) {
    let digits = name.trim_start_matches(['v', 'V']).chars().take_while(char::is_ascii_digit).count();
    (!name.starts_with("create_"), if digits == 0 { usize::MAX } else { digits }, name.to_owned())
}
