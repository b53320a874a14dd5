//! Expressions.

mod assign;
mod condition;
mod constant;
mod element;
mod include;
mod narrow;
mod operator;
mod property;
mod reference;
mod variable;

use std::sync::Arc;

pub(crate) use narrow::Fact;
use oa_php::ast::{ArrayItem, BinaryOp, Callee, Expr, ExprKind, Member, UnaryOp};
use oa_php::{Location, Name};
pub(crate) use reference::Place;
pub(crate) use variable::UNDEFINED;

use crate::{Array, Entry, Keys, Machine, ROOT, Value, name};

impl Machine<'_> {
    /// Gives `Never` where the path has ended.
    pub(crate) fn eval(&mut self, expr: &Expr) -> Value {
        self.budget.spent += 1;
        match &expr.kind {
            _ if !self.is_live() => Value::Never,
            ExprKind::Null => Value::Null,
            ExprKind::Bool(value) => (*value).into(),
            ExprKind::Int(value) => (*value).into(),
            ExprKind::Float(value) => (*value).into(),
            ExprKind::String(text) => (*text).into(),
            ExprKind::Variable(name) => self.variable(*name, false),
            ExprKind::This => self.this(),
            _ if self.budget.is_gone() => self.reach_limit("steps"),
            _ => {
                let value = self.nested(|machine| machine.compound(expr));
                if self.is_live() { value } else { Value::Never }
            }
        }
    }

    /// As `isset` and `??` do: what is missing is null.
    pub(crate) fn eval_quietly(&mut self, expr: &Expr) -> Value {
        match &expr.kind {
            _ if !self.is_live() => Value::Never,
            ExprKind::Variable(name) => self.variable(*name, true),
            ExprKind::Index { .. } | ExprKind::Property { .. } => self.nested(|machine| machine.access(expr, true)),
            _ => self.eval(expr),
        }
    }

    pub(crate) fn discard(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Call { callee: Callee::Function(function), args }
                if function.fallback.unwrap_or(function.name) == "assert" && !args.is_empty() =>
            {
                // Production does not run it, so the path goes on even where it would fail.
                let failed = self.test(&args[0].value);
                if !self.is_live() {
                    self.state = failed;
                }
            }
            ExprKind::Call { callee, args } if self.is_live() && self.spend(1) => {
                self.nested(|machine| machine.call_expression(callee, args, true));
            }
            _ => drop(self.eval(expr)),
        }
    }

    fn compound(&mut self, expr: &Expr) -> Value {
        match &expr.kind {
            ExprKind::Call { callee, args } => {
                self.frame.location.line = expr.line;
                let value = self.call_expression(callee, args, false);
                self.apply_facts(expr, value)
            }
            ExprKind::Property { .. } | ExprKind::Index { .. } => self.access(expr, false),
            ExprKind::Array(items) => self.array_literal(items),
            ExprKind::Assign { target, value, by_ref: true } => self.assign_reference(target, value),
            ExprKind::Assign { target, value, .. } => {
                let value = self.eval(value);
                self.assign(target, value.clone());
                value
            }
            ExprKind::Binary { op: BinaryOp::Coalesce, left, right } => self.coalesce(left, right, false),
            ExprKind::Binary { op: BinaryOp::And | BinaryOp::Or, .. } | ExprKind::Isset(_) => {
                self.condition_value(expr)
            }
            ExprKind::Binary { op, left, right } => {
                let (left, right) = (self.eval(left), self.eval(right));
                self.binary(*op, &left, &right)
            }
            ExprKind::Unary { op: UnaryOp::Not, operand } => {
                Value::Bool(self.eval(operand).truth().map(|truth| !truth))
            }
            ExprKind::Empty(operand) => Value::Bool(self.eval_quietly(operand).truth().map(|truth| !truth)),
            ExprKind::Ternary { condition, then, otherwise } => self.ternary(condition, then.as_deref(), otherwise),
            ExprKind::Match { subject, arms } => self.match_expression(subject, arms),
            ExprKind::New { class, args } => self.new_expression(class, args, expr.line),
            ExprKind::Closure(function) => self.closure(function),
            ExprKind::ClassName(class) => {
                self.class_of(class).map_members(|class| class.class().map_or(class.clone(), Value::from))
            }
            _ => self.rare(expr),
        }
    }

    /// Kept out of [`Self::compound`], whose frame is on the stack once for each level of nesting.
    #[inline(never)]
    fn rare(&mut self, expr: &Expr) -> Value {
        match &expr.kind {
            ExprKind::Interpolated(parts) => {
                let parts: Vec<_> = parts.iter().map(|part| self.eval(part)).collect();
                self.concat(&parts)
            }
            ExprKind::Constant(name) => self.global_constant(*name),
            ExprKind::ClassConstant { class, name } => {
                self.on_class_member(class, name, |machine, class, name| machine.class_constant(class, name))
            }
            ExprKind::StaticProperty { class, name } => {
                self.on_class_member(class, name, |machine, class, name| machine.static_property(class, name))
            }
            ExprKind::CompoundAssign { op: BinaryOp::Coalesce, target, value } => self.coalesce(target, value, true),
            ExprKind::CompoundAssign { op, target, value } => {
                let (right, left) = (self.eval(value), self.eval(target));
                let result = self.binary(*op, &left, &right);
                self.assign(target, result.clone());
                result
            }
            ExprKind::Increment { target, by, prefix } => {
                let old = self.eval(target);
                let new = self.increment(&old, *by);
                self.assign(target, new.clone());
                if *prefix { new } else { old }
            }
            ExprKind::Unary { op, operand } => {
                let operand = self.eval(operand);
                self.unary(*op, &operand)
            }
            ExprKind::Cast { to, operand } => {
                let operand = self.eval(operand);
                self.cast(&operand, *to)
            }
            ExprKind::InstanceOf { .. } => self.condition_value(expr),
            ExprKind::CallableRef(callee) => self.callable_reference(callee),
            ExprKind::Clone(operand) => self.eval(operand).map_members(|member| self.clone_object(member)),
            ExprKind::Throw(exception) => {
                let exception = self.eval(exception);
                self.frame.location.line = expr.line;
                self.throw(&exception);
                Value::Never
            }
            ExprKind::Exit(value) => {
                let value = value.as_ref().map_or(Value::Null, |value| self.eval(value));
                self.exit(value);
                Value::Never
            }
            ExprKind::Print(value) => {
                let value = self.eval(value);
                self.emit(name!("echo"), vec![value]);
                1.into()
            }
            ExprKind::Include { path, once } => self.eval(path).map_members(|path| self.include(path, *once)),
            ExprKind::CurrentFile => self.string(&format!("{ROOT}/{}", self.frame.location.file)),
            ExprKind::CurrentDir => match self.frame.location.file.rsplit_once('/') {
                Some((folder, _)) => self.string(&format!("{ROOT}/{folder}")),
                None => ROOT.into(),
            },
            ExprKind::DynamicVariable(name) => match self.eval(name).as_name() {
                Some(name) => self.variable(name, false),
                None => self.unknown("the variable's name is computed at run time", Name::default()),
            },
            ExprKind::Yield { key, value } => {
                let key = key.as_ref().map(|key| self.eval(key));
                let value = value.as_ref().map_or(Value::Null, |value| self.eval(value));
                self.add_to_yielded(|yielded| store(yielded, key.as_ref(), Entry::new(value.clone())))
            }
            ExprKind::YieldFrom(source) => {
                let source = self.eval(source);
                let elements = self.elements(&source);
                self.add_to_yielded(|yielded| yielded.append(&elements))
            }
            _ => self.unknown("this code cannot be read", Name::default()),
        }
    }

    /// A generator stands for the array of what it yields, which is kept like a variable.
    fn add_to_yielded(&mut self, add: impl Fn(&mut Array)) -> Value {
        let yielded = self.yielded().map_members(|member| {
            let mut array = member.as_array().cloned().unwrap_or_default();
            add(&mut array);
            array.into()
        });
        self.set_variable(name!("yield "), yielded);
        Value::Null
    }

    pub(crate) fn yielded(&mut self) -> Value {
        self.variable(name!("yield "), true).map_members(|member| match member {
            Value::Null => Value::empty_array(),
            other => other.clone(),
        })
    }

    fn access(&mut self, expr: &Expr, is_quiet: bool) -> Value {
        let base =
            |machine: &mut Self, base: &Expr| if is_quiet { machine.eval_quietly(base) } else { machine.eval(base) };
        let value = match &expr.kind {
            ExprKind::Index { base: container, index: Some(index) } => {
                let (container, key) = (base(self, container), self.eval(index));
                self.element(&container, &key, is_quiet)
            }
            ExprKind::Property { object, name, nullsafe } => {
                let (receiver, names) = (base(self, object), self.member_names(name));
                self.frame.location.line = expr.line;
                let keeps_null = is_quiet || *nullsafe || short_circuits(object);
                names.map_members(|name| match name.as_name() {
                    Some(name) => self.read_property(&receiver, name, keeps_null, is_quiet),
                    None => self.unknown_from(name, "the property's name is computed at run time", Name::default()),
                })
            }
            _ => Value::Null,
        };
        self.apply_facts(expr, value)
    }

    pub(crate) fn member_names(&mut self, member: &Member) -> Value {
        match member {
            Member::Named(name) => (*name).into(),
            Member::Dynamic(expr) => self.eval(expr),
        }
    }

    fn array_literal(&mut self, items: &[ArrayItem]) -> Value {
        let mut array = Array::with_capacity(items.len());
        for item in items {
            let key = item.key.as_ref().map(|key| self.eval(key));
            let value = self.eval(&item.value);
            if item.spread {
                array.append(&self.elements(&value));
            } else if self.frame.is_stub {
                store(&mut array, key.as_ref(), Entry::new(value));
            } else {
                let value = self.conform_item(value, item.doc.as_ref().filter(|_| !is_spelt_out(&item.value)));
                let origin = Some(Location { line: item.value.line, ..self.frame.location });
                store(&mut array, key.as_ref(), Entry { value, doc: item.doc.clone(), origin, ..Entry::default() });
            }
        }
        Value::Array(Arc::new(array))
    }
}

/// Whether a `?->` earlier in the chain can make all of it null.
pub(crate) fn short_circuits(mut expr: &Expr) -> bool {
    loop {
        let (object, nullsafe) = match &expr.kind {
            ExprKind::Property { object, nullsafe, .. } => (object, *nullsafe),
            ExprKind::Call { callee: oa_php::ast::Callee::Method { object, nullsafe, .. }, .. } => (object, *nullsafe),
            ExprKind::Index { base, .. } => (base, false),
            _ => return false,
        };
        if nullsafe {
            return true;
        }
        expr = object;
    }
}

/// Stores under a key that may be a constant, one of several, or not known. With none, it appends.
pub(crate) fn store(array: &mut Array, key: Option<&Value>, entry: Entry) {
    let Some(key) = key else { return array.push_entry(entry) };
    if let Some(key) = key.to_key() {
        array.insert(key, entry);
    } else if key.members().iter().all(|member| member.to_key().is_some()) {
        let keys = key.members().iter().filter_map(Value::to_key);
        keys.for_each(|key| array.insert(key, entry.clone().optional_if(true)));
    } else {
        let keys = array.rest().map_or(Keys::of(key), |rest| rest.keys);
        array.add_rest(keys, entry.value);
    }
}

/// Text or a list that the source spells out. A `@var` above it may be about what it stands for, as above a validation
/// rule, so the value stays, and whoever reads the entry applies its comment.
fn is_spelt_out(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::String(_) | ExprKind::Interpolated(_) | ExprKind::Binary { op: BinaryOp::Concat, .. } => true,
        ExprKind::Array(items) => !items.is_empty() && items.iter().all(|item| item.key.is_none()),
        _ => false,
    }
}
