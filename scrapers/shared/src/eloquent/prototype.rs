//! What every model of one class starts with. It is worked out once, and all threads share it.

use std::cell::RefCell;
use std::sync::Arc;

use oa_eval::{Array, Machine, Making, ObjectRef, Runtime, Value, name};
use oa_php::{Cache, Name};

use crate::database::is_replaying;

thread_local! {
    /// The classes being prepared. A constructor may make other models, and theirs may make this one.
    static UNDERWAY: RefCell<Vec<Name>> = const { RefCell::new(Vec::new()) };
}

#[derive(Default)]
struct Prototypes(Cache<Name, Arc<Array>>);

pub(super) fn register(runtime: &mut Runtime) {
    let prototypes = Arc::new(Prototypes::default());
    let shared = prototypes.clone();
    runtime.define("OaGen\\Eloquent\\prepare", move |machine, args| {
        args.get(0).as_object().inspect(|model| shared.apply(machine, *model));
        Value::Null
    });
    runtime.define("OaGen\\Eloquent\\blank", move |machine, args| {
        args.get(0).map_members(|like| {
            let Some(class) = like.class().or(like.as_name()).and_then(|class| machine.class(class)) else {
                return machine.assume(name!("Illuminate\\Database\\Eloquent\\Model"), Vec::new());
            };
            let model = machine.allocate(class.name, if class.decl.is_abstract { Making::Open } else { Making::Exact });
            prototypes.apply(machine, model);
            model.into()
        })
    });
}

impl Prototypes {
    fn apply(&self, machine: &mut Machine, model: ObjectRef) {
        let prototype = self.of(machine, model.class);
        if machine.is_live() {
            let properties = &mut machine.heap_mut().get_mut(model).properties;
            if properties.is_empty() { properties.clone_from(&prototype) } else { properties.add_missing(&prototype) }
        }
    }

    fn of(&self, machine: &Machine, class: Name) -> Arc<Array> {
        // What is found halfway through other work depends on that work, so it is neither kept nor looked up.
        if is_replaying() || UNDERWAY.with_borrow(|classes| !classes.is_empty()) {
            return prepare(machine, class);
        }
        self.0.get_or_insert_with(class, || prepare(machine, class))
    }
}

fn prepare(machine: &Machine, class: Name) -> Arc<Array> {
    if UNDERWAY.with_borrow(|classes| classes.contains(&class)) {
        return Arc::default();
    }
    let mut machine = machine.apart();
    // The tables come first, so that their migrations never run with a class under way.
    machine.call_function(name!("OaGen\\Database\\driver"), []);
    UNDERWAY.with_borrow_mut(|classes| classes.push(class));
    machine.class(class).inspect(|info| machine.set_origin(info.decl.location));
    let model = machine.allocate(class, Making::Exact);
    machine.attempt(|machine| machine.call_method(&model.into(), name!("oaPrepare"), []));
    UNDERWAY.with_borrow_mut(Vec::pop);
    let properties = &machine.heap_mut().get_mut(model).properties;
    Arc::new(properties.filter_map(|_, entry| entry.value.is_plain().then(|| entry.clone())))
}
