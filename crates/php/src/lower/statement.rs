//! Statements, and the declarations that stand among them.

use std::sync::Arc;

use super::{Lowerer, fitted, import, variable_name};
use crate::ast::{Catch, Constant, Expr, ExprKind, Stmt, StmtKind};
use crate::name::qualify;
use crate::syntax::{Kind, Node, Tree};
use crate::{Name, NameScope};

impl Lowerer {
    pub(super) fn program(&mut self, tree: &Tree) -> Vec<Stmt> {
        self.report_faults(tree);
        self.statements(tree.root().all_children())
    }

    pub(super) fn statements<'t>(&mut self, nodes: impl Iterator<Item = Node<'t>>) -> Vec<Stmt> {
        let mut statements = Vec::new();
        for node in nodes {
            self.add_statement(node, &mut statements);
        }
        fitted(statements)
    }

    fn add_statement(&mut self, node: Node, statements: &mut Vec<Stmt>) {
        self.descend(node, |this| {
            if this.declaration(node, statements) {
                return None;
            }
            let doc = this.comment_above(node);
            let outer_doc = std::mem::replace(&mut this.statement_doc, doc);
            let line = node.line();
            let kind = this.statement_kind(node).unwrap_or(StmtKind::Expr(Expr { kind: ExprKind::Opaque, line }));
            let doc = std::mem::replace(&mut this.statement_doc, outer_doc);
            statements.push(Stmt { kind, doc, line });
            Some(())
        });
    }

    /// Takes in what is not a statement of the tree, and says whether `node` was such.
    fn declaration(&mut self, node: Node, statements: &mut Vec<Stmt>) -> bool {
        match node.kind() {
            Kind::NamespaceDefinition => {
                let namespace = node.child_of(Kind::NamespaceName).map_or("", Node::text).trim_start_matches('\\');
                self.context.scope = Arc::new(NameScope { namespace: Name::from(namespace), ..NameScope::default() });
                if let Some(block) = node.child_of(Kind::CompoundStatement) {
                    statements.extend(self.statements(block.all_children()));
                }
            }
            Kind::NamespaceUseDeclaration => {
                import::add_imports(Arc::make_mut(&mut self.context.scope), node.child(0).map_or("", Node::text));
            }
            Kind::ClassDeclaration | Kind::InterfaceDeclaration | Kind::TraitDeclaration | Kind::EnumDeclaration => {
                if let Some(name) = node.child_of(Kind::Name) {
                    let class = self.class(node, qualify(&self.context.scope.namespace, name.text()), name.line());
                    self.classes.push(class);
                }
            }
            Kind::FunctionDefinition => {
                if let Some(name) = node.child_of(Kind::Name) {
                    let function = self.function(node, qualify(&self.context.scope.namespace, name.text()));
                    self.functions.push(function);
                }
            }
            Kind::ConstDeclaration => {
                let constants = self.constants(node, self.context.scope.namespace);
                self.constants.extend(constants);
            }
            Kind::EmptyStatement | Kind::NamedLabelStatement | Kind::GotoStatement => {}
            _ => return false,
        }
        true
    }

    fn block(&mut self, node: Option<Node>) -> Vec<Stmt> {
        match node {
            Some(block) if matches!(block.kind(), Kind::CompoundStatement | Kind::ColonBlock) => {
                self.statements(block.all_children())
            }
            _ => self.statements(node.into_iter()),
        }
    }

    fn statement_kind(&mut self, node: Node) -> Option<StmtKind> {
        Some(match node.kind() {
            Kind::ExpressionStatement => {
                let expression = node.child(0).filter(|_| !node.has_broken_child())?;
                self.note_define(expression);
                StmtKind::Expr(self.expression(expression))
            }
            Kind::ReturnStatement if node.has_broken_child() => {
                StmtKind::Return(Some(Expr { kind: ExprKind::Opaque, line: node.line() }))
            }
            Kind::ReturnStatement => StmtKind::Return(node.child(0).map(|value| self.expression(value))),
            Kind::EchoStatement => StmtKind::Echo(self.sequence(node.child(0)?)),
            Kind::CompoundStatement => StmtKind::Block(self.block(Some(node))),
            Kind::IfStatement => self.if_statement(node)?,
            Kind::ForeachStatement => self.foreach(node)?,
            Kind::ForStatement => self.for_loop(node),
            Kind::WhileStatement => self.while_loop(node.child(0)?, node.child(1), false),
            Kind::DoStatement => self.while_loop(node.child(1)?, node.child(0), true),
            Kind::SwitchStatement => self.switch(node)?,
            Kind::TryStatement => self.try_statement(node),
            Kind::BreakStatement => StmtKind::Break(levels(node)),
            Kind::ContinueStatement => StmtKind::Continue(levels(node)),
            Kind::UnsetStatement => StmtKind::Unset(self.expressions(node.children())),
            Kind::GlobalDeclaration => {
                StmtKind::Global(node.children_of(Kind::VariableName).map(variable_name).collect())
            }
            Kind::FunctionStaticDeclaration => StmtKind::Static(
                node.children()
                    .map(|variable| (variable_name(variable), variable.child(1).map(|value| self.expression(value))))
                    .collect(),
            ),
            Kind::Error => {
                let mut ignored = Vec::new();
                for child in node.children() {
                    self.declaration(child, &mut ignored);
                }
                return None;
            }
            _ => return None,
        })
    }

    /// Records a top-level `define('NAME', value)` as a constant.
    fn note_define(&mut self, mut call: Node) -> Option<()> {
        if !self.context.function.is_empty() {
            return None;
        }
        // `defined('NAME') or define(...)`
        if call.kind() == Kind::BinaryExpression {
            call = call.last_child()?;
        }
        if call.kind() != Kind::FunctionCallExpression
            || !call.text().trim_start_matches('\\').eq_ignore_ascii_case("define")
        {
            return None;
        }
        let mut args = self.arguments(call.child_of(Kind::Arguments)).into_iter();
        let ExprKind::String(name) = args.next()?.value.kind else { return None };
        self.constants.push(Constant {
            name: Name::from(name.trim_start_matches('\\')),
            value: args.next()?.value,
            attributes: Vec::new(),
            doc: self.statement_doc.clone(),
            location: self.location(call.line()),
        });
        Some(())
    }

    fn sequence(&mut self, mut node: Node) -> Vec<Expr> {
        let mut expressions = Vec::new();
        while let (Kind::SequenceExpression, Some(first), Some(rest)) = (node.kind(), node.child(0), node.child(1)) {
            expressions.push(self.expression(first));
            node = rest;
        }
        expressions.push(self.expression(node));
        expressions
    }

    /// `else if` is read as `elseif`, so that a long chain of them stays flat.
    fn if_statement(&mut self, mut node: Node) -> Option<StmtKind> {
        let mut branches = Vec::with_capacity(1);
        loop {
            for branch in std::iter::once(node).chain(node.children_of(Kind::ElseIfClause)) {
                branches.push((self.expression(branch.child(0)?), self.block(branch.child(1))));
            }
            match node.children_in(Kind::ElseClause).next() {
                Some(next) if next.kind() == Kind::IfStatement => node = next,
                otherwise => return Some(StmtKind::If { branches, otherwise: self.block(otherwise) }),
            }
        }
    }

    fn foreach(&mut self, node: Node) -> Option<StmtKind> {
        let binding = node.child(1)?;
        let (key, value) =
            if binding.kind() == Kind::Pair { (binding.child(0), binding.child(1)?) } else { (None, binding) };
        Some(StmtKind::Foreach {
            subject: self.boxed(node.child(0)?),
            key: key.map(|key| self.boxed(key)),
            value: self.boxed(value),
            by_ref: value.kind() == Kind::ByRef,
            body: self.block(node.child(2)),
        })
    }

    fn for_loop(&mut self, node: Node) -> StmtKind {
        let mut header: [Vec<Expr>; 3] = Default::default();
        let mut body = Vec::new();
        let (mut section, mut gap_start) = (0, node.first_token_index());
        for child in node.children() {
            let gap = gap_start..child.first_token_index();
            section += node.tree().count_tokens(gap.clone(), ";") + node.tree().count_tokens(gap, ")");
            gap_start = child.last_token_index() + 1;
            match header.get_mut(section) {
                Some(expressions) => *expressions = self.sequence(child),
                None => body.extend(self.block(Some(child))),
            }
        }
        let [init, mut conditions, step] = header;
        StmtKind::Loop { init, condition: conditions.pop().map(Box::new), step, body, body_first: false }
    }

    fn while_loop(&mut self, condition: Node, body: Option<Node>, body_first: bool) -> StmtKind {
        let condition = Some(self.boxed(condition));
        StmtKind::Loop { init: Vec::new(), condition, step: Vec::new(), body: self.block(body), body_first }
    }

    fn switch(&mut self, node: Node) -> Option<StmtKind> {
        let subject = self.boxed(node.child(0)?);
        let cases = node
            .child(1)?
            .children()
            .filter(|case| matches!(case.kind(), Kind::CaseStatement | Kind::DefaultStatement));
        let cases = cases.map(|case| {
            let mut parts = case.all_children();
            let test = if case.kind() == Kind::CaseStatement { parts.next() } else { None };
            (test.map(|test| self.expression(test)), self.statements(parts))
        });
        Some(StmtKind::Switch { subject, cases: cases.collect() })
    }

    fn try_statement(&mut self, node: Node) -> StmtKind {
        let body = self.block(node.child(0));
        let catches = node.children_of(Kind::CatchClause).map(|catch| Catch {
            classes: catch.child(0).into_iter().flat_map(Node::children).map(|class| self.class_name(class)).collect(),
            variable: catch.child_of(Kind::VariableName).map(|variable| self.use_variable(variable_name(variable))),
            body: self.block(catch.child_of(Kind::CompoundStatement)),
        });
        let catches = catches.collect();
        StmtKind::Try { body, catches, finally: self.block(node.children_in(Kind::FinallyClause).next()) }
    }
}

/// The number after `break` or `continue`.
fn levels(node: Node) -> u32 {
    let number = node.child(0).map(|number| number.child(0).unwrap_or(number));
    number.and_then(|number| number.text().parse().ok()).unwrap_or(1).max(1)
}
