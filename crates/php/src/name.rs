//! Names, places in source, and the imports that give a short name its meaning.

mod interned;

use std::fmt;

pub use interned::Name;

use crate::ast::GlobalName;

/// A qualified name without its namespace.
pub fn short_name(name: &str) -> &str {
    name.rsplit('\\').next().unwrap_or(name)
}

pub(crate) fn qualify(namespace: &str, name: &str) -> Name {
    if namespace.is_empty() { Name::from(name) } else { Name::from(&[namespace, name].join("\\")) }
}

pub(crate) const STUB_PREFIX: &str = "stub:";
pub(crate) const ANONYMOUS_PREFIX: &str = "class@anonymous:";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Location {
    /// Relative to the project's root, with forward slashes. An embedded stub's starts with `stub:`.
    pub file: Name,
    /// Counted from 1; 0 stands for the file as a whole.
    pub line: u32,
}

impl Location {
    #[inline]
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
    /// Each alias, and the class or namespace that it stands for.
    pub classes: Vec<(Name, Name)>,
    pub functions: Vec<(Name, Name)>,
    pub constants: Vec<(Name, Name)>,
}

impl NameScope {
    /// The class that a name stands for here. `self`, `static` and `parent` are the caller's to handle.
    pub fn resolve_class(&self, written: &str) -> Name {
        match written.split_once('\\') {
            None => self.imported_class(written),
            Some(("", rest)) => Some(Name::from(rest)),
            Some((first, rest)) if first.eq_ignore_ascii_case("namespace") => Some(qualify(&self.namespace, rest)),
            Some((first, rest)) => self.imported_class(first).map(|prefix| qualify(&prefix, rest)),
        }
        .unwrap_or_else(|| qualify(&self.namespace, written))
    }

    pub(crate) fn imported_class(&self, alias: &str) -> Option<Name> {
        imported(&self.classes, alias)
    }

    pub(crate) fn resolve_function(&self, written: &str) -> GlobalName {
        self.resolve_global(written, &self.functions)
    }

    pub(crate) fn resolve_constant(&self, written: &str) -> GlobalName {
        self.resolve_global(written, &self.constants)
    }

    fn resolve_global(&self, written: &str, imports: &[(Name, Name)]) -> GlobalName {
        if written.contains('\\') {
            return GlobalName { name: self.resolve_class(written), fallback: None };
        }
        match imported(imports, written) {
            Some(name) => GlobalName { name, fallback: None },
            None => GlobalName {
                name: qualify(&self.namespace, written),
                fallback: (!self.namespace.is_empty()).then(|| Name::from(written)),
            },
        }
    }
}

fn imported(imports: &[(Name, Name)], alias: &str) -> Option<Name> {
    imports.iter().find(|(known, _)| known.eq_ignore_ascii_case(alias)).map(|(_, name)| *name)
}
