//! Seeded, so that each run tries the same inputs. `fuzz/` searches further.

use oa_php::{NameScope, parse_type};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use crate::docblocks::doc;
use crate::{dump, dump_source, project_of, syntax};

fn soup(pieces: &'static str, most: usize) -> impl Strategy<Value = String> {
    vec(select(pieces.split('¦').collect::<Vec<_>>()), 0..most).prop_map(|pieces| pieces.concat())
}

fn written_type() -> impl Strategy<Value = String> {
    let leaves =
        ["int", "?string", "User", "\\A\\B", "'it\\'s'", "-2", "1.5", "self::A_*", "int<0, max>", "$this", "array"];
    select(leaves.to_vec()).prop_map(str::to_owned).prop_recursive(4, 16, 2, |inner| {
        let forms = [
            "(%)[]",
            "%|#",
            "(%)&(#)",
            "list<%>",
            "array<%, #>",
            "array{a: %, 'b c'?: #}",
            "Box<%>",
            "callable(%): (#)",
        ];
        (select(forms.to_vec()), inner.clone(), inner).prop_map(|(form, a, b)| form.replace('%', &a).replace('#', &b))
    })
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_printed_type_reads_back(written in written_type()) {
        let (ty, rest) = parse_type(&written, &NameScope::default()).unwrap();
        let printed = format!("{ty} $name");
        prop_assert_eq!((rest, parse_type(&printed, &NameScope::default())), ("", Some((ty, "$name"))));
    }

    #[test]
    fn a_type_is_read_from_the_start_of_any_text(text in soup("array¦callable(¦int¦é¦<¦>¦{¦}¦(¦)¦[¦]¦|¦&¦?¦:¦,¦'¦\\¦$¦ ¦\n¦-¦1¦...¦ is ", 12)) {
        if let Some((_, rest)) = parse_type(&text, &NameScope::default()) {
            prop_assert!(text.ends_with(rest) && rest.len() < text.len());
        }
    }

    #[test]
    fn tags_keep_their_lines(bodies in vec(soup("int¦ ¦$a¦é¦<¦{¦*¦a@b¦\t¦static¦(", 6), 1..6), margin in select(vec![" * ", "\t", "*", ""])) {
        let lines: String = bodies.iter().map(|body| format!("{margin}@param {body}\n")).collect();
        let doc = doc(&format!("/**\n{lines} */"));
        let found: Vec<_> = doc.tags().iter().map(|tag| (tag.line, &*tag.body)).collect();
        prop_assert_eq!(found, (11..).zip(bodies.iter().map(|body| body.trim())).collect::<Vec<_>>());
        prop_assert_eq!(doc.params().len(), bodies.len());
    }

    #[test]
    fn no_string_or_comment_ends_a_body(text in soup("{¦}¦'¦\"¦\\¦/¦#¦?>¦<?php¦<<<A¦\n¦$a¦é¦`¦ ", 10)) {
        let quoted = text.replace('\\', "\\\\");
        let (single, double) = (quoted.replace('\'', "\\'"), quoted.replace('"', "\\\"").replace('$', "\\$"));
        let source = format!("<?php function f() {{ g('{single}', \"{double}\", <<<'T'\n{text}\nT /* {text} */); }} h();");
        prop_assert_eq!(dump_source(&source), format!("function f() {{ g({text:?}, {text:?}, {text:?}); }}\nh();"));
    }

    #[test]
    fn damage_is_reported_inside_the_file(
        (_, source) in select(syntax::cases().collect::<Vec<_>>()),
        at in any::<Index>(),
        removed in 0..20_usize,
        inserted in soup("{¦}¦(¦)¦[¦'¦\"¦/*¦?>¦<<<A\n¦;¦function ¦class ¦é¦\\¦$¦#[", 3),
    ) {
        let at = at.index(source.len());
        let damaged = [&source[..at], &inserted, source.get(at + removed..).unwrap_or("")].concat();
        let project = project_of(&damaged);
        dump::file(&project.file("a.php").unwrap());
        for problem in project.problems() {
            prop_assert!((1..=damaged.split('\n').count()).contains(&(problem.location.line as usize)));
        }
    }
}
