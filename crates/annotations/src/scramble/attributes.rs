//! Scramble's attributes on a controller and its action.

use oa_api::{Code, Diagnostic, Json, Kind, Method, Place, Schema, Status};
use oa_openapi::Object;
use oa_php::{Location, NameScope, Type, parse_type};
use serde_json::json;

use super::NAMESPACE;
use crate::action::Action;
use crate::fields::{self, Field, JSON, segments};
use crate::instance::{Arguments, Value, read_attributes};
use crate::responses::{parse_status, status_key};
use crate::{Context, Endpoint};

const PARAMETER: &str = "name description required deprecated type format infer default example examples";
const HEADER: &str = "name description type format required default example examples deprecated explode status";

pub(super) fn apply(action: &Action, endpoint: &mut Endpoint, context: &Context) {
    let mut diagnostics = Vec::new();
    let mut attributes = Vec::new();
    for request in action.request_classes(context) {
        let on_rules = request.method("rules".into()).map(|method| &method.function.attributes);
        for list in std::iter::once(&request.decl.attributes).chain(on_rules) {
            let found = read_attributes(list, NAMESPACE, Some(request.name), context, &mut diagnostics);
            attributes.extend(found.into_iter().filter(|(name, _)| name.ends_with("Parameter")));
        }
    }
    attributes.extend(action.attributes(NAMESPACE, context, &mut diagnostics));
    endpoint.operation.diagnostics.append(&mut diagnostics);
    // A header needs its response, and what is ignored must be there first.
    attributes.sort_by_key(|(name, _)| (name.starts_with("Ignore"), *name == "Header"));

    let owner = action.class.as_ref().map(|class| class.decl.scope.clone());
    let scope = action.doc().map(|doc| doc.scope.clone()).or(owner).unwrap_or_default();
    let mut applier = Applier { endpoint, context, scope: &scope };
    for (name, attribute) in attributes {
        match name {
            "Parameter" => {
                let arguments = attribute.bind(&format!("in {PARAMETER}"));
                applier.parameter(&arguments.text("in").unwrap_or_default(), &arguments);
            }
            "Response" => applier.response(&attribute.bind("status description mediaType type format examples")),
            "Header" => applier.header(&attribute.bind(HEADER)),
            "Endpoint" => applier.endpoint(&attribute.bind("operationId title description method")),
            "Group" => applier.group(&attribute.bind("name description weight")),
            "Api" => applier.api(&attribute.bind("only")),
            "IgnoreParam" => applier.ignore_parameter(&attribute.bind("name in")),
            "IgnoreResponse" => applier.ignore_response(&attribute.bind("status")),
            _ => {
                if let Some(place) = name.strip_suffix("Parameter") {
                    applier.parameter(&place.to_ascii_lowercase(), &attribute.bind(PARAMETER));
                }
            }
        }
    }
}

struct Applier<'a> {
    endpoint: &'a mut Endpoint,
    context: &'a Context<'a>,
    /// Gives the class names in a `type` their meaning.
    scope: &'a NameScope,
}

impl Applier<'_> {
    fn warn(&mut self, message: String, remedy: &str, location: Location) {
        let problem = Diagnostic::warning(Code::InvalidAnnotation, message).at(location).remedy(remedy);
        self.endpoint.operation.diagnostics.push(problem);
    }

    fn declared_type(&mut self, arguments: &Arguments) -> Option<Type> {
        let text = arguments.text("type")?;
        // `Invoice::class` gives a whole name with no backslash before it.
        let is_whole = text.contains('\\') && self.context.project.class(text.as_str().into()).is_some();
        let ty = parse_type(&if is_whole { format!("\\{text}") } else { text.clone() }, self.scope).map(|(ty, _)| ty);
        if ty.is_none() {
            self.warn(
                format!("`{text}` is not a type"),
                "write it as in a docblock: `int`, `string[]`",
                arguments.location,
            );
        }
        ty
    }

    fn schema(&mut self, arguments: &Arguments) -> Schema {
        let ty = self.declared_type(arguments);
        let mut schema =
            ty.map_or_else(Schema::default, |ty| self.context.schema_of(&ty, self.endpoint.class, arguments.location));
        schema.description = arguments.text("description").or(schema.description);
        schema.format = arguments.text("format").or(schema.format);
        schema.examples.extend(arguments.data("example").cloned());
        if let Some(default) = arguments.data("default") {
            schema.set("default", default.clone());
        }
        if arguments.flag("deprecated") == Some(true) {
            schema.set("deprecated", true);
        }
        schema
    }

    fn parameter(&mut self, place: &str, arguments: &Arguments) {
        let Some(name) = arguments.text("name") else { return };
        let known =
            [Place::Path, Place::Query, Place::Header, Place::Cookie].into_iter().find(|known| known.key() == place);
        if known.is_none() && place != "body" {
            return self.warn(
                format!("`{place}` is no place for a parameter"),
                "use query, path, header, cookie or body",
                arguments.location,
            );
        }
        let mut schema = self.schema(arguments);
        let examples = examples(arguments);
        let mut written = Object::new();
        if known.is_none() {
            schema.examples.extend(examples.values().filter_map(|example| example.get("value")).cloned());
        } else {
            written.extend(schema.keywords.shift_remove_entry("deprecated"));
            written.extend((!examples.is_empty()).then(|| ("examples".to_owned(), examples.into())));
        }
        let (required, replaces) = (arguments.flag("required"), arguments.flag("infer") == Some(false));
        let field = Field { name: name.clone(), schema, required, replaces, location: arguments.location };
        fields::apply_to_input(self.endpoint, known, &field);
        let own = self
            .endpoint
            .operation
            .parameters
            .iter()
            .find(|it| Some(it.place) == known && it.name == name.trim_end_matches("[]"));
        if let Some(own) = own.filter(|_| !written.is_empty()) {
            let is_list = own.place == Place::Query && matches!(own.schema.kind, Kind::Array(_));
            let name = if is_list { format!("{}[]", own.name) } else { name };
            written.extend([("name".to_owned(), name.into()), ("in".to_owned(), place.into())]);
            self.endpoint.write(json!({ "parameters": [written] }), arguments.location);
        }
    }

    fn status(&mut self, arguments: &Arguments) -> Option<Status> {
        let text = arguments.text("status").unwrap_or_else(|| "200".to_owned());
        let status = parse_status(&text);
        if status.is_none() {
            self.warn(
                format!("`{text}` is not a status"),
                "write a number such as 200, or `default`",
                arguments.location,
            );
        }
        status
    }

    fn response(&mut self, arguments: &Arguments) {
        let Some(status) = self.status(arguments) else { return };
        let media_type = arguments.text("mediaType").unwrap_or_else(|| JSON.to_owned());
        if let Some(ty) = self.declared_type(arguments) {
            self.endpoint.respond_with(status, &media_type, &ty, arguments.location, self.context);
        }
        let response = self.endpoint.response(status, arguments.location);
        if let Some(text) = arguments.text("description") {
            let inferred = response.description.as_deref().unwrap_or_default();
            response.description = Some(text.replace("$0", inferred).trim().to_owned());
        }
        let format = arguments.text("format");
        if media_type != JSON || format.is_some() {
            response.content.retain(|_, inferred| !inferred.is_any());
            let schema = response.content.entry(media_type.clone()).or_insert_with(|| Kind::String.into());
            schema.format = format.or(schema.format.take());
        }
        let examples = examples(arguments);
        if !examples.is_empty() {
            let written = json!({ status_key(status): { "content": { media_type: { "examples": examples } } } });
            self.endpoint.write(json!({ "responses": written }), arguments.location);
        }
    }

    fn header(&mut self, arguments: &Arguments) {
        let Some(name) = arguments.text("name") else { return };
        let mut schema = self.schema(arguments);
        schema.keywords.shift_remove("deprecated");
        let statuses = match arguments.text("status").as_deref() {
            Some("*") => self.endpoint.operation.responses.keys().copied().collect(),
            _ => Vec::from_iter(self.status(arguments)),
        };
        let flags = ["required", "deprecated", "explode"].into_iter();
        let mut written: Object =
            flags.filter_map(|flag| Some((flag.to_owned(), arguments.flag(flag)?.into()))).collect();
        written
            .extend(Some(examples(arguments)).filter(|it| !it.is_empty()).map(|it| ("examples".to_owned(), it.into())));
        for status in statuses {
            let headers = &mut self.endpoint.response(status, arguments.location).headers;
            fields::merge(headers.entry(name.clone()).or_default(), schema.clone());
            if !written.is_empty() {
                let response = json!({ status_key(status): { "headers": { &name: written } } });
                self.endpoint.write(json!({ "responses": response }), arguments.location);
            }
        }
    }

    fn endpoint(&mut self, arguments: &Arguments) {
        let Endpoint { operation, route, .. } = self.endpoint;
        operation.id = arguments.text("operationId").or(operation.id.take());
        operation.summary = arguments.text("title").or(operation.summary.take());
        operation.description = arguments.text("description").or(operation.description.take());
        // Of an action's several verbs, the attribute picks the one to document.
        let Some(method) = arguments.text("method").as_deref().and_then(Method::parse) else { return };
        let routes = self.context.application.routes();
        self.endpoint.is_hidden =
            route.method != method && routes.iter().any(|it| it.method == method && it.path == route.path);
        self.endpoint.route.method = method;
    }

    fn group(&mut self, arguments: &Arguments) {
        if let Some(name) = arguments.text("name").or_else(|| self.endpoint.operation.tags.first().cloned()) {
            self.endpoint.set_group(&name, arguments.text("description").as_deref());
        }
        self.endpoint.tag_weight = arguments.data("weight").and_then(Json::as_i64).or(self.endpoint.tag_weight);
    }

    fn api(&mut self, arguments: &Arguments) {
        let Some(only) = arguments.data("only") else { return };
        let names = only.as_array().map_or(std::slice::from_ref(only), Vec::as_slice);
        self.endpoint.specifications = names.iter().filter_map(Json::as_str).map(str::to_owned).collect();
    }

    fn ignore_parameter(&mut self, arguments: &Arguments) {
        let Some(name) = arguments.text("name") else { return };
        let is_in = |place: &str| arguments.text("in").is_none_or(|wanted| wanted == place);
        let operation = &mut self.endpoint.operation;
        operation.parameters.retain(|it| it.place == Place::Path || it.name != name || !is_in(it.place.key()));
        if is_in("body") {
            fields::remove_from_body(operation, &segments(&name));
        }
    }

    fn ignore_response(&mut self, arguments: &Arguments) {
        let Some(pattern) = arguments.text("status") else { return };
        self.endpoint.operation.responses.retain(|status, _| {
            let status = status_key(*status);
            match (pattern.split_once('*'), pattern.rsplit_once('*')) {
                (Some((start, _)), Some((_, end))) => !(status.starts_with(start) && status.ends_with(end)),
                _ => status != pattern,
            }
        });
    }
}

/// Example Objects by name. One that has no name is numbered.
fn examples(arguments: &Arguments) -> Object {
    let example = |value: &Value<_>| match value {
        Value::Object(instance) => {
            let given = crate::instance::Instance::clone(instance).bind("value summary description externalValue");
            let fields = given.values.iter().filter_map(|(name, value)| Some((name.clone(), value.data()?.clone())));
            Json::Object(fields.filter(|(name, value)| name == "value" || !value.is_null()).collect())
        }
        other => json!({ "value": other.data() }),
    };
    let numbered = |(index, example): (usize, Json)| (format!("example{}", index + 1), example);
    let plain = |value: &Json| json!({ "value": value });
    match arguments.values.get("examples") {
        Some(Value::Map(entries)) => entries.iter().map(|(name, value)| (name.clone(), example(value))).collect(),
        Some(Value::List(items)) => items.iter().map(example).enumerate().map(numbered).collect(),
        Some(Value::Data(Json::Array(items))) => items.iter().map(plain).enumerate().map(numbered).collect(),
        Some(Value::Data(Json::Object(entries))) => {
            entries.iter().map(|(name, value)| (name.clone(), plain(value))).collect()
        }
        _ => Object::new(),
    }
}
