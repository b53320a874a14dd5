//! `@param` and its companions, `@paramEnum`, `@paramExample` and `@paramFormat`.

use std::sync::Arc;

use heck::ToSnakeCase;
use oa_api::{Handler, Json, Kind, Method, Operation, Parameter, Place, Property, Schema};
use oa_php::ast;
use oa_php::{Doc, Location, Name, Type, TypedTag};

use crate::{Context, Endpoint, Options};

const STANDARD_FORMATS: [&str; 12] =
    ["date", "date-time", "password", "byte", "binary", "float", "double", "int32", "int64", "email", "uri", "uuid"];

pub(super) fn annotate(endpoint: &mut Endpoint, context: &Context) {
    if let Some(handler) = endpoint.route.handler.clone() {
        let mut action = Action::new(&handler, endpoint, context);
        action.apply_tags();
        if action.move_complex_arguments_to_body()
            && endpoint.route.method == Method::Get
            && context.options.post_for_complex_arguments
        {
            endpoint.route.method = Method::Post;
        }
    }
    for parameter in &mut endpoint.operation.parameters {
        if parameter.schema.description.is_none() {
            parameter.schema.description = context.options.parameter_descriptions.get(&parameter.name).cloned();
        }
    }
}

struct Action<'a> {
    handler: &'a Handler,
    operation: &'a mut Operation,
    is_routed: bool,
    context: &'a Context<'a>,
    /// Each argument that the route fills, and the path variable that fills it.
    filled: Vec<(Name, String)>,
}

impl<'a> Action<'a> {
    fn new(handler: &'a Handler, endpoint: &'a mut Endpoint, context: &'a Context<'a>) -> Self {
        let filled = filled_arguments(&handler.function, &endpoint.operation, endpoint.is_routed);
        Self { handler, operation: &mut endpoint.operation, is_routed: endpoint.is_routed, context, filled }
    }

    fn argument(&self, name: Name) -> Option<&'a ast::Param> {
        self.handler.function.params.iter().find(|argument| argument.name == name)
    }

    fn schema_of(&self, ty: &Type, line: u32) -> Schema {
        let origin = Location { line, ..self.handler.function.location };
        self.context.application.schema_of(ty, self.handler.class, origin)
    }

    fn default_of(&self, argument: &ast::Param) -> Option<Json> {
        let Handler { class, function } = self.handler;
        let value = self.context.application.constant(argument.default.as_ref()?, *class, function.location.file)?;
        (!value.is_null() && value.as_array().is_none_or(|items| !items.is_empty())).then_some(value)
    }

    /// The schema of the parameter or body field that a PHP name stands for.
    fn input(&mut self, name: &str) -> Option<&mut Schema> {
        let variable = self.filled.iter().find(|(argument, _)| *argument == name).map(|(_, variable)| variable);
        let Operation { parameters, body, .. } = &mut *self.operation;
        let parameter = parameters.iter_mut().find(|parameter| match variable {
            Some(variable) => parameter.place == Place::Path && parameter.name == *variable,
            None => parameter.name == name,
        });
        parameter.map(|parameter| &mut parameter.schema).or_else(|| {
            body.as_mut()?.content.values_mut().find_map(|schema| match &mut schema.kind {
                Kind::Object(object) => object.properties.get_mut(name).map(|property| &mut property.schema),
                _ => None,
            })
        })
    }

    fn apply_tags(&mut self) {
        if !self.is_routed {
            self.type_path_variables();
        }
        let Some(doc) = self.handler.function.doc.as_deref() else { return };
        for tag in doc.params() {
            self.apply_param(tag);
        }
        self.apply_companions(doc);
    }

    /// With no scraper behind an operation, its signature is all that tells the types of its path variables.
    fn type_path_variables(&mut self) {
        for argument in &self.handler.function.params {
            let Some(ty) = argument.native_type.as_ref().filter(|ty| is_scalar(ty)) else { continue };
            let declared = self.schema_of(ty, argument.line);
            if let Some(schema) = self.input(&argument.name) {
                *schema = declared;
            }
        }
    }

    fn apply_param(&mut self, tag: &TypedTag) {
        let Some(name) = tag.variable else { return };
        let argument = self.argument(name);
        let native = argument.and_then(|argument| argument.native_type.as_ref());
        let ty = tag.ty.as_ref().or(native).filter(|ty| self.is_simple(ty));
        let declared = ty.map(|ty| self.schema_of(ty, tag.line));
        if self.input(&name).is_none() {
            // An argument of a class type is the framework's to supply, whatever a stale tag says.
            let is_supplied = native.is_some_and(|ty| matches!(ty, Type::Named { .. }) && !self.is_simple(ty))
                || self.takes_all_variables(name);
            let Some(mut schema) = declared.clone().filter(|_| self.is_routed && !is_supplied) else { return };
            if let Some(default) = argument.and_then(|argument| self.default_of(argument)) {
                schema.set("default", default);
            }
            self.operation.parameters.push(Parameter {
                name: name.to_string(),
                place: Place::Query,
                required: argument.is_some_and(|argument| argument.default.is_none()) && !schema.nullable,
                schema,
                doc: None,
                origin: Some(Location { line: tag.line, ..self.handler.function.location }),
            });
        }
        let options = self.context.options;
        let Some(schema) = self.input(&name) else { return };
        if let Some(declared) = declared {
            refine(schema, declared, native.is_none());
        }
        describe(schema, &tag.text, options);
    }

    /// PSR-7 routers pass the path's variables as one array, after the request and the response.
    fn takes_all_variables(&self, name: Name) -> bool {
        matches!(&self.handler.function.params[..], [_, response, last] if last.name == name
            && response.name.starts_with("res")
            && !last.native_type.as_ref().is_some_and(is_scalar))
    }

    fn apply_companions(&mut self, doc: &Doc) {
        let options = self.context.options;
        // Backwards, so that the first of two examples is the one left.
        for tag in doc.tags().iter().rev() {
            let Some((name, value)) = tag.body.trim().split_once(char::is_whitespace) else { continue };
            let Some(schema) = self.input(name.trim_start_matches('$')) else { continue };
            let value = value.trim();
            match tag.name.to_ascii_lowercase().as_str() {
                "paramenum" => {
                    let schema = innermost(schema);
                    schema.allowed = value.split('|').map(|option| typed_value(option.trim(), schema)).collect();
                    schema.identity = None;
                }
                "paramexample" => schema.examples = vec![typed_value(value, schema)],
                "paramformat" => set_format(innermost(schema), value, options),
                _ => {}
            }
        }
    }

    /// Whether a query string can carry the type: a scalar, an enum, or a list of those.
    fn is_simple(&self, ty: &Type) -> bool {
        match ty {
            Type::Union(members) => members.iter().all(|member| self.is_simple(member)),
            Type::List(item) | Type::Array { key: None, value: item, .. } => self.is_simple(item),
            Type::Named { resolved, .. } => {
                self.context.project.class(*resolved).is_some_and(|class| class.decl.kind == ast::ClassKind::Enum)
            }
            Type::ClassConstant { .. } | Type::KeyOf(_) | Type::ValueOf(_) => true,
            _ => is_scalar(ty),
        }
    }

    /// Whether the type is data that a client could send, and not a request or a service of the framework.
    fn is_data(&self, ty: &Type) -> bool {
        match ty {
            Type::Union(members) => members.iter().all(|member| self.is_data(member)),
            Type::Named { resolved, .. } if resolved.eq_ignore_ascii_case("stdClass") => true,
            Type::Named { resolved, .. } => self.context.project.class(*resolved).is_some_and(|class| {
                let mut lineage = std::iter::successors(Some(&class), |class| class.parent.as_ref());
                class.decl.kind != ast::ClassKind::Interface
                    && !lineage.any(|class: &Arc<_>| class.decl.location.is_stub() && class.name.ends_with("Request"))
                    && !class.decl.location.is_stub()
            }),
            _ => !matches!(ty, Type::Callable(_) | Type::Resource),
        }
    }

    /// Gives whether there were any.
    fn move_complex_arguments_to_body(&mut self) -> bool {
        if !self.context.options.complex_arguments_as_body || !self.is_routed {
            return false;
        }
        let function = &self.handler.function;
        let mut fields = Vec::new();
        for argument in &function.params {
            let tag = function.doc.as_ref().and_then(|doc| doc.param(argument.name));
            let Some(ty) = tag.and_then(|tag| tag.ty.as_ref()).or(argument.native_type.as_ref()) else { continue };
            let is_filled = self.filled.iter().any(|(name, _)| *name == argument.name);
            if is_filled || self.is_simple(ty) || !self.is_data(ty) {
                continue;
            }
            let mut schema = self.schema_of(ty, argument.line);
            describe(&mut schema, tag.map_or("", |tag| &tag.text), self.context.options);
            let required = argument.default.is_none() && !schema.nullable;
            let origin = Some(Location { line: argument.line, ..function.location });
            fields.push((argument.name.to_string(), Property { origin, ..Property::new(schema, required) }));
        }
        if fields.is_empty() {
            return false;
        }
        let is_moved = |parameter: &Parameter| fields.iter().any(|(name, _)| *name == parameter.name);
        self.operation.parameters.retain(|parameter| parameter.place != Place::Query || !is_moved(parameter));
        let body = self.operation.body.get_or_insert_default();
        body.required |= fields.iter().any(|(_, field)| field.required);
        body.origin = body.origin.or(Some(function.location));
        let schema = body.content.entry(crate::fields::JSON.to_owned()).or_default();
        match &mut schema.kind {
            Kind::Object(object) => object.properties.extend(fields),
            _ => *schema = Schema::object(fields),
        }
        true
    }
}

/// Arguments meet path variables by name. A router hands the variables that are left to scalar arguments in order.
fn filled_arguments(function: &ast::Function, operation: &Operation, by_position: bool) -> Vec<(Name, String)> {
    let in_path = operation.parameters.iter().filter(|parameter| parameter.place == Place::Path);
    let mut variables: Vec<&str> = in_path.map(|parameter| parameter.name.as_str()).collect();
    let mut filled = Vec::new();
    let mut unmatched = Vec::new();
    for argument in &function.params {
        match variables.iter().position(|variable| variable.to_snake_case() == argument.name.to_snake_case()) {
            Some(index) => filled.push((argument.name, variables.remove(index).to_owned())),
            None => unmatched.push(argument),
        }
    }
    let takes_variable = |argument: &&ast::Param| {
        let documented = function.doc.as_ref().and_then(|doc| doc.param(argument.name)?.ty.as_ref());
        by_position
            && argument.native_type.as_ref().or(documented).is_none_or(|ty| is_scalar(ty) || *ty == Type::Mixed)
            && !operation.parameters.iter().any(|parameter| argument.name == parameter.name.as_str())
    };
    let positional = unmatched.into_iter().filter(takes_variable).zip(variables);
    filled.extend(positional.map(|(argument, variable)| (argument.name, variable.to_owned())));
    filled
}

pub(super) fn is_scalar(ty: &Type) -> bool {
    match ty {
        Type::Union(members) => members.iter().all(is_scalar),
        Type::Null | Type::Bool(_) | Type::Int { .. } | Type::IntLiteral(_) => true,
        Type::Float | Type::FloatLiteral(_) | Type::String | Type::StringLiteral(_) => true,
        _ => false,
    }
}

/// A docblock's type adds to what is known. It replaces that only where nothing but the wire made it a string.
fn refine(schema: &mut Schema, declared: Schema, may_replace: bool) {
    let is_bare_string = schema.kind == Kind::String && schema.format.is_none() && schema.allowed.is_empty();
    let has_unknown_items =
        matches!((&schema.kind, &declared.kind), (Kind::Array(item), Kind::Array(_)) if item.is_any());
    let replaces_string = may_replace && is_bare_string && declared.kind != Kind::String;
    if schema.is_any() || has_unknown_items || (replaces_string && !matches!(declared.kind, Kind::AnyOf(_))) {
        schema.kind = declared.kind;
        schema.keywords.retain(|keyword, _| !matches!(keyword.as_str(), "pattern" | "minLength" | "maxLength"));
    } else if schema.kind != declared.kind {
        return;
    }
    if !declared.allowed.is_empty() {
        schema.allowed = declared.allowed;
        schema.identity = declared.identity;
    }
    schema.format = declared.format.or(schema.format.take());
    schema.keywords.extend(declared.keywords);
}

fn describe(schema: &mut Schema, text: &str, options: &Options) {
    let mut text = text.trim();
    if options.formats_in_descriptions
        && let Some((format, rest)) = text.strip_prefix('(').and_then(|text| text.split_once(')'))
        && (STANDARD_FORMATS.contains(&format) || options.formats.contains_key(format))
    {
        set_format(innermost(schema), format, options);
        text = rest.trim();
    }
    if !text.is_empty() {
        schema.description = Some(text.to_owned());
    }
}

fn set_format(schema: &mut Schema, format: &str, options: &Options) {
    match options.formats.get(format) {
        Some(keywords) => schema.written = Some(Arc::new(keywords.clone())),
        None => schema.format = Some(format.to_owned()),
    }
}

/// A list's enum and format are those of its items.
fn innermost(schema: &mut Schema) -> &mut Schema {
    match schema.kind {
        Kind::Array(ref mut item) => item,
        _ => schema,
    }
}

fn typed_value(text: &str, schema: &Schema) -> Json {
    let parsed = serde_json::from_str::<Json>(text).ok();
    match (&schema.kind, parsed) {
        (Kind::Array(_), Some(list @ Json::Array(_))) => list,
        (Kind::Array(item), _) => text.split(',').map(|part| typed_value(part.trim(), item)).collect(),
        (Kind::Boolean, Some(Json::Number(number))) => (number.as_i64() != Some(0)).into(),
        (Kind::String, Some(quoted @ Json::String(_))) => quoted,
        (Kind::String, _) | (_, None) => text.into(),
        (_, Some(value)) => value,
    }
}
