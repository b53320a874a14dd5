//! `use` statements.

use crate::syntax::{Lexer, TokenKind};
use crate::{Name, NameScope, short_name};

#[derive(Clone, Copy)]
enum Imported {
    Class,
    Function,
    Constant,
}

/// `clauses` is what stands between `use` and `;`.
pub(super) fn add_imports(scope: &mut NameScope, clauses: &str) {
    let mut lexer = Lexer::code(clauses, 0, 1);
    let mut words = std::iter::from_fn(|| lexer.next_code())
        .filter(|token| token.kind == TokenKind::Word || &clauses[token.start..token.end] == ",")
        .map(|token| &clauses[token.start..token.end])
        .peekable();
    let mut group = "";
    let (mut of_statement, mut of_clause) = (Imported::Class, None);
    while let Some(word) = words.next() {
        if let Some(imported) = keyword(word) {
            if group.is_empty() { of_statement = imported } else { of_clause = Some(imported) }
        } else if word.ends_with('\\') {
            group = word;
        } else if word != "," {
            let alias = words.next_if(|next| next.eq_ignore_ascii_case("as")).and_then(|_| words.next());
            let imports = match of_clause.take().unwrap_or(of_statement) {
                Imported::Class => &mut scope.classes,
                Imported::Function => &mut scope.functions,
                Imported::Constant => &mut scope.constants,
            };
            let name = Name::from([group, word].concat().trim_start_matches('\\'));
            imports.push((Name::from(alias.unwrap_or(short_name(word))), name));
        }
    }
}

fn keyword(word: &str) -> Option<Imported> {
    if word.eq_ignore_ascii_case("function") {
        Some(Imported::Function)
    } else {
        word.eq_ignore_ascii_case("const").then_some(Imported::Constant)
    }
}
