//! Where the steps go, for tuning stubs. With `OA_GEN_PROFILE=FILE`, each call adds a line of folded stacks, which
//! flame graph tools read. Only a build with `--cfg live_stubs` has this.

use std::fs::File;
use std::io::Write;
use std::sync::LazyLock;

use oa_php::short_name;

use crate::Machine;

static FILE: LazyLock<Option<File>> = LazyLock::new(|| File::create(std::env::var_os("OA_GEN_PROFILE")?).ok());

impl Machine<'_> {
    /// Puts the steps since the last sample down to the current stack.
    pub(crate) fn sample(&mut self) {
        let Some(mut file) = FILE.as_ref() else { return };
        let steps = self.steps.saturating_sub(std::mem::replace(&mut self.sampled_steps, self.steps));
        let names = self.callers.iter().chain([&self.frame]).filter_map(|frame| {
            let (mark, class) = (if frame.is_stub { "~" } else { "" }, frame.scope.class.unwrap_or_default());
            Some(format!("{mark}{}::{}", short_name(&class), short_name(&frame.function.as_ref()?.name)))
        });
        file.write_all(format!("{} {steps}\n", names.collect::<Vec<_>>().join(";")).as_bytes()).ok();
    }
}
