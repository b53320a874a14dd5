//! `$container[$key]`.

use std::sync::Arc;

use oa_php::Name;

use crate::{Machine, Probe, Unknown, Usage, Value, name};

impl Machine<'_> {
    /// Outside input, as a whole. The keys that code reads from it are recorded.
    pub fn probe(&self, source: Name) -> Value {
        let probe = Some(Probe { source, path: Vec::new() });
        let reason = "it comes from the request, and no rule gives its type";
        Value::Unknown(Arc::new(Unknown { reason, subject: source, origin: Some(self.origin()), probe }))
    }

    /// A key that may be missing is taken to be there, unless the read is quiet.
    pub fn element(&mut self, container: &Value, key: &Value, is_quiet: bool) -> Value {
        let found = container.map_members(|member| match member {
            Value::Array(array) => {
                let (value, is_certain) = array.lookup(key);
                self.observe(&value, Usage::Read);
                if is_quiet && !is_certain { value.or_null() } else { value }
            }
            Value::Unknown(unknown) => self.unknown_element(unknown, key),
            Value::Object(_) if self.has_method(member, name!("offsetGet")) => {
                let value = self.call_method(member, name!("offsetGet"), [key.clone()]);
                let exists =
                    if is_quiet { self.call_method(member, name!("offsetExists"), [key.clone()]) } else { true.into() };
                match exists.truth() {
                    Some(true) => value,
                    Some(false) => Value::Null,
                    None => value.or_null(),
                }
            }
            Value::Object(object) => self.unknown("`{}` is read like an array, and it is not known how", object.class),
            Value::Str(_) if key.as_name().is_none() || key.as_numeric().is_some() => {
                self.character(member, key, is_quiet)
            }
            _ if is_quiet => Value::Null,
            _ => Value::Never,
        });
        if found.is_never() && self.is_live() {
            return self.unknown_from(key, "no code was seen to set the key `{}`", key.to_text().unwrap_or_default());
        }
        found
    }

    pub(super) fn unknown_element(&mut self, unknown: &Arc<Unknown>, key: &Value) -> Value {
        if unknown.probe.is_none() {
            return Value::Unknown(unknown.clone());
        }
        key.map_members(|key| {
            let child = Value::Unknown(unknown.child(key.as_name().unwrap_or(name!("*"))));
            self.observe(&child, Usage::Read);
            child
        })
    }

    fn character(&mut self, text: &Value, index: &Value, is_quiet: bool) -> Value {
        let known = text.as_str().filter(|text| text.is_ascii()).zip(index.as_int()).and_then(|(text, index)| {
            let index = usize::try_from(if index < 0 { text.len() as i64 + index } else { index }).ok()?;
            text.get(index..=index)
        });
        known.map_or_else(|| if is_quiet { Value::STRING.or_null() } else { Value::STRING }, Value::from)
    }
}
