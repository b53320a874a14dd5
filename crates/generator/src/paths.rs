//! Path templates such as `/users/{id}`.

use oa_api::{Operation, Place};

pub(crate) fn variables(template: &str) -> impl Iterator<Item = &str> {
    template.split('{').skip(1).filter_map(|rest| Some(rest.split_once('}')?.0))
}

/// The template with each variable replaced by what `replacement` gives for its name.
pub(crate) fn replace_variables(template: &str, mut replacement: impl FnMut(&str) -> String) -> String {
    let mut replaced = String::with_capacity(template.len());
    let mut rest = template;
    while let Some((before, (name, after))) =
        rest.split_once('{').and_then(|(before, open)| Some((before, open.split_once('}')?)))
    {
        replaced.push_str(before);
        replaced.push_str(&replacement(name));
        rest = after;
    }
    replaced + rest
}

/// Templates of one shape are one path to OpenAPI, whatever their variables are called.
pub(crate) fn shape(template: &str) -> String {
    replace_variables(template, |_| "{}".to_owned())
}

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
