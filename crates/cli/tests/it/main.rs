//! Tests of the binary.

mod cases;
mod comments;
mod examples;
#[cfg(unix)]
mod links;
mod output;
mod oversized;
mod remedies;
mod rules;
mod saved_files;
mod starting;
mod watching;
