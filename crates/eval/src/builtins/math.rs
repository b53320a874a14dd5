//! Numbers.

use std::cmp::Ordering;

use oa_php::ast::BinaryOp;

use super::printf::fixed;
use super::{Case, Library, each_array};
use crate::{Args, Array, Kind, Machine, Usage, Value};

pub(super) fn register(library: &mut Library) {
    library.define("max", |machine, args| extreme(machine, args, Ordering::Greater));
    library.define("min", |machine, args| extreme(machine, args, Ordering::Less));
    library.define("abs", |machine, args| {
        args.get(0).map_members(|member| match member.to_number() {
            Some(Value::Float(number)) => Value::Float(number.map(f64::abs)),
            Some(number) => number.as_int().and_then(i64::checked_abs).map_or(Value::FLOAT, Value::from),
            None => machine.binary(BinaryOp::Multiply, member, &1.into()),
        })
    });
    library.define("pow", |machine, args| machine.binary(BinaryOp::Power, args.get(0), args.get(1)));
    library.pure("intdiv", Value::INT, |_, case| Some(case.int(0)?.checked_div(case.int(1)?)?.into()));
    library.on_array("array_sum", |machine, array, _| total(machine, array, BinaryOp::Add, 0));
    library.on_array("array_product", |machine, array, _| total(machine, array, BinaryOp::Multiply, 1));
    library.converting("number_format", Some(Kind::Float), Value::STRING, number_format);

    let mut define = |names, exact| library.converting(names, Some(Kind::Float), Value::FLOAT, exact);
    define("floor", |_, case| Some(case.float(0)?.floor().into()));
    define("ceil", |_, case| Some(case.float(0)?.ceil().into()));
    define("sqrt", |_, case| Some(case.float(0)?.sqrt().into()));
    define("fmod", |_, case| Some((case.float(0)? % case.float(1)?).into()));
    define("round", |_, case| {
        let decimals = usize::try_from(case.int_or(1, 0)?).ok().filter(|_| case.0.len() <= 2)?;
        Some(fixed(case.float(0)?, decimals)?.parse::<f64>().ok()?.into())
    });
}

fn extreme(machine: &mut Machine, args: &Args, wanted: Ordering) -> Value {
    let among = |machine: &mut Machine, candidates: &Array| {
        let mut values = candidates.values();
        let first = values.next().filter(|_| candidates.is_exact());
        let best = values.fold(first, |best, next| Some(if next.order(best?)? == wanted { next } else { best? }));
        // `min($_GET['limit'], 100)` says that the input is a number.
        let number =
            candidates.values().find_map(|value| value.kind().filter(|kind| matches!(kind, Kind::Int | Kind::Float)));
        number.inspect(|kind| candidates.values().for_each(|value| machine.observe(value, Usage::Converted(*kind))));
        let any = || candidates.any_value().generalized();
        best.cloned()
            .unwrap_or_else(|| if candidates.is_empty() { Value::unknown("the array is empty") } else { any() })
    };
    match (&args.values[..], &args.rest) {
        ([only], None) => each_array(machine, only, among),
        _ => among(machine, &args.to_array(0, |_| true)),
    }
}

fn total(machine: &mut Machine, array: &Array, op: BinaryOp, start: i64) -> Value {
    let start = Value::Int(array.is_exact().then_some(start));
    array.values().fold(start, |total, value| machine.binary(op, &total, value))
}

fn number_format(machine: &mut Machine, case: Case) -> Option<Value> {
    let text = fixed(case.float(0)?, usize::try_from(case.int_or(1, 0)?).ok()?)?;
    let separator = |index, default| if case.get(index).is_null() { Some(default) } else { case.text(index) };
    let (whole, decimals) = text.split_once('.').unwrap_or((&text, ""));
    let digits = whole.trim_start_matches('-');
    let groups: Vec<_> = digits.as_bytes().rchunks(3).rev().flat_map(str::from_utf8).collect();
    let point = if decimals.is_empty() { "" } else { separator(2, ".")? };
    Some(
        machine.string(
            &[&whole[..whole.len() - digits.len()], &groups.join(separator(3, ",")?), point, decimals].concat(),
        ),
    )
}
