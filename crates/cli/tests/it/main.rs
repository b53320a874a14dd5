//! Tests of the binary.

mod cases;
mod comments;
mod destinations;
mod examples;
#[cfg(unix)]
mod links;
mod output;
mod oversized;
mod remedies;
mod restrictions;
mod rules;
mod saved_files;
mod starting;
mod tags_anywhere;
mod watching;
