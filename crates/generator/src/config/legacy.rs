//! OA-Doc-Parser's flags and its `--conf` file.

use std::path::{Path, PathBuf};

use super::node::{Node, Source};
use super::{Config, Specification};
use crate::{Destination, Failure};

#[derive(Debug, Default)]
pub struct Legacy {
    pub conf: Option<PathBuf>,
    pub composer: Option<PathBuf>,
    pub header: Option<PathBuf>,
    pub output: Option<PathBuf>,
    pub tags: Vec<String>,
}

impl Legacy {
    /// Only annotations are read, as OA-Doc-Parser does, even where there is a framework.
    pub fn into_config(mut self) -> Result<Config, Failure> {
        if let Some(conf) = self.conf.take() {
            self.fill_from(&conf)?;
        }
        let missing = |flag: &str, key: &str| {
            Failure::new(format!("`{flag}` is missing"))
                .remedy(format!("give it, or `--conf` with a file that has `{key}`"))
        };
        let composer = self.composer.ok_or_else(|| missing("--composer", "composer"))?;
        let header = self.header.ok_or_else(|| missing("--swagger-header", "swagger.header"))?;
        let output = self.output.ok_or_else(|| missing("--swagger-output", "swagger.output"))?;
        let out = if output == Path::new("-") { Destination::Stdout } else { Destination::File(output) };
        Ok(Config {
            scraper: Some("annotations".to_owned()),
            specifications: vec![Specification { out, header: Some(header), tags: self.tags, ..Default::default() }],
            composer: Some(composer.clone()),
            file: self.conf,
            // OA-Doc-Parser checks nothing, so a build that it passed must not start to fail.
            tolerates_invalid: true,
            ..Config::new(composer.parent().unwrap_or(Path::new("")))
        })
    }

    /// Flags beat the file.
    fn fill_from(&mut self, conf: &Path) -> Result<(), Failure> {
        let source = Source::read(conf, "the config file")?;
        let root = source.root();
        let mut fields = root.fields(&["composer", "autoload", "swagger", "$schema"])?;
        if let Some(swagger) = fields.iter().find(|field| field.key == "swagger") {
            fields.extend(swagger.fields(&["header", "output", "partial", "tags"])?);
        }
        let path_of = |key: &str| -> Result<Option<PathBuf>, Failure> {
            fields.iter().find(|field| field.key == key).map(|field| field.text().map(PathBuf::from)).transpose()
        };
        let (composer, header, output) = (path_of("composer")?, path_of("header")?, path_of("output")?);
        let is_beside_conf = |path: &PathBuf| !path.exists() && root.folder().join(path).exists();
        let resolve = |path: PathBuf, is_beside: bool| if is_beside { root.folder().join(path) } else { path };
        // The output need not exist yet, so it goes where the inputs were found. A header found only beside the file
        // also shows that a composer.json in the working folder is another project's.
        let inputs_are_beside = composer.iter().chain(&header).any(is_beside_conf);
        let input = |path: PathBuf| {
            let is_beside = inputs_are_beside && root.folder().join(&path).exists();
            resolve(path, is_beside)
        };
        self.composer = self.composer.take().or(composer.map(input));
        self.header = self.header.take().or(header.map(input));
        let output = output.map(|path| resolve(path.clone(), inputs_are_beside && path != Path::new("-")));
        self.output = self.output.take().or(output);
        if self.tags.is_empty() {
            for field in fields.iter().filter(|field| matches!(field.key, "partial" | "tags")) {
                self.tags.extend(field.list(Node::text)?);
            }
        }
        Ok(())
    }
}
