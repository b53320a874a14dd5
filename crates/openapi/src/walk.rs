//! Visits the objects of a document, parents first, and never the user's data inside them.

use serde_json::Value;

use crate::grammar::{Kind, Shape};
use crate::{Object, pointer};

/// Calls `visit` with the kind, pointer and fields of every object. A reference has the kind of what it stands for.
pub fn walk<'a>(document: &'a Value, visit: &mut dyn FnMut(Kind, &str, &'a Object)) {
    walk_from(Kind::Document, document, &mut String::new(), visit);
}

/// Like [`walk`], and goes on into what `visit` leaves behind.
pub fn walk_mut(document: &mut Value, visit: &mut dyn FnMut(Kind, &str, &mut Object)) {
    walk_mut_from(Kind::Document, document, &mut String::new(), visit);
}

/// Calls `visit` with the pointer and keywords of every Schema Object, references among them.
pub fn walk_schemas_mut(document: &mut Value, visit: &mut dyn FnMut(&str, &mut Object)) {
    walk_mut(document, &mut |kind, at, object| {
        if kind == Kind::Schema {
            visit(at, object);
        }
    });
}

pub(crate) fn walk_from<'a>(
    kind: Kind,
    value: &'a Value,
    at: &mut String,
    visit: &mut dyn FnMut(Kind, &str, &'a Object),
) {
    let Value::Object(object) = value else { return };
    visit(kind, at, object);
    let length = at.len();
    for (key, child) in object.iter().filter(|(_, child)| child.is_object() || child.is_array()) {
        let Some(field) = kind.field(key) else { continue };
        pointer::push(at, key);
        let field_length = at.len();
        match (field.shape, child) {
            (Shape::One(kind), child) => walk_from(kind, child, at, visit),
            (Shape::List(kind), Value::Array(items)) => {
                for (index, item) in items.iter().enumerate() {
                    pointer::push_index(at, index);
                    walk_from(kind, item, at, visit);
                    at.truncate(field_length);
                }
            }
            (Shape::Map(kind), Value::Object(entries)) => {
                for (name, entry) in entries {
                    pointer::push(at, name);
                    walk_from(kind, entry, at, visit);
                    at.truncate(field_length);
                }
            }
            _ => {}
        }
        at.truncate(length);
    }
}

pub(crate) fn walk_mut_from(
    kind: Kind,
    value: &mut Value,
    at: &mut String,
    visit: &mut dyn FnMut(Kind, &str, &mut Object),
) {
    let Value::Object(object) = value else { return };
    visit(kind, at, object);
    let length = at.len();
    for (key, child) in object.iter_mut().filter(|(_, child)| child.is_object() || child.is_array()) {
        let Some(field) = kind.field(key) else { continue };
        pointer::push(at, key);
        let field_length = at.len();
        match (field.shape, child) {
            (Shape::One(kind), child) => walk_mut_from(kind, child, at, visit),
            (Shape::List(kind), Value::Array(items)) => {
                for (index, item) in items.iter_mut().enumerate() {
                    pointer::push_index(at, index);
                    walk_mut_from(kind, item, at, visit);
                    at.truncate(field_length);
                }
            }
            (Shape::Map(kind), Value::Object(entries)) => {
                for (name, entry) in entries {
                    pointer::push(at, name);
                    walk_mut_from(kind, entry, at, visit);
                    at.truncate(field_length);
                }
            }
            _ => {}
        }
        at.truncate(length);
    }
}
