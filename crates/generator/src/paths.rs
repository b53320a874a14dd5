//! Renaming the variables of a path.

use oa_api::template::{replace_variables, variables};
use oa_api::{Operation, Place};

/// Gives the last variables of `path`, and their parameters, the names that they have in `ending`.
pub(crate) fn adopt_names(path: &mut String, operation: &mut Operation, ending: &str) {
    let old: Vec<&str> = variables(path).collect();
    let new: Vec<&str> = variables(ending).collect();
    let Some(kept) = old.len().checked_sub(new.len()) else { return };
    if old[..kept].iter().any(|name| new.contains(name)) {
        return;
    }
    let renamed = |name: &str| old[kept..].iter().position(|old| *old == name).map_or(name, |at| new[at]).to_owned();
    for parameter in operation.parameters.iter_mut().filter(|parameter| parameter.place == Place::Path) {
        parameter.name = renamed(&parameter.name);
    }
    *path = replace_variables(path, |name| format!("{{{}}}", renamed(name)));
}
