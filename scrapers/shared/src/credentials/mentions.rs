//! The strings in a piece of code, and the members of its own class that it uses.

use oa_php::Name;
use oa_php::ast::{Arg, Callee, ClassRef, Expr, ExprKind, Function, Member, Stmt, StmtKind};

#[derive(Default)]
pub(super) struct Mentions {
    pub strings: Vec<Name>,
    pub members: Vec<Name>,
}

impl Mentions {
    pub fn of_function(function: &Function) -> Self {
        let mut mentions = Self::default();
        mentions.function(function);
        mentions
    }

    pub fn of_statement(statement: &Stmt) -> Self {
        let mut mentions = Self::default();
        mentions.statement(statement);
        mentions
    }

    pub fn of_expression(expression: &Expr) -> Self {
        let mut mentions = Self::default();
        mentions.expression(expression);
        mentions
    }

    fn function(&mut self, function: &Function) {
        self.expressions(function.params.iter().filter_map(|param| param.default.as_deref()));
        self.statements(function.body.iter().flat_map(|body| body.statements()));
    }

    fn statements<'a>(&mut self, statements: impl IntoIterator<Item = &'a Stmt>) {
        statements.into_iter().for_each(|statement| self.statement(statement));
    }

    fn statement(&mut self, statement: &Stmt) {
        match &statement.kind {
            StmtKind::Expr(value) | StmtKind::Return(Some(value)) => self.expression(value),
            StmtKind::If { branches, otherwise } => {
                self.expressions(branches.iter().map(|(condition, _)| condition));
                self.statements(branches.iter().flat_map(|(_, body)| body).chain(otherwise));
            }
            StmtKind::Switch { subject, cases } => {
                self.expressions(cases.iter().flat_map(|(label, _)| label).chain([&**subject]));
                self.statements(cases.iter().flat_map(|(_, body)| body));
            }
            StmtKind::Foreach { subject, body, .. } => {
                self.expression(subject);
                self.statements(body);
            }
            StmtKind::Loop { body, .. } | StmtKind::Try { body, .. } | StmtKind::Block(body) => self.statements(body),
            _ => {}
        }
    }

    fn expressions<'a>(&mut self, expressions: impl IntoIterator<Item = &'a Expr>) {
        expressions.into_iter().for_each(|expression| self.expression(expression));
    }

    fn arguments(&mut self, arguments: &[Arg]) {
        self.expressions(arguments.iter().map(|argument| &argument.value));
    }

    fn expression(&mut self, expression: &Expr) {
        match &expression.kind {
            ExprKind::String(text) => self.strings.push(*text),
            ExprKind::Interpolated(parts) | ExprKind::Isset(parts) => self.expressions(parts),
            ExprKind::Array(items) => self.expressions(items.iter().map(|item| &item.value)),
            ExprKind::ClassConstant { class, name } | ExprKind::StaticProperty { class, name } => {
                self.static_member(class, name);
            }
            ExprKind::Property { object, name, .. } => self.member(object, name),
            ExprKind::Call { callee, args } => {
                match callee {
                    Callee::Method { object, name, .. } => self.member(object, name),
                    Callee::Static { class, name } => self.static_member(class, name),
                    Callee::Function(_) | Callee::Value(_) => {}
                }
                self.arguments(args);
            }
            ExprKind::New { args, .. } => self.arguments(args),
            ExprKind::Closure(function) => self.function(function),
            ExprKind::Binary { left, right, .. } => self.expressions([&**left, right]),
            ExprKind::Ternary { condition, then, otherwise } => {
                self.expressions(then.as_deref().into_iter().chain([&**condition, otherwise]));
            }
            ExprKind::Match { subject, arms } => {
                self.expression(subject);
                self.expressions(arms.iter().flat_map(|(labels, result)| labels.iter().chain([result])));
            }
            ExprKind::Assign { value: inner, .. }
            | ExprKind::CompoundAssign { value: inner, .. }
            | ExprKind::Index { base: inner, .. }
            | ExprKind::Unary { operand: inner, .. }
            | ExprKind::Cast { operand: inner, .. }
            | ExprKind::Empty(inner)
            | ExprKind::Throw(inner) => self.expression(inner),
            _ => {}
        }
    }

    fn member(&mut self, object: &Expr, member: &Member) {
        match (&object.kind, member) {
            (ExprKind::This, Member::Named(name)) => self.members.push(*name),
            _ => self.expression(object),
        }
    }

    fn static_member(&mut self, class: &ClassRef, member: &Member) {
        if let (ClassRef::SelfClass | ClassRef::Static, Member::Named(name)) = (class, member) {
            self.members.push(*name);
        }
    }
}
