//! Whatever is converted compiles.

#![no_main]

use oa_api::{ecma_pattern, ecma_route_pattern};

libfuzzer_sys::fuzz_target!(|text: &str| {
    for converted in [ecma_pattern(text), ecma_route_pattern(text)].into_iter().flatten() {
        regex::Regex::new(&converted).expect("a converted pattern compiles");
    }
});
