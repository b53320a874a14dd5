//! Properties: declared, dynamic, magic and static.

use oa_php::ast::{ClassKind, Visibility};
use oa_php::{ClassInfo, Name, PropertyInfo};

use crate::call::Callable;
use crate::declared::Trust;
use crate::frame::Scope;
use crate::{Args, Array, Entry, Key, Machine, ObjectRef, Presence, TypeScope, Value, name};

impl Machine<'_> {
    /// As code outside the class reads it.
    pub fn property(&mut self, receiver: &Value, name: Name) -> Value {
        self.read_property(receiver, name, false, false)
    }

    /// A null receiver is left out unless `keeps_null`: PHP would fail on it, so code does not let that happen.
    pub fn read_property(&mut self, receiver: &Value, name: Name, keeps_null: bool, is_quiet: bool) -> Value {
        let value = receiver.map_members(|member| match member {
            Value::Object(object) => self.object_property(*object, name, is_quiet),
            Value::Enum(class, case) => Value::union(self.cases(*class, *case).iter().map(|case| match case {
                Value::Enum(_, Some(case)) if name == "name" => (*case).into(),
                Value::Enum(_, Some(case)) if name == "value" => self.backing_value(*class, *case),
                _ => Value::Null,
            })),
            Value::Unknown(unknown) => self.unknown_element(unknown, &name.into()),
            Value::Array(array) if array.is_object || array.rest().is_some() => {
                self.element(member, &name.into(), is_quiet)
            }
            _ if keeps_null => Value::Null,
            _ => Value::Never,
        });
        if value.is_never() && self.is_live() {
            self.unknown("`->{}` is read from what is not an object", name)
        } else {
            value
        }
    }

    fn object_property(&mut self, object: ObjectRef, name: Name, is_quiet: bool) -> Value {
        self.construct_if_pending(object);
        let class = self.class(object.class);
        let declared =
            class.as_ref().and_then(|class| class.property(name)).filter(|property| !property.decl.is_static);
        if let Some(property) = declared.filter(|property| self.can_access(property.decl.visibility, property.owner)) {
            return self
                .hooked_property(object, property)
                .unwrap_or_else(|| self.own_property(object, property, is_quiet));
        }
        let properties = self.heap().get(object).map(|object| &object.properties);
        let (stored, is_certain) = properties.map_or((Value::Never, false), |all| all.lookup_key(name.into()));
        if declared.is_none() && !stored.is_never() {
            self.observe(&stored, crate::Usage::Read);
            return if is_quiet && !is_certain { stored.or_null() } else { stored };
        }
        let Some(class) = &class else { return self.missing_class(object.class) };
        let magic = class.method(name!("__get")).and_then(|_| {
            self.guarded((object.id as usize, name), |machine| {
                machine.call_method(&object.into(), name!("__get"), [name.into()])
            })
        });
        match (magic, declared) {
            (Some(value), _) if value.as_unknown().is_none() => value,
            (None, Some(property)) => self.own_property(object, property, is_quiet),
            (None, None) if is_quiet && class.is_complete() && !self.is_open(object) => {
                self.documented_property(object, class, name).unwrap_or(Value::Null)
            }
            (magic, _) => {
                let documented = self.documented_property(object, class, name);
                magic.as_ref().zip(documented.as_ref()).inspect(|(input, like)| self.observe_as(input, like));
                (documented.or(magic))
                    .unwrap_or_else(|| self.unknown("`{}` is not declared", member_name(object.class, name)))
            }
        }
    }

    /// Notes that outside input is meant to be like this value, and so are its elements.
    pub fn observe_as(&mut self, input: &Value, like: &Value) {
        let Some(unknown) = input.as_unknown().filter(|unknown| unknown.probe.is_some()) else { return };
        match like.without_null() {
            Value::Array(list) if list.entries().is_empty() && list.is_list() => {
                self.observe_as(&Value::Unknown(unknown.child(name!("*"))), &list.any_value());
            }
            like => _ = like.kind().inspect(|kind| self.observe(input, crate::Usage::Converted(*kind))),
        }
    }

    fn is_open(&self, object: ObjectRef) -> bool {
        self.heap().get(object).is_some_and(|object| object.is_open())
    }

    pub(crate) fn can_access(&mut self, visibility: Visibility, owner: Name) -> bool {
        visibility == Visibility::Public
            || self.frame.scope.class.is_some_and(|own| self.is_subclass(own, owner) || self.is_subclass(owner, own))
    }

    fn hooked_property(&mut self, object: ObjectRef, property: &PropertyInfo) -> Option<Value> {
        let function = property.decl.getter.clone()?;
        let scope = Scope { this: Some(object.into()), class: Some(property.owner), called: Some(object.class) };
        self.guarded((object.id as usize, property.decl.name), |machine| {
            machine.invoke(Callable::new(function, scope), &mut Args::default())
        })
    }

    /// The type that a `@property` tag of the class, or of what it inherits or mixes in, gives.
    pub fn documented_property(&mut self, object: ObjectRef, class: &ClassInfo, name: Name) -> Option<Value> {
        let owners = [class.name].into_iter().chain(class.traits().iter().chain(class.ancestors()).copied());
        for owner in owners.filter_map(|owner| self.class(owner)).collect::<Vec<_>>() {
            let Some(doc) = owner.decl.doc.as_ref().filter(|doc| doc.raw.contains(name.as_str())) else { continue };
            if let Some(ty) =
                doc.properties().iter().find(|tag| tag.variable == Some(name)).and_then(|tag| tag.ty.as_ref())
            {
                return Some(self.instantiate(ty, &TypeScope::of_object(object, owner.name)));
            }
        }
        None
    }

    /// Whether reading it runs no code.
    pub(super) fn is_plain_property(&mut self, object: ObjectRef, name: Name) -> bool {
        match self.class(object.class).and_then(|class| class.property(name).cloned()) {
            Some(property) => {
                property.decl.getter.is_none() && self.can_access(property.decl.visibility, property.owner)
            }
            None => self.heap().get(object).is_some_and(|object| object.properties.entry(name).is_some()),
        }
    }

    /// Whatever its visibility, and without `__get`. Null where there is no such property.
    pub fn stored_property(&mut self, object: ObjectRef, name: Name) -> Value {
        self.construct_if_pending(object);
        if let Some(entry) = self.entry_of(object, name).filter(|entry| !entry.is_optional()) {
            return entry.value.clone();
        }
        match self.class(object.class).and_then(|class| class.property(name).cloned()) {
            Some(property) => self.own_property(object, &property, false),
            None => self.entry_of(object, name).map_or(Value::Null, |entry| entry.value.clone()),
        }
    }

    fn entry_of(&self, object: ObjectRef, name: Name) -> Option<&Entry> {
        self.heap().get(object)?.properties.entry(Key::Str(name))
    }

    /// Whatever its visibility, and without `__set`.
    pub fn store_property(&mut self, object: ObjectRef, name: Name, value: Value) {
        // A write copies the object and the way to it, and the next join must then compare them.
        let is_same = |old: &Entry| old.presence == Presence::Always && old.value.is_same_as(&value);
        if self.is_live() && !self.entry_of(object, name).is_some_and(is_same) {
            self.heap_mut().get_mut(object).properties.insert(Key::Str(name), Entry::new(value));
        }
    }

    fn own_property(&mut self, object: ObjectRef, property: &PropertyInfo, is_quiet: bool) -> Value {
        let name = property.decl.name;
        if !property.decl.location.is_stub() {
            self.note_read(object, Key::Str(name));
        }
        let stored = match self.entry_of(object, name) {
            Some(entry) if !entry.is_optional() => return entry.value.clone(),
            Some(entry) => Some(entry.value.clone()),
            None => None,
        };
        let is_exact = !self.is_open(object) || self.is_setting(property);
        let has_no_value = is_exact && property.decl.default.is_none();
        match stored {
            Some(stored) if has_no_value && property.decl.native_type.is_some() && !is_quiet => return stored,
            Some(stored) if has_no_value => return stored.or_null(),
            None if has_no_value && is_quiet => return Value::Null,
            _ => {}
        }
        let first =
            if is_exact { self.first_value(Some(object), property) } else { self.assumed_value(object, property) };
        if stored.is_none() && !first.is_plain() && self.is_live() && self.entry_of(object, name).is_none() {
            let entry = Entry { value: first.clone(), presence: Presence::Implied, ..Entry::default() };
            self.heap_mut().get_mut(object).properties.insert(Key::Str(name), entry);
        }
        stored.unwrap_or_default().join(first)
    }

    /// Whether a stub declares it with a default. Subclasses then use it to configure the framework, not as data.
    pub(crate) fn is_setting(&mut self, property: &PropertyInfo) -> bool {
        let mut current = Some(property.clone());
        while let Some(property) = current {
            if property.decl.location.is_stub() {
                return property.decl.default.is_some();
            }
            let parent = self.class(property.owner).and_then(|owner| owner.parent.clone());
            current = parent.and_then(|parent| parent.property(property.decl.name).cloned());
        }
        false
    }

    /// A typed property without a default must have been set by code that was not followed.
    fn first_value(&mut self, object: Option<ObjectRef>, property: &PropertyInfo) -> Value {
        match &property.decl.default {
            Some(default) => self.constant_expression(default, Some(property.owner), property.decl.location.file),
            None if property.decl.native_type.is_some() => self.declared_value(object, property).unwrap_or(Value::Null),
            None => Value::Null,
        }
    }

    /// Any value that its native and documented types allow.
    pub fn declared_value(&mut self, object: Option<ObjectRef>, property: &PropertyInfo) -> Option<Value> {
        let scope = object.map_or_else(
            || TypeScope::of_class(Some(property.owner)),
            |object| TypeScope::of_object(object, property.owner),
        );
        let documented = self.documented_type_of(property);
        let outer = std::mem::replace(&mut self.frame.location, property.decl.location);
        let was_stub = std::mem::replace(&mut self.frame.is_stub, property.decl.location.is_stub());
        let value = self.instantiate_declared(property.decl.native_type.as_ref(), documented.as_ref(), &scope);
        (self.frame.location, self.frame.is_stub) = (outer, was_stub);
        value
    }

    /// From its own `@var`, or for a promoted one, from the constructor's `@param`.
    fn documented_type_of(&mut self, property: &PropertyInfo) -> Option<oa_php::Type> {
        let own = property.decl.doc.as_ref().and_then(|doc| doc.vars().first()?.ty.clone());
        own.or_else(|| {
            let owner = self.class(property.owner).filter(|_| property.decl.is_promoted)?;
            owner.method(name!("__construct"))?.function.doc.as_ref()?.param(property.decl.name)?.ty.clone()
        })
    }

    fn assumed_value(&mut self, object: ObjectRef, property: &PropertyInfo) -> Value {
        if let Some(mapped) = self.runtime.mapped_property.and_then(|mapping| mapping(self, object, property)) {
            return mapped;
        }
        let default = property.decl.default.is_some().then(|| self.first_value(Some(object), property));
        let is_table = default.as_ref().and_then(Value::as_array).is_some_and(|array| !array.is_empty());
        if let Some(table) = default.as_ref().filter(|_| is_table && property.decl.visibility != Visibility::Public) {
            return table.clone();
        }
        let declared = self.declared_value(Some(object), property);
        if let Some(declared) = declared.as_ref().filter(|declared| !self.is_vague(declared)) {
            return declared.clone();
        }
        self.construct_if_assumed(object);
        let constructed = self.entry_of(object, property.decl.name).map(|entry| entry.value.clone());
        let telling = |value: &Value| {
            value.truth() != Some(false) || matches!(value, Value::Bool(_) | Value::Int(_) | Value::Str(_))
        };
        let class = self.class(object.class);
        (constructed.filter(telling).or(declared).or(default.filter(telling).map(|default| default.generalized())))
            .or_else(|| self.documented_property(object, &*class?, property.decl.name))
            .unwrap_or_else(|| {
                self.unknown("`{}` has no declared type", member_name(property.owner, property.decl.name))
            })
    }

    pub fn set_property(&mut self, object: ObjectRef, name: Name, value: Value) {
        self.update_property(object, name, false, &mut |_, _| value.clone());
    }

    pub(super) fn update_property(
        &mut self,
        object: ObjectRef,
        name: Name,
        needs_old: bool,
        change: &mut dyn FnMut(&mut Self, Value) -> Value,
    ) {
        self.construct_if_pending(object);
        let class = self.class(object.class);
        let declared = class.as_ref().and_then(|class| class.property(name));
        let is_direct = match declared {
            Some(property) => self.can_access(property.decl.visibility, property.owner),
            None => self.entry_of(object, name).is_some(),
        };
        let is_movable = is_direct
            && needs_old
            && self
                .entry_of(object, name)
                .is_some_and(|entry| !entry.is_optional() && entry.value.as_array().is_some());
        let old = match needs_old {
            true if is_movable => self.heap_mut().get_mut(object).properties.take(Key::Str(name)).unwrap_or_default(),
            true => self.object_property(object, name, true),
            false => Value::Null,
        };
        let held_object = old.as_object();
        let mut new = change(self, old);
        if held_object.is_some() && new.as_object() == held_object {
            return;
        }
        if !is_direct && class.as_ref().is_some_and(|class| class.method(name!("__set")).is_some()) {
            let args = [name.into(), new.clone()];
            let set = |machine: &mut Self| machine.call_method(&object.into(), name!("__set"), args);
            if self.guarded((object.id as usize, name), set).is_some() {
                return;
            }
        }
        if let Some(property) = declared.filter(|property| !property.decl.location.is_stub()) {
            self.note_read(object, Key::Str(name));
            if !needs_old {
                new = self.conform_property(object, property, new);
            }
        }
        self.store_property(object, name, new);
    }

    pub(crate) fn conform_property(&mut self, object: ObjectRef, property: &PropertyInfo, mut value: Value) -> Value {
        let scope = TypeScope::of_object(object, property.owner);
        if let Some(ty) = self.is_vague(&value).then(|| self.documented_type_of(property)).flatten() {
            value = self.constrain(value, &ty, &scope, Trust::Hinted);
        }
        match &property.decl.native_type {
            Some(ty) => self.constrain(value, ty, &scope, Trust::Enforced),
            None => value,
        }
    }

    /// Under a name that is one of several, or is not known.
    pub(super) fn set_some_property(&mut self, object: ObjectRef, names: &Value, value: Value) {
        if names.members().iter().all(Value::is_constant) {
            for name in names.names() {
                self.perhaps(|machine| machine.set_property(object, name, value.clone()));
            }
        } else if object.class == "stdClass" {
            self.heap_mut().get_mut(object).properties.add_rest(crate::Keys::Str, value);
        } else {
            self.lose_track_of(object);
        }
    }

    pub(super) fn unset_property(&mut self, object: ObjectRef, name: Name) {
        if self.heap_mut().get_mut(object).properties.remove(name).is_none()
            && self.has_method(&object.into(), name!("__unset"))
        {
            self.guarded((object.id as usize, name), |machine| {
                machine.call_method(&object.into(), name!("__unset"), [name.into()])
            });
        }
    }

    /// The properties that code of the class `viewer` can see, or with `None`, the public ones.
    pub fn visible_properties(&mut self, object: ObjectRef, viewer: Option<Name>) -> Array {
        self.construct_if_pending(object);
        let (mut visible, class) = (Array::default(), self.class(object.class));
        let outer = std::mem::replace(&mut self.frame.scope.class, viewer);
        for property in class.iter().flat_map(|class| class.properties()).filter(|property| !property.decl.is_static) {
            if self.can_access(property.decl.visibility, property.owner) {
                let value = self.object_property(object, property.decl.name, false);
                let is_unset = !self.is_open(object)
                    && property.decl.native_type.is_some()
                    && property.decl.default.is_none()
                    && self.entry_of(object, property.decl.name).is_none_or(Entry::is_optional);
                let origin = Some(property.decl.location).filter(|location| !location.is_stub());
                let entry = Entry { value, doc: origin.and(property.decl.doc.clone()), origin, ..Entry::default() };
                visible.insert(
                    Key::Str(property.decl.name),
                    entry.optional_if(is_unset && property.decl.getter.is_none()),
                );
            }
        }
        self.frame.scope.class = outer;
        if let Some(object) = self.heap().get(object) {
            let is_declared = |key: &Key| class.as_ref().is_some_and(|class| class.property(key.to_name()).is_some());
            let dynamic = object.properties.entries().iter().filter(|(key, _)| !is_declared(key));
            dynamic.for_each(|(key, entry)| visible.insert(*key, entry.clone()));
            object.properties.rest().inspect(|rest| visible.add_rest(crate::Keys::Str, rest.value.clone()));
        }
        visible
    }

    /// All static properties are those of one object, each under its declaring class's name and its own.
    fn static_slot(&mut self, class: Name, name: Name) -> Option<(PropertyInfo, Name)> {
        let info = self.class(class).filter(|info| info.decl.kind != ClassKind::Interface)?;
        let property = info.property(name)?.clone();
        let key = *self.static_keys.entry((property.owner, name)).or_insert_with(|| member_name(property.owner, name));
        if !property.decl.location.is_stub() {
            self.note_read(statics(), Key::Str(key));
        }
        Some((property, key))
    }

    pub fn static_property(&mut self, class: Name, name: Name) -> Value {
        let Some((property, key)) = self.static_slot(class, name) else {
            return self.unknown("`{}` is not declared", member_name(class, name));
        };
        match self.entry_of(statics(), key).cloned() {
            Some(entry) if !entry.is_optional() => entry.value,
            stored => {
                let first =
                    if property.decl.default.is_some() { self.first_value(None, &property) } else { Value::Null };
                stored.map_or(Value::Never, |entry| entry.value).join(first)
            }
        }
    }

    /// Where its value lies in the heap, after putting its first value there.
    pub(super) fn stored_static_property(&mut self, class: Name, name: Name) -> Option<(ObjectRef, Name)> {
        let ((_, key), value) = (self.static_slot(class, name)?, self.static_property(class, name));
        self.store_property(statics(), key, value);
        Some((statics(), key))
    }

    pub fn set_static_property(&mut self, class: Name, name: Name, value: Value) {
        if let Some((_, key)) = self.static_slot(class, name) {
            self.store_property(statics(), key, value);
        }
    }
}

fn statics() -> ObjectRef {
    ObjectRef { id: 0, class: name!("static ") }
}

fn member_name(class: Name, name: Name) -> Name {
    Name::from(&format!("{class}::${name}"))
}
