//! What the names in a type mean: `self`, `@template` parameters and type aliases.

use oa_php::{Alias, ClassInfo, Name, Template, Type};

use super::element_type;
use crate::frame::Scope;
use crate::{Machine, ObjectRef, Value, limits};

/// What one use of a type alias counts as. Aliases that use one another can multiply.
const ALIAS_STEPS: u64 = 20;

/// Where a type was written.
#[derive(Clone, Debug, Default)]
pub struct TypeScope {
    scope: Scope,
    /// What the `@template` parameters of a function stand for.
    bindings: Vec<(Name, Value)>,
}

impl TypeScope {
    pub fn of_class(class: Option<Name>) -> Self {
        Scope { this: None, class, called: class }.into()
    }

    /// For a member that `owner` declares.
    pub fn of_object(object: ObjectRef, owner: Name) -> Self {
        Scope { this: Some(object.into()), class: Some(owner), called: Some(object.class) }.into()
    }

    pub(crate) fn declared_in(mut self, owner: Option<Name>) -> Self {
        self.scope.class = owner;
        self
    }

    pub fn class(&self) -> Option<Name> {
        self.scope.class
    }

    pub(crate) fn called(&self) -> Option<Name> {
        self.scope.called
    }

    pub(crate) fn this(&self) -> Option<&Value> {
        self.scope.this.as_ref()
    }
}

impl From<Scope> for TypeScope {
    fn from(scope: Scope) -> Self {
        Self { scope, bindings: Vec::new() }
    }
}

fn templates_of(class: &ClassInfo) -> &[Template] {
    class.decl.doc.as_ref().filter(|doc| doc.may_have_tag("template")).map_or(&[], |doc| doc.templates())
}

impl Machine<'_> {
    /// That of the current function, whose arguments say what its `@template` parameters are.
    pub(crate) fn type_scope(&mut self) -> TypeScope {
        let mut scope = TypeScope::from(self.frame.scope.clone());
        let Some(function) = self.frame.function.clone() else { return scope };
        let Some(doc) = function.doc.as_ref().filter(|doc| doc.may_have_tag("template")) else { return scope };
        for template in doc.templates() {
            let bound = function.params.iter().enumerate().find_map(|(index, param)| {
                let argument = self.frame.args.given(index)?.clone();
                let ty = doc.param(param.name)?.ty.as_ref()?;
                ty.members().iter().find_map(|ty| self.bound_by(template.name, ty, &argument))
            });
            let value = bound.unwrap_or_else(|| self.unbound(template, &scope));
            scope.bindings.push((template.name, value));
        }
        scope
    }

    fn bound_by(&mut self, template: Name, ty: &Type, argument: &Value) -> Option<Value> {
        let is_template = |ty: &Type| matches!(ty, Type::Named { written, .. } if *written == template);
        match ty {
            _ if is_template(ty) => Some(argument.clone()),
            Type::ClassString(Some(inner)) if is_template(inner) => Some(self.assume(argument.as_name()?, Vec::new())),
            Type::Named { arguments, .. } if arguments.last().is_some_and(is_template) => {
                Some(self.elements(argument).any_value())
            }
            _ if element_type(ty).is_some_and(is_template) => Some(self.elements(argument).any_value()),
            _ => None,
        }
        .filter(|value| !value.is_never())
    }

    fn unbound(&mut self, template: &Template, scope: &TypeScope) -> Value {
        let bound = template
            .bound
            .as_ref()
            .and_then(|bound| self.guarded((2, template.name), |machine| machine.instantiate(bound, scope)));
        bound.unwrap_or_else(|| self.unknown("it is not known what `{}` stands for", template.name))
    }

    /// The value of a name that is a template parameter or an alias, not a class.
    pub(super) fn named_alias(&mut self, written: Name, scope: &TypeScope) -> Option<Value> {
        if let Some((_, value)) = scope.bindings.iter().find(|(name, _)| *name == written) {
            return Some(value.clone());
        }
        let owner = self.class(scope.class()?)?;
        if let Some(value) = self.alias_in(&owner, written) {
            return Some(value);
        }
        let traits: Vec<_> = owner.traits().iter().filter_map(|name| self.class(*name)).collect();
        let (declaring, index) = [&owner].into_iter().chain(&traits).find_map(|class| {
            Some((class, templates_of(class).iter().position(|template| template.name == written)?))
        })?;
        let own = scope.this().and_then(Value::as_object).and_then(|this| self.heap().get(this));
        let own = own.map_or_else(Vec::new, |object| object.arguments.clone());
        let arguments = self.arguments_for(scope.called().unwrap_or(owner.name), own, declaring.name);
        let templates = templates_of(declaring);
        Some(argument_at(&arguments, templates, index).unwrap_or_else(|| self.unbound(&templates[index], scope)))
    }

    fn alias_in(&mut self, class: &ClassInfo, written: Name) -> Option<Value> {
        let doc = class.decl.doc.as_ref().filter(|doc| doc.may_have_tag("-type"))?;
        let (_, alias) = doc.aliases().iter().find(|(name, _)| *name == written)?;
        if !self.spend(ALIAS_STEPS) || self.underway.len() > limits::CALL_DEPTH {
            return Some(self.reach_limit("type aliases"));
        }
        let value = self.guarded((std::ptr::from_ref(alias).addr(), written), |machine| match alias {
            Alias::Local(ty) => Some(machine.instantiate(ty, &TypeScope::of_class(Some(class.name)))),
            Alias::Imported { class, name } => machine.class(*class).and_then(|class| machine.alias_in(&class, *name)),
        });
        Some(value.flatten().unwrap_or_else(|| self.unknown("the alias `{}` is recursive or not defined", written)))
    }

    /// Follows `@extends` and the like from a class with these arguments up to `target`.
    fn arguments_for(&mut self, class: Name, arguments: Vec<Value>, target: Name) -> Vec<Value> {
        let Some(info) = self.class(class).filter(|info| info.name != target) else { return arguments };
        let templates = templates_of(&info);
        let bindings = (0..templates.len())
            .filter_map(|index| Some((templates[index].name, argument_at(&arguments, templates, index)?)));
        let scope = TypeScope { scope: Scope::default(), bindings: bindings.collect() };
        for inherited in info.decl.doc.iter().flat_map(|doc| doc.inherits()) {
            let Type::Named { resolved, arguments, .. } = inherited else { continue };
            let is_above = *resolved != info.name && (info.is_a(*resolved) || info.uses_trait(*resolved));
            if is_above && self.class(*resolved).is_some_and(|base| base.is_a(target) || base.uses_trait(target)) {
                let arguments = arguments.iter().map(|argument| self.instantiate(argument, &scope)).collect();
                return self.arguments_for(*resolved, arguments, target);
            }
        }
        let passed_on = if templates.is_empty() { arguments } else { Vec::new() };
        info.parent.as_ref().map_or_else(Vec::new, |parent| self.arguments_for(parent.name, passed_on, target))
    }
}

/// `Collection<User>` leaves out the key, so a lone argument for two parameters is the second.
fn argument_at(arguments: &[Value], templates: &[Template], index: usize) -> Option<Value> {
    let skipped = usize::from(arguments.len() == 1 && templates.len() == 2);
    arguments.get(index.checked_sub(skipped)?).cloned()
}
