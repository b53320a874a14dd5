//! Tests of the binary.

mod cases;
