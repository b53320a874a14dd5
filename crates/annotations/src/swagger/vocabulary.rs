//! swagger-php's annotations: their names, their arguments, and where each may stand.

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Kind {
    // From the outside in. Among attributes side by side, only a later kind moves into an earlier one.
    OpenApi,
    Components,
    Info,
    PathItem,
    Webhook,
    Operation,
    Tag,
    Parameter,
    RequestBody,
    Response,
    SecurityScheme,
    Link,
    MediaType,
    /// `JsonContent` or `XmlContent`: a schema that brings its own media type.
    Content,
    Header,
    Server,
    Schema,
    Property,
    AdditionalProperties,
    Items,
    Encoding,
    Examples,
    Discriminator,
    Xml,
    ExternalDocs,
    Contact,
    License,
    ServerVariable,
    Flow,
    /// Nelmio's.
    Model,
    /// Nelmio's.
    Security,
    /// It has no part in the document.
    Ignored,
}

#[derive(Debug)]
pub(super) struct Word {
    pub name: &'static str,
    pub kind: Kind,
    /// The attribute's parameters, in order.
    signature: &'static [&'static str],
    /// A field that the name itself gives.
    pub implies: Option<(&'static str, &'static str)>,
}

const SCHEMA: &str = "ref schema title description maxProperties minProperties required properties type format items \
    collectionFormat pattern discriminator readOnly writeOnly xml externalDocs example examples nullable deprecated \
    allOf anyOf oneOf contentEncoding contentMediaType default maximum exclusiveMaximum minimum exclusiveMinimum \
    maxLength minLength maxItems minItems uniqueItems enum not additionalProperties additionalItems contains \
    patternProperties unevaluatedProperties dependencies propertyNames const multipleOf";
const OPERATION: &str = "path operationId description summary security servers requestBody tags parameters responses \
    callbacks externalDocs deprecated method";
const PARAMETER: &str = "parameter name description in required deprecated allowEmptyValue ref schema example examples \
    content style explode allowReserved spaceDelimited pipeDelimited deepObject";
const PATH_ITEM: &str =
    "path ref summary description get put post delete options head patch trace query servers parameters";

const fn word(name: &'static str, kind: Kind, signature: &'static [&'static str]) -> Word {
    Word { name, kind, signature, implies: None }
}

const fn verb(name: &'static str, method: &'static str) -> Word {
    Word { name, kind: Kind::Operation, signature: &[OPERATION], implies: Some(("method", method)) }
}

const fn parameter(name: &'static str, place: &'static str) -> Word {
    Word { name, kind: Kind::Parameter, signature: &[PARAMETER], implies: Some(("in", place)) }
}

const fn content(name: &'static str, media_type: &'static str) -> Word {
    Word { name, kind: Kind::Content, signature: &["encoding", SCHEMA], implies: Some(("mediaType", media_type)) }
}

pub(super) static SWAGGER_PHP: &[Word] = &[
    word("OpenApi", Kind::OpenApi, &["openapi info servers security tags externalDocs paths components webhooks"]),
    word("Info", Kind::Info, &["version description title termsOfService contact license summary"]),
    word("Contact", Kind::Contact, &["name url email"]),
    word("License", Kind::License, &["name identifier url"]),
    word("Server", Kind::Server, &["url description variables"]),
    word("ServerVariable", Kind::ServerVariable, &["serverVariable description default enum variables"]),
    word("Tag", Kind::Tag, &["name description summary parent kind externalDocs"]),
    word("ExternalDocumentation", Kind::ExternalDocs, &["description url"]),
    word(
        "Components",
        Kind::Components,
        &["schemas responses parameters requestBodies examples headers securitySchemes links callbacks"],
    ),
    word("PathItem", Kind::PathItem, &[PATH_ITEM]),
    word("Webhook", Kind::Webhook, &["webhook", PATH_ITEM]),
    verb("Get", "get"),
    verb("Post", "post"),
    verb("Put", "put"),
    verb("Patch", "patch"),
    verb("Delete", "delete"),
    verb("Head", "head"),
    verb("Options", "options"),
    verb("Trace", "trace"),
    verb("Query", "query"),
    word("Parameter", Kind::Parameter, &[PARAMETER]),
    parameter("PathParameter", "path"),
    parameter("QueryParameter", "query"),
    parameter("HeaderParameter", "header"),
    parameter("CookieParameter", "cookie"),
    word("RequestBody", Kind::RequestBody, &["ref request description required content"]),
    word("Response", Kind::Response, &["ref response description headers content links"]),
    word("Header", Kind::Header, &["ref header description required schema deprecated allowEmptyValue"]),
    word("Link", Kind::Link, &["link operationRef ref operationId parameters requestBody description server"]),
    word("MediaType", Kind::MediaType, &["mediaType schema example examples encoding"]),
    content("JsonContent", "application/json"),
    content("XmlContent", "application/xml"),
    word("Encoding", Kind::Encoding, &["property contentType headers style explode allowReserved"]),
    word("Examples", Kind::Examples, &["example summary description value externalValue ref"]),
    word("Schema", Kind::Schema, &[SCHEMA]),
    word("Property", Kind::Property, &["property encoding", SCHEMA]),
    word("Items", Kind::Items, &[SCHEMA]),
    word("AdditionalProperties", Kind::AdditionalProperties, &[SCHEMA]),
    word("Discriminator", Kind::Discriminator, &["propertyName mapping"]),
    word("Xml", Kind::Xml, &["name namespace prefix attribute wrapped"]),
    word(
        "SecurityScheme",
        Kind::SecurityScheme,
        &["ref securityScheme type description name in bearerFormat scheme openIdConnectUrl flows"],
    ),
    word("Flow", Kind::Flow, &["authorizationUrl tokenUrl refreshUrl flow scopes"]),
    word("Attachable", Kind::Ignored, &[]),
];

pub(super) static NELMIO: &[Word] = &[
    word("Model", Kind::Model, &["properties type groups options serializationContext name"]),
    word("Security", Kind::Security, &["properties name scopes"]),
    word("Operation", Kind::Operation, &[OPERATION]),
    word("Areas", Kind::Ignored, &[]),
    word("Ignore", Kind::Ignored, &[]),
];

impl Word {
    /// One of swagger-php's own, for an annotation that the PHP implies.
    pub fn of(kind: Kind) -> &'static Word {
        SWAGGER_PHP.iter().find(|word| word.kind == kind).unwrap_or(&SWAGGER_PHP[0])
    }

    pub fn parameters(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.signature.iter().flat_map(|part| part.split(' ')).chain(["x", "attachables"])
    }
}

/// The field of a parent that takes a nested annotation.
pub(super) enum Slot {
    One(&'static str),
    Many(&'static str),
    /// The field named after the operation's method.
    Verb,
}

impl Kind {
    pub fn is_schema(self) -> bool {
        matches!(self, Self::Schema | Self::Property | Self::Items | Self::AdditionalProperties | Self::Content)
    }

    /// The field that names it within a map, and is not written itself.
    pub fn key_field(self) -> Option<&'static str> {
        Some(match self {
            Self::PathItem => "path",
            Self::Webhook => "webhook",
            Self::Parameter => "parameter",
            Self::RequestBody => "request",
            Self::Response => "response",
            Self::SecurityScheme => "securityScheme",
            Self::Link => "link",
            Self::MediaType | Self::Content => "mediaType",
            Self::Header => "header",
            Self::Schema => "schema",
            Self::Property | Self::Encoding => "property",
            Self::Examples => "example",
            Self::ServerVariable => "serverVariable",
            Self::Flow => "flow",
            _ => return None,
        })
    }

    /// Where it goes under `components`.
    pub fn section(self) -> Option<&'static str> {
        Some(match self {
            Self::Schema => "schemas",
            Self::Response => "responses",
            Self::Parameter => "parameters",
            Self::RequestBody => "requestBodies",
            Self::Examples => "examples",
            Self::Header => "headers",
            Self::SecurityScheme => "securitySchemes",
            Self::Link => "links",
            _ => return None,
        })
    }

    /// Whether the annotations in a field are written as a map, by their key fields.
    pub fn is_keyed(self, field: &str) -> bool {
        const MAPS: [&str; 11] = [
            "properties",
            "responses",
            "headers",
            "links",
            "content",
            "examples",
            "encoding",
            "variables",
            "flows",
            "paths",
            "webhooks",
        ];
        self == Self::Components || MAPS.contains(&field)
    }

    pub fn slot(self, child: Kind) -> Option<Slot> {
        use Kind::*;
        use Slot::{Many, One};
        Some(match (self, child) {
            (OpenApi, Info) => One("info"),
            (OpenApi, Components) => One("components"),
            (OpenApi, PathItem) => Many("paths"),
            (OpenApi, Webhook) => Many("webhooks"),
            (OpenApi, Tag) => Many("tags"),
            (OpenApi | PathItem | Webhook | Operation, Server) => Many("servers"),
            (OpenApi | Operation | Tag, ExternalDocs) => One("externalDocs"),
            (Components, _) => Many(child.section()?),
            (Info, Contact) => One("contact"),
            (Info, License) => One("license"),
            (PathItem | Webhook, Operation) => Slot::Verb,
            (PathItem | Webhook | Operation, Parameter) => Many("parameters"),
            (Operation, RequestBody) => One("requestBody"),
            (Operation, Response) => Many("responses"),
            (Operation, Security) => Many("security"),
            (Parameter | RequestBody | Response, MediaType | Content) => Many("content"),
            (RequestBody | Response, Model) => Many("content"),
            (Parameter | Header | MediaType, Schema | Model) => One("schema"),
            (Parameter | MediaType, Examples) => Many("examples"),
            (Response | Encoding, Header) => Many("headers"),
            (Response, Link) => Many("links"),
            (Link, Server) => One("server"),
            (Server, ServerVariable) => Many("variables"),
            (SecurityScheme, Flow) => Many("flows"),
            (MediaType | Content, Encoding) => Many("encoding"),
            (Property, Encoding) => One("encoding"),
            _ if !self.is_schema() => return None,
            (_, Property) => Many("properties"),
            (_, Examples) => Many("examples"),
            (_, Items) => One("items"),
            (_, AdditionalProperties) => One("additionalProperties"),
            (_, Discriminator) => One("discriminator"),
            (_, Xml) => One("xml"),
            (_, ExternalDocs) => One("externalDocs"),
            (_, Model) => One("ref"),
            _ => return None,
        })
    }
}
