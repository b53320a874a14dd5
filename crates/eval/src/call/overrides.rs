//! A value that is only declared to be of a class may be of any subclass, so a call on it may reach their methods.

use std::sync::Arc;

use oa_php::ast::ClassKind;
use oa_php::{ClassInfo, Name, Project};

use crate::{Args, Machine, Obstacle, Value, limits};

impl Machine<'_> {
    /// `None` where the class's own method is the only one that can be meant.
    pub(super) fn dispatch_to_overrides(
        &mut self,
        receiver: &Value,
        class: &ClassInfo,
        name: Name,
        args: &mut Args,
    ) -> Option<Value> {
        let is_declared_only = self.heap().get(receiver.as_object()?)?.may_be_subclass;
        let method = class.method(name).filter(|it| is_declared_only && !it.function.location.is_stub())?;
        let subclasses = self.overriding_subclasses(class, name);
        if subclasses.is_empty() {
            return None;
        }
        if subclasses.len() > limits::OVERRIDES {
            // A method without a body escapes when it is entered.
            if method.function.body.is_some() {
                let cause = self.unknown("too many subclasses of `{}` have this method", class.name);
                self.escape(Obstacle::UnknownSubclass, receiver.as_object(), name, args, &cause);
            }
            return None;
        }
        let own = method.function.body.as_ref().map(|_| class.name);
        let candidates = Value::union(own.into_iter().chain(subclasses).map(Value::from));
        Some(self.for_each_member(&candidates, |machine, candidate| {
            let object = match candidate.as_name() {
                Some(subclass) if subclass != class.name => machine.assume(subclass, Vec::new()),
                _ => receiver.clone(),
            };
            machine.method(&object, name).map_or(Value::Never, |method| machine.invoke(method, args))
        }))
    }

    fn overriding_subclasses(&mut self, class: &ClassInfo, method: Name) -> Vec<Name> {
        let known = self.runtime.overrides.get(&(class.name, method), self.project());
        let found = known.unwrap_or_else(|| {
            let (found, reads) = self.traced(|machine| find_overrides(machine.project(), class, method));
            self.runtime.overrides.insert((class.name, method), &found, reads);
            found
        });
        found.names()
    }
}

/// For each other body of the method, one class that can have objects and that has this body.
fn find_overrides(project: &Project, base: &ClassInfo, method: Name) -> Value {
    let mut bodies: Vec<_> = base.method(method).map(|it| it.function.clone()).into_iter().collect();
    let (mut open, mut seen, mut found) = (vec![base.name], vec![base.name], Vec::new());
    while let Some(parent) = open.pop() {
        for class in project.heirs(parent) {
            if seen.contains(&class.name) {
                continue;
            }
            seen.push(class.name);
            open.push(class.name);
            let can_have_objects = class.decl.kind == ClassKind::Class && !class.decl.is_abstract;
            let Some(own) = class.method(method).filter(|_| can_have_objects) else { continue };
            if !bodies.iter().any(|known| Arc::ptr_eq(known, &own.function)) {
                bodies.push(own.function.clone());
                found.push(Value::from(class.name));
            }
            if found.len() > limits::OVERRIDES {
                return Value::list(found);
            }
        }
    }
    Value::list(found)
}
