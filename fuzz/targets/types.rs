//! A type is read from the start of the text, and can be printed.

#![no_main]

use oa_php::{NameScope, parse_type};

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Some((ty, rest)) = parse_type(text, &NameScope::default()) {
        assert!(text.ends_with(rest) && !ty.to_string().is_empty());
    }
});
