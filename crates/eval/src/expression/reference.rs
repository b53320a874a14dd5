//! References. A variable that is shared, by `&`, `static` or `global`, keeps its value in the heap.

use std::sync::Arc;

use oa_php::Name;
use oa_php::ast::{Expr, ExprKind, Member};

use crate::state::Local;
use crate::{Key, Machine, Making, ObjectRef, Value, limits, name};

/// The one property of an object that only holds a variable.
const CONTENT: Key = Key::Int(0);

/// A property, or an element at any depth of one. An element's key need not be known.
#[derive(Clone, Debug)]
pub(crate) struct Place {
    object: ObjectRef,
    property: Key,
    keys: Vec<Value>,
}

impl Place {
    fn of(object: ObjectRef, property: Key) -> Self {
        Self { object, property, keys: Vec::new() }
    }
}

/// Holds the globals that functions have declared, until top-level code takes them back.
fn shared_globals() -> ObjectRef {
    ObjectRef { id: 1, class: name!("global ") }
}

fn kept_argument(parameter: Name) -> Name {
    Name::from(&format!("&{parameter}"))
}

impl Machine<'_> {
    pub(super) fn read_place(&self, place: &Place) -> Value {
        let root = self.heap().get(place.object).and_then(|object| object.properties.get(place.property));
        place.keys.iter().fold(root.cloned().unwrap_or(Value::Null), |container, key| {
            container.map_members(|member| match member {
                Value::Array(array) => {
                    Some(array.lookup(key).0).filter(|found| !found.is_never()).unwrap_or(Value::Null)
                }
                Value::Unknown(unknown) => Value::Unknown(unknown.derived()),
                _ => Value::Null,
            })
        })
    }

    pub(super) fn write_place(&mut self, place: &Place, mut value: Value) {
        if !place.keys.is_empty() {
            let root = self.read_place(&Place::of(place.object, place.property));
            value = self.with_element_at(root, &place.keys, value);
        }
        self.heap_mut().get_mut(place.object).properties.set(place.property, value);
    }

    fn new_place(&mut self, value: Value) -> Place {
        let place = Place::of(self.allocate(name!("reference "), Making::Exact), CONTENT);
        self.write_place(&place, value);
        place
    }

    fn bind_variable(&mut self, name: Name, place: Place) {
        if !self.frame.is_stub {
            self.note_read(place.object, place.property);
        }
        *self.state.locals.get_mut(name) = Local { place: Some(Arc::new(place)), ..Local::new(name, Value::Never) };
    }

    /// The variable as a closure holds it by reference.
    pub(crate) fn share_variable(&mut self, name: Name) -> Local {
        if self.state.locals.get(name).is_none_or(|local| local.place.is_none()) {
            let value = self.variable(name, true);
            let place = self.new_place(value);
            self.bind_variable(name, place);
        }
        self.state.locals.get_mut(name).clone()
    }

    /// `$target = &$source`. Only a variable can be the target; anything else gets a copy.
    pub(super) fn assign_reference(&mut self, target: &Expr, source: &Expr) -> Value {
        if let ExprKind::Variable(name) = target.kind
            && let Some(place) = self.place_of(source).filter(|_| self.is_live())
        {
            let value = self.read_place(&place);
            self.forget_facts(target);
            self.keep_argument(name);
            self.bind_variable(name, place);
            return value;
        }
        let value = self.eval_quietly(source);
        self.assign(target, value.clone());
        value
    }

    /// A by-reference parameter that is bound anew stops standing for the caller's variable, which keeps a name.
    fn keep_argument(&mut self, name: Name) {
        let mut params = self.frame.function.iter().flat_map(|function| &function.params);
        if params.any(|param| param.by_ref && param.name == name) {
            let kept = kept_argument(name);
            if self.state.locals.get(kept).is_none() {
                let local = Local { name: kept, ..self.share_variable(name) };
                *self.state.locals.get_mut(kept) = local;
            }
        }
    }

    /// What the caller's variable holds at the end of a function that took it by reference.
    pub(crate) fn referenced_argument(&self, name: Name) -> Option<Value> {
        let local = self.state.locals.get(name)?;
        let kept = local.place.as_ref().and_then(|_| self.state.locals.get(kept_argument(name)));
        Some(kept.map_or_else(|| self.content(local), |kept| self.content(kept).join(local.value.clone())))
    }

    fn place_of(&mut self, source: &Expr) -> Option<Place> {
        match &source.kind {
            ExprKind::Variable(name) => self.share_variable(*name).place.as_deref().cloned(),
            ExprKind::Property { object, name: Member::Named(name), .. } => {
                let object =
                    self.stored(object)?.as_object().filter(|object| self.is_plain_property(*object, *name))?;
                let value = self.stored_property(object, *name);
                self.store_property(object, *name, value);
                Some(Place::of(object, Key::Str(*name)))
            }
            ExprKind::StaticProperty { class, name: Member::Named(name) } => {
                let class = self.class_of(class).as_name()?;
                let (holder, key) = self.stored_static_property(class, *name)?;
                Some(Place::of(holder, Key::Str(key)))
            }
            ExprKind::Index { base, index: Some(index) } => {
                let mut place = self.nested(|machine| machine.place_of(base))?;
                let holds_object = self.read_place(&place).members().iter().any(|member| member.class().is_some());
                if holds_object || place.keys.len() >= limits::VALUE_DEPTH.into() {
                    return None;
                }
                place.keys.push(self.eval(index));
                Some(place)
            }
            _ => None,
        }
    }

    /// `static $name = first`, of which each class that inherits a method has its own.
    pub(crate) fn declare_static(&mut self, variable: &(Name, Option<Expr>)) {
        let key = (std::ptr::from_ref(variable).addr(), self.frame.scope.class);
        let known = self.declared.statics.get(&key).copied();
        let object = known.unwrap_or_else(|| self.allocate(name!("reference "), Making::Exact));
        if known.is_none() {
            Arc::make_mut(&mut self.declared).statics.insert(key, object);
        }
        let place = Place::of(object, CONTENT);
        if self.heap().get(object).is_none_or(|object| object.properties.is_empty()) {
            let first = variable.1.as_ref().map_or(Value::Null, |first| self.eval(first));
            self.write_place(&place, first);
        }
        self.bind_variable(variable.0, place);
    }

    /// `global $name`.
    pub(crate) fn declare_global(&mut self, name: Name) {
        if self.frame.function.is_none() && self.state.locals.get(name).is_some() {
            return;
        }
        let (place, value) = (Place::of(shared_globals(), Key::Str(name)), self.global(name));
        self.write_place(&place, value);
        self.bind_variable(name, place);
    }

    pub fn global(&self, name: Name) -> Value {
        let shared = self.heap().get(shared_globals()).and_then(|globals| globals.properties.entry(Key::Str(name)));
        let top_level = self.declared.globals.iter().find(|local| local.name == name).map(|local| self.content(local));
        match shared {
            Some(entry) if entry.is_optional() => entry.value.clone().join(top_level.unwrap_or_default()),
            Some(entry) => entry.value.clone(),
            None => top_level.unwrap_or_else(|| self.unknown("the global `${}` is not defined", name)),
        }
    }

    /// Lets top-level code see what the functions that it called did to globals.
    pub(crate) fn collect_globals(&mut self) {
        let Some(shared) = self.heap().get(shared_globals()).filter(|shared| !shared.properties.is_empty()) else {
            return;
        };
        if self.frame.depth > 0 && self.frames().skip(1).all(|frame| frame.function.is_none()) {
            let names = shared.properties.entries().iter().map(|(key, _)| key.to_name());
            let globals: Vec<_> = names.map(|name| (name, self.global(name))).collect();
            self.heap_mut().get_mut(shared_globals()).properties = crate::Array::default();
            globals.into_iter().for_each(|(name, value)| self.set_variable(name, value));
        }
    }
}
