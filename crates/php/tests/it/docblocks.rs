use std::sync::Arc;

use oa_php::{Alias, Doc, Location, TypedTag};

pub fn doc(raw: &str) -> Doc {
    Doc::new(raw, Location { line: 10, ..Location::default() }, Arc::default())
}

fn shown(tag: &TypedTag) -> String {
    let ty = tag.ty.as_ref().map(ToString::to_string).unwrap_or_default();
    format!("{ty};{};{}", tag.variable.unwrap_or_default(), tag.text)
}

#[test]
fn stars_and_tabs_make_no_difference() {
    for raw in [
        "/**\n * Lists.\n *\n * More.\n * @tag a:\n *   b: 1\n * @other\n */",
        "/**\n\t * Lists.\n\t *\n\t * More.\n\t * @tag a:\n\t *   b: 1\n\t * @other\n\t **/",
        "/**\n    Lists.\n\n    More.\n    @tag a:\n      b: 1\n    @other\n*/",
        "/***\n * Lists.\n\n * More.\n * @tag a:\n     b: 1\n * @other */",
    ] {
        let doc = doc(raw);
        let tags: Vec<_> = doc.tags().iter().map(|tag| (&*tag.name, &*tag.body, tag.line)).collect();
        assert_eq!(
            (doc.text(), tags),
            ("Lists.\n\nMore.", vec![("tag", "a:\n  b: 1", 14), ("other", "", 16)]),
            "{raw}"
        );
    }
}

#[test]
fn an_at_sign_in_prose_or_a_fence_starts_no_tag() {
    let doc = doc("/**\n * Mail a@example.com {@see B}.\n * ```\n * @code\n * ```\n * @real\n */");
    assert_eq!(doc.tags().iter().map(|tag| &tag.name).collect::<Vec<_>>(), ["real"]);
}

#[test]
fn reads_parameters_however_they_are_written() {
    for (tag, expected) in [
        ("@param int $id The key", "int;id;The key"),
        ("@PARAM\tint\t$id", "int;id;"),
        ("@param $id integer The key", "int;id;The key"),
        ("@param $id The key", ";id;The key"),
        ("@param string ...$names", "string;names;"),
        ("@param array<int $broken Text", ";broken;Text"),
        ("@param array $a Text\n * @phpstan-param list<int> $a", "list<int>;a;Text"),
    ] {
        let params: Vec<_> = doc(&format!("/**\n * {tag}\n */")).params().iter().map(shown).collect();
        assert_eq!(params, [expected], "{tag}");
    }
}

#[test]
fn one_line_holds_several_tags() {
    let doc = doc("/** Finds. @return ?User the user @throws Missing */");
    assert_eq!(
        (doc.text(), &*shown(doc.returns().unwrap()), &*shown(&doc.throws()[0])),
        ("Finds.", "User|null;;the user", "Missing;;")
    );
}

#[test]
fn reads_the_tags_of_a_class() {
    let doc = doc("/**
        * @template T of Model
        * @extends Repository<T>
        * @mixin Builder
        * @property-read int $id
        * @method static Builder<T> active(bool $on = true)
        * @method static fresh()
        * @phpstan-type Row = array{id: int}
        * @psalm-import-type Key from Keys as Id
        */");
    assert_eq!(format!("{} {}", doc.templates()[0].name, doc.templates()[0].bound.as_ref().unwrap()), "T Model");
    assert_eq!(
        format!("{} {} {}", doc.inherits()[0], doc.mixins()[0], shown(&doc.properties()[0])),
        "Repository<T> Builder int;id;"
    );
    let methods =
        doc.methods().iter().map(|tag| format!("{} {} {}", tag.is_static, tag.name, tag.returns.as_ref().unwrap()));
    assert_eq!(methods.collect::<Vec<_>>(), ["true active Builder<T>", "false fresh static"]);
    let [(id, Alias::Imported { class, name }), (row, Alias::Local(shape))] = doc.aliases() else {
        panic!("{:?}", doc.aliases())
    };
    assert_eq!(format!("{row} {shape} {id} {class} {name}"), "Row array{id: int} Id Keys Key");
}
