//! A project that is analysed again each time one of its files is saved.

mod inputs;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use oa_api::{Code, Diagnostic};
use oa_openapi::Description;

use self::inputs::Inputs;
use crate::{Analysis, Config, Failure, Survey, progress};

/// The caller alternates [`Session::analyse`] and [`Session::wait`].
pub struct Session {
    inputs: Inputs,
    /// What the config names, since the last wait.
    named: Vec<PathBuf>,
    latest: Option<Analysis>,
    is_revised: bool,
    /// A file may have been saved between its reading and its watching.
    is_in_doubt: bool,
    started: SystemTime,
    /// All that has changed since `latest`, if that is known.
    saved: Option<Vec<PathBuf>>,
    /// Files that were saved since the last run that was not broken.
    edited: BTreeSet<PathBuf>,
    /// Files that had syntax errors in that run. An old project may have some for good.
    tolerated: BTreeSet<PathBuf>,
}

impl Session {
    /// `config_files` need not exist.
    pub fn new(config_files: Vec<PathBuf>) -> Self {
        Self {
            inputs: Inputs::default(),
            named: config_files,
            latest: None,
            is_revised: false,
            is_in_doubt: false,
            started: SystemTime::now(),
            saved: None,
            edited: BTreeSet::new(),
            tolerated: BTreeSet::new(),
        }
    }

    /// Gives what a first run would give. After an edit inside classes that the boot did not need, only the operations
    /// that read them are evaluated again.
    pub fn analyse(&mut self, config: Config) -> Result<(), Failure> {
        progress::begin(0);
        self.named.extend(named_by(&config));
        let revised =
            self.latest.take().zip(self.saved.take()).and_then(|(latest, saved)| latest.survey.revised(&saved));
        self.is_revised = revised.is_some();
        let survey = revised.map_or_else(|| Survey::run(Config { is_watched: true, ..config }), Ok)?;
        self.latest = Some(Analysis::run(survey));
        Ok(())
    }

    /// Whether the latest analysis kept the unaffected work of the one before.
    pub fn is_revised(&self) -> bool {
        self.is_revised
    }

    /// None after a failure.
    pub fn analysis(&self) -> Option<&Analysis> {
        self.latest.as_ref()
    }

    /// Whether an edit has put a syntax error in a file, so that the latest analysis lacks a part of the project.
    pub fn is_broken(&mut self, diagnostics: &[Diagnostic]) -> bool {
        let Some(root) = self.latest.as_ref().map(|analysis| analysis.survey.project.root()) else { return true };
        let errors = diagnostics.iter().filter(|diagnostic| diagnostic.code == Code::SyntaxError);
        let faulty: BTreeSet<PathBuf> =
            errors.filter_map(|error| Some(root.join(error.location?.file.as_str()))).collect();
        let is_broken = faulty.difference(&self.tolerated).any(|file| self.edited.contains(file));
        if !is_broken {
            self.edited.clear();
            self.tolerated = faulty;
        }
        is_broken
    }

    /// Watches what has been read so far. A save after this is sure to end the next wait.
    pub fn watch(&mut self) {
        let consulted = self.latest.iter().flat_map(|analysis| analysis.survey.project.consulted());
        self.is_in_doubt |= self.inputs.add(consulted.chain(self.named.drain(..)), self.started);
    }

    /// Blocks until another run is due, and gives the files that were saved. There are none if a folder's entries
    /// changed, or if a file may have been saved while it was first read.
    pub fn wait(&mut self) -> Vec<PathBuf> {
        self.watch();
        let is_in_doubt = std::mem::take(&mut self.is_in_doubt);
        let mut changed = if is_in_doubt { self.inputs.changes() } else { self.inputs.next_changes() };
        self.started = SystemTime::now();
        self.saved = (!is_in_doubt).then(|| changed.clone());
        changed.retain(|path| !path.is_dir());
        self.edited.extend(changed.iter().cloned());
        changed
    }
}

/// What is read without going through the project.
pub(crate) fn named_by(config: &Config) -> Vec<PathBuf> {
    let manifest = config.composer.clone().unwrap_or_else(|| config.root.join("composer.json"));
    let mut paths = vec![manifest.with_extension("lock"), manifest];
    paths.extend(config.scraper.iter().map(PathBuf::from).filter(|path| path.is_file()));
    for specification in &config.specifications {
        paths.extend(specification.header.iter().flat_map(|header| header_files(header)));
        if let Some(folder) = &specification.templates {
            paths.extend(entries(folder).chain([folder.clone()]));
        }
    }
    paths
}

fn header_files(header: &Path) -> Vec<PathBuf> {
    let mut files = vec![header.to_owned()];
    let Ok(mut description) = Description::read(header, None) else { return files };
    let is_whole = description.bring_in_references(None).is_empty();
    files.extend(description.files().map(Path::to_owned));
    if !is_whole {
        // The file that a reference misses, or cannot read, is most likely beside the others.
        let folders: Vec<PathBuf> = files.iter().map(|file| file.with_file_name(".")).collect();
        let beside = folders.iter().flat_map(|folder| entries(folder));
        files.extend(beside.filter(|path| oa_openapi::Syntax::of_path(path).is_some()));
        files.extend(folders);
    }
    files
}

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    std::fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path())
}
