//! The functions that stubs use to say what PHP cannot. `stubs/intrinsics.php` describes each.

use oa_php::ast::Attribute;
use oa_php::{Cache, Name, Type};

use crate::declared::class_named;
use crate::state::State;
use crate::{Args, Array, Entry, Key, Keys, Label, Machine, Making, Runtime, Text, Usage, Value, name};

pub(crate) fn register(runtime: &mut Runtime) {
    let mut define =
        |name: &str, native: fn(&mut Machine, &mut Args) -> Value| runtime.define(&format!("OaGen\\{name}"), native);
    define("unknown", |machine, args| machine.unknown("{}", args.get(0).as_name().unwrap_or_default()));
    define("recall", |machine, _| machine.recall());
    define("remember", |machine, _| {
        machine.remember();
        Value::Null
    });
    define("anyBool", |_, _| Value::BOOL);
    define("anyInt", |_, _| Value::INT);
    define("anyFloat", |_, _| Value::FLOAT);
    define("anyString", |_, args| args.get(0).as_str().map_or(Value::STRING, Value::formatted));
    define("either", |_, args| Value::union(args.values.iter().cloned()));
    define("listOf", |_, args| Value::list_of(args.get(0).clone()));
    define("mapOf", |_, args| Array::of(args.given(1).map_or(Keys::Str, Keys::of), args.get(0).clone()).into());
    define("anyValue", |machine, args| or_null(machine.elements(args.get(0)).any_value()));
    define("anyKey", |machine, args| or_null(machine.elements(args.get(0)).any_key()));
    define("generalize", |_, args| args.get(0).generalized());
    define("withoutNull", |_, args| or_null(args.get(0).without_null()));
    define("isKnown", |_, args| args.get(0).as_unknown().is_none().into());
    define("isConstant", |_, args| args.get(0).is_constant().into());
    define("isJson", |_, args| {
        args.get(0).members().iter().all(|member| matches!(member, Value::Str(crate::Text::Json(_)))).into()
    });
    define("isCertain", |machine, _| (machine.doubts == 0).into());
    define("serverMayHave", |machine, args| {
        let path = args.get(0).as_str().and_then(Machine::project_path);
        path.is_none_or(|path| machine.application_may_find_path(path)).into()
    });
    define("eachCase", |machine, args| {
        machine.for_each_member(args.get(0), |machine, member| machine.call(args.get(1), [member.clone()]))
    });
    define("eachOutcome", each_outcome);
    define("openWith", |machine, args| {
        let steps: Vec<_> = machine.elements(args.get(1)).values().cloned().collect();
        (machine.open_with(args.get(0).as_name().unwrap_or_default(), &steps) as i64).into()
    });
    define("unshare", |machine, _| {
        machine.unshare();
        Value::Null
    });
    define("optional", |machine, args| machine.elements(args.get(0)).loosened().into());
    define("label", label);
    define("data", |machine, args| machine.to_data(args.get(0)));
    define("input", |machine, args| machine.probe(args.get(0).as_name().unwrap_or_default()));
    define("inputPath", |_, args| {
        let probe = args.get(0).as_unknown().and_then(|unknown| unknown.probe.as_ref());
        let keys = |path: &[Name]| Value::list(path.iter().copied().map(Value::from));
        probe.map_or(Value::Null, |probe| Value::list([probe.source.into(), keys(&probe.path)]))
    });
    define("observeFormat", |machine, args| {
        let format = match args.get(1) {
            Value::Str(Text::Const(format) | Text::Format(format)) => *format,
            _ => Name::default(),
        };
        machine.observe(args.get(0), Usage::Parsed(format));
        Value::Null
    });
    define("emit", |machine, args| {
        machine.emit(args.get(0).as_name().unwrap_or_default(), args.from_index(1).to_vec());
        Value::Null
    });
    define("dump", |machine, args| {
        for value in &args.values {
            let reason = value.as_unknown().map(|unknown| format!(" ({})", unknown.message()));
            eprintln!("{}: {value}{}", machine.frame.location, reason.unwrap_or_default());
        }
        Value::Null
    });
    define("mayThrow", |machine, args| {
        machine.may_throw(args.get(0));
        Value::Null
    });
    define("stop", |machine, _| {
        machine.state.take();
        Value::Never
    });
    define("attempt", |machine, args| or_null(machine.attempt(|machine| machine.call(args.get(0), []))));
    define("assume", |machine, args| {
        on_class(machine, args, |machine, class| machine.assume(class, args.from_index(1).to_vec()))
    });
    define("allocate", |machine, args| {
        on_class(machine, args, |machine, class| machine.allocate(class, Making::Exact).into())
    });
    define("lazy", |machine, args| on_class(machine, args, |machine, class| machine.new_lazily(class)));
    define("construct", |machine, args| {
        args.get(0).as_object().inspect(|object| machine.construct_if_assumed(*object));
        Value::Null
    });
    define("getProperty", |machine, args| {
        args.get(0).map_members(|member| match member.as_object().zip(args.get(1).as_name()) {
            Some((object, name)) => machine.stored_property(object, name),
            None => machine.unknown_from(member, "it is not an object", Name::default()),
        })
    });
    define("setProperty", |machine, args| {
        for object in args.get(0).members().iter().filter_map(Value::as_object) {
            machine.construct_if_pending(object);
            args.get(1).as_name().inspect(|name| machine.store_property(object, *name, args.get(2).clone()));
        }
        Value::Null
    });
    define("invoke", invoke);
    define("parameters", parameters);
    define("attributes", attributes);
    define("isOwnMethod", |machine, args| {
        let method = args.get(1).as_name().and_then(|name| machine.method(args.get(0), name));
        method.is_some_and(|method| !method.function.location.is_stub()).into()
    });
    define("bind", |machine, args| {
        machine.bind(args.get(0), args.get(1), args.get(2).class().or(args.get(2).as_name()))
    });
    define("closure", |machine, args| machine.closure_from(args.get(0)));
    let versions = Cache::default();
    runtime.define("OaGen\\packageVersion", move |machine, args| {
        let find = |package: Name| machine.project().composer().major_version(&package);
        let version = args.get(0).as_name().and_then(|package| versions.get_or_insert_with(package, || find(package)));
        version.map_or(Value::Null, |version| i64::from(version).into())
    });
}

fn or_null(value: Value) -> Value {
    if value.is_never() { Value::Null } else { value }
}

fn on_class(machine: &mut Machine, args: &Args, mut make: impl FnMut(&mut Machine, Name) -> Value) -> Value {
    args.get(0).map_members(|class| match class.as_name() {
        Some(class) => {
            let class = machine.class(class).map_or(class, |info| info.name);
            make(machine, class)
        }
        None => machine.unknown_from(class, "the class is computed at run time", Name::default()),
    })
}

fn each_outcome(machine: &mut Machine, args: &mut Args) -> Value {
    let before = machine.state.clone();
    let outcomes = machine.outcomes(args.get(0), []);
    let (mut done, mut result) = (State::default(), Value::Never);
    for outcome in &outcomes {
        for member in outcome.value.members() {
            machine.state = State { heap: outcome.heap.clone(), ..before.clone() };
            let first = machine.record.events.len();
            result = result.join(machine.call(args.get(1), [member.clone()]));
            for event in machine.record.events.iter_mut().skip(first) {
                (event.origin, event.doc) = (outcome.origin, outcome.doc.clone());
            }
            if !machine.is_live() {
                machine.watch.note_dead_end(outcome.origin);
            }
            done.join(machine.state.take());
        }
    }
    machine.state = done;
    result
}

fn label(machine: &mut Machine, args: &mut Args) -> Value {
    let label = args.get(1).as_name().filter(|name| !name.contains('@')).and_then(|name| match machine.class(name) {
        Some(class) => (!class.decl.location.is_stub()).then_some(Label::Class(class.name)),
        None => Some(Label::Named(name)),
    });
    args.get(0).map_members(|member| match member.as_array().filter(|array| array.has_string_keys()) {
        Some(array) => {
            let mut labelled = array.clone();
            labelled.label = label;
            labelled.into()
        }
        None => member.clone(),
    })
}

/// Calls with each parameter filled by name, by its class's name, by the next unnamed value, or by injection.
fn invoke(machine: &mut Machine, args: &mut Args) -> Value {
    let (callables, given) = (args.get(0).clone(), machine.elements(args.get(1)));
    machine.for_each_member(&callables, |machine, callable| {
        let Some(code) = machine.resolve_callable(callable) else {
            return machine.call(callable, given.values().cloned().collect::<Vec<_>>());
        };
        code.this().and_then(Value::as_object).inspect(|this| machine.construct_if_pending(*this));
        let mut unnamed =
            given.entries().iter().filter(|(key, _)| matches!(key, Key::Int(_))).map(|(_, entry)| &entry.value);
        let mut values = Vec::new();
        for (index, param) in code.function.params.iter().enumerate().filter(|(_, param)| !param.variadic) {
            let class = param.native_type.as_ref().and_then(class_named);
            let known =
                given.get(param.name).or_else(|| class.map_or_else(|| unnamed.next(), |class| given.get(class)));
            values.push(
                known.cloned().unwrap_or_else(|| machine.injected_argument(&code.function, index, &code.type_scope())),
            );
        }
        values.extend(unnamed.cloned());
        args.forward(values.into(), |args| machine.invoke(code, args))
    })
}

fn parameters(machine: &mut Machine, args: &mut Args) -> Value {
    let Some(code) = machine.resolve_callable(args.get(0)) else { return Value::empty_array() };
    let file = code.function.location.file;
    let described = code.function.params.iter().map(|param| {
        let ty = param.native_type.as_ref();
        let spell = |ty: &Type| class_named(ty).map_or_else(|| ty.to_string(), |class| class.to_string());
        let plain = ty.map(|ty| match ty {
            Type::Union(members) => {
                members.iter().filter(|member| **member != Type::Null).map(spell).collect::<Vec<_>>().join("|")
            }
            other => spell(other),
        });
        let class = ty.and_then(class_named).map(|class| machine.class(class).map_or(class, |info| info.name));
        let default =
            param.default.as_ref().map(|default| machine.constant_expression(default, code.type_scope().class(), file));
        Value::map([
            (name!("name"), param.name.into()),
            (name!("class"), class.map_or(Value::Null, Value::from)),
            (name!("type"), plain.map_or(Value::Null, |ty| ty.as_str().into())),
            (name!("nullable"), ty.is_none_or(Type::allows_null).into()),
            (name!("optional"), default.is_some().into()),
            (name!("default"), default.unwrap_or(Value::Null)),
            (name!("attributes"), machine.attribute_list(&param.attributes, code.type_scope().class())),
        ])
    });
    Value::list(described.collect::<Vec<_>>())
}

fn attributes(machine: &mut Machine, args: &mut Args) -> Value {
    let class = args.get(0).class().or(args.get(0).as_name()).and_then(|class| machine.class(class));
    let Some(class) = class else { return Value::empty_array() };
    let attributes = match args.get(1).as_str() {
        None => Some(&class.decl.attributes),
        Some(member) => match member.strip_prefix('$') {
            Some(property) => class.property(Name::from(property)).map(|property| &property.decl.attributes),
            None => class.method(Name::from(member)).map(|method| &method.function.attributes),
        },
    };
    machine.attribute_list(attributes.map_or(&[], Vec::as_slice), Some(class.name))
}

impl Machine<'_> {
    /// An attribute's arguments, by position or name. `class` is what `self` means in them.
    pub fn attribute_arguments(&mut self, attribute: &Attribute, class: Option<Name>) -> Array {
        let mut arguments = Array::default();
        for arg in &attribute.args {
            let entry = Entry::new(self.constant_expression(&arg.value, class, attribute.location.file));
            match arg.name {
                Some(name) => arguments.insert(Key::Str(name), entry),
                None => arguments.push_entry(entry),
            }
        }
        arguments
    }

    fn attribute_list(&mut self, attributes: &[Attribute], class: Option<Name>) -> Value {
        let described = attributes.iter().map(|attribute| {
            let arguments = self.attribute_arguments(attribute, class);
            Value::map([(name!("class"), attribute.name.into()), (name!("arguments"), arguments.into())])
        });
        Value::list(described.collect::<Vec<_>>())
    }
}
