//! Interned names, places in source, and the imports that give a short name its meaning.

use std::fmt;

/// An interned string. Class and function names are fully qualified, with no leading backslash.
pub type Name = ustr::Ustr;

/// The spelling under which PHP compares class, function and method names.
pub fn fold_case(name: &str) -> Name {
    if name.bytes().any(|byte| byte.is_ascii_uppercase()) {
        Name::from(&name.to_ascii_lowercase())
    } else {
        Name::from(name)
    }
}

/// A qualified name without its namespace.
pub fn short_name(name: &str) -> &str {
    name.rsplit('\\').next().unwrap_or(name)
}

const STUB_PREFIX: &str = "stub:";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Location {
    /// Relative to the project's root, with forward slashes. An embedded stub's starts with `stub:`.
    pub file: Name,
    /// Counted from 1; 0 stands for the file as a whole.
    pub line: u32,
}

impl Location {
    pub fn is_stub(&self) -> bool {
        self.file.starts_with(STUB_PREFIX)
    }
}

impl fmt::Display for Location {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            0 => write!(formatter, "{}", self.file),
            line => write!(formatter, "{}:{line}", self.file),
        }
    }
}

/// The namespace and `use` imports in force at some point of a file.
#[derive(Clone, Debug, Default)]
pub struct NameScope {
    pub namespace: Name,
    /// Alias in lower case, and the class or namespace that it stands for.
    pub classes: Vec<(Name, Name)>,
    pub functions: Vec<(Name, Name)>,
    pub constants: Vec<(Name, Name)>,
}
