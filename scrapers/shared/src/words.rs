//! Letter case and number of words, as Laravel's `Str` has them.

use oa_eval::{Function, Machine, Value};

use crate::inflection::{plural, singular};

pub(crate) const FUNCTIONS: &[Function] = &[
    ("snake", |machine, args| match args.given(1).map_or(Some("_"), Value::as_str) {
        Some(delimiter) => on_text(machine, args.get(0), |text| snake(text, delimiter)),
        None => Value::STRING,
    }),
    ("studly", |machine, args| on_text(machine, args.get(0), studly)),
    ("camel", |machine, args| on_text(machine, args.get(0), |text| with_initial(&studly(text), str::to_lowercase))),
    ("plural", |machine, args| on_text(machine, args.get(0), plural)),
    ("pluralStudly", |machine, args| on_text(machine, args.get(0), plural_studly)),
    ("singular", |machine, args| on_text(machine, args.get(0), singular)),
    ("baseName", |machine, args| {
        let class = args.get(0).map_members(|member| member.class().map_or_else(|| member.clone(), Value::from));
        on_text(machine, &class, |class| class.rsplit(['\\', '/']).next().unwrap_or(class).to_owned())
    }),
];

fn on_text(machine: &mut Machine, value: &Value, change: impl Fn(&str) -> String) -> Value {
    machine
        .stringify(value)
        .map_members(|text| text.as_str().map_or(Value::STRING, |text| machine.string(&change(text))))
}

pub(crate) fn with_initial(word: &str, change: fn(&str) -> String) -> String {
    let (initial, others) = word.split_at(word.chars().next().map_or(0, char::len_utf8));
    change(initial) + others
}

/// Each capital starts a word, so that `HTML` becomes `h_t_m_l`. Case-conversion crates keep acronyms together.
fn snake(text: &str, delimiter: &str) -> String {
    let joined: String = text.split_whitespace().map(|word| with_initial(word, str::to_ascii_uppercase)).collect();
    let mut result = String::new();
    for (index, letter) in joined.char_indices() {
        if index > 0 && letter.is_ascii_uppercase() {
            result.push_str(delimiter);
        }
        result.extend(letter.to_lowercase());
    }
    result
}

fn plural_studly(text: &str) -> String {
    let (others, last_word) = text.split_at(text.rfind(|letter: char| letter.is_ascii_uppercase()).unwrap_or(0));
    format!("{others}{}", plural(last_word))
}

fn studly(text: &str) -> String {
    let words = text.split(|letter: char| letter == '-' || letter == '_' || letter.is_whitespace());
    words.map(|word| with_initial(word, str::to_uppercase)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_capital_starts_a_word() {
        assert_eq!(snake("OAuthClient", "_"), "o_auth_client");
        assert_eq!(snake("order line2", "-"), "order-line2");
        assert_eq!(snake("already_snake", "_"), "already_snake");
        assert_eq!(studly("api_URL-list"), "ApiURLList");
    }
}
