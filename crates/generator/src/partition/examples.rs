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
    /// Replaces an example that is written as text.
    Rewrite(String),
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
            match example.as_str() {
                Some(text) => edits.extend(reader.without_hidden(text, schema).map(|text| (at, Edit::Rewrite(text)))),
                None => reader.search(example, at, &[schema], &mut edits),
            }
        }
        if ["properties", "required", "allOf", "anyOf", "oneOf", "encoding"].iter().any(|key| object.contains_key(*key))
        {
            // What one alternative hides may be another's to show, except in a media type, which has no properties.
            let hidden = reader.hidden_keys(&[schema], kind == Kind::MediaType);
            edits.extend((!hidden.is_empty()).then(|| (at.to_owned(), Edit::Unlist(hidden))));
        }
    });
    apply(edits, document);
}

fn apply(edits: Vec<(String, Edit)>, document: &mut Json) {
    for (at, edit) in edits {
        match (document.pointer_mut(&at), edit) {
            (Some(Json::Object(value)), Edit::Forget(keys)) => value.retain(|key, _| !keys.contains(key)),
            (Some(example), Edit::Rewrite(text)) => *example = text.into(),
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
                            ["value", "dataValue", "serializedValue"]
                                .iter()
                                .filter_map(|key| Some((format!("{at}/{key}"), example.get(key)?))),
                        );
                    }
                }
                ("examples" | "x-examples", Json::Object(named)) => {
                    for (name, example) in named {
                        let at = pointer::join(&format!("{at}/{key}"), name);
                        found.extend(example.get("value").map(|value| (format!("{at}/value"), value)));
                        found.push((at, example));
                    }
                }
                ("examples" | "x-examples" | "enum", Json::Array(values)) => {
                    found
                        .extend(values.iter().enumerate().map(|(index, value)| (format!("{at}/{key}/{index}"), value)));
                }
                ("example" | "x-example" | "default" | "const", _) => found.push((format!("{at}/{key}"), value)),
                _ => {}
            }
        }
        found
    }

    /// The schemas, with all that they refer to or are composed of.
    fn branches(&self, schemas: &[&'a Object], with_alternatives: bool) -> Vec<&'a Object> {
        self.branches_where(schemas, with_alternatives, &|_| true)
    }

    fn branches_where(
        &self,
        schemas: &[&'a Object],
        with_alternatives: bool,
        enters: &dyn Fn(&Json) -> bool,
    ) -> Vec<&'a Object> {
        let keywords = if with_alternatives { &["allOf", "anyOf", "oneOf"][..] } else { &["allOf"] };
        let (mut found, mut waiting, mut seen) = (Vec::new(), schemas.to_vec(), FxHashSet::default());
        while let Some(schema) = waiting.pop() {
            if seen.insert(std::ptr::from_ref(schema)) {
                let members =
                    keywords.iter().filter_map(|key| schema.get(*key)?.as_array()).flatten().filter(|it| enters(it));
                waiting.extend(members.chain(self.target(schema).map(|it| it.1)).filter_map(Json::as_object));
                found.push(schema);
            }
        }
        found
    }

    /// The properties that are tagged for others, and those that only a hidden member of the schemas has.
    fn hidden_keys(&self, schemas: &[&'a Object], with_alternatives: bool) -> Vec<String> {
        let properties = |branches: Vec<&'a Object>| {
            branches.into_iter().filter_map(|schema| schema.get("properties")?.as_object()).flatten()
        };
        let seen = self.branches_where(schemas, with_alternatives, &|member| self.audience.sees_value(member));
        let seen: FxHashSet<&String> = properties(seen).map(|(key, _)| key).collect();
        let all = properties(self.branches(schemas, with_alternatives));
        let hidden = all.filter(|(key, schema)| !self.audience.sees_value(schema) || !seen.contains(key));
        hidden.map(|(key, _)| key.clone()).collect()
    }

    /// For an example that is written as text, if it names a hidden property. What is not JSON cannot be mended.
    fn without_hidden(&self, text: &str, schema: &'a Object) -> Option<String> {
        let Ok(mut value) = serde_json::from_str::<Json>(text) else {
            return self.hidden_keys(&[schema], true).iter().any(|key| text.contains(key)).then(String::new);
        };
        let (written, mut edits) = (value.clone(), Vec::new());
        self.search(&written, String::new(), &[schema], &mut edits);
        apply(edits, &mut value);
        (value != written).then(|| if text.trim().contains('\n') { format!("{value:#}") } else { value.to_string() })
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
            let mut schemas =
                inner(&|it| it.get("properties").and_then(|named| named.get(key)).or(it.get("additionalProperties")));
            let by_pattern = branches.iter().filter_map(|schema| schema.get("patternProperties")?.as_object());
            schemas.extend(by_pattern.flat_map(Object::values).filter_map(Json::as_object));
            self.search(child, pointer::join(&at, key), &schemas, edits);
        }
        let hidden = self.hidden_keys(schemas, true);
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
