//! Declared types: native ones and those of docblocks, in the PHPStan grammar.

mod display;
mod keyword;
mod parser;

pub(crate) use keyword::native_type;
pub use parser::parse_type;

use crate::Name;

/// A repeat of a later member stays in a union, which keeps the work linear.
const COMPARED_MEMBERS: usize = 64;

#[derive(Clone, Debug, PartialEq)]
pub enum Type {
    Mixed,
    Void,
    Never,
    Null,
    /// `bool`, or with a value, `true` or `false`.
    Bool(Option<bool>),
    /// `int`, `int<0, 5>`, `positive-int` and the like. Bounds are inclusive.
    Int {
        min: Option<i64>,
        max: Option<i64>,
    },
    IntLiteral(i64),
    Float,
    FloatLiteral(f64),
    /// `string` and its refinements, such as `non-empty-string`.
    String,
    StringLiteral(String),
    /// `class-string`, or `class-string<T>`.
    ClassString(Option<Box<Type>>),
    /// `array` and `iterable` (no key, `Mixed` value), `T[]` and `array<T>` (no key), `array<K, V>`.
    Array {
        key: Option<Box<Type>>,
        value: Box<Type>,
        iterable: bool,
    },
    List(Box<Type>),
    /// `array{a: int, b?: string, ...}`, `list{int, string}` or `object{a: int}`.
    Shape {
        fields: Vec<ShapeField>,
        open: bool,
        object: bool,
    },
    Object,
    /// `callable` or `Closure(int): T`, with its return type if one is written.
    Callable(Option<Box<Type>>),
    Resource,
    /// A class, or a `@template` parameter or type alias: only the reader's context can tell.
    /// `written` is the spelling in the source, `resolved` the class that it would name.
    Named {
        written: Name,
        resolved: Name,
        arguments: Vec<Type>,
    },
    SelfType,
    /// `static` or `$this`.
    Static,
    Parent,
    /// `Status::OPEN` or `self::KIND_*`.
    ClassConstant {
        class: Box<Type>,
        pattern: String,
    },
    KeyOf(Box<Type>),
    ValueOf(Box<Type>),
    /// Also `?T`, `scalar`, `numeric`, `array-key` and both arms of a conditional type.
    Union(Vec<Type>),
    Intersection(Vec<Type>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct ShapeField {
    /// Positional fields are numbered from 0.
    pub key: String,
    pub optional: bool,
    pub value: Type,
}

impl Type {
    /// Those of a union, or else itself.
    pub fn members(&self) -> &[Type] {
        if let Type::Union(members) = self { members } else { std::slice::from_ref(self) }
    }

    pub fn allows_null(&self) -> bool {
        self.members().contains(&Type::Null)
    }

    /// Flattens nested unions and drops repeats.
    pub(crate) fn union(members: impl IntoIterator<Item = Type>) -> Type {
        let mut flat = Vec::with_capacity(2);
        for member in members {
            let parts = if let Type::Union(parts) = member { parts } else { vec![member] };
            for part in parts {
                if !flat.iter().take(COMPARED_MEMBERS).any(|known| *known == part) {
                    flat.push(part);
                }
            }
        }
        if flat.len() == 1 { flat.remove(0) } else { Type::Union(flat) }
    }

    fn array_of(value: Type) -> Type {
        Type::Array { key: None, value: Box::new(value), iterable: false }
    }
}
