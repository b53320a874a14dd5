//! Operators and casts.

use std::cmp::Ordering;

use oa_php::Name;
use oa_php::ast::{BinaryOp, Cast, UnaryOp};
use smallvec::{SmallVec, smallvec};

use crate::{Array, Kind, Machine, Making, Text, Usage, Value, limits, name};

/// Alternatives that joining strings may give, before the result is one string with holes.
const MAX_PRODUCT: usize = 32;

impl Machine<'_> {
    pub fn binary(&mut self, op: BinaryOp, left: &Value, right: &Value) -> Value {
        let ordered = |holds: fn(Ordering) -> bool| {
            Value::Bool(left.decide(|left| right.decide(|right| left.order(right).map(holds))))
        };
        match op {
            BinaryOp::Concat => self.concat(&[left.clone(), right.clone()]),
            BinaryOp::Identical => Value::Bool(left.identical(right)),
            BinaryOp::NotIdentical => Value::Bool(left.identical(right).map(|same| !same)),
            BinaryOp::Equal => Value::Bool(left.equals(right)),
            BinaryOp::NotEqual => Value::Bool(left.equals(right).map(|same| !same)),
            BinaryOp::Less => ordered(Ordering::is_lt),
            BinaryOp::LessOrEqual => ordered(Ordering::is_le),
            BinaryOp::Greater => ordered(Ordering::is_gt),
            BinaryOp::GreaterOrEqual => ordered(Ordering::is_ge),
            BinaryOp::Spaceship => Value::Int(left.order(right).map(|order| order as i64)),
            BinaryOp::Xor => Value::Bool(left.truth().zip(right.truth()).map(|(left, right)| left != right)),
            BinaryOp::And | BinaryOp::Or => Value::BOOL,
            BinaryOp::Coalesce => left.without_null().join(right.clone()),
            BinaryOp::Add if left.merged_array().is_some() || right.merged_array().is_some() => {
                let more = self.elements(right);
                left.without_null().map_members(|member| {
                    let mut sum = (*self.elements(member)).clone();
                    sum.add_missing(&more);
                    sum.into()
                })
            }
            BinaryOp::Add if left.as_unknown().is_some() && right.as_unknown().is_some() => {
                self.unknown_from(left, "", Name::default())
            }
            _ => exact_arithmetic(op, left, right).unwrap_or_else(|| arithmetic_type(op, left, right)),
        }
    }

    pub(super) fn unary(&mut self, op: UnaryOp, operand: &Value) -> Value {
        match op {
            UnaryOp::Not => Value::Bool(operand.truth().map(|truth| !truth)),
            UnaryOp::Negate => self.binary(BinaryOp::Multiply, operand, &(-1).into()),
            UnaryOp::Plus => self.binary(BinaryOp::Multiply, operand, &1.into()),
            UnaryOp::BitNot if matches!(operand, Value::Str(_)) => Value::STRING,
            UnaryOp::BitNot => Value::Int(operand.as_int().map(|bits| !bits)),
        }
    }

    pub(super) fn increment(&mut self, value: &Value, by: i64) -> Value {
        match value {
            Value::Null if by < 0 => Value::Null,
            Value::Bool(_) => value.clone(),
            Value::Union(members) if members.iter().any(|member| matches!(member, Value::Str(_) | Value::Bool(_))) => {
                value.map_members(|member| self.increment(member, by))
            }
            Value::Str(_) if value.as_numeric().is_none() => Value::STRING,
            Value::Unknown(_) => Value::INT,
            _ => self.binary(BinaryOp::Add, value, &by.into()),
        }
    }

    /// Joins values as `.` does. What is not known becomes a hole.
    pub fn concat(&mut self, parts: &[Value]) -> Value {
        let mut texts: SmallVec<[String; 1]> = smallvec![String::with_capacity(64)];
        for part in parts {
            let part = self.stringify(part);
            let options: Option<SmallVec<[&str; 4]>> = part.members().iter().map(Value::as_partial).collect();
            match options.as_deref() {
                _ if texts.iter().any(|text| text.len() > limits::STRING_SIZE) => {}
                Some([only]) => texts.iter_mut().for_each(|text| text.push_str(only)),
                Some(options) if (1..=MAX_PRODUCT).contains(&(options.len() * texts.len())) => {
                    texts =
                        texts.iter().flat_map(|text| options.iter().map(move |end| [text, *end].concat())).collect();
                }
                _ => texts.iter_mut().filter(|text| !text.ends_with(Text::HOLE)).for_each(|text| text.push(Text::HOLE)),
            }
        }
        match parts {
            // Whitespace around JSON leaves it JSON.
            [json @ Value::Str(Text::Json(_)), end] if end.as_str().is_some_and(|end| end.trim().is_empty()) => {
                json.clone()
            }
            _ => Value::union(texts.iter().map(|text| self.string(text))),
        }
    }

    /// `(string)`, without noting a use of outside input.
    pub fn stringify(&mut self, value: &Value) -> Value {
        value.map_members(|member| match member {
            Value::Str(_) => member.clone(),
            Value::Object(_) if self.has_method(member, name!("__toString")) => {
                let text = self.call_method(member, name!("__toString"), []);
                if text.members().iter().all(|text| matches!(text, Value::Str(_))) { text } else { Value::STRING }
            }
            _ => member.to_text().map_or(Value::STRING, Value::from),
        })
    }

    pub fn cast(&mut self, value: &Value, to: Cast) -> Value {
        let kind = match to {
            Cast::Int => Kind::Int,
            Cast::Float => Kind::Float,
            Cast::String => Kind::String,
            Cast::Bool => Kind::Bool,
            Cast::Array => Kind::Array,
            Cast::Object => Kind::Object,
            Cast::Null => return Value::Null,
        };
        self.observe(value, Usage::Converted(kind));
        value.map_members(|member| match (to, member) {
            (Cast::Int, _) => Value::Int(member.to_int()),
            (Cast::Float, _) => Value::Float(member.to_float()),
            (Cast::Bool, _) => Value::Bool(member.truth()),
            (Cast::String, _) => self.stringify(member),
            (Cast::Array, Value::Array(array)) if array.is_object => {
                let mut array = (**array).clone();
                array.is_object = false;
                array.into()
            }
            (Cast::Array, Value::Array(_)) | (Cast::Object, Value::Object(_) | Value::Enum(..)) => member.clone(),
            (Cast::Array, Value::Null) => Value::empty_array(),
            (Cast::Array, Value::Unknown(unknown)) => Array::from_unknown(unknown).into(),
            (Cast::Array, Value::Object(_)) if self.has_method(member, name!("getArrayCopy")) => {
                self.call_method(member, name!("getArrayCopy"), [])
            }
            (Cast::Array, Value::Object(object)) => self.visible_properties(*object, None).into(),
            (Cast::Array, _) => Value::list([member.clone()]),
            _ => {
                let properties = (*self.elements(member)).clone();
                self.plain_object(properties)
            }
        })
    }

    /// A `stdClass`.
    pub fn plain_object(&mut self, properties: Array) -> Value {
        let object = self.allocate(name!("stdClass"), Making::Exact);
        self.heap_mut().get_mut(object).properties = properties;
        object.into()
    }
}

fn is_bitwise(op: BinaryOp) -> bool {
    matches!(op, BinaryOp::BitAnd | BinaryOp::BitOr | BinaryOp::BitXor)
}

fn exact_arithmetic(op: BinaryOp, left: &Value, right: &Value) -> Option<Value> {
    if is_bitwise(op) && matches!((left, right), (Value::Str(_), Value::Str(_))) {
        return Some(Value::STRING);
    }
    let (left, right) = (left.to_number()?, right.to_number()?);
    let integers = || left.to_int().zip(right.to_int());
    let exact = match (op, left.as_int().zip(right.as_int())) {
        (BinaryOp::Modulo, _) => return integers().and_then(|(left, right)| left.checked_rem(right)).map(Value::from),
        (BinaryOp::BitAnd, _) => return integers().map(|(left, right)| (left & right).into()),
        (BinaryOp::BitOr, _) => return integers().map(|(left, right)| (left | right).into()),
        (BinaryOp::BitXor, _) => return integers().map(|(left, right)| (left ^ right).into()),
        (BinaryOp::ShiftLeft | BinaryOp::ShiftRight, _) => {
            let (bits, by) = integers().and_then(|(bits, by)| Some((bits, u32::try_from(by).ok()?)))?;
            return if op == BinaryOp::ShiftLeft { bits.checked_shl(by) } else { bits.checked_shr(by) }
                .map(Value::from);
        }
        (BinaryOp::Add, Some((left, right))) => left.checked_add(right),
        (BinaryOp::Subtract, Some((left, right))) => left.checked_sub(right),
        (BinaryOp::Multiply, Some((left, right))) => left.checked_mul(right),
        (BinaryOp::Divide, Some((left, right))) => left.checked_div(right).filter(|_| left % right == 0),
        (BinaryOp::Power, Some((left, right))) => u32::try_from(right).ok().and_then(|right| left.checked_pow(right)),
        _ => None,
    };
    let (left, right) = (left.to_float()?, right.to_float()?);
    Some(match (exact, op) {
        (Some(exact), _) => exact.into(),
        (_, BinaryOp::Add) => (left + right).into(),
        (_, BinaryOp::Subtract) => (left - right).into(),
        (_, BinaryOp::Multiply) => (left * right).into(),
        (_, BinaryOp::Divide) if right != 0.0 => (left / right).into(),
        _ => Value::FLOAT,
    })
}

fn arithmetic_type(op: BinaryOp, left: &Value, right: &Value) -> Value {
    let is_whole = |value: &Value| {
        value.members().iter().all(|member| matches!(member, Value::Int(_) | Value::Bool(_) | Value::Null))
    };
    match op {
        _ if is_bitwise(op) => Value::INT,
        BinaryOp::Modulo | BinaryOp::ShiftLeft | BinaryOp::ShiftRight => Value::INT,
        _ if matches!(left, Value::Float(_)) || matches!(right, Value::Float(_)) => Value::FLOAT,
        BinaryOp::Add | BinaryOp::Subtract | BinaryOp::Multiply if is_whole(left) && is_whole(right) => Value::INT,
        _ => Value::INT.join(Value::FLOAT),
    }
}
