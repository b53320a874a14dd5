//! What the source fixes about an expression's value, and whether a type admits that.

use std::fmt;

use oa_php::ast::{ArrayItem, ClassRef, Expr, ExprKind, Member, UnaryOp};
use oa_php::{Name, Project, Type};

use super::types::{self, Kinds, Types};

/// How many arrays and named constants one value may lead through.
const MAX_DEPTH: usize = 4;
const MAX_SHOWN: usize = 40;

pub(super) enum Constant {
    Null,
    Bool(bool),
    Int(i64),
    Float(f64),
    Text(String),
    /// With its keys as PHP spells them. A value that is not constant is `None`.
    Array(Vec<(String, Option<Constant>)>),
}

impl Constant {
    pub fn of(expression: &Expr, class: Option<Name>, project: &Project) -> Option<Self> {
        Self::within(expression, class, project, 0)
    }

    fn within(expression: &Expr, class: Option<Name>, project: &Project, depth: usize) -> Option<Self> {
        Some(match &expression.kind {
            ExprKind::Null => Self::Null,
            ExprKind::Bool(value) => Self::Bool(*value),
            ExprKind::Int(value) => Self::Int(*value),
            ExprKind::Float(value) => Self::Float(*value),
            ExprKind::String(value) => Self::Text(value.to_string()),
            _ if depth >= MAX_DEPTH => return None,
            ExprKind::Unary { op: UnaryOp::Negate, operand } => match Self::within(operand, class, project, depth + 1)?
            {
                Self::Int(value) => Self::Int(value.checked_neg()?),
                Self::Float(value) => Self::Float(-value),
                _ => return None,
            },
            ExprKind::Array(items) => Self::array(items, &|value| Self::within(value, class, project, depth + 1))?,
            ExprKind::ClassConstant { class: owner, name: Member::Named(name) } => {
                let owner = match owner {
                    ClassRef::Named(owner) => project.class(*owner)?,
                    ClassRef::SelfClass => project.class(class?)?,
                    _ => return None,
                };
                let (constant, owner) = owner.constant(*name)?;
                Self::within(&constant.value, Some(owner), project, depth + 1)?
            }
            _ => return None,
        })
    }

    fn array(items: &[ArrayItem], constant: &dyn Fn(&Expr) -> Option<Self>) -> Option<Self> {
        let mut entries: Vec<(String, Option<Self>)> = Vec::new();
        let mut next_index = 0;
        for item in items {
            let key = match item.key.as_ref().map(constant) {
                _ if item.spread => return None,
                None => next_index.to_string(),
                Some(Some(Self::Int(index))) => index.to_string(),
                Some(Some(Self::Text(key))) => key,
                Some(_) => return None,
            };
            next_index = key.parse::<i64>().map_or(next_index, |index| next_index.max(index.saturating_add(1)));
            entries.push((key, constant(&item.value)));
        }
        Some(Self::Array(entries))
    }

    fn kind(&self) -> Kinds {
        match self {
            Self::Null => types::NULL,
            Self::Bool(true) => types::TRUE,
            Self::Bool(false) => types::FALSE,
            Self::Int(_) => types::INT | types::FLOAT,
            Self::Float(_) => types::FLOAT,
            Self::Text(_) => types::STRING,
            Self::Array(_) => types::ARRAY,
        }
    }

    /// The part of the value that the type rules out, in words.
    pub fn fault(&self, ty: &Type, types: &Types) -> Option<String> {
        let whole = || Some(self.to_string());
        if types.kinds(ty) & self.kind() == 0 {
            return whole();
        }
        match (self, ty) {
            (_, Type::Union(members)) => {
                let alike = members.iter().filter(|member| types.kinds(member) & self.kind() != 0);
                alike.map(|member| self.fault(member, types)).collect::<Option<Vec<_>>>()?.into_iter().next()
            }
            (Self::Int(value), Type::Int { min, max })
                if min.is_some_and(|min| *value < min) || max.is_some_and(|max| *value > max) =>
            {
                whole()
            }
            (Self::Int(value), Type::IntLiteral(only)) if value != only => whole(),
            (Self::Text(value), Type::StringLiteral(only)) if value != only => whole(),
            (Self::Array(entries), Type::List(item) | Type::Array { value: item, .. }) => {
                entries.iter().find_map(|(key, value)| Self::fault_at(key, value.as_ref()?, item, types))
            }
            (Self::Array(entries), Type::Shape { fields, .. }) => {
                fields.iter().find_map(|field| match entries.iter().rfind(|(key, _)| *key == field.key) {
                    Some((key, value)) => Self::fault_at(key, value.as_ref()?, &field.value, types),
                    None => (!field.optional).then(|| format!("an array without `{}`", field.key)),
                })
            }
            _ => None,
        }
    }

    fn fault_at(key: &str, value: &Self, ty: &Type, types: &Types) -> Option<String> {
        Some(format!("an array whose `{key}` is {}", value.fault(ty, types)?))
    }
}

impl fmt::Display for Constant {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Null => write!(formatter, "`null`"),
            Self::Bool(value) => write!(formatter, "`{value}`"),
            Self::Int(value) => write!(formatter, "`{value}`"),
            Self::Float(value) => write!(formatter, "`{value:?}`"),
            Self::Text(text) if text.len() <= MAX_SHOWN && !text.contains('\n') => write!(formatter, "`'{text}'`"),
            Self::Text(_) => write!(formatter, "a string"),
            Self::Array(_) => write!(formatter, "an array"),
        }
    }
}
