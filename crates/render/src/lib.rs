//! An OpenAPI document as people and their tools read it.
//!
//! [`page`] and [`markdown`] fill a [`Template`], which a folder of the user's may override. [`postman`] writes a
//! collection, and [`schwager`] the JSON of Chevere's tool. All take a finished document, so they can show nothing
//! that a partial specification left out.
//!
//! Descriptions are CommonMark, but come from docblocks, where `List<User>` is no HTML tag. `prose` keeps such text as
//! text in every format.

mod markdown;
mod page;
mod postman;
mod prose;
mod reading;
mod sample;
mod schwager;
mod template;

pub use markdown::markdown;
pub use page::page;
pub use postman::postman;
pub use schwager::schwager;
pub use template::{Language, OVERRIDABLE, Template, TemplateError};
