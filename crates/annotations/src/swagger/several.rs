//! Several documents in one tree, each in a folder with an `Info` of its own, as L5-Swagger's `documentations` are.
//! They become one document, so schemas that share a name must be told apart.

use std::sync::Arc;

use heck::ToUpperCamelCase;
use oa_api::{Code, Diagnostic, Json};
use oa_openapi::pointer::{self, is_within};
use oa_php::{Location, paths};
use oa_text::free_name;

use crate::Declarations;

const SCHEMAS: &str = "#/components/schemas";

pub(super) fn keep_schemas_apart(found: &mut Declarations) {
    let folders = document_folders(&found.infos);
    for (index, (folder, info)) in folders.iter().enumerate().skip(1) {
        let prefix = paths::file_name(folder).to_upper_camel_case();
        let is_earlier = |place: Location| folders[..index].iter().any(|(folder, _)| is_within(&place.file, folder));
        let mut renamed: Vec<(String, String)> = Vec::new();
        for own in 0..found.components.len() {
            let (name, place) = (found.components[own].name.clone(), found.components[own].location);
            if is_within(&place.file, folder)
                && found.components.iter().any(|other| other.name == name && is_earlier(other.location))
            {
                // A name that stands twice in one document stays an error.
                let given = renamed.iter().find(|(old, _)| *old == name).map(|(_, new)| new.clone());
                let is_taken = |name: &str| found.components.iter().any(|other| other.name == name);
                let new = given.unwrap_or_else(|| free_name(&format!("{prefix}{name}"), is_taken));
                found.components[own].name.clone_from(&new);
                renamed.push((name, new));
            }
        }
        let Some((old, new)) = renamed.first() else { continue };
        let message = format!(
            "`{folder}` is a document of its own, and is merged with the other: each of its schemas whose name is \
             taken gets a prefix, so `{old}` is `{new}`"
        );
        let warning = Diagnostic::warning(Code::DuplicateComponent, message).at(*info);
        found.diagnostics.push(warning.remedy("to choose the names yourself, set `schema` on each"));
        redirect_within(found, folder, &renamed);
    }
}

/// For each `Info`, the widest folder that holds no other.
fn document_folders(infos: &[Location]) -> Vec<(&'static str, Location)> {
    let folder_of = |info: &Location| {
        let file = info.file.as_str();
        let mut ancestors = file.match_indices('/').map(|(end, _)| &file[..end]);
        let is_own = |folder: &&str| infos.iter().all(|other| other == info || !is_within(&other.file, folder));
        Some((ancestors.find(is_own)?, *info))
    };
    infos.iter().filter_map(folder_of).collect()
}

fn redirect_within(found: &mut Declarations, folder: &str, renamed: &[(String, String)]) {
    let moves: Vec<_> =
        renamed.iter().map(|(old, new)| (pointer::join(SCHEMAS, old), pointer::join(SCHEMAS, new))).collect();
    let is_own = |place: Location| is_within(&place.file, folder);
    for operation in found.operations.iter_mut().filter(|operation| is_own(operation.location)) {
        if let Some(written) = &mut operation.written {
            redirect(&mut Arc::make_mut(written).value, &moves);
        }
    }
    for component in found.components.iter_mut().filter(|component| is_own(component.location)) {
        redirect(&mut component.written, &moves);
    }
    for (at, _) in found.document_sources.iter().filter(|(at, source)| !at.is_empty() && is_own(source.start())) {
        if let Some(part) = found.document.pointer_mut(at) {
            redirect(part, &moves);
        }
    }
}

/// Any text may be a reference: a discriminator's mapping has them too.
fn redirect(value: &mut Json, moves: &[(String, String)]) {
    match value {
        Json::Array(items) => items.iter_mut().for_each(|item| redirect(item, moves)),
        Json::Object(object) => object.values_mut().for_each(|child| redirect(child, moves)),
        Json::String(target) => {
            if let Some((from, to)) = moves.iter().find(|(from, _)| is_within(target, from)) {
                target.replace_range(..from.len(), to);
            }
        }
        _ => {}
    }
}
