//! A request and its response, as an entry of a HAR file holds them.

use std::borrow::Cow;
use std::fmt;
use std::ops::Deref;

use base64::Engine;
use base64::engine::general_purpose::STANDARD_PAD_INDIFFERENT;
use serde::de::Visitor;
use serde::{Deserialize, Deserializer};

use crate::Options;

#[derive(Debug, Deserialize)]
pub struct Exchange<'a> {
    #[serde(borrow)]
    pub(crate) request: Request<'a>,
    #[serde(borrow)]
    response: Option<Response<'a>>,
    /// What this exchange asks to be checked for. HAR leaves names with an underscore to tools.
    #[serde(rename = "_oaGen")]
    pub options: Option<Options>,
}

impl<'a> Exchange<'a> {
    pub fn method(&self) -> &str {
        &self.request.method
    }

    pub fn url(&self) -> &str {
        &self.request.url
    }

    pub fn status(&self) -> Option<u16> {
        self.response().map(|response| response.status as u16)
    }

    /// The bodies that were recorded.
    pub fn bodies(&self) -> impl Iterator<Item = Cow<'_, [u8]>> {
        let response = self.response().and_then(|response| response.content.as_ref());
        self.request.post_data.iter().chain(response).filter_map(Content::bytes)
    }

    /// A browser records a request that got no answer with the status 0 or -1.
    pub(crate) fn response(&self) -> Option<&Response<'a>> {
        self.response.as_ref().filter(|response| response.status > 0)
    }
}

#[derive(Debug, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Request<'a> {
    #[serde(borrow)]
    pub method: Cow<'a, str>,
    #[serde(borrow)]
    pub url: Cow<'a, str>,
    #[serde(borrow, default)]
    pub headers: Pairs<'a>,
    #[serde(borrow, default)]
    pub cookies: Pairs<'a>,
    #[serde(borrow, default)]
    pub query_string: Pairs<'a>,
    #[serde(borrow)]
    pub post_data: Option<Content<'a>>,
    pub body_size: Option<f64>,
}

#[derive(Debug, Deserialize)]
pub(crate) struct Response<'a> {
    pub status: i16,
    #[serde(borrow, default)]
    pub headers: Pairs<'a>,
    #[serde(borrow)]
    pub content: Option<Content<'a>>,
}

/// The `postData` of a request, or the `content` of a response.
#[derive(Debug, Default, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Content<'a> {
    #[serde(borrow, default)]
    pub mime_type: Text<'a>,
    #[serde(borrow)]
    text: Option<Bytes<'a>>,
    #[serde(borrow, default, alias = "_encoding")]
    encoding: Text<'a>,
    #[serde(borrow, default)]
    pub params: Pairs<'a>,
    pub size: Option<f64>,
}

impl Content<'_> {
    pub fn bytes(&self) -> Option<Cow<'_, [u8]>> {
        let Bytes(text) = self.text.as_ref()?;
        if !self.encoding.eq_ignore_ascii_case("base64") {
            return Some(Cow::Borrowed(text));
        }
        let letters: Vec<u8> = text.iter().copied().filter(|byte| !byte.is_ascii_whitespace()).collect();
        // Some recorders decode the text and keep the label.
        Some(STANDARD_PAD_INDIFFERENT.decode(letters).map_or(Cow::Borrowed(text), Cow::Owned))
    }
}

#[derive(Debug, Default, Deserialize)]
pub(crate) struct Pairs<'a>(#[serde(borrow)] Option<Vec<Pair<'a>>>);

#[derive(Debug, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Pair<'a> {
    #[serde(borrow)]
    pub name: Text<'a>,
    #[serde(borrow, default)]
    pub value: Text<'a>,
    #[serde(borrow)]
    pub file_name: Option<Text<'a>>,
    #[serde(borrow)]
    pub content_type: Option<Text<'a>>,
}

impl<'a> Deref for Pairs<'a> {
    type Target = [Pair<'a>];

    fn deref(&self) -> &Self::Target {
        self.0.as_deref().unwrap_or_default()
    }
}

impl Pairs<'_> {
    /// The values of a header, whose name has no letter case.
    pub fn all<'s>(&'s self, name: &str) -> impl Iterator<Item = &'s str> {
        self.iter().filter(move |pair| pair.name.eq_ignore_ascii_case(name)).map(|pair| pair.value.trim())
    }

    pub fn first(&self, name: &str) -> Option<&str> {
        self.all(name).next()
    }
}

/// A string, or the number or null that some recorders write in its place.
#[derive(Debug, Default)]
pub(crate) struct Text<'a>(Cow<'a, str>);

impl Deref for Text<'_> {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}

impl<'de: 'a, 'a> Deserialize<'de> for Text<'a> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(TextVisitor).map(Self)
    }
}

struct TextVisitor;

impl<'de> Visitor<'de> for TextVisitor {
    type Value = Cow<'de, str>;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a string")
    }

    fn visit_borrowed_str<E>(self, text: &'de str) -> Result<Self::Value, E> {
        Ok(text.into())
    }

    fn visit_str<E>(self, text: &str) -> Result<Self::Value, E> {
        Ok(text.to_owned().into())
    }

    fn visit_unit<E>(self) -> Result<Self::Value, E> {
        Ok("".into())
    }

    fn visit_bool<E>(self, flag: bool) -> Result<Self::Value, E> {
        Ok(flag.to_string().into())
    }

    fn visit_i64<E>(self, number: i64) -> Result<Self::Value, E> {
        Ok(number.to_string().into())
    }

    fn visit_u64<E>(self, number: u64) -> Result<Self::Value, E> {
        Ok(number.to_string().into())
    }

    fn visit_f64<E>(self, number: f64) -> Result<Self::Value, E> {
        Ok(number.to_string().into())
    }
}

/// A body. Read as bytes, since binary data recorded as a string has halves of surrogate pairs in it.
#[derive(Debug, Deserialize)]
struct Bytes<'a>(#[serde(borrow)] Cow<'a, [u8]>);
