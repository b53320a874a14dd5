//! Symbolic links that leave the project.

use std::fs;
use std::os::unix::fs::symlink;

use crate::cases::{folder_of, run};

const MANIFEST: &str = r#""require": {"laravel/framework": "^11"}, "autoload": {"psr-4": {"App\\": "app/"}}"#;

#[test]
fn a_link_to_source_outside_is_named_and_its_remedy_works() {
    let folder = folder_of([
        ("site/composer.json", format!("{{{MANIFEST}}}").as_str()),
        ("site/routes/api.php", "<?php Route::get('berths', fn () => [1]); require __DIR__ . '/more.php';"),
        ("site/app/Berth.php", "<?php namespace App; class Berth {}"),
        ("common/more.php", "<?php Route::get('cranes', fn () => [1]);"),
        ("common/Billing/Fee.php", "<?php namespace App\\Billing; class Fee {}"),
        ("disk/photo.png", ""),
    ]);
    let site = folder.path().join("site");
    let links = [
        ("../../common/more.php", "routes/more.php"),
        ("../../common/Billing", "app/Billing"),
        ("../../gone/Old.php", "app/Old.php"),
        ("../../disk/photo.png", "app/photo.png"),
        ("../common", "config"),
        ("../disk", "storage"),
        ("Berth.php", "app/Alias.php"),
    ];
    for (target, link) in links {
        symlink(target, site.join(link)).unwrap();
    }
    let named_links = || {
        let output = run("scrape --verbose", &site);
        let told = String::from_utf8(output.stderr).unwrap();
        let warnings = told.lines().filter(|line| line.contains("is a symbolic link"));
        let names: Vec<String> = warnings.filter_map(|line| Some(line.split('`').nth(1)?.to_owned())).collect();
        (names, told, String::from_utf8(output.stdout).unwrap())
    };

    let (names, told, routes) = named_links();
    assert_eq!(names, ["app/Billing", "app/Old.php", "config", "routes/more.php"]);
    assert!(!routes.contains("cranes"));

    let remedy = told.lines().find(|line| line.contains(r#"["routes/more.php"]"#)).unwrap().split('`').nth(1).unwrap();
    fs::write(site.join("composer.json"), format!("{{{MANIFEST}, {remedy}}}")).unwrap();
    let (names, _, routes) = named_links();
    assert_eq!(names, ["app/Billing", "app/Old.php", "config"]);
    assert!(routes.contains("/api/cranes"));
}
