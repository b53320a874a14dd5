//! Properties that a schema allows without describing them.

use serde_json::Value;

use super::run::{Place, Run, Step};
use super::{Fault, SchemaId, Schemas};
use crate::Message;

impl Schemas<'_> {
    pub fn undocumented(&self, id: SchemaId, value: &Value, side: Message) -> Vec<Fault<'_>> {
        let mut run = Run::new(self, side);
        run.undocumented(&[id], &Place::root(id, value));
        run.faults
    }
}

impl Run<'_> {
    fn undocumented(&mut self, ids: &[SchemaId], place: &Place<'_>) {
        if !place.value.is_object() && !place.value.is_array() {
            return;
        }
        let mut applied: Vec<SchemaId> = ids.iter().flat_map(|id| self.applied(*id, place)).collect();
        applied.sort_unstable();
        applied.dedup();
        let schemas = self.schemas;
        let applied = || applied.iter().map(|id| &schemas.0[*id]);
        for (index, item) in place.value.as_array().into_iter().flatten().enumerate() {
            let ids: Vec<SchemaId> = applied().filter_map(|schema| schema.array.as_ref()?.for_item(index)).collect();
            let Some(first) = ids.first() else { break };
            self.undocumented(&ids, &place.child(Step::Index(index), *first, item));
        }
        let objects = || applied().filter_map(|schema| schema.object.as_deref());
        // An object that lists no property is free-form on purpose.
        let listing =
            applied().find(|schema| schema.object.as_ref().is_some_and(|object| !object.properties.is_empty()));
        for (key, value) in place.value.as_object().into_iter().flatten() {
            let ids: Vec<SchemaId> = objects().flat_map(|object| object.for_property(key)).collect();
            let child = place.child(Step::Key(key), ids.first().copied().unwrap_or(place.schema), value);
            match listing {
                _ if !ids.is_empty() => self.undocumented(&ids, &child),
                Some(schema) if objects().all(|object| object.unevaluated.is_none()) => {
                    let message = format!("the property `{key}` is not documented");
                    self.faults.push(Fault {
                        at: child.pointer(),
                        pointer: &schema.pointer,
                        keyword: Some("properties"),
                        message,
                    });
                }
                _ => {}
            }
        }
    }
}
