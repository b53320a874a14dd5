//! `oa-gen generate`, and OA-Doc-Parser's flags, which stand without a command.

use std::mem::ManuallyDrop;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use oa_api::Severity;
use oa_generator::{
    Analysis, Config, Destination, Format, Generation, Legacy, Pattern, Specification, Survey, Untagged,
};
use oa_openapi::Version;

use super::{Outcome, explain};
use crate::console::{self, count};
use crate::project::{self, Choosing, Reading};
use crate::watch::{self, Round};

/// `--check` shows this much of each file's changes, unless it is verbose.
const SHOWN_CHANGED_LINES: usize = 200;
/// An HTML page has lines of megabytes.
const SHOWN_COLUMNS: usize = 240;

#[derive(Args)]
pub struct Generate {
    /// The project's folder [default: .]
    root: Option<PathBuf>,
    /// A folder, a .yaml, .json, .html or .md file, or `-` for standard output [default: api_docs/]
    out: Option<PathBuf>,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    choosing: Choosing,
    /// What to write; may repeat [default: by the ending of OUT, or yaml]
    #[arg(short, long, value_delimiter = ',', value_parser = one_of(Format::names(), Format::parse))]
    format: Vec<Format>,
    #[command(flatten)]
    shaping: Shaping,
    /// Write the partial specification for this tag; may repeat
    #[arg(long)]
    tag: Vec<String>,
    /// Write one partial specification for each tag
    #[arg(long)]
    split_by_tag: bool,
    /// The document's title; `%s` is the name of its specification or module
    #[arg(long, value_name = "TEXT")]
    specification_title: Option<String>,
    /// The document's description
    #[arg(long, value_name = "TEXT")]
    specification_description: Option<String>,
    /// The API's version
    #[arg(long, value_name = "TEXT")]
    specification_version: Option<String>,
    /// Print the inputs and results of each operation whose path matches, and write nothing
    #[arg(long, value_name = "GLOB", num_args = 0..=1, require_equals = true, default_missing_value = "*")]
    inspect: Option<String>,
    /// Write nothing; show how the files would change, and exit with 2 if they would
    #[arg(long, conflicts_with = "inspect")]
    check: bool,
    /// Treat warnings as errors
    #[arg(long)]
    strict: bool,
    /// Keep running, and write again whenever a source file is saved
    #[arg(long, conflicts_with_all = ["inspect", "check"])]
    watch: bool,
}

/// The options that `serve` has too.
#[derive(Args)]
pub struct Shaping {
    /// 3.0, 3.1 or 3.2 [default: the header's, or 3.0]
    #[arg(long, value_name = "VERSION", value_parser = |text: &str| Version::parse(text).ok_or("use 3.0, 3.1 or 3.2"))]
    openapi: Option<Version>,
    /// A part of a document to merge over what is found
    #[arg(long, value_name = "FILE")]
    header: Option<PathBuf>,
    /// A folder of templates that replace the built-in ones for HTML and Markdown
    #[arg(long, value_name = "DIR")]
    templates: Option<PathBuf>,
    /// Whether a partial specification has the operations with no tag [default: include]
    #[arg(long, value_name = "CHOICE", value_parser = one_of(Untagged::NAMES.to_vec(), Untagged::parse))]
    untagged: Option<Untagged>,
}

impl Shaping {
    pub fn apply(&self, specification: &mut Specification) {
        specification.untagged = self.untagged.unwrap_or(specification.untagged);
        specification.openapi = self.openapi.or(specification.openapi);
        specification.header = self.header.clone().or(specification.header.take());
        specification.templates = self.templates.clone().or(specification.templates.take());
    }
}

fn one_of<T: Clone + Send + Sync + 'static>(
    names: Vec<&'static str>,
    parse: fn(&str) -> Option<T>,
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(names).try_map(move |name| parse(&name).ok_or("unknown value"))
}

impl Generate {
    pub fn run(self) -> Result<Outcome> {
        let config = self.config()?;
        match &self.inspect {
            Some(glob) => inspect(config, glob),
            None if self.watch => self.keep_writing(),
            None => generate(config, self.check),
        }
    }

    /// The config file, with the flags over it.
    pub fn config(&self) -> Result<Config> {
        let mut config = self.reading.config(self.root.as_deref())?;
        self.choosing.apply(&mut config)?;
        config.strict |= self.strict;
        config.specifications.iter_mut().for_each(|specification| self.apply(specification));
        if config.specifications.iter().any(|specification| specification.out == Destination::Stdout) {
            ensure!(!self.check, "`--check` needs a file or a folder to compare with");
            ensure!(!self.watch, "`--watch` needs a file or a folder to write to");
        }
        Ok(config)
    }

    fn keep_writing(&self) -> Result<Outcome> {
        let build = |analysis: &Analysis| oa_generator::generate(analysis, &analysis.survey.config.specifications);
        watch::run(
            self.reading.config_files(self.root.as_deref()),
            || self.config(),
            build,
            |round| {
                let Round::Good { analysis, mut generation } = round else { return Ok(false) };
                generation.files.retain(|file| !file.is_on_disk());
                generation.write()?;
                report_stale(&generation);
                if !generation.files.is_empty() {
                    summarise(&generation, &vec!["Wrote"; generation.files.len()], &analysis.survey);
                }
                Ok(!generation.files.is_empty())
            },
        )
    }

    fn apply(&self, specification: &mut Specification) {
        if let Some(out) = &self.out {
            specification.out = Destination::parse(out, Path::new(""));
            if !matches!(specification.out, Destination::Folder(_)) && specification.formats.len() > 1 {
                specification.formats.clear();
            }
        }
        if !self.format.is_empty() || (self.out.is_some() && matches!(specification.out, Destination::File(_))) {
            specification.formats.clone_from(&self.format);
        }
        if !self.tag.is_empty() {
            specification.tags.clone_from(&self.tag);
            specification.spares_other_tags = true;
        }
        specification.split_by_tag |= self.split_by_tag;
        self.shaping.apply(specification);
        let info = [
            ("title", &self.specification_title),
            ("description", &self.specification_description),
            ("version", &self.specification_version),
        ];
        specification
            .info
            .extend(info.into_iter().filter_map(|(key, text)| Some((key.to_owned(), text.as_deref()?.into()))));
    }
}

#[derive(Args, Default, PartialEq)]
#[command(next_help_heading = "OA-Doc-Parser's options, used without a command")]
pub struct LegacyFlags {
    /// A JSON file that holds the other options
    #[arg(long, value_name = "FILE")]
    conf: Option<PathBuf>,
    /// The project's composer.json
    #[arg(long, value_name = "FILE")]
    composer: Option<PathBuf>,
    /// The start of the document
    #[arg(long, value_name = "FILE")]
    swagger_header: Option<PathBuf>,
    /// The file to write
    #[arg(long, value_name = "FILE")]
    swagger_output: Option<PathBuf>,
    /// Write the partial specification for this tag; may repeat
    #[arg(long)]
    tag: Vec<String>,
    /// Accepted and not needed: no PHP is loaded
    #[arg(long, value_name = "FILE")]
    autoload: Option<PathBuf>,
}

impl LegacyFlags {
    pub fn run(self) -> Result<Outcome> {
        let Self { conf, composer, swagger_header: header, swagger_output: output, tag: tags, autoload: _ } = self;
        generate(Legacy { conf, composer, header, output, tags }.into_config()?, false)
    }
}

fn generate(config: Config, only_checks: bool) -> Result<Outcome> {
    // The process ends soon, and freeing these piece by piece would be a good part of its time.
    let analysis = ManuallyDrop::new(project::analyse(config)?);
    let survey = &analysis.survey;
    let generation = oa_generator::generate(&analysis, &survey.config.specifications)
        .inspect_err(|_| project::report(&analysis.diagnostics(), survey))?;
    let generation = ManuallyDrop::new(generation);
    project::report(&generation.diagnostics, survey);
    let (errors, warnings) = (generation.count(Severity::Error), generation.count(Severity::Warning));
    if errors > 0 || (survey.config.strict && warnings > 0) {
        let cause = if errors > 0 { "" } else { ", which `--strict` does not allow" };
        console::tell(&format!(
            "{}, {}{cause}. Nothing was written.",
            count(errors, "error"),
            count(warnings, "warning")
        ));
        return Ok(Outcome::Findings);
    }
    let mut states = Vec::new();
    if only_checks {
        for file in &generation.files {
            let changes = file.changes();
            states.push(if changes.is_some() { "Stale" } else { "Up to date" });
            console::print(&shortened(changes.unwrap_or_default()))?;
        }
    } else {
        generation.write()?;
        for file in &generation.files {
            states.push("Wrote");
            file.path.is_none().then(|| console::print(&file.text)).transpose()?;
        }
    }
    summarise(&generation, &states, survey);
    report_stale(&generation);
    Ok(Outcome::failing_if(states.contains(&"Stale") || (only_checks && !generation.stale.is_empty())))
}

/// They are not removed, since nothing in such a file proves that oa-gen wrote it.
fn report_stale(generation: &Generation) {
    for path in &generation.stale {
        let path = path.display();
        console::tell(&format!("warning: {path} is stale: this run has no such document. Remove it, or move it away."));
    }
}

fn shortened(changes: String) -> String {
    if console::is_verbose() {
        return changes;
    }
    let line = |line: &str| match line.char_indices().nth(SHOWN_COLUMNS) {
        Some((end, _)) => format!("{} ...\n", &line[..end]),
        None => format!("{line}\n"),
    };
    let rest = changes.lines().nth(SHOWN_CHANGED_LINES).map(|_| "... `--verbose` shows the rest\n".to_owned());
    changes.lines().take(SHOWN_CHANGED_LINES).map(line).chain(rest).collect()
}

fn summarise(generation: &Generation, states: &[&str], survey: &Survey) {
    for (file, state) in generation.files.iter().zip(states) {
        let name = file.path.as_ref().map_or_else(|| "standard output".to_owned(), |path| path.display().to_string());
        let counts = file.counts;
        let (operations, components) = (count(counts.operations, "operation"), count(counts.components, "component"));
        console::inform(&format!("{state} {name}: {operations} ({}), {components}", counts.states));
    }
    let mut parts = vec![format!("Scraper: {}", survey.scraper), count(generation.count(Severity::Warning), "warning")];
    parts.extend(project::left_out(generation.routes_left_out, survey));
    let has_gaps = generation.files.iter().any(|file| file.counts.states.partial + file.counts.states.unreached > 0);
    let hint = if has_gaps { " `oa-gen gaps` says what is missing." } else { "" };
    console::inform(&format!("{}.{hint}", parts.join(", ")));
    if states.contains(&"Stale") {
        console::tell("Run the same command without `--check` to update the files.");
    }
}

fn inspect(config: Config, glob: &str) -> Result<Outcome> {
    let pattern = Pattern::whole(&format!("/{}", glob.trim_start_matches('/')));
    let analysis = Analysis::of(Survey::run(config)?, |survey, entry| {
        survey.is_wanted(entry) && pattern.matches(&entry.route.path)
    });
    let analysis = ManuallyDrop::new(analysis);
    let diagnostics = analysis.diagnostics();
    project::report(&diagnostics, &analysis.survey);
    let tables: Vec<String> =
        analysis.endpoints().map(|endpoint| explain::render(endpoint, console::is_verbose())).collect();
    if tables.is_empty() {
        return Err(analysis.survey.nothing_found().into());
    }
    console::print(&tables.join("\n"))?;
    Ok(project::outcome(&diagnostics, &analysis.survey))
}
