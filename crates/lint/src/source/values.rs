//! Constant arguments, defaults and results against the docblock's type.

use std::sync::Arc;

use oa_api::{Code, Diagnostic};
use oa_php::ast::{Arg, Callee, ClassRef, Expr, ExprKind, Function, Member, Stmt, StmtKind, walk};
use oa_php::{Doc, Location, Name, Type, TypedTag, short_name};
use rustc_hash::FxHashMap;

use super::constants::Constant;
use super::types::{NULL, Types, members};
use super::{Checker, at};

/// The class of each variable that holds the same object throughout a function.
type Objects = FxHashMap<Name, Name>;

impl Checker<'_> {
    /// Null is let pass where the native type allows it, as docblocks so often leave that to the native type.
    fn fault(&self, value: &Expr, documented: &Type, native: Option<&Type>, types: &Types) -> Option<String> {
        // Editors write `@param null $name` for an argument of which they know only the default.
        if *documented == Type::Null {
            return None;
        }
        let constant = Constant::of(value, self.class.map(|class| class.name), self.project)?;
        let is_excused = matches!(constant, Constant::Null) && native.is_some_and(|ty| types.kinds(ty) & NULL != 0);
        constant.fault(documented, types).filter(|_| !is_excused)
    }

    fn report(&mut self, message: String, location: Location, doc: &Doc, tag: &TypedTag) {
        let finding =
            Diagnostic::warning(Code::DocblockValue, message).at(location).related(at(doc, tag), "documented here");
        self.findings.push(finding.remedy("correct the value, or the tag's type"));
    }

    pub(super) fn default_value(&mut self, value: &Expr, doc: &Doc, tag: &TypedTag, name: Name) {
        // A named default of another type is a mark for "not set".
        let Some(ty) = tag.ty.as_ref().filter(|_| !matches!(value.kind, ExprKind::ClassConstant { .. })) else {
            return;
        };
        if let Some(fault) = self.fault(value, ty, None, &self.types(Some(doc))) {
            let message = format!("`${name}` defaults to {fault}, but `@{}` says `{ty}`", tag.tag);
            self.report(message, Location { line: value.line, ..doc.location }, doc, tag);
        }
    }

    pub(super) fn returned_values(&mut self, function: &Function, doc: &Doc, tag: &TypedTag) {
        let (Some(ty), Some(body)) = (&tag.ty, function.body.as_ref().filter(|body| !body.is_generator())) else {
            return;
        };
        let types = self.types(Some(doc));
        walk::statements(body.statements(), &mut |statement| {
            let StmtKind::Return(Some(value)) = &statement.kind else { return };
            for value in walk::branches(value) {
                if let Some(fault) = self.fault(value, ty, function.return_type.as_ref(), &types) {
                    let message =
                        format!("`{}()` returns {fault}, but `@{}` says `{ty}`", short_name(&function.name), tag.tag);
                    self.report(message, Location { line: value.line, ..doc.location }, doc, tag);
                }
            }
        });
    }

    pub(super) fn calls(&mut self, statements: &[Stmt], function: Option<&Function>, file: Name) {
        let objects = objects_of(statements, function);
        walk::expressions(statements, &mut |expression| {
            let (target, args) = match &expression.kind {
                ExprKind::Call { callee, args } => (self.target(callee, &objects), args),
                ExprKind::New { class, args } => {
                    (self.named(class).and_then(|class| self.method(class, "__construct".into())), args)
                }
                // A closure has variables of its own, and perhaps another `$this`.
                ExprKind::Closure(closure) => {
                    return closure.body.iter().for_each(|body| self.calls(body.statements(), Some(closure), file));
                }
                _ => return,
            };
            target.into_iter().for_each(|(called, owner)| self.arguments(&called, owner, args, file));
        });
    }

    fn arguments(&mut self, called: &Function, owner: Option<Name>, args: &[Arg], file: Name) {
        let is_own = !called.location.is_stub() && !called.location.file.starts_with("vendor/");
        let Some(doc) = called.doc.as_deref().filter(|_| is_own) else { return };
        let owner = owner.and_then(|owner| self.project.class(owner));
        let types = Types::new(self.project, owner.as_ref().map(|class| &*class.decl), Some(doc));
        for (position, arg) in args.iter().take_while(|arg| !arg.spread).enumerate() {
            let param = match arg.name {
                Some(name) => called.params.iter().find(|param| param.name == name),
                None => called.params.get(position),
            };
            let Some(param) = param.filter(|param| !param.variadic) else { continue };
            let Some((tag, ty)) = doc.param(param.name).and_then(|tag| Some((tag, tag.ty.as_ref()?))) else { continue };
            let is_null = |value: &Expr| matches!(value.kind, ExprKind::Null);
            // A tag that the declaration contradicts is reported once, there.
            let is_stale = param.native_type.as_ref().is_some_and(|native| types.ruled_out(ty, native) == Some(ty));
            if is_stale || (is_null(&arg.value) && param.default.as_deref().is_some_and(is_null)) {
                continue;
            }
            if let Some(fault) = self.fault(&arg.value, ty, param.native_type.as_ref(), &types) {
                let (name, function) = (param.name, short_name(&called.name));
                let message = format!("`${name}` of `{function}()` is given {fault}, but `@{}` says `{ty}`", tag.tag);
                self.report(message, Location { file, line: arg.value.line }, doc, tag);
            }
        }
    }

    fn target(&self, callee: &Callee, objects: &Objects) -> Option<(Arc<Function>, Option<Name>)> {
        match callee {
            Callee::Function(name) => {
                let function = self.project.function(name.name).or_else(|| self.project.function(name.fallback?))?;
                Some((function, None))
            }
            Callee::Static { class, name: Member::Named(name) } => self.method(self.named(class)?, *name),
            Callee::Method { object, name: Member::Named(name), .. } => {
                self.method(self.class_of(object, objects)?, *name)
            }
            _ => None,
        }
    }

    /// With the class whose docblock declares its templates.
    fn method(&self, class: Name, name: Name) -> Option<(Arc<Function>, Option<Name>)> {
        let class = self.project.class(class)?;
        class.method(name).map(|method| (method.function.clone(), Some(method.owner)))
    }

    fn named(&self, class: &ClassRef) -> Option<Name> {
        match class {
            ClassRef::Named(name) => Some(*name),
            ClassRef::SelfClass | ClassRef::Static => Some(self.class?.name),
            ClassRef::Parent => self.class?.parent,
            _ => None,
        }
    }

    fn class_of(&self, object: &Expr, objects: &Objects) -> Option<Name> {
        match &object.kind {
            ExprKind::This => Some(self.class?.name),
            ExprKind::Variable(name) => objects.get(name).copied(),
            ExprKind::New { class, .. } => self.named(class),
            ExprKind::Property { object, name: Member::Named(name), .. } => {
                let owner = self.project.class(self.class_of(object, objects)?)?;
                only_class(owner.property(*name)?.decl.native_type.as_ref()?)
            }
            _ => None,
        }
    }
}

fn only_class(ty: &Type) -> Option<Name> {
    let others: Vec<&Type> = members(ty).into_iter().filter(|member| **member != Type::Null).collect();
    match others[..] {
        [Type::Named { resolved, .. }] => Some(*resolved),
        _ => None,
    }
}

/// Typed arguments that are never assigned, and variables whose every assignment is a `new` of one class.
fn objects_of(statements: &[Stmt], function: Option<&Function>) -> Objects {
    let params = function.iter().flat_map(|function| &function.params);
    let mut classes: FxHashMap<Name, Option<Name>> = params
        .map(|param| (param.name, param.native_type.as_ref().filter(|_| !param.variadic).and_then(only_class)))
        .collect();
    let mut assign = |target: &Expr, class: Option<Name>| {
        walk::expression(target, &mut |part| {
            if let ExprKind::Variable(name) = part.kind {
                let class = class.filter(|_| std::ptr::eq(part, target));
                classes.entry(name).and_modify(|known| *known = known.filter(|_| *known == class)).or_insert(class);
            }
        });
    };
    walk::statements(statements, &mut |statement| {
        if let StmtKind::Foreach { key, value, .. } = &statement.kind {
            key.iter().chain([value]).for_each(|target| assign(target, None));
        }
    });
    walk::expressions(statements, &mut |expression| match &expression.kind {
        ExprKind::Assign { target, value, .. } | ExprKind::CompoundAssign { target, value, .. }
            if matches!(target.kind, ExprKind::Variable(_) | ExprKind::Array(_)) =>
        {
            let class =
                if let ExprKind::New { class: ClassRef::Named(class), .. } = value.kind { Some(class) } else { None };
            assign(target, class);
        }
        _ => {}
    });
    classes.into_iter().filter_map(|(name, class)| Some((name, class?))).collect()
}
