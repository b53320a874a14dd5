//! Puts what a person wrote over what is already there, field by field.

use oa_annotations::AUDIENCES_KEY;
use oa_api::{ANY_MEDIA_TYPE, Json};
use oa_openapi::Object;

const COMPOSITIONS: [&str; 3] = ["allOf", "anyOf", "oneOf"];

/// For any OpenAPI object but a schema. Mappings are merged, parameters are paired, and other lists are replaced.
pub(crate) fn merge(base: &mut Json, over: &Json) {
    let (Json::Object(fields), Json::Object(written)) = (&mut *base, over) else { return base.clone_from(over) };
    if written.get("$ref").is_some_and(Json::is_string) {
        fields.retain(|key, _| key == AUDIENCES_KEY);
    }
    for (one, other) in [("example", "examples"), ("examples", "example"), ("content", "schema"), ("schema", "content")]
    {
        if written.contains_key(one) && !(written.contains_key(other) || fields.contains_key(one)) {
            fields.shift_remove(other);
        }
    }
    for (key, value) in written {
        let Some(field) = fields.get_mut(key) else {
            fields.insert(key.clone(), value.clone());
            continue;
        };
        match (key.as_str(), field, value) {
            // A key with nothing under it says nothing.
            (_, Json::Object(_) | Json::Array(_), Json::Null) => {}
            ("schema", field, _) => merge_schema(field, value),
            ("schemas", Json::Object(schemas), Json::Object(written)) => merge_schemas(schemas, written),
            ("parameters", Json::Array(parameters), Json::Array(written)) => merge_parameters(parameters, written),
            ("content", field, _) => {
                // What was written is what could not be inferred.
                if field[ANY_MEDIA_TYPE]["schema"].as_object().is_some_and(Object::is_empty) {
                    field.as_object_mut().and_then(|content| content.shift_remove(ANY_MEDIA_TYPE));
                }
                merge(field, value);
            }
            ("example" | "value", field, _) => field.clone_from(value),
            // Two kinds of scheme have no fields in common.
            (_, field, _)
                if value.get("type").is_some_and(|kind| kind.is_string() && field.get("type") != Some(kind)) =>
            {
                field.clone_from(value);
            }
            (_, field, _) => merge(field, value),
        }
    }
}

/// What tells a parameter from the others. A list is the same one with or without its brackets.
pub(crate) fn parameter_key(parameter: &Json) -> Option<(&str, String)> {
    let (place, name) = (parameter.get("in")?.as_str()?, parameter.get("name")?.as_str()?);
    Some((place, if place == "header" { name.to_lowercase() } else { name.trim_end_matches("[]").to_owned() }))
}

fn merge_parameters(parameters: &mut Vec<Json>, written: &[Json]) {
    let known = parameters.len();
    for parameter in written {
        let key = parameter_key(parameter);
        match parameters[..known].iter_mut().find(|known| key.is_some() && parameter_key(known) == key) {
            Some(known) => merge(known, parameter),
            None => parameters.push(parameter.clone()),
        }
    }
}

fn merge_schemas(schemas: &mut Object, written: &Object) {
    for (name, schema) in written {
        merge_schema(schemas.entry(name).or_insert(Json::Null), schema);
    }
}

/// Constraints that were there stay, unless the written schema is of another type or says what it is made of.
pub(crate) fn merge_schema(base: &mut Json, over: &Json) {
    let (Json::Object(keywords), Json::Object(written)) = (&mut *base, over) else {
        if !over.is_null() {
            base.clone_from(over);
        }
        return;
    };
    if contradicts(written, keywords) {
        let keeps_null = written.get("type").is_some_and(Json::is_string);
        keywords.retain(|key, _| key == "description" || key == AUDIENCES_KEY || (keeps_null && key == "nullable"));
    }
    if written.get("type").is_some_and(Json::is_array) {
        keywords.shift_remove("nullable");
    }
    if written.contains_key("example") {
        keywords.shift_remove("examples");
    }
    for (key, value) in written {
        match (key.as_str(), keywords.get_mut(key), value) {
            ("properties", Some(Json::Object(properties)), Json::Object(written)) => merge_schemas(properties, written),
            ("items" | "additionalProperties", Some(inner), _) => merge_schema(inner, value),
            _ => drop(keywords.insert(key.clone(), value.clone())),
        }
    }
}

fn contradicts(written: &Object, base: &Object) -> bool {
    if written.contains_key("$ref") || COMPOSITIONS.iter().any(|key| written.contains_key(*key)) {
        return true;
    }
    let Some(kind) = written.get("type") else { return false };
    match base.get("type") {
        Some(known) => kind != known && !kind.as_array().is_some_and(|kinds| kinds.contains(known)),
        None if base.contains_key("$ref") || base.contains_key("allOf") => {
            kind != "object" || written.contains_key("properties")
        }
        None => COMPOSITIONS.iter().any(|key| base.contains_key(*key)),
    }
}

/// Puts the keys that `order` lists first, in that order.
pub(crate) fn order_keys(object: &mut Object, order: &[&str]) {
    let rank = |key: &str| order.iter().position(|known| *known == key).unwrap_or(order.len());
    if !object.keys().map(|key| rank(key)).is_sorted() {
        let mut fields: Vec<_> = std::mem::take(object).into_iter().collect();
        fields.sort_by_key(|(key, _)| rank(key));
        object.extend(fields);
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn merged(mut base: Json, over: Json, merge: fn(&mut Json, &Json)) -> Json {
        merge(&mut base, &over);
        base
    }

    #[test]
    fn another_type_drops_the_old_constraints() {
        let base = json!({"type": "string", "maxLength": 9, "description": "Age"});
        assert_eq!(
            merged(base, json!({"type": "integer"}), merge_schema),
            json!({"type": "integer", "description": "Age"})
        );
    }

    #[test]
    fn a_reference_replaces_the_shape_but_not_its_audience() {
        let base = json!({"type": "object", AUDIENCES_KEY: ["Staff"]});
        assert_eq!(
            merged(base, json!({"$ref": "#/x"}), merge_schema),
            json!({"$ref": "#/x", AUDIENCES_KEY: ["Staff"]})
        );
    }

    #[test]
    fn parameters_are_paired_by_place_and_name() {
        let base = json!({"parameters": [{"name": "id[]", "in": "query", "schema": {"type": "array"}}]});
        let over =
            json!({"parameters": [{"name": "id", "in": "path"}, {"name": "id[]", "in": "query", "required": true}]});
        let expected = json!({"parameters": [
            {"name": "id[]", "in": "query", "schema": {"type": "array"}, "required": true},
            {"name": "id", "in": "path"},
        ]});
        assert_eq!(merged(base, over, merge), expected);
    }
}
