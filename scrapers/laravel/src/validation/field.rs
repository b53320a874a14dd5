//! What the rules of one field say of it.

use oa_eval::{Array, Entry, Keys, Kind, Machine, Value, name};
use oa_php::Name;

use super::notes::note;
use super::rule::Rule;

/// Rules that measure a value of any type.
const SIZES: [&str; 4] = ["min", "max", "between", "size"];

#[derive(Clone, Default)]
pub(super) struct Field {
    /// Any value of its type, or null where no rule gives one.
    pub like: Value,
    pub keywords: Array,
    pub is_required: bool,
    /// It has one of the `exclude` rules, which then also spare what lies under it.
    pub may_be_excluded: bool,
    /// A client must not send it.
    pub is_forbidden: bool,
    /// It is not part of the validated data.
    pub is_excluded: bool,
    /// `confirmed`, with the name of the second field if the rule gives one.
    confirmed_by: Option<Option<Name>>,
}

impl Field {
    pub fn required() -> Self {
        Self { like: Value::Null, is_required: true, ..Self::default() }
    }

    pub fn of_distinct_items() -> Self {
        let mut field = Self { like: Value::Null, ..Self::default() };
        field.keywords.set("uniqueItems", true.into());
        field
    }

    /// `is_parent` says that other rules describe what lies under it.
    pub fn of(machine: &mut Machine, path: &[Name], rules: &[Rule], is_parent: bool) -> Self {
        let has = |names: &[&str]| rules.iter().any(|rule| rule.is_certain && names.contains(&rule.name.as_str()));
        let may_have = |name: &str| rules.iter().any(|rule| rule.name == name);
        let confirmed = rules.iter().find(|rule| rule.name == "confirmed");
        let may_be_excluded = rules.iter().any(|rule| rule.name.starts_with("exclude"));
        let is_conditional = may_be_excluded || may_have("sometimes");
        let mut field = Self {
            like: type_of(machine, path, rules, is_parent),
            keywords: Array::default(),
            is_required: has(&["required", "present", "accepted", "declined"]) && !is_conditional,
            may_be_excluded,
            is_forbidden: has(&["prohibited", "missing"]),
            is_excluded: has(&["exclude"]),
            confirmed_by: confirmed.map(|rule| rule.texts().first().copied().map(Name::from)),
        };
        if may_have("nullable") && !has(&["required"]) {
            field.keywords.set("nullable", true.into());
        }
        let says_little = |rule: &Rule| SIZES.contains(&rule.name.as_str()) || stated_type(machine, rule).is_none();
        if field.like == Value::STRING && rules.iter().all(says_little) {
            field.keywords.set("assumed", true.into());
        }
        if has(&["required", "filled"]) && field.like.as_array().is_some_and(|array| !array.has_string_keys()) {
            field.keywords.set("minItems", 1.into());
        }
        field.add_choices(machine, rules);
        rules.iter().filter(|rule| rule.is_certain).for_each(|rule| field.constrain(rule));
        let notes: Vec<_> = rules.iter().filter_map(|rule| note(rule, field.is_file())).collect();
        if !notes.is_empty() {
            field.keywords.set("description", notes.join(" ").as_str().into());
        }
        field
    }

    pub fn is_file(&self) -> bool {
        self.like == Value::formatted("binary")
    }

    /// The key beside this one that must repeat it.
    pub fn confirmation(&self, path: &[Name]) -> Option<Name> {
        let own = path.last().filter(|key| **key != "*")?;
        Some(self.confirmed_by?.unwrap_or_else(|| Name::from(&format!("{own}_confirmation"))))
    }

    /// Laravel compares `in` as text, so the other rules say what type its values have.
    fn add_choices(&mut self, machine: &mut Machine, rules: &[Rule]) {
        let lists: Option<Vec<_>> = rules.iter().filter(|it| it.name == "in").map(|it| it.arguments.as_ref()).collect();
        let choices = lists.into_iter().flatten().flatten().map(|choice| match choice {
            Value::Enum(class, Some(case)) => machine.backing_value(*class, *case),
            other => other.clone(),
        });
        let choices: Vec<_> = choices.filter(|choice| !choice.is_null()).collect();
        if choices.is_empty() || !choices.iter().all(Value::is_constant) {
            return;
        }
        if self.like.is_null() {
            let is_whole = |choice: &Value| {
                choice.as_numeric().is_some_and(|it| it.as_int().is_some() && it.to_text() == choice.to_text())
            };
            self.like = match () {
                () if choices.iter().all(is_whole) => Value::INT,
                () if choices.iter().all(|choice| choice.kind() == Some(Kind::Bool)) => Value::BOOL,
                () => Value::STRING,
            };
        }
        let mut allowed: Vec<Value> = Vec::new();
        for choice in &choices {
            let typed = match self.like {
                Value::Int(_) | Value::Float(_) => choice.as_numeric(),
                Value::Str(_) | Value::Array(_) => choice.to_text().map(Value::from),
                _ => None,
            };
            allowed.extend(typed.filter(|typed| !allowed.contains(typed)));
        }
        match self.like {
            _ if allowed.is_empty() => {}
            Value::Array(_) => self.like = Value::list_of(Value::union(allowed)),
            _ => self.keywords.set("enum", Value::list(allowed)),
        }
    }

    fn constrain(&mut self, rule: &Rule) {
        let is_text = matches!(self.like, Value::Str(_)) && !self.is_file();
        let (least, most) = match self.like {
            Value::Int(_) | Value::Float(_) => ("minimum", "maximum"),
            Value::Array(_) => ("minItems", "maxItems"),
            _ if is_text => ("minLength", "maxLength"),
            _ => return,
        };
        let is_number = least == "minimum";
        let mut set = |keyword: &str, value: Option<Value>| {
            let fits =
                |value: &Value| is_number || value.as_str().is_some() || value.as_int().is_some_and(|it| it >= 0);
            if let Some(value) =
                value.filter(fits).filter(|value| !is_looser(keyword, value, self.keywords.get(keyword)))
            {
                self.keywords.set(keyword, value);
            }
        };
        let pattern = |pattern: String| is_text.then(|| pattern.as_str().into());
        let any_of = || rule.texts().iter().map(|text| regex_escape(text)).collect::<Vec<_>>().join("|");
        match rule.name.as_str() {
            "min" | "gte" => set(least, rule.number(0)),
            "max" | "lte" => set(most, rule.number(0)),
            "gt" if is_number => set("exclusiveMinimum", rule.number(0)),
            "lt" if is_number => set("exclusiveMaximum", rule.number(0)),
            "between" | "size" => {
                set(least, rule.number(0));
                set(most, rule.number(usize::from(rule.name == "between")));
            }
            "multipleof" if is_number => set("multipleOf", rule.number(0).filter(|it| it.to_float() > Some(0.0))),
            "regex" if is_text => set("pcre", rule.texts().first().map(|text| (*text).into())),
            "digits" | "digitsbetween" if is_number => {
                let most_digits = rule.number(usize::from(rule.name != "digits")).and_then(|it| it.as_int());
                let limit = most_digits.and_then(|digits| 10_i64.checked_pow(digits.try_into().ok()?));
                set(least, Some(0.into()));
                set(most, limit.map(|limit| (limit - 1).into()));
            }
            "digits" | "digitsbetween" if rule.number(0).is_some() => {
                set("pattern", pattern(format!("^[0-9]{{{}}}$", rule.texts().join(","))));
            }
            "alpha" | "alphanum" | "alphadash" if rule.texts() == ["ascii"] => {
                let more = [("alphanum", "0-9"), ("alphadash", "0-9_-")].into_iter().find(|it| it.0 == rule.name);
                set("pattern", pattern(format!("^[a-zA-Z{}]+$", more.unwrap_or_default().1)));
            }
            "ulid" => set("pattern", pattern("^[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$".to_owned())),
            "hexcolor" => set("pattern", pattern("^#([0-9a-fA-F]{3,4}|[0-9a-fA-F]{6}|[0-9a-fA-F]{8})$".to_owned())),
            "notin" if !rule.texts().is_empty() && least != "minItems" => {
                let typed =
                    |text: &&str| if is_number { Value::from(*text).as_numeric() } else { Some((*text).into()) };
                let refused = Value::list(rule.texts().iter().filter_map(typed));
                self.keywords.set("not", Value::map([("enum", refused)]));
            }
            "startswith" if !rule.texts().is_empty() => set("pattern", pattern(format!("^({})", any_of()))),
            "endswith" if !rule.texts().is_empty() => set("pattern", pattern(format!("({})$", any_of()))),
            _ => {}
        }
    }
}

/// Every rule of a field holds at once, so of two bounds the tighter counts.
fn is_looser(keyword: &str, bound: &Value, earlier: Option<&Value>) -> bool {
    let Some((bound, earlier)) = bound.to_float().zip(earlier.and_then(Value::to_float)) else { return false };
    match keyword {
        "minimum" | "exclusiveMinimum" | "minLength" | "minItems" => bound < earlier,
        "maximum" | "exclusiveMaximum" | "maxLength" | "maxItems" => bound > earlier,
        _ => false,
    }
}

fn regex_escape(text: &str) -> String {
    text.chars().flat_map(|part| "\\.+*?()|[]{}^$".contains(part).then_some('\\').into_iter().chain([part])).collect()
}

/// The most telling rule wins: `numeric|integer` is an integer, and `string|email` an address.
fn type_of(machine: &mut Machine, path: &[Name], rules: &[Rule], is_parent: bool) -> Value {
    let typed: Vec<_> = rules.iter().filter_map(|rule| Some((stated_type(machine, rule)?, rule.is_certain))).collect();
    let best = typed.iter().filter(|(_, is_certain)| *is_certain).max_by_key(|((rank, _), _)| *rank);
    let stored = stored_type(machine, path, rules);
    let like = match (best, &stored) {
        // On an array, `exists` checks each element.
        (Some(((_, Value::Array(_)), _)), Some(stored)) if !is_parent => return Value::list_of(stored.clone()),
        (Some(((_, Value::Float(_)), _)), Some(Value::Int(_))) => return Value::INT,
        (Some(((rank, like), _)), _) if *rank > HINTED => return like.clone(),
        (Some(((_, like), _)), _) => like.clone(),
        (None, _) if typed.iter().any(|((rank, _), _)| *rank > HINTED) => {
            return Value::union(typed.into_iter().filter(|((rank, _), _)| *rank > HINTED).map(|((_, like), _)| like));
        }
        (None, _) => Value::Null,
    };
    let is_listed = rules.iter().any(|rule| rule.name == "in");
    stored.filter(|_| !is_parent).unwrap_or(if is_listed || is_parent { Value::Null } else { like })
}

fn stored_type(machine: &mut Machine, path: &[Name], rules: &[Rule]) -> Option<Value> {
    let exists = rules.iter().find(|rule| rule.name == "exists")?.texts();
    let column = exists.get(1).copied().filter(|column| *column != "NULL").or(path.last().map(Name::as_str))?;
    let stored = machine.call_function(name!("OaGen\\Laravel\\columnLike"), [(*exists.first()?).into(), column.into()]);
    Some(stored.without_null()).filter(|stored| stored.kind().is_some())
}

/// The rank of a rule that other types can pass too, but is written for this one.
const HINTED: u8 = 0;

fn stated_type(machine: &mut Machine, rule: &Rule) -> Option<(u8, Value)> {
    let anything = || machine.unknown("no rule describes the elements of this array", Name::default());
    let texts = rule.texts();
    Some(match rule.name.as_str() {
        "oatype" => (3, rule.arguments.as_ref()?.first()?.clone()),
        "min" | "max" | "between" | "size" | "regex" | "notregex" | "confirmed" | "startswith" | "endswith"
        | "alpha" | "alphanum" | "alphadash" | "digits" | "digitsbetween" => (HINTED, Value::STRING),
        "gt" | "gte" | "lt" | "lte" if rule.number(0).is_some() => (HINTED, Value::FLOAT),
        "numeric" | "decimal" | "multipleof" => (1, Value::FLOAT),
        "string" | "json" | "timezone" | "ip" | "macaddress" | "hexcolor" | "ascii" | "lowercase" | "uppercase"
        | "ulid" | "base64" | "date" | "after" | "afterorequal" | "before" | "beforeorequal" | "dateequals" => {
            (2, Value::STRING)
        }
        "integer" | "int" => (3, Value::INT),
        "boolean" | "bool" | "accepted" | "declined" => (3, Value::BOOL),
        "email" | "uuid" | "ipv4" | "ipv6" => (3, Value::formatted(&rule.name)),
        "url" | "activeurl" => (3, Value::formatted("uri")),
        "passwordtext" | "currentpassword" => (3, Value::formatted("password")),
        "dateformat" => (3, date_format(machine, &texts)),
        "file" | "image" | "mimes" | "mimetypes" | "extensions" | "dimensions" => (4, Value::formatted("binary")),
        "list" => (5, Value::list_of(anything())),
        "array" if texts.is_empty() => (4, Array::of(Keys::Any, anything()).into()),
        "array" | "requiredarraykeys" if !texts.is_empty() => {
            let mut shape = Array::default();
            for key in texts {
                shape.insert(key.into(), Entry::new(anything()).optional_if(rule.name == "array"));
            }
            (5, shape.into())
        }
        "enum" => {
            let class = machine.class(Name::from(texts.first()?))?;
            (!class.decl.cases.is_empty()).then_some((4, Value::Enum(class.name, None)))?
        }
        _ => return None,
    })
}

fn date_format(machine: &mut Machine, formats: &[&str]) -> Value {
    let [format] = formats else { return Value::STRING };
    machine.call_function(name!("OaGen\\dateFormat"), [(*format).into()])
}
