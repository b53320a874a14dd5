//! Any text is a route of FastRoute, Laravel and Lumen, whose path holds its variables.

#![no_main]

mod laravel;

use oa_eval::name;
use oa_shared::RoutePattern;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let pattern = RoutePattern::parse(text);
    assert!(pattern.variables.iter().all(|(name, _)| pattern.path.contains(&format!("{{{name}}}"))));
    assert!(pattern.shorter_paths.iter().all(|shorter| pattern.path.starts_with(shorter)));
    for is_lumen in [false, true] {
        let uri = laravel::machine().call_function(name!("OaGen\\Laravel\\parseUri"), [text.into(), is_lumen.into()]);
        assert!(uri.as_array().and_then(|uri| uri.get("path")).is_some());
    }
});
