//! `oa-gen init`.

use std::fs;
use std::path::Path;

use oa_api::Json;
use serde_json::json;

use crate::cases::run;

const COMPOSER: &str = r#"{"name": "acme/seed-shop", "description": "Seeds: by post", "require": {"slim/slim": "^4"}}"#;
const INDEX: &str = "<?php $app = Slim\\Factory\\AppFactory::create(); $app->get('/v1/seeds', fn ($in, $out) => $out);";

fn succeeds(command: &str, folder: &Path) -> String {
    let output = run(command, folder);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn init_writes_what_it_detects_and_overwrites_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let (root, file) = (folder.path(), |name: &str| folder.path().join(name));
    fs::create_dir(file("public")).unwrap();
    fs::write(file("composer.json"), COMPOSER).unwrap();
    fs::write(file("public/index.php"), INDEX).unwrap();
    succeeds("init --templates own", root);
    let config = fs::read_to_string(file("oa-gen.yaml")).unwrap();
    assert!(
        ["scraper: slim\n", "templates: own\n", "# filter: [/v1]\n"].iter().all(|it| config.contains(it)),
        "{config}"
    );
    let document: Json = serde_json::from_str(&succeeds("generate --strict . - --format json", root)).unwrap();
    assert_eq!(
        document["info"],
        json!({"title": "Seed Shop API", "description": "Seeds: by post", "version": "1.0.0"})
    );
    assert_eq!(document["servers"][0]["url"], "http://localhost:8080");
    assert!(succeeds("generate . - --format markdown", root).contains("GET /v1/seeds"));

    let own = ["openapi/header.yaml", "own/page.html.hbs"];
    own.iter().for_each(|name| fs::write(file(name), "mine").unwrap());
    fs::remove_file(file("oa-gen.yaml")).unwrap();
    succeeds("init --templates own", root);
    fs::write(file("oa-gen.yaml"), "mine").unwrap();
    succeeds("init", root);
    assert!(own.iter().chain(&["oa-gen.yaml"]).all(|name| fs::read_to_string(file(name)).unwrap() == "mine"));
}
