//! The loop of `generate --watch` and `serve`: run, report, wait for a save.

use std::path::PathBuf;
use std::time::Instant;

use anyhow::Result;
use oa_api::Diagnostic;
use oa_generator::{Analysis, Config, Failure, Generation, Session};

use crate::commands::Outcome;
use crate::console::{self, count};
use crate::progress::Bar;
use crate::project;

pub enum Round<'a> {
    Good {
        analysis: &'a Analysis,
        generation: Generation,
    },
    /// The documents of the last good round should stay.
    Broken {
        analysis: Option<&'a Analysis>,
        diagnostics: &'a [Diagnostic],
        error: Option<&'a anyhow::Error>,
    },
}

/// Never ends. `publish` tells whether the round changed what people see.
pub fn run(
    config_files: Vec<PathBuf>,
    config: impl Fn() -> Result<Config>,
    build: impl Fn(&Analysis) -> Result<Generation, Failure>,
    mut publish: impl FnMut(Round) -> Result<bool>,
) -> ! {
    let mut session = Session::new(config_files);
    let mut saved: Vec<PathBuf> = Vec::new();
    let mut last_problems = None;
    loop {
        let start = Instant::now();
        let bar = Bar::start();
        let built = config().and_then(|config| {
            session.analyse(config)?;
            Ok(session.analysis().map(&build).transpose()?.unwrap_or_default())
        });
        drop(bar);
        session.watch();
        let diagnostics = match &built {
            Ok(generation) => generation.diagnostics.clone(),
            Err(_) => session.analysis().map(Analysis::diagnostics).unwrap_or_default(),
        };
        let is_good = !session.is_broken(&diagnostics) && built.is_ok();
        let analysis = session.analysis();
        let problems = Some((diagnostics.clone(), built.as_ref().err().map(project::render_error)));
        let are_problems_new = problems != last_problems;
        if let Some(analysis) = analysis.filter(|_| are_problems_new) {
            project::report(&diagnostics, &analysis.survey);
        }
        problems
            .iter()
            .flat_map(|(_, error)| error)
            .filter(|_| are_problems_new)
            .for_each(|error| console::tell(error));
        let good = analysis.filter(|it| is_good && project::outcome(&diagnostics, &it.survey) == Outcome::Done);
        let published = match (built, good) {
            (Ok(generation), Some(analysis)) => publish(Round::Good { analysis, generation }),
            (built, _) => publish(Round::Broken { analysis, diagnostics: &diagnostics, error: built.as_ref().err() }),
        };
        let verdict = match &published {
            Err(error) => {
                console::tell(&project::render_error(error));
                "nothing is updated"
            }
            Ok(_) if good.is_none() => "the last good documents stay until this is mended",
            Ok(true) => "updated",
            Ok(false) => "the documents are the same",
        };
        if last_problems.is_none() {
            let state = if good.is_none() { "Nothing is published until this is mended. " } else { "" };
            console::inform(&format!("{state}Watching for changes; Ctrl-C ends."));
        } else if !saved.is_empty() || are_problems_new || !matches!(published, Ok(false)) {
            console::inform(&format!("{}: {verdict} ({} ms).", cause(&saved), start.elapsed().as_millis()));
        }
        last_problems = problems;
        saved = session.wait();
    }
}

fn cause(saved: &[PathBuf]) -> String {
    let working = std::env::current_dir().and_then(|folder| folder.canonicalize()).unwrap_or_default();
    match saved {
        [] => "A folder changed".to_owned(),
        [file] => format!("{} changed", file.strip_prefix(working).unwrap_or(file).display()),
        files => format!("{} changed", count(files.len(), "file")),
    }
}
