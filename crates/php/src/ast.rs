//! The syntax tree. Names in it are already resolved against their file's namespace and imports.

pub mod walk;

use std::sync::Arc;

pub use crate::lower::Body;
use crate::{Doc, Location, Name, NameScope, Type};

#[derive(Debug)]
pub struct File {
    /// As in [`Location::file`].
    pub path: Name,
    /// Top-level code, with namespace blocks flattened and declarations left out.
    pub statements: Vec<Stmt>,
    /// Named classes, those inside a top-level `if` included.
    pub classes: Vec<Arc<Class>>,
    pub functions: Vec<Arc<Function>>,
    pub constants: Vec<Constant>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClassKind {
    Class,
    Interface,
    Trait,
    Enum,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Visibility {
    Public,
    Protected,
    Private,
}

#[derive(Debug)]
pub struct Class {
    /// An anonymous class is `class@anonymous:FILE:LINE:COLUMN`.
    pub name: Name,
    pub kind: ClassKind,
    pub is_abstract: bool,
    pub parent: Option<Name>,
    /// What a class implements or an interface extends.
    pub interfaces: Vec<Name>,
    pub traits: Vec<Name>,
    pub trait_rules: Vec<TraitRule>,
    /// An enum's backing type.
    pub backing: Option<Type>,
    pub cases: Vec<EnumCase>,
    pub constants: Vec<Constant>,
    /// Promoted constructor parameters are among them.
    pub properties: Vec<Arc<Property>>,
    pub methods: Vec<Arc<Function>>,
    pub attributes: Vec<Attribute>,
    pub doc: Option<Arc<Doc>>,
    pub scope: Arc<NameScope>,
    pub location: Location,
}

#[derive(Debug)]
pub enum TraitRule {
    Alias { source: Option<Name>, method: Name, alias: Option<Name>, visibility: Option<Visibility> },
    InsteadOf { source: Name, method: Name, excluded: Vec<Name> },
}

#[derive(Debug)]
pub struct EnumCase {
    pub name: Name,
    pub value: Option<Expr>,
    pub attributes: Vec<Attribute>,
    pub doc: Option<Arc<Doc>>,
    pub location: Location,
}

#[derive(Debug)]
pub struct Constant {
    pub name: Name,
    pub value: Expr,
    pub attributes: Vec<Attribute>,
    pub doc: Option<Arc<Doc>>,
    pub location: Location,
}

#[derive(Debug)]
pub struct Property {
    /// Without the `$`, like every variable name in the tree.
    pub name: Name,
    pub visibility: Visibility,
    pub is_static: bool,
    pub is_promoted: bool,
    pub native_type: Option<Type>,
    /// Always `None` for a promoted property: that default belongs to the parameter.
    pub default: Option<Expr>,
    /// A `get` hook.
    pub getter: Option<Arc<Function>>,
    pub attributes: Vec<Attribute>,
    pub doc: Option<Arc<Doc>>,
    pub location: Location,
}

/// A function, method, closure or arrow function.
#[derive(Debug)]
pub struct Function {
    /// Qualified for a function, bare for a method, `{closure}` for the rest.
    pub name: Name,
    pub params: Vec<Param>,
    pub return_type: Option<Type>,
    /// `None` for an abstract or interface method. An arrow function's is one `return`.
    pub body: Option<Body>,
    pub visibility: Visibility,
    pub is_static: bool,
    pub is_arrow: bool,
    /// A closure's `use` list. For an arrow function, each variable of its body that is not a parameter.
    pub captures: Vec<Capture>,
    pub attributes: Vec<Attribute>,
    /// A closure with none of its own has that of the statement that holds it.
    pub doc: Option<Arc<Doc>>,
    pub location: Location,
}

#[derive(Debug)]
pub struct Param {
    pub name: Name,
    pub native_type: Option<Type>,
    pub default: Option<Box<Expr>>,
    pub by_ref: bool,
    pub variadic: bool,
    pub is_promoted: bool,
    pub attributes: Vec<Attribute>,
    pub doc: Option<Arc<Doc>>,
    pub line: u32,
}

#[derive(Debug)]
pub struct Capture {
    pub name: Name,
    pub by_ref: bool,
}

#[derive(Debug)]
pub struct Attribute {
    pub name: Name,
    pub args: Vec<Arg>,
    pub location: Location,
}

#[derive(Debug)]
pub struct Stmt {
    pub kind: StmtKind,
    /// The comment directly above.
    pub doc: Option<Arc<Doc>>,
    pub line: u32,
}

#[derive(Debug)]
pub enum StmtKind {
    Expr(Expr),
    Echo(Vec<Expr>),
    Return(Option<Expr>),
    /// `if` and each `elseif`, then `else`.
    If {
        branches: Vec<(Expr, Vec<Stmt>)>,
        otherwise: Vec<Stmt>,
    },
    Foreach {
        subject: Box<Expr>,
        key: Option<Box<Expr>>,
        value: Box<Expr>,
        by_ref: bool,
        body: Vec<Stmt>,
    },
    /// `for`, `while` and, with `body_first`, `do … while`.
    Loop {
        init: Vec<Expr>,
        condition: Option<Box<Expr>>,
        step: Vec<Expr>,
        body: Vec<Stmt>,
        body_first: bool,
    },
    /// `default` is the case with no test.
    Switch {
        subject: Box<Expr>,
        cases: Vec<(Option<Expr>, Vec<Stmt>)>,
    },
    Break(u32),
    Continue(u32),
    Try {
        body: Vec<Stmt>,
        catches: Vec<Catch>,
        finally: Vec<Stmt>,
    },
    Block(Vec<Stmt>),
    Unset(Vec<Expr>),
    Global(Vec<Name>),
    Static(Vec<(Name, Option<Expr>)>),
}

#[derive(Debug)]
pub struct Catch {
    pub classes: Vec<Name>,
    pub variable: Option<Name>,
    pub body: Vec<Stmt>,
}

#[derive(Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub line: u32,
}

#[derive(Debug)]
pub enum ExprKind {
    Null,
    Bool(bool),
    Int(i64),
    Float(f64),
    /// With escapes decoded. `__NAMESPACE__`, `__FUNCTION__`, `__METHOD__` and `__TRAIT__` become strings too.
    String(Name),
    /// A double-quoted string or heredoc that holds variables.
    Interpolated(Vec<Expr>),
    /// Also `list(...)`, and `[...]` as the target of an assignment.
    Array(Vec<ArrayItem>),
    This,
    Variable(Name),
    /// `$$name`
    DynamicVariable(Box<Expr>),
    Constant(GlobalName),
    /// `__FILE__`
    CurrentFile,
    /// `__DIR__`
    CurrentDir,
    /// `A::class`, `$a::class`, and `__CLASS__` as `self::class`.
    ClassName(ClassRef),
    ClassConstant {
        class: ClassRef,
        name: Member,
    },
    StaticProperty {
        class: ClassRef,
        name: Member,
    },
    Property {
        object: Box<Expr>,
        name: Member,
        nullsafe: bool,
    },
    /// `$a[$i]`, or with no index, `$a[]`.
    Index {
        base: Box<Expr>,
        index: Option<Box<Expr>>,
    },
    /// `a |> f` is a call too.
    Call {
        callee: Callee,
        args: Vec<Arg>,
    },
    /// `strlen(...)`, `$a->b(...)`, `A::b(...)`
    CallableRef(Callee),
    New {
        class: ClassRef,
        args: Vec<Arg>,
    },
    Closure(Arc<Function>),
    Assign {
        target: Box<Expr>,
        value: Box<Expr>,
        by_ref: bool,
    },
    /// `+=`, `.=`, `??=` and the like.
    CompoundAssign {
        op: BinaryOp,
        target: Box<Expr>,
        value: Box<Expr>,
    },
    /// `++` (`by` is 1) and `--` (-1).
    Increment {
        target: Box<Expr>,
        by: i64,
        prefix: bool,
    },
    Binary {
        op: BinaryOp,
        left: Box<Expr>,
        right: Box<Expr>,
    },
    /// `@expr` and parentheses leave no trace.
    Unary {
        op: UnaryOp,
        operand: Box<Expr>,
    },
    Cast {
        to: Cast,
        operand: Box<Expr>,
    },
    /// `a ?: c` has no `then`.
    Ternary {
        condition: Box<Expr>,
        then: Option<Box<Expr>>,
        otherwise: Box<Expr>,
    },
    /// `default` is the arm with no conditions.
    Match {
        subject: Box<Expr>,
        arms: Vec<(Vec<Expr>, Expr)>,
    },
    InstanceOf {
        value: Box<Expr>,
        class: ClassRef,
    },
    Isset(Vec<Expr>),
    Empty(Box<Expr>),
    Clone(Box<Expr>),
    Throw(Box<Expr>),
    Include {
        path: Box<Expr>,
        once: bool,
    },
    Exit(Option<Box<Expr>>),
    Print(Box<Expr>),
    Yield {
        key: Option<Box<Expr>>,
        value: Option<Box<Expr>>,
    },
    YieldFrom(Box<Expr>),
    /// A syntax error, a shell command, a skipped slot of `list(, $b)`, or nesting past the limit.
    Opaque,
}

#[derive(Debug)]
pub struct ArrayItem {
    pub key: Option<Expr>,
    pub value: Expr,
    pub spread: bool,
    /// The comment above the item, or else the one after it on the same line.
    pub doc: Option<Arc<Doc>>,
}

#[derive(Debug)]
pub struct Arg {
    pub name: Option<Name>,
    pub value: Expr,
    pub spread: bool,
}

/// A function's or constant's name. PHP looks for an unqualified one in the namespace, then globally.
#[derive(Clone, Copy, Debug)]
pub struct GlobalName {
    pub name: Name,
    pub fallback: Option<Name>,
}

#[derive(Debug)]
pub enum ClassRef {
    Named(Name),
    SelfClass,
    Static,
    Parent,
    Dynamic(Box<Expr>),
    Anonymous(Arc<Class>),
}

#[derive(Debug)]
pub enum Member {
    Named(Name),
    Dynamic(Box<Expr>),
}

#[derive(Debug)]
pub enum Callee {
    Function(GlobalName),
    Method { object: Box<Expr>, name: Member, nullsafe: bool },
    Static { class: ClassRef, name: Member },
    Value(Box<Expr>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOp {
    Add,
    Subtract,
    Multiply,
    Divide,
    Modulo,
    Power,
    Concat,
    BitAnd,
    BitOr,
    BitXor,
    ShiftLeft,
    ShiftRight,
    And,
    Or,
    Xor,
    Coalesce,
    Equal,
    NotEqual,
    Identical,
    NotIdentical,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Spaceship,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOp {
    Not,
    Negate,
    Plus,
    BitNot,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cast {
    Int,
    Float,
    String,
    Bool,
    Array,
    Object,
    /// `(unset)` and `(void)`
    Null,
}
