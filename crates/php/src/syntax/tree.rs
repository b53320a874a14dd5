//! The named nodes of tree-sitter's grammar, as a flat list that points at the source's tokens.

use std::cell::RefCell;
use std::ops::ControlFlow;
use std::sync::LazyLock;

use tree_sitter::{Language, ParseOptions, ParseState, Parser};

use super::skeleton::{Bodies, Skeleton};
use super::{Fault, Fragment, Kind, Lexer, Token, direct};
use crate::ProblemKind;

static LANGUAGE: LazyLock<Language> = LazyLock::new(|| tree_sitter_php::LANGUAGE_PHP_ONLY.into());

/// By kind id; `None` for keywords and punctuation.
static KINDS: LazyLock<Vec<Option<Kind>>> = LazyLock::new(|| {
    (0..LANGUAGE.node_kind_count() as u16)
        .map(|id| LANGUAGE.node_kind_for_id(id).filter(|_| LANGUAGE.node_kind_is_named(id)).map(Kind::named))
        .collect()
});

thread_local! {
    static PARSER: RefCell<Parser> = {
        let mut parser = Parser::new();
        parser.set_language(&LANGUAGE).expect("the grammar is built for this version of tree-sitter");
        RefCell::new(parser)
    };
}

/// How many of tree-sitter's progress reports, one for each hundred steps, may find it recovering from an error.
const RECOVERY_BUDGET: usize = 2000;

pub struct Tree<'s> {
    source: &'s str,
    skeleton: Skeleton<'s>,
    /// Each node is followed by its descendants.
    nodes: Vec<Entry>,
    is_damaged: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Entry {
    pub kind: Kind,
    pub first_token: u32,
    pub last_token: u32,
    /// The index that follows the node's descendants.
    pub end: u32,
}

impl<'s> Tree<'s> {
    /// Where braces or quotes do not pair up, indentation says where each function ends.
    pub fn of_file(source: &'s str) -> Self {
        let mut skeleton = Skeleton::build(Lexer::file(source), Bodies::ByBraces);
        let is_damaged = skeleton.is_damaged();
        if is_damaged {
            skeleton =
                skeleton.or_mended(Skeleton::build(Lexer::file(source).doubting_quotes(), Bodies::ByIndentation));
        }
        Self { is_damaged, ..Self::parse(source, skeleton) }
    }

    pub fn of_fragment(source: &'s str, fragment: &Fragment) -> Self {
        let lexer = Lexer::code(&source[..fragment.bytes.end], fragment.bytes.start, fragment.line);
        let mut skeleton = Skeleton::build(lexer.clone(), Bodies::ByBraces);
        if skeleton.is_damaged() {
            skeleton = skeleton.or_mended(Skeleton::build(lexer.doubting_quotes(), Bodies::ByBraces));
        }
        Self::parse(source, skeleton)
    }

    pub fn root(&self) -> Node<'_> {
        Node { tree: self, index: 0 }
    }

    /// Whether the file's brackets or quotes do not pair up.
    pub fn is_damaged(&self) -> bool {
        self.is_damaged
    }

    pub fn count(&self, kind: Kind) -> usize {
        self.nodes.iter().filter(|node| node.kind == kind).count()
    }

    pub fn faults(&self) -> &[Fault] {
        &self.skeleton.faults
    }

    fn parse(source: &'s str, skeleton: Skeleton<'s>) -> Self {
        if let Some(nodes) = direct::parse(&skeleton.spellings) {
            return Self { source, skeleton, nodes, is_damaged: false };
        }
        let (text, token_at) = skeleton.text();
        let parsed = run_parser(&text);
        let mut tree =
            Self { source, nodes: Vec::with_capacity(skeleton.tokens.len() * 2), skeleton, is_damaged: false };
        match parsed {
            Some(parsed) => tree.copy_nodes(&parsed, &token_at),
            None => {
                tree.nodes.push(Entry { kind: Kind::Error, first_token: 0, last_token: 0, end: 1 });
                let message = "too many syntax errors to read on".to_owned();
                tree.skeleton.faults.push(Fault { kind: ProblemKind::Limit, line: tree.root().line(), message });
            }
        }
        tree
    }

    fn copy_nodes(&mut self, parsed: &tree_sitter::Tree, token_at: &[u32]) {
        let kinds = &*KINDS;
        let has_errors = parsed.root_node().has_error();
        let mut cursor = parsed.walk();
        let mut parents = Vec::new();
        loop {
            let node = cursor.node();
            let mut kind = kinds.get(usize::from(node.kind_id())).copied().unwrap_or(Some(Kind::Error));
            if has_errors && (node.is_error() || node.is_missing()) {
                self.report(node, token_range(node, token_at).1);
                kind = kind.map(|_| Kind::Error);
            }
            if let Some(kind) = kind {
                let (first_token, last_token) = token_range(node, token_at);
                let index = self.nodes.len();
                self.nodes.push(Entry { kind, first_token, last_token, end: index as u32 + 1 });
                let is_leaf = matches!(kind, Kind::VariableName | Kind::Modifier | Kind::NamedType);
                if !is_leaf && cursor.goto_first_child() {
                    parents.push(index);
                    continue;
                }
            }
            while !cursor.goto_next_sibling() {
                let Some(parent) = parents.pop() else { return };
                cursor.goto_parent();
                self.nodes[parent].end = self.nodes.len() as u32;
            }
        }
    }

    fn report(&mut self, node: tree_sitter::Node, last_token: u32) {
        let token = self.token(last_token);
        if self.skeleton.faults.iter().rev().take(8).any(|fault| fault.line == token.line) {
            return;
        }
        let near: String = self.source[token.start..token.end].chars().take_while(|c| *c != '\n').take(30).collect();
        let detail = match (node.is_missing() && !node.is_named(), near.is_empty()) {
            (true, false) => format!("`{}` is missing after `{near}`", node.kind()),
            (false, false) => format!("cannot read the code near `{near}`"),
            (_, true) => "the code ends too early".to_owned(),
        };
        self.skeleton.faults.push(Fault::syntax(token.line, &detail));
    }

    fn token_text(&self, index: u32) -> &'s str {
        self.skeleton.tokens.get(index as usize).map_or("", |token| &self.source[token.start..token.end])
    }
}

fn token_range(node: tree_sitter::Node, token_at: &[u32]) -> (u32, u32) {
    let token_at = |byte: usize| token_at[byte.min(token_at.len() - 1)];
    let last = token_at(node.end_byte().saturating_sub(1));
    (token_at(node.start_byte()).min(last), last)
}

fn run_parser(text: &str) -> Option<tree_sitter::Tree> {
    let mut recovering = 0;
    let mut watch = |state: &ParseState| {
        recovering += usize::from(state.has_error());
        if recovering > RECOVERY_BUDGET { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    };
    PARSER.with_borrow_mut(|parser| {
        parser.reset();
        let options = ParseOptions::new().progress_callback(&mut watch);
        parser.parse_with_options(&mut |at, _| text.as_bytes().get(at..).unwrap_or_default(), None, Some(options))
    })
}

#[derive(Clone, Copy)]
pub struct Node<'t> {
    tree: &'t Tree<'t>,
    index: u32,
}

impl<'t> Node<'t> {
    fn entry(self) -> Entry {
        self.tree.nodes[self.index as usize]
    }

    pub fn kind(self) -> Kind {
        self.entry().kind
    }

    pub fn line(self) -> u32 {
        self.token().line
    }

    pub fn first_token_index(self) -> u32 {
        self.entry().first_token
    }

    pub fn last_token_index(self) -> u32 {
        self.entry().last_token
    }

    pub fn tree(self) -> &'t Tree<'t> {
        self.tree
    }

    /// The first token.
    pub fn token(self) -> Token {
        self.tree.token(self.entry().first_token)
    }

    /// The text of the first token.
    pub fn text(self) -> &'t str {
        self.tree.token_text(self.entry().first_token)
    }

    /// The text of the token before the node.
    pub fn previous_text(self) -> &'t str {
        self.tree.token_text(self.entry().first_token.wrapping_sub(1))
    }

    /// The text of the token after the node.
    pub fn next_text(self) -> &'t str {
        self.tree.token_text(self.entry().last_token + 1)
    }

    /// Errors among them.
    pub fn all_children(self) -> impl Iterator<Item = Node<'t>> + Clone {
        let (tree, end) = (self.tree, self.entry().end);
        let within = move |index: u32| (index < end).then_some(Node { tree, index });
        std::iter::successors(within(self.index + 1), move |child| within(child.entry().end))
    }

    pub fn children(self) -> impl Iterator<Item = Node<'t>> + Clone {
        self.all_children().filter(|child| child.kind() != Kind::Error)
    }

    pub fn has_broken_child(self) -> bool {
        self.all_children().any(|child| child.kind() == Kind::Error)
    }

    pub fn child(self, position: usize) -> Option<Node<'t>> {
        self.children().nth(position)
    }

    pub fn last_child(self) -> Option<Node<'t>> {
        self.children().last()
    }

    pub fn children_of(self, kind: Kind) -> impl Iterator<Item = Node<'t>> {
        self.children().filter(move |child| child.kind() == kind)
    }

    pub fn child_of(self, kind: Kind) -> Option<Node<'t>> {
        self.children_of(kind).next()
    }

    /// The children of the first child of a kind.
    pub fn children_in(self, kind: Kind) -> impl Iterator<Item = Node<'t>> {
        self.child_of(kind).into_iter().flat_map(Node::children)
    }

    /// The child that follows a piece of punctuation.
    pub fn child_after(self, punctuation: &str) -> Option<Node<'t>> {
        let first = self.entry().first_token;
        self.children().find(|child| child.entry().first_token > first && child.previous_text() == punctuation)
    }
}

/// Tokens and comments by index, for what the nodes leave out.
impl<'s> Tree<'s> {
    pub fn token(&self, index: u32) -> Token {
        self.skeleton.tokens[index as usize]
    }

    pub fn count_tokens(&self, indices: std::ops::Range<u32>, text: &str) -> usize {
        indices.filter(|index| self.token_text(*index) == text).count()
    }

    /// The comments between a token and the one before it.
    pub fn comments_before(&self, token: u32) -> &[Token] {
        let Skeleton { comments, comments_before, .. } = &self.skeleton;
        let Some(&end) = comments_before.get(token as usize) else { return &[] };
        let start = token.checked_sub(1).map_or(0, |previous| comments_before[previous as usize]);
        &comments[start as usize..end as usize]
    }
}
