//! Interned names, places in source, and the imports that give a short name its meaning.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::LazyLock;

use crate::ast::GlobalName;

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

/// A map key that ignores letter case, without the cost of [`fold_case`].
#[derive(Clone, Copy, Debug, Eq)]
pub(crate) struct Caseless(pub Name);

impl PartialEq for Caseless {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0 || self.0.eq_ignore_ascii_case(&other.0)
    }
}

impl Hash for Caseless {
    fn hash<H: Hasher>(&self, state: &mut H) {
        const CASE_BITS: u64 = 0x2020_2020_2020_2020;
        let bytes = self.0.as_bytes();
        let last = match bytes.last_chunk() {
            Some(last) => u64::from_le_bytes(*last),
            None => bytes.iter().fold(0, |word, byte| word << 8 | u64::from(*byte)),
        };
        bytes.as_chunks().0.iter().for_each(|chunk| state.write_u64(u64::from_le_bytes(*chunk) | CASE_BITS));
        state.write_u64(last | CASE_BITS);
    }
}

pub(crate) fn qualify(namespace: &str, name: &str) -> Name {
    if namespace.is_empty() { Name::from(name) } else { Name::from(&[namespace, name].join("\\")) }
}

pub(crate) const STUB_PREFIX: &str = "stub:";
pub(crate) const ANONYMOUS_PREFIX: &str = "class@anonymous:";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Location {
    /// Relative to the project's root, with forward slashes. An embedded stub's starts with `stub:`.
    pub file: Name,
    /// Counted from 1; 0 stands for the file as a whole.
    pub line: u32,
}

/// `Name::default` interns the empty string each time, and every call and object starts from this.
impl Default for Location {
    fn default() -> Self {
        static NOWHERE: LazyLock<Name> = LazyLock::new(Name::default);
        Self { file: *NOWHERE, line: 0 }
    }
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
    /// Alias in lower case, and the class or namespace that it stands for.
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
