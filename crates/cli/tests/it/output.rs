//! Where files are written, what a failure leaves, and that threads change nothing.

use std::path::Path;
use std::process::{Command, Output};

use tempfile::TempDir;

use crate::cases::{folder_of, laravel_project, read_folder, run};

/// Areas whose classes share their short names and refer to each other in a ring. Each has one route with no action.
fn project(areas: usize) -> TempDir {
    let mut files = Vec::new();
    let mut routes = String::new();
    for area in 0..areas {
        let next = (area + 1) % areas;
        routes += &format!("Route::apiResource('area{area}', App\\Area{area}\\Desk::class)->only('show', 'store');\n");
        let item = format!("class Item {{ public int $size{area}; public ?\\App\\Area{next}\\Item $next; }}");
        let desk = format!(
            "/** @OA-Partial-Tags Team{} */ class Desk {{ function show(): Item {{ return new Item(); }} }}",
            area % 2
        );
        for (class, source) in [("Item", item), ("Desk", desk)] {
            files.push((format!("app/Area{area}/{class}.php"), format!("<?php namespace App\\Area{area}; {source}")));
        }
    }
    laravel_project(&routes, files)
}

fn complaints(output: &Output) -> String {
    String::from_utf8_lossy(&output.stderr).into_owned()
}

#[test]
fn documents_and_warnings_are_the_same_on_any_number_of_threads() {
    let folder = project(12);
    let results = ["1", "2", "9"].map(|threads| {
        let mut command = Command::new(assert_cmd::cargo::cargo_bin("oa-gen"));
        command.args(["generate", "--split-by-tag", "--verbose"]).current_dir(folder.path());
        let output = command.env("RAYON_NUM_THREADS", threads).output().unwrap();
        (complaints(&output), read_folder(&folder.path().join("api_docs")))
    });
    assert!(results[0].0.contains("12 warnings") && results[0].1.len() == 2, "{}", results[0].0);
    assert!(results.iter().all(|result| *result == results[0]));
}

#[test]
fn no_name_leads_out_of_the_output_folder() {
    let header = "paths: {/a: {get: {x-oa-partial-tags: ['../../up'], responses: {204: {description: Done}}}}}";
    let config =
        "header: header.yaml\nspecifications: {'../../name': {}, /rooted: {}, 'parts/..': {split-by-tag: true}}";
    let folder = folder_of([("a/b/header.yaml", header), ("a/b/oa-gen.yaml", config), ("a/b/composer.json", "{}")]);
    let before = read_folder(folder.path());
    let output = run("generate . out/", &folder.path().join("a/b"));
    let written: Vec<_> = read_folder(folder.path()).into_keys().filter(|name| !before.contains_key(name)).collect();
    let expected = ["a/b/out/name.yaml", "a/b/out/parts.up.yaml", "a/b/out/rooted.yaml"];
    assert_eq!(written, expected, "{}", complaints(&output));
}

/// Generates again under another title, where no file may grow past 512 bytes, and checks that the old files are whole.
/// The system kills a process that tries, in the middle of its write, unless `preparation` has it ignore the signal.
#[cfg(unix)]
fn generate_without_room(folder: &Path, preparation: &str) -> Output {
    assert!(run("generate --split-by-tag", folder).status.success());
    let before = read_folder(&folder.join("api_docs"));
    let script = format!(
        "{preparation} ulimit -c 0; ulimit -f 1; exec \"$0\" generate --split-by-tag --specification-title New"
    );
    let mut shell = Command::new("sh");
    let output = shell.args(["-c", &script]).arg(assert_cmd::cargo::cargo_bin("oa-gen")).current_dir(folder).output();
    let mut after = read_folder(&folder.join("api_docs"));
    after.retain(|name, _| !name.starts_with('.'));
    assert_eq!(after, before);
    output.unwrap()
}

#[cfg(unix)]
#[test]
fn a_write_that_fails_leaves_the_earlier_files_and_nothing_else() {
    let folder = project(4);
    let output = generate_without_room(folder.path(), "trap '' XFSZ;");
    assert_eq!(output.status.code(), Some(1));
    assert!(complaints(&output).contains("cannot write api_docs/api.Team0.yaml"), "{}", complaints(&output));
    assert_eq!(read_folder(&folder.path().join("api_docs")).len(), 2);
}

#[cfg(unix)]
#[test]
fn a_kill_in_the_middle_of_a_write_leaves_the_earlier_files() {
    let output = generate_without_room(project(4).path(), "");
    assert_eq!(output.status.code(), None, "{}", complaints(&output));
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_device_behind_standard_output_is_an_error() {
    let folder = project(1);
    let mut command = Command::new(assert_cmd::cargo::cargo_bin("oa-gen"));
    let full = std::fs::File::options().write(true).open("/dev/full").unwrap();
    let output = command.args(["generate", ".", "-"]).current_dir(folder.path()).stdout(full).output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(complaints(&output).contains("cannot write to standard output"), "{}", complaints(&output));
}
