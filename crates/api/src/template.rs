//! Path templates such as `/users/{id}`.

pub fn variables(template: &str) -> impl Iterator<Item = &str> {
    template.split('{').skip(1).filter_map(|rest| Some(rest.split_once('}')?.0))
}

/// The template with each variable replaced by what `replacement` gives for its name.
pub fn replace_variables(template: &str, mut replacement: impl FnMut(&str) -> String) -> String {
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
pub fn shape(template: &str) -> String {
    replace_variables(template, |_| "{}".to_owned())
}
