//! The grammar of a field's tag: `name type required Text. Enum: a, b Example: a`.

use oa_api::{Kind, Schema};
use oa_php::Location;

use crate::fields::Field;

const MAX_LIST_DEPTH: usize = 8;

/// The schema of one of Scribe's type names.
pub(super) fn schema_named(name: &str) -> Option<Schema> {
    let bare = name.trim_start_matches('?').trim_end_matches("|null").trim_start_matches("null|");
    let item = bare.trim_end_matches("[]");
    let schema: Schema = match item.to_ascii_lowercase().as_str() {
        "string" => Kind::String.into(),
        "int" | "integer" => Kind::Integer.into(),
        "number" | "float" | "double" | "numeric" => Kind::Number.into(),
        "bool" | "boolean" => Kind::Boolean.into(),
        "object" => Schema::object([]),
        "array" => Schema::list_of(Schema::default()),
        "file" => Schema::from(Kind::String).with_format("binary"),
        "date" => Schema::from(Kind::String).with_format("date"),
        _ => return None,
    };
    let depth = ((bare.len() - item.len()) / 2).min(MAX_LIST_DEPTH);
    Some(Schema { nullable: bare != name, ..(0..depth).fold(schema, |item, _| Schema::list_of(item)) })
}

fn split_word(text: &str) -> (&str, &str) {
    let (word, rest) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
    (word, rest.trim_start())
}

/// `has_type` is for a tag whose second word is a type even if it is none of Scribe's.
pub(super) fn read_field(text: &str, has_type: bool, location: Location) -> Option<Field> {
    let (name, mut rest) = split_word(text.trim());
    let mut field = Field { name: name.to_owned(), location, ..Field::default() };
    let (word, after) = split_word(rest);
    // `Number of pages` opens with no type.
    match schema_named(word).filter(|_| has_type || !word.starts_with(char::is_uppercase)) {
        Some(schema) => (field.schema, rest) = (schema, after),
        None if has_type && word != "required" && !word.starts_with(char::is_uppercase) => rest = after,
        None => {}
    }
    loop {
        let (word, after) = split_word(rest);
        match word.trim_end_matches('.') {
            "required" => field.required = Some(true),
            "optional" => field.required = Some(false),
            "deprecated" => field.schema.set("deprecated", true),
            _ => break,
        }
        rest = after;
    }
    read_description(rest, &mut field.schema);
    (!name.is_empty()).then_some(field)
}

/// Takes `Enum:`, `Example:` and `No-example` off the end of a description.
pub(crate) fn read_description(text: &str, schema: &mut Schema) {
    let text = text.replace("No-example.", "").replace("No-example", "");
    let (text, example) = split_label(&text, "Example:");
    let (text, values) = split_label(text, "Enum:");
    if let Some(example) = example.filter(|example| *example != "null") {
        schema.examples = vec![example.into()];
    }
    if let Some(values) = values {
        schema.allowed = values.trim_end_matches('.').split(',').map(|value| value.trim().into()).collect();
    }
    if !text.is_empty() {
        schema.description = Some(text.to_owned());
    }
}

fn split_label<'a>(text: &'a str, label: &str) -> (&'a str, Option<&'a str>) {
    match text.rsplit_once(label) {
        Some((before, after)) if !before.ends_with(char::is_alphanumeric) && !after.trim().is_empty() => {
            (before.trim(), Some(after.trim()))
        }
        _ => (text.trim(), None),
    }
}

/// Takes `key=value` and `key="some value"` off the start of a tag's text, and, given `anywhere`, from all of it.
pub(super) fn split_options(text: &str, anywhere: bool) -> (Vec<(&str, &str)>, String) {
    let (mut options, mut words) = (Vec::new(), Vec::new());
    let mut rest = text.trim();
    while !rest.is_empty() {
        let is_key =
            |key: &str| !key.is_empty() && key.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '.' | '-'));
        if let Some((key, value)) = rest.split_once('=').filter(|(key, _)| is_key(key)) {
            let quote = value.chars().next().filter(|first| matches!(first, '"' | '\''));
            let (value, after) =
                quote.and_then(|quote| value[1..].split_once(quote)).unwrap_or_else(|| split_word(value));
            options.push((key, value));
            rest = after.trim_start();
        } else if anywhere && !rest.starts_with('{') {
            let (word, after) = split_word(rest);
            words.push(word);
            rest = after;
        } else {
            words.push(rest);
            break;
        }
    }
    (options, words.join(" "))
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn read(text: &str, has_type: bool) -> Field {
        read_field(text, has_type, Location::default()).unwrap()
    }

    #[test]
    fn every_part_of_a_field_is_read() {
        let field = read("sizes int[] required deprecated Which to print. Enum: 1, 2. Example: [1]", true);
        assert_eq!((field.name.as_str(), field.required), ("sizes", Some(true)));
        assert_eq!(field.schema.kind, Kind::Array(Box::new(Kind::Integer.into())));
        assert_eq!(field.schema.description.as_deref(), Some("Which to print."));
        assert_eq!((field.schema.allowed, field.schema.examples), (vec![json!("1"), json!("2")], vec![json!("[1]")]));
    }

    #[test]
    fn a_description_is_not_taken_for_a_type() {
        let field = read("limit Number of rows. No-example", false);
        assert!(field.schema.is_any());
        assert_eq!(field.schema.description.as_deref(), Some("Number of rows."));
    }

    #[test]
    fn options_end_where_the_sample_starts() {
        let (options, rest) = split_options(r#"status=404 scenario="no such shelf" {"hint": "status=1"}"#, false);
        assert_eq!(options, [("status", "404"), ("scenario", "no such shelf")]);
        assert_eq!(rest, r#"{"hint": "status=1"}"#);
    }
}
