//! Tests of the binary.

mod cases;
mod examples;
mod output;
mod oversized;
mod rules;
mod saved_files;
mod starting;
mod watching;
