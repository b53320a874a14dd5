//! Problems as people read them: the message, the line of source, and the remedy.

use annotate_snippets::{AnnotationKind, Element, Group, Level, Origin, Renderer, Snippet};
use oa_api::Severity;

use crate::console;

pub struct Problem<'a> {
    pub severity: Severity,
    pub code: Option<&'a str>,
    pub message: &'a str,
    /// Where it is, then any other place involved.
    pub excerpts: Vec<Excerpt<'a>>,
    pub remedy: Option<&'a str>,
}

pub struct Excerpt<'a> {
    pub file: &'a str,
    /// Counted from 1; 0 stands for the file as a whole.
    pub line: usize,
    /// The whole file's, if it can be read.
    pub text: Option<&'a str>,
    /// This place's part in the problem.
    pub label: Option<&'a str>,
}

impl Problem<'_> {
    pub fn print(&self) {
        console::tell(&self.render());
    }

    /// With colours.
    pub fn render(&self) -> String {
        let level = match self.severity {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
            Severity::Note => Level::NOTE,
        };
        let mut title = level.primary_title(self.message);
        if let Some(code) = self.code {
            title = title.id(code);
        }
        let group = Group::with_title(title)
            .elements(self.excerpts.iter().map(Excerpt::element))
            .elements(self.remedy.map(|remedy| Level::HELP.message(remedy)));
        let gap = if self.excerpts.is_empty() { "" } else { "\n" };
        Renderer::styled().render(&[group]) + gap
    }
}

impl<'a> Excerpt<'a> {
    fn element(&self) -> Element<'a> {
        let source = self.line.checked_sub(1).and_then(|index| self.text?.lines().nth(index)).map(str::trim_end);
        match source {
            Some(source) => {
                let span = source.len() - source.trim_start().len()..source.len();
                let mark = AnnotationKind::Primary.span(span).label(self.label);
                Snippet::source(source).path(self.file).line_start(self.line).annotation(mark).into()
            }
            None if self.line == 0 => Origin::path(self.file).into(),
            None => Origin::path(self.file).line(self.line).into(),
        }
    }
}

pub fn failure(error: &anyhow::Error) -> String {
    let message = format!("{error:#}");
    Problem { severity: Severity::Error, code: None, message: &message, excerpts: Vec::new(), remedy: None }.render()
}
