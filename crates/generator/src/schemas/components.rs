//! Replaces placeholders with references, and writes each component that one leads to.

use std::collections::VecDeque;

use oa_annotations::{AUDIENCES_KEY, Component};
use oa_api::Json;
use oa_openapi::Object;
use oa_php::{Location, Name, short_name};
use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::json;

use super::families::{self, Addition, Plan};
use super::fit::{properties, property};
use super::names::{self, Names};
use super::{NO_ITEMS, REFERENCE_PREFIX, SchemaWriter, Target};
use crate::merge::{merge_schema, order_keys};

#[derive(Default)]
pub(crate) struct Components {
    pub schemas: Object,
    /// Those that no annotation declares, which exist only for the sake of what refers to them.
    pub inferred: FxHashSet<String>,
    /// Where each inferred one gets its partial tags, or else where its class is.
    pub origins: FxHashMap<String, Location>,
}

struct Builder<'a> {
    writer: &'a SchemaWriter<'a>,
    plan: &'a Plan,
    /// The properties of each key that this audience may not see.
    hidden: FxHashMap<Name, Object>,
    names: Names,
    main_names: FxHashMap<Name, String>,
    base_names: Vec<Option<String>>,
    extension_names: FxHashMap<(usize, &'a Addition), String>,
    /// Components that have a name and are yet to be written.
    waiting: VecDeque<(String, usize, Option<&'a Addition>)>,
    built: Components,
}

pub(super) fn build(mut writer: SchemaWriter, fallbacks: Vec<Object>, roots: &mut [&mut Json]) -> Components {
    let hidden = take_hidden_properties(&mut writer);
    super::twins::merge(&mut writer.shapes);
    let plan = families::plan(&writer.shapes);
    let mut names = Names::default();
    writer.declared.iter().for_each(|component| names.reserve(&component.name));
    let undeclared = plan.mains.keys().copied().filter(|key| !writer.declared_by_class.contains_key(key));
    let mut main_names = names.claim_for_keys(undeclared.collect());
    main_names.extend(writer.declared_by_class.iter().map(|(class, component)| (*class, component.name.clone())));
    let mut builder = Builder {
        writer: &writer,
        plan: &plan,
        hidden,
        names,
        main_names,
        base_names: vec![None; plan.bases.len()],
        extension_names: FxHashMap::default(),
        waiting: VecDeque::new(),
        built: Components::default(),
    };
    for root in roots {
        builder.resolve(root, None);
    }
    for (component, fallback) in writer.declared.iter().zip(fallbacks) {
        builder.add_declared(component, fallback);
    }
    // Something written by hand may refer to a main component that no placeholder does.
    for main in plan.mains.values() {
        builder.base_name(*main);
    }
    while let Some((name, base, addition)) = builder.waiting.pop_front() {
        builder.add_inferred(name, base, addition);
    }
    builder.built
}

/// Hidden properties take no part in choosing components, so no name and no split betrays one.
fn take_hidden_properties(writer: &mut SchemaWriter) -> FxHashMap<Name, Object> {
    let mut hidden: FxHashMap<Name, Object> = FxHashMap::default();
    if !writer.audience.is_partial() {
        return hidden;
    }
    let inferred = writer.shapes.iter().map(|shape| (shape.identity.key, &shape.body));
    for (key, body) in inferred.chain(writer.declared_by_class.iter().map(|(class, it)| (*class, &it.written))) {
        for (name, schema) in properties(body).filter(|(_, schema)| !writer.audience.sees_value(schema)) {
            hidden.entry(key).or_default().insert(name.clone(), json!({ AUDIENCES_KEY: schema[AUDIENCES_KEY] }));
        }
    }
    for shape in &mut writer.shapes {
        let Some(hidden) = hidden.get(&shape.identity.key) else { continue };
        if let Some(Json::Object(properties)) = shape.body.get_mut("properties") {
            properties.retain(|name, _| !hidden.contains_key(name));
        }
        if let Some(Json::Array(required)) = shape.body.get_mut("required") {
            required.retain(|name| !name.as_str().is_some_and(|name| hidden.contains_key(name)));
        }
    }
    hidden
}

impl<'a> Builder<'a> {
    /// `within` is the base whose body `value` is part of.
    fn resolve(&mut self, value: &mut Json, within: Option<usize>) {
        match value {
            Json::Array(items) => items.iter_mut().for_each(|item| self.resolve(item, within)),
            Json::Object(object) => {
                if let Some(target) = object.get("$ref").and_then(Target::of) {
                    self.resolve_reference(object, target, within);
                }
                if object.keys().next().is_some_and(|key| key == NO_ITEMS) {
                    object.shift_remove(NO_ITEMS);
                }
                object.values_mut().for_each(|child| self.resolve(child, within));
            }
            _ => {}
        }
    }

    fn resolve_reference(&mut self, object: &mut Object, target: Target, within: Option<usize>) {
        let plan = self.plan;
        let (key, name) = match target {
            Target::Key(key) => {
                let base = within.filter(|base| plan.bases[*base].key == key).or(plan.mains.get(&key).copied());
                let name = base.map(|base| self.base_name(base)).or_else(|| self.main_names.get(&key).cloned());
                (key, name.unwrap_or_else(|| short_name(&key).to_owned()))
            }
            Target::Shape(shape) => {
                let Some((base, addition)) = plan.placements.get(shape) else { return };
                if self.is_inlined(*base) {
                    object.shift_remove("$ref");
                    let body = plan.bases[*base].body.as_object().cloned().unwrap_or_default();
                    *object = body.into_iter().chain(std::mem::take(object)).collect();
                    return;
                }
                let name = match addition {
                    Some(addition) => self.extension_name(*base, addition),
                    None => self.base_name(*base),
                };
                (plan.bases[*base].key, name)
            }
        };
        object.insert("$ref".to_owned(), format!("{REFERENCE_PREFIX}{name}").into());
        if self.writer.descriptions.get(&key).is_some_and(|own| object.get("description").is_some_and(|it| it == own)) {
            object.shift_remove("description");
        }
    }

    /// A second form of a scalar or a list reads better in place than under a numbered name.
    fn is_inlined(&self, base: usize) -> bool {
        let families::Base { key, body, .. } = &self.plan.bases[base];
        self.plan.mains[key] != base && body["type"] != "object" && self.audiences(base).is_none()
    }

    fn audiences(&self, base: usize) -> Option<(Vec<String>, Location)> {
        let base = &self.plan.bases[base];
        let declared = self.writer.declared_by_class.get(&base.key).filter(|it| !it.audiences.is_empty());
        (self.writer.restrictions.of_class(self.writer.project, base.class.unwrap_or(base.key)))
            .map(|restriction| (restriction.names.clone(), restriction.place))
            .or_else(|| declared.map(|component| (component.audiences.clone(), component.location)))
    }

    fn base_name(&mut self, index: usize) -> String {
        if let Some(name) = &self.base_names[index] {
            return name.clone();
        }
        let base = &self.plan.bases[index];
        let (main, main_name) = (self.plan.mains[&base.key], &self.main_names[&base.key]);
        let name = match main == index {
            true => main_name.clone(),
            false => self.names.claim(&names::of_variant(main_name, &self.plan.bases[main].body, &base.body)),
        };
        self.base_names[index] = Some(name.clone());
        self.waiting.push_back((name.clone(), index, None));
        name
    }

    fn extension_name(&mut self, base: usize, addition: &'a Addition) -> String {
        if let Some(name) = self.extension_names.get(&(base, addition)) {
            return name.clone();
        }
        let wanted = names::of_extension(&self.base_name(base), addition);
        let name = self.names.claim(&wanted);
        self.extension_names.insert((base, addition), name.clone());
        self.waiting.push_back((name.clone(), base, Some(addition)));
        name
    }

    /// One whose class was also inferred is written with that, as its main base.
    fn add_declared(&mut self, component: &Component, fallback: Object) {
        let is_main = |class: &Name| self.plan.mains.contains_key(class) && self.main_names[class] == component.name;
        if component.class.as_ref().is_some_and(is_main) {
            return;
        }
        let mut schema = Json::Object(fallback);
        self.resolve(&mut schema, None);
        merge_declared(&mut schema, component);
        self.built.schemas.insert(component.name.clone(), schema);
    }

    fn add_inferred(&mut self, name: String, index: usize, addition: Option<&Addition>) {
        let base = &self.plan.bases[index];
        let declared = self.writer.declared_by_class.get(&base.key).copied();
        let mut schema = addition.map_or(&base.body, |addition| &addition.body).clone();
        self.resolve(&mut schema, Some(index));
        let own = declared.filter(|component| component.name == name);
        for (key, written) in declared.iter().filter(|_| own.is_none()).flat_map(|it| properties(&it.written)) {
            if property(&schema, key).is_some() {
                merge_schema(&mut schema["properties"][key], written);
            }
        }
        if addition.is_some() {
            let reference = format!("{REFERENCE_PREFIX}{}", self.base_name(index));
            schema = json!({ "allOf": [{ "$ref": reference }, schema] });
        } else {
            if let Some(description) = self.writer.descriptions.get(&base.key).filter(|text| !text.is_empty()) {
                schema["description"] = (*description).into();
            }
            for (key, stub) in self.hidden.get(&base.key).into_iter().flatten() {
                schema["properties"][key] = stub.clone();
            }
        }
        let audiences = self.audiences(index);
        let class = || Some(self.writer.project.class(base.class?)?.decl.location);
        self.built.origins.extend(audiences.as_ref().map(|it| it.1).or_else(class).map(|it| (name.clone(), it)));
        if let Some((tags, _)) = audiences {
            schema[AUDIENCES_KEY] = tags.into();
        }
        match own {
            Some(component) => merge_declared(&mut schema, component),
            None => drop(self.built.inferred.insert(name.clone())),
        }
        if let Json::Object(schema) = &mut schema {
            order_keys(schema, &["type", "format", "description"]);
        }
        self.built.schemas.insert(name, schema);
    }
}

fn merge_declared(schema: &mut Json, component: &Component) {
    let written_order: Vec<&str> = properties(&component.written).map(|(key, _)| key.as_str()).collect();
    let has_only_written = properties(schema).all(|(key, _)| property(&component.written, key).is_some());
    merge_schema(schema, &component.written);
    let Json::Object(schema) = schema else { return };
    if let Some(Json::Object(properties)) = schema.get_mut("properties").filter(|_| has_only_written) {
        order_keys(properties, &written_order);
    }
    order_keys(schema, &["type", "format", "nullable", "title", "description", "required"]);
    if !component.audiences.is_empty() {
        schema.entry(AUDIENCES_KEY).or_insert_with(|| component.audiences.clone().into());
    }
}
