//! Which paths git leaves out of the checkout. Only the project's own `.gitignore` files count, so that the answer is
//! the same on every machine.

use std::sync::Arc;

use ignore::gitignore::{Gitignore, GitignoreBuilder};

use super::{Project, paths};

impl Project {
    /// The path need not exist.
    pub fn is_ignored_by_git(&self, path: &str) -> bool {
        let Some(path) = self.files.normalize(path).filter(|path| !paths::leaves_root(path)) else { return false };
        let mut folders = vec![(0, self.ignore_rules(""))];
        for end in path.match_indices('/').map(|(end, _)| end).chain([path.len()]) {
            // The nearest file that says anything decides, and nothing comes back from inside an ignored folder.
            let mut verdicts = folders.iter().rev().map(|(start, rules)| rules.matched(&path[*start..end], true));
            if verdicts.find(|verdict| !verdict.is_none()).is_some_and(|verdict| verdict.is_ignore()) {
                return true;
            }
            folders.push((end + 1, self.ignore_rules(&path[..end])));
        }
        false
    }

    fn ignore_rules(&self, folder: &str) -> Arc<Gitignore> {
        self.ignore_rules.get_or_insert_with(folder.to_owned(), || {
            let mut builder = GitignoreBuilder::new(".");
            for line in self.files.read(&paths::join(folder, ".gitignore")).unwrap_or_default().lines() {
                // Git passes over a pattern that it cannot read, too.
                builder.add_line(None, line).ok();
            }
            Arc::new(builder.build().unwrap_or_else(|_| Gitignore::empty()))
        })
    }
}
