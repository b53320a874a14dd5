//! What a run's files would replace, and what earlier runs have left beside them.

use std::path::{Path, PathBuf};

use oa_annotations::is_audience_name;
use rustc_hash::FxHashSet;

use crate::output::file_name_part;
use crate::{Destination, Failure, Format, OutputFile, Specification, Survey, session};

pub(crate) fn check(files: &[OutputFile], survey: &Survey) -> Result<(), Failure> {
    if files.iter().filter(|file| file.path.is_none()).count() > 1 {
        return Err(Failure::new("standard output cannot take several documents")
            .remedy("give a folder, or choose one with `--specification`, `--tag` and `--format`"));
    }
    let mut seen = FxHashSet::default();
    for path in files.iter().filter_map(|file| file.path.as_ref()) {
        // Some file systems ignore letter case, and one customer's file must not replace another's.
        if !seen.insert(oa_openapi::destination_of(path).to_string_lossy().to_lowercase()) {
            return Err(Failure::new(format!("two documents would be written to {}", path.display())).remedy(
                "give each specification its own `out`, and tags or modules names that differ in more than case",
            ));
        }
        if let Some(input) = path.canonicalize().ok().and_then(|path| input_at(&path, survey)) {
            return Err(Failure::new(format!("the output would replace {input}, {}", path.display()))
                .remedy("write to another file or folder"));
        }
    }
    Ok(())
}

/// How a message names the file at a real path, if the run read it.
fn input_at(real: &Path, survey: &Survey) -> Option<&'static str> {
    let (config, project) = (&survey.config, &survey.project);
    let is_same = |path: &PathBuf| path.canonicalize().is_ok_and(|path| path == real);
    if config.specifications.iter().filter_map(|it| it.header.as_ref()).any(is_same) {
        return Some("the header");
    }
    let is_named = config.file.iter().chain(&session::named_by(config)).any(is_same);
    let ending = real.extension();
    let opened = project.opened_files().into_iter().map(|path| project.root().join(path));
    let is_opened = opened.filter(|path| path.extension() == ending).any(|path| is_same(&path));
    // An application may serve the document that is generated for it.
    let is_document = || oa_openapi::Description::read(real, None).is_ok_and(|it| it.document.get("openapi").is_some());
    (is_named || (is_opened && !is_document())).then_some("a file that this run reads")
}

/// The customers' files that a split specification no longer gives. `names` are those of its documents.
pub(crate) fn stale(specification: &Specification, names: &[String], files: &[OutputFile]) -> Vec<PathBuf> {
    let (folder, stems): (&Path, Vec<String>) = match &specification.out {
        Destination::Folder(folder) => (folder, names.iter().map(|name| file_name_part(name)).collect()),
        Destination::File(file) => {
            let stem = file.file_stem().unwrap_or_default().to_string_lossy().into_owned();
            (file.parent().unwrap_or(Path::new("")), vec![stem])
        }
        Destination::Stdout => return Vec::new(),
    };
    let written = files.iter().filter_map(|file| file.path.as_deref()).filter(|path| path.parent() == Some(folder));
    let current: FxHashSet<&str> = written.filter_map(Format::stem_of).collect();
    let is_stale = |path: &PathBuf| {
        let parts = Format::stem_of(path).filter(|it| !current.contains(it)).and_then(|it| it.rsplit_once('.'));
        parts.is_some_and(|(stem, customer)| {
            let is_asked_for = !specification.spares_other_tags || specification.tags.iter().any(|tag| tag == customer);
            stems.iter().any(|own| own == stem) && is_audience_name(customer) && is_asked_for
        })
    };
    let entries = std::fs::read_dir(Path::new(".").join(folder)).into_iter().flatten().flatten();
    let mut found: Vec<PathBuf> = entries.map(|entry| folder.join(entry.file_name())).filter(is_stale).collect();
    found.sort();
    found
}
