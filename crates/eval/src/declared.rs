//! Declared types as values.
//!
//! A stub can say more about "some object of this class" than its properties' types do:
//! - A method `__assume(...$typeArguments)` runs on each such object. If it returns something, that is used instead.
//! - A constant `OA_IMPLEMENTATION` of an interface or abstract class names the class to assume instead.
//! - A constant `OA_ELEMENTS` names the property that holds a collection's elements, which `Collection<User>` refines.
//! - The interface `OaGen\Settled` says that calls which return this class need not be followed far.

mod constrain;
mod templates;

pub(crate) use constrain::Trust;
use oa_php::ast::ClassKind;
use oa_php::{Name, Type};
pub use templates::TypeScope;

use crate::{Array, Entry, Key, Keys, Machine, Making, Value, name};

/// The one class that a native type names, null aside.
pub(crate) fn class_named(ty: &Type) -> Option<Name> {
    match ty {
        Type::Named { resolved, .. } => Some(*resolved),
        Type::Union(members) => match &members[..] {
            [only, Type::Null] | [Type::Null, only] => class_named(only),
            _ => None,
        },
        _ => None,
    }
}

/// The type of the elements, where `ty` is an array type that states one.
fn element_type(ty: &Type) -> Option<&Type> {
    match ty {
        Type::Array { value, .. } | Type::List(value) => Some(&**value).filter(|value| **value != Type::Mixed),
        _ => None,
    }
}

impl Machine<'_> {
    /// Any value of a type.
    pub fn instantiate(&mut self, ty: &Type, scope: &TypeScope) -> Value {
        match ty {
            Type::Mixed => self.unknown("its declared type is `mixed`", Name::default()),
            Type::Resource | Type::Callable(_) => self.unknown("it is a resource or a callable", Name::default()),
            Type::Object => self.assume(name!("stdClass"), Vec::new()),
            Type::Void | Type::Null => Value::Null,
            Type::Never => Value::Never,
            Type::Bool(value) => Value::Bool(*value),
            Type::Int { .. } => Value::INT,
            Type::IntLiteral(value) => (*value).into(),
            Type::Float => Value::FLOAT,
            Type::FloatLiteral(value) => (*value).into(),
            Type::String | Type::ClassString(_) => Value::STRING,
            Type::StringLiteral(text) => text.as_str().into(),
            Type::List(item) => Value::list_of(self.instantiate(item, scope)),
            Type::Array { key: None, value, .. } if **value == Type::Mixed => {
                Array::of(Keys::Any, self.unknown("its declared type is a bare `array`", Name::default())).into()
            }
            Type::Array { key, value, .. } => {
                let keys = key.as_ref().map_or(Keys::List, |key| declared_keys(&self.instantiate(key, scope)));
                Array::of(keys, self.instantiate(value, scope)).into()
            }
            Type::Shape { fields, open, object } => {
                let mut array = Array::default();
                for field in fields {
                    let entry = Entry::new(self.instantiate(&field.value, scope)).optional_if(field.optional);
                    array.insert(Key::from(field.key.as_str()), entry);
                }
                if *open {
                    array.add_rest(Keys::Str, self.instantiate(&Type::Mixed, scope));
                }
                if *object { self.plain_object(array) } else { array.into() }
            }
            Type::Named { written, resolved, arguments } => self.named_alias(*written, scope).unwrap_or_else(|| {
                let arguments = arguments.iter().map(|argument| self.instantiate(argument, scope)).collect();
                self.assume(*resolved, arguments)
            }),
            Type::Static if scope.this().is_some() => scope.this().cloned().unwrap_or_default(),
            Type::SelfType | Type::Static | Type::Parent => match self.relative_class(ty, scope) {
                Some(class) => self.assume(class, Vec::new()),
                None => self.instantiate(&Type::Mixed, scope),
            },
            Type::ClassConstant { class, pattern } => self.matching_constants(class, pattern, scope),
            Type::KeyOf(subject) => {
                let subject = self.instantiate(subject, scope);
                self.elements(&subject).any_key()
            }
            Type::ValueOf(subject) => match self.instantiate(subject, scope) {
                case @ Value::Enum(..) => self.property(&case, name!("value")),
                subject => self.elements(&subject).any_value(),
            },
            Type::Union(members) => self.instantiate_union(members, scope),
            Type::Intersection(members) => self.instantiate(members.first().unwrap_or(&Type::Mixed), scope),
        }
    }

    /// Older docblocks write `Collection|User[]` for a collection of users.
    fn instantiate_union(&mut self, members: &[Type], scope: &TypeScope) -> Value {
        let collection = members.iter().find_map(element_type).and_then(|element| {
            let bare =
                members.iter().filter(|member| matches!(member, Type::Named { arguments, .. } if arguments.is_empty()));
            let class = bare.filter_map(class_named).find(|class| self.is_subclass(*class, name!("Traversable")))?;
            let element = self.instantiate(element, scope);
            Some(self.assume(class, vec![element]))
        });
        match collection {
            Some(collection) if members.contains(&Type::Null) => collection.or_null(),
            Some(collection) => collection,
            None => Value::union(members.iter().map(|member| self.instantiate(member, scope))),
        }
    }

    /// The docblock's type where it refines the native one. `None` where there is neither.
    pub fn instantiate_declared(
        &mut self,
        native: Option<&Type>,
        documented: Option<&Type>,
        scope: &TypeScope,
    ) -> Option<Value> {
        let value = self.instantiate(documented.or(native)?, scope);
        let Some(native) = native.filter(|_| documented.is_some()) else { return Some(value) };
        let value = self.constrain(value, native, scope, Trust::Enforced);
        Some(if native.allows_null() { value.or_null() } else { value })
    }

    fn relative_class(&mut self, ty: &Type, scope: &TypeScope) -> Option<Name> {
        match ty {
            Type::SelfType => scope.class(),
            Type::Static => scope.called().or(scope.class()),
            Type::Parent => self.class(scope.class()?)?.decl.parent,
            _ => class_named(ty),
        }
    }

    fn matching_constants(&mut self, class: &Type, pattern: &str, scope: &TypeScope) -> Value {
        let info = self.relative_class(class, scope).and_then(|class| self.class(class));
        let matches = |name: &Name| match pattern.split_once('*') {
            Some((start, end)) => name.starts_with(start) && name.ends_with(end),
            None => *name == pattern,
        };
        let values = info.map_or(Value::Never, |info| {
            let names =
                info.decl.cases.iter().map(|case| case.name).chain(info.constants().map(|(constant, _)| constant.name));
            Value::union(names.filter(matches).map(|name| self.class_constant(info.name, name)))
        });
        if values.is_never() { self.unknown("no constant matches `{}`", Name::from(pattern)) } else { values }
    }

    /// Some object of a class, or some case of an enum. `arguments` stand for the class's `@template` parameters.
    pub fn assume(&mut self, class: Name, mut arguments: Vec<Value>) -> Value {
        match class.as_str() {
            "Closure" => return self.unknown("it is a closure", Name::default()),
            "stdClass" => {
                let anything = self.unknown("its declared type is a bare `object`", Name::default());
                return self.plain_object(Array::of(Keys::Str, anything));
            }
            "Generator" | "Traversable" | "Iterator" | "IteratorAggregate" => {
                arguments.truncate(2);
                return Value::list_of(
                    arguments.pop().unwrap_or_else(|| self.unknown("`{}` does not say of what", class)),
                );
            }
            _ => {}
        }
        let Some(info) = self.class(class) else { return self.allocate(class, Making::Open).into() };
        if info.decl.kind == ClassKind::Enum {
            return Value::Enum(info.name, None);
        }
        if info.decl.kind == ClassKind::Interface || info.decl.is_abstract {
            let implemented = self.guarded((1, info.name), |machine| {
                let is_own = info.constant(name!("OA_IMPLEMENTATION")).is_some_and(|(_, owner)| owner == info.name);
                match is_own.then(|| machine.class_constant(info.name, name!("OA_IMPLEMENTATION")).as_name()).flatten()
                {
                    Some(concrete) => Some(machine.assume(concrete, arguments.clone())),
                    None => machine.runtime.hooks.implement(machine, info.name),
                }
            });
            if let Some(Some(implemented)) = implemented {
                return implemented;
            }
        }
        let object = self.allocate(info.name, Making::Assumed);
        let state = self.heap_mut().get_mut(object);
        state.may_be_subclass = true;
        state.arguments.clone_from(&arguments);
        let replacement =
            info.method(name!("__assume")).map(|_| self.call_method(&object.into(), name!("__assume"), arguments));
        replacement.filter(|replacement| !replacement.is_null() && !replacement.is_never()).unwrap_or(object.into())
    }

    /// A value that has turned out to be of a narrower class. An object keeps what is known of it.
    pub(crate) fn specialize(&mut self, value: &Value, class: Name, arguments: Vec<Value>) -> Value {
        let target = self.class(class);
        let is_class = target.as_ref().is_some_and(|target| target.decl.kind == ClassKind::Class);
        match (value.as_object(), target) {
            (Some(object), Some(target))
                if target.is_a(object.class) && target.constant(name!("OA_ELEMENTS")).is_some() =>
            {
                self.copy_as(object, target.name).into()
            }
            (Some(object), target)
                if !is_class
                    && self.class(object.class).is_some()
                    && target.as_ref().is_none_or(|target| !target.is_a(object.class)) =>
            {
                value.clone()
            }
            _ => self.assume(class, arguments),
        }
    }
}

/// Docblocks write `array<int, T>` for a list.
fn declared_keys(key: &Value) -> Keys {
    if key.members().iter().all(|member| matches!(member, Value::Str(_))) { Keys::Str } else { Keys::List }
}
