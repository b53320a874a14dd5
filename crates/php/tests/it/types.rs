use oa_php::{Name, NameScope, Type, parse_type};

fn read(text: &str) -> Option<(String, &str)> {
    parse_type(text, &NameScope::default()).map(|(ty, rest)| (ty.to_string(), rest))
}

#[test]
fn reads_the_phpstan_grammar() {
    for (written, meaning) in [
        ("integer|boolean|double|NULL", "int|bool|float|null"),
        ("?string", "string|null"),
        ("int | int | (string|false)", "int|string|false"),
        ("A&B|null", "(A&B)|null"),
        ("(int|string)[][]", "array<array<int|string>>"),
        ("non-empty-list<positive-int>", "list<int<1, max>>"),
        ("array<array-key, non-empty-string>", "array<int|string, string>"),
        ("iterable<User>", "iterable<User>"),
        ("int<min, -1>", "int<min, -1>"),
        (r#"'a'|"b c"|-1|0x10|1.5|true"#, "'a'|'b c'|-1|16|1.5|true"),
        ("array{id: int, 'a-b'?: ?string, ...}", "array{id: int, 'a-b'?: string|null, ...}"),
        ("list{int, string,}", "array{0: int, 1: string}"),
        ("array{\n a: int, // the first\n b: object{c: bool}\n}", "array{a: int, b: object{c: bool}}"),
        ("Collection<int, covariant User>", "Collection<int, User>"),
        ("Builder<*>", "Builder<mixed>"),
        ("class-string<T>|User::class", "class-string<T>|class-string<User>"),
        ("self::KIND_*|value-of<Suit>|key-of<self::MAP>", "self::KIND_*|value-of<Suit>|key-of<self::MAP>"),
        ("\\Closure(int $a, string ...$b=): void", "callable(): void"),
        ("callable(int,\n ...\n): int", "callable(): int"),
        ("($a is null ? int : ($a is not string ? A : B))", "int|A|B"),
        ("$this|self|never-return", "static|self|never"),
    ] {
        assert_eq!(read(written), Some((meaning.to_owned(), "")), "{written}");
    }
}

#[test]
fn stops_where_the_prose_starts() {
    for (written, ty, rest) in [
        ("int[] $ids The keys", "array<int>", "$ids The keys"),
        ("array &$out", "array", "&$out"),
        ("array {@see Other}", "array", "{@see Other}"),
        ("string (trimmed)", "string", "(trimmed)"),
    ] {
        assert_eq!(read(written), Some((ty.to_owned(), rest)));
    }
}

#[test]
fn a_broken_type_is_none() {
    for written in ["", "$name", "array<int", "array{a: }", "(int", "'open", "int|,"] {
        assert_eq!(read(written), None, "{written}");
    }
}

#[test]
fn an_import_beats_an_old_spelling() {
    let classes = vec![(Name::from("boolean"), Name::from("Lib\\Boolean"))];
    let scope = NameScope { namespace: Name::from("App"), classes, ..NameScope::default() };
    let class = |text| match parse_type(text, &scope) {
        Some((Type::Named { resolved, .. }, _)) => Some(resolved.as_str()),
        _ => None,
    };
    assert_eq!(
        ["Boolean", "Resource", "resource", "\\User"].map(class),
        [Some("Lib\\Boolean"), Some("App\\Resource"), None, Some("User")]
    );
}
