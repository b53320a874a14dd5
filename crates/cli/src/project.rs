//! The options that every command which reads PHP shares, and the printing of what goes wrong there.

use std::path::{Path, PathBuf};

use clap::Args;
use oa_api::{Diagnostic, Severity};
use oa_generator::{Analysis, Config, FILE_NAMES, Failure, Pattern, Survey};
use oa_php::Location;

use crate::commands::Outcome;
use crate::console::{self, count};
use crate::progress::Bar;
use crate::report::{Excerpt, Problem};

/// Of one kind of warning, this many are shown in full.
const SHOWN_WARNINGS: usize = 3;

#[derive(Args)]
pub struct Reading {
    /// The framework, `annotations` for none, or the YAML file of a custom scraper [default: detected from composer.json]
    #[arg(long, value_name = "NAME")]
    scraper: Option<String>,
    /// The config file [default: oa-gen.yaml in ROOT]
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,
}

#[derive(Args)]
pub struct Choosing {
    /// Take the routes at or below this path, in place of the API routes; `/` is all of them
    #[arg(long, value_name = "PREFIX")]
    filter: Vec<String>,
    /// Leave out the routes at or below this path
    #[arg(long, value_name = "PREFIX")]
    except: Vec<String>,
    /// Take only the specifications of the config file, or else the modules, whose names match
    #[arg(long, value_name = "REGEX")]
    specification: Option<String>,
}

impl Reading {
    pub fn config(&self, root: Option<&Path>) -> Result<Config, Failure> {
        Config::load(root, self.config.as_deref(), self.scraper.as_deref())
    }

    /// The files that the config would come from, whether or not they exist.
    pub fn config_files(&self, root: Option<&Path>) -> Vec<PathBuf> {
        let found = || FILE_NAMES.map(|name| root.unwrap_or(Path::new("")).join(name)).to_vec();
        self.config.clone().map_or_else(found, |file| vec![file])
    }
}

impl Choosing {
    pub fn apply(&self, config: &mut Config) -> Result<(), Failure> {
        if let Some(regex) = &self.specification {
            config.choose_specifications(regex)?;
        }
        for specification in &mut config.specifications {
            for (flags, patterns) in
                [(&self.filter, &mut specification.filter), (&self.except, &mut specification.except)]
            {
                if !flags.is_empty() {
                    *patterns = flags.iter().map(|prefix| Pattern::path_prefix(prefix)).collect();
                }
            }
        }
        Ok(())
    }
}

/// With a progress bar.
pub fn analyse(config: Config) -> Result<Analysis, Failure> {
    let _bar = Bar::start();
    Ok(Analysis::run(Survey::run(config)?))
}

/// Prints warnings, with those of one kind folded, and then errors, so that they are the last thing on the screen.
pub fn report(diagnostics: &[Diagnostic], survey: &Survey) {
    let mut kinds: Vec<&[Diagnostic]> =
        diagnostics.chunk_by(|a, b| (a.severity, a.code) == (b.severity, b.code)).collect();
    // Under `--strict` a warning is why the run failed.
    kinds.retain(|kind| !console::is_quiet() || outcome(kind, survey) == Outcome::Findings);
    kinds.sort_by_key(|kind| std::cmp::Reverse(kind[0].severity));
    for kind in kinds {
        let is_folded =
            !console::is_verbose() && kind[0].severity != Severity::Error && kind.len() > SHOWN_WARNINGS + 1;
        let (shown, rest) = kind.split_at(if is_folded { SHOWN_WARNINGS } else { kind.len() });
        shown.iter().for_each(|diagnostic| console::tell(&render(diagnostic, survey)));
        if !rest.is_empty() {
            let noun = if kind[0].severity == Severity::Note { "note" } else { "warning" };
            let more = count(rest.len(), &format!("more `{}` {noun}", kind[0].code.name()));
            console::tell(&format!("... and {more}; `--verbose` shows them\n"));
        }
    }
}

pub fn render(diagnostic: &Diagnostic, survey: &Survey) -> String {
    let related = diagnostic.related.iter().map(|(location, part)| (*location, Some(part.as_str())));
    let places: Vec<_> = (diagnostic.location.map(|location| (location, None)).into_iter().chain(related))
        .map(|(location, label)| (location.line as usize, label, source(location, survey)))
        .collect();
    let excerpts = places.iter().map(|(line, label, (file, text))| Excerpt {
        file,
        line: *line,
        text: text.as_deref(),
        label: *label,
    });
    Problem {
        severity: diagnostic.severity,
        code: Some(diagnostic.code.name()),
        message: &diagnostic.message,
        excerpts: excerpts.collect(),
        remedy: diagnostic.remedy.as_deref(),
    }
    .render()
}

/// The file's path as the user would type it, and its text. Only a header's location is absolute.
pub fn source(location: Location, survey: &Survey) -> (String, Option<String>) {
    let file = Path::new(location.file.as_str());
    if file.is_absolute() {
        let working = std::env::current_dir().unwrap_or_default();
        return (file.strip_prefix(working).unwrap_or(file).display().to_string(), read(file));
    }
    let shown = if location.is_stub() { file.to_owned() } else { survey.config.root.join(file) };
    let text = survey.project.read(&location.file).map(|text| text.to_string());
    (shown.strip_prefix(".").unwrap_or(&shown).display().to_string(), text)
}

fn read(file: &Path) -> Option<String> {
    file.is_file().then(|| std::fs::read(file).ok()).flatten().map(|bytes| oa_php::decode(&bytes))
}

/// Why a command could not run.
pub fn render_error(error: &anyhow::Error) -> String {
    let Some(failure) = error.downcast_ref::<Failure>() else { return crate::report::failure(error) };
    let place = failure.place.as_ref().map(|(file, line)| (file.display().to_string(), *line as usize, read(file)));
    let excerpts =
        place.iter().map(|(file, line, text)| Excerpt { file, line: *line, text: text.as_deref(), label: None });
    let (message, remedy) = (&failure.message, failure.remedy.as_deref());
    Problem { severity: Severity::Error, code: None, message, excerpts: excerpts.collect(), remedy }.render()
}

/// Rows as columns, with two spaces between them.
pub fn table<const WIDTH: usize>(rows: &[[String; WIDTH]]) -> String {
    /// A longer cell pushes the rest of its own row aside, and no other.
    const MAX_ALIGNED: usize = 64;
    let lengths = |column: usize| rows.iter().map(move |row| row[column].chars().count());
    let widths: [usize; WIDTH] =
        std::array::from_fn(|column| lengths(column).filter(|length| *length <= MAX_ALIGNED).max().unwrap_or(0));
    let mut text = String::new();
    for row in rows {
        let cells: Vec<String> = row.iter().zip(widths).map(|(cell, width)| format!("{cell:width$}")).collect();
        text.push_str(cells.join("  ").trim_end());
        text.push('\n');
    }
    text
}

pub fn outcome(diagnostics: &[Diagnostic], survey: &Survey) -> Outcome {
    let tolerated = if survey.config.strict { Severity::Note } else { Severity::Warning };
    Outcome::failing_if(diagnostics.iter().any(|diagnostic| diagnostic.severity < tolerated))
}

pub fn left_out(routes: usize, survey: &Survey) -> Option<String> {
    let reason = if survey.takes_default_routes() { " as outside the API (`--filter /` takes all)" } else { "" };
    (routes > 0).then(|| format!("{} left out{reason}", count(routes, "route")))
}
