//! Assignment and `unset`.

use std::sync::Arc;

use oa_php::ast::{ArrayItem, Expr, ExprKind};
use smallvec::SmallVec;

use super::store;
use crate::{Array, Entry, Keys, Machine, Presence, Text, Value, name};

enum Step {
    Append,
    Key(Value),
    /// A loop's counter, whose value is not known.
    Counter,
}

enum Change {
    Set(Entry),
    Unset,
}

impl Machine<'_> {
    pub(crate) fn assign(&mut self, target: &Expr, value: Value) {
        if !self.is_live() {
            return;
        }
        self.forget_facts(target);
        match &target.kind {
            ExprKind::Variable(name) => {
                self.check_size(&value);
                self.set_variable(*name, value);
            }
            ExprKind::Array(items) => self.destructure(items, &value),
            ExprKind::Index { .. } => {
                let mut entry = Entry::new(value);
                if !self.frame.is_stub {
                    entry.origin = Some(self.frame.location);
                    entry.doc = self.frame.doc.clone().filter(|doc| doc.is_docblock());
                    entry.value = self.conform_item(entry.value, entry.doc.as_ref());
                }
                self.change_element(target, &Change::Set(entry));
            }
            _ => self.update(target, false, &mut |_, _| value.clone()),
        }
    }

    pub(crate) fn unset(&mut self, target: &Expr) {
        self.forget_facts(target);
        match &target.kind {
            ExprKind::Variable(name) => self.state.locals.remove(*name),
            ExprKind::Index { .. } => self.change_element(target, &Change::Unset),
            ExprKind::Property { object, name, .. } => {
                let (receiver, name) = (self.eval_quietly(object), self.member_names(name));
                for object in receiver.members().iter().filter_map(Value::as_object) {
                    name.as_name().inspect(|name| self.unset_property(object, *name));
                }
            }
            _ => {}
        }
    }

    fn destructure(&mut self, items: &[ArrayItem], source: &Value) {
        for (index, item) in (0i64..).zip(items).filter(|(_, item)| !matches!(item.value.kind, ExprKind::Opaque)) {
            let key = item.key.as_ref().map_or(index.into(), |key| self.eval(key));
            let element = self.element(source, &key, false);
            self.nested(|machine| machine.assign(&item.value, element));
        }
    }

    /// Replaces what a variable or property holds. `change` gets the old value only if `needs_old`.
    fn update(&mut self, target: &Expr, needs_old: bool, change: &mut dyn FnMut(&mut Self, Value) -> Value) {
        match &target.kind {
            ExprKind::Variable(name) => self.update_variable(*name, needs_old, change),
            ExprKind::DynamicVariable(name) => {
                if let Some(name) = self.eval(name).as_name() {
                    self.update_variable(name, needs_old, change);
                }
            }
            ExprKind::Property { object, name, .. } => {
                let (receiver, names) = (self.eval_quietly(object), self.member_names(name));
                for object in receiver.members().iter().filter_map(Value::as_object) {
                    match names.as_name() {
                        Some(name) => self.update_property(object, name, needs_old, change),
                        None => {
                            let value = change(self, Value::Null);
                            self.set_some_property(object, &names, value);
                        }
                    }
                }
            }
            ExprKind::StaticProperty { class, name } => {
                self.on_class_member(class, name, |machine, class, name| {
                    let old = if needs_old { machine.static_property(class, name) } else { Value::Null };
                    let new = change(machine, old);
                    machine.set_static_property(class, name, new);
                    Value::Null
                });
            }
            _ if needs_old => {
                let object = self.eval(target);
                change(self, object);
            }
            _ => {}
        }
    }

    fn update_variable(
        &mut self,
        name: oa_php::Name,
        needs_old: bool,
        change: &mut dyn FnMut(&mut Self, Value) -> Value,
    ) {
        let old = if needs_old { self.take_variable(name) } else { Value::Null };
        let new = change(self, old);
        self.check_size(&new);
        self.set_variable(name, new);
    }

    fn change_element(&mut self, target: &Expr, change: &Change) {
        let (mut root, mut indexes) = (target, SmallVec::<[_; 4]>::new());
        while let ExprKind::Index { base, index } = &root.kind {
            indexes.push(index.as_deref());
            root = base;
        }
        let steps: SmallVec<[_; 2]> = indexes.into_iter().rev().map(|index| self.step(index)).collect();
        if self.is_live() {
            self.update(root, true, &mut |machine, container| machine.change_in(container, &steps, change));
        }
    }

    pub(super) fn with_element_at(&mut self, container: Value, keys: &[Value], value: Value) -> Value {
        let steps: Vec<_> = keys.iter().cloned().map(Step::Key).collect();
        self.change_in(container, &steps, &Change::Set(Entry::new(value)))
    }

    fn step(&mut self, index: Option<&Expr>) -> Step {
        let Some(index) = index else { return Step::Append };
        let key = self.eval(index);
        match index.kind {
            ExprKind::Variable(name) if key == Value::INT && self.frame.counters.contains(&name) => Step::Counter,
            _ => Step::Key(key),
        }
    }

    fn change_in(&mut self, container: Value, steps: &[Step], change: &Change) -> Value {
        let is_unset = matches!(change, Change::Unset);
        let mut array = match container {
            Value::Union(members) => {
                return Value::union(members.iter().map(|member| self.change_in(member.clone(), steps, change)));
            }
            Value::Array(array) => array,
            Value::Null | Value::Never if !is_unset => Arc::default(),
            Value::Unknown(unknown) if !is_unset => Arc::new(Array::from_unknown(&unknown)),
            Value::Object(_) => {
                self.change_in_object(&container, steps, change);
                return container;
            }
            other => return other.generalized(),
        };
        match steps {
            [last] => {
                let array = Arc::make_mut(&mut array);
                if let (Step::Key(key @ Value::Str(Text::Any)), Change::Set(entry)) = (last, change)
                    && !self.frame.is_stub
                {
                    array.may_overwrite(&entry.value, |known| Value::from(known).kind() == key.kind());
                }
                change_directly(array, last, change);
            }
            [first, deeper @ ..] => {
                self.nested(|machine| machine.change_deeper(Arc::make_mut(&mut array), first, deeper, change));
            }
            [] => {}
        }
        Value::Array(array)
    }

    fn change_deeper(&mut self, array: &mut Array, step: &Step, deeper: &[Step], change: &Change) {
        let is_unset = matches!(change, Change::Unset);
        let key = match step {
            Step::Append => return array.push(self.change_in(Value::Null, deeper, change)),
            Step::Key(key) => key,
            Step::Counter => &Value::INT,
        };
        if let Some(key) = key.to_key() {
            let was_optional = array.entry(key).map(Entry::is_optional);
            let old = match (array.take(key), was_optional) {
                (Some(old), Some(true)) if !is_unset => old.or_null(),
                (Some(old), _) => old,
                (None, _) if is_unset => return,
                (None, _) => array.lookup(&key.into()).0,
            };
            let new = Entry::new(self.change_in(old, deeper, change));
            array.insert(key, new.optional_if(is_unset && was_optional == Some(true)));
        } else if let Some(rest) = array.take_rest() {
            // Code that reaches into one element under a computed key mostly does so for each.
            array.add_rest(rest.keys, self.change_in(rest.value, deeper, change));
        } else if key.members().iter().all(Value::is_constant) {
            for key in key.members().iter().filter_map(Value::to_key) {
                let old = array.get(key).cloned().unwrap_or(Value::Null);
                array.insert(key, Entry::new(self.change_in(old, deeper, change)).optional_if(true));
            }
        } else if array.is_empty() {
            let keys = if matches!(step, Step::Counter) { Keys::List } else { Keys::of(key) };
            array.add_rest(keys, self.change_in(Value::Null, deeper, change).without_null());
        } else {
            *array = array.map_values(|old| old.clone().join(self.change_in(old.clone(), deeper, change)));
        }
    }

    fn change_in_object(&mut self, object: &Value, steps: &[Step], change: &Change) {
        let Some((first, deeper)) = steps.split_first() else { return };
        let key = match first {
            Step::Append => Value::Null,
            Step::Key(key) => key.clone(),
            Step::Counter => Value::INT,
        };
        match change {
            _ if !deeper.is_empty() => {
                let inner = self.element(object, &key, true);
                self.change_in(inner, deeper, change)
            }
            Change::Set(entry) => self.call_method(object, name!("offsetSet"), [key, entry.value.clone()]),
            Change::Unset => self.call_method(object, name!("offsetUnset"), [key]),
        };
    }
}

fn change_directly(array: &mut Array, step: &Step, change: &Change) {
    match (step, change) {
        (Step::Append, Change::Set(entry)) => store(array, None, entry.clone()),
        (Step::Key(key), Change::Set(entry)) => store(array, Some(key), entry.clone()),
        (Step::Counter, Change::Set(entry)) => array.add_rest(Keys::List, entry.value.clone()),
        (Step::Key(key), Change::Unset) => match key.to_key() {
            Some(key) => drop(array.remove(key)),
            None if array.rest().is_some() => {}
            None => {
                let keys: Vec<_> = array.entries().iter().map(|(key, _)| *key).collect();
                let may_be_meant = |known: &_| Value::from(*known).equals(key) != Some(false);
                keys.into_iter().filter(may_be_meant).for_each(|known| array.set_presence(known, Presence::Maybe));
            }
        },
        (_, Change::Unset) => {}
    }
}
