//! Tags on the properties and array keys of inferred schemas.

use std::sync::Arc;

use oa_api::{Diagnostic, Kind, Object, Schema};
use oa_php::Doc;

use super::audiences;
use super::blocks::{Blocks, has_tags};

pub(super) fn annotate(schema: &mut Schema, diagnostics: &mut Vec<Diagnostic>) {
    audiences::remove_from(&mut schema.description);
    if let Kind::Object(object) = &mut schema.kind {
        apply_comments(object, diagnostics);
    }
    for child in schema.children_mut() {
        annotate(child, diagnostics);
    }
}

fn apply_comments(object: &mut Object, diagnostics: &mut Vec<Diagnostic>) {
    let mut renamed = Vec::new();
    for (index, (key, property)) in object.properties.iter_mut().enumerate() {
        let Some(doc) = property.doc.as_deref().filter(|doc| has_tags(doc)) else { continue };
        renamed.extend(apply_comment(doc, key, &mut property.schema, diagnostics).map(|name| (index, name)));
    }
    for (index, name) in renamed {
        // Where the name is taken, the code's own key stays.
        let _ = object.properties.replace_index(index, name);
    }
}

/// Applies the property block in the comment beside `key`. Gives the block's name for it, if that is another.
pub(super) fn apply_comment(
    doc: &Doc,
    key: &str,
    schema: &mut Schema,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<String> {
    let blocks = Blocks::read([doc], diagnostics).properties;
    let entries: Vec<_> = blocks.iter().filter_map(|block| block.value.as_object()).flatten().collect();
    let (name, written) = match entries[..] {
        [only] => only,
        _ => *entries.iter().find(|(name, _)| *name == key)?,
    };
    if written.is_object() {
        schema.written = Some(Arc::new(written.clone()));
    }
    (name != key).then(|| name.clone())
}
