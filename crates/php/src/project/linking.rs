//! Joining a class with its parents, interfaces and traits.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::Project;
use super::lookup::class_in;
use crate::ast::Class;
use crate::class_info::base_names;
use crate::name::ANONYMOUS_PREFIX;
use crate::{ClassInfo, Name, ProblemKind, limits};

impl Project {
    /// In any letter case. An anonymous class is found once it has been linked.
    pub fn class(&self, name: Name) -> Option<Arc<ClassInfo>> {
        let class = match name.starts_with(ANONYMOUS_PREFIX) {
            true => self.classes.get(&name).flatten(),
            false => self.classes.get_or_insert_with(name, || Some(self.link(&self.declaration(name)?))),
        };
        class.inspect(|class| self.note(class.decl.location.file))
    }

    /// For a class that no name leads to: an anonymous one, or one of an included file.
    pub fn link(&self, class: &Arc<Class>) -> Arc<ClassInfo> {
        let linked = self.linked.get_or_insert_with(Arc::as_ptr(class).addr(), || {
            let find =
                |name| self.base(class, name).filter(|base| self.may_inherit(class, base)).map(|base| self.link(&base));
            Arc::new(limits::with_stack(|| ClassInfo::link(class, find)))
        });
        if class.name.starts_with(ANONYMOUS_PREFIX) {
            self.classes.get_or_insert_with(class.name, || Some(linked.clone()));
        }
        linked
    }

    fn base(&self, class: &Class, name: Name) -> Option<Arc<Class>> {
        self.declaration(name).or_else(|| class_in(&*self.file(&class.location.file)?, name))
    }

    /// Every link of a cycle is refused, so the result is the same whichever class is asked for first.
    fn may_inherit(&self, class: &Arc<Class>, base: &Arc<Class>) -> bool {
        let mut seen = FxHashSet::default();
        let mut pending = vec![base.clone()];
        while let Some(ancestor) = pending.pop() {
            let (kind, message) = if Arc::ptr_eq(&ancestor, class) {
                (ProblemKind::Syntax, format!("`{}` inherits from itself through `{}`", class.name, base.name))
            } else if seen.len() > limits::ANCESTORS {
                (ProblemKind::Limit, format!("`{}` has more than {} ancestors", class.name, limits::ANCESTORS))
            } else {
                if seen.insert(Arc::as_ptr(&ancestor)) {
                    pending.extend(base_names(&ancestor).filter_map(|name| self.base(&ancestor, name)));
                }
                continue;
            };
            self.problems.report(kind, class.location, message);
            return false;
        }
        true
    }
}
