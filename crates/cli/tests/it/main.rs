//! Tests of the binary.

mod cases;
mod examples;
