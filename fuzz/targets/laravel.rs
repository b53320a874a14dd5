//! Calls a function that Laravel's stubs leave to Rust, with no application around it.

use std::sync::{Arc, LazyLock};

use oa_api::Scraper;
use oa_eval::{Machine, Runtime};
use oa_laravel::LARAVEL;
use oa_php::Project;

pub fn machine() -> Machine<'static> {
    static RUNTIME: LazyLock<Runtime> = LazyLock::new(|| {
        let project = Project::in_memory(&[], &LARAVEL.stubs());
        LARAVEL.runtime(LARAVEL.class.into(), Arc::new(project), &Arc::default())
    });
    Machine::new(&RUNTIME)
}
