//! What follows from not finding a thing. The checkout is not the server: that also has uploads, caches, local
//! settings, packages and PHP's extensions.
//!
//! So when the project's code asks during a request, what is not found is undecided. The boot must come to one table
//! of routes, and there only what git ignores is undecided. A stub asks about the checkout, and gets the plain answer.

use oa_php::Name;

use crate::Machine;

impl Machine<'_> {
    /// Whether a function, constant or variable of the environment that is not found may still be on the server.
    pub(crate) fn is_world_open(&self) -> bool {
        !self.is_booting && !self.frame.is_stub
    }

    /// The source holds every class of the project's own namespaces.
    pub(crate) fn server_may_have_class(&self, class: Name) -> bool {
        self.is_world_open() && !self.project().owns_namespace_of(&class.unrooted())
    }

    pub(crate) fn server_may_have_path(&self, path: &str) -> bool {
        !self.frame.is_stub && self.application_may_find_path(path)
    }

    /// The same, whoever asks.
    pub(crate) fn application_may_find_path(&self, path: &str) -> bool {
        !self.is_booting || self.project().is_ignored_by_git(path)
    }
}
