//! A project's own subclass of a tool's attribute. Its constructor moves whole attributes about, which the evaluator
//! has no classes for, so it is followed here, and each calculation in it is handed to the evaluator.

use std::ops::ControlFlow;

use oa_api::Json;
use oa_php::ast::{Arg, ArrayItem, BinaryOp, Callee, Cast, ClassRef, Expr, ExprKind, Member, Stmt, StmtKind};
use oa_php::{MethodInfo, Name};

use super::{Frame, Instance, Reader, Value, tool_class};

const MAX_SUBCLASS_DEPTH: usize = 8;
/// How many of the project's own attribute classes one attribute may build.
const MAX_EXPANSIONS: usize = 1000;

/// Whether a body has come to its result, which may be unknown. A constructor's result is what it hands to its parent.
type Flow = ControlFlow<Option<Value<Instance>>>;

impl Reader<'_> {
    /// Follows a subclass's constructor to the arguments that it hands to its parent.
    pub(super) fn expand(&mut self, instance: Instance, object: Name, base: Name) -> Instance {
        let project = self.context.project;
        let constructor = project.class(instance.class).and_then(|class| class.method("__construct".into()).cloned());
        let is_subclasses = |owner: Name| tool_class(owner, self.context) != Some(owner);
        let Some(constructor) = constructor.filter(|method| !self.is_docblock && is_subclasses(method.owner)) else {
            return Instance { class: base, ..instance };
        };
        let location = instance.location;
        match self.enter(&constructor, object, instance) {
            Some(Value::Object(expanded)) => Instance { location, ..*expanded },
            _ => Instance { class: base, arguments: Vec::new(), location },
        }
    }

    /// The result of a method for the arguments of `call`.
    fn enter(&mut self, method: &MethodInfo, object: Name, call: Instance) -> Option<Value<Instance>> {
        self.expansions += 1;
        if self.frame.depth >= MAX_SUBCLASS_DEPTH || self.expansions > MAX_EXPANSIONS {
            return None;
        }
        let function = &method.function;
        let signature: Vec<&str> = function.params.iter().map(|param| param.name.as_str()).collect();
        let frame = Frame {
            class: Some(method.owner),
            object: Some(object),
            file: function.location.file,
            variables: call.bind(&signature.join(" ")).values,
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
        let result = function.body.as_ref().and_then(|body| self.run_all(body.statements()).break_value()?);
        self.frame = outer;
        result
    }

    fn run_all(&mut self, statements: &[Stmt]) -> Flow {
        statements.iter().try_for_each(|statement| match &statement.kind {
            StmtKind::Expr(expression) => self.run(expression),
            StmtKind::Return(result) => Flow::Break(result.as_ref().and_then(|result| self.value(result))),
            StmtKind::If { branches, otherwise } => {
                for (condition, body) in branches {
                    match self.is_true(condition) {
                        Some(true) => return self.run_all(body),
                        Some(false) => {}
                        None => return self.pass_over(std::slice::from_ref(statement)),
                    }
                }
                self.run_all(otherwise)
            }
            _ => self.pass_over(std::slice::from_ref(statement)),
        })
    }

    fn run(&mut self, expression: &Expr) -> Flow {
        let (target, value) = match &expression.kind {
            ExprKind::Call { callee: Callee::Static { class: ClassRef::Parent, name: Member::Named(name) }, args }
                if name.eq_ignore_ascii_case("__construct") =>
            {
                let classes = self.class_meant(&ClassRef::Parent).zip(self.frame.object);
                let built = classes.map(|(parent, object)| self.instance(parent, object, args, expression.line));
                return Flow::Break(built.map(|instance| Value::Object(instance.into())));
            }
            ExprKind::Assign { target, value, .. } => (target, self.assigned(target, value)),
            ExprKind::CompoundAssign { op, target, value } if matches!(target.kind, ExprKind::Variable(_)) => {
                (target, self.binary(*op, target, value))
            }
            ExprKind::CompoundAssign { target, .. } => (target, None),
            _ => return Flow::Continue(()),
        };
        match (variable_of(target), value) {
            (Some(name), Some(value)) => drop(self.frame.variables.insert(name.to_string(), value)),
            (Some(name), None) => drop(self.frame.variables.shift_remove(name.as_str())),
            (None, _) => {}
        }
        Flow::Continue(())
    }

    fn class_meant(&self, class: &ClassRef) -> Option<Name> {
        match class {
            ClassRef::SelfClass => self.frame.class,
            ClassRef::Static => self.frame.object,
            ClassRef::Parent => self.context.project.class(self.frame.class?)?.decl.parent,
            _ => None,
        }
    }

    /// The method that a call on `$this`, `self`, `static` or `parent` runs.
    fn own_method(&self, callee: &Callee) -> Option<MethodInfo> {
        let (class, name) = match callee {
            Callee::Method { object, name: Member::Named(name), .. } if matches!(object.kind, ExprKind::This) => {
                (self.frame.object?, name)
            }
            Callee::Static { class, name: Member::Named(name) } => (self.class_meant(class)?, name),
            _ => return None,
        };
        self.context.project.class(class)?.method(*name).cloned()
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

    /// For statements of which it is not known which run. What they may assign or return is unknown.
    fn pass_over(&mut self, statements: &[Stmt]) -> Flow {
        statements.iter().try_for_each(|statement| match &statement.kind {
            StmtKind::Expr(Expr {
                kind: ExprKind::Assign { target, .. } | ExprKind::CompoundAssign { target, .. },
                ..
            }) => {
                if let Some(name) = variable_of(target) {
                    self.frame.variables.shift_remove(name.as_str());
                }
                Flow::Continue(())
            }
            StmtKind::Return(Some(_)) => Flow::Break(None),
            StmtKind::If { branches, otherwise } => {
                branches.iter().map(|(_, body)| body).chain([otherwise]).try_for_each(|body| self.pass_over(body))
            }
            StmtKind::Switch { cases, .. } => cases.iter().try_for_each(|(_, body)| self.pass_over(body)),
            StmtKind::Foreach { body, .. }
            | StmtKind::Loop { body, .. }
            | StmtKind::Try { body, .. }
            | StmtKind::Block(body) => self.pass_over(body),
            _ => Flow::Continue(()),
        })
    }

    /// The value of an expression whose operands may be variables.
    pub(super) fn computed(&mut self, expression: &Expr) -> Option<Value<Instance>> {
        if let ExprKind::Call { callee, args } = &expression.kind
            && let Some((method, object)) = self.own_method(callee).zip(self.frame.object)
        {
            let arguments = args.iter().map(|arg| (arg.name, self.value(&arg.value))).collect();
            let call = Instance { class: object, arguments, location: method.function.location };
            return self.enter(&method, object, call).or_else(|| self.constant(expression).map(Value::Data));
        }
        let kind = match &expression.kind {
            ExprKind::ClassConstant { class: ClassRef::Static, name: Member::Named(name) } => {
                ExprKind::ClassConstant { class: ClassRef::Named(self.frame.object?), name: Member::Named(*name) }
            }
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
