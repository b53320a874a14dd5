//! The many ways to write a field's rules, as one list.

use std::fmt;

use oa_eval::{Machine, Name, Text, TypeScope, Value, name};

/// Rule objects may hold one another.
const MAX_DEPTH: u8 = 8;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Rule {
    /// In lower case, without underscores.
    pub name: String,
    /// `None` where the source does not fix them.
    pub arguments: Option<Vec<Value>>,
    /// False where it applies on some paths only.
    pub is_certain: bool,
}

pub(super) fn list(machine: &mut Machine, rules: &Value) -> Vec<Rule> {
    read(machine, rules, true, MAX_DEPTH)
}

/// A string is split at `|` only where it stands alone, so that a pattern in a list can hold one.
fn read(machine: &mut Machine, rules: &Value, splits: bool, depth: u8) -> Vec<Rule> {
    match rules {
        _ if depth == 0 => Vec::new(),
        Value::Union(members) => {
            let alternatives: Vec<_> = members.iter().map(|member| read(machine, member, splits, depth - 1)).collect();
            let mut all: Vec<Rule> = Vec::new();
            for rule in alternatives.iter().flatten() {
                let rule = Rule {
                    is_certain: alternatives.iter().all(|it| it.contains(rule)) && rule.is_certain,
                    ..rule.clone()
                };
                if !all.contains(&rule) {
                    all.push(rule);
                }
            }
            all
        }
        Value::Str(_) => {
            let text = rules.as_partial().unwrap_or_default();
            let is_one = !splits && (text.starts_with("regex:") || text.starts_with("not_regex:"));
            if is_one { parse(text).into_iter().collect() } else { text.split('|').filter_map(parse).collect() }
        }
        Value::Array(array) => match array.get("rule").and_then(Value::as_str).zip(array.get("arguments")) {
            Some((name, arguments)) => {
                let exact = arguments.as_array().filter(|arguments| arguments.rest().is_none());
                vec![Rule::new(name, exact.map(|arguments| arguments.values().cloned().collect()))]
            }
            None => {
                let known = array.entries().iter().map(|(_, entry)| (&entry.value, !entry.is_optional()));
                let items = known.chain(array.rest().map(|rest| (&rest.value, false)));
                let rules = items.flat_map(|(item, is_certain)| {
                    let rules = read(machine, item, false, depth - 1).into_iter();
                    rules.map(move |rule| Rule { is_certain: rule.is_certain && is_certain, ..rule })
                });
                rules.collect()
            }
        },
        Value::Object(object) if machine.is_subclass(object.class, name!("OaGen\\Laravel\\RuleObject")) => {
            let held = machine.stored_property(*object, name!("oaRules"));
            read(machine, &held, false, depth - 1)
        }
        Value::Object(_) if machine.has_method(rules, name!("__toString")) => {
            let text = machine.stringify(rules);
            read(machine, &text, true, depth - 1)
        }
        Value::Object(object) => documented(machine, object.class),
        _ => Vec::new(),
    }
}

/// What the docblock of one of the project's own rules says: its first paragraph, and the type in its `@var`.
fn documented(machine: &mut Machine, class: Name) -> Vec<Rule> {
    let class = machine.class(class).filter(|class| !class.decl.location.is_stub());
    let Some(doc) = class.as_ref().and_then(|class| class.decl.doc.as_ref()).filter(|doc| doc.is_docblock()) else {
        return Vec::new();
    };
    let text = doc.text().trim().split("\n\n").next().filter(|text| !text.is_empty() && !text.starts_with("Class "));
    let note = text.map(|text| Rule::new("oanote", Some(vec![text.replace('\n', " ").as_str().into()])));
    let like = doc.vars().first().and_then(|tag| tag.ty.as_ref()).map(|ty| {
        let like = machine.instantiate(ty, &TypeScope::of_class(class.as_ref().map(|class| class.name)));
        Rule::new("oatype", Some(vec![machine.to_data(&like)]))
    });
    note.into_iter().chain(like).collect()
}

fn parse(text: &str) -> Option<Rule> {
    let (name, arguments) = text.trim().split_once(':').unwrap_or((text.trim(), ""));
    let arguments = match name {
        "" => return None,
        _ if arguments.is_empty() => Some(Vec::new()),
        "regex" | "not_regex" => Some(vec![arguments]),
        // Only the table and column matter, and what follows them is often computed.
        "exists" => Some(arguments.split(',').take(2).collect()),
        _ => Some(split_quoted(arguments)),
    };
    let exact = arguments.filter(|arguments| !arguments.iter().any(|argument| argument.contains(Text::HOLE)));
    Some(Rule::new(name, exact.map(|arguments| arguments.into_iter().map(Value::from).collect())))
}

/// At commas outside double quotes, which are dropped.
fn split_quoted(text: &str) -> Vec<&str> {
    let mut is_quoted = false;
    let parts = text.split(|character| {
        is_quoted ^= character == '"';
        character == ',' && !is_quoted
    });
    parts.map(|part| part.trim_matches('"')).collect()
}

impl Rule {
    fn new(name: &str, arguments: Option<Vec<Value>>) -> Self {
        Self { name: name.to_ascii_lowercase().replace(['_', '-', ' '], ""), arguments, is_certain: true }
    }

    pub fn texts(&self) -> Vec<&'static str> {
        let texts = self.arguments.iter().flatten().map(|argument| Some(argument.to_text()?.as_str()));
        texts.collect::<Option<_>>().unwrap_or_default()
    }

    pub fn number(&self, index: usize) -> Option<Value> {
        self.arguments.as_ref()?.get(index)?.as_numeric()
    }
}

impl fmt::Display for Rule {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.arguments, self.texts()) {
            (Some(arguments), _) if arguments.is_empty() => formatter.write_str(&self.name),
            (_, texts) if texts.is_empty() => write!(formatter, "{}:{}", self.name, Text::HOLE),
            (_, texts) => write!(formatter, "{}:\"{}\"", self.name, texts.join("\",\"")),
        }
    }
}
