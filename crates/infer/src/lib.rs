//! From evaluated PHP to routes, inputs and responses, for any framework.
//!
//! A [`Framework`] is a scraper whose knowledge is PHP stubs. They extend the classes in `stubs/framework.php`, and
//! tell what they find through the functions in `stubs/report.php`. [`Framework::open`] boots the application once.
//! Each operation then goes on from that state: its action is evaluated, each result and uncaught exception is turned
//! into a reply, and the reports become an [`Operation`](oa_api::Operation).

mod application;
mod backstop;
mod classes;
mod describe;
mod framework;
mod gaps;
mod handed_over;
mod holes;
mod inputs;
mod obstacles;
mod replies;
mod revision;
mod routes;
mod schema;
mod security;
mod types;
mod warnings;

pub use framework::{Framework, NO_FRAMEWORK, Signs};
pub use inputs::Declaration;
pub use obstacles::watch_for_stop;
