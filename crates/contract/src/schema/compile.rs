//! From the keywords of 3.0, 3.1 and 3.2 to rules.

use std::rc::Rc;

use indexmap::IndexMap;
use oa_openapi::{Finding, Located, Resolver, Version, pointer};
use rustc_hash::FxHashMap;
use serde_json::Value;

use super::{
    ArrayRules, Discriminator, Formats, Limit, ObjectRules, Pattern, Rule, Schema, SchemaId, Schemas, Types, Union,
};

const LIMITS: [(&str, Types); 10] = [
    ("minimum", Types::NUMBER),
    ("maximum", Types::NUMBER),
    ("exclusiveMinimum", Types::NUMBER),
    ("exclusiveMaximum", Types::NUMBER),
    ("minLength", Types::STRING),
    ("maxLength", Types::STRING),
    ("minItems", Types::ARRAY),
    ("maxItems", Types::ARRAY),
    ("minProperties", Types::OBJECT),
    ("maxProperties", Types::OBJECT),
];

pub(crate) struct Compiler<'r, 'a> {
    pub resolver: &'r Resolver<'a>,
    version: Version,
    formats: &'r Formats,
    ids: FxHashMap<*const Value, SchemaId>,
    /// By their ids. Those past the compiled ones are waiting, so that no chain of references deepens the stack.
    sources: Vec<Located<'a>>,
    patterns: FxHashMap<&'a str, Option<Rc<Pattern>>>,
    warnings: Vec<Finding>,
}

impl<'r, 'a> Compiler<'r, 'a> {
    pub fn new(resolver: &'r Resolver<'a>, version: Version, formats: &'r Formats) -> Self {
        let (ids, sources, patterns, warnings) = Default::default();
        Self { resolver, version, formats, ids, sources, patterns, warnings }
    }

    pub fn add(&mut self, schema: Located<'a>) -> SchemaId {
        *self.ids.entry(schema.value).or_insert_with(|| {
            self.sources.push(schema);
            self.sources.len() - 1
        })
    }

    pub fn finish(mut self) -> (Schemas<'a>, Vec<Finding>) {
        let mut schemas = Vec::new();
        while let Some(source) = self.sources.get(schemas.len()).cloned() {
            schemas.push(self.schema(&source));
        }
        (Schemas(schemas), self.warnings)
    }

    fn one(&mut self, source: &Located<'a>, keyword: &str) -> Option<SchemaId> {
        source.get(keyword).map(|schema| self.add(schema))
    }

    fn list(&mut self, source: &Located<'a>, keyword: &str) -> Vec<SchemaId> {
        source.items(keyword).map(|schema| self.add(schema)).collect()
    }

    fn target(&self, source: &Located<'a>, keyword: &str) -> Option<Located<'a>> {
        self.resolver.resolve(source.text(keyword)?, &source.pointer)
    }

    fn schema(&mut self, source: &Located<'a>) -> Schema<'a> {
        let mut schema = Schema { pointer: source.pointer.clone(), ..Schema::default() };
        for keyword in ["$ref", "$dynamicRef"] {
            schema.rules.extend(self.target(source, keyword).map(|target| Rule::Also(self.add(target))));
        }
        if self.version == Version::V3_0 && source.text("$ref").is_some() {
            return schema;
        }
        schema.types = match &source.value["type"] {
            _ if source.value == false => Types::NONE,
            Value::Array(names) => names.iter().map(Types::named).fold(Types::NONE, Types::or),
            name => Types::named(name),
        };
        schema.is_nullable = self.version == Version::V3_0 && source.flag("nullable");
        (schema.is_read_only, schema.is_write_only) = (source.flag("readOnly"), source.flag("writeOnly"));
        self.assertions(source, &mut schema.rules);
        self.compositions(source, &mut schema.rules);
        (schema.object, schema.array) = (self.object(source), self.array(source));
        schema
    }

    fn assertions(&mut self, source: &Located<'a>, rules: &mut Vec<Rule<'a>>) {
        let keywords = source.value;
        rules.extend(keywords["enum"].as_array().map(|values| Rule::Listed("enum", values)));
        rules.extend(keywords.get("const").map(|value| Rule::Listed("const", std::slice::from_ref(value))));
        // A recording seldom keeps the bytes of a file.
        let is_file = source.text("format") == Some("binary");
        for (keyword, of) in LIMITS.into_iter().filter(|(_, of)| !is_file || *of != Types::STRING) {
            let Some(limit) = keywords[keyword].as_number() else { continue };
            let is_exclusive = match keyword {
                "minimum" => source.flag("exclusiveMinimum"),
                "maximum" => source.flag("exclusiveMaximum"),
                _ => keyword.starts_with("exclusive"),
            };
            rules.push(Rule::Limit(Limit { keyword, of, limit, is_upper: keyword.contains("ax"), is_exclusive }));
        }
        rules.extend(keywords["multipleOf"].as_number().filter(|step| step.as_f64() > Some(0.0)).map(Rule::MultipleOf));
        rules.extend(source.text("pattern").and_then(|text| self.pattern(text, source, "pattern")).map(Rule::Pattern));
        rules.extend(source.text("format").and_then(|name| Some(Rule::Format(name, self.formats.get(name)?))));
    }

    fn pattern(&mut self, text: &'a str, source: &Located<'a>, keyword: &str) -> Option<Rc<Pattern>> {
        let compile = || match Pattern::new(text) {
            Ok(pattern) => Some(Rc::new(pattern)),
            Err(error) => {
                let at = pointer::join(&source.pointer, keyword);
                self.warnings.push(Finding::warning("unchecked-pattern", at, format!("{error}; it is not checked")));
                None
            }
        };
        self.patterns.entry(text).or_insert_with(compile).clone()
    }

    fn compositions(&mut self, source: &Located<'a>, rules: &mut Vec<Rule<'a>>) {
        rules.extend(self.list(source, "allOf").into_iter().map(Rule::Also));
        let mut discriminator = self.discriminator(source);
        for keyword in ["oneOf", "anyOf"] {
            let branches = self.list(source, keyword);
            if !branches.is_empty() {
                rules.push(Rule::Union(Union { keyword, branches, discriminator: discriminator.take() }));
            }
        }
        rules.extend(discriminator.map(Rule::Discriminator));
        rules.extend(self.one(source, "not").map(Rule::Not));
        if let Some(condition) = self.one(source, "if") {
            rules.push(Rule::If { condition, then: self.one(source, "then"), otherwise: self.one(source, "else") });
        }
    }

    /// It chooses among the branches of a union, or else among the components that extend its schema.
    fn discriminator(&mut self, source: &Located<'a>) -> Option<Discriminator<'a>> {
        let object = source.get("discriminator")?;
        let property = object.text("propertyName")?;
        let resolver = self.resolver;
        let resolve = |target: &Value| resolver.resolve_mapping(target.as_str()?, &source.pointer);
        let mapped = object
            .entries("mapping")
            .filter_map(|(key, target)| Some((key.to_owned(), self.add(resolve(target.value)?))));
        let mut choices: IndexMap<String, SchemaId> = mapped.collect();
        let mut candidates: Vec<Located<'a>> = source.items("oneOf").chain(source.items("anyOf")).collect();
        let mut is_complete = true;
        if candidates.is_empty() {
            let components = resolver.root().get("components").into_iter().flat_map(|all| all.entries("schemas"));
            let extends =
                |schema: &Located<'a>| self.parts(schema).iter().any(|part| std::ptr::eq(part.value, source.value));
            candidates = components.map(|(_, schema)| schema).filter(extends).collect();
            is_complete = candidates.len() > 1 || !choices.is_empty();
        }
        for candidate in candidates {
            let candidate = self.target(&candidate, "$ref").unwrap_or(candidate);
            let id = self.add(candidate.clone());
            let name = candidate.pointer.strip_prefix("/components/schemas/").filter(|name| !name.contains('/'));
            let keys: Vec<&str> = name.into_iter().chain(self.only_value(&candidate, property)).collect();
            is_complete &= !keys.is_empty();
            for key in keys {
                choices.entry(key.to_owned()).or_insert(id);
            }
        }
        let default = resolve(&object.value["defaultMapping"]).map(|schema| self.add(schema));
        Some(Discriminator { property, choices, default, is_complete })
    }

    /// A schema, and all that it includes through `$ref` and `allOf`.
    fn parts(&self, schema: &Located<'a>) -> Vec<Located<'a>> {
        let mut parts: Vec<Located<'a>> = Vec::new();
        let mut pending = vec![schema.clone()];
        while let Some(part) = pending.pop() {
            if parts.iter().all(|known| !std::ptr::eq(known.value, part.value)) {
                pending.extend(self.target(&part, "$ref").into_iter().chain(part.items("allOf")));
                parts.push(part);
            }
        }
        parts
    }

    /// The one string that a schema allows for a property.
    fn only_value(&self, schema: &Located<'a>, property: &str) -> Option<&'a str> {
        self.parts(schema).iter().find_map(|part| {
            let property = self.resolver.follow(part.get("properties")?.get(property)?)?;
            let listed = property.value["enum"].as_array().filter(|values| values.len() == 1);
            property.text("const").or_else(|| listed?[0].as_str())
        })
    }

    fn object(&mut self, source: &Located<'a>) -> Option<Box<ObjectRules<'a>>> {
        let is_about_objects = |key: &String| {
            key.ends_with("roperties") || key.starts_with("dependent") || key == "required" || key == "propertyNames"
        };
        source.value.as_object()?.keys().find(|key| is_about_objects(key))?;
        let texts = |list: &'a Value| list.as_array().into_iter().flatten().filter_map(Value::as_str);
        let dependencies = source.entries("dependentRequired");
        Some(Box::new(ObjectRules {
            properties: source.entries("properties").map(|(name, schema)| (name, self.add(schema))).collect(),
            patterns: (source.entries("patternProperties"))
                .filter_map(|(text, schema)| Some((self.pattern(text, source, "patternProperties")?, self.add(schema))))
                .collect(),
            additional: self.one(source, "additionalProperties"),
            unevaluated: self.one(source, "unevaluatedProperties"),
            names: self.one(source, "propertyNames"),
            required: texts(&source.value["required"]).collect(),
            dependent_required: dependencies
                .flat_map(|(name, list)| texts(list.value).map(move |other| (name, other)))
                .collect(),
            dependent_schemas: source
                .entries("dependentSchemas")
                .map(|(name, schema)| (name, self.add(schema)))
                .collect(),
        }))
    }

    fn array(&mut self, source: &Located<'a>) -> Option<Box<ArrayRules>> {
        source.value.as_object()?.keys().find(|key| key.ends_with("tems") || *key == "contains")?;
        let count = |keyword: &str, otherwise| source.value[keyword].as_f64().map_or(otherwise, |count| count as usize);
        Some(Box::new(ArrayRules {
            prefix: self.list(source, "prefixItems"),
            items: self.one(source, "items"),
            unevaluated: self.one(source, "unevaluatedItems"),
            contains: self
                .one(source, "contains")
                .map(|id| (id, count("minContains", 1), count("maxContains", usize::MAX))),
            is_unique: source.flag("uniqueItems"),
        }))
    }
}
