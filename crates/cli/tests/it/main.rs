//! Tests of the binary.

mod cases;
mod examples;
#[cfg(unix)]
mod links;
mod output;
mod oversized;
mod rules;
mod saved_files;
mod starting;
mod watching;
