//! `sprintf` and its kin.

use std::iter::Peekable;
use std::str::Chars;

use super::Library;
use crate::{Args, Kind, Machine, Usage, Value, name};

const MAX_WIDTH: usize = 1 << 10;

pub(super) fn register(library: &mut Library) {
    library.define("sprintf", |machine, args| sprintf(machine, args.get(0), args.from_index(1)));
    library.define("vsprintf", |machine, args| {
        let mut values = Args::default();
        values.spread(&machine.elements(args.get(1)));
        sprintf(machine, args.get(0), &values.values)
    });
    library.define("printf", |machine, args| {
        let text = sprintf(machine, args.get(0), args.from_index(1));
        machine.emit(name!("echo"), vec![text]);
        Value::INT
    });
}

fn sprintf(machine: &mut Machine, format: &Value, values: &[Value]) -> Value {
    format.map_members(|format| {
        let parts = format.as_str().and_then(|format| parts(machine, format, values));
        parts.map_or(Value::STRING, |parts| machine.concat(&parts))
    })
}

fn parts(machine: &mut Machine, format: &str, values: &[Value]) -> Option<Vec<Value>> {
    let (mut letters, mut next) = (format.chars().peekable(), 0);
    let (mut parts, mut literal) = (Vec::with_capacity(2 * values.len() + 1), String::with_capacity(format.len()));
    while let Some(letter) = letters.next() {
        if letter != '%' || letters.next_if_eq(&'%').is_some() {
            literal.push(letter);
            continue;
        }
        let specifier = Specifier::read(&mut letters)?;
        next += usize::from(specifier.position.is_none());
        let value = values.get(specifier.position.unwrap_or(next).checked_sub(1)?).unwrap_or(&Value::STRING);
        parts.push(machine.string(&literal));
        literal.clear();
        match specifier.letter {
            'd' => machine.observe(value, Usage::Converted(Kind::Int)),
            'f' => machine.observe(value, Usage::Converted(Kind::Float)),
            _ => {}
        }
        let value = if specifier.letter == 's' { machine.stringify(value) } else { value.clone() };
        parts.push(match specifier {
            Specifier { letter: 's', width: 0, precision: None, .. } => value,
            _ => {
                value.map_members(|member| specifier.write(member).map_or(Value::STRING, |text| machine.string(&text)))
            }
        });
    }
    parts.push(machine.string(&literal));
    Some(parts)
}

#[derive(Default)]
struct Specifier {
    position: Option<usize>,
    aligns_left: bool,
    shows_sign: bool,
    filler: Option<char>,
    width: usize,
    precision: Option<usize>,
    letter: char,
}

impl Specifier {
    fn read(letters: &mut Peekable<Chars>) -> Option<Self> {
        let (mut specifier, mut ahead) = (Self::default(), letters.clone());
        let position = number(&mut ahead)?;
        if ahead.next() == Some('$') {
            (specifier.position, *letters) = (Some(position), ahead);
        }
        while let Some(flag) = letters.next_if(|flag| "-+0 '".contains(*flag)) {
            match flag {
                '-' => specifier.aligns_left = true,
                '+' => specifier.shows_sign = true,
                '\'' => specifier.filler = letters.next(),
                _ => specifier.filler = Some(flag),
            }
        }
        specifier.width = number(letters)?;
        if letters.next_if_eq(&'.').is_some() {
            specifier.precision = Some(number(letters)?);
        }
        specifier.letter = letters.next().filter(char::is_ascii_alphabetic)?;
        Some(specifier)
    }

    fn write(&self, value: &Value) -> Option<String> {
        let mut text = match self.letter {
            's' => {
                let text = value.as_str()?;
                text.get(..self.precision.unwrap_or(usize::MAX).min(text.len()))?.to_owned()
            }
            'f' | 'F' => fixed(value.to_float()?, self.precision.unwrap_or(6))?,
            _ if self.precision.is_some() => return None,
            'd' => value.to_int()?.to_string(),
            'x' => format!("{:x}", value.to_int()?),
            'X' => format!("{:X}", value.to_int()?),
            'o' => format!("{:o}", value.to_int()?),
            'b' => format!("{:b}", value.to_int()?),
            _ => return None,
        };
        let is_signed = matches!(self.letter, 'd' | 'f' | 'F');
        if is_signed && self.shows_sign && !text.starts_with('-') {
            text.insert(0, '+');
        }
        let filler = self.filler.unwrap_or(' ');
        let at = match (self.aligns_left, is_signed && filler == '0') {
            (true, true) => return None,
            (true, false) => text.len(),
            (false, is_after_sign) => usize::from(is_after_sign && text.starts_with(['-', '+'])),
        };
        text.insert_str(at, &filler.to_string().repeat(self.width.saturating_sub(text.len())));
        Some(text)
    }
}

fn number(letters: &mut Peekable<Chars>) -> Option<usize> {
    let mut digits = std::iter::from_fn(|| letters.next_if(char::is_ascii_digit)?.to_digit(10));
    digits.try_fold(0, |number, digit| Some(number * 10 + digit as usize).filter(|number| *number <= MAX_WIDTH))
}

/// With this many decimals. `None` near a tie, where PHP's versions round differently, and for a negative zero.
pub(super) fn fixed(number: f64, decimals: usize) -> Option<String> {
    let scaled = number.abs() * 10_f64.powi(i32::try_from(decimals).ok()?);
    let is_clear = scaled < 1e14 && (scaled.fract() - 0.5).abs() > 1e-3 && (number.is_sign_positive() || scaled > 0.5);
    is_clear.then(|| format!("{number:.decimals$}"))
}
