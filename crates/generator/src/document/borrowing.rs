//! Shapes that a document refers to, but that are inferred only in operations which it leaves out.

use oa_api::{Json, Schema};
use oa_php::{Name, short_name};
use rustc_hash::FxHashSet;

use super::Draft;
use crate::partition::each_reference;
use crate::schemas::{REFERENCE_PREFIX, SchemaWriter, component_identity};

struct Wanted<'a> {
    /// From references that a person wrote.
    names: FxHashSet<&'a str>,
    keys: FxHashSet<Name>,
}

pub(super) fn write_missing_shapes<'a>(draft: &Draft<'a>, overlay: &Json, writer: &mut SchemaWriter<'a>) {
    let declared = &draft.analysis.survey.components;
    let fragments = draft.endpoints.iter().flat_map(|endpoint| &endpoint.written).map(|fragment| &fragment.value);
    let mut wanted = Wanted { names: FxHashSet::default(), keys: writer.missing_keys() };
    for written in fragments.chain(declared.iter().map(|component| &component.written)).chain([overlay]) {
        each_reference(written, &mut |_, reference| {
            wanted.names.extend(reference.strip_prefix(REFERENCE_PREFIX).and_then(|rest| rest.split('/').next()));
        });
    }
    for name in writer.short_names().chain(declared.iter().map(|component| component.name.as_str())) {
        wanted.names.remove(name);
    }
    // A borrowed shape may itself refer back to the one that enclosed it.
    loop {
        let mut found = Vec::new();
        let schemas = draft.analysis.endpoints().flat_map(|endpoint| endpoint.operation.schemas());
        schemas.for_each(|schema| wanted.search(schema, &mut found));
        if found.is_empty() {
            return;
        }
        for schema in found {
            writer.write(schema, true);
        }
        wanted.keys = writer.missing_keys();
    }
}

impl Wanted<'_> {
    fn search<'a>(&mut self, schema: &'a Schema, found: &mut Vec<&'a Schema>) {
        if self.names.is_empty() && self.keys.is_empty() {
            return;
        }
        if let Some(identity) = component_identity(schema)
            && (self.names.remove(short_name(&identity.key)) | self.keys.remove(&identity.key))
        {
            found.push(schema);
        }
        schema.children().into_iter().for_each(|child| self.search(child, found));
    }
}
