//! Any comment has tags in the order of their lines, and each can be read as a typed one.

#![no_main]

use std::sync::Arc;

use oa_php::{Doc, Location};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let doc = Doc::new(&format!("/**{text}*/"), Location::default(), Arc::default());
    assert!(doc.tags().is_sorted_by_key(|tag| tag.line));
    assert!(doc.params().len() <= doc.tags().len());
    assert!(doc.tags().iter().all(|tag| doc.typed(tag).line == tag.line));
});
