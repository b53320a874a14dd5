//! Which object holds which fields, in which versions.

use crate::Version::{self, V3_0, V3_1, V3_2};
use Shape::{Choice, Count, Data, Flag, List, Map, Number, One, Text, TextMap, Texts};

/// The objects that the specification defines.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Document,
    Info,
    Contact,
    License,
    Server,
    ServerVariable,
    Components,
    Paths,
    PathItem,
    Operation,
    ExternalDocs,
    Parameter,
    RequestBody,
    MediaType,
    Encoding,
    Responses,
    Response,
    Callback,
    Example,
    Link,
    Header,
    Tag,
    Schema,
    Discriminator,
    Xml,
    SecurityScheme,
    OAuthFlows,
    OAuthFlow,
    SecurityRequirement,
}

/// What a field holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    Text,
    Flag,
    Number,
    /// An integer from zero up.
    Count,
    Texts,
    TextMap,
    Choice(&'static [&'static str]),
    /// The user's own data, or a value that a rule checks: nothing inside it is part of the description.
    Data,
    One(Kind),
    List(Kind),
    Map(Kind),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Field {
    pub name: &'static str,
    pub shape: Shape,
    pub since: Version,
}

const fn all(name: &'static str, shape: Shape) -> Field {
    Field { name, shape, since: V3_0 }
}

const fn v31(name: &'static str, shape: Shape) -> Field {
    Field { name, shape, since: V3_1 }
}

const fn v32(name: &'static str, shape: Shape) -> Field {
    Field { name, shape, since: V3_2 }
}

const DESCRIPTION: Field = all("description", Text);
const EXTERNAL_DOCS: Field = all("externalDocs", One(Kind::ExternalDocs));
const SERVERS: Field = all("servers", List(Kind::Server));
const SECURITY: Field = all("security", List(Kind::SecurityRequirement));
const PARAMETERS: Field = all("parameters", List(Kind::Parameter));
const CONTENT: Field = all("content", Map(Kind::MediaType));
const EXAMPLES: Field = all("examples", Map(Kind::Example));
const HEADERS: Field = all("headers", Map(Kind::Header));
const SCHEMA: Shape = One(Kind::Schema);
const OPERATION: Shape = One(Kind::Operation);

/// The fields of a Path Item Object that hold an operation.
pub const METHODS: [&str; 9] = ["get", "put", "post", "delete", "options", "head", "patch", "trace", "query"];

const DOCUMENT: &[Field] = &[
    all("openapi", Text),
    v32("$self", Text),
    all("info", One(Kind::Info)),
    v31("jsonSchemaDialect", Text),
    SERVERS,
    all("paths", One(Kind::Paths)),
    v31("webhooks", Map(Kind::PathItem)),
    all("components", One(Kind::Components)),
    SECURITY,
    all("tags", List(Kind::Tag)),
    EXTERNAL_DOCS,
];

const INFO: &[Field] = &[
    all("title", Text),
    v31("summary", Text),
    DESCRIPTION,
    all("termsOfService", Text),
    all("contact", One(Kind::Contact)),
    all("license", One(Kind::License)),
    all("version", Text),
];

const COMPONENTS: &[Field] = &[
    all("schemas", Map(Kind::Schema)),
    all("responses", Map(Kind::Response)),
    all("parameters", Map(Kind::Parameter)),
    EXAMPLES,
    all("requestBodies", Map(Kind::RequestBody)),
    HEADERS,
    all("securitySchemes", Map(Kind::SecurityScheme)),
    all("links", Map(Kind::Link)),
    all("callbacks", Map(Kind::Callback)),
    v31("pathItems", Map(Kind::PathItem)),
    v32("mediaTypes", Map(Kind::MediaType)),
];

const PATH_ITEM: &[Field] = &[
    all("get", OPERATION),
    all("post", OPERATION),
    all("put", OPERATION),
    all("delete", OPERATION),
    all("patch", OPERATION),
    all("options", OPERATION),
    all("head", OPERATION),
    all("trace", OPERATION),
    v32("query", OPERATION),
    v32("additionalOperations", Map(Kind::Operation)),
    all("$ref", Text),
    all("summary", Text),
    DESCRIPTION,
    SERVERS,
    PARAMETERS,
];

const OPERATION_FIELDS: &[Field] = &[
    all("tags", Texts),
    all("summary", Text),
    DESCRIPTION,
    all("operationId", Text),
    PARAMETERS,
    all("requestBody", One(Kind::RequestBody)),
    all("responses", One(Kind::Responses)),
    all("callbacks", Map(Kind::Callback)),
    all("deprecated", Flag),
    SECURITY,
    SERVERS,
    EXTERNAL_DOCS,
];

const PARAMETER: &[Field] = &[
    all("name", Text),
    all("in", Text),
    DESCRIPTION,
    all("required", Flag),
    all("schema", SCHEMA),
    all("deprecated", Flag),
    all("allowEmptyValue", Flag),
    all("style", Text),
    all("explode", Flag),
    all("allowReserved", Flag),
    CONTENT,
    all("example", Data),
    EXAMPLES,
];

const MEDIA_TYPE: &[Field] = &[
    all("schema", SCHEMA),
    all("example", Data),
    EXAMPLES,
    all("encoding", Map(Kind::Encoding)),
    v32("description", Text),
    v32("itemSchema", SCHEMA),
    v32("prefixEncoding", List(Kind::Encoding)),
    v32("itemEncoding", One(Kind::Encoding)),
];

const ENCODING: &[Field] = &[
    all("contentType", Text),
    HEADERS,
    all("style", Choice(&["form", "spaceDelimited", "pipeDelimited", "deepObject"])),
    all("explode", Flag),
    all("allowReserved", Flag),
    v32("encoding", Map(Kind::Encoding)),
    v32("prefixEncoding", List(Kind::Encoding)),
    v32("itemEncoding", One(Kind::Encoding)),
];

const EXAMPLE: &[Field] = &[
    all("summary", Text),
    DESCRIPTION,
    all("value", Data),
    all("externalValue", Text),
    v32("dataValue", Data),
    v32("serializedValue", Text),
];

const LINK: &[Field] = &[
    all("operationRef", Text),
    all("operationId", Text),
    all("parameters", Data),
    all("requestBody", Data),
    DESCRIPTION,
    all("server", One(Kind::Server)),
];

const TAG: &[Field] =
    &[all("name", Text), DESCRIPTION, EXTERNAL_DOCS, v32("summary", Text), v32("parent", Text), v32("kind", Text)];

const SCHEMA_FIELDS: &[Field] = &[
    all("type", Data),
    all("$ref", Text),
    DESCRIPTION,
    all("properties", Map(Kind::Schema)),
    all("required", Texts),
    all("items", SCHEMA),
    all("format", Text),
    all("nullable", Flag),
    all("enum", Data),
    all("example", Data),
    all("default", Data),
    all("additionalProperties", SCHEMA),
    all("allOf", List(Kind::Schema)),
    all("anyOf", List(Kind::Schema)),
    all("oneOf", List(Kind::Schema)),
    all("not", SCHEMA),
    all("title", Text),
    all("minLength", Count),
    all("maxLength", Count),
    all("pattern", Text),
    all("minimum", Number),
    all("maximum", Number),
    all("exclusiveMinimum", Data),
    all("exclusiveMaximum", Data),
    all("multipleOf", Number),
    all("minItems", Count),
    all("maxItems", Count),
    all("uniqueItems", Flag),
    all("minProperties", Count),
    all("maxProperties", Count),
    all("readOnly", Flag),
    all("writeOnly", Flag),
    all("deprecated", Flag),
    all("discriminator", One(Kind::Discriminator)),
    all("xml", One(Kind::Xml)),
    EXTERNAL_DOCS,
    v31("const", Data),
    v31("examples", Data),
    v31("prefixItems", List(Kind::Schema)),
    v31("contains", SCHEMA),
    v31("minContains", Count),
    v31("maxContains", Count),
    v31("unevaluatedItems", SCHEMA),
    v31("patternProperties", Map(Kind::Schema)),
    v31("propertyNames", SCHEMA),
    v31("unevaluatedProperties", SCHEMA),
    v31("dependentRequired", Data),
    v31("dependentSchemas", Map(Kind::Schema)),
    v31("if", SCHEMA),
    v31("then", SCHEMA),
    v31("else", SCHEMA),
    v31("contentEncoding", Text),
    v31("contentMediaType", Text),
    v31("contentSchema", SCHEMA),
    v31("$defs", Map(Kind::Schema)),
    v31("definitions", Map(Kind::Schema)),
    v31("$id", Text),
    v31("$schema", Text),
    v31("$anchor", Text),
    v31("$dynamicAnchor", Text),
    v31("$dynamicRef", Text),
    v31("$comment", Text),
    v31("$vocabulary", Data),
];

const XML: &[Field] = &[
    all("name", Text),
    all("namespace", Text),
    all("prefix", Text),
    all("attribute", Flag),
    all("wrapped", Flag),
    v32("nodeType", Choice(&["element", "attribute", "text", "cdata", "none"])),
];

const SECURITY_SCHEME: &[Field] = &[
    all("type", Choice(&["apiKey", "http", "mutualTLS", "oauth2", "openIdConnect"])),
    DESCRIPTION,
    all("name", Text),
    all("in", Choice(&["query", "header", "cookie"])),
    all("scheme", Text),
    all("bearerFormat", Text),
    all("flows", One(Kind::OAuthFlows)),
    all("openIdConnectUrl", Text),
    v32("oauth2MetadataUrl", Text),
    v32("deprecated", Flag),
];

const OAUTH_FLOWS: &[Field] = &[
    all("implicit", One(Kind::OAuthFlow)),
    all("password", One(Kind::OAuthFlow)),
    all("clientCredentials", One(Kind::OAuthFlow)),
    all("authorizationCode", One(Kind::OAuthFlow)),
    v32("deviceAuthorization", One(Kind::OAuthFlow)),
];

const OAUTH_FLOW: &[Field] = &[
    all("authorizationUrl", Text),
    all("tokenUrl", Text),
    all("refreshUrl", Text),
    all("scopes", TextMap),
    v32("deviceAuthorizationUrl", Text),
];

impl Kind {
    /// The fixed fields, in any version.
    pub(crate) fn fields(self) -> &'static [Field] {
        match self {
            Self::Document => DOCUMENT,
            Self::Info => INFO,
            Self::Contact => const { &[all("name", Text), all("url", Text), all("email", Text)] },
            Self::License => const { &[all("name", Text), all("url", Text), v31("identifier", Text)] },
            Self::Server => {
                const { &[all("url", Text), DESCRIPTION, all("variables", Map(Kind::ServerVariable)), v32("name", Text)] }
            }
            Self::ServerVariable => const { &[all("enum", Texts), all("default", Text), DESCRIPTION] },
            Self::Components => COMPONENTS,
            Self::PathItem => PATH_ITEM,
            Self::Operation => OPERATION_FIELDS,
            Self::ExternalDocs => const { &[DESCRIPTION, all("url", Text)] },
            Self::Parameter => PARAMETER,
            // A header is a parameter without `name` and `in`.
            Self::Header => &PARAMETER[2..],
            Self::RequestBody => const { &[DESCRIPTION, CONTENT, all("required", Flag)] },
            Self::MediaType => MEDIA_TYPE,
            Self::Encoding => ENCODING,
            Self::Response => {
                const { &[DESCRIPTION, CONTENT, HEADERS, all("links", Map(Kind::Link)), v32("summary", Text)] }
            }
            Self::Example => EXAMPLE,
            Self::Link => LINK,
            Self::Tag => TAG,
            Self::Schema => SCHEMA_FIELDS,
            Self::Discriminator => {
                const { &[all("propertyName", Text), all("mapping", TextMap), v32("defaultMapping", Text)] }
            }
            Self::Xml => XML,
            Self::SecurityScheme => SECURITY_SCHEME,
            Self::OAuthFlows => OAUTH_FLOWS,
            Self::OAuthFlow => OAUTH_FLOW,
            Self::Paths | Self::Responses | Self::Callback | Self::SecurityRequirement => &[],
        }
    }

    /// The field under `key`, fixed or named by the user. Nothing for an extension or an unknown key.
    pub(crate) fn field(self, key: &str) -> Option<Field> {
        let shape = match self {
            Self::SecurityRequirement => Texts,
            Self::Paths | Self::Responses | Self::Callback if is_extension(key) => return None,
            Self::Paths | Self::Callback => One(Self::PathItem),
            Self::Responses => One(Self::Response),
            _ => return self.fields().iter().find(|field| field.name == key).copied(),
        };
        Some(all("", shape))
    }

    /// What to call such an object in a message.
    pub(crate) fn noun(self) -> &'static str {
        match self {
            Self::Document => "a document",
            Self::Info => "`info`",
            Self::Contact => "a contact",
            Self::License => "a license",
            Self::Server => "a server",
            Self::ServerVariable => "a server variable",
            Self::Components => "`components`",
            Self::Paths => "`paths`",
            Self::PathItem => "a path item",
            Self::Operation => "an operation",
            Self::ExternalDocs => "`externalDocs`",
            Self::Parameter => "a parameter",
            Self::RequestBody => "a request body",
            Self::MediaType => "a media type",
            Self::Encoding => "an encoding",
            Self::Responses => "`responses`",
            Self::Response => "a response",
            Self::Callback => "a callback",
            Self::Example => "an example",
            Self::Link => "a link",
            Self::Header => "a header",
            Self::Tag => "a tag",
            Self::Schema => "a schema",
            Self::Discriminator => "a discriminator",
            Self::Xml => "`xml`",
            Self::SecurityScheme => "a security scheme",
            Self::OAuthFlows => "`flows`",
            Self::OAuthFlow => "an OAuth flow",
            Self::SecurityRequirement => "a security requirement",
        }
    }

    /// The section of `components` that holds objects of this kind. Only these kinds may be references.
    pub(crate) fn section(self) -> Option<Field> {
        COMPONENTS.iter().find(|field| field.shape == Map(self)).copied()
    }
}

pub(crate) fn is_extension(key: &str) -> bool {
    key.starts_with("x-")
}
