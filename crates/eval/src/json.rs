//! What `json_encode` makes of a value: plain data, in which each object has become a labelled array.

use oa_php::Name;

use crate::{Array, Key, Label, Machine, ObjectRef, Value, limits, name};

/// The keys of a shape, and which are optional.
type Outline = Vec<(Key, bool)>;

#[derive(Default)]
struct Enclosing {
    shapes: Vec<(Name, Outline)>,
    depth: u8,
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
        let class = self.class(object.class);
        let serialized = self.attempt(|machine| machine.serialized(value, object));
        if serialized.is_never() {
            return self.unknown("`{}` throws when it is turned into JSON", object.class);
        }
        if class.is_none_or(|class| class.decl.location.is_stub() || class.name.contains('@')) {
            return self.data(&serialized, enclosing);
        }
        serialized.map_members(|member| {
            let Some(array) = member.as_array().filter(|array| array.has_string_keys()) else {
                return self.data(member, enclosing);
            };
            let outline: Outline = array.entries().iter().map(|(key, entry)| (*key, entry.is_optional())).collect();
            let same_class: Vec<_> = enclosing.shapes.iter().filter(|(class, _)| *class == object.class).collect();
            if same_class.len() >= 2 || same_class.iter().any(|(_, known)| *known == outline) {
                let mut reference = Array::default();
                (reference.label, reference.is_object) = (Some(Label::Recursion(object.class)), true);
                return reference.into();
            }
            enclosing.shapes.push((object.class, outline));
            let mut data = array.map_values(|value| self.data(value, enclosing));
            enclosing.shapes.pop();
            data.label = Some(Label::Class(object.class));
            data.into()
        })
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
