//! The other places that name a hidden property: `required`, examples, encodings and discriminators.

use oa_api::Json;
use oa_openapi::{Kind, Object, pointer};
use rustc_hash::FxHashSet;

use crate::audience::Audience;

struct Reader<'a> {
    document: &'a Json,
    audience: &'a Audience,
}

enum Edit {
    /// Takes these keys out of the value.
    Forget(Vec<String>),
    /// Takes these names out of what a schema or a media type says about its properties.
    Unlist(Vec<String>),
}

pub(super) fn forget_hidden_properties(document: &mut Json, audience: &Audience) {
    let reader = Reader { document, audience };
    let mut edits = Vec::new();
    oa_openapi::walk(document, &mut |kind, at, object| {
        let schema = match kind {
            Kind::Schema => Some(object),
            Kind::MediaType | Kind::Parameter | Kind::Header => object.get("schema").and_then(Json::as_object),
            _ => None,
        };
        let Some(schema) = schema else { return };
        for (at, example) in reader.examples(kind, at, object) {
            reader.search(example, at, &[schema], &mut edits);
        }
        if ["properties", "required", "allOf", "anyOf", "oneOf", "encoding"].iter().any(|key| object.contains_key(*key))
        {
            // What one alternative hides may be another's to show, except in a media type, which has no properties.
            let branches = reader.branches(&[schema], kind == Kind::MediaType);
            let hidden = reader.hidden_keys(&branches);
            edits.extend((!hidden.is_empty()).then(|| (at.to_owned(), Edit::Unlist(hidden))));
        }
    });
    for (at, edit) in edits {
        match (document.pointer_mut(&at), edit) {
            (Some(Json::Object(value)), Edit::Forget(keys)) => value.retain(|key, _| !keys.contains(key)),
            (Some(holder), Edit::Unlist(names)) => unlist(holder, &names),
            _ => {}
        }
    }
}

impl<'a> Reader<'a> {
    fn target(&self, object: &Object) -> Option<(String, &'a Json)> {
        let at = object.get("$ref")?.as_str()?.strip_prefix('#')?;
        Some((at.to_owned(), self.document.pointer(at)?))
    }

    /// Each sample value of a schema, media type, parameter or header, with its pointer.
    fn examples(&self, kind: Kind, at: &str, holder: &'a Object) -> Vec<(String, &'a Json)> {
        let mut found = Vec::new();
        for (key, value) in holder {
            match (key.as_str(), value) {
                ("examples", Json::Object(named)) if kind != Kind::Schema => {
                    for (name, example) in named {
                        let own = || (pointer::join(&format!("{at}/examples"), name), example);
                        let (at, example) = example.as_object().and_then(|it| self.target(it)).unwrap_or_else(own);
                        found.extend(
                            ["value", "dataValue"]
                                .iter()
                                .filter_map(|key| Some((format!("{at}/{key}"), example.get(key)?))),
                        );
                    }
                }
                ("examples" | "enum", Json::Array(values)) => {
                    let structured = values.iter().enumerate().filter(|(_, it)| it.is_object() || it.is_array());
                    found.extend(structured.map(|(index, value)| (format!("{at}/{key}/{index}"), value)));
                }
                ("example" | "default" | "const", _) => found.push((format!("{at}/{key}"), value)),
                _ => {}
            }
        }
        found
    }

    /// The schemas, with all that they refer to or are composed of.
    fn branches(&self, schemas: &[&'a Object], with_alternatives: bool) -> Vec<&'a Object> {
        let keywords = if with_alternatives { &["allOf", "anyOf", "oneOf"][..] } else { &["allOf"] };
        let (mut found, mut waiting, mut seen) = (Vec::new(), schemas.to_vec(), FxHashSet::default());
        while let Some(schema) = waiting.pop() {
            if seen.insert(std::ptr::from_ref(schema)) {
                let members = keywords.iter().filter_map(|key| schema.get(*key)?.as_array()).flatten();
                waiting.extend(members.chain(self.target(schema).map(|it| it.1)).filter_map(Json::as_object));
                found.push(schema);
            }
        }
        found
    }

    fn hidden_keys(&self, branches: &[&Object]) -> Vec<String> {
        let properties = branches.iter().filter_map(|schema| schema.get("properties")?.as_object()).flatten();
        properties.filter(|(_, schema)| !self.audience.sees_value(schema)).map(|(key, _)| key.clone()).collect()
    }

    fn search(&self, value: &Json, at: String, schemas: &[&'a Object], edits: &mut Vec<(String, Edit)>) {
        if schemas.is_empty() || !(value.is_object() || value.is_array()) {
            return;
        }
        let branches = self.branches(schemas, true);
        let inner = |pick: &dyn Fn(&'a Object) -> Option<&'a Json>| -> Vec<&'a Object> {
            branches.iter().filter_map(|schema| pick(schema)?.as_object()).collect()
        };
        for (index, item) in value.as_array().into_iter().flatten().enumerate() {
            let schemas = inner(&|it| it.get("prefixItems").and_then(|tuple| tuple.get(index)).or(it.get("items")));
            self.search(item, format!("{at}/{index}"), &schemas, edits);
        }
        for (key, child) in value.as_object().into_iter().flatten() {
            let schemas =
                inner(&|it| it.get("properties").and_then(|named| named.get(key)).or(it.get("additionalProperties")));
            self.search(child, pointer::join(&at, key), &schemas, edits);
        }
        let hidden = self.hidden_keys(&branches);
        edits.extend((!hidden.is_empty()).then_some((at, Edit::Forget(hidden))));
    }
}

fn unlist(holder: &mut Json, names: &[String]) {
    let Json::Object(holder) = holder else { return };
    let is_hidden = |name: &Json| names.iter().any(|hidden| name == hidden);
    holder.retain(|key, value| key != "discriminator" || !is_hidden(&value["propertyName"]));
    for (key, value) in holder {
        match (key.as_str(), value) {
            ("required", Json::Array(required)) => required.retain(|name| !is_hidden(name)),
            ("properties" | "encoding" | "dependentRequired" | "dependentSchemas", Json::Object(by_name)) => {
                by_name.retain(|name, _| !names.contains(name));
                for dependents in by_name.values_mut().filter_map(Json::as_array_mut) {
                    dependents.retain(|name| !is_hidden(name));
                }
            }
            ("allOf" | "anyOf" | "oneOf", Json::Array(members)) => members.iter_mut().for_each(|it| unlist(it, names)),
            ("if" | "then" | "else" | "not", inner) => unlist(inner, names),
            _ => {}
        }
    }
}
