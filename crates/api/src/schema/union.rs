//! The smallest readable schema that accepts what each of several does.

use super::{Kind, Object, Property, Schema};

const MAX_EXAMPLES: usize = 3;

/// Past this many, a further object without a name is written as an open schema.
const MAX_ALTERNATIVES: usize = 32;

impl Schema {
    /// Members of one kind are merged: objects key by key, where a key that only some have becomes optional.
    /// Shapes with different identities stay apart. A member that accepts anything absorbs scalars, but known
    /// objects and lists stay beside it, since they tell a reader more than an open schema does.
    pub fn union(members: impl IntoIterator<Item = Schema>) -> Schema {
        let mut merged: Vec<Schema> = Vec::with_capacity(2);
        let mut nullable = false;
        let mut description = None;
        let mut pending: Vec<Schema> = members.into_iter().collect();
        pending.reverse();
        while let Some(mut member) = pending.pop() {
            nullable |= std::mem::take(&mut member.nullable);
            match member.kind {
                Kind::Null => nullable = true,
                Kind::AnyOf(inner) if member.identity.is_none() => {
                    description = description.or(member.description);
                    pending.extend(inner.into_iter().rev());
                }
                Kind::Object(_) if member.identity.is_none() && merged.len() >= MAX_ALTERNATIVES => {
                    pending.push(Schema::unknown("too many different objects can stand here", None));
                }
                _ => match merged.iter_mut().find(|known| known.merges_with(&member)) {
                    Some(known) => known.absorb(member),
                    None => merged.push(member),
                },
            }
        }
        if merged.iter().any(Schema::is_any) {
            merged.retain(|member| !matches!(member.kind, Kind::Boolean | Kind::Integer | Kind::Number | Kind::String));
        }
        let mut union = match merged.len() {
            0 if nullable => return Kind::Null.into(),
            0 => Schema::default(),
            1 => merged.remove(0),
            _ => Kind::AnyOf(merged).into(),
        };
        union.nullable = nullable && !union.is_any();
        union.description = union.description.or(description);
        union
    }

    /// The schema of `[]`, which says nothing about items.
    pub fn empty_list() -> Schema {
        let mut schema = Schema::list_of(Schema::default());
        schema.set("maxItems", 0);
        schema
    }

    pub fn is_empty_list(&self) -> bool {
        matches!(self.kind, Kind::Array(_)) && self.keywords.get("maxItems").is_some_and(|max| max == 0)
    }

    fn merges_with(&self, other: &Schema) -> bool {
        match (&self.kind, &other.kind) {
            (Kind::Object(left), Kind::Object(right)) => {
                self.identity == other.identity && (self.identity.is_some() || left.resembles(right))
            }
            (Kind::Array(_), Kind::Array(_)) | (Kind::Any(_), Kind::Any(_)) => true,
            (Kind::Integer | Kind::Number, Kind::Integer | Kind::Number) => true,
            (Kind::Boolean, Kind::Boolean) | (Kind::String, Kind::String) => true,
            _ => self == other,
        }
    }

    fn absorb(&mut self, other: Schema) {
        if self.is_empty_list() || other.is_empty_list() {
            if self.is_empty_list() {
                *self = other;
            }
            self.keywords.shift_remove("minItems");
            return;
        }
        if self.identity != other.identity {
            self.identity = None;
            self.description = None;
        } else if self.description.is_none() {
            self.description = other.description;
        }
        if self.format != other.format {
            self.format = None;
        }
        if self.keywords != other.keywords {
            self.keywords.retain(|keyword, value| other.keywords.get(keyword) == Some(value));
        }
        if other.allowed.is_empty() {
            self.allowed.clear();
        } else if !self.allowed.is_empty() {
            extend_unique(&mut self.allowed, other.allowed);
        }
        extend_unique(&mut self.examples, other.examples);
        self.examples.truncate(MAX_EXAMPLES);
        match (&mut self.kind, other.kind) {
            (Kind::Array(item), Kind::Array(other_item)) => {
                **item = Schema::union([std::mem::take(&mut **item), *other_item])
            }
            (Kind::Object(object), Kind::Object(other_object)) => object.absorb(other_object),
            (Kind::Integer, Kind::Number) => self.kind = Kind::Number,
            _ => {}
        }
    }
}

fn extend_unique<T: PartialEq>(list: &mut Vec<T>, more: Vec<T>) {
    for item in more {
        if !list.contains(&item) {
            list.push(item);
        }
    }
}

impl Object {
    /// Whether the two read better as one object with optional keys than as alternatives.
    fn resembles(&self, other: &Object) -> bool {
        let shared = self.properties.keys().filter(|key| other.properties.contains_key(*key)).count();
        shared * 2 >= self.properties.len().min(other.properties.len())
    }

    fn absorb(&mut self, mut other: Object) {
        for (key, property) in &mut self.properties {
            match other.properties.shift_remove(key) {
                Some(twin) => property.absorb(twin),
                None => property.required = false,
            }
        }
        self.properties.reserve_exact(other.properties.len());
        for (key, property) in other.properties {
            self.properties.insert(key, Property { required: false, ..property });
        }
        self.additional = match (self.additional.take(), other.additional) {
            (Some(left), Some(right)) => Some(Box::new(Schema::union([*left, *right]))),
            (left, right) => left.or(right),
        };
    }
}

impl Property {
    fn absorb(&mut self, other: Property) {
        self.required &= other.required;
        self.schema = Schema::union([std::mem::take(&mut self.schema), other.schema]);
        extend_unique(&mut self.audiences, other.audiences);
        // A comment with tags may restrict the audience, so it must outlive a plain one.
        let has_tags =
            |property: &Option<std::sync::Arc<oa_php::Doc>>| property.as_ref().is_some_and(|doc| doc.raw.contains('@'));
        if self.doc.is_none() || (has_tags(&other.doc) && !has_tags(&self.doc)) {
            self.doc = other.doc;
        }
    }
}
