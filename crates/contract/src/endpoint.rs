//! An operation, with its references followed and its schemas compiled.

use oa_openapi::operations::{self, Operation};
use oa_openapi::{Located, Object};

use crate::credentials::{self, Credential};
use crate::schema::{Compiler, SchemaId};

pub(crate) struct Endpoint<'a> {
    /// Such as `GET /users/{id}`.
    pub name: String,
    pub method: String,
    pub path: &'a str,
    pub pointer: String,
    pub parameters: Vec<Parameter<'a>>,
    pub body: Option<Body<'a>>,
    pub responses: Vec<Response<'a>>,
    /// Any one of these lists is enough.
    pub security: Vec<Vec<Credential<'a>>>,
    pub security_pointer: String,
}

/// A parameter, or a header of a response.
pub(crate) struct Parameter<'a> {
    pub name: &'a str,
    pub place: &'a str,
    pub pointer: String,
    pub is_required: bool,
    pub allows_empty: bool,
    pub style: &'a str,
    pub explodes: bool,
    pub schema: Option<SchemaId>,
    /// In the place of a style and a schema.
    pub content: Option<Media<'a>>,
}

pub(crate) struct Body<'a> {
    pub pointer: String,
    pub is_required: bool,
    pub content: Vec<Media<'a>>,
}

pub(crate) struct Media<'a> {
    /// A media type or a range, in lower case and without parameters.
    pub name: String,
    pub pointer: String,
    pub schema: Option<SchemaId>,
    pub item_schema: Option<SchemaId>,
    pub encoding: Option<&'a Object>,
}

pub(crate) struct Response<'a> {
    /// `200`, `4XX` or `default`.
    pub status: &'a str,
    pub headers: Vec<Parameter<'a>>,
    pub body: Body<'a>,
}

impl<'a> Endpoint<'a> {
    pub fn new(operation: &Operation<'a>, compiler: &mut Compiler<'_, 'a>) -> Self {
        let resolver = compiler.resolver;
        let parameters = operation.parameters.iter().filter_map(|parameter| {
            Parameter::new(parameter.text("name")?, parameter.text("in")?, parameter, compiler)
        });
        let parameters = parameters.collect();
        let body = operation.object.get("requestBody").and_then(|body| resolver.follow(body));
        let responses = operation.object.entries("responses").filter(|(status, _)| !status.starts_with("x-"));
        Self {
            name: operation.to_string(),
            method: operation.method.clone(),
            path: operation.path,
            pointer: operation.object.pointer.clone(),
            parameters,
            body: body.map(|body| Body::new(&body, compiler)),
            responses: responses.map(|(status, response)| Response::new(status, response, compiler)).collect(),
            security: credentials::requirements(resolver, operation),
            security_pointer: operation.security.as_ref().map(|list| list.pointer.clone()).unwrap_or_default(),
        }
    }

    /// The response for the status itself, or else for its range, or else the default.
    pub fn response_for(&self, status: u16) -> Option<usize> {
        let position = |key: &str| self.responses.iter().position(|response| response.status.eq_ignore_ascii_case(key));
        let exact = self.responses.iter().position(|response| response.status.parse() == Ok(status));
        exact.or_else(|| position(&format!("{}XX", status / 100))).or_else(|| position("default"))
    }
}

impl<'a> Parameter<'a> {
    /// Nothing for the headers that the specification describes elsewhere, and says to ignore here.
    fn new(name: &'a str, place: &'a str, object: &Located<'a>, compiler: &mut Compiler<'_, 'a>) -> Option<Self> {
        let ignored: &[&str] =
            if object.text("in").is_some() { &["content-type", "accept", "authorization"] } else { &["content-type"] };
        if place == "header" && ignored.iter().any(|other| name.eq_ignore_ascii_case(other)) {
            return None;
        }
        let (style, explodes) = operations::serialization(object);
        Some(Self {
            name,
            place,
            pointer: object.pointer.clone(),
            is_required: object.flag("required"),
            allows_empty: object.flag("allowEmptyValue"),
            style,
            explodes,
            schema: object.get("schema").map(|schema| compiler.add(schema)),
            content: Body::new(object, compiler).content.pop(),
        })
    }
}

impl<'a> Response<'a> {
    fn new(status: &'a str, response: Located<'a>, compiler: &mut Compiler<'_, 'a>) -> Self {
        let resolver = compiler.resolver;
        let response = resolver.follow(response.clone()).unwrap_or(response);
        let headers = response.entries("headers");
        let headers =
            headers.filter_map(|(name, header)| Parameter::new(name, "header", &resolver.follow(header)?, compiler));
        Self { status, headers: headers.collect(), body: Body::new(&response, compiler) }
    }
}

impl<'a> Body<'a> {
    fn new(holder: &Located<'a>, compiler: &mut Compiler<'_, 'a>) -> Self {
        let content = holder.entries("content").map(|(name, media)| {
            let media = compiler.resolver.follow(media.clone()).unwrap_or(media);
            Media {
                name: essence(name),
                schema: media.get("schema").map(|schema| compiler.add(schema)),
                item_schema: media.get("itemSchema").map(|schema| compiler.add(schema)),
                encoding: media.value["encoding"].as_object(),
                pointer: media.pointer,
            }
        });
        Self { pointer: holder.pointer.clone(), is_required: holder.flag("required"), content: content.collect() }
    }
}

/// A media type in lower case and without its parameters.
pub(crate) fn essence(media_type: &str) -> String {
    media_type.split(';').next().unwrap_or_default().trim().to_ascii_lowercase()
}
