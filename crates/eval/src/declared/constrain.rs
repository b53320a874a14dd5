//! Holding a value to a declared type. What evaluation found wins; a declaration fills what it left open.

use std::sync::Arc;

use oa_php::ast::Cast;
use oa_php::{Doc, Type};

use super::{class_named, element_type};
use crate::{Array, Entry, Key, Keys, Kind, Machine, TypeScope, Usage, Value, name};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Trust {
    /// A native type: PHP converts or rejects what does not fit.
    Enforced,
    /// An inline `@var`, which its author wrote because the class is not the obvious one.
    Asserted,
    /// Any other docblock. It may be out of date.
    Hinted,
}

impl Machine<'_> {
    /// Whether a docblock could add to what is known of it.
    pub fn is_vague(&mut self, value: &Value) -> bool {
        value.members().iter().any(|member| match member {
            Value::Unknown(_) => true,
            Value::Array(array) => array.values().any(|value| self.is_vague(value)),
            Value::Object(object) => self.class(object.class).is_none_or(|class| {
                class.decl.location.is_stub()
                    || class.decl.is_abstract
                    || class.constant(name!("OA_ELEMENTS")).is_some()
            }),
            _ => false,
        })
    }

    /// Fills what is unknown in a value from a docblock's type.
    pub fn hint(&mut self, value: Value, ty: &Type, scope: &TypeScope) -> Value {
        self.constrain(value, ty, scope, Trust::Hinted)
    }

    /// For an array item or `return` with a `@var` that names no variable. There the author has the last word.
    pub(crate) fn conform_item(&mut self, value: Value, doc: Option<&Arc<Doc>>) -> Value {
        let tag = doc
            .filter(|doc| doc.may_have_tag("var"))
            .and_then(|doc| doc.vars().iter().find(|tag| tag.variable.is_none()));
        let Some(ty) = tag.and_then(|tag| tag.ty.as_ref()) else { return value };
        let scope = self.type_scope();
        let declared = self.instantiate(ty, &scope);
        if declared.is_plain() && !self.is_vague(&declared) {
            declared
        } else {
            self.constrain(value, ty, &scope, Trust::Asserted)
        }
    }

    pub(crate) fn constrain(&mut self, value: Value, ty: &Type, scope: &TypeScope, trust: Trust) -> Value {
        if matches!(ty, Type::Mixed | Type::Void | Type::Never) || value.is_never() {
            return value;
        }
        let kept = value.map_members(|member| self.constrain_member(member, ty, scope, trust));
        if kept.is_never() { self.instantiate(ty, scope) } else { kept }
    }

    fn constrain_member(&mut self, member: &Value, ty: &Type, scope: &TypeScope, trust: Trust) -> Value {
        // `string[]` on a whole request body is written to please a linter, and would hide which keys are read.
        if member.is_whole_input() && ty.members().iter().any(|option| element_type(option).is_some()) {
            return self.cast(member, Cast::Array);
        }
        // Every path variable is a string. A later cast says more.
        if trust == Trust::Hinted && *ty == Type::String && member.is_path_variable() {
            return member.clone();
        }
        if let (Value::Unknown(input), Type::Shape { object: false, .. }) = (member, ty)
            && input.probe.is_some()
        {
            return self.refine_array(&Array::from_unknown(input).into(), ty, scope);
        }
        if let Value::Unknown(unknown) = member {
            let typed = self.instantiate(ty, scope);
            typed.without_null().kind().inspect(|kind| self.observe(member, Usage::Converted(*kind)));
            let typed = typed.map_members(|typed| match typed {
                Value::Unknown(_) => member.clone(),
                Value::Array(array) if array.entries().is_empty() && array.any_value().as_unknown().is_some() => {
                    let keys = array.rest().map_or(Keys::Any, |rest| rest.keys);
                    Array::of(keys, Array::from_unknown(unknown).any_value()).into()
                }
                Value::Array(array) if trust != Trust::Enforced && array.entries().is_empty() => {
                    let mut hinted = (**array).clone();
                    hinted.is_hinted = true;
                    hinted.into()
                }
                _ => typed.clone(),
            });
            // An inline `@var` seldom mentions null, even above code that tests for it.
            return if trust == Trust::Asserted && typed.as_object().is_some() { typed.or_null() } else { typed };
        }
        let options = ty.members();
        if trust != Trust::Enforced && member.as_object().is_some() {
            self.refine_collection(member, options, scope);
        }
        if let Some(fitting) = options.iter().find(|option| self.admits(option, member, scope)) {
            return match member {
                Value::Array(array) if trust != Trust::Enforced => self.refine_array(array, fitting, scope),
                _ => member.clone(),
            };
        }
        match (member, trust) {
            (Value::Object(object), _) => self.constrain_object(member, object.class, options, scope, trust),
            (_, Trust::Hinted | Trust::Asserted) => member.clone(),
            (Value::Null | Value::Array(_) | Value::Enum(..) | Value::Closure(_), _) => Value::Never,
            _ => self.coerce(member, options),
        }
    }

    fn constrain_object(
        &mut self,
        member: &Value,
        class: oa_php::Name,
        options: &[Type],
        scope: &TypeScope,
        trust: Trust,
    ) -> Value {
        let is_open =
            member.as_object().and_then(|object| self.heap().get(object)).is_some_and(|object| object.is_open());
        let is_missing = self.class(class).is_none();
        let narrower = Value::union(options.iter().map(|option| match option {
            Type::Named { resolved, arguments, .. } if is_missing || self.is_subclass(*resolved, class) => {
                if !is_open && trust == Trust::Hinted {
                    return Value::Never;
                }
                let arguments = arguments.iter().map(|argument| self.instantiate(argument, scope)).collect();
                self.specialize(member, *resolved, arguments)
            }
            _ => Value::Never,
        }));
        match trust {
            _ if !narrower.is_never() => narrower,
            Trust::Enforced if options.contains(&Type::String) => self.stringify(member),
            // Stubs declare fewer ancestors than the classes that they stand in for.
            Trust::Enforced
                if self.has_stub_ancestor(class)
                    && options.iter().filter_map(class_named).any(|wanted| self.is_foreign_interface(wanted)) =>
            {
                member.clone()
            }
            Trust::Enforced => Value::Never,
            Trust::Asserted
                if is_open && options.iter().filter_map(class_named).any(|wanted| self.is_own_class(wanted)) =>
            {
                Value::Never
            }
            _ => member.clone(),
        }
    }

    fn has_stub_ancestor(&mut self, class: oa_php::Name) -> bool {
        let chain = std::iter::successors(self.class(class), |class| class.parent.clone());
        chain.into_iter().any(|class| class.decl.location.is_stub())
    }

    fn is_foreign_interface(&mut self, class: oa_php::Name) -> bool {
        self.class(class)
            .is_none_or(|class| class.decl.location.is_stub() && class.decl.kind == oa_php::ast::ClassKind::Interface)
    }

    fn is_own_class(&mut self, class: oa_php::Name) -> bool {
        self.class(class).is_some_and(|class| !class.decl.location.is_stub())
    }

    /// As PHP converts a scalar for a parameter of another scalar type.
    fn coerce(&mut self, member: &Value, options: &[Type]) -> Value {
        let wanted = |kind: Kind| options.iter().any(|option| kind_of(option) == Some(kind));
        let order = [
            (Kind::Int, Cast::Int),
            (Kind::Float, Cast::Float),
            (Kind::String, Cast::String),
            (Kind::Bool, Cast::Bool),
        ];
        match order.into_iter().find(|(kind, _)| wanted(*kind)) {
            _ if *member == Value::from(false) && !wanted(Kind::Bool) => Value::Never,
            Some((_, cast)) => self.cast(member, cast),
            None => Value::Never,
        }
    }

    fn admits(&mut self, ty: &Type, member: &Value, scope: &TypeScope) -> bool {
        match ty {
            Type::Named { resolved, .. } => {
                self.is_instance(member, *resolved)
                    || match member {
                        Value::Array(_) => matches!(resolved.as_str(), "Generator" | "Traversable" | "Iterator"),
                        Value::Object(object) => {
                            self.class(*resolved).is_none()
                                || (self.class(object.class).is_some_and(|class| !class.is_complete())
                                    && !self.is_own_class(*resolved))
                        }
                        _ => false,
                    }
            }
            Type::SelfType | Type::Static | Type::Parent => {
                member.class().is_some()
                    && self
                        .relative_class(ty, scope)
                        .is_none_or(|class| self.is_instance(member, class) || *ty == Type::Static)
            }
            Type::Array { iterable: true, .. } => matches!(member, Value::Array(_) | Value::Object(_)),
            Type::Callable(_) => {
                matches!(member, Value::Closure(_) | Value::Str(_) | Value::Array(_) | Value::Object(_))
            }
            Type::Object | Type::Shape { object: true, .. } => {
                member.kind() == Some(Kind::Object) || member.as_array().is_some_and(|array| array.is_object)
            }
            Type::Intersection(parts) => parts.first().is_none_or(|first| self.admits(first, member, scope)),
            _ => kind_of(ty).is_none_or(|kind| member.kind() == Some(kind)),
        }
    }

    fn refine_array(&mut self, array: &Arc<Array>, ty: &Type, scope: &TypeScope) -> Value {
        let mut refined = match (element_type(ty), ty) {
            (Some(element), _) => array.map_values(|value| self.hint(value.clone(), element, scope)),
            (None, Type::Shape { fields, .. }) => {
                let mut refined = (**array).clone();
                let is_open = array.rest().is_some_and(|rest| rest.value.as_unknown().is_some());
                for field in fields {
                    let key = Key::from(field.key.as_str());
                    match array.entry(key) {
                        Some(entry) => {
                            refined.set(key, self.hint(entry.value.clone(), &field.value, scope));
                            refined.set_presence(key, entry.presence);
                        }
                        None if is_open => {
                            let read = self.element(&Value::Array(array.clone()), &key.into(), false);
                            refined.insert(
                                key,
                                Entry::new(self.hint(read, &field.value, scope)).optional_if(field.optional),
                            );
                        }
                        None => {}
                    }
                }
                if is_open {
                    refined.take_rest();
                }
                refined
            }
            _ => return Value::Array(array.clone()),
        };
        if refined.rest().is_some_and(|rest| rest.keys == Keys::Any) {
            let keys = match ty {
                Type::Array { key: Some(key), .. } if kind_of(key) == Some(Kind::String) => Keys::Str,
                _ => Keys::List,
            };
            refined.take_rest().inspect(|rest| refined.add_rest(keys, rest.value.clone()));
        }
        refined.into()
    }

    /// Gives the elements of a collection the type that `Collection<User>` or `User[]` states.
    fn refine_collection(&mut self, collection: &Value, options: &[Type], scope: &TypeScope) {
        let element = options.iter().find_map(|option| match option {
            Type::Named { arguments, .. } => arguments.last(),
            other => element_type(other),
        });
        let (Some(element), Some(object)) = (element, collection.as_object()) else { return };
        let has_elements = self.class(object.class).is_some_and(|class| class.constant(name!("OA_ELEMENTS")).is_some());
        let Some(property) =
            has_elements.then(|| self.class_constant(object.class, name!("OA_ELEMENTS")).as_name()).flatten()
        else {
            return;
        };
        let elements = self.stored_property(object, property);
        if self.is_vague(&elements) {
            let ty = Type::List(Box::new(element.clone()));
            let refined =
                self.guarded((object.id as usize, name!("OA_ELEMENTS")), |machine| machine.hint(elements, &ty, scope));
            refined.inspect(|refined| self.store_property(object, property, refined.clone()));
        }
    }
}

fn kind_of(ty: &Type) -> Option<Kind> {
    Some(match ty {
        Type::Null | Type::Void => Kind::Null,
        Type::Bool(_) => Kind::Bool,
        Type::Int { .. } | Type::IntLiteral(_) => Kind::Int,
        Type::Float | Type::FloatLiteral(_) => Kind::Float,
        Type::String | Type::StringLiteral(_) | Type::ClassString(_) => Kind::String,
        Type::Array { .. } | Type::List(_) | Type::Shape { .. } => Kind::Array,
        _ => return None,
    })
}
