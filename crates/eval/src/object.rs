//! Making, cloning and iterating objects.

use std::sync::Arc;

use oa_php::Name;
use oa_php::ast::{Arg, ClassKind, ClassRef, Function};

use crate::heap::CAPACITY;
use crate::{Args, Array, Key, Keys, Machine, Making, Object, ObjectRef, TypeScope, Value, name};

impl Machine<'_> {
    /// An object whose constructor does not run.
    pub fn allocate(&mut self, class: Name, making: Making) -> ObjectRef {
        if self.next_object + 1 < CAPACITY {
            self.next_object += 1;
        } else {
            self.reach_limit("objects");
            self.budget.exhaust();
        }
        let object = ObjectRef { id: self.next_object, class };
        *self.state.heap.place(object.id) = Some(Object { making, origin: self.origin(), ..Object::default() }.into());
        object
    }

    pub(crate) fn new_expression(&mut self, class: &ClassRef, args: &[Arg], line: u32) -> Value {
        let (classes, args) = (self.class_of(class), self.arguments(args));
        self.frame.location.line = line;
        self.for_each_member(&classes, |machine, class| match class.class().or(class.as_name()) {
            Some(class) => machine.new_object(class, &mut args.clone()),
            None => {
                let result = machine.unknown_from(class, "the class is computed at run time", Name::default());
                machine.call_unknown(name!("__construct"), &mut args.clone(), result)
            }
        })
    }

    pub fn new_object(&mut self, class: Name, args: &mut Args) -> Value {
        let info = self.class(class);
        let object = self.allocate(info.as_ref().map_or(class, |info| info.name), Making::Exact).into();
        let may_be_inherited = || args.all().next().is_some() && info.is_none_or(|info| !info.is_complete());
        if self.has_method(&object, name!("__construct")) || may_be_inherited() {
            self.dispatch(&object, name!("__construct"), args);
        }
        object
    }

    /// An object as a container makes it: its constructor runs, with injected arguments, when it is first used.
    pub fn new_lazily(&mut self, class: Name) -> Value {
        let class = self.class(class).map_or(class, |info| info.name);
        self.allocate(class, Making::Pending).into()
    }

    pub fn construct_if_pending(&mut self, object: ObjectRef) {
        if self.heap().get(object).is_some_and(|object| object.making == Making::Pending) {
            self.heap_mut().get_mut(object).making = Making::Exact;
            self.construct(object, true);
        }
    }

    /// Finds what the properties of an assumed object hold, where their declarations do not say.
    pub(crate) fn construct_if_assumed(&mut self, object: ObjectRef) {
        let Some(before) = self.heap().get(object).filter(|object| object.making == Making::Assumed).cloned() else {
            return;
        };
        self.heap_mut().get_mut(object).making = Making::Open;
        let record = std::mem::take(&mut self.record);
        self.construct(object, false);
        self.record = record;
        let is_exception = self.is_subclass(object.class, name!("Throwable"));
        let class = self.class(object.class);
        let is_own = |key: Key| {
            let property = class.as_ref().and_then(|class| class.property(key.to_name()));
            property.is_some_and(|property| !property.decl.location.is_stub())
        };
        let properties = &mut self.heap_mut().get_mut(object).properties;
        // Later code may have changed a flag that the constructor set, or filled what it left empty. An exception is
        // not changed.
        if !is_exception {
            let rest = properties.take_rest();
            *properties = properties.filter_map(|key, entry| match &entry.value {
                Value::Null if is_own(key) => None,
                Value::Array(array) => (!array.is_empty() || !is_own(key)).then(|| entry.clone()),
                other => Some(entry.with(other.generalized())),
            });
            if let Some(rest) = rest {
                properties.add_rest(rest.keys, rest.value.generalized());
            }
        }
        before.properties.entries().iter().for_each(|(key, entry)| properties.insert(*key, entry.clone()));
    }

    fn construct(&mut self, object: ObjectRef, injects: bool) {
        let Some(constructor) = self.method(&object.into(), name!("__construct")) else { return };
        let (doubts, detours) = (std::mem::take(&mut self.doubts), std::mem::take(&mut self.detours));
        let detour_start = self.detour_start;
        self.attempt(|machine| {
            let scope = TypeScope::from(constructor.scope.clone());
            let values = (0..constructor.function.params.len()).map(|index| match injects {
                true => machine.injected_argument(&constructor.function, index, &scope),
                false => machine.assumed_argument(&constructor.function, index, &scope),
            });
            let mut args = Args::from(values.take_while(|value| !value.is_never()).collect::<Vec<_>>());
            machine.invoke(constructor.clone(), &mut args)
        });
        (self.doubts, self.detours) = (doubts, detours);
        self.detour_start = detour_start;
    }

    /// What a container passes for a parameter: a service, else the default, else any value of its type.
    pub fn injected_argument(&mut self, function: &Function, index: usize, scope: &TypeScope) -> Value {
        let param = &function.params[index];
        let class = param.native_type.as_ref().and_then(crate::declared::class_named).filter(|_| !param.variadic);
        if let Some(injected) = class.and_then(|class| self.inject(class)) {
            return injected;
        }
        match &param.default {
            Some(default) => self.constant_expression(default, scope.class(), function.location.file),
            None => self.assumed_argument(function, index, scope),
        }
    }

    /// What a container gives for a class: the framework's answer, else a new object if the class can have any.
    pub fn inject(&mut self, class: Name) -> Option<Value> {
        self.runtime.hooks.inject(self, class).or_else(|| {
            let info = self.class(class).filter(|info| info.decl.kind == ClassKind::Class && !info.decl.is_abstract)?;
            Some(self.new_lazily(info.name))
        })
    }

    /// Any value that a parameter's declared type allows.
    pub fn assumed_argument(&mut self, function: &Function, index: usize, scope: &TypeScope) -> Value {
        let param = &function.params[index];
        if param.variadic {
            return Value::Never;
        }
        let documented = function.doc.as_ref().and_then(|doc| doc.param(param.name)?.ty.as_ref());
        let value = self.instantiate_declared(param.native_type.as_ref(), documented, scope);
        let value = value.unwrap_or_else(|| self.unknown("the parameter `${}` has no declared type", param.name));
        let defaults_to_null =
            param.default.as_ref().is_some_and(|default| matches!(default.kind, oa_php::ast::ExprKind::Null));
        if defaults_to_null { value.or_null() } else { value }
    }

    pub fn clone_object(&mut self, value: &Value) -> Value {
        let Value::Object(original) = value else { return value.clone() };
        let copy = self.copy_as(*original, original.class).into();
        if self.has_method(&copy, name!("__clone")) {
            self.call_method(&copy, name!("__clone"), []);
        }
        copy
    }

    pub(crate) fn copy_as(&mut self, original: ObjectRef, class: Name) -> ObjectRef {
        self.construct_if_pending(original);
        let copy = self.allocate(class, Making::Exact);
        if let Some(state) = self.heap().shared(original.id).cloned() {
            *self.state.heap.place(copy.id) = Some(state);
        }
        copy
    }

    /// What `foreach` goes through. Members that cannot be iterated add nothing.
    pub fn elements(&mut self, iterable: &Value) -> Arc<Array> {
        if let Value::Array(array) = iterable {
            return array.clone();
        }
        let arrays = iterable.members().iter().filter_map(|member| match member {
            Value::Array(array) => Some(array.clone()),
            Value::Unknown(unknown) => Some(Arc::new(Array::from_unknown(unknown))),
            Value::Object(object) => Some(self.object_elements(*object)),
            _ => None,
        });
        arrays.reduce(|left, right| Arc::new(left.merge(&right))).unwrap_or_default()
    }

    fn object_elements(&mut self, object: ObjectRef) -> Arc<Array> {
        let value = Value::from(object);
        let iterated = self.guarded((object.id as usize, name!("getIterator")), |machine| {
            if machine.underway.len() > crate::limits::CALL_DEPTH {
                None
            } else if machine.has_method(&value, name!("getIterator")) {
                let iterator = machine.call_method(&value, name!("getIterator"), []);
                Some(machine.elements(&iterator))
            } else if machine.has_method(&value, name!("current")) {
                Some(Arc::new(Array::of(Keys::List, machine.call_method(&value, name!("current"), []))))
            } else {
                let viewer = machine.frame.scope.class;
                machine
                    .class(object.class)
                    .filter(|class| class.is_complete())
                    .map(|_| Arc::new(machine.visible_properties(object, viewer)))
            }
        });
        let unknown = || Array::of(Keys::Any, self.unknown("it is not known what `{}` holds", object.class));
        iterated.flatten().unwrap_or_else(|| Arc::new(unknown()))
    }
}
