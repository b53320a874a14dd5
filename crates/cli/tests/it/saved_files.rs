//! Files as people save them give what the clean ones give.

use std::fs;

use encoding_rs::{WINDOWS_1251, WINDOWS_1252};

use crate::cases::{Case, repository};

fn clean() -> (Case, String) {
    let path = repository().join("tests/cases/saved/clean.case");
    (Case::read(&path), fs::read_to_string(path.with_extension("expected")).unwrap().replace("\r\n", "\n"))
}

/// Saves each file whose name has one of the endings in another way.
fn check<T: Into<Vec<u8>>>(endings: &[&str], save: impl Fn(&str) -> T) {
    let (mut case, expected) = clean();
    let before = case.files.clone();
    for (_, bytes) in case.files.iter_mut().filter(|(name, _)| endings.iter().any(|ending| name.ends_with(ending))) {
        *bytes = save(str::from_utf8(bytes).unwrap()).into();
    }
    assert_ne!(case.files, before);
    assert_eq!(case.transcript(), expected);
}

const ALL: &[&str] = &[""];

fn utf_16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

#[test]
fn with_a_byte_order_mark() {
    check(ALL, |text| format!("\u{feff}{text}"));
}

#[test]
fn with_other_line_ends() {
    check(ALL, |text| text.replace('\n', "\r\n"));
    check(ALL, |text| text.replace('\n', "\r"));
}

#[test]
fn in_windows_1252() {
    check(ALL, |text| WINDOWS_1252.encode(text).0.into_owned());
}

#[test]
fn another_old_encoding_is_named_and_not_guessed() {
    for (name, comment, is_refused) in [
        ("app/Crepe.php", "//", false),
        ("dump.sql", "--", false),
        ("header.yaml", "#", true),
        ("oa-gen.yaml", "#", true),
    ] {
        let (mut case, _) = clean();
        let bytes = case.files.get_mut(name).unwrap();
        let place = format!("{name}:{}", bytes.split(|byte| *byte == b'\n').count());
        bytes.extend(WINDOWS_1251.encode(&format!("{comment} Блины\n")).0.iter());
        let said = case.transcript();
        assert!(said.contains(&place) && said.contains("save it as UTF-8"), "{said}");
        assert_eq!(said.contains("Wrote api.yaml"), !is_refused, "{said}");
    }
}

#[test]
fn in_utf_16() {
    check(ALL, |text| utf_16(&format!("\u{feff}{}", text.replace('\n', "\r\n")), u16::to_le_bytes));
    check(ALL, |text| utf_16(&format!("\u{feff}{text}"), u16::to_be_bytes));
    check(ALL, |text| utf_16(text, u16::to_le_bytes));
}

#[test]
fn with_tabs_and_stray_spaces() {
    check(&[".php", ".json", ".sql", ".har"], |text| text.replace("    ", "\t").replace('\n', " \n"));
    check(&[".php"], |text| text.replace("@param string $city ", "@param\u{a0}string\u{a0}$city\u{a0}"));
}

#[test]
fn with_docblocks_that_have_no_stars() {
    check(&[".php"], |text| text.replace("     * ", "    ").replace("     *\n", "\n"));
}

#[test]
fn with_tags_and_verbs_in_another_case() {
    let changes = [("@OA-", "@oa-"), ("DELETE", "delete"), ("@param", "@Param"), ("Route::get", "route::GET")];
    check(&[".php"], |text| changes.iter().fold(text.to_owned(), |text, (from, to)| text.replace(from, to)));
    check(&[".sql"], str::to_ascii_lowercase);
}

#[test]
fn with_short_tags_and_html() {
    check(&[".php"], |text| text.replace("<?php", "<?"));
    check(&[".php"], |text| format!("{text}?>\n<!-- {{ end -->\n"));
}

#[test]
fn in_folders_with_spaces_and_accents() {
    let (mut case, expected) = clean();
    let moved = |(name, bytes): (String, Vec<u8>)| {
        (name.replace("app/", "mes clés/"), String::from_utf8(bytes).unwrap().replace("app/", "mes clés/").into())
    };
    case.files = case.files.into_iter().map(moved).collect();
    assert_eq!(case.transcript(), expected);
}

#[cfg(unix)]
#[test]
fn behind_links_and_beside_loops_of_them() {
    let (case, expected) = clean();
    let folder = crate::cases::folder_of(&case.files);
    let path = |name: &str| folder.path().join(name);
    for (name, place) in [("app", "sources"), ("header.yaml", "sources/start.yaml"), ("dump.sql", "sources/all.sql")] {
        fs::rename(path(name), path(place)).unwrap();
        std::os::unix::fs::symlink(place, path(name)).unwrap();
    }
    for (link, target) in [("sources/up", ".."), ("sources/Self.php", "Self.php"), ("routes/gone.php", "nowhere")] {
        std::os::unix::fs::symlink(target, path(link)).unwrap();
    }
    let output = crate::cases::run("generate . -", folder.path());
    let document = String::from_utf8(output.stdout).unwrap();
    assert!(expected.contains(&format!("--- api.yaml\n{document}\n$")), "{}", String::from_utf8_lossy(&output.stderr));
}
