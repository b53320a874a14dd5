//! What can go wrong: an [`OpenError`] stops a run, a [`Problem`] costs only a part of the source.

use std::collections::BTreeSet;
use std::fmt;
use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};

use crate::{Location, Name};

#[derive(Debug)]
pub struct OpenError {
    pub path: PathBuf,
    /// Counted from 1; 0 stands for the file as a whole.
    pub line: u32,
    pub message: String,
    pub remedy: String,
}

impl fmt::Display for OpenError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}", self.path.display())?;
        if self.line > 0 {
            write!(formatter, ":{}", self.line)?;
        }
        write!(formatter, ": {}. {}", self.message, self.remedy)
    }
}

impl std::error::Error for OpenError {}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum ProblemKind {
    Syntax,
    Unreadable,
    /// A symbolic link that leaves the project.
    OutwardLink,
    Encoding,
    Limit,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Problem {
    pub location: Location,
    pub kind: ProblemKind,
    pub message: String,
}

/// Shared by a project and the bodies that it has yet to parse.
#[derive(Debug, Default)]
pub(crate) struct Problems(Mutex<BTreeSet<Problem>>);

impl Problems {
    pub fn report(&self, kind: ProblemKind, location: Location, message: String) {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).insert(Problem { location, kind, message });
    }

    pub fn forget(&self, file: Name) {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).retain(|problem| problem.location.file != file);
    }

    pub fn sorted(&self) -> Vec<Problem> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).iter().cloned().collect()
    }
}
