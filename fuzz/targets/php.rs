//! Any text parses and links, and its problems point inside it.

#![no_main]

use oa_php::{Name, Project};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let source = oa_php::decode(bytes);
    let project = Project::in_memory(&[("a.php", &source)], &[]);
    project.class(Name::from("Absent"));
    let file = project.file("a.php").expect("the file is there");
    for class in &file.classes {
        project.link(class);
    }
    let methods = file.classes.iter().flat_map(|class| &class.methods);
    for body in methods.chain(&file.functions).filter_map(|function| function.body.as_ref()) {
        body.statements();
    }
    let lines = source.split('\n').count();
    assert!(project.problems().iter().all(|problem| problem.location.line as usize <= lines));
});
