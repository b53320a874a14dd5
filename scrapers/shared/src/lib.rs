//! Packages that applications of several frameworks use. Nearly all of it is PHP, in `stubs/`.
//!
//! The functions that are written in Rust are described in `stubs/support.php`, `http.php` and `tables.php`. Those of one
//! package are beside its stubs.

pub mod credentials;
mod database;
mod elements;
mod eloquent;
mod front_controller;
mod implementations;
mod inflection;
mod injection;
mod paths;
mod routes;
mod words;

use std::sync::Arc;

use oa_api::Settings;
use oa_eval::{Args, Machine, Runtime, Value};
use oa_php::{Name, Stubs};

pub use self::database::is_replaying as is_migrating;
pub use self::routes::RoutePattern;

pub static STUBS: Stubs = oa_php::stubs!();

/// Adds the functions that the stubs leave to Rust.
pub fn extend(runtime: &mut Runtime, settings: &Arc<Settings>) {
    runtime.define_all("OaGen\\Support", &[elements::FUNCTIONS, paths::FUNCTIONS, words::FUNCTIONS]);
    runtime.define_all("OaGen\\Http", &[routes::FUNCTIONS]);
    runtime.define_all("OaGen\\DI", &[injection::FUNCTIONS]);
    runtime.define("OaGen\\Http\\runUntilServed", front_controller::run_until_served);
    runtime.define("OaGen\\Http\\credentialsReadBy", credentials::read_by);
    database::register(runtime, settings);
    eloquent::register(runtime);
    implementations::register(runtime);
    runtime.define_namespace("Safe", safe_function);
}

/// thecodingmachine/safe has PHP's functions again, and throws where they give `false`.
fn safe_function(machine: &mut Machine, name: Name, args: &mut Args) -> Value {
    let result = machine.call_function_with(name, args);
    if result.members().len() > 1 { result.retain(|member| *member != false.into()) } else { result }
}
