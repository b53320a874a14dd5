use oa_php::{Name, Project};

use crate::{file_of_class, folder_of};

const MANIFEST: &str = r#"{"autoload": {
    "psr-4": {"App\\": ["src/", "./more"], "App\\Admin\\": "admin"},
    "psr-0": {"Old_": "lib", "Zero\\": "lib"},
    "classmap": ["maps/*/classes"],
    "files": ["boot/Start.php"]
}}"#;

fn file_of_function(project: &Project, name: &str) -> Option<&'static str> {
    project.function(Name::from(name)).map(|function| function.location.file.as_str())
}

#[test]
fn finds_a_class_by_each_kind_of_rule() {
    let classes = [
        ("App\\Http\\Kernel", "src/Http/Kernel.php", "<?php namespace App\\Http; class Kernel {}"),
        ("app\\second", "more/Second.php", "<?php namespace App; class Second {}"),
        ("App\\Admin\\Panel", "admin/Panel.php", "<?php namespace App\\Admin; class Panel {}"),
        ("Old_Db_Table", "lib/Old/Db/Table.php", "<?php class Old_Db_Table {}"),
        ("Zero\\A_B", "lib/Zero/A/B.php", "<?php namespace Zero; class A_B {}"),
        ("Mapped", "maps/one/classes/Any.inc", "<?php class Mapped {}"),
        ("Booted", "boot/Start.php", "<?php class Booted {}"),
        ("App\\Lodger", "src/Host.php", "<?php namespace App; class Host {} class Lodger {}"),
        ("Blog\\Post", "modules/blog/Post.php", "<?php namespace Blog; class Post {}"),
    ];
    let mut files = vec![("composer.json", MANIFEST)];
    files.extend(classes.map(|(_, path, source)| (path, source)));
    let project = Project::in_memory(&files, &[]);
    for (class, path, _) in classes {
        assert_eq!(file_of_class(&project, class), Some(path));
    }
    assert_eq!(file_of_class(&project, "App\\Absent"), None);
}

#[test]
fn finds_functions_and_constants() {
    let project = Project::in_memory(
        &[
            ("composer.json", MANIFEST),
            ("boot/Start.php", "<?php require __DIR__ . '/Next.php'; defined('MODE') or define('MODE', 1);"),
            ("boot/Next.php", "<?php if (!function_exists('required')) { function required() {} }"),
            ("src/Helpers/Money.php", "<?php function money() {}"),
            ("src/Text/functions.php", "<?php namespace App\\Text; function slug() {} const GLUE = '-';"),
        ],
        &[],
    );
    assert_eq!(file_of_function(&project, "Required"), Some("boot/Next.php"));
    assert_eq!(file_of_function(&project, "money"), Some("src/Helpers/Money.php"));
    assert_eq!(file_of_function(&project, "App\\Text\\slug"), Some("src/Text/functions.php"));
    let constants = ["MODE", "App\\Text\\GLUE", "mode"].map(|name| project.constant(Name::from(name)).is_some());
    assert_eq!(constants, [true, true, false]);
}

#[test]
fn an_unqualified_call_reads_no_other_folder() {
    let folder = folder_of(&[("composer.json", MANIFEST), ("src/Http/A.php", ""), ("tools/huge.php", "")]);
    let huge = std::fs::File::options().write(true).open(folder.path().join("tools/huge.php")).unwrap();
    huge.set_len(oa_php::limits::FILE_SIZE + 1).unwrap();
    let project = Project::open(folder.path(), &[]).unwrap();
    assert_eq!((file_of_function(&project, "App\\Http\\count"), project.problems().len()), (None, 0));
    assert_eq!(file_of_function(&project, "absent"), None);
    assert_eq!(project.problems()[0].message, "the file is larger than 32 MB");
}

#[test]
fn scans_where_there_is_no_manifest() {
    let project = Project::in_memory(&[("x/All.php", "<?php namespace A; class B {} function c() {}")], &[]);
    assert_eq!([file_of_class(&project, "A\\B"), file_of_function(&project, "A\\c")], [Some("x/All.php"); 2]);
}

#[test]
fn a_users_stub_beats_the_project_and_vendor() {
    let installed = r#"{"packages": [{"name": "a/lib", "autoload": {"psr-4": {"Lib\\": "src"}}}]}"#;
    let mut project = Project::in_memory(
        &[
            ("composer.json", MANIFEST),
            ("src/Own.php", "<?php namespace App; class Own {}"),
            ("vendor/composer/installed.json", installed),
            ("vendor/a/lib/src/Stubbed.php", "<?php namespace Lib; class Stubbed {}"),
            ("vendor/a/lib/src/Plain.php", "<?php namespace Lib; class Plain { syntax error }"),
        ],
        &[],
    );
    project.add_stub_source("s.php", "<?php namespace App; class Own {} namespace Lib; class Stubbed {}".to_owned());
    let files = ["App\\Own", "Lib\\Stubbed", "Lib\\Plain"].map(|class| file_of_class(&project, class).unwrap());
    assert_eq!(files, ["stub:s.php", "stub:s.php", "vendor/a/lib/src/Plain.php"]);
    assert_eq!(project.problems(), []);
}

#[test]
fn the_lock_file_beats_the_constraint() {
    let manifest = ("composer.json", r#"{"require": {"a/one": "^9.0|^8.1", "a/two": ">=2"}}"#);
    let lock = ("composer.lock", r#"{"packages": [{"name": "a/two", "version": "v4.1.0"}]}"#);
    let project = Project::in_memory(&[manifest, lock], &[]);
    assert_eq!(
        ["a/one", "a/two", "a/none"].map(|name| project.composer().major_version(name)),
        [Some(8), Some(4), None]
    );
}

#[test]
fn a_broken_manifest_is_an_error_at_its_line() {
    let folder = folder_of(&[("composer.json", "{\n\"name\": 1,\n}")]);
    let error = Project::open(folder.path(), &[]).err().unwrap();
    assert_eq!((error.line, &*error.message), (3, "not valid JSON: trailing comma"));
}
