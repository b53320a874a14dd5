//! What `json_encode` makes of a value: plain data, in which each object has become a labelled array.

use std::sync::Arc;

use oa_php::Name;

use crate::{Array, Heap, Key, Label, Machine, ObjectRef, Value, limits, name};

/// The keys of a shape, and which are optional.
type Outline = Vec<(Key, bool)>;

#[derive(Default)]
struct Enclosing {
    shapes: Vec<(Name, Outline)>,
    /// The objects inside the innermost of those shapes.
    objects: Vec<ObjectRef>,
    depth: u8,
    /// Objects of the project that are done, as they were before, with their data. Resources that include one another
    /// reach the same ones by very many ways.
    done: Vec<(ObjectRef, Heap, Value)>,
}

/// Objects inside one another that are compared: enough for a resource, its model and that one's relations.
const COMPARED_DEPTH: u8 = 4;

fn hold_the_same(left: (&Value, &Heap), right: (&Value, &Heap), depth: u8) -> bool {
    let same = |one: &Value, other: &Value, depth: u8| hold_the_same((one, left.1), (other, right.1), depth);
    let same_arrays = |one: &Array, other: &Array, depth: u8| {
        outline(one).eq(outline(other))
            && one.rest().map(|rest| rest.keys) == other.rest().map(|rest| rest.keys)
            && one.values().zip(other.values()).all(|(one, other)| same(one, other, depth))
    };
    match (left.0, right.0) {
        (Value::Object(one), Value::Object(other)) if one.class == other.class => {
            left.1.get(*one).zip(right.1.get(*other)).is_some_and(|(one, other)| {
                std::ptr::eq(one, other)
                    || depth > 0
                        && (one.making, &one.arguments) == (other.making, &other.arguments)
                        && same_arrays(&one.properties, &other.properties, depth - 1)
            })
        }
        (Value::Array(one), Value::Array(other)) => Arc::ptr_eq(one, other) || same_arrays(one, other, depth),
        (Value::Union(one), Value::Union(other)) => {
            one.len() == other.len() && one.iter().zip(other.iter()).all(|(one, other)| same(one, other, depth))
        }
        (one, other) => one == other,
    }
}

fn outline(array: &Array) -> impl Iterator<Item = (Key, bool)> {
    array.entries().iter().map(|(key, entry)| (*key, entry.is_optional()))
}

impl Machine<'_> {
    /// The result holds no objects, so it outlives the heap. Enums stay as they are.
    pub fn to_data(&mut self, value: &Value) -> Value {
        self.data(value, &mut Enclosing::default())
    }

    fn data(&mut self, value: &Value, enclosing: &mut Enclosing) -> Value {
        let mut converted: Vec<ObjectRef> = Vec::new();
        value.map_members(|member| match member {
            Value::Closure(_) => self.unknown("it is a closure", Name::default()),
            _ if member.is_plain() => member.clone(),
            _ if enclosing.depth >= limits::VALUE_DEPTH || !self.spend(4) => self.reach_limit("nested data"),
            Value::Object(object) if converted.iter().any(|known| self.are_alike(*known, *object)) => Value::Never,
            _ => {
                converted.extend(member.as_object());
                enclosing.depth += 1;
                let data = self.nested(|machine| match member {
                    Value::Array(array) => array.map_values(|value| machine.data(value, enclosing)).into(),
                    _ => machine.object_data(member, enclosing),
                });
                enclosing.depth -= 1;
                data
            }
        })
    }

    fn object_data(&mut self, value: &Value, enclosing: &mut Enclosing) -> Value {
        let Some(object) = value.as_object() else { return Value::Never };
        let is_own = self.class(object.class).is_some_and(|it| !it.decl.location.is_stub() && !it.name.contains('@'));
        let before = self.heap().clone();
        let is_twin = |(known, heap, _): &&(ObjectRef, Heap, Value)| {
            hold_the_same((&(*known).into(), heap), (value, &before), COMPARED_DEPTH)
        };
        if let Some((.., data)) = enclosing.done.iter().find(is_twin) {
            return data.clone();
        }
        if enclosing.objects.contains(&object) {
            return self.unknown("this `{}` holds itself, which JSON cannot", object.class);
        }
        let serialized = self.attempt(|machine| machine.serialized(value, object));
        if serialized.is_never() {
            return self.unknown("`{}` throws when it is turned into JSON", object.class);
        }
        if !is_own {
            enclosing.objects.push(object);
            let data = self.data(&serialized, enclosing);
            enclosing.objects.pop();
            return data;
        }
        let mut is_whole = true;
        let data = serialized.map_members(|member| {
            let Some(array) = member.as_array().filter(|array| array.has_string_keys()) else {
                return self.data(member, enclosing);
            };
            let outline: Outline = outline(array).collect();
            let same_class: Vec<_> = enclosing.shapes.iter().filter(|(class, _)| *class == object.class).collect();
            if same_class.len() >= 2 || same_class.iter().any(|(_, known)| *known == outline) {
                is_whole = false;
                let mut reference = Array::default();
                (reference.label, reference.is_object) = (Some(Label::Recursion(object.class)), true);
                return reference.into();
            }
            enclosing.shapes.push((object.class, outline));
            let outer = std::mem::take(&mut enclosing.objects);
            let mut data = array.map_values(|value| self.data(value, enclosing));
            enclosing.objects = outer;
            enclosing.shapes.pop();
            data.label = Some(Label::Class(object.class));
            data.into()
        });
        enclosing.done.extend(is_whole.then(|| (object, before, data.clone())));
        data
    }

    /// One step: the result may hold further objects.
    fn serialized(&mut self, value: &Value, object: ObjectRef) -> Value {
        if let Some(serialized) = self.runtime.hooks.serialize(self, value) {
            return serialized;
        }
        match self.class(object.class) {
            Some(class) if class.method(name!("jsonSerialize")).is_some() => {
                self.call_method(value, name!("jsonSerialize"), [])
            }
            Some(class) if !class.is_complete() && class.properties().next().is_none() => {
                self.unknown("`{}` extends a class that is not in the project", object.class)
            }
            Some(class) if class.decl.kind == oa_php::ast::ClassKind::Interface => {
                self.unknown("only the interface `{}` is known", object.class)
            }
            Some(_) => {
                let mut properties = self.visible_properties(object, None);
                properties.is_object = true;
                properties.into()
            }
            None => self.missing_class(object.class),
        }
    }
}
