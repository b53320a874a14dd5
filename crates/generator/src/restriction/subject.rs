//! What a tag stands on.

use std::ops::{Range, RangeInclusive};

use oa_annotations::names_in_blocks;
use oa_api::Json;
use oa_php::{Location, Name, Token, TokenKind};
use rustc_hash::FxHashSet;

use super::tokens::Tokens;
use super::{plain, words};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum SubjectKind {
    /// Or an interface or enum. A tag on a constructor is its class's.
    Class,
    Trait,
    /// Or a method.
    Function,
    Property,
    Parameter,
    EnumCase,
    /// `'key' => …`, `$row['key'] = …` or `$row->key = …`
    Key,
    /// A string by itself in a list.
    Word,
    /// Any other statement, argument or item.
    Code,
    /// The tag is not in a comment, or no code follows it.
    #[default]
    Nothing,
}

#[derive(Debug)]
pub(super) struct Subject {
    pub kind: SubjectKind,
    pub lines: RangeInclusive<u32>,
    pub bytes: Range<usize>,
    /// The class that it is or stands in.
    pub class: Option<Name>,
    /// The named function that it is or stands in.
    pub function: Option<Function>,
    pub is_in_closure: bool,
    /// The plain names of the fields that it declares.
    pub keys: Vec<String>,
    /// It is a rule for the items of a list, such as `ids.*`.
    pub is_about_items: bool,
    /// What it adds to a list of choices.
    pub choice: Option<Json>,
    /// Every plain word of its code.
    pub words: FxHashSet<String>,
    /// It brings in fields or routes that are written elsewhere.
    pub has_imports: bool,
    /// It can end the action, as a statement can and an item of an array cannot.
    pub has_exit: bool,
}

#[derive(Debug)]
pub(super) struct Function {
    pub name: Name,
    /// From that of its name.
    pub lines: RangeInclusive<u32>,
}

impl Subject {
    /// `at` is the byte where the tag starts.
    pub fn of_tag(tokens: &Tokens, at: usize) -> Self {
        let (next, line) = (tokens.index_at(at), tokens.line_at(at));
        let first = tokens.comment_at(at).and_then(|comment| first_token(tokens, comment, next));
        let mut subject = Self {
            kind: SubjectKind::Nothing,
            lines: line..=line,
            bytes: at..at,
            class: None,
            function: None,
            is_in_closure: false,
            keys: Vec::new(),
            is_about_items: false,
            choice: None,
            words: FxHashSet::default(),
            has_imports: false,
            has_exit: false,
        };
        let openers = tokens.enclosing(first.unwrap_or(next)).filter(|opener| tokens.text(*opener) != "[");
        let owners: Vec<usize> = openers.filter_map(|opener| tokens.owner(opener)).collect();
        subject.class = owners.iter().find(|it| tokens.declares_class(**it)).and_then(|it| class_name(tokens, *it));
        subject.function = owners.iter().rev().find_map(|keyword| function(tokens, *keyword));
        subject.is_in_closure = tokens.enclosing(next).any(|opener| {
            let start = tokens.element_start(opener);
            (start..opener).any(|index| tokens.is(index, &["fn", "function"]) && tokens.declared_name(index).is_none())
        });
        if let Some(first) = first {
            let last = tokens.element_end(first);
            subject.lines = tokens.lines(first, last);
            subject.bytes = tokens.code[first].start..tokens.code[last].end;
            subject.words = (first..=last).flat_map(|index| words(tokens.text(index))).map(plain).collect();
            subject.kind =
                subject.read_declaration(tokens, first, last).unwrap_or_else(|| subject.read_code(tokens, first, last));
        }
        if let Some(comment) = tokens.comment_at(at).filter(|_| subject.kind == SubjectKind::Property) {
            subject.keys.extend(names_in_blocks(&tokens.source[comment.start..comment.end]).iter().map(|it| plain(it)));
        }
        subject
    }

    fn read_declaration(&mut self, tokens: &Tokens, first: usize, last: usize) -> Option<SubjectKind> {
        let keyword = tokens.keyword_from(first);
        if let Some(name) = tokens.declared_name(keyword).map(|name| tokens.text(name)) {
            if tokens.declares_class(keyword) {
                self.class = class_name(tokens, keyword);
                if !tokens.is(keyword, &["trait"]) {
                    return Some(SubjectKind::Class);
                }
                self.keys = member_keys(tokens, keyword, last);
                return Some(SubjectKind::Trait);
            }
            if name.eq_ignore_ascii_case("__construct") {
                return Some(SubjectKind::Class);
            }
            self.function = self.function.take().or_else(|| function(tokens, keyword));
            self.keys = accessor_keys(name);
            self.choice = name.strip_prefix("include").map(Json::from);
            return Some(SubjectKind::Function);
        }
        let opener = tokens.opener(first)?;
        let owner = tokens.owner(opener)?;
        let is_member = tokens.text(opener) == "{" && tokens.declares_class(owner);
        if is_member && tokens.is(keyword, &["case"]) {
            let written = tokens.text(keyword + 3);
            let value =
                tokens.string(keyword + 3).map(Json::from).or_else(|| written.parse::<i64>().ok().map(Json::from));
            self.choice = if tokens.text(keyword + 2) == "=" { value } else { Some(tokens.text(keyword + 1).into()) };
            return Some(SubjectKind::EnumCase);
        }
        let is_parameter = tokens.text(opener) == "(" && tokens.is(owner, &["function"]);
        let variable = (keyword..=last).find(|index| tokens.has_kind(*index, TokenKind::Variable))?;
        (is_member || is_parameter).then_some(())?;
        self.keys = vec![plain(tokens.text(variable))];
        // An attribute may give it another name.
        let is_renaming = |at: &usize| {
            tokens.is(at.saturating_sub(2), &["property", "SerializedName", "MapName", "MapInputName", "MapOutputName"])
        };
        self.keys.extend((first..keyword).filter(is_renaming).filter_map(|at| tokens.string(at)).map(plain));
        let is_promoted = (first.saturating_sub(1)..keyword).any(|index| tokens.is_modifier(index));
        if is_member || is_promoted {
            self.function = None;
            return Some(SubjectKind::Property);
        }
        Some(SubjectKind::Parameter)
    }

    fn read_code(&mut self, tokens: &Tokens, first: usize, last: usize) -> SubjectKind {
        let is_listed = tokens.opener(first).is_some_and(|opener| tokens.text(opener) != "{");
        if let Some(text) = tokens.string(first).filter(|_| is_listed) {
            self.keys = text.rsplit('.').find(|segment| *segment != "*").map(plain).into_iter().collect();
            self.is_about_items = text.ends_with(".*");
            if tokens.text(first + 1) == "=>" {
                return SubjectKind::Key;
            }
            if first == last {
                self.choice = Some(text.into());
                return SubjectKind::Word;
            }
        }
        let mut outermost =
            std::iter::successors(Some(first), |it| Some(tokens.group_end(*it) + 1).filter(|it| *it <= last));
        let assignment =
            outermost.find(|it| tokens.is(*it, &["=", "??="])).filter(|_| tokens.has_kind(first, TokenKind::Variable));
        if let Some(key) = assignment.and_then(|sign| assigned_key(tokens, sign)) {
            self.keys = vec![plain(key)];
            return SubjectKind::Key;
        }
        let key_at = |index: usize| match tokens.text(index) {
            "=>" => tokens.string(index.checked_sub(1)?),
            "=" => assigned_key(tokens, index),
            _ => None,
        };
        self.keys = (first..=last).filter_map(key_at).map(plain).collect();
        self.keys.extend((assignment == Some(first + 1)).then(|| plain(tokens.text(first))));
        self.has_imports = (first..=last).any(|index| is_import(tokens, index));
        self.has_exit = !is_listed || (first..=last).any(|index| tokens.is(index, &["return", "throw"]));
        SubjectKind::Code
    }

    pub fn is_in_function_at(&self, place: Location) -> bool {
        self.function.as_ref().is_some_and(|function| function.lines.contains(&place.line))
    }

    pub fn has_key(&self, key: &str) -> bool {
        self.keys.iter().any(|own| own == key)
    }
}

/// A comment speaks of what follows it, or else of the code whose line it ends.
fn first_token(tokens: &Tokens, comment: Token, next: usize) -> Option<usize> {
    let previous = next.checked_sub(1).filter(|it| *tokens.lines(*it, *it).end() == comment.line);
    let ends_line = tokens.code.get(next).is_none_or(|token| token.line > tokens.line_at(comment.end - 1));
    let Some(previous) = previous.filter(|it| ends_line && !tokens.has_kind(*it, TokenKind::Html)) else {
        return (!tokens.is_closer(next)).then_some(next);
    };
    let keyword = tokens.keyword_from(next);
    let is_before_declaration = keyword > next || tokens.declared_name(keyword).is_some();
    if tokens.source[comment.start..].starts_with("/**") && (tokens.is_opener(previous) || is_before_declaration) {
        return (!tokens.is_closer(next)).then_some(next);
    }
    match tokens.text(previous) {
        "}" => None,
        "," | ";" => Some(tokens.element_start(previous.checked_sub(1)?)),
        _ => Some(tokens.element_start(previous)),
    }
}

fn class_name(tokens: &Tokens, keyword: usize) -> Option<Name> {
    let name = tokens.text(tokens.declared_name(keyword)?);
    let is_namespace = |index: &usize| tokens.is(*index, &["namespace"]) && tokens.opener(*index).is_none();
    let namespace = (0..keyword).rev().find(is_namespace).filter(|it| tokens.has_kind(it + 1, TokenKind::Word));
    Some(namespace.map_or_else(|| Name::from(name), |it| Name::from(&format!("{}\\{name}", tokens.text(it + 1)))))
}

fn function(tokens: &Tokens, keyword: usize) -> Option<Function> {
    let name = tokens.declared_name(keyword).filter(|_| tokens.is(keyword, &["function"]))?;
    Some(Function {
        name: Name::from(tokens.text(name)),
        lines: tokens.lines(name, tokens.element_end(keyword).max(name)),
    })
}

/// The field of `cost()`, `getCost()`, `getCostAttribute()`, `isCost()` or `includeCost()`.
fn accessor_keys(method: &str) -> Vec<String> {
    let bare = ["get", "is", "has", "set", "include"].iter().find_map(|prefix| {
        let rest = method.strip_prefix(prefix).filter(|rest| !rest.starts_with(char::is_lowercase))?;
        Some(rest.strip_suffix("Attribute").unwrap_or(rest))
    });
    std::iter::once(method).chain(bare).map(plain).collect()
}

fn member_keys(tokens: &Tokens, keyword: usize, last: usize) -> Vec<String> {
    let body = tokens.group_start(last);
    let members = (keyword + 2..last).filter(|index| tokens.opener(*index) == Some(body));
    let keys = |index: usize| match tokens.declared_name(index) {
        Some(name) => accessor_keys(tokens.text(name)),
        None => Vec::from_iter(tokens.has_kind(index, TokenKind::Variable).then(|| plain(tokens.text(index)))),
    };
    members.flat_map(keys).collect()
}

/// The `key` of `['key'] =`, `['key'][] =` or `->key =`.
fn assigned_key<'a>(tokens: &Tokens<'a>, sign: usize) -> Option<&'a str> {
    let mut last = sign.checked_sub(1)?;
    if tokens.text(last) == "]" && tokens.before(last) == "[" {
        last = last.checked_sub(2)?;
    }
    match (tokens.before(last), tokens.text(last)) {
        (_, "]") => tokens.string(last.checked_sub(1)?),
        ("->", name) if tokens.has_kind(last, TokenKind::Word) => Some(name),
        _ => None,
    }
}

/// Whether the token brings in routes from another file, or fields from a variable or a call.
fn is_import(tokens: &Tokens, index: usize) -> bool {
    const MERGES: [&str; 5] = ["array_merge", "array_merge_recursive", "array_replace", "merge", "mergeWhen"];
    let has_source = |operands: RangeInclusive<usize>, target: &str| {
        let level = tokens.opener(*operands.start());
        operands.filter(|at| tokens.opener(*at) == level).any(|at| {
            let is_call = tokens.has_kind(at, TokenKind::Word) && tokens.text(at + 1) == "(";
            let is_variable = tokens.has_kind(at, TokenKind::Variable) && tokens.text(at) != target;
            is_variable || (is_call && !tokens.is(at, &["fn", "function", "use", "array"]))
        })
    };
    match tokens.text(index) {
        "..." => {
            let is_in_array = tokens.opener(index).is_some_and(|opener| tokens.text(opener) == "[");
            is_in_array && has_source(index + 1..=tokens.element_end(index), "")
        }
        // Most sums are of numbers.
        "+=" => tokens.text(index + 4) == "(" && (tokens.text(index + 1) == "$this" || tokens.text(index + 2) == "::"),
        name if MERGES.contains(&name) && tokens.text(index + 1) == "(" => {
            // The condition of `mergeWhen()` brings no field.
            let first = if name == "mergeWhen" { tokens.element_end(index + 2) + 1 } else { index + 2 };
            let target = if tokens.before(index) == "=" { tokens.before(index - 1) } else { "" };
            has_source(first..=tokens.group_end(index + 1), target)
        }
        "require" | "require_once" | "include" | "include_once" => tokens.before(index) != "->",
        _ => tokens.string(index).is_some_and(|text| text.ends_with(".php")),
    }
}
