//! The JSON Schema of `oa-gen.yaml`. A test in `file` holds it to what the reader takes.

use oa_api::{Code, Json, Method};
use serde_json::json;

use crate::{Format, Untagged, scrapers};

/// A key, what it takes, and what an editor says about it.
type Key = (&'static str, Json, &'static str);

pub fn config_schema() -> Json {
    let named =
        ("specifications", map(object(specification_keys())), "Sets of keys by name; each gives its own files.");
    let mut schema = json!({ "$schema": "http://json-schema.org/draft-07/schema#", "title": "oa-gen.yaml" });
    let keys = object(specification_keys().into_iter().chain([named]).chain(project_keys()));
    keys.as_object().into_iter().flatten().for_each(|(keyword, value)| schema[keyword] = value.clone());
    schema
}

#[rustfmt::skip]
fn specification_keys() -> Vec<Key> {
    let server = required(&["url"], object([
        ("url", text(), "Without the prefix that the paths have."),
        ("description", text(), "What the server is for."),
        ("variables", json!({ "type": "object" }), "Server Variable Objects by name."),
    ]));
    let methods = Method::ALL.iter().flat_map(|method| [method.key().to_uppercase(), method.key().to_owned()]);
    let version = json!({ "anyOf": [{ "enum": [3.0, 3.1, 3.2] }, { "type": "string", "pattern": r"^3\.[012](\.\d+)?$" }] });
    vec![
        ("out", text(), "A folder, a file with the ending of a format, or `-` for standard output."),
        ("format", list(json!({ "enum": Format::names() })), "What to write."),
        ("openapi", version, "The version of OpenAPI."),
        ("header", text(), "A part of a document to merge over what is found."),
        ("templates", text(), "A folder of templates that replace the built-in ones."),
        ("title", text(), "The document's title; `%s` is the name of its specification or module."),
        ("description", text(), "The document's description."),
        ("version", text(), "The API's version."),
        ("servers", list(either(json!({ "type": "string" }), server)), "URLs or Server Objects."),
        ("security-schemes", map(mapping()), "Security Scheme Objects by name."),
        ("filter", texts(), "Path prefixes to take, in place of the API routes."),
        ("except", texts(), "Path prefixes to leave out."),
        ("except-paths", texts(), "Whole paths to leave out, without those below them."),
        ("except-names", texts(), "Route names to leave out; `*` stands for any text."),
        ("except-methods", list(json!({ "enum": methods.collect::<Vec<_>>() })), "HTTP methods to leave out."),
        ("namespaces", texts(), "Take only the actions of classes in these namespaces."),
        ("default-responses", either(flag(), map(mapping())), "Responses by status, for operations that lack them."),
        ("modules", texts(), "A regular expression for the modules to take."),
        ("except-modules", texts(), "A regular expression for the modules to leave out."),
        ("tag", texts(), "The tags of a partial specification."),
        ("split-by-tag", flag(), "Write one partial specification for each tag."),
        ("untagged", json!({ "enum": Untagged::NAMES }), "Whether partial specifications have untagged operations."),
    ]
}

#[rustfmt::skip]
fn project_keys() -> Vec<Key> {
    let codes: Vec<&str> = Code::ALL.iter().map(|code| code.name()).collect();
    let audience = object([
        ("paths", texts(), "Path prefixes."),
        ("names", texts(), "Route names; `*` stands for any text."),
        ("middleware", texts(), "Aliases or classes of middleware."),
    ]);
    let security = required(&["scheme"], object([
        ("scheme", text(), "The name of a security scheme."),
        ("scopes", texts(), "The scopes that the middleware demands."),
    ]));
    let class_rule = object([
        ("base", text(), "The rule holds for this class and its descendants."),
        ("public-properties", flag(), "Whether public properties are fields."),
        ("property-tags", texts(), "Docblock tags that declare a field."),
        ("redirect-tag", either(text(), json!({ "type": "null" })), "The tag that names a type to describe instead."),
    ]);
    let wrapper = required(&["class", "property"], object([
        ("class", text(), "The envelope's class."),
        ("property", text(), "Its property that holds the result."),
    ]));
    let mut path_starts = map(text());
    path_starts["propertyNames"] = json!({ "pattern": "\\*" });
    vec![
        ("root", text(), "The project's folder, if this file is elsewhere."),
        ("scraper", either(json!({ "enum": scrapers::names() }), text()), "The framework; by default it is detected."),
        ("strict", flag(), "Treat warnings as errors."),
        ("allow", list(json!({ "enum": codes })), "Codes of warnings to hide."),
        ("lint-except", texts(), "Files and folders in which `lint` reports nothing."),
        ("partial-tags", map(audience), "For each partial tag, the routes that get it."),
        ("customers", texts(), "Every name that a partial tag may have."),
        ("env", mapping(), "What `env()` gives, by name."),
        ("config", mapping(), "Values by dotted key, over those of the application's config files."),
        ("run-time-paths", path_starts, "What the start of a path is, where `*` is a part only known at run time."),
        ("security", map(either(json!({ "type": "string" }), security)), "The scheme of each authentication middleware."),
        ("tables", texts(), "SQL tables to publish as components."),
        ("sql", texts(), "SQL dumps to read."),
        ("classes", list(class_rule), "Rules for describing classes; the last that matches wins."),
        ("tag-by-path", flag(), "Tags come from the first segment of the path."),
        ("complex-arguments-as-body", flag(), "Array and object arguments become the properties of a JSON body."),
        ("post-for-complex-arguments", flag(), "A GET that gains such a body becomes a POST."),
        ("formats-in-descriptions", flag(), "A `@param` text may open with `(format)`."),
        ("show-action", flag(), "Each description opens with the class and method."),
        ("show-file", flag(), "Each description opens with the action's file."),
        ("wrapper", wrapper, "An envelope around each successful result."),
        ("custom-formats", map(mapping()), "Schema keywords that a format's name stands for."),
        ("parameter-descriptions", map(text()), "Text by name, for parameters that have none."),
        ("default-security-scheme", text(), "What a bare `@auth` means."),
    ]
}

fn text() -> Json {
    json!({ "type": ["string", "number"] })
}

fn texts() -> Json {
    list(text())
}

fn flag() -> Json {
    json!({ "type": "boolean" })
}

/// A key with no value is an empty mapping.
fn mapping() -> Json {
    json!({ "type": ["object", "null"] })
}

fn either(first: Json, second: Json) -> Json {
    json!({ "anyOf": [first, second] })
}

/// One value stands for a list of one.
fn list(item: Json) -> Json {
    either(item.clone(), json!({ "type": ["array", "null"], "items": item }))
}

fn map(value: Json) -> Json {
    let mut schema = mapping();
    schema["additionalProperties"] = value;
    schema
}

fn object(keys: impl IntoIterator<Item = Key>) -> Json {
    let mut schema = map(false.into());
    for (key, mut value, description) in keys {
        value["description"] = description.into();
        schema["properties"][key] = value;
    }
    schema
}

fn required(keys: &[&str], mut object: Json) -> Json {
    object["type"] = "object".into();
    object["required"] = keys.into();
    object
}
