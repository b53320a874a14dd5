use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use regex::Regex;

use super::{ecma_pattern, ecma_route_pattern};

#[test]
fn converts() {
    for (pcre, expected) in [
        (r"/^[a-z0-9_-]+$/", r"^[a-z0-9_-]+$"),
        (r"#^https?://\S+#", r"^https?://\S+"),
        (r"{^\d{3,4}?}", r"^\d{3,4}?"),
        (r"/\Aa\/b\-\#\z/D", r"^a/b-#$"),
        (r"/^#[a-f\d]{6}$/i", r"^#[\da-fA-F]{6}$"),
        (r"/^(jpg|7z)$/i", r"^([jJ][pP][gG]|7[zZ])$"),
        (r"/a(?i:b)c((?i)d|e)f/", r"a(?:[bB])c([dD]|[eE])f"),
        (r"/[[:alpha:][:digit:]]/", r"[A-Za-z0-9]"),
        (r"/(?<y>\d+)-(?P<m>\d+)-(?'d'\d+)/", r"(\d+)-(\d+)-(\d+)"),
        ("/a +  # letters\n [ ]\\ b(?#c)/x", r"a+[ ] b"),
        (r"/\w{1,255}\W/", r"[A-Za-z0-9_]{1,255}[^A-Za-z0-9_]"),
        (r"/[\w-.]/", r"[A-Za-z0-9_\-.]"),
        (r"/[][&&]/", r"[\]\[&]"),
        (r"/\Q1+(1)\E{x}/", r"1\+\(1\)\{x\}"),
        (r"/a.b/s", r"a[\s\S]b"),
        (r"/a|b/A", r"^(?:a|b)"),
        (r"/[\x{410}-\x{44f}]é+\x00\t/u", r"[А-я]é+\x00\t"),
    ] {
        assert_eq!(ecma_pattern(pcre).as_deref(), Some(expected), "{pcre}");
    }
}

#[test]
fn leaves_out_what_has_no_equal() {
    let unportable = [r"/a++/", r"/(?>a)/", r"/(a(?1)?)/", r"/(?R)/", r"/\pL/u", r"/(a)\1/", r"/(?=a)/", r"/(?<!a)b/"];
    let meaning_more = [r"/^a$/m", r"/\w/u", r"/[[:alpha:]]/u", r"/é/iu", r"/é+/", r"/[é]/", r"/\xff/", r"/a{,2}/"];
    let invalid = [
        "",
        "abc",
        "/a",
        "/a/e",
        "/[:word:]/",
        "/(a/",
        "/a)/",
        "/[a/",
        "/[z-a]/",
        "/*/",
        "/a{2,1}/",
        "/^*/",
        "/(*UTF8)a/",
    ];
    let too_large = [r"/(\d{1000}){1000}/", &format!("/{}{}/", "(".repeat(50_000), ")".repeat(50_000))];
    for pcre in unportable.iter().chain(&meaning_more).chain(&invalid).chain(&too_large) {
        assert_eq!(ecma_pattern(pcre), None, "{pcre}");
    }
}

#[test]
fn anchors_a_route_constraint() {
    for (bare, expected) in [
        (r"[0-9]+", Some(r"^[0-9]+$")),
        (r"^\d+$", Some(r"^\d+$")),
        (r"new|old", Some(r"^(?:new|old)$")),
        (r"[^/]+\$", Some(r"^[^/]+\$$")),
        (r"(?i)a", Some(r"^[aA]$")),
        (r"(?!api).*", None),
    ] {
        assert_eq!(ecma_route_pattern(bare).as_deref(), expected, "{bare}");
    }
}

/// Patterns that PCRE and Rust's regex read alike on ASCII, so that the latter can judge a conversion.
fn shared_syntax() -> impl Strategy<Value = String> {
    let atoms = ["a", "B", "1", "-", r"\.", ".", r"\d", r"\s", "[a-c]", "[^B1]", "[[:upper:]]", r"[\d_-]", r"\x41"];
    select(atoms.to_vec()).prop_map(str::to_owned).prop_recursive(3, 8, 3, |inner| {
        let opener = select(vec!["(", "(?:", "(?i:", "(?-i:"]);
        let quantifier = select(vec!["", "*", "+?", "?", "{2}", "{0,2}"]);
        prop_oneof![
            (inner.clone(), select(vec!["", "|"]), inner.clone()).prop_map(|(a, join, b)| format!("{a}{join}{b}")),
            (opener, inner, quantifier).prop_map(|(opener, inside, times)| format!("{opener}{inside}){times}")),
        ]
    })
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn accepts_the_same_text(
        body in shared_syntax(),
        flags in select(vec!["", "i", "s", "ix"]),
        texts in prop::collection::vec("[aAbBc1_. -]{0,3}", 60),
    ) {
        let original = Regex::new(&format!(r"(?{flags}:\A(?:{body})\z)")).unwrap();
        let converted = Regex::new(&ecma_pattern(&format!(r"/\A(?:{body})\z/{flags}")).unwrap()).unwrap();
        for text in texts {
            prop_assert_eq!(converted.is_match(&text), original.is_match(&text), "{} on {:?}", converted, text);
        }
    }

    #[test]
    fn whatever_is_converted_compiles(bodies in prop::collection::vec(r"[\[\]a1\\dQE(){}?*|^$&~:,é-]{0,7}", 10)) {
        for converted in bodies.iter().filter_map(|body| ecma_pattern(&format!("/{body}/u"))) {
            prop_assert!(Regex::new(&converted).is_ok(), "{}", converted);
        }
    }
}
