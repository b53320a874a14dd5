//! Keeps the values of an application's configuration out of defaults, examples and enums.
//!
//! A value does not remember where it came from, so it is known by its text: a string that `config/*.php` or the config
//! file holds, and that the rest of the source does not spell out.

use oa_api::{Json, Schema};
use oa_php::{Lexer, Token, TokenKind, paths};
use rayon::prelude::*;
use regex::Regex;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::Survey;

/// A value this long is also known as a part of another, as after `Bearer `.
const SHORTEST_PART: usize = 8;

/// A value under such a key is no harmless choice, even among several.
const SECRET_KEYS: [&str; 7] = ["secret", "token", "password", "key", "salt", "dsn", "credential"];

/// Each configured text, and whether it may stand in a list of choices.
#[derive(Default)]
struct Configured(FxHashMap<String, bool>);

pub(crate) fn withhold<'a>(survey: &Survey, schemas: impl Iterator<Item = &'a mut Schema>) {
    let mut files = survey.project.opened_files();
    files.retain(|path| paths::is_php(path));
    let has_routes: FxHashSet<&str> = survey.application.routes().iter().map(|it| it.origin.file.as_str()).collect();
    let is_config = |path: &String| {
        let is_class = paths::file_name(path).starts_with(char::is_uppercase);
        paths::folder(path).split('/').any(|folder| folder == "config")
            && !is_class
            && !has_routes.contains(path.as_str())
    };
    let (config_files, others): (Vec<String>, Vec<String>) = files.into_iter().partition(is_config);
    let mut configured = Configured::default();
    config_files.iter().filter_map(|path| survey.project.read(path)).for_each(|text| configured.add_php(&text));
    survey.config.settings.env.values().for_each(|value| configured.add_json("secret", value));
    survey.config.settings.config.iter().for_each(|(key, value)| configured.add_json(key, value));
    if configured.0.is_empty() {
        return;
    }
    let schemas: Vec<&mut Schema> = schemas.collect();
    let mut published = FxHashSet::default();
    schemas.iter().for_each(|schema| collect_texts(schema, &mut published));
    let all = Vec::from_iter(published.iter().copied()).join("\n");
    configured
        .0
        .retain(|text, _| published.contains(text.as_str()) || (text.len() >= SHORTEST_PART && all.contains(text)));
    configured.forget_spelt_out(survey, &others);
    if !configured.0.is_empty() {
        schemas.into_iter().for_each(|schema| configured.remove_from(schema));
    }
}

impl Configured {
    fn add(&mut self, key: &str, text: &str) {
        if text.contains(char::is_alphabetic) && !matches!(text, "true" | "false" | "null") {
            let key = key.to_lowercase();
            *self.0.entry(text.to_owned()).or_insert(true) &= !SECRET_KEYS.iter().any(|word| key.contains(word));
        }
    }

    fn add_json(&mut self, key: &str, value: &Json) {
        match value {
            Json::String(text) => self.add(key, text),
            Json::Array(items) => items.iter().for_each(|item| self.add_json(key, item)),
            Json::Object(object) => object.iter().for_each(|(key, child)| self.add_json(key, child)),
            _ => {}
        }
    }

    /// Each string that is not a key, under the last key before it.
    fn add_php(&mut self, source: &str) {
        let tokens: Vec<Token> = Lexer::file(source).filter(|token| token.kind != TokenKind::Comment).collect();
        let text = |token: &Token| &source[token.start..token.end];
        let mut key = "";
        for pair in tokens.windows(2) {
            let Some(content) = text(&pair[0]).strip_prefix(['\'', '"']).and_then(|it| it.strip_suffix(['\'', '"']))
            else {
                continue;
            };
            if text(&pair[1]) == "=>" {
                key = content;
            } else {
                self.add(key, &content.replace("\\\\", "\\").replace("\\'", "'").replace("\\\"", "\""));
            }
        }
    }

    /// What the code or the framework says too is not known from the configuration alone.
    fn forget_spelt_out(&mut self, survey: &Survey, files: &[String]) {
        let alternatives: Vec<String> = self.0.keys().map(|text| regex::escape(text)).collect();
        let pattern = (!alternatives.is_empty()).then(|| format!(r#"['",:|]({})['",|]"#, alternatives.join("|")));
        let Some(Ok(quoted)) = pattern.map(|pattern| Regex::new(&pattern)) else { return };
        let spelt_in = |source: &str| -> Vec<String> {
            // Two choices of `in:a,b` share their comma.
            let next = |after: usize| quoted.captures_at(source, after)?.get(1);
            std::iter::successors(next(0), |found| next(found.end())).map(|found| found.as_str().to_owned()).collect()
        };
        let in_file = |path: &String| spelt_in(&survey.project.read(path).unwrap_or_default());
        let in_files: Vec<String> = files.par_iter().flat_map_iter(in_file).collect();
        for text in survey.project.stub_texts().flat_map(spelt_in).chain(in_files) {
            self.0.remove(&text);
        }
    }

    /// With `is_choice`, the value is one of several that a field may have.
    fn is_in(&self, value: &Json, is_choice: bool) -> bool {
        let mut texts = FxHashSet::default();
        texts_of(value, &mut texts);
        let secrets = self.0.iter().filter(|(_, may_be_choice)| !(is_choice && **may_be_choice));
        secrets.into_iter().any(|(secret, _)| {
            texts.iter().any(|text| text == secret || (secret.len() >= SHORTEST_PART && text.contains(secret)))
        })
    }

    fn remove_from(&self, schema: &mut Schema) {
        if schema.allowed.iter().any(|value| self.is_in(value, schema.allowed.len() > 1)) {
            schema.allowed.clear();
        }
        let is_secret = |value: &Json| !schema.allowed.contains(value) && self.is_in(value, false);
        schema.examples.retain(|example| !is_secret(example));
        if schema.keywords.values().any(is_secret) {
            schema.keywords.retain(|_, value| !is_secret(value));
        }
        schema.children_mut().into_iter().for_each(|child| self.remove_from(child));
    }
}

fn collect_texts<'a>(schema: &'a Schema, found: &mut FxHashSet<&'a str>) {
    schema.allowed.iter().chain(&schema.examples).chain(schema.keywords.values()).for_each(|it| texts_of(it, found));
    schema.children().into_iter().for_each(|child| collect_texts(child, found));
}

fn texts_of<'a>(value: &'a Json, found: &mut FxHashSet<&'a str>) {
    match value {
        Json::String(text) => drop(found.insert(text)),
        Json::Array(items) => items.iter().for_each(|item| texts_of(item, found)),
        Json::Object(object) => object.values().for_each(|child| texts_of(child, found)),
        _ => {}
    }
}
