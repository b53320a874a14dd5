//! Packages that applications of several frameworks use. Nearly all of it is PHP, in `stubs/`.

use std::sync::Arc;

use oa_api::Settings;
use oa_eval::Runtime;
use oa_php::Stubs;

pub static STUBS: Stubs = oa_php::stubs!();

/// Adds the functions that the stubs leave to Rust.
pub fn extend(_runtime: &mut Runtime, _settings: &Arc<Settings>) {}
