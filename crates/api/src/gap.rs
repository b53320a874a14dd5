//! What analysis could not see of an operation. Unlike a [`Diagnostic`](crate::Diagnostic), a gap is no fault: the
//! document says less than it could, and this says where and why.

use oa_php::{Location, Project};

/// In a comment on or above the line of a gap, it says that a person has looked, and the document lacks nothing.
pub const CHECKED_TAG: &str = "@gap-checked";

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Gap {
    pub kind: GapKind,
    pub place: Location,
    pub reason: String,
    pub remedy: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum GapKind {
    NotReached,
    UnreadCall,
    UnknownException,
    UnknownStatus,
    OpenField,
    OpenInput,
    Assumption,
    Limit,
}

impl GapKind {
    /// A promise to users: it appears in output.
    pub fn name(self) -> &'static str {
        match self {
            Self::NotReached => "not-reached",
            Self::UnreadCall => "unread-call",
            Self::UnknownException => "unknown-exception",
            Self::UnknownStatus => "unknown-status",
            Self::OpenField => "open-field",
            Self::OpenInput => "open-input",
            Self::Assumption => "assumption",
            Self::Limit => "limit",
        }
    }
}

impl Gap {
    pub const INSTALL_PACKAGES: &'static str = "run `composer install`, so that its source is in vendor/";

    /// A gap that only a person can close.
    pub fn to_check(kind: GapKind, place: Location, reason: impl Into<String>) -> Self {
        let remedy = format!(
            "add what is missing to the action, with `@throws`, `@param` or an `@OA-Path-Begin` block, and put \
             `// {CHECKED_TAG}` above {place}"
        );
        Self { kind, place, reason: reason.into(), remedy }
    }

    pub fn is_checked(&self, project: &Project) -> bool {
        let Some(text) = project.read(&self.place.file).filter(|text| text.contains(CHECKED_TAG)) else { return false };
        let lines: Vec<&str> = text.lines().take(self.place.line as usize).map(str::trim_start).collect();
        let Some((own, above)) = lines.split_last() else { return false };
        let comments =
            above.iter().rev().take_while(|line| ["//", "/*", "*", "#"].iter().any(|it| line.starts_with(it)));
        comments.chain([own]).any(|line| line.contains(CHECKED_TAG))
    }
}
