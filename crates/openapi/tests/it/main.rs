mod convert;
mod diff;
mod properties;
mod references;
mod text;
mod validate;

use oa_openapi::{Syntax, parse};
use serde_json::Value;

#[track_caller]
fn yaml(text: &str) -> Value {
    parse(text, Some(Syntax::Yaml)).unwrap()
}

/// A document of this version with the given fields, and whichever required ones they lack.
#[track_caller]
fn document(version: &str, fields: &str) -> Value {
    let mut document = yaml(&format!("{{openapi: {version}, info: {{title: T, version: '1'}}, paths: {{}}}}"));
    document.as_object_mut().unwrap().extend(yaml(fields).as_object().unwrap().clone());
    document
}

#[track_caller]
fn with_schema(version: &str, schema: &str) -> Value {
    document(version, &format!("components: {{schemas: {{A: {schema}, B: {{type: object}}}}}}"))
}
