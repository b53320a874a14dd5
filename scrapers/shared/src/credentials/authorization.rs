//! Which HTTP scheme an application expects in `Authorization`, from the strings in the code that takes it apart.

use oa_eval::Machine;
use oa_php::Location;
use oa_php::ast::{Class, File};

use super::mentions::Mentions;

/// `bearer` or `basic`, for a read of the header at this place.
pub fn expected_scheme(machine: &Machine, read: Location) -> Option<&'static str> {
    let file = machine.project().file(&read.file)?;
    let strings = near(&file, read.line)?.strings;
    ["bearer", "basic"].into_iter().find(|scheme| strings.iter().any(|text| spells(text, scheme)))
}

/// What the function around the line mentions. Outside classes and functions, what the statement does.
fn near(file: &File, line: u32) -> Option<Mentions> {
    let class = file.classes.iter().rfind(|class| class.location.line <= line);
    let function = file.functions.iter().rfind(|function| function.location.line <= line);
    let statement = file.statements.iter().rfind(|statement| statement.line <= line);
    let class_line = class.map(|class| class.location.line);
    let function_line = function.map(|function| function.location.line);
    match statement {
        Some(statement) if Some(statement.line) > class_line.max(function_line) => {
            Some(Mentions::of_statement(statement))
        }
        _ if function_line > class_line => function.map(|function| Mentions::of_function(function)),
        _ => in_class(class?, line),
    }
}

/// The method around the line, its callers in the class, and the members that those use.
fn in_class(class: &Class, line: u32) -> Option<Mentions> {
    let reader = class.methods.iter().rfind(|method| method.location.line <= line)?.name;
    let methods = class.methods.iter().map(|method| (method.name, Mentions::of_function(method)));
    let constants = class.constants.iter().map(|constant| (constant.name, Mentions::of_expression(&constant.value)));
    let properties =
        class.properties.iter().filter_map(|it| Some((it.name, Mentions::of_expression(it.default.as_ref()?))));
    let mut unused: Vec<_> = methods.chain(constants).chain(properties).collect();
    let mut found = Mentions::default();
    found.members.extend(unused.iter().filter(|(_, it)| it.members.contains(&reader)).map(|(name, _)| *name));
    found.members.push(reader);
    while let Some(index) = unused.iter().position(|(name, _)| found.members.contains(name)) {
        let (_, used) = unused.swap_remove(index);
        found.strings.extend(used.strings);
        found.members.extend(used.members);
    }
    Some(found)
}

/// Whether a string is the scheme as a prefix, a pattern or a challenge has it. A sentence that begins with it is not.
fn spells(text: &str, scheme: &str) -> bool {
    let text = text.to_ascii_lowercase();
    let is_pattern = text.starts_with(['/', '#', '~', '@', '%', '{']);
    // Shorter runs of letters are escapes, flags and placeholders.
    let shortest_word = if is_pattern { 3 } else { 2 };
    let mut words = text.split(|letter: char| !letter.is_ascii_alphabetic()).filter(|word| word.len() >= shortest_word);
    words.next() == Some(scheme) && (is_pattern || matches!(words.next(), None | Some("realm" | "error")))
}

#[cfg(test)]
mod tests {
    use super::spells;

    #[test]
    fn tells_a_scheme_from_a_sentence() {
        let schemes = ["Bearer ", "bearer", r"/^Bearer\s+(?<token>\S+)$/i", "Bearer realm=\"harbour\""];
        assert!(schemes.into_iter().all(|text| spells(text, "bearer")));
        assert!(!["Basic plans cannot export", "basically", "no basic"].into_iter().any(|text| spells(text, "basic")));
    }
}
