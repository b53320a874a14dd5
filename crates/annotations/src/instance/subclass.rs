//! A project's own subclass of a tool's attribute. Its constructor moves whole attributes about, which the evaluator
//! has no classes for, so it is followed here, and each calculation in it is handed to the evaluator.

use oa_api::Json;
use oa_php::Name;
use oa_php::ast::{Arg, ArrayItem, BinaryOp, Callee, Cast, ClassRef, Expr, ExprKind, Member, Stmt, StmtKind};

use super::{Frame, Instance, Reader, Value, tool_class};

const MAX_SUBCLASS_DEPTH: usize = 8;
/// How many of the project's own attribute classes one attribute may build.
const MAX_EXPANSIONS: usize = 1000;

impl Reader<'_> {
    /// Follows a subclass's constructor to the arguments that it hands to its parent.
    pub(super) fn expand(&mut self, instance: Instance, base: Name) -> Instance {
        let project = self.context.project;
        let constructor = project.class(instance.class).and_then(|class| class.method("__construct".into()).cloned());
        let is_subclasses = |owner: Name| tool_class(owner, self.context) != Some(owner);
        let Some(constructor) = constructor.filter(|method| !self.is_docblock && is_subclasses(method.owner)) else {
            return Instance { class: base, ..instance };
        };
        let (function, location) = (&constructor.function, instance.location);
        let parent = project.class(constructor.owner).and_then(|class| class.decl.parent).unwrap_or(base);
        self.expansions += 1;
        if self.frame.depth >= MAX_SUBCLASS_DEPTH || self.expansions > MAX_EXPANSIONS {
            return Instance { class: base, arguments: Vec::new(), location };
        }
        let signature: Vec<&str> = function.params.iter().map(|param| param.name.as_str()).collect();
        let frame = Frame {
            class: Some(constructor.owner),
            file: function.location.file,
            variables: instance.bind(&signature.join(" ")).values,
            depth: self.frame.depth + 1,
        };
        let outer = std::mem::replace(&mut self.frame, frame);
        for param in &function.params {
            if !self.frame.variables.contains_key(param.name.as_str())
                && let Some(default) = param.default.as_ref().and_then(|default| self.value(default))
            {
                self.frame.variables.insert(param.name.to_string(), default);
            }
        }
        let expanded = function.body.as_ref().and_then(|body| self.call_parent(body.statements(), parent));
        self.frame = outer;
        Instance { location, ..expanded.unwrap_or(Instance { class: base, arguments: Vec::new(), location }) }
    }

    fn call_parent(&mut self, statements: &[Stmt], parent: Name) -> Option<Instance> {
        statements.iter().find_map(|statement| match &statement.kind {
            StmtKind::Expr(expression) => self.run(expression, parent),
            StmtKind::If { branches, otherwise } => {
                for (condition, body) in branches {
                    match self.is_true(condition) {
                        Some(true) => return self.call_parent(body, parent),
                        Some(false) => {}
                        None => {
                            self.forget(std::slice::from_ref(statement));
                            return None;
                        }
                    }
                }
                self.call_parent(otherwise, parent)
            }
            _ => {
                self.forget(std::slice::from_ref(statement));
                None
            }
        })
    }

    fn run(&mut self, expression: &Expr, parent: Name) -> Option<Instance> {
        let (target, value) = match &expression.kind {
            ExprKind::Call { callee: Callee::Static { class: ClassRef::Parent, .. }, args } => {
                return Some(self.instance(parent, args, expression.line));
            }
            ExprKind::Assign { target, value, .. } => (target, self.assigned(target, value)),
            ExprKind::CompoundAssign { op, target, value } if matches!(target.kind, ExprKind::Variable(_)) => {
                (target, self.binary(*op, target, value))
            }
            ExprKind::CompoundAssign { target, .. } => (target, None),
            _ => return None,
        };
        let name = variable_of(target)?;
        match value {
            Some(value) => self.frame.variables.insert(name.to_string(), value),
            None => self.frame.variables.shift_remove(name.as_str()),
        };
        None
    }

    /// What the target's variable holds afterwards.
    fn assigned(&mut self, target: &Expr, value: &Expr) -> Option<Value<Instance>> {
        match &target.kind {
            ExprKind::Variable(_) => self.value(value),
            ExprKind::Index { base, index: None } if matches!(base.kind, ExprKind::Variable(_)) => {
                let mut items = match self.value(base)? {
                    Value::List(items) => items,
                    Value::Data(Json::Array(items)) => items.into_iter().map(Value::Data).collect(),
                    Value::Data(Json::Null) => Vec::new(),
                    _ => return None,
                };
                items.push(self.value(value)?);
                Some(Value::array((0..).map(|index: usize| index.to_string()).zip(items).collect()))
            }
            _ => None,
        }
    }

    /// Drops the variables that statements may assign, where it is not known which of them run.
    fn forget(&mut self, statements: &[Stmt]) {
        for statement in statements {
            match &statement.kind {
                StmtKind::Expr(Expr {
                    kind: ExprKind::Assign { target, .. } | ExprKind::CompoundAssign { target, .. },
                    ..
                }) => drop(variable_of(target).and_then(|name| self.frame.variables.shift_remove(name.as_str()))),
                StmtKind::If { branches, otherwise } => {
                    branches.iter().map(|(_, body)| body).chain([otherwise]).for_each(|body| self.forget(body));
                }
                StmtKind::Switch { cases, .. } => cases.iter().for_each(|(_, body)| self.forget(body)),
                StmtKind::Foreach { body, .. }
                | StmtKind::Loop { body, .. }
                | StmtKind::Try { body, .. }
                | StmtKind::Block(body) => self.forget(body),
                _ => {}
            }
        }
    }

    /// The value of an expression whose operands may be variables.
    pub(super) fn computed(&mut self, expression: &Expr) -> Option<Value<Instance>> {
        let kind = match &expression.kind {
            ExprKind::Ternary { condition, then, otherwise } => {
                let chosen = if self.is_true(condition)? { then.as_ref().unwrap_or(condition) } else { otherwise };
                return self.value(chosen);
            }
            ExprKind::Binary { op, left, right } => return self.binary(*op, left, right),
            ExprKind::Interpolated(parts) => {
                ExprKind::Interpolated(parts.iter().map(|part| self.operand(part)).collect::<Option<_>>()?)
            }
            ExprKind::Unary { op, operand } => ExprKind::Unary { op: *op, operand: self.operand(operand)?.into() },
            ExprKind::Cast { to, operand } => ExprKind::Cast { to: *to, operand: self.operand(operand)?.into() },
            ExprKind::Empty(operand) => ExprKind::Empty(self.operand(operand)?.into()),
            ExprKind::Index { base, index: Some(index) } => {
                ExprKind::Index { base: self.operand(base)?.into(), index: Some(self.operand(index)?.into()) }
            }
            ExprKind::Call { callee: Callee::Function(name), args } => {
                ExprKind::Call { callee: Callee::Function(*name), args: self.operands(args)? }
            }
            ExprKind::Call {
                callee: Callee::Static { class: ClassRef::Named(class), name: Member::Named(name) },
                args,
            } => {
                let callee = Callee::Static { class: ClassRef::Named(*class), name: Member::Named(*name) };
                ExprKind::Call { callee, args: self.operands(args)? }
            }
            _ => return self.constant(expression).map(Value::Data),
        };
        self.constant(&Expr { kind, line: expression.line }).map(Value::Data)
    }

    fn binary(&mut self, op: BinaryOp, left: &Expr, right: &Expr) -> Option<Value<Instance>> {
        if op == BinaryOp::Coalesce {
            return self.value(left).filter(|value| value.data() != Some(&Json::Null)).or_else(|| self.value(right));
        }
        let kind = ExprKind::Binary { op, left: self.operand(left)?.into(), right: self.operand(right)?.into() };
        self.constant(&Expr { kind, line: left.line }).map(Value::Data)
    }

    fn is_true(&mut self, condition: &Expr) -> Option<bool> {
        let Value::Data(data) = self.value(condition)? else { return Some(true) };
        let kind = ExprKind::Cast { to: Cast::Bool, operand: literal(&data, condition.line).into() };
        self.constant(&Expr { kind, line: condition.line })?.as_bool()
    }

    fn operand(&mut self, expression: &Expr) -> Option<Expr> {
        Some(literal(self.value(expression)?.data()?, expression.line))
    }

    fn operands(&mut self, args: &[Arg]) -> Option<Vec<Arg>> {
        args.iter()
            .map(|arg| Some(Arg { name: arg.name, value: self.operand(&arg.value)?, spread: arg.spread }))
            .collect()
    }
}

fn variable_of(target: &Expr) -> Option<Name> {
    match &target.kind {
        ExprKind::Variable(name) => Some(*name),
        ExprKind::Index { base, .. } => variable_of(base),
        _ => None,
    }
}

fn literal(value: &Json, line: u32) -> Expr {
    let item = |key: Option<&String>, value| ArrayItem {
        key: key.map(|key| Expr { kind: ExprKind::String(Name::from(key)), line }),
        value: literal(value, line),
        spread: false,
        doc: None,
    };
    let kind = match value {
        Json::Null => ExprKind::Null,
        Json::Bool(flag) => ExprKind::Bool(*flag),
        Json::Number(number) => {
            number.as_i64().map_or_else(|| ExprKind::Float(number.as_f64().unwrap_or_default()), ExprKind::Int)
        }
        Json::String(text) => ExprKind::String(Name::from(text)),
        Json::Array(items) => ExprKind::Array(items.iter().map(|value| item(None, value)).collect()),
        Json::Object(fields) => ExprKind::Array(fields.iter().map(|(key, value)| item(Some(key), value)).collect()),
    };
    Expr { kind, line }
}
