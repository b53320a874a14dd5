//! What an annotation asserts about the code, kept so that the two can be compared.

use oa_api::{Place, Schema, Status};
use oa_php::Location;

#[derive(Clone, Debug)]
pub struct Claim {
    pub subject: Subject,
    /// Open where the annotation only says that the subject exists.
    pub schema: Schema,
    /// Where the annotation says so.
    pub required: Option<bool>,
    pub location: Location,
}

/// A path leads through keys, and through `*` into the items of a list.
#[derive(Clone, Debug)]
pub enum Subject {
    /// With no place, the body.
    Input {
        place: Option<Place>,
        path: Vec<String>,
    },
    Response {
        status: Status,
        path: Vec<String>,
    },
}
