//! Finding the method that a call means: declared, magic, documented, or one of an enum's own.

use oa_php::ast::ClassKind;
use oa_php::{ClassInfo, MethodInfo, Name};

use super::Callable;
use crate::frame::Scope;
use crate::value::Members;
use crate::{Args, Machine, ObjectRef, Obstacle, TypeScope, Unknown, Usage, Value, name};

impl Machine<'_> {
    pub fn has_method(&mut self, receiver: &Value, name: Name) -> bool {
        let class = receiver.class().or(receiver.as_name());
        class.is_some_and(|class| self.ask_class(class, |class| class.method(name).is_some()))
    }

    /// A declared method of an object or of a class given by name, whatever its visibility.
    pub fn method(&mut self, receiver: &Value, name: Name) -> Option<Callable> {
        let class = self.class(receiver.class().or(receiver.as_name())?)?;
        Some(bound(class.method(name)?, receiver.class().map(|_| receiver), class.name))
    }

    /// Whatever the method's visibility.
    pub fn call_method(&mut self, receiver: &Value, name: Name, args: impl Into<Args>) -> Value {
        let mut args = args.into();
        self.for_each_member(receiver, |machine, member| {
            member.as_object().inspect(|object| machine.construct_if_pending(*object));
            match machine.method(member, name) {
                Some(method) => machine.invoke(method, &mut args),
                None => machine.dispatch(member, name, &mut args),
            }
        })
    }

    pub fn call_static(&mut self, class: Name, name: Name, args: impl Into<Args>) -> Value {
        self.dispatch_static(class, name, &mut args.into(), false)
    }

    pub fn dispatch(&mut self, receiver: &Value, name: Name, args: &mut Args) -> Value {
        let Value::Union(_) = receiver else { return self.dispatch_single(receiver, name, args) };
        let mut twins: Vec<(ObjectRef, ObjectRef)> = Vec::new();
        let mut distinct = Members::new();
        for member in receiver.members().iter().filter(|member| member.class().is_some() || member.kind().is_none()) {
            let twin = member.as_object().and_then(|object| {
                let first = distinct.iter().filter_map(Value::as_object).find(|known| self.are_alike(*known, object));
                Some((first?, object))
            });
            match twin {
                Some(pair) => twins.push(pair),
                None => distinct.push(member.clone()),
            }
        }
        let result = self.for_each_member(&Value::from_members(distinct), |machine, member| {
            machine.dispatch_single(member, name, args)
        });
        for (first, twin) in twins {
            if let Some(state) = self.heap().shared(first.id).cloned() {
                *self.state.heap.place(twin.id) = Some(state);
            }
        }
        result
    }

    /// Whether a call on one says all that a call on the other would.
    pub fn are_alike(&self, left: ObjectRef, right: ObjectRef) -> bool {
        left.class == right.class
            && self.heap().shared(left.id).zip(self.heap().shared(right.id)).is_some_and(|(left, right)| {
                triomphe::Arc::ptr_eq(left, right)
                    || (left.making == right.making
                        && left.properties == right.properties
                        && left.arguments == right.arguments)
            })
    }

    fn dispatch_single(&mut self, receiver: &Value, name: Name, args: &mut Args) -> Value {
        let class = match receiver {
            Value::Object(object) => {
                self.construct_if_pending(*object);
                object.class
            }
            Value::Enum(class, _) => *class,
            Value::Closure(_) => return self.closure_method(receiver, name, args),
            Value::Unknown(_) if name == "format" && is_date_pattern(args.get(0)) => {
                return self.call_function(name!("OaGen\\dateFormat"), [args.get(0).clone()]);
            }
            Value::Unknown(unknown) => return self.call_unknown(name, args, Value::Unknown(unknown.derived())),
            _ => return self.unknown("`{}()` is called on what is not an object", name),
        };
        if let Some(instead) = self.interceptor(Some(class), name) {
            return instead(self, receiver, args);
        }
        let Some(class) = self.class(class) else { return self.call_unknown(name, args, self.missing_class(class)) };
        if let Some(result) = self.dispatch_to_overrides(receiver, &class, name, args) {
            return result;
        }
        let magic = || class.method(name!("__call"));
        match class.method(name) {
            Some(method) if self.can_access(method.visibility, method.owner) || magic().is_none() => {
                let own = self.private_method(&class, name);
                self.invoke(bound(own.as_ref().unwrap_or(method), Some(receiver), class.name), args)
            }
            _ => self.call_magic(&class, magic(), Some(receiver), name, args),
        }
    }

    /// A class's own private method is not overridden by a subclass's.
    fn private_method(&mut self, receiver: &ClassInfo, name: Name) -> Option<MethodInfo> {
        let own = self.frame.scope.class.filter(|own| *own != receiver.name && receiver.ancestors().contains(own))?;
        self.class(own)?.method(name).filter(|method| method.visibility == oa_php::ast::Visibility::Private).cloned()
    }

    /// With `forwards`, as for `parent::` and `self::`, `static` keeps its meaning.
    pub(super) fn dispatch_static(&mut self, class: Name, name: Name, args: &mut Args, forwards: bool) -> Value {
        if let Some(instead) = self.interceptor(Some(class), name) {
            return instead(self, &class.into(), args);
        }
        let Some(class) = self.class(class) else {
            return match self.runtime.hooks.proxy(self, class) {
                Some(target) => self.dispatch(&target, name, args),
                None => self.call_unknown(name, args, self.missing_class(class)),
            };
        };
        if class.decl.kind == ClassKind::Enum
            && let Some(result) = self.enum_method(class.name, name, args)
        {
            return result;
        }
        let called = self.frame.scope.called.filter(|_| forwards).unwrap_or(class.name);
        let this = self.frame.scope.this.clone().filter(|this| self.is_instance(this, class.name));
        let magic = match (this.as_ref().and(class.method(name!("__call"))), class.method(name!("__callStatic"))) {
            (Some(on_instance), _) => Some(on_instance),
            (None, on_class) => on_class,
        };
        match class.method(name) {
            Some(method) if self.can_access(method.visibility, method.owner) || magic.is_none() => {
                self.invoke(bound(method, this.as_ref(), called), args)
            }
            None if name == "__construct" && class.is_complete() => Value::Null,
            _ => {
                let receiver = this.unwrap_or(called.into());
                self.call_magic(&class, magic, Some(&receiver), name, args)
            }
        }
    }

    fn call_magic(
        &mut self,
        class: &ClassInfo,
        magic: Option<&MethodInfo>,
        receiver: Option<&Value>,
        name: Name,
        args: &mut Args,
    ) -> Value {
        let this = receiver.filter(|receiver| receiver.class().is_some());
        let called = receiver.and_then(|receiver| receiver.class().or(receiver.as_name())).unwrap_or(class.name);
        let result = magic.filter(|_| name != "__construct").map(|magic| {
            let packed = [name.into(), args.to_array(0, |_| true).into()];
            args.forward(packed.into(), |packed| self.invoke(bound(magic, this, called), packed))
        });
        if let Some(result) = result.as_ref().filter(|result| result.as_unknown().is_none()) {
            return result.clone();
        }
        let scope = TypeScope::from(Scope { this: this.cloned(), class: Some(class.name), called: Some(called) });
        let result = result.unwrap_or_else(|| self.call_undeclared(class, this, name, args));
        self.documented_method(class, name, &scope).unwrap_or(result)
    }

    fn call_undeclared(&mut self, class: &ClassInfo, this: Option<&Value>, name: Name, args: &mut Args) -> Value {
        let method = Name::from(&format!("{}::{name}", class.name));
        if class.is_complete() {
            return self.call_unknown(name, args, self.unknown("the method `{}()` is not known", method));
        }
        let result = self.unknown(Unknown::MISSING_ANCESTOR, method);
        self.escape(Obstacle::UnknownCallee, this.and_then(Value::as_object), name, args, &result);
        result
    }

    fn documented_method(&mut self, class: &ClassInfo, name: Name, scope: &TypeScope) -> Option<Value> {
        for owner in [class.name].iter().chain(class.traits()).chain(class.ancestors()) {
            let Some(doc) = self.class(*owner).and_then(|owner| owner.decl.doc.clone()) else { continue };
            let tag = doc.raw.contains(name.as_str()).then(|| doc.methods().iter().find(|tag| tag.name == name));
            if let Some(ty) = tag.flatten().and_then(|tag| tag.returns.as_ref()) {
                return Some(self.instantiate(ty, scope));
            }
        }
        None
    }

    fn enum_method(&mut self, class: Name, name: Name, args: &Args) -> Option<Value> {
        let may_fail = match name.folded().as_str() {
            "cases" => return Some(Value::list(self.cases(class, None))),
            "from" => false,
            "tryfrom" => true,
            _ => return None,
        };
        let cases = self.cases(class, None);
        self.observe(args.get(0), Usage::Chosen(Value::list(cases.iter().cloned())));
        let found = args.get(0).map_members(|wanted| {
            let mut candidates =
                cases.iter().filter(|case| self.property(case, name!("value")).equals(wanted) == Some(true));
            match candidates.next() {
                Some(case) => case.clone(),
                None if !may_fail => Value::Enum(class, None),
                None if wanted.is_constant() => Value::Null,
                None => Value::Enum(class, None).or_null(),
            }
        });
        Some(found)
    }
}

/// Only a date is asked to format itself by such a pattern.
fn is_date_pattern(pattern: &Value) -> bool {
    pattern.as_str().is_some_and(|pattern| pattern.starts_with("Y-m-d"))
}

fn bound(method: &MethodInfo, this: Option<&Value>, called: Name) -> Callable {
    let this = this.filter(|_| !method.function.is_static).cloned();
    let called = this.as_ref().and_then(Value::class).unwrap_or(called);
    Callable::new(method.function.clone(), Scope { this, class: Some(method.owner), called: Some(called) })
}
