//! Parameters and headers: from the way each style writes them to a value that a schema can check.

use oa_openapi::{Object, operations};
use serde_json::Value;

use crate::check::Check;
use crate::endpoint::{Endpoint, Parameter};
use crate::exchange::{Pairs, Request};
use crate::fields::{self, Field};
use crate::router::decoded;
use crate::schema::Types;

/// The named texts of one message.
pub(crate) struct Sent<'e> {
    pub headers: &'e Pairs<'e>,
    path: Vec<Field<'e>>,
    raw_query: &'e str,
    query: Vec<Field<'e>>,
    cookies: Vec<Field<'e>>,
}

impl<'e> Sent<'e> {
    pub fn in_headers(headers: &'e Pairs<'e>) -> Self {
        Self { headers, path: Vec::new(), raw_query: "", query: Vec::new(), cookies: Vec::new() }
    }

    pub fn in_request(request: &'e Request<'e>, template: &'e str, values: &[&'e str]) -> Self {
        let listed = |pairs: &'e Pairs<'e>| pairs.iter().map(|pair| Field::new(&*pair.name, &*pair.value)).collect();
        let raw_query =
            request.url.split('#').next().and_then(|url| url.split_once('?')).map_or("", |(_, query)| query);
        let cookies = request.headers.all("cookie").flat_map(|header| header.split(';'));
        let cookies = cookies.filter_map(|cookie| cookie.trim().split_once('='));
        let cookies: Vec<Field<'e>> =
            cookies.map(|(name, value)| Field::new(name, decoded(value.trim_matches('"')))).collect();
        Self {
            headers: &request.headers,
            path: operations::template_names(template)
                .zip(values)
                .map(|(name, value)| Field::new(name, *value))
                .collect(),
            raw_query,
            query: if raw_query.is_empty() { listed(&request.query_string) } else { fields::parse_query(raw_query) },
            cookies: if cookies.is_empty() { listed(&request.cookies) } else { cookies },
        }
    }

    pub fn fields(&self, place: &str) -> &[Field<'e>] {
        match place {
            "path" => &self.path,
            "query" => &self.query,
            _ => &self.cookies,
        }
    }
}

impl<'c> Check<'c> {
    /// Checks those of `parameters` that stand in one of `places`.
    pub fn parameters(&mut self, parameters: &'c [Parameter<'c>], places: &[&str], sent: &Sent<'_>) {
        for parameter in parameters.iter().filter(|parameter| places.contains(&parameter.place)) {
            let part = || match parameter.place {
                "path" | "query" => format!("{} parameter `{}`", parameter.place, parameter.name),
                "querystring" => "query".to_owned(),
                place => format!("{place} `{}`", parameter.name),
            };
            match (self.value_of(parameter, parameters, sent), &parameter.content, parameter.schema) {
                (Ok(None), ..) if parameter.is_required && parameter.place != "path" => {
                    self.fail("missing-parameter", part(), "it is required and missing".into(), &parameter.pointer);
                }
                (Ok(Some(text)), ..) if parameter.allows_empty && text == "" => {}
                (Err(message), ..) => self.fail("invalid-parameter", part(), message, &parameter.pointer),
                (Ok(Some(Value::String(text))), Some(media), _) => {
                    self.content(media, &media.name, text.as_bytes(), "invalid-parameter", &part);
                }
                (Ok(Some(texts)), None, Some(schema)) => {
                    let value = self.schemas.coerce(schema, texts, self.side);
                    self.value(schema, &value, "invalid-parameter", &part);
                }
                _ => {}
            }
        }
    }

    pub fn undocumented_query(&mut self, endpoint: &'c Endpoint<'c>, sent: &Sent<'_>) {
        let is_documented = |field: &Field<'_>| {
            endpoint.security.iter().flatten().any(|credential| credential.is_query_key(&field.name))
                || endpoint.parameters.iter().any(|parameter| match parameter.place {
                    "query" => field.below(parameter.name).is_some() || self.is_spread_over(parameter, field),
                    place => place == "querystring",
                })
        };
        let mut names: Vec<&str> =
            sent.query.iter().filter(|field| !is_documented(field)).map(|field| &*field.name).collect();
        names.dedup();
        for name in names {
            let part = format!("query parameter `{name}`");
            self.fail("undocumented-field", part, "it is not documented".into(), &endpoint.pointer);
        }
    }

    fn types_of(&self, parameter: &Parameter<'_>) -> Types {
        parameter.schema.map_or(Types::STRING, |schema| self.schemas.types(schema))
    }

    /// Whether the field is a property of an exploded object, which writes its properties without its own name.
    fn is_spread_over(&self, parameter: &Parameter<'_>, field: &Field<'_>) -> bool {
        let is_spread = parameter.explodes && matches!(parameter.style, "form" | "cookie");
        parameter.schema.is_some_and(|schema| {
            is_spread && self.types_of(parameter).is_only(Types::OBJECT) && self.schemas.describes(schema, field.stem())
        })
    }

    /// A value in which every scalar is still text.
    fn value_of(
        &self,
        parameter: &Parameter<'_>,
        all: &[Parameter<'_>],
        sent: &Sent<'_>,
    ) -> Result<Option<Value>, String> {
        let types = self.types_of(parameter);
        match parameter.place {
            "path" => {
                let field = sent.path.iter().find(|field| field.name == parameter.name);
                field.map(|field| in_path(parameter, &field.value, types)).transpose()
            }
            "header" => {
                let values: Vec<&str> = sent.headers.all(parameter.name).collect();
                let text = values.join(",");
                let items = text.split(',').map(|item| item.trim().to_owned());
                Ok((!values.is_empty()).then(|| structure(&text, items, parameter.explodes, types)))
            }
            "querystring" => {
                let is_form = parameter.content.as_ref().is_some_and(|media| media.name.ends_with("urlencoded"));
                let text = if is_form { sent.raw_query.into() } else { decoded(sent.raw_query) };
                Ok((!text.is_empty()).then(|| text.into()))
            }
            place => Ok(self.in_fields(parameter, all, sent.fields(place), types)),
        }
    }

    fn in_fields(
        &self,
        parameter: &Parameter<'_>,
        all: &[Parameter<'_>],
        fields: &[Field<'_>],
        types: Types,
    ) -> Option<Value> {
        let others = || all.iter().filter(|other| other.place == parameter.place && other.name != parameter.name);
        let mut value = Value::Null;
        for field in fields {
            match field.below(parameter.name) {
                Some(_) if field.name != parameter.name && others().any(|other| other.name == field.name) => {}
                Some(brackets) => fields::insert(&mut value, brackets, &field.value),
                None if self.is_spread_over(parameter, field)
                    && others().all(|other| field.below(other.name).is_none()) =>
                {
                    let stem = field.stem();
                    fields::insert(&mut value, &format!("[{stem}]{}", &field.name[stem.len()..]), &field.value);
                }
                None => {}
            }
        }
        match value {
            Value::Null => None,
            Value::String(text) if !parameter.explodes && parameter.style != "deepObject" => {
                Some(structure(&text, text.split(fields::separator(parameter.style)).map(str::to_owned), false, types))
            }
            Value::Array(mut repeated) if parameter.content.is_some() => repeated.pop(),
            other => Some(other),
        }
    }
}

fn in_path(parameter: &Parameter<'_>, text: &str, types: Types) -> Result<Value, String> {
    let name = parameter.name;
    let (prefix, separator) = match (parameter.style, parameter.explodes) {
        ("label", explodes) => (".".to_owned(), if explodes { "." } else { "," }.to_owned()),
        ("matrix", true) if types.is_only(Types::OBJECT) => (";".to_owned(), ";".to_owned()),
        ("matrix", _) if text.strip_prefix(';') == Some(name) => return Ok("".into()),
        ("matrix", explodes) => (format!(";{name}="), if explodes { format!(";{name}=") } else { ",".to_owned() }),
        _ => (String::new(), ",".to_owned()),
    };
    let wrong_style = || format!("`{text}` must start with `{prefix}`, as the style is `{}`", parameter.style);
    let text = text.strip_prefix(&prefix).ok_or_else(wrong_style)?;
    let items = text.split(&separator).map(|item| decoded(item).into_owned());
    Ok(structure(&decoded(text), items, parameter.explodes, types))
}

/// A text as the list or the object that its schema asks for. An exploded object has `key=value` for items.
fn structure(text: &str, items: impl Iterator<Item = String>, explodes: bool, types: Types) -> Value {
    if types == Types::ANY || !types.has(Types::ARRAY) && !types.has(Types::OBJECT) {
        return text.into();
    }
    let items: Vec<String> = items.filter(|_| !text.is_empty()).collect();
    if types.has(Types::ARRAY) {
        return if items.len() == 1 { text.into() } else { items.into() };
    }
    let entry = |(key, value): (&str, &str)| (key.to_owned(), Value::from(value));
    let object: Option<Object> = if explodes {
        items.iter().map(|item| item.split_once('=').map(entry)).collect()
    } else {
        items.chunks(2).map(|pair| Some(entry((&pair[0], pair.get(1)?)))).collect()
    };
    object.map_or_else(|| text.into(), Value::Object)
}
