//! The tags that hold types.

use super::Tag;
use crate::syntax::{is_name_start, name_end};
use crate::{Name, NameScope, Type, parse_type};

#[derive(Clone, Debug, PartialEq)]
pub struct TypedTag {
    /// The tag's name, as written.
    pub tag: String,
    pub ty: Option<Type>,
    pub variable: Option<Name>,
    pub text: String,
    pub line: u32,
}

#[derive(Clone, Debug, PartialEq)]
pub struct MethodTag {
    pub name: Name,
    pub is_static: bool,
    pub returns: Option<Type>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Template {
    pub name: Name,
    pub bound: Option<Type>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Alias {
    Local(Type),
    Imported { class: Name, name: Name },
}

#[derive(Default)]
pub(super) struct Types {
    pub params: Vec<TypedTag>,
    /// At most one.
    pub returns: Vec<TypedTag>,
    pub vars: Vec<TypedTag>,
    pub throws: Vec<TypedTag>,
    pub properties: Vec<TypedTag>,
    pub methods: Vec<MethodTag>,
    pub mixins: Vec<Type>,
    pub templates: Vec<Template>,
    pub inherits: Vec<Type>,
    pub aliases: Vec<(Name, Alias)>,
}

/// Prefixes of tag names. A later one wins over an earlier one, and all win over the bare name.
const VARIANTS: [&str; 3] = ["psalm-", "phpstan-", "scramble-"];

/// The rank of a tag's variant, and its name in lower case without the prefix.
fn split_variant(name: &str) -> (usize, String) {
    let lower = name.to_ascii_lowercase();
    let variant = (1..).zip(VARIANTS).find_map(|(rank, prefix)| Some((rank, lower.strip_prefix(prefix)?.to_owned())));
    variant.unwrap_or((0, lower))
}

impl Types {
    pub fn of(tags: &[Tag], scope: &NameScope) -> Self {
        let mut types = Self::default();
        let mut tags: Vec<_> = tags.iter().map(|tag| (split_variant(&tag.name), tag)).collect();
        tags.sort_by_key(|((rank, _), _)| *rank);
        for ((rank, name), tag) in tags {
            let body = tag.body.trim_start();
            let only_type = || parse_type(body, scope).map(|(parsed, _)| parsed);
            match name.as_str() {
                "param" => add_typed(&mut types.params, TypedTag::read(tag, scope), rank),
                "var" => add_typed(&mut types.vars, TypedTag::read(tag, scope), rank),
                "property" | "property-read" => add_typed(&mut types.properties, TypedTag::read(tag, scope), rank),
                "return" | "returns" if rank > 0 || types.returns.is_empty() => {
                    add_typed(&mut types.returns, TypedTag::without_variable(tag, scope), rank);
                }
                "throws" | "throw" => types.throws.push(TypedTag::without_variable(tag, scope)),
                "method" => replace_or_add(&mut types.methods, method(body, scope), |method| method.name),
                "mixin" => types.mixins.extend(only_type()),
                "template" | "template-covariant" | "template-contravariant" => {
                    replace_or_add(&mut types.templates, template(body, scope), |template| template.name);
                }
                "extends" | "implements" | "use" | "template-extends" | "template-implements" | "template-use" => {
                    let class = |ty: &Type| if let Type::Named { resolved, .. } = ty { Some(*resolved) } else { None };
                    replace_or_add(&mut types.inherits, only_type(), class);
                }
                "type" if rank > 0 => replace_or_add(&mut types.aliases, local_alias(body, scope), |alias| alias.0),
                "import-type" => replace_or_add(&mut types.aliases, imported_alias(body, scope), |alias| alias.0),
                _ => {}
            }
        }
        types
    }
}

/// A variant replaces the type of the plain tag for the same variable, and keeps its text if it has none.
fn add_typed(list: &mut Vec<TypedTag>, mut tag: TypedTag, rank: usize) {
    match list.iter_mut().find(|known| rank > 0 && known.variable == tag.variable) {
        Some(_) if tag.ty.is_none() => {}
        Some(known) => {
            if tag.text.is_empty() {
                tag.text = std::mem::take(&mut known.text);
            }
            *known = tag;
        }
        None => {
            // Most lists hold one tag.
            list.reserve_exact(usize::from(list.is_empty()));
            list.push(tag);
        }
    }
}

fn replace_or_add<T, K: PartialEq>(list: &mut Vec<T>, item: Option<T>, key: impl Fn(&T) -> K) {
    let Some(item) = item else { return };
    match list.iter_mut().find(|known| key(known) == key(&item)) {
        Some(known) => *known = item,
        None => list.push(item),
    }
}

impl TypedTag {
    pub(super) fn read(tag: &Tag, scope: &NameScope) -> Self {
        let body = tag.body.trim_start();
        if let Some((variable, rest)) = split_variable(body) {
            // What follows the variable is a type in old docblocks, and prose in others.
            let typed = parse_type(rest, scope).filter(|(ty, after)| is_surely_a_type(ty, rest, after, scope));
            if variable != "this" || typed.is_some() {
                let (ty, text) = typed.map_or((None, rest), |(ty, text)| (Some(ty), text));
                return Self::new(tag, ty, Some(variable), text);
            }
        }
        match parse_type(body, scope) {
            Some((ty, rest)) => match split_variable(rest) {
                Some((variable, text)) => Self::new(tag, Some(ty), Some(variable), text),
                None => Self::new(tag, Some(ty), None, rest),
            },
            None => match body.find('$').and_then(|at| split_variable(&body[at..])) {
                Some((variable, text)) => Self::new(tag, None, Some(variable), text),
                None => Self::new(tag, None, None, body),
            },
        }
    }

    fn without_variable(tag: &Tag, scope: &NameScope) -> Self {
        match parse_type(&tag.body, scope) {
            Some((ty, text)) => Self::new(tag, Some(ty), None, text),
            None => Self::new(tag, None, None, &tag.body),
        }
    }

    fn new(tag: &Tag, ty: Option<Type>, variable: Option<Name>, text: &str) -> Self {
        let text = text.trim().lines().map(str::trim).collect::<Vec<_>>().join("\n");
        Self { tag: tag.name.clone(), ty, variable, text, line: tag.line }
    }
}

/// Tells `$id int` and `$user User` from `$id The key` and `$tags list of tags`.
fn is_surely_a_type(ty: &Type, text: &str, after: &str, scope: &NameScope) -> bool {
    let written = text[..text.len() - after.len()].trim();
    let stands_alone = after.is_empty();
    match ty {
        Type::IntLiteral(_) | Type::FloatLiteral(_) | Type::StringLiteral(_) => false,
        _ if written.starts_with('(') => false,
        _ if written.contains(['\\', '|', '<', '[', '{', '?']) => true,
        Type::Named { .. } => {
            written.starts_with(char::is_uppercase) && (stands_alone || scope.imported_class(written).is_some())
        }
        Type::Int { .. } | Type::Float | Type::String | Type::Bool(None) | Type::Array { .. } | Type::Mixed => true,
        _ => stands_alone,
    }
}

fn split_variable(text: &str) -> Option<(Name, &str)> {
    let (name, rest) = split_name(text.trim_start_matches(['&', '.', ' ']).strip_prefix('$')?)?;
    Some((name, rest.trim_start_matches(",...").trim_start_matches(',').trim_start()))
}

fn split_name(text: &str) -> Option<(Name, &str)> {
    // To PHP a no-break space is a letter, but not to whoever pasted it.
    let end = name_end(text.as_bytes(), 0);
    let (name, rest) = text.split_at(text[..end].find(char::is_whitespace).unwrap_or(end));
    name.bytes().next().is_some_and(is_name_start).then(|| (Name::from(name), rest))
}

/// `[static] [Type] name(...)[: Type]`. In `static name()`, `static` is what the method returns.
fn method(body: &str, scope: &NameScope) -> Option<MethodTag> {
    let after_static =
        body.strip_prefix("static").filter(|rest| rest.starts_with(char::is_whitespace)).map(str::trim_start);
    let signature = after_static.unwrap_or(body);
    fn called(text: &str) -> Option<(Name, &str)> {
        split_name(text).filter(|(_, rest)| rest.is_empty() || rest.trim_start().starts_with(['(', '<']))
    }
    if let Some((returns, (name, _))) = parse_type(signature, scope).and_then(|(ty, rest)| Some((ty, called(rest)?))) {
        return Some(MethodTag { name, is_static: after_static.is_some(), returns: Some(returns) });
    }
    let (name, rest) = called(signature)?;
    let trailing = rest.rsplit_once("):").and_then(|(_, returns)| parse_type(returns, scope)).map(|(ty, _)| ty);
    let is_static = after_static.is_some() && trailing.is_some();
    Some(MethodTag { name, is_static, returns: trailing.or(after_static.map(|_| Type::Static)) })
}

fn template(body: &str, scope: &NameScope) -> Option<Template> {
    let (name, rest) = split_name(body)?;
    let bound = ["of ", "as "].iter().find_map(|keyword| rest.trim_start().strip_prefix(keyword));
    Some(Template { name, bound: bound.and_then(|bound| parse_type(bound, scope)).map(|(ty, _)| ty) })
}

fn local_alias(body: &str, scope: &NameScope) -> Option<(Name, Alias)> {
    let (name, rest) = split_name(body)?;
    Some((name, Alias::Local(parse_type(rest.trim_start().trim_start_matches('='), scope)?.0)))
}

/// `Name from Class [as Alias]`
fn imported_alias(body: &str, scope: &NameScope) -> Option<(Name, Alias)> {
    let (name, class, alias) = match body.split_whitespace().collect::<Vec<_>>()[..] {
        [name, "from", class, "as", alias, ..] => (name, class, alias),
        [name, "from", class, ..] => (name, class, name),
        _ => return None,
    };
    Some((Name::from(alias), Alias::Imported { class: scope.resolve_class(class), name: Name::from(name) }))
}
