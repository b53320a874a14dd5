//! What all machines of one analysis share.

use std::sync::{Arc, OnceLock};

use oa_php::{Cache, Name, Project, PropertyInfo, Revision};
use rustc_hash::FxHashMap;

use crate::builtins::Pattern;
use crate::call::PureCall;
use crate::memo::Memo;
use crate::opening::Openings;
use crate::{Args, Machine, ObjectRef, Snapshot, Value, builtins, intrinsics};

/// A PHP function written in Rust.
pub type Native = Arc<dyn Fn(&mut Machine, &mut Args) -> Value + Send + Sync>;

/// A native that keeps no state, with its name.
pub type Function = (&'static str, fn(&mut Machine, &mut Args) -> Value);

pub type Mapping = fn(&mut Machine, ObjectRef, &PropertyInfo) -> Option<Value>;

/// Stands for every function of a namespace, and is told which one is called.
pub(crate) type Family = fn(&mut Machine, Name, &mut Args) -> Value;

/// What runs in the place of a call. It gets the object, the class's name, or null for a function.
pub type Interceptor = Arc<dyn Fn(&mut Machine, &Value, &mut Args) -> Value + Send + Sync>;

/// Where a framework has a say in what the language leaves open. `None` leaves the matter to the evaluator.
pub trait Hooks: Send + Sync {
    /// What a container gives for a constructor's or action's parameter of this class.
    fn inject(&self, _machine: &mut Machine, _class: Name) -> Option<Value> {
        None
    }

    /// What a value is, if all that is declared is this interface or abstract class.
    fn implement(&self, _machine: &mut Machine, _class: Name) -> Option<Value> {
        None
    }

    /// The object that takes the static calls of a class which the framework makes up at run time.
    fn proxy(&self, _machine: &mut Machine, _class: Name) -> Option<Value> {
        None
    }

    /// What an object turns into on its way to JSON. The result is converted further.
    fn serialize(&self, _machine: &mut Machine, _object: &Value) -> Option<Value> {
        None
    }
}

impl Hooks for () {}

pub struct Runtime {
    pub project: Arc<Project>,
    /// What `getenv` gives. The process's own environment is never read.
    pub env: FxHashMap<Name, Value>,
    /// Set once the program has booted. See [`Machine::apart`].
    pub booted: OnceLock<Snapshot>,
    /// What a property of an assumed object holds, where a mapping says more than its declared type.
    pub mapped_property: Option<Mapping>,
    /// Whether each side of `if ($object->method())` sees the objects as they were at the `return` that leads there.
    /// It costs time, and pays where a method says through its result what it did to its object.
    pub parts_by_result: bool,
    pub(crate) hooks: Box<dyn Hooks>,
    natives: FxHashMap<Name, Native>,
    /// By the name in lower case, each with its class.
    pub(crate) interceptors: FxHashMap<Name, Vec<(Option<Name>, Interceptor)>>,
    families: Vec<(&'static str, Family)>,
    /// Constants and property defaults, by the address of their expression and the class that `self` means.
    pub(crate) constants: Memo<(usize, Option<Name>)>,
    pub(crate) pure_results: Memo<PureCall>,
    /// The subclasses that override a method, by the class and the method.
    pub(crate) overrides: Memo<(Name, Name)>,
    pub(crate) openings: Openings,
    patterns: Cache<Name, Option<Arc<Pattern>>>,
}

impl Runtime {
    pub fn new(project: Arc<Project>, hooks: impl Hooks + 'static) -> Self {
        let mut runtime = Self {
            project,
            env: FxHashMap::default(),
            booted: OnceLock::new(),
            mapped_property: None,
            parts_by_result: false,
            hooks: Box::new(hooks),
            natives: FxHashMap::default(),
            interceptors: FxHashMap::default(),
            families: Vec::new(),
            constants: Memo::default(),
            pure_results: Memo::default(),
            overrides: Memo::default(),
            openings: Openings::default(),
            patterns: Cache::default(),
        };
        builtins::register(&mut runtime);
        intrinsics::register(&mut runtime);
        runtime
    }

    /// A native wins over a stub of the same name. That stub still gives the names of its parameters.
    pub fn define(&mut self, name: &str, native: impl Fn(&mut Machine, &mut Args) -> Value + Send + Sync + 'static) {
        self.natives.insert(Name::from(name).folded(), Arc::new(native));
    }

    pub fn define_all(&mut self, namespace: &str, tables: &[&[Function]]) {
        for (name, native) in tables.concat() {
            self.define(&format!("{namespace}\\{name}"), native);
        }
    }

    /// Replaces a method of a class and its descendants, declared or not. Without a class it replaces a function.
    pub fn intercept(
        &mut self,
        class: Option<Name>,
        name: Name,
        instead: impl Fn(&mut Machine, &Value, &mut Args) -> Value + Send + Sync + 'static,
    ) {
        self.interceptors.entry(name.folded()).or_default().push((class, Arc::new(instead)));
    }

    /// Defines each function of a namespace. `family` gets the name without it.
    pub fn define_namespace(&mut self, namespace: &'static str, family: Family) {
        self.families.push((namespace, family));
    }

    pub(crate) fn family(&self, name: Name) -> Option<(Family, Name)> {
        self.families.iter().find_map(|(namespace, family)| {
            let short = name.strip_prefix(namespace)?.strip_prefix('\\').filter(|short| !short.contains('\\'))?;
            Some((*family, Name::from(short)))
        })
    }

    pub(crate) fn native(&self, name: Name) -> Option<&Native> {
        self.natives.get(&name.folded())
    }

    /// Takes in edited files. No machine may be at work.
    pub fn apply(&self, revision: &Revision) {
        self.project.apply(revision);
        self.constants.apply(revision);
        self.pure_results.apply(revision);
        self.overrides.apply(revision);
        self.openings.clear();
    }

    pub(crate) fn pattern(&self, source: &str) -> Option<Arc<Pattern>> {
        self.patterns.get_or_insert_with(Name::from(source), || Pattern::new(source).map(Arc::new))
    }
}
