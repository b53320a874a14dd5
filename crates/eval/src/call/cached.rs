//! Functions that answer from a cache which they fill themselves: a hit is what an earlier miss computed.

use crate::{Machine, Name, Value, name};

const REASON: &str = "it comes from the cache";

impl Machine<'_> {
    pub(crate) fn recall(&self) -> Value {
        self.unknown(REASON, Name::default())
    }

    pub(crate) fn remember(&mut self) {
        self.emit(name!("remember"), Vec::new());
    }

    pub(crate) fn is_recalled(value: &Value) -> bool {
        matches!(value, Value::Unknown(unknown) if unknown.reason == REASON)
    }

    /// At the end of a function, adds what it returned from the cache, unless it was seen to compute that too.
    pub(super) fn settle_recalled(&mut self) {
        let Some((value, since)) = self.frame.recalled.take() else { return };
        let is_filled = self.record.events.iter().skip(since).any(|event| event.kind == name!("remember"));
        if !is_filled || self.frame.returned.without_null().is_never() {
            self.frame.returned = std::mem::take(&mut self.frame.returned).join(value);
        }
    }
}
