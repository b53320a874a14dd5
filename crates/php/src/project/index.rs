//! Which file declares which name, as the lexer finds it.

use rustc_hash::FxHashMap;

use crate::Name;
use crate::syntax::Outline;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Symbol {
    Class(Name),
    Function(Name),
    Constant(Name),
}

impl Symbol {
    pub fn name(self) -> Name {
        let (Self::Class(name) | Self::Function(name) | Self::Constant(name)) = self;
        name
    }

    /// Only the names of constants are compared with regard to case.
    fn folded(self) -> Self {
        match self {
            Self::Class(name) => Self::Class(name.folded()),
            Self::Function(name) => Self::Function(name.folded()),
            Self::Constant(_) => self,
        }
    }
}

/// `F` identifies a file. Of several that declare a name, the first added wins.
pub struct Index<F>(FxHashMap<Symbol, F>);

impl<F> Default for Index<F> {
    fn default() -> Self {
        Self(FxHashMap::default())
    }
}

impl<F: Copy> Index<F> {
    pub fn add(&mut self, file: F, outline: &Outline) {
        let classes = outline.classes.iter().copied().map(Symbol::Class);
        let functions = outline.functions.iter().copied().map(Symbol::Function);
        for symbol in classes.chain(functions).chain(outline.constants.iter().copied().map(Symbol::Constant)) {
            self.0.entry(symbol.folded()).or_insert(file);
        }
    }

    pub fn get(&self, symbol: Symbol) -> Option<F> {
        self.0.get(&symbol.folded()).copied()
    }
}
