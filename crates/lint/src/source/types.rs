//! What values a type allows. Whatever is not known allows everything, so that no finding rests on a guess.

use oa_php::ast::{self, ClassKind};
use oa_php::{ClassInfo, Doc, Name, Project, Type};

/// A set of PHP's kinds of value.
pub(super) type Kinds = u8;

pub(super) const NULL: Kinds = 1;
pub(super) const TRUE: Kinds = 1 << 1;
pub(super) const FALSE: Kinds = 1 << 2;
pub(super) const INT: Kinds = 1 << 3;
pub(super) const FLOAT: Kinds = 1 << 4;
pub(super) const STRING: Kinds = 1 << 5;
pub(super) const ARRAY: Kinds = 1 << 6;
const OBJECT: Kinds = 1 << 7;
const ANY: Kinds = Kinds::MAX;

pub(super) struct Types<'a> {
    project: &'a Project,
    class: Option<Name>,
    /// Templates and type aliases, which look like classes.
    local_names: Vec<Name>,
}

pub(super) fn members(ty: &Type) -> Vec<&Type> {
    match ty {
        Type::Union(parts) => parts.iter().flat_map(members).collect(),
        other => vec![other],
    }
}

impl<'a> Types<'a> {
    pub fn new(project: &'a Project, class: Option<&ast::Class>, doc: Option<&Doc>) -> Self {
        let docs = class.and_then(|class| class.doc.as_deref()).into_iter().chain(doc);
        let names = |doc: &'_ Doc| -> Vec<Name> {
            doc.templates()
                .iter()
                .map(|template| template.name)
                .chain(doc.aliases().iter().map(|alias| alias.0))
                .collect()
        };
        Self { project, class: class.map(|class| class.name), local_names: docs.flat_map(names).collect() }
    }

    pub fn is_local(&self, written: Name) -> bool {
        self.local_names.contains(&written)
    }

    pub fn kinds(&self, ty: &Type) -> Kinds {
        match ty {
            Type::Void | Type::Null => NULL,
            Type::Bool(None) => TRUE | FALSE,
            Type::Bool(Some(true)) => TRUE,
            Type::Bool(Some(false)) => FALSE,
            Type::Int { .. } | Type::IntLiteral(_) => INT,
            Type::Float | Type::FloatLiteral(_) => FLOAT,
            Type::String | Type::StringLiteral(_) | Type::ClassString(_) => STRING,
            Type::Array { iterable: true, .. } => ARRAY | OBJECT,
            Type::Array { .. } | Type::List(_) | Type::Shape { object: false, .. } => ARRAY,
            Type::Shape { .. } | Type::Object | Type::SelfType | Type::Static | Type::Parent => OBJECT,
            Type::Callable(_) => STRING | ARRAY | OBJECT,
            Type::Named { written, resolved, .. } if !self.is_local(*written) => {
                // A name that is imported or qualified is a class, even one that is not installed.
                let is_class = written.contains('\\') || !self.is_in_own_namespace(*written, *resolved);
                if is_class || self.project.class(*resolved).is_some() { OBJECT } else { ANY }
            }
            Type::Union(parts) => parts.iter().fold(0, |kinds, part| kinds | self.kinds(part)),
            _ => ANY,
        }
    }

    fn is_in_own_namespace(&self, written: Name, resolved: Name) -> bool {
        let namespace = |name: Name| name.as_str().rsplit_once('\\').map_or("", |(namespace, _)| namespace);
        resolved.ends_with(&*written) && self.class.is_none_or(|class| namespace(class) == namespace(resolved))
    }

    /// The documented type, or a member of it, of which the native type allows no value.
    pub fn ruled_out<'t>(&self, documented: &'t Type, native: &Type) -> Option<&'t Type> {
        let natives = members(native);
        let is_possible = |member: &Type| natives.iter().any(|native| self.may_overlap(member, native));
        let all = members(documented);
        let mut impossible: Vec<&Type> = all.iter().copied().filter(|member| !is_possible(member)).collect();
        if impossible.len() == all.len() {
            return Some(documented);
        }
        // In `Collection|Book[]` the second part only says what the collection holds.
        impossible.retain(|member| !matches!(member, Type::Array { .. }) || self.kinds(native) & OBJECT == 0);
        impossible.first().copied()
    }

    fn may_overlap(&self, documented: &Type, native: &Type) -> bool {
        let allowed = match native {
            Type::Float => FLOAT | INT,
            Type::Named { .. } => OBJECT,
            _ => self.kinds(native),
        };
        if let (Type::Array { .. }, Type::Named { resolved, .. }) = (documented, native) {
            return self
                .project
                .class(*resolved)
                .is_none_or(|class| !self.is_own_throughout(&class) || may_iterate(&class));
        }
        self.kinds(documented) & allowed != 0 && !self.are_unrelated_classes(documented, native)
    }

    fn class_of(&self, ty: &Type) -> Option<std::sync::Arc<ClassInfo>> {
        let name = match ty {
            Type::Named { written, resolved, .. } if !self.is_local(*written) => *resolved,
            Type::SelfType | Type::Static => self.class?,
            _ => return None,
        };
        // Any class may have a subclass that implements an interface or uses a trait.
        self.project.class(name).filter(|class| matches!(class.decl.kind, ClassKind::Class | ClassKind::Enum))
    }

    fn are_unrelated_classes(&self, one: &Type, other: &Type) -> bool {
        let (Some(one), Some(other)) = (self.class_of(one), self.class_of(other)) else { return false };
        // A package's class cannot extend the project's, but its ancestors among packages may be missing.
        let is_apart = |class: &ClassInfo, base: &ClassInfo| {
            !class.is_a(base.name) && (is_own(base) || self.is_own_throughout(class))
        };
        is_apart(&one, &other) && is_apart(&other, &one)
    }

    fn is_own_throughout(&self, class: &ClassInfo) -> bool {
        class.is_complete() && std::iter::successors(Some(class), |class| class.parent.as_deref()).all(is_own)
    }
}

/// A stub need not tell the whole truth about its class.
pub(super) fn is_own(class: &ClassInfo) -> bool {
    !class.decl.location.is_stub() && !class.decl.location.file.starts_with("vendor/")
}

fn may_iterate(class: &ClassInfo) -> bool {
    class.decl.kind == ClassKind::Interface
        || class
            .ancestors()
            .iter()
            .any(|name| name.contains("Iterator") || name.contains("Traversable") || name.contains("ArrayAccess"))
}
