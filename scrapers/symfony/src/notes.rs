//! Attributes and Doctrine annotations, read alike, as data.

use std::sync::{Arc, Mutex, PoisonError};

use oa_annotations::doctrine::{self, SyntaxError};
use oa_eval::{Args, Array, Machine, Runtime, Value};
use oa_php::ast::{Arg, Attribute, ClassRef, Expr, ExprKind};
use oa_php::{Doc, Location, Name, short_name};
use rustc_hash::FxHashMap;

use crate::members::{Member, class_of};
use crate::reports;

type Annotations = Arc<[Result<Attribute, SyntaxError>]>;

/// The annotations of each docblock that was asked about, by its address. It is kept, so that no other takes that.
#[derive(Default)]
struct Parsed(Mutex<FxHashMap<usize, (Arc<Doc>, Annotations)>>);

impl Parsed {
    fn of(&self, doc: &Arc<Doc>) -> Annotations {
        // Plain tags are in lower case, and swagger-php's are another crate's to read.
        let is_wanted =
            |class: Name| short_name(&class).starts_with(char::is_uppercase) && !class.starts_with("OpenApi\\");
        let mut known = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let entry = known.entry(Arc::as_ptr(doc).addr());
        entry.or_insert_with(|| (doc.clone(), doctrine::parse(doc, &is_wanted).into())).1.clone()
    }
}

pub(crate) fn register(runtime: &mut Runtime) {
    let parsed = Parsed::default();
    runtime.define("OaGen\\Symfony\\notes", move |machine, args| notes(machine, args, &parsed));
}

fn notes(machine: &mut Machine, args: &Args, parsed: &Parsed) -> Value {
    let class = class_of(machine, args.get(0));
    let Some(member) = class.as_ref().and_then(|class| Member::of(class, args.get(1).as_str())) else {
        return Value::empty_array();
    };
    let wanted = args.get(2).names();
    let doc = member.doc.filter(|doc| doc.is_docblock() && doc.raw.contains('@'));
    let annotations = doc.map(|doc| parsed.of(doc)).unwrap_or_default();
    for (error, doc) in annotations.iter().filter_map(|annotation| annotation.as_ref().err().zip(doc)) {
        if is_among(machine, doc.scope.resolve_class(error.annotation.trim_start_matches('@')), &wanted) {
            let message = format!("`{}` is left out: {}", error.annotation, error.message);
            reports::warn(machine, error.location, "invalid-annotation", &message, error.remedy);
        }
    }
    let mut found = Array::default();
    for attribute in member.attributes.iter().chain(annotations.iter().flatten()) {
        if is_among(machine, attribute.name, &wanted) {
            found.push(note(machine, attribute.name, &attribute.args, attribute.location, member.owner));
        }
    }
    found.into()
}

fn is_among(machine: &mut Machine, class: Name, wanted: &[Name]) -> bool {
    let fits =
        |class: &Name| wanted.iter().any(|it| class == it || (it.ends_with('\\') && class.starts_with(it.as_str())));
    fits(&class)
        || (!class.starts_with("OpenApi\\") && machine.class(class).is_some_and(|it| it.ancestors().iter().any(fits)))
}

fn note(machine: &mut Machine, class: Name, args: &[Arg], location: Location, owner: Name) -> Value {
    let mut arguments = Array::default();
    for arg in args {
        let value = data(machine, &arg.value, location.file, owner);
        match arg.name {
            Some(name) => arguments.set(name, value),
            None => arguments.push(value),
        }
    }
    Value::map([
        ("class", class.into()),
        ("name", short_name(&class).into()),
        ("arguments", arguments.into()),
        ("place", reports::place(location)),
    ])
}

/// A nested `new` is a note too, so that its class need not be known.
fn data(machine: &mut Machine, expr: &Expr, file: Name, owner: Name) -> Value {
    match &expr.kind {
        ExprKind::New { class: ClassRef::Named(class), args } => {
            note(machine, *class, args, Location { file, line: expr.line }, owner)
        }
        ExprKind::Array(items) if items.iter().all(|item| !item.spread) => {
            let mut array = Array::default();
            for item in items {
                let value = data(machine, &item.value, file, owner);
                match item.key.as_ref().and_then(|key| data(machine, key, file, owner).to_text()) {
                    Some(key) => array.set(key.as_str(), value),
                    None => array.push(value),
                }
            }
            array.into()
        }
        _ => machine.temporary_expression(expr, Some(owner), file),
    }
}
