//! Annotated bodies, held against what the code is seen to take and send.
//!
//! What a person spells out wins over inference, with two exceptions. A Nelmio model is itself inferred, from a class
//! and groups, so it is widened to what the operations really make of that class, or else gives way to that. And a
//! list is never an object. Any other disagreement about a response is a gap.

mod cover;
mod written;

use std::sync::Arc;

use oa_api::{Code, Diagnostic, Gap, GapKind, Json, Kind, Operation, Schema, Severity, Status};
use oa_openapi::pointer;
use oa_php::{Name, Project};
use rustc_hash::FxHashMap;
use serde_json::json;

use crate::responses::parse_status;
use crate::{AUDIENCES_KEY, Component, Endpoint, Fragment};

const REFERENCE_PREFIX: &str = "#/components/schemas/";
/// References may go round in a circle.
const MAX_REFERENCES: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Side {
    Input,
    Output,
}

#[derive(Clone, Copy, PartialEq)]
enum Container {
    List,
    Object,
}

struct Model {
    class: Name,
    schema: Schema,
    /// Whether its component is the one that the inferred shapes of its class go into.
    is_class_component: bool,
}

/// A model that is not what the code has in its place.
struct Mismatch {
    model: String,
    /// `None` where the code has another form of the same component.
    difference: Option<String>,
}

/// The components that an annotation may refer to, by name.
struct Referents<'a> {
    project: &'a Project,
    models: FxHashMap<String, Model>,
    components: FxHashMap<&'a str, &'a Component>,
}

/// Call it when every endpoint has been annotated. `published` has the models that a config file names.
pub fn reconcile(
    mut endpoints: Vec<&mut Endpoint>,
    declared: &mut [Component],
    published: &mut [Schema],
    project: &Project,
) {
    endpoints.retain(|endpoint| endpoint.is_routed);
    let mut referents = Referents::new(project, declared, published);
    endpoints.iter().for_each(|endpoint| referents.widen_for(endpoint));
    endpoints.into_iter().for_each(|endpoint| referents.reconcile(endpoint));
    let mut settled = FxHashMap::default();
    for (name, model) in &referents.models {
        referents.reconcile_properties(settled.entry(name.clone()).or_insert(model.schema.clone()));
    }
    for component in declared.iter_mut().filter(|component| component.model.is_some()) {
        component.fallback = settled.remove(&component.name).or(component.fallback.take());
    }
    for schema in published {
        if let Some(model) = schema.identity.and_then(|identity| settled.remove(identity.key.as_str())) {
            *schema = model;
        }
    }
}

impl<'a> Referents<'a> {
    fn new(project: &'a Project, declared: &'a [Component], published: &[Schema]) -> Self {
        let of_annotations = declared.iter().filter_map(|component| {
            let (class, schema) = component.model.zip(component.fallback.clone())?;
            Some((component.name.clone(), Model { class, schema, is_class_component: component.class.is_some() }))
        });
        let aliases = published.iter().filter_map(|schema| {
            let (key, class) = schema.identity.and_then(|identity| Some((identity.key, identity.class?)))?;
            let model = Model { class, schema: schema.clone(), is_class_component: false };
            (key != class).then(|| (key.to_string(), model))
        });
        let components = declared.iter().map(|component| (component.name.as_str(), component)).collect();
        Self { project, models: aliases.chain(of_annotations).collect(), components }
    }

    /// Lets a field of a model be missing or null, where the endpoint's responses differ from it in no other way.
    fn widen_for(&mut self, endpoint: &Endpoint) {
        for fragment in &endpoint.written {
            let responses = bodies(fragment, &endpoint.operation).into_iter().filter(|body| body.1 == Side::Output);
            for (at, _, inferred) in responses {
                let written = fragment.value.pointer(&at).unwrap_or(&Json::Null);
                for (name, actual) in self.models_in(written, &inferred) {
                    if let Some(model) = self.models.get_mut(name) {
                        cover::widen(&mut model.schema, actual);
                    }
                }
            }
        }
    }

    /// Takes out of the endpoint's annotations each body that the code contradicts.
    fn reconcile(&self, endpoint: &mut Endpoint) {
        for fragment in &mut endpoint.written {
            for (at, side, inferred) in bodies(fragment, &endpoint.operation) {
                let problem = self.reconcile_body(fragment, &at, side, &inferred);
                endpoint.operation.diagnostics.extend(problem.map(|problem| problem.at(fragment.locate(&at))));
                if side == Side::Output {
                    endpoint.operation.gaps.extend(self.disagreement(fragment, &at, &inferred));
                }
            }
        }
        endpoint.operation.schemas_mut().for_each(|schema| self.reconcile_properties(schema));
    }

    fn reconcile_body(
        &self,
        fragment: &mut Arc<Fragment>,
        at: &str,
        side: Side,
        inferred: &Schema,
    ) -> Option<Diagnostic> {
        let written = fragment.value.pointer(at).filter(|written| !restricts_audience(written))?.clone();
        let mut replace = |schema: Json| {
            if let Some(slot) = Arc::make_mut(fragment).value.pointer_mut(at) {
                *slot = schema;
            }
        };
        let verb = if side == Side::Input { "takes" } else { "sends" };
        let (annotated, actual) = match (self.container_of(&written), container_of(inferred)) {
            (Some(Container::Object), Some(Container::List)) if side == Side::Output => {
                let list = json!({ "type": "array", "items": written });
                replace(if self.mismatch(&list, inferred).is_some() { json!({}) } else { list });
                ("an object", "a list")
            }
            (Some(Container::List), Some(Container::Object)) if side == Side::Output => {
                replace(json!({}));
                ("a list", "an object")
            }
            _ => {
                let Mismatch { model, difference } = self.mismatch(&written, inferred)?;
                replace(json!({}));
                let message = format!("the model `{model}` is not what the code {verb}: {}", difference?);
                let note = Diagnostic::new(Severity::Note, Code::AnnotatedField, message);
                let remedy = "the document follows the code; give the model the groups that the action uses";
                // One form serves for creating and for changing in part, and no annotation can tell those apart.
                return (side == Side::Output).then(|| note.remedy(remedy));
            }
        };
        let message = format!("the body is annotated as {annotated}, but the code {verb} {actual}");
        let remedy = format!("the document follows the code; annotate {actual}");
        Some(Diagnostic::new(Severity::Note, Code::AnnotatedType, message).remedy(remedy))
    }

    fn disagreement(&self, fragment: &Fragment, at: &str, inferred: &Schema) -> Option<Gap> {
        let reading = written::Reading { components: &self.components };
        let difference = reading.difference(fragment.value.pointer(at)?, inferred, "the body", false)?;
        let gap = Gap {
            kind: GapKind::Assumption,
            place: fragment.locate(at),
            reason: format!("the annotated response is not what the code sends: {difference}"),
            remedy: "correct the annotation, or remove its content so that the document follows the code".to_owned(),
        };
        Some(gap).filter(|gap| !gap.is_checked(self.project))
    }

    /// Takes the reference out of each `Property` whose model is not what the code has there.
    fn reconcile_properties(&self, schema: &mut Schema) {
        if self.models.is_empty() {
            return;
        }
        if let Some(written) = schema.written.as_deref().filter(|written| !restricts_audience(written))
            && self.mismatch(written, schema).is_some()
        {
            let prose = written.as_object().into_iter().flatten().filter(|(key, _)| *key == "description");
            schema.written = Some(Arc::new(prose.map(|(key, value)| (key.clone(), value.clone())).collect()));
        }
        schema.children_mut().into_iter().for_each(|child| self.reconcile_properties(child));
    }

    fn mismatch(&self, written: &Json, inferred: &Schema) -> Option<Mismatch> {
        self.models_in(written, inferred).into_iter().find_map(|(name, actual)| {
            let model = &self.models[name];
            // A reference repeats an enclosing shape, which has the groups of this operation.
            let is_other_form = model.is_class_component || matches!(actual.kind, Kind::Ref(_));
            let allowed = Schema { nullable: written["nullable"] == true, ..model.schema.clone() };
            let difference = if is_other_form { None } else { Some(cover::difference(&allowed, actual)?) };
            Some(Mismatch { model: name.to_owned(), difference })
        })
    }

    /// Each model that `written` refers to, with the shape of its class that the code has in that place.
    fn models_in<'s>(&self, written: &'s Json, inferred: &'s Schema) -> Vec<(&'s str, &'s Schema)> {
        if let Some(name) = referred_name(written) {
            let is_its = self.models.get(name).is_some_and(|model| self.is_of(inferred, model.class));
            return Vec::from_iter(is_its.then_some((name, inferred)));
        }
        match &inferred.kind {
            Kind::Array(item) => self.models_in(&written["items"], item),
            Kind::AnyOf(members) => members.iter().flat_map(|member| self.models_in(written, member)).collect(),
            Kind::Object(object) if written.get("properties").is_some() => {
                let properties = object.properties.iter();
                properties.flat_map(|(key, it)| self.models_in(&written["properties"][key], &it.schema)).collect()
            }
            _ => Vec::new(),
        }
    }

    /// Whether the shape is of the class, or of one that extends or uses it.
    fn is_of(&self, schema: &Schema, wanted: Name) -> bool {
        let class = match &schema.kind {
            Kind::AnyOf(members) => return members.iter().any(|member| self.is_of(member, wanted)),
            Kind::Ref(key) => Some(self.models.get(key.as_str()).map_or(*key, |model| model.class)),
            _ => schema.identity.and_then(|identity| identity.class),
        };
        let class = class.and_then(|class| self.project.class(class));
        class.is_some_and(|class| class.is_a(wanted) || class.traits().contains(&wanted))
    }

    fn container_of(&self, written: &Json) -> Option<Container> {
        let mut schema = written;
        for _ in 0..MAX_REFERENCES {
            let Some(name) = referred_name(schema) else { break };
            if let Some(model) = self.models.get(name) {
                return container_of(&model.schema);
            }
            schema = &self.components.get(name)?.written;
        }
        match schema["type"].as_str()? {
            "array" => Some(Container::List),
            "object" => Some(Container::Object),
            _ => None,
        }
    }
}

/// Only where the code leaves no doubt: `[]` may be a map with no entries, and a map may be a list with gaps.
fn container_of(schema: &Schema) -> Option<Container> {
    match &schema.kind {
        Kind::Array(item) if !item.is_any() => Some(Container::List),
        Kind::Object(object) if object.properties.values().any(|property| property.required) => Some(Container::Object),
        _ => None,
    }
}

fn referred_name(written: &Json) -> Option<&str> {
    written.get("$ref")?.as_str()?.strip_prefix(REFERENCE_PREFIX)
}

/// Such an annotation stays whatever the code does, or what it hides would be shown.
fn restricts_audience(written: &Json) -> bool {
    match written {
        Json::Object(fields) => fields.contains_key(AUDIENCES_KEY) || fields.values().any(restricts_audience),
        Json::Array(items) => items.iter().any(restricts_audience),
        _ => false,
    }
}

/// The place of each annotated schema of a request or a success for which the code has a JSON body too.
fn bodies(fragment: &Fragment, operation: &Operation) -> Vec<(String, Side, Schema)> {
    let written = if fragment.is_tolerated { &fragment.value } else { &Json::Null };
    let request = operation.body.iter().map(|body| ("/requestBody".to_owned(), Side::Input, &body.content));
    let statuses = written["responses"].as_object().into_iter().flat_map(|responses| responses.keys());
    let successes = statuses.filter_map(|key| {
        let status = parse_status(key).filter(|status| matches!(status, Status::Code(200..300)))?;
        Some((pointer::join("/responses", key), Side::Output, &operation.responses.get(&status)?.content))
    });
    let mut found = Vec::new();
    for (holder, side, content) in request.chain(successes) {
        for (media_type, schema) in content.iter().filter(|(media_type, _)| media_type.contains("json")) {
            let at = format!("{}/schema", pointer::join(&format!("{holder}/content"), media_type));
            found.extend(written.pointer(&at).is_some().then(|| (at, side, schema.clone())));
        }
    }
    found
}
