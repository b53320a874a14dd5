//! PHP's own functions. One that is not here has a signature in `stubs/`, and gives its declared type.
//!
//! Each is exact where its arguments are constants, and otherwise gives as much as their types allow.

mod arrays;
mod callbacks;
mod classes;
mod dates;
mod encoding;
mod files;
mod functions;
mod json;
mod math;
mod merging;
mod pcre;
mod pieces;
mod preg;
mod printf;
mod sequence;
mod strings;
mod types;

pub use dates::date_format;
pub use files::resolved_path;
use oa_php::Name;
pub(crate) use pcre::Pattern;

use crate::{Args, Array, Kind, Machine, Runtime, Usage, Value};

/// Combinations of arguments that are computed one by one.
const MAX_CASES: usize = 64;

pub(crate) fn register(runtime: &mut Runtime) {
    let library = &mut Library(runtime);
    arrays::register(library);
    callbacks::register(library);
    classes::register(library);
    dates::register(library);
    encoding::register(library);
    files::register(library);
    functions::register(library);
    json::register(library);
    math::register(library);
    merging::register(library);
    pieces::register(library);
    preg::register(library);
    printf::register(library);
    sequence::register(library);
    strings::register(library);
    types::register(library);
}

/// `names` is a function's name and its aliases, with spaces between them.
struct Library<'a>(&'a mut Runtime);

/// `None` where the arguments do not fix the result.
type Exact = fn(&mut Machine, Case) -> Option<Value>;

impl Library<'_> {
    fn define(
        &mut self,
        names: &str,
        native: impl Fn(&mut Machine, &mut Args) -> Value + Copy + Send + Sync + 'static,
    ) {
        names.split(' ').for_each(|name| self.0.define(name, native));
    }

    /// A function without effects, which gives `otherwise` where `exact` has no answer.
    fn pure(&mut self, names: &str, otherwise: Value, exact: Exact) {
        self.converting(names, None, otherwise, exact);
    }

    /// The same for one whose first argument is taken as a string.
    fn textual(&mut self, names: &str, otherwise: Value, exact: Exact) {
        self.converting(names, Some(Kind::String), otherwise, exact);
    }

    fn converting(&mut self, names: &str, first: Option<Kind>, otherwise: Value, exact: Exact) {
        for name in names.split(' ') {
            let otherwise = otherwise.clone();
            self.0.define(name, move |machine, args| {
                if let Some(kind) = first {
                    machine.observe(args.get(0), Usage::Converted(kind));
                }
                if let (Some(Kind::String), Some(subject)) = (first, args.values.first_mut()) {
                    *subject = machine.stringify(subject);
                }
                each_case(machine, args, exact).unwrap_or_else(|| otherwise.clone())
            });
        }
    }

    /// A function that is computed for each array that its first argument may be.
    fn on_array(&mut self, names: &str, native: fn(&mut Machine, &Array, &mut Args) -> Value) {
        self.define(names, move |machine, args| {
            let subject = args.get(0).clone();
            each_array(machine, &subject, |machine, array| native(machine, array, args))
        });
    }

    /// The same for one that changes the array in place.
    fn in_place(&mut self, names: &str, native: fn(&mut Machine, &mut Array, &Args) -> Value) {
        self.define(names, move |machine, args| {
            let mut changed = Value::Never;
            let result = each_array(machine, args.get(0), |machine, array| {
                let mut array = array.clone();
                let result = native(machine, &mut array, args);
                changed = std::mem::take(&mut changed).join(array.into());
                result
            });
            if !changed.is_never() {
                args.write(0, changed);
            }
            result
        });
    }
}

/// Arguments of which none is a union. Each getter gives `None` unless the argument is a constant.
#[derive(Clone, Copy)]
struct Case<'a>(&'a [Value]);

impl Case<'_> {
    fn get(&self, index: usize) -> &Value {
        self.0.get(index).unwrap_or(&Value::Null)
    }

    fn text(self, index: usize) -> Option<&'static str> {
        self.0.get(index)?.to_text().map(|text| text.as_str())
    }

    /// A constant, or a string with holes.
    fn partial(self, index: usize) -> Option<&'static str> {
        self.get(index).as_partial().or_else(|| self.text(index))
    }

    fn text_or(self, index: usize, default: &'static str) -> Option<&'static str> {
        if index < self.0.len() { self.text(index) } else { Some(default) }
    }

    fn int(self, index: usize) -> Option<i64> {
        self.0.get(index)?.to_int()
    }

    fn int_or(self, index: usize, default: i64) -> Option<i64> {
        if self.get(index).is_null() { Some(default) } else { self.int(index) }
    }

    fn float(self, index: usize) -> Option<f64> {
        self.0.get(index)?.to_float()
    }
}

/// The join of the results for each combination of the arguments' members, if all have one.
fn each_case(
    machine: &mut Machine,
    args: &Args,
    mut exact: impl FnMut(&mut Machine, Case) -> Option<Value>,
) -> Option<Value> {
    let count = args.values.iter().map(|value| value.members().len()).fold(1, usize::saturating_mul);
    match count {
        _ if args.rest.is_some() => None,
        1 => exact(machine, Case(&args.values)),
        2..=MAX_CASES => (0..count).try_fold(Value::Never, |all, mut number| {
            let pick = |value: &Value| {
                let (members, digit) = (value.members(), number);
                number /= members.len();
                members[digit % members.len()].clone()
            };
            let case: Vec<_> = args.values.iter().map(pick).collect();
            Some(all.join(exact(machine, Case(&case))?))
        }),
        _ => None,
    }
}

/// The join of the results for each array that the value may be. PHP throws for other members, so they add nothing.
fn each_array(machine: &mut Machine, value: &Value, mut work: impl FnMut(&mut Machine, &Array) -> Value) -> Value {
    machine.observe(value, Usage::Converted(Kind::Array));
    let arrays = match value {
        Value::Array(_) => value.clone(),
        _ => value.retain(|member| matches!(member, Value::Array(_) | Value::Unknown(_) | Value::Object(_))),
    };
    if arrays.is_never() {
        return machine.unknown("an array function gets what was not seen to be an array", Name::default());
    }
    machine.for_each_member(&arrays, |machine, member| {
        let array = machine.elements(member);
        if machine.spend(array.entries().len() as u64 / 16) {
            work(machine, &array)
        } else {
            machine.reach_limit("steps")
        }
    })
}

/// An integer argument that has a default.
fn option(args: &Args, index: usize, default: i64) -> Option<i64> {
    if args.get(index).is_null() { Some(default) } else { args.get(index).to_int() }
}

fn or_false(value: Value) -> Value {
    value.join(false.into())
}

/// Where an offset and a length lead in something of this size, as `substr` and `array_slice` count them.
fn span(size: usize, offset: i64, length: i64) -> std::ops::Range<usize> {
    let size = size as i64;
    let start = if offset < 0 { size.saturating_add(offset).max(0) } else { offset.min(size) };
    let end = if length < 0 { size.saturating_add(length) } else { start.saturating_add(length) };
    start as usize..end.clamp(start, size) as usize
}
