//! `oa-gen init`: a config file and a header to start from.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use clap::Args;
use oa_generator::{Config, FILE_NAMES, StarterFile, Survey};

use super::Outcome;
use crate::console::{self, count};

#[derive(Args)]
pub struct Init {
    /// The project's folder [default: .]
    root: Option<PathBuf>,
    /// The framework, or `annotations` for none [default: detected from composer.json]
    #[arg(long, value_name = "NAME")]
    scraper: Option<String>,
    /// Also copy the HTML and Markdown templates into this folder of the project
    #[arg(long, value_name = "DIR")]
    templates: Option<PathBuf>,
}

impl Init {
    pub fn run(self) -> Result<Outcome> {
        let root = self.root.unwrap_or_default();
        let mut files = Vec::new();
        let mut next = "Next: `oa-gen serve` shows the documents, and `oa-gen generate` writes them.".to_owned();
        // A project with a config file has decided for itself whether it has a header, and where.
        if let Some(config) = FILE_NAMES.iter().map(|name| root.join(name)).find(|file| file.exists()) {
            console::inform(&format!("Kept {}, which exists.", config.display()));
            if let Some(folder) = &self.templates {
                next = format!("Next: put `templates: {}` in {}.", folder.display(), config.display());
            }
        } else {
            let survey = Survey::run(Config { scraper: self.scraper, ..Config::new(&root) })?;
            let routes = survey.entries.iter().filter(|entry| survey.is_wanted(entry)).count();
            console::inform(&format!("Scraper: {}, {}.", survey.scraper, count(routes, "route")));
            files = oa_generator::starter_files(&survey, self.templates.as_deref())?;
            if routes == 0 {
                next = format!("Next: {}.", survey.nothing_found().remedy.unwrap_or_default());
            }
        }
        files.extend(self.templates.iter().flat_map(|folder| oa_generator::template_files(&root.join(folder))));
        for StarterFile { path, text } in files {
            let name = path.display();
            let is_new = create(&path, &text).with_context(|| format!("cannot write {name}"))?;
            console::inform(&if is_new { format!("Wrote {name}.") } else { format!("Kept {name}, which exists.") });
        }
        console::inform(&next);
        Ok(Outcome::Done)
    }
}

/// False if something is there already.
fn create(path: &Path, text: &str) -> io::Result<bool> {
    path.parent().map(fs::create_dir_all).transpose()?;
    match File::create_new(path) {
        Ok(mut file) => file.write_all(text.as_bytes()).map(|()| true).inspect_err(|_| drop(fs::remove_file(path))),
        Err(error) if error.kind() == io::ErrorKind::AlreadyExists => Ok(false),
        Err(error) => Err(error),
    }
}
