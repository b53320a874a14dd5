//! What the evaluator knows about a PHP value.

mod array;
mod compare;
mod convert;
mod display;
mod growth;
mod join;
mod key;

use std::sync::Arc;

pub(crate) use array::Cursor;
pub use array::{Array, Entry, Label, Presence, Rest};
pub use key::{Key, Keys};
use oa_php::ast::Function;
use oa_php::{Location, Name, Project};
use smallvec::SmallVec;

use crate::frame::Scope;
use crate::state::Local;

/// A union in the making.
pub(crate) type Members = SmallVec<[Value; 4]>;

/// A scalar holds `None` where only its type is known.
#[derive(Clone, Debug, Default)]
pub enum Value {
    /// No value: the code that would give it throws, or is never reached.
    #[default]
    Never,
    Unknown(Arc<Unknown>),
    Null,
    Bool(Option<bool>),
    Int(Option<i64>),
    Float(Option<f64>),
    Str(Text),
    Array(Arc<Array>),
    Object(ObjectRef),
    /// An enum, and which of its cases.
    Enum(Name, Option<Name>),
    Closure(Arc<Closure>),
    /// Two or more members, none of them a union. Made by [`Value::join`].
    Union(Arc<[Value]>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Text {
    Const(Name),
    /// Known but for the parts that are [`Text::HOLE`], as `"unique:users,email,$id"` is.
    Partial(Name),
    Any,
    /// Any string of a JSON Schema format, such as `date-time`.
    Format(Name),
    /// What `json_encode` made of this data.
    Json(Arc<Value>),
}

impl Text {
    pub const HOLE: char = '\u{fffc}';
    pub const HOLE_TEXT: &'static str = "\u{fffc}";
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ObjectRef {
    pub(crate) id: u32,
    pub class: Name,
}

#[derive(Clone, Debug)]
pub struct Unknown {
    /// A sentence in which `{}` stands for `subject`.
    pub reason: &'static str,
    pub subject: Name,
    pub origin: Option<Location>,
    pub probe: Option<Probe>,
}

/// Marks a value as coming from outside the program. What the code does with it is recorded.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Probe {
    /// Named by the stub that made it: `query`, `body`.
    pub source: Name,
    /// The keys read so far. `*` is any key.
    pub path: Vec<Name>,
}

#[derive(Debug)]
pub enum Closure {
    Code {
        function: Arc<Function>,
        scope: Scope,
        captured: Vec<Local>,
    },
    /// `strlen(...)` and the like: a string or array that names what to call.
    Named(Value),
}

/// Closures may hold one another to any depth.
impl Drop for Closure {
    fn drop(&mut self) {
        stacker::maybe_grow(64 << 10, 1 << 20, || match self {
            Closure::Code { captured, .. } => captured.clear(),
            Closure::Named(named) => *named = Value::Never,
        });
    }
}

/// What `gettype` tells apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Null,
    Bool,
    Int,
    Float,
    String,
    Array,
    Object,
}

impl Value {
    pub const BOOL: Value = Value::Bool(None);
    pub const INT: Value = Value::Int(None);
    pub const FLOAT: Value = Value::Float(None);
    pub const STRING: Value = Value::Str(Text::Any);

    /// With no place. [`Machine::unknown`](crate::Machine::unknown) gives one.
    pub fn unknown(reason: &'static str) -> Value {
        Value::Unknown(Arc::new(Unknown { reason, subject: Name::default(), origin: None, probe: None }))
    }

    pub fn formatted(format: &str) -> Value {
        Value::Str(Text::Format(Name::from(format)))
    }

    pub fn empty_array() -> Value {
        Array::default().into()
    }

    pub fn list(items: impl IntoIterator<Item = Value>) -> Value {
        let items = items.into_iter();
        let mut array = Array::with_capacity(items.size_hint().0);
        items.for_each(|item| array.push(item));
        array.into()
    }

    pub fn map<K: Into<Key>>(entries: impl IntoIterator<Item = (K, Value)>) -> Value {
        let mut array = Array::default();
        entries.into_iter().for_each(|(key, value)| array.set(key, value));
        array.into()
    }

    /// A list of any length.
    pub fn list_of(item: Value) -> Value {
        Array::of(Keys::List, item).into()
    }

    /// The alternatives that this value stands for: none, itself, or those of a union.
    pub fn members(&self) -> &[Value] {
        match self {
            Value::Never => &[],
            Value::Union(members) => members,
            single => std::slice::from_ref(single),
        }
    }

    /// The join of what each member becomes.
    pub fn map_members(&self, mut change: impl FnMut(&Value) -> Value) -> Value {
        match self.members() {
            [single] => change(single),
            members => Value::union(members.iter().map(change)),
        }
    }

    pub fn retain(&self, mut keeps: impl FnMut(&Value) -> bool) -> Value {
        let kept: Members = self.members().iter().filter(|member| keeps(member)).cloned().collect();
        if kept.len() == self.members().len() { self.clone() } else { Value::from_members(kept) }
    }

    pub fn without_null(&self) -> Value {
        if self.members().iter().any(Value::is_null) { self.retain(|member| !member.is_null()) } else { self.clone() }
    }

    pub fn or_null(self) -> Value {
        self.join(Value::Null)
    }

    pub(crate) fn from_members(mut members: Members) -> Value {
        match members.len() {
            0 | 1 => members.pop().unwrap_or_default(),
            _ => Value::Union(members.iter_mut().map(std::mem::take).collect()),
        }
    }

    /// `None` for a union, and where nothing is known.
    pub fn kind(&self) -> Option<Kind> {
        Some(match self {
            Value::Never | Value::Unknown(_) | Value::Union(_) => return None,
            Value::Null => Kind::Null,
            Value::Bool(_) => Kind::Bool,
            Value::Int(_) => Kind::Int,
            Value::Float(_) => Kind::Float,
            Value::Str(_) => Kind::String,
            Value::Array(_) => Kind::Array,
            Value::Object(_) | Value::Enum(..) | Value::Closure(_) => Kind::Object,
        })
    }

    /// The answer that all members give, if they agree.
    pub fn decide(&self, mut ask: impl FnMut(&Value) -> Option<bool>) -> Option<bool> {
        let mut answers = self.members().iter().map(&mut ask);
        let first = answers.next()??;
        answers.all(|answer| answer == Some(first)).then_some(first)
    }

    pub fn is_never(&self) -> bool {
        matches!(self, Value::Never)
    }

    pub fn is_null(&self) -> bool {
        matches!(self, Value::Null)
    }

    pub fn may_be_null(&self) -> bool {
        self.members().iter().any(|member| matches!(member, Value::Null | Value::Unknown(_)))
    }

    /// The member about which nothing is known.
    pub fn as_unknown(&self) -> Option<&Arc<Unknown>> {
        self.members().iter().find_map(|member| if let Value::Unknown(unknown) = member { Some(unknown) } else { None })
    }

    pub fn as_name(&self) -> Option<Name> {
        if let Value::Str(Text::Const(text)) = self { Some(*text) } else { None }
    }

    pub fn as_str(&self) -> Option<&'static str> {
        self.as_name().map(|name| name.as_str())
    }

    /// A constant string, or a partial one with its holes.
    pub fn as_partial(&self) -> Option<&'static str> {
        if let Value::Str(Text::Const(text) | Text::Partial(text)) = self { Some(text.as_str()) } else { None }
    }

    pub fn as_int(&self) -> Option<i64> {
        if let Value::Int(number) = self { *number } else { None }
    }

    pub fn as_array(&self) -> Option<&Array> {
        if let Value::Array(array) = self { Some(array) } else { None }
    }

    pub fn as_object(&self) -> Option<ObjectRef> {
        if let Value::Object(object) = self { Some(*object) } else { None }
    }

    /// The class of an object, enum or closure.
    pub fn class(&self) -> Option<Name> {
        match self {
            Value::Object(object) => Some(object.class),
            Value::Enum(class, _) => Some(*class),
            Value::Closure(_) => Some(crate::name!("Closure")),
            _ => None,
        }
    }

    /// All the arrays among the members, merged into one.
    pub fn merged_array(&self) -> Option<Arc<Array>> {
        let arrays = self.members().iter().filter_map(|member| match member {
            Value::Array(array) => Some(array.clone()),
            _ => None,
        });
        arrays.reduce(|left, right| Arc::new(left.merge(&right)))
    }

    /// The constant strings that this is, may be, or holds as an array's values.
    pub fn names(&self) -> Vec<Name> {
        let of_member = |member: &Value| match member {
            Value::Array(array) => array.values().flat_map(Value::names).collect(),
            other => Vec::from_iter(other.as_name()),
        };
        self.members().iter().flat_map(of_member).collect()
    }

    /// Whether it is outside input that is never missing.
    pub(crate) fn is_path_variable(&self) -> bool {
        self.as_unknown().and_then(|unknown| unknown.probe.as_ref()).is_some_and(|probe| probe.source == "matched")
    }

    /// Whether it is a whole source of outside input, such as the body.
    pub(crate) fn is_whole_input(&self) -> bool {
        let path_length = |value: &Value| Some(value.as_unknown()?.probe.as_ref()?.path.len());
        let rest = self.as_array().and_then(|array| array.rest());
        path_length(self) == Some(0) || rest.is_some_and(|rest| path_length(&rest.value) == Some(1))
    }

    /// Whether the source fixes it wholly. No object is constant; an enum's case is.
    pub fn is_constant(&self) -> bool {
        match self {
            Value::Null | Value::Bool(Some(_)) | Value::Int(Some(_)) | Value::Float(Some(_)) => true,
            Value::Str(Text::Const(_)) | Value::Enum(_, Some(_)) => true,
            Value::Array(array) => array.is_exact() && array.values().all(Value::is_constant),
            _ => false,
        }
    }

    /// Whether it means the same without the heap that it was made with.
    pub fn is_plain(&self) -> bool {
        self.members().iter().all(|member| match member {
            Value::Object(_) | Value::Closure(_) => false,
            Value::Array(array) => !array.may_hold_objects || array.values().all(Value::is_plain),
            _ => true,
        })
    }

    /// A quick test of equality that also covers comments and reasons. It misses copies.
    pub(crate) fn is_same_as(&self, other: &Value) -> bool {
        match (self, other) {
            (Value::Array(left), Value::Array(right)) => Arc::ptr_eq(left, right),
            (Value::Union(left), Value::Union(right)) => Arc::ptr_eq(left, right),
            (Value::Unknown(_) | Value::Str(Text::Json(_)), _) => false,
            _ => self == other,
        }
    }

    /// The type without the constants, at every depth. Keys stay.
    pub fn generalized(&self) -> Value {
        self.map_members(|member| match member {
            Value::Bool(_) => Value::BOOL,
            Value::Int(_) => Value::INT,
            Value::Float(_) => Value::FLOAT,
            Value::Str(Text::Const(_) | Text::Partial(_)) => Value::STRING,
            Value::Enum(class, _) => Value::Enum(*class, None),
            Value::Array(array) => array.map_values(Value::generalized).into(),
            other => other.clone(),
        })
    }

    pub fn of_kind(kind: Kind) -> Option<Value> {
        Some(match kind {
            Kind::Null => Value::Null,
            Kind::Bool => Value::BOOL,
            Kind::Int => Value::INT,
            Kind::Float => Value::FLOAT,
            Kind::String => Value::STRING,
            Kind::Array | Kind::Object => return None,
        })
    }
}

impl Unknown {
    pub(crate) const MISSING_CLASS: &'static str = "the class `{}` is not in the project, and no stub stands in for it";
    pub(crate) const MISSING_FUNCTION: &'static str =
        "the function `{}()` is not in the project, and no stub stands in for it";
    pub(crate) const MISSING_ANCESTOR: &'static str = "`{}()` comes from a class that is not in the project";

    /// Whether it comes of a class or function that is not found.
    pub fn is_of_missing_code(&self) -> bool {
        [Self::MISSING_CLASS, Self::MISSING_FUNCTION, Self::MISSING_ANCESTOR].contains(&self.reason)
    }

    /// Whether it comes of a class that `composer install` would bring. One without a namespace may be PHP's own.
    pub fn needs_package(&self, project: &Project) -> bool {
        let is_foreign = self.reason == Self::MISSING_CLASS
            && self.subject.contains('\\')
            && !project.owns_namespace_of(&self.subject);
        (is_foreign || self.reason == Self::MISSING_ANCESTOR) && !project.has_packages()
    }

    pub fn message(&self) -> String {
        self.reason.replace("{}", &self.subject)
    }

    /// What lies under a key. It is unknown for the same reason.
    pub fn child(self: &Arc<Self>, key: Name) -> Arc<Self> {
        match &self.probe {
            Some(probe) if probe.path.len() < crate::limits::VALUE_DEPTH.into() => {
                let path = probe.path.iter().copied().chain([key]).collect();
                Arc::new(Self { probe: Some(Probe { source: probe.source, path }), ..**self })
            }
            _ => self.derived(),
        }
    }

    /// Something computed from this value, which is no longer the input itself.
    pub fn derived(self: &Arc<Self>) -> Arc<Self> {
        if self.probe.is_some() { Arc::new(Self { probe: None, ..**self }) } else { self.clone() }
    }
}

/// Whether two values say the same, which is not whether PHP would find them equal.
impl PartialEq for Value {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Value::Never, Value::Never) | (Value::Null, Value::Null) => true,
            (Value::Unknown(left), Value::Unknown(right)) => left.probe == right.probe,
            (Value::Bool(left), Value::Bool(right)) => left == right,
            (Value::Int(left), Value::Int(right)) => left == right,
            (Value::Float(left), Value::Float(right)) => left.map(f64::to_bits) == right.map(f64::to_bits),
            (Value::Str(left), Value::Str(right)) => left == right,
            (Value::Array(left), Value::Array(right)) => Arc::ptr_eq(left, right) || left == right,
            (Value::Object(left), Value::Object(right)) => left.id == right.id,
            (Value::Enum(left, left_case), Value::Enum(right, right_case)) => left == right && left_case == right_case,
            (Value::Closure(left), Value::Closure(right)) => Arc::ptr_eq(left, right),
            (Value::Union(left), Value::Union(right)) => {
                Arc::ptr_eq(left, right) || (left.len() == right.len() && left.iter().all(|one| right.contains(one)))
            }
            _ => false,
        }
    }
}

impl From<bool> for Value {
    fn from(value: bool) -> Self {
        Value::Bool(Some(value))
    }
}

impl From<i64> for Value {
    fn from(value: i64) -> Self {
        Value::Int(Some(value))
    }
}

impl From<f64> for Value {
    fn from(value: f64) -> Self {
        Value::Float(Some(value).filter(|value| !value.is_nan()))
    }
}

impl From<Name> for Value {
    fn from(value: Name) -> Self {
        Value::Str(Text::Const(value))
    }
}

/// For text of a bounded size. [`Machine::string`](crate::Machine::string) is for what analysed code computes.
impl From<&str> for Value {
    fn from(value: &str) -> Self {
        Name::from(value).into()
    }
}

impl From<Array> for Value {
    fn from(value: Array) -> Self {
        Value::Array(Arc::new(value))
    }
}

impl From<ObjectRef> for Value {
    fn from(value: ObjectRef) -> Self {
        Value::Object(value)
    }
}
