mod autoload;
mod docblocks;
mod dump;
mod inheritance;
mod limits;
mod properties;
mod syntax;
mod types;
mod untidy;

use std::fs;

use oa_php::{Name, Project};
use tempfile::TempDir;

fn project_of(source: &str) -> Project {
    Project::in_memory(&[("a.php", source)], &[])
}

/// The dump of a file, and then a line for each problem.
fn dump_of(project: &Project, path: &str) -> String {
    let dump = dump::file(&project.file(path).expect("the file is there"));
    let problems =
        project.problems().into_iter().map(|problem| format!("\n! {}: {}", problem.location.line, problem.message));
    dump + &problems.collect::<String>()
}

fn dump_source(source: &str) -> String {
    dump_of(&project_of(source), "a.php")
}

fn folder_of(files: &[(&str, impl AsRef<[u8]>)]) -> TempDir {
    let folder = TempDir::new().unwrap();
    for (path, bytes) in files {
        let path = folder.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }
    folder
}

fn file_of_class(project: &Project, class: &str) -> Option<&'static str> {
    project.class(Name::from(class)).map(|class| class.decl.location.file.as_str())
}
