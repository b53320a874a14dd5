//! From the concrete tree to [`crate::ast`]: names are resolved, literals decoded and comments attached.

mod body;
mod call;
mod class;
mod comment;
mod expression;
mod function;
mod import;
mod literal;
mod statement;
mod string;

use std::sync::Arc;

pub use body::Body;

use crate::ast::{Class, Constant, File, Function};
use crate::problem::Problems;
use crate::syntax::{Fault, Kind, Node, Tree, without_broken_members, without_conflicts};
use crate::{Doc, Location, Name, NameScope, ProblemKind, limits};

/// A file's text, kept for the bodies that are parsed later.
struct Source {
    path: Name,
    text: Arc<str>,
    problems: Arc<Problems>,
}

/// What names and magic constants mean at some point of a file.
#[derive(Clone)]
struct Context {
    source: Arc<Source>,
    scope: Arc<NameScope>,
    class: Name,
    in_trait: bool,
    function: Name,
}

struct Lowerer {
    context: Context,
    depth: usize,
    /// How many strings the code stands in.
    interpolations: usize,
    /// The comment of the innermost statement, for the closures in it.
    statement_doc: Option<Arc<Doc>>,
    /// The variables met so far, while inside an arrow function.
    arrow_variables: Option<Vec<Name>>,
    has_yield: bool,
    classes: Vec<Arc<Class>>,
    functions: Vec<Arc<Function>>,
    constants: Vec<Constant>,
}

pub(crate) fn parse_file(path: Name, text: Arc<str>, problems: &Arc<Problems>) -> File {
    let report = |faults: Vec<Fault>| {
        for fault in faults {
            problems.report(fault.kind, Location { file: path, line: fault.line }, fault.message);
        }
    };
    let text = without_conflicts(&text).map_or(text, |mended| {
        report(mended.faults);
        mended.text
    });
    let tree = Tree::of_file(&text);
    if tree.faults().iter().any(|fault| fault.kind == ProblemKind::Syntax)
        && let Some(mended) = without_broken_members(&text)
    {
        let mended_tree = Tree::of_file(&mended.text);
        if mended_tree.count(Kind::MethodDeclaration) >= tree.count(Kind::MethodDeclaration) {
            report(mended.faults);
            return lower_file(path, &mended.text, &mended_tree, problems);
        }
    }
    lower_file(path, &text, &tree, problems)
}

fn lower_file(path: Name, text: &Arc<str>, tree: &Tree, problems: &Arc<Problems>) -> File {
    let source = Arc::new(Source { path, text: text.clone(), problems: problems.clone() });
    let (class, function) = (Name::default(), Name::default());
    let mut lowerer = Lowerer::new(Context { source, scope: Arc::default(), class, in_trait: false, function });
    let statements = lowerer.program(tree);
    let Lowerer { classes, functions, constants, .. } = lowerer;
    if tree.is_damaged() {
        // The fault is likely in a body, and should be reported whether or not anything calls it.
        let methods = classes.iter().flat_map(|class| &class.methods);
        for body in methods.chain(&functions).filter_map(|function| function.body.as_ref()) {
            body.statements();
        }
    }
    File { path, statements, classes, functions, constants }
}

impl Lowerer {
    fn new(context: Context) -> Self {
        Self {
            context,
            depth: 0,
            interpolations: 0,
            statement_doc: None,
            arrow_variables: None,
            has_yield: false,
            classes: Vec::new(),
            functions: Vec::new(),
            constants: Vec::new(),
        }
    }

    fn location(&self, line: u32) -> Location {
        Location { file: self.context.source.path, line }
    }

    fn report(&self, kind: ProblemKind, line: u32, message: String) {
        self.context.source.problems.report(kind, self.location(line), message);
    }

    fn report_faults(&self, tree: &Tree) {
        for fault in tree.faults() {
            self.report(fault.kind, fault.line, fault.message.clone());
        }
    }

    fn class_name(&self, node: Node) -> Name {
        self.context.scope.resolve_class(node.text())
    }

    /// Goes one level down the tree, unless that passes the limit.
    fn descend<T>(&mut self, node: Node, lower: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        if self.depth >= limits::TREE_DEPTH {
            let message = format!("code is nested or chained more than {} deep", limits::TREE_DEPTH);
            self.report(ProblemKind::Limit, node.line(), message);
            return None;
        }
        self.depth += 1;
        let lowered = limits::with_stack(|| lower(self));
        self.depth -= 1;
        lowered
    }
}

fn variable_name(node: Node) -> Name {
    Name::from(node.text().trim_start_matches('$'))
}

/// The tree lives as long as the project. `shrink_to_fit` would leave it to the allocator whether the room is freed.
fn fitted<T>(mut items: Vec<T>) -> Vec<T> {
    let mut exact = Vec::with_capacity(items.len());
    exact.append(&mut items);
    exact
}
