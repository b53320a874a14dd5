//! From values to schemas.

use indexmap::IndexMap;
use oa_api::{Identity, Json, Kind, Object, Property, Schema, Settings, Unknown, ecma_pattern};
use oa_eval::{Array, Keys, Label, Machine, ROOT, Text, Value, limits, name};
use oa_php::Name;

use crate::classes;
use crate::inputs::Inputs;

/// A longer constant is a message or a template, which makes a poor example.
const LONGEST_EXAMPLE: usize = 120;

pub(crate) struct Converter<'a, 'r> {
    pub machine: &'a mut Machine<'r>,
    settings: &'a Settings,
    /// Gives the type of input that a response repeats.
    inputs: Option<&'a Inputs>,
    /// How many records are open, and the properties so far in the outermost.
    depth: usize,
    fields: usize,
}

impl<'a, 'r> Converter<'a, 'r> {
    pub fn new(machine: &'a mut Machine<'r>, settings: &'a Settings) -> Self {
        Self { machine, settings, inputs: None, depth: 0, fields: 0 }
    }

    pub fn echoing(self, inputs: &'a Inputs) -> Self {
        Self { inputs: Some(inputs), ..self }
    }

    pub fn of_value(&mut self, value: &Value) -> Schema {
        let data = self.machine.to_data(value);
        self.of_data(&data)
    }

    /// For a value without objects.
    pub fn of_data(&mut self, data: &Value) -> Schema {
        let members = match data.members() {
            [] => return Schema::unknown("no path gives a value here", None),
            [single] => return self.of_member(single),
            members => members,
        };
        let words: Vec<_> = members.iter().filter(|member| matches!(member, Value::Str(_))).collect();
        let is_enum = words.len() > 1 && words.iter().all(|word| word.as_str().is_some_and(is_identifier));
        Schema::union(members.iter().map(|member| {
            let mut schema = self.of_member(member);
            if is_enum && matches!(member, Value::Str(_)) {
                schema.allowed = std::mem::take(&mut schema.examples);
            }
            schema
        }))
    }

    fn of_member(&mut self, member: &Value) -> Schema {
        let mut schema: Schema = match member {
            Value::Null => Kind::Null,
            Value::Bool(_) => Kind::Boolean,
            Value::Int(_) => Kind::Integer,
            Value::Float(_) => Kind::Number,
            Value::Str(Text::Format(format)) => return Schema::from(Kind::String).with_format(format),
            Value::Str(_) => Kind::String,
            Value::Array(array) => return self.of_array(array),
            Value::Enum(class, _) => return self.of_enum(*class),
            Value::Unknown(unknown) => {
                let echoed = self.inputs.zip(unknown.probe.as_ref()).and_then(|(inputs, probe)| inputs.echo(probe));
                return echoed.unwrap_or_else(|| {
                    let (origin, needs_package) = (unknown.origin, unknown.needs_package(self.machine.project()));
                    Kind::Any(Some(Unknown { reason: unknown.message(), origin, needs_package })).into()
                });
            }
            _ => return Schema::unknown("it has no form in JSON", None),
        }
        .into();
        if member.as_str().is_some_and(|text| (1..=LONGEST_EXAMPLE).contains(&text.len()) && !text.contains(ROOT)) {
            schema.examples = member.to_literal().map_or_else(Vec::new, |example| vec![example]);
        }
        schema
    }

    /// `keywords` is as `OaGen\Http\field()` takes it.
    pub fn add_keywords(&mut self, schema: &mut Schema, keywords: &Value) {
        for (keyword, entry) in keywords.merged_array().iter().flat_map(|keywords| keywords.entries()) {
            let Some(value) = literal(self.machine, &entry.value).filter(|_| !entry.is_optional()) else {
                continue;
            };
            match (keyword.to_name().as_str(), value) {
                ("nullable", value) => schema.nullable |= value == true,
                ("description", Json::String(text)) => schema.description = Some(text),
                ("format", Json::String(format)) => schema.format = Some(format),
                ("enum", Json::Array(values)) => schema.allowed = values,
                ("examples", Json::Array(values)) => schema.examples = values,
                ("pcre", Json::String(pcre)) => {
                    drop(ecma_pattern(&pcre).inspect(|it| schema.set("pattern", it.as_str())))
                }
                ("assumed", _) | (_, Json::Null) => {}
                (keyword, value) => schema.set(keyword, value),
            }
        }
    }

    /// What `OaGen\Http\described()` made.
    fn of_described(&mut self, described: &Array) -> Schema {
        let alternatives = described.get("alternatives").and_then(Value::merged_array).unwrap_or_default();
        let schemas = alternatives.values().map(|like| match like.as_array() {
            Some(map) if map.entries().is_empty() && map.rest().is_some_and(|rest| rest.keys == Keys::Str) => {
                Schema::map_of(self.of_data(&map.any_value()))
            }
            _ => self.of_data(like),
        });
        let mut schema = if alternatives.is_empty() { Schema::default() } else { Schema::union(schemas) };
        described.get("keywords").inspect(|keywords| self.add_keywords(&mut schema, keywords));
        schema
    }

    fn of_array(&mut self, array: &Array) -> Schema {
        if array.label == Some(Label::Named(name!("OaGen\\Http\\described"))) {
            return self.of_described(array);
        }
        if let Some(Label::Recursion(class)) = array.label {
            return Kind::Ref(class).into();
        }
        if array.is_empty() && !array.is_object {
            return Schema::empty_list();
        }
        if array.is_list() {
            return Schema::list_of(self.of_data(&array.any_value()));
        }
        match array.rest().filter(|_| !array.has_string_keys() && !array.is_object) {
            Some(rest) => {
                let item = self.of_data(&array.any_value());
                // PHP writes a map that has no entries as `[]`.
                let list = if matches!(rest.keys, Keys::Any | Keys::Kept) {
                    Schema::list_of(item.clone())
                } else {
                    Schema::empty_list()
                };
                Schema::union([Schema::map_of(item), list])
            }
            None => self.of_record(array),
        }
    }

    fn of_record(&mut self, array: &Array) -> Schema {
        let earlier = if self.depth == 0 { 0 } else { self.fields };
        if earlier > limits::SCHEMA_FIELDS {
            let cut = self.machine.reach_limit("the size of a schema");
            return self.of_data(&cut);
        }
        (self.depth, self.fields) = (self.depth + 1, earlier + array.entries().len());
        let mut object = Object { properties: IndexMap::with_capacity(array.entries().len()), additional: None };
        for (key, entry) in array.entries() {
            let schema = self.of_data(&entry.value);
            let (doc, origin) = (entry.doc.clone(), entry.origin);
            let property = Property { doc, origin, ..Property::new(schema, !entry.is_optional()) };
            object.properties.insert(key.to_string(), property);
        }
        object.additional = array.rest().map(|rest| Box::new(self.of_data(&rest.value)));
        self.depth -= 1;
        let mut schema = Schema::from(Kind::Object(object));
        match array.label {
            Some(Label::Class(class)) => {
                self.machine
                    .class(class)
                    .inspect(|class| classes::document(&mut schema, class, &self.settings.classes));
            }
            Some(Label::Named(name)) => schema.identity = Some(Identity::named(&name)),
            _ => {}
        }
        schema
    }

    fn of_enum(&mut self, class: Name) -> Schema {
        let cases = self.machine.cases(class, None);
        let values: Option<Vec<Json>> = cases.iter().map(|case| literal(self.machine, case)).collect();
        let Some((info, values)) = self.machine.class(class).zip(values) else {
            return Schema::unknown(format!("the cases of `{class}` are not known"), None);
        };
        let kind = if values.first().is_some_and(Json::is_number) { Kind::Integer } else { Kind::String };
        let description = classes::describe_enum(&info, &values);
        let identity = (!info.decl.location.is_stub()).then(|| Identity::of_class(info.name));
        Schema { kind, allowed: values, description, identity, ..Schema::default() }
    }
}

fn is_identifier(text: &str) -> bool {
    (1..=40).contains(&text.len()) && text.chars().all(|part| part.is_alphanumeric() || "_-.:".contains(part))
}

/// A constant as JSON. An enum's case is its value.
pub(crate) fn literal(machine: &mut Machine, value: &Value) -> Option<Json> {
    without_enums(machine, value).to_literal()
}

fn without_enums(machine: &mut Machine, value: &Value) -> Value {
    match value {
        Value::Enum(class, Some(case)) => machine.backing_value(*class, *case),
        Value::Array(array) => array.map_values(|value| without_enums(machine, value)).into(),
        other => other.clone(),
    }
}
