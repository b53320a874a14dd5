//! Which file declares which name, as the lexer finds it.

use rustc_hash::FxHashMap;

use crate::Name;
use crate::name::Caseless;
use crate::syntax::Outline;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Symbol {
    Class(Caseless),
    Function(Caseless),
    Constant(Name),
}

impl Symbol {
    pub fn name(self) -> Name {
        let (Self::Class(Caseless(name)) | Self::Function(Caseless(name)) | Self::Constant(name)) = self;
        name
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
        let classes = outline.classes.iter().map(|name| Symbol::Class(Caseless(*name)));
        let functions = outline.functions.iter().map(|name| Symbol::Function(Caseless(*name)));
        for symbol in classes.chain(functions).chain(outline.constants.iter().copied().map(Symbol::Constant)) {
            self.0.entry(symbol).or_insert(file);
        }
    }

    pub fn get(&self, symbol: Symbol) -> Option<F> {
        self.0.get(&symbol).copied()
    }
}
