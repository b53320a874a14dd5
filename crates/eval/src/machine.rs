//! The evaluator's own state: the current path, what is declared, and the budgets.

use std::sync::Arc;

use oa_php::ast::{File, Function};
use oa_php::{ClassInfo, Name, Project, Reads, Sharing};
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::budget::Budget;
use crate::call::{Read, Target};
use crate::frame::Frame;
use crate::opening::Serving;
use crate::state::{Local, State};
use crate::{Event, Heap, Observation, Record, Runtime, Text, Unknown, Usage, Value, Watch, limits};

/// What analysed code takes the project's root to be, so that no real path reaches a result.
pub const ROOT: &str = "/project";

/// The first two objects hold static properties and globals.
const LAST_RESERVED_OBJECT: u32 = 1;

/// How many classes, and how many functions, an everyday run looks up.
const USUAL_NAMES: usize = 200;

pub struct Machine<'r> {
    pub runtime: &'r Runtime,
    pub record: Record,
    pub watch: Watch,
    /// See [`limits::DETOURS`].
    pub max_detours: u32,
    /// Whether the project's `catch` blocks are evaluated even where nothing was seen to be thrown.
    pub enters_every_catch: bool,
    pub(crate) state: State,
    pub(crate) frame: Box<Frame>,
    pub(crate) declared: Arc<Declared>,
    pub(crate) next_object: u32,
    pub(crate) budget: Budget,
    /// Branches open at once that may not be taken.
    pub(crate) doubts: u32,
    pub(crate) detours: u32,
    /// The steps that had been spent when the outermost open detour began.
    pub(crate) detour_start: u64,
    /// Loops open at once whose body is being evaluated again.
    pub(crate) repeated_turns: u32,
    pub(crate) nesting: u32,
    pub(crate) is_in_constant: bool,
    /// False during a request.
    pub(crate) is_booting: bool,
    /// The places in the heap that the project's code has used, for the calls that are open.
    pub(crate) reads: Vec<Read>,
    pub(crate) serving: Serving,
    /// What is under way and must not start again: a magic accessor, a constant, an include.
    pub(crate) underway: Vec<(usize, Name)>,
    string_bytes: usize,
    classes: FxHashMap<Name, Option<Arc<ClassInfo>>>,
    pub(crate) functions: FxHashMap<(Name, bool), Option<Target<'r>>>,
    pub(crate) static_keys: FxHashMap<(Name, Name), Name>,
    _sharing: Option<Sharing>,
}

/// What running code has added to the program. It is the same on every path.
#[derive(Clone, Debug, Default)]
pub(crate) struct Declared {
    /// By the name in lower case.
    pub classes: FxHashMap<Name, Arc<ClassInfo>>,
    pub functions: FxHashMap<Name, Arc<Function>>,
    pub constants: FxHashMap<Name, Value>,
    pub files: FxHashMap<Name, Arc<File>>,
    pub globals: Vec<Local>,
    /// What holds each `static` variable, by the address of its declaration and the class that `self` means.
    pub statics: FxHashMap<(usize, Option<Name>), crate::ObjectRef>,
}

/// A booted program, from which any number of machines can go on.
#[derive(Clone, Debug, Default)]
pub struct Snapshot {
    heap: Heap,
    declared: Arc<Declared>,
    next_object: u32,
}

impl Snapshot {
    /// Whether two runs from one snapshot declared nothing, and left the same values.
    pub fn is_like(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.declared, &other.declared) && self.heap.is_like(&other.heap)
    }
}

impl<'r> Machine<'r> {
    /// For booting: it follows every call, and has a large budget.
    pub fn new(runtime: &'r Runtime) -> Self {
        Self::booting(runtime, &Snapshot::default())
    }

    /// Goes on with a boot.
    pub fn booting(runtime: &'r Runtime, snapshot: &Snapshot) -> Self {
        let mut machine = Self::resume(runtime, snapshot);
        machine.budget = Budget::OF_BOOT;
        machine.is_booting = true;
        machine.max_detours = u32::MAX / 2;
        machine
    }

    pub fn resume(runtime: &'r Runtime, snapshot: &Snapshot) -> Self {
        Self {
            runtime,
            record: Record::default(),
            watch: Watch::default(),
            max_detours: limits::DETOURS,
            enters_every_catch: true,
            state: State { heap: snapshot.heap.clone(), is_live: true, ..State::default() },
            frame: Box::default(),
            declared: snapshot.declared.clone(),
            next_object: snapshot.next_object.max(LAST_RESERVED_OBJECT),
            budget: Budget::OF_OPERATION,
            doubts: 0,
            detours: 0,
            detour_start: 0,
            repeated_turns: 0,
            nesting: 0,
            is_in_constant: false,
            is_booting: false,
            reads: Vec::new(),
            serving: Serving::default(),
            underway: Vec::new(),
            string_bytes: 0,
            classes: FxHashMap::with_capacity_and_hasher(USUAL_NAMES, FxBuildHasher),
            functions: FxHashMap::with_capacity_and_hasher(USUAL_NAMES, FxBuildHasher),
            static_keys: FxHashMap::default(),
            _sharing: None,
        }
    }

    /// A machine for work whose result all threads share. It starts from the booted program, so that the result does
    /// not depend on who asks first, and it follows every call.
    pub fn apart(&self) -> Self {
        let mut machine = match self.runtime.booted.get() {
            Some(booted) => Self::resume(self.runtime, booted),
            None => Self::resume(self.runtime, &self.snapshot()),
        };
        machine.max_detours = u32::MAX / 2;
        machine.is_booting = true;
        machine._sharing = Some(Sharing::begin());
        machine
    }

    /// See [`Project::traced`]. A class that was looked up earlier counts too.
    pub fn traced<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> (T, Reads) {
        let project = self.project();
        if project.is_traced() {
            self.classes.clear();
        }
        project.traced(|| work(self))
    }

    pub fn snapshot(&self) -> Snapshot {
        Snapshot { heap: self.state.heap.clone(), declared: self.declared.clone(), next_object: self.next_object }
    }

    /// Starts the run again, on what is left of its budget.
    pub fn restart(&mut self, snapshot: &Snapshot) {
        self.adopt(snapshot);
        self.state.is_live = true;
        self.record = Record::default();
    }

    /// Takes the place of this machine's objects and declarations.
    pub(crate) fn adopt(&mut self, snapshot: &Snapshot) {
        if !Arc::ptr_eq(&self.declared, &snapshot.declared) {
            self.classes.clear();
            self.functions.clear();
        }
        (self.state.heap, self.declared) = (snapshot.heap.clone(), snapshot.declared.clone());
        self.next_object = snapshot.next_object;
    }

    pub fn project(&self) -> &'r Project {
        &self.runtime.project
    }

    #[inline]
    pub fn class(&mut self, name: Name) -> Option<Arc<ClassInfo>> {
        self.classes.get(&name).cloned().unwrap_or_else(|| self.find_class(name))
    }

    /// False where there is no such class.
    pub(crate) fn ask_class(&mut self, name: Name, question: impl FnOnce(&ClassInfo) -> bool) -> bool {
        match self.classes.get(&name) {
            Some(known) => known.as_deref().is_some_and(question),
            None => self.find_class(name).as_deref().is_some_and(question),
        }
    }

    #[cold]
    fn find_class(&mut self, name: Name) -> Option<Arc<ClassInfo>> {
        let declared = self.declared.classes.get(&name.unrooted().folded()).cloned();
        let class = declared.or_else(|| self.project().class(name));
        self.classes.insert(name, class.clone());
        class
    }

    /// Makes a name lead to a class, as `class_alias` does.
    pub fn declare_class(&mut self, name: Name, class: Arc<ClassInfo>) {
        self.classes.insert(name, Some(class.clone()));
        Arc::make_mut(&mut self.declared).classes.insert(name.folded(), class);
    }

    pub fn declare_constant(&mut self, name: Name, value: Value) {
        let known = Arc::make_mut(&mut self.declared).constants.entry(name).or_insert(Value::Never);
        // A second definition stands on another branch. A fixed one is the default of what the environment may set.
        let is_fixed = |value: &Value| value.members().iter().all(|it| it.is_constant() || *it == Value::BOOL);
        if known.is_never() || (value.is_constant() && !is_fixed(known)) {
            *known = value;
        } else if value.is_constant() && self.doubts > 0 {
            *known = known.clone().join(value);
        }
    }

    pub fn is_subclass(&mut self, class: Name, ancestor: Name) -> bool {
        class == ancestor || self.ask_class(class, |class| class.is_a(ancestor))
    }

    /// Whether the value is one object or enum, of this class.
    pub fn is_instance(&mut self, value: &Value, ancestor: Name) -> bool {
        value.class().is_some_and(|class| self.is_subclass(class, ancestor))
    }

    pub fn heap(&self) -> &Heap {
        &self.state.heap
    }

    pub fn heap_mut(&mut self) -> &mut Heap {
        &mut self.state.heap
    }

    /// Goes on from where an outcome left off.
    pub fn restore(&mut self, heap: Heap) {
        self.state.heap = heap;
        self.state.is_live = true;
    }

    /// False after a call that always throws or exits.
    pub fn is_live(&self) -> bool {
        self.state.is_live
    }

    /// `{}` in the reason stands for the subject.
    pub fn unknown(&self, reason: &'static str, subject: Name) -> Value {
        let origin = Some(self.origin()).filter(|origin| !origin.file.is_empty());
        Value::Unknown(Arc::new(Unknown { reason, subject, origin, probe: None }))
    }

    /// An unknown result of an operation on `cause`. If that is unknown itself, its reason is the better one.
    pub fn unknown_from(&self, cause: &Value, reason: &'static str, subject: Name) -> Value {
        cause.as_unknown().map_or_else(|| self.unknown(reason, subject), |unknown| Value::Unknown(unknown.derived()))
    }

    /// A string that analysed code computed. Within the limits it stays a constant or, if it has holes, partial.
    pub fn string(&mut self, text: &str) -> Value {
        self.string_bytes += text.len();
        if text.len() > limits::STRING_SIZE || self.string_bytes > limits::STRING_TOTAL {
            self.reach_limit("the size of strings");
            return Value::STRING;
        }
        match text.contains(Text::HOLE) {
            false => text.into(),
            true if text.len() > limits::PARTIAL_STRING_SIZE || text.chars().all(|part| part == Text::HOLE) => {
                Value::STRING
            }
            true => Value::Str(Text::Partial(Name::from(text))),
        }
    }

    pub fn emit(&mut self, kind: Name, values: Vec<Value>) {
        if self.is_live() {
            let event =
                Event { kind, values, origin: self.origin(), doc: self.origin_doc(), is_certain: self.doubts == 0 };
            self.record.events.push(event);
        }
    }

    /// Notes a use of the value, if it is outside input.
    pub fn observe(&mut self, value: &Value, usage: Usage) {
        let Some(probe) = value.as_unknown().and_then(|unknown| unknown.probe.as_ref()) else { return };
        let is_new = self.record.observations.iter().all(|known| known.probe != *probe || known.usage != usage);
        if is_new && !probe.path.is_empty() && self.is_live() {
            let (origin, doc, is_certain) = (self.origin(), self.origin_doc(), self.doubts == 0);
            self.record.observations.push(Observation { probe: probe.clone(), usage, origin, doc, is_certain });
        }
    }

    pub fn reach_limit(&mut self, limit: &'static str) -> Value {
        let origin = self.origin();
        self.record.limit.get_or_insert((limit, origin));
        self.unknown("evaluation reached its limit on {}", Name::from(limit))
    }

    /// An array cannot report that it dropped something, so this is asked where one is stored.
    pub(crate) fn check_size(&mut self, value: &Value) {
        if matches!(value, Value::Array(array) if array.has_overflowed) {
            self.reach_limit("the size of an array");
        }
    }

    /// Runs `work` unless the same is already under way.
    pub(crate) fn guarded<T>(&mut self, key: (usize, Name), work: impl FnOnce(&mut Self) -> T) -> Option<T> {
        if self.underway.contains(&key) {
            return None;
        }
        self.underway.push(key);
        let result = work(self);
        self.underway.pop();
        Some(result)
    }

    /// Runs one level of a recursion, on a new stack if this one runs low.
    pub(crate) fn nested<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        self.nesting += 1;
        let result =
            if self.nesting % 16 == 1 { stacker::maybe_grow(512 << 10, 8 << 20, || work(self)) } else { work(self) };
        self.nesting -= 1;
        result
    }

    /// Evaluates something that may or may not happen.
    pub fn perhaps<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let skipped = self.state.clone();
        self.either(skipped, work)
    }

    /// Evaluates `work` on the current path, then joins another path to it.
    pub(crate) fn either<T>(&mut self, other: State, work: impl FnOnce(&mut Self) -> T) -> T {
        let result = self.doubting(other.is_live, work);
        self.state.join(other);
        result
    }

    pub(crate) fn doubting<T>(&mut self, is_doubtful: bool, work: impl FnOnce(&mut Self) -> T) -> T {
        self.doubts += u32::from(is_doubtful);
        let result = work(self);
        self.doubts -= u32::from(is_doubtful);
        result
    }

    /// Evaluates `work`, and if it ends every path, goes on from before it. What it threw stays on record.
    pub fn attempt<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let before = self.state.clone();
        let result = work(self);
        if !self.is_live() {
            self.state = before;
        }
        result
    }

    /// Evaluates `work` for its result alone: what it changes, throws and emits is forgotten.
    pub fn aside<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let (before, record) = (self.state.clone(), std::mem::take(&mut self.record));
        let watch = std::mem::take(&mut self.watch);
        let result = work(self);
        self.watch = watch;
        (self.state, self.record) = (before, record);
        result
    }

    /// The path as the [`Project`] takes it.
    pub fn project_path(path: &str) -> Option<&str> {
        match path.strip_prefix(ROOT) {
            Some(rest) if rest.is_empty() || rest.starts_with('/') => Some(rest.trim_start_matches('/')),
            _ => (!path.starts_with('/')).then_some(path),
        }
    }
}
