//! Properties of Laravel's validation rules, from their text to the document. Each run of the binary tries many.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{select, subsequence};
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

use crate::cases::{laravel_project, run};

const NAMES: &str = "required sometimes nullable string integer numeric boolean array list email date file min max size \
    between in not_in gt lt digits digits_between multiple_of regex starts_with ends_with date_format required_if \
    confirmed exists enum mimes exclude prohibited required_array_keys";
const ARGUMENTS: &str = r#"¦0¦1¦7¦-3¦2.5¦1e999¦99999999999999999999¦a¦é¦"a,b"¦"¦ ¦/^a+$/¦/(/¦Y-m-d¦*¦NULL"#;
const KEYS: &str = r"a b a.b a.* a.*.b a.*.* a.0 * *.a a\.b a..b 0 é";

fn any_rule() -> impl Strategy<Value = String> {
    let arguments = vec(select(Vec::from_iter(ARGUMENTS.split('¦'))), 0..3);
    (select(Vec::from_iter(NAMES.split_whitespace())), arguments).prop_map(|(name, arguments)| match arguments[..] {
        [] => name.to_owned(),
        _ => format!("{name}:{}", arguments.join(",")),
    })
}

/// The body's schema for each array of rules, given as PHP. `generate` fails if the document is not valid.
fn bodies(arrays: &[String]) -> Vec<Value> {
    let route = |(index, rules)| {
        format!("Route::post('r{index}', function () {{ request()->validate([{rules}]); return 'done'; }});\n")
    };
    let folder = laravel_project(&String::from_iter(arrays.iter().enumerate().map(route)), []);
    let output = run("generate . - --format json --openapi 3.1", folder.path());
    let complaints = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success() && !complaints.contains("internal error"), "{complaints}");
    let document: Value = serde_json::from_slice(&output.stdout).unwrap();
    let body = |index| {
        let content = document["paths"][format!("/api/r{index}")]["post"]["requestBody"]["content"].as_object();
        content.and_then(|content| content.values().next()).map_or(Value::Null, |media| media["schema"].clone())
    };
    (0..arrays.len()).map(body).collect()
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 6,
        max_shrink_iters: 0,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_rules_give_a_valid_document_and_the_same_as_text_and_as_a_list(
        arrays in vec(vec((select(Vec::from_iter(KEYS.split(' '))), vec(any_rule(), 1..5)), 1..4), 25),
    ) {
        let spell = |rules: fn(&[String]) -> String| -> Vec<String> {
            let field = |(key, its): &(&str, Vec<String>)| format!("'{key}' => {}, ", rules(its));
            arrays.iter().map(|fields| fields.iter().map(field).collect()).collect()
        };
        let texts = spell(|rules| format!("'{}'", rules.join("|")));
        let lists = spell(|rules| format!("['{}']", rules.join("', '")));
        for ((text, one), other) in texts.iter().zip(bodies(&texts)).zip(bodies(&lists)) {
            prop_assert_eq!(one, other, "{}", text);
        }
    }

    #[test]
    fn type_bounds_and_presence_are_read_in_any_order(
        fields in vec(
            (select(vec!["integer", "string", "list"]), 0..50_u8, 50..99_u8).prop_flat_map(|(kind, least, most)| {
                let others = ["required", "sometimes", "bail"].map(str::to_owned).to_vec();
                subsequence(others, 0..=3)
                    .prop_map(move |others| [others, vec![kind.into(), format!("min:{least}"), format!("max:{most}")]].concat())
                    .prop_shuffle()
                    .prop_map(move |rules| (kind, least, most, rules.join("|")))
            }),
            20,
        ),
    ) {
        let arrays: Vec<_> = fields.iter().map(|(.., rules)| format!("'a' => '{rules}'")).collect();
        for ((kind, least, most, rules), body) in fields.into_iter().zip(bodies(&arrays)) {
            let expected = match kind {
                "integer" => json!({"type": "integer", "minimum": least, "maximum": most}),
                "string" => json!({"type": "string", "minLength": least, "maxLength": most}),
                _ => json!({"type": "array", "items": {}, "minItems": least, "maxItems": most}),
            };
            prop_assert_eq!(&body["properties"]["a"], &expected, "{}", rules);
            let is_required = rules.contains("required") && !rules.contains("sometimes");
            prop_assert_eq!(body["required"] == json!(["a"]), is_required, "{}", rules);
        }
    }
}
