//! What the use of a piece of input says of it. A declaration always says more.

use oa_api::{Json, Kind, Place, Property, Schema};
use oa_eval::{Observation, Usage, Value};
use oa_php::{Doc, Name};

use super::{Inputs, Source};
use crate::schema::{Converter, literal};

const REMARK_OPENINGS: &str = "add allow always apply attempt build call check convert create delete determine do don't \
    ensure fetch find first get grab handle if it let's load loop make now otherwise parse prepare process remove \
    retrieve return save send set since so store then this try update use validate verify we we'll we're when";

pub(super) fn apply(inputs: &mut Inputs, observations: &[Observation], converter: &mut Converter) {
    let mut ordered: Vec<_> = observations.iter().filter(|it| it.probe.path.iter().any(|key| *key != "*")).collect();
    // Fields come in the order of reading, a named place wins over `input`, and the most telling use sets the type.
    ordered.sort_by_key(|it| (rank(&it.usage), it.probe.source == "ambient", it.probe.source == "input"));
    for Observation { probe, usage, origin, doc, .. } in ordered {
        let source = inputs.source(probe.source, &probe.path);
        if source != Source::Body && probe.path[0] == "*" {
            continue;
        }
        inputs.edit(source, &probe.path, |field| {
            if field.origin.is_none() {
                (field.origin, field.doc) = (Some(*origin), doc.clone().filter(|doc| is_about(doc, &probe.path)));
                if field.schema.is_any() {
                    let reason = "it comes from the request, and no rule or cast gives its type";
                    field.schema = Schema::unknown(reason, Some(*origin));
                }
            }
            if probe.source == "file" && field.schema.is_any() {
                field.schema = Schema::from(Kind::String).with_format("binary");
            }
            refine(field, usage, source, converter);
        });
    }
}

/// A `//` comment above a statement mostly speaks of the code. Its first word tells.
fn is_about(doc: &Doc, path: &[Name]) -> bool {
    let words: Vec<_> = doc.text().split_whitespace().collect();
    let opens_with = |word: &str| words.first().is_some_and(|first| first.eq_ignore_ascii_case(word));
    let names_it = path.last().is_some_and(|key| opens_with(key));
    doc.is_docblock() || !doc.tags().is_empty() || names_it || !REMARK_OPENINGS.split(' ').any(opens_with)
}

fn rank(usage: &Usage) -> u8 {
    match usage {
        Usage::Read | Usage::Tested(_) => 0,
        Usage::Chosen(_) => 1,
        Usage::Parsed(_) => 2,
        Usage::Converted(oa_eval::Kind::String | oa_eval::Kind::Bool) => 4,
        Usage::Converted(_) => 3,
        Usage::Defaulted(_) => 5,
    }
}

fn refine(field: &mut Property, usage: &Usage, source: Source, converter: &mut Converter) {
    let schema = &mut field.schema;
    let kind = match usage {
        Usage::Read | Usage::Tested(_) => return,
        Usage::Defaulted(default) => {
            let stated = literal(converter.machine, default).filter(|it| it != "" && it != &Json::Array(Vec::new()));
            if schema.is_any() && stated.is_some() && !field.required {
                schema.kind = converter.of_data(&default.generalized()).kind;
            }
            if let Some(stated) = stated.filter(|value| !field.required && admits(schema, value)) {
                schema.keywords.entry("default".to_owned()).or_insert(stated);
            }
            return;
        }
        _ if !schema.is_any() => return,
        Usage::Chosen(choices) => return choose(schema, choices, converter),
        Usage::Parsed(format) => {
            schema.format = Some(format.to_string()).filter(|format| !format.is_empty());
            Kind::String
        }
        // Every segment but `0` is true, so such a cast asks only whether there is one.
        Usage::Converted(oa_eval::Kind::Bool) if source == Source::Parameter(Place::Path) => return,
        Usage::Converted(oa_eval::Kind::Bool) => Kind::Boolean,
        Usage::Converted(oa_eval::Kind::Int) => Kind::Integer,
        Usage::Converted(oa_eval::Kind::Float) => Kind::Number,
        Usage::Converted(oa_eval::Kind::String) => Kind::String,
        Usage::Converted(oa_eval::Kind::Array) if source == Source::Parameter(Place::Query) => {
            Kind::Array(Box::default())
        }
        Usage::Converted(_) => return,
    };
    schema.kind = kind;
}

fn choose(schema: &mut Schema, choices: &Value, converter: &mut Converter) {
    let any = choices.as_array().map_or(Value::Never, |choices| choices.any_value()).without_null();
    let typed = converter.of_data(&any.generalized());
    if matches!(typed.kind, Kind::String | Kind::Integer) {
        let allowed = any.members().iter().filter_map(|choice| literal(converter.machine, choice)).collect();
        *schema = Schema { allowed, keywords: std::mem::take(&mut schema.keywords), ..typed };
    }
}

fn admits(schema: &Schema, value: &Json) -> bool {
    let fits = match schema.kind {
        Kind::Boolean => value.is_boolean(),
        Kind::Integer => value.is_i64(),
        Kind::Number => value.is_number(),
        Kind::String => value.is_string() && schema.format.is_none(),
        _ => false,
    };
    let bound = |keyword: &str| schema.keywords.get(keyword).and_then(Json::as_f64).zip(value.as_f64());
    fits && (schema.allowed.is_empty() || schema.allowed.contains(value))
        && bound("minimum").is_none_or(|(least, value)| value >= least)
        && bound("maximum").is_none_or(|(most, value)| value <= most)
}
