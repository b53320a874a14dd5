//! Whether a request carries the credentials that an operation asks for. Their values are the application's business.

use std::fmt;

use oa_openapi::Resolver;
use oa_openapi::operations::Operation;

use crate::parameters::Sent;

#[derive(Clone, Copy)]
pub(crate) enum Credential<'a> {
    Key { place: &'a str, name: &'a str },
    Authorization { scheme: &'a str },
    AccessToken,
}

/// A client certificate leaves no trace in a message, so it is taken to be there.
pub(crate) fn requirements<'a>(resolver: &Resolver<'a>, operation: &Operation<'a>) -> Vec<Vec<Credential<'a>>> {
    let credential = |name: &String| {
        let scheme = resolver.security_scheme(name)?;
        match scheme.text("type")? {
            "apiKey" => Some(Credential::Key { place: scheme.text("in")?, name: scheme.text("name")? }),
            "http" => Some(Credential::Authorization { scheme: scheme.text("scheme")? }),
            "oauth2" | "openIdConnect" => Some(Credential::AccessToken),
            _ => None,
        }
    };
    let listed = operation.security.iter().filter_map(|list| list.value.as_array()).flatten();
    listed.filter_map(|schemes| Some(schemes.as_object()?.keys().filter_map(credential).collect())).collect()
}

impl Credential<'_> {
    pub fn is_in(self, sent: &Sent<'_>) -> bool {
        let has_authorization = |wanted: &str| {
            let mut values = sent.headers.all("authorization").filter_map(|value| value.split_once(' '));
            values.any(|(scheme, _)| scheme.eq_ignore_ascii_case(wanted))
        };
        let has = |place, name| sent.fields(place).iter().any(|field| field.name == name && !field.value.is_empty());
        match self {
            Self::Key { place: "header", name } => sent.headers.all(name).any(|value| !value.is_empty()),
            Self::Key { place, name } => has(place, name),
            Self::Authorization { scheme } => has_authorization(scheme),
            Self::AccessToken => {
                has_authorization("bearer") || has_authorization("dpop") || has("query", "access_token")
            }
        }
    }

    pub fn is_query_key(self, key: &str) -> bool {
        match self {
            Self::Key { place, name } => place == "query" && name == key,
            Self::Authorization { .. } => false,
            Self::AccessToken => key == "access_token",
        }
    }
}

impl fmt::Display for Credential<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Key { place: "query", name } => write!(formatter, "the query parameter `{name}`"),
            Self::Key { place, name } => write!(formatter, "the {place} `{name}`"),
            Self::Authorization { scheme } => write!(formatter, "`Authorization: {scheme} …`"),
            Self::AccessToken => formatter.write_str("`Authorization: bearer …`"),
        }
    }
}
