//! Generated expressions must give what PHP gives, or a type that includes it.
//!
//! `tests/grammar.txt` has a line `NAME: alternative` for each way to write a `<NAME>`. `SEED` chooses other
//! expressions, and `DIFFERENCES` names a file for all that differ.

use std::io::Write;
use std::process::{Command, Stdio};

use fastrand::Rng;
use oa_eval::{Array, Machine, Text, Value};
use serde_json::Value as Json;

const EXPRESSIONS: usize = 30_000;
const DEPTH: u32 = 2;

/// Prints a line of JSON for each line of code: null if PHP complains, else a list that holds the value.
const RUNNER: &str = r#"
    function tagged($value) {
        return match (true) {
            is_float($value) => ['float' => var_export($value, true)],
            is_string($value) && !preg_match('//u', $value) => ['bytes' => true],
            is_array($value) => array_map(fn ($key) => [tagged($key), tagged($value[$key])], array_keys($value)),
            default => $value,
        };
    }
    set_error_handler(fn () => throw new Error());
    foreach (file('php://stdin') as $code) {
        try {
            echo json_encode([tagged(eval("return $code;"))]), "\n";
        } catch (ParseError $error) {
            throw $error;
        } catch (Throwable) {
            echo "null\n";
        }
    }
"#;

struct Grammar(Vec<(&'static str, &'static str)>);

impl Grammar {
    fn write(&self, name: &str, depth: u32, random: &mut Rng) -> String {
        let wants_leaf = depth == 0 || (depth < DEPTH && random.u8(..4) > 0);
        let all: Vec<_> = self.0.iter().filter(|(own, _)| *own == name).map(|(_, text)| *text).collect();
        let fitting: Vec<_> = all.iter().copied().filter(|text| text.contains('(') != wants_leaf).collect();
        let mut rest = random.choice(if fitting.is_empty() { all } else { fitting }).expect(name);
        let (mut code, inner) = (String::new(), depth.saturating_sub(u32::from(rest.contains('('))));
        while let Some((before, after)) = rest.split_once('<') {
            code.push_str(before);
            rest = match after.split_once('>').filter(|(name, _)| self.0.iter().any(|(own, _)| own == name)) {
                Some((name, after)) => {
                    code.push_str(&self.write(name, inner, random));
                    after
                }
                None => {
                    code.push('<');
                    after
                }
            };
        }
        code + rest
    }
}

fn php(expressions: &[String]) -> Vec<Json> {
    let mut php = Command::new("php")
        .args(["-d", "memory_limit=256M", "-r", RUNNER])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .expect("php runs");
    php.stdin.take().unwrap().write_all(expressions.join("\n").as_bytes()).unwrap();
    let output = String::from_utf8(php.wait_with_output().unwrap().stdout).unwrap();
    let results: Vec<_> = output.lines().map_while(|line| serde_json::from_str(line).ok()).collect();
    assert_eq!(results.len(), expressions.len(), "php stops at {:?}", expressions.get(results.len()));
    results
}

fn includes(value: &Value, real: &Json) -> bool {
    value.members().iter().any(|member| match member {
        Value::Unknown(_) => true,
        Value::Float(number) => {
            real["float"].as_str().is_some_and(|real| number.is_none_or(|own| real.parse() == Ok(own)))
        }
        Value::Array(array) => real.as_array().is_some_and(|pairs| array_includes(array, pairs)),
        _ if member.is_constant() => member.to_literal().as_ref() == Some(real),
        Value::Bool(_) => real.is_boolean(),
        Value::Int(_) => real.is_i64(),
        Value::Str(Text::Partial(text)) if real.is_string() => {
            text.split(Text::HOLE).all(|part| real.as_str().is_some_and(|real| real.contains(part)))
        }
        Value::Str(_) => real.is_string() || real["bytes"] == true,
        _ => false,
    })
}

/// Where it is open which elements are there, their positions are not compared.
fn array_includes(array: &Array, pairs: &[Json]) -> bool {
    if !array.is_exact() {
        return pairs.iter().all(|pair| array.values().any(|value| includes(value, &pair[1])));
    }
    let mut both = array.entries().iter().zip(pairs);
    array.entries().len() == pairs.len()
        && both.all(|((key, entry), pair)| includes(&(*key).into(), &pair[0]) && includes(&entry.value, &pair[1]))
}

#[test]
#[ignore = "needs php"]
fn agrees_with_php() {
    let rules = std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/grammar.txt")).unwrap().leak();
    let lines = rules.lines().filter_map(|line| line.split_once(": "));
    let grammar = Grammar(lines.flat_map(|(name, all)| all.split(" ¦ ").map(move |text| (name, text))).collect());
    let mut random = Rng::with_seed(std::env::var("SEED").map_or(1, |seed| seed.parse().unwrap()));
    let expressions: Vec<_> = (0..EXPRESSIONS).map(|_| grammar.write("any", DEPTH, &mut random)).collect();
    let (mut wrong, mut compared, mut exact) = (Vec::new(), 0, 0);
    let results = php(&expressions);
    let valid: Vec<_> =
        expressions.iter().zip(&results).filter_map(|(code, real)| Some((code, real.get(0)?))).collect();
    for batch in valid.chunks(500) {
        let closures: String = batch.iter().map(|(code, _)| format!("fn () => {code},\n")).collect();
        let runtime = super::runtime(&[("case.php", &format!("<?php return [{closures}];"))]);
        let mut machine = Machine::new(&runtime);
        let closures = machine.run_file("case.php").unwrap();
        assert_eq!(closures.as_array().unwrap().entries().len(), batch.len());
        for (closure, (code, real)) in closures.as_array().unwrap().values().zip(batch) {
            let value = machine.attempt(|machine| machine.call(closure, []));
            (compared, exact) = (compared + 1, exact + usize::from(value.is_constant()));
            if !includes(&value, real) {
                wrong.push(format!("{code}\n  gives {value}, and in PHP {real}"));
            }
        }
    }
    wrong.sort_by(|left, right| (left.len(), left).cmp(&(right.len(), right)));
    wrong.dedup();
    std::env::var_os("DIFFERENCES").inspect(|file| std::fs::write(file, wrong.join("\n")).unwrap());
    println!("{compared} expressions compared, {exact} of them exactly");
    assert!(wrong.is_empty(), "{} differ:\n{}", wrong.len(), wrong[..wrong.len().min(60)].join("\n"));
    assert!(compared * 2 > EXPRESSIONS && exact * 4 > compared * 3, "too few results are known to show anything");
}
