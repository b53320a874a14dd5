//! A stub whose docblock says `@pure` is evaluated once for each set of constant arguments, by whichever thread asks
//! first. It must read nothing but those and the source, and give a constant.

use std::sync::Arc;

use super::Callable;
use crate::{Args, Key, Machine, Name, Text, Value};

/// The function's address, what `static` means in it, and its arguments. `None` stands for null.
pub(crate) type PureCall = (usize, Option<Name>, Vec<Option<Key>>);

impl Machine<'_> {
    pub(super) fn invoke_stub(&mut self, callable: Callable, args: &mut Args) -> Value {
        let Some(call) = pure_call(&callable, args) else { return self.enter(callable, args, true) };
        self.runtime.pure_results.get(&call, self.project()).unwrap_or_else(|| {
            // Whether another thread got here first must not show, so this work is not counted.
            let ((result, reads), _) =
                self.uncounted(|machine| machine.traced(|machine| machine.enter(callable, args, true)));
            if result.is_constant() {
                self.runtime.pure_results.insert(call, &result, reads);
            }
            result
        })
    }
}

fn pure_call(callable: &Callable, args: &Args) -> Option<PureCall> {
    callable.function.doc.as_ref().filter(|doc| doc.raw.contains("@pure") && args.named.is_empty())?;
    let key = |value: &Value| match value {
        Value::Null => Some(None),
        Value::Int(Some(number)) => Some(Some(Key::Int(*number))),
        Value::Str(Text::Const(text)) => Some(Some(Key::Str(*text))),
        _ => None,
    };
    let keys = args.values.iter().chain(&args.rest).map(key).collect::<Option<_>>()?;
    Some((Arc::as_ptr(&callable.function).addr(), callable.scope.called, keys))
}
