use std::fmt;

use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Message {
    Request,
    Response,
}

/// One way in which a message differs from the document.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Mismatch<'a> {
    /// A stable name for this kind of mismatch, such as `unknown-path`.
    pub code: &'static str,
    #[serde(rename = "in")]
    pub side: Message,
    /// Such as `body` or ``query parameter `page` ``. Empty for the message as a whole.
    pub part: String,
    /// A JSON pointer into the part's value.
    pub at: String,
    pub message: String,
    /// A JSON pointer to what the document says.
    pub pointer: &'a str,
    /// The keyword there that is not met, if any.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub keyword: Option<&'static str>,
    /// What a server should answer: 4xx for a request, 500 for a response of its own.
    pub status: u16,
}

impl Mismatch<'_> {
    /// The pointer into the document, with the keyword.
    pub fn rule(&self) -> String {
        self.keyword.map_or_else(|| self.pointer.to_owned(), |keyword| format!("{}/{keyword}", self.pointer))
    }
}

impl fmt::Display for Message {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Request => "request",
            Self::Response => "response",
        })
    }
}

impl fmt::Display for Mismatch<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { side, part, at, message, .. } = self;
        match (part.as_str(), at.as_str()) {
            ("", _) => formatter.write_str(message),
            (_, "") => write!(formatter, "{side} {part}: {message}"),
            _ => write!(formatter, "{side} {part} at {at}: {message}"),
        }
    }
}

/// What checking one exchange found.
#[derive(Clone, Debug, Default)]
pub struct Verdict<'a> {
    /// Such as `GET /users/{id}`.
    pub operation: Option<&'a str>,
    /// Root causes first.
    pub mismatches: Vec<Mismatch<'a>>,
    /// Whether a body could not be checked, because the recording leaves it out.
    pub lacks_body: bool,
    pub(crate) endpoint: Option<usize>,
    /// Among the endpoint's responses.
    pub(crate) response: Option<usize>,
}
