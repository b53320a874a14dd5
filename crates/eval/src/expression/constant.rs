//! Constants, enum cases, and what a class reference names.

use oa_php::ast::{ClassRef, Expr, ExprKind, GlobalName, Member};
use oa_php::{Location, Name};

use crate::frame::{Frame, Scope};
use crate::{Machine, Unknown, Value};

impl Machine<'_> {
    /// A class's name, or an object of it.
    pub(crate) fn class_of(&mut self, class: &ClassRef) -> Value {
        let name = match class {
            ClassRef::Named(name) => Some(*name),
            ClassRef::SelfClass => self.frame.scope.class,
            ClassRef::Static => self.frame.scope.called,
            ClassRef::Parent => self.frame.scope.class.and_then(|class| self.class(class)?.decl.parent),
            ClassRef::Dynamic(expr) => return self.eval(expr),
            ClassRef::Anonymous(class) => {
                let info = self.project().link(class);
                self.declare_class(info.name, info.clone());
                Some(info.name)
            }
        };
        name.map_or_else(|| self.unknown("there is no class here", Name::default()), Value::from)
    }

    pub(crate) fn on_class_member(
        &mut self,
        class: &ClassRef,
        member: &Member,
        mut work: impl FnMut(&mut Self, Name, Name) -> Value,
    ) -> Value {
        let (classes, names) = (self.class_of(class), self.member_names(member));
        classes.map_members(|class| {
            names.map_members(|name| match (class.class().or(class.as_name()), name.as_name()) {
                (Some(class), Some(name)) => work(self, class, name),
                _ => self.unknown_from(class, "the class or its member is computed at run time", Name::default()),
            })
        })
    }

    pub(super) fn global_constant(&mut self, name: GlobalName) -> Value {
        // The global one comes first: it is nearly always meant, and a miss costs a search of the project.
        let found = name.fallback.and_then(|global| self.constant(global)).or_else(|| self.constant(name.name));
        found.unwrap_or_else(|| self.unknown("the constant `{}` is not defined", name.fallback.unwrap_or(name.name)))
    }

    pub fn constant(&mut self, name: Name) -> Option<Value> {
        if let Some(value) = self.declared.constants.get(&name) {
            return Some(value.clone());
        }
        let (file, index) = self.project().constant(name)?;
        Some(self.constant_expression(&file.constants[index].value, None, file.path))
    }

    pub fn class_constant(&mut self, class: Name, name: Name) -> Value {
        let Some(info) = self.class(class) else { return self.missing_class(class) };
        if info.decl.cases.iter().any(|case| case.name == name) {
            return Value::Enum(info.name, Some(name));
        }
        match info.constant(name) {
            Some((constant, owner)) => self.constant_expression(&constant.value, Some(owner), constant.location.file),
            None => self.unknown("the constant `{}` is not defined", Name::from(&format!("{class}::{name}"))),
        }
    }

    pub(crate) fn missing_class(&self, class: Name) -> Value {
        self.unknown(Unknown::MISSING_CLASS, class)
    }

    /// Each case of an enum, or the one that the value is.
    pub fn cases(&mut self, class: Name, case: Option<Name>) -> Vec<Value> {
        let cases =
            self.class(class).map_or_else(Vec::new, |info| info.decl.cases.iter().map(|case| case.name).collect());
        let chosen = cases.into_iter().filter(|name| case.is_none_or(|case| case == *name));
        chosen.map(|name| Value::Enum(class, Some(name))).collect()
    }

    /// `->value` of a case. For an enum that has no backing, its name.
    pub fn backing_value(&mut self, class: Name, case: Name) -> Value {
        let Some(info) = self.class(class) else { return self.missing_class(class) };
        match info.decl.cases.iter().find(|known| known.name == case).and_then(|case| case.value.as_ref()) {
            Some(value) => self.constant_expression(value, Some(class), info.decl.location.file),
            None => case.into(),
        }
    }

    /// Evaluates a constant's value, a default or an attribute's argument. `class` is what `self` means.
    pub fn constant_expression(&mut self, expr: &Expr, class: Option<Name>, file: Name) -> Value {
        match &expr.kind {
            ExprKind::Null => return Value::Null,
            ExprKind::Bool(value) => return (*value).into(),
            ExprKind::String(text) => return (*text).into(),
            _ => {}
        }
        let key = (std::ptr::from_ref(expr).addr(), class);
        if let Some(value) = self.runtime.constants.get(&key, self.project()) {
            return value;
        }
        // Whether another thread got here first must not show, so this work is not counted.
        let is_nested = std::mem::replace(&mut self.is_in_constant, true);
        let ((value, reads), steps) =
            self.uncounted(|machine| machine.traced(|machine| machine.temporary_expression(expr, class, file)));
        self.is_in_constant = is_nested;
        if value.is_constant() {
            self.runtime.constants.insert(key, &value, reads);
        } else if is_nested {
            self.spend(steps + u64::from(value.weight()) / 16);
        } else {
            // A large table with one unknown in it is evaluated at each use, and must not use up the budget.
            self.spend(steps.min(1000 + steps / 8));
        }
        value
    }

    /// The same for an expression that does not live as long as the project, and so must not be remembered.
    pub fn temporary_expression(&mut self, expr: &Expr, class: Option<Name>, file: Name) -> Value {
        let path = std::mem::replace(&mut self.state.is_live, true);
        let location = Location { file, line: expr.line };
        let scope = Scope { this: None, class, called: class };
        let frame = Frame { scope, location, is_stub: location.is_stub(), ..Frame::default() };
        self.push_frame(Box::new(frame));
        let value = self.guarded((std::ptr::from_ref(expr).addr(), Name::default()), |machine| machine.eval(expr));
        self.pop_frame();
        self.state.is_live &= path;
        value.unwrap_or_else(|| self.unknown("the constant is defined by itself", Name::default()))
    }
}
