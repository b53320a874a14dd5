//! The places where a finished document allows anything.

use std::collections::BTreeSet;
use std::rc::Rc;

use oa_api::Json;
use rustc_hash::{FxHashMap, FxHashSet};

/// A value of more types than this, null aside, tells a client nothing.
const TELLING_TYPES: usize = 2;

const COMPOSITIONS: [&str; 3] = ["allOf", "anyOf", "oneOf"];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Part<'d> {
    Input,
    /// With its status.
    Response(&'d str),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Lack {
    Type,
    /// An object that names no field.
    Fields,
    /// It has too many types.
    OneType,
    /// It is only ever null.
    Value,
    /// A `default` response.
    Status,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Opening<'d> {
    pub part: Part<'d>,
    /// The nearest field or parameter around it. It is empty for a whole body.
    pub field: &'d str,
    pub lack: Lack,
    /// The reference to the component that holds it. It is empty for the operation itself.
    pub component: &'d str,
}

/// What one schema lacks by itself, and the references in it. Each comes with its field, or with none at the top.
#[derive(Default)]
struct Scan<'d> {
    lacks: Vec<(&'d str, Lack)>,
    references: Vec<(&'d str, &'d str)>,
}

pub(super) struct Openings<'d> {
    document: &'d Json,
    components: FxHashMap<&'d str, Rc<Scan<'d>>>,
}

impl<'d> Openings<'d> {
    pub fn new(document: &'d Json) -> Self {
        Self { document, components: FxHashMap::default() }
    }

    pub fn of(&mut self, path_item: &'d Json, operation: &'d Json) -> BTreeSet<Opening<'d>> {
        let mut found = BTreeSet::new();
        let parameters = [path_item, operation].into_iter().filter_map(|it| it["parameters"].as_array()).flatten();
        for parameter in parameters {
            let parameter = self.followed(parameter);
            let name = parameter["name"].as_str().unwrap_or_default().trim_end_matches("[]");
            for schema in parameter.get("schema").into_iter().chain(content_schemas(parameter)) {
                self.collect(schema, name, Part::Input, &mut found);
            }
        }
        for schema in content_schemas(self.followed(&operation["requestBody"])) {
            self.collect(schema, "", Part::Input, &mut found);
        }
        for (status, response) in operation["responses"].as_object().into_iter().flatten() {
            if status == "default" {
                found.insert(Opening { part: Part::Response(status), field: "", lack: Lack::Status, component: "" });
            }
            for schema in content_schemas(self.followed(response)) {
                self.collect(schema, "", Part::Response(status), &mut found);
            }
        }
        found
    }

    fn followed(&self, object: &'d Json) -> &'d Json {
        object["$ref"].as_str().and_then(|reference| self.target(reference)).unwrap_or(object)
    }

    fn target(&self, reference: &str) -> Option<&'d Json> {
        self.document.pointer(reference.strip_prefix('#')?)
    }

    fn collect(&mut self, schema: &'d Json, field: &'d str, part: Part<'d>, found: &mut BTreeSet<Opening<'d>>) {
        let mut seen = FxHashSet::default();
        let mut pending = vec![(field, "", Rc::new(Scan::of(schema)))];
        while let Some((outer, component, scan)) = pending.pop() {
            let named = |field: &'d str| if field.is_empty() { outer } else { field };
            found.extend(scan.lacks.iter().map(|(field, lack)| Opening {
                part,
                field: named(field),
                lack: *lack,
                component,
            }));
            for (field, reference) in scan.references.iter().filter(|(_, reference)| seen.insert(*reference)) {
                let Some(target) = self.target(reference) else { continue };
                let scan = self.components.entry(reference).or_insert_with(|| Rc::new(Scan::of(target)));
                pending.push((named(field), reference, scan.clone()));
            }
        }
    }
}

/// A media type without a schema, such as an image's, says all that there is to say.
fn content_schemas(holder: &Json) -> impl Iterator<Item = &Json> {
    holder["content"].as_object().into_iter().flatten().filter_map(|(_, media)| media.get("schema"))
}

impl<'d> Scan<'d> {
    fn of(schema: &'d Json) -> Self {
        let mut scan = Self::default();
        scan.add(schema, "");
        scan
    }

    fn add(&mut self, schema: &'d Json, field: &'d str) {
        let has = |keyword: &str| schema.get(keyword).is_some();
        let is_composed = has("$ref") || COMPOSITIONS.into_iter().any(has);
        let has_shape =
            ["properties", "additionalProperties", "patternProperties", "enum", "const"].into_iter().any(has);
        match schema["type"].as_str() {
            _ if is_composed || has_shape || *schema == Json::Bool(false) => {}
            None if !has("type") && !has("items") => self.lacks.push((field, Lack::Type)),
            Some("null") if !field.is_empty() => self.lacks.push((field, Lack::Value)),
            Some("object") => self.lacks.push((field, Lack::Fields)),
            Some("array") if !has("items") && !has("prefixItems") => self.lacks.push((field, Lack::Type)),
            _ => {}
        }
        self.references.extend(schema["$ref"].as_str().map(|reference| (field, reference)));
        for (name, property) in schema["properties"].as_object().into_iter().flatten() {
            self.add(property, name);
        }
        let elements = ["items", "additionalProperties"].into_iter().filter(|_| schema["maxItems"] != 0);
        for element in elements.filter_map(|keyword| schema.get(keyword)).filter(|it| it.is_object()) {
            self.add(element, field);
        }
        // A part of `allOf` may only add a text or a bound to another.
        let parts = schema["allOf"].as_array().into_iter().flatten();
        parts.filter(|it| ["$ref", "properties", "items"].iter().any(|key| it.get(key).is_some())).for_each(|part| {
            self.add(part, field);
        });
        for alternatives in ["anyOf", "oneOf"].into_iter().filter_map(|keyword| schema[keyword].as_array()) {
            for alternative in alternatives.iter().filter(|it| !has_shape && it["type"] != "null") {
                self.add(alternative, field);
            }
            let types = alternatives.iter().filter_map(|it| it["type"].as_str()).filter(|name| *name != "null");
            let types: BTreeSet<&str> = types.collect();
            if types.len() > TELLING_TYPES {
                self.lacks.push((field, Lack::OneType));
            }
        }
    }
}
