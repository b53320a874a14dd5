//! What a run does to the files that are there already.

use std::fs;

use tempfile::TempDir;

use crate::cases::{laravel_project, run};

fn project(tags: &str, files: &[(&str, &str)]) -> TempDir {
    let files = files.iter().map(|(name, text)| (name.to_string(), text.to_string()));
    laravel_project(&route(tags), files)
}

fn route(tags: &str) -> String {
    format!("/** @OA-Partial-Tags {tags} */ Route::get('loaves', fn () => ['price' => 1]);")
}

fn outcome(command: &str, folder: &TempDir) -> (Option<i32>, String) {
    let output = run(command, folder.path());
    (output.status.code(), String::from_utf8(output.stderr).unwrap())
}

#[test]
fn the_file_of_a_former_customer_is_stale() {
    for (out, file) in [("docs/", "docs/api.Mill.yaml"), ("shop.json", "shop.Mill.json")] {
        let folder = project("Mill Bakery", &[]);
        let generate = |flags: &str| outcome(&format!("generate . {out} --split-by-tag {flags}"), &folder);
        assert_eq!(generate("").0, Some(0));
        assert_eq!(generate("--tag Bakery --check").0, Some(0), "`--tag` asks about one customer only");
        fs::write(folder.path().join("routes/api.php"), format!("<?php {}", route("Bakery"))).unwrap();
        for (flags, code) in [("", 0), ("--check", 2)] {
            let (status, said) = generate(flags);
            assert!(status == Some(code) && said.contains(&format!("{file} is stale")), "{said}");
        }
        fs::remove_file(folder.path().join(file)).unwrap();
        assert_eq!(generate("--check").0, Some(0));
    }
}

#[test]
fn no_output_replaces_a_file_that_the_run_read() {
    let files = [
        ("oa-gen.yaml", "header: header.yaml"),
        ("header.yaml", "components: {responses: {Sold: {$ref: sold.yaml}}}"),
        ("sold.yaml", "description: Sold out"),
    ];
    let folder = project("Mill", &files);
    for name in ["composer.json", "oa-gen.yaml", "sold.yaml"] {
        let before = fs::read(folder.path().join(name)).unwrap();
        let (code, said) = outcome(&format!("generate . {name}"), &folder);
        assert!(code == Some(1) && said.contains("would replace a file that this run reads"), "{said}");
        assert_eq!(fs::read(folder.path().join(name)).unwrap(), before);
    }
}

#[cfg(unix)]
#[test]
fn a_link_to_a_file_that_is_not_there_yet_stays_a_link() {
    let folder = project("Mill", &[]);
    let link = folder.path().join("api.yaml");
    std::os::unix::fs::symlink("public/loaves.yaml", &link).unwrap();
    assert_eq!(outcome("generate . api.yaml", &folder).0, Some(0));
    assert!(link.is_symlink());
    assert!(fs::read_to_string(folder.path().join("public/loaves.yaml")).unwrap().contains("/api/loaves"));
}
