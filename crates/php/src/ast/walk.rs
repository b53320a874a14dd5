//! Every statement and expression of a body, parents first. Closures and anonymous classes are not entered.

use super::{Callee, ClassRef, Expr, ExprKind, Member, Stmt, StmtKind};

pub fn statements<'a>(body: &'a [Stmt], visit: &mut dyn FnMut(&'a Stmt)) {
    for statement in body {
        visit(statement);
        let blocks: Vec<&[Stmt]> = match &statement.kind {
            StmtKind::If { branches, otherwise } => {
                branches.iter().map(|(_, body)| &body[..]).chain([&otherwise[..]]).collect()
            }
            StmtKind::Foreach { body, .. } | StmtKind::Loop { body, .. } | StmtKind::Block(body) => vec![body],
            StmtKind::Switch { cases, .. } => cases.iter().map(|(_, body)| &body[..]).collect(),
            StmtKind::Try { body, catches, finally } => {
                [&body[..], finally].into_iter().chain(catches.iter().map(|catch| &catch.body[..])).collect()
            }
            _ => Vec::new(),
        };
        blocks.into_iter().for_each(|block| statements(block, visit));
    }
}

pub fn expressions<'a>(body: &'a [Stmt], visit: &mut dyn FnMut(&'a Expr)) {
    statements(body, &mut |statement| {
        let own: Vec<&Expr> = match &statement.kind {
            StmtKind::Foreach { subject, .. } => vec![&**subject],
            StmtKind::Expr(value) | StmtKind::Return(Some(value)) => {
                vec![value]
            }
            StmtKind::Echo(values) => values.iter().collect(),
            StmtKind::If { branches, .. } => branches.iter().map(|(condition, _)| condition).collect(),
            StmtKind::Loop { init, condition, step, .. } => {
                init.iter().chain(condition.as_deref()).chain(step).collect()
            }
            StmtKind::Switch { subject, cases } => {
                cases.iter().filter_map(|(test, _)| test.as_ref()).chain([&**subject]).collect()
            }
            _ => Vec::new(),
        };
        own.into_iter().for_each(|value| expression(value, visit));
    });
}

pub fn expression<'a>(root: &'a Expr, visit: &mut dyn FnMut(&'a Expr)) {
    let mut pending = vec![root];
    while let Some(next) = pending.pop() {
        visit(next);
        push_operands(next, &mut pending);
    }
}

fn push_operands<'a>(expression: &'a Expr, operands: &mut Vec<&'a Expr>) {
    match &expression.kind {
        ExprKind::Interpolated(parts) | ExprKind::Isset(parts) => operands.extend(parts),
        ExprKind::Array(items) => operands.extend(items.iter().flat_map(|item| item.key.iter().chain([&item.value]))),
        ExprKind::Call { callee, args } => {
            if let Callee::Method { object: inner, .. }
            | Callee::Value(inner)
            | Callee::Static { class: ClassRef::Dynamic(inner), .. } = callee
            {
                operands.push(inner);
            }
            operands.extend(args.iter().map(|arg| &arg.value));
        }
        ExprKind::New { args, .. } => operands.extend(args.iter().map(|arg| &arg.value)),
        ExprKind::Property { object: one, name: Member::Dynamic(other), .. }
        | ExprKind::Index { base: one, index: Some(other) }
        | ExprKind::Assign { target: one, value: other, .. }
        | ExprKind::CompoundAssign { target: one, value: other, .. }
        | ExprKind::Binary { left: one, right: other, .. } => operands.extend([&**one, other]),
        ExprKind::Property { object: only, .. }
        | ExprKind::Index { base: only, .. }
        | ExprKind::Unary { operand: only, .. }
        | ExprKind::Cast { operand: only, .. }
        | ExprKind::InstanceOf { value: only, .. }
        | ExprKind::Include { path: only, .. }
        | ExprKind::Empty(only)
        | ExprKind::Clone(only)
        | ExprKind::Throw(only)
        | ExprKind::Print(only)
        | ExprKind::Exit(Some(only))
        | ExprKind::YieldFrom(only) => operands.push(only),
        ExprKind::Ternary { condition, then, otherwise } => {
            operands.extend(then.iter().chain([condition, otherwise]).map(|it| &**it))
        }
        ExprKind::Match { subject, arms } => {
            operands.push(subject);
            operands.extend(arms.iter().flat_map(|(conditions, result)| conditions.iter().chain([result])));
        }
        ExprKind::Yield { key, value } => operands.extend(key.iter().chain(value).map(|it| &**it)),
        _ => {}
    }
}

/// The expressions of which a value is one: the arms of its conditionals.
pub fn branches(value: &Expr) -> Vec<&Expr> {
    match &value.kind {
        ExprKind::Ternary { then, otherwise, .. } => {
            then.iter().chain([otherwise]).flat_map(|arm| branches(arm)).collect()
        }
        ExprKind::Match { arms, .. } => arms.iter().flat_map(|(_, result)| branches(result)).collect(),
        _ => vec![value],
    }
}
