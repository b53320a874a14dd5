//! Route URIs, in Laravel's syntax and in Lumen's.

use oa_eval::{Machine, Runtime, Text, Value, name};

pub(crate) fn register(runtime: &mut Runtime) {
    runtime.define("OaGen\\Laravel\\joinUri", |machine, args| join(machine, args.get(0), args.get(1)));
    runtime.define("OaGen\\Laravel\\parseUri", |_, args| parse_all(args.get(0), args.get(1).truth() == Some(true)));
}

/// What a part of a URI may be. Beside text that is only known at run time, null and false are no alternatives: they
/// are what a setting gives until it is made.
fn spellings(part: &Value) -> Vec<String> {
    let is_settled = part.members().iter().all(Value::is_constant);
    let spell = |member: &Value| match member {
        Value::Null | Value::Bool(Some(false)) => is_settled.then(String::new),
        Value::Int(Some(number)) => Some(number.to_string()),
        other => Some(other.as_partial().unwrap_or(Text::HOLE_TEXT).to_owned()),
    };
    part.members().iter().filter_map(spell).collect()
}

fn join(machine: &mut Machine, prefix: &Value, uri: &Value) -> Value {
    let (prefixes, uris) = (spellings(prefix), spellings(uri));
    let pairs = prefixes.iter().flat_map(|prefix| uris.iter().map(move |uri| (prefix, uri)));
    let joined = pairs.map(|(prefix, uri)| format!("{}/{}", prefix.trim_matches('/'), uri.trim_matches('/')));
    Value::union(joined.map(|text| machine.string(text.trim_matches('/'))))
}

#[derive(Debug, Default, PartialEq)]
struct Uri {
    path: String,
    shorter_paths: Vec<String>,
    /// Each with what follows its colon: a column in Laravel, a pattern in Lumen.
    variables: Vec<(String, Option<String>)>,
}

fn parse(text: &str, is_lumen: bool) -> Uri {
    let mut uri = Uri { path: "/".to_owned(), ..Uri::default() };
    let mut letters = text.trim_start_matches('/').chars();
    while let Some(letter) = letters.next() {
        match letter {
            '[' if is_lumen => uri.shorter_paths.push(uri.path.clone()),
            ']' if is_lumen => {}
            '{' => {
                let mut depth = 1;
                let is_inside = |letter: &char| {
                    depth += i32::from(*letter == '{') - i32::from(*letter == '}');
                    depth > 0
                };
                let inside: String = letters.by_ref().take_while(is_inside).collect();
                let required = if is_lumen { inside.as_str() } else { inside.trim_end_matches('?') };
                if required.len() < inside.len() {
                    uri.shorter_paths.push(format!("/{}", uri.path.trim_matches(['/', '.'])));
                } else if !is_lumen {
                    uri.shorter_paths.clear();
                }
                let (name, detail) = required.split_once(':').map_or((required, None), |(name, it)| (name, Some(it)));
                uri.path.push_str(&format!("{{{}}}", name.trim()));
                uri.variables.push((name.trim().to_owned(), detail.map(|detail| detail.trim().to_owned())));
            }
            _ => {
                // Only variables at the end can be left out.
                if !is_lumen && !matches!(letter, '/' | '.') {
                    uri.shorter_paths.clear();
                }
                uri.path.push(letter);
            }
        }
    }
    uri
}

fn parse_all(uri: &Value, is_lumen: bool) -> Value {
    let parsed: Vec<_> = uri.names().iter().map(|text| parse(text, is_lumen)).collect();
    let unknown = uri.retain(|member| !member.is_constant());
    let path = Value::union(parsed.iter().map(|it| it.path.as_str().into()).chain([unknown]));
    let shorter = parsed.iter().take(1).flat_map(|it| &it.shorter_paths).map(|path| path.as_str().into());
    let variables = parsed.iter().flat_map(|it| &it.variables);
    let variables = variables.map(|(name, detail)| (name.as_str(), detail.as_deref().map_or(Value::Null, Value::from)));
    Value::map([
        (name!("path"), path),
        (name!("shorterPaths"), Value::list(shorter)),
        (name!("variables"), Value::map(variables)),
    ])
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;
    use proptest::sample::select;
    use proptest::test_runner::RngSeed;

    use super::{Uri, parse};

    #[test]
    fn only_trailing_variables_are_optional() {
        assert_eq!(parse("a/{b?}/{c?}", false).shorter_paths, ["/a", "/a/{b}"]);
        assert_eq!(parse("files/{name}.{type?}", false).shorter_paths, ["/files/{name}"]);
        assert!(parse("a/{b?}/c", false).shorter_paths.is_empty());
    }

    #[test]
    fn a_colon_starts_a_column() {
        let uri = parse("users/{user:slug?}", false);
        assert_eq!(uri.path, "/users/{user}");
        assert_eq!(uri.variables, [("user".to_owned(), Some("slug".to_owned()))]);
    }

    #[test]
    fn lumen_has_patterns_and_brackets() {
        let uri = parse("years[/{year:[0-9]{4}}]", true);
        assert_eq!((uri.path.as_str(), &uri.shorter_paths[..]), ("/years/{year}", &["/years".to_owned()][..]));
        assert_eq!(uri.variables[0].1.as_deref(), Some("[0-9]{4}"));
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn a_uri_reads_back_as_its_parts(
            parts in vec(("[a-z_]{1,3}", select(vec![None, Some("slug")])), 1..5),
            required in 0..5_usize,
        ) {
            let (mut text, mut expected) = ("café".to_owned(), Uri { path: "/café".to_owned(), ..Uri::default() });
            for (index, (name, column)) in parts.into_iter().enumerate() {
                let is_optional = index >= required;
                expected.shorter_paths.extend(is_optional.then(|| expected.path.clone()));
                let column_text = column.map(|column| format!(":{column}")).unwrap_or_default();
                text += &format!("/{{{name}{column_text}{}}}", if is_optional { "?" } else { "" });
                expected.path += &format!("/{{{name}}}");
                expected.variables.push((name, column.map(str::to_owned)));
            }
            prop_assert_eq!(parse(&text, false), expected);
        }

        #[test]
        fn any_text_gives_a_path_that_holds_its_variables(text in r"[aé/:.?{}\[\] ]{0,12}", is_lumen: bool) {
            let uri = parse(&text, is_lumen);
            let is_held = |(name, _): &(String, _)| uri.path.contains(&format!("{{{name}}}"));
            prop_assert!(uri.variables.iter().all(is_held));
            prop_assert!(uri.shorter_paths.iter().chain([&uri.path]).all(|path| path.starts_with('/')));
        }
    }
}
